//! What is written above one specimen's readings, in a file that may hold several.

use super::{Reading, name};
use crate::input::import::Role;
use crate::input::import::grid::{Grid, Row};
use crate::input::import::plan::Plan;
use crate::input::import::stated_sizes::{self, StatedSize};
use crate::input::import::statements::ROWS_ABOVE;
use std::collections::BTreeMap;

/// Whether this row and the one above it are laid out as the reading `first` is.
fn is_among_readings(grid: &Grid, index: usize, first: &Reading) -> bool {
    let model = grid.row(first.index);
    index > 0 && grid.row(index).is_laid_out_as(model) && grid.row(index - 1).is_laid_out_as(model)
}

/// The rows above `first`, back to any earlier readings, less the headings and the notes on the channels.
fn rows_just_above<'a>(plan: &Plan<'a>, first: &Reading) -> Vec<Row<'a>> {
    let grid = &plan.source.grid;
    let part = &plan.table.parts[plan.table.part_holding(first.index)];
    let upwards = (0..first.index).rev().filter(|index| !(part.head.start..part.body.start).contains(index));
    let own = upwards.take(ROWS_ABOVE).take_while(|index| !is_among_readings(grid, *index, first));
    let mut rows: Vec<Row> = own.map(|index| grid.row(index)).collect();
    rows.reverse();
    rows
}

/// With the number of its row.
pub fn name_just_above(plan: &Plan, first: &Reading) -> Option<(String, usize)> {
    name::stated(&rows_just_above(plan, first), plan.source.separator)
}

/// The name of the specimen whose readings start with `first`, and the number of its row.
pub fn name(plan: &Plan, first: &Reading) -> Option<(String, usize)> {
    let grid = &plan.source.grid;
    let name = name_just_above(plan, first)?;
    // Unless the file starts with a name, each may stand below its readings, and this would be the last specimen's.
    let top = grid.rows().take(first.index).take_while(|row| !is_among_readings(grid, row.index, first));
    let top: Vec<Row> = top.take(2 * ROWS_ABOVE).collect();
    let is_at_top = top.iter().any(|row| row.number == name.1);
    (is_at_top || name::stated(&top, plan.source.separator).is_some()).then_some(name)
}

/// Those above the whole table, unless the specimen has its own.
pub fn sizes<'a>(plan: &Plan<'a>, first: &Reading) -> BTreeMap<Role, StatedSize<'a>> {
    let mark = plan.marks.known();
    let mut sizes = stated_sizes::sizes(&plan.table.preamble(&plan.source.grid), mark);
    sizes.extend(stated_sizes::sizes(&rows_just_above(plan, first), mark));
    sizes
}
