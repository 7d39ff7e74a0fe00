//! Getting a calculation out of the page, and back in from a file.

use super::address;
use super::pad::Pad;
use crate::input::link::LONGEST_LINK;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use leptos::task::spawn_local;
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

pub fn buttons(pad: Pad) -> impl IntoView {
    let outcome = RwSignal::new(Outcome::Nothing);
    let timer = StoredValue::new_local(None);
    let copy = move |_| {
        // From the state, since the address bar may lag behind it.
        let link = address::absolute(&pad.link.get_untracked());
        spawn_local(async move {
            let result = send(&link).await;
            outcome.try_set(result);
            let clear = (result == Outcome::Copied)
                .then(|| Timeout::new(2500, move || drop(outcome.try_set(Outcome::Nothing))));
            timer.try_set_value(clear);
        });
    };
    let whole_link = move || address::absolute(&pad.link.read());
    let is_long = Memo::new(move |_| pad.link.read().len() > LONGEST_SAFE_LINK && !pad.is_held());
    let file =
        move || format!("data:text/plain;charset=utf-8,{}", js_sys::encode_uri_component(&(whole_link() + "\n")));
    let file_name = format!("{}.quetta.txt", pad.calculator.slug);
    let save = move || {
        let why = "This link is long, and some programs cut long links.";
        is_long
            .get()
            .then(|| view! { <a class="button" href=file download=file_name.clone() title=why>"Save file"</a> })
    };
    let select_all = |event: web_sys::FocusEvent| event_target::<HtmlInputElement>(&event).select();
    let message = move || match outcome.get() {
        Outcome::Nothing => ().into_any(),
        Outcome::Copied => view! { <p class="toast">"Link copied"</p> }.into_any(),
        Outcome::Refused => view! {
            <div class="toast">
                <label>"Copy this link" <input readonly prop:value=whole_link on:focus=select_all /></label>
                <button type="button" on:click=move |_| outcome.set(Outcome::Nothing)>"Done"</button>
            </div>
        }
        .into_any(),
    };
    view! {
        <div class="actions">
            {save}
            <button type="button" class="primary" disabled=move || pad.is_held() on:click=copy>"Copy link"</button>
            <button type="button" on:click=|_| drop(window().print())>"Print"</button>
            <div role="status">{message}</div>
        </div>
    }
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

pub fn open_file() -> impl IntoView {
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
            <label class="button">"Open a saved file" <input class="unseen" type="file" accept=".txt" on:change=chosen /></label>
            <span class="error" role="status">{message}</span>
        </p>
    }
}
