//! Sloping ground, a line load, a fence and a barrier, on the stem.

use super::{retaining, wall};
use crate::support::{Link, assert_close};
use std::f64::consts::PI;

fn by_friction() -> Link {
    retaining().with("ka&phi=30")
}

/// Coulomb's wedge, with the thrust parallel to the ground. Returns the level thrust over γ h²/2.
fn greatest_wedge(phi: f64, slope: f64) -> f64 {
    let [phi, slope] = [phi, slope].map(f64::to_radians);
    let thrust = |step: i32| {
        let plane = phi + (PI / 2.0 - phi) * f64::from(step) / 20_000.0;
        (plane - phi).sin() / (plane - phi - slope).cos() / (plane.tan() - slope.tan()) * slope.cos()
    };
    (1..20_000).map(thrust).fold(0.0, f64::max)
}

#[test]
fn sloping_ground_pushes_as_hard_as_the_worst_wedge() {
    for slope in [0.0, 10.0, 20.0, 28.0] {
        let expected = 1.4 * greatest_wedge(30.0, slope) * 18.0 * 8.0 / 6.0;
        by_friction().with(&format!("slope={slope}")).run().assert("m_ed", expected);
    }
}

#[test]
fn under_the_eurocode_a_steep_slope_loads_the_stem_at_the_soil_s_design_strength() {
    let weakened = (30_f64.to_radians().tan() / 1.25).atan().to_degrees();
    for slope in [5.0, 15.0, 24.0] {
        let worse = greatest_wedge(weakened, slope).max(1.35 * greatest_wedge(30.0, slope));
        by_friction().with(&format!("code=ec6&slope={slope}")).run().assert("m_ed", worse * 24.0);
    }
    assert!(greatest_wedge(weakened, 24.0) > 1.45 * greatest_wedge(30.0, 24.0));
    assert_eq!(by_friction().with("code=ec6&slope=25").run().failures(), ["slope"]);
}

#[test]
fn pressure_at_rest_is_jaky_s_and_never_below_the_active() {
    by_friction().with("earth=at-rest").run().assert("m_ed", 1.4 * 0.5 * 24.0);
    for slope in [5, 15, 30] {
        let sloping = by_friction().with(&format!("slope={slope}"));
        assert!(sloping.with("earth=at-rest").run().value("m_ed") >= sloping.run().value("m_ed") - 1e-9);
    }
}

#[test]
fn a_line_load_covers_the_elastic_pressure_on_a_rigid_wall() {
    for distance in [0.8, 1.2, 2.0, 3.5, 8.0_f64] {
        let loaded = retaining().with(&format!("line_load=10&line_distance={distance}")).run();
        let [shear, moment] = ["v_ed", "m_ed"].map(|key| (loaded.value(key) - retaining().run().value(key)) / 1.6);
        let pressure = |z: f64| 40.0 / PI * distance.powi(2) * z / (distance.powi(2) + z * z).powi(2);
        let depths = || (0..400).map(|slice| (f64::from(slice) + 0.5) / 200.0);
        assert!(shear >= depths().map(|z| pressure(z) / 200.0).sum(), "{distance}");
        assert!(moment >= depths().map(|z| pressure(z) * (2.0 - z) / 200.0).sum(), "{distance}");
        assert_close(shear, 2.0 * 4.16 / distance);
    }
}

#[test]
fn a_fence_and_a_barrier_act_above_the_top() {
    let fenced = wall().with("wk=1&fence=1.5").run();
    fenced.assert("m_ed", 1.4 * 3.5 * 3.5 / 2.0);
    fenced.assert("v_ed", 1.4 * 3.5);
    wall().with("barrier=0.74&wk=0").run().assert("m_ed", 1.6 * 0.74 * 3.1);
    let stepped = wall().with("wk=0&barrier=1&barrier_height=0&step=1,328,164").run();
    assert_close(stepped.utilisation("bending_1"), stepped.utilisation("bending") / 2.0);
}

#[test]
fn a_fence_and_a_barrier_push_either_way_though_soil_reaches_the_top() {
    let pockets = retaining().with("form=pocket&pocket_width=235&spacing=900&as=600&d=325");
    assert_eq!(pockets.run().verdict(), "pass");
    for load in ["barrier=0.4", "wk=0.3&fence=1"] {
        assert_eq!(pockets.with(load).run().failures(), ["bending_rev"]);
    }
}

#[test]
fn impossible_loads_name_their_field() {
    by_friction().with("slope=31").run().assert_names("slope");
    retaining().with("slope=10").run().assert_names("slope");
    retaining().with("line_load=5").run().assert_names("line_distance");
    retaining().with("fence=1.8&wk=0").run().assert_names("wk");
}

#[test]
fn under_the_eurocode_level_ground_loads_the_stem_in_the_worse_combination() {
    let weakened = (40_f64.to_radians().tan() / 1.25).atan().to_degrees();
    let typed = format!("ka={}", 25_f64.to_radians().tan().powi(2));
    for soil in ["ka&phi=40", &typed] {
        let wall = retaining().with("code=ec6").with(soil);
        wall.run().assert("m_ed", 1.35 * greatest_wedge(40.0, 0.0) * 24.0);
        let surcharged = wall.with("surcharge=20").run();
        surcharged.assert("m_ed", greatest_wedge(weakened, 0.0) * (24.0 + 1.3 * 40.0));
        assert!(surcharged.says("checks", "in combination 2"));
    }
}
