//! A beam from the side, to scale, with its supports, steel and loads.

use super::canvas::{Anchor, Canvas, text_width};
use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::Elevation;
use crate::sheet::number::Rounded;

const MARGIN: f64 = 8.0;
const DEEPEST: f64 = 130.0;
const PIER: f64 = 34.0;
const LINE: f64 = 16.0;
const UNIFORM_ARROW: f64 = 18.0;

pub fn draw(view: &Elevation, width: f64) -> String {
    let mut canvas = Canvas::new(width);
    let supports = view.clear_spans.len() + usize::from(!view.cantilever);
    let length = view.clear_spans.iter().sum::<f64>() + supports as f64 * view.bearing;
    let scale = ((width - 2.0 * MARGIN) / length).min(DEEPEST / view.depth);
    let (left, bearing) = ((width - scale * length) / 2.0, scale * view.bearing);
    let right = left + scale * length;
    let top = loads(&mut canvas, view, left + bearing, right - if view.cantilever { 0.0 } else { bearing }, scale);
    let bottom = top + scale * view.depth;
    let unit = (scale * view.coursing.length / 1000.0, scale * view.coursing.height / 1000.0);

    let mut pier = left;
    for index in 0..supports {
        canvas.rectangle("ground", (pier, bottom), (pier + bearing, bottom + PIER));
        if let Some(&clear) = view.clear_spans.get(index) {
            let (from, to, y) = (pier + bearing, pier + bearing + scale * clear, bottom + PIER - 8.0);
            let label = Rounded::new(clear, 5).to_string();
            let with_unit = format!("{label} m");
            canvas.input_dimension(
                ("span", index),
                (from, y),
                (to, y),
                if text_width(&with_unit) < to - from { &with_unit } else { &label },
            );
            pier = to;
        }
    }
    if view.cantilever {
        canvas.rectangle("ground", (left, top - 28.0), (left + bearing, top));
    }
    canvas.rectangle("masonry plain", (left, top), (right, bottom));
    canvas.bond((left, top), (right, bottom), unit);
    canvas.rectangle("outline", (left, top), (right, bottom));
    steel(&mut canvas, view, (left, right), top, scale);

    let mut notes: Vec<String> = view
        .steel
        .iter()
        .filter(|(_, label)| !label.is_empty())
        .map(|(depth, label)| format!("{label} {}", if *depth > view.depth / 2.0 { "bottom" } else { "top" }))
        .collect();
    notes.extend(view.links.iter().map(|(_, label)| label.clone()));
    canvas.text("strong", (width / 2.0, bottom + PIER + 14.0), Anchor::Middle, &notes.join(", "));
    canvas.finish(bottom + PIER + 26.0)
}

fn steel(canvas: &mut Canvas, view: &Elevation, (left, right): (f64, f64), top: f64, scale: f64) {
    let cover = (0.04 * scale).min(0.2 * scale * view.depth);
    let (from, to) = (left + cover, right - cover);
    let levels = || view.steel.iter().map(|(depth, _)| top + scale * depth);
    if let Some(pitch) = view.links.as_ref().map(|(spacing, _)| scale * spacing).filter(|pitch| *pitch >= 3.0) {
        let high = levels().fold(top + cover, f64::min);
        let low = levels().fold(top + scale * view.depth - cover, f64::max);
        let first = from + (to - from).rem_euclid(pitch) / 2.0;
        let places = (0..).map(|index| first + f64::from(index) * pitch).take_while(|x| *x <= to);
        canvas.strokes("link", places.map(|x| [(x, high), (x, low)]));
    }
    canvas.strokes("steel", levels().map(|y| [(from, y), (to, y)]));
}

fn spread_load(canvas: &mut Canvas, (from, to): (f64, f64), rail: f64) {
    canvas.line("load", &[(from, rail), (to, rail)]);
    let places = evenly(from, to, (((to - from) / 32.0) as usize).max(1));
    canvas.arrows("load", places.map(|x| [(x, rail), (x, rail + UNIFORM_ARROW - 1.0)]));
}

/// Draws the loads from the top of the canvas down, and returns the level of the beam's top.
fn loads(canvas: &mut Canvas, view: &Elevation, from: f64, to: f64, scale: f64) -> f64 {
    // Labels that would collide go on lines of their own, the uniform load's lowest.
    let mut taken: Vec<(usize, f64, f64)> = Vec::new();
    let mut place = |x: f64, label: &str| {
        let half = text_width(label) / 2.0 + 4.0;
        let x = x.min(canvas.width - half).max(half);
        let is_free =
            |line: &usize| taken.iter().all(|(other, at, reach)| other != line || (at - x).abs() > reach + half);
        let line = (0..).find(is_free).unwrap_or(0);
        taken.push((line, x, half));
        line
    };
    let points: Vec<(f64, &String, usize)> = view
        .point_loads
        .iter()
        .map(|(at, label)| (from + scale * at, label, place(from + scale * at, label)))
        .collect();
    let lines = points.iter().map(|(_, _, line)| line + 1).max().map_or(0.0, |lines| lines as f64 + 0.4);
    let tier = LINE + UNIFORM_ARROW;
    let top = 4.0 + LINE * lines + tier * (1 + view.part_loads.len()) as f64;
    let highest = 4.0 + LINE * (lines + 1.0);
    let rail = top - UNIFORM_ARROW;
    for (index, (start, end, label)) in view.part_loads.iter().enumerate() {
        let (ends, level) = ((from + scale * start, from + scale * end), highest + tier * index as f64);
        spread_load(canvas, ends, level);
        let half = text_width(label) / 2.0;
        let x = f64::midpoint(ends.0, ends.1).min(canvas.width - half).max(half);
        canvas.text("halo", (x, level - 9.0), Anchor::Middle, label);
    }
    for &(x, _, line) in &points {
        canvas.arrows("load heavy", [[(x, highest - LINE * (line as f64 + 1.4)), (x, top - 1.0)]]);
    }
    for (x, label, line) in &points {
        canvas.text("halo", (*x, highest - LINE * (*line as f64 + 1.9)), Anchor::Middle, label);
    }
    if let Some(label) = &view.uniform_load {
        spread_load(canvas, (from, to), rail);
        let clearance = |x: &f64| points.iter().map(|(at, ..)| (at - x).abs()).fold(text_width(label), f64::min);
        let spots = [0.85, 0.15, 0.7, 0.3, 0.5].map(|share| from + share * (to - from));
        let x = spots.into_iter().max_by(|a, b| clearance(a).total_cmp(&clearance(b))).unwrap_or(from);
        canvas.text("halo", (x, rail - 9.0), Anchor::Middle, label);
    }
    top
}
