//! A calculator's page: the toolbar, the inputs and the results.

use super::address::AddressBar;
use super::pad::Pad;
use super::view::{button, effect, element, fixed, live, memo, text, when};
use super::visit::Visit;
use super::{dom, form, keep, results, share};
use crate::calculators::{Opened, job};
use crate::html;
use leptos::prelude::*;
use maud::html;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

/// `is_restored` says that the inputs are newer than the address.
pub fn calculator(mut opened: Opened, address: AddressBar, visit: Visit, is_restored: bool) -> AnyView {
    let (unused, change) = (opened.unused.take(), opened.change());
    let pad = Pad::new(opened);
    address.remember(visit.clone(), is_restored.then(|| pad.link.get_untracked()).as_deref());
    keep_address(pad, address);
    undo_by_keys(pad);
    let example = example_name(pad);
    let toolbar = vec![
        fixed("", html::home::brand()),
        live("status", move || html::verdict::chip(&pad.sheet.read())),
        share::buttons(pad),
    ];
    let inputs = vec![
        heading(pad, example),
        when(move || pad.is_held(), move || link_notice(pad)),
        fixed("", html! { @if let Some(note) = unused { p.notice { (note) } } }),
        fixed("", html! { @if let Some(change) = change { p.notice role="alert" { (change) } } }),
        fixed("", visit.lesson.map(html::learn::lesson).unwrap_or_default()),
        keep::bar(pad, address, visit),
        form::form(pad),
    ];
    let print_header = move || pad.at_leisure(|| html::print::header(pad.calculator, &pad.form.read(), example.get()));
    // A fresh checksum would pass off a cut link as whole.
    let print_footer =
        move || pad.at_leisure(|| html! { @if !pad.is_held() { (html::print::footer(&share::whole_link(pad))) } });
    let main = vec![
        live("print-only", print_header),
        element("div", "inputs", inputs),
        results::results(pad),
        live("print-only", print_footer),
    ];
    element("div", "", vec![element("header", "toolbar", toolbar), element("main", "pad", main)])
}

fn undo_by_keys(pad: Pad) {
    dom::on_window("keydown", move |event| {
        let Some(key) = event.dyn_ref::<KeyboardEvent>().filter(|key| key.ctrl_key() || key.meta_key()) else { return };
        let name = key.key().to_ascii_lowercase();
        if name == "z" || name == "y" {
            event.prevent_default();
            pad.step_history(name == "z" && !key.shift_key());
        }
    });
}

/// A faulty link stays in the address bar until it is accepted, so that reloading cannot hide the fault.
fn keep_address(pad: Pad, address: AddressBar) {
    let mut is_first = true;
    effect(move || {
        let (link, is_held) = (pad.link.get(), pad.is_held());
        if !std::mem::take(&mut is_first) && !is_held {
            address.show(link);
        }
    });
}

/// The example's name, for as long as the inputs are still its own.
fn example_name(pad: Pad) -> Memo<Option<&'static str>> {
    let calculator = pad.calculator;
    let examples: Vec<_> =
        calculator.examples.iter().map(|example| (calculator.example_link(example), example.name)).collect();
    memo(move || examples.iter().find(|(link, _)| *link == *pad.link.read()).map(|(_, name)| *name))
}

fn heading(pad: Pad, example: Memo<Option<&'static str>>) -> AnyView {
    let job_title = pad.watch(|state| state.form.text(job::TITLE.key).trim().to_owned());
    effect(move || {
        let name = job_title.get();
        document().set_title(&format!("{} · Quetta", if name.is_empty() { pad.calculator.title } else { &name }));
    });
    // One line serves for both, so that the first keystroke does not move the form.
    let subtitle = move || example.get().map_or_else(|| job_title.get(), |name| format!("Example: {name}"));
    let title = element("h1", "", vec![pad.calculator.title.to_owned().into_any()]);
    element("div", "heading", vec![title, element("p", "example-label", vec![text(subtitle)])])
}

fn link_notice(pad: Pad) -> AnyView {
    let faults = html! {
        div role="alert" {
            strong { "Check these inputs before you rely on them" }
            @for fault in pad.link_faults.read().iter() { p { (fault.message) } }
        }
    };
    let accept = button("", "Accept the inputs shown", None, move || pad.link_faults.set(Vec::new()));
    element("div", "notice", vec![fixed("", faults), accept])
}
