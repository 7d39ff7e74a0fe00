use crate::support::{Link, assert_close, between};

fn typed() -> Link {
    Link::new("loadbearing", "code=ec6&t=140&length=4&h_eff=2.1&fk=6&n_ed=100")
}

fn loaded() -> Link {
    typed().with("n_ed&h_eff&height=2.8&restraint=simple&density=20&gk=40&qk=10")
}

#[test]
fn beta_matches_the_printed_table() {
    let table = [(10.0, 0.05, 0.97), (16.0, 0.1, 0.77), (20.0, 0.2, 0.51), (22.0, 0.3, 0.30), (27.0, 0.05, 0.40)];
    for (slenderness, share, beta) in table {
        let wall = typed().with(&format!("code=bs5628&h_eff={}&m_top={}", 0.14 * slenderness, 14.0 * share));
        assert!((wall.run().value("beta") - beta).abs() <= 0.0101, "{}", wall.0);
    }
    // However squat the wall, a moment at mid-height counts in full.
    typed().with("code=bs5628&h_eff=0.3&m_mid=2.8").run().assert("beta", 0.66);
}

#[test]
fn the_effective_height_follows_what_holds_the_wall() {
    let h_eff = |change: &str| loaded().with(change).run().value("h_eff");
    assert_close(h_eff("restraint=enhanced"), 2.1);
    assert_close(h_eff("restraint=none&wk=0"), 5.6);
    assert_close(h_eff("sides_held=2"), 2.8 / (1.0 + 0.49));
    assert_close(h_eff("sides_held=2&length=4.2"), 2.8);
    assert_close(h_eff("sides_held=1&length=2"), 2.8 / (1.0 + (2.8_f64 / 6.0).powi(2)));
    assert_close(h_eff("code=bs5628&sides_held=2&length=2"), 2.0);
    assert_close(h_eff("code=bs5628&sides_held=1&length=1"), 2.5);
}

#[test]
fn a_concrete_floor_counts_only_while_it_clamps_the_wall() {
    let clamped = loaded().with("restraint=enhanced");
    clamped.with("floor=10,5,94").run().assert("h_eff", 2.1);
    clamped.with("floor=10,5,70&floor=10,5,70").run().assert("h_eff", 2.1);
    for change in ["floor=10,5,93", "gk=0&qk=0&floor=10,5,100", "length=0.56"] {
        let outcome = clamped.with(change).run();
        outcome.assert("h_eff", 2.8);
        assert!(outcome.says("advice", "does not shorten"));
    }
}

#[test]
fn a_cavity_or_piers_stiffen_the_wall() {
    let t_eff = |change: &str| 2100.0 / typed().with(change).run().value("slenderness");
    assert_close(t_eff("other_leaf=100"), (140_f64.powi(3) + 1e6).cbrt());
    assert_close(t_eff("other_leaf=100&code=bs5628"), 160.0);
    assert_close(t_eff("pier_spacing=1800&pier_width=300&pier_t=420"), 280.0);
    assert_close(t_eff("pier_spacing=2400&pier_width=300&pier_t=280"), 1.3 * 140.0);
    assert_close(t_eff("pier_spacing=4000&pier_width=200&pier_t=420"), 140.0);
}

#[test]
fn characteristic_loads_come_to_the_design_forces_of_a_hand_calculation() {
    let floor = 1.35 * 8.0 + 1.5 * 6.0;
    let (top, moment) = (1.35 * 40.0 + 1.5 * 10.0 + floor, floor * 0.04);
    let middle = top + 1.35 * 20.0 * 0.14 * 1.4;
    let by_hand = typed().with(&format!("h_eff=2.8&n_ed={middle}&m_mid={}", 0.6 * moment)).run();
    assert_close(loaded().with("floor=8,6,90").run().utilisation("vertical_mid"), by_hand.utilisation("vertical_mid"));

    // In a strong wind the least load governs.
    let least = 0.9 * (40.0 + 20.0 * 0.14 * 1.4);
    let by_hand = typed().with(&format!("h_eff=2.8&n_ed={least}&m_mid={}", 1.5 * 1.2 * 2.8 * 2.8 / 8.0)).run();
    let windy = loaded().with("wk=1.2").run();
    assert_close(windy.utilisation("vertical_mid"), by_hand.utilisation("vertical_mid"));
    assert_eq!(windy.0["values"], loaded().with("wk=2.4&wind_share=50").run().0["values"]);
}

#[test]
fn one_floor_loaded_and_the_other_light_can_govern() {
    let outcome = loaded().with("gk=0&qk=0&height=1.4&floor=2,20,45&floor=2,20,45").run();
    let (heavy, light) = (1.35 * 2.0 + 1.5 * 20.0, 0.9 * 2.0);
    let e = 55.0 * (heavy - light) / (heavy + light) + 1400.0 / 450.0;
    outcome.assert("phi_top", 1.0 - e / 70.0);
}

#[test]
fn a_load_outside_the_wall_fails_with_the_reason() {
    for wall in [typed().with("m_top=7"), typed().with("code=bs5628&m_mid=7"), loaded().with("gk=0&qk=0&wk=1")] {
        let outcome = wall.run();
        assert!(outcome.verdict() == "fail" && outcome.says("checks", "outside the section"), "{}", wall.0);
    }
}

#[test]
fn a_column_with_no_steel_gives_the_same_resistance() {
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..60 {
        let [t, height, fk, moment] =
            [(100.0, 215.0), (2.0, 2.7), (3.0, 9.0), (0.0, 3.2)].map(|(low, high)| between(&mut random, low, high));
        let (code, moments, place) = [
            ("ec6", format!("m_top={moment}&m_mid={moment}"), ""),
            ("bs5628", format!("m_top={moment}"), ""),
            ("bs5628", format!("m_top={moment}&m_mid={moment}"), "&moment_at=bow"),
        ][round % 3]
            .clone();
        let top = ["simple", "enhanced"][round % 2];
        let shared = format!("code={code}&t={t}&height={height}&restraint={top}&fk={fk}&n_ed=100");
        let wall = Link::new("loadbearing", &format!("{shared}&length=1&{moments}")).run();
        let column = Link::new("column", &format!("{shared}&member=wall&b=1000&m_ed={moment}{place}"));
        column.with("as1=0&as2=0&d1=50&d2=50&fy=500").run().assert("n_plain", wall.value("n_rd"));
    }
}

#[test]
fn aerated_blocks_and_m2_mortar_have_a_strength_only_under_eurocode_6() {
    let blocks =
        typed().with("fk&unit_type=solid-block&material=aerated&unit_strength=3.6&unit_height=200&unit_width=150");
    let outcome = blocks.with("mortar=M2").run();
    outcome.assert("fk", 0.55 * (1.25_f64 * 3.6).powf(0.7) * 2_f64.powf(0.3));
    assert!(!outcome.says("advice", "reinforced"));
    blocks.with("code=bs5628&mortar=M4").run().assert_names("material");
    blocks.with("code=bs5628&material=concrete&mortar=M2").run().assert_names("mortar");
    Link::new("section", "code=ec6&fk=10&fy=500&b=328&d=400&as=628&bars_in=mortar&m_ed=9&mortar=M2")
        .run()
        .assert_names("mortar");
}

#[test]
fn bad_input_is_named() {
    for (change, key) in [
        ("floor=5,5,141", "floor"),
        ("length=0.1", "length"),
        ("pier_spacing=2000&pier_width=300&pier_t=100", "pier_t"),
        ("pier_spacing=300&pier_width=440&pier_t=300", "pier_width"),
        ("pier_spacing=5000&pier_width=440&pier_t=300", "pier_spacing"),
        ("code=bs5628&narrow_brick=yes", "narrow_brick"),
        ("n_ed=100", "n_ed"),
        ("height", "height"),
    ] {
        loaded().with(change).run().assert_names(key);
    }
}

/// Under a roof, with its units known.
fn house() -> Link {
    let blocks = "unit_type=solid-block&material=concrete&unit_strength=7.3&unit_height=215&unit_width=100&mortar=M4";
    loaded().with("fk&t=100&height=2.4&gk=4&qk=2&wk=0.7").with(blocks)
}

#[test]
fn an_uncracked_strip_takes_the_wind_of_a_hand_calculation() {
    let outcome = house().run();
    let fd = outcome.value("fk") / 3.0;
    let load = 0.9 * (4.0 + 2.0 * 1.2);
    let buckling = std::f64::consts::PI.powi(2) * 1000.0 * fd * 100.0_f64.powi(3) / 12.0 / 2400.0_f64.powi(2);
    let moment = (0.25 / 2.7 + load / 100.0) * 10.0 / 6.0 * (1.0 - load / buckling) - load * 2.4 / 450.0;
    outcome.assert("w_rd", 8.0 * moment / (2.4 * 2.4));
    assert_close(outcome.utilisation("wind"), 1.5 * 0.7 / outcome.value("w_rd"));
}

#[test]
fn flexural_strength_needs_a_known_unit_and_mortar_or_a_typed_strength() {
    let unknown = loaded().with("t=100&height=2.4&gk=4&qk=2&wk=0.18");
    assert!(unknown.run().verdict() == "fail" && unknown.run().says("advice", "Give the unit and mortar"));
    for known in ["fkx_parallel=0.25", "material=clay&mortar=M4", "unit=block-7.3&mortar=M4"] {
        assert_eq!(unknown.with(known).run().verdict(), "pass", "{known}");
    }
    assert_eq!(unknown.with("material=stone&mortar=M4").run().verdict(), "fail");
}

#[test]
fn the_other_leaf_and_held_sides_each_add_to_the_wind_that_it_takes() {
    let taken = |change: &str| house().with(change).run().value("w_rd");
    assert!(taken("other_leaf=102.5") > 1.7 * taken("qk=2"));
    assert!(taken("other_leaf=102.5&unit2=clay-7") > taken("other_leaf=102.5"));
    assert!(taken("sides_held=2") > taken("sides_held=1") && taken("sides_held=1") > taken("qk=2"));
    // Past a panel's limits on size its sides do not count, and a share that is entered is the whole share.
    assert_close(taken("sides_held=2&length=7"), taken("qk=2"));
    assert_close(taken("sides_held=2&wind_share=60"), taken("qk=2"));
}

#[test]
fn on_a_damp_proof_membrane_a_free_standing_wall_has_only_its_weight() {
    let garden = house().with("gk=0&qk=0&t=215&unit_width=215&height=1.2&restraint=none&wk=0.5");
    assert_eq!(garden.run().verdict(), "pass");
    let outcome = garden.with("dpc_at_foot=yes").run();
    let weight = 0.9 * 20.0 * 0.215 * 1.2;
    outcome.assert("w_rd", weight * (0.215 - weight / (1000.0 * outcome.value("fk") / 3.0)) / 2.0 / 0.72);
}

#[test]
fn wind_is_assumed_on_a_wall_in_the_open() {
    let garden = loaded().with("gk=0&qk=0&t=215&height=1.2&restraint=none");
    assert_eq!(garden.run().0["checks"], garden.with("wk=0.6").run().0["checks"]);
    assert!(garden.run().says("advice", "0.6 kN") && garden.with("wk=0").run().verdict() == "pass");
    assert!(!garden.with("height=0.5").run().says("advice", "0.6 kN"));
}

#[test]
fn concrete_floors_share_the_thickness_and_joists_need_not() {
    let slabs = loaded().with("restraint=enhanced&floor=20,10,140&floor=5,4,140");
    assert_eq!(slabs.run().0["values"], slabs.with("floor=20,10,70&floor=5,4,70").run().0["values"]);
    assert!(slabs.with("restraint=simple").run().says("assumptions", "side by side"));
}

#[test]
fn each_check_shows_its_own_worst_case() {
    let outcome = loaded().with("wk=1.2").run();
    let heaviest = 1.35 * (40.0 + 20.0 * 0.14 * 2.8) + 1.5 * 10.0;
    assert_close(outcome.utilisation("vertical_foot"), heaviest / (0.9 * 140.0 * 2.0));
    let case = |key: &str| outcome.checks().iter().find(|check| check["key"] == key).unwrap()["case"].clone();
    assert_ne!(case("vertical_foot"), case("vertical_mid"));
}
