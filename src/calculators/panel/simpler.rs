//! The panel with supports, fixity, posts or its steel left out. It passes if any of them does.

use super::capacity::Panel;
use super::loads::Loads;
use super::vertical::Slender;
use super::{layout, size};
use crate::codes::Design;
use crate::mechanics::plate::Layout;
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

/// A cavity wall's loaded leaf with no help from the other, where it is stronger for being allowed to crack.
pub fn first_leaf_alone(panel: &Panel, slender: &Slender, steel_counts: bool) -> Option<Panel> {
    let gain = slender.share_alone / slender.share.value();
    (gain > 1.0).then(|| Panel {
        first: panel.first.with_share_times(gain),
        first_acts_alone: true,
        reinforced: panel.reinforced.clone().filter(|_| steel_counts),
        ..panel.clone()
    })
}

/// A solid panel as a loadbearing wall that spans upwards: the stronger of its first leaf alone, and both leaves together.
pub fn as_strip(design: &Design, panel: &Panel, loads: &Loads, slender: &Slender) -> Option<Panel> {
    let layout = &panel.layout;
    let (top, bottom) = match (layout.edges.top, layout.edges.bottom) {
        (Edge::Free, Edge::Fixed) => (Edge::Free, Edge::Fixed),
        (Edge::Free, _) | (_, Edge::Free) => return None,
        // A joint with no tension may be weaker near the top of a span than at its middle.
        _ if layout.unbonded_course.is_some_and(|height| height > 0.0) => return None,
        _ => (Edge::Simple, Edge::Simple),
    };
    if !layout.is_unbroken() || !layout.is_level() || loads.barrier.is_some() {
        return None;
    }
    let edges = Edges { left: Edge::Free, right: Edge::Free, top, bottom };
    let layout = Layout { edges, posts: Vec::new(), unbonded_course: None, ..layout.clone() };
    let ways = [(slender.alone, true), (slender.together, false)].into_iter().filter(|(moment, _)| *moment > 0.0);
    let strips = ways.map(|(moment, first_acts_alone)| Panel {
        layout: layout.clone(),
        first: panel.first.as_strip(moment),
        first_acts_alone,
        reinforced: None,
        ..panel.clone()
    });
    strips.max_by(|a, b| a.wind_capacity(design, loads).total_cmp(&b.wind_capacity(design, loads)))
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
