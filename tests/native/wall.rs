mod base;
mod basement;
mod buildable;
mod loads;
mod wedges;

use crate::support::{Link, assert_close, between};

fn wall() -> Link {
    Link::new("wall", "code=bs5628&fk=10&fy=500&form=quetta&height=2&bars_in=concrete&t=328&d=164&spacing=169&as=113")
}

fn retaining() -> Link {
    wall().with("soil_weight=18&ka=0.3")
}

#[test]
fn each_support_matches_its_closed_form() {
    let (w, p) = (1.4, 1.4 * 10.8);
    for (support, wind, soil) in [
        ("cantilever", w * 2.0, p * 4.0 / 6.0),
        ("simple", w / 2.0, p * 4.0 / (9.0 * 3f64.sqrt())),
        ("propped", w / 2.0, p * 4.0 / 15.0),
    ] {
        wall().with(&format!("wk=1&support={support}")).run().assert("m_ed", wind);
        retaining().with(&format!("support={support}")).run().assert("m_ed", soil);
    }
    let propped = wall().with("wk=1&support=propped").run();
    propped.assert("v_ed", 5.0 * w * 2.0 / 8.0);
    // Wind from behind gives the foot's moment the other way, which is more than the span's.
    assert_close(propped.utilisation("bending_rev"), propped.utilisation("bending"));
    let in_soil = retaining().with("support=propped").run();
    assert_close(in_soil.utilisation("bending_rev") / in_soil.utilisation("bending"), 1.0 / 5f64.sqrt());
}

#[test]
fn soil_water_and_surcharge_add_up() {
    wall().with("soil_weight=18&phi=30").run().assert("m_ed", 1.4 * 12.0 * 4.0 / 6.0);
    wall().with("water=1.5&wk=0").run().assert("m_ed", 1.4 * 9.81 * 1.5f64.powi(3) / 6.0);
    retaining().with("water=2").run().assert("m_ed", 1.4 * (0.3 * (18.0 - 9.81) + 9.81) * 8.0 / 6.0);
    retaining().with("retained=1&surcharge=10&wk=0").run().assert("v_ed", 1.4 * 2.7 + 1.6 * 3.0);
}

#[test]
fn the_governing_case_is_named() {
    let cases = [
        ("surcharge=10&wk=0.1", "(a)", 1.4 * 7.2 + 1.6 * 6.0),
        ("surcharge=1&wk=3", "(b)", 1.4 * 13.2),
        ("surcharge=10&wk=3", "(c)", 1.2 * 19.2),
    ];
    for (loads, case, moment) in cases {
        retaining().with(loads).run().assert("m_ed", moment);
        assert!(
            quetta::run(&retaining().with(loads).0).to_string().contains(&format!("governing load case is {case}"))
        );
    }
    assert_eq!(retaining().with("accidental=34").run().failures(), ["bending_acc", "shear_acc"]);
}

#[test]
fn a_free_standing_wall_gets_its_allowances() {
    let tall = wall().with("wk=0.5&height=3.5");
    assert_eq!(tall.run().failures(), ["span_depth"]);
    let free = tall.with("free_standing=yes").run();
    assert_close(free.utilisation("span_depth"), 3500.0 / 164.0 / (1.3 * 18.0));
    free.assert("m_ed", 1.2 * 0.5 * 3.5 * 3.5 / 2.0);
}

#[test]
fn wind_from_behind_is_checked_at_the_depth_that_is_left() {
    assert!(wall().with("wk=2&d=280").run().failures().contains(&"bending_rev"));
    assert!(wall().with("wk=0.2&d=230").run().failures().contains(&"span_depth_rev"));
    assert_eq!(wall().with("wk=2").run().verdict(), "pass");
    assert_eq!(retaining().with("form=pocket&pocket_width=130&wk=0.5&d=280").run().verdict(), "pass");
}

#[test]
fn a_step_is_checked_as_a_wall_of_its_own_height() {
    let stepped = retaining().with("height=2.8&surcharge=5&step=1.2,215,107").run();
    let upper = retaining().with("height=1.6&surcharge=5&t=215&d=107").run();
    assert_close(stepped.utilisation("bending_1"), upper.utilisation("bending"));
    assert_close(stepped.utilisation("shear_1"), upper.utilisation("shear"));
}

#[test]
fn masonry_between_pockets_arches_or_spans() {
    let pockets = retaining().with("form=pocket&pocket_width=235&spacing=1235&as=628&d=270");
    let moment = 1.4 * 10.8 / 8.0;
    pockets.run().assert("arch_thrust", moment / (0.9 * 0.328));
    assert!(pockets.run().says("not_checked", "arch thrust"));
    assert_close(
        pockets.with("between=flexure&fkx=1.5").run().utilisation("between"),
        moment / (0.5 * 328.0 * 328.0 / 6000.0),
    );
    assert!(!pockets.with("spacing=600").run().has("arch_thrust"));
}

#[test]
fn half_the_steel_is_enough_where_it_may_stop() {
    let bars = retaining().with("as&bars=1&bar_size=8&height=2.6");
    let theoretical = bars.run().value("stop_height") - bars.run().value("l_anchorage") / 1000.0;
    let above = bars.with(&format!("bars&bar_size&as={}&height={}", 8.0 * std::f64::consts::PI, 2.6 - theoretical));
    assert_close(above.run().utilisation("bending"), 1.0);
}

#[test]
fn detailing_is_checked() {
    let cavity = retaining().with("form=grouted-cavity&as=201");
    assert_eq!(cavity.with("cavity=45").run().failures(), ["cavity"]);
    assert_eq!(cavity.with("cavity=100&d=290").run().failures(), ["cover"]);
    assert!(cavity.with("step=1,170,160").run().failures().contains(&"cover"));
    assert_eq!(cavity.with("spacing=525").run().failures(), ["bar_spacing"]);
    assert_eq!(cavity.with("secondary=81").run().failures(), ["secondary"]);
    assert!(cavity.run().says("not_checked", "The base"));
}

#[test]
fn impossible_geometry_names_its_field() {
    let cases = [
        ("d=330", "d"),
        ("form=pocket&pocket_width=235", "pocket_width"),
        ("water=2.1", "water"),
        ("step=2,215,107", "step"),
        ("step=1,215,215", "step"),
        ("ka", "ka"),
    ];
    for (change, key) in cases {
        retaining().with(change).run().assert_names(key);
    }
    wall().with("wk=0").run().assert_names("wk");
}

#[test]
fn wind_is_assumed_where_over_half_a_metre_stands_in_the_open() {
    for exposed in [wall(), retaining().with("retained=1.49"), retaining().with("fence=1.8")] {
        assert_eq!(exposed.run().0["checks"], exposed.with("wk=0.6").run().0["checks"]);
        assert!(exposed.run().says("advice", "0.6 kN"));
    }
    let sheltered = retaining().with("retained=1.5");
    assert_eq!(sheltered.run().0["checks"], sheltered.with("wk=0").run().0["checks"]);
}

#[test]
fn more_load_never_lowers_the_moment() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let support = ["cantilever", "simple", "propped"][random.usize(..3)];
        let link = retaining().with(&format!(
            "support={support}&code={}&retained={}",
            ["bs5628", "ec6"][random.usize(..2)],
            between(&mut random, 0.5, 2.0)
        ));
        let loads = [
            ("surcharge", between(&mut random, 0.0, 10.0)),
            ("wk", between(&mut random, 0.0, 2.0)),
            ("water", between(&mut random, 0.0, 1.5)),
        ];
        let link = loads.iter().fold(link, |link, (key, value)| link.with(&format!("{key}={value}")));
        for (key, value) in loads {
            assert!(
                link.with(&format!("{key}={}", value + 0.4)).run().value("m_ed") >= link.run().value("m_ed") - 1e-9
            );
        }
    }
}

#[test]
fn each_check_names_its_case_and_an_empty_tank_is_one() {
    let tank = wall().with("form=pocket&pocket_width=130&d=290&water=2&wk=1.2").run();
    let case = |key: &str| tank.checks().iter().find(|check| check["key"] == key).unwrap()["case"].clone();
    assert_eq!([case("bending"), case("bending_rev")], ["(b) 1.4 water + 1.4 wind", "(b) 1.4 wind from behind"]);
}

#[test]
fn a_mend_for_span_depth_names_a_depth_greater_than_the_one_at_fault() {
    let outcome = wall().with("form=pocket&pocket_width=130&height=3&d=270&wk=0.3").run();
    assert!(
        outcome.says("checks", "leave about 167 mm behind the bars") && !outcome.says("checks", "effective depth to")
    );
    assert!(wall().with("wk=0.3&height=3.6").run().says("checks", "effective depth to about 200 mm"));
}

#[test]
fn only_whole_bars_stop_and_those_at_a_step_run_on() {
    let pockets = retaining().with("form=pocket&pocket_width=235&spacing=900&d=270&height=3&as&bar_size=12");
    assert!(!pockets.with("bars=1").run().has("stop_height"));
    assert!(pockets.with("bars=3").run().says("advice", "1 of the 3 bars in each position may stop"));
    assert!(retaining().with("as&bars=1&bar_size=8&height=2.6").run().says("advice", "Every second bar"));
    assert!(
        pockets
            .with("bars=3&step=1.5,328,270,113")
            .run()
            .says("advice", "run on 783 mm above it as a lap, to 2.29 m up")
    );
    assert!(pockets.with("bars=3&step=1.5,215,160").run().says("advice", "run on 783 mm below it, to 0.71 m up"));
}

#[test]
fn bars_behind_the_wall_are_reached_through_their_rib() {
    let rib = retaining().with("form=pocket&height=3.5&t=215&d=450&pocket_width=113&spacing=1125&as=491").run();
    assert_close(rib.utilisation("shear_limit"), 1.125 * rib.value("v_ed") / (113.0 * 0.45));
}

#[test]
fn two_leaves_of_bricks_leave_no_room_in_a_one_brick_wall() {
    let thin = retaining().with("height=1.2&t=215&d=107&as&bars=1&bar_size=10");
    assert_eq!(thin.run().failures(), ["cover"]);
    assert_eq!(
        thin.with("form=grouted-cavity&fk&unit_type=brick&unit_strength=50&mortar=M12").run().failures(),
        ["cover"]
    );
}
