//! Figures, on the screen and on paper.

use super::drive::DriveButton;
use super::layout::{Placing, placed, width_of_figure};
use super::probe::Probe;
use crate::figure;
use crate::html::chart_table::chart_table;
use crate::html::legend::legend;
use crate::html::print::TEXT_WIDTH;
use crate::sheet::figure::{Content, Figure, Tap};
use crate::ui::dom;
use crate::ui::guide::Guide;
use crate::ui::pad::Pad;
use leptos::prelude::*;
use web_sys::MouseEvent;

#[component]
pub fn Figures(placing: Placing, width: Memo<f64>) -> impl IntoView {
    let Pad { sheet: latest, last_valid: sheet, problems, .. } = Pad::here();
    let indexes =
        move || if width.get() > 0.0 { placed(&sheet.read().figures, placing, width.get()) } else { Vec::new() };
    // The drawing may explain what is wrong with an input, so it stays in view.
    let is_outdated = Memo::new(move |_| placing == Placing::BeforeChecks && !problems.read().is_empty());
    let figure = move |index: usize| {
        // A waiting sheet has its first figure alone, so that a drag goes on during the solve.
        let is_ahead = move || index == 0 && latest.read().is_waiting;
        let figure = Memo::new(move |_| if is_ahead() { latest } else { sheet }.read().figures.get(index).cloned());
        let figure_width = Memo::new(move |_| width_of_figure(&sheet.read().figures, index, width.get()));
        let is_half = Signal::derive(move || figure_width.get() < width.get());
        view! { <LiveFigure figure width=figure_width is_half is_ahead=Signal::derive(is_ahead) is_outdated /> }
    };
    view! { <div class="figures"><For each=indexes key=|index| *index children=figure /></div> }
}

#[component]
pub fn PrintedFigures(figures: Vec<Figure>) -> impl IntoView {
    let printed = |(index, figure): (usize, &Figure)| {
        let width = width_of_figure(&figures, index, TEXT_WIDTH);
        view! {
            <figure class:half={width < TEXT_WIDTH}>
                <h3>{figure.title.clone()}</h3>
                <div inner_html=legend(figure, None, maud::Markup::default()).0></div>
                <div class="picture" inner_html=figure::draw(&figure.content, width).svg></div>
                <p class="caption">{figure.caption.clone()}</p>
            </figure>
        }
    };
    view! { <div class="figures">{figures.iter().enumerate().map(printed).collect_view()}</div> }
}

/// A figure that answers a pointer, a finger and the arrow keys.
#[component]
pub fn LiveFigure(
    figure: Memo<Option<Figure>>,
    width: Memo<f64>,
    #[prop(into, optional)] is_half: Signal<bool>,
    #[prop(into, optional)] is_ahead: Signal<bool>,
    #[prop(into, optional)] is_outdated: Signal<bool>,
) -> impl IntoView {
    let guide = Guide::here();
    let drawn = Memo::new(move |_| figure.read().as_ref().map(|figure| figure::draw(&figure.content, width.get())));
    let probe = Probe::new(figure, drawn, is_outdated);
    let title = Memo::new(move |_| figure.read().as_ref().map(|figure| figure.title.clone()).unwrap_or_default());
    let caption = Memo::new(move |_| figure.read().as_ref().map(caption_on_screen).unwrap_or_default());
    let svg = Memo::new(move |_| {
        drawn.read().as_ref().map(|drawn| drawn.svg_lighting(guide.focused.get())).unwrap_or_default()
    });
    let is_driven = Memo::new(move |_| figure.read().as_ref().is_some_and(|figure| figure.is_driven));
    let driven = Memo::new(move |_| figure.read().as_ref().filter(|figure| figure.is_driven)?.handle.as_ref()?.across);
    let follow_dimension = move |event: MouseEvent| {
        let place = dom::closest(&event, "[data-input]").and_then(|dimension| dimension.get_attribute("data-input"));
        if let Some((key, row)) = place.as_deref().and_then(figure::input_place) {
            guide.show_input(key, Some((row, 0)));
        }
    };
    view! {
        <figure class="live" class:half=is_half class:ahead=is_ahead class:driven=is_driven class:outdated=is_outdated>
            <Show when=move || is_outdated.get()><p class="outdated-label">"Out of date: drawn for earlier inputs"</p></Show>
            <h3>{title}</h3>
            <div inner_html=Memo::new(move |_| probe.legend().0)></div>
            <div
                class="picture"
                role="img"
                aria-label=title
                tabindex=move || if probe.takes_keys() { "0" } else { "-1" }
                node_ref=probe.picture
                on:pointerdown=move |event| probe.press(&event)
                on:pointermove=move |event| probe.follow(&event)
                on:pointerup=move |event| probe.lift(&event)
                on:pointercancel=move |_| probe.let_go()
                on:pointerleave=move |event| probe.leave(&event)
                on:touchstart=move |event| probe.hold_page_still(&event)
                on:keydown=move |event| probe.step(&event)
                on:blur=move |_| probe.blur()
                on:click=follow_dimension
            >
                <div inner_html=svg></div>
                <Cursor probe />
            </div>
            <p class="caption">{caption}</p>
            <ChartValues figure title />
            <DriveButton slide=driven />
        </figure>
    }
}

fn caption_on_screen(figure: &Figure) -> String {
    let can_be_set = figure.hotspots.iter().any(|spot| matches!(spot.tap, Tap::Set(..)));
    let tapping = if can_be_set { " Tap an edge to change its support." } else { "" };
    let dragging = if figure.handle.is_some() { " Drag the round handle, or use the arrow keys." } else { "" };
    format!("{}{tapping}{dragging}", figure.caption)
}

/// The line being read, and a ring round the handle or the selected row's point.
#[component]
fn Cursor(probe: Probe) -> impl IntoView {
    move || {
        let marks = probe.marks()?;
        Some(view! {
            <svg class="cursor" viewBox=format!("0 0 {} {}", marks.size.0, marks.size.1) aria-hidden="true">
                {marks.line.map(|line| view! { <path d=line /> })}
                {marks.selected.map(|(x, y)| view! { <circle cx=x cy=y r="10" /> })}
                {marks.handle.map(|(x, y)| view! { <circle class="handle" cx=x cy=y r="17" /> })}
            </svg>
        })
    }
}

/// A chart's table, which is worked out only while it is shown.
#[component]
fn ChartValues(figure: Memo<Option<Figure>>, title: Memo<String>) -> impl IntoView {
    let is_shown = RwSignal::new(false);
    let toggle = move |_| is_shown.update(|shown| *shown = !*shown);
    let table = move || match &*figure.read() {
        Some(Figure { title, content: Content::Chart(chart), .. }) if is_shown.get() => chart_table(title, chart).0,
        _ => String::new(),
    };
    view! {
        <Show when=move || matches!(*figure.read(), Some(Figure { content: Content::Chart(_), .. }))>
            <div class="values">
                <button type="button" class="inline" aria-expanded=move || is_shown.get().to_string() on:click=toggle>
                    "Values" <span class="unseen">" of " {title}</span>
                </button>
                <div inner_html=table></div>
            </div>
        </Show>
    }
}
