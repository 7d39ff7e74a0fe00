//! Work that this device has kept, for the home page.

use super::store;
use super::unstored::UnstoredMark;
use crate::calculators::Opened;
use crate::calculators::project::Calculation;
use crate::explore::variable::{Variable, variables};
use crate::ui::results::StoredOutcome;
use crate::ui::router::Router;
use leptos::prelude::*;

const SHOWN_UNFOLDED: usize = 3;

type Entries = Vec<(String, Calculation)>;

#[component]
pub fn RecentWork() -> impl IntoView {
    let newest_first = |shelf: &str| store::entries(shelf).into_iter().rev().collect::<Entries>();
    let mut newest = newest_first(store::RECENT);
    let older = newest.split_off(newest.len().min(SHOWN_UNFOLDED));
    let fold = |title: &'static str, entries: Entries| {
        (!entries.is_empty()).then(|| view! { <details><summary>{title}</summary><EntryList entries /></details> })
    };
    view! {
        <div class="recent">
            {(!newest.is_empty()).then(|| view! { <h2>"Recent work on this device"</h2><EntryList entries=newest /> })}
            {fold("Older work", older)}
            {fold("Lesson steps that you edited", newest_first(store::LESSONS))}
            {fold("Removed from the project, or replaced in it", newest_first(store::SET_ASIDE))}
        </div>
    }
}

#[component]
fn EntryList(entries: Entries) -> impl IntoView {
    let router = Router::here();
    let entry = |(key, calculation): (String, Calculation)| {
        let (opened, made) = (calculation.open().ok(), store::made(&key));
        let unstored = view! { <UnstoredMark key=key.clone() /> };
        view! {
            <li>
                <button type="button" class="inline" on:click=move |_| router.open_stored(&key)>{calculation.name}</button>
                <span class="recent-outcome">{opened.clone().map(|opened| view! { <StoredOutcome opened /> })}</span>
                {unstored}
                <span class="hint"><span>{opened.as_ref().map(telling_inputs)}</span><span>{made}</span></span>
            </li>
        }
    };
    view! { <ul>{entries.into_iter().map(entry).collect_view()}</ul> }
}

/// The first few numbers that are neither the example's nor a blank form's. They tell untitled calculations apart.
fn telling_inputs(Opened { calculator, form, .. }: &Opened) -> String {
    let starts = [calculator.example_form(&calculator.examples[0]), calculator.blank_form()];
    let changed = |input: &Variable| {
        let value = input.value(calculator, form)?;
        let is_telling = starts.iter().all(|start| input.value(calculator, start) != Some(value));
        is_telling.then(|| format!("{} {}", input.label, input.show(value)))
    };
    variables(calculator, form).iter().filter_map(changed).take(3).collect::<Vec<_>>().join(" · ")
}
