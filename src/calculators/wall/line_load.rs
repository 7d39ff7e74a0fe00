//! A line load on the ground behind the stem, by the usual elastic rule and by trial wedges.

use super::fields::{ABOVE_PROP, LINE_DISTANCE, LINE_LOAD, STEP_LEVEL, STEP_T, STEPS, SUPPORT, SURCHARGE, T, WATER};
use super::pressures::given;
use super::soil::{Soil, Strength};
use crate::codes::combinations::{Action, LoadCase};
use crate::codes::{Design, earth};
use crate::input::Inputs;
use crate::mechanics::stem::{Ends, Pressure};
use crate::mechanics::wedge::{Backfill, Ledge, LineLoad};
use crate::sheet::{Expr, Unit};

/// The step for the usual rule's pressure, which acts at every depth. `None` if there is no line load.
pub fn elastic_pressure(design: &mut Design, soil: &Soil) -> Option<Expr> {
    let load = given(design, &LINE_LOAD)?;
    let distance = design.inputs.number(&LINE_DISTANCE);
    let formula = earth::line_load_pressure(&load, &distance, &shallowest(design.inputs, &soil.height));
    let step = design.sheet.step("p_line", "p_L", Unit::KnPerM2, "Pressure from the line load").by(earth::LINE_LOAD);
    let why =
        "The peak of the elastic pressure on a rigid wall, at every depth. Trial wedges govern where they give more.";
    Some(step.why(why).equals(formula))
}

/// A line load near the wall presses hardest just below the ground, so the part of the wall with least soil above it sets
/// the pressure: the top lift, or the half that leans on a prop.
fn shallowest(inputs: &Inputs, soil: &Expr) -> Expr {
    let levels = inputs.rows(&STEPS).iter().map(|step| step.number(&STEP_LEVEL));
    match levels.rev().find(|level| level.value() < soil.value()) {
        Some(level) => soil - level,
        None if inputs.is(&SUPPORT, Ends::Cantilever) => soil.clone(),
        None => soil / 2.0,
    }
}

/// What trial wedges add to the pressure of the soil in one case. The worst wedge depends on all that case's factors.
pub fn wedge_pressures(inputs: &Inputs, soil: &Soil, strength: &Strength, case: &LoadCase) -> Vec<Pressure> {
    let factor = |action: Action| case.factor(action).value();
    let backfill = Backfill {
        friction: strength.friction,
        slope: soil.slope_angle(),
        surface: soil.height.value() + inputs.value(&ABOVE_PROP).unwrap_or(0.0),
        unit_weight: factor(Action::Earth) * soil.weight.value(),
        surcharge: factor(Action::Imposed) * inputs.number(&SURCHARGE).value(),
        water_level: inputs.value(&WATER).unwrap_or(0.0),
        buoyancy: factor(Action::Water) * soil.buoyancy().value(),
    };
    let force = factor(Action::Imposed) * inputs.number(&LINE_LOAD).value();
    let load = LineLoad { force, distance: inputs.number(&LINE_DISTANCE).value() };
    backfill.added_pressures(load, &buried_ledges(inputs, soil))
}

/// The front face is plumb, so each step leaves a ledge behind the wall.
fn buried_ledges(inputs: &Inputs, soil: &Soil) -> Vec<Ledge> {
    let mut ledges = Vec::new();
    let mut thickness_below = inputs.number(&T).value();
    for step in inputs.rows(&STEPS) {
        let thickness = step.number(&STEP_T).value();
        let level = step.number(&STEP_LEVEL).value();
        ledges.push(Ledge { level, width: (thickness_below - thickness) / 1000.0 });
        thickness_below = thickness;
    }
    ledges.retain(|ledge| ledge.level < soil.height.value());
    ledges
}
