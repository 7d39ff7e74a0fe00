//! A member whose axial load is too light to matter is a member in bending, and keeps to those rules as well.

use super::fields::{D1, D2, T};
use super::geometry::Column;
use super::limits::{self, Limits};
use super::moments::Moments;
use crate::codes::reinforced::axial::compression_yield;
use crate::codes::reinforced::{Materials, Section, bending};
use crate::codes::{Design, remedies};
use crate::sheet::{Expr, Unit};

/// Bars deeper than this share of the thickness are tension steel.
pub const TENSION_ZONE: f64 = 0.4;
/// Compression steel below this share of the tension steel is too little to make a column of a beam.
const TOKEN_SHARE: f64 = 0.25;

pub fn check(design: &mut Design, member: &Column, limits: &Limits, materials: &Materials, moments: &Moments) {
    let (Column { b, t, .. }, n_ed) = (member, &moments.n_ed);
    let stress = 1000.0 * n_ed.value() / (b.value() * t.value());
    if stress > bending::negligible_axial_stress(design.code, materials).value() || moments.main.is_near_axial() {
        return;
    }
    let layers = member.section(moments.is_reversed).layers;
    let [(near, near_area), (far, far_area)] = &layers[..] else { return };
    let is_near_compressed = near.value() <= TENSION_ZONE * t.value();
    if is_near_compressed && near_area.value() >= TOKEN_SHARE * far_area.value() {
        return;
    }
    design.sheet.part("As a member in bending");
    let steel = if is_near_compressed { far_area.clone() } else { near_area + far_area };
    let d = if is_near_compressed { far.clone() } else { (near * near_area + far * far_area) / &steel };
    let step = design.sheet.step("d", "d", Unit::Mm, "Effective depth");
    let d = step.why("The axial stress may be ignored, so the rules for beams and walls apply too.").equals(d);

    let by_formula = |steel: Expr| {
        let section = Section { b: b.clone(), d: d.clone(), steel, flange: None };
        design.trial(|trial| bending::resistance(trial, &section, materials).m_rd.value())
    };
    let with_load =
        by_formula(&steel + n_ed.e(3) / &materials.fyd) - n_ed.value() * (d.value() - t.value() / 2.0) / 1000.0;
    let by_formula = by_formula(steel).max(with_load);
    let step = design.sheet.step("m_rd_beam", "M_Rd,b", Unit::KnM, "Moment of resistance as a beam");
    let mut limit = step.stated(by_formula, "By the bending formula and its cap, with the axial load if that helps");
    if is_near_compressed && near_area.value() > 0.0 {
        let step = design.sheet.step("m_rd_couple", "M_Rd,b,c", Unit::KnM, "The same, with the compression steel");
        limit = step.equals(limit + (near_area * compression_yield(design.code, materials) * (&d - near)).e(-6));
    }
    let mend = remedies::enlarge().or(remedies::add_steel()).or(remedies::stronger_masonry());
    design.sheet.check("bending_cap", "Bending, as a beam", &moments.main.design, &limit, mend);

    if !limits.is_by_span_depth {
        limits::check_span_depth(design, &member.main, &d, &[&T, &D1, &D2]);
    }
}
