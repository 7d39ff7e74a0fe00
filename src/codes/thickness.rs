//! The effective thickness of a wall that another leaf, its grout or its piers stiffen. Sizes are in mm.

use super::plain::cite;
use super::{Code, Design, Rule};
use crate::input::Field;
use crate::mechanics::interpolate::linear;
use crate::sheet::Status::{Published, SecondHand};
use crate::sheet::number::to_decimals;
use crate::sheet::{Expr, Unit};

const RULE: Rule =
    Rule { bs5628: ("effective thickness", Published), ec6: ("5.5.1.3 (effective thickness)", SecondHand) };

pub static PIER_FACTOR: Field =
    Field::number("pier_factor", "K_p", "Stiffening by piers", Unit::None, (1.0, 2.0)).overriding();

/// `t` is the loaded leaf.
pub fn of_two_leaves(code: Code, t: &Expr, other_leaf: &Expr) -> Expr {
    match code {
        Code::Bs5628 => (2.0 * (t + other_leaf) / 3.0).at_least(t.at_least(other_leaf)),
        Code::Ec6 => (t.pow(3.0) + other_leaf.at_most(t).pow(3.0)).cube_root(),
    }
}

/// `t` is the loaded leaf, and stands alone if there is no other.
pub fn with_other_leaf(design: &mut Design, t: &Expr, other_leaf: Option<&Expr>) -> Expr {
    let Some(other) = other_leaf else { return t.clone() };
    let thickness = of_two_leaves(design.code, t, other);
    design.sheet.assume("The leaves are tied together, and only this one carries vertical load.");
    let step = design.step(RULE, "t_eff", "t_ef", Unit::Mm, "Effective thickness");
    step.why("Ties let the other leaf stiffen this one, though it carries no load.").equals(thickness)
}

pub fn with_grouted_cavity(design: &mut Design, t: &Expr, cavity: &Expr) -> Expr {
    let step = design.step(RULE, "t_eff", "t_ef", Unit::Mm, "Effective thickness");
    step.why("No more than 100 mm of the cavity counts.").equals(t - cavity + cavity.at_most(100.0))
}

/// The pier's thickness includes the wall's.
pub fn with_piers(design: &mut Design, t: &Expr, [spacing, width, thickness]: [f64; 3]) -> Expr {
    const FACTORS: [[f64; 3]; 3] = [[1.0, 1.4, 2.0], [1.0, 1.2, 1.4], [1.0; 3]];
    let by_spacing = FACTORS.map(|row| linear(&[1.0, 2.0, 3.0], &row, thickness / t.value()));
    let tabulated = to_decimals(linear(&[6.0, 10.0, 20.0], &by_spacing, spacing / width), 4);
    let source = cite(design.code, "walls stiffened by piers", "5.5.1.3 (effective thickness)", SecondHand);
    let factor = design.code_value_from(&PIER_FACTOR, tabulated, source);
    design.sheet.assume("The piers are bonded to the wall. They stiffen it, and take none of its load.");
    let step = design.sheet.step("t_eff", "t_ef", Unit::Mm, "Effective thickness").by(source);
    step.why("From the table, by the piers' spacing over their width, and their thickness over the wall's.")
        .equals(factor * t)
}
