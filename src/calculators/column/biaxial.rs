//! A column bent about both axes, checked for one equivalent moment.

use super::fields::{D_SIDE, M_ED_Y, N_ED};
use super::geometry::Column;
use crate::codes::reinforced::axial::AxialSection;
use crate::codes::reinforced::{Materials, column};
use crate::codes::{Code, Design};
use crate::sheet::{Expr, Problem, Scope, Status, Unit};

const OTHER_AXIS: Scope = Scope { tag: "y", words: "about the other axis" };
const MEND: &str = "Enlarge the section, or add steel at the corners.";

/// The other axis matters if it has a moment of its own, or is the more slender one.
pub fn check(
    design: &mut Design,
    member: &Column,
    materials: &Materials,
    m_x: &Expr,
    m_rd_x: Option<&Expr>,
) -> Result<(), Problem> {
    let (n_ed, applied) =
        (design.inputs.number(&N_ED), design.inputs.optional(&M_ED_Y).filter(|moment| moment.value() > 0.0));
    let own_slenderness = 1000.0 * member.h_eff.value() / member.t_eff.value();
    let governs = |other: Expr| other.value() > own_slenderness && column::is_slender(other.value());
    if applied.is_none() && !member.other_slenderness().is_some_and(governs) {
        return Ok(());
    }
    let (b, t, [one, two]) = (&member.b, &member.t, &member.faces);
    let inset = design.inputs.optional(&D_SIDE).unwrap_or_else(|| one.inset.at_least(&two.inset));
    if inset.value() > b.value() / 2.0 {
        return Err(D_SIDE.problem("Enter this: it can be no more than half the width."));
    }
    let is_symmetrical = one.layer.area.value() == two.layer.area.value() && one.inset.value() == two.inset.value();
    // Of bars in a row, only the two at its ends are at the side faces.
    let at_corners = member.faces.iter().map(|face| {
        face.layer.bars.as_ref().map_or(1.0, |(count, _)| if count.value() < 2.0 { 0.0 } else { 2.0 / count.value() })
    });
    let at_each_side = at_corners.fold(1.0, f64::min) * one.layer.area.at_most(&two.layer.area);
    design.sheet.assume(
        "About the other axis only the corner bars count, and steel given by its area is taken to be at the corners.",
    );
    design.sheet.part("Steel about the other axis");
    let at_each_side = design.sheet.step("as_side", "A_s,y", Unit::Mm2, "Steel at each side face").equals(at_each_side);
    let inset = design.sheet.step("d_side", "d_y", Unit::Mm, "Side face to its bars").equals(inset);
    let turned = AxialSection {
        width: t.clone(),
        depth: b.clone(),
        layers: vec![(inset.clone(), at_each_side.clone()), (b - inset, at_each_side)],
    };

    let (m_y, m_rd_y) = design.scoped(OTHER_AXIS, |design| {
        design.sheet.part("Slenderness and resistance");
        let slenderness = column::check_slenderness(design, &member.h_eff_y, b, member.is_cantilever);
        let m_add = column::additional_moment(design, &n_ed, &member.h_eff_y, b, &slenderness);
        let m_y = column::design_moment(design, &applied.clone().unwrap_or_else(|| 0.0.into()), &n_ed, b, &m_add);
        (m_y, turned.resistance(design, materials, &n_ed).map(|(m_rd, _)| m_rd))
    });
    design.sheet.part("Both axes together");
    let source = Code::Bs5628.source("biaxial bending", Status::Unverified);
    let used = 1000.0 * n_ed.value() / (materials.fk.value() * b.value() * t.value());
    let step = design.sheet.step("alpha_biaxial", "α", Unit::None, "Share of the lesser moment that counts").by(source);
    let alpha = step.stated(
        column::biaxial_coefficient(used),
        format!("From the table, at N/(fk b t) = {}", Unit::None.show(used)),
    );
    let (moment, resistance) = match m_x.value() / t.value() >= m_y.value() / b.value() {
        true => (m_x + alpha * t / b * &m_y, m_rd_x),
        false => (&m_y + alpha * b / t * m_x, m_rd_y.as_ref()),
    };
    let step = design.sheet.step("m_biaxial", "M_bi", Unit::KnM, "Equivalent moment about one axis").by(source);
    let moment =
        step.why("The moment with the greater eccentricity for its depth is raised to stand for both.").equals(moment);
    match (resistance, &m_rd_y) {
        _ if !is_symmetrical => {
            let reason = "Bending about both axes is covered only for symmetrical steel.";
            design.sheet.fail(
                "biaxial",
                "Biaxial bending",
                reason,
                "Put the same bars at both faces, at the same distance in.",
            );
        }
        (Some(resistance), Some(m_rd_y)) => {
            design.sheet.check("bending_y", "Bending about the other axis", &m_y, m_rd_y, MEND);
            design.sheet.check("biaxial", "Biaxial bending", &moment, resistance, MEND);
        }
        _ => design.sheet.fail("biaxial", "Biaxial bending", "At this axial load the section resists no moment.", MEND),
    }
    Ok(())
}
