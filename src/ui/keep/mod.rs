//! Keeping work: each edited calculation is saved as it changes, and may be added to the project.

pub mod project;
pub mod store;

use super::dom;
use super::pad::Pad;
use super::view::{button, effect, element, fixed, live, when};
use crate::calculators::job;
use crate::calculators::project::{Calculation, MOST_CALCULATIONS};
use crate::html::project::outcome;
use leptos::prelude::*;
use maud::html;

const MOST_RECENT: usize = 20;

fn as_calculation(pad: Pad) -> Calculation {
    let form = pad.form.read_untracked();
    let title = form.text(job::TITLE.key).trim();
    let name = if title.is_empty() { pad.calculator.title } else { title }.to_owned();
    Calculation { name, link: pad.calculator.shared_link(&form, &pad.sheet.read_untracked()) }
}

fn make_room_in_recent() {
    store::keys(store::RECENT).iter().rev().skip(MOST_RECENT).for_each(|key| store::remove(key));
}

/// Every visit saves under a key of its own, and only once edited, so opening a link overwrites nothing.
fn save_edits(pad: Pad, is_unstored: RwSignal<bool>) {
    let (key, saved) = (StoredValue::new(store::new_key(store::RECENT)), StoredValue::new(pad.link.get_untracked()));
    let save = move || {
        let link = pad.link.get_untracked();
        if link != *saved.read_value() && !untrack(|| pad.is_held()) {
            saved.set_value(link);
            store::put(&key.read_value(), &as_calculation(pad));
            make_room_in_recent();
            is_unstored.set(store::has_unstored());
        }
    };
    effect(move || pad.at_leisure(save));
    for leaving in ["blur", "pagehide", "popstate", "click"] {
        dom::on_window(leaving, move |_| save());
    }
}

/// Undo, redo and the project, above the inputs. `in_project` is the entry that the calculation was opened from.
pub fn bar(pad: Pad, in_project: Option<String>) -> AnyView {
    let (is_unstored, entry, said) = (RwSignal::new(false), RwSignal::new(in_project), RwSignal::new(""));
    save_edits(pad, is_unstored);
    effect(move || {
        pad.link.track();
        if !said.read_untracked().is_empty() {
            said.set("");
        }
    });
    let add = move || {
        if store::keys(store::PROJECT).len() >= MOST_CALCULATIONS {
            return said.set("The project is at its limit of 200 calculations.");
        }
        let key = store::new_key(store::PROJECT);
        store::put(&key, &as_calculation(pad));
        entry.set(Some(key));
        said.set("Added.");
        is_unstored.set(store::has_unstored());
    };
    let update = move || {
        let Some((key, old)) = entry.get_untracked().and_then(|key| store::get(&key).map(|old| (key, old))) else {
            return add();
        };
        // Another tab may have written the version that is being replaced.
        store::put(&store::new_key(store::RECENT), &old);
        store::put(&key, &Calculation { name: old.name, ..as_calculation(pad) });
        said.set("Updated. The earlier version is in recent work.");
        is_unstored.set(store::has_unstored());
    };
    let buttons = vec![
        button("", "Undo", None, move || pad.step_history(true)),
        button("", "Redo", None, move || pad.step_history(false)),
        when(move || !pad.is_held(), move || button("", "Add to project", None, add)),
        when(move || entry.read().is_some() && !pad.is_held(), move || button("", "Update in project", None, update)),
    ];
    let news = move || {
        html! { div role="status" {
            @if !said.get().is_empty() { p { (said.get()) " " a href="#/project" { "Open the project" } } }
            @if is_unstored.get() { p.notice { (store::UNSTORED) } }
        } }
    };
    element("div", "keep", vec![element("div", "tools", buttons), live("", news)])
}

/// For the home page, the newest first.
pub fn recent_work() -> AnyView {
    let entries = store::entries(store::RECENT);
    let list = html! {
        @if !entries.is_empty() {
            details.recent open[entries.len() <= 4] {
                summary { "Recent work on this device" }
                ul { @for (key, calculation) in entries.iter().rev() {
                    li {
                        button.inline type="button" data-open=(key) { (calculation.name) }
                        span { @if let Ok(opened) = calculation.open() { (outcome(&opened.evaluate())) } }
                        span.hint { (store::made(key)) }
                    }
                } }
            }
        }
    };
    fixed("", list)
}
