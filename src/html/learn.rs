//! The guided paths and the glossary.

use super::symbol;
use crate::calculators::Calculator;
use crate::calculators::lessons::{Lesson, PATHS};
use crate::input::{Field, Kind};
use crate::sheet::Unit;
use maud::{Markup, html};

pub fn paths() -> Markup {
    html! {
        h1 { "Learn" }
        p.lead { "Each step opens a live calculation with something to try. Tap any symbol in the working to see what it means." }
        .cards { @for path in &PATHS {
            article.card.path {
                h2 { (path.title) }
                ul { @for (index, step) in path.steps.iter().enumerate() {
                    li { a href=(path.address(index)) { (index + 1) ". " (step.title) } }
                } }
            }
        } }
    }
}

/// Stands above the inputs of a step's calculation.
pub fn lesson(Lesson { path, index }: Lesson) -> Markup {
    let step = &path.steps[index];
    html! {
        aside.lesson aria-label="Lesson" {
            p.hint { (path.title) ", step " (index + 1) " of " (path.steps.len()) }
            h2 { (step.title) }
            p { (step.idea) }
            p { strong { "Try this. " } (step.task) }
            p.offers {
                @if index > 0 { a.button href=(path.address(index - 1)) { "Back" } }
                @if index + 1 < path.steps.len() { a.button href=(path.address(index + 1)) { "Next step" } }
                a.button href="#/learn" { "All lessons" }
            }
        }
    }
}

/// The symbols of a calculator's inputs and of its examples' working, each with its meaning and unit.
fn symbols(calculator: &Calculator) -> Vec<(String, String, Unit)> {
    let mut found = Vec::new();
    for field in calculator.fields() {
        let columns = if let Kind::Table(table) = field.kind { table.columns } else { std::slice::from_ref(field) };
        let name = |column: &Field| match columns.len() {
            1 => column.label.to_owned(),
            _ => format!("{}: {}", field.label, column.label.to_ascii_lowercase()),
        };
        found.extend(columns.iter().map(|column| (column.symbol.to_owned(), name(column), column.unit)));
    }
    for example in calculator.examples {
        let sheet = calculator.evaluate(&calculator.example_form(example));
        found.extend(
            sheet.steps().map(|step| (step.result.symbol.clone(), step.result.name.to_owned(), step.result.unit)),
        );
    }
    found.retain(|(symbol, ..)| !symbol.is_empty());
    found.sort_by_cached_key(|(symbol, ..)| (symbol.to_ascii_lowercase(), symbol.clone()));
    // A symbol that only adds a subscript to one of the same name says nothing new.
    found.dedup_by(|next, last| {
        (next.0 == last.0 && next.2 == last.2) || (next.0.starts_with(&last.0) && next.1 == last.1)
    });
    found
}

pub fn glossary(calculator: &Calculator) -> Markup {
    html! {
        @for (notation, name, unit) in symbols(calculator) {
            div { dt { (symbol(&notation)) } dd { (name) @if unit != Unit::None { ", " (unit.label()) } } }
        }
    }
}
