//! The text in every field, exactly as typed, and where it came from.

use super::{Field, Kind, Table, number};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Who put a cell's text there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Provenance {
    /// Nobody has touched it, so it is blank.
    #[default]
    Untouched,
    User,
    /// A worked example's value, which the user has neither changed nor accepted.
    Example,
    /// Blank, and there is no verdict until it is filled in, though a link may leave it out.
    Asked,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    pub from: Provenance,
}

pub type Row = Vec<Cell>;

/// A plain field is held as a table of one cell.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Form {
    entries: BTreeMap<&'static str, Vec<Row>>,
}

/// Where a cell is in a form.
#[derive(Clone, Copy)]
pub struct CellAt {
    pub field: &'static Field,
    pub row: usize,
    pub column: usize,
}

impl Cell {
    /// As a link or another calculator gives it. A blank there is not the user's doing.
    pub fn given(text: String) -> Self {
        let from = if text.trim().is_empty() { Provenance::Untouched } else { Provenance::User };
        Self { text, from }
    }

    pub fn asked() -> Self {
        Self { text: String::new(), from: Provenance::Asked }
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

impl CellAt {
    pub fn plain(field: &'static Field) -> Self {
        Self { field, row: 0, column: 0 }
    }

    /// What describes the value: the field itself, or its table's column.
    pub fn description(self) -> &'static Field {
        &self.field.columns()[self.column]
    }
}

impl Form {
    pub fn rows(&self, key: &str) -> &[Row] {
        self.entries.get(key).map_or(&[], Vec::as_slice)
    }

    pub fn rows_mut(&mut self, key: &'static str) -> &mut Vec<Row> {
        self.entries.entry(key).or_default()
    }

    fn find(&self, key: &str, row: usize, column: usize) -> Option<&Cell> {
        self.rows(key).get(row)?.get(column)
    }

    pub fn cell(&self, key: &str, row: usize, column: usize) -> &str {
        self.find(key, row, column).map_or("", |cell| &cell.text)
    }

    pub fn provenance(&self, key: &str, row: usize, column: usize) -> Provenance {
        self.find(key, row, column).map(|cell| cell.from).unwrap_or_default()
    }

    pub fn text_at(&self, at: CellAt) -> &str {
        self.cell(at.field.key, at.row, at.column)
    }

    pub fn provenance_at(&self, at: CellAt) -> Provenance {
        self.provenance(at.field.key, at.row, at.column)
    }

    pub fn cell_mut(&mut self, key: &'static str, row: usize, column: usize) -> &mut Cell {
        let rows = self.rows_mut(key);
        rows.resize(rows.len().max(row + 1), Row::new());
        let cells = &mut rows[row];
        cells.resize(cells.len().max(column + 1), Cell::default());
        &mut cells[column]
    }

    /// The text is the user's own from now on.
    pub fn set_cell(&mut self, key: &'static str, row: usize, column: usize, text: String) {
        *self.cell_mut(key, row, column) = Cell { text, from: Provenance::User };
    }

    pub fn set(&mut self, field: &Field, text: String) {
        self.set_cell(field.key, 0, 0, text);
    }

    pub fn is_blank(&self, key: &str, row: usize) -> bool {
        self.rows(key).get(row).is_none_or(|cells| cells.iter().all(Cell::is_blank))
    }

    pub fn row_total(&self) -> usize {
        self.entries.values().map(Vec::len).sum()
    }

    pub fn text(&self, key: &str) -> &str {
        self.cell(key, 0, 0)
    }

    /// The number that a field holds or stands for, if it can be read. It may be outside the field's limits.
    pub fn number(&self, field: &Field) -> Option<f64> {
        number::parse(field.effective(self.text(field.key))).ok()
    }

    /// How many rows of a table are in use. Any beyond its present limit are kept, but hidden.
    pub fn row_count(&self, key: &str, table: &Table) -> usize {
        let (fewest, most) = (table.rows)(self);
        self.rows(key).len().clamp(fewest, most)
    }

    /// Any field but a table has one row, or none while a menu hides it.
    pub(super) fn rows_shown(&self, field: &Field) -> usize {
        match field.kind {
            _ if !(field.applies)(self) => 0,
            Kind::Table(table) => self.row_count(field.key, table),
            _ => 1,
        }
    }

    /// The cells of a field that the calculation reads, row by row. A switch has none: it only chooses among fields.
    pub fn cells_in_use(&self, field: &'static Field) -> impl Iterator<Item = CellAt> {
        let row_count = if matches!(field.kind, Kind::Switch(_)) { 0 } else { self.rows_shown(field) };
        let columns = move || field.columns().iter().enumerate().filter(|(_, column)| (column.applies)(self));
        (0..row_count).flat_map(move |row| columns().map(move |(column, _)| CellAt { field, row, column }))
    }
}
