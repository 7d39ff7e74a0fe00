//! A load spread over part of a length.

/// Its intensity runs straight from `start` to `end`.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub from: f64,
    pub to: f64,
    pub start: f64,
    pub end: f64,
}

impl Patch {
    /// `rise` is nil for an even load, 1 for one that grows from nothing, and -1 for one that falls to nothing.
    /// A load at a point is given a sliver of length.
    pub fn with_total(total: f64, (from, to): (f64, f64), rise: f64) -> Self {
        let from = from.min(to - 1e-9);
        let mean = total / (to - from);
        Self { from, to, start: mean * (1.0 - rise), end: mean * (1.0 + rise) }
    }

    pub fn times(self, factor: f64) -> Self {
        Self { start: factor * self.start, end: factor * self.end, ..self }
    }

    /// The same load, seen from the other end of `length`.
    pub fn mirrored(self, length: f64) -> Self {
        Self { from: length - self.to, to: length - self.from, start: self.end, end: self.start }
    }

    /// The load before `x`, integrated up to four times: once for its force, and twice for its moment about `x`.
    pub fn integrated(self, x: f64, times: i32) -> f64 {
        // Gauss's three points are exact for these polynomials, and lose nothing to cancellation on a short patch.
        const GAUSS: [(f64, f64); 3] =
            [(0.112_701_665_379_258_3, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887_298_334_620_741_7, 5.0 / 18.0)];
        let length = x.min(self.to) - self.from;
        if length <= 0.0 {
            return 0.0;
        }
        let term = |&(share, weight): &(f64, f64)| {
            let intensity = self.start + (self.end - self.start) * share * length / (self.to - self.from);
            weight * intensity * (x - self.from - share * length).powi(times - 1)
        };
        length * GAUSS.iter().map(term).sum::<f64>() / (1..times).map(f64::from).product::<f64>()
    }
}
