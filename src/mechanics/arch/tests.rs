use super::*;
use crate::mechanics::arch::Shape;

fn profile(shape: Shape, span: f64, rise: f64, thickness: f64) -> Profile {
    Profile { shape, span, rise, on_centreline: true, crown: thickness, springing: thickness }
}

fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs().max(1.0), "{found} is not {expected}");
}

/// A ring with its own weight and fill, and the place and size of a point load.
fn arches() -> impl Iterator<Item = (Ring, Loads, f64, f64)> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..150).map(move |_| {
        let (shape, rise) =
            [(Shape::Circular, 0.1), (Shape::Parabolic, 0.15), (Shape::Pointed, 0.55)][random.usize(..3)];
        let crown = 0.2 + 0.8 * random.f64();
        let basic = profile(shape, 10.0, 10.0 * (rise + 0.35 * random.f64()), crown);
        let ring = Ring::new(
            &Profile { on_centreline: random.bool(), springing: crown * (1.0 + random.f64()), ..basic },
            random.usize(5..80),
            &[],
        );
        let mut dead = Loads::none(&ring);
        dead.add_ring(&ring, 20.0);
        dead.add_fill(&ring, &|_| ring.top() + 0.3, 18.0 * random.f64());
        (ring, dead, 10.0 * random.f64(), 80.0 * random.f64())
    })
}

fn point(ring: &Ring, x: f64, force: f64) -> Loads {
    let mut loads = Loads::none(ring);
    loads.add_point(ring, x, force);
    loads
}

#[test]
fn every_block_is_in_equilibrium() {
    for (ring, dead, x, force) in arches() {
        let loads = dead.plus(&point(&ring, x, force), 1.0);
        for line in [ring.best_line(&loads).0, Line::elastic(&ring, &loads, 500.0)] {
            let moment = |joint: &JointForce| joint.crossing.0 * joint.vertical - joint.crossing.1 * line.horizontal;
            for (pair, weight) in line.forces(&ring, &loads).windows(2).zip(&loads.0) {
                assert_near(pair[0].vertical - pair[1].vertical, weight.force, 1e-9);
                assert_near(moment(&pair[0]) - moment(&pair[1]), weight.times_x, 1e-6);
                assert_near(pair[0].normal.hypot(pair[0].shear), line.horizontal.hypot(pair[0].vertical), 1e-9);
            }
        }
    }
}

#[test]
fn a_mirrored_load_mirrors_the_line() {
    for (ring, dead, x, force) in arches() {
        let [there, back] = [x, 10.0 - x].map(|x| {
            let loads = dead.plus(&point(&ring, x, force), 1.0);
            ring.best_line(&loads).0.forces(&ring, &loads)
        });
        there.iter().zip(back.iter().rev()).for_each(|(a, b)| assert_near(a.eccentricity(), b.eccentricity(), 1e-4));
    }
}

#[test]
fn the_answers_agree_with_one_another() {
    for (ring, dead, x, force) in arches() {
        let (live, factor) = (point(&ring, x, force), |loads: &Loads| *ring.best_line(loads).1.found().unwrap());
        assert_eq!(factor(&dead) >= 1.0, !matches!(ring.extreme_line(&dead, false), Bounded::Impossible));
        if let Bounded::Found(collapse, _) = ring.collapse(&dead, &live) {
            assert_near(factor(&dead.plus(&live, collapse.factor)), 1.0, 1e-5);
            assert_near(ring.collapse_loads(&dead, [x].into_iter())[0].1, force * collapse.factor, 1e-6);
            let (block, _) = ring.under(x);
            let rise: f64 = collapse
                .hinges
                .iter()
                .filter(|hinge| hinge.joint <= block)
                .map(|hinge| hinge.turn * (x - hinge.at.0))
                .sum();
            assert!(rise < 0.0, "the load must go down");
            // The mechanism leaves the far abutment where it was.
            let moved =
                |lever: fn(Point) -> f64| collapse.hinges.iter().map(|hinge| hinge.turn * lever(hinge.at)).sum::<f64>();
            [moved(|_| 1.0), moved(|at| at.0), moved(|at| at.1)]
                .into_iter()
                .for_each(|gap| assert_near(gap, 0.0, 1e-6));
        }
    }
}

#[test]
fn a_parabola_under_uniform_load_has_the_textbook_thrust() {
    let ring = Ring::new(&profile(Shape::Parabolic, 20.0, 4.0, 0.02), 400, &[]);
    let mut loads = Loads::none(&ring);
    loads.add_patch(&ring, (0.0, 20.0), 10.0);
    assert_near(ring.best_line(&loads).0.horizontal, 10.0 * 400.0 / 32.0, 1e-4);
    assert_near(Line::elastic(&ring, &loads, 0.0).horizontal, 125.0, 1e-3);
}

#[test]
fn the_elastic_line_matches_closed_forms_for_a_fixed_semicircle() {
    use std::f64::consts::PI;
    let (radius, thickness) = (5.0, 0.01);
    let ring = Ring::new(&profile(Shape::Circular, 10.0, radius, thickness), 500, &[]);
    let at_crown = Line::elastic(&ring, &point(&ring, radius, 1.0), 0.0);
    assert_near(at_crown.horizontal, (4.0 - PI) / (PI * PI - 8.0), 1e-3);
    let flexibility = 12.0 * radius.powi(3) * (PI / 2.0 - 4.0 / PI) / thickness.powi(3);
    assert_near(Line::elastic(&ring, &Loads::none(&ring), 1e9).horizontal, 1e9 * 2.0 * radius / flexibility, 1e-3);
}

#[test]
fn a_ring_that_holds_a_straight_line_has_no_greatest_thrust() {
    let ring = Ring::new(&profile(Shape::Circular, 4.0, 0.2, 0.4), 20, &[]);
    let dead = point(&ring, 2.0, 10.0);
    assert!(matches!(ring.extreme_line(&dead, true), Bounded::Unbounded));
    assert!(matches!(ring.collapse(&dead, &point(&ring, 1.0, 5.0)), Bounded::Unbounded));
}

#[test]
fn buckling_matches_timoshenko_s_fixed_circular_arches() {
    // Under even radial pressure N = (k² − 1) E I/R², where k tan α cot kα = 1.
    for (half_angle, k) in [(30_f64, 8.621), (60.0, 4.375), (90.0, 3.0)] {
        let (radius, thickness, angle) = (10.0, 0.01, half_angle.to_radians());
        let ring = Ring::new(
            &profile(Shape::Circular, 2.0 * radius * angle.sin(), radius * (1.0 - angle.cos()), thickness),
            96,
            &[],
        );
        let any = Line { horizontal: 1.0, vertical: 0.0, moment: 0.0 }.forces(&ring, &Loads::none(&ring));
        let even: Vec<JointForce> = any.into_iter().map(|joint| JointForce { normal: 1.0, ..joint }).collect();
        let (factor, _) = buckling_factor(&even, 12.0 * radius * radius / thickness.powi(3), 1e15);
        // That load turns with the ring. One that keeps its direction, as weight does, takes up to 13% more.
        assert!((0.995..1.14).contains(&(factor / (k * k - 1.0))), "{factor} at {half_angle}");
    }
}

#[test]
fn a_very_stiff_ring_stays_on_its_elastic_line_and_stands_almost_to_its_collapse_load() {
    for (ring, dead, x, force) in arches().filter(|(ring, ..)| ring.blocks.len() > 20) {
        let live = point(&ring, x, force);
        let stiff = Elasticity { stiffness: 1e12, bonded: Some(1.0), thermal_strain: 0.0 };
        let loads = dead.plus(&live, 1.0);
        let firm = ring.deflected(&loads, Elasticity { stiffness: 1e8, ..stiff }).unwrap();
        assert_near(firm.line.horizontal, Line::elastic(&ring, &loads, 0.0).horizontal, 0.01);
        if let (Bounded::Found(collapse, _), Bounded::Found(spare, _)) =
            (ring.collapse(&dead, &live), ring.best_line(&dead).1)
        {
            let stands = |share: f64| {
                ring.deflected(&dead.plus(&live, share * collapse.factor), Elasticity { bonded: None, ..stiff })
                    .is_some()
            };
            // A ring that barely bears its own weight has its hinges all but formed, however stiff it is.
            assert!(!stands(1.01) && (spare < 1.05 || stands(0.9)), "{x} {force} {spare}");
        }
    }
}

#[test]
fn a_line_that_fits_under_level_loads_balances_them() {
    let profile =
        Profile { shape: Shape::Circular, span: 6.0, rise: 3.0, on_centreline: false, crown: 0.2, springing: 0.2 };
    let ring = Ring::new(&profile, 40, &[]);
    let mut loads = Loads::none(&ring);
    // An even pressure all round, under which a circle's line of thrust is a circle.
    for (block, pair) in ring.joints.windows(2).enumerate() {
        let (from, to) = (pair[0].outer, pair[1].outer);
        loads.add_level(block, to.1 - from.1, f64::midpoint(from.1, to.1));
    }
    loads.add_patch(&ring, (-0.2, 6.2), 1.0);
    let forces = ring.best_line(&loads).0.forces(&ring, &loads);
    assert!(forces.iter().all(|joint| (joint.normal - 3.2).abs() < 1e-3 && joint.eccentricity().abs() < 1e-3));
}
