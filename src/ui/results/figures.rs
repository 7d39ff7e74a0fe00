//! Lays the figures out for the page's width, and reads charts out under a pointer or the arrow keys.

use crate::figure::{self, Drawn};
use crate::sheet::figure::{Chart, Content, Figure, Role, Series};
use crate::sheet::number::brief;
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

/// The text width of an A4 sheet, and the gap between figures. The style sheets have the same.
const PRINT_WIDTH: f64 = 680.0;
const GAP: f64 = 24.0;
const NARROWEST_FOR_PAIRS: f64 = 660.0;
const KEY_STEPS: f64 = 40.0;

pub fn figures(pad: Pad) -> impl IntoView {
    let holder = NodeRef::<Div>::new();
    let (measured, is_printing) = (RwSignal::new(0.0), RwSignal::new(false));
    let measure = move || {
        if let Some(holder) = holder.get() {
            measured.set(f64::from(holder.client_width()));
        }
    };
    Effect::new(measure);
    dom::on_window("resize", move |_| untrack(measure));
    dom::on_window("beforeprint", move |_| is_printing.set(true));
    dom::on_window("afterprint", move |_| is_printing.set(false));
    let width = Memo::new(move |_| if is_printing.get() { PRINT_WIDTH } else { measured.get() });
    let count = Memo::new(move |_| if width.get() > 0.0 { pad.last_valid.read().figures.len() } else { 0 });
    view! {
        <div class="figures" node_ref=holder>
            <For each=move || 0..count.get() key=|index| *index children=move |index| figure(pad, index, width) />
        </div>
    }
}

/// Narrow figures go in pairs. One left over takes the full width.
fn is_paired(figures: &[Figure], index: usize) -> bool {
    let is_narrow = |index: usize| figures.get(index).is_some_and(|figure| !figure.wide);
    let earlier = (0..index).rev().take_while(|&before| is_narrow(before)).count();
    is_narrow(index) && (earlier % 2 == 1 || is_narrow(index + 1))
}

fn figure(pad: Pad, index: usize, page_width: Memo<f64>) -> impl IntoView {
    let figure = Memo::new(move |_| pad.last_valid.read().figures.get(index).cloned());
    let is_half =
        Memo::new(move |_| page_width.get() >= NARROWEST_FOR_PAIRS && is_paired(&pad.last_valid.read().figures, index));
    let drawn = Memo::new(move |_| {
        let width = if is_half.get() { (page_width.get() - GAP) / 2.0 } else { page_width.get() };
        figure.read().as_ref().map(|figure| figure::draw(&figure.content, width))
    });
    let text = move |part: fn(&Figure) -> &String| move || figure.read().as_ref().map(|figure| part(figure).clone());
    let probe = Probe { drawn, picture: NodeRef::new(), x: RwSignal::new(None) };
    let is_chart = move || drawn.read().as_ref().is_some_and(|drawn| drawn.frame.is_some());
    let legend = move || match figure.read().as_ref().map(|figure| &figure.content) {
        Some(Content::Chart(chart)) => Some(legend(chart, probe.position())),
        _ => None,
    };
    view! {
        <figure class:half=is_half>
            <h3>{text(|figure| &figure.title)}</h3>
            {legend}
            <div
                class="picture"
                role="img"
                aria-label=text(|figure| &figure.title)
                tabindex=move || is_chart().then_some("0")
                node_ref=probe.picture
                on:pointerdown=move |event| probe.point(&event)
                on:pointermove=move |event| probe.point(&event)
                on:pointerleave=move |event| probe.leave(&event)
                on:keydown=move |event| probe.step(&event)
                on:blur=move |_| probe.x.set(None)
            >
                <div inner_html=move || drawn.read().as_ref().map(|drawn| drawn.svg.clone()).unwrap_or_default()></div>
                {move || probe.cursor()}
            </div>
            <figcaption>{text(|figure| &figure.caption)}</figcaption>
        </figure>
    }
}

/// The legend, which gives each series' value while the chart is being read.
fn legend(chart: &Chart, x: Option<f64>) -> impl IntoView + use<> {
    let entry = |series: &Series| {
        let reading = x.map(|x| chart.reading(series.name, x));
        view! { <span class="key" class:limit=series.role == Role::Limit>{series.name} " " <strong>{reading}</strong></span> }
    };
    view! {
        <p class="legend" aria-live=if x.is_some() { "polite" } else { "off" }>
            {chart.legend().into_iter().map(entry).collect_view()}
            <span class="at">{x.map(|x| format!("at {}", chart.x.unit.after(brief(x))))}</span>
        </p>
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

    /// A reading stays after a finger lifts, since the finger hid it.
    fn leave(self, event: &PointerEvent) {
        if event.pointer_type() == "mouse" {
            self.x.set(None);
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

    fn cursor(self) -> Option<impl IntoView> {
        let (x, frame) = (self.position()?, self.frame()?);
        let percent = |pixels: f64, of: f64| format!("{:.2}%", 100.0 * pixels / of);
        let (left, top) = (percent(frame.pixel((x, 0.0)).0, frame.width), percent(frame.down.start, frame.height));
        let height = percent(frame.down.end - frame.down.start, frame.height);
        Some(view! { <div class="cursor" style:left=left style:top=top style:height=height></div> })
    }
}
