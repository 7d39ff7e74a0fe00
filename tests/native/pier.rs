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
    assert_eq!(with_wall().with("as1=0&as2=0").run().failures(), ["axial"]);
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
