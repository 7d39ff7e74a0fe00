//! The formulae of the paper on Monier structures (Sydney, about 1896). They are history, not design.

use crate::sheet::{Expr, Source, Status};

pub const BASIS: &str = "After a paper on Monier structures (Sydney, about 1896). This is history, and not for design.";
pub const PAPER: Source = Source { edition: "Monier Structures (about 1896)", clause: "", status: Status::Published };

/// From the stronger face. The paper balances the two triangles' moments about this axis, not their forces.
pub fn beam_neutral_axis(depth: &Expr, strength_ratio: &Expr) -> Expr {
    depth / (1.0 + strength_ratio.sqrt())
}

/// Twice the moment of one triangle of stress about the neutral axis.
pub fn rupture_moment(breadth: &Expr, depth: &Expr, strength: &Expr) -> Expr {
    2.0 * breadth * depth.squared() * strength / 3.0
}

/// From the iron: the root of n A x = (b/3)(d − x)², where `k` is 3 n A/b.
pub fn plate_neutral_axis(depth: &Expr, k: &Expr) -> Expr {
    depth + k / 2.0 - (k * depth + k.squared() / 4.0).sqrt()
}

/// The iron that keeps the neutral axis at mid-depth.
pub fn balanced_iron(breadth: &Expr, depth: &Expr, f_concrete: &Expr, f_iron: &Expr) -> Expr {
    breadth * depth * f_concrete / (6.0 * f_iron)
}
