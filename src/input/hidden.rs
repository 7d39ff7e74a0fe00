//! What a form holds that its link leaves out: the values behind a menu, such as further spans of a simple beam.

use super::{Field, Form, Kind, Provenance, Row, link};
use std::collections::BTreeMap;

/// JSON on one line, with the whole of each field that has anything hidden. It is empty if none has.
pub fn write(fields: &[&'static Field], form: &Form) -> String {
    let partly_hidden: Vec<&&Field> = fields.iter().filter(|field| has_hidden_cell(field, form)).collect();
    if partly_hidden.is_empty() {
        return String::new();
    }
    // A switch that was never set may follow the values that are there, so one that was is kept with them.
    let switches = fields.iter().filter(|field| matches!(field.kind, Kind::Switch(_)) && !form.is_blank(field.key, 0));
    let entries: BTreeMap<&str, &[Row]> =
        partly_hidden.into_iter().chain(switches).map(|field| (field.key, form.rows(field.key))).collect();
    serde_json::to_string(&entries).unwrap_or_default()
}

fn has_hidden_cell(field: &Field, form: &Form) -> bool {
    let rows = form.rows(field.key);
    if rows.is_empty() {
        return false;
    }
    let rows_shown = form.rows_shown(field);
    let is_shown = |row: usize, column: usize| {
        row < rows_shown && field.columns().get(column).is_some_and(|column| (column.applies)(form))
    };
    rows.iter().enumerate().any(|(row, cells)| {
        let mut cells = cells.iter().enumerate();
        cells.any(|(column, cell)| !is_shown(row, column) && (!cell.is_blank() || cell.from == Provenance::Asked))
    })
}

/// Puts back what `write` gave. Nothing is restored if it would change the link, and so perhaps the verdict.
pub fn restore(fields: &[&'static Field], form: &mut Form, hidden: &str) {
    let Ok(mut entries) = serde_json::from_str::<BTreeMap<String, Vec<Row>>>(hidden) else { return };
    let mut restored = form.clone();
    for field in fields {
        if let Some(rows) = entries.remove(field.key) {
            *restored.rows_mut(field.key) = rows;
        }
    }
    if link::write("", fields, &restored) == link::write("", fields, form) {
        *form = restored;
    }
}
