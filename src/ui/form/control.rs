//! The control for one value. It holds raw text, which is never rewritten while it is typed.

use super::example;
use crate::html::input_id;
use crate::input::{Cell, Choice, Field, Kind, Need, Provenance};
use crate::sheet::number::{ALL_DIGITS, Rounded};
use crate::sheet::{Problem, ProblemKind};
use crate::ui::dom;
use crate::ui::guide::Guide;
use crate::ui::history::Gesture;
use crate::ui::pad::{Pad, settled};
use leptos::prelude::*;
use web_sys::FocusEvent;

/// Where a value lives in the form.
#[derive(Clone, Copy)]
pub struct Slot {
    pad: Pad,
    pub field: &'static Field,
    /// The link key: the field's own, or its table's.
    key: &'static str,
    cell: Option<(usize, usize)>,
    content: ReadSignal<Cell>,
    problem: Memo<Option<Problem>>,
}

/// A few short choices are shown all at once.
pub fn is_segmented(field: &Field) -> bool {
    let choices = field.choices();
    (1..=3).contains(&choices.len()) && !matches!(field.need, Need::Optional(_))
}

impl Slot {
    pub fn plain(field: &'static Field) -> Self {
        Self::new(field, field.key, None)
    }

    pub fn new(field: &'static Field, key: &'static str, cell: Option<(usize, usize)>) -> Self {
        let (pad, (row, column)) = (Pad::here(), cell.unwrap_or_default());
        let content = settled(move || {
            let form = pad.form.read();
            Cell { text: form.cell(key, row, column).to_owned(), from: form.provenance(key, row, column) }
        });
        let problem = Memo::new(move |_| {
            pad.problems.read().iter().find(|problem| problem.key == key && problem.cell == cell).cloned()
        });
        Self { pad, field, key, cell, content, problem }
    }

    pub fn id(self) -> String {
        input_id(&self.cell.map_or(self.key.to_owned(), |(row, _)| self.field.cell_key(self.key, row)))
    }

    fn set(self, gesture: Option<Gesture>, text: String) {
        let (row, column) = self.cell.unwrap_or_default();
        self.pad.edit(gesture, |form| form.set_cell(self.key, row, column, text));
    }

    /// Empty while the choice is asked for, though a blank in a link stands for something.
    fn chosen(self) -> String {
        if self.is_needed() { String::new() } else { self.field.effective(&self.content.read().text).to_owned() }
    }

    fn is_example(self) -> bool {
        self.content.read().from == Provenance::Example
    }

    fn is_needed(self) -> bool {
        self.problem.read().as_ref().is_some_and(|problem| !problem.is_error())
    }

    fn is_invalid(self) -> &'static str {
        if self.problem.read().as_ref().is_some_and(Problem::is_error) { "true" } else { "false" }
    }

    fn described_by(self) -> String {
        let id = self.id();
        let help = (!self.field.help.is_empty()).then(|| format!("{id}-help"));
        let example = self.is_example().then(|| example::NOTE_ID.to_owned());
        [format!("{id}-message")].into_iter().chain(help).chain(example).collect::<Vec<_>>().join(" ")
    }
}

#[component]
pub fn Message(place: Slot) -> impl IntoView {
    let message = move || place.problem.get().filter(|problem| problem.kind != ProblemKind::Blank).map(|it| it.message);
    let class = move || if place.is_needed() { "why-needed" } else { "error" };
    view! { <p class=class id=format!("{}-message", place.id())>{message}</p> }
}

/// `spoken` stands in for a label, for a table's cell.
#[component]
pub fn Control(place: Slot, #[prop(optional_no_strip)] spoken: Option<String>) -> impl IntoView {
    match place.field.kind {
        _ if is_segmented(place.field) && spoken.is_none() => view! { <Segments place /> }.into_any(),
        Kind::Choice(_) | Kind::Switch(_) => view! { <Menu place spoken /> }.into_any(),
        _ => view! { <TextBox place spoken /> }.into_any(),
    }
}

#[component]
pub fn TextBox(place: Slot, spoken: Option<String>) -> impl IntoView {
    let (Slot { pad, field, .. }, guide) = (place, Guide::here());
    // The decimal pad on iOS has no minus sign.
    let keypad = if matches!(field.kind, Kind::Number { least, .. } if least >= 0.0) { "decimal" } else { "text" };
    let placeholder = move || match field.need {
        _ if place.is_needed() => Some("needed".to_owned()),
        Need::Required => None,
        Need::Optional(text) | Need::Default(text) => Some(text.to_owned()),
        Need::Override => pad.code_value(field.key).map(|value| Rounded::new(value, ALL_DIGITS).to_string()),
    };
    let unit = spoken.is_none().then_some(move || field.unit.in_system(pad.is_imperial.get()).0.label());
    let gesture = StoredValue::new(Gesture::typing());
    let enter = move |_| {
        gesture.set_value(Gesture::typing());
        guide.focused.set(Some((place.key, place.cell.unwrap_or_default().0)));
        guide.last_input.set_value(Some(place.id()));
    };
    // Redrawing a picture under a press would lose the tap.
    let put_out = move |event: FocusEvent| {
        if event.related_target().is_none_or(|gained| dom::property(&gained, "className") != "picture") {
            guide.focused.try_set(None);
        }
    };
    view! {
        <span class="entry" class:numeric=matches!(field.kind, Kind::Number { .. })>
            <input
                type=if matches!(field.kind, Kind::Date) { "date" } else { "text" }
                id=place.id()
                name=place.key
                inputmode=keypad
                spellcheck="false"
                autocomplete="off"
                placeholder=placeholder
                aria-label=spoken
                aria-invalid=move || place.is_invalid()
                aria-describedby=move || place.described_by()
                class:example=move || place.is_example()
                class:needed=move || place.is_needed()
                prop:value=move || place.content.read().text.clone()
                on:input=move |event| place.set(Some(gesture.get_value()), event_target_value(&event))
                on:focus=enter
                on:blur=put_out
            />
            <span class="unit">{unit}</span>
        </span>
    }
}

#[component]
fn Segments(place: Slot) -> impl IntoView {
    // A press on the choice that is already made is no change, but it accepts an example's. Arrow keys click too.
    let segment = move |choice: &'static Choice| {
        view! {
            <label>
                <input
                    type="radio"
                    name=place.key
                    value=choice.value
                    prop:checked=move || place.chosen() == choice.value
                    on:click=move |_| place.set(None, choice.value.to_owned())
                />
                <span>{choice.label}</span>
            </label>
        }
    };
    view! {
        <div
            class="segments"
            class:example=move || place.is_example()
            class:needed=move || place.is_needed()
            role="radiogroup"
            id=place.id()
            tabindex="-1"
            aria-labelledby=format!("{}-label", place.id())
            aria-invalid=move || place.is_invalid()
            aria-describedby=move || place.described_by()
        >
            {place.field.choices().iter().map(segment).collect_view()}
        </div>
    }
}

#[component]
fn Menu(place: Slot, spoken: Option<String>) -> impl IntoView {
    let field = place.field;
    let options = move || {
        let chosen = place.chosen();
        let blank = match field.need {
            Need::Optional(meaning) if !place.is_needed() => Some(meaning),
            _ => chosen.is_empty().then_some("Choose…"),
        };
        // A value from a link that is not on the list is shown as it came.
        let is_unknown = !chosen.is_empty() && field.choices().iter().all(|choice| choice.value != chosen);
        let listed = field.choices().iter().map(|choice| (choice.value, choice.label));
        let all =
            blank.map(|label| ("", label)).into_iter().chain(is_unknown.then_some((&*chosen, &*chosen))).chain(listed);
        all.map(|(value, label)| (value.to_owned(), label.to_owned())).collect::<Vec<_>>()
    };
    let option = move |(value, label): (String, String)| {
        view! { <option value=value.clone() prop:selected=move || place.chosen() == value>{label}</option> }
    };
    view! {
        <select
            id=place.id()
            name=place.key
            aria-label=spoken
            aria-invalid=move || place.is_invalid()
            aria-describedby=move || place.described_by()
            class:example=move || place.is_example()
            class:needed=move || place.is_needed()
            on:change=move |event| place.set(None, event_target_value(&event))
        >
            <For each=options key=Clone::clone children=option />
        </select>
    }
}
