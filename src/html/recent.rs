//! Work that this device has kept.

use super::project::outcome;
use crate::calculators::Opened;
use crate::calculators::project::Calculation;
use crate::explore::sweep::{Variable, variables};
use maud::{Markup, html};

const SHOWN_UNFOLDED: usize = 3;

/// The first few numbers that differ from the example's, which tell one untitled calculation from another.
fn own_inputs(Opened { calculator, form, .. }: &Opened) -> String {
    let example = calculator.example_form(&calculator.examples[0]);
    let changed = |own: &Variable| {
        let value = own.value(calculator, form).filter(|value| Some(*value) != own.value(calculator, &example))?;
        Some(format!("{} {}", own.label, own.show(value)))
    };
    variables(calculator, form).iter().filter_map(changed).take(3).collect::<Vec<_>>().join(" · ")
}

pub fn entry(key: &str, calculation: &Calculation, saved: &str) -> Markup {
    let opened = calculation.open().ok();
    html! {
        li {
            button.inline type="button" data-open=(key) { (calculation.name) }
            span { @if let Some(opened) = &opened { (outcome(&opened.judge())) } }
            span.hint { span { (opened.as_ref().map(own_inputs).unwrap_or_default()) } span { (saved) } }
        }
    }
}

pub fn lists(edited: &[Markup], set_aside: &[Markup]) -> Markup {
    let list = |entries: &[Markup]| html! { ul { @for entry in entries { (entry) } } };
    let (newest, older) = edited.split_at(edited.len().min(SHOWN_UNFOLDED));
    html! {
        .recent {
            @if !newest.is_empty() { h2 { "Recent work on this device" } (list(newest)) }
            @for (title, entries) in [("Older work", older), ("Removed from the project, or replaced in it", set_aside)] {
                @if !entries.is_empty() { details { summary { (title) } (list(entries)) } }
            }
        }
    }
}
