//! Masonry with no steel, under vertical load: BS 5628-1, and Eurocode 6's rules for unreinforced walls.

use super::factors::{GAMMA_M, partial};
use super::reinforced::column::LEAST_ECCENTRICITY;
use super::reinforced::stiffness::SHORT_TERM;
use super::{Code, Design};
use crate::input::Field;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Source, Unit};

pub static GAMMA_PLAIN: Field = partial("gamma_m_plain", "γ_m,pl", "Partial factor, plain masonry");

/// How a member buckles about one axis. The thickness and the eccentricity are in mm, and the height in metres.
pub struct Strut {
    pub t: Expr,
    pub h_eff: Expr,
    pub slenderness: Expr,
    pub eccentricity: Expr,
    pub is_cantilever: bool,
}

fn source(code: Code) -> Source {
    match code {
        Code::Bs5628 => Source { edition: "BS 5628-1:2005", clause: "vertical load resistance", status: SecondHand },
        Code::Ec6 => code.source("6.1.2 (vertical load)", SecondHand),
    }
}

/// `area` is the plan area in mm², where the member could be small enough for that to matter.
pub fn design_strength(design: &mut Design, fk: &Expr, area: Option<Expr>) -> Expr {
    let source = source(design.code);
    let (usual, status) = match design.code {
        Code::Bs5628 => (3.5, SecondHand),
        Code::Ec6 => (3.0, Unverified),
    };
    let mut gamma = design.code_value_from(&GAMMA_PLAIN, usual, Source { clause: "", status, ..source });
    // Leaving the steel out cannot earn a lower factor than the one entered for masonry with it.
    if let Some(entered) = design.inputs.optional(&GAMMA_M.field).filter(|entered| entered.value() > gamma.value()) {
        gamma = entered;
    }
    let per_square_metre = match design.code {
        Code::Bs5628 => 1.5,
        Code::Ec6 => 3.0,
    };
    let for_size = area.map(|area| 0.7 + per_square_metre * area.e(-6)).filter(|share| share.value() < 1.0);
    design
        .sheet
        .step("fd_plain", "f_d,pl", Unit::NPerMm2, "Design strength as plain masonry")
        .by(source)
        .why("Plain masonry takes a higher factor. A small section loses more, since one weak unit is much of it.")
        .equals(for_size.map_or_else(|| fk.clone(), |share| share * fk) / gamma)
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
    let Strut { t, h_eff, slenderness, eccentricity, is_cantilever } = strut;
    let (source, least) = (source(design.code), LEAST_ECCENTRICITY * t);
    match design.code {
        Code::Bs5628 => {
            let applied = eccentricity.at_least(least);
            let bow = t * (slenderness.squared() / 2400.0 - 0.015);
            let at_bow = if *is_cantilever { applied.clone() } else { 0.6 * &applied };
            let step = design.sheet.step("e_plain", "e_m", Unit::Mm, "Design eccentricity").by(source);
            let e = step
                .why("The worse of that at the end, and that where the bow is greatest.")
                .equals(applied.at_least(at_bow + bow));
            let step = design.sheet.step("beta", "β", Unit::None, "Capacity reduction factor").by(source);
            step.why("Only a block centred on the load is in compression.")
                .equals((1.1 * (1.0 - 2.0 * e / t)).at_least(0.0))
        }
        Code::Ec6 => {
            let step = design.sheet.step("e_plain", "e_mk", Unit::Mm, "Design eccentricity").by(source);
            let e = step
                .why("With an allowance for being out of plumb. At half the thickness nothing is left.")
                .equals((eccentricity + h_eff.e(3) / 450.0).at_least(least).at_most(t / 2.0));
            let relative = slenderness / design.factor(&SHORT_TERM).sqrt();
            let step = design.sheet.step("u_plain", "u", Unit::None, "Measure of buckling").by(source);
            let u = step.equals((relative - 0.063).at_least(0.0) / (0.73 - 1.17 * &e / t));
            let step = design.sheet.step("phi", "Φ", Unit::None, "Capacity reduction factor").by(source);
            step.why("A block centred on the load, less what buckling takes.")
                .equals((1.0 - 2.0 * e / t) * (-0.5 * u.squared()).exp())
        }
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
