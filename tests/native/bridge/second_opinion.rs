//! The heaviest axle that the product passes, put on a second model of the same bridge.

use super::beam_ring::Bridge;
use crate::support::{Link, between};

const WIDTH: f64 = 3.0;
const AXLE_FACTOR: f64 = 3.4;

fn seeded(random: &mut fastrand::Rng, is_backed: bool) -> Bridge {
    let span = between(random, 5.0, 16.0);
    let rise = span * between(random, 0.11, 0.36);
    Bridge {
        is_parabolic: random.bool(),
        span,
        rise,
        thickness: span * between(random, 3.2, 5.5) / 100.0,
        fill: between(random, 0.3, 0.8),
        strength: 1000.0 * between(random, 2.5, 9.0),
        passive: between(random, 0.3, 1.5),
        backing: if is_backed { rise * between(random, 0.3, 0.75) } else { 0.0 },
    }
}

/// The second model's joints cannot slide, so neither can these.
fn link(bridge: &Bridge) -> Link {
    let Bridge { span, rise, fill, passive, backing, .. } = bridge;
    let shape = if bridge.is_parabolic { "parabolic" } else { "circular" };
    let inputs = format!(
        "shape={shape}&span={span}&rise={rise:.5}&t={:.2}&strength={:.2}&fill={fill}&passive={passive}\
         &backing={backing:.5}&width={}&density=21&fill_density=19&courses=1&friction=2&axle=0,100,0.3",
        1000.0 * bridge.thickness,
        bridge.strength / 1000.0,
        1000.0 * WIDTH,
    );
    Link::new("bridge", &inputs)
}

/// In kN, anywhere from a tenth of the span to the crown, under either dead load.
fn least_peak(bridge: &Bridge) -> f64 {
    let places = (0..=12).map(|step| -bridge.span * f64::from(step) / 30.0);
    let peaks = places.flat_map(|x| [1.0, 1.2].map(|dead_factor| bridge.peak(x, dead_factor)));
    WIDTH * peaks.fold(f64::INFINITY, f64::min)
}

fn compare(seed: u64, is_backed: bool) {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut cut_by_a_tenth = 0;
    for _ in 0..8 {
        let bridge = seeded(&mut random, is_backed);
        let link = link(&bridge);
        let outcome = link.run();
        let heaviest = 0.9999 * outcome.value("axle_most");
        assert_eq!(link.with(&format!("axle=0,{heaviest:.4},0.3")).run().verdict(), "pass", "{}", link.0);
        let utilisation = AXLE_FACTOR * heaviest / least_peak(&bridge);
        assert!((0.93..=1.02).contains(&utilisation), "{utilisation} for {}", link.0);
        cut_by_a_tenth += usize::from(outcome.value("adequacy_checked") < 0.9 * outcome.value("adequacy"));
    }
    assert!(cut_by_a_tenth >= 4, "rigid blocks would have passed this test");
}

#[test]
fn a_ring_whose_joints_open_and_crush_just_carries_the_heaviest_axle_that_passes() {
    compare(19, false);
}

#[test]
fn so_does_one_whose_backing_pushes_and_never_pulls() {
    compare(20, true);
}
