//! A vertical strip under lateral pressure. A positive moment is the one that a cantilever has at its base.

use super::interpolate::evenly;
use super::search::bisect;

#[derive(Clone, Copy)]
pub struct Pressure {
    /// The pressure at the base, or the force.
    pub size: f64,
    pub height: f64,
    pub shape: Shape,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// From the base up to its height.
    Uniform,
    /// Falling to nothing at its height.
    Triangular,
    /// All at its height, which is above the top of the strip.
    Force,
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
    /// Levels that include every one at which the moment or the shear can be greatest, from the base up.
    stations: Vec<f64>,
}

/// Which face a moment stretches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// As at the base of a cantilever.
    Forward,
    Backward,
}

/// An effect's level and size.
pub type Extreme = (f64, f64);

impl Way {
    pub fn sign(self) -> f64 {
        match self {
            Self::Forward => 1.0,
            Self::Backward => -1.0,
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Forward => Self::Backward,
            Self::Backward => Self::Forward,
        }
    }
}

impl Ends {
    /// The way in which a positive pressure bends the strip most.
    pub fn usual_way(self) -> Way {
        match self {
            Self::Cantilever | Self::Propped => Way::Forward,
            Self::Simple => Way::Backward,
        }
    }
}

impl Pressure {
    /// The pressure at `y`, integrated downwards from its top this many times: once for shear, twice for moment.
    fn integrated(self, y: f64, times: i32) -> f64 {
        let (power, scale) = match self.shape {
            Shape::Uniform => (times, self.size),
            Shape::Triangular => (times + 1, self.size / self.height),
            Shape::Force if times == 0 => return 0.0,
            Shape::Force => (times - 1, self.size),
        };
        let factorial: f64 = (1..=power).map(f64::from).product();
        if y > self.height || self.height == 0.0 { 0.0 } else { scale * (self.height - y).powi(power) / factorial }
    }
}

impl Stem {
    pub fn new(height: f64, ends: Ends, pressures: Vec<Pressure>) -> Self {
        let mut stem = Self { height, pressures, prop: 0.0, stations: Vec::new() };
        stem.prop = match ends {
            Ends::Cantilever => 0.0,
            Ends::Simple => stem.total(0.0, 2) / height,
            // The force that undoes the free cantilever's deflection.
            Ends::Propped => {
                3.0 * (height * stem.total(0.0, 3) - stem.total(0.0, 4) + stem.total(height, 4)) / height.powi(3)
            }
        };
        stem.stations = stem.find_stations();
        stem
    }

    fn find_stations(&self) -> Vec<f64> {
        let mut levels: Vec<f64> = evenly(0.0, self.height, 16)
            .chain(self.pressures.iter().map(|load| load.height.min(self.height)))
            .collect();
        for effect in [Self::shear, Self::moment] {
            levels.sort_by(f64::total_cmp);
            let values: Vec<f64> = levels.iter().map(|&y| effect(self, y)).collect();
            for index in (1..values.len()).filter(|&index| values[index - 1] * values[index] < 0.0) {
                levels.push(bisect(levels[index - 1], levels[index], &|y| values[index].signum() * effect(self, y)));
            }
        }
        levels.sort_by(f64::total_cmp);
        levels
    }

    pub fn stations(&self, (from, to): (f64, f64)) -> impl Iterator<Item = f64> {
        let inside = self.stations.iter().copied().filter(move |y| from < *y && *y < to);
        [from].into_iter().chain(inside).chain([to])
    }

    /// The stations at which, or next to which, the strip bends this way.
    pub fn stations_bent(&self, way: Way, (from, to): (f64, f64)) -> impl Iterator<Item = f64> {
        let (near, noise) = (1e-5 * self.height, 1e-11);
        let is_bent = move |y: f64| way.sign() * self.moment(y.clamp(from, to)) > noise;
        self.stations((from, to)).filter(move |y| is_bent(y - near) || is_bent(y + near))
    }

    pub fn greatest_moment(&self, way: Way, range: (f64, f64)) -> Option<Extreme> {
        lowest_of_greatest(self.stations_bent(way, range).map(|y| (y, way.sign() * self.moment(y))))
    }

    /// Where the strip bends this way, since the bars then in tension are those that resist it.
    pub fn greatest_shear(&self, way: Way, range: (f64, f64)) -> Option<Extreme> {
        lowest_of_greatest(self.stations_bent(way, range).map(|y| (y, self.shear(y).abs())))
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
}

fn lowest_of_greatest(effects: impl Iterator<Item = Extreme>) -> Option<Extreme> {
    effects
        .filter(|(_, size)| *size > 1e-9)
        .reduce(|most, next| if next.1 > most.1 * (1.0 + 1e-9) { next } else { most })
}
