//! Shear to BS 5628-2.

use crate::codes::{Design, under_bs5628};
use crate::input::Field;
use crate::sheet::{Expr, Status, Unit};

pub static FV_MORTAR: Field =
    Field::number("fv_mortar", "f_v0", "Shear strength, bars in mortar", Unit::NPerMm2, (0.05, 0.7))
        .overriding()
        .when(under_bs5628);

/// `av` is the distance from the support to a principal load.
pub fn strength_in_mortar(design: &mut Design, d: &Expr, av: Option<&Expr>) -> Expr {
    let basic = design.code_value(&FV_MORTAR, 0.35, Status::Unverified);
    match av {
        Some(av) => basic * (2.0 * d / av).at_least(1.0).at_most(2.0),
        None => basic,
    }
}

pub fn greatest_stress(gamma_v: &Expr) -> Expr {
    2.0 / gamma_v
}

/// Link area per unit length, over the width of the rib.
pub fn nominal_link_ratio(link_strength: f64) -> f64 {
    const HIGH_YIELD: f64 = 460.0;
    if link_strength >= HIGH_YIELD { 0.0012 } else { 0.002 }
}

pub fn greatest_link_spacing(d: &Expr) -> Expr {
    0.75 * d
}

/// Along bed joints that carry this precompression.
pub fn strength_under(precompression: Expr) -> Expr {
    (0.35 + 0.6 * precompression).at_most(1.75)
}

/// The same, in mortar of designation (iii) or weaker.
pub fn strength_in_weak_mortar(precompression: Expr) -> Expr {
    (0.15 + 0.6 * precompression).at_most(1.4)
}
