//! Puts specimens that were pasted, or read from a file, into a calculator's grid. An example's values make way for them.

use super::specimens::{PROCEDURE, Procedure};
use crate::calculators::Calculator;
use crate::input::import::{Import, Role, mode};
use crate::input::link::excerpt;
use crate::input::marks::is_example_row;
use crate::input::{Field, Form, Table, number};
use crate::sheet::Problem;

/// A table replaces every row, and a record fills in one. Returns the first row that it filled.
pub fn load_import(calculator: &Calculator, form: &mut Form, import: &Import, selected: usize) -> usize {
    let Some((field, table)) = calculator.grid() else { return 0 };
    let selected = row_once_examples_go(form, field, selected);
    calculator.drop_example_values(form);
    let first = if import.trace.is_some() {
        let name = import.specimens.first().and_then(|specimen| specimen.get(&Role::Name));
        row_for_record(form, field, table, name.map(String::as_str), selected)
    } else {
        form.rows_mut(field.key).clear();
        0
    };
    for (row, specimen) in (first..).zip(&import.specimens) {
        for (column, text) in specimen.iter().filter_map(|(role, text)| Some((table.column(role.key())?, text))) {
            form.set_cell(field.key, row, column, text.clone());
        }
    }
    if import.trace.is_none() {
        choose_procedure(form, field, table);
    }
    first
}

/// Fills the grid's `columns` from `first_row` down. Returns the row that the first line ends up in.
pub fn paste_specimens(
    calculator: &Calculator,
    form: &mut Form,
    first_row: usize,
    columns: &[usize],
    block: &[Vec<String>],
) -> usize {
    let Some((field, table)) = calculator.grid() else { return 0 };
    for (row, cells) in (first_row..).zip(block) {
        for (&column, text) in columns.iter().zip(cells) {
            // A bare digit may be a number in the wrong column, so it is left to be pointed out.
            let tidy = mode(text).filter(|_| text.len() > 1 && !table.columns[column].choices().is_empty());
            form.set_cell(field.key, row, column, tidy.unwrap_or_else(|| text.clone()));
        }
    }
    let first_row = row_once_examples_go(form, field, first_row).unwrap_or_default();
    let mut filled = columns.iter().take(block.iter().map(Vec::len).max().unwrap_or_default());
    let has_precompression = filled.any(|column| Some(*column) == table.column(Role::Precompression.key()));
    let shows_procedure = has_precompression && form.has_example_value(&PROCEDURE.field);
    calculator.drop_example_values(form);
    if shows_procedure {
        choose_procedure(form, field, table);
    }
    first_row
}

/// `None` if the row itself goes.
fn row_once_examples_go(form: &Form, field: &Field, row: usize) -> Option<usize> {
    let rows = form.rows(field.key);
    let dropped_above = rows.iter().take(row).filter(|cells| is_example_row(cells)).count();
    rows.get(row).is_none_or(|cells| !is_example_row(cells)).then_some(row - dropped_above)
}

/// A record that names its specimen goes to the row of that name, and never into another specimen's.
fn row_for_record(form: &Form, field: &Field, table: &Table, name: Option<&str>, selected: Option<usize>) -> usize {
    let row_count = form.rows(field.key).len();
    let after_last = (0..row_count).rfind(|row| !form.is_blank(field.key, *row)).map_or(0, |last| last + 1);
    let Some(name) = name else { return selected.unwrap_or(after_last) };
    let cell = |row: usize, role: Role| table.column(role.key()).map_or("", |at| form.cell(field.key, row, at).trim());
    let is_free = |row: &usize| cell(*row, Role::Name).is_empty() && cell(*row, Role::Load).is_empty();
    let named = (0..row_count).find(|row| cell(*row, Role::Name).to_lowercase() == name.trim().to_lowercase());
    named.or(selected.filter(is_free)).unwrap_or(after_last)
}

fn choose_procedure(form: &mut Form, field: &Field, table: &Table) {
    let Some(column) = table.column(Role::Precompression.key()) else { return };
    // One that cannot be read is no sign that there was none.
    let is_compressed = |text: &str| !text.is_empty() && number::parse(text) != Ok(0.0);
    let mut cells = (0..form.rows(field.key).len()).map(|row| form.cell(field.key, row, column));
    let procedure = if cells.any(is_compressed) { Procedure::A } else { Procedure::B };
    form.choose(&PROCEDURE, procedure);
}

/// Those `problems` of a loaded form that lie in an imported table's cells, each named by the file's own row.
/// What the file lacks altogether is not repeated for every row.
pub fn import_faults(calculator: &Calculator, import: &Import, problems: &[Problem]) -> Vec<String> {
    let Some((field, table)) = calculator.grid().filter(|_| import.trace.is_none()) else { return Vec::new() };
    let fault = |problem: &Problem| {
        let (row, column) = problem.cell.filter(|_| problem.key == field.key)?;
        let role = Role::ALL.into_iter().find(|role| role.key() == table.columns[column].key)?;
        let (specimen, (_, advice)) = (import.specimens.get(row)?, problem.message.split_once(": ")?);
        let name = specimen.get(&Role::Name).map(|name| format!(" ({})", excerpt(name))).unwrap_or_default();
        let found = match specimen.get(&role).map_or("", |text| text.trim_end_matches('?')) {
            "" => "is blank".to_owned(),
            text => format!("reads “{}”", excerpt(text)),
        };
        let message = format!("Row {}{name}: the {} {found}. {advice}", import.file_rows[row], role.name());
        // With no size, a stress could not become a force.
        let is_for_want_of_size = import.lacking.iter().any(|lacking| *lacking != Role::Mode)
            && specimen.get(&role).is_some_and(|text| text.ends_with('?'));
        (!import.lacking.contains(&role) && !is_for_want_of_size).then_some(message)
    };
    problems.iter().filter_map(fault).collect()
}
