//! The verdict in words.

use super::{input_id, number};
use crate::calculators::{Calculator, offer_link};
use crate::sheet::{Check, Finding, Sheet, Verdict};
use maud::{Markup, html};

const MOST_PROBLEMS_LISTED: usize = 6;

pub fn sign_and_word(sheet: &Sheet) -> (&'static str, &str) {
    let (sign, word) = match sheet.verdict() {
        Verdict::Pass => ("✓", "Passes"),
        Verdict::Fail => ("✕", "Fails"),
        Verdict::Info => ("i", "Results"),
        Verdict::Invalid => ("!", "No verdict"),
    };
    (sign, sheet.headline.as_deref().unwrap_or(word))
}

/// Stays in view in the toolbar, and leads to the results.
pub fn chip(sheet: &Sheet) -> Markup {
    let (sign, word) = sign_and_word(sheet);
    html! {
        button.chip.(sheet.verdict().word()) type="button" data-go="results" {
            span.sign aria-hidden="true" { (sign) }
            strong { (number(word)) }
            @if let Some(check) = sheet.governing().filter(|_| sheet.headline.is_none()) {
                span.detail { (check.title) " " (check.utilisation_text().unwrap_or_default()) }
            }
        }
    }
}

pub fn verdict(calculator: &Calculator, sheet: &Sheet) -> Markup {
    let (sign, word) = sign_and_word(sheet);
    let overridden: Vec<&str> =
        sheet.code_values.iter().filter(|value| value.is_overridden()).map(|value| value.used.name).collect();
    html! {
        .verdict.(sheet.verdict().word()) data-verdict=(sheet.verdict().word()) {
            span.sign aria-hidden="true" { (sign) }
            div {
                h2 { (number(word)) }
                @if let Some(check) = sheet.governing() { p { (explain(sheet, check)) } }
                @if !sheet.summary.is_empty() { p { (number(&sheet.summary)) } }
                @for problem in sheet.problems.iter().take(MOST_PROBLEMS_LISTED) {
                    p {
                        @if let Some(field) = calculator.fields().iter().find(|field| field.key == problem.key) {
                            button.inline type="button" data-go=(input_id(&field.key_at(problem.cell))) { (field.label) } " "
                        }
                        (problem.message)
                    }
                }
                @if !overridden.is_empty() {
                    p.basis { "Entered in place of the usual value: " (overridden.join("; ")) "." }
                }
                p.basis { (sheet.basis) }
                @if !sheet.offers.is_empty() {
                    p.offers { @for offer in &sheet.offers { a.button href=[offer_link(offer)] { (offer.label) } } }
                }
            }
        }
    }
}

fn explain(sheet: &Sheet, check: &Check) -> String {
    let governs = match &check.finding {
        Finding::Unmet { reason } => reason.clone(),
        Finding::Compared { .. } => {
            let used = check.utilisation_text().unwrap_or_default();
            format!("{} governs, at {used} of its limit.", check.title)
        }
    };
    match sheet.failures().count() {
        0 => format!("Every check made is satisfied. {governs}"),
        1 => format!("{governs} {}", check.mend.sentence()),
        failures => format!("{failures} checks fail. {governs} {}", check.mend.sentence()),
    }
}
