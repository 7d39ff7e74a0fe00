//! The results: the verdict, and one pane at a time of what stands behind it.

mod checks;
mod drive;
mod figures;
mod key_results;
mod layout;
mod panes;
mod probe;
mod problems;
mod reach;
mod rows;
mod symbol_note;
mod tables;
mod verdict;
mod working;

pub use checks::Checks;
pub use figures::{LiveFigure, PrintedFigures};
pub use layout::leading_figures;
pub use tables::Tables;
pub use verdict::{Outcome, StoredOutcome, Verdict, VerdictChip};
pub use working::Working;

use super::dom;
use super::explore::Tools;
use super::grid::SpecimenGrid;
use super::guide::{Guide, Pane};
use super::pad::Pad;
use crate::html::notes;
use crate::html::verdict::sign_and_word;
use figures::Figures;
use key_results::KeyResults;
use layout::Placing;
use leptos::html::Div;
use leptos::prelude::*;
use panes::PaneButtons;
use rows::piece;
use symbol_note::SymbolNote;
use web_sys::MouseEvent;

#[component]
pub fn Results() -> impl IntoView {
    let (pad, guide) = (Pad::here(), Guide::here());
    // Symbols are inside markup, so one handler serves them all.
    let explain = move |event: MouseEvent| {
        if let Some(symbol) = dom::closest(&event, "[data-ref]") {
            guide.symbol.set(symbol.get_attribute("data-ref"));
        }
    };
    let spoken = move || sign_and_word(&pad.sheet.read()).1.to_owned();
    view! {
        <section class="results" id="results" aria-label="Results" tabindex="-1" on:click=explain>
            <Verdict calculator=pad.calculator sheet=pad.sheet />
            <PaneButtons />
            <Tools />
            {pad.calculator.grid().map(|(field, table)| view! { <SpecimenGrid field table /> })}
            <Findings />
            <div role="status">
                <span class="unseen">{spoken}</span>
                <SymbolNote />
            </div>
        </section>
    }
}

/// Only the open pane is in the page, so a keystroke costs nothing for the rest.
#[component]
fn Findings() -> impl IntoView {
    let (pad, pane, holder) = (Pad::here(), Guide::here().pane, NodeRef::<Div>::new());
    let (sheet, width) = (pad.last_valid, dom::width_of(holder));
    let is_open = move |wanted: Pane| move || pane.get() == wanted;
    let has_had_results = Memo::new(move |_| !sheet.read().parts.is_empty() || !sheet.read().figures.is_empty());
    let is_yet_to_start = move || {
        !has_had_results.get() && pane.get() == Pane::Overview && pad.calculator.grid().is_none() && !pad.is_held()
    };
    view! {
        <Show when=is_yet_to_start>
            <div class="to-come">
                <svg viewBox="0 0 160 90" aria-hidden="true" inner_html=pad.calculator.sketch></svg>
                <p>"The drawing, the checks and the working appear here once the inputs are complete."</p>
            </div>
        </Show>
        <div class="findings" class:stale=move || !pad.is_current() node_ref=holder>
            <Show when=is_open(Pane::Overview)>
                <Figures placing=Placing::BeforeChecks width />
                <Checks sheet />
                <div inner_html=piece(sheet, |sheet| notes::limits(sheet).0)></div>
                <Figures placing=Placing::AfterChecks width />
                <Tables sheet wanted=|table| table.leads />
            </Show>
            <Show when=is_open(Pane::Figures)>
                <Figures placing=Placing::OwnPane width />
            </Show>
            <Show when=is_open(Pane::Tables)><Tables sheet wanted=|table| !table.leads /></Show>
            <Show when=is_open(Pane::Working)><Working sheet /></Show>
            <Show when=is_open(Pane::Basis)>
                <div class="grounds" inner_html=piece(sheet, |sheet| notes::grounds(sheet).0)></div>
            </Show>
            // Programs read these, so they are in the page whichever pane is open.
            <div hidden=move || pane.get() != Pane::Overview>
                <KeyResults />
            </div>
        </div>
    }
}
