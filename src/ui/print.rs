//! The parts of the A4 sheet that the screen does not show.

use super::pad::Pad;
use super::{address, dom, page};
use crate::calculators::job::JOB;
use crate::input::{Field, Form, Kind, Need};
use leptos::prelude::*;

/// One input as it is echoed.
#[derive(Clone, PartialEq)]
struct Echo {
    label: String,
    symbol: &'static str,
    value: String,
}

pub fn header(pad: Pad) -> impl IntoView {
    let cell = move |field: &&'static Field| {
        let key = field.key;
        view! { <div><dt>{field.label}</dt><dd>{pad.watch(move |form| form.text(key).to_owned())}</dd></div> }
    };
    let fields: Vec<&Field> =
        pad.calculator.fields().into_iter().filter(|field| JOB.fields.iter().all(|job| job.key != field.key)).collect();
    let inputs = move || {
        let form = pad.form.read();
        let row =
            |echo: Echo| view! { <div><dt>{echo.label} " " {dom::symbol(echo.symbol)}</dt><dd>{echo.value}</dd></div> };
        fields.iter().flat_map(|field| echoes(field, &form)).map(row).collect_view()
    };
    view! {
        <div class="print-only">
            <dl class="job">{JOB.fields.iter().map(cell).collect_view()}</dl>
            <p class="sheet-title">{pad.calculator.title}</p>
            {page::example_label(pad)}
            <h2>"Inputs"</h2>
            <dl class="echo">{inputs}</dl>
        </div>
    }
}

pub fn footer(pad: Pad) -> impl IntoView {
    // A fresh checksum would pass off a cut link as whole.
    let link = move || if pad.is_held() { String::new() } else { address::absolute(&pad.link.read()) };
    view! {
        <div class="print-only sheet-end">
            <p>"Calculated with Quetta " {crate::VERSION} ". This link opens the same calculation:"</p>
            <a href=link>{link}</a>
        </div>
    }
}

fn echoes(field: &Field, form: &Form) -> Vec<Echo> {
    match field.kind {
        _ if !(field.applies)(form) => Vec::new(),
        Kind::Switch(_) => Vec::new(),
        Kind::Table(table) => {
            let count = form.row_count(field.key, table);
            let row = |row: usize| {
                let columns = table.columns.iter().enumerate().filter(|(_, column)| (column.applies)(form));
                let cells = columns.filter_map(|(index, column)| {
                    let value = as_typed(column, form.cell(field.key, row, index))?;
                    Some(if table.columns.len() > 1 {
                        format!("{} {value}", column.label.to_lowercase())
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
            let value = as_typed(field, form.text(field.key));
            value.map(|value| Echo { label: field.label.to_owned(), symbol: field.symbol, value }).into_iter().collect()
        }
    }
}

fn as_typed(field: &Field, typed: &str) -> Option<String> {
    match (field.effective(typed), field.kind) {
        ("", _) => (field.need == Need::Required).then(|| "not given".to_owned()),
        (text, Kind::Choice(choices)) => {
            Some(choices.iter().find(|choice| choice.value == text).map_or(text, |choice| choice.label).to_owned())
        }
        (text, _) => Some(field.unit.after(text)),
    }
}
