//! Which figures go where, and how wide.

use crate::sheet::figure::{Content, Figure};

/// Between figures. The style sheet has the same.
const GAP: f64 = 24.0;
const NARROWEST_FOR_PAIRS: f64 = 660.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Placing {
    BeforeChecks,
    AfterChecks,
    OwnPane,
}

/// How many figures, from the first, belong in the overview: one row of them.
pub fn leading_figures(figures: &[Figure]) -> usize {
    if is_paired(figures, 0) { 2 } else { figures.len().min(1) }
}

/// Narrow figures go in pairs. One left over takes the full width.
fn is_paired(figures: &[Figure], index: usize) -> bool {
    let is_narrow = |index: usize| figures.get(index).is_some_and(|figure| !figure.wide);
    let earlier = (0..index).rev().take_while(|&before| is_narrow(before)).count();
    is_narrow(index) && (earlier % 2 == 1 || is_narrow(index + 1))
}

pub fn width_of_figure(figures: &[Figure], index: usize, page_width: f64) -> f64 {
    if page_width >= NARROWEST_FOR_PAIRS && is_paired(figures, index) { (page_width - GAP) / 2.0 } else { page_width }
}

/// Where the leading pair cannot stand side by side, the drawing comes first and its partner follows the checks.
pub fn placed(figures: &[Figure], placing: Placing, page_width: f64) -> Vec<usize> {
    let leading = leading_figures(figures);
    let drawing = (0..leading).find(|index| !matches!(figures[*index].content, Content::Chart(_))).unwrap_or(0);
    let placing_of = |index: usize| match index < leading {
        true if page_width >= NARROWEST_FOR_PAIRS || index == drawing => Placing::BeforeChecks,
        true => Placing::AfterChecks,
        false => Placing::OwnPane,
    };
    (0..figures.len()).filter(|index| placing_of(*index) == placing).collect()
}
