//! Undo, redo and the project, above the inputs.

use super::store;
use crate::calculators::job;
use crate::calculators::project::{Calculation, MOST_CALCULATIONS};
use crate::ui::pad::Pad;
use crate::ui::router::Router;
use crate::ui::visit::Visit;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;

/// How long after the last keystroke an edit is stored.
const PAUSE_MS: u32 = 150;

fn as_calculation(pad: Pad) -> Calculation {
    let form = pad.form.read_untracked();
    let title = form.text(job::TITLE.key).trim();
    let name = if title.is_empty() { pad.calculator.title } else { title }.to_owned();
    Calculation { name, link: pad.calculator.shared_link(&form, &pad.sheet.read_untracked()) }
}

/// Every visit saves under a mark of its own, and only once edited, so opening a link overwrites nothing.
fn save_edits(pad: Pad, mark: u32, is_unstored: RwSignal<bool>) {
    let saved = StoredValue::new(pad.link.get_untracked());
    let save = Callback::new(move |()| {
        let link = pad.link.get_untracked();
        if link != *saved.read_value() && !untrack(|| pad.is_held()) {
            saved.set_value(link);
            store::shelve(store::RECENT, mark, &as_calculation(pad));
            is_unstored.set(store::has_unstored());
        }
    });
    Router::here().before_leaving(save);
    // Dropping the last timer cancels it.
    Effect::new(move |_: Option<Timeout>| {
        pad.link.track();
        pad.link_faults.track();
        Timeout::new(PAUSE_MS, move || save.try_run(()).unwrap_or_default())
    });
}

#[component]
pub fn KeepBar(visit: Visit) -> impl IntoView {
    let (pad, address, Visit { mark, in_project, lesson }) = (Pad::here(), Router::here().address, visit);
    let (is_unstored, entry, said) = (RwSignal::new(false), RwSignal::new(in_project), RwSignal::new(""));
    save_edits(pad, mark, is_unstored);
    Effect::new(move || {
        pad.link.track();
        said.maybe_update(|said| !std::mem::take(said).is_empty());
    });
    let belong = move |key: String, news: &'static str| {
        address.remember(Visit { mark, in_project: Some(key.clone()), lesson }, None);
        entry.set(Some(key));
        said.set(news);
        is_unstored.set(store::has_unstored());
    };
    let add = move || {
        let (new, here) = (as_calculation(pad), store::entries(store::PROJECT));
        if let Some((key, _)) = here.iter().find(|(_, kept)| kept.link == new.link) {
            return belong(key.clone(), "It is there already.");
        } else if here.len() >= MOST_CALCULATIONS {
            return said.set("The project is at its limit of 200 calculations.");
        }
        let key = store::new_key(store::PROJECT);
        store::put(&key, &new);
        store::ask_to_persist();
        belong(key, "Added.");
    };
    let update = move |_| {
        let Some((key, old)) = entry.get_untracked().and_then(|key| store::get(&key).map(|old| (key, old))) else {
            return add();
        };
        let new = Calculation { name: old.name.clone(), ..as_calculation(pad) };
        if new == old {
            return said.set("Nothing has changed.");
        }
        // Another tab may have written the version that is being replaced.
        store::set_aside(&old);
        store::put(&key, &new);
        belong(key, "Updated. The earlier version is on the home page.");
    };
    view! {
        <div class="keep">
            <div class="tools">
                <button type="button" on:click=move |_| pad.undo()>"Undo"</button>
                <button type="button" on:click=move |_| pad.redo()>"Redo"</button>
                <Show when=move || !pad.is_held()>
                    <button type="button" on:click=move |_| add()>"Add to project"</button>
                </Show>
                <Show when=move || entry.read().is_some() && !pad.is_held()>
                    <button type="button" on:click=update>"Update in project"</button>
                </Show>
            </div>
            <div role="status">
                <Show when=move || !said.get().is_empty() || entry.read().is_some()>
                    <p>{said} " " <a href="#/project">"Open the project"</a></p>
                </Show>
                <Show when=move || is_unstored.get()>
                    <p class="notice">{store::UNSTORED}</p>
                </Show>
            </div>
        </div>
    }
}
