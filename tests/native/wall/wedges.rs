//! A second opinion on line loads: Coulomb's trial wedges, drawn as triangles, on seeded walls that only just pass.

use crate::support::{Link, between};
use fastrand::Rng;

const MOST_USED: f64 = 1.02;
const STRIPS: u32 = 120;
const TRIALS: u32 = 300;

/// The factors on the soil's weight, on the loads on the ground, and on tan φ.
#[derive(Clone, Copy)]
struct Factors {
    soil: f64,
    imposed: f64,
    friction: f64,
}

const UNFACTORED: Factors = Factors { soil: 1.0, imposed: 1.0, friction: 1.0 };

fn ultimate_factors(wall: &Link) -> Vec<Factors> {
    if wall.text("code") == Some("ec6") {
        vec![Factors { soil: 1.35, imposed: 1.5, friction: 1.0 }, Factors { soil: 1.0, imposed: 1.3, friction: 1.25 }]
    } else {
        vec![Factors { soil: 1.4, imposed: 1.6, friction: 1.0 }]
    }
}

fn friction_angle(wall: &Link) -> f64 {
    match wall.text("ka") {
        Some(_) => 90_f64.to_radians() - 2.0 * wall.number("ka").sqrt().atan(),
        None => wall.number("phi").to_radians(),
    }
}

/// The level thrust on an upright plane of this depth, with the line load this far behind it.
///
/// Each wedge is held by the plane's push, which is parallel to the ground, and by the soil's, at φ to the slip's normal.
fn thrust(wall: &Link, factors: Factors, depth: f64, distance: f64) -> f64 {
    let phi = (friction_angle(wall).tan() / factors.friction).atan();
    let slope = wall.number("slope").to_radians();
    let unit_weight = factors.soil * wall.number("soil_weight");
    let surcharge = factors.imposed * wall.number("surcharge");
    let line_load = factors.imposed * wall.number("line_load");
    let of_wedge = |reach: f64| {
        let slip = (depth + reach * slope.tan()).atan2(reach);
        let carried = if reach >= distance { line_load } else { 0.0 };
        let weight = unit_weight * depth * reach / 2.0 + surcharge * reach + carried;
        weight * (slip - phi).sin() / (slip - phi - slope).cos() * slope.cos()
    };
    let reaches = (1..=TRIALS).map(|trial| 4.0 * depth * f64::from(trial) / f64::from(TRIALS));
    reaches.chain([distance]).map(of_wedge).fold(0.0, f64::max)
}

/// The level and the shear at the middle of each strip of a free cantilever, from the foot up.
fn free_shears(wall: &Link, factors: Factors) -> Vec<(f64, f64)> {
    let height = wall.number("height");
    let step = wall.rows("step").pop();
    let at_strip = |strip: u32| {
        let level = height * (f64::from(strip) + 0.5) / f64::from(STRIPS);
        let below_step = step.as_ref().filter(|step| level < step[0]);
        let ledge = below_step.map_or(0.0, |step| (wall.number("t") - step[1]) / 1000.0);
        let distance = (wall.number("line_distance") - ledge).max(0.0);
        (level, thrust(wall, factors, height - level, distance))
    };
    (0..STRIPS).map(at_strip).collect()
}

/// The moment at the foot of each strip, from the foot up, and the force on any prop.
fn moments(wall: &Link, factors: Factors) -> (Vec<f64>, f64) {
    let height = wall.number("height");
    let strip = height / f64::from(STRIPS);
    let shears = free_shears(wall, factors);
    let free: Vec<f64> =
        (0..shears.len()).map(|foot| shears[foot..].iter().map(|(_, shear)| shear * strip).sum()).collect();
    let prop = match wall.text("support") {
        Some("simple") => free[0] / height,
        // By virtual work, integrated by parts so that it is in terms of the shear.
        Some("propped") => {
            let work = shears.iter().map(|(level, shear)| shear * (height * level - level * level / 2.0) * strip);
            3.0 * work.sum::<f64>() / height.powi(3)
        }
        _ => 0.0,
    };
    let held = free.iter().enumerate().map(|(foot, moment)| moment - prop * (height - strip * foot as f64));
    (held.collect(), prop)
}

fn random_soil(random: &mut Rng) -> String {
    let code = ["bs5628", "ec6"][random.usize(..2)];
    let strength = match random.u8(..3) {
        0 => format!("ka={}", between(random, 0.25, 0.45)),
        1 => format!("phi={}", between(random, 26.0, 38.0)),
        _ => format!("phi={}&slope={}", between(random, 30.0, 38.0), between(random, 3.0, 18.0)),
    };
    let surcharge = between(random, 0.0, 5.0);
    let distance = between(random, 0.2, 1.1).powi(4);
    format!("code={code}&soil_weight=19&{strength}&surcharge={surcharge}&line_distance={distance:.3}")
}

/// Its bars are central, so it is as strong either way.
fn random_stem(random: &mut Rng) -> Link {
    let stem = "form=grouted-cavity&t=440&d=220&spacing=200&fy=500&bars_in=concrete&fk=12";
    let height = between(random, 1.5, 2.8);
    let shape = match random.u8(..4) {
        0 => "support=simple".to_owned(),
        1 => "support=propped".to_owned(),
        2 => format!("step={:.3},305,152", height / 2.0),
        _ => "support=cantilever".to_owned(),
    };
    let steel = between(random, 50.0, 200.0);
    let wall = Link::new("wall", &format!("{stem}&height={height}&as={steel}&{shape}&{}", random_soil(random)));
    if wall.text("phi").is_some() { wall.with("earth=active") } else { wall }
}

/// Walls that pass, and fail under 2% more line load.
fn at_their_limit(count: usize, mut random_wall: impl FnMut() -> Link) -> Vec<Link> {
    let to_limit = |wall: Link| {
        let loaded = |load: f64| wall.with(&format!("line_load={load:.4}"));
        let mut light = 1.0_f64;
        let mut heavy = 500.0;
        if !loaded(light).passes() || loaded(heavy).passes() {
            return None;
        }
        while heavy > 1.02 * light {
            let middle = (light * heavy).sqrt();
            if loaded(middle).passes() { light = middle } else { heavy = middle }
        }
        Some(loaded(light))
    };
    let found: Vec<Link> = (0..4 * count).map(|_| random_wall()).filter_map(to_limit).take(count).collect();
    assert_eq!(found.len(), count);
    found
}

/// What the wedges ask of a stem, over what the sheet finds that it resists, at the worst place.
fn stem_used(wall: &Link, factors: Factors) -> f64 {
    let outcome = wall.run();
    let (moments, prop) = moments(wall, factors);
    let greatest_moment = moments.iter().map(|moment| moment.abs()).fold(0.0, f64::max);
    let shear_at_foot = free_shears(wall, factors)[0].1 - prop;
    let mut used = vec![greatest_moment / outcome.value("m_rd"), shear_at_foot.max(prop) / outcome.value("v_rd")];
    if wall.text("step").is_some() {
        let upper_lift = wall.with("step&t=305&d=152").run();
        used.push(moments[moments.len() / 2] / upper_lift.value("m_rd"));
    }
    if outcome.has("prop_force") {
        assert!(prop <= MOST_USED * outcome.value("prop_force"), "{prop} on the prop of {}", wall.0);
    }
    used.into_iter().fold(0.0, f64::max)
}

#[test]
fn no_stem_that_passes_is_overloaded_by_a_trial_wedge() {
    let mut random = Rng::with_seed(1);
    let mut governed_by_wedges = 0;
    for wall in at_their_limit(80, || random_stem(&mut random)) {
        let used = ultimate_factors(&wall).into_iter().map(|factors| stem_used(&wall, factors)).fold(0.0, f64::max);
        assert!(used <= MOST_USED, "{used} in {}", wall.0);
        governed_by_wedges += usize::from(used > 0.96);
    }
    assert!(governed_by_wedges >= 20, "the wedges govern only {governed_by_wedges}");
}

/// Overturning and sliding, with a factor of safety under BS 5628, and in combination 2 under Eurocode 6.
fn base_used(wall: &Link) -> f64 {
    let is_eurocode = wall.text("code") == Some("ec6");
    let factors = if is_eurocode { ultimate_factors(wall)[1] } else { UNFACTORED };
    let against_tipping = if is_eurocode { 1.0 } else { 2.0 };
    let against_sliding = if is_eurocode { 1.25 } else { 1.5 };
    let width = wall.number("base_width");
    let height = wall.number("height");
    let gradient = wall.number("slope").to_radians().tan();
    let heel = width - 0.94;
    let plane = 0.4 + height + heel * gradient;
    let push = |depth: f64| thrust(wall, factors, depth, wall.number("line_distance") - heel);
    let strip = plane / f64::from(STRIPS);
    let tipping: f64 = (0..STRIPS).map(|index| push((f64::from(index) + 0.5) * strip) * strip).sum();
    let weights = [
        (25.0 * 0.4 * width, width / 2.0),
        (21.0 * 0.44 * height, 0.72),
        (19.0 * heel * height, width - heel / 2.0),
        (19.0 * heel * heel * gradient / 2.0, width - heel / 3.0),
        (push(plane) * gradient, width),
    ];
    let down: f64 = weights.iter().map(|(weight, _)| weight).sum();
    let holding: f64 = weights.iter().map(|(weight, arm)| weight * arm).sum();
    let sliding = against_sliding * push(plane) / (down * 30_f64.to_radians().tan());
    sliding.max(against_tipping * tipping / holding)
}

#[test]
fn no_base_that_passes_is_moved_by_a_trial_wedge() {
    let mut random = Rng::with_seed(2);
    let random_base = || {
        let stem = "form=pocket&pocket_width=235&as=1200&spacing=450&fy=500&bars_in=concrete&fk=20&t=440&d=380";
        let base = "density=21&toe=0.5&base_depth=400&base_friction=30&allowable=400&kern=3";
        let height = between(&mut random, 1.2, 2.5);
        let heel = between(&mut random, 0.7, 1.2) * height;
        let sizes = format!("height={height}&base_width={:.4}", heel + 0.94);
        let wall = Link::new("wall", &format!("{stem}&{base}&{sizes}&{}", random_soil(&mut random)));
        wall.with(&format!("line_distance={:.4}", wall.number("line_distance") + heel))
    };
    let used: Vec<f64> = at_their_limit(30, random_base)
        .iter()
        .map(|wall| {
            let used = base_used(wall);
            assert!(used <= MOST_USED, "{used} in {}", wall.0);
            used
        })
        .collect();
    assert!(used.iter().filter(|used| **used > 0.85).count() >= 10, "{used:?}");
}

#[test]
fn a_load_at_the_back_of_the_wall_pushes_with_its_weight_over_tan_phi() {
    let wall = super::retaining().with("ka&phi=30&line_load=200&line_distance=0").run();
    let thrust = 1.6 * 200.0 * 3_f64.sqrt();
    assert!((wall.value("v_ed") / thrust - 1.0).abs() < 1e-3);
    assert!((wall.value("m_ed") / (2.0 * thrust) - 1.0).abs() < 1e-3);
}

#[test]
fn wedges_reach_above_the_prop_and_below_the_water() {
    let near = super::retaining().with("ka&phi=30&earth=active&line_load=100&line_distance=0");
    let thrust = 1.6 * 100.0 * 3_f64.sqrt();
    let upstand = near.with("support=simple&above_prop=0.5").run();
    assert!((upstand.value("prop_force") / (thrust * 2.5 / 2.0) - 1.0).abs() < 0.01);
    let flooded = near.with("water=2").run();
    assert!((flooded.value("v_ed") / (thrust + 1.4 * 9.81 * 2.0) - 1.0).abs() < 1e-3);
}
