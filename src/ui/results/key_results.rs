//! The results at a glance. Programs read them too.

use super::rows::Rows;
use crate::html::{number, symbol};
use crate::ui::guide::Guide;
use crate::ui::pad::Pad;
use leptos::prelude::*;

#[derive(Clone, PartialEq)]
struct Line {
    key: String,
    name: &'static str,
    symbol: String,
    text: String,
    /// None while the inputs are invalid, so that no program reads a stale value.
    value: Option<f64>,
}

#[component]
pub fn KeyResults() -> impl IntoView {
    let pad = Pad::here();
    let rows = move || {
        let (sheet, is_valid) = (pad.last_valid.read(), pad.is_valid());
        let results = sheet.steps().filter(|step| pad.calculator.is_result(step)).map(|step| &step.result);
        results
            .map(|result| Line {
                key: result.key.clone(),
                name: result.name,
                symbol: result.symbol.clone(),
                text: result.value_text(),
                value: is_valid.then_some(result.value),
            })
            .collect()
    };
    let show = |line: Line| view! { <KeyResult line /> };
    view! { <div class="key-results"><h2>"Results"</h2><Rows rows show /></div> }
}

#[component]
fn KeyResult(line: Line) -> impl IntoView {
    let (guide, key) = (Guide::here(), line.key.clone());
    view! {
        <button type="button" class="figure" on:click=move |_| guide.show_step(&key)>
            <span>{line.name} " " <span inner_html=symbol(&line.symbol).0></span></span>
            <strong
                data-key=line.value.map(|_| line.key)
                data-value=line.value.map(|value| value.to_string())
                inner_html=number(&line.text).0
            ></strong>
        </button>
    }
}
