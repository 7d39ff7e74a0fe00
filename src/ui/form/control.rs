//! The control for one value. It holds raw text, which is never rewritten while it is typed.

use crate::html::input_id;
use crate::input::{Choice, Field, Kind, Need};
use crate::sheet::number::{ALL_DIGITS, Rounded};
use crate::ui::dom;
use crate::ui::guide::Guide;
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
    text: ReadSignal<String>,
    problem: Memo<Option<String>>,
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
        let text = settled(move || pad.form.read().cell(key, row, column).to_owned());
        let problem = Memo::new(move |_| {
            let problems = pad.problems.read();
            problems
                .iter()
                .find(|problem| problem.key == key && problem.cell == cell)
                .map(|found| found.message.clone())
        });
        Self { pad, field, key, cell, text, problem }
    }

    pub fn id(self) -> String {
        input_id(&self.cell.map_or(self.key.to_owned(), |(row, _)| self.field.cell_key(self.key, row)))
    }

    fn set(self, text: String) {
        let (row, column) = self.cell.unwrap_or_default();
        let is_typed = self.cell.is_some() || self.field.choices().is_empty();
        self.pad.edit(is_typed.then_some((self.key, row, column)), |form| {
            let was_imperial = form.is_imperial();
            form.set_cell(self.key, row, column, text);
            if form.is_imperial() != was_imperial {
                form.convert(&self.pad.calculator.fields());
            }
        });
    }

    fn chosen(self) -> String {
        self.field.effective(&self.text.read()).to_owned()
    }

    fn is_invalid(self) -> &'static str {
        if self.problem.read().is_some() { "true" } else { "false" }
    }

    fn described_by(self) -> String {
        let id = self.id();
        if self.field.help.is_empty() { format!("{id}-message") } else { format!("{id}-message {id}-help") }
    }
}

#[component]
pub fn Message(place: Slot) -> impl IntoView {
    view! { <p class="error" id=format!("{}-message", place.id())>{place.problem}</p> }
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
        Need::Required => None,
        Need::Optional(text) | Need::Default(text) => Some(text.to_owned()),
        Need::Override => pad.code_value(field.key).map(|value| Rounded::new(value, ALL_DIGITS).to_string()),
    };
    let unit = spoken.is_none().then_some(move || field.unit.in_system(pad.is_imperial.get()).0.label());
    let light = move |_| {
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
                aria-describedby=place.described_by()
                prop:value=place.text
                on:input=move |event| place.set(event_target_value(&event))
                on:focus=light
                on:blur=put_out
            />
            <span class="unit">{unit}</span>
        </span>
    }
}

#[component]
fn Segments(place: Slot) -> impl IntoView {
    let segment = move |choice: &'static Choice| {
        view! {
            <label>
                <input
                    type="radio"
                    name=place.key
                    value=choice.value
                    prop:checked=move || place.chosen() == choice.value
                    on:change=move |_| place.set(choice.value.to_owned())
                />
                <span>{choice.label}</span>
            </label>
        }
    };
    view! {
        <div
            class="segments"
            role="radiogroup"
            id=place.id()
            tabindex="-1"
            aria-labelledby=format!("{}-label", place.id())
            aria-invalid=move || place.is_invalid()
            aria-describedby=place.described_by()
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
            Need::Optional(meaning) => Some(meaning),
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
            aria-describedby=place.described_by()
            on:change=move |event| place.set(event_target_value(&event))
        >
            <For each=options key=|(value, _)| value.clone() children=option />
        </select>
    }
}
