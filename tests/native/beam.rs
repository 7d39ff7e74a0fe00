mod lintel;

use crate::support::{Link, assert_close, between};

fn beam() -> Link {
    let inputs =
        "code=bs5628&fk=12&fy=500&support=simple&span=3.8&bearing=200&b=300&d=400&as=600&bars_in=concrete&gk=8&qk=3";
    Link::new("beam", inputs)
}

const W: f64 = 1.4 * 8.0 + 1.6 * 3.0;

/// EI in kNm² of the cracked rectangle of `beam`.
fn rigidity(modulus: f64) -> f64 {
    let ratio = 200_000.0 / modulus * 600.0 / 120_000.0;
    let x = 400.0 * ((ratio * ratio + 2.0 * ratio).sqrt() - ratio);
    200_000.0 * 600.0 * (400.0 - x) * (400.0 - x / 3.0) / 1e9
}

#[test]
fn point_loads_match_closed_forms() {
    let central = beam().with("point=1.9,10,5").run();
    central.assert("m_sag", W * 2.0 + 22.0);
    central.assert("v_ed", W * 2.0 + 11.0);
    let near_right = beam().with("gk=0&qk=0&point=2.9,10").run();
    near_right.assert("m_sag", 14.0 * 3.0 / 4.0);
    near_right.assert("v_ed", 14.0 * 3.0 / 4.0);
    beam().with("support=cantilever&span=1.9&point=1.9,10").run().assert("m_hog", W * 2.0 + 28.0);
}

#[test]
fn self_weight_is_added_when_a_unit_weight_is_given() {
    beam().with("h=500&density=20").run().assert("m_sag", (W + 1.4 * 3.0) * 2.0);
    beam().with("density=20").run().assert_names("h");
}

#[test]
fn two_equal_spans_match_closed_forms_and_need_top_steel() {
    let two = beam().with("support=continuous&span=3.8&span=3.8&link_size=8&link_spacing=200");
    two.run().assert("m_hog", W * 2.0);
    two.run().assert("v_ed", W * 2.5);
    let end_reaction = W * 2.0 - (W + 0.9 * 8.0) / 4.0;
    two.run().assert("m_sag", end_reaction.powi(2) / (2.0 * W));
    assert_eq!(two.run().failures(), ["bending_hog"]);
    assert_eq!(two.with("as_top=100").run().failures(), ["bending_hog"]);
    assert_eq!(two.with("as_top=400").run().verdict(), "pass");
}

#[test]
fn uplift_fails_unless_the_support_is_held_down() {
    let uneven = beam().with("support=continuous&span=6&span=1");
    assert!(uneven.run().says("checks", "lifts off support 3"));
    assert!(!uneven.with("held_down=yes").run().failures().contains(&"uplift"));
    assert!(!beam().with("support=cantilever").run().says("checks", "lifts off"));
}

#[test]
fn a_flange_does_not_help_where_the_beam_hogs_or_shears() {
    let plain = beam().with("support=cantilever&span=1.5").run();
    let flanged = beam().with("support=cantilever&span=1.5&b=900&tf=200&b_web=300").run();
    flanged.assert("m_rd", plain.value("m_rd"));
    assert!(flanged.value("v_rd") <= plain.value("v_rd"));
}

#[test]
fn a_principal_load_enhances_shear_in_mortar_only_up_to_that_load() {
    let mortar = beam().with("bars_in=mortar&gk=1&qk=0");
    mortar.run().assert("fv", 0.35);
    let near = mortar.with("point=0.4,15").run();
    near.assert("fv", 0.35 * 800.0 / 500.0);
    assert_close(near.utilisation("shear_mid"), (2.8 + 21.0 / 8.0) / 21.0);
    mortar.with("gk=8&point=0.4,15").run().assert("fv", 0.35);
    // The far support has the greater shear, and no principal load near it.
    assert_eq!(mortar.with("point=0.1,40&point=2.9,19").run().failures(), ["shear", "shear_mid"]);
}

#[test]
fn deflection_matches_closed_forms() {
    let (short, long) = (rigidity(900.0 * 12.0), rigidity(450.0 * 12.0));
    let unit = 5.0 * 256.0 / 384.0 * 1000.0;
    let outcome = beam().with("material=clay&sustained=50").run();
    outcome.assert("deflection", unit * (9.5 / long + 1.5 / short));
    outcome.assert("deflection_later", unit * (9.5 / long + 1.5 / short - 8.0 / short));
    beam().with("gk=0&qk=0&point=1.9,10").run().assert("deflection", 10.0 * 64.0 / 48.0 * 1000.0 / rigidity(3600.0));
    let propped = beam().with("support=continuous&span=3.8&span=3.8&as_top=600&qk=0").run();
    propped.assert("deflection", 0.005_416_122 * 8.0 * 256.0 * 1000.0 / rigidity(3600.0));
}

#[test]
fn a_tee_is_stiffer_than_its_rib_and_softer_than_its_flange() {
    let deflection = |shape: &str| beam().with(shape).run().value("deflection");
    assert!(deflection("b=600") < deflection("b=600&tf=50&b_web=300"));
    assert!(deflection("b=600&tf=50&b_web=300") < deflection("b=300"));
    assert_close(deflection("b=300&tf=50&b_web=300"), deflection("b=300"));
}

#[test]
fn calculated_deflection_may_stand_in_for_span_depth() {
    let slender = beam().with("gk=0.5&qk=0.2&span=7.8");
    assert_eq!(slender.run().verdict(), "pass");
    assert_eq!(slender.with("span=7.81").run().failures(), ["span_depth"]);
    assert_eq!(slender.with("span=7.81&stiffness=deflection").run().verdict(), "pass");
    assert_eq!(slender.with("gk=3&qk=2&stiffness=deflection").run().failures(), ["deflection", "deflection_later"]);
    assert!(slender.with("gk=5").run().says("advice", "deflection is over a limit"));
}

#[test]
fn a_narrow_beam_needs_lateral_restraint() {
    let narrow = beam().with("b=100&d=500&as=200&gk=1&qk=0&span=5.1");
    assert_eq!(narrow.run().failures(), ["restraint"]);
    assert_eq!(narrow.with("restraint=5").run().verdict(), "pass");
    assert_eq!(narrow.with("support=cantilever&span=2.1").run().failures(), ["restraint"]);
}

#[test]
fn a_deep_beam_gets_no_pass() {
    assert_eq!(beam().with("span=0.6").run().failures(), ["deep_beam"]);
    assert_eq!(beam().with("span=1.6&d=1000&h=1100&code=ec6").run().failures(), ["deep_beam"]);
    assert_eq!(beam().with("span=0.61").run().verdict(), "pass");
}

#[test]
fn bad_spans_and_loads_are_named() {
    assert!(beam().with("span=4000").run().says("errors", "wrong unit"));
    let cases = [
        ("span=3&span=4", "span"),
        ("support=continuous", "span"),
        ("span=4,5,6", "span"),
        ("point=3.9,10", "point"),
        ("point=1,10,0,2", "point"),
        ("point=1,10,0,1,9", "point"),
        ("support=continuous&span=3&span=3&point=1,10,0,3", "point"),
        ("gk=0&qk=0", "gk"),
    ];
    for (change, key) in cases {
        beam().with(change).run().assert_names(key);
    }
}

/// Spans, and a point load as distance, force and span number.
fn random_beam(random: &mut fastrand::Rng) -> (Vec<f64>, (f64, f64, usize), Link) {
    let spans: Vec<f64> = (0..random.usize(1..5)).map(|_| between(random, 1.5, 6.0)).collect();
    let support = if spans.len() > 1 { "support=continuous&as_top=500" } else { "support=simple" };
    let on = random.usize(..spans.len());
    let point = (between(random, 0.0, spans[on] - 0.01), between(random, 0.0, 60.0), on + 1);
    let others = ["code=bs5628", "code=ec6", "bars_in=mortar", "link_size=8&link_spacing=200"][random.usize(..4)];
    (spans, point, beam().with(support).with(others).with(&format!("gk={}", between(random, 0.5, 15.0))))
}

fn loaded(link: &Link, spans: &[f64], (x, force, on): (f64, f64, usize)) -> Link {
    let spans: Vec<String> = spans.iter().map(|span| format!("span={span}")).collect();
    link.with(&spans.join("&")).with(&format!("point={x},{force},0,{on}"))
}

#[test]
fn a_mirrored_beam_gives_the_same_results() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..200 {
        let (spans, (x, force, on), link) = random_beam(&mut random);
        let reversed: Vec<f64> = spans.iter().rev().copied().collect();
        let there = loaded(&link, &spans, (x, force, on)).run();
        let back = loaded(&link, &reversed, (spans[on - 1] - x, force, spans.len() + 1 - on)).run();
        for key in ["m_sag", "v_ed", "v_rd", "deflection"] {
            back.assert(key, there.value(key));
        }
        assert_eq!(there.failures(), back.failures());
    }
}

#[test]
fn more_load_never_helps_a_beam() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..200 {
        let (spans, (x, force, on), link) = random_beam(&mut random);
        let at = |scale: f64| {
            loaded(&link, &spans, (x, force * scale, on)).with(&format!("gk={}&qk={}", 4.0 * scale, 2.0 * scale)).run()
        };
        let (light, heavy) = (at(1.0), at(1.3));
        for key in ["bending", "shear_limit"] {
            assert!(heavy.utilisation(key) > light.utilisation(key));
        }
        assert!(light.verdict() == "pass" || heavy.verdict() == "fail", "{}", link.0);
    }
}

#[test]
fn more_uniform_load_never_helps_a_single_span() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..200 {
        let (spans, (x, force, _), _) = random_beam(&mut random);
        let link = loaded(
            &beam().with(["bars_in=mortar", "bars_in=concrete"][random.usize(..2)]),
            &spans[..1],
            (x.min(spans[0]), force, 1),
        );
        let shear = |qk: u32| link.with(&format!("gk=1&qk={qk}")).run().utilisation("shear");
        assert!((0..6).map(shear).is_sorted(), "{}", link.0);
    }
}

#[test]
fn two_adjacent_spans_loaded_together_are_checked_and_named() {
    let four =
        beam().with("support=continuous&span=3.8&span=3.8&span=3.8&span=3.8&gk=6&qk=12&link_size=8&link_spacing=200");
    let outcome = four.with("as_top=600").run();
    // The coefficients for four equal spans: all loaded, and the first, second and fourth.
    let (least, more) = (0.9 * 6.0, 0.5 * 6.0 + 1.6 * 12.0);
    outcome.assert("m_hog", 3.0 / 28.0 * (least + more) * 16.0);
    assert_close(
        outcome.utilisation("bending_hog") * outcome.value("m_rd_hog"),
        (3.0 / 28.0 * least + 27.0 / 224.0 * more) * 16.0,
    );
    assert!(outcome.says("checks", "(a) 1.4 dead + 1.6 imposed, both spans at support 2 loaded"));
}

#[test]
fn a_principal_load_that_is_partly_there_loses_the_enhancement() {
    let mortar = beam().with("bars_in=mortar&gk=3&qk=0&point=0.1,0,16").run();
    assert!(mortar.utilisation("shear") < 1.0);
    assert_close(mortar.utilisation("shear_part"), 1.4 * 3.0 * 2.0 / 0.3 / 21.0);
}

#[test]
fn every_beam_needs_the_least_bearing() {
    for support in ["support=simple", "support=cantilever", "support=continuous&span=3&span=3"] {
        let eurocode = beam().with("code=ec6").with(support);
        assert!(eurocode.with("bearing=80").run().failures().contains(&"seating"));
        assert!(!eurocode.with("bearing=90").run().failures().contains(&"seating"));
    }
}

#[test]
fn the_bars_of_an_over_reinforced_beam_are_anchored_for_their_own_stress() {
    let outcome =
        beam().with("support=cantilever&span=2&bearing=400&fk=3&as&bars=2&bar_size=25&bar_end=straight").run();
    assert!(outcome.says("advice", "Over-reinforced"));
    let stress = 1e6 * outcome.value("m_hog") / (outcome.value("as") * outcome.value("z"));
    let needed = (25.0 * stress * 1.5 / (4.0 * 2.5)).max(12.0 * 25.0);
    assert_close(outcome.utilisation("end_anchorage"), needed / 375.0);
}
