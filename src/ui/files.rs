//! Choosing a file to open, and handing one to the user.

use super::dom::property;
use super::router::Router;
use crate::input::link::LARGEST_FILE;
use gloo::file::futures::read_as_bytes;
use gloo::file::{File, ObjectUrl};
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, HtmlElement, HtmlInputElement, ShareData};

/// Time for the browser to start a download before its address is given up.
const DOWNLOAD_MS: u32 = 60_000;

#[component]
pub fn FilePicker(label: &'static str, accept: &'static str, on_choose: impl Fn(File) + 'static) -> impl IntoView {
    let change = move |event: Event| {
        let input = event_target::<HtmlInputElement>(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_choose(file.into());
        }
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    view! { <label class="button">{label}<input class="unseen" type="file" accept=accept on:change=change /></label> }
}

/// Opens a link file or a project file.
#[component]
pub fn OpenFile() -> impl IntoView {
    let router = Router::here();
    let on_choose = move |file: File| {
        // One byte over the limit is enough to have it refused.
        let start = file.slice(0, LARGEST_FILE as u64 + 1);
        spawn_local(async move { router.open_file(&read_as_bytes(&start).await.unwrap_or_default()) });
    };
    view! { <FilePicker label="Open a saved file" accept=".txt,.json" on_choose /> }
}

/// Returns whether the file was handed over. An app installed on iOS cannot download, so there it is shared.
pub async fn save(name: &str, text: &str) -> bool {
    let navigator = window().navigator();
    if property(&navigator, "standalone").is_truthy() && property(&navigator, "share").is_function() {
        let (file, data) = (File::new_with_options(name, text, Some("text/plain"), None), ShareData::new());
        let files = js_sys::Array::of1(AsRef::<web_sys::File>::as_ref(&file));
        let _ = js_sys::Reflect::set(&data, &"files".into(), &files);
        match JsFuture::from(navigator.share_with_data(&data)).await {
            Ok(_) => return true,
            Err(error) if property(&error, "name") == "AbortError" => return false,
            Err(_) => {}
        }
    }
    download(File::new_with_options(name, text, Some("application/octet-stream"), None)).is_some()
}

pub fn start_saving(name: String, text: String) {
    spawn_local(async move {
        save(&name, &text).await;
    });
}

fn download(file: File) -> Option<()> {
    let link: HtmlElement = document().create_element("a").ok()?.dyn_into().ok()?;
    link.set_attribute("download", &file.name()).ok()?;
    let address = ObjectUrl::from(file);
    link.set_attribute("href", &address).ok()?;
    link.click();
    Timeout::new(DOWNLOAD_MS, move || drop(address)).forget();
    Some(())
}
