//! A vertical strip under lateral pressure. A positive moment is the one that a cantilever has at its base.

/// A pressure from the base up to `height`, either uniform or falling to nothing there.
#[derive(Clone, Copy)]
pub struct Pressure {
    pub at_base: f64,
    pub height: f64,
    pub is_triangular: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ends {
    Cantilever,
    Simple,
    /// Fixed at the base and pinned at the top.
    Propped,
}

pub struct Stem {
    height: f64,
    pressures: Vec<Pressure>,
    /// The reaction at the top.
    pub prop: f64,
}

impl Pressure {
    /// The pressure at `y`, integrated downwards from its top this many times: once for shear, twice for moment.
    fn integrated(self, y: f64, times: i32) -> f64 {
        let power = times + i32::from(self.is_triangular);
        let factorial: f64 = (1..=power).map(f64::from).product();
        let scale = if self.is_triangular { self.at_base / self.height } else { self.at_base };
        if y > self.height || self.height == 0.0 { 0.0 } else { scale * (self.height - y).powi(power) / factorial }
    }
}

impl Stem {
    pub fn new(height: f64, ends: Ends, pressures: Vec<Pressure>) -> Self {
        let mut stem = Self { height, pressures, prop: 0.0 };
        stem.prop = match ends {
            Ends::Cantilever => 0.0,
            Ends::Simple => stem.total(0.0, 2) / height,
            // The force that undoes the free cantilever's deflection.
            Ends::Propped => 3.0 * (height * stem.total(0.0, 3) - stem.total(0.0, 4)) / height.powi(3),
        };
        stem
    }

    fn total(&self, y: f64, times: i32) -> f64 {
        self.pressures.iter().map(|pressure| pressure.integrated(y, times)).sum()
    }

    pub fn pressure(&self, y: f64) -> f64 {
        self.total(y, 0)
    }

    pub fn shear(&self, y: f64) -> f64 {
        self.total(y, 1) - self.prop
    }

    pub fn moment(&self, y: f64) -> f64 {
        self.total(y, 2) - self.prop * (self.height - y)
    }

    /// Where the shear is zero, and so the span's moment is greatest.
    pub fn peak(&self) -> f64 {
        super::search::bisect(0.0, self.height, &|y| -self.shear(y))
    }
}
