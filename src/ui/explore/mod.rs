//! Tools that work on any calculation: what if, size it, compare codes, and the QR code.

mod search;
mod what_if;

use super::pad::Pad;
use super::view::{element, live, memo, when};
use super::{dom, share};
use crate::explore::sizing::Sizing;
use crate::explore::{compare, steel, sweep};
use crate::html::{explore, qr};
use leptos::prelude::*;
use maud::html;

const WHAT_IF: &str = "What if";
const SIZE: &str = "Size it";
const COMPARE: &str = "Compare codes";
const QR: &str = "QR code";

pub fn tools(pad: Pad) -> AnyView {
    let open = RwSignal::new(String::new());
    dom::on_window("click", move |event| {
        if let Some(name) = dom::closest_attribute(event, "data-tool") {
            open.update(|open| *open = if *open == name { String::new() } else { name });
        }
    });
    let offered = memo(move || {
        pad.at_leisure(|| {
            let (form, has_checks) = (pad.form.read(), !pad.last_valid.read().checks.is_empty());
            let tools = [
                (WHAT_IF, has_checks && !sweep::variables(pad.calculator, &form).is_empty()),
                (SIZE, steel::applies(pad.calculator, &form)),
                (COMPARE, has_checks && compare::applies(pad.calculator)),
                (QR, true),
            ];
            // With a faulty link there is no verdict, from these tools either.
            tools
                .into_iter()
                .filter(|(_, applies)| *applies && !pad.is_held())
                .map(|(name, _)| name)
                .collect::<Vec<_>>()
        })
    });
    let tabs = move || {
        html! { @for name in offered.get() { button type="button" data-tool=(name) aria-expanded=(*open.read() == name) { (name) } } }
    };
    let panel = move |name: &'static str, content: fn(Pad) -> AnyView| {
        when(
            move || *open.read() == name && offered.read().contains(&name),
            move || element("div", "tool", vec![content(pad)]),
        )
    };
    let panels =
        [panel(WHAT_IF, what_if::what_if), panel(SIZE, size_it), panel(COMPARE, compare_codes), panel(QR, qr_code)];
    element("div", "explore screen-only", [live("tools", tabs)].into_iter().chain(panels).collect())
}

fn size_it(pad: Pad) -> AnyView {
    let found = search::follow(move || {
        pad.form.track();
        Box::new(move || Some(Sizing::new(pad.calculator, pad.form.get_untracked())))
    });
    dom::on_window("click", move |event| {
        let index = dom::closest_attribute(event, "data-adopt").and_then(|index| index.parse::<usize>().ok());
        let offer = index.and_then(|index| found.latest.read_untracked().as_ref()?.offers.get(index).cloned());
        if let Some(offer) = offer.filter(|_| found.is_current.get_untracked()) {
            pad.edit(None, &|form| offer.steel.put_in(form));
        }
    });
    found.show(explore::sizing)
}

fn compare_codes(pad: Pad) -> AnyView {
    live("", move || explore::comparison(&compare::Comparison::new(pad.calculator, &pad.form.read())))
}

fn qr_code(pad: Pad) -> AnyView {
    live("", move || {
        html! {
            @if let Some(code) = qr::qr(&share::whole_link(pad)) { (code) p.hint { "Scan it to open this calculation on another device." } }
            @else { p { "This link is too long for a QR code. Copy it, or save it as a file." } }
        }
    })
}
