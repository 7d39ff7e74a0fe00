use crate::support::{Link, assert_close, between};

fn column() -> Link {
    Link::new("column", "code=bs5628&fk=11.5&fy=460&b=440&t=440&as1=628&as2=628&d1=100&d2=100&h_eff=3&n_ed=500&m_ed=40")
}

fn random_column(random: &mut fastrand::Rng) -> (Link, [f64; 4]) {
    let faces = [
        between(random, 0.0, 1500.0),
        between(random, 0.0, 1500.0),
        between(random, 50.0, 200.0),
        between(random, 50.0, 200.0),
    ];
    let link = column().with(["code=bs5628", "code=ec6", "code=ec6&units=other"][random.usize(..3)]);
    let link = link.with(&format!("as1={}&as2={}&d1={}&d2={}", faces[0], faces[1], faces[2], faces[3]));
    (link.with(&format!("n_ed={}", link.run().value("n_max") * between(random, 0.01, 0.99))), faces)
}

#[test]
fn swapping_the_faces_mirrors_the_result() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let (link, [as1, as2, d1, d2]) = random_column(&mut random);
        let moment = between(&mut random, 0.01, 90.0);
        let there = link.with(&format!("m_ed={moment}")).run();
        let back = link.with(&format!("m_ed=-{moment}&as1={as2}&as2={as1}&d1={d2}&d2={d1}")).run();
        assert_eq!(there.failures(), back.failures());
        assert_eq!(there.0["values"], back.0["values"]);
    }
}

#[test]
fn no_pass_and_no_resistance_above_the_squash_load_or_in_tension() {
    let squash = column().run().value("n_max");
    for load in [squash, 1.01 * squash, -0.05, -300.0] {
        let outcome = column().with(&format!("n_ed={load}&m_ed=0")).run();
        assert!(outcome.verdict() == "fail" && !outcome.has("m_rd"), "{load}");
    }
}

#[test]
fn unequal_steel_under_a_high_load_needs_a_moment() {
    let lopsided = column().with("member=wall&as1=3000&as2=0&n_ed=1850");
    assert_eq!(lopsided.with("m_ed=50").run().failures(), ["bending_back"]);
    assert_eq!(lopsided.with("m_ed=130").run().verdict(), "pass");
    assert_eq!(lopsided.with("m_ed=0").run().verdict(), "fail");
    // So near its squash load, a column cannot take the least eccentricity about its other axis.
    assert_eq!(lopsided.with("m_ed=130&member=column").run().failures(), ["biaxial"]);
}

#[test]
fn both_sides_of_each_slenderness_limit() {
    let light = column().with("n_ed=100&m_ed=25");
    light.with("h_eff=5.28").run().assert("m_add", 0.0);
    light.with("h_eff=5.29").run().assert("m_add", 100.0 * 5.29 * 5.29 / 880.0);
    assert_eq!(light.with("h_eff=11.88").run().verdict(), "pass");
    assert_eq!(light.with("h_eff=11.89").run().failures(), ["slenderness", "slenderness_y"]);
    assert_eq!(light.with("h_eff&height=3.96&restraint=none").run().verdict(), "pass");
    assert_eq!(light.with("h_eff&height=3.97&restraint=none").run().failures(), ["slenderness", "slenderness_y"]);
    assert!(light.with("b=215&h_eff=5.9").run().failures().contains(&"slenderness_y"));
}

#[test]
fn effective_height_and_thickness_follow_the_construction() {
    let wall = column().with("h_eff&height=4&restraint=enhanced&t=215");
    wall.with("member=wall").run().assert("slenderness", 3000.0 / 215.0);
    wall.with("member=cavity&other_leaf=140").run().assert("slenderness", 3000.0 / (355.0 * 2.0 / 3.0));
    wall.with("member=grouted&t=355&cavity=150").run().assert("slenderness", 3000.0 / 305.0);
    wall.run().assert("slenderness", 4000.0 / 215.0);
}

#[test]
fn the_design_formulae_match_their_closed_forms() {
    // With dc = t/2 both layers are at their full stress.
    let near = 0.83 * 400.0 * 628.0;
    let load = (5.0 * 440.0 * 220.0 + near - 400.0 * 628.0) / 1e3;
    let moment = (0.5 * 5.0 * 440.0 * 220.0 * 220.0 + (near + 400.0 * 628.0) * 120.0) / 1e6;
    column().with(&format!("n_ed={load}")).run().assert("m_rd_formulae", moment);
    let z = 340.0 - 628.0 * 400.0 / (2.0 * 440.0 * 5.0);
    column().with("n_ed=0").run().assert("m_rd_formulae", 628.0 * 400.0 * z / 1e6);
}

#[test]
fn a_near_axial_load_is_also_given_as_plain_masonry() {
    for (slenderness, beta) in [(8.0, 1.0), (14.0, 0.89), (20.0, 0.70), (27.0, 0.40)] {
        let found = column().with(&format!("b=500&m_ed=0&h_eff={}", 0.44 * slenderness)).run().value("n_plain")
            / (0.44 * 500.0 * 11.5 / 3.5);
        assert!((found - beta).abs() <= 0.0101, "{found} at {slenderness}");
    }
    assert!(!column().run().has("n_plain"));
}

#[test]
fn biaxial_bending_raises_the_greater_moment() {
    let both = column().with(&format!("n_ed={}&m_ed_y=20", 0.2 * 11.5 * 193.6));
    both.run().assert("m_biaxial", 40.0 + 0.77 * 20.0);
    assert_close(both.with("m_ed=20&m_ed_y=40").run().utilisation("biaxial"), both.run().utilisation("biaxial"));
    assert_eq!(both.with("as1=700").run().verdict(), "pass");
}

#[test]
fn links_are_checked_when_they_are_needed() {
    let bars = column().with("as1&as2&bars1=2&bar_size1=16&bars2=2&bar_size2=16");
    assert!(bars.run().says("not_checked", "column needs them"));
    assert_eq!(bars.with("link_size=8&link_spacing=321").run().failures(), ["link_spacing"]);
    assert_eq!(bars.with("link_size=5&link_spacing=200").run().failures(), ["link_size"]);
    assert!(bars.with("member=wall").run().says("not_checked", "Ties through the wall"));
    assert!(bars.with("n_ed=200").run().says("advice", "not needed"));
    assert!(bars.with("m_ed_y=10&d_side=20").run().failures().contains(&"cover"));
    assert!(bars.with("member=grouted&cavity=100&d2=90").run().failures().contains(&"cover"));
    assert!(bars.with("member=wall&b=1100&m_ed=100").run().failures().contains(&"bar_spacing"));
    column().with("d1=230").run().assert_names("d1");
}

#[test]
fn the_design_formulae_never_stray_far_above_strain_compatibility() {
    let wall = column().with("member=wall&b=1000&t=215&as1=0&as2=400&d1=107&d2=107&fk=8&h_eff=2&m_ed=1");
    for load in (0..720).step_by(20) {
        let outcome = wall.with(&format!("n_ed={load}")).run();
        assert!(outcome.value("m_rd_formulae") < 1.1 * outcome.value("m_rd"), "{load}");
    }
    // The block is deeper than the bars, so they carry nothing.
    let block = 640.0 / (8.0 / 2.3);
    wall.with("n_ed=640").run().assert("m_rd_formulae", 0.64 * (215.0 - block) / 2.0);
}

#[test]
fn with_no_steel_or_a_token_of_it_a_wall_is_plain_masonry() {
    let wall = column().with("member=wall&b=1000&t=215&as1=0&as2=0&d1=107&d2=107&h_eff=2.15&m_ed=0&fk=10.5");
    assert!((wall.run().value("n_plain") / (0.97 * 215.0 * 3.0) - 1.0).abs() < 0.01);
    assert_eq!(wall.with("as2=20").run().0["values"], wall.run().0["values"]);
    // The table's 0.66, at an eccentricity of 0.2 t.
    wall.with("m_ed=21.5").run().assert("n_plain", 0.66 * 215.0 * 3.0);
    // A published sheet has 0.605 for this wall.
    let eurocode = wall.with("code=ec6&t=120&d1=60&d2=60&h_eff=2.1&fk=5.938&e_short=700").run();
    assert!((eurocode.value("n_plain") / (120.0 * 5.938 / 3.0) - 0.605).abs() < 0.006);
}

#[test]
fn a_brick_column_s_bars_must_lie_in_its_core() {
    let pier = column()
        .with("fk&unit_type=brick&unit_strength=50&mortar=M12&as1&as2&bars1=2&bar_size1=20&bars2=2&bar_size2=20");
    assert_eq!(pier.run().failures(), ["cover"]);
    assert_eq!(pier.with("d1=135&d2=135").run().verdict(), "pass");
}
