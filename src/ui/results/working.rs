//! The working, part by part.

use super::rows::{Rows, piece};
use crate::html::step_id;
use crate::html::working::StepMarkup;
use crate::sheet::Sheet;
use crate::ui::guide::Guide;
use crate::ui::pad::Shared;
use leptos::prelude::*;

#[derive(Clone, Default, PartialEq)]
struct Line {
    /// The part's title, on its first step.
    title: String,
    key: String,
    markup: StepMarkup,
}

fn lines(sheet: &Sheet) -> Vec<Line> {
    let steps = sheet.parts.iter().flat_map(|part| part.steps.iter().enumerate().map(move |step| (part, step)));
    steps
        .map(|(part, (place, step))| Line {
            title: if place == 0 { part.title.clone() } else { String::new() },
            key: step.result.key.clone(),
            markup: step.into(),
        })
        .collect()
}

#[component]
pub fn Working(sheet: Memo<Shared>) -> impl IntoView {
    let is_on_screen = Guide::if_on_screen().is_some();
    let show = |line: Memo<Line>| view! { <StepLine line /> };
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

#[component]
fn StepLine(line: Memo<Line>) -> impl IntoView {
    let is_on_screen = Guide::if_on_screen().is_some();
    let (title, id) = (piece(line, |line| line.title.clone()), piece(line, |line| step_id(&line.key)));
    view! {
        <Show when=move || !title.read().is_empty()><h3>{title}</h3></Show>
        <div class="step" id=move || is_on_screen.then(|| id.get()) tabindex="-1">
            <p class="step-head" inner_html=piece(line, |line| line.markup.head.clone())></p>
            <div class="equation">
                <span class="lhs" inner_html=piece(line, |line| line.markup.symbol.clone())></span>
                <span class="rhs">
                    <span class="formula" inner_html=piece(line, |line| line.markup.formula.clone())></span>
                    <span class="substitution" inner_html=piece(line, |line| line.markup.substitution.clone())></span>
                    <span class="result">
                        <span class="equals">"="</span>
                        <strong inner_html=piece(line, |line| line.markup.result.clone())></strong>
                    </span>
                    <span class="method" inner_html=piece(line, |line| line.markup.method.clone())></span>
                </span>
            </div>
            <p class="source" inner_html=piece(line, |line| line.markup.source.clone())></p>
        </div>
    }
}
