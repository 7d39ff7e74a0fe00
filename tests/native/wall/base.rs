//! The base of a retaining wall, against a published example, a model made of slices, and the rules of a pass.

use crate::support::{Link, Outcome, assert_close, between};
use fastrand::Rng;

/// A stem that never governs, so that the base does.
const STEM: &str = "form=pocket&pocket_width=235&bars=2&bar_size=12&spacing=450&fy=500&bars_in=concrete&fk=20&t=440&d=300\
                    &density=21&base_cover=40";

fn garden() -> Link {
    let base = "base_width=1.8&toe=0.5&base_depth=350&base_friction=28&ground_phi=32";
    Link::new("wall", &format!("code=bs5628&{STEM}&height=2&soil_weight=18&phi=30&{base}"))
}

fn working(outcome: &Outcome, name: &str) -> f64 {
    let step = outcome.0["working"].as_array().unwrap().iter().find(|step| step["name"] == name).unwrap();
    step["result"].as_str().unwrap().parse().unwrap()
}

/// Example A.4 of the JRC's report EUR 26227 EN, second-hand.
#[test]
fn the_published_wall_has_its_forces_and_its_bearing_resistance() {
    let wall = garden().with("height=6&t=700&d=620&density=25&soil_weight=19&phi=32.5&slope=20&surcharge=5");
    let outcome = wall.with("base_width=3.9&toe=0.95&base_depth=800&base_friction=30&ground_phi=32.5").run();
    for (found, published) in [
        (outcome.value("base_h"), 202.0),
        (outcome.value("base_n"), 530.5),
        (outcome.value("base_e"), 0.418),
        (working(&outcome, "Bearing resistance"), 351.0),
    ] {
        assert!((found / published - 1.0).abs() < 0.003, "{found} is not {published}");
    }
}

#[test]
fn a_level_wall_matches_the_hand_calculation() {
    let (thrust, heel) = (18.0 * 2.35_f64.powi(2) / 6.0, 0.86);
    let weights = [(25.0 * 1.8 * 0.35, 0.9), (21.0 * 0.44 * 2.0, 0.72), (36.0 * heel, 1.8 - heel / 2.0)];
    let (down, holding) = weights.iter().fold((0.0, 0.0), |(down, moment), (w, x)| (down + w, moment + w * x));
    let e = 0.9 - (holding - thrust * 2.35 / 3.0) / down;
    let outcome = garden().with("ground_phi&allowable=100").run();
    assert_close(outcome.utilisation("overturning"), 2.0 * thrust * 2.35 / 3.0 / holding);
    assert_close(outcome.utilisation("sliding"), 1.5 * thrust / (down * 28_f64.to_radians().tan()));
    assert_close(outcome.utilisation("middle_third"), e / 0.3);
    assert_close(outcome.utilisation("bearing"), down / 1.8 * (1.0 + e / 0.3) / 100.0);
    let passive = (61_f64.to_radians().tan()).powi(2) * 18.0 * 0.36 / 2.0;
    let helped = garden().with("passive=yes&founded=0.6").run().utilisation("sliding");
    assert_close(helped, 1.5 * thrust / (down * 28_f64.to_radians().tan() + passive));
}

#[test]
fn a_coefficient_and_its_friction_angle_give_one_answer() {
    let [by_angle, typed] =
        ["phi=30", "phi&ka=0.3333333333"].map(|soil| garden().with("code=ec6&surcharge=5").with(soil).run());
    for check in ["overturning", "sliding", "bearing", "middle_third"] {
        assert_close(typed.utilisation(check), by_angle.utilisation(check));
    }
}

#[test]
fn the_starter_bars_need_anchorage_in_proportion_to_their_stress() {
    let outcome = garden().with("height=3&base_width=2.6").run();
    let needed = 12.0 * outcome.utilisation("bending") * (500.0 / 1.15) * 1.5 / (4.0 * 2.5);
    assert_close(outcome.utilisation("anchorage_st"), needed / (310.0 + 500.0 + 300.0 - 40.0 - 36.0));
    assert!(garden().with("height=4&toe=0&base_depth=150&base_width=4").run().failures().contains(&"anchorage_st"));
}

#[test]
fn what_cannot_stand_fails_with_its_reason_and_what_cannot_be_built_is_named() {
    let toppled = garden().with("height=3.5&base_width=0.7&toe=0.1").run();
    assert!(toppled.failures().contains(&"overturning") && toppled.says("checks", "falls outside the base"));
    assert!(!toppled.has("m_toe") && !toppled.has("base_pressure"));
    assert!(garden().with("code=ec6&slope=26&base_width=5").run().failures().contains(&"slope"));
    for (change, key) in [
        ("base_width=0.9", "base_width"),
        ("base_friction=33", "base_friction"),
        ("founded=2.4", "founded"),
        ("density", "density"),
        ("base_width", "base_width"),
        ("soil_weight&phi&wk=1", "ground_weight"),
    ] {
        garden().with(change).run().assert_names(key);
    }
    let unchecked = garden().run();
    assert!(unchecked.says("not_checked", "own concrete design") && unchecked.says("not_checked", "Slope stability"));
}

fn random_wall(random: &mut Rng) -> Link {
    let [height, phi, toe] = [(1.0, 2.6), (28.0, 36.0), (0.1, 0.7)].map(|(low, high)| between(random, low, high));
    let mut link = garden().with(&format!("height={height}&phi={phi}&toe={toe}"));
    let extras = [
        "code=ec6".to_owned(),
        format!("slope={}", between(random, 2.0, 20.0)),
        format!("surcharge={}", between(random, 1.0, 10.0)),
        format!("barrier={}&barrier_height=1.1", between(random, 0.3, 1.5)),
        format!("wk={}&fence=1.5", between(random, 0.3, 1.0)),
        format!("water={}", between(random, 0.1, 0.6)),
        format!("retained={}", between(random, 0.6, height)),
    ];
    for extra in extras.iter().filter(|_| random.bool()) {
        link = link.with(extra);
    }
    link
}

/// Walls that pass, and fail with a base 2% narrower.
fn at_their_limit(seed: u64, count: usize, extra: &dyn Fn(&mut Rng, Link) -> Link) -> Vec<Link> {
    let mut random = Rng::with_seed(seed);
    let to_limit = |wall: Link| {
        let sized = |width: f64| wall.with(&format!("base_width={width:.4}"));
        let (mut narrow, mut wide) = (wall.number("toe") + 0.45, 6.0);
        (sized(wide).passes() && !sized(narrow).passes()).then(|| {
            while wide > 1.02 * narrow {
                let middle = f64::sqrt(narrow * wide);
                if sized(middle).passes() { wide = middle } else { narrow = middle }
            }
            sized(wide)
        })
    };
    let walls = (0..3 * count).map(|_| {
        let wall = random_wall(&mut random);
        extra(&mut random, wall)
    });
    let found: Vec<Link> = walls.filter_map(to_limit).take(count).collect();
    assert_eq!(found.len(), count);
    found
}

/// Forces as (across, down, x from the toe, y above the underside), from thin slices of the wall and of the thrust.
/// `factors` are on the weights, the earth, the water, the surcharge behind, that on the heel, the wind and the barrier.
fn slices(wall: &Link, factors: [f64; 7], on_friction: f64) -> Vec<[f64; 4]> {
    const SLICES: u32 = 600;
    let [weight, earth, water, behind, on_heel, wind, barrier] = factors;
    let [width, toe, height, q] = ["base_width", "toe", "height", "surcharge"].map(|key| wall.number(key));
    let (soil, slope) =
        (wall.text("retained").map_or(height, |_| wall.number("retained")), wall.number("slope").to_radians());
    let phi = (wall.number("phi").to_radians().tan() / on_friction).atan();
    let turn = (slope.sin() / phi.sin()).asin() - slope;
    let ka = slope.cos() * (1.0 - phi.sin() * turn.cos()) / (1.0 + phi.sin() * (turn + 2.0 * slope).cos());
    let head = if wall.number("water") > 0.0 { wall.number("water") + 0.35 } else { 0.0 };
    let mut forces = vec![[barrier * wall.number("barrier"), 0.0, 0.0, height + 1.45]];
    let mut spread = |from: f64, to: f64, at: &dyn Fn(f64) -> [f64; 4]| {
        let step = (to - from) / f64::from(SLICES);
        let slice = |index: u32| at(from + (f64::from(index) + 0.5) * step);
        forces.extend((0..SLICES).map(slice).map(|[across, down, x, y]| [across * step, down * step, x, y]));
    };
    let back = toe + 0.44;
    let ground = |x: f64| soil + (x - back) * slope.tan();
    for (from, to) in [(0.0, toe), (toe, back), (back, width)] {
        spread(from, to, &|x| [0.0, weight * 25.0 * 0.35 - water * 9.81 * head * x / width, x, 0.0]);
    }
    spread(toe, back, &|x| [0.0, weight * 21.0 * height, x, 0.0]);
    spread(back, width, &|x| [0.0, weight * 18.0 * ground(x) + on_heel * q, x, 0.0]);
    let plane = 0.35 + ground(width);
    spread(0.0, plane, &|y| {
        let pressure = ka * (earth * 18.0 * (plane - y) + behind * q);
        [pressure * slope.cos(), pressure * slope.sin(), width, y]
    });
    spread(0.0, head, &|y| [water * 9.81 * (head - y), 0.0, 0.0, y]);
    spread(0.35, 0.35 + height + wall.number("fence"), &|y| [wind * wall.number("wk"), 0.0, 0.0, y]);
    forces
}

/// The force across, the force down, and where that meets the ground.
fn resultant(forces: &[[f64; 4]]) -> [f64; 3] {
    let total = |of: fn(&[f64; 4]) -> f64| forces.iter().map(of).sum::<f64>();
    [total(|f| f[0]), total(|f| f[1]), total(|f| f[1] * f[2] - f[0] * f[3]) / total(|f| f[1])]
}

/// Every way of taking the loads, under factors of (most permanent, least permanent, variable).
fn every_case((most, least, variable): (f64, f64, f64)) -> Vec<[f64; 7]> {
    let (either, there, both_ways) = ([most, least], [variable, 0.0], [variable, 0.0, -variable]);
    let options: [&[f64]; 7] = [&either, &either, &[most, 0.0], &there, &there, &both_ways, &both_ways];
    options.iter().enumerate().fold(vec![[0.0; 7]], |cases, (place, options)| {
        let with = |mut case: [f64; 7], factor: f64| {
            case[place] = factor;
            case
        };
        cases.iter().flat_map(|case| options.iter().map(move |factor| with(*case, *factor))).collect()
    })
}

/// The model is linear, so each load is sliced once.
fn resultants(wall: &Link, factors: (f64, f64, f64), on_friction: f64) -> Vec<([f64; 7], [f64; 3])> {
    let alone = |place: usize| {
        let forces = slices(wall, std::array::from_fn(|index| f64::from(index == place)), on_friction);
        forces.iter().fold([0.0; 3], |[h, n, m], f| [h + f[0], n + f[1], m + f[1] * f[2] - f[0] * f[3]])
    };
    let units: [[f64; 3]; 7] = std::array::from_fn(alone);
    let total = |case: [f64; 7]| {
        let [h, n, m] = [0, 1, 2].map(|part| (0..7).map(|load| case[load] * units[load][part]).sum::<f64>());
        (case, [h, n, m / n])
    };
    every_case(factors).into_iter().map(total).collect()
}

/// Sliding and bearing, each over its resistance with no factor of safety.
fn used_on_ground(wall: &Link, factors: (f64, f64, f64), on_friction: f64) -> [f64; 2] {
    let tan = |degrees: f64| degrees.to_radians().tan() / on_friction;
    let nq = (std::f64::consts::PI * tan(32.0)).exp() * (tan(32.0) + tan(32.0).hypot(1.0)).powi(2);
    resultants(wall, factors, on_friction).into_iter().fold([0.0; 2], |[sliding, bearing], (case, [h, n, at])| {
        let (width, left) = (2.0 * at.min(wall.number("base_width") - at), 1.0 - h.abs() / n);
        let weight = if case[2] * wall.number("water") > 0.0 { 18.0 - 9.81 } else { 18.0 };
        let strength = weight * (0.35 * nq * left.powi(2) + width * (nq - 1.0) * tan(32.0) * left.powi(3));
        [sliding.max(h.abs() / (n * tan(28.0))), bearing.max(n / (width * strength))]
    })
}

/// The greatest moment in the toe and in the heel. The pressure is that of a rigid base on springs that cannot pull.
fn slab_moments(wall: &Link, case: [f64; 7]) -> [f64; 2] {
    let (forces, width, toe) = (slices(wall, case, 1.0), wall.number("base_width"), wall.number("toe"));
    let [_, down, at] = resultant(&forces);
    let springs = |tilt: f64| -> Vec<(f64, f64)> {
        let places = (0..1000).map(|index| (f64::from(index) + 0.5) * width / 1000.0);
        let pushes: Vec<_> = places.map(|x| (x, (1.0 + tilt * (x - at)).max(0.0))).collect();
        let total: f64 = pushes.iter().map(|(_, push)| push).sum();
        pushes.into_iter().map(|(x, push)| (x, push * down / total)).collect()
    };
    let (mut low, mut high) = (-50.0, 50.0);
    for _ in 0..26 {
        let tilt = f64::midpoint(low, high);
        if springs(tilt).iter().map(|(x, push)| push * (x - at)).sum::<f64>() > 0.0 { high = tilt } else { low = tilt }
    }
    let net: Vec<(f64, f64)> = springs(low).into_iter().chain(forces.iter().map(|f| (f[2], -f[1]))).collect();
    let moment = |arm: &dyn Fn(f64) -> f64| net.iter().map(|(x, up)| up * arm(*x).max(0.0)).sum::<f64>().abs();
    [moment(&|x| toe - x), moment(&|x| x - toe - 0.44)]
}

#[test]
fn a_model_made_of_slices_agrees_on_walls_at_their_limit() {
    let agree = |found: f64, expected: f64, wall: &Link| {
        assert!((found - expected).abs() < 2e-3 * expected.abs() + 1e-4, "{found} is not {expected}: {}", wall.0);
    };
    let with_wind_stated = |_: &mut fastrand::Rng, wall: Link| wall.with(&format!("wk={}", wall.number("wk")));
    for wall in at_their_limit(1, 24, &with_wind_stated) {
        let (outcome, width, is_ec6) = (wall.run(), wall.number("base_width"), wall.text("code") == Some("ec6"));
        let [across, down, at] = resultant(&slices(&wall, [1.0, 1.0, 1.0, 1.0, 0.0, 1.0, 1.0], 1.0));
        for (key, expected) in [("base_h", across), ("base_n", down), ("base_e", width / 2.0 - at)] {
            agree(outcome.value(key), expected, &wall);
        }
        let off_centre =
            resultants(&wall, (1.0, 1.0, 1.0), 1.0).into_iter().map(|(_, [.., at])| (at / width - 0.5).abs());
        agree(outcome.utilisation("middle_third"), 6.0 * off_centre.fold(0.0, f64::max), &wall);
        let [sliding, bearing] = if is_ec6 {
            let [one, two] =
                [used_on_ground(&wall, (1.35, 1.0, 1.5), 1.0), used_on_ground(&wall, (1.0, 1.0, 1.3), 1.25)];
            let stands = |(_, [.., at]): &(_, [f64; 3])| 0.0 < *at && *at < width;
            assert!(resultants(&wall, (1.1, 0.9, 1.5), 1.25).iter().all(stands), "{}", wall.0);
            [one[0].max(two[0]), one[1].max(two[1])]
        } else {
            let [sliding, bearing] = used_on_ground(&wall, (1.0, 1.0, 1.0), 1.0);
            [1.5 * sliding, 3.0 * bearing]
        };
        agree(outcome.utilisation("sliding"), sliding, &wall);
        agree(outcome.utilisation("bearing"), bearing, &wall);
    }
}

#[test]
fn springs_under_the_base_give_the_moments_in_its_toe_and_heel() {
    for change in ["surcharge=5", "slope=15&base_width=2.4", "water=0.8&base_width=2.2", "toe=0.9&base_width=1.5"] {
        let wall = garden().with(change);
        let cases = every_case((1.4, 0.9, 1.6)).into_iter().filter(|case| case[5..] == [0.0; 2]);
        let greatest =
            cases.map(|case| slab_moments(&wall, case)).fold([0.0_f64; 2], |a, b| [a[0].max(b[0]), a[1].max(b[1])]);
        for (key, expected) in ["m_toe", "m_heel"].into_iter().zip(greatest) {
            let found = wall.run().value(key);
            assert!((found / expected - 1.0).abs() < 2e-3, "{key} is {found}, not {expected}, with {change}");
        }
    }
}

#[test]
fn a_pass_holds_with_less_variable_load_and_with_better_ground_or_more_base() {
    let with_line_load = |random: &mut Rng, wall: Link| match random.u8(..3) {
        0 => wall.with(&format!("line_load=4&line_distance={}", between(random, 0.0, 4.0))),
        _ => wall,
    };
    for wall in at_their_limit(2, 24, &with_line_load) {
        let loads =
            ["surcharge", "barrier", "water", "line_load", "fence"].into_iter().filter(|key| wall.number(key) > 0.0);
        let lighter = loads.flat_map(|key| [0.0, 0.3, 0.7].map(|share| wall.times(&[key], share)));
        let better = ["base_width", "ground_phi", "base_friction"].map(|key| wall.times(&[key], 1.1));
        // Stronger soil pushes less, which harms only a wall that leans back on it.
        let leans_forward = wall.number("wk") + wall.number("barrier") == 0.0 && wall.run().value("base_e") > 0.05;
        let better = better.into_iter().chain(leans_forward.then(|| wall.times(&["phi"], 1.1)));
        for changed in lighter.chain(better).chain([wall.with("passive=yes"), wall.times(&["base_width"], 1.5)]) {
            assert_eq!(changed.run().failures(), [""; 0], "{} passes, but not {}", wall.0, changed.0);
        }
    }
}

#[test]
fn a_wall_in_wind_is_its_own_mirror_image() {
    let wall = garden().with("soil_weight&phi&ground_weight=18&wk=0.8&d=220&base_width=1.2");
    let [short_toe, long_toe] = ["toe=0.2", "toe=0.56"].map(|toe| wall.with(toe).run());
    for check in ["overturning", "sliding", "bearing", "middle_third"] {
        assert_close(short_toe.utilisation(check), long_toe.utilisation(check));
    }
    assert_close(short_toe.value("m_toe"), long_toe.value("m_heel"));
}

/// It stands in wind on a base whose top is 0.6 m below the ground.
fn boundary_wall() -> Link {
    let base = "base_width=1.2&toe=0.38&base_depth=300&founded=0.9&ground_weight=18";
    garden().with("soil_weight&phi&wk=0.8&d=220").with(base)
}

#[test]
fn soil_lies_on_both_sides_of_a_base_that_retains_none() {
    let down = 25.0 * 1.2 * 0.3 + 21.0 * 0.44 * 2.0 + 18.0 * 0.6 * 0.76;
    let outcome = boundary_wall().run();
    assert_close(outcome.utilisation("middle_third"), 1.6 * 1.3 / down / 0.2);
    assert!(outcome.says("not_checked", "before it is backfilled"));
    // A pond's floor is the top of the base.
    let pond = boundary_wall().with("water=0.1").run();
    assert!(pond.value("base_n") < down - 18.0 * 0.6 * 0.76);
}

#[test]
fn a_wall_that_retains_little_is_nearly_one_that_retains_nothing() {
    let retaining = |height: f64| boundary_wall().with(&format!("soil_weight=18&phi=32&retained={height}")).run();
    let retains_nothing = boundary_wall().run();
    for check in ["middle_third", "sliding", "bearing"] {
        assert!((retaining(0.6001).utilisation(check) / retains_nothing.utilisation(check) - 1.0).abs() < 0.005);
        let used: Vec<f64> = (0..50).map(|step| retaining(0.61 + 0.02 * f64::from(step)).utilisation(check)).collect();
        assert!(used.windows(2).all(|pair| (pair[1] - pair[0]).abs() < 0.04), "{check}: {used:?}");
    }
    // Once it retains as much as it is founded, nothing in front helps.
    assert_close(retaining(1.5).value("base_h"), 1.6 + 29_f64.to_radians().tan().powi(2) * 18.0 * 1.8 * 1.8 / 2.0);
}

#[test]
fn passive_resistance_does_not_count_the_ground_in_front_twice() {
    let wall = boundary_wall().with("soil_weight=18&phi=32&retained=0.6001&wk&surcharge=5&passive=yes").run();
    let passive = 61_f64.to_radians().tan().powi(2);
    let resisting = (passive - 1.0 / passive) * 18.0 * 0.81 / 2.0;
    assert!((working(&wall, "Passive resistance in front") / resisting - 1.0).abs() < 1e-3);
}

#[test]
fn the_bars_of_an_over_reinforced_stem_are_stressed_by_their_moment_and_lever_arm() {
    let outcome = garden().with("fk=1.5&bar_size=20&height=3&base_width=2.6").run();
    assert!(outcome.says("advice", "Over-reinforced"));
    let area = 200.0 * std::f64::consts::PI / 0.45;
    let stress = 1e6 * outcome.value("m_ed") / (area * working(&outcome, "Lever arm"));
    assert!((working(&outcome, "Stress in the bars at the foot") / stress - 1.0).abs() < 1e-3);
}
