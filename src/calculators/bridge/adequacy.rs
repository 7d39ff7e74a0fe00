//! The adequacy factor, with the ring bonded and with its courses parted.

use super::fields::{AXLES, COURSES, FACTORING, Factoring};
use super::model::Model;
use super::solves::{Crossing, Found, weakest_by};
use super::{abutments, axle_limits};
use crate::input::Inputs;
use crate::mechanics::bridge::{Limit, LoadCase, Placing};
use crate::sheet::number::{brief, to_decimals};
use crate::sheet::{Expr, Problem, Sheet, Unit, least};

pub const RIGID_METHOD: &str = "A cone programme over every joint";
pub const DEFLECTED_METHOD: &str = "A second-order analysis, in steps of load up to the last that is stable";
pub const LIMIT_TRAFFIC: &str = "limit the traffic, or strengthen the ring";

/// A step's key, symbol and name.
type Label = (&'static str, &'static str, &'static str);

/// An adequacy factor, and the load case that gives it.
struct Adequacy {
    factor: Expr,
    case: String,
    /// Whether a joint slides when rigid blocks collapse.
    slides: bool,
    /// Whether the factor is that of the deflecting ring.
    is_deflected: bool,
}

pub fn assess(inputs: &Inputs, sheet: &mut Sheet, model: &Model, found: &Found) -> Result<(), Problem> {
    if found.drawn().assessment.unloaded.is_none() {
        let reason =
            "The bridge falls under its own weight: no line of thrust fits in the ring without crushing or sliding.";
        sheet.fail("own_weight", "Own weight", reason, "check the ring's shape, thickness and strength, and the fill");
        return Ok(());
    }
    let unloaded = || AXLES.problem("No position of the axles puts any load on the ring.");
    let worst = found.drawn().assessment.worst().ok_or_else(unloaded)?;
    sheet.part("Adequacy");
    let needed =
        sheet.step("adequacy_needed", "λ_req", Unit::None, "Adequacy needed").stated(1.0, "The design load, once");
    let mut checked = vec![bonded(sheet, model, found, worst, &needed)];
    if !found.parted.is_empty() {
        checked.extend(courses_parted(sheet, model, found, &needed));
    } else if inputs.value(&COURSES).is_none() {
        sheet.leave_unchecked(
            "Ring separation. Say how many courses the ring has: it is taken as one, and is far weaker if several part.",
        );
    }
    let heaviest = axle_limits::single_axle(sheet, model, found);
    checked.extend(heaviest.as_ref().and_then(|most| axle_limits::check_alone(sheet, model, most)));
    let step = sheet.step("adequacy_checked", "λ_min", Unit::None, "Adequacy factor that is checked");
    let governing = step.why("The bridge passes if this is at least one.").equals(least(checked)).value();
    if let Some(heaviest) = &heaviest {
        axle_limits::legal_groups(sheet, model, found, heaviest);
    }
    if sheet.failures().next().is_none() {
        abutments::forces(sheet, model, found);
    }
    summarise(inputs, sheet, model, governing, heaviest.as_ref().map(Expr::value));
    Ok(())
}

/// Returns the adequacy that is checked.
fn bonded(sheet: &mut Sheet, model: &Model, found: &Found, worst: &Limit, needed: &Expr) -> Expr {
    let step = sheet.step("worst_position", "x_w", Unit::M, "Worst position, rigid blocks");
    step.stated(worst.placing.position, "From a scan of the crossing, refined at its low places");
    let drawn = found.drawn();
    let rigid = if let Some(at_position) = &found.at_position {
        let here = at_position.worst();
        if let Some(limit) = here {
            rigid(sheet, model, drawn, limit, ("adequacy", "λ_x", "Adequacy at the position shown, rigid blocks"));
        } else {
            sheet.advise("At the position shown no load reaches the ring, so nothing limits the axles there.");
        }
        // The scan may have stepped over this very place.
        let least = here.filter(|limit| limit.factor < worst.factor).unwrap_or(worst);
        rigid(sheet, model, drawn, least, ("adequacy_least", "λ", "Adequacy anywhere, rigid blocks"))
    } else {
        rigid(sheet, model, drawn, worst, ("adequacy", "λ", "Adequacy, rigid blocks"))
    };
    let label = ("adequacy_deflected", "λ_δ", "Adequacy, allowing for deflection");
    let adequacy = with_deflection(sheet, model, &found.bonded, rigid, label);
    check(sheet, ("crossing", "Vehicle crossing"), needed, &adequacy, LIMIT_TRAFFIC);
    adequacy.factor
}

/// Returns the adequacy, if the courses may part and so it is checked.
fn courses_parted(sheet: &mut Sheet, model: &Model, found: &Found, needed: &Expr) -> Option<Expr> {
    const TITLE: &str = "Crossing with the courses parted";
    const PROVE_BOND: &str = "show by inspection that the courses are bonded, or stitch them";
    sheet.assume("Parted courses share every load equally, with no friction between them. That is a low estimate.");
    if !found.may_part {
        sheet.leave_unchecked("That the courses are bonded, and stay so. Only inspection can show it.");
    }
    let weakest = weakest_by(&found.parted, Crossing::rigid);
    let Some(limit) = weakest.assessment.worst() else {
        let reason = "With its courses parted and no friction between them, the ring falls under its own weight.";
        if found.may_part {
            sheet.fail("separated", TITLE, reason, PROVE_BOND);
        } else {
            sheet.advise(reason);
        }
        return found.may_part.then(|| 0.0.into());
    };
    let label = ("adequacy_separated", "λ_sep", "Low estimate with the courses parted, rigid blocks");
    let rigid = rigid(sheet, model, weakest, limit, label);
    let label =
        ("adequacy_separated_deflected", "λ_sep,δ", "Low estimate with the courses parted, allowing for deflection");
    let adequacy = with_deflection(sheet, model, &found.parted, rigid, label);
    found.may_part.then(|| {
        check(sheet, ("separated", TITLE), needed, &adequacy, PROVE_BOND);
        adequacy.factor
    })
}

fn rigid(sheet: &mut Sheet, model: &Model, crossing: &Crossing, limit: &Limit, (key, symbol, name): Label) -> Adequacy {
    if limit.is_capped {
        sheet.advise(
            "No collapse was found up to a thousand times the bridge's weight, so a factor is only a least value.",
        );
    }
    let factor = sheet
        .step(key, symbol, Unit::None, name)
        .why("The multiple of the factored axles that brings down a ring of rigid blocks.")
        .solved(limit.factor / crossing.design_multiple, RIGID_METHOD, limit.residual);
    let case = describe(model, crossing, limit.placing, &limit.case);
    Adequacy { factor, case, slides: !limit.is_capped && !limit.slides.is_empty(), is_deflected: false }
}

/// The least adequacy of the deflecting ring under any of the groups, or `rigid` if that is less.
fn with_deflection(
    sheet: &mut Sheet,
    model: &Model,
    crossings: &[Crossing],
    rigid: Adequacy,
    label: Label,
) -> Adequacy {
    let (key, symbol, name) = label;
    let weakest = weakest_by(crossings, Crossing::least);
    let deflected = weakest.assessment.deflected.as_ref().filter(|_| weakest.least() < rigid.factor.value());
    let Some(deflected) = deflected else { return rigid };
    let factor = sheet
        .step(key, symbol, Unit::None, name)
        .why(
            "The multiple at which the ring, with its joints opening and crushing, has deflected too far to take more.",
        )
        .stated(weakest.least(), DEFLECTED_METHOD);
    let case = describe(model, weakest, deflected.placing, &deflected.case);
    Adequacy { factor, case, slides: rigid.slides, is_deflected: true }
}

fn check(sheet: &mut Sheet, (key, title): (&str, &str), needed: &Expr, adequacy: &Adequacy, mend: &str) {
    if adequacy.slides && adequacy.is_deflected {
        sheet.advise(format!(
            "Deflection governs the check “{title}”, but with rigid blocks a joint slides at collapse. The two are not \
             analysed together, so confirm the coefficient of friction."
        ));
    } else if adequacy.slides {
        sheet.advise(format!(
            "Sliding governs the check “{title}”. The result rests on the coefficient of friction, and can be too high \
             because a sliding joint is taken to open. Confirm the friction, and inspect the joints."
        ));
    }
    if adequacy.factor.value() > 0.0 {
        sheet.under(&adequacy.case, |sheet| sheet.check(key, title, needed, &adequacy.factor, mend));
    } else {
        sheet.fail(key, title, "The ring is so slender or flat that it snaps through under almost no traffic.", mend);
    }
}

fn describe(model: &Model, crossing: &Crossing, placing: Placing, case: &LoadCase) -> String {
    let group = crossing.group;
    let mut clauses = Vec::new();
    if model.groups.len() > 1 {
        clauses.push(group.vehicle.label().to_lowercase());
    }
    clauses.push(format!("at {}", Unit::M.show(to_decimals(placing.position, 2))));
    if placing.is_reversed {
        clauses.push("facing the other way".to_owned());
    }
    for (axle, share) in group.axles.iter().zip(&case.shares) {
        if group.axles.len() > 1 && *share != 1.0 {
            let what = if *share == 0.0 { "without" } else { "impact on" };
            clauses.push(format!("{what} the axle at offset {}", Unit::M.show(axle.offset)));
        }
    }
    if case.is_heavy {
        clauses.push("dead load factored".to_owned());
    }
    clauses.join(", ")
}

fn summarise(inputs: &Inputs, sheet: &mut Sheet, model: &Model, adequacy: f64, heaviest: Option<f64>) {
    let times = brief(axle_limits::rounded_down(adequacy, 2));
    if inputs.is(&FACTORING, Factoring::Off) {
        sheet.headline = Some(format!("Falls at {times} times the axles"));
        sheet.summary = "No partial factors are applied, so this estimates collapse and is no assessment.".to_owned();
    } else if let Some(axle) = heaviest.map(axle_limits::in_words) {
        let traffic =
            if model.groups.len() > 1 { "the worst legal axle group, factored" } else { "the factored vehicle" };
        sheet.summary = format!(
            "It carries {times} times {traffic}, which is its adequacy factor. The heaviest single axle that it takes is {axle}."
        );
    }
}
