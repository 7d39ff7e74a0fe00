//! The verdict in words, at three lengths.

use crate::calculators::{Calculator, offer_link};
use crate::html::number;
use crate::html::verdict::{explain, sign_and_word};
use crate::sheet::{Offer, Problem, Sheet};
use crate::ui::guide::Guide;
use crate::ui::pad::Shared;
use leptos::prelude::*;

const MOST_PROBLEMS_LISTED: usize = 6;

fn what_governs(sheet: &Sheet) -> Option<String> {
    sheet.governing().map(|check| format!("{} {}", check.title, check.utilisation_text().unwrap_or_default()))
}

/// For a list or a running head.
#[component]
pub fn Outcome(sheet: Shared) -> impl IntoView {
    let (sign, word) = sign_and_word(&sheet);
    view! {
        <span class=format!("outcome {}", sheet.verdict().word()) inner_html=number(&format!("{sign} {word}")).0></span>
        " "
        {what_governs(&sheet)}
    }
}

/// Stays in view in the toolbar, and leads to the results.
#[component]
pub fn VerdictChip(sheet: Shared) -> impl IntoView {
    let (guide, (sign, word)) = (Guide::here(), sign_and_word(&sheet));
    let detail = what_governs(&sheet).filter(|_| sheet.headline.is_none());
    view! {
        <button type="button" class=format!("chip {}", sheet.verdict().word()) on:click=move |_| guide.show_results()>
            <span class="sign" aria-hidden="true">{sign}</span>
            <strong inner_html=number(word).0></strong>
            {detail.map(|detail| view! { <span class="detail">{detail}</span> })}
        </button>
    }
}

#[component]
pub fn Verdict(calculator: &'static Calculator, sheet: Shared) -> impl IntoView {
    let ((sign, word), key) = (sign_and_word(&sheet), sheet.verdict().word());
    let overridden: Vec<&str> =
        sheet.code_values.iter().filter(|value| value.is_overridden()).map(|value| value.used.name).collect();
    let overrides = (!overridden.is_empty())
        .then(|| view! { <p class="basis">"Entered in place of the usual value: " {overridden.join("; ")} "."</p> });
    let summary = (!sheet.summary.is_empty()).then(|| view! { <p inner_html=number(&sheet.summary).0></p> });
    let problem = |problem: &Problem| view! { <ProblemLine calculator problem=problem.clone() /> };
    let offer = |offer: &Offer| view! { <a class="button" href=offer_link(offer)>{offer.label.to_owned()}</a> };
    let offers = (!sheet.offers.is_empty())
        .then(|| view! { <p class="offers">{sheet.offers.iter().map(offer).collect_view()}</p> });
    view! {
        <div class=format!("verdict {key}") data-verdict=Guide::if_on_screen().map(|_| key)>
            <span class="sign" aria-hidden="true">{sign}</span>
            <div>
                <h2 inner_html=number(word).0></h2>
                {sheet.governing().map(|check| view! { <p>{explain(&sheet, check)}</p> })}
                {summary}
                {sheet.problems.iter().take(MOST_PROBLEMS_LISTED).map(problem).collect_view()}
                {overrides}
                <p class="basis">{sheet.basis}</p>
                {offers}
            </div>
        </div>
    }
}

#[component]
fn ProblemLine(calculator: &'static Calculator, problem: Problem) -> impl IntoView {
    let (guide, cell) = (Guide::if_on_screen(), problem.cell);
    let field = calculator.fields().into_iter().find(|field| field.key == problem.key).map(|field| {
        let go = move |_| guide.into_iter().for_each(|guide| guide.show_input(field.key, cell));
        view! { <button type="button" class="inline" on:click=go>{field.label}</button> " " }
    });
    view! { <p class="problem">{field} {problem.message}</p> }
}
