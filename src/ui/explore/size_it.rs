//! The lightest steel that passes, a tap from being used.

use super::search::{self, Awaited};
use crate::explore::sizing::{Arrangement, Sizing};
use crate::html::explore;
use crate::ui::pad::Pad;
use leptos::either::Either;
use leptos::prelude::*;

#[component]
pub fn SizeIt() -> impl IntoView {
    let pad = Pad::here();
    let found = search::follow(move || {
        pad.form.track();
        Box::new(move || Some(Sizing::new(pad.calculator, pad.form.get_untracked())))
    });
    let result = move || {
        found.latest.read().as_ref().map(|sizing| match sizing.offers.is_empty() {
            true => Either::Left(view! { <div inner_html=explore::no_steel_passes(sizing).0></div> }),
            false => Either::Right(view! { <Offers offers=sizing.offers.clone() is_current=found.is_current /> }),
        })
    };
    view! { <Awaited is_current=found.is_current>{result}</Awaited> }
}

#[component]
fn Offers(offers: Vec<Arrangement>, is_current: RwSignal<bool>) -> impl IntoView {
    let pad = Pad::here();
    let row = |Arrangement { steel, governing }: Arrangement| {
        let words = steel.words.iter().map(|words| view! { <div>{words.clone()}</div> }).collect_view();
        let weight = format!("about {:.1} kg/m", steel.weight);
        let adopt = move |_| {
            if is_current.get_untracked() {
                pad.edit(None, |form| steel.put_in(form));
            }
        };
        view! {
            <tr>
                <td>{words}<div class="hint">{weight}</div></td>
                <td>{governing.title.clone()} " " <span inner_html=explore::outcome(&governing).0></span></td>
                <td><button type="button" on:click=adopt>"Use"</button></td>
            </tr>
        }
    };
    view! {
        <div class="result-table">
            <table aria-label="Steel that passes">
                <thead><tr><th>"Steel"</th><th>"What governs"</th><th>"Adopt"</th></tr></thead>
                <tbody>{offers.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
        <p class="hint">
            "The lightest first, at the depths and spacing that you entered. In a wall, it is the steel at each "
            "position. Anything that the overview lists as not checked is not checked here either."
        </p>
    }
}
