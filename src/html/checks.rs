//! A utilisation bar for each check, and the results at a glance.

use super::{number, step_id, symbol};
use crate::sheet::number::to_decimals;
use crate::sheet::{Check, Finding, Step};
use maud::{Markup, html};

/// The utilisation at which a bar is full. The limit is marked short of that.
const FULL_BAR: f64 = 1.25;

pub fn finding(check: &Check) -> Markup {
    html! {
        @if let (Finding::Compared { demand, limit }, Some((used, allowed))) = (&check.finding, check.compared_texts()) {
            span data-ref=(demand.key) { (symbol(&demand.symbol)) } " = " (number(&used))
            " " (check.relation()) " "
            span data-ref=(limit.key) { (symbol(&limit.symbol)) } " = " (number(&allowed))
        } @else {
            (check.statement())
        }
    }
}

pub fn check(check: &Check) -> Markup {
    let passes = check.passes();
    let filled = check.utilisation().map_or(FULL_BAR, |used| used.min(FULL_BAR));
    html! {
        .check.(if passes { "pass" } else { "fail" }) data-check=(check.key) {
            span.name { (check.title) }
            span.finding { (finding(check)) }
            span.gauge aria-hidden="true" { progress max=(FULL_BAR) value=(to_decimals(filled, 2)) {} }
            span.used { (check.utilisation_text().unwrap_or_default()) }
            span.outcome { @if passes { "✓ pass" } @else { "✕ fail" } }
            @if !check.case.is_empty() { span.case { "Case: " (number(&check.case)) } }
            @if !passes { span.mend { (check.mend.sentence()) } }
        }
    }
}

/// `is_current` is false while the inputs are invalid, so that no program reads a stale value.
pub fn result(step: &Step, is_current: bool) -> Markup {
    let result = &step.result;
    html! {
        button.figure type="button" data-go=(step_id(&result.key)) {
            span { (result.name) " " (symbol(&result.symbol)) }
            strong data-key=[is_current.then_some(&result.key)] data-value=[is_current.then_some(result.value)] {
                (number(&result.value_text()))
            }
        }
    }
}
