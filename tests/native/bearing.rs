use crate::support::{Link, assert_close};

/// The design strength is 2 N/mm², and the design load 42 kN.
fn bearing() -> Link {
    Link::new(
        "bearing",
        "code=ec6&t=140&length=6&height=2.4&fk=6&gk=20&qk=10&bearing_length=150&bearing_width=140&from_end=2000",
    )
}

#[test]
fn the_gain_follows_the_place_and_the_units() {
    bearing().run().assert("n_rd", 1.5 * 21.0 * 2.0);
    bearing().with("from_end=0").run().assert("beta", 1.25);
    bearing().with("from_end=5850").run().assert("beta", 1.25);
    bearing().with("units=other").run().assert("beta", 1.0);
    // A long bearing on a low wall loads over 0.45 of the area.
    bearing().with("from_end=0&bearing_length=600&height=1").run().assert("beta", 1.5 - 1.1 * 0.45);
}

#[test]
fn bs5628_gains_only_what_the_user_chooses() {
    let old = bearing().with("code=bs5628");
    old.run().assert("n_rd", 21.0 * 6.0 / 3.5);
    old.with("bearing_type=1").run().assert("beta", 1.25);
    old.with("bearing_type=2").run().assert("beta", 1.5);
    let spreader = old.with("bearing_type=3&pad_length=460").run();
    spreader.assert("beta", 1.0);
    assert_close(spreader.utilisation("bearing"), spreader.value("pad_stress") / (2.0 * 6.0 / 3.5));
    assert!(spreader.says("not_checked", "size and position"));
}

#[test]
fn a_stiff_padstone_bears_evenly_and_a_thin_one_gains_nothing() {
    let stiff = bearing().with("pad_length=300&pad_height=1000&pad_modulus=220000").run();
    assert!((stiff.value("pad_stress") - 42_000.0 / (300.0 * 140.0)).abs() < 1e-4);
    let thin = bearing().with("pad_length=900&pad_height=5").run();
    assert_close(thin.utilisation("bearing"), bearing().run().utilisation("bearing"));
}

#[test]
fn a_padstone_spreads_the_load_only_as_far_as_it_is_strong_enough_to() {
    let shallow = bearing().with("pad_length=600&pad_height=65&units=other");
    // Unreinforced, it cracks outside the 45° lines from the bearing.
    assert_close(shallow.run().utilisation("bearing"), 42_000.0 / (280.0 * 140.0) / 2.0);
    assert!(shallow.run().says("advice", "not strong enough"));
    // Each end is a cantilever: 42 kN over 300 mm, less the bearing's 150, needs 42 × 0.15/8 kNm.
    assert_close(shallow.with("pad_m_rd=0.7875&pad_modulus=60000").run().value("n_rd_pad"), 300.0 * 0.14 * 2.0);
    let small = bearing().with("pad_length=600&bearing_length=25&bearing_width=90&set_back=25");
    assert_eq!(small.run().failures(), ["padstone"]);
    assert_eq!(small.with("pad_strength=40").run().verdict(), "pass");
}

#[test]
fn the_resistance_with_a_padstone_is_the_one_that_is_checked() {
    let outcome = bearing().with("pad_length=440").run();
    assert_close(outcome.utilisation("bearing"), outcome.value("n_ed") / outcome.value("n_rd_pad"));
    outcome.assert("n_rd", bearing().run().value("n_rd"));
}

#[test]
fn only_the_part_of_a_padstone_that_is_centred_counts() {
    let near_end = bearing().with("from_end=100");
    assert_eq!(near_end.with("pad_length=660").run().0["values"], near_end.with("pad_length=350").run().0["values"]);
}

#[test]
fn the_top_sways_only_if_the_effective_height_or_the_user_says_so() {
    let wall = |change: &str| bearing().with("height=1.5").with(change).run().utilisation("wall");
    assert_close(wall("h_eff=3"), wall("restraint=none"));
    assert!(wall("h_eff=3&restraint=simple") < 0.85 * wall("h_eff=3"));
    assert_close(wall("h_eff=2.4"), wall("h_eff=2.4&restraint=simple"));
}

#[test]
fn a_padstone_does_not_centre_a_load_that_is_off_centre() {
    let padded = bearing().with("pad_length=440&pad_height=215&units=other");
    let [full, narrow, centred] = ["", "bearing_width=100", "bearing_width=100&set_back=20"]
        .map(|it| padded.with(it).run().utilisation("bearing"));
    assert_close(narrow, full * 1.4);
    assert_close(centred, full);
}

#[test]
fn the_wall_below_is_a_loadbearing_wall_under_the_spread_load() {
    let spread = 42.0 / (0.15 + 2.4 / 3f64.sqrt());
    let load = spread + 1.35 * 22.0 * 0.14 * 1.2;
    let forces = format!("n_ed={load}&m_mid={}", spread * 0.6 * 0.14 / 6.0);
    let wall = Link::new("loadbearing", "code=ec6&t=140&length=6&h_eff=2.4&fk=6").with(&forces).run();
    assert_close(bearing().run().utilisation("wall"), wall.utilisation("vertical_mid"));
    assert_eq!(bearing().with("height=3.9").run().failures(), ["slenderness"]);
}

#[test]
fn other_load_on_the_wall_adds_to_the_stress() {
    assert_close(bearing().with("gk_wall=20").run().utilisation("bearing"), (42.0 + 27.0 * 0.15) / 63.0);
}

#[test]
fn a_short_or_far_offset_bearing_fails_eurocode_6() {
    let light = bearing().with("gk=2&qk=1");
    assert_eq!(light.with("bearing_width=89").run().failures(), ["seating"]);
    assert_eq!(light.with("bearing_width=89&beam_runs=along").run().verdict(), "pass");
    assert_eq!(light.with("t=215&bearing_width=100").run().failures(), ["offset"]);
    assert_eq!(light.with("t=215&bearing_width=100&set_back=20").run().verdict(), "pass");
}

#[test]
fn what_does_not_fit_is_named() {
    for (change, key) in [
        ("bearing_width=141", "bearing_width"),
        ("set_back=1", "set_back"),
        ("from_end=5851", "from_end"),
        ("pad_length=149", "pad_length"),
        ("pad_length=6001", "pad_length"),
        ("pad_height=65", "pad_length"),
        ("code=bs5628&bearing_type=3", "bearing_type"),
        ("length=0.1", "length"),
    ] {
        bearing().with(change).run().assert_names(key);
    }
}
