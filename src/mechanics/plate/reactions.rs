//! The forces that a panel puts on its supports.

use super::Point;
use super::grid::Grid;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Support {
    Left,
    Right,
    Bottom,
    Top,
    /// By its place in the layout's list.
    Post(usize),
    /// The part of a post's load that comes from its left, which is side 0, or from its right.
    BesidePost(usize, usize),
}

/// Forces at points along one support, in order. One against the load, as at a corner that would lift, is negative.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Reactions {
    pub support: Support,
    pub points: Vec<Point>,
    pub forces: Vec<f64>,
    /// For each gap between two points, whether it is masonry rather than the side of an opening.
    pub is_built: Vec<bool>,
}

pub(super) fn along_supports(grid: &Grid, at_nodes: &[f64]) -> Vec<Reactions> {
    let last = grid.xs.len() - 1;
    let upright = |column: usize| -> (Vec<usize>, Vec<bool>) {
        let rows = 0..grid.tops[column];
        let is_built = rows.map(|row| grid.beside(column, row).iter().any(Option::is_some)).collect();
        ((0..=grid.tops[column]).map(|row| grid.node(column, row)).collect(), is_built)
    };
    let lengthwise = |rows: &[usize]| -> (Vec<usize>, Vec<bool>) {
        let under = |column: usize| rows[column].max(rows[column + 1]).saturating_sub(1);
        let is_built = (0..last).map(|column| grid.cell(column, under(column)).is_some()).collect();
        ((0..=last).map(|column| grid.node(column, rows[column])).collect(), is_built)
    };
    let posts = grid.layout.posts.iter().enumerate();
    let lines = [
        (Support::Left, upright(0)),
        (Support::Right, upright(last)),
        (Support::Bottom, lengthwise(&vec![0; last + 1])),
        (Support::Top, lengthwise(&grid.tops)),
    ];
    let mut all = Vec::new();
    for (support, (nodes, is_built)) in
        lines.into_iter().chain(posts.map(|(index, post)| (Support::Post(index), upright(grid.column_at(post.x)))))
    {
        let share = |node: &usize| {
            let holders = grid.supports_at(*node);
            holders.contains(&support).then(|| at_nodes[*node] / holders.len() as f64)
        };
        if nodes.iter().any(|node| share(node).is_some()) {
            let forces = nodes.iter().map(|node| share(node).unwrap_or(0.0)).collect();
            all.push(Reactions {
                support,
                points: nodes.iter().map(|node| grid.point(*node)).collect(),
                forces,
                is_built,
            });
        }
    }
    all
}

/// `from_column` gives the forces that one column of cells leaves at the nodes, when it takes a share of their loads.
pub(super) fn beside_posts(grid: &Grid, from_column: &dyn Fn(usize, f64) -> Vec<f64>) -> Vec<Reactions> {
    let mut all = Vec::new();
    for (index, post) in grid.layout.posts.iter().enumerate() {
        let line = grid.column_at(post.x);
        let columns = [line.wrapping_sub(1), line];
        let widths = columns.map(|column| grid.xs.windows(2).nth(column).map_or(0.0, |ends| ends[1] - ends[0]));
        let nodes: Vec<usize> = (0..=grid.tops[line]).map(|row| grid.node(line, row)).collect();
        for side in (0..2).filter(|side| widths[*side] > 0.0) {
            let forces = from_column(columns[side], widths[side] / (widths[0] + widths[1]));
            let on_post =
                |node: &usize| if grid.supports_at(*node) == [Support::Post(index)] { forces[*node] } else { 0.0 };
            all.push(Reactions {
                support: Support::BesidePost(index, side),
                points: nodes.iter().map(|node| grid.point(*node)).collect(),
                forces: nodes.iter().map(on_post).collect(),
                is_built: (0..grid.tops[line]).map(|row| grid.cell(columns[side], row).is_some()).collect(),
            });
        }
    }
    all
}

impl Reactions {
    pub fn total(&self) -> f64 {
        self.forces.iter().sum()
    }

    /// The force for a metre at each point, as the mean over `spread`, or over the whole of a pier that is narrower.
    ///
    /// The theory puts finite forces on the points at corners and free ends, which a real wall spreads.
    pub fn intensities(&self, spread: f64) -> Vec<f64> {
        let mut along = vec![0.0];
        for pair in self.points.windows(2) {
            let (across, up) = (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1);
            along.push(along[along.len() - 1] + (across * across + up * up).sqrt());
        }
        let mut found = vec![0.0; along.len()];
        let mut first = 0;
        for run in self.is_built.chunk_by(|a, b| a == b) {
            let last = first + run.len();
            // A point between masonry and an opening belongs to the masonry.
            let is_shared = |point: usize| (point == first && point > 0) || (point == last && point + 1 < along.len());
            let owned = (first..=last).filter(|point| run[0] || !is_shared(*point));
            let width = spread.min(along[last] - along[first]);
            for point in owned.clone() {
                let from = (along[point] - width / 2.0).min(along[last] - width).max(along[first]);
                let within = owned.clone().map(|other| {
                    let start = (along[other] + along[other.max(first + 1) - 1]) / 2.0;
                    let end = (along[other] + along[(other + 1).min(last)]) / 2.0;
                    self.forces[other] * (end.min(from + width) - start.max(from)).max(0.0) / (end - start)
                });
                found[point] = within.sum::<f64>() / width;
            }
            first = last;
        }
        found
    }
}
