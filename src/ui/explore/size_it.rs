//! The lightest steel that passes, and the least of whatever else a calculator can size, a tap from being used.

use super::search::{self, Awaited};
use crate::calculators::sizing::Proposal;
use crate::explore::climb::{Climb, Tried};
use crate::explore::size_search::SizeSearch;
use crate::explore::steel::{self, BAR_SIZES, Held};
use crate::explore::steel_search::{Arrangement, SteelSearch};
use crate::html::explore;
use crate::sheet::Check;
use crate::ui::pad::Pad;
use leptos::either::Either;
use leptos::prelude::*;

const STEEL_NOTE: &str = "The lightest first, at the depths that you entered unless others are given. In a wall, it \
                          is the steel at each position, and your spacing is kept unless it misses the cores.";

/// Something that passes.
struct Offer {
    proposal: Proposal,
    hint: Option<String>,
    governing: Check,
}

#[component]
pub fn SizeIt(held: RwSignal<Held>) -> impl IntoView {
    let pad = Pad::here();
    let found = search::follow(move || {
        pad.form.track();
        let held = held.get();
        Box::new(move || Some(SizeSearch::new(pad.calculator, pad.form.get_untracked(), held)))
    });
    let results = move || {
        found.latest.read().as_ref().map(|search| {
            let steel = search.steel.as_ref().map(|steel| lightest_steel(steel, found.is_current));
            (steel, search.climbs.iter().map(|climb| lowest_rungs(climb, found.is_current)).collect_view())
        })
    };
    view! {
        <Show when=move || pad.calculator.sizing.has_bars(&pad.form.read())><Holds held /></Show>
        <Awaited is_current=found.is_current>{results}</Awaited>
        <p class="hint">"Anything that the overview lists as not checked is not checked here either."</p>
    }
}

/// What the search must leave alone.
#[component]
fn Holds(held: RwSignal<Held>) -> impl IntoView {
    let pad = Pad::here();
    let size_option = move |size: u32| {
        view! { <option value=size prop:selected=move || held.get().bar_size == Some(size)>{size} " mm"</option> }
    };
    let hold_size = move |event| held.write().bar_size = event_target_value(&event).parse().ok();
    let hold_links = move |event| held.write().links = event_target_checked(&event);
    view! {
        <div class="tools holds">
            <label class="vary">
                "Bars of"
                <select on:change=hold_size>
                    <option value="">"any size"</option>
                    {BAR_SIZES.map(size_option).collect_view()}
                </select>
            </label>
            <Show when=move || steel::has_links(pad.calculator, &pad.form.read())>
                <label class="tick">
                    <input type="checkbox" prop:checked=move || held.get().links on:change=hold_links />
                    "Keep the links as entered"
                </label>
            </Show>
        </div>
    }
}

fn lightest_steel(search: &SteelSearch, is_current: RwSignal<bool>) -> impl IntoView + use<> {
    let offer = |Arrangement { steel, governing }: &Arrangement| Offer {
        proposal: steel.proposal.and(&search.together_with),
        hint: Some(format!("about {:.1} kg/m", steel.weight)),
        governing: governing.clone(),
    };
    let offers = search.offers.iter().map(offer).collect();
    offers_or(explore::no_steel_passes(search).0, "Steel", STEEL_NOTE, offers, is_current)
}

fn lowest_rungs(climb: &Climb, is_current: RwSignal<bool>) -> impl IntoView + use<> {
    let offer = |Tried { rung, governing }: &Tried| Offer {
        proposal: rung.and(&climb.together_with),
        hint: None,
        governing: governing.clone(),
    };
    let offers = climb.offers.iter().map(offer).collect();
    offers_or(explore::no_rung_passes(climb).0, climb.ladder.title, climb.ladder.note, offers, is_current)
}

/// The table of offers, or the markup that says why there are none.
fn offers_or(
    why_none: String,
    title: &'static str,
    note: &'static str,
    offers: Vec<Offer>,
    is_current: RwSignal<bool>,
) -> impl IntoView {
    if offers.is_empty() {
        return Either::Left(view! { <div inner_html=why_none></div> });
    }
    let pad = Pad::here();
    let row = |Offer { proposal, hint, governing }: Offer| {
        let words = proposal.words.iter().map(|words| view! { <div>{words.clone()}</div> }).collect_view();
        let adopt = move |_| {
            if is_current.get_untracked() {
                pad.edit(None, |form| proposal.put_in(form));
            }
        };
        view! {
            <tr>
                <td>{words}{hint.map(|hint| view! { <div class="hint">{hint}</div> })}</td>
                <td>{governing.title.clone()} " " <span inner_html=explore::outcome(&governing).0></span></td>
                <td><button type="button" on:click=adopt>"Use"</button></td>
            </tr>
        }
    };
    Either::Right(view! {
        <div class="result-table size-offers">
            <table aria-label=format!("{title} that passes")>
                <thead><tr><th>{title}</th><th>"What governs"</th><th>"Adopt"</th></tr></thead>
                <tbody>{offers.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
        <p class="hint">{note}</p>
    })
}
