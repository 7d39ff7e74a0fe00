//! Bounded searches along a line.

/// Where an increasing function crosses zero between `low` and `high`, to the precision of a float.
pub fn bisect(mut low: f64, mut high: f64, function: &dyn Fn(f64) -> f64) -> f64 {
    for _ in 0..64 {
        let middle = f64::midpoint(low, high);
        if function(middle) < 0.0 { low = middle } else { high = middle }
    }
    f64::midpoint(low, high)
}

/// The furthest place towards `fails` found to pass, in a few halvings of a test that is costly.
pub fn bisect_within(mut passes: f64, mut fails: f64, halvings: usize, test: &dyn Fn(f64) -> bool) -> f64 {
    for _ in 0..halvings {
        let middle = f64::midpoint(passes, fails);
        if test(middle) { passes = middle } else { fails = middle }
    }
    passes
}
