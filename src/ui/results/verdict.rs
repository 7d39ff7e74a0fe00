//! The verdict in words, at three lengths.

use super::rows::{Rows, piece};
use crate::calculators::{Calculator, Opened, offer_link};
use crate::html::number;
use crate::html::verdict::{explain, sign_and_word, state};
use crate::sheet::{Problem, Sheet};
use crate::ui::guide::Guide;
use crate::ui::pad::{Pad, Shared};
use crate::ui::solver::solved;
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
        <span class=format!("outcome {}", state(&sheet)) inner_html=number(&format!("{sign} {word}")).0></span>
        " "
        {what_governs(&sheet)}
    }
}

/// The same for a stored calculation, which may have to be solved first.
#[component]
pub fn StoredOutcome(opened: Opened) -> impl IntoView {
    let sheet = solved(move || Shared::from(opened.judge()));
    move || view! { <Outcome sheet=sheet.get() /> }
}

/// Stays in view in the toolbar, and leads to the results.
#[component]
pub fn VerdictChip() -> impl IntoView {
    let (guide, sheet) = (Guide::here(), Pad::here().sheet);
    let detail = piece(sheet, |sheet| what_governs(sheet).filter(|_| sheet.headline.is_none()).unwrap_or_default());
    view! {
        <button type="button" class=piece(sheet, |sheet| format!("chip {}", state(sheet))) on:click=move |_| guide.show_results()>
            <span class="sign" aria-hidden="true">{piece(sheet, sign)}</span>
            <strong inner_html=piece(sheet, word)></strong>
            <span class="detail">{detail}</span>
        </button>
    }
}

fn sign(sheet: &Shared) -> String {
    sign_and_word(sheet).0.to_owned()
}

fn word(sheet: &Shared) -> String {
    number(sign_and_word(sheet).1).0
}

fn overrides(sheet: &Shared) -> String {
    let names: Vec<&str> =
        sheet.code_values.iter().filter(|value| value.is_overridden()).map(|value| value.used.name).collect();
    if names.is_empty() { String::new() } else { format!("Entered in place of the usual value: {}.", names.join("; ")) }
}

#[component]
pub fn Verdict(calculator: &'static Calculator, sheet: Memo<Shared>) -> impl IntoView {
    let (key, is_on_screen) = (piece(sheet, |sheet| state(sheet).to_owned()), Guide::if_on_screen().is_some());
    // During a solve the last words keep their room, unseen, so that a drawing does not jump under a drag.
    let worded = Memo::new(move |last: Option<&Shared>| {
        last.filter(|_| sheet.read().is_waiting).cloned().unwrap_or_else(|| sheet.get())
    });
    let governing =
        piece(worded, |sheet| sheet.governing().map(|check| number(&explain(sheet, check)).0).unwrap_or_default());
    let problems =
        Memo::new(move |_| sheet.read().problems.iter().take(MOST_PROBLEMS_LISTED).cloned().collect::<Vec<_>>());
    let problem = move |problem: Problem| view! { <ProblemLine calculator problem /> };
    view! {
        <div class=move || format!("verdict {}", key.read()) data-verdict=move || is_on_screen.then(|| key.get())>
            <span class="sign" aria-hidden="true">{piece(sheet, sign)}</span>
            <div>
                <h2 inner_html=piece(sheet, word)></h2>
                <p inner_html=governing></p>
                <p inner_html=piece(worded, |sheet| number(&sheet.summary).0)></p>
                {move || problems.get().into_iter().map(problem).collect_view()}
                <p class="basis" inner_html=piece(worded, |sheet| number(&overrides(sheet)).0)></p>
                <p class="basis">{piece(sheet, |sheet| sheet.basis.to_owned())}</p>
                {is_on_screen.then(|| view! { <Offers sheet /> })}
            </div>
        </div>
    }
}

#[component]
fn Offers(sheet: Memo<Shared>) -> impl IntoView {
    let rows = move || sheet.read().offers.iter().map(|offer| (offer.label, offer_link(offer))).collect();
    let show = |offer: Memo<(&'static str, Option<String>)>| {
        view! { <a class="button" href=move || offer.get().1>{move || offer.read().0}</a> }
    };
    view! { <p class="offers" hidden=move || sheet.read().offers.is_empty()><Rows rows show /></p> }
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
