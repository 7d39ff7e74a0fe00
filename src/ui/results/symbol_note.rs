//! Says what a tapped symbol is, and leads to where it came from.

use crate::html::{number, symbol};
use crate::sheet::Origin;
use crate::ui::guide::Guide;
use crate::ui::pad::Pad;
use leptos::prelude::*;

#[component]
pub fn SymbolNote() -> impl IntoView {
    let (pad, guide) = (Pad::here(), Guide::here());
    move || {
        let (key, sheet) = (guide.symbol.get()?, pad.sheet.read());
        let quantity = sheet.quantity(&key)?.clone();
        let action = match quantity.origin {
            Origin::Input => "Go to the input",
            Origin::CodeValue => "Override it",
            Origin::Step => "Go to its step",
        };
        let code_value = sheet.code_values.iter().find(|value| value.used.key == key);
        let source = code_value.map(|value| format!("{}: {}", value.source.citation(), value.standing()));
        let (name, value) =
            (quantity.name, format!("{} = {}", symbol(&quantity.symbol).0, number(&quantity.value_text()).0));
        Some(view! {
            <div class="symbol-note">
                <p><strong>{name}</strong><br /><span inner_html=value></span><small>{source}</small></p>
                <button type="button" on:click=move |_| guide.show_origin(quantity.origin, &quantity.key)>{action}</button>
                <button type="button" class="remove" aria-label="Close" on:click=move |_| guide.symbol.set(None)>"×"</button>
            </div>
        })
    }
}
