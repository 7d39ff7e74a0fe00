//! Steel, cavities, ties, posts and vertical load in a panel with openings, and input that cannot be built.

use super::layouts::{assert_within, printed, unit_panel};
use super::{edges, reinforced};
use crate::support::{Link, assert_close};

fn with_window() -> Link {
    reinforced().with("opening=1,0.9,1.2,1.2")
}

#[test]
fn steel_keeps_its_caps_beside_an_opening() {
    let heavy = with_window().with("as=40&spacing=150&fk=15");
    let plain = heavy.run().value("w_plain");
    for (method, gain) in [(1, 1.5), (2, 1.3), (3, 1.5), (4, 3.0 * 1.4 / 1.5)] {
        heavy.with(&format!("method={method}")).run().assert("w_reinforced", gain * plain);
    }
    let to_ec6 = with_window().with("code=ec6").run();
    let apparent =
        format!("code=ec6&as&spacing&d&fy&fk&fkx_perpendicular={}", 2.7 * to_ec6.value("fxd_apparent") / 2.0);
    let halved = with_window().with(&apparent).with("fkx_parallel=0.2").run();
    assert_within(to_ec6.value("w_reinforced"), 2.0 * halved.value("w_plain"), 1e-4);
}

#[test]
fn a_strip_too_shallow_to_be_sure_of_steel_is_plain() {
    let strip = reinforced().with(&edges("--ss")).with("code=ec6&length=2&height=2.4&spacing=450&as=30");
    let gain = |sill: f64| {
        let found = strip.with(&format!("opening=0,{sill},2,{},none", 2.4 - sill)).run();
        found.value("w_reinforced") / found.value("w_plain")
    };
    assert!(gain(0.4) < 1.001 && gain(0.5) > 2.0);
}

#[test]
fn the_leaves_of_a_cavity_wall_add_and_its_ties_pass_on_the_greater_share() {
    let single = unit_panel("ssss", "length=4&height=3&opening=1,0.9,1.2,1.2&wk=1");
    let cavity = single.with("t2=200&fkx_parallel2=0.6&fkx_perpendicular2=0.6&cavity_tie=0.2&cavity_tie_spacing=450");
    let found = cavity.run();
    found.assert("w_plain", 5.0 * single.run().value("w_plain"));
    assert_close(found.utilisation("ties_cavity"), 0.8 * 0.45 * 0.45 / 0.2);
    assert_within(printed(&found, "s_max,cavity"), 200.0 / (0.8 * 0.45), 1e-3);
    assert_within(printed(&found, "s_max,jamb"), 300.0, 0.0);
    assert_within(printed(&cavity.with("cavity_tie=0.1").run(), "s_max,jamb"), 100.0 / (0.8 * (0.6 + 0.225)), 1e-3);
    assert_eq!(cavity.with("cavity_tie_spacing=600").run().failures(), ["ties_cavity"]);
    assert!(cavity.with("cavity_tie&cavity_tie_spacing").run().says("not_checked", "ties across the cavity"));
}

#[test]
fn edge_ties_take_the_reaction_over_their_spacing() {
    let strip = unit_panel("--ss", "length=3&height=2&wk=0.8&tie=0.6");
    assert!(strip.run().says("advice", "no more than 500 mm apart"));
    assert_close(strip.with("tie_spacing=450").run().utilisation("ties_edge"), 1.2 * 0.45 / 0.6);
    assert_eq!(strip.with("tie_spacing=525").run().failures(), ["ties_edge"]);
    assert_eq!(strip.with("tie=0.08").run().failures(), ["ties_edge"]);
    assert_eq!(strip.with("tie=9&tie_spacing=1000").run().failures(), ["tie_spacing_edge"]);
}

#[test]
fn load_over_an_opening_goes_to_its_piers() {
    let wall = unit_panel("ss--", "length=4&height=2.4&t=140&gk=30&fk=12");
    let pierced = wall.with("opening=1,0,2,2.1");
    // Twice the load, on 0.14 m², which is small enough to lose 9% of its strength.
    assert_within(pierced.run().utilisation("vertical") / wall.run().utilisation("vertical"), 2.0 / 0.91, 1e-6);
    // Each pier bears its own weight, and half of the masonry over the opening.
    let weighed = printed(&pierced.with("density=20").run(), "g_k,p");
    assert_within(weighed, 60.0 + 2.8 * (2.4 + 0.3), 1e-3);
    assert!(wall.with("gk=120").run().failures().is_empty());
    assert_eq!(pierced.with("gk=160").run().failures(), ["vertical", "bending"]);

    // The piers are beams under twice the wind, with twice the load on top, and their own weight above mid-height.
    let piers = wall.with("gk=5&density=3&opening=1,0,2,2.4,sides&fkx_perpendicular=4").run();
    let resistance = (0.6 + 0.9 * (10.0 + 0.42 * 1.2) / 140.0) * 140.0 * 140.0 / 6000.0;
    assert_within(piers.value("w_plain"), 8.0 * resistance / (2.4 * 2.4) / 2.0, 0.03);
}

#[test]
fn a_post_that_fails_fails_the_panel_only_if_the_panel_depends_on_it() {
    let panel = unit_panel("ssss", "length=4.5&height=3&post=2.2,continuous&post_z=0.5&post_fy=275");
    let (light, heavy) = (panel.with("wk=1"), panel.with("wk=2.2"));
    assert_eq!(light.run().verdict(), "pass");
    assert!(quetta::run(&light.0).to_string().contains("with its posts ignored"));
    assert_eq!(light.with("post=2.2,stops").run().failures(), ["post_bending"]);
    assert_eq!(heavy.run().failures(), ["post_bending"]);
    assert!(quetta::run(&heavy.0).to_string().contains("so it depends on them"));
    assert!(heavy.with("post_z&post_fy").run().says("not_checked", "The posts' strength"));
}

#[test]
fn the_limits_on_size_apply_between_posts_and_to_a_gable_s_apex() {
    let long = unit_panel("-sss", "length=8&height=2.5&wk=0.05");
    assert_eq!(long.run().failures(), ["side", "area"]);
    assert!(long.with("post=4").run().failures().is_empty());
    assert_eq!(long.with("post=2").run().failures(), ["side", "area"]);
    assert_eq!(long.with("length=4.2&height=1&rise=4.1").run().failures(), ["side"]);
}

#[test]
fn what_cannot_be_built_is_named() {
    let panel = unit_panel("-sss", "length=4&height=3");
    let cases = [
        ("opening=3,1,1.2,1", "opening", "Opening 1, width: It ends 4.2 m along"),
        ("opening=1,2,1,1.2", "opening", "above the panel"),
        ("rise=1&opening=0.2,2,1,1.2", "opening", "under the slope"),
        ("opening=1,1,1,1&opening=1.5,1.5,1,1", "opening", "Opening 2, from left: It overlaps opening 1"),
        ("opening=1,1,1,0.5&opening=2,1.5,1,1", "opening", "Leave 0.1 m"),
        ("opening=1,1,1,1&post=1.5", "post", "passes through opening 1"),
        ("post=4.5", "post", "outside"),
        ("post=3.95", "post", "another upright support"),
        ("height_right=3.01", "height_right", "level"),
        ("dpc=3", "dpc", "below the top"),
        ("barrier=1&barrier_height=3.5", "barrier_height", "no higher"),
        // A window's head with no masonry over it, a pier that stands on a pin, and an island.
        ("opening=1,2,1,1,head-sill", "opening", "Nothing holds"),
        ("right=free&opening=2,0,1,3", "opening", "Nothing holds"),
        (
            "opening=1,1,2,0.5,none&opening=1,2,2,0.5,none&opening=1,1.5,0.5,0.5,none&opening=2.5,1.5,0.5,0.5,none",
            "opening",
            "Nothing holds",
        ),
        ("right=free&bottom=free&post=2", "post", "Nothing holds"),
        ("opening=0,0,4,3,none", "mesh", "has no answer"),
    ];
    for (change, key, words) in cases {
        let found = panel.with(change).run();
        found.assert_names(key);
        assert!(found.says("errors", words), "{change}: {}", found.0["errors"]);
    }
    let door_and_window = panel.with("opening=1,0,0.9,2.1,head-sill&opening=1.9,0.9,1,1.2,head-sill");
    assert_eq!(door_and_window.run().verdict(), "pass");
}
