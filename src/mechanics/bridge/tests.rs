use super::cases::Placed;
use super::deflection::DeflectedRing;
use super::limit::Standing;
use super::*;
use crate::mechanics::arch::{Profile, Shape};

fn bridge(random: &mut fastrand::Rng) -> Bridge {
    let span = 3.0 + 9.0 * random.f64();
    let crown = span * (0.05 + 0.03 * random.f64());
    let rise = span * (0.17 + 0.2 * random.f64());
    let profile = Profile { shape: Shape::Circular, span, rise, on_centreline: false, crown, springing: crown };
    let ring = Ring::new(&profile, 40, &[]);
    let fill = Fill {
        road: (ring.top() + 0.3 + 0.3 * random.f64(), 0.0),
        density: 19.0,
        spread: 0.5,
        surfacing: 0.0,
        surfacing_density: 0.0,
        surfacing_spread: 0.0,
        passive: 2.0 * random.f64(),
        active: 0.0,
        backing: None,
    };
    let (strength, friction) = (2000.0 + 8000.0 * random.f64(), 0.3 + 0.4 * random.f64());
    Bridge {
        ring,
        fill,
        width: 3.0,
        density: 21.0,
        strength,
        modulus: 1000.0 * strength,
        friction,
        mortar_loss: 0.0,
        rings: 1.0,
        heavy_factor: 1.0,
    }
}

/// The upper-bound theorem: the work that the loads do on the mechanism is what crushing and the fill absorb.
#[test]
fn the_mechanism_s_work_balances_the_load() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..20 {
        let bridge = bridge(&mut random);
        let placing = Placing { position: bridge.ring.span * (0.1 + 0.8 * random.f64()), is_reversed: false };
        let live = bridge.axle_loads(&Axle { offset: 0.0, load: 1.0, contact: 0.3 }, placing);
        let standing = Standing::new(&bridge, 1.0);
        let state = standing.collapse(&live).unwrap();
        let blocks = &state.motions[1..];
        let against_fill: f64 = standing
            .pushes
            .iter()
            .zip(blocks)
            .map(|((push, level), motion)| (-push * motion.at((0.0, *level)).0).max(0.0))
            .sum();
        let crushing = standing.ring.joints.iter().zip(state.motions.windows(2)).map(|(joint, pair)| {
            let ([left, right], (x, y)) = ([0, 1].map(|side| pair[side].at(joint.at(0.5))), joint.outward());
            let (dx, dy, turn) = (right.0 - left.0, right.1 - left.1, (pair[1].spin - pair[0].spin).abs());
            // How far the joint's most squeezed edge closes, less the opening that sliding needs.
            let closing =
                turn * joint.thickness() / 2.0 - (dx * y - dy * x) + bridge.friction * (dx * x + dy * y).abs();
            let depth = (closing / turn).clamp(0.0, joint.thickness());
            bridge.strength * bridge.width * depth * (closing - turn * depth / 2.0)
        });
        let upper_bound = (against_fill + crushing.sum::<f64>() - state.work(&standing.dead)) / state.work(&live);
        assert!((upper_bound / state.factor - 1.0).abs() < 5e-3, "{upper_bound} against {}", state.factor);
    }
}

#[test]
fn an_axle_s_whole_load_reaches_the_ring_even_past_a_steep_haunch() {
    let profile =
        Profile { shape: Shape::Circular, span: 6.0, rise: 3.0, on_centreline: false, crown: 0.5, springing: 0.5 };
    let mut steep = bridge(&mut fastrand::Rng::with_seed(1));
    steep.ring = Ring::new(&profile, 60, &[]);
    (steep.fill.road, steep.fill.spread) = ((4.0, 0.0), 1.0);
    for step in 0..=60 {
        let placing = Placing { position: 0.1 * f64::from(step), is_reversed: false };
        let carried = steep.axle_loads(&Axle { offset: 0.0, load: 7.0, contact: 0.3 }, placing).total();
        assert!((carried - 7.0).abs() < 1e-9, "{carried} at {}", placing.position);
    }
}

#[test]
fn a_safe_state_is_never_above_the_collapse_and_is_close_with_the_collapse_s_own_pressures() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..10 {
        let bridge = bridge(&mut random);
        let standing = Standing::new(&bridge, 1.2);
        let [live, nearby] = [0.25, 0.3].map(|share| {
            let placing = Placing { position: share * bridge.ring.span, is_reversed: false };
            bridge.axle_loads(&Axle { offset: 0.0, load: 1.0, contact: 0.3 }, placing)
        });
        let collapse = standing.collapse(&live).unwrap();
        let borrowed = standing.collapse(&nearby).unwrap().level_forces;
        for (level_forces, least) in [(&collapse.level_forces, 0.96), (&borrowed, 0.8)] {
            let share = safe_state::find(&standing, &live, level_forces).unwrap().factor / collapse.factor;
            assert!((least..1.0002).contains(&share), "{share}");
        }
    }
}

/// Every choice of axles that are on the road, with each of them as the critical one, under each dead load.
fn every_case(axles: usize, critical_ratio: f64) -> Vec<LoadCase> {
    let mut cases = Vec::new();
    for present in 1..1_usize << axles {
        for critical in (0..axles).filter(|axle| present >> axle & 1 == 1) {
            let mut shares: Vec<f64> = (0..axles).map(|axle| (present >> axle & 1) as f64).collect();
            shares[critical] = critical_ratio;
            cases.extend([false, true].map(|is_heavy| LoadCase { shares: shares.clone(), is_heavy }));
        }
    }
    cases
}

#[test]
fn the_search_finds_what_solving_every_case_at_every_position_does() {
    let mut random = fastrand::Rng::with_seed(5);
    for trial in 0..4 {
        let mut bridge = Bridge { heavy_factor: 1.2, ..bridge(&mut random) };
        let span = bridge.ring.span;
        bridge.fill.backing = (trial % 2 == 1).then_some(0.5 * bridge.ring.top());
        let axle = |place: f64| Axle {
            offset: span * (place + 0.15 * random.f64()),
            load: 0.6 + 0.4 * random.f64(),
            contact: 0.3,
        };
        let axles = [0.0, 0.2, 0.45].map(axle).to_vec();
        let problem = Problem { bridge, axles, critical_ratio: 1.8, position: None };
        let found = solve(&problem).unwrap();

        let standings = [1.0, 1.2].map(|factor| Standing::new(&problem.bridge, factor));
        let rings = standings.each_ref().map(|standing| DeflectedRing::new(standing).unwrap());
        let mut rigid = f64::INFINITY;
        let mut least = found.least_factor().unwrap();
        for step in 0..24 {
            let placing = Placing { position: span * (f64::from(step) / 17.0 - 0.5), is_reversed: false };
            let Some(placed) = Placed::new(&problem, placing) else { continue };
            for case in every_case(3, problem.critical_ratio) {
                let live = placed.live(&case);
                if live.total() > 1e-3 {
                    let dead = usize::from(case.is_heavy);
                    rigid = rigid.min(standings[dead].collapse(&live).unwrap().factor);
                    least = rings[dead].greatest_factor(&live, least);
                }
            }
        }
        assert!((0.9..1.005).contains(&(found.worst().unwrap().factor / rigid)), "trial {trial}");
        assert!(found.least_factor().unwrap() < 1.005 * least, "trial {trial}");
    }
}
