//! What holds the wall, and the strip that it amounts to.

use super::fields::*;
use super::loads::{self, Applied, Loading};
use crate::codes::plain::{self, Unreinforced};
use crate::codes::restraint::{Head, HeldSides, Restraint, TopRestraint, is_pier};
use crate::codes::strip::{Axis, Strip};
use crate::codes::{Design, thickness};
use crate::input::Inputs;
use crate::sheet::{Expr, Problem};

/// As it is entered, before the loads show whether a concrete floor clamps the wall.
pub fn restraint(inputs: &Inputs) -> Result<Restraint, Problem> {
    let can_do_without = inputs.value(&H_EFF).is_some() && inputs.is(&LOADS_GIVEN, LoadsGiven::Design);
    if inputs.value(&HEIGHT).is_none() && !can_do_without {
        return Err(HEIGHT.needed("Enter a value."));
    }
    if let Some(h_eff) = inputs.optional(&H_EFF) {
        return Ok(Restraint::from_effective_height(h_eff, inputs.optional(&HEIGHT)));
    }
    let count = match inputs.choice(&SIDES) {
        Some(Sides::None) | None => 0,
        Some(Sides::One) => 1,
        Some(Sides::Both) => 2,
    };
    let sides = HeldSides { count, length: inputs.number(&LENGTH), t: inputs.number(&T), steadies_weight_alone: false };
    let top = inputs.choice(&RESTRAINT).unwrap_or(TopRestraint::Held);
    Ok(Restraint::new(top, inputs.number(&HEIGHT)).with_sides(sides))
}

/// Checks its limits too. `cases` are the forces of every load case.
pub fn strip(
    design: &mut Design,
    material: &Unreinforced,
    restraint: Restraint,
    loading: &Loading,
    cases: &[Applied],
) -> Result<Strip, Problem> {
    let inputs = design.inputs;
    let t = inputs.number(&T);
    let length = inputs.number(&LENGTH).e(3);
    if length.value() + 1e-6 < t.value() {
        return Err(LENGTH.problem("A wall cannot be shorter than it is thick."));
    }
    design.sheet.part("Strength and slenderness");
    let area = &t * &length;
    let fd = plain::strength_alone(design, &material.fk, area.clone());
    let head = Head {
        t: t.value(),
        is_pier: is_pier(&length, &t),
        lone_bearing: if let [only] = &loading.bearings[..] { Some(only.value()) } else { None },
        eccentricity: cases.iter().map(|case| case.forces.top_eccentricity()).fold(0.0, f64::max),
    };
    let restraint = restraint.given_head(design, &head);
    restraint.state_assumption(design, "the wall");
    let t_eff = effective_thickness(design, &t)?;
    let main = Axis::new(design, &t, &t_eff, restraint);
    let carries_load = loads::carries_load(inputs);
    let strip = Strip { main, other: None, width: None, fk: material.fk.clone(), fd, carries_load };
    strip.check_limits(design, &area, inputs.optional(&OTHER_LEAF).as_ref());
    if carries_load && strip.main.slenderness.ratio.value() > 27.0 {
        design.sheet.leave_unchecked("Creep, which counts beyond a slenderness of 27.");
    }
    Ok(strip)
}

fn effective_thickness(design: &mut Design, t: &Expr) -> Result<Expr, Problem> {
    let inputs = design.inputs;
    let Some(spacing) = inputs.value(&PIER_SPACING) else {
        return Ok(thickness::with_other_leaf(design, t, inputs.optional(&OTHER_LEAF).as_ref()));
    };
    let width = inputs.number(&PIER_WIDTH).value();
    let depth = inputs.number(&PIER_T).value();
    if depth < t.value() {
        Err(PIER_T.problem("This includes the wall, so it cannot be less than the wall's thickness."))
    } else if width > spacing {
        Err(PIER_WIDTH.problem("The piers cannot be wider than their spacing."))
    } else if spacing > 1000.0 * inputs.number(&LENGTH).value() + 1e-6 {
        Err(PIER_SPACING.problem("The piers cannot be further apart than the wall is long."))
    } else {
        Ok(thickness::with_piers(design, t, [spacing, width, depth]))
    }
}
