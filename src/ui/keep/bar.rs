//! A new start, undo, redo and the project, above the inputs.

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

fn hidden(pad: Pad) -> String {
    pad.calculator.hidden(&pad.form.read_untracked())
}

/// Every visit saves under a mark of its own, and only once edited, so opening a link overwrites nothing.
fn save_edits(pad: Pad, shelf: &'static str, mark: u32) {
    let contents = move || (pad.link.get_untracked(), hidden(pad));
    let saved = StoredValue::new(contents());
    let save = Callback::new(move |()| {
        let now = contents();
        if now != *saved.read_value() && !untrack(|| pad.is_held()) {
            store::shelve(shelf, mark, &as_calculation(pad), &now.1);
            saved.set_value(now);
        }
    });
    Router::here().before_leaving(save);
    // Dropping the last timer cancels it.
    Effect::new(move |_: Option<Timeout>| {
        pad.form.track();
        pad.link_faults.track();
        Timeout::new(PAUSE_MS, move || save.try_run(()).unwrap_or_default())
    });
}

#[component]
pub fn KeepBar(visit: Visit) -> impl IntoView {
    let pad = Pad::here();
    let address = Router::here().address;
    save_edits(pad, visit.shelf(), visit.mark);
    let Visit { mark, in_project, lesson } = visit;
    let entry = RwSignal::new(in_project);
    let said = RwSignal::new("");
    Effect::new(move || {
        pad.link.track();
        said.maybe_update(|said| !std::mem::take(said).is_empty());
    });
    let belong = move |key: String, news: &'static str| {
        address.remember(Visit { mark, in_project: Some(key.clone()), lesson }, None);
        entry.set(Some(key));
        said.set(news);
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
        store::put_hidden(&key, &hidden(pad));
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
        store::set_aside(&key);
        store::put(&key, &new);
        store::put_hidden(&key, &hidden(pad));
        belong(key, "Updated. The earlier version is on the home page.");
    };
    view! {
        <div class="keep">
            <div class="tools">
                <a class="button" href=pad.calculator.blank_link()>"New"</a>
                <button type="button" disabled=move || !pad.can_undo() on:click=move |_| pad.undo()>"Undo"</button>
                <button type="button" disabled=move || !pad.can_redo() on:click=move |_| pad.redo()>"Redo"</button>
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
            </div>
        </div>
    }
}
