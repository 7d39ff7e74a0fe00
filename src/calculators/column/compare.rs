//! BS 5628's simpler methods, shown beside the result. The verdict never rests on this table.

use super::geometry::Column;
use super::plain;
use super::reinforced::Reinforced;
use crate::codes::reinforced::{Materials, column};
use crate::codes::strip::Forces;
use crate::codes::{Code, Design, bs5628};
use crate::sheet::number::fixed;
use crate::sheet::{Expr, ResultTable, Status, Tone, Unit};

pub fn simpler_methods(design: &mut Design, member: &Column, materials: &Materials, found: &Reinforced) {
    let Some((m_rd, _)) = &found.resistance else { return };
    let (n_ed, main) = (found.moments.n_ed.clone(), &found.moments.main);
    let equivalent = equivalent_moment(design, member, materials, found, m_rd);
    let mut table = ResultTable::new("Methods side by side", &["Method", "Resistance", "Utilisation"]);
    let mut row = |tone: Tone, name: &str, demand: &Expr, found: Option<Expr>| {
        if let Some(quantity) = found.as_ref().and_then(Expr::quantity).filter(|quantity| quantity.value > 0.0) {
            table.push(
                tone,
                &[name, &quantity.value_text(), &fixed((100.0 * demand.value() / quantity.value).ceil() / 100.0, 2)],
            );
        }
    };
    row(Tone::Strong, "Strain compatibility, about the main axis", &main.design, Some(m_rd.clone()));
    if let Some((moment, resistance)) = equivalent {
        row(Tone::Plain, "BS 5628-2's one moment for both axes", &moment, Some(resistance));
    }
    let has_simpler_methods = match design.code {
        Code::Bs5628 => true,
        Code::Ec6 => false,
    };
    if has_simpler_methods {
        design.sheet.part("The code's simpler methods");
        let section = member.section(found.moments.is_reversed);
        row(
            Tone::Plain,
            "The design formulae",
            &main.design,
            bs5628::column::by_formulae(design, &section, materials, &n_ed),
        );
        if n_ed.value() > 0.0 {
            let alone = bs5628::column::without_steel(design, &section, materials, main.design.e(3) / &n_ed);
            row(Tone::Plain, "The masonry alone, at the design moment", &n_ed, alone);
        }
        if main.is_near_axial() && found.moments.other.as_ref().is_none_or(|other| other.is_near_axial()) {
            let load = design.trial(|trial| {
                let strip = plain::strip(trial, member, &materials.without_steel(), 0.0);
                let central = strip.levels(trial, &Forces::central(&n_ed), false);
                strip.least_resistance(trial, &central)
            });
            let step = design.sheet.step("n_plain", "N_pl", Unit::Kn, "Resistance, unreinforced");
            let load =
                step.why("A near-axial load may be designed for with the steel ignored.").stated(load, "To BS 5628-1");
            row(Tone::Plain, "Unreinforced, to BS 5628-1", &n_ed, Some(load));
        }
    }
    table.note = "The verdict rests on the checks, not on this table. Utilisations here are rounded up.".to_owned();
    design.sheet.tables.extend((table.rows.len() > 1).then_some(table));
}

/// The moment, and the resistance that it is set against. It is given where the other axis is bent or is slender.
fn equivalent_moment(
    design: &mut Design,
    member: &Column,
    materials: &Materials,
    found: &Reinforced,
    m_rd_x: &Expr,
) -> Option<(Expr, Expr)> {
    let (Column { b, t, .. }, m_x, other) = (member, &found.moments.main.design, found.moments.other.as_ref()?);
    if other.applied == 0.0 && !column::is_slender(other.slenderness.value()) {
        return None;
    }
    design.sheet.part("BS 5628-2's equivalent moment");
    let (source, force) =
        (Code::Bs5628.source("biaxial bending", Status::Unverified), 1000.0 * found.moments.n_ed.value());
    let used = force / (materials.fk.value() * b.value() * t.value());
    let step = design.sheet.step("alpha_biaxial", "α", Unit::None, "Share of the lesser moment that counts").by(source);
    let alpha = step.stated(
        column::biaxial_coefficient(used),
        format!("From the table, at N/(fk b t) = {}", Unit::None.show(used)),
    );
    let (moment, resistance) = if m_x.value() / t.value() >= other.design.value() / b.value() {
        (m_x + alpha * t / b * &other.design, m_rd_x.clone())
    } else {
        let reach = member.solver(design.code, materials, false).reach(force, (0.0, 1e12))?;
        let step = design.sheet.step("m_rd_y", "M_Rd,y", Unit::KnM, "Moment of resistance about the other axis");
        (
            &other.design + alpha * b / t * m_x,
            step.solved(reach.resistance / 1e6, "Equilibrium of forces", reach.residual),
        )
    };
    let step = design.sheet.step("m_biaxial", "M_bi", Unit::KnM, "Equivalent moment about one axis").by(source);
    let why = "The moment with the greater eccentricity for its depth is raised to stand for both. This can be unsafe.";
    Some((step.why(why).equals(moment), resistance))
}
