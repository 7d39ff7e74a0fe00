//! The load on a lintel from masonry that arches over its opening. Both codes borrow BS 5977-1 for this.

use crate::sheet::{Expr, Source, Status};

pub const ARCHING: Source = Source { edition: "BS 5977-1", clause: "loads on lintels", status: Status::Unverified };

/// The base of the triangle of wall that the lintel carries. Its sides rise at 45°.
pub fn triangle_base(clear_span: &Expr) -> Expr {
    1.1 * clear_span
}

/// The length of a line load at this level that reaches the lintel: all of it in the 45° triangle, and half of what
/// lies between that and a 60° one.
pub fn loaded_length(base: &Expr, level: &Expr) -> Expr {
    ((base - 2.0 * level).at_least(0.0) + (base - 2.0 * level / Expr::from(3.0).sqrt()).at_least(0.0)) / 2.0
}

/// In metres, as are the two below.
pub fn longest_span(is_single_storey: bool) -> f64 {
    if is_single_storey { 4.5 } else { 3.6 }
}

pub fn least_height(clear_span: f64) -> f64 {
    0.6 * clear_span
}

/// On each side, to take the arch's thrust.
pub fn least_abutment(clear_span: f64) -> f64 {
    (0.2 * clear_span).max(0.6)
}
