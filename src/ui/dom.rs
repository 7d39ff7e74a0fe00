//! Small helpers over the DOM.

use gloo::events::EventListener;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};

pub fn by_id(id: &str) -> Option<Element> {
    document().get_element_by_id(id)
}

/// The nearest element at or above the event's target that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Listens on the window for as long as the calling view lives.
pub fn on_window(name: &'static str, handler: impl FnMut(&Event) + 'static) {
    StoredValue::new_local(EventListener::new(&window(), name, handler));
}

/// Unfolds whatever hides the element, scrolls to it and gives it the focus.
pub fn reveal(id: &str) {
    let Some(element) = by_id(id) else { return };
    if let Ok(Some(fold)) = element.closest("details") {
        let _ = fold.set_attribute("open", "");
    }
    let options = ScrollIntoViewOptions::new();
    options.set_block(if element.tag_name() == "SECTION" {
        ScrollLogicalPosition::Start
    } else {
        ScrollLogicalPosition::Center
    });
    element.scroll_into_view_with_scroll_into_view_options(&options);
    if let Some(element) = element.dyn_ref::<HtmlElement>() {
        let _ = element.focus();
    }
}

pub fn input_id(key: &str) -> String {
    format!("input-{key}")
}

pub fn step_id(key: &str) -> String {
    format!("step-{key}")
}

/// A symbol such as `f_k` in running text.
pub fn symbol(symbol: &str) -> impl IntoView + use<> {
    let (base, below) = symbol.split_once('_').unwrap_or((symbol, ""));
    view! { <span class="symbol"><i>{base.to_owned()}</i><sub>{below.to_owned()}</sub></span> }
}

/// A printed number, with any power of ten raised.
pub fn number(text: &str) -> impl IntoView + use<> {
    let (before, rest) = text.split_once('^').unwrap_or((text, ""));
    let (power, after) = rest.split_at(rest.find(' ').unwrap_or(rest.len()));
    view! { {before.to_owned()}<sup>{power.replace('-', "−")}</sup>{after.to_owned()} }
}
