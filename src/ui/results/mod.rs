//! The results, in reading order: verdict, checks, figures, working, and what stands behind them.

pub mod figures;
mod probe;

use super::pad::{Pad, Shared};
use super::view::{blocks, element, fixed, live, memo, repeat, text};
use super::{dom, explore, grid};
use crate::html::{checks, notes, table, verdict, working};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

const STEPS_IN_A_REGION: usize = 3;

pub fn results(pad: Pad) -> AnyView {
    let key_results = move || {
        let sheet = pad.last_valid.read();
        let results = sheet.steps().filter(|step| pad.calculator.is_result(step));
        let title = maud::html! { h2 { "Results" } };
        [title].into_iter().chain(results.map(|step| checks::result(step, pad.is_valid.get()))).collect()
    };
    let run = move |run: usize| {
        let lines = run * STEPS_IN_A_REGION..(run + 1) * STEPS_IN_A_REGION;
        region(pad, &|sheet| {
            let lines = lines.clone();
            blocks("", move || lines.clone().map(|index| working::line(&sheet.read(), index)).collect())
        })
    };
    let runs = move || pad.last_valid.read().steps().count().div_ceil(STEPS_IN_A_REGION);
    let tables = |leading: bool| region(pad, &|sheet| blocks("", move || table::tables(&sheet.read(), leading)));
    let findings = vec![
        blocks("checks", move || pad.last_valid.read().checks.iter().map(checks::check).collect()),
        live("", move || notes::limits(&pad.last_valid.read())),
        tables(true),
        figures::figures(pad),
        tables(false),
        blocks("key-results", key_results),
        element("div", "working", vec![fixed("", working::heading()), repeat(runs, run)]),
        region(pad, &|sheet| live("grounds", move || notes::grounds(&sheet.read()))),
    ];
    let class = memo(move || if pad.is_valid.get() { "findings" } else { "findings stale" }.to_owned());
    let grid = pad.calculator.grid().map_or_else(|| ().into_any(), |(field, table)| grid::grid(pad, field, table));
    let spoken = text(move || verdict::sign_and_word(&pad.sheet.read()).1.to_owned());
    view! {
        <section class="results" id="results" aria-label="Results" tabindex="-1">
            {live("", move || verdict::verdict(pad.calculator, &pad.sheet.read()))}
            {vec![explore::tools(pad), grid]}
            <div class=class>{findings}</div>
            <div role="status">{vec![element("span", "unseen", vec![spoken]), symbol_note(pad)]}</div>
        </section>
    }
    .into_any()
}

/// A stretch of the page that follows each keystroke only while it is on screen.
fn region(pad: Pad, content: &dyn Fn(Memo<Shared>) -> AnyView) -> AnyView {
    let node = NodeRef::new();
    view! { <div class="region" node_ref=node>{content(pad.sheet_for(node))}</div> }.into_any()
}

/// Handles taps on symbols, on exports, and on anything that leads elsewhere on the page.
fn symbol_note(pad: Pad) -> AnyView {
    let tapped = RwSignal::new(String::new());
    dom::on_window("click", move |event| {
        if let Some(key) = dom::closest_attribute(event, "data-ref") {
            tapped.set(key);
        } else if let Some(id) = dom::closest_attribute(event, "data-go") {
            tapped.set(String::new());
            // A cell of the grid may be on another page of it.
            if let Some(row) = id.split(':').nth(1).and_then(|row| row.parse().ok()) {
                pad.selected_row.set(row);
            }
            pad.settle();
            request_animation_frame(move || dom::reveal(&id));
        } else if let Some(index) =
            dom::closest_attribute(event, "data-export").and_then(|index| index.parse::<usize>().ok())
        {
            let sheet = pad.sheet.get_untracked();
            sheet
                .tables
                .get(index)
                .and_then(|table| dom::download(&format!("{}.csv", pad.calculator.slug), &table.to_csv()));
        }
    });
    dom::on_window("keydown", move |event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
            tapped.set(String::new());
        }
    });
    live("", move || {
        let key = tapped.read();
        if key.is_empty() { None } else { notes::symbol_note(&pad.sheet.read(), &key) }.unwrap_or_default()
    })
}
