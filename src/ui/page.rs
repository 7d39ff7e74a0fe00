//! A calculator's page: the toolbar, the inputs and the results.

use super::form::{ExampleNotice, InputForm};
use super::frame::Brand;
use super::guide::Guide;
use super::keep::KeepBar;
use super::pad::Pad;
use super::print::{Extent, Paper, PrintMenu, PrintedSheet, Printer};
use super::results::{Results, VerdictChip};
use super::router::Router;
use super::share::ShareButtons;
use super::solver::solved;
use super::visit::Visit;
use super::{dom, share};
use crate::calculators::{Opened, job};
use crate::html;
use crate::input::link::have_same_values;
use leptos::ev;
use leptos::prelude::*;

/// `is_restored` says that the inputs are newer than the address.
#[component]
pub fn CalculatorPage(mut opened: Opened, visit: Visit, is_restored: bool) -> impl IntoView {
    let (unused, lesson, as_opened) = (opened.unused.take(), visit.lesson, opened.clone());
    let change = solved(move || as_opened.record.as_ref().and_then(|_| as_opened.change(&as_opened.judge())));
    let pad = Pad::provide(opened);
    let guide = Guide::provide(pad);
    follow_in_address(pad, &visit, is_restored);
    listen_for_keys(pad, guide);
    let example = example_name(pad);
    let work = move || drop(pad.calculator.evaluate_unless(&pad.link_faults.read(), &pad.form.read()));
    let printer = Printer::new(work, move |extent: Extent| {
        // A fresh checksum would pass off a cut link as whole.
        let link = (!pad.is_held()).then(|| share::whole_link(pad));
        let label = example.get().map(|name| format!("Worked example: {name}")).unwrap_or_default();
        view! { <PrintedSheet calculator=pad.calculator form=pad.form.get() sheet=pad.sheet.get() label link extent /> }
            .into_any()
    });
    view! {
        <header class="toolbar">
            <Brand />
            <div class="status"><VerdictChip /></div>
            <div class="actions">
                <ShareButtons />
                <PrintMenu label="Print" printer />
            </div>
        </header>
        <main class="pad" class:has-grid=pad.calculator.grid().is_some()>
            <section class="inputs" id="inputs" aria-label="Inputs" tabindex="-1">
                <Heading example />
                <Show when=move || pad.is_held()>
                    <LinkFaults />
                </Show>
                {unused.map(|note| view! { <p class="notice">{note}</p> })}
                {move || change.get().map(|change| view! { <p class="notice" role="alert">{change}</p> })}
                {lesson.map(|lesson| view! { <div inner_html=html::learn::lesson(lesson).0></div> })}
                <KeepBar visit />
                <ExampleNotice />
                <InputForm />
            </section>
            <Results />
            <nav class="sides" aria-label="Parts of the page">
                <button type="button" on:click=move |_| guide.show_inputs()>"↑ Inputs"</button>
                <button type="button" on:click=move |_| guide.show_results()>"↓ Results"</button>
            </nav>
        </main>
        <Paper printer />
    }
}

fn listen_for_keys(pad: Pad, guide: Guide) {
    dom::on_window(ev::keydown, move |event| {
        // Autofill sends a keydown with no key.
        let key = dom::property(&event, "key").as_string().unwrap_or_default().to_lowercase();
        match (key.as_str(), event.ctrl_key() || event.meta_key(), event.shift_key()) {
            ("z", true, false) => pad.undo(),
            ("z", true, true) | ("y", true, _) => pad.redo(),
            ("escape", ..) => return guide.symbol.set(None),
            _ => return,
        }
        event.prevent_default();
    });
}

/// A faulty link stays in the address bar until it is accepted, so that reloading cannot hide the fault.
fn follow_in_address(pad: Pad, visit: &Visit, is_restored: bool) {
    let address = Router::here().address;
    address.set_hidden(pad.calculator.hidden(&pad.form.read_untracked()));
    address.remember(visit.clone(), is_restored.then(|| pad.link.get_untracked()).as_deref());
    Effect::new(move |has_run: Option<()>| {
        let link = pad.link.get();
        let hidden = pad.calculator.hidden(&pad.form.read());
        if !pad.is_held() && has_run.is_some() {
            address.set_hidden(hidden);
            address.show(link);
        }
    });
}

/// The example's name, for as long as the inputs are still its own.
fn example_name(pad: Pad) -> Memo<Option<&'static str>> {
    let calculator = pad.calculator;
    let examples: Vec<_> =
        calculator.examples.iter().map(|example| (calculator.example_link(example), example.name)).collect();
    Memo::new(move |_| {
        examples.iter().find(|(link, _)| have_same_values(link, &pad.link.read())).map(|(_, name)| *name)
    })
}

#[component]
fn Heading(example: Memo<Option<&'static str>>) -> impl IntoView {
    let pad = Pad::here();
    let job_title = Memo::new(move |_| pad.form.read().text(job::TITLE.key).trim().to_owned());
    Effect::new(move || {
        let name = job_title.get();
        document().set_title(&format!("{} · Quetta", if name.is_empty() { pad.calculator.title } else { &name }));
    });
    let is_adapted = Memo::new(move |_| !pad.calculator.example_values(&pad.form.read()).is_empty());
    // One line serves for all three, so that the first keystroke does not move the form.
    let subtitle = move || match example.get() {
        Some(name) => format!("Example: {name}"),
        None if is_adapted.get() && job_title.read().is_empty() => "Adapted from an example".to_owned(),
        None => job_title.get(),
    };
    view! {
        <div class="heading">
            <h1>{pad.calculator.title}</h1>
            <p class="example-label">{subtitle}</p>
        </div>
    }
}

#[component]
fn LinkFaults() -> impl IntoView {
    let faults = Pad::here().link_faults;
    view! {
        <div class="notice">
            <div role="alert">
                <strong>"Check these inputs before you rely on them"</strong>
                {faults.get_untracked().into_iter().map(|fault| view! { <p>{fault.message}</p> }).collect_view()}
            </div>
            <button type="button" on:click=move |_| faults.set(Vec::new())>"Accept the inputs shown"</button>
        </div>
    }
}
