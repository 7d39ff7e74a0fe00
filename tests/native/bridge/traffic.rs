//! Legal axle groups, lanes, and what the sheet must say of them.

use super::assert_within;
use crate::support::{Link, Outcome};

fn road_bridge() -> Link {
    Link::new(
        "bridge",
        "shape=circular&span=15&rise=3&t=460&strength=5&fill=0.5&density=21&courses=1&fill_density=19&bridge_width=4.5\
         &blocks=30&vehicle=single",
    )
}

fn code_value<'a>(outcome: &'a Outcome, key: &str) -> &'a serde_json::Value {
    outcome.0["code_values"].as_array().unwrap().iter().find(|value| value["key"] == key).unwrap()
}

#[test]
fn legal_traffic_is_the_worst_of_its_groups_and_gives_the_greatest_load_of_each() {
    let legal = road_bridge().with("vehicle=legal").run();
    let [single, pair, triple] =
        ["single", "pair", "triple"].map(|vehicle| road_bridge().with(&format!("vehicle={vehicle}")).run());
    assert_eq!(single.verdict(), "pass");
    assert!(single.says("not_checked", "Other axle groups"));
    assert_eq!(legal.failures(), ["crossing"]);
    assert!(!legal.says("not_checked", "Other axle groups"));

    let least = [&single, &pair, &triple].map(|outcome| outcome.value("adequacy_checked")).into_iter().reduce(f64::min);
    legal.assert("adequacy_checked", least.unwrap());
    legal.assert("axle_most", single.value("axle_most"));
    for (key, offsets) in [("axle_most_pair", &[0.0, 1.3][..]), ("axle_most_triple", &[0.0, 1.3, 2.6])] {
        for (share, verdict) in [(0.995, "pass"), (1.005, "fail")] {
            let load = share * legal.value(key);
            let axles: String = offsets.iter().map(|offset| format!("&axle={offset},{load:.2}")).collect();
            assert_eq!(road_bridge().with(&format!("vehicle{axles}")).run().verdict(), verdict, "{key}");
        }
    }
}

#[test]
fn the_checked_adequacy_is_that_of_the_check_that_governs() {
    for change in ["t=500", "vehicle=legal", "t=900&courses=2", "courses=2&bond=bonded&vehicle=pair", "position=7"] {
        let outcome = road_bridge().with(change).run();
        let used = outcome.checks().iter().map(|check| check["utilisation"].as_f64().unwrap()).fold(0.0, f64::max);
        outcome.assert("adequacy_checked", 1.0 / used);
    }
}

#[test]
fn lorries_side_by_side_share_their_width_and_lanes_come_from_the_carriageway() {
    for (road, width) in [
        ("bridge_width=4.5", 3800.0),
        ("bridge_width=3.5", 3500.0),
        ("bridge_width=5.5", 2750.0),
        ("bridge_width=7.4", 3150.0),
        ("bridge_width=9.9", 8800.0 / 3.0),
        ("bridge_width=9.9&carriageway=7.3", 3150.0),
        ("bridge_width=5.5&carriageway=4", 3800.0),
        ("bridge_width=9.9&carriageway=4&lanes=2", 3150.0),
    ] {
        let outcome = road_bridge().with(road).run();
        assert_within(1e-9, code_value(&outcome, "width")["value"].as_f64().unwrap(), width);
    }
}

#[test]
fn an_entered_width_pressure_or_modulus_is_listed_as_overridden() {
    let usual = road_bridge().run();
    let entered = road_bridge().with("bridge_width&width=6000&passive=3&modulus=9000").run();
    for key in ["width", "passive", "modulus"] {
        assert_eq!(code_value(&usual, key)["overridden"], false, "{key}");
        assert_eq!(code_value(&entered, key)["overridden"], true, "{key}");
    }
}

#[test]
fn the_rules_that_are_not_verified_are_named() {
    let report = quetta::run(&road_bridge().0).to_string();
    let (_, rules) = report.split_once("Rules that are not verified").unwrap();
    assert!(rules.contains("Width that carries an axle") && rules.contains("Modulus of the ring"), "{rules}");
}
