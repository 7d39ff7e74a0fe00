//! Lays the figures out for the page's width, and reads charts out under a pointer or the arrow keys.

use crate::figure::{self, Drawn};
use crate::sheet::figure::{Chart, Content, Figure, Role};
use crate::sheet::number::brief;
use crate::ui::dom;
use crate::ui::pad::Pad;
use crate::ui::view::{effect, live, memo, repeat};
use leptos::html::Div;
use leptos::prelude::*;
use maud::{Markup, PreEscaped, html};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent, PointerEvent};

/// The text width of an A4 sheet, and the gap between figures. The style sheets have the same.
const PRINT_WIDTH: f64 = 680.0;
const GAP: f64 = 24.0;
const NARROWEST_FOR_PAIRS: f64 = 660.0;
const KEY_STEPS: f64 = 40.0;

pub fn figures(pad: Pad) -> AnyView {
    let holder = NodeRef::<Div>::new();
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
    let width = memo(move || if is_printing.get() { PRINT_WIDTH } else { measured.get() });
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
    let drawn = memo(move || {
        let width = if is_half.get() { (page_width.get() - GAP) / 2.0 } else { page_width.get() };
        figure.read().as_ref().map(|figure| figure::draw(&figure.content, width))
    });
    let probe = Probe { drawn, picture, x: RwSignal::new(None) };
    for name in ["pointerdown", "pointermove", "pointerleave", "keydown", "blur"] {
        dom::on_node(picture, name, move |event| probe.handle(event));
    }
    let title = memo(move || figure.read().as_ref().map(|figure| figure.title.clone()).unwrap_or_default());
    let head = move || {
        html! {
            h3 { (title.get()) }
            @if let Some(Figure { content: Content::Chart(chart), .. }) = &*figure.read() { (legend(chart, probe.position())) }
        }
    };
    let svg = live("", move || PreEscaped(drawn.read().as_ref().map(|drawn| drawn.svg.clone()).unwrap_or_default()));
    let tab_order = memo(move || if probe.frame().is_some() { "0" } else { "-1" }.to_owned());
    view! {
        <figure class=memo(move || if is_half.get() { "half" } else { "" }.to_owned())>
            {live("", head)}
            <div class="picture" role="img" aria-label=title tabindex=tab_order node_ref=picture>
                {vec![svg, live("", move || probe.cursor().unwrap_or_default())]}
            </div>
            {live("caption", move || html! { @if let Some(figure) = &*figure.read() { (figure.caption) } })}
        </figure>
    }
    .into_any()
}

/// The legend, which gives each series' value while the chart is being read.
fn legend(chart: &Chart, x: Option<f64>) -> Markup {
    html! {
        p.legend {
            @for series in chart.legend() {
                span.key.limit[series.role == Role::Limit] {
                    (series.name) @if let Some(x) = x { " " strong { (chart.reading(series.name, x)) } }
                }
            }
            @if let Some(x) = x { span.at { "at " (chart.x.unit.after(brief(x))) } }
        }
    }
}

/// The place along a chart that is being read.
#[derive(Clone, Copy)]
struct Probe {
    drawn: Memo<Option<Drawn>>,
    picture: NodeRef<Div>,
    x: RwSignal<Option<f64>>,
}

impl Probe {
    fn frame(self) -> Option<figure::Frame> {
        self.drawn.read().as_ref()?.frame.clone()
    }

    fn position(self) -> Option<f64> {
        self.x.get().filter(|x| self.frame().is_some_and(|frame| (frame.x.start..=frame.x.end).contains(x)))
    }

    fn point(self, event: &PointerEvent) {
        let (Some(frame), Some(picture)) = (self.frame(), self.picture.get()) else { return };
        let bounds = picture.get_bounding_client_rect();
        self.x.set(Some(frame.x_at((f64::from(event.client_x()) - bounds.left()) / bounds.width() * frame.width)));
    }

    fn handle(self, event: &Event) {
        match (event.type_().as_str(), event.dyn_ref::<PointerEvent>()) {
            ("keydown", _) => self.step(event.unchecked_ref()),
            // A reading stays after a finger lifts, since the finger hid it.
            ("pointerleave", Some(pointer)) if pointer.pointer_type() != "mouse" => {}
            ("pointerdown" | "pointermove", Some(pointer)) => self.point(pointer),
            _ => self.x.set(None),
        }
    }

    fn step(self, event: &KeyboardEvent) {
        let Some(frame) = self.frame() else { return };
        let (start, end) = (frame.x.start, frame.x.end);
        let stride = (end - start) / KEY_STEPS;
        let x = match event.key().as_str() {
            "ArrowRight" => self.x.get().map_or(start, |x| x + stride),
            "ArrowLeft" => self.x.get().map_or(end, |x| x - stride),
            "Home" => start,
            "End" => end,
            _ => return,
        };
        event.prevent_default();
        self.x.set(Some(x.clamp(start, end)));
    }

    fn cursor(self) -> Option<Markup> {
        let (x, frame) = (self.position()?, self.frame()?);
        let across = frame.pixel((x, 0.0)).0;
        Some(html! {
            svg.cursor viewBox={ "0 0 " (frame.width) " " (frame.height) } aria-hidden="true" {
                path d={ "M" (across) " " (frame.down.start) "V" (frame.down.end) } {}
            }
        })
    }
}
