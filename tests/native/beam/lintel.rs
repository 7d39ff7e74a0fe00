//! Part-length loads, the wall above, steel in several joints, the bars' ends and the bearing.

use crate::support::{Link, assert_close, between};
use fastrand::Rng;

const FYD: f64 = 500.0 / 1.15;

/// Its effective span is 2.2 m, which is also the base of its load triangle.
fn lintel() -> Link {
    let section = "b=215&h=440&d=370&bars=3&bar_size=6&fy=500&bars_in=mortar&fk=6&material=clay&mortar=M12";
    Link::new("beam", &format!("code=bs5628&support=simple&span=2&bearing=200&gk=0&qk=0&{section}"))
}

/// It weighs 0.5 kN/m itself.
fn under_a_wall() -> Link {
    lintel().with("gk=0.5&wall_height=2&wall_weight=4&side=1")
}

#[test]
fn a_part_length_load_is_the_limit_of_many_point_loads() {
    let mut random = Rng::with_seed(1);
    for support in ["support=simple", "support=cantilever", "support=continuous&span=2&span=3&as_top=200"].repeat(4) {
        let (from, length) = (between(&mut random, 0.0, 1.2), between(&mut random, 0.1, 0.8));
        let beam = lintel().with("gk=1").with(support);
        let spread = beam.with(&format!("patch={from},{},3,5", from + length)).run();
        let point = |index: u8| {
            format!("point={},{},{}", from + length * (f64::from(index) + 0.5) / 10.0, 0.3 * length, 0.5 * length)
        };
        let points = beam.with(&(0..10).map(point).collect::<Vec<_>>().join("&")).run();
        for key in ["m_sag", "m_hog", "v_ed", "deflection"].into_iter().filter(|key| points.has(key)) {
            assert!((spread.value(key) / points.value(key) - 1.0).abs() < 3e-3, "{key} with {support}");
        }
    }
}

#[test]
fn an_arching_wall_loads_the_lintel_with_a_triangle() {
    let (outcome, weight) = (under_a_wall().run(), 4.0 * 2.2 * 2.2 / 4.0);
    outcome.assert("m_sag", 1.4 * (weight * 2.2 / 6.0 + 0.5 * 2.2 * 2.2 / 8.0));
    outcome.assert("v_ed", 1.4 * (weight + 0.5 * 2.2) / 2.0);
    let uniform = lintel().with(&format!("gk={}", 0.5 + weight / 2.2 * 384.0 / (5.0 * 60.0))).run();
    outcome.assert("deflection", uniform.value("deflection"));
}

#[test]
fn a_floor_counts_whole_in_the_triangle_and_half_beside_it() {
    let extra = |level: f64| {
        let floored = under_a_wall().with(&format!("floor_level={level}&floor_gk=0&floor_qk=10")).run();
        2.0 * (floored.value("v_ed") - under_a_wall().run().value("v_ed")) / 16.0
    };
    let at_sixty = |level: f64| 2.2 - 2.0 * level / 60_f64.to_radians().tan();
    assert_close(extra(0.0), 2.2);
    assert_close(extra(0.5), 1.2 + (at_sixty(0.5) - 1.2) / 2.0);
    assert_close(extra(1.5), at_sixty(1.5) / 2.0);
    assert_close(extra(2.0), 0.0);
}

#[test]
fn a_wall_that_misses_any_condition_is_carried_whole() {
    let floored = under_a_wall().with("floor_level=1&floor_gk=2&floor_qk=3");
    for change in ["side=0.59", "wall_height=1.19", "opening_above=yes", "span=3.7&wall_height=3", "support=cantilever"]
    {
        let wall = floored.with(change);
        let plain = wall.with("wall_height&wall_weight&floor_level&floor_gk&floor_qk&side&opening_above");
        let plain = plain.with(&format!("gk={}&qk=3", 4.0 * wall.number("wall_height") + 2.5)).run();
        wall.run().assert("v_ed", plain.value("v_ed"));
    }
    let long = under_a_wall().with("span=4.4&wall_height=3&single_storey=yes");
    long.run().assert("v_ed", 1.4 * (4.84 * 4.84 + 0.5 * 4.6) / 2.0);
    long.with("side=0.87").run().assert("v_ed", 1.4 * 12.5 * 2.3);
}

#[test]
fn steel_in_several_joints_acts_at_its_centroid_unless_the_inner_joints_do_not_yield() {
    let two = lintel().with("gk=5&joints=2").run();
    two.assert("m_rd", lintel().with("gk=5&bars=6&d=332.5").run().value("m_rd"));
    // Three joints on weak masonry: equilibrium with each at its own strain, by a search.
    let (area, force_per_mm) = (27.0 * std::f64::consts::PI, 215.0 * 6.0 / 2.3);
    let pulls = |x: f64| [370.0, 295.0, 220.0].map(|d: f64| (d, area * (700.0 * (d / x - 1.0)).min(FYD)));
    let balances = |x: &f64| force_per_mm * x >= pulls(*x).iter().map(|(_, pull)| pull).sum();
    let x = (1..300_000).map(|step| f64::from(step) / 1000.0).find(balances).unwrap();
    let exact = pulls(x).iter().map(|(d, pull)| pull * (d - x / 2.0)).sum::<f64>() / 1e6;
    let three = lintel().with("gk=40&joints=3").run();
    let strictest = three.checks().iter().filter(|check| check["key"].as_str().unwrap().starts_with("bending"));
    let used = strictest.map(|check| check["utilisation"].as_f64().unwrap()).fold(0.0, f64::max);
    assert!(three.value("m_sag") / used <= exact * 1.0001 && three.value("m_sag") / used > 0.9 * exact);
}

#[test]
fn the_bars_need_anchorage_for_their_stress_an_effective_depth_further_in() {
    let beam = lintel().with("gk=8&bar_end=straight");
    let moment = 1.4 * 8.0 * 0.47 * (2.2 - 0.47) / 2.0;
    let needed = 6.0 * FYD * 1.5 / 8.0 * moment / beam.run().value("m_rd");
    assert!(needed > 175.0);
    assert_eq!(beam.run().failures(), ["end_anchorage"]);
    assert_close(beam.run().utilisation("end_anchorage"), needed / 175.0);
    assert_close(beam.with("embedment=400").run().utilisation("end_anchorage"), needed / 400.0);
    assert_close(beam.with("gk=1").run().utilisation("end_anchorage"), (100.0 + 72.0) / 175.0);
    assert_close(beam.with("bar_end=hook").run().utilisation("end_anchorage"), (100.0 + 24.0) / 175.0);
    let [straight, bent] = ["straight", "bend"].map(|end| beam.with(&format!("code=ec6&gk=13&bar_end={end}")).run());
    assert_close(bent.utilisation("end_anchorage"), 0.7 * straight.utilisation("end_anchorage"));
    let root = beam.with("support=cantilever&span=1&bearing=600&bar_end=bend").run();
    assert_close(
        root.utilisation("end_anchorage"),
        (6.0 * FYD * 1.5 / 8.0 * root.utilisation("bending") - 72.0 + 24.0) / 575.0,
    );
}

#[test]
fn the_bearing_has_the_answer_of_the_bearing_calculator() {
    for (code, here, there) in
        [("bs5628", "bearing_type=1", "bearing_type=1"), ("ec6", "jamb_group1=yes&jamb_height=2", "units=group1")]
    {
        let beam = under_a_wall().with(&format!("code={code}&gk=3&qk=2&jamb_fk=4&{here}")).run();
        let (dead, imposed) = (4.84 / 2.0 + 3.0 * 1.2 + 8.0 * 0.2, 2.0 * 1.2);
        let seat = "beam_runs=along&bearing_length=200&bearing_width=215&from_end=0&t=215&length=1&height=2&fk=4";
        let bearing = Link::new("bearing", &format!("code={code}&gk={dead}&qk={imposed}&{seat}&{there}")).run();
        assert_close(beam.utilisation("bearing"), bearing.utilisation("bearing"));
    }
}

#[test]
fn impossible_lintels_name_their_field() {
    for (change, key) in [
        ("patch=1,2.1,5", "patch"),
        ("patch=1,1,5", "patch"),
        ("floor_level=2.1&floor_gk=1&floor_qk=1", "floor_level"),
        ("side", "side"),
        ("side=0.15&jamb_fk=4", "side"),
        ("joints=4", "joints"),
        ("bars&bar_size&as=80&bar_end=hook", "bar_end"),
        ("jamb_fk=4&bearing_type=3", "bearing_type"),
    ] {
        under_a_wall().with(change).run().assert_names(key);
    }
}

#[test]
fn a_lintel_at_its_limit_passes_mirrored_with_less_imposed_load_and_with_more_of_what_holds_it() {
    let (mut random, mut tried) = (Rng::with_seed(2), 0);
    for _ in 0..50 {
        let [span, side, from, level, embedment] = [(1.2, 3.0), (0.4, 1.2), (0.0, 0.6), (0.0, 1.9), (200.0, 500.0)]
            .map(|(low, high)| between(&mut random, low, high));
        let mut beam = under_a_wall().with(&format!(
            "span={span}&side={side}&floor_level={level}&floor_gk=1&floor_qk=1&bars=2&jamb_fk=3&bar_end=straight&embedment={embedment}"
        ));
        for extra in ["code=ec6", "joints=2", "bar_end=bend"] {
            beam = if random.bool() { beam.with(extra) } else { beam };
        }
        let patched = |from: f64, load: f64| beam.with(&format!("patch={from:.4},{:.4},1,{load:.4}", from + 0.5));
        let (mut light, mut heavy) = (0.1_f64, 200.0);
        if !patched(from, light).passes() {
            continue;
        }
        while heavy > 1.02 * light {
            let middle = (light * heavy).sqrt();
            if patched(from, middle).passes() { light = middle } else { heavy = middle }
        }
        let limit = patched(from, light);
        let lighter = [
            patched(span - from - 0.5, light),
            patched(from, 0.0),
            patched(from, light / 2.0),
            limit.with("floor_qk=0"),
        ];
        let more = [&["fk"][..], &["jamb_fk"], &["embedment", "side"], &["side"]].map(|keys| limit.times(keys, 1.3));
        let added = ["bars=3", "bar_end=hook", "joints=3"].map(|change| limit.with(change));
        for changed in lighter.into_iter().chain(more).chain(added) {
            assert_eq!(changed.run().failures(), [""; 0], "{} passes, but not {}", limit.0, changed.0);
        }
        tried += 1;
    }
    assert!(tried > 20, "{tried}");
}
