//! Passing a calculation on: by the clipboard, the system's share sheet, or a file.

use super::dom::property;
use super::pad::Pad;
use super::{address, files};
use crate::input::link::LONGEST_LINK;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;
use web_sys::ShareData;

/// Some programs cut longer links.
const LONGEST_SAFE_LINK: usize = 1000;
const TOAST_MS: u32 = 2500;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Nothing,
    Copied,
    /// The browser refused, so the link is shown for copying by hand.
    Refused,
}

/// From the state, since the address bar may lag behind it.
pub fn whole_link(pad: Pad) -> String {
    address::absolute(&pad.calculator.shared_link(&pad.form.read(), &pad.sheet.read()))
}

#[component]
pub fn ShareButtons() -> impl IntoView {
    let (pad, outcome) = (Pad::here(), RwSignal::new(Outcome::Nothing));
    let length = move || if pad.is_held() { 0 } else { pad.link.read().len() };
    // Not for a link too long to open, nor for a cut one, which a fresh checksum would pass off as whole.
    let has_link = move || (1..=LONGEST_LINK - LONGEST_SAFE_LINK).contains(&length());
    let can_share = property(&window().navigator(), "share").is_function();
    let copy = move |_| {
        let link = whole_link(pad);
        spawn_local(async move {
            outcome.try_set(copy(&link).await);
            TimeoutFuture::new(TOAST_MS).await;
            if outcome.try_get_untracked() == Some(Outcome::Copied) {
                outcome.set(Outcome::Nothing);
            }
        });
    };
    let share = move |_| {
        let link = whole_link(pad);
        spawn_local(async move {
            outcome.try_set(share(&link).await);
        });
    };
    let save = move |_| files::start_saving(format!("{}.quetta.txt", pad.calculator.slug), whole_link(pad) + "\n");
    view! {
        <Show when=move || { length() > LONGEST_SAFE_LINK }>
            <button type="button" on:click=save>"Save file"</button>
        </Show>
        <Show when=has_link>
            <button type="button" class="primary" on:click=copy>"Copy link"</button>
            {can_share.then(|| view! { <button type="button" on:click=share>"Share"</button> })}
        </Show>
        <div class="below" role="status">
            <Show when=move || outcome.get() == Outcome::Copied>
                <p class="toast">"Link copied"</p>
            </Show>
            <Show when=move || outcome.get() == Outcome::Refused>
                <p class="toast">"Copy this link: " <span class="whole-link">{move || whole_link(pad)}</span></p>
                <button type="button" on:click=move |_| outcome.set(Outcome::Nothing)>"Done"</button>
            </Show>
        </div>
    }
}

async fn copy(link: &str) -> Outcome {
    let navigator = window().navigator();
    // There is no clipboard on a page served over plain HTTP.
    let has_clipboard = property(&navigator, "clipboard").is_object();
    if has_clipboard && JsFuture::from(navigator.clipboard().write_text(link)).await.is_ok() {
        Outcome::Copied
    } else {
        Outcome::Refused
    }
}

async fn share(link: &str) -> Outcome {
    let data = ShareData::new();
    data.set_url(link);
    match JsFuture::from(window().navigator().share_with_data(&data)).await {
        Err(error) if property(&error, "name") != "AbortError" => Outcome::Refused,
        _ => Outcome::Nothing,
    }
}
