//! Bond and laps to BS 5628-2.

use crate::codes::reinforced::anchorage::BarEnd;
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

/// From its start, a hook is worth 8 times its radius and a bend 4 times. Neither may start before a simple support's
/// reaction. The length is to its outside, and `radius` is in bar sizes, and at most 3.
pub fn with_end(by_bond: Expr, size: &Expr, (end, radius): (BarEnd, f64), to_reaction: Option<&Expr>) -> Expr {
    let past_reaction = |length: Expr| to_reaction.map_or_else(|| length.clone(), |distance| distance + &length);
    let straight = by_bond.at_least(past_reaction(end_anchorage(size)));
    let worth = match end {
        BarEnd::Straight => return straight,
        BarEnd::Bend => 4.0 * radius,
        BarEnd::Hook => 8.0 * radius,
    };
    (straight - (worth - radius - 1.0) * size).at_least(past_reaction((radius + 1.0) * size))
}
