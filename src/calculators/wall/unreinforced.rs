//! The stem with its bars ignored, as an unreinforced strip. It can stand in only for a wall that takes wind alone.

use super::fields::{DENSITY, ECCENTRICITY, GK, QK};
use super::geometry::Wall;
use super::loads::Loading;
use super::pressures::Origin;
use super::vertical;
use crate::codes::arrangements::{self, Arrangement};
use crate::codes::combinations::{Action, Actions};
use crate::codes::reinforced::Materials;
use crate::codes::strip::{Axis, Cases, Forces, Naming, Storey, Strip, Surroundings, Wind};
use crate::codes::{Design, plain, remedies};
use crate::input::Field;
use crate::sheet::{Expr, Unit};

/// The wind's pressure, if that is the only load on the face of a wall with no steps.
pub fn wind_alone<'a>(wall: &Wall, loading: &'a Loading) -> Option<&'a Expr> {
    match &loading.loads[..] {
        [only] if only.action == Action::Wind && only.origin == Origin::Plain && wall.lifts.len() == 1 => {
            Some(&only.size)
        }
        _ => None,
    }
}

pub fn check(design: &mut Design, wall: &Wall, loading: &Loading, materials: &Materials, pressure: &Expr) {
    design.sheet.part("Strength and slenderness, unreinforced");
    let t = &wall.lifts[0].t;
    let has_imposed = design.inputs.value(&QK) > Some(0.0);
    let carries_load = vertical::carries_load(design.inputs, wall);
    let fd = plain::design_strength(design, &materials.fk, None);
    let t_eff = wall.effective_thickness(design);
    let main = Axis::new(design, t, &t_eff, loading.restraint());
    let strip = Strip { main, other: None, width: None, fk: materials.fk.clone(), fd, carries_load };
    strip.check_limits(design, &(1000.0 * t), None);

    let actions = Actions::on_wall(has_imposed, true, loading.is_free_standing());
    let arrangements = arrangements::weight_and_top(design, &actions, vertical::load_on_top(design.inputs) > 0.0);
    let cases = Cases {
        names: arrangements::names(&arrangements),
        forces: &|design, case| forces(design, &strip, &arrangements[case], pressure),
    };
    let mend = remedies::thicken().or(remedies::stronger_masonry());
    let naming = Naming { key: "vertical", title: "Vertical load", shows_each_level: false, mend };
    let material = materials.without_steel();
    Storey { strip: &strip, material: &material, surroundings: Surroundings::default(), naming }.check(design, &cases);
}

fn forces(design: &mut Design, strip: &Strip, loads: &Arrangement, pressure: &Expr) -> Forces {
    design.sheet.part("Design forces");
    let inputs = design.inputs;
    let restraint = &strip.main.restraint;
    let entered = |field: &Field| inputs.optional(field).unwrap_or_else(|| 0.0.into());
    let on_top = loads.on_top(entered(&GK), entered(&QK));
    let moment = (&on_top * entered(&ECCENTRICITY)).e(-3);
    let weight = (loads.weight_factor() * entered(&DENSITY) * &strip.main.t).e(-3) * &restraint.height;
    let mut forces = Forces::in_storey(design, restraint, on_top, moment, &weight);
    forces.wind = loads.wind_factor().map(|factor| {
        let load = design.sheet.step("w_ed", "w_Ed", Unit::KnPerM2, "Design wind").equals(factor * pressure);
        let step = design.sheet.step("m_ed", "M_Ed", Unit::KnM, "Design moment from the wind");
        step.equals(restraint.wind_moment(&load));
        Wind { load, is_sideways: false }
    });
    forces
}
