//! Tools that work on any calculation: what if, size it, compare codes, and the QR code.

mod choices;
mod search;
mod size_it;
mod what_if;

use super::guide::{Guide, Pane};
use super::pad::Pad;
use super::share;
use super::solver::solved;
use crate::explore::compare::Comparison;
use crate::html::{explore, qr};
use choices::ToolChoices;
use leptos::prelude::*;
use size_it::SizeIt;
use what_if::WhatIf;

#[component]
pub fn Tools() -> impl IntoView {
    let pane = Guide::here().pane;
    let choices = ToolChoices::new(Pad::here().calculator);
    let is_open = move |wanted: Pane| move || pane.get() == wanted;
    view! {
        <Show when=is_open(Pane::WhatIf)><div class="tool"><WhatIf choices /></div></Show>
        <Show when=is_open(Pane::SizeIt)><div class="tool"><SizeIt held=choices.held /></div></Show>
        <Show when=is_open(Pane::CompareCodes)><CompareCodes /></Show>
        <Show when=is_open(Pane::QrCode)><QrCode /></Show>
    }
}

#[component]
fn CompareCodes() -> impl IntoView {
    let pad = Pad::here();
    let comparison = solved(move || {
        let comparison = Comparison::new(pad.calculator, &pad.form.read());
        let is_waiting = comparison.sheets.iter().any(|sheet| sheet.is_waiting);
        if is_waiting { "<p class=\"hint\">Solving…</p>".to_owned() } else { explore::comparison(&comparison).0 }
    });
    view! { <div class="tool" inner_html=comparison></div> }
}

#[component]
fn QrCode() -> impl IntoView {
    let pad = Pad::here();
    let code = Memo::new(move |_| qr::qr(&share::whole_link(pad)).map(|code| code.0));
    let advice = move || match *code.read() {
        Some(_) => "Scan it to open this calculation on another device.",
        None => "This link is too long for a QR code. Copy it, or save it as a file.",
    };
    view! {
        <div class="tool">
            <div inner_html=move || code.get().unwrap_or_default()></div>
            <p class="hint">{advice}</p>
        </div>
    }
}
