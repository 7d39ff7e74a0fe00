//! The control for one value. It holds raw text, which is never rewritten while it is typed.

use crate::input::{Choice, Field, Kind, Need};
use crate::sheet::number::{ALL_DIGITS, Rounded};
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::prelude::*;

/// Where a value lives in the form.
#[derive(Clone, Copy)]
pub struct Slot {
    pad: Pad,
    pub field: &'static Field,
    /// The link key: the field's own, or its table's.
    key: &'static str,
    cell: Option<(usize, usize)>,
    text: Memo<String>,
    problem: Memo<Option<String>>,
}

/// A few short choices are shown all at once.
pub fn is_segmented(field: &Field) -> bool {
    let choices = field.choices();
    (1..=3).contains(&choices.len()) && !matches!(field.need, Need::Optional(_))
}

impl Slot {
    pub fn plain(pad: Pad, field: &'static Field) -> Self {
        Self::new(pad, field, field.key, None)
    }

    pub fn new(pad: Pad, field: &'static Field, key: &'static str, cell: Option<(usize, usize)>) -> Self {
        let (row, column) = cell.unwrap_or_default();
        let text = pad.watch(move |form| form.cell(key, row, column).to_owned());
        let problem = Memo::new(move |_| {
            let sheet = pad.sheet.read();
            sheet
                .problems
                .iter()
                .find(|problem| problem.key == key && problem.cell == cell)
                .map(|problem| problem.message.clone())
        });
        Self { pad, field, key, cell, text, problem }
    }

    pub fn id(self) -> String {
        dom::input_id(&self.cell.map_or(self.key.to_owned(), |(row, _)| self.field.cell_key(self.key, row)))
    }

    fn set(self, text: String) {
        let (row, column) = self.cell.unwrap_or_default();
        self.pad.form.update(|form| form.set_cell(self.key, row, column, text));
    }

    fn is_chosen(self, value: &str) -> bool {
        self.field.effective(&self.text.read()) == value
    }

    fn is_invalid(self) -> Option<&'static str> {
        self.problem.read().is_some().then_some("true")
    }

    fn described_by(self) -> String {
        let id = self.id();
        if self.field.help.is_empty() { format!("{id}-message") } else { format!("{id}-message {id}-help") }
    }

    pub fn message(self) -> impl IntoView {
        view! { <p class="error" id=format!("{}-message", self.id())>{move || self.problem.get()}</p> }
    }

    /// `name` is spoken in place of a label, for a table's cell.
    pub fn control(self, name: Option<String>) -> AnyView {
        match self.field.kind {
            _ if is_segmented(self.field) && name.is_none() => self.segments().into_any(),
            Kind::Choice(_) | Kind::Switch(_) => self.menu(name).into_any(),
            _ => self.text_box(name).into_any(),
        }
    }

    fn text_box(self, name: Option<String>) -> impl IntoView {
        let field = self.field;
        // The decimal pad on iOS has no minus sign.
        let keypad = matches!(field.kind, Kind::Number { least, .. } if least >= 0.0).then_some("decimal");
        let placeholder = move || match field.need {
            Need::Required => String::new(),
            Need::Optional(text) | Need::Default(text) => text.to_owned(),
            Need::Override => {
                let sheet = self.pad.last_valid.read();
                let used = sheet.code_values.iter().find(|value| value.used.key == field.key);
                used.map(|value| Rounded::new(value.in_code, ALL_DIGITS).to_string()).unwrap_or_default()
            }
        };
        let unit = name.is_none().then(|| view! { <span class="unit">{field.unit.label()}</span> });
        view! {
            <span class="entry" class:numeric=matches!(field.kind, Kind::Number { .. })>
                <input
                    type="text"
                    id=self.id()
                    name=self.key
                    inputmode=keypad
                    spellcheck="false"
                    placeholder=placeholder
                    aria-label=name
                    aria-invalid=move || self.is_invalid()
                    aria-describedby=self.described_by()
                    prop:value=self.text
                    on:input=move |event| self.set(event_target_value(&event))
                />
                {unit}
            </span>
        }
    }

    fn segments(self) -> impl IntoView {
        let segment = move |choice: &'static Choice| {
            view! {
                <label>
                    <input
                        type="radio"
                        name=self.key
                        value=choice.value
                        prop:checked=move || self.is_chosen(choice.value)
                        on:change=move |_| self.set(choice.value.to_owned())
                    />
                    <span>{choice.label}</span>
                </label>
            }
        };
        view! {
            <div
                class="segments"
                role="radiogroup"
                id=self.id()
                tabindex="-1"
                aria-labelledby=format!("{}-label", self.id())
                aria-invalid=move || self.is_invalid()
                aria-describedby=self.described_by()
            >
                {self.field.choices().iter().map(segment).collect_view()}
            </div>
        }
    }

    fn menu(self, name: Option<String>) -> impl IntoView {
        let choices = self.field.choices();
        let is_listed = move || choices.iter().any(|choice| self.is_chosen(choice.value));
        let is_optional = matches!(self.field.need, Need::Optional(_));
        // A value from a link that is not on the list is shown as it came.
        let blank_label = move || match (self.text.get(), self.field.need) {
            (text, _) if !text.trim().is_empty() && !is_listed() => text,
            (_, Need::Optional(meaning)) => meaning.to_owned(),
            _ => "Choose…".to_owned(),
        };
        let option = move |choice: &'static Choice| {
            view! { <option value=choice.value prop:selected=move || self.is_chosen(choice.value)>{choice.label}</option> }
        };
        view! {
            <select
                id=self.id()
                name=self.key
                aria-label=name
                aria-invalid=move || self.is_invalid()
                aria-describedby=self.described_by()
                on:change=move |event| self.set(event_target_value(&event))
            >
                <option value="" hidden=!is_optional prop:selected=move || !is_listed()>{blank_label}</option>
                {choices.iter().map(option).collect_view()}
            </select>
        }
    }
}
