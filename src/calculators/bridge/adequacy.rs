//! The adequacy factor, the heaviest axle, and what the abutments must take.

use super::fields::{AXLES, BOND, Bond, COURSES, FACTORING, Factoring};
use super::model::Model;
use super::solves::Found;
use crate::codes::assessment::KN_PER_TONNE;
use crate::input::Inputs;
use crate::mechanics::bridge::{Assessment, Limit};
use crate::sheet::number::{brief, to_decimals};
use crate::sheet::{Expr, Problem, Sheet, Unit};

const METHOD: &str = "A cone programme over every joint";
const LIMIT_TRAFFIC: &str = "limit the traffic, or strengthen the ring";

pub fn assess(inputs: &Inputs, sheet: &mut Sheet, model: &Model, found: &Found) -> Result<(), Problem> {
    if found.crossing.unloaded.is_none() {
        let reason =
            "The bridge falls under its own weight: no line of thrust fits in the ring without crushing or sliding.";
        sheet.fail("own_weight", "Own weight", reason, "check the ring's shape, thickness and strength, and the fill");
        return Ok(());
    }
    let unloaded = || AXLES.problem("No position of the axles puts any load on the ring.");
    let worst = found.crossing.worst().ok_or_else(unloaded)?;
    sheet.part("Adequacy");
    let needed =
        sheet.step("adequacy_needed", "λ_req", Unit::None, "Adequacy needed").stated(1.0, "The design load, once");
    let rigid = crossing(sheet, model, found, worst);
    let least = deflected(sheet, found.crossing, rigid, ("adequacy_deflected", "λ_δ", Unit::None));
    sheet.under(&case(model, worst), |sheet| {
        check(sheet, ("crossing", "Vehicle crossing"), &needed, &least, LIMIT_TRAFFIC)
    });
    let mut governing = least.value();
    let may_part = inputs.is(&BOND, Bond::MayPart);
    match found.separated {
        Some(separated) => {
            let parted = courses_parted(sheet, model, separated, may_part.then_some(&needed));
            governing = if may_part { governing.min(parted) } else { governing };
        }
        None if inputs.value(&COURSES).is_none() => sheet.leave_unchecked(
            "Ring separation. Say how many courses the ring has: it is taken as one, and is far weaker if several part.",
        ),
        None => {}
    }
    let heaviest = heaviest_axle(sheet, model, found.single_axle);
    if sheet.failures().next().is_none() {
        abutments(sheet, model, [found.crossing].into_iter().chain(found.separated.filter(|_| may_part)));
    }
    summarise(inputs, sheet, governing, heaviest);
    Ok(())
}

fn factor(sheet: &mut Sheet, model: &Model, limit: &Limit, (key, symbol, name): (&str, &str, &'static str)) -> Expr {
    if limit.is_capped {
        sheet.advise(
            "No collapse was found up to a thousand times the bridge's weight, so a factor is only a least value.",
        );
    }
    let step = sheet
        .step(key, symbol, Unit::None, name)
        .why("The multiple of the factored axles that brings the bridge down.");
    step.solved(limit.factor / model.design_multiple(), METHOD, limit.residual)
}

/// What is left of a load or a factor once the ring's change of shape is allowed for.
fn deflected(sheet: &mut Sheet, assessment: &Assessment, rigid: Expr, (key, symbol, unit): (&str, &str, Unit)) -> Expr {
    if assessment.share_kept > 0.999 {
        return rigid;
    }
    let (share_key, share_symbol) = (format!("{key}_share"), format!("k_{}", symbol.replace('_', ",")));
    let share = sheet
        .step(&share_key, &share_symbol, Unit::None, "Share kept as the ring deflects")
        .why("The load at which an elastic ring with open joints snaps through, over that which rigid blocks carry.")
        .stated(assessment.share_kept, "By trials, with the fill's pressures held fixed");
    sheet.step(key, symbol, unit, "Allowing for deflection").equals(share * rigid)
}

fn check(sheet: &mut Sheet, (key, title): (&str, &str), demand: &Expr, limit: &Expr, mend: &str) {
    if limit.value() > 0.0 {
        sheet.check(key, title, demand, limit, mend);
    } else {
        sheet.fail(key, title, "The ring is so slender or flat that it snaps through under almost no load.", mend);
    }
}

/// Returns the least adequacy anywhere.
fn crossing(sheet: &mut Sheet, model: &Model, found: &Found, worst: &Limit) -> Expr {
    let step = sheet.step("worst_position", "x_w", Unit::M, "Worst position");
    step.stated(worst.placing.position, "From a scan of the crossing, refined at its low places");
    let Some(at_position) = found.at_position else {
        return factor(sheet, model, worst, ("adequacy", "λ", "Adequacy factor"));
    };
    match at_position.worst() {
        Some(limit) => drop(factor(sheet, model, limit, ("adequacy", "λ_x", "Adequacy at the position shown"))),
        None => sheet.advise("At the position shown no load reaches the ring, so nothing limits the axles there."),
    }
    // The scan may have stepped over this very place.
    let least = at_position.worst().filter(|limit| limit.factor < worst.factor).unwrap_or(worst);
    factor(sheet, model, least, ("adequacy_least", "λ", "Adequacy factor, anywhere"))
}

fn case(model: &Model, limit: &Limit) -> String {
    let way = if limit.placing.is_reversed { ", facing the other way" } else { "" };
    let mut words = format!("at {}{way}", Unit::M.show(to_decimals(limit.placing.position, 2)));
    for (axle, share) in
        model.axles.iter().zip(&limit.shares).filter(|(_, share)| model.axles.len() > 1 && **share != 1.0)
    {
        let what = if *share == 0.0 { "without" } else { "impact on" };
        words += &format!(", {what} the axle at offset {}", Unit::M.show(axle.offset));
    }
    if limit.is_heavy { words + ", dead load factored" } else { words }
}

/// It is checked against `needed`, if that is given. Returns the estimate.
fn courses_parted(sheet: &mut Sheet, model: &Model, separated: &Assessment, needed: Option<&Expr>) -> f64 {
    const TITLE: &str = "Crossing with the courses parted";
    const PROVE_BOND: &str = "show by inspection that the courses are bonded, or stitch them";
    sheet.assume("Parted courses share every load equally, with no friction between them. That is a low estimate.");
    if needed.is_none() {
        sheet.leave_unchecked("That the courses are bonded, and stay so. Only inspection can show it.");
    }
    let Some(limit) = separated.worst() else {
        let reason = "With its courses parted and no friction between them, the ring falls under its own weight.";
        match needed {
            Some(_) => sheet.fail("separated", TITLE, reason, PROVE_BOND),
            None => sheet.advise(reason),
        }
        return 0.0;
    };
    let parted = factor(sheet, model, limit, ("adequacy_separated", "λ_sep", "Low estimate with the courses parted"));
    let parted = deflected(sheet, separated, parted, ("separated_deflected", "λ_sep,δ", Unit::None));
    if let Some(needed) = needed {
        sheet.under(&case(model, limit), |sheet| check(sheet, ("separated", TITLE), needed, &parted, PROVE_BOND));
    }
    parted.value()
}

/// Other axles can help the heaviest by balancing it, so it must also be carried alone. Returns the load in kN.
fn heaviest_axle(sheet: &mut Sheet, model: &Model, single_axle: &Assessment) -> Option<f64> {
    let limit = single_axle.worst()?;
    let step = sheet.step("axle_collapse", "P_u", Unit::Kn, "Single axle that brings the bridge down");
    let collapse = step.solved(limit.factor * model.critical_ratio(), METHOD, limit.residual);
    let collapse = deflected(sheet, single_axle, collapse, ("axle_deflected", "P_u,δ", Unit::Kn));
    let step = sheet.step("axle_most", "P_max", Unit::Kn, "Heaviest single axle");
    let most = step.why("As weighed, before any factor.").equals(collapse / &model.factors.critical_axle);
    if model.axles.len() > 1 {
        let step = sheet.step("axle_heaviest", "P", Unit::Kn, "Heaviest axle of the vehicle");
        let heaviest = step.stated(model.heaviest.load, "As entered");
        check(sheet, ("single_axle", "Heaviest axle alone"), &heaviest, &most, LIMIT_TRAFFIC);
    }
    Some(most.value())
}

fn abutments<'a>(sheet: &mut Sheet, model: &Model, crossings: impl Iterator<Item = &'a Assessment>) {
    let each = crossings.filter_map(|crossing| crossing.reactions_under(model.design_multiple()));
    let Some(reactions) = each.max_by(|a, b| a.thrust.total_cmp(&b.thrust)) else { return };
    sheet.part("What the abutments must take");
    const ORIGIN: &str = "The greatest over the crossing, between the unloaded bridge and its collapse";
    let step = sheet.step("h", "H", Unit::Kn, "Thrust on each abutment and its backing");
    step.why("On the width that carries an axle. An abutment that yields first lowers the adequacy.")
        .stated(reactions.thrust, ORIGIN);
    sheet.step("v_left", "V_L", Unit::Kn, "Load on the left abutment").stated(reactions.left, ORIGIN);
    sheet.step("v_right", "V_R", Unit::Kn, "Load on the right abutment").stated(reactions.right, ORIGIN);
    let (thrust, width) = (Unit::Kn.show(reactions.thrust), Unit::M.show(model.bridge.width));
    sheet.leave_unchecked(format!(
        "That each abutment, with the ground behind it, takes a thrust of {thrust} on {width} of width."
    ));
}

/// Rounded down, so that no figure in words promises more than was found.
fn summarise(inputs: &Inputs, sheet: &mut Sheet, adequacy: f64, heaviest: Option<f64>) {
    let down = |value: f64, scale: f64| (value * scale).floor() / scale;
    let times = brief(down(adequacy, 100.0));
    let axle = heaviest.map(|load| format!("{} kN ({} t)", down(load, 1.0), down(load / KN_PER_TONNE, 10.0)));
    if inputs.is(&FACTORING, Factoring::Off) {
        sheet.headline = Some(format!("Falls at {times} times the axles"));
        sheet.summary = "No partial factors are applied, so this estimates collapse and is no assessment.".to_owned();
    } else if let Some(axle) = axle {
        sheet.summary = format!(
            "It carries {times} times the factored vehicle, which is its adequacy factor. The heaviest single axle that it takes is {axle}."
        );
    }
}
