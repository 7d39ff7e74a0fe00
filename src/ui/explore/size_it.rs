//! The lightest steel that passes, and the least of whatever else a calculator can size, a tap from being used.

use super::search::{self, Awaited};
use crate::calculators::ladders::{self, Ladder};
use crate::explore::climb::{Climb, Tried};
use crate::explore::sizing::{Arrangement, Sizing};
use crate::explore::steel;
use crate::html::explore;
use crate::input::Form;
use crate::sheet::Check;
use crate::ui::pad::Pad;
use leptos::either::Either;
use leptos::prelude::*;

const STEEL_NOTE: &str = "The lightest first, at the depths that you entered. In a wall, it is the steel at each \
                          position, and your spacing is kept unless it misses the cores.";

/// Something that passes, and the edit that adopts it.
struct Offer {
    words: Vec<String>,
    hint: Option<String>,
    governing: Check,
    put_in: Box<dyn Fn(&mut Form) + Send>,
}

#[component]
pub fn SizeIt() -> impl IntoView {
    let pad = Pad::here();
    let has_bars = move || steel::has_bars(pad.calculator, &pad.form.read());
    let ladders = move || ladders::of(pad.calculator, &pad.form.read());
    view! {
        <Show when=has_bars><LightestSteel /></Show>
        <For each=ladders key=|ladder| ladder.title children=|ladder| view! { <LowestRungs ladder /> } />
        <p class="hint">"Anything that the overview lists as not checked is not checked here either."</p>
    }
}

#[component]
fn LightestSteel() -> impl IntoView {
    let pad = Pad::here();
    let found = search::follow(move || {
        pad.form.track();
        Box::new(move || Some(Sizing::new(pad.calculator, pad.form.get_untracked())))
    });
    let offer = |Arrangement { steel, governing }: Arrangement| Offer {
        words: steel.words.clone(),
        hint: Some(format!("about {:.1} kg/m", steel.weight)),
        governing,
        put_in: Box::new(move |form| steel.put_in(form)),
    };
    let result = move || {
        found.latest.read().as_ref().map(|sizing| {
            let offers = sizing.offers.iter().cloned().map(offer).collect();
            offers_or(explore::no_steel_passes(sizing).0, "Steel", STEEL_NOTE, offers, found.is_current)
        })
    };
    view! { <Awaited is_current=found.is_current>{result}</Awaited> }
}

#[component]
fn LowestRungs(ladder: &'static Ladder) -> impl IntoView {
    let pad = Pad::here();
    let found = search::follow(move || {
        pad.form.track();
        Box::new(move || Some(Climb::new(pad.calculator, ladder, pad.form.get_untracked())))
    });
    let offer = |Tried { rung, governing }: Tried| Offer {
        words: vec![rung.words.clone()],
        hint: None,
        governing,
        put_in: Box::new(move |form| rung.put_in(form)),
    };
    let result = move || {
        found.latest.read().as_ref().map(|climb| {
            let offers = climb.offers.iter().cloned().map(offer).collect();
            offers_or(explore::no_rung_passes(climb).0, ladder.title, ladder.note, offers, found.is_current)
        })
    };
    view! { <Awaited is_current=found.is_current>{result}</Awaited> }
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
    let row = |Offer { words, hint, governing, put_in }: Offer| {
        let words = words.into_iter().map(|words| view! { <div>{words}</div> }).collect_view();
        let adopt = move |_| {
            if is_current.get_untracked() {
                pad.edit(None, |form| put_in(form));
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
        <div class="result-table">
            <table aria-label=format!("{title} that passes")>
                <thead><tr><th>{title}</th><th>"What governs"</th><th>"Adopt"</th></tr></thead>
                <tbody>{offers.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
        <p class="hint">{note}</p>
    })
}
