use crate::support::{Link, assert_close};

fn wall() -> Link {
    Link::new("shear-wall", "code=bs5628&fk=9.2&fy=460&t=200&length=4&height=3&n_ed=400&v_ed=60")
}

#[test]
fn a_plain_wall_resists_overturning_by_its_load_alone() {
    wall().run().assert("m_rd", 400.0 * (4.0 - 400.0 / (200.0 * 9.2 / 3.5)) / 2.0);
    assert_eq!(wall().with("n_ed=0").run().failures(), ["bending"]);
    assert!(!wall().with("n_ed=-10&as=200&spacing=400").run().has("m_rd"));
}

#[test]
fn end_bars_add_their_couple() {
    let outcome = wall().with("v_ed=250&as=500&spacing=4000&edge=100").run();
    let block = (400.0 + 200.0 - 166.0) / 800.0;
    outcome.assert("m_rd", 434.0 * (4.0 - block) / 2.0 + 366.0 * 1.9);
}

#[test]
fn eurocode_shear_acts_on_the_compressed_length() {
    let eurocode = wall().with("code=ec6&fvk0=0.2&fb=20");
    eurocode.run().assert("v_rd", (0.2 + 0.4 * 0.5) * 400.0);
    eurocode.with("v_ed=200").run().assert("compressed_length", 1.5);
    eurocode.with("v_ed=200").run().assert("v_rd", (0.2 * 300.0 + 160.0) / 2.0);
    eurocode.with("fb=5").run().assert("fv", 0.325);
    assert!(eurocode.with("v_ed=300").run().failures().contains(&"shear"));
    assert!(eurocode.with("fvk0_source=tests").run().says("advice", "from tests"));
}

#[test]
fn the_shear_steel_needed_just_carries_the_shear() {
    for code in ["code=bs5628", "code=ec6"] {
        let loaded = wall().with(code).with("v_ed=350&as=200&spacing=400");
        loaded.with(&format!("asv={}", 1000.0 * loaded.run().value("asv_req"))).run().assert("v_rd_total", 350.0);
    }
    let plain = wall().with("v_ed=230&height=1&asv=500").run();
    assert!(plain.value("v_rd") > 230.0 && plain.failures() == ["shear"]);
    wall().with("height=1&asv=500&as=100&spacing=400").run().assert("v_rd_total", 260.0 + 400.0);
    // Only the vertical bars cross a bed joint, however tall the wall.
    wall().with("height=3&asv=500&as=100&spacing=400").run().assert("v_rd_total", 260.0 + 400.0);
    assert!(wall().with("v_ed=801&asv=2000&as=900&spacing=200").run().failures().contains(&"shear_limit"));
}

#[test]
fn statics_bounds_the_codes_shortcuts() {
    assert_close(
        wall().with("m_ed=30").run().utilisation("bending"),
        wall().with("m_ed=150").run().utilisation("bending"),
    );
    let weak = wall().with("code=ec6&fk=2.3&n_ed=100&v_ed=300&asv=900&as=400&spacing=400").run();
    assert_close(weak.utilisation("shear_limit"), 300.0 / (0.5 * 200.0 * 4.0));
    // The thrust is 1.8 m off centre, which leaves 0.6 m of joint.
    let open = wall().with("n_ed=100&v_ed=120&height=1.5").run();
    assert_close(open.utilisation("shear_open"), 120.0 / (0.35 * 200.0 * 0.6 + 60.0));
    assert!(open.utilisation("shear") < 1.0 && open.says("advice", "joint opens"));
}

#[test]
fn bars_do_not_raise_the_bond_of_a_weak_mortar() {
    for infill in ["bars_in=mortar", "bars_in=concrete"] {
        let wall = wall().with("as=100&spacing=400&mortar=M4").with(infill);
        wall.run().assert("fv", 0.15 + 0.6 * 0.5);
    }
    wall().with("as=100&spacing=400&mortar=M6&bars_in=concrete").run().assert("fv", 0.7);
    assert!(wall().with("as=100&spacing=400").run().says("assumptions", "taken as M6 or stronger"));
}

#[test]
fn only_the_vertical_bars_that_exist_count() {
    let bunched = wall().with("v_ed=300&asv=900&as=200&spacing=200&edge=1900");
    bunched.run().assert("v_rd_total", 260.0 + 2.0 * 200.0 * 0.4);
    bunched.with("code=ec6").run().assert("compressed_length", 4.0 - 1.9);
    assert!(bunched.with("as=40").run().says("advice", "under 0.05%"));
}

#[test]
fn a_wall_that_passes_only_without_its_steel_has_the_results_of_one_with_none() {
    let unreinforced = wall().run();
    assert_close(unreinforced.utilisation("shear"), 60.0 / unreinforced.value("v_rd_plain"));
    let sparse = wall().with("as=500&spacing=4000&asv=200").run();
    assert_eq!(sparse.verdict(), "pass");
    assert_eq!(sparse.0["values"], unreinforced.0["values"]);
}
