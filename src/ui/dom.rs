//! Small helpers over the DOM.

use leptos::ev::{self, EventDescriptor};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, HtmlElement, HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition};

pub fn by_id(id: &str) -> Option<Element> {
    document().get_element_by_id(id)
}

/// The nearest element at or above the event's target that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// For a member that some browsers lack. It is then undefined.
pub fn property(of: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(of, &name.into()).unwrap_or_default()
}

/// Listens on the window for as long as the calling component lives.
pub fn on_window<E: EventDescriptor + 'static>(event: E, handler: impl Fn(E::EventType) + 'static)
where
    E::EventType: JsCast,
{
    let listener = window_event_listener(event, handler);
    on_cleanup(move || listener.remove());
}

/// Nil until the element is in the page.
pub fn width_of(holder: NodeRef<Div>) -> Memo<f64> {
    let width = RwSignal::new(0.0);
    let measure = move || width.set(holder.get().map_or(0.0, |holder| f64::from(holder.client_width())));
    Effect::new(measure);
    on_window(ev::resize, move |_| measure());
    Memo::new(move |_| width.get())
}

/// Once the page has caught up, unfolds whatever hides the element, scrolls to it and gives it the focus.
pub fn reveal(id: String) {
    request_animation_frame(move || {
        let Some(element) = by_id(&id) else { return };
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
    });
}

/// Focuses an input and selects its text: at once if it is there, so that no keystroke goes astray, or else when it is.
pub fn select_when_shown(id: String) {
    let select = move || {
        let input: HtmlInputElement = by_id(&id)?.dyn_into().ok()?;
        input.focus().ok().map(|()| input.select())
    };
    if select().is_none() {
        request_animation_frame(move || {
            select();
        });
    }
}
