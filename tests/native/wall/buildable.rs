//! No detail is advised that the wall has no room for.

use super::retaining;
use crate::support::Link;

/// With no grade of infill stated, its bars need 1,305 mm to anchor and 2,609 mm to lap.
fn low_wall() -> Link {
    retaining().with("code=ec6&height=1.6&as&bars=1&bar_size=8")
}

fn blockwork() -> Link {
    retaining().with("form=hollow-block&height=1.2&t=215&d=107&spacing=450&as&bars=1&bar_size=12")
}

#[test]
fn a_lap_longer_than_the_wall_is_neither_advised_nor_accepted() {
    let unlapped = low_wall().run();
    assert!(unlapped.value("l_lap").ceil() == 2609.0 && unlapped.verdict() == "pass");
    assert!(unlapped.says("not_checked", "in one length") && !unlapped.says("not_checked", "2609"));
    for lap in ["lap=600", "lap=2700"] {
        let lapped = low_wall().with(lap).run();
        assert_eq!(lapped.failures(), ["lap"]);
        assert!(lapped.says("checks", "se bars in one length") && !lapped.says("checks", "rovide 2609"));
    }
    assert!(low_wall().with("infill=35").run().says("not_checked", "The bars need 1044 mm"));
    assert!(low_wall().with("height=1.2").run().says("not_checked", "too short to anchor"));
}

#[test]
fn beams_and_shear_walls_have_no_room_for_such_a_lap_either() {
    let bars = "code=ec6&fk=8&fy=500&bars_in=concrete&bars=1&bar_size=12";
    let beam = Link::new("beam", &format!("{bars}&support=simple&span=1.5&bearing=200&b=215&d=300&gk=3&qk=0"));
    let wall = Link::new("shear-wall", &format!("{bars}&spacing=450&t=215&length=4&height=2.4&n_ed=100&v_ed=50"));
    for member in [beam, wall] {
        assert!(member.run().says("not_checked", "in one length"), "{}", member.0);
        assert!(member.with("lap=2700").run().failures().contains(&"lap"));
    }
}

#[test]
fn bars_stop_only_below_the_top() {
    let outcome = low_wall().with("height=1.2").run();
    assert!(!outcome.has("stop_height") && !outcome.says("advice", "may stop"));
    assert!(low_wall().run().value("stop_height") < 1.6);
    let fewer_above = low_wall().with("step=1,328,164,25").run();
    assert!(fewer_above.says("advice", "all must go on to 1.6 m up") && !fewer_above.says("advice", "must run on"));
    let thinner_above = low_wall().with("step=1,305,152").run();
    assert!(thinner_above.says("advice", "anchored in the base too") && !thinner_above.says("advice", "2609"));
}

#[test]
fn starter_bars_that_the_base_cannot_hold_are_not_described() {
    let base = "density=21&base_width=1.2&toe=0.3&base_depth=250&base_friction=30&allowable=100";
    assert!(blockwork().with(base).run().says("advice", "starter bars"));
    assert!(!blockwork().with(base).with("base_depth=110").run().says("advice", "starter bars"));
}

#[test]
fn bars_are_no_closer_than_the_cores_of_hollow_blocks() {
    assert_eq!(blockwork().with("spacing=169").run().failures(), ["pitch"]);
    for spacing in ["spacing=200", "spacing=225"] {
        assert_eq!(blockwork().with(spacing).run().verdict(), "pass");
    }
    assert!(blockwork().with("spacing=300").run().says("not_checked", "infill at this spacing"));
}

#[test]
fn mends_offer_only_spacings_that_suit_the_cores_or_pockets() {
    let wide_blockwork = blockwork().with("spacing=1800&between=flexure&fkx=0.1").run();
    assert!(wide_blockwork.says("checks", "the bars 1350 mm apart, to suit the cores"));
    let wide_quetta = retaining().with("spacing=675&as=300").run();
    assert!(wide_quetta.says("checks", "the bars 338 mm apart, to suit the pockets"));
}
