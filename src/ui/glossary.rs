//! The symbols of each calculator, gathered from its inputs and its examples.

use super::frame::PlainPage;
use super::solver::solved;
use crate::calculators::{ALL, Calculator};
use crate::html::learn;
use leptos::prelude::*;

#[component]
pub fn GlossaryPage() -> impl IntoView {
    let list = |&calculator: &&'static Calculator| {
        view! {
            <details class="glossary">
                <summary>{calculator.title}</summary>
                <dl inner_html=solved(move || learn::glossary(calculator).0)></dl>
            </details>
        }
    };
    view! {
        <PlainPage title="Glossary">
            <h1>"Glossary of symbols"</h1>
            <p class="lead">"A symbol can mean different things in different members, so each calculator has its own list."</p>
            <p class="hint">
                "A further subscript marks a case: hog for the section over a support, ∞ for the long term, a number for a span or load."
            </p>
            {ALL.iter().map(list).collect_view()}
        </PlainPage>
    }
}
