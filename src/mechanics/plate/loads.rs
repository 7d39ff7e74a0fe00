//! A load of one, as forces at the nodes.

use super::grid::Grid;
use super::{Load, WindPath};

pub fn at_nodes(grid: &Grid, load: Load) -> Vec<f64> {
    let mut forces = vec![0.0; grid.node_count()];
    match load {
        Load::Pressure => add_pressure(grid, &mut forces),
        Load::Line(height) => add_line(grid, grid.row_at(height), &mut forces),
    }
    forces
}

fn add_pressure(grid: &Grid, forces: &mut [f64]) {
    for cell in grid.cells() {
        for (node, share) in cell.nodes.into_iter().zip(cell.shares()) {
            forces[node] += share * cell.width * cell.height;
        }
    }
    for opening in &grid.layout.openings {
        let [left, right] = [opening.left, opening.right].map(|x| grid.column_at(x));
        let [sill, head] = [opening.sill, opening.head].map(|y| grid.row_at(y));
        let mut share_out = |columns: [usize; 2], rows: [usize; 2]| {
            let area = (grid.xs[columns[1]] - grid.xs[columns[0]]) * (grid.ys[rows[1]] - grid.ys[rows[0]]);
            for column in columns {
                rows.iter().for_each(|row| forces[grid.node(column, *row)] += area / 4.0);
            }
        };
        match opening.wind {
            WindPath::Sides => (sill..head).for_each(|row| share_out([left, right], [row, row + 1])),
            WindPath::HeadAndSill => (left..right).for_each(|column| share_out([column, column + 1], [sill, head])),
            WindPath::Nowhere => {}
        }
    }
}

/// Across an opening, a rail takes the load to the masonry on each side.
fn add_line(grid: &Grid, row: usize, forces: &mut [f64]) {
    let last = grid.xs.len() - 1;
    let is_fixing = |column: &usize| *column == last || grid.is_built(grid.node(*column, row));
    let mut from = 0;
    for to in (1..=last).filter(is_fixing) {
        for column in [from, to] {
            forces[grid.node(column, row)] += (grid.xs[to] - grid.xs[from]) / 2.0;
        }
        from = to;
    }
}
