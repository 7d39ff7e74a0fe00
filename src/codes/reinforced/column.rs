//! Slenderness, design moments and links for columns and loadbearing walls.

use crate::codes::{Code, Design, Rule};
use crate::input::{Choice, Field, options};
use crate::mechanics::interpolate::linear;
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Mend, Unit, least};

pub const EFFECTIVE_HEIGHT: Rule =
    Rule { bs5628: ("effective height", Unverified), ec6: ("5.5.1.2 (effective height)", SecondHand) };
pub const EFFECTIVE_THICKNESS: Rule =
    Rule { bs5628: ("effective thickness", Published), ec6: ("5.5.1.3 (effective thickness)", SecondHand) };
const SLENDER: Rule = Rule { bs5628: ("slender members", Unverified), ec6: ("6.6.2 (slender members)", Unverified) };
const LINKS: Rule = Rule { bs5628: ("column links", Unverified), ec6: ("column links", Unverified) };
pub const LEAST_ECCENTRICITY: f64 = 0.05;
const STOCKY: f64 = 12.0;

pub static SLENDERNESS_LIMIT: Field =
    Field::number("slenderness_max", "λ_max", "Greatest slenderness", Unit::None, (12.0, 30.0)).overriding();

options! {
    pub enum TopRestraint {
        BuiltIn => Choice::new("enhanced", "Built in"),
        Held => Choice::new("simple", "Held"),
        Free => Choice::new("none", "Free"),
    }
}

/// Being built in shortens only a wall.
pub fn effective_height_factor(top: TopRestraint, is_column: bool) -> f64 {
    match top {
        TopRestraint::Free => 2.0,
        TopRestraint::BuiltIn if !is_column => 0.75,
        TopRestraint::BuiltIn | TopRestraint::Held => 1.0,
    }
}

/// `t` is the loaded leaf.
pub fn cavity_wall_thickness(code: Code, t: &Expr, other_leaf: &Expr) -> Expr {
    match code {
        Code::Bs5628 => (2.0 * (t + other_leaf) / 3.0).at_least(t.at_least(other_leaf)),
        Code::Ec6 => (t.pow(3.0) + other_leaf.at_most(t).pow(3.0)).cube_root(),
    }
}

/// No more than 100 mm of the cavity counts.
pub fn grouted_wall_thickness(t: &Expr, cavity: &Expr) -> Expr {
    t - cavity + cavity.at_most(100.0)
}

pub fn is_slender(slenderness: f64) -> bool {
    slenderness > STOCKY * (1.0 + 1e-12)
}

pub fn check_slenderness(design: &mut Design, h_eff: &Expr, t_eff: &Expr, is_cantilever: bool) -> Expr {
    let slenderness = design.sheet.step("slenderness", "λ", Unit::None, "Slenderness").equals(h_eff.e(3) / t_eff);
    let (limit, status) = if is_cantilever { (18.0, Unverified) } else { (27.0, SecondHand) };
    let limit = design.code_value(&SLENDERNESS_LIMIT, limit, status);
    design.sheet.check_detail(
        "slenderness",
        "Slenderness",
        &slenderness,
        &limit,
        Mend::more("thicken the member", &["t"])
            .or(Mend::more("widen it", &["b"]))
            .or(Mend::less("restrain it to shorten its effective height", &["h_eff", "h_eff_y", "height"])),
    );
    slenderness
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
        Mend::set("use links of 6 mm or more", "link_size", 6),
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
