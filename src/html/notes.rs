//! What the verdict does not cover, and what it rests on.

use super::symbol;
use crate::sheet::{Sheet, Status};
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

/// For a summary, which must not look surer than the full sheet.
pub fn grounds_in_brief(sheet: &Sheet) -> Markup {
    let rules = sheet.rules_with(Status::SecondHand).len() + sheet.rules_with(Status::Unverified).len();
    let to_confirm = sheet.values_to_confirm().count() + rules;
    html! {
        (list("Assumptions", &sheet.assumptions))
        p {
            "This summary leaves out the working, which its link opens."
            @if to_confirm > 0 {
                " Code values and rules that are overridden, second-hand or not verified: " (to_confirm) ". The full sheet lists them."
            }
        }
    }
}
