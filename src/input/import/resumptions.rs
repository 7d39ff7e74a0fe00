//! A record may break off for a remark or a table, and go on without its headings. Only its numbers show that.

use super::Role;
use super::clock::Clock;
use super::grid::{Grid, Row};
use super::record::LEAP;
use super::shape::{Part, Table};
use super::units::Measure;
use super::values::DecimalMark;
use std::ops::Range;

/// The table that interrupts a record may have this many rows of its own.
const LONGEST_INTERRUPTION: usize = 20;
/// The time must rise through this many rows, or through all that there are.
const ROWS_CHECKED: usize = 5;

/// The columns of a record's time and force.
#[derive(Clone, Copy, PartialEq)]
struct Channels {
    time: usize,
    force: usize,
}

/// Gives back to each record the readings that were found under some later headings.
pub fn rejoined(grid: &Grid, found: &[Table]) -> Vec<Table> {
    let mut tables: Vec<Table> = Vec::new();
    let mut open: Option<(usize, Channels)> = None;
    for mut table in found.iter().cloned() {
        if let Some((place, channels)) = open.filter(|(place, _)| !tables[*place].has_same_headings(&table.headings)) {
            channels.reclaim(grid, &mut tables[place], &mut table);
        }
        if !table.parts.is_empty() {
            open = Channels::of(&table).map(|channels| (tables.len(), channels)).or(open);
            tables.push(table);
        }
    }
    tables
}

fn number(row: Row, column: usize) -> Option<f64> {
    let cell = row.cell(column);
    if let Some(Clock::Whole(minutes)) = Clock::parse(cell.text) {
        return Some(minutes);
    }
    let mark = if cell.text.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
    Some(cell.quantity(mark)?.value)
}

impl Channels {
    fn of(table: &Table) -> Option<Self> {
        let time = table.headings.iter().position(|heading| heading.is(Role::Time) && !heading.is_peak)?;
        let force = table.headings.iter().position(|heading| heading.may_be_force() && !heading.is_peak)?;
        Some(Self { time, force })
    }

    /// The time and the force, in the file's own units.
    fn read(self, row: Row) -> Option<(f64, f64)> {
        number(row, self.time).zip(number(row, self.force))
    }

    /// Moves from `later` the rows that carry on `record`.
    fn reclaim(self, grid: &Grid, record: &mut Table, later: &mut Table) {
        // A record with its channels in another order cannot be read by these headings.
        if Self::of(later).is_some_and(|theirs| theirs != self) {
            return;
        }
        // Under headings that say otherwise, only a long run of times shows the rows to be readings.
        let unit = later.headings.get(self.time).and_then(|heading| heading.unit.as_ref());
        let fewest = if unit.is_some_and(|unit| unit.measure != Measure::Time) { ROWS_CHECKED } else { 2 };
        later.parts.retain_mut(|part| {
            let Some(start) = self.resumption(grid, record, part, fewest) else { return true };
            record.parts.push(Part { head: start..start, body: start..part.body.end, is_sequel: false });
            part.body.end = start;
            part.body.clone().any(|index| grid.row(index).data() != 0)
        });
    }

    /// Whether the time rises through the first of the `rows`, and at least the `fewest` of them are readings.
    fn rises(self, grid: &Grid, rows: Range<usize>, fewest: usize) -> bool {
        let readings: Vec<_> = rows.take(ROWS_CHECKED).map_while(|index| self.read(grid.row(index))).collect();
        readings.len() >= fewest && readings.is_sorted_by(|(before, _), (after, _)| before < after)
    }

    /// The first row of `part` from which the time runs on, and the force goes on from where it was.
    fn resumption(self, grid: &Grid, record: &Table, part: &Part, fewest: usize) -> Option<usize> {
        let read = |index: usize| self.read(grid.row(index));
        let opening = &record.parts.first()?.body;
        // A table of specimens may have times too, but in no order.
        let start = opening
            .clone()
            .take(LONGEST_INTERRUPTION)
            .find(|index| self.rises(grid, *index..opening.end, ROWS_CHECKED))?;
        let (first_time, _) = read(start)?;
        let (last_time, last_force) =
            record.parts.last()?.body.clone().rev().take(LONGEST_INTERRUPTION).find_map(read)?;
        let goes_on = |(time, force): (f64, f64)| {
            (0.0..last_time - first_time).contains(&(time - last_time))
                && (force - last_force).abs() < LEAP * force.abs().max(last_force.abs())
        };
        let mut rows = part.body.clone().take(LONGEST_INTERRUPTION);
        rows.find(|index| read(*index).is_some_and(goes_on) && self.rises(grid, *index..part.body.end, fewest))
    }
}
