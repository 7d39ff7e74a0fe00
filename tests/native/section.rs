use crate::support::{Link, assert_close, between};
use std::f64::consts::PI;

const FYD: f64 = 500.0 / 1.15;

fn section() -> Link {
    Link::new("section", "code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60&v_ed=20")
}

#[test]
fn the_steel_needed_just_resists_the_moment_and_more_steel_never_hurts() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut solved = 0;
    for _ in 0..300 {
        let (b, d, fk) =
            (between(&mut random, 300.0, 900.0), between(&mut random, 150.0, 700.0), between(&mut random, 3.0, 20.0));
        let mut link = section().with(&format!("b={b}&d={d}&fk={fk}&m_ed={}", between(&mut random, 5.0, 150.0)));
        link = link.with(["code=bs5628", "code=ec6", "code=ec6&units=other"][random.usize(..3)]);
        if random.bool() {
            link = link.with(&format!("b_web=200&tf={}", between(&mut random, 25.0, 300.0)));
        }
        let resistances: Vec<f64> =
            (1..20).map(|step| link.with(&format!("as={}", 30 * step * step)).run().value("m_rd")).collect();
        assert!(resistances.is_sorted(), "{}", link.0);
        if link.run().has("as_req") {
            let m_ed = link.0.split("m_ed=").nth(1).unwrap().split('&').next().unwrap().parse().unwrap();
            link.with(&format!("as={}", link.run().value("as_req"))).run().assert("m_rd", m_ed);
            solved += 1;
        } else {
            let heavy = link.with("as=10000").run();
            assert!(heavy.failures().contains(&"bending") || heavy.says("checks", "rib alone"));
        }
    }
    assert!(solved > 100);
}

#[test]
fn an_over_reinforced_section_says_so_and_stops_at_the_cap() {
    let outcome = section().with("as=4000&code=ec6&units=other").run();
    outcome.assert("m_rd", 0.3 * 10.0 / 2.3 * 328.0 * 160_000.0 / 1e6);
    assert!(outcome.says("advice", "Over-reinforced"));
    assert!(!section().run().says("advice", "Over-reinforced"));
}

#[test]
fn a_flange_caps_the_moment_and_has_a_greatest_width() {
    let flanged = section().with("b=900&tf=60&b_web=215&as=4000&v_ed");
    flanged.run().assert("m_rd", 10.0 / 2.3 * 900.0 * 60.0 * 370.0 / 1e6);
    assert!(flanged.run().failures().is_empty());
    flanged.with("b=2000").run().assert("m_rd", 10.0 / 2.3 * 935.0 * 60.0 * 370.0 / 1e6);
}

#[test]
fn flanged_shear_acts_on_the_flange_under_bs5628_and_on_the_rib_under_ec6() {
    let flanged = section().with("b=900&tf=100&b_web=215&v_ed=15");
    flanged.run().assert("v_rd", (0.35 + 17.5 * 628.0 / 360_000.0) * 900.0 * 100.0 / 2000.0);
    flanged.with("code=ec6").run().assert("v_rd", (0.35 + 17.5 * 628.0 / 86_000.0) * 86.0 / 2.0);
}

#[test]
fn a_section_that_passes_by_its_rib_alone_has_the_results_of_that_rib() {
    let rib = section().with("m_ed=50&b=215").run();
    let flanged = section().with("m_ed=50&b=900&tf=30&b_web=215").run();
    assert!(flanged.verdict() == "pass" && flanged.says("checks", "Bending, rib alone"));
    for key in ["z", "m_rd", "as_req", "fv", "v_rd"] {
        flanged.assert(key, rib.value(key));
    }
    assert_close(flanged.utilisation("bending"), 50.0 / flanged.value("m_rd"));
}

#[test]
fn the_lesser_resistance_that_is_checked_is_a_result() {
    let outcome = section().with("code=ec6&units=group1&as=750").run();
    assert_close(outcome.utilisation("bending"), 60.0 / outcome.value("m_rd_strain"));
    assert!(outcome.value("m_rd_strain") < outcome.value("m_rd"));
}

#[test]
fn links_add_their_force_and_must_be_close_and_heavy_enough() {
    let linked = section().with("v_ed=80&link_size=8&link_spacing=200");
    let area = 2.0 * PI * 16.0 / 200.0;
    linked.run().assert("v_rd_total", 28.455 + area * 400.0 * FYD / 1000.0);
    linked.with("code=ec6").run().assert("v_rd_total", 28.455 + area * 360.0 * FYD / 1000.0);
    linked.with("fyv=250").run().assert("v_rd_total", 28.455 + area * 400.0 * FYD / 2000.0);
    assert_eq!(linked.run().verdict(), "pass");
    assert!(linked.with("link_size=10&link_spacing=300").run().failures().is_empty());
    assert_eq!(linked.with("link_size=10&link_spacing=301").run().failures(), ["link_spacing"]);
    assert_eq!(linked.with("v_ed=40&link_size=6").run().failures(), ["nominal_links"]);
    assert_eq!(linked.with("v_ed=132&link_size=12&link_spacing=100").run().failures(), ["shear_limit"]);
}

#[test]
fn links_that_are_not_needed_cannot_fail_a_design() {
    let outcome = section().with("link_size=6&link_spacing=600").run();
    assert_eq!(outcome.verdict(), "pass");
    assert!(outcome.says("advice", "not counted") && !outcome.has("v_rd_total"));
}

#[test]
fn says_when_links_may_be_left_out() {
    assert!(section().with("v_ed=14").run().says("advice", "under half"));
    assert!(section().with("v_ed=15").run().says("advice", "Consider nominal links"));
    assert!(section().with("v_ed=15&d=170&h=215").run().says("advice", "under 225 mm"));
}

#[test]
fn ec6_shear_in_mortar_starts_from_fvk0() {
    let mortar = section().with("code=ec6&bars_in=mortar");
    mortar.run().assert("fv", 0.1);
    mortar.with("material=clay&mortar=M12").run().assert("fv", 0.3);
    mortar.with("material=concrete&mortar=M6&av=400").run().assert("fv", 0.3);
    mortar.with("fvk0=0.2&av=100").run().assert("fv", 0.6);
    mortar.with("fvk0=0.2&av=5000").run().assert("fv", 0.2);
}

#[test]
fn only_a_small_axial_stress_is_ignored() {
    assert!(section().with("h=500&n_ed=164").run().failures().is_empty());
    assert_eq!(section().with("h=500&n_ed=165").run().failures(), ["axial"]);
    assert_eq!(section().with("h=500&n_ed=214&code=ec6").run().failures(), ["axial"]);
}

#[test]
fn anchorage_and_laps_follow_the_bond_strength() {
    let bars = section().with("as&bars=2&bar_size=20");
    bars.run().assert("as", 200.0 * PI);
    bars.run().assert("l_anchorage", 20.0 * FYD / (4.0 * 2.5 / 1.5));
    bars.with("fy=250&bars_in=mortar").run().assert("l_anchorage", 20.0 * FYD / 2.0 / (4.0 * 1.5 / 1.5));
    bars.with("fy=250&surface=deformed&bar_size=10").run().assert("l_lap", 400.0);
    bars.with("code=ec6&infill=30&confined=yes").run().assert("l_lap", 2.0 * 20.0 * FYD * 1.5 / (4.0 * 4.1));
    bars.with("code=ec6").run().assert("l_anchorage", 20.0 * FYD * 1.5 / 4.0);
    assert_eq!(bars.with("anchorage=1300&lap=1310").run().failures(), ["anchorage"]);
    assert!(bars.run().says("not_checked", "Anchorage"));
}

#[test]
fn an_absent_shear_is_listed_as_not_checked() {
    assert!(section().with("v_ed").run().says("not_checked", "Shear"));
}

#[test]
fn impossible_geometry_names_its_field() {
    let cases = [
        ("h=390", "d"),
        ("as&bars=2&bar_size=20&h=405", "d"),
        ("tf=100&b_web=400", "b_web"),
        ("tf=100", "b_web"),
        ("tf=600&b_web=200&h=500", "tf"),
        ("as&bars=20&bar_size=20", "bars"),
        ("as&bars=2.5&bar_size=20", "bars"),
        ("as=90000", "as"),
        ("gamma_m=0.23", "gamma_m"),
        ("m_ed=-60", "m_ed"),
    ];
    for (change, key) in cases {
        section().with(change).run().assert_names(key);
    }
}

#[test]
fn detailing_limits_bar_size_cover_and_crowding() {
    let bars = section().with("as&bars=2&bar_size=25&m_ed=10&v_ed");
    assert!(bars.run().says("not_checked", "Cover") && bars.run().failures().is_empty());
    let cases = [
        ("bar_size=32", vec!["bar_size", "gap"]),
        ("bar_size=32&bar_place=pocket", vec![]),
        ("bar_size=8&bars_in=mortar", vec!["bar_size"]),
        ("cover=19", vec!["cover"]),
        ("cover=22&code=ec6&b=440", vec!["cover"]),
        ("cover=40&h=430", vec!["cover"]),
        ("core=114", vec!["gap"]),
        ("core=115", vec![]),
        ("core=124&d=120&bar_size=12&m_ed=2", vec!["core"]),
        ("bars=6&bar_size=8", vec!["gap"]),
        ("core=125&bars=3", vec!["gap"]),
    ];
    for (change, failures) in cases {
        assert_eq!(bars.with(change).run().failures(), failures, "{change}");
    }
}

#[test]
fn steel_that_cannot_yield_is_taken_at_the_stress_that_it_reaches() {
    let balanced = section().with("code=ec6&v_ed").run().value("as_bal");
    let outcome = section().with(&format!("code=ec6&v_ed&as={balanced}")).run();
    // 0.8 x b fd = As Es 0.0035 (d − x)/x.
    let (masonry, steel) = (0.8 * 328.0 * 10.0 / 2.3, 700.0 * balanced);
    let x = ((steel * steel + 4.0 * masonry * steel * 400.0).sqrt() - steel) / (2.0 * masonry);
    assert_close(outcome.utilisation("bending"), 60e6 / (masonry * x * (400.0 - 0.4 * x)));
    assert!(outcome.utilisation("bending") > 1.03 * 60.0 / outcome.value("m_rd"));
}

#[test]
fn a_thrust_that_may_be_ignored_still_needs_masonry_to_carry_it() {
    let slab = section().with("code=ec6&m_ed=55&n_ed=275&b=1000&h=215&d=180&as=1800&v_ed").run();
    let wall = "code=ec6&m_ed=55&n_ed=275&member=wall&b=1000&t=215&h_eff=2&as1=0&d1=35&d2=35&as2=1800&fy=500&fk=10";
    assert_eq!(slab.failures(), ["bending_thrust"]);
    assert_close(slab.utilisation("bending_thrust"), Link::new("column", wall).run().utilisation("bending"));
}

#[test]
fn no_links_take_shear_past_half_the_masonry_s_strength() {
    let weak = section().with("fk=2.3&m_ed=5&v_ed=70&link_size=10&link_spacing=150").run();
    assert_close(weak.utilisation("shear_limit"), 70.0 / (0.5 * 328.0 * 0.4));
}
