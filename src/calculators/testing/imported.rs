//! Puts what was read from a file into a calculator's grid.

use super::specimens::{PROCEDURE, Procedure};
use crate::calculators::Calculator;
use crate::input::import::{Import, Role};
use crate::input::link::excerpt;
use crate::input::{Form, number};
use crate::sheet::Problem;

/// A table replaces every row, and a record fills in `selected`.
pub fn load_import(calculator: &Calculator, form: &mut Form, import: &Import, selected: usize) {
    let Some((field, table)) = calculator.grid() else { return };
    let first = if import.trace.is_some() { selected } else { 0 };
    if import.trace.is_none() {
        form.rows_mut(field.key).clear();
    }
    for (row, specimen) in (first..).zip(&import.specimens) {
        for (column, text) in specimen.iter().filter_map(|(role, text)| Some((table.column(role.key())?, text))) {
            form.set_cell(field.key, row, column, text.clone());
        }
    }
    if let (None, Some(column)) = (&import.trace, table.column(Role::Precompression.key())) {
        // One that cannot be read is no sign that there was none.
        let is_compressed = |text: &str| !text.is_empty() && number::parse(text) != Ok(0.0);
        let mut cells = (0..import.specimens.len()).map(|row| form.cell(field.key, row, column));
        let procedure = if cells.any(is_compressed) { Procedure::A } else { Procedure::B };
        form.set_cell(PROCEDURE.field.key, 0, 0, procedure.key().to_owned());
    }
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
