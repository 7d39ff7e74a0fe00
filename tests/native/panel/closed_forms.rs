//! The limit analysis against exact answers and the codes' coefficients.

use super::layouts::{assert_within, printed, unit_panel};
use crate::support::assert_close;

#[test]
fn solid_squares_come_near_their_exact_collapse_loads() {
    // A weight too small to matter sends the panel to the solver.
    let solved = |code: &str| {
        let square = unit_panel(code, "length=1&height=1&fkx_parallel=4&fkx_perpendicular=4&density=3&fk=10");
        1.0 / printed(&square.run(), "α_pl,lim")
    };
    let (simple, fixed) = (solved("ssss") / 24.0, solved("FFFF") / 42.85);
    assert!((0.97..=1.02).contains(&simple) && (0.95..=1.02).contains(&fixed), "{simple} and {fixed}");
}

#[test]
fn a_square_on_two_adjacent_edges_is_solved_and_lies_between_its_bounds() {
    let corner = unit_panel("-ss-", "length=2&height=2").run();
    assert!(corner.says("working", "By limit analysis on 256 cells; relative residual within"));
    // Pure twist carries 4 m/L², and one diagonal yield line gives 6 m/L².
    assert!((4.0..6.0).contains(&(4.0 * corner.value("w_plain"))));
    assert!(corner.says("assumptions", "the codes' own assumption"));
}

#[test]
fn an_opening_never_makes_a_panel_stronger_than_the_table() {
    for code in ["ssss", "-sss", "ss--"] {
        let solid = unit_panel(code, "length=4&height=3&fkx_parallel=0.2");
        let pierced =
            solid.with("opening=0.3,2.5,0.05,0.05,none").run().value("w_plain") / solid.run().value("w_plain");
        assert!((0.97..=1.0 + 1e-12).contains(&pierced), "{code}: {pierced}");
    }
}

#[test]
fn piers_beside_a_full_height_opening_carry_its_wind() {
    // The piers are so strong across their width that each is a beam, with its own wind and half the opening's.
    let piers = unit_panel("ss--", "length=2&height=4&fkx_parallel=0.06&fkx_perpendicular=4&opening=0.3,0,1.4,4,sides");
    assert_within(piers.run().value("w_plain"), 8.0 * 0.1 * 0.3 / 16.0, 0.02);
    assert_within(piers.with("opening=0.3,0,1.4,4,head-sill").run().value("w_plain"), 8.0 * 0.1 / 16.0, 0.001);
}

#[test]
fn a_gable_that_stands_on_its_base_is_a_cantilever() {
    // Narrow, so that its whole base yields together.
    let gable = unit_panel("-F--", "length=0.6&height=2&rise=0.9&fkx_parallel=0.06").run();
    assert_within(gable.value("w_plain"), 0.1 / (2.0 * 2.0 / 2.0 + 0.9 / 2.0 * (2.0 + 0.9 / 3.0)), 0.01);
}

#[test]
fn a_held_slope_is_no_stiffer_than_a_held_level_edge() {
    for code in ["ssss", "-sss", "Fsss"] {
        let panel = unit_panel(code, "length=5&height=3&fkx_parallel=0.2&opening=1,1,1,1");
        for top in ["rise=0.05", "height_right=3.05"] {
            assert_within(
                panel.with(top).run().value("w_plain"),
                panel.with("height=3.025").run().value("w_plain"),
                0.02,
            );
        }
    }
}

#[test]
fn on_a_damp_proof_course_a_cantilever_has_only_its_weight() {
    let wall = unit_panel("-F--", "length=3&height=1.2&t=215&density=20&fk=20");
    let from_weight = |above: f64| 0.9 * 20.0 * above * 0.215 * 0.215 / 6.0;
    assert_within(wall.run().value("w_plain"), (600.0 * 0.215 * 0.215 / 6.0 + from_weight(1.2)) / 0.72, 0.001);
    // The weight bears on a block at one face, at the design strength.
    let rocking = |above: f64| 3.0 * from_weight(above) * (1.0 - 0.9 * 20.0 * above / (20_000.0 / 3.5));
    assert_within(wall.with("dpc=0").run().value("w_plain"), rocking(1.2) / 0.72, 0.001);
    assert_within(wall.with("dpc=0.2").run().value("w_plain"), rocking(1.0) / 0.5, 0.001);
    wall.with("dpc=0.2&density&fk").run().assert_names("dpc");
}

#[test]
fn a_barrier_and_the_wind_share_a_parapet_s_strength() {
    let parapet = unit_panel("-F--", "length=3&height=1.2&barrier=0.3&barrier_height=1.1&wk=0.5&gamma_w");
    let (wind, barrier) = (0.5 * 0.72, 0.3 * 1.1);
    assert_within(parapet.run().utilisation("barrier"), 1.2 * (wind + barrier), 0.001);
    assert_within(parapet.with("wk=0.01").run().utilisation("barrier"), 1.6 * barrier, 0.001);
    let to_ec6 = parapet.with("code=ec6").run();
    assert_within(to_ec6.utilisation("barrier"), 1.5 * (wind + 0.7 * barrier), 0.001);
    assert!(to_ec6.value("v_edge") >= 1.5 * (0.5 * 1.2 + 0.7 * 0.3));
    // The wind alone keeps the codes' coefficient.
    assert_close(to_ec6.value("alpha_plain"), 0.72 / 9.0);
}

#[test]
fn a_post_between_two_spans_is_a_beam_under_half_of_each() {
    let spans = unit_panel("--ss", "length=6&height=3&fkx_parallel=0.02&wk=0.5&post=3&post_ends=both")
        .with("post_z=20&post_fy=230&post_i=100");
    let (found, line_load) = (spans.run(), 0.5 * 3.0);
    assert_within(found.value("w_plain"), 8.0 / 9.0, 0.015);
    assert_within(found.value("post_load"), line_load * 3.0, 0.001);
    assert_within(found.value("v_edge"), line_load / 2.0, 0.02);
    assert_within(found.utilisation("post_bending"), line_load * 9.0 / 8.0 / 4.0, 0.02);
    let deflection = 5.0 * line_load * 81.0 / (384.0 * 200.0);
    assert_within(found.utilisation("post_deflection"), deflection / (3.0 / 360.0), 0.02);

    let cantilever = spans.with("post_ends").run();
    assert_within(cantilever.utilisation("post_bending"), line_load * 9.0 / 2.0 / 4.0, 0.02);
    assert_within(spans.with("post=3,continuous").run().value("w_plain"), 11.657 / 9.0, 0.015);
}
