//! The first leaf under its vertical load, and the precompression that this earns it.

use super::fields::{FK, HEIGHT, LENGTH, T, T2, VERTICAL};
use crate::codes::combinations::{Action, LoadCase};
use crate::codes::plain::{self, Strut};
use crate::codes::reinforced::column::{self, EFFECTIVE_HEIGHT};
use crate::codes::{Code, Design, panel, remedies};
use crate::mechanics::yield_line::{Edge, Edges};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Unit};

/// In kN/m³. A load that the upper half of a leaf this heavy would give may be no more than its own weight.
const HEAVIEST_MASONRY: f64 = 24.0;

/// Returns the precompression that counts towards flexural strength.
pub fn check(
    design: &mut Design,
    edges: Edges,
    heaviest: &LoadCase,
    lightest: &LoadCase,
    gamma_flexure: &Expr,
) -> Expr {
    design.sheet.part("Vertical load");
    let [load, fk, t, height, length] = [&VERTICAL, &FK, &T, &HEIGHT, &LENGTH].map(|field| design.inputs.number(field));
    let unbraced = match (edges.top, edges.bottom) {
        (Edge::Fixed, Edge::Fixed) => 0.75,
        (Edge::Free, _) | (_, Edge::Free) => 2.0,
        _ => 1.0,
    };
    let sides_held = [edges.left, edges.right].iter().filter(|edge| **edge != Edge::Free).count();
    let t_eff = design
        .inputs
        .optional(&T2)
        .map_or_else(|| t.clone(), |other| column::cavity_wall_thickness(design.code, &t, &other));
    let h_eff = design
        .step(EFFECTIVE_HEIGHT, "h_eff", "h_ef", Unit::M, "Effective height")
        .why("From what holds the edges. Sides that are far apart for the thickness do not count.")
        .equals(plain::effective_height(unbraced, sides_held, [&height, &length, &t]));
    let is_loadbearing = load.value() > HEAVIEST_MASONRY * t.value() / 1000.0 * height.value() / 2.0;
    let slenderness = if is_loadbearing {
        column::check_slenderness(design, &h_eff, &t_eff, false)
    } else {
        design.sheet.step("slenderness", "λ", Unit::None, "Slenderness").equals(h_eff.e(3) / t_eff)
    };
    let fd = plain::design_strength(design, &fk, None);
    let strut = Strut { t: t.clone(), h_eff, slenderness, eccentricity: 0.0.into(), is_cantilever: false };
    let share = plain::reduction(design, &strut);
    if is_loadbearing {
        let n_ed = design
            .sheet
            .step("n_ed", "N_Ed", Unit::Kn, "Design vertical load")
            .equals(heaviest.factor(Action::Dead) * &load);
        let n_rd = design.sheet.step("n_rd", "N_Rd", Unit::Kn, "Resistance to vertical load").equals(&share * &t * &fd);
        let mend = remedies::thicken().or(remedies::stronger_masonry());
        design.sheet.under(&heaviest.name(), |sheet| sheet.check("vertical", "Vertical load", &n_ed, &n_rd, mend));
        design
            .sheet
            .leave_unchecked("Any imposed vertical load, and any eccentricity. The dead load is checked as central.");
    } else {
        design.sheet.assume(
            "The vertical load is no more than the leaf's own weight could be, so the panel is not loadbearing.",
        );
    }
    let most = panel::most_precompression(design.code, &fk, gamma_flexure, &share, &fd);
    design
        .sheet
        .step("gd", "g_d", Unit::NPerMm2, "Precompression that counts")
        .by(Code::Ec6.source("6.3.1 (vertical load on panels)", Unverified))
        .why("It must be overcome before a bed joint feels any tension. Near the wall's resistance it no longer helps.")
        .equals((lightest.factor(Action::Dead) * load / t).at_most(most))
}
