//! The limits on size, for the worst of the bays between a panel's upright supports.

use super::capacity::Panel;
use super::layout::LEAST_MASONRY;
use super::remedies;
use crate::codes::Design;
use crate::codes::panel::{self, Bay};
use crate::mechanics::plate::{Layout, Opening};
use crate::mechanics::yield_line::{Edge, Edges};
use crate::sheet::{Check, Expr, Unit};

pub fn check(design: &mut Design, panel: &Panel, t_eff: &Expr) {
    let mend = remedies::thicker_or_shorter(panel);
    let check = |design: &mut Design, ends: (f64, f64)| {
        let bay = bay(design, panel, ends);
        panel::check_size(design, &bay, t_eff, panel.reinforced.is_some(), &mend);
    };
    let used = |ends: &(f64, f64)| {
        design.trial(|trial| {
            check(trial, *ends);
            trial.sheet.governing().and_then(Check::utilisation).unwrap_or(f64::INFINITY)
        })
    };
    if let Some(worst) = panel.layout.bays().into_iter().max_by(|a, b| used(a).total_cmp(&used(b))) {
        check(design, worst);
    }
}

fn bay(design: &mut Design, panel: &Panel, (from, to): (f64, f64)) -> Bay {
    let layout = &panel.layout;
    let mut stated = |key: &str, symbol: &str, name: &'static str, value: f64| {
        design.sheet.step(key, symbol, Unit::M, name).stated(value, "Of the bay that is nearest its limits")
    };
    let length = if layout.posts.is_empty() {
        panel.length.clone()
    } else {
        stated("bay", "L_b", "Length between supports", to - from)
    };
    let [height, mean_height] = if layout.is_level() {
        [panel.height.clone(), panel.height.clone()]
    } else {
        let middle = (layout.length() / 2.0).clamp(from, to);
        let [left, centre, right] = [from, middle, to].map(|x| layout.height_at(x));
        let mean = ((left + centre) * (middle - from) + (centre + right) * (to - middle)) / (2.0 * (to - from));
        [
            stated("height_max", "h_max", "Greatest height", left.max(centre).max(right)),
            stated("height_mean", "h_m", "Mean height", mean),
        ]
    };
    Bay { area: &length * mean_height, length, height, edges: edges_that_count(layout, (from, to)) }
}

/// A post is a simple support. An edge that is mostly opening is none, though a sliver of masonry may lie between.
fn edges_that_count(layout: &Layout, (from, to): (f64, f64)) -> Edges {
    let is_at = |place: f64, edge: f64| (place - edge).abs() < LEAST_MASONRY - 1e-9;
    let unless_open = |edge: Edge, whole: f64, taken: &dyn Fn(&Opening) -> Option<f64>| {
        let inside = layout.openings.iter().filter(|opening| from <= opening.left && opening.right <= to);
        if inside.filter_map(taken).sum::<f64>() > whole / 2.0 { Edge::Free } else { edge }
    };
    let side = |x: f64, edge: Edge| {
        let edge = if layout.posts.iter().any(|post| post.x == x) { Edge::Simple } else { edge };
        unless_open(edge, layout.height_at(x), &|at| (is_at(at.left, x) || is_at(at.right, x)).then(|| at.height()))
    };
    let Edges { left, right, bottom, top } = layout.edges;
    let bottom = if bottom == Edge::Fixed && layout.unbonded_course.is_some() { Edge::Simple } else { bottom };
    Edges {
        left: side(from, left),
        right: side(to, right),
        bottom: unless_open(bottom, to - from, &|at| is_at(at.sill, 0.0).then(|| at.width())),
        top: unless_open(top, to - from, &|at| is_at(at.head, layout.tallest()).then(|| at.width())),
    }
}
