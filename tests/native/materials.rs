use crate::support::Link;

fn brickwork() -> Link {
    let member = "code=bs5628&fy=500&b=328&d=400&as=400&bars_in=concrete&m_ed=10";
    Link::new("section", member).with("unit_type=brick&material=clay&unit_strength=50&mortar=M12")
}

fn blockwork() -> Link {
    brickwork().with("unit_type=solid-block&material=concrete&unit_strength=10.4&unit_height=215&unit_width=100")
}

#[test]
fn the_two_editions_are_kept_apart() {
    brickwork().run().assert("fk", 11.6);
    brickwork().with("fk_tables=2000").run().assert("fk", 15.0);
    brickwork().with("fk_tables=2000&mortar=M4").run().assert_names("mortar");
}

#[test]
fn tables_are_interpolated_but_never_extended() {
    brickwork().with("unit_strength=35&mortar=M6").run().assert("fk", 7.75);
    brickwork().with("unit_strength=200").run().assert("fk", 23.9);
    brickwork().with("unit_strength=4").run().assert_names("unit_strength");
    blockwork().run().assert("fk", 8.8);
    blockwork().with("unit_height=130").run().assert("fk", 6.6);
    blockwork().with("fk_tables=2000&unit_strength=10&unit_height=150").run().assert("fk", 7.25);
    blockwork().with("unit_height=500").run().assert_names("unit_height");
    blockwork().with("unit_width").run().assert_names("unit_width");
}

#[test]
fn a_filled_block_takes_its_net_strength_or_the_infill_s() {
    let hollow = blockwork().with("unit_type=hollow-block&unit_strength=10.5&voids=40&infill=35");
    hollow.run().assert("fk", 12.5);
    hollow.with("unit_strength=24&infill=30").run().assert("fk", 18.7);
    assert_eq!(hollow.with("infill=25").run().failures(), ["infill"]);
    hollow.with("infill").run().assert_names("infill");
    assert!(!hollow.with("unit_strength=4.3").run().says("advice", "7 N/mm²"));
    assert!(hollow.with("unit_strength=4.1").run().says("advice", "7 N/mm²"));
}

#[test]
fn perforated_bricks_lose_strength_along_the_courses() {
    let perforated = brickwork().with("unit_type=perforated-brick");
    perforated.run().assert("fk", 11.6 / 3.0);
    perforated.with("compression=across").run().assert("fk", 11.6);
}

#[test]
fn the_eurocode_formula_uses_the_shape_factor() {
    let formula = |k: f64, fb: f64, fm: f64| k * fb.powf(0.7) * fm.powf(0.3);
    let wall = "code=ec6&compression=across&bond_thickness=single";
    brickwork().with(wall).run().assert("fk", formula(0.5, 0.845 * 50.0, 12.0));
    brickwork().with("code=ec6").run().assert("fk", formula(0.8 * 0.5, 0.845 * 50.0, 12.0));
    blockwork().with(wall).run().assert("fk", formula(0.55, 1.38 * 10.4, 12.0));
    blockwork()
        .with(wall)
        .with("unit_strength=3.6&k=0.75")
        .run()
        .assert("fk", formula(0.75, 1.38 * 3.6, 2.0 * 1.38 * 3.6));
    blockwork().with(wall).with("compression=along&units=other").run().assert("fk", formula(0.26, 10.4, 12.0));
    brickwork().with(wall).with("unit_type=perforated-brick").run().assert("fk", formula(0.4, 0.845 * 50.0, 12.0));
    blockwork().with(wall).with("material=lightweight").run().assert("fk", formula(0.55, 1.38 * 10.4, 12.0));
    brickwork().with("code=ec6&material").run().assert_names("material");
}

#[test]
fn lightweight_units_take_the_lower_moment_cap() {
    let outcome = blockwork().with("code=ec6&material=lightweight&as=5000").run();
    outcome.assert("m_rd", 0.3 * outcome.value("fk") / 2.3 * 328.0 * 160_000.0 / 1e6);
}

#[test]
fn the_annex_sets_k_and_filled_concrete_blocks_are_in_group_1() {
    let blocks = "unit_type=solid-block&material=concrete&unit_strength=20&unit_height=200&unit_width=200&mortar=M4";
    let pier = Link::new("column", &format!("code=ec6&n_ed=10&m_ed=0&b=400&t=200&h_eff=2&{blocks}"));
    let fk = |k: f64, fb: f64| k * fb.powf(0.7) * 4_f64.powf(0.3);
    pier.run().assert("fk", fk(0.55, 23.0));
    assert!(pier.run().says("advice", "2013") && !pier.with("annex=2013").run().says("advice", "2013"));
    pier.with("annex=2013").run().assert("fk", fk(0.75, 23.0));
    pier.with("annex=2013&unit_height=100").run().assert("fk", fk(0.5, 16.0));
    let filled = pier.with("unit_type=hollow-block&voids=40");
    filled.with("infill=35").run().assert("fk", fk(0.55, 23.0));
    filled.with("infill=20").run().assert("fk", fk(0.55, 20.0));
    filled.with("infill=35&material=clay").run().assert("fk", fk(0.4, 23.0));
}
