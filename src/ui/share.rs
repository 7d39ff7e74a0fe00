//! Getting a calculation out of the page, and back in from a file.

use super::pad::Pad;
use super::view::{button, element, file_picker, live, memo, when};
use super::{address, dom};
use crate::input::link::{LARGEST_FILE, LONGEST_LINK};
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use maud::html;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, ShareData};

/// Some programs cut longer links.
const LONGEST_SAFE_LINK: usize = 1000;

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

pub fn buttons(pad: Pad) -> AnyView {
    let outcome = RwSignal::new(Outcome::Nothing);
    let whole_link = move || whole_link(pad);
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
    let length = memo(move || if pad.is_held() { 0 } else { pad.link.read().len() });
    let save = move || {
        dom::download(&format!("{}.quetta.txt", pad.calculator.slug), &(untrack(whole_link) + "\n"));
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
            when(move || length.get() > LONGEST_SAFE_LINK, move || button("", "Save file", None, save)),
            // Not for a link too long to open, nor for a cut one, which a fresh checksum would pass off as whole.
            when(
                move || (1..=LONGEST_LINK - LONGEST_SAFE_LINK).contains(&length.get()),
                move || button("primary", "Copy link", None, copy),
            ),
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

/// Hands the bytes of a saved file to `open`.
pub fn open_file(open: impl Fn(&[u8]) + Copy + 'static) -> AnyView {
    let chosen = move |file: File| {
        // One byte over the limit is enough to have it refused.
        let Ok(start) = file.slice_with_i32_and_i32(0, LARGEST_FILE as i32 + 1) else { return };
        spawn_local(async move {
            let buffer = JsFuture::from(start.array_buffer()).await;
            open(&buffer.map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec()).unwrap_or_default())
        });
    };
    element("div", "open-file", vec![file_picker("Open a saved file", ".txt,.json", Box::new(chosen))])
}
