//! A step of the working, as formula, numbers and result.

use super::number;
use crate::sheet::notation::{Show, mathml, mathml_symbol};
use crate::sheet::{Status, Step};
use maud::{Markup, PreEscaped, html};

pub fn step(step: &Step) -> Markup {
    let result = &step.result;
    html! {
        div {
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
