//! The panel with supports, fixity, posts or its steel left out. It passes if any of them does.

use super::capacity::Panel;
use super::loads::Loads;
use super::{layout, size};
use crate::codes::Design;
use crate::mechanics::yield_line::{Edge, Edges};
use crate::sheet::Expr;

/// With each choice of steel and posts, how many sets of edges are tried where each needs a solve.
const MOST_ANALYSED: usize = 2;

/// The best held first.
pub fn panels(design: &Design, panel: &Panel, loads: &Loads, t_eff: &Expr, steel_counts: bool) -> Vec<Panel> {
    let mut all_edges: Vec<Edges> =
        panel.layout.edges.with_fewer_supports().into_iter().flat_map(|edges| [edges, edges.pinned()]).collect();
    all_edges.dedup();
    let plain = Panel { reinforced: None, ..panel.clone() };
    let mut kinds: Vec<Panel> =
        (steel_counts && panel.reinforced.is_some()).then(|| panel.clone()).into_iter().chain([plain]).collect();
    // Where the wall stops at a post, it cannot do without it.
    if !panel.layout.posts.is_empty() && panel.layout.posts.iter().all(|post| post.is_continuous) {
        kinds = kinds.into_iter().flat_map(|kind| [kind.clone(), kind.without_posts()]).collect();
    }
    let mut found = Vec::new();
    for kind in kinds {
        let mut analysed = 0;
        for simpler in all_edges.iter().map(|edges| kind.with_edges(*edges)) {
            let needs_no_solve = simpler.is_tabulated() && loads.barrier.is_none();
            let is_worth_trying = layout::could_stand(&simpler.layout)
                && (needs_no_solve
                    || analysed < MOST_ANALYSED && design.would_pass(|trial| size::check(trial, &simpler, t_eff)));
            if is_worth_trying {
                analysed += usize::from(!needs_no_solve);
                found.push(simpler);
            }
        }
    }
    found
}

/// A solid panel spanning upwards alone, whose first leaf takes this `moment` as a loadbearing wall would.
pub fn as_strip(panel: &Panel, loads: &Loads, moment: &Expr) -> Option<Panel> {
    let layout = &panel.layout;
    let is_bare = layout.openings.is_empty() && layout.unbonded_course.is_none() && layout.is_level();
    let is_unbroken = layout.posts.iter().all(|post| post.is_continuous);
    let (top, bottom) = match (layout.edges.top, layout.edges.bottom) {
        (Edge::Free, Edge::Fixed) => (Edge::Free, Edge::Fixed),
        (Edge::Free, _) | (_, Edge::Free) => return None,
        _ => (Edge::Simple, Edge::Simple),
    };
    let edges = Edges { left: Edge::Free, right: Edge::Free, top, bottom };
    let strip =
        Panel { first: panel.first.as_strip(moment), reinforced: None, ..panel.with_edges(edges).without_posts() };
    (is_bare && is_unbroken && loads.barrier.is_none() && moment.value() > 0.0).then_some(strip)
}

/// Such as "with its top edge taken as free".
pub fn differences(panel: &Panel, simpler: &Panel) -> String {
    let named = |panel: &Panel| {
        let edges = panel.layout.edges;
        [("left", edges.left), ("right", edges.right), ("bottom", edges.bottom), ("top", edges.top)]
    };
    let changed = named(panel).into_iter().zip(named(simpler)).filter(|(before, after)| before != after);
    let mut words: Vec<String> = changed
        .map(|(_, (name, edge))| {
            format!("its {name} edge taken as {}", if edge == Edge::Free { "free" } else { "simple" })
        })
        .collect();
    words.extend((panel.layout.posts != simpler.layout.posts).then(|| "its posts ignored".to_owned()));
    words.extend((panel.reinforced.is_some() && simpler.reinforced.is_none()).then(|| "its steel ignored".to_owned()));
    format!("with {}", words.join(" and "))
}
