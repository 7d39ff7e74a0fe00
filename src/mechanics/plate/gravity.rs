//! Vertical load on its way down a panel. What lands on an opening goes to the piers on each side, as along a lintel.

use super::grid::{Grid, Shape};
use super::{Layout, Load};
use crate::mechanics::yield_line::{Edge, Edges};
use std::ops::Range;

/// A level cut through the masonry between two openings or ends.
#[derive(Clone, Copy)]
pub struct Pier {
    pub width: f64,
    /// The mean, for a metre of its width.
    pub load: f64,
}

/// The load for a metre at the foot and at the head of each cell, by its first node. `weight` is that of a square metre.
pub(super) fn in_cells(grid: &Grid, on_top: f64, weight: f64) -> Vec<[f64; 2]> {
    let mut found = vec![[0.0; 2]; grid.node_count()];
    let mut loads = vec![on_top; grid.xs.len() - 1];
    for row in (0..grid.ys.len() - 1).rev() {
        pass_to_piers(grid, row, &mut loads);
        for cell in (0..loads.len()).filter_map(|column| grid.cell(column, row)) {
            let at_head = loads[cell.column];
            loads[cell.column] += weight * cell.height * if cell.shape == Shape::Whole { 1.0 } else { 0.5 };
            found[cell.nodes[0]] = [loads[cell.column], at_head];
        }
    }
    found
}

/// Every pier, at every level.
pub fn piers(layout: &Layout, on_top: f64, weight: f64) -> Vec<Pier> {
    let grid = Grid::new(layout, Load::Pressure, 1);
    let loads = in_cells(&grid, on_top, weight);
    let mut piers = Vec::new();
    for row in 0..grid.row_at(layout.eaves()).max(highest_head(&grid)) {
        for run in runs(&grid, row) {
            let width = grid.xs[run.end] - grid.xs[run.start];
            let force = run.map(|column| loads[grid.node(column, row)][0] * (grid.xs[column + 1] - grid.xs[column]));
            piers.push(Pier { width, load: force.sum::<f64>() / width });
        }
    }
    piers
}

fn highest_head(grid: &Grid) -> usize {
    grid.layout.openings.iter().map(|opening| grid.row_at(opening.head)).max().unwrap_or(0)
}

/// The columns of each unbroken run of masonry in a row.
fn runs(grid: &Grid, row: usize) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for column in (0..grid.xs.len()).filter(|column| grid.cell(*column, row).is_some()) {
        match runs.last_mut() {
            Some(run) if run.end == column => run.end += 1,
            _ => runs.push(column..column + 1),
        }
    }
    runs
}

/// At a held end of the panel with no pier, that share of the load leaves the panel. At a free end the other pier takes all.
fn pass_to_piers(grid: &Grid, row: usize, loads: &mut [f64]) {
    let piers = runs(grid, row);
    for column in 0..loads.len() {
        let is_in_opening = row < grid.tops[column].min(grid.tops[column + 1]) && grid.cell(column, row).is_none();
        if !is_in_opening {
            continue;
        }
        let force = std::mem::take(&mut loads[column]) * (grid.xs[column + 1] - grid.xs[column]);
        let next = piers.partition_point(|pier| pier.end <= column);
        let [before, after] = [piers.get(next.wrapping_sub(1)), piers.get(next)];
        let from = before.map_or(0.0, |pier| grid.xs[pier.end]);
        let to = after.map_or(grid.layout.length(), |pier| grid.xs[pier.start]);
        let to_right = match (before, after, grid.layout.edges) {
            (None, _, Edges { left: Edge::Free, .. }) => 1.0,
            (_, None, Edges { right: Edge::Free, .. }) => 0.0,
            _ => ((grid.xs[column] + grid.xs[column + 1]) / 2.0 - from) / (to - from),
        };
        for (pier, share) in [(before, 1.0 - to_right), (after, to_right)] {
            let Some(pier) = pier else { continue };
            let added = share * force / (grid.xs[pier.end] - grid.xs[pier.start]);
            loads[pier.clone()].iter_mut().for_each(|load| *load += added);
        }
    }
}
