//! The piers between a panel's openings, which gather the vertical load from above them.

use super::fields::{FK, T};
use crate::codes::{Design, plain};
use crate::mechanics::plate::gravity;
use crate::mechanics::plate::{Layout, Opening};
use crate::mechanics::yield_line::Edge;
use crate::sheet::{Expr, Unit};

pub struct Pier {
    /// In metres.
    pub width: Expr,
    /// The characteristic dead load at its foot, in kN/m.
    pub load: Expr,
}

/// `None` for a solid panel. A narrow pier is weaker for its size, so the worst need not be the most loaded.
pub fn worst(design: &mut Design, layout: &Layout, on_top: f64, weight: f64) -> Option<Pier> {
    if layout.openings.is_empty() {
        return None;
    }
    let fk = design.inputs.number(&FK);
    let t = design.inputs.number(&T);
    let used = |pier: gravity::Pier| {
        let fd = design.trial(|trial| plain::design_strength(trial, &fk, Some(1000.0 * pier.width * &t)));
        (pier.load / fd.value(), pier)
    };
    let (_, pier) = gravity::piers(layout, on_top, weight).into_iter().map(used).max_by(|a, b| a.0.total_cmp(&b.0))?;
    let step = design.sheet.step("pier_width", "b_p", Unit::M, "Width of the worst pier");
    let width = step.stated(pier.width, "Between openings or ends");
    let step = design.sheet.step("pier_load", "g_k,p", Unit::KnPerM, "Dead load at its foot");
    let load = step
        .why("What lands on an opening is spread evenly over the pier on each side.")
        .stated(pier.load, "From the top down, with any weight of the leaf");
    Some(Pier { width, load })
}

/// The width in metres of the narrowest masonry that stands alone. A nib at a held side is part of what holds it.
pub fn narrowest_alone(layout: &Layout) -> Expr {
    let beside = |opening: &Opening| {
        let gaps = layout.openings.iter().map(|other| opening.gaps_to(other));
        let to_others: Vec<f64> = gaps.filter(|(_, up)| *up < 0.0).map(|(across, _)| across).collect();
        let ends = [(layout.edges.left, opening.left), (layout.edges.right, layout.length() - opening.right)];
        to_others.into_iter().chain(ends.into_iter().filter(|(edge, _)| *edge == Edge::Free).map(|(_, gap)| gap))
    };
    layout.openings.iter().flat_map(beside).filter(|width| *width > 1e-9).fold(layout.length(), f64::min).into()
}
