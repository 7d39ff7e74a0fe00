//! What a figure does under a pointer, a finger or the arrow keys.

use crate::figure::{Drawn, Frame};
use crate::sheet::figure::{Content, Figure, Point, Role};
use crate::sheet::number::brief;
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::html::Div;
use leptos::prelude::*;
use maud::{Markup, html};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent, PointerEvent};

const KEY_STEPS: f64 = 40.0;
/// How near a tap must be, in pixels.
const REACH: f64 = 24.0;

#[derive(Clone, Copy)]
pub struct Probe {
    pad: Pad,
    figure: Memo<Option<Figure>>,
    drawn: Memo<Option<Drawn>>,
    picture: NodeRef<Div>,
    /// The place along a chart that is being read.
    x: RwSignal<Option<f64>>,
}

impl Probe {
    pub fn new(pad: Pad, figure: Memo<Option<Figure>>, drawn: Memo<Option<Drawn>>, picture: NodeRef<Div>) -> Self {
        let probe = Self { pad, figure, drawn, picture, x: RwSignal::new(None) };
        for name in ["pointerdown", "pointermove", "pointerleave", "keydown", "blur"] {
            dom::on_node(picture, name, move |event| {
                probe.handle(event);
            });
        }
        probe
    }

    pub fn takes_keys(self) -> bool {
        self.is_chart()
    }

    fn is_chart(self) -> bool {
        matches!(*self.figure.read(), Some(Figure { content: Content::Chart(_), .. }))
    }

    fn frame(self) -> Option<Frame> {
        self.drawn.read().as_ref()?.frame.clone()
    }

    fn position(self) -> Option<f64> {
        self.x
            .get()
            .filter(|x| self.is_chart() && self.frame().is_some_and(|frame| (frame.x.start..=frame.x.end).contains(x)))
    }

    fn handle(self, event: &Event) -> Option<()> {
        let frame = self.frame()?;
        match (event.type_().as_str(), event.dyn_ref::<PointerEvent>()) {
            ("keydown", _) => self.step(event.unchecked_ref(), &frame),
            // A reading stays after a finger lifts, since the finger hid it.
            ("pointerleave", Some(pointer)) if pointer.pointer_type() != "mouse" => {}
            (name @ ("pointerdown" | "pointermove"), Some(pointer)) => {
                let bounds = self.picture.get()?.get_bounding_client_rect();
                let scale = frame.width / bounds.width();
                let pixel = (
                    scale * (f64::from(pointer.client_x()) - bounds.left()),
                    scale * (f64::from(pointer.client_y()) - bounds.top()),
                );
                self.x.set(Some(frame.value(pixel).0));
                if name == "pointerdown" {
                    self.tap(pixel, &frame);
                }
            }
            _ => self.x.set(None),
        }
        Some(())
    }

    fn tap(self, (x, y): Point, frame: &Frame) -> Option<()> {
        let distance = |at: Point| (frame.pixel(at).0 - x).hypot(frame.pixel(at).1 - y);
        let figure = self.figure.read();
        let nearest = figure.as_ref()?.hotspots.iter().min_by(|a, b| distance(a.at).total_cmp(&distance(b.at)))?;
        (distance(nearest.at) <= REACH).then(|| self.pad.selected_row.set(nearest.row))
    }

    fn step(self, event: &KeyboardEvent, frame: &Frame) {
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

    fn selected(self) -> Option<(usize, Point)> {
        let figure = self.figure.read();
        let spot = figure.as_ref()?.hotspots.iter().find(|spot| spot.row == self.pad.selected_row.get())?;
        Some((spot.row, spot.at))
    }

    /// A chart's legend, which gives each series' value while the chart is being read.
    pub fn legend(self) -> Markup {
        let figure = self.figure.read();
        let Some(Figure { content: Content::Chart(chart), .. }) = &*figure else { return Markup::default() };
        let x = self.position();
        let class = |role: Role| match role {
            Role::Limit => "key limit",
            Role::Dots => "key dots",
            Role::Rings => "key dots rings",
            _ => "key",
        };
        html! {
            p.legend {
                @for series in chart.legend() {
                    span class=(class(series.role)) {
                        (series.name)
                        @if let Some(x) = x.filter(|_| !series.role.is_scatter()) { " " strong { (chart.reading(series.name, x)) } }
                    }
                }
                @if let Some(x) = x { span { "at " (chart.x.unit.after(brief(x))) } }
                @if let Some((row, (_, y))) = self.selected() { span.screen-only { "Row " (row + 1) ": " strong { (chart.y.unit.show(y)) } } }
            }
        }
    }

    /// The line being read, and a ring round the selected row's point.
    pub fn overlay(self) -> Option<Markup> {
        let (x, selected) = (self.position(), self.selected());
        let frame = (x.is_some() || selected.is_some()).then(|| self.frame())??;
        Some(html! {
            svg.cursor viewBox={ "0 0 " (frame.width) " " (frame.height) } aria-hidden="true" {
                @if let Some(x) = x { path d={ "M" (frame.pixel((x, 0.0)).0) " " (frame.down.start) "V" (frame.down.end) } {} }
                @if let Some((x, y)) = selected.map(|(_, at)| frame.pixel(at)) { circle cx=(x) cy=(y) r="10" {} }
            }
        })
    }
}
