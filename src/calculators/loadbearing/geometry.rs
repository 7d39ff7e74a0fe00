//! What holds the wall, and its slenderness.

use super::fields::*;
use super::loads::Forces;
use crate::codes::reinforced::column::{self, TopRestraint};
use crate::codes::{Design, restraint};
use crate::input::Inputs;
use crate::sheet::{Expr, Problem, Unit};

pub struct Wall {
    pub t: Expr,
    pub h_eff: Expr,
    pub slenderness: Expr,
    pub is_cantilever: bool,
    /// Whether floors hold its ends against turning.
    pub is_clamped: bool,
}

/// Only a top that sways makes the effective height the greater.
pub fn is_cantilever(inputs: &Inputs) -> bool {
    let sways = inputs.value(&H_EFF).zip(inputs.value(&HEIGHT)).is_some_and(|(effective, clear)| effective > clear);
    sways || inputs.is(&RESTRAINT, TopRestraint::Free)
}

impl Wall {
    /// `cases` are the forces of every case, with the ends free to turn.
    pub fn read(design: &mut Design, cases: &[Forces]) -> Result<Self, Problem> {
        design.sheet.part("Slenderness");
        let inputs = design.inputs;
        let (t, length, is_cantilever) = (inputs.number(&T), inputs.number(&LENGTH), is_cantilever(inputs));
        if length.e(3).value() + 1e-6 < t.value() {
            return Err(LENGTH.problem("A wall cannot be shorter than it is thick."));
        }
        let is_clamped = inputs.is(&RESTRAINT, TopRestraint::BuiltIn) && stays_clamped(design, cases);
        let h_eff = inputs.optional(&H_EFF).unwrap_or_else(|| {
            let top = match (is_cantilever, is_clamped) {
                (true, _) => TopRestraint::Free,
                (false, true) => TopRestraint::BuiltIn,
                (false, false) => TopRestraint::Held,
            };
            let sides = match inputs.choice(&SIDES) {
                Some(Sides::None) | None => 0,
                Some(Sides::One) => 1,
                Some(Sides::Both) => 2,
            };
            let unbraced = column::effective_height_factor(top, false);
            restraint::effective_height(design, unbraced, sides, [&inputs.number(&HEIGHT), &length, &t])
        });
        if inputs.value(&H_EFF).is_some() {
            design.sheet.assume(match is_cantilever {
                true => "The effective height exceeds the clear height, so the top is taken as free.",
                false => "The wall is held sideways at its top.",
            });
        }
        let t_eff = effective_thickness(design, &t)?;
        let slenderness = column::check_slenderness(design, &h_eff, &t_eff, false);
        Ok(Self { t, h_eff, slenderness, is_cantilever, is_clamped })
    }
}

/// A concrete floor shortens the effective height only if it can hold the wall's top against turning.
fn stays_clamped(design: &mut Design, cases: &[Forces]) -> bool {
    let (inputs, code) = (design.inputs, design.code);
    let t = inputs.number(&T).value();
    let needed = restraint::bearing_that_clamps(code, t);
    let reason = match inputs.rows(&FLOORS) {
        _ if 1000.0 * inputs.number(&LENGTH).value() <= 4.0 * t => "so short a wall is a column".to_owned(),
        [only] if only.number(&FLOOR_BEARING).value() < needed => {
            format!("a floor on one side must bear on {}", Unit::Mm.show(needed))
        }
        _ if cases.iter().any(|case| restraint::opens_top_joint(code, case.levels[0].eccentricity.value(), t)) => {
            "the load at the top can be over a quarter of the thickness off centre".to_owned()
        }
        _ => return true,
    };
    design.sheet.advise(format!("The concrete floor does not shorten the effective height: {reason}."));
    false
}

fn effective_thickness(design: &mut Design, t: &Expr) -> Result<Expr, Problem> {
    let inputs = design.inputs;
    let [Some(spacing), Some(width), Some(thickness)] =
        [&PIER_SPACING, &PIER_WIDTH, &PIER_T].map(|it| inputs.value(it))
    else {
        return Ok(restraint::cavity_thickness(design, t, inputs.optional(&OTHER_LEAF)));
    };
    if thickness < t.value() {
        Err(PIER_T.problem("This includes the wall, so it cannot be less than the wall's thickness."))
    } else if width > spacing {
        Err(PIER_WIDTH.problem("The piers cannot be wider than their spacing."))
    } else if spacing > 1000.0 * inputs.number(&LENGTH).value() + 1e-6 {
        Err(PIER_SPACING.problem("The piers cannot be further apart than the wall is long."))
    } else {
        Ok(restraint::piered_thickness(design, t, [spacing, width, thickness]))
    }
}
