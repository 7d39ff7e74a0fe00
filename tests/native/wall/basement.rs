//! A wall that is held at its top: its prop, the soil above that, its vertical load, and bars at both faces.

use crate::support::{Link, Outcome, assert_close, between};
use fastrand::Rng;

fn basement() -> Link {
    let wall = "form=grouted-cavity&support=propped&height=2.5&t=365&d=225&cavity=160&as=113&spacing=200";
    Link::new("wall", &format!("code=bs5628&fk=9&fy=500&bars_in=concrete&{wall}&soil_weight=20&phi=30&earth=at-rest"))
}

#[test]
fn the_prop_takes_its_share_of_each_load() {
    for (support, of_triangle, of_uniform) in [("propped", 0.1, 0.375), ("simple", 1.0 / 6.0, 0.5)] {
        let outcome = basement().with(&format!("support={support}&surcharge=4")).run();
        outcome.assert("prop_force", 2.5 * (1.4 * 25.0 * of_triangle + 1.6 * 2.0 * of_uniform));
    }
    assert!(!basement().with("support=cantilever").run().has("prop_force"));
}

#[test]
fn soil_above_the_prop_is_the_worse_of_a_roof_s_and_an_upstand_s() {
    let outcome = basement().with("above_prop=0.8").run();
    // On a roof, it is a permanent surcharge.
    outcome.assert("m_ed", 1.4 * 6.25 * (25.0 / 15.0 + 8.0 / 8.0));
    // On an upstand, the prop undoes the deflection of a cantilever 3.3 m high, found here by virtual work.
    let levels = (0..2000).map(|slice| (f64::from(slice) + 0.5) / 800.0);
    let deflection: f64 = levels.map(|y| 10.0 * (3.3 - y).powi(3) / 6.0 * (2.5 - y) / 800.0).sum();
    outcome.assert("prop_force", 1.4 * deflection / (2.5_f64.powi(3) / 3.0));
    let one_face = basement().with("support=simple&form=pocket&cavity&pocket_width=150&d=360");
    assert_eq!(one_face.run().verdict(), "pass");
    assert!(one_face.with("above_prop=0.8").run().failures().contains(&"bending_rev"));
}

#[test]
fn bars_at_the_other_face_resist_the_span_and_never_harm() {
    let (alone, both) = (basement().run(), basement().with("as2=113&d2=140").run());
    assert_close(both.utilisation("bending_rev") / both.utilisation("bending"), 1.0 / 5_f64.sqrt());
    assert!(both.utilisation("bending_rev") < alone.utilisation("bending_rev"));
    assert_eq!(basement().with("as2=6&d2=140").run().verdict(), "pass");
    let bars = basement().with("as&bars=1&bar_size=12&bars2=1&bar_size2=12");
    assert_eq!(bars.with("d2=110").run().failures(), ["cover"]);
    assert_eq!(bars.with("d=195&d2=175").run().failures(), ["gap_layers"]);
}

#[test]
fn under_vertical_load_a_metre_of_wall_is_a_column() {
    for code in ["bs5628", "ec6"] {
        let wall = basement().with(&format!("code={code}&height=4&density=20&gk=150&qk=60&e=25")).run();
        let (dead, imposed) = if code == "ec6" { (1.35, 1.5) } else { (1.4, 1.6) };
        for (check, load) in [("bending_min", 135.0), ("bending_max", dead * (150.0 + 29.2) + imposed * 60.0)] {
            let section = format!("code={code}&fk=9&fy=500&b=1000&t=365&as1=0&as2=565&d1=140&d2=140&h_eff=2");
            let column = Link::new("column", &format!("{section}&n_ed={load}&m_ed=20")).run();
            let moment = wall.value("m_ed") + load * (0.025 + 16.0 / (2000.0 * 0.305));
            assert_close(wall.utilisation(check), moment / column.value("m_rd"));
        }
    }
}

#[test]
fn dead_load_helps_at_its_least_and_says_so_but_imposed_load_never_does() {
    let weak = basement().with("as=30&density=20");
    assert_eq!(weak.run().failures(), ["bending"]);
    assert!(weak.with("qk=100").run().failures().contains(&"bending"));
    let loaded = weak.with("gk=40").run();
    assert!(loaded.verdict() == "pass" && loaded.says("not_checked", "Backfilling before the dead load"));
    assert!(!basement().with("gk=40&density=20").run().says("not_checked", "Backfilling"));
    assert!(weak.with("gk=1200").run().failures().contains(&"bending_max"));
}

#[test]
fn impossible_basements_name_their_field() {
    for (change, key) in [
        ("gk=10", "density"),
        ("gk=10&density=20&e=190", "e"),
        ("above_prop=1.3", "above_prop"),
        ("above_prop=0.3&retained=2", "above_prop"),
        ("as2=100&d2=200", "d2"),
        ("support=cantilever&step=1,300,150&as2=100&d2=130", "d2"),
    ] {
        basement().with(change).run().assert_names(key);
    }
}

/// Walls that pass, and fail under 2% more of one load.
fn at_their_limit() -> Vec<Link> {
    let mut random = Rng::with_seed(3);
    let mut wall = || {
        let [height, d, steel, dead, e] = [(2.0, 4.2), (175.0, 230.0), (25.0, 150.0), (0.0, 150.0), (0.0, 120.0)]
            .map(|(low, high)| between(&mut random, low, high));
        let mut wall =
            basement().with(&format!("height={height}&d={d}&as={steel}&gk={dead}&e={e}&density=20&qk=20&surcharge=2"));
        for extra in ["code=ec6", "support=simple", "as2=60&d2=135", "above_prop=0.4", "soil_weight=8"] {
            wall = if random.bool() { wall.with(extra) } else { wall };
        }
        (wall, if random.bool() { "qk" } else { "surcharge" })
    };
    let to_limit = |(wall, key): (Link, &str)| {
        let (mut light, mut heavy) = (0.1_f64, 80.0);
        (wall.times(&[key], light).passes() && !wall.times(&[key], heavy).passes()).then(|| {
            while heavy > 1.02 * light {
                let middle = (light * heavy).sqrt();
                if wall.times(&[key], middle).passes() { light = middle } else { heavy = middle }
            }
            wall.times(&[key], light)
        })
    };
    let found: Vec<Link> = (0..120).map(|_| wall()).filter_map(to_limit).take(30).collect();
    assert_eq!(found.len(), 30);
    found
}

/// The moment in kNm that a metre resists about its middle, with the block at fd and the bars elastic, then plastic.
fn resistance(wall: &Link, load: f64) -> f64 {
    let (block, in_compression) = if wall.text("code") == Some("ec6") { (0.8, 1.0) } else { (1.0, 0.83) };
    let forces = |x: f64| {
        let stress = (700.0 * (1.0 - wall.number("d") / x)).clamp(-500.0 / 1.15, in_compression * 500.0 / 1.15);
        (9.0 / 2.3 * (block * x).min(365.0), stress * wall.number("as") / 200.0)
    };
    let x = (1..40_000).map(|step| f64::from(step) / 50.0).find(|x| forces(*x).0 + forces(*x).1 >= load).unwrap();
    (forces(x).0 * (365.0 - (block * x).min(365.0)) / 2.0 + forces(x).1 * (182.5 - wall.number("d"))) / 1000.0
}

#[test]
fn a_pass_holds_at_any_vertical_load_in_its_range_and_with_less_load_or_more_strength() {
    for wall in at_their_limit() {
        let (outcome, dead): (Outcome, f64) = (wall.run(), wall.number("gk"));
        let (least, most) = (0.9 * dead, 1.35 * (dead + 7.3 * wall.number("height")) + 1.5 * wall.number("qk"));
        for load in (0..=4).map(|step| least + (most - least) * f64::from(step) / 4.0) {
            let moment = outcome.value("m_ed") + load * wall.number("e") / 1000.0;
            assert!(moment <= 1.005 * resistance(&wall, load), "{load} kN/m on {}", wall.0);
        }
        let lighter =
            ["qk", "surcharge", "e"].into_iter().flat_map(|key| [0.0, 0.5].map(|share| wall.times(&[key], share)));
        let stronger = ["fk", "fy", "as", "as2", "phi"].map(|key| wall.times(&[key], 1.2));
        for changed in lighter.chain(stronger) {
            assert_eq!(changed.run().failures(), [""; 0], "{} passes, but not {}", wall.0, changed.0);
        }
    }
}
