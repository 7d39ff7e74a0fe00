//! The working: each step as formula, numbers and result.

use super::{number, step_id};
use crate::sheet::notation::{Show, mathml, mathml_symbol};
use crate::sheet::{Sheet, Status, Step};
use maud::{Markup, PreEscaped, html};

pub fn heading() -> Markup {
    html! {
        h2 { "Working" }
        p.hint {
            span.screen-only { "Tap a symbol to see what it is. " }
            "In a min or max, the limit that governs is underlined."
        }
    }
}

/// One step, under its part's title if it is the first there.
pub fn line(sheet: &Sheet, index: usize) -> Markup {
    let mut lines =
        sheet.parts.iter().flat_map(|part| part.steps.iter().enumerate().map(move |(place, own)| (part, place, own)));
    html! {
        @if let Some((part, place, own)) = lines.nth(index) {
            .line { @if place == 0 { h3 { (part.title) } } (step(own)) }
        }
    }
}

fn step(step: &Step) -> Markup {
    let result = &step.result;
    html! {
        .step id=(step_id(&result.key)) tabindex="-1" {
            p.step-head { strong { (result.name) "." } " " span.why { (step.why) } }
            .equation {
                span.lhs { (PreEscaped(mathml_symbol(result))) }
                span.rhs {
                    @for (formula, show) in step.forms() {
                        span class=(if show == Show::Symbols { "formula" } else { "substitution" }) {
                            span.equals { "=" } (PreEscaped(mathml(formula, show)))
                        }
                    }
                    span.result { span.equals { "=" } strong { (number(&result.value_text())) } }
                    @if let Some(method) = step.method() { span.method { (method) } }
                }
            }
            @if let Some(source) = step.source {
                p.source {
                    (source.citation())
                    @if source.status != Status::Published { " (" (source.status.short_label()) ")" }
                }
            }
        }
    }
}
