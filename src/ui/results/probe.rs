//! What a figure does under a pointer, a finger or the arrow keys.

use crate::figure::{Drawn, Frame};
use crate::html::legend::legend;
use crate::sheet::figure::{Chart, Content, Figure, Handle, Point, Slide, Tap};
use crate::ui::history::DRAG;
use crate::ui::pad::Pad;
use leptos::html::Div;
use leptos::prelude::*;
use maud::{Markup, html};
use web_sys::{KeyboardEvent, PointerEvent, TouchEvent};

const KEY_STEPS: f64 = 40.0;
/// How near a tap must be, in pixels.
const REACH: f64 = 24.0;

#[derive(Clone, Copy)]
pub struct Probe {
    pad: Pad,
    figure: Memo<Option<Figure>>,
    drawn: Memo<Option<Drawn>>,
    pub picture: NodeRef<Div>,
    /// The place along a chart that is being read.
    x: RwSignal<Option<f64>>,
    /// The frame as it was when a drag began, and the handle's offset from the pointer.
    drag: StoredValue<Option<(Frame, f64, f64)>>,
}

/// What is drawn over a figure, in pixels.
pub struct Marks {
    pub size: Point,
    /// A path along the place being read.
    pub line: Option<String>,
    pub selected: Option<Point>,
    pub handle: Option<Point>,
}

/// In pixels, to the nearest point of the rectangle with these corners.
fn distance(frame: &Frame, (x, y): Point, from: Point, to: Point) -> f64 {
    let (from, to) = (frame.pixel(from), frame.pixel(to));
    let outside = |value: f64, a: f64, b: f64| (a.min(b) - value).max(value - a.max(b)).max(0.0);
    outside(x, from.0, to.0).hypot(outside(y, from.1, to.1))
}

impl Probe {
    pub fn new(figure: Memo<Option<Figure>>, drawn: Memo<Option<Drawn>>) -> Self {
        let (pad, picture) = (Pad::here(), NodeRef::new());
        Self { pad, figure, drawn, picture, x: RwSignal::new(None), drag: StoredValue::new(None) }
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

    pub fn press(self, pointer: &PointerEvent) {
        self.follow(pointer);
        self.grab_handle(pointer);
    }

    pub fn follow(self, pointer: &PointerEvent) {
        if let Some((frame, right, down)) = self.drag.get_value() {
            if let Some((x, y)) = self.pixel(pointer, &frame) {
                self.move_handle(frame.value((x + right, y + down)));
            }
        } else if let Some(point) = self.frame().and_then(|frame| Some(frame.value(self.pixel(pointer, &frame)?))) {
            self.x.set(self.with_chart(|chart| chart.turned(point).0));
        }
    }

    pub fn lift(self, pointer: &PointerEvent) {
        if self.drag.get_value().is_none() {
            self.tap(pointer);
        }
        self.let_go();
    }

    pub fn let_go(self) {
        self.drag.set_value(None);
    }

    /// A reading stays after a finger lifts, since the finger hid it.
    pub fn leave(self, pointer: &PointerEvent) {
        if pointer.pointer_type() == "mouse" {
            self.stop_reading();
        }
    }

    pub fn stop_reading(self) {
        self.x.try_set(None);
    }

    /// A finger on the handle drags it. Anywhere else it scrolls the page.
    pub fn hold_page_still(self, touch: &TouchEvent) {
        if self.drag.get_value().is_some() {
            touch.prevent_default();
        }
    }

    fn pixel(self, pointer: &PointerEvent, frame: &Frame) -> Option<Point> {
        let bounds = self.picture.get()?.get_bounding_client_rect();
        let scale = frame.width / bounds.width();
        Some((
            scale * (f64::from(pointer.client_x()) - bounds.left()),
            scale * (f64::from(pointer.client_y()) - bounds.top()),
        ))
    }

    fn grab_handle(self, pointer: &PointerEvent) -> Option<()> {
        let frame = self.frame()?;
        let pixel = self.pixel(pointer, &frame)?;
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
    fn tap(self, pointer: &PointerEvent) -> Option<()> {
        let (figure, frame) = (self.figure.get()?, self.frame()?);
        let pixel = self.pixel(pointer, &frame)?;
        let spots = figure.hotspots.iter().map(|spot| (distance(&frame, pixel, spot.at, spot.to), spot.tap));
        match spots.filter(|(distance, _)| *distance <= REACH).min_by(|a, b| a.0.total_cmp(&b.0))?.1 {
            Tap::Select(row) => self.pad.selected_row.set(row),
            Tap::Set(key, value) => self.pad.edit(None, |form| form.set_cell(key, 0, 0, value.to_owned())),
        }
        Some(())
    }

    fn move_handle(self, (across, up): Point) -> Option<()> {
        let handle = self.handle()?;
        let moves = [(handle.across, across, handle.at.0), (handle.up, up, handle.at.1)];
        self.pad.edit(Some(DRAG), |form| {
            for (slide, value) in
                moves.iter().filter(|(_, to, from)| to != from).filter_map(|(slide, to, _)| Some(((*slide)?, *to)))
            {
                form.set_cell(slide.key, slide.row, slide.column, slide.snapped(value).to_string());
            }
        });
        Some(())
    }

    /// Arrow keys move the handle if there is one, and otherwise the reading.
    pub fn step(self, event: &KeyboardEvent) {
        let (across, up) = match event.key().as_str() {
            "ArrowRight" => (1.0, 0.0),
            "ArrowLeft" => (-1.0, 0.0),
            "ArrowUp" => (0.0, 1.0),
            "ArrowDown" => (0.0, -1.0),
            "Home" => (-KEY_STEPS, 0.0),
            "End" => (KEY_STEPS, 0.0),
            _ => return,
        };
        if let Some(handle) = self.handle() {
            let stride = |slide: Option<Slide>| {
                slide.map_or(0.0, |slide| {
                    ((slide.range.1 - slide.range.0) / KEY_STEPS).max(f64::from(u8::from(slide.is_whole)))
                })
            };
            event.prevent_default();
            self.move_handle((handle.at.0 + across * stride(handle.across), handle.at.1 + up * stride(handle.up)));
        } else if let Some(along) = self.frame().and_then(|frame| self.with_chart(|chart| frame.along(chart))) {
            let x = self.x.get().unwrap_or(along.start) + (across + up) * (along.end - along.start) / KEY_STEPS;
            event.prevent_default();
            self.x.set(Some(x.clamp(along.start, along.end)));
        }
    }

    fn selected(self) -> Option<(usize, Point)> {
        let (figure, row) = (self.figure.read(), self.pad.selected_row.get());
        figure.as_ref()?.hotspots.iter().find(|spot| spot.tap == Tap::Select(row)).map(|spot| (row, spot.at))
    }

    /// A chart's legend, which gives each series' value while the chart is being read.
    pub fn legend(self) -> Markup {
        let figure = self.figure.read();
        let Some(whole @ Figure { content: Content::Chart(chart), .. }) = &*figure else { return Markup::default() };
        let row = html! {
            @if let Some((row, (_, y))) = self.selected() { span { "Row " (row + 1) ": " strong { (chart.y.unit.show(y)) } } }
        };
        legend(whole, self.position(), row)
    }

    pub fn marks(self) -> Option<Marks> {
        let frame = self.frame()?;
        let line = self.position().and_then(|x| {
            self.with_chart(|chart| match (chart.upright, frame.pixel((x, x))) {
                (true, (_, down)) => format!("M{} {down}H{}", frame.across.start, frame.across.end),
                (false, (across, _)) => format!("M{across} {}V{}", frame.down.start, frame.down.end),
            })
        });
        let (handle, selected) =
            (self.handle().map(|handle| frame.pixel(handle.at)), self.selected().map(|(_, at)| frame.pixel(at)));
        Some(Marks { size: (frame.width, frame.height), line, selected, handle })
    }
}
