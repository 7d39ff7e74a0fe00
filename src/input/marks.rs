//! Which cells still hold an example's values, and which are asked for. Links carry both, so that neither is forgotten.

use super::link::excerpt;
use super::{Cell, CellAt, Field, Form, Kind, Provenance};

pub const EXAMPLE_KEY: &str = "example";
pub const NEEDED_KEY: &str = "needed";
const EVERYTHING: &str = "all";

impl Form {
    /// Whether any cell that the calculation reads of this field is still an example's.
    pub fn has_example_value(&self, field: &'static Field) -> bool {
        let is_marked = |cell: &Cell| cell.from == Provenance::Example;
        // The first test is much the quicker, and nearly always settles it.
        self.rows(field.key).iter().flatten().any(is_marked)
            && self.cells_in_use(field).any(|at| self.provenance_at(at) == Provenance::Example)
    }

    pub fn mark_as_example(&mut self, field: &'static Field) {
        if matches!(field.kind, Kind::Switch(_)) || self.rows(field.key).is_empty() {
            return;
        }
        let filled = self.rows_mut(field.key).iter_mut().flatten().filter(|cell| !cell.is_blank());
        filled.for_each(|cell| cell.from = Provenance::Example);
    }

    /// Makes the example's values the user's own. Any that a menu hides have not been seen, and stay marked.
    pub fn accept_example_values(&mut self, fields: &[&'static Field]) {
        let in_use = fields.iter().flat_map(|field| self.cells_in_use(field));
        let marked: Vec<CellAt> = in_use.filter(|at| self.provenance_at(*at) == Provenance::Example).collect();
        for at in marked {
            self.cell_mut(at.field.key, at.row, at.column).from = Provenance::User;
        }
    }

    /// Whether a cell must be filled in, though its field is optional.
    pub fn is_asked(&self, at: CellAt) -> bool {
        self.provenance_at(at) == Provenance::Asked && at.description().asked_when.is_none_or(|when| when(self))
    }
}

/// Whether a row holds an example's values and nothing else.
pub fn is_example_row(row: &[Cell]) -> bool {
    let mut filled = row.iter().filter(|cell| !cell.is_blank()).peekable();
    filled.peek().is_some() && filled.all(|cell| cell.from == Provenance::Example)
}

/// The keys and values that a link needs for the form's marks.
pub fn write(fields: &[&'static Field], form: &Form) -> Vec<(String, String)> {
    let lists = [(EXAMPLE_KEY, example_names(fields, form)), (NEEDED_KEY, asked_names(fields, form))];
    lists.into_iter().filter(|(_, names)| !names.is_empty()).map(|(key, names)| (key.to_owned(), names)).collect()
}

/// Names the marked values, or else those that are not, whichever is shorter.
fn example_names(fields: &[&'static Field], form: &Form) -> String {
    if !fields.iter().any(|field| form.has_example_value(field)) {
        return String::new();
    }
    let names = |is_example: bool| {
        let is_wanted = move |at: &CellAt| (form.provenance_at(*at) == Provenance::Example) == is_example;
        fields.iter().flat_map(move |field| shortest_names(form, field, is_wanted))
    };
    let marked = names(true).collect::<Vec<_>>().join(",");
    let all_but = names(false).fold(EVERYTHING.to_owned(), |list, name| format!("{list},-{name}"));
    if all_but.len() < marked.len() { all_but } else { marked }
}

/// Of the filled cells that are wanted: the field's key if they all are, and otherwise whole rows or single cells.
fn shortest_names(form: &Form, field: &'static Field, is_wanted: impl Fn(&CellAt) -> bool) -> Vec<String> {
    let filled: Vec<CellAt> = form.cells_in_use(field).filter(|at| !form.text_at(*at).trim().is_empty()).collect();
    if !filled.is_empty() && filled.iter().all(&is_wanted) {
        return vec![field.key.to_owned()];
    }
    let mut names = Vec::new();
    for row in filled.chunk_by(|one, next| one.row == next.row) {
        if row.iter().all(&is_wanted) {
            names.push(format!("{}.{}", field.key, row[0].row + 1));
        } else {
            names.extend(row.iter().filter(|at| is_wanted(at)).map(cell_name));
        }
    }
    names
}

fn cell_name(at: &CellAt) -> String {
    match at.field.kind {
        Kind::Table(_) => format!("{}.{}.{}", at.field.key, at.row + 1, at.column + 1),
        _ => at.field.key.to_owned(),
    }
}

fn asked_names(fields: &[&'static Field], form: &Form) -> String {
    let has_any = |field: &&&Field| form.rows(field.key).iter().flatten().any(|cell| cell.from == Provenance::Asked);
    let in_use = fields.iter().filter(has_any).flat_map(|field| form.cells_in_use(field));
    in_use.filter(|at| form.is_asked(*at)).map(|at| cell_name(&at)).collect::<Vec<_>>().join(",")
}

/// Puts the marks that one of the two keys lists on a form that has its values already.
pub fn read(fields: &[&'static Field], form: &mut Form, key: &str, names: &str) -> Result<(), String> {
    for item in names.split(',') {
        let name = item.trim_start_matches('-');
        let unknown = || format!("The link's “{key}” names an input, “{}”, that it does not have.", excerpt(name));
        for at in cells_named(fields, form, name).ok_or_else(unknown)? {
            let is_blank = form.text_at(at).trim().is_empty();
            let from = match key {
                NEEDED_KEY if is_blank => Provenance::Asked,
                EXAMPLE_KEY if !is_blank && item == name => Provenance::Example,
                EXAMPLE_KEY if !is_blank => Provenance::User,
                _ => continue,
            };
            form.cell_mut(at.field.key, at.row, at.column).from = from;
        }
    }
    Ok(())
}

/// A name is `all`, a key, `key.row` or `key.row.column`, counting from 1.
fn cells_named(fields: &[&'static Field], form: &Form, name: &str) -> Option<Vec<CellAt>> {
    if name == EVERYTHING {
        return Some(fields.iter().flat_map(|field| form.cells_in_use(field)).collect());
    }
    let mut parts = name.split('.');
    let key = parts.next()?;
    let field = *fields.iter().find(|field| field.key == key && !matches!(field.kind, Kind::Switch(_)))?;
    let row_count = if matches!(field.kind, Kind::Table(_)) { form.rows(key).len() } else { 1 };
    let mut span = |count: usize| match parts.next() {
        Some(number) => number.parse().ok().filter(|number| (1..=count).contains(number)).map(|last| last - 1..last),
        None => Some(0..count),
    };
    let rows = span(row_count)?;
    let columns = span(field.columns().len())?;
    Some(rows.flat_map(|row| columns.clone().map(move |column| CellAt { field, row, column })).collect())
}
