//! The form, built from a calculator's fields.

mod control;
mod table;

use super::dom;
use super::pad::Pad;
use crate::input::{Field, Group, Kind, Need};
use control::Slot;
use leptos::prelude::*;

pub fn form(pad: Pad) -> impl IntoView {
    view! {
        <form novalidate autocomplete="off" aria-label="Inputs" on:submit=|event| event.prevent_default()>
            {pad.calculator.groups.iter().map(|own| group(pad, own)).collect_view()}
        </form>
    }
}

fn group(pad: Pad, group: &'static Group) -> AnyView {
    let fields = group.fields.iter().map(|own| when_shown(pad, group, own)).collect_view();
    if !group.folded {
        let is_empty = pad.watch(|form| !group.fields.iter().any(|field| (field.applies)(form)));
        return view! { <section class="group" hidden=is_empty><h2>{group.title}</h2>{fields}</section> }.into_any();
    }
    let entered = pad.watch(|form| {
        group.fields.iter().filter(|field| (field.applies)(form) && !form.text(field.key).trim().is_empty()).count()
    });
    let has_problem = Memo::new(move |_| {
        pad.sheet.read().problems.iter().any(|problem| group.fields.iter().any(|field| field.key == problem.key))
    });
    let fold = NodeRef::<leptos::html::Details>::new();
    Effect::new(move || {
        if let (true, Some(fold)) = (has_problem.get(), fold.get()) {
            fold.set_open(true);
        }
    });
    view! {
        <details class="group" node_ref=fold>
            <summary>
                <h2>{group.title}</h2>
                <span class="count">{move || (entered.get() > 0).then(|| format!("{} entered", entered.get()))}</span>
            </summary>
            {fields}
        </details>
    }
    .into_any()
}

/// A folded code value is listed only once the sheet has used it, or the user has entered it.
fn when_shown(pad: Pad, group: &'static Group, own: &'static Field) -> impl IntoView {
    let is_shown = Memo::new(move |was_shown: Option<&bool>| {
        let form = pad.form.read();
        let is_used = || pad.last_valid.read().code_values.iter().any(|value| value.used.key == own.key);
        let is_listed = || was_shown == Some(&true) || !form.text(own.key).is_empty() || is_used();
        (own.applies)(&form) && (own.need != Need::Override || !group.folded || is_listed())
    });
    move || is_shown.get().then(|| untrack(|| field(pad, own)))
}

fn field(pad: Pad, field: &'static Field) -> AnyView {
    match field.kind {
        Kind::Table(own) => table::table(pad, field, own),
        _ => line(Slot::plain(pad, field), field.label.into_any()),
    }
}

/// A label, its control, and any help and message below them.
fn line(slot: Slot, label: AnyView) -> AnyView {
    let field = slot.field;
    let is_stacked = control::is_segmented(field) || matches!(field.kind, Kind::Text);
    view! {
        <div class="field" class:stacked=is_stacked>
            <label for=(!control::is_segmented(field)).then(|| slot.id()) id=format!("{}-label", slot.id())>
                {label} " " {matches!(field.kind, Kind::Number { .. }).then(|| dom::symbol(field.symbol))}
            </label>
            {slot.control(None)}
            {slot.message()}
            {(!field.help.is_empty()).then(|| view! { <p class="help" id=format!("{}-help", slot.id())>{field.help}</p> })}
        </div>
    }
    .into_any()
}
