use crate::support::{Link, assert_close};

/// Its own weight is 7.744 kN.
fn alone() -> Link {
    Link::new(
        "column",
        "code=ec6&fk=8&fy=500&b=440&t=440&height=2&restraint=none&as1=226&as2=226&d1=140&d2=140&density=20&wk=1",
    )
}

fn with_wall() -> Link {
    alone().with("spacing=3000&wall_t=215&fkx_perpendicular=1.1")
}

#[test]
fn a_pier_takes_the_wind_on_its_whole_bay() {
    let outcome = with_wall().run();
    outcome.assert("n_ed", 0.9 * 7.744);
    outcome.assert("m_ed", 1.5 * 3.0 * 2.0);
    outcome.assert("v_ed", 1.5 * 3.0 * 2.0);
    with_wall().with("code=bs5628").run().assert("m_ed", 1.4 * 6.0);
    with_wall().with("code=bs5628&free_standing=yes").run().assert("m_ed", 1.2 * 6.0);
    let held = with_wall().with("restraint=simple").run();
    held.assert("m_ed", 4.5 * 4.0 / 8.0);
    held.assert("n_ed", 0.9 * 7.744 / 2.0);
    assert!(outcome.says("not_checked", "foundation"));
}

#[test]
fn its_shear_is_a_section_s() {
    let section = Link::new("section", "code=ec6&fk=8&fy=500&b=440&d=300&as=226&bars_in=concrete&m_ed=9&v_ed=9").run();
    assert_close(with_wall().run().utilisation("shear"), section.utilisation("shear"));
    let typed = alone().with("density&wk&n_ed=7&m_ed=9");
    assert!(typed.run().says("not_checked", "Shear"));
    assert_eq!(typed.with("v_ed=40").run().failures(), ["shear"]);
}

#[test]
fn a_plain_pier_slides_on_what_is_left_of_its_joint() {
    let plain = alone().with("density&wk&as1=0&as2=0&mortar=M6&material=clay&n_ed=50&m_ed=6&v_ed=10").run();
    let closed = 3.0 * (220.0 - 120.0) * 440.0;
    assert_close(plain.utilisation("shear"), 10_000.0 * 2.5 / (0.2 * closed + 0.4 * 50_000.0));
    assert_eq!(with_wall().with("as1=0&as2=0").run().failures(), ["wind", "shear"]);
}

#[test]
fn the_wall_spans_between_the_piers() {
    let moment = 1.5 * 2.775 * 2.775 / 8.0;
    assert_close(with_wall().run().utilisation("wall_bending"), moment / (1.1 * 0.215 * 215.0 / 6.0 / 2.7));
    assert_eq!(with_wall().with("wall_t=102.5").run().failures(), ["wall_bending"]);
    assert_eq!(with_wall().with("wall_t=100&spacing=4400&wk=0.1").run().failures(), ["wall_span"]);
}

#[test]
fn wind_from_behind_and_from_the_side_are_tried() {
    assert_eq!(with_wall().with("as1=0&d2=80").run().verdict(), "fail");
    assert!(with_wall().with("as1=60").run().says("checks", "from behind"));
    assert!(alone().with("b=328&t=665").run().says("checks", "on the side"));
}

#[test]
fn every_further_case_must_pass() {
    let typed = alone().with("density&wk&n_ed=200&m_ed=40");
    assert_eq!(typed.with("case=250,40").run().verdict(), "pass");
    let outcome = typed.with("case=250,40&case=5,-40").run();
    assert!(outcome.verdict() == "fail" && outcome.says("checks", "case 3"));
}

#[test]
fn bad_input_is_named() {
    for (change, key) in [("spacing=400", "spacing"), ("wall_t", "wall_t"), ("density", "density"), ("n_ed=5", "wk")] {
        with_wall().with(change).run().assert_names(key);
    }
}

#[test]
fn each_check_shows_its_own_worst_case() {
    let typed = alone().with("density&wk&n_ed=5&m_ed=25");
    let both = typed.with("case=300,1").run();
    assert_close(both.utilisation("bending"), typed.run().utilisation("bending"));
    assert_close(both.utilisation("axial"), typed.with("n_ed=300&m_ed=1").run().utilisation("axial"));
}

#[test]
fn each_axis_sways_or_is_held_by_its_own_effective_height() {
    let side_wind = |change: &str| {
        let outcome = alone().with("as1&as2&d1&d2&fy&b=328&t=665&fkx_parallel=0.2&wk=9").with(change).run();
        assert!(outcome.says("checks", "on the side"));
        outcome.utilisation("wind")
    };
    assert_close(side_wind("restraint=simple&h_eff_y=4"), side_wind("restraint=none"));
    assert!(side_wind("restraint=simple") < 0.3 * side_wind("restraint=none"));
}

#[test]
fn an_unreinforced_pier_needs_no_bar_depths_and_no_yield_strength() {
    let bare = alone().with("as1&as2&d1&d2&fy&wk=0.5");
    assert_eq!(bare.run().0["checks"], alone().with("as1=0&as2=0&wk=0.5").run().0["checks"]);
    assert_eq!(bare.run().verdict(), "pass");
    bare.with("as2=226&fy=500").run().assert_names("d2");
    bare.with("as2=226&d2=140").run().assert_names("fy");
    let wall = Link::new("shear-wall", "code=ec6&length=4&height=2.6&t=215&fk=6&v_ed=50&n_ed=300");
    assert_eq!(wall.run().verdict(), "pass");
    wall.with("as=113&spacing=450").run().assert_names("fy");
}
