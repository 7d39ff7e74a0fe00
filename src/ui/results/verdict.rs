//! The verdict in words.

use crate::sheet::{Check, Finding, Problem, Sheet, Verdict};
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::prelude::*;

const MOST_PROBLEMS_LISTED: usize = 6;

fn sign_and_word(verdict: Verdict) -> (&'static str, &'static str) {
    match verdict {
        Verdict::Pass => ("✓", "Passes"),
        Verdict::Fail => ("✕", "Fails"),
        Verdict::Info => ("i", "Results"),
        Verdict::Invalid => ("!", "No verdict"),
    }
}

/// Stays in view in the toolbar, and leads to the results.
pub fn verdict_chip(pad: Pad) -> impl IntoView {
    let verdict = Memo::new(move |_| pad.sheet.read().verdict());
    let detail = move || {
        let sheet = pad.sheet.read();
        sheet.governing().map(|check| format!("{} {}", check.title, check.utilisation_text().unwrap_or_default()))
    };
    view! {
        <button type="button" class=move || format!("chip {}", verdict.get().word()) on:click=|_| dom::reveal("results")>
            <span class="sign" aria-hidden="true">{move || sign_and_word(verdict.get()).0}</span>
            <strong aria-live="polite">{move || sign_and_word(verdict.get()).1}</strong>
            <span class="detail">{detail}</span>
        </button>
    }
}

pub fn verdict(pad: Pad) -> impl IntoView {
    let verdict = Memo::new(move |_| pad.sheet.read().verdict());
    let sentences =
        move || explain(&pad.sheet.read()).into_iter().map(|sentence| view! { <p>{sentence}</p> }).collect_view();
    let problems =
        move || pad.sheet.read().problems.iter().take(MOST_PROBLEMS_LISTED).map(|own| problem(pad, own)).collect_view();
    view! {
        <div class=move || format!("verdict {}", verdict.get().word()) data-verdict=move || verdict.get().word()>
            <span class="sign" aria-hidden="true">{move || sign_and_word(verdict.get()).0}</span>
            <div>
                <h2>{move || sign_and_word(verdict.get()).1}</h2>
                {sentences}
                {problems}
                <p class="basis">{move || pad.sheet.read().basis}</p>
            </div>
        </div>
    }
}

fn explain(sheet: &Sheet) -> Vec<String> {
    let Some(check) = sheet.governing() else { return Vec::new() };
    let failures = sheet.checks.iter().filter(|check| !check.passes()).count();
    let mut sentences = vec![match failures {
        0 => format!("Every check made is satisfied. {}", governs(check)),
        1 => format!("{} {}", governs(check), check.mend),
        _ => format!("{failures} checks fail. {} {}", governs(check), check.mend),
    }];
    let overridden: Vec<&str> =
        sheet.code_values.iter().filter(|value| value.is_overridden()).map(|value| value.used.name).collect();
    if !overridden.is_empty() {
        sentences.push(format!("Entered in place of the usual value: {}.", overridden.join("; ").to_lowercase()));
    }
    sentences
}

fn governs(check: &Check) -> String {
    match &check.finding {
        Finding::Unmet { reason } => reason.clone(),
        Finding::Compared { .. } => {
            format!(
                "The governing check is {}, at {} of its limit.",
                check.title.to_lowercase(),
                check.utilisation_text().unwrap_or_default()
            )
        }
    }
}

fn problem(pad: Pad, problem: &Problem) -> impl IntoView + use<> {
    let field = pad.calculator.fields().into_iter().find(|field| field.key == problem.key);
    let jump = field.map(|field| {
        let id = dom::input_id(&field.key_at(problem.cell));
        view! { <button type="button" class="inline" on:click=move |_| dom::reveal(&id)>{field.label}</button> " " }
    });
    view! { <p>{jump}{problem.message.clone()}</p> }
}
