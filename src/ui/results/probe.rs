//! What a figure does under a pointer, a finger or the arrow keys.

use crate::figure::{Drawn, Frame};
use crate::html::legend::legend;
use crate::sheet::figure::{Chart, Content, Figure, Handle, Point, Slide, Tap};
use crate::ui::dom;
use crate::ui::history::DRAG;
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
    /// The frame as it was when a drag began, and the handle's offset from the pointer.
    drag: StoredValue<Option<(Frame, f64, f64)>>,
}

/// In pixels, to the nearest point of the rectangle with these corners.
fn distance(frame: &Frame, (x, y): Point, from: Point, to: Point) -> f64 {
    let (from, to) = (frame.pixel(from), frame.pixel(to));
    let outside = |value: f64, a: f64, b: f64| (a.min(b) - value).max(value - a.max(b)).max(0.0);
    outside(x, from.0, to.0).hypot(outside(y, from.1, to.1))
}

impl Probe {
    pub fn new(pad: Pad, figure: Memo<Option<Figure>>, drawn: Memo<Option<Drawn>>, picture: NodeRef<Div>) -> Self {
        let probe = Self { pad, figure, drawn, picture, x: RwSignal::new(None), drag: StoredValue::new(None) };
        let names = [
            "pointerdown",
            "pointermove",
            "pointerup",
            "pointercancel",
            "pointerleave",
            "touchstart",
            "keydown",
            "blur",
        ];
        dom::on_node(picture, &names, move |event| {
            probe.respond(event);
        });
        probe
    }

    pub fn takes_keys(self) -> bool {
        self.with_chart(|_| ()).is_some() || self.handle().is_some()
    }

    fn with_chart<T>(self, read: impl FnOnce(&Chart) -> T) -> Option<T> {
        match &self.figure.read().as_ref()?.content {
            Content::Chart(chart) => Some(read(chart)),
            _ => None,
        }
    }

    fn handle(self) -> Option<Handle> {
        self.figure.read().as_ref()?.handle.clone()
    }

    fn frame(self) -> Option<Frame> {
        self.drawn.read().as_ref()?.frame.clone()
    }

    fn position(self) -> Option<f64> {
        let (x, frame) = (self.x.get()?, self.frame()?);
        self.with_chart(|chart| frame.along(chart))?.contains(&(x * (1.0 - 1e-12))).then_some(x)
    }

    fn respond(self, event: &Event) -> Option<()> {
        let (drag, frame) = (self.drag.get_value(), self.frame()?);
        match (event.type_().as_str(), event.dyn_ref::<PointerEvent>(), drag) {
            ("keydown", ..) => self.step(event.unchecked_ref(), &frame)?,
            // A finger on the handle drags it. Anywhere else it scrolls the page.
            ("touchstart", _, drag) => drag.map(|_| event.prevent_default())?,
            ("pointerup", Some(pointer), None) => self.tap(self.pixel(pointer, &frame)?, &frame)?,
            ("pointerup" | "pointercancel", ..) => self.drag.set_value(None),
            // A reading stays after a finger lifts, since the finger hid it.
            ("pointerleave", Some(pointer), _) if pointer.pointer_type() != "mouse" => {}
            ("pointermove", Some(pointer), Some((frame, right, down))) => {
                let (x, y) = self.pixel(pointer, &frame)?;
                self.move_handle(frame.value((x + right, y + down)))?;
            }
            (name @ ("pointerdown" | "pointermove"), Some(pointer), _) => {
                let pixel = self.pixel(pointer, &frame)?;
                self.x.set(self.with_chart(|chart| chart.turned(frame.value(pixel)).0));
                (name == "pointerdown").then(|| self.press(pointer, pixel, frame))??;
            }
            _ => self.x.set(None),
        }
        Some(())
    }

    fn pixel(self, pointer: &PointerEvent, frame: &Frame) -> Option<Point> {
        let bounds = self.picture.get()?.get_bounding_client_rect();
        let scale = frame.width / bounds.width();
        Some((
            scale * (f64::from(pointer.client_x()) - bounds.left()),
            scale * (f64::from(pointer.client_y()) - bounds.top()),
        ))
    }

    fn press(self, pointer: &PointerEvent, pixel: Point, frame: Frame) -> Option<()> {
        let handle = self.handle().filter(|handle| distance(&frame, pixel, handle.at, handle.at) <= 1.5 * REACH)?;
        self.x.set(None);
        self.drag.set_value(Some((
            frame.clone(),
            frame.pixel(handle.at).0 - pixel.0,
            frame.pixel(handle.at).1 - pixel.1,
        )));
        self.picture.get()?.set_pointer_capture(pointer.pointer_id()).ok()
    }

    /// On lifting, since a finger that lands here may only be scrolling.
    fn tap(self, pixel: Point, frame: &Frame) -> Option<()> {
        let figure = self.figure.get()?;
        let spots = figure.hotspots.iter().map(|spot| (distance(frame, pixel, spot.at, spot.to), spot.tap));
        match spots.filter(|(distance, _)| *distance <= REACH).min_by(|a, b| a.0.total_cmp(&b.0))?.1 {
            Tap::Select(row) => self.pad.selected_row.set(row),
            Tap::Set(key, value) => self.pad.edit(None, &|form| form.set_cell(key, 0, 0, value.to_owned())),
        }
        Some(())
    }

    fn move_handle(self, (across, up): Point) -> Option<()> {
        let handle = self.handle()?;
        let moves = [(handle.across, across, handle.at.0), (handle.up, up, handle.at.1)];
        self.pad.edit(Some(DRAG), &|form| {
            for (slide, value) in
                moves.iter().filter(|(_, to, from)| to != from).filter_map(|(slide, to, _)| Some(((*slide)?, *to)))
            {
                form.set_cell(slide.key, slide.row, slide.column, slide.snapped(value).to_string());
            }
        });
        Some(())
    }

    /// Arrow keys move the handle if there is one, and otherwise the reading.
    fn step(self, event: &KeyboardEvent, frame: &Frame) -> Option<()> {
        let (across, up) = match event.key().as_str() {
            "ArrowRight" => (1.0, 0.0),
            "ArrowLeft" => (-1.0, 0.0),
            "ArrowUp" => (0.0, 1.0),
            "ArrowDown" => (0.0, -1.0),
            "Home" => (-KEY_STEPS, 0.0),
            "End" => (KEY_STEPS, 0.0),
            _ => return None,
        };
        event.prevent_default();
        if let Some(handle) = self.handle() {
            let stride = |slide: Option<Slide>| {
                slide.map_or(0.0, |slide| {
                    ((slide.range.1 - slide.range.0) / KEY_STEPS).max(f64::from(u8::from(slide.is_whole)))
                })
            };
            return self
                .move_handle((handle.at.0 + across * stride(handle.across), handle.at.1 + up * stride(handle.up)));
        }
        let along = self.with_chart(|chart| frame.along(chart))?;
        let x = self.x.get().unwrap_or(along.start) + (across + up) * (along.end - along.start) / KEY_STEPS;
        self.x.set(Some(x.clamp(along.start, along.end)));
        Some(())
    }

    fn selected(self) -> Option<(usize, Point)> {
        let (figure, row) = (self.figure.read(), self.pad.selected_row.get());
        figure.as_ref()?.hotspots.iter().find(|spot| spot.tap == Tap::Select(row)).map(|spot| (row, spot.at))
    }

    /// A chart's legend, which gives each series' value while the chart is being read.
    pub fn legend(self) -> Markup {
        let figure = self.figure.read();
        let Some(own @ Figure { content: Content::Chart(chart), .. }) = &*figure else { return Markup::default() };
        let row = html! {
            @if let Some((row, (_, y))) = self.selected() { span.screen-only { "Row " (row + 1) ": " strong { (chart.y.unit.show(y)) } } }
        };
        legend(own, self.position(), row)
    }

    /// The line being read, and a ring round the handle or the selected row's point.
    pub fn overlay(self) -> Option<Markup> {
        let frame = self.frame()?;
        let line = self.position().and_then(|x| {
            self.with_chart(|chart| match (chart.upright, frame.pixel((x, x))) {
                (true, (_, down)) => format!("M{} {down}H{}", frame.across.start, frame.across.end),
                (false, (across, _)) => format!("M{across} {}V{}", frame.down.start, frame.down.end),
            })
        });
        let (handle, selected) =
            (self.handle().map(|handle| frame.pixel(handle.at)), self.selected().map(|(_, at)| frame.pixel(at)));
        (line.is_some() || handle.is_some() || selected.is_some()).then(|| {
            html! {
                svg.cursor viewBox={ "0 0 " (frame.width) " " (frame.height) } aria-hidden="true" {
                    @if let Some(line) = line { path d=(line) {} }
                    @if let Some((x, y)) = selected { circle cx=(x) cy=(y) r="10" {} }
                    @if let Some((x, y)) = handle { circle.handle cx=(x) cy=(y) r="17" {} }
                }
            }
        })
    }
}
