//! A column or wall with no steel, or with its steel ignored.

use super::fields::{HEIGHT, RESTRAINT};
use super::geometry::Column;
use super::loads::Forces;
use super::moments::OTHER_AXIS;
use super::shear;
use crate::codes::plain::{self, Strut};
use crate::codes::reinforced::column::TopRestraint;
use crate::codes::reinforced::{Materials, column};
use crate::codes::{Design, remedies, restraint};
use crate::sheet::{Expr, Mend, Unit};

const TITLE: &str = "Vertical load";

/// The load resisted at these eccentricities, in mm, about the main axis and the other.
pub fn resistance(
    design: &mut Design,
    member: &Column,
    materials: &Materials,
    [main, other]: [Expr; 2],
    is_at_bow: bool,
) -> Expr {
    let Column { b, t, is_cantilever, .. } = member;
    let fd = plain::design_strength(design, &materials.fk, Some(b * t));
    let reduction = |design: &mut Design, h_eff: &Expr, [t, t_eff]: [&Expr; 2], eccentricity: &Expr| {
        // A plain member's limit is on its effective height, whatever holds it.
        let slenderness = column::check_slenderness(design, h_eff, t_eff, false);
        let strut = Strut {
            t: t.clone(),
            h_eff: h_eff.clone(),
            slenderness,
            eccentricity: eccentricity.clone(),
            is_cantilever: *is_cantilever,
        };
        plain::reduction_with(design, &strut, is_at_bow.then_some(eccentricity))
    };
    let is_clamped = !member.is_column && design.inputs.is(&RESTRAINT, TopRestraint::BuiltIn);
    let h_eff = if is_clamped && restraint::opens_top_joint(design.code, main.value(), t.value()) {
        design.sheet.advise(
            "The load is over a quarter of the thickness off centre, so being built in does not shorten a plain wall.",
        );
        design.inputs.number(&HEIGHT)
    } else {
        member.h_eff.clone()
    };
    let mut share = reduction(design, &h_eff, [t, &member.t_eff], &main);
    if member.is_column {
        let about_other = design.scoped(OTHER_AXIS, |design| reduction(design, &member.h_eff_y, [b; 2], &other));
        let narrowed = |share: Expr, eccentricity: &Expr, size: &Expr| match eccentricity.value() > 0.0 {
            true => share * (1.0 - 2.0 * eccentricity / size).at_least(0.0),
            false => share,
        };
        share = narrowed(share, &other, b).at_most(narrowed(about_other, &main, t));
    }
    let step = design.sheet.step("n_plain", "N_Rd,pl", Unit::Kn, "Resistance as plain masonry");
    step.why("The design strength, on the part of the section that is left to carry it.")
        .equals((share * b * t * fd).e(-3))
}

pub fn eccentricities(design: &mut Design, forces: &Forces) -> [Expr; 2] {
    [(Some(&forces.m_ed), "e_x"), (forces.m_ed_y.as_ref(), "e_y")].map(|(moment, symbol)| match moment {
        Some(moment) if moment.value() != 0.0 => design
            .sheet
            .step(symbol, symbol, Unit::Mm, "Eccentricity of the load")
            .equals(moment.magnitude().e(3) / &forces.n_ed),
        _ => 0.0.into(),
    })
}

pub fn check(design: &mut Design, member: &Column, materials: &Materials, forces: &Forces) {
    design.sheet.part("Resistance without steel");
    let n_ed = &forces.n_ed;
    let is_bent = forces.m_ed_y.iter().chain([&forces.m_ed]).any(|moment| moment.value() != 0.0);
    if n_ed.value() < 0.0 || (is_bent && n_ed.value() < 1e-6) {
        let reason = "Plain masonry resists neither tension, nor a moment with no load to hold it together.";
        return design.sheet.fail("axial", TITLE, reason, "Reinforce it.");
    }
    if is_bent && !member.is_cantilever && !forces.is_at_bow {
        plain::assume_place_of_moment(design);
    }
    let eccentricities = eccentricities(design, forces);
    let resistance = resistance(design, member, materials, eccentricities, forces.is_at_bow);
    let mend = Mend::from("reinforce it").or(remedies::enlarge()).or(remedies::stronger_masonry());
    plain::check_load(design, "axial", TITLE, n_ed, &resistance, mend);
    if resistance.value() > 0.0 {
        shear::check_plain(design, member, materials, forces);
    }
}
