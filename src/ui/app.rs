//! The frame round every page, and the choice of page from the address.

use super::address::AddressBar;
use super::{dom, home, page};
use crate::calculators;
use leptos::prelude::*;

pub fn app() -> impl IntoView {
    let address = AddressBar::new();
    let fragment = RwSignal::new(address.arrive());
    dom::on_window("hashchange", move |_| {
        fragment.set(address.arrive());
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    // The entry being left must hold the last keystroke, so that Back returns to it.
    dom::on_window("click", move |event| {
        if dom::closest(event, "a[href]").is_some() {
            address.flush();
        }
    });
    dom::on_window("blur", move |_| address.flush());
    dom::on_window("pagehide", move |_| address.flush());

    // Keyed on each visit, so that no field's state carries over from the last page.
    let visits = Memo::new(move |last: Option<&usize>| fragment.with(|_| last.map_or(0, |count| count + 1)));
    let current = move |_| match calculators::open(&fragment.get_untracked()) {
        Ok(Some(opened)) => page::calculator(opened, address).into_any(),
        Ok(None) => home::home(None).into_any(),
        Err(problem) => home::home(Some(problem)).into_any(),
    };
    view! {
        <For each=move || [visits.get()] key=|visit| *visit children=current />
        <footer class="colophon">
            "Quetta " {crate::VERSION} ". Everything is worked out in this browser, and nothing is sent anywhere. "
            "A competent engineer must check any design."
        </footer>
    }
}

pub fn brand() -> impl IntoView {
    view! { <a class="brand" href="#/" aria-label="Quetta, home"><span class="mark" aria-hidden="true" inner_html=include_str!("../../static/icon.svg")></span><span>"Quetta"</span></a> }
}
