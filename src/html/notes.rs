//! What the verdict does not cover, and what it rests on.

use super::{input_id, number, step_id, symbol};
use crate::sheet::{Origin, Sheet, Status};
use maud::{Markup, html};

fn list(title: &str, notes: &[String]) -> Markup {
    html! { @if !notes.is_empty() { .notes { h3 { (title) } ul { @for note in notes { li { (note) } } } } } }
}

pub fn limits(sheet: &Sheet) -> Markup {
    html! { .limits { (list("Advice", &sheet.advice)) (list("Not checked", &sheet.not_checked)) } }
}

pub fn grounds(sheet: &Sheet) -> Markup {
    html! {
        @if !sheet.assumptions.is_empty() || !sheet.code_values.is_empty() { h2 { "What this rests on" } }
        (list("Assumptions", &sheet.assumptions))
        @if sheet.values_to_confirm().next().is_some() {
            .notes.long {
                h3 { "Code values to confirm" }
                table {
                    thead { tr { th { "Quantity" } th { "Value" } th { "Source" } th { "Status" } } }
                    tbody { @for value in sheet.values_to_confirm() {
                        tr {
                            td { (value.used.name) }
                            td data-ref=(value.used.key) { (symbol(&value.used.symbol)) " = " (value.used.value_text()) }
                            td { (value.source.edition) }
                            td { @if value.is_overridden() { (value.standing()) } @else { (value.source.status.short_label()) } }
                        }
                    } }
                }
                p.hint { "Not verified: not checked against the printed standard. Second-hand: from a manual or a textbook." }
            }
        }
        @for status in [Status::SecondHand, Status::Unverified] {
            @let rules = sheet.rules_with(status);
            @if !rules.is_empty() { p { strong { "Rules that are " (status.label()) ": " } (rules.join("; ")) "." } }
        }
    }
}

/// Says what a tapped symbol is, and leads to where it came from.
pub fn symbol_note(sheet: &Sheet, key: &str) -> Option<Markup> {
    let quantity = sheet.quantity(key)?;
    let (action, id) = match quantity.origin {
        Origin::Input => ("Go to the input", input_id(key)),
        Origin::CodeValue => ("Override it", input_id(key)),
        Origin::Step => ("Go to its step", step_id(key)),
    };
    Some(html! {
        .symbol-note {
            p {
                strong { (quantity.name) } br;
                (symbol(&quantity.symbol)) " = " (number(&quantity.value_text()))
                @if let Some(value) = sheet.code_values.iter().find(|value| value.used.key == key) {
                    small { (value.source.citation()) ": " (value.standing()) }
                }
            }
            button type="button" data-go=(id) { (action) }
            button.remove type="button" aria-label="Close" data-go="" { "×" }
        }
    })
}
