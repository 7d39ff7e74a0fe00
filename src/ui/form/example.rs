//! Says that some values are still a worked example's, and lets them be accepted or cleared.

use crate::input::{Field, Group};
use crate::ui::pad::{Pad, settled};
use leptos::prelude::*;

/// Each marked control is described by this.
pub const NOTE_ID: &str = "example-note";

/// How many of these fields hold any of the example's values.
pub fn count_marked(fields: Vec<&'static Field>) -> ReadSignal<usize> {
    let form = Pad::here().form;
    settled(move || {
        let form = form.read();
        fields.iter().filter(|field| form.has_example_value(field)).count()
    })
}

#[component]
pub fn ExampleNotice() -> impl IntoView {
    let pad = Pad::here();
    let marked = count_marked(pad.calculator.fields());
    let accept = move |_| pad.edit(None, |form| form.accept_example_values(&pad.calculator.fields()));
    let clear = move |_| pad.edit(None, |form| pad.calculator.drop_example_values(form));
    view! {
        <Show when=move || { marked.get() > 0 }>
            <div class="example-notice">
                <p id=NOTE_ID>"A value in a dashed box is only an example, until you change or accept it."</p>
                <button type="button" on:click=accept>"Accept all"</button>
                <button type="button" on:click=clear>"Clear them"</button>
            </div>
        </Show>
    }
}

#[component]
pub fn AcceptGroup(group: &'static Group) -> impl IntoView {
    let pad = Pad::here();
    let marked = count_marked(group.fields.to_vec());
    let accept = move |_| pad.edit(None, |form| form.accept_example_values(group.fields));
    view! {
        <Show when=move || { marked.get() > 0 }>
            <button type="button" class="accept" aria-label=format!("Accept these: {}", group.title) on:click=accept>
                "Accept these"
            </button>
        </Show>
    }
}
