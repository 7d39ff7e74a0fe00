//! Design moments and links for columns and loadbearing walls.

use crate::codes::plain::LEAST_ECCENTRICITY;
use crate::codes::{Design, Rule};
use crate::mechanics::interpolate::linear;
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Meaning, Mend, Unit, least};

const SLENDER: Rule = Rule { bs5628: ("slender members", Unverified), ec6: ("6.6.2 (slender members)", Unverified) };
const LINKS: Rule = Rule { bs5628: ("column links", Unverified), ec6: ("column links", Unverified) };
const STOCKY: f64 = 12.0;

pub fn is_slender(slenderness: f64) -> bool {
    slenderness > STOCKY * (1.0 + 1e-12)
}

pub fn additional_moment(design: &mut Design, n_ed: &Expr, h_eff: &Expr, t: &Expr, slenderness: &Expr) -> Expr {
    let step = design.step(SLENDER, "m_add", "M_add", Unit::KnM, "Additional moment");
    if is_slender(slenderness.value()) {
        step.why("A slender member bows, and the load acts on that deflection.")
            .equals((n_ed * h_eff.squared() / (2000.0 * t)).e(3))
    } else {
        step.why("Nil, since the slenderness is no more than 12.").equals(0.0)
    }
}

pub fn design_moment(design: &mut Design, applied: &Expr, n_ed: &Expr, t: &Expr, m_add: &Expr) -> Expr {
    design
        .step(SLENDER, "m_design", "M_d", Unit::KnM, "Design moment")
        .why("No load is ever quite central, so a least eccentricity is always allowed for.")
        .equals(applied.at_least((LEAST_ECCENTRICITY * t * n_ed).e(-3)) + m_add)
}

/// How much of the moment about one axis is added to that about the other. `used` is N over fk times the area.
pub fn biaxial_coefficient(used: f64) -> f64 {
    linear(&[0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6], &[1.0, 0.88, 0.77, 0.65, 0.53, 0.42, 0.3], used)
}

pub fn needs_links(steel: f64, area: f64, n_ed: f64, n_max: f64) -> bool {
    steel > 0.0025 * area && n_ed > 0.25 * n_max
}

pub fn check_links(
    design: &mut Design,
    (size, spacing): (&Expr, &Expr),
    least_side: Expr,
    smallest_bar: Option<&Expr>,
) {
    let least_size = design.step(LINKS, "link_size_min", "ϕ_v,min", Unit::Mm, "Smallest link").equals(6.0);
    design.sheet.check_detail(
        "link_size",
        "Link size",
        &least_size,
        size,
        Mend::set("use links of 6 mm or more", Meaning::LinkSize, 6),
    );
    let widest = design
        .step(LINKS, "link_spacing_max", "s_v,max", Unit::Mm, "Widest link spacing")
        .why("Links stop heavily compressed bars from buckling.")
        .equals(least([least_side, 50.0 * size].into_iter().chain(smallest_bar.map(|bar| 20.0 * bar))));
    let mend = super::links::closer_links(widest.value());
    design.sheet.check_detail("link_spacing", "Link spacing", spacing, &widest, mend);
    if smallest_bar.is_none() {
        design.sheet.leave_unchecked("Link spacing against 20 bar diameters: the bars' size is not given.");
    }
}
