use crate::support::{Link, assert_close};
use std::f64::consts::PI;

fn wall() -> Link {
    let inputs = "height=2.5&t=400&jack=200&e=50&bar_size=20&spacing=1000&fpu=1030&relaxation=3&slip=1&soil_weight=18&ka=0.3&material=concrete&fk=10&density=20";
    Link::new("post-tensioned", inputs)
}

#[test]
fn losses_and_stresses_match_a_worked_example() {
    let (outcome, bar) = (wall().run(), 100.0 * PI);
    let (area, modulus) = (4e5, 1000.0 * 400.0 * 400.0 / 6.0);
    let elastic = (0.5 + 2e5 * 2500.0 / (200.0 * modulus)) * 200_000.0 / 9000.0;
    let loss = 80.0 + 0.5 * elastic + 3.0 * elastic + 100.0 + 0.03 * 2e5 / bar;
    let effective = 2e5 - loss * bar;
    let moment = 0.3 * 18.0 * 2.5f64.powi(3) / 6.0;
    outcome.assert("loss", loss);
    outcome.assert("p_effective", effective / 1000.0);
    assert_close(outcome.utilisation("jacking"), 2e5 / bar / 721.0);
    assert_close(outcome.utilisation("tension_transfer"), 50.0 / (400.0 / 6.0));
    assert_close(
        outcome.utilisation("tension_service"),
        (1e6 * moment - 50.0 * effective) / modulus / ((effective + 2e4) / area),
    );
    let (tendon, force) = (effective / 1.15, effective / 1.15 + 18_000.0);
    outcome.assert("m_rd", (force * (200.0 - force / 1000.0 / (10.0 / 2.3) / 2.0) + 50.0 * tendon) / 1e6);
    outcome.assert("camber", 4.0 * 2e5 * 50.0 * 2500.0 * 2500.0 / (2.0 * 9000.0 * 200.0 * modulus));
}

#[test]
fn a_diaphragm_has_its_section_and_its_ribs_checked() {
    let hollow = wall().with("t=700&leaf=100&rib=100&rib_spacing=800&height=3").run();
    let inertia = (1000.0 * 700f64.powi(3) - 875.0 * 500f64.powi(3)) / 12.0;
    hollow.assert("area", 262_500.0);
    hollow.assert("modulus", inertia / 350.0);
    let stress =
        1000.0 * hollow.value("v_ed") * 0.8 * (80_000.0 * 300.0 + 100.0 * 250.0 * 125.0) / (0.8 * inertia * 100.0);
    assert_close(
        hollow.utilisation("rib_shear"),
        stress / ((0.35 + 0.6 * hollow.value("p_effective") / 1.15 / 262.5) / 2.0),
    );
}

#[test]
fn wind_from_behind_is_checked_against_the_eccentricity() {
    assert!(wall().with("soil_weight&ka&wk=3").run().failures().contains(&"tension_reversed"));
    assert_eq!(wall().with("soil_weight&ka&wk=3&e=0").run().verdict(), "pass");
}

#[test]
fn losses_that_exceed_the_prestress_fail() {
    let outcome = wall().with("jack=50").run();
    assert!(outcome.failures().contains(&"losses") && !outcome.has("m_rd"));
}

#[test]
fn a_tendon_outside_the_section_is_named() {
    wall().with("e=191").run().assert_names("e");
    wall().with("leaf=150&rib=100&rib_spacing=800").run().assert_names("e");
    wall().with("code=ec6").run().assert_names("code");
}

#[test]
fn anchors_bear_on_young_masonry_and_must_be_close_enough_to_spread() {
    let wall =
        Link::new("post-tensioned", "height=2.4&t=440&jack=190&e=55&bar_size=20&spacing=900&fpu=1030&relaxation=3.5")
            .with("slip=1&plate=45000&soil_weight=18&ka=0.3&surcharge=2.5&material=clay&fk=9.5&density=20");
    assert!(wall.with("fkt=4").run().failures().contains(&"bearing"));
    assert!(wall.with("spacing=1300").run().failures().contains(&"spacing"));
    wall.with("fkt=30").run().assert_names("fkt");
    wall.with("plate=400000").run().assert_names("plate");
}
