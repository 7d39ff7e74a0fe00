//! Small helpers over the DOM.

use super::view::effect;
use gloo::events::{EventListener, EventListenerOptions};
use leptos::html::Div;
use leptos::prelude::*;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{
    Element, Event, HtmlElement, HtmlInputElement, IntersectionObserver, IntersectionObserverEntry,
    ScrollIntoViewOptions, ScrollLogicalPosition,
};

pub fn by_id(id: &str) -> Option<Element> {
    document().get_element_by_id(id)
}

/// The nearest element at or above the event's target that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Listens on the window for as long as the calling view lives.
pub fn on_window(name: &'static str, handler: impl FnMut(&Event) + 'static) {
    fn boxed(name: &'static str, handler: Box<dyn FnMut(&Event)>) {
        let options = EventListenerOptions::enable_prevent_default();
        StoredValue::new_local(EventListener::new_with_options(&window(), name, options, handler));
    }
    boxed(name, Box::new(handler));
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

pub fn closest_attribute(event: &Event, name: &str) -> Option<String> {
    closest(event, &format!("[{name}]"))?.get_attribute(name)
}

/// Disconnects its observer when dropped.
struct Watch {
    observer: IntersectionObserver,
    _callback: Closure<dyn FnMut(js_sys::Array)>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// True until the browser says otherwise.
pub fn is_on_screen(node: NodeRef<Div>) -> RwSignal<bool> {
    let is_seen = RwSignal::new(true);
    let mut watch = None;
    effect(move || {
        let Some(element) = node.get() else { return };
        let callback = Closure::new(move |entries: js_sys::Array| {
            is_seen.try_set(entries.pop().unchecked_into::<IntersectionObserverEntry>().is_intersecting());
        });
        if let Ok(observer) = IntersectionObserver::new(callback.as_ref().unchecked_ref()) {
            observer.observe(&element);
            watch.replace(Watch { observer, _callback: callback });
        }
    });
    is_seen
}

/// Listens on an element, once it exists, for as long as the calling view lives. The handler may cancel the event.
pub fn on_node(node: NodeRef<Div>, names: &[&'static str], handler: impl Fn(&Event) + 'static) {
    fn shared(node: NodeRef<Div>, names: Vec<&'static str>, handler: Rc<dyn Fn(&Event)>) {
        let mut listeners = Vec::new();
        effect(move || {
            let Some(element) = node.get() else { return };
            for name in &names {
                let (handler, options) = (handler.clone(), EventListenerOptions::enable_prevent_default());
                listeners.push(EventListener::new_with_options(&element, *name, options, move |event| handler(event)));
            }
        });
    }
    shared(node, names.to_vec(), Rc::new(handler));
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

pub fn download(name: &str, text: &str) -> Option<()> {
    let link: HtmlElement = document().create_element("a").ok()?.dyn_into().ok()?;
    let address = format!("data:application/octet-stream,{}", String::from(js_sys::encode_uri_component(text)));
    link.set_attribute("href", &address).and(link.set_attribute("download", name)).ok().map(|()| link.click())
}
