//! The verdict in words, at three lengths.

use super::problems::Problems;
use super::rows::{Rows, piece};
use crate::calculators::{Calculator, OfferLink, Opened};
use crate::html::number;
use crate::html::verdict::{explain, sign_and_word, state, tone};
use crate::sheet::Sheet;
use crate::ui::guide::Guide;
use crate::ui::pad::{Pad, Shared};
use crate::ui::solver::solved;
use leptos::prelude::*;

const MOST_EXAMPLE_VALUES_NAMED: usize = 3;
const MOST_EXAMPLE_VALUES_PRINTED: usize = 12;

fn what_governs(sheet: &Sheet) -> Option<String> {
    sheet.governing().map(|check| format!("{} {}", check.title, check.utilisation_text().unwrap_or_default()))
}

/// For a list or a running head.
#[component]
pub fn Outcome(sheet: Shared) -> impl IntoView {
    let (sign, word) = sign_and_word(&sheet);
    view! {
        <span class=format!("outcome {}", tone(&sheet)) inner_html=number(&format!("{sign} {word}")).0></span>
        " "
        {what_governs(&sheet)}
        {(!sheet.example_values.is_empty()).then(|| view! { " " <ExampleTag /> })}
    }
}

#[component]
fn ExampleTag() -> impl IntoView {
    view! { <span class="example-tag"><span>"on example values"</span></span> }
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
    let has_example_values = Memo::new(move |_| !sheet.read().example_values.is_empty());
    view! {
        <button type="button" class=piece(sheet, |sheet| format!("chip {}", tone(sheet))) on:click=move |_| guide.show_results()>
            <span class="sign" aria-hidden="true">{piece(sheet, sign)}</span>
            <strong inner_html=piece(sheet, word)></strong>
            <span class="detail">{detail}</span>
            <Show when=move || has_example_values.get()><ExampleTag /></Show>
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
    let most_named = if is_on_screen { MOST_EXAMPLE_VALUES_NAMED } else { MOST_EXAMPLE_VALUES_PRINTED };
    let example_values = Memo::new(move |_| calculator.name_example_values(&worded.read().example_values, most_named));
    view! {
        <div class=piece(sheet, |sheet| format!("verdict {}", tone(sheet))) data-verdict=move || is_on_screen.then(|| key.get())>
            <span class="sign" aria-hidden="true">{piece(sheet, sign)}</span>
            <div>
                <h2 inner_html=piece(sheet, word)></h2>
                <p inner_html=governing></p>
                <p inner_html=piece(worded, |sheet| number(&sheet.summary).0)></p>
                <Problems calculator sheet />
                <p class="basis" inner_html=piece(worded, |sheet| number(&overrides(sheet)).0)></p>
                <p class="basis">
                    <strong class="example-values">{example_values}</strong>
                    {piece(sheet, |sheet| sheet.basis.to_owned())}
                </p>
                {is_on_screen.then(|| view! { <Offers sheet /> })}
            </div>
        </div>
    }
}

#[component]
fn Offers(sheet: Memo<Shared>) -> impl IntoView {
    let pad = Pad::here();
    let offers = Memo::new(move |_| {
        let form = pad.form.read();
        sheet.read().offers.iter().filter_map(|offer| pad.calculator.offer_link(&form, offer)).collect::<Vec<_>>()
    });
    let show = |offer: Memo<OfferLink>| {
        view! { <a class="button" href=move || offer.get().link>{move || offer.read().label}</a> }
    };
    let left_behind = piece(offers, |offers| match offers.first() {
        Some(offer) if !offer.left_behind.is_empty() => {
            format!("These overrides do not apply there, and are not carried: {}.", offer.left_behind.join("; "))
        }
        _ => String::new(),
    });
    view! {
        <p class="offers" hidden=move || offers.read().is_empty()><Rows rows=move || offers.get() show /></p>
        <p class="basis" hidden=move || left_behind.read().is_empty()>{left_behind}</p>
    }
}
