//! The panel's shape, openings and posts from the inputs, with what cannot be built named.

use super::fields::*;
use crate::input::Inputs;
use crate::mechanics::plate::{Layout, Opening, Point, Post, WindPath};
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::Problem;
use crate::sheet::number::{brief, to_decimals};

/// In metres. Bending theory would pass any force through a neck narrower than this.
pub const LEAST_MASONRY: f64 = 0.1;
const ROUNDING: f64 = 1e-9;

pub fn read(inputs: &Inputs) -> Result<Layout, Problem> {
    let [left, right, bottom, top] =
        [&LEFT, &RIGHT, &BOTTOM, &TOP].map(|menu| inputs.choice(menu).unwrap_or(Edge::Free));
    let mut layout = Layout {
        top: top_edge(inputs)?,
        edges: Edges { left, right, bottom, top },
        openings: Vec::new(),
        posts: Vec::new(),
        // At a bottom edge that takes no moment anyway, it changes nothing.
        unbonded_course: inputs.value(&DPC).filter(|height| *height > 0.0 || bottom == Edge::Fixed),
    };
    if layout.unbonded_course.is_some_and(|height| height > layout.eaves() - LEAST_MASONRY) {
        return Err(DPC.problem("It must be at least 0.1 m below the top of each side."));
    }
    for (row, cells) in inputs.rows(&OPENINGS).iter().enumerate() {
        layout.openings.push(opening(&layout, row, cells)?);
    }
    for (row, cells) in inputs.rows(&POSTS).iter().enumerate() {
        layout.posts.push(post(&layout, row, cells)?);
    }
    if !could_stand(&layout) {
        let message = "These edges cannot hold the panel up. It needs two supported edges, or one that is fixed.";
        return Err(BOTTOM.field.problem(message));
    }
    Ok(layout)
}

/// Whether it has supports enough, whatever its openings may then cut off.
pub fn could_stand(layout: &Layout) -> bool {
    !layout.posts.is_empty() || yield_line::can_hold(layout.edges)
}

/// Names the place that the limit analysis found to move under no load.
pub fn unheld(layout: &Layout, (x, y): Point) -> Problem {
    let place = format!("{} m along and {} m up", brief(x), brief(y));
    if !layout.openings.is_empty() {
        OPENINGS.problem(format!(
            "Nothing holds the wall, or the loaded edge of an opening, at {place}. \
             Add a support there, or change where an opening's wind goes."
        ))
    } else if !layout.posts.is_empty() {
        POSTS.problem(format!("Nothing holds the wall at {place}. Add a support there."))
    } else {
        DPC.problem(format!("With no tension here, nothing holds the wall at {place}. Give its weight, or a support."))
    }
}

fn top_edge(inputs: &Inputs) -> Result<Vec<Point>, Problem> {
    let [length, height] = [&LENGTH, &HEIGHT].map(|field| inputs.number(field).value());
    let at_right = inputs.value(&HEIGHT_RIGHT).unwrap_or(height);
    if at_right != height && (at_right - height).abs() < LEAST_RISE - ROUNDING {
        return Err(
            HEIGHT_RIGHT.problem("A slope of under 0.05 m is as good as level. Enter the greater height for both.")
        );
    }
    let apex = inputs.value(&RISE).map(|rise| (length / 2.0, height + rise));
    Ok([(0.0, height)].into_iter().chain(apex).chain([(length, at_right)]).collect())
}

fn opening(layout: &Layout, row: usize, cells: &Inputs) -> Result<Opening, Problem> {
    let [left, sill, width, height] =
        [&OPENING_X, &OPENING_Y, &OPENING_WIDTH, &OPENING_HEIGHT].map(|field| cells.number(field).value());
    let wind = cells.choice(&OPENING_WIND).unwrap_or(WindPath::Sides);
    let found = Opening { left, sill, right: to_decimals(left + width, 9), head: to_decimals(sill + height, 9), wind };
    let refuse = |column: usize, message: &str| Err(OPENINGS.cell_problem(row, column, message));
    if found.right > layout.length() + ROUNDING {
        return refuse(2, &format!("It ends {} m along, outside the panel.", brief(found.right)));
    }
    if found.head > highest_head(layout, &found) + ROUNDING {
        let fault = if layout.is_level() { "above the panel" } else { "not 0.1 m under the slope" };
        return refuse(3, &format!("Its head is {} m up, which is {fault}.", brief(found.head)));
    }
    for (number, other) in (1..).zip(&layout.openings) {
        let (across, up) = found.gaps_to(other);
        let (clear, shared) = (across.max(up), -across.min(up));
        if clear < -ROUNDING {
            return refuse(0, &format!("It overlaps opening {number}."));
        }
        let shares_a_side = clear < ROUNDING && shared > LEAST_MASONRY - ROUNDING;
        if clear < LEAST_MASONRY - ROUNDING && !shares_a_side {
            return refuse(
                0,
                &format!("Leave 0.1 m of masonry between it and opening {number}, or let them share a side."),
            );
        }
    }
    Ok(found)
}

fn highest_head(layout: &Layout, opening: &Opening) -> f64 {
    let clearance = if layout.is_level() { 0.0 } else { LEAST_MASONRY };
    layout.height_at(opening.left).min(layout.height_at(opening.right)) - clearance
}

fn post(layout: &Layout, row: usize, cells: &Inputs) -> Result<Post, Problem> {
    let x = cells.number(&POST_X).value();
    let refuse = |message: &str| Err(POSTS.cell_problem(row, 0, message));
    if x > layout.length() {
        return refuse("It is outside the panel.");
    }
    if let Some(index) = layout.openings.iter().position(|opening| opening.left < x && x < opening.right) {
        return refuse(&format!(
            "It passes through opening {}. Put it at that opening's side, or clear of it.",
            index + 1
        ));
    }
    let sides = [(0.0, layout.edges.left), (layout.length(), layout.edges.right)];
    let held = sides.into_iter().filter(|(_, edge)| *edge != Edge::Free).map(|(at, _)| at);
    if held.chain(layout.posts.iter().map(|post| post.x)).any(|at| (at - x).abs() < LEAST_MASONRY - ROUNDING) {
        return refuse("It is within 0.1 m of another upright support.");
    }
    Ok(Post { x, is_continuous: cells.is(&POST_JOINT, PostJoint::RunsPast) })
}
