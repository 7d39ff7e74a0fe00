//! What a figure does under a pointer, a finger or the arrow keys.

use super::drive::{DragFollower, Move};
use super::reach::{REACH, distance, nearest_grip};
use crate::figure::{Drawn, Frame};
use crate::html::legend::legend;
use crate::input::Form;
use crate::sheet::figure::{Chart, Content, Figure, Grip, Point, Slide, Tap};
use crate::ui::history::Gesture;
use crate::ui::pad::Pad;
use leptos::html::Div;
use leptos::prelude::*;
use maud::{Markup, html};
use web_sys::{KeyboardEvent, PointerEvent, TouchEvent};

const KEY_STEPS: f64 = 40.0;
/// A press that strays further than this, in pixels, is no tap.
const TAP_SLOP: f64 = 8.0;
/// Half the side of the square that marks a grip, in pixels.
const GRIP_MARK: f64 = 3.0;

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
    /// Which grip a drag or the arrow keys move.
    chosen: RwSignal<usize>,
    /// Where a press began on the screen, for as long as it may be a tap.
    pressed_at: StoredValue<Option<Point>>,
    gesture: StoredValue<Gesture>,
    follower: DragFollower,
    /// A figure of earlier inputs sets none.
    is_outdated: Signal<bool>,
}

/// What is drawn over a figure, in pixels.
pub struct Marks {
    pub size: Point,
    /// A path along the place being read, or round each grip.
    pub line: Option<String>,
    pub selected: Option<Point>,
    pub handle: Option<Point>,
}

fn on_screen(pointer: &PointerEvent) -> Point {
    (pointer.client_x().into(), pointer.client_y().into())
}

impl Probe {
    pub fn new(figure: Memo<Option<Figure>>, drawn: Memo<Option<Drawn>>, is_outdated: Signal<bool>) -> Self {
        let (pad, picture) = (Pad::here(), NodeRef::new());
        Self {
            pad,
            figure,
            drawn,
            picture,
            x: RwSignal::new(None),
            drag: StoredValue::new(None),
            chosen: RwSignal::new(0),
            pressed_at: StoredValue::new(None),
            gesture: StoredValue::new(Gesture::drag()),
            follower: DragFollower::default(),
            is_outdated,
        }
    }

    pub fn takes_keys(self) -> bool {
        self.with_chart(|_| ()).is_some() || !self.grips().is_empty()
    }

    fn with_chart<T>(self, read: impl FnOnce(&Chart) -> T) -> Option<T> {
        match &self.figure.read().as_ref()?.content {
            Content::Chart(chart) => Some(read(chart)),
            _ => None,
        }
    }

    fn grips(self) -> Vec<Grip> {
        // A drag that passes through inputs that cannot be used goes on.
        if self.is_outdated.get() && self.drag.read_value().is_none() {
            return Vec::new();
        }
        let Some(figure) = &*self.figure.read() else { return Vec::new() };
        figure.handle.clone().map(Grip::of).into_iter().chain(figure.grips.iter().cloned()).collect()
    }

    fn grip(self) -> Option<Grip> {
        let grips = self.grips();
        grips.get(self.chosen.get()).or(grips.first()).cloned()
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
        self.pressed_at.set_value(Some(on_screen(pointer)));
        self.gesture.set_value(Gesture::drag());
        self.grab_handle(pointer);
    }

    pub fn follow(self, pointer: &PointerEvent) {
        self.note_straying(pointer);
        if let Some((frame, right, down)) = self.drag.get_value() {
            if let Some(((x, y), grip)) = self.pixel(pointer, &frame).zip(self.grip()) {
                let (across, up) = frame.value((x + right, y + down));
                self.drag_grip(&grip, (across - grip.offset.0, up - grip.offset.1));
            }
        } else if let Some(point) = self.frame().and_then(|frame| Some(frame.value(self.pixel(pointer, &frame)?))) {
            self.x.set(self.with_chart(|chart| chart.turned(point).0));
        }
    }

    pub fn lift(self, pointer: &PointerEvent) {
        self.note_straying(pointer);
        if self.pressed_at.get_value().is_some() && self.drag.get_value().is_none() {
            self.tap(pointer);
        }
        self.let_go();
    }

    pub fn let_go(self) {
        self.drag.set_value(None);
        self.pressed_at.set_value(None);
    }

    fn note_straying(self, pointer: &PointerEvent) {
        let (x, y) = on_screen(pointer);
        self.pressed_at.write_value().take_if(|from| (x - from.0).hypot(y - from.1) > TAP_SLOP);
    }

    /// What the arrow keys did is one step to undo, until the figure is left.
    pub fn blur(self) {
        self.gesture.try_set_value(Gesture::drag());
        self.stop_reading();
    }

    /// A reading stays after a finger lifts, since the finger hid it.
    pub fn leave(self, pointer: &PointerEvent) {
        if pointer.pointer_type() == "mouse" {
            self.stop_reading();
        }
    }

    fn stop_reading(self) {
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
        let grips = self.grips();
        let index = nearest_grip(&frame, pixel, &grips)?;
        let centre = frame.pixel(grips[index].place());
        self.x.set(None);
        self.chosen.set(index);
        self.drag.set_value(Some((frame.clone(), centre.0 - pixel.0, centre.1 - pixel.1)));
        self.picture.get()?.set_pointer_capture(pointer.pointer_id()).ok()
    }

    /// On lifting, since a finger that lands here may only be scrolling.
    fn tap(self, pointer: &PointerEvent) -> Option<()> {
        let (figure, frame) = (self.figure.get()?, self.frame()?);
        let pixel = self.pixel(pointer, &frame)?;
        let spots = figure.hotspots.iter().map(|spot| (distance(&frame, pixel, spot.at, spot.to), spot.tap));
        match spots.filter(|(distance, _)| *distance <= REACH).min_by(|a, b| a.0.total_cmp(&b.0))?.1 {
            Tap::Select(row) => self.pad.selected_row.set(row),
            Tap::Set(..) if self.is_outdated.get() => {}
            Tap::Set(key, value) => self.pad.edit(None, |form| form.set_cell(key, 0, 0, value.to_owned())),
        }
        Some(())
    }

    fn drag_grip(self, grip: &Grip, to: Point) {
        let is_driven = self.figure.read().as_ref().is_some_and(|figure| figure.is_driven);
        match grip.handle.across.filter(|_| is_driven && self.pad.is_current()) {
            Some(slide) => {
                let gesture = self.gesture.get_value();
                self.follower.head_for(self.pad, Move { slide, value: slide.snapped(to.0), gesture });
            }
            None => self.move_grip(grip, to),
        }
    }

    /// One that cannot go both ways at once slides along what is in its way.
    fn move_grip(self, grip: &Grip, (across, up): Point) {
        let (handle, form) = (&grip.handle, self.pad.form.get_untracked());
        let moved = |(across, up): Point| {
            let mut form = form.clone();
            for (slide, from, to) in [(handle.across, handle.at.0, across), (handle.up, handle.at.1, up)] {
                if let Some(slide) = slide.filter(|_| to != from) {
                    form.set_cell(slide.key, slide.row, slide.column, grip.snapped(slide, from, to).to_string());
                }
            }
            form
        };
        let is_allowed = |form: &Form| grip.pitch.is_none() || self.pad.calculator.judge(form).problems.is_empty();
        let allowed = [(across, up), (across, handle.at.1), (handle.at.0, up)].into_iter().map(moved).find(is_allowed);
        if let Some(changed) = allowed.filter(|changed| *changed != form) {
            self.pad.edit(Some(self.gesture.get_value()), |form| *form = changed);
        }
    }

    /// Arrow keys move the chosen grip if there is one, and otherwise the reading. Enter chooses the next.
    pub fn step(self, event: &KeyboardEvent) {
        let (across, up) = match event.key().as_str() {
            "ArrowRight" => (1.0, 0.0),
            "ArrowLeft" => (-1.0, 0.0),
            "ArrowUp" => (0.0, 1.0),
            "ArrowDown" => (0.0, -1.0),
            "Home" => (-KEY_STEPS, 0.0),
            "End" => (KEY_STEPS, 0.0),
            "Enter" => return self.chosen.set((self.chosen.get() + 1) % self.grips().len().max(1)),
            _ => return,
        };
        if let Some(grip) = self.grip() {
            let stride = |slide: Option<Slide>| {
                let usual = |slide: Slide| {
                    ((slide.range.1 - slide.range.0) / KEY_STEPS).max(f64::from(u8::from(slide.is_whole)))
                };
                slide.map_or(0.0, |slide| grip.pitch.unwrap_or_else(|| usual(slide)))
            };
            let handle = &grip.handle;
            event.prevent_default();
            self.move_grip(&grip, (handle.at.0 + across * stride(handle.across), handle.at.1 + up * stride(handle.up)));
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

    /// A chart's legend, which gives each series' value while the chart is being read. For grips, how to use them.
    pub fn legend(self) -> Markup {
        if let Some(grip) = self.grip().filter(|grip| !grip.name.is_empty()) {
            return html! {
                p.caption { "The ring " (grip.name) ". Drag it or any small square, or use the arrow keys, and Enter for the next." }
            };
        }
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
        let (grips, mark) = (self.grips(), 2.0 * GRIP_MARK);
        let square = |grip: &Grip| {
            let (x, y) = frame.pixel(grip.place());
            format!("M{} {}h{mark}v{mark}h-{mark}z", x - GRIP_MARK, y - GRIP_MARK)
        };
        let line = line.or_else(|| (grips.len() > 1).then(|| grips.iter().map(square).collect()));
        let (handle, selected) =
            (self.grip().map(|grip| frame.pixel(grip.place())), self.selected().map(|(_, at)| frame.pixel(at)));
        Some(Marks { size: (frame.width, frame.height), line, selected, handle })
    }
}
