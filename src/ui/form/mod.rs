//! The form, built from a calculator's fields.

mod control;
mod table;

pub use control::Slot;

use super::pad::{Pad, State};
use super::view::{effect, element, fixed, when};
use crate::html;
use crate::input::{Field, Group, Kind, Need};

use leptos::prelude::*;
use maud::html;
use std::cell::Cell;

/// Not a `<form>`, since there is nothing to submit.
pub fn form(pad: Pad) -> AnyView {
    element(
        "div",
        "form",
        pad.calculator.groups.iter().map(|own| if own.folded { fold(pad, own) } else { group(pad, own) }).collect(),
    )
}

fn title(group: &Group) -> AnyView {
    element("h2", "", vec![group.title.to_owned().into_any()])
}

fn group(pad: Pad, group: &'static Group) -> AnyView {
    let has_fields = pad.watch(|state| group.fields.iter().any(|field| (field.applies)(state.form)));
    when(
        move || has_fields.get(),
        move || element("section", "group", [title(group)].into_iter().chain(fields(pad, group)).collect()),
    )
}

fn fold(pad: Pad, group: &'static Group) -> AnyView {
    let entered = pad.watch(|&State { form, .. }| {
        let is_entered = |field: &&&Field| !form.text(field.key).trim().is_empty() && (field.applies)(form);
        match group.fields.iter().filter(is_entered).count() {
            0 => String::new(),
            count => format!("{count} entered"),
        }
    });
    let has_problem = pad.watch(|state| {
        state.sheet.problems.iter().any(|problem| group.fields.iter().any(|field| field.key == problem.key))
    });
    let fold = NodeRef::<leptos::html::Details>::new();
    effect(move || {
        if let (true, Some(fold)) = (has_problem.get(), fold.get()) {
            fold.set_open(true);
        }
    });
    let summary = element("summary", "", vec![title(group), element("span", "count", vec![entered.into_any()])]);
    let children: Vec<AnyView> = [summary].into_iter().chain(fields(pad, group)).collect();
    view! { <details class="group" node_ref=fold>{children}</details> }.into_any()
}

fn fields(pad: Pad, group: &'static Group) -> impl Iterator<Item = AnyView> {
    group.fields.iter().map(move |&own| {
        // A folded code value is listed once the sheet has used it or the user has entered it, and then stays.
        let is_listed = Cell::new(own.need != Need::Override || !group.folded);
        let is_shown = pad.watch(move |State { form, last_valid, .. }| {
            let is_used = || last_valid.code_values.iter().any(|value| value.used.key == own.key);
            is_listed.set(is_listed.get() || !form.text(own.key).is_empty() || is_used());
            is_listed.get() && (own.applies)(form)
        });
        when(
            move || is_shown.get(),
            move || match own.kind {
                // A grid needs the width of the results.
                Kind::Table(columns) if columns.is_grid() => ().into_any(),
                Kind::Table(columns) => table::table(pad, own, columns),
                _ => line(Slot::plain(pad, own), own.label.to_owned().into_any()),
            },
        )
    })
}

/// A label, its control, and any help and message below them.
fn line(slot: Slot, words: AnyView) -> AnyView {
    let (field, id) = (slot.field, slot.id());
    let is_segmented = control::is_segmented(field);
    let symbol = if matches!(field.kind, Kind::Number { .. }) { html::symbol(field.symbol).0 } else { String::new() };
    let label = view! {
        <label for=(!is_segmented).then(|| id.clone()) id=format!("{id}-label")>{words} " " <span inner_html=symbol></span></label>
    };
    let help = fixed("wide", html! { @if !field.help.is_empty() { p.help id={ (id) "-help" } { (field.help) } } });
    let is_long = matches!(field.kind, Kind::Text) || field.choices().iter().any(|choice| choice.label.len() > 17);
    let class = if is_segmented || is_long { "field stacked" } else { "field" };
    element("div", class, vec![label.into_any(), slot.control(None), slot.message(), help])
}
