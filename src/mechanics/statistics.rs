//! Small-sample statistics.

use super::search::bisect;
use std::f64::consts::FRAC_PI_2;

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The sum of the products of two series' departures from their means.
pub fn co_moment(xs: &[f64], ys: &[f64]) -> f64 {
    let (x_mean, y_mean) = (mean(xs), mean(ys));
    xs.iter().zip(ys).map(|(x, y)| (x - x_mean) * (y - y_mean)).sum()
}

/// Of a sample, so on one fewer than its size.
pub fn standard_deviation(values: &[f64]) -> f64 {
    (co_moment(values, values) / (values.len() as f64 - 1.0)).sqrt()
}

/// The value that 5% of Student's t distribution exceeds.
pub fn student_t_95(freedom: usize) -> f64 {
    // With t = √ν tan θ the density is cos^(ν-1) θ, whose integral reduces by parts.
    let integral = |angle: f64| {
        let (sin, cos) = angle.sin_cos();
        let (first, mut total) = if freedom % 2 == 1 { (2, angle) } else { (3, sin) };
        for power in (first..freedom as i32).step_by(2) {
            total = (cos.powi(power - 1) * sin + f64::from(power - 1) * total) / f64::from(power);
        }
        total
    };
    let wanted = 0.9 * integral(FRAC_PI_2);
    let (sin, cos) = bisect(0.0, FRAC_PI_2, &|angle| integral(angle) - wanted).sin_cos();
    (freedom as f64).sqrt() * sin / cos
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn student_s_t_matches_its_tables() {
        for (freedom, expected) in [(1, 6.3138), (2, 2.9200), (5, 2.0150), (10, 1.8125), (29, 1.6991), (1999, 1.6456)] {
            assert!((student_t_95(freedom) - expected).abs() < 1e-4, "{freedom}");
        }
    }
}
