//! A beam on a bed of springs, with a point load at its middle.
//!
//! Lengths are given over the beam's elastic length, (4EI/k)^¼.

/// A longer beam lifts at its ends, since the bed cannot pull. Only this much of it bears.
pub const LONGEST_CONTACT: f64 = std::f64::consts::PI;

/// The pressure under the load, over the mean pressure.
pub fn peak_over_mean(length: f64) -> f64 {
    length / 2.0 * (length.cosh() + length.cos() + 2.0) / (length.sinh() + length.sin())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_beam_is_rigid_and_a_long_one_is_as_if_endless() {
        assert!((peak_over_mean(0.01) - 1.0).abs() < 1e-6);
        assert!((peak_over_mean(30.0) - 15.0).abs() < 1e-6);
    }
}
