//! Unreinforced masonry as a material: its design strength and stiffness, to BS 5628-1 and Eurocode 6.

use super::factors::{GAMMA_M, partial};
use super::masonry::Masonry;
use super::reinforced::stiffness::SHORT_TERM;
use super::{Code, Design, under_bs5628};
use crate::input::{Choice, Field, Menu, YesNo};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Meaning, Mend, Problem, Source, Status, Unit};

/// The usual choice of code, naming the part of BS 5628 that covers plain masonry.
pub static CODE: Menu<Code> =
    Menu::among("code", "Design code", &[Choice { label: "BS 5628-1", ..Code::Bs5628.choice() }, Code::Ec6.choice()]);

/// For a member that may have steel, where `gamma_m` is the factor with it.
pub static GAMMA_PLAIN: Field = partial("gamma_m_plain", "γ_m,pl", "Partial factor, unreinforced");
/// For a member that never has steel.
pub static GAMMA_ALONE: Field = partial("gamma_m", "γ_m", "Partial factor, masonry").help(
    "The default is for category II units and ordinary site control. Category I: 3.1 to BS 5628-1, or 2.7 to Eurocode 6.",
);

pub const fn narrow_brick() -> Menu<YesNo> {
    Menu::new("narrow_brick", "One brick's width thick")
        .or(YesNo::No.key())
        .help("BS 5628-1 allows such a wall 15% more, unless it is one of two loaded leaves.")
}

pub static NARROW_BRICK: Menu<YesNo> = narrow_brick().when(under_bs5628);

const NARROW_BRICK_GAIN: f64 = 1.15;

/// No load is taken as nearer the middle than this share of the thickness.
pub const LEAST_ECCENTRICITY: f64 = 0.05;

/// The masonry, and its strengths before any partial factor.
#[derive(Clone)]
pub struct Unreinforced {
    pub masonry: Masonry,
    pub fk: Expr,
    /// The normalised unit strength, when Eurocode 6's formula gave `fk`.
    pub fb: Option<Expr>,
}

pub fn basis(code: Code) -> &'static str {
    match code {
        Code::Bs5628 => "To BS 5628-1:2005, which was withdrawn in 2010.",
        Code::Ec6 => code.basis(),
    }
}

/// A rule for plain masonry, which BS 5628 keeps in its first part.
pub fn cite(code: Code, bs5628: &'static str, ec6: &'static str, status: Status) -> Source {
    match code {
        Code::Bs5628 => Source { edition: "BS 5628-1:2005", clause: bs5628, status },
        Code::Ec6 => code.source(ec6, status),
    }
}

pub fn vertical_load_rule(code: Code) -> Source {
    cite(code, "vertical load resistance", "6.1.2 (vertical load)", SecondHand)
}

fn partial_factor(design: &mut Design, field: &Field) -> Expr {
    let (usual, status) = match design.code {
        Code::Bs5628 => (3.5, SecondHand),
        Code::Ec6 => (3.0, Unverified),
    };
    design.code_value_from(field, usual, cite(design.code, "", "", status))
}

/// `area` is the plan area in mm², where the member could be small enough for that to matter.
pub fn design_strength(design: &mut Design, fk: &Expr, area: Option<Expr>) -> Expr {
    let mut gamma = partial_factor(design, &GAMMA_PLAIN);
    // Leaving the steel out cannot earn a lower factor than the one entered for masonry with it.
    if let Some(entered) = design.inputs.optional(&GAMMA_M.field).filter(|entered| entered.value() > gamma.value()) {
        gamma = entered;
    }
    factored_strength(design, fk, &gamma, area)
}

/// The same, for a member that never has steel.
pub fn strength_alone(design: &mut Design, fk: &Expr, area: Expr) -> Expr {
    let gamma = partial_factor(design, &GAMMA_ALONE);
    factored_strength(design, fk, &gamma, Some(area))
}

fn factored_strength(design: &mut Design, fk: &Expr, gamma: &Expr, area: Option<Expr>) -> Expr {
    let per_square_metre = match design.code {
        Code::Bs5628 => 1.5,
        Code::Ec6 => 3.0,
    };
    let for_size = area.map(|area| 0.7 + per_square_metre * area.e(-6)).filter(|share| share.value() < 1.0);
    let strength = if design.inputs.is(&NARROW_BRICK, YesNo::Yes) { NARROW_BRICK_GAIN * fk } else { fk.clone() };
    design
        .sheet
        .step("fd_plain", "f_d,pl", Unit::NPerMm2, "Design strength, unreinforced")
        .by(vertical_load_rule(design.code))
        .why("Unreinforced masonry takes a higher factor. A small section is weaker, because one poor unit matters more.")
        .equals(for_size.map_or_else(|| strength.clone(), |share| share * &strength) / gamma)
}

/// Refuses the gain for a narrow brick wall to any other wall.
pub fn confirm_narrow_brick(design: &Design, masonry: &Masonry, t: &Expr) -> Result<(), Problem> {
    const WIDEST_BRICK: f64 = 115.0;
    if design.inputs.is(&NARROW_BRICK, YesNo::Yes) && (masonry.is_blockwork() || t.value() > WIDEST_BRICK) {
        return Err(NARROW_BRICK.field.problem("This is only for bricks, in a wall up to 115 mm thick."));
    }
    Ok(())
}

/// The modulus over the design strength, where both are reduced alike.
pub fn modulus_ratio(design: &mut Design) -> Expr {
    let ratio = design.factor(&SHORT_TERM);
    if design.inputs.is(&NARROW_BRICK, YesNo::Yes) { ratio / NARROW_BRICK_GAIN } else { ratio }
}

/// Eurocode 6 does not let a very small section carry load. `area` is in mm².
pub fn check_plan_area(design: &mut Design, area: &Expr) {
    const LEAST: f64 = 0.04;
    match design.code {
        Code::Ec6 if area.e(-6).value() < LEAST - 1e-12 => {
            let source = design.code.source("minimum area of a loadbearing wall", Unverified);
            let step = design.sheet.step("plan_area_min", "A_min", Unit::M2, "Minimum loadbearing area").by(source);
            let least = step.equals(LEAST);
            let area = design.sheet.step("plan_area", "A_p", Unit::M2, "Area on plan").equals(area.e(-6));
            let mend = Mend::more("lengthen it", &[Meaning::Length, Meaning::Width])
                .or(Mend::more("thicken it", &[Meaning::Thickness]));
            design.sheet.check_detail("plan_area", "Minimum area on plan", &least, &area, mend);
        }
        Code::Bs5628 | Code::Ec6 => {}
    }
}
