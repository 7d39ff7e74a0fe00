//! The first leaf under its vertical load, and the precompression that this earns it.

use super::fields::{DENSITY, FK, HEIGHT, LENGTH, T, T2, VERTICAL};
use super::loads::Loads;
use crate::codes::combinations::Action;
use crate::codes::plain::{self, Strut};
use crate::codes::reinforced::column;
use crate::codes::{Code, Design, panel, remedies, restraint};
use crate::input::Inputs;
use crate::mechanics::plate::gravity::{self, Pier};
use crate::mechanics::plate::{Layout, Precompression};
use crate::mechanics::yield_line::Edge;
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Unit};

/// In kN/m³. A load that the upper half of a leaf this heavy would give may be no more than its own weight.
const HEAVIEST_MASONRY: f64 = 24.0;

/// The stresses that count towards flexural strength.
pub struct Compression {
    /// From the load that is entered, as if it were the same everywhere.
    pub even: Expr,
    pub in_detail: Precompression,
    pub has_own_weight: bool,
}

pub fn has_dead_load(inputs: &Inputs) -> bool {
    [&VERTICAL, &DENSITY].iter().any(|field| inputs.value(field).is_some_and(|load| load > 0.0))
}

pub fn check(design: &mut Design, layout: &Layout, loads: &Loads, gamma_flexure: &Expr) -> Compression {
    design.sheet.part("Vertical load");
    let [fk, t] = [&FK, &T].map(|field| design.inputs.number(field));
    let load = design.inputs.optional(&VERTICAL).unwrap_or_else(|| 0.0.into());
    let density = design.inputs.optional(&DENSITY);
    let weight = density.as_ref().map_or(0.0, |density| density.value() * t.value() / 1000.0);
    let own_weight_at_most = if density.is_some() { 0.0 } else { HEAVIEST_MASONRY * t.value() / 1000.0 };
    let is_loadbearing = load.value() > own_weight_at_most * layout.eaves() / 2.0;
    let strut = strut(design, layout, is_loadbearing);
    // Piers gather the weight of all the wall above, so they are checked even where it carries nothing else.
    let has_piers = !layout.openings.is_empty();
    let pier = (has_piers || is_loadbearing && density.is_some())
        .then(|| worst_pier(design, layout, load.value(), weight))
        .flatten();
    let pier = pier.map(|pier| state_pier(design, pier));
    let fd = plain::design_strength(design, &fk, pier.as_ref().map(|[width, _]| width.e(3) * &t));
    let share = plain::reduction(design, &strut);
    if is_loadbearing || has_piers {
        let (heaviest, on_pier) = (loads.heaviest(), pier.as_ref().map_or(&load, |[_, load]| load));
        let step = design.sheet.step("n_ed", "N_Ed", Unit::Kn, "Design vertical load");
        let n_ed = step.equals(heaviest.factor(Action::Dead) * on_pier);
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
    let (source, gamma) =
        (Code::Ec6.source("6.3.1 (vertical load on panels)", Unverified), loads.in_wind().factor(Action::Dead));
    let even = design
        .sheet
        .step("gd", "g_d", Unit::NPerMm2, "Precompression that counts")
        .by(source)
        .why("It must be overcome before a bed joint feels any tension. Near the wall's resistance it no longer helps.")
        .equals((&gamma * &load / &t).at_most(&most));
    if let Some(density) = &density {
        let step = design.sheet.step("gd_weight", "Δg_d", Unit::NPerMm2, "More for each metre down");
        step.why("The limit analysis adds it to the first leaf, up to the same limit.")
            .equals((&gamma * density).e(-3));
    }
    let stress = |load: f64| gamma.value() * load / t.value();
    // With no unit weight the load is that at mid-height, and as much of it as could be is the leaf's own.
    let growth = weight + own_weight_at_most.min(2.0 * load.value() / layout.eaves());
    let at_top = load.value() - (growth - weight) * layout.eaves() / 2.0;
    let in_detail =
        Precompression { at_top: stress(at_top.max(0.0)), per_metre_down: stress(growth), most: most.value() };
    if layout.openings.iter().any(|opening| opening.left == 0.0 || opening.right >= layout.length()) {
        design.sheet.leave_unchecked(
            "What carries the lintel where an opening reaches the panel's side. It has no pier there.",
        );
    }
    Compression { even, in_detail, has_own_weight: density.is_some() }
}

fn strut(design: &mut Design, layout: &Layout, is_loadbearing: bool) -> Strut {
    let ([t, height, length], edges) = ([&T, &HEIGHT, &LENGTH].map(|field| design.inputs.number(field)), layout.edges);
    let height = if layout.is_level() { height } else { layout.tallest().into() };
    let unbraced = match (edges.top, edges.bottom) {
        (Edge::Fixed, Edge::Fixed) if layout.unbonded_course.is_none() => 0.75,
        (Edge::Free, _) | (_, Edge::Free) => 2.0,
        _ => 1.0,
    };
    let is_unbroken = layout.openings.is_empty() && layout.posts.iter().all(|post| post.is_continuous);
    let sides_held = [edges.left, edges.right].iter().filter(|edge| is_unbroken && **edge != Edge::Free).count();
    let t_eff = design
        .inputs
        .optional(&T2)
        .map_or_else(|| t.clone(), |other| column::cavity_wall_thickness(design.code, &t, &other));
    let h_eff = restraint::effective_height(design, unbraced, sides_held, [&height, &length, &t]);
    let slenderness = if is_loadbearing {
        column::check_slenderness(design, &h_eff, &t_eff, false)
    } else {
        design.sheet.step("slenderness", "λ", Unit::None, "Slenderness").equals(h_eff.e(3) / t_eff)
    };
    Strut { t, h_eff, slenderness, eccentricity: 0.0.into(), is_cantilever: false }
}

/// A narrow pier is weaker for its size, so the worst need not be the most loaded.
fn worst_pier(design: &Design, layout: &Layout, on_top: f64, weight: f64) -> Option<Pier> {
    let [fk, t] = [&FK, &T].map(|field| design.inputs.number(field));
    let used = |pier: Pier| {
        let fd = design.trial(|trial| plain::design_strength(trial, &fk, Some(1000.0 * pier.width * &t)));
        (pier.load / fd.value(), pier)
    };
    gravity::piers(layout, on_top, weight).into_iter().map(used).max_by(|a, b| a.0.total_cmp(&b.0)).map(|worst| worst.1)
}

/// Its width and its load.
fn state_pier(design: &mut Design, pier: Pier) -> [Expr; 2] {
    let step = design.sheet.step("pier_width", "b_p", Unit::M, "Width of the worst pier");
    let width = step.stated(pier.width, "Between openings or ends");
    let step = design.sheet.step("pier_load", "g_k,p", Unit::KnPerM, "Dead load at its foot");
    let load = step
        .why("What lands on an opening is spread evenly over the pier on each side.")
        .stated(pier.load, "From the top down, with any weight of the leaf");
    [width, load]
}
