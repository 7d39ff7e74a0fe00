//! A root of a continuous function, in about a fifth of the evaluations that halving takes.

const MOST_STEPS: usize = 100;

/// Where an increasing function crosses zero between `low` and `high`, to within `tolerance`, or the end that is nearest to it.
///
/// Chandrupatla's method: a parabola through the last three points where they allow one, and otherwise halving. The root
/// stays bracketed throughout.
pub fn find(low: f64, high: f64, tolerance: f64, function: &dyn Fn(f64) -> f64) -> f64 {
    let (mut newest, mut opposite) = ((low, function(low)), (high, function(high)));
    if newest.1 >= 0.0 || opposite.1 < 0.0 {
        return if newest.1 >= 0.0 { low } else { high };
    }
    let mut share = 0.5;
    for _ in 0..MOST_STEPS {
        let x = newest.0 + share * (opposite.0 - newest.0);
        let next = (x, function(x));
        let dropped =
            if (next.1 < 0.0) == (newest.1 < 0.0) { newest } else { std::mem::replace(&mut opposite, newest) };
        newest = next;
        let ((a, fa), (b, fb), (c, fc)) = (newest, opposite, dropped);
        let least_share = tolerance / (b - a).abs();
        if fa == 0.0 || least_share >= 0.5 {
            break;
        }
        let (along, up) = ((a - b) / (c - b), (fa - fb) / (fc - fb));
        let is_smooth = up * up < along && (1.0 - up) * (1.0 - up) < 1.0 - along;
        let by_parabola = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb);
        share = if is_smooth { by_parabola.max(least_share).min(1.0 - least_share) } else { 0.5 };
    }
    if newest.1.abs() <= opposite.1.abs() { newest.0 } else { opposite.0 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn it_is_quick_on_a_curve_and_sure_on_kinks_and_flats() {
        let calls = Cell::new(0);
        let curve = |x: f64| {
            calls.set(calls.get() + 1);
            x.powi(3) - 0.1
        };
        assert!((find(0.0, 1.0, 1e-15, &curve) - 0.1_f64.cbrt()).abs() < 1e-14 && calls.get() < 15);
        assert!((find(0.0, 1.0, 1e-15, &|x| (1e6 * (x - 0.9)).clamp(-1.0, 50.0)) - 0.9).abs() < 1e-14);
        assert_eq!([find(0.0, 1.0, 1e-9, &|x| x + 1.0), find(0.0, 1.0, 1e-9, &|x| x - 2.0)], [0.0, 1.0]);
    }
}
