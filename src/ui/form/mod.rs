//! The form, built from a calculator's fields.

mod control;
mod example;
mod table;

pub use control::{Slot, TextBox};
pub use example::ExampleNotice;

use super::pad::Pad;
use crate::html;
use crate::input::{Field, Group, Kind, Need};
use control::{Control, Message};
use example::{AcceptGroup, count_marked};
use leptos::html::Details;
use leptos::prelude::*;
use table::InputTable;

/// Not a `<form>`, since there is nothing to submit.
#[component]
pub fn InputForm() -> impl IntoView {
    let group = |&group: &&'static Group| match group.folded {
        true => view! { <FoldedGroup group /> }.into_any(),
        false => view! { <OpenGroup group /> }.into_any(),
    };
    view! { <div class="form">{Pad::here().calculator.groups.iter().map(group).collect_view()}</div> }
}

#[component]
fn OpenGroup(group: &'static Group) -> impl IntoView {
    let form = Pad::here().form;
    view! {
        <Show when=move || group.fields.iter().any(|field| (field.applies)(&form.read()))>
            <section class="group">
                <h2>{group.title}</h2>
                <AcceptGroup group />
                <Fields group />
            </section>
        </Show>
    }
}

#[component]
fn FoldedGroup(group: &'static Group) -> impl IntoView {
    let (pad, fold) = (Pad::here(), NodeRef::<Details>::new());
    let entered = Memo::new(move |_| {
        let form = pad.form.read();
        group.fields.iter().filter(|field| !form.text(field.key).trim().is_empty() && (field.applies)(&form)).count()
    });
    let marked = count_marked(group.fields.to_vec());
    let count = move || match (marked.get(), entered.get()) {
        (0, 0) => String::new(),
        (0, entered) => format!("{entered} entered"),
        (marked, _) => format!("{marked} from the example"),
    };
    let has_problem = Memo::new(move |_| {
        pad.problems.read().iter().any(|problem| group.fields.iter().any(|field| field.key == problem.key))
    });
    Effect::new(move || {
        if let (true, Some(fold)) = (has_problem.get(), fold.get()) {
            fold.set_open(true);
        }
    });
    view! {
        <details class="group" node_ref=fold>
            <summary>
                <h2>{group.title}</h2>
                <span class="count" class:example=move || { marked.get() > 0 }>{count}</span>
            </summary>
            <Fields group />
            <AcceptGroup group />
        </details>
    }
}

/// Those of a group's fields that apply.
#[component]
fn Fields(group: &'static Group) -> impl IntoView {
    let pad = Pad::here();
    let listed = Memo::new(move |last: Option<&Vec<usize>>| {
        let form = pad.form.read();
        let is_listed = |index: &usize| {
            let field = group.fields[*index];
            // A folded code value is listed once the sheet has used it or the user has entered it, and then stays.
            let is_wanted = field.need != Need::Override
                || !group.folded
                || last.is_some_and(|last| last.contains(index))
                || !form.text(field.key).is_empty()
                || pad.code_value(field.key).is_some();
            is_wanted && (field.applies)(&form)
        };
        (0..group.fields.len()).filter(is_listed).collect()
    });
    let entry = move |index: usize| {
        let field: &'static Field = group.fields[index];
        match field.kind {
            // A grid needs the width of the results.
            Kind::Table(table) if table.is_grid() => ().into_any(),
            Kind::Table(table) => view! { <InputTable field table /> }.into_any(),
            _ => view! { <FieldLine place=Slot::plain(field) label=field.label.to_owned() /> }.into_any(),
        }
    };
    view! { <For each=move || listed.get() key=|index| *index children=entry /> }
}

/// A label, its control, and any help and message below them.
#[component]
fn FieldLine(place: Slot, #[prop(into)] label: Signal<String>) -> impl IntoView {
    let (field, id) = (place.field, place.id());
    let is_segmented = control::is_segmented(field);
    let is_long = matches!(field.kind, Kind::Text) || field.choices().iter().any(|choice| choice.label.len() > 17);
    let symbol = if matches!(field.kind, Kind::Number { .. }) { html::symbol(field.symbol).0 } else { String::new() };
    let help = (!field.help.is_empty()).then(|| view! { <p class="help" id=format!("{id}-help")>{field.help}</p> });
    view! {
        <div class="field" class:stacked=is_segmented || is_long>
            <label for=(!is_segmented).then(|| id.clone()) id=format!("{id}-label")>
                {label} " " <span inner_html=symbol></span>
            </label>
            <Control place />
            <Message place />
            {help}
        </div>
    }
}
