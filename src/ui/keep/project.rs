//! The project's page, and its calculations as one printed document.

use super::unstored::UnstoredMark;
use super::{project_file, store};
use crate::calculators::project::Calculation;
use crate::ui::files::OpenFile;
use crate::ui::frame::PlainPage;
use crate::ui::print::{Extent, Paper, PrintMenu, PrintedSheet, Printer};
use crate::ui::results::StoredOutcome;
use crate::ui::router::Router;
use crate::ui::solver::solved;
use crate::ui::{address, dom};
use leptos::either::Either;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;

/// `news` says what a file just added.
#[component]
pub fn ProjectPage(news: String) -> impl IntoView {
    let (news, entries) = (RwSignal::new(news), RwSignal::new(store::entries(store::PROJECT)));
    let on_change = Callback::new(move |what: String| {
        news.set(what);
        entries.set(store::entries(store::PROJECT));
    });
    dom::on_window(ev::storage, move |event| {
        if event.key().is_none_or(|key| key.starts_with(store::PROJECT)) {
            on_change.run("The project was changed in another tab. This is how it stands now.".to_owned());
        }
    });
    let save = move |_| {
        spawn_local(async move {
            let refusal = project_file::save().await.err().map(|problem| problem.message);
            let said = refusal.map(|cause| format!("Not saved, since it could not be opened again. {cause}"));
            news.try_set(said.unwrap_or_default());
        });
    };
    // Storage is not a signal, but every change to it brings news, if only an empty one.
    let notices = move || {
        let (news, is_unsaved) = (news.get(), project_file::has_unsaved_changes());
        view! {
            {(!news.is_empty()).then(|| view! { <p class="notice">{news}</p> })}
            {is_unsaved.then(|| view! {
                <p class="unsaved">"Changes are not saved to a file. Until they are, only this browser has them."</p>
            })}
        }
    };
    let printer = Printer::new(evaluate_all, |extent| view! { <PrintedProject extent /> }.into_any());
    let on_rename = Callback::new(move |()| news.notify());
    let row = move |(key, calculation)| view! { <ProjectRow key calculation on_change on_rename /> };
    view! {
        <PlainPage title="Project">
            <h1>"Project"</h1>
            <div class="tools">
                <button type="button" class="primary" on:click=save>"Save project"</button>
                <OpenFile />
                <PrintMenu label="Print all" printer />
            </div>
            <div role="status">{notices}</div>
            <p class="lead" hidden=move || !entries.read().is_empty()>
                "Nothing is here yet. Open a calculation and choose “Add to project”, or open a saved project."
            </p>
            <div class="project result-table" hidden=move || entries.read().is_empty()>
                <table aria-label="Calculations">
                    <thead><tr><th>"Name"</th><th>"Calculator"</th><th>"Verdict"</th><td></td></tr></thead>
                    <tbody>
                        <For each=move || entries.get() key=|(key, kept)| (key.clone(), kept.name.clone(), kept.link.clone()) children=row />
                    </tbody>
                </table>
            </div>
        </PlainPage>
        <Paper printer />
    }
}

fn evaluate_all() {
    let opened = store::entries(store::PROJECT).into_iter().filter_map(|(_, calculation)| calculation.open().ok());
    opened.for_each(|opened| drop(opened.sheet()));
}

/// `key` is what the calculation is stored under.
#[component]
fn ProjectRow(
    key: String,
    calculation: Calculation,
    on_change: Callback<String>,
    on_rename: Callback<()>,
) -> impl IntoView {
    let (router, key) = (Router::here(), StoredValue::new(key));
    let rename = move |event| {
        if let Some(old) = store::get(&key.read_value()) {
            store::put(&key.read_value(), &Calculation { name: event_target_value(&event), ..old });
            on_rename.run(());
        }
    };
    let remove = move |_| {
        let key = key.get_value();
        if let Some(old) = store::get(&key) {
            store::set_aside(&key);
            store::remove(&key);
            on_change.run(format!("“{}” was set aside. It is on the home page.", old.name));
        }
    };
    view! {
        <tr>
            <td><input value=calculation.name.clone() aria-label="Name" maxlength="200" on:input=rename /><UnstoredMark key=key.get_value() /></td>
            <Standing calculation />
            <td>
                <div class="offers">
                    <button type="button" on:click=move |_| router.open_stored(&key.get_value())>"Open"</button>
                    <button type="button" on:click=remove>"Remove"</button>
                </div>
            </td>
        </tr>
    }
}

/// Two cells: the calculator and the verdict.
#[component]
fn Standing(calculation: Calculation) -> impl IntoView {
    match calculation.open() {
        Ok(opened) => {
            let (title, as_stored) = (opened.calculator.title, opened.clone());
            // The whole sheet is asked for, and not only its verdict, so that it is ready when the browser prints.
            let change = solved(move || as_stored.change(&as_stored.sheet()));
            Either::Left(view! {
                <td>{title}</td>
                <td>
                    <StoredOutcome opened />
                    {move || change.get().map(|change| view! { <p class="hint">{change}</p> })}
                </td>
            })
        }
        Err(problem) => {
            Either::Right(view! { <td colspan="2"><span class="outcome invalid">{problem.message}</span></td> })
        }
    }
}

#[component]
fn PrintedProject(extent: Extent) -> impl IntoView {
    let numbered: Vec<(usize, Calculation)> =
        (1..).zip(store::entries(store::PROJECT).into_iter().map(|(_, kept)| kept)).collect();
    let line = |(number, calculation): &(usize, Calculation)| {
        view! { <tr><td>{*number}</td><td>{calculation.name.clone()}</td><Standing calculation=calculation.clone() /></tr> }
    };
    let sheet = |(number, calculation): &(usize, Calculation)| {
        let opened = calculation.open().ok()?;
        let (calculator, sheet) = (opened.calculator, opened.evaluate());
        // A fresh checksum would pass off a cut link as whole.
        let link = opened.problems.is_empty().then(|| address::absolute(&calculator.shared_link(&opened.form, &sheet)));
        let label = format!("Calculation {number} of {}: {}", numbered.len(), calculation.name);
        Some(view! { <PrintedSheet calculator form=opened.form sheet=sheet.into() label link extent /> })
    };
    view! {
        <section class="contents result-table">
            <h1>"Contents"</h1>
            <table>
                <thead><tr><th>"No."</th><th>"Name"</th><th>"Calculator"</th><th>"Verdict"</th></tr></thead>
                <tbody>{numbered.iter().map(line).collect_view()}</tbody>
            </table>
        </section>
        {numbered.iter().map(sheet).collect_view()}
    }
}
