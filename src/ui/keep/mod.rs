//! Keeping work: each edited calculation is saved as it changes, and may be added to the project.

pub mod project;
pub mod store;

use super::address::AddressBar;
use super::dom;
use super::pad::Pad;
use super::view::{button, effect, element, fixed, live, when};
use super::visit::Visit;
use crate::calculators::job;
use crate::calculators::project::{Calculation, MOST_CALCULATIONS};
use crate::html::recent;
use leptos::prelude::*;
use maud::html;

fn as_calculation(pad: Pad) -> Calculation {
    let form = pad.form.read_untracked();
    let title = form.text(job::TITLE.key).trim();
    let name = if title.is_empty() { pad.calculator.title } else { title }.to_owned();
    Calculation { name, link: pad.calculator.shared_link(&form, &pad.sheet.read_untracked()) }
}

/// Every visit saves under a mark of its own, and only once edited, so opening a link overwrites nothing.
fn save_edits(pad: Pad, mark: u32, is_unstored: RwSignal<bool>) {
    let saved = StoredValue::new(pad.link.get_untracked());
    let save = move || {
        let link = pad.link.get_untracked();
        if link != *saved.read_value() && !untrack(|| pad.is_held()) {
            saved.set_value(link);
            store::shelve(store::RECENT, mark, &as_calculation(pad));
            is_unstored.set(store::has_unstored());
        }
    };
    effect(move || pad.at_leisure(save));
    for leaving in ["blur", "beforeunload", "pagehide", "popstate", "click"] {
        dom::on_window(leaving, move |_| save());
    }
}

/// Undo, redo and the project, above the inputs.
pub fn bar(pad: Pad, address: AddressBar, visit: Visit) -> AnyView {
    let Visit { mark, in_project, lesson } = visit;
    let (is_unstored, entry, said) = (RwSignal::new(false), RwSignal::new(in_project), RwSignal::new(""));
    save_edits(pad, mark, is_unstored);
    effect(move || {
        pad.link.track();
        if !said.read_untracked().is_empty() {
            said.set("");
        }
    });
    let belong = move |key: String, news: &'static str| {
        address.remember(Visit { mark, in_project: Some(key.clone()), lesson }, None);
        entry.set(Some(key));
        said.set(news);
        is_unstored.set(store::has_unstored());
    };
    let add = move || {
        let (new, here) = (as_calculation(pad), store::entries(store::PROJECT));
        if let Some((key, _)) = here.iter().find(|(_, own)| own.link == new.link) {
            return belong(key.clone(), "It is there already.");
        } else if here.len() >= MOST_CALCULATIONS {
            return said.set("The project is at its limit of 200 calculations.");
        }
        let key = store::new_key(store::PROJECT);
        store::put(&key, &new);
        belong(key, "Added.");
    };
    let update = move || {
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
    let buttons = vec![
        button("", "Undo", None, move || pad.step_history(true)),
        button("", "Redo", None, move || pad.step_history(false)),
        when(move || !pad.is_held(), move || button("", "Add to project", None, add)),
        when(move || entry.read().is_some() && !pad.is_held(), move || button("", "Update in project", None, update)),
    ];
    let news = move || {
        html! { div role="status" {
            @if !said.get().is_empty() || entry.read().is_some() { p { (said.get()) " " a href="#/project" { "Open the project" } } }
            @if is_unstored.get() { p.notice { (store::UNSTORED) } }
        } }
    };
    element("div", "keep", vec![element("div", "tools", buttons), live("", news)])
}

/// For the home page, the newest first.
pub fn recent_work() -> AnyView {
    let [edited, set_aside] = [store::RECENT, store::SET_ASIDE].map(|shelf| {
        let entries = store::entries(shelf);
        entries
            .iter()
            .rev()
            .map(|(key, calculation)| recent::entry(key, calculation, &store::made(key)))
            .collect::<Vec<_>>()
    });
    fixed("", recent::lists(&edited, &set_aside))
}
