//! The working, part by part.

use super::rows::Rows;
use crate::html::{self, step_id};
use crate::sheet::Sheet;
use crate::ui::guide::Guide;
use crate::ui::pad::Shared;
use leptos::prelude::*;

#[derive(Clone, PartialEq)]
struct Line {
    /// The part's title, on its first step.
    title: Option<String>,
    key: String,
    markup: String,
}

fn lines(sheet: &Sheet) -> Vec<Line> {
    let steps = sheet.parts.iter().flat_map(|part| part.steps.iter().enumerate().map(move |step| (part, step)));
    steps
        .map(|(part, (place, step))| Line {
            title: (place == 0).then(|| part.title.clone()),
            key: step.result.key.clone(),
            markup: html::working::step(step).0,
        })
        .collect()
}

#[component]
pub fn Working(#[prop(into)] sheet: Signal<Shared>) -> impl IntoView {
    let is_on_screen = Guide::if_on_screen().is_some();
    let show = move |Line { title, key, markup }| {
        view! {
            {title.map(|title| view! { <h3>{title}</h3> })}
            <div class="step" id=is_on_screen.then(|| step_id(&key)) tabindex="-1" inner_html=markup></div>
        }
    };
    view! {
        <div class="working">
            <h2>"Working"</h2>
            <p class="hint">
                {is_on_screen.then_some("Tap a symbol to see what it is. ")}
                "In a min or max, the limit that governs is underlined."
            </p>
            <Rows rows=move || lines(&sheet.read()) show />
        </div>
    }
}
