//! The unknown moments, and the forces that they resist at the nodes, by virtual work on a bilinear deflection.
//!
//! Each moment is over its own resistance, and a twisting moment or a force over the geometric mean of the two. A panel
//! and the same one on its side then give the solver the same numbers.

use super::grid::{Cell, Grid, Shape};
use crate::mechanics::cone::{Linear, Programme};
use crate::mechanics::yield_line::Edge;
use std::ops::Range;

pub struct CellMoments {
    pub cell: Cell,
    /// The variables of the moments across its left, right, bottom and top sides. `None` where there is no moment.
    pub across: [Option<usize>; 4],
    pub twist: usize,
}

pub struct Moments<'a> {
    pub grid: &'a Grid<'a>,
    pub cells: Vec<CellMoments>,
    /// The square root of the resistance about a level line over that about an upright one.
    affinity: f64,
}

impl<'a> Moments<'a> {
    pub fn new(grid: &'a Grid<'a>, level: f64, programme: &mut Programme) -> Self {
        let (mut upright, mut flat) = (vec![None; grid.node_count()], vec![None; grid.node_count()]);
        let mut cells = Vec::new();
        for cell in grid.cells() {
            let (Cell { column, row, nodes, .. }, has) = (cell, cell.sides());
            let mut shared = |known: &mut Option<usize>, is_bent: bool| {
                is_bent.then(|| *known.get_or_insert_with(|| programme.variable()))
            };
            let across = [
                shared(&mut upright[nodes[0]], has[0] && bends_about_upright(grid, column, row)),
                shared(&mut upright[nodes[1]], has[1] && bends_about_upright(grid, column + 1, row)),
                shared(&mut flat[nodes[0]], has[2] && bends_about_level(grid, column, row)),
                shared(&mut flat[nodes[2]], has[3] && bends_about_level(grid, column, row + 1)),
            ];
            cells.push(CellMoments { cell, across, twist: programme.variable() });
        }
        Self { grid, cells, affinity: level.sqrt() }
    }

    /// From the cells in these columns.
    pub fn nodal_forces(&self, columns: Range<usize>) -> Vec<Linear> {
        let mut forces = vec![Linear::default(); self.grid.node_count()];
        for moments in self.cells.iter().filter(|moments| columns.contains(&moments.cell.column)) {
            let CellMoments { cell, across, twist } = moments;
            let [rightwards, upwards] = cell.slopes();
            let (upright, level) = (cell.height / self.affinity, cell.width * self.affinity);
            for (corner, node) in cell.nodes.into_iter().enumerate() {
                let (slope_x, slope_y) = (rightwards[corner], upwards[corner]);
                let work = [-upright * slope_x, upright * slope_x, -level * slope_y, level * slope_y];
                for (variable, work) in across.iter().zip(work) {
                    variable.iter().for_each(|variable| forces[node].add(*variable, work));
                }
                match self.across_slope(moments) {
                    None => forces[node].add(*twist, [-2.0, 2.0, 2.0, -2.0][corner]),
                    Some((moment, normal)) if self.grid.layout.edges.top == Edge::Fixed => {
                        let turn = (normal.0 * slope_x + normal.1 * slope_y) * diagonal(cell);
                        forces[node].add_multiple(&moment, turn);
                    }
                    Some(_) => {}
                }
            }
        }
        forces
    }

    /// A sloping top that is not fixed has no moment across it.
    pub fn release_slopes(&self, programme: &mut Programme) {
        if self.grid.layout.edges.top != Edge::Fixed {
            let slopes = self.cells.iter().filter_map(|moments| self.across_slope(moments));
            slopes.for_each(|(moment, _)| programme.require_zero(moment));
        }
    }

    /// For a half cell, the moment across its sloping side, and that side's outward normal.
    fn across_slope(&self, CellMoments { cell, across, twist }: &CellMoments) -> Option<(Linear, (f64, f64))> {
        let (upright, outwards) = match cell.shape {
            Shape::Whole => return None,
            Shape::Rising => (across[1], -1.0),
            Shape::Falling => (across[0], 1.0),
        };
        let (x, y) = (outwards * cell.height / diagonal(cell), cell.width / diagonal(cell));
        let mut moment = Linear::default().plus(*twist, 2.0 * x * y);
        upright.iter().for_each(|variable| moment.add(*variable, x * x / self.affinity));
        across[2].iter().for_each(|variable| moment.add(*variable, y * y * self.affinity));
        Some((moment, (x, y)))
    }
}

/// Not `hypot`, whose last digit differs between platforms.
fn diagonal(cell: &Cell) -> f64 {
    (cell.width * cell.width + cell.height * cell.height).sqrt()
}

fn bends_about_upright(grid: &Grid, column: usize, row: usize) -> bool {
    let layout = grid.layout;
    match column {
        0 => layout.edges.left == Edge::Fixed,
        _ if column + 1 == grid.xs.len() => layout.edges.right == Edge::Fixed,
        _ if layout.posts.iter().any(|post| !post.is_continuous && grid.column_at(post.x) == column) => false,
        _ => grid.beside(column, row).iter().all(Option::is_some),
    }
}

fn bends_about_level(grid: &Grid, column: usize, row: usize) -> bool {
    match row {
        0 => grid.layout.edges.bottom == Edge::Fixed,
        _ if row + 1 == grid.ys.len() => grid.layout.edges.top == Edge::Fixed,
        _ => grid.astride(column, row).iter().all(Option::is_some),
    }
}
