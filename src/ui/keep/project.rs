//! The project's page.

use super::store;
use crate::calculators::project::{self, Calculation, MOST_CALCULATIONS};
use crate::html;
use crate::sheet::Problem;
use crate::ui::view::{button, element, fixed, keyed, live, memo};
use crate::ui::{address, dom};
use leptos::prelude::*;
use maud::html;

fn calculations() -> Vec<Calculation> {
    store::entries(store::PROJECT).into_iter().map(|(_, calculation)| calculation).collect()
}

/// Adds a file's calculations to those that are here, and says what happened. Nothing is replaced.
pub fn take_in(text: &str) -> Result<String, Problem> {
    let (mut new, mut here) = (project::read(text)?, calculations());
    let (total, count_here) = (new.len(), here.len());
    new.retain(|own| here.iter().position(|other| other == own).map(|place| here.remove(place)).is_none());
    if new.len() + count_here > MOST_CALCULATIONS {
        return Err(Problem::new("file", "With this file the project would pass its limit of 200 calculations."));
    }
    new.iter().for_each(|calculation| store::put(&store::new_key(store::PROJECT), calculation));
    Ok(format!("Calculations added from the file: {}. Already here: {}.", new.len(), total - new.len()))
}

pub fn page(news: String, open_file: AnyView) -> Vec<AnyView> {
    let (revision, news, is_printing) = (RwSignal::new(0), RwSignal::new(news), RwSignal::new(false));
    let changed = move |what: &str| {
        news.set(what.to_owned());
        revision.update(|count| *count += 1);
    };
    dom::on_window("storage", move |event| {
        if js_sys::Reflect::get(event, &"key".into())
            .ok()
            .and_then(|key| key.as_string())
            .is_none_or(|key| key.starts_with(store::PROJECT))
        {
            changed("The project was changed in another tab. This is how it stands now.");
        }
    });
    let entry = |event: &web_sys::Event, name: &str| {
        let key = dom::closest_attribute(event, name)?;
        store::get(&key).map(|calculation| (key, calculation))
    };
    dom::on_window("input", move |event| {
        if let Some((key, old)) = entry(event, "data-rename") {
            store::put(&key, &Calculation { name: event_target_value(event), ..old });
            news.notify();
        }
    });
    dom::on_window("click", move |event| {
        if let Some((key, old)) = entry(event, "data-remove") {
            store::remove(&key);
            store::set_aside(&old);
            changed(&format!("“{}” was set aside. It is on the home page.", old.name));
        }
    });
    dom::on_window("beforeprint", move |_| {
        revision.update(|count| *count += 1);
        is_printing.set(true);
    });
    dom::on_window("afterprint", move |_| is_printing.set(false));
    let save = move || {
        let text = project::write(&calculations());
        match project::read(&text) {
            Ok(_) => drop(dom::download("project.quetta.json", &text)),
            Err(problem) => news.set(format!("Not saved, since it could not be opened again. {}", problem.message)),
        }
    };
    let status = move || {
        html! { .screen-only role="status" {
            @if !news.read().is_empty() { p.notice { (news.get()) } }
            @if store::has_unstored() { p.notice { (store::UNSTORED) } }
        } }
    };
    let sheets = move || {
        html! { @if is_printing.get() { @for own in calculations() { (html::project::sheet(&own.name, own.open(), &address::absolute(""))) } } }
    };
    let tools = vec![
        button("primary", "Save project", None, save),
        open_file,
        button("", "Print all", None, || drop(window().print())),
    ];
    vec![
        fixed("", html! { h1 { "Project" } }),
        element("div", "tools screen-only", tools),
        live("", status),
        keyed(memo(move || vec![revision.get()]), |_| {
            fixed("project", html::project::summary(&store::entries(store::PROJECT)))
        }),
        live("print-only", sheets),
    ]
}
