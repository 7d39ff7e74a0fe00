//! Lays the figures out for the page's width.

use super::probe::Probe;
use crate::figure;
use crate::html::chart_table::chart_table;
use crate::html::print::TEXT_WIDTH;
use crate::sheet::figure::{Content, Figure};
use crate::ui::dom;
use crate::ui::pad::Pad;
use crate::ui::view::{blocks, effect, live, memo, repeat};
use leptos::html::Div;
use leptos::prelude::*;
use maud::{PreEscaped, html};

/// Between figures. The style sheet has the same.
const GAP: f64 = 24.0;
const NARROWEST_FOR_PAIRS: f64 = 660.0;

/// The width that figures have, on screen or on paper.
fn width_of(holder: NodeRef<Div>) -> Memo<f64> {
    let (measured, is_printing) = (RwSignal::new(0.0), RwSignal::new(false));
    let measure = move || {
        if let Some(holder) = holder.get() {
            measured.set(f64::from(holder.client_width()));
        }
    };
    effect(measure);
    dom::on_window("resize", move |_| untrack(measure));
    dom::on_window("beforeprint", move |_| is_printing.set(true));
    dom::on_window("afterprint", move |_| is_printing.set(false));
    memo(move || if is_printing.get() { TEXT_WIDTH } else { measured.get() })
}

/// One figure that is not the sheet's.
pub fn lone_figure(pad: Pad, figure: Memo<Option<Figure>>) -> AnyView {
    let holder = NodeRef::<Div>::new();
    let shown = frame(pad, figure, NodeRef::new(), width_of(holder), memo(|| false));
    view! { <div class="figures" node_ref=holder>{shown}</div> }.into_any()
}

pub fn figures(pad: Pad) -> AnyView {
    let holder = NodeRef::<Div>::new();
    let width = width_of(holder);
    let count = move || if width.get() > 0.0 { pad.last_valid.read().figures.len() } else { 0 };
    view! { <div class="figures" node_ref=holder>{repeat(count, move |index| figure(pad, index, width))}</div> }
        .into_any()
}

/// Narrow figures go in pairs. One left over takes the full width.
fn is_paired(figures: &[Figure], index: usize) -> bool {
    let is_narrow = |index: usize| figures.get(index).is_some_and(|figure| !figure.wide);
    let earlier = (0..index).rev().take_while(|&before| is_narrow(before)).count();
    is_narrow(index) && (earlier % 2 == 1 || is_narrow(index + 1))
}

fn figure(pad: Pad, index: usize, page_width: Memo<f64>) -> AnyView {
    let picture = NodeRef::new();
    let sheet = pad.sheet_for(picture);
    let figure = memo(move || sheet.read().figures.get(index).cloned());
    let is_half = memo(move || page_width.get() >= NARROWEST_FOR_PAIRS && is_paired(&sheet.read().figures, index));
    frame(pad, figure, picture, page_width, is_half)
}

fn frame(
    pad: Pad,
    figure: Memo<Option<Figure>>,
    picture: NodeRef<Div>,
    page_width: Memo<f64>,
    is_half: Memo<bool>,
) -> AnyView {
    let drawn = memo(move || {
        let width = if is_half.get() { (page_width.get() - GAP) / 2.0 } else { page_width.get() };
        figure.read().as_ref().map(|figure| figure::draw(&figure.content, width))
    });
    let probe = Probe::new(pad, figure, drawn, picture);
    let title = memo(move || figure.read().as_ref().map(|figure| figure.title.clone()).unwrap_or_default());
    let head = move || {
        html! {
            h3 { (title.get()) }
            (probe.legend())
        }
    };
    let svg = live("", move || PreEscaped(drawn.read().as_ref().map(|drawn| drawn.svg.clone()).unwrap_or_default()));
    let caption = live("caption", move || html! { @if let Some(figure) = &*figure.read() { (figure.caption) } });
    let tab_order = memo(move || if probe.takes_keys() { "0" } else { "-1" }.to_owned());
    view! {
        <figure class=memo(move || if is_half.get() { "half" } else { "" }.to_owned())>
            {live("", head)}
            <div class="picture" role="img" aria-label=title tabindex=tab_order node_ref=picture>
                {vec![svg, live("", move || probe.overlay().unwrap_or_default())]}
            </div>
            {vec![caption, values(figure)]}
        </figure>
    }
    .into_any()
}

/// A chart's table, which is worked out only while it is shown.
fn values(figure: Memo<Option<Figure>>) -> AnyView {
    let (holder, is_shown) = (NodeRef::new(), RwSignal::new(false));
    dom::on_node(holder, &["click"], move |event| {
        if dom::closest(event, "button").is_some() {
            is_shown.update(|shown| *shown = !*shown);
        }
    });
    let parts = move || match &*figure.read() {
        Some(Figure { title, content: Content::Chart(chart), .. }) => vec![
            html! { button.inline type="button" aria-expanded=(is_shown.get()) { "Values" span.unseen { " of " (title) } } },
            html! { @if is_shown.get() { (chart_table(title, chart)) } },
        ],
        _ => Vec::new(),
    };
    view! { <div class="values screen-only" node_ref=holder>{blocks("", parts)}</div> }.into_any()
}
