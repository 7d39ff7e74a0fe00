//! Getting a calculation out of the page, and back in from a file.

use super::address;
use super::pad::Pad;
use super::view::{button, element, live, text, when};
use crate::input::link::LONGEST_LINK;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use maud::html;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, HtmlInputElement, ShareData};

/// Some programs cut longer links.
const LONGEST_SAFE_LINK: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Nothing,
    Copied,
    /// The browser refused, so the link is shown for copying by hand.
    Refused,
}

pub fn buttons(pad: Pad) -> AnyView {
    let outcome = RwSignal::new(Outcome::Nothing);
    // From the state, since the address bar may lag behind it.
    let whole_link = move || address::absolute(&pad.link.read());
    let copy = move || {
        let link = untrack(whole_link);
        spawn_local(async move {
            outcome.try_set(send(&link).await);
            TimeoutFuture::new(2500).await;
            if outcome.try_get_untracked() == Some(Outcome::Copied) {
                outcome.set(Outcome::Nothing);
            }
        });
    };
    let save = move || {
        html! {
            @if pad.link.read().len() > LONGEST_SAFE_LINK && !pad.is_held() {
                @let content = String::from(js_sys::encode_uri_component(&(whole_link() + "\n")));
                a.button href={ "data:text/plain;charset=utf-8," (content) } download={ (pad.calculator.slug) ".quetta.txt" }
                    title="This link is long, and some programs cut long links." { "Save file" }
            }
        }
    };
    let message = move || {
        html! {
            @match outcome.get() {
                Outcome::Nothing => {}
                Outcome::Copied => p.toast role="status" { "Link copied" }
                Outcome::Refused => p.toast role="status" { span { "Copy this link: " span.whole-link { (whole_link()) } } }
            }
        }
    };
    let done = move || button("", "Done", None, move || outcome.set(Outcome::Nothing));
    element(
        "div",
        "actions",
        vec![
            live("", save),
            // A fresh checksum would pass off a cut link as whole.
            when(move || !pad.is_held(), move || button("primary", "Copy link", None, copy)),
            button("", "Print", None, || drop(window().print())),
            element("div", "below", vec![live("", message), when(move || outcome.get() == Outcome::Refused, done)]),
        ],
    )
}

/// Opens the system's share sheet if there is one, and otherwise uses the clipboard.
async fn send(link: &str) -> Outcome {
    let navigator = window().navigator();
    let property = |of: &JsValue, name: &str| js_sys::Reflect::get(of, &name.into()).unwrap_or_default();
    if property(&navigator, "share").is_function() {
        let data = ShareData::new();
        data.set_url(link);
        match JsFuture::from(navigator.share_with_data(&data)).await {
            Err(error) if property(&error, "name") != "AbortError" => {}
            _ => return Outcome::Nothing,
        }
    }
    // There is no clipboard on a page served over plain HTTP.
    let has_clipboard = property(&navigator, "clipboard").is_object();
    if has_clipboard && JsFuture::from(navigator.clipboard().write_text(link)).await.is_ok() {
        Outcome::Copied
    } else {
        Outcome::Refused
    }
}

pub fn open_file() -> AnyView {
    let message = RwSignal::new("");
    let chosen = move |event: Event| {
        let Some(file) = event_target::<HtmlInputElement>(&event).files().and_then(|files| files.get(0)) else {
            return;
        };
        if file.size() > LONGEST_LINK as f64 {
            return message.set("This file is larger than the limit of 64 kB.");
        }
        spawn_local(async move {
            let text = JsFuture::from(file.text()).await.ok().and_then(|text| text.as_string()).unwrap_or_default();
            match text.trim().split_once("#/v") {
                Some((_, rest)) => drop(window().location().set_hash(&format!("/v{rest}"))),
                None => drop(message.try_set("This file holds no Quetta link.")),
            }
        });
    };
    view! {
        <p class="open-file">
            <label class="button">
                "Open a saved file" <input class="unseen" type="file" accept=".txt" on:change=chosen />
            </label>
            <span class="error" role="status">{text(move || message.get().to_owned())}</span>
        </p>
    }
    .into_any()
}
