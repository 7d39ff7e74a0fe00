//! A record may break off, for a summary or some other table, and go on under the same headings.

use super::grid::Grid;
use super::shape::Table;
use super::units::FileUnit;

/// The places of the tables that have the headings of the one at `place`, which is among them.
pub fn alike(grid: &Grid, tables: &[Table], place: usize) -> Vec<usize> {
    let model = &tables[place];
    let is_alike = |other: &Table| model.has_same_headings(&other.headings) || ends_alike(grid, model, other);
    (0..tables.len()).filter(|other| *other == place || is_alike(&tables[*other])).collect()
}

/// A title just above one copy of the headings may have been taken as part of them, so only the lowest rows count.
fn ends_alike(grid: &Grid, one: &Table, other: &Table) -> bool {
    let upwards = |table: &Table| table.parts[0].head.clone().rev().map(|index| grid.row(index));
    let pairs = upwards(one).zip(upwards(other));
    pairs.clone().all(|(ours, theirs)| ours.sentence() == theirs.sentence())
        && pairs.clone().any(|(row, _)| row.filled().any(|cell| FileUnit::parse(cell.text).is_none()))
}

/// One table, made of the one at `first` and those at the `later` places.
pub fn joined(tables: &[Table], first: usize, later: &[usize]) -> Table {
    let mut joined = tables[first].clone();
    for place in later {
        let start = joined.parts.len();
        joined.parts.extend(tables[*place].parts.iter().cloned());
        joined.parts[start].is_sequel = true;
    }
    joined
}
