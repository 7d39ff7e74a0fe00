//! The list of calculators.

use crate::calculators::{self, Calculator};
use crate::sheet::Problem;
use maud::{Markup, PreEscaped, html};

pub fn brand() -> Markup {
    html! {
        a.brand href="#/" aria-label="Quetta, home" {
            span.mark aria-hidden="true" { (PreEscaped(include_str!("../../static/icon.svg"))) }
            span { "Quetta" }
        }
    }
}

/// `refused` says why the address did not open a calculator.
pub fn welcome(refused: Option<&Problem>) -> Markup {
    html! {
        @if let Some(problem) = refused {
            .notice role="alert" data-verdict="invalid" { strong { "This cannot be opened" } p { (problem.message) } }
        }
        h1 { "Masonry calculations that show their working" }
        p.lead {
            "Design to BS 5628-2 or Eurocode 6, evaluate shear tests, and analyse arches. The verdict, the drawings "
            "and every step follow as you type, and the link holds the whole calculation."
        }
    }
}

pub fn places() -> Markup {
    html! { nav { a href="#/project" { "Project" } a href="#/learn" { "Learn" } a href="#/glossary" { "Glossary" } } }
}

pub fn cards() -> Markup {
    html! { .cards { @for calculator in calculators::ALL { (card(calculator)) } } }
}

fn card(calculator: &Calculator) -> Markup {
    html! {
        article.card {
            a.card-head href={ "#/v1/" (calculator.slug) } {
                .sketch { svg viewBox="0 0 160 90" aria-hidden="true" { (PreEscaped(calculator.sketch)) } }
                h2 { (calculator.title) }
                p { (calculator.summary) }
            }
            h3 { "Worked examples" }
            ul { @for example in calculator.examples { li { a href=(calculator.example_link(example)) { (example.name) } } } }
        }
    }
}
