//! The rules of a pass, over loadbearing walls, bearings and piers under characteristic loads.

use super::members::at_their_limit;
use super::rules::{swapped, with_rows};
use crate::support::Link;
use std::sync::LazyLock;

pub static WALLS: LazyLock<Vec<Link>> = LazyLock::new(|| at_their_limit("loadbearing", 1, 60));
pub static BEARINGS: LazyLock<Vec<Link>> = LazyLock::new(|| at_their_limit("bearing", 1, 60));
static PIERS: LazyLock<Vec<Link>> = LazyLock::new(|| at_their_limit("pier", 1, 14));

/// Each variant of each member must pass, or fail only these rules.
fn still_pass(members: &[Link], named: &[&str], variants: impl Fn(&Link) -> Vec<Link>) {
    let mut tried = 0;
    for link in members {
        for variant in variants(link).into_iter().filter(|variant| variant.0 != link.0) {
            let outcome = variant.run();
            assert!(
                outcome.failures().iter().all(|key| named.contains(key)),
                "{} passes, but not {}",
                link.0,
                variant.0
            );
            tried += 1;
        }
    }
    assert!(2 * tried >= members.len(), "only {tried} comparisons");
}

fn with_floors(link: &Link, change: impl Fn(usize, &mut Vec<f64>)) -> Link {
    let mut floors = link.rows("floor");
    floors.iter_mut().enumerate().for_each(|(index, floor)| change(index, floor));
    with_rows(link, "floor", floors)
}

fn partly(link: &Link, keys: &[&str]) -> Vec<Link> {
    keys.iter().flat_map(|key| [0.0, 0.35, 0.8].map(|share| link.times(&[key], share))).collect()
}

#[test]
fn rule_1_a_mirror_image_passes() {
    still_pass(&WALLS, &[], |link| vec![with_rows(link, "floor", link.rows("floor").into_iter().rev())]);
    still_pass(&BEARINGS, &[], |link| {
        vec![link.with(&format!("from_end={}", 4000.0 - link.number("from_end") - link.number("bearing_length")))]
    });
    still_pass(&PIERS, &[], |link| {
        let faces = [("bars1", "bars2"), ("bar_size1", "bar_size2"), ("as1", "as2"), ("d1", "d2")];
        vec![swapped(link, &faces).times(&["e"], -1.0)]
    });
}

#[test]
fn rule_2_a_variable_load_may_be_absent_or_partly_there() {
    still_pass(&WALLS, &[], |link| {
        let on_floor = |(floor, share): (usize, f64)| {
            with_floors(link, |index, row| row[1] *= if index == floor { share } else { 1.0 })
        };
        [partly(link, &["qk", "wk"]), [(0, 0.0), (0, 0.5), (1, 0.0), (1, 0.5)].map(on_floor).to_vec()].concat()
    });
    still_pass(&BEARINGS, &[], |link| partly(link, &["qk", "qk_wall"]));
    still_pass(&PIERS, &[], |link| partly(link, &["qk", "wk"]));
}

/// The forces are worked out here by statics, for each factor on each load.
#[test]
fn rule_3_a_pier_passes_under_each_of_its_cases_typed_as_design_forces() {
    // Without steel a pier may rely on rules that are for wind alone, and typed moments could be from anything.
    let reinforced: Vec<Link> = PIERS.iter().filter(|link| !link.run().has("n_plain")).cloned().collect();
    assert!(reinforced.len() >= 6);
    still_pass(&reinforced, &[], |link| {
        let value = |key: &str| link.number(key);
        let (height, is_free) = (value("height"), link.text("restraint") == Some("none"));
        let (dead, combinations): (f64, &[(f64, f64)]) = match link.text("code") {
            Some("ec6") => (1.35, &[(1.5, 0.75), (1.05, 1.5), (0.0, 1.5)]),
            _ => (1.4, &[(1.6, 0.0), (0.0, 1.4)]),
        };
        let weight = 20.0 * value("b") * value("t") * height / 1e6 / if is_free { 1.0 } else { 2.0 };
        let wind = value("wk") * value("spacing").max(value("b")) / 1000.0;
        let braced = if link.text("spacing").is_some() { format!("&h_eff_y={height}") } else { String::new() };
        let typed = link.with(&format!("gk&qk&e&wk&density&spacing&wall_t&fkx_perpendicular{braced}"));
        let mut cases = Vec::new();
        for (imposed, gust) in combinations {
            for (dead, way) in [(dead, 1.0), (dead, -1.0), (0.9, 1.0), (0.9, -1.0)] {
                let on_top = dead * value("gk") + imposed * value("qk");
                let bent = way * gust * wind * height * height / if is_free { 2.0 } else { 8.0 };
                let shear = gust * wind * height / if is_free { 1.0 } else { 2.0 };
                let (load, moment) = (on_top + dead * weight, on_top * value("e") / 1000.0 + bent);
                cases.push(typed.with(&format!("n_ed={load}&m_ed={moment}&v_ed={shear}")));
            }
        }
        cases
    });
}

#[test]
fn rule_4_what_does_not_fit_never_passes() {
    for link in WALLS.iter() {
        assert!(!link.with(&format!("floor=0,0,{}", link.number("t") + 1.0)).passes());
    }
    for link in BEARINGS.iter() {
        let too_long = 1000.0 * link.number("length") + 1.0;
        assert!(!link.with(&format!("pad_length={too_long}")).passes());
    }
    for link in PIERS.iter().filter(|link| link.text("bars2").is_some()) {
        assert!(!link.with("fk&unit_type=brick&unit_strength=100&material=clay&mortar=M12&d2=60").passes());
    }
}

#[test]
fn rule_5_more_strength_section_or_support_never_harms() {
    let more = |link: &Link, keys: &[&str]| [1.04, 1.3].map(|factor| link.times(keys, factor)).to_vec();
    still_pass(&WALLS, &[], |link| {
        let thicker = [1.04, 1.3]
            .map(|factor| with_floors(&link.times(&["t", "pier_t"], factor), |_, row| row[2] *= 0.999_999 * factor));
        let held = ["restraint=enhanced", "sides_held=1", "sides_held=2"].map(|change| link.with(change));
        [more(link, &["fk"]), more(link, &["other_leaf"]), more(link, &["pier_t"]), thicker.to_vec(), held.to_vec()]
            .concat()
    });
    still_pass(&BEARINGS, &[], |link| {
        let padded = if link.text("pad_length").is_some() {
            link.times(&["pad_length"], 1.02)
        } else {
            link.with("pad_length=440")
        };
        let others = vec![padded, link.with("other_leaf=100"), link.times(&["from_end"], 1.1)];
        [more(link, &["fk"]), more(link, &["t", "bearing_width"]), more(link, &["length"]), others].concat()
    });
    still_pass(&PIERS, &[], |link| {
        [("fk", 1.3), ("fy", 1.1), ("wall_t", 1.3), ("spacing", 0.8)]
            .map(|(key, factor)| link.times(&[key], factor))
            .to_vec()
    });
}
