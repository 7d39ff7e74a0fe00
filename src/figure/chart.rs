//! Line charts. plotters draws the axes and the series; markers and titles go on top.

use super::canvas::{Anchor, Canvas};
use super::{Drawn, Frame};
use crate::sheet::figure::{Axis, Chart, Marker, MarkerKind, Point, Role};
use crate::sheet::number::Rounded;
use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea, PathElement, Polygon, RGBColor, SVGBackend};
use plotters::style::{FontDesc, FontFamily, FontStyle};
use std::ops::Range;

/// plotters works in whole pixels, so it draws this many times too large and is scaled down.
const ZOOM: f64 = 10.0;

/// plotters cannot write class names. It is given a near-black for each, which is swapped for the name afterwards.
#[derive(Clone, Copy)]
enum Ink {
    Grid = 1,
    Label,
    Shade,
    Effect,
    Limit,
    /// The first of a run, one for each `Role::Nth`.
    Nth,
}

const CLASSES: [(&str, &str); 11] = [
    ("stroke=\"#000001\"", "class=\"plot-grid\""),
    ("fill=\"#000002\"", "class=\"plot-label\""),
    ("fill=\"#000003\"", "class=\"plot-shade\""),
    ("stroke=\"#000004\"", "class=\"plot-effect\""),
    ("stroke=\"#000005\"", "class=\"plot-limit\""),
    ("stroke=\"#000006\"", "class=\"nth nth-0\""),
    ("stroke=\"#000007\"", "class=\"nth nth-1\""),
    ("stroke=\"#000008\"", "class=\"nth nth-2\""),
    ("stroke=\"#000009\"", "class=\"nth nth-3\""),
    ("stroke=\"#00000A\"", "class=\"nth nth-4\""),
    ("stroke=\"#00000B\"", "class=\"nth nth-5\""),
];

impl Ink {
    fn colour(self) -> RGBColor {
        RGBColor(0, 0, self as u8)
    }
}

fn frame(chart: &Chart, width: f64) -> Frame {
    let flip = if chart.downward { -1.0 } else { 1.0 };
    let y = extent(chart.points().map(|(_, y)| flip * y));
    let room = 0.14 * (y.end - y.start);
    let pad = |edge: f64| if edge.abs() > 1e-9 * room { edge + room.copysign(edge) } else { 0.0 };
    let (x, y) = (extent(chart.points().map(|(x, _)| x)), pad(y.start)..pad(y.end));
    let (x, y) = if chart.upright { (y, x) } else { (x, y) };
    let height =
        if chart.upright || chart.series.iter().any(|series| series.role.is_scatter()) { 320.0 } else { 240.0 };
    let gutter = if y.start.abs().max(y.end) >= 1e4 { 70.0 } else { 54.0 };
    Frame { width, height, across: gutter..width - 14.0, down: 8.0..height - 40.0, x, y, flip }
}

/// A range that holds zero and every value. It is always finite and never empty, or plotters' tick search would hang.
fn extent(values: impl Iterator<Item = f64>) -> Range<f64> {
    let (low, high) = values
        .filter(|value| value.abs() < 1e30)
        .fold((0.0, 0.0), |(low, high), value| (value.min(low), value.max(high)));
    if high - low < 1e-9 { 0.0..1.0 } else { low..high }
}

pub fn draw(chart: &Chart, width: f64) -> Drawn {
    let frame = frame(chart, width);
    let mut canvas = Canvas::new(width);
    let plotted = plot(chart, &frame).unwrap_or_default();
    let inner = plotted.split_once('>').map_or("", |(_, rest)| rest).trim_end().trim_end_matches("</svg>");
    let inner = CLASSES.iter().fold(inner.to_owned(), |markup, (colour, class)| markup.replace(colour, class));
    canvas.raw(format_args!("<g transform=\"scale({})\">{inner}</g>", 1.0 / ZOOM));

    let along = frame.along(chart);
    let pixel = |point: Point| frame.pixel(chart.turned(point));
    canvas.line("thin", &[pixel((along.start, 0.0)), pixel((along.end, 0.0))]);
    let (across, up) = if chart.upright { (chart.y, chart.x) } else { (chart.x, chart.y) };
    let middle = |range: &Range<f64>| f64::midpoint(range.start, range.end);
    canvas.text("quiet", (middle(&frame.across), frame.height - 9.0), Anchor::Middle, &title(across));
    canvas.upright_text("quiet", (9.0, middle(&frame.down)), &title(up));
    for series in chart.series.iter().filter(|series| series.role.is_scatter()) {
        let class = if series.role == Role::Dots { "dot" } else { "ring" };
        series.points.iter().for_each(|point| canvas.circle(class, pixel(*point), 4.5));
    }
    for marker in &chart.markers {
        mark(&mut canvas, &frame, chart, marker);
    }
    Drawn { svg: canvas.finish(frame.height), frame: Some(frame) }
}

fn title(axis: Axis) -> String {
    if axis.unit.label().is_empty() { axis.label.to_owned() } else { format!("{}, {}", axis.label, axis.unit.label()) }
}

fn plot(chart: &Chart, frame: &Frame) -> Option<String> {
    let zoomed = |pixels: f64| (pixels * ZOOM).round() as u32;
    let mut markup = String::new();
    {
        let area =
            SVGBackend::with_string(&mut markup, (zoomed(frame.width), zoomed(frame.height))).into_drawing_area();
        let mut plot = ChartBuilder::on(&area)
            .margin_top(zoomed(frame.down.start))
            .margin_right(zoomed(frame.width - frame.across.end))
            .y_label_area_size(zoomed(frame.across.start))
            .x_label_area_size(zoomed(frame.height - frame.down.end))
            .build_cartesian_2d(frame.x.clone(), frame.y.clone())
            .ok()?;
        let tick = |value: f64| Rounded::new(if value.abs() < 1e-12 { 0.0 } else { value }, 6).to_string();
        plot.configure_mesh()
            .max_light_lines(0)
            .x_labels((frame.width / if chart.upright { 62.0 } else { 50.0 }) as usize)
            .y_labels(7)
            .set_all_tick_mark_size(zoomed(3.0))
            .bold_line_style(Ink::Grid.colour().stroke_width(zoomed(0.7)))
            .axis_style(Ink::Grid.colour().stroke_width(zoomed(0.7)))
            .label_style(
                FontDesc::new(FontFamily::SansSerif, 14.0 * ZOOM, FontStyle::Normal).color(&Ink::Label.colour()),
            )
            .x_label_formatter(&|x| tick(*x))
            .y_label_formatter(&|y| tick(frame.flip * y))
            .draw()
            .ok()?;
        let turned = |points: &[Point]| -> Vec<Point> { points.iter().map(|point| chart.turned(*point)).collect() };
        for series in chart.series.iter().filter(|series| !series.role.is_scatter()) {
            let points: Vec<Point> = series.points.iter().map(|&(x, y)| (x, frame.flip * y)).collect();
            if series.role == Role::Effect {
                let feet = [points.last(), points.first()].into_iter().flatten().map(|&(x, _)| (x, 0.0));
                let outline: Vec<Point> = points.iter().copied().chain(feet).collect();
                plot.draw_series([Polygon::new(turned(&outline), Ink::Shade.colour())]).ok()?;
            }
            let colour = match series.role {
                Role::Limit => Ink::Limit.colour(),
                Role::Nth(number) => RGBColor(0, 0, Ink::Nth as u8 + number as u8),
                _ => Ink::Effect.colour(),
            };
            plot.draw_series([PathElement::new(turned(&points), colour.stroke_width(zoomed(1.7)))]).ok()?;
        }
        area.present().ok()?;
    }
    Some(markup)
}

/// Labels a point on whichever side is clear of the limit lines.
fn mark(canvas: &mut Canvas, frame: &Frame, chart: &Chart, marker: &Marker) {
    let (x, y) = frame.pixel(chart.turned(marker.at));
    let outward = if frame.flip * marker.at.1 < 0.0 && !chart.upright { 1.0 } else { -1.0 };
    let near_axis = x - frame.across.start < 36.0;
    let (class, radius, shift, anchor, offsets) = match marker.kind {
        MarkerKind::Peak if near_axis => {
            ("dot", 3.0, 4.0, Anchor::Start, [12.0, 20.0, 27.0].map(|offset| outward * offset))
        }
        MarkerKind::Peak => ("dot", 3.0, 0.0, Anchor::Middle, [12.0, 20.0, 27.0].map(|offset| outward * offset)),
        MarkerKind::Reference => ("ring", 5.0, 0.0, Anchor::Middle, [-14.0, -22.0, -29.0]),
        MarkerKind::ThisDesign => ("dot", 4.5, 8.0, Anchor::Start, [11.0, 19.0, 27.0]),
    };
    let limits =
        || chart.series.iter().filter(|series| series.role == Role::Limit).filter_map(|series| series.at(marker.at.0));
    let is_clear =
        |offset: &f64| chart.upright || limits().all(|limit| (frame.pixel((0.0, limit)).1 - y - offset).abs() > 7.5);
    let offset = offsets.into_iter().find(is_clear).unwrap_or(offsets[0]);
    canvas.circle(class, (x, y), radius);
    canvas.text("halo", (x + shift, (y + offset).clamp(6.0, frame.down.end - 7.0)), anchor, &marker.label);
}
