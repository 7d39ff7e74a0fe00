//! A force that the file gives outside the record's readings, and that may be its true peak.

use super::{FURTHEST_PEAK, Reading};
use crate::input::import::Role;
use crate::input::import::grid::Row;
use crate::input::import::plan::Plan;
use crate::input::import::stated_sizes::sentences;
use crate::input::import::statements::{ROWS_ABOVE, Statement, statements};
use crate::input::import::units::Measure;
use crate::input::import::vocabulary::{Meaning, Words};

/// A machine catches its peak between the readings that it logs, so a stated one may be this many times the highest.
const AGREEMENT: f64 = 1.02;

pub struct Rival {
    /// In kN.
    pub force: f64,
    pub row_number: usize,
}

/// `readings` are all that the table has, and `peak` is the highest of them.
pub fn find(plan: &Plan, readings: &[Reading], peak: &Reading) -> Option<Rival> {
    let grid = &plan.source.grid;
    let first = readings.first()?;
    let last = readings.last()?;
    let rows = |indexes: std::ops::Range<usize>| indexes.map(|index| grid.row(index)).collect::<Vec<Row>>();
    let above = rows(first.index.saturating_sub(ROWS_ABOVE)..first.index);
    let below = rows(last.index + 1..grid.len().min(last.index + ROWS_ABOVE));

    let mut rivals = stated_peaks(plan, &above);
    rivals.extend(stated_peaks(plan, &below));
    // Readings that stop near their peak may go on under some other headings.
    if !last.leaps_from(peak) {
        let model = grid.row(last.index);
        let alike = below.iter().filter(|row| row.is_laid_out_as(model));
        let rival = |row: &Row| {
            let force = plan.measured(Role::Load, *row, plan.area(&|_| model))?.abs();
            Some(Rival { force, row_number: row.number })
        };
        rivals.extend(alike.filter_map(rival));
    }
    rivals.retain(|rival| (AGREEMENT..FURTHEST_PEAK).contains(&(rival.force / peak.force)));
    rivals.into_iter().max_by(|a, b| a.force.total_cmp(&b.force))
}

fn stated_peaks(plan: &Plan, rows: &[Row]) -> Vec<Rival> {
    let mut found = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let stated = sentences(rows, index).flat_map(|sentence| statements(&sentence, plan.marks.known()));
        found.extend(stated.filter_map(peak_force).map(|force| Rival { force, row_number: row.number }));
    }
    found
}

/// A round figure is a limit that was set, and not a force that was measured.
fn peak_force(statement: Statement) -> Option<f64> {
    let unit = statement.quantity.unit.filter(|unit| unit.measure == Measure::Force)?;
    let value = statement.quantity.value.abs();
    let is_peak = statement.meaning == Some(Meaning::Is(Role::Load)) && Words::new(&statement.label).is_peak();
    let has_two_figures = format!("{value:.1e}").parse() == Ok(value);
    (is_peak && !has_two_figures).then_some(value * unit.factor)
}
