//! The parts of the A4 sheet that the screen does not show.

use super::symbol;
use crate::calculators::Calculator;
use crate::calculators::job::JOB;
use crate::input::{CellAt, Field, Form, Kind, Need, Provenance};
use maud::{Markup, html};

/// The text width of an A4 sheet, in pixels. The style sheet has the same.
pub const TEXT_WIDTH: f64 = 680.0;

/// One input as it is echoed.
struct Echo {
    label: String,
    symbol: &'static str,
    value: String,
}

/// Follows a value that is still an example's.
const EXAMPLE_MARK: &str = "\u{a0}†";

pub fn inputs(calculator: &Calculator, form: &Form) -> Markup {
    let inputs = calculator.fields().into_iter().filter(|field| JOB.fields.iter().all(|job| job.key != field.key));
    html! {
        h2 { "Inputs" }
        dl.echo {
            @for echo in inputs.flat_map(|field| echoes(field, form)) {
                div { dt { (echo.label) " " (symbol(echo.symbol)) } dd { (echo.value) } }
            }
        }
        @if !calculator.example_values(form).is_empty() {
            p.hint { "† An example value, which was neither changed nor accepted." }
        }
    }
}

pub fn footer(link: &str) -> Markup {
    const LONGEST_PRINTED: usize = 4000;
    html! {
        .sheet-end {
            @if let Some(code) = super::qr::qr(link) { (code) }
            "Calculated with Quetta " (crate::VERSION) ". "
            @if link.len() > LONGEST_PRINTED {
                "The link is too long to print. Keep the saved file with this sheet."
            } @else {
                "This link opens the same calculation:" br; a href=(link) { (link) }
            }
        }
    }
}

fn echoes(field: &'static Field, form: &Form) -> Vec<Echo> {
    match field.kind {
        _ if !(field.applies)(form) => Vec::new(),
        Kind::Switch(_) => Vec::new(),
        // A grid's rows are in the table of specimens.
        Kind::Table(table) if table.is_grid() => example_rows(field, form).into_iter().collect(),
        Kind::Table(table) => {
            let count = form.row_count(field.key, table);
            let row = |row: usize| {
                let columns = table.columns.iter().enumerate().filter(|(_, column)| (column.applies)(form));
                let cells = columns.filter_map(|(index, column)| {
                    let value = marked(form, CellAt { field, row, column: index })?;
                    Some(if table.columns.len() > 1 {
                        format!("{} {value}", column.label.to_ascii_lowercase())
                    } else {
                        value
                    })
                });
                let name = if table.columns.len() > 1 { table.row_name } else { field.label };
                let label = if count > 1 { format!("{name} {}", row + 1) } else { name.to_owned() };
                Echo { label, symbol: "", value: cells.collect::<Vec<_>>().join(", ") }
            };
            (0..count).map(row).collect()
        }
        _ => {
            let value = marked(form, CellAt::plain(field));
            value.map(|value| Echo { label: field.label.to_owned(), symbol: field.symbol, value }).into_iter().collect()
        }
    }
}

fn example_rows(grid: &'static Field, form: &Form) -> Option<Echo> {
    let marked = form.cells_in_use(grid).filter(|at| form.provenance_at(*at) == Provenance::Example);
    let mut rows: Vec<String> = marked.map(|at| (at.row + 1).to_string()).collect();
    rows.dedup();
    let noun = if rows.len() == 1 { "row" } else { "rows" };
    let value = format!("{noun} {}{EXAMPLE_MARK}", rows.join(", "));
    (!rows.is_empty()).then(|| Echo { label: grid.label.to_owned(), symbol: "", value })
}

fn marked(form: &Form, at: CellAt) -> Option<String> {
    if form.is_asked(at) {
        return Some("not given".to_owned());
    }
    let value = as_typed(at.description(), form, form.text_at(at))?;
    Some(if form.provenance_at(at) == Provenance::Example { value + EXAMPLE_MARK } else { value })
}

fn as_typed(field: &Field, form: &Form, typed: &str) -> Option<String> {
    match (field.effective(typed), field.kind) {
        ("", _) => (field.need == Need::Required).then(|| "not given".to_owned()),
        (text, Kind::Choice(choices)) => {
            Some(choices.iter().find(|choice| choice.value == text).map_or(text, |choice| choice.label).to_owned())
        }
        (text, _) => Some(form.unit_of(field).after(text)),
    }
}
