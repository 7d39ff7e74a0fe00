//! The results, in reading order: verdict, checks, figures, working, and what stands behind them.

mod checks;
mod figures;
mod notes;
mod symbol_note;
mod verdict;
mod working;

pub use verdict::verdict_chip;

use super::dom;
use super::pad::Pad;
use leptos::prelude::*;

pub fn results(pad: Pad) -> impl IntoView {
    let tapped = RwSignal::new(None);
    let tap = move |event: web_sys::MouseEvent| {
        if let Some(symbol) = dom::closest(&event, "[data-ref]") {
            tapped.set(symbol.get_attribute("data-ref"));
        }
    };
    view! {
        <section class="results" id="results" aria-label="Results" tabindex="-1" on:click=tap>
            {verdict::verdict(pad)}
            <div class="findings" class:stale=move || !pad.is_valid.get()>
                {checks::checks(pad)}
                {notes::limits(pad)}
                {figures::figures(pad)}
                {working::working(pad)}
                {notes::grounds(pad)}
            </div>
            {symbol_note::symbol_note(pad, tapped)}
        </section>
    }
}
