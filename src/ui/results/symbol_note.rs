//! Says what a tapped symbol is, and leads to where it came from.

use crate::sheet::{Origin, Quantity};
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

pub fn symbol_note(pad: Pad, tapped: RwSignal<Option<String>>) -> impl IntoView {
    dom::on_window("keydown", move |event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
            tapped.set(None);
        }
    });
    let note = move |quantity: &Quantity| {
        let (action, id) = match quantity.origin {
            Origin::Input => ("Go to the input", dom::input_id(&quantity.key)),
            Origin::CodeValue => ("Override it", dom::input_id(&quantity.key)),
            Origin::Step => ("Go to its step", dom::step_id(&quantity.key)),
        };
        let sheet = pad.sheet.read();
        let from_code = sheet.code_values.iter().find(|value| value.used.key == quantity.key);
        let go = move |_| {
            tapped.set(None);
            dom::reveal(&id);
        };
        view! {
            <div class="symbol-note">
                <p>
                    <strong>{quantity.name}</strong><br />
                    {dom::symbol(&quantity.symbol)} " = " {dom::number(&quantity.value_text())}
                    <small>{from_code.map(|value| format!("{}: {}", value.source.citation(), value.standing()))}</small>
                </p>
                <button type="button" on:click=go>{action}</button>
                <button type="button" class="remove" aria-label="Close" on:click=move |_| tapped.set(None)>"×"</button>
            </div>
        }
    };
    view! { <div role="status">{move || tapped.get().and_then(|key| pad.sheet.read().quantity(&key).map(note))}</div> }
}
