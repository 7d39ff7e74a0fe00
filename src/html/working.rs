//! A step of the working, as formula, numbers and result.

use super::number;
use crate::sheet::notation::{Show, mathml, mathml_symbol};
use crate::sheet::{Status, Step};
use maud::html;

/// In pieces, since most keystrokes change only the numbers.
#[derive(Clone, Default, PartialEq)]
pub struct StepMarkup {
    pub head: String,
    pub symbol: String,
    pub formula: String,
    pub substitution: String,
    pub result: String,
    pub method: String,
    pub source: String,
}

impl From<&Step> for StepMarkup {
    fn from(step: &Step) -> Self {
        const EQUALS: &str = "<span class=\"equals\">=</span>";
        let mut markup = Self {
            head: html! { strong { (step.result.name) "." } " " span.why { (step.why) } }.0,
            symbol: mathml_symbol(&step.result),
            result: number(&step.result.value_text()).0,
            method: html! { (step.method().unwrap_or_default()) }.0,
            source: html! {
                @if let Some(source) = step.source {
                    (source.citation())
                    @if source.status != Status::Published { " (" (source.status.short_label()) ")" }
                }
            }
            .0,
            ..Self::default()
        };
        for (formula, show) in step.forms() {
            let form = if show == Show::Symbols { &mut markup.formula } else { &mut markup.substitution };
            *form = EQUALS.to_owned() + &mathml(formula, show);
        }
        markup
    }
}
