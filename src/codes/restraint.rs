//! The effective height and thickness of a plain wall, from what holds and stiffens it.

use super::plain::{self, cite};
use super::reinforced::column::{self, EFFECTIVE_THICKNESS};
use super::{Code, Design};
use crate::input::Field;
use crate::mechanics::interpolate::linear;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::number::to_decimals;
use crate::sheet::{Expr, Unit};

pub static PIER_FACTOR: Field =
    Field::number("pier_factor", "K_p", "Stiffening by piers", Unit::None, (1.0, 2.0)).overriding();

/// `t` is the loaded leaf, and stands alone if there is no other.
pub fn cavity_thickness(design: &mut Design, t: &Expr, other_leaf: Option<Expr>) -> Expr {
    let Some(other) = other_leaf else { return t.clone() };
    let thickness = column::cavity_wall_thickness(design.code, t, &other);
    design.sheet.assume("The leaves are tied together, and only this one is loaded.");
    let step = design.step(EFFECTIVE_THICKNESS, "t_eff", "t_ef", Unit::Mm, "Effective thickness");
    step.why("Ties let the other leaf stiffen this one, though it carries no load.").equals(thickness)
}

/// All in mm. The pier's thickness includes the wall's.
pub fn piered_thickness(design: &mut Design, t: &Expr, [spacing, width, thickness]: [f64; 3]) -> Expr {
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

/// Whether a load this far off centre at the top opens the joint, so that the floor no longer clamps the wall.
pub fn opens_top_joint(code: Code, eccentricity: f64, t: f64) -> bool {
    match code {
        Code::Bs5628 => false,
        Code::Ec6 => eccentricity > 0.25 * t,
    }
}

/// The bearing that a floor on one side alone needs in order to clamp a wall, in mm.
pub fn bearing_that_clamps(code: Code, t: f64) -> f64 {
    match code {
        Code::Bs5628 => (t / 2.0).max(90.0),
        Code::Ec6 => 2.0 * t / 3.0,
    }
}

/// `unbraced` is the effective height with no upright edge held, over the height.
pub fn effective_height(design: &mut Design, unbraced: f64, sides_held: usize, sizes: [&Expr; 3]) -> Expr {
    let [height, length, _] = sizes;
    let (formula, status) = match (design.code, sides_held) {
        (Code::Bs5628, 0) => (unbraced * height, if unbraced < 2.0 { SecondHand } else { Unverified }),
        // It takes the effective length in place of the height, if that is less. The edges count as simply held.
        (Code::Bs5628, 1) => ((unbraced * height).at_most(2.5 * length), Unverified),
        (Code::Bs5628, _) => ((unbraced * height).at_most(length), Unverified),
        (Code::Ec6, _) => (plain::effective_height(unbraced, sides_held, sizes), SecondHand),
    };
    let source = cite(design.code, "effective height and length", "5.5.1.2 (effective height)", status);
    let step = design.sheet.step("h_eff", "h_ef", Unit::M, "Effective height").by(source);
    step.why("The height of a pin-ended wall that would buckle as readily. Edges that are far apart do not count.")
        .equals(formula)
}
