//! The text in every field, exactly as typed.

use super::Table;
use std::collections::BTreeMap;

pub type Row = Vec<String>;

/// A plain field is held as a table of one cell.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Form {
    entries: BTreeMap<&'static str, Vec<Row>>,
}

impl Form {
    pub fn rows(&self, key: &str) -> &[Row] {
        self.entries.get(key).map_or(&[], Vec::as_slice)
    }

    pub fn rows_mut(&mut self, key: &'static str) -> &mut Vec<Row> {
        self.entries.entry(key).or_default()
    }

    pub fn cell(&self, key: &str, row: usize, column: usize) -> &str {
        self.rows(key).get(row).and_then(|cells| cells.get(column)).map_or("", String::as_str)
    }

    pub fn set_cell(&mut self, key: &'static str, row: usize, column: usize, text: String) {
        let rows = self.rows_mut(key);
        rows.resize(rows.len().max(row + 1), Row::new());
        let cells = &mut rows[row];
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
    }

    pub fn is_blank(&self, key: &str, row: usize) -> bool {
        self.rows(key).get(row).is_none_or(|cells| cells.iter().all(|cell| cell.trim().is_empty()))
    }

    pub fn row_total(&self) -> usize {
        self.entries.values().map(Vec::len).sum()
    }

    pub fn text(&self, key: &str) -> &str {
        self.cell(key, 0, 0)
    }

    /// How many rows of a table are in use. Any beyond its present limit are kept, but hidden.
    pub fn row_count(&self, key: &str, table: &Table) -> usize {
        let (fewest, most) = (table.rows)(self);
        self.rows(key).len().clamp(fewest, most)
    }
}
