//! A rigid strip footing on ground that takes no tension. Distances are from its toe.

use super::patch::Patch;

/// The straight-line pressure under a vertical `force` that acts `at`, or `None` if no pressure can hold it.
pub fn pressure(width: f64, force: f64, at: f64) -> Option<Patch> {
    if !(force > 0.0 && 0.0 < at && at < width) {
        return None;
    }
    let lean = 3.0 - 6.0 * at / width;
    Some(match lean {
        1.0.. => Patch::with_total(force, (0.0, 3.0 * at), -1.0),
        ..-1.0 => Patch::with_total(force, (3.0 * at - 2.0 * width, width), 1.0),
        _ => Patch::with_total(force, (0.0, width), -lean),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pressure_balances_the_load_and_never_pulls() {
        for step in 1..40 {
            let at = f64::from(step) / 20.0;
            let found = pressure(2.0, 90.0, at).unwrap();
            assert!((found.integrated(2.0, 1) - 90.0).abs() < 1e-9);
            assert!((found.integrated(2.0, 2) - 90.0 * (2.0 - at)).abs() < 1e-9);
            assert!(found.start >= 0.0 && found.end >= 0.0 && found.from >= -1e-12 && found.to <= 2.0 + 1e-12);
        }
        assert!(pressure(2.0, 90.0, 0.0).is_none() && pressure(2.0, -1.0, 1.0).is_none());
    }
}
