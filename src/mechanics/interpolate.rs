//! Straight-line interpolation in tables.

/// The index of the interval of ascending `xs` that holds `x`, or the nearest one.
pub fn interval(xs: &[f64], x: f64) -> usize {
    xs.partition_point(|&entry| entry <= x).clamp(1, xs.len() - 1) - 1
}

/// Beyond either end of the table, the end value.
pub fn linear(xs: &[f64], ys: &[f64], x: f64) -> f64 {
    let i = interval(xs, x);
    let share = ((x - xs[i]) / (xs[i + 1] - xs[i])).clamp(0.0, 1.0);
    ys[i] + share * (ys[i + 1] - ys[i])
}

/// `steps + 1` evenly spaced values, with both ends exact.
pub fn evenly(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> {
    (0..=steps).map(move |i| if i == steps { to } else { from + (to - from) * i as f64 / steps as f64 })
}
