//! A calculator's page: the toolbar, the inputs and the results.

use super::address::AddressBar;
use super::pad::Pad;
use super::{app, form, print, results, share};
use crate::calculators::{Opened, job};
use crate::sheet::Problem;
use leptos::prelude::*;

pub fn calculator(mut opened: Opened, address: AddressBar) -> impl IntoView {
    let unused = opened.unused.take();
    let pad = Pad::new(opened);
    // A faulty link stays in the address bar until it is accepted, so that reloading cannot hide the fault.
    Effect::watch(
        move || (pad.link.get(), pad.is_held()),
        move |(link, is_held), _, _| {
            if !is_held {
                address.show(link.clone());
            }
        },
        false,
    );
    let job_title = pad.watch(|form| form.text(job::TITLE.key).trim().to_owned());
    Effect::new(move || {
        let name = job_title.get();
        document().set_title(&format!("{} · Quetta", if name.is_empty() { pad.calculator.title } else { &name }));
    });
    view! {
        <header class="toolbar">
            {app::brand()}
            {results::verdict_chip(pad)}
            {share::buttons(pad)}
        </header>
        <main class="pad">
            {print::header(pad)}
            <div class="inputs">
                <div class="heading">
                    <h1>{pad.calculator.title}</h1>
                    <p class="job-title">{job_title}</p>
                    {example_label(pad)}
                </div>
                {move || pad.is_held().then(|| link_notice(pad))}
                {unused.map(|note| view! { <p class="notice">{note}</p> })}
                {form::form(pad)}
            </div>
            {results::results(pad)}
            {print::footer(pad)}
        </main>
    }
}

/// Names the example for as long as the inputs are still its own.
pub fn example_label(pad: Pad) -> impl IntoView {
    let calculator = pad.calculator;
    let examples: Vec<_> =
        calculator.examples.iter().map(|example| (calculator.example_link(example), example.name)).collect();
    let name =
        Memo::new(move |_| pad.link.with(|link| examples.iter().find(|(own, _)| own == link).map(|(_, name)| *name)));
    // Always one line high, so that the first keystroke does not move the form.
    view! { <p class="example-label">{move || name.get().map(|name| format!("Worked example: {name}"))}</p> }
}

fn link_notice(pad: Pad) -> impl IntoView {
    let fault = |problem: &Problem| view! { <p>{problem.message.clone()}</p> };
    view! {
        <div class="notice" role="alert">
            <strong>"Check these inputs before you rely on them"</strong>
            {pad.link_faults.read_untracked().iter().map(fault).collect_view()}
            <button type="button" on:click=move |_| pad.link_faults.set(Vec::new())>"Accept the inputs shown"</button>
        </div>
    }
}
