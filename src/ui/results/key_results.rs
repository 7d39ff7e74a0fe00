//! The results at a glance. Programs read them too.

use super::rows::{Rows, piece, unless_empty};
use crate::html::{number, symbol};
use crate::ui::guide::Guide;
use crate::ui::pad::Pad;
use leptos::prelude::*;
use maud::html;

#[derive(Clone, Default, PartialEq)]
struct Line {
    key: String,
    name: &'static str,
    symbol: String,
    text: String,
    /// None while the inputs are invalid or being solved, so that no program reads a stale value.
    value: Option<f64>,
}

#[component]
pub fn KeyResults() -> impl IntoView {
    let pad = Pad::here();
    let rows = move || {
        let (sheet, is_current) = (pad.last_valid.read(), pad.is_current());
        let results = sheet.steps().filter(|step| pad.calculator.is_result(step)).map(|step| &step.result);
        results
            .map(|result| Line {
                key: result.key.clone(),
                name: result.name,
                symbol: result.symbol.clone(),
                text: result.value_text(),
                value: is_current.then_some(result.value),
            })
            .collect()
    };
    let show = |line: Memo<Line>| view! { <KeyResult line /> };
    view! { <div class="key-results"><h2>"Results"</h2><Rows rows show /></div> }
}

#[component]
fn KeyResult(line: Memo<Line>) -> impl IntoView {
    let guide = Guide::here();
    let key = piece(line, |line| line.value.map(|_| line.key.clone()).unwrap_or_default());
    let value = piece(line, |line| line.value.map(|value| value.to_string()).unwrap_or_default());
    view! {
        <button type="button" class="figure" on:click=move |_| guide.show_step(&line.get().key)>
            <span inner_html=piece(line, |line| html! { (line.name) " " (symbol(&line.symbol)) }.0)></span>
            <strong
                data-key=move || unless_empty(key)
                data-value=move || unless_empty(value)
                inner_html=piece(line, |line| number(&line.text).0)
            ></strong>
        </button>
    }
}
