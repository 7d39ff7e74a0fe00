//! The home page: calculators by job, recent work, and ways to open a calculation.

use super::files::OpenFile;
use super::frame::PlainPage;
use super::keep::RecentWork;
use super::router::Router;
use crate::calculators::jobs::{JOBS, Job};
use crate::calculators::{self, Calculator, Example};
use crate::sheet::Problem;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

/// `refused` says why the address did not open a calculator.
#[component]
pub fn HomePage(refused: Option<Problem>) -> impl IntoView {
    let search = RwSignal::new(String::new());
    let refusal = refused.map(|problem| {
        view! {
            <div class="notice" role="alert" data-verdict="invalid">
                <strong>"This cannot be opened"</strong>
                <p>{problem.message}</p>
            </div>
        }
    });
    let found = Memo::new(move |_| {
        calculators::ALL.iter().filter(|it| it.answers(&search.read())).map(|it| it.slug).collect::<Vec<_>>()
    });
    view! {
        <PlainPage title="Masonry calculations">
            {refusal}
            <h1>"Masonry calculations that show their working"</h1>
            <p class="lead">
                "Design to BS 5628 or Eurocode 6, evaluate shear tests, and assess arches. The verdict, the drawings "
                "and every step follow as you type, and the link holds the whole calculation."
            </p>
            <div class="ways-in">
                <label>
                    "Find a calculator"
                    <input type="search" placeholder="Retaining wall, pier, shear test…" bind:value=search />
                </label>
                <PasteLink />
            </div>
            <div hidden=move || !search.read().trim().is_empty()>
                <RecentWork />
            </div>
            {JOBS.iter().map(|job| view! { <JobCards job found /> }).collect_view()}
            <p class="lead" role="status">
                {move || found.read().is_empty().then_some("No calculator matches. Try fewer words.")}
            </p>
        </PlainPage>
    }
}

/// An installed app has no address bar to paste into.
#[component]
fn PasteLink() -> impl IntoView {
    let (router, text, refusal) = (Router::here(), RwSignal::new(String::new()), RwSignal::new(String::new()));
    let open = move || match calculators::open_saved(&text.get_untracked()) {
        Ok(opened) => router.open_calculation(opened),
        Err(problem) => refusal.set(problem.message),
    };
    let on_enter = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            open();
        }
    };
    view! {
        <div class="paste-link">
            <label>
                "Paste a link"
                <input
                    type="text"
                    spellcheck="false"
                    autocomplete="off"
                    aria-describedby="link-message"
                    bind:value=text
                    on:input=move |_| refusal.set(String::new())
                    on:keydown=on_enter
                />
            </label>
            <button type="button" on:click=move |_| open()>"Open link"</button>
            <OpenFile />
            <p class="error" id="link-message" aria-live="polite">{move || Some(refusal.get()).filter(|text| !text.is_empty())}</p>
        </div>
    }
}

#[component]
fn JobCards(job: &'static Job, found: Memo<Vec<&'static str>>) -> impl IntoView {
    let found =
        move || job.calculators.iter().copied().filter(|it| found.read().contains(&it.slug)).collect::<Vec<_>>();
    view! {
        <section class="job-cards" hidden=move || found().is_empty()>
            <h2>{job.title}</h2>
            <div class="cards">
                <For each=found key=|calculator| calculator.slug let:calculator>
                    <Card calculator />
                </For>
            </div>
        </section>
    }
}

#[component]
fn Card(calculator: &'static Calculator) -> impl IntoView {
    let example = |example: &Example| view! { <li><a href=calculator.example_link(example)>{example.name}</a></li> };
    view! {
        <article class="card">
            <a class="card-head" href=calculator.blank_link()>
                <div class="sketch"><svg viewBox="0 0 160 90" aria-hidden="true" inner_html=calculator.sketch></svg></div>
                <h3>{calculator.title}</h3>
                <p>{calculator.summary}</p>
                <span class="button">"New calculation"</span>
            </a>
            <h4>"Worked examples"</h4>
            <ul>{calculator.examples.iter().map(example).collect_view()}</ul>
        </article>
    }
}
