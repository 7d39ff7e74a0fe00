//! Masonry with no steel, under vertical load: BS 5628-1, and Eurocode 6's rules for unreinforced walls.

use super::factors::{GAMMA_M, partial};
use super::masonry::Masonry;
use super::reinforced::column::LEAST_ECCENTRICITY;
use super::reinforced::stiffness::SHORT_TERM;
use super::{Code, Design, under_bs5628};
use crate::input::{Choice, Field, Menu, YesNo};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Mend, Problem, Source, Status, Unit};

/// The usual choice of code, naming the part of BS 5628 that covers plain masonry.
pub static CODE: Menu<Code> =
    Menu::among("code", "Design code", &[Choice { label: "BS 5628-1", ..Code::Bs5628.choice() }, Code::Ec6.choice()]);

/// For a member that may have steel, where `gamma_m` is the factor with it.
pub static GAMMA_PLAIN: Field = partial("gamma_m_plain", "γ_m,pl", "Partial factor, plain masonry");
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

/// The share of a moment at a wall's top that is left where its bow is greatest.
pub const LEFT_AT_BOW: f64 = 0.6;

/// How a member buckles about one axis. The thickness and the eccentricity are in mm, and the height in metres.
pub struct Strut {
    pub t: Expr,
    pub h_eff: Expr,
    pub slenderness: Expr,
    pub eccentricity: Expr,
    /// Whether all of the eccentricity acts where the bow is greatest, as at a cantilever's foot.
    pub is_cantilever: bool,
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

fn source(code: Code) -> Source {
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
    let strength = if design.inputs.is(&NARROW_BRICK, YesNo::Yes) { 1.15 * fk } else { fk.clone() };
    design
        .sheet
        .step("fd_plain", "f_d,pl", Unit::NPerMm2, "Design strength as plain masonry")
        .by(source(design.code))
        .why("Plain masonry takes a higher factor. A small section loses more, since one weak unit is much of it.")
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

/// Says where along a bent member that is held at both ends `reduction` takes the moment to act.
pub fn assume_place_of_moment(design: &mut Design) {
    match design.code {
        Code::Bs5628 => {
            design.sheet.assume("As BS 5628-1 has it, the moment acts at the top and falls to nothing at the foot.")
        }
        Code::Ec6 => {}
    }
}

/// The share of the section's strength that slenderness and eccentricity leave.
pub fn reduction(design: &mut Design, strut: &Strut) -> Expr {
    reduction_with(design, strut, None)
}

/// The same, where the eccentricity at the bow is known to be `middle`. The strut's own is then that at its worse end.
pub fn reduction_with(design: &mut Design, strut: &Strut, middle: Option<&Expr>) -> Expr {
    let Strut { t, slenderness, eccentricity, is_cantilever, .. } = strut;
    let source = source(design.code);
    let with_middle = |eccentricity: Expr| middle.map_or_else(|| eccentricity.clone(), |e| eccentricity.at_least(e));
    match design.code {
        Code::Bs5628 => {
            let applied = eccentricity.at_least(LEAST_ECCENTRICITY * t);
            let bow = t * (slenderness.squared() / 2400.0 - 0.015);
            let at_bow = with_middle(if *is_cantilever { applied.clone() } else { LEFT_AT_BOW * &applied });
            let step = design.sheet.step("e_plain", "e_m", Unit::Mm, "Design eccentricity").by(source);
            // The bow of a squat wall comes out negative, and must not lessen an eccentricity that is there.
            let unbowed = if bow.value() < 0.0 { with_middle(applied) } else { applied };
            let e = step
                .why("The worse of that at the end, and that where the bow is greatest.")
                .equals(unbowed.at_least(at_bow + bow));
            let step = design.sheet.step("beta", "β", Unit::None, "Capacity reduction factor").by(source);
            step.why("Only a block centred on the load is in compression.")
                .equals((1.1 * (1.0 - 2.0 * e / t)).at_least(0.0))
        }
        Code::Ec6 => {
            let at_bow =
                middle.filter(|_| !is_cantilever).map_or_else(|| with_middle(eccentricity.clone()), Expr::from);
            let e = out_of_plumb(design, strut, &at_bow, "e_mk");
            let relative = slenderness / design.factor(&SHORT_TERM).sqrt();
            let step = design.sheet.step("u_plain", "u", Unit::None, "Measure of buckling").by(source);
            let u = step.equals((relative - 0.063).at_least(0.0) / (0.73 - 1.17 * &e / t));
            let step = design.sheet.step("phi", "Φ", Unit::None, "Capacity reduction factor").by(source);
            step.why("A block centred on the load, less what buckling takes.")
                .equals((1.0 - 2.0 * e / t) * (-0.5 * u.squared()).exp())
        }
    }
}

/// Eurocode 6's reduction at a wall's top or foot, where it does not bow.
pub fn reduction_at_end(design: &mut Design, strut: &Strut, eccentricity: &Expr) -> Expr {
    let e = out_of_plumb(design, strut, eccentricity, "e_i");
    let step = design.sheet.step("phi", "Φ", Unit::None, "Capacity reduction factor").by(source(design.code));
    step.why("Only a block centred on the load is in compression.").equals(1.0 - 2.0 * e / &strut.t)
}

fn out_of_plumb(design: &mut Design, Strut { t, h_eff, .. }: &Strut, eccentricity: &Expr, symbol: &str) -> Expr {
    let step = design.sheet.step("e_plain", symbol, Unit::Mm, "Design eccentricity").by(source(design.code));
    step.why("With an allowance for being out of plumb. At half the thickness nothing is left.")
        .equals((eccentricity + h_eff.e(3) / 450.0).at_least(LEAST_ECCENTRICITY * t).at_most(t / 2.0))
}

/// Checks a load against a resistance that eccentricity may have taken away altogether.
pub fn check_load(design: &mut Design, key: &str, title: &str, load: &Expr, resistance: &Expr, mend: Mend) {
    if resistance.value() > 1e-9 {
        design.sheet.check(key, title, load, resistance, mend);
    } else {
        design.sheet.fail(key, title, "With its eccentricity and its bow, the load lies outside the section.", mend);
    }
}

/// The effective height of a wall with this many of its upright edges held. `unbraced` is that with none, over the height.
pub fn effective_height(unbraced: f64, sides_held: usize, [height, length, t]: [&Expr; 3]) -> Expr {
    let (tall, long) = (height.value() / length.value(), 1000.0 * length.value() / t.value());
    let free = unbraced * height;
    match sides_held {
        1 if long < 15.0 && tall <= 3.5 => &free / (1.0 + (&free / (3.0 * length)).squared()),
        1 if long < 15.0 => (1.5 * length).at_least(0.3 * height),
        2 if long < 30.0 && tall <= 1.15 => &free / (1.0 + (&free / length).squared()),
        2 if long < 30.0 => 0.5 * length,
        _ => free,
    }
}
