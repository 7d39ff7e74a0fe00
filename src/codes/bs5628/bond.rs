//! Bond and laps to BS 5628-2.

use crate::sheet::Expr;

pub fn strength(in_concrete: bool, deformed: bool) -> f64 {
    match (in_concrete, deformed) {
        (false, false) => 1.5,
        (false, true) => 2.0,
        (true, false) => 1.8,
        (true, true) => 2.5,
    }
}

pub fn tension_lap(anchorage: &Expr, size: &Expr) -> Expr {
    anchorage.at_least(25.0 * size + 150.0)
}

/// Past the centre line of a simple support.
pub fn end_anchorage(size: &Expr) -> Expr {
    12.0 * size
}
