//! The control for one value. It holds raw text, which is never rewritten while it is typed.

use crate::html::input_id;
use crate::input::{Choice, Field, Kind, Need};
use crate::sheet::number::{ALL_DIGITS, Rounded};
use crate::ui::pad::Pad;
use crate::ui::view::{live, memo};
use leptos::prelude::*;
use maud::html;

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
        let text = pad.watch(move |state| state.form.cell(key, row, column).to_owned());
        let problem = pad.watch(move |state| {
            state
                .sheet
                .problems
                .iter()
                .find(|problem| problem.key == key && problem.cell == cell)
                .map(|problem| problem.message.clone())
        });
        Self { pad, field, key, cell, text, problem }
    }

    pub fn id(self) -> String {
        input_id(&self.cell.map_or(self.key.to_owned(), |(row, _)| self.field.cell_key(self.key, row)))
    }

    fn set(self, text: String) {
        let (row, column) = self.cell.unwrap_or_default();
        let is_typed = self.cell.is_some() || self.field.choices().is_empty();
        self.pad.edit(is_typed.then_some((self.key, row, column)), &|form| {
            let was_imperial = form.is_imperial();
            form.set_cell(self.key, row, column, text.clone());
            if form.is_imperial() != was_imperial {
                form.convert(&self.pad.calculator.fields());
            }
        });
    }

    fn is_chosen(self, value: &'static str) -> Memo<bool> {
        memo(move || self.field.effective(&self.text.read()) == value)
    }

    fn is_invalid(self) -> Memo<String> {
        memo(move || self.problem.read().is_some().to_string())
    }

    fn described_by(self) -> String {
        let id = self.id();
        if self.field.help.is_empty() { format!("{id}-message") } else { format!("{id}-message {id}-help") }
    }

    pub fn message(self) -> AnyView {
        live(
            "wide",
            move || html! { p.error id={ (self.id()) "-message" } { (self.problem.get().unwrap_or_default()) } },
        )
    }

    /// `name` is spoken in place of a label, for a table's cell.
    pub fn control(self, name: Option<String>) -> AnyView {
        match self.field.kind {
            _ if is_segmented(self.field) && name.is_none() => self.segments(),
            Kind::Choice(_) | Kind::Switch(_) => self.menu(name),
            _ => self.text_box(name),
        }
    }

    pub fn text_box(self, name: Option<String>) -> AnyView {
        let field = self.field;
        // The decimal pad on iOS has no minus sign.
        let keypad = if matches!(field.kind, Kind::Number { least, .. } if least >= 0.0) { "decimal" } else { "text" };
        let placeholder = self.pad.watch(move |state| match field.need {
            Need::Required => String::new(),
            Need::Optional(text) | Need::Default(text) => text.to_owned(),
            Need::Override => {
                let used = state.last_valid.code_values.iter().find(|value| value.used.key == field.key);
                used.map(|value| Rounded::new(value.in_code, ALL_DIGITS).to_string()).unwrap_or_default()
            }
        });
        let has_unit = name.is_none();
        let unit =
            self.pad.watch(move |state| if has_unit { state.form.unit_of(field).label() } else { "" }.to_owned());
        view! {
            <span class=if matches!(field.kind, Kind::Number { .. }) { "entry numeric" } else { "entry" }>
                <input
                    type=if matches!(field.kind, Kind::Date) { "date" } else { "text" }
                    id=self.id()
                    name=self.key
                    inputmode=keypad
                    spellcheck="false"
                    autocomplete="off"
                    placeholder=placeholder
                    aria-label=name
                    aria-invalid=self.is_invalid()
                    aria-describedby=self.described_by()
                    prop:value=self.text
                    on:input=move |event| self.set(event_target_value(&event))
                />
                <span class="unit">{unit}</span>
            </span>
        }
        .into_any()
    }

    fn segments(self) -> AnyView {
        let segment = move |choice: &'static Choice| {
            let choose = move |_| self.set(choice.value.to_owned());
            let is_chosen = self.is_chosen(choice.value);
            view! {
                <label>
                    <input type="radio" name=self.key value=choice.value prop:checked=is_chosen on:change=choose />
                    <span>{choice.label}</span>
                </label>
            }
            .into_any()
        };
        view! {
            <div
                class="segments"
                role="radiogroup"
                id=self.id()
                tabindex="-1"
                aria-labelledby=format!("{}-label", self.id())
                aria-invalid=self.is_invalid()
                aria-describedby=self.described_by()
            >
                {self.field.choices().iter().map(segment).collect_view()}
            </div>
        }
        .into_any()
    }

    fn menu(self, name: Option<String>) -> AnyView {
        let field = self.field;
        let options = memo(move || {
            let text = self.text.read();
            let chosen = field.effective(&text);
            let markup = html! {
                @match field.need {
                    Need::Optional(meaning) => option value="" { (meaning) }
                    _ if chosen.is_empty() => option value="" { "Choose…" }
                    _ => {}
                }
                // A value from a link that is not on the list is shown as it came.
                @if !chosen.is_empty() && field.choices().iter().all(|choice| choice.value != chosen) {
                    option selected { (chosen) }
                }
                @for choice in field.choices() {
                    option value=(choice.value) selected[choice.value == chosen] { (choice.label) }
                }
            };
            markup.0
        });
        view! {
            <select
                id=self.id()
                name=self.key
                aria-label=name
                aria-invalid=self.is_invalid()
                aria-describedby=self.described_by()
                on:change=move |event| self.set(event_target_value(&event))
                inner_html=options
            ></select>
        }
        .into_any()
    }
}
