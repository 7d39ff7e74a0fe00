//! Fits a drawing's shapes to the width.

use super::canvas::{Anchor, Canvas};
use super::{Drawn, Frame};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::Point;

const ARROW: f64 = 30.0;
const TIER: f64 = 22.0;

pub fn draw(drawing: &Drawing, width: f64) -> Drawn {
    let frame = fit(drawing, width);
    let mut canvas = Canvas::new(width);
    for shape in &drawing.shapes {
        put(&mut canvas, &frame, shape);
    }
    Drawn { svg: canvas.finish(frame.height), frame: Some(frame) }
}

/// Only areas and lines set the extent. Marks and labels must fit in the margins.
fn fit(drawing: &Drawing, width: f64) -> Frame {
    let (mut x, mut y) = (f64::MAX..f64::MIN, f64::MAX..f64::MIN);
    let mut include = |points: &Vec<Point>| {
        for point in points {
            (x, y) = (x.start.min(point.0)..x.end.max(point.0), y.start.min(point.1)..y.end.max(point.1));
        }
    };
    for shape in drawing.shapes.iter().take(drawing.frozen_at.unwrap_or(usize::MAX)) {
        match shape {
            Shape::Area(_, points) => include(points),
            Shape::Lines(_, runs) => runs.iter().for_each(&mut include),
            _ => {}
        }
    }
    let ([across, up], (side, top)) = ([&x, &y].map(|range| (range.end - range.start).max(1e-9)), drawing.margin);
    let scales = ((width - 2.0 * side.min(0.27 * width)) / across, drawing.height / up);
    let scales = if drawing.stretches { scales } else { (scales.0.min(scales.1), scales.0.min(scales.1)) };
    let (left, bottom) = ((width - scales.0 * across) / 2.0, top + scales.1 * up);
    let (x, y) = (x.start..x.start + across, y.start..y.start + up);
    Frame { width, height: bottom + top, across: left..width - left, down: top..bottom, x, y, flip: 1.0 }
}

fn class(ink: Ink) -> &'static str {
    match ink {
        Ink::Masonry => "masonry fine",
        Ink::Infill => "infill",
        Ink::Ground => "ground",
        Ink::Fill => "fill",
        Ink::Shade => "block",
        Ink::Outline => "outline",
        Ink::Thin => "thin",
        Ink::Dashed => "thin dashed",
        Ink::Joint => "joint",
        Ink::Steel => "steel",
        Ink::Solid => "bar",
        Ink::Accent => "load heavy",
        Ink::Ring => "ring",
    }
}

fn moved((x, y): Point, side: Side, pixels: f64) -> Point {
    match side {
        Side::Left => (x - pixels, y),
        Side::Right => (x + pixels, y),
        Side::Above => (x, y - pixels),
        Side::Below => (x, y + pixels),
    }
}

fn label(canvas: &mut Canvas, at: Point, side: Side, text: &str) {
    let (gap, anchor) = match side {
        Side::Left => (5.0, Anchor::End),
        Side::Right => (5.0, Anchor::Start),
        Side::Above | Side::Below => (11.0, Anchor::Middle),
    };
    if !text.is_empty() {
        canvas.text("halo", moved(at, side, gap), anchor, text);
    }
}

fn put(canvas: &mut Canvas, frame: &Frame, shape: &Shape) {
    let scale = (frame.across.end - frame.across.start) / (frame.x.end - frame.x.start);
    let pixels = |points: &Vec<Point>| -> Vec<Point> { points.iter().map(|point| frame.pixel(*point)).collect() };
    match shape {
        Shape::Area(ink, points) => canvas.polygon(class(*ink), &pixels(points)),
        Shape::Lines(ink, runs) => canvas.lines(class(*ink), &runs.iter().map(pixels).collect::<Vec<_>>()),
        Shape::Disc(ink, at, radius) => canvas.circle(class(*ink), frame.pixel(*at), (scale * radius).max(1.8)),
        Shape::Dot(ink, at, radius) => canvas.circle(class(*ink), frame.pixel(*at), *radius),
        Shape::Bond(low, high, (length, height)) => {
            canvas.bond(frame.pixel((low.0, high.1)), frame.pixel((high.0, low.1)), (scale * length, scale * height));
        }
        Shape::Force(tip, side, text) => {
            let tip = frame.pixel(*tip);
            canvas.arrows(class(Ink::Accent), [[moved(tip, *side, ARROW), moved(tip, *side, 1.0)]]);
            label(canvas, moved(tip, *side, ARROW), *side, text);
        }
        Shape::Dimension(from, to, side, tier, text, input) => {
            // A dimension's label is above it or to its left, so the other two sides need room for it.
            let offset = TIER * f64::from(*tier) + if matches!(side, Side::Left | Side::Above) { 10.0 } else { 24.0 };
            let [from, to] = [from, to].map(|end| moved(frame.pixel(*end), *side, offset));
            match input {
                Some(key) => canvas.input_dimension((key, 0), from, to, text),
                None => canvas.dimension(from, to, text),
            }
        }
        Shape::Label(at, side, text) => label(canvas, frame.pixel(*at), *side, text),
    }
}
