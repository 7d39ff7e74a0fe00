//! The yield condition: at each corner of each cell and at each face, (Mx ∓ mx)(My ∓ my) ≥ mxy².

use super::equilibrium::{CellMoments, Moments};
use super::grid::{Cell, Grid};
use super::{Strength, gravity};
use crate::mechanics::cone::{Linear, Programme};

/// Only the corner with least to spare each way can govern, so a cell needs one cone for each face in place of four.
pub fn limit(moments: &Moments, strength: &Strength, programme: &mut Programme) {
    let (grid, precompression) = (moments.grid, strength.precompression);
    let vertical = gravity::in_cells(grid, precompression.at_top, precompression.per_metre_down);
    let unbonded_row = grid.layout.unbonded_course.map(|height| grid.row_at(height));
    for CellMoments { cell, across, twist } in &moments.cells {
        let [at_foot, at_head] = vertical[cell.nodes[0]].map(|gain| gain.min(precompression.most) / strength.level);
        let upright = match strength.shallow_strip {
            Some((depth, lesser)) if depth_of_strip(grid, cell) < depth - 1e-9 => lesser,
            _ => 1.0,
        };
        let resistances = [upright, upright, 1.0 + at_foot, 1.0 + at_head];
        for face in [1.0, -1.0] {
            let spare = [programme.variable(), programme.variable()];
            for side in (0..4).filter(|side| cell.sides()[*side]) {
                let mut left_over = Linear::constant(resistances[side]).plus(spare[side / 2], -1.0);
                across[side].iter().for_each(|moment| left_over.add(*moment, -face));
                programme.require_not_negative(left_over);
            }
            let [one, other, twist] = [spare[0], spare[1], *twist].map(Linear::of);
            programme.require_product_covers_square(&one, &other, &twist);
        }
        let [open_foot, open_head] =
            vertical[cell.nodes[0]].map(|gain| precompression.open_joint * gain / strength.level);
        for (row, moment, resistance) in [(cell.row, across[2], open_foot), (cell.row + 1, across[3], open_head)] {
            match moment.filter(|_| unbonded_row == Some(row)) {
                Some(moment) if resistance > 0.0 => [1.0, -1.0]
                    .into_iter()
                    .for_each(|face| programme.require_not_negative(Linear::constant(resistance).plus(moment, face))),
                Some(moment) if row == cell.row => programme.require_zero(Linear::of(moment)),
                _ => {}
            }
        }
    }
}

/// The height of the unbroken masonry that a cell is part of.
fn depth_of_strip(grid: &Grid, cell: &Cell) -> f64 {
    let height = |row: usize| grid.cell(cell.column, row).map(|cell| cell.height);
    (0..cell.row).rev().map_while(height).chain((cell.row..).map_while(height)).sum()
}
