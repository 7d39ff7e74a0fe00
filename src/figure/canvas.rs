//! Writes SVG elements, in pixels from the top left.

use crate::sheet::figure::Point;
use std::fmt::{self, Display, Write};

/// How wide a character of a label is, in the widest of the system fonts.
const CHARACTER: f64 = 7.2;

#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// A coordinate to a tenth of a pixel. Integer formatting is several times faster than a float's.
pub struct Px(pub f64);

impl Display for Px {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_assert!(self.0.is_finite());
        let tenths = (self.0 * 10.0).round() as i32;
        write!(f, "{}{}.{}", if tenths < 0 { "-" } else { "" }, tenths.unsigned_abs() / 10, tenths.unsigned_abs() % 10)
    }
}

pub struct Canvas {
    pub width: f64,
    body: String,
}

pub fn text_width(text: &str) -> f64 {
    text.chars().map(|c| if "mwMW".contains(c) { 1.6 } else { 1.0 } * CHARACTER).sum()
}

impl Canvas {
    pub fn new(width: f64) -> Self {
        Self { width, body: String::new() }
    }

    pub fn finish(self, height: f64) -> String {
        format!("<svg viewBox=\"0 0 {} {}\" aria-hidden=\"true\">{}</svg>", Px(self.width), Px(height), self.body)
    }

    /// Adds markup that is already safe.
    pub fn raw(&mut self, markup: fmt::Arguments) {
        let _ = self.body.write_fmt(markup);
    }

    fn path(&mut self, class: &str, runs: &mut dyn Iterator<Item = &[Point]>, closed: bool) {
        self.raw(format_args!("<path class=\"{class}\" d=\""));
        for run in runs {
            for (index, &(x, y)) in run.iter().enumerate() {
                self.raw(format_args!("{}{} {}", if index == 0 { 'M' } else { 'L' }, Px(x), Px(y)));
            }
        }
        self.body.push_str(if closed { "Z\"/>" } else { "\"/>" });
    }

    pub fn line(&mut self, class: &str, points: &[Point]) {
        self.path(class, &mut [points].into_iter(), false);
    }

    pub fn lines(&mut self, class: &str, runs: &[Vec<Point>]) {
        self.path(class, &mut runs.iter().map(Vec::as_slice), false);
    }

    /// Many separate strokes as one element.
    pub fn strokes(&mut self, class: &str, strokes: impl IntoIterator<Item = [Point; 2]>) {
        let strokes: Vec<[Point; 2]> = strokes.into_iter().collect();
        self.path(class, &mut strokes.iter().map(|stroke| &stroke[..]), false);
    }

    pub fn polygon(&mut self, class: &str, points: &[Point]) {
        self.path(class, &mut [points].into_iter(), true);
    }

    pub fn rectangle(&mut self, class: &str, (x0, y0): Point, (x1, y1): Point) {
        self.polygon(class, &[(x0, y0), (x1, y0), (x1, y1), (x0, y1)]);
    }

    pub fn circle(&mut self, class: &str, (x, y): Point, radius: f64) {
        self.raw(format_args!("<circle class=\"{class}\" cx=\"{}\" cy=\"{}\" r=\"{}\"/>", Px(x), Px(y), Px(radius)));
    }

    /// Text centred vertically on `y`, and moved sideways if it would leave the canvas.
    pub fn text(&mut self, class: &str, (x, y): Point, anchor: Anchor, text: &str) {
        let length = text_width(text);
        let (name, before) = match anchor {
            Anchor::Start => ("start", 0.0),
            Anchor::Middle => ("middle", length / 2.0),
            Anchor::End => ("end", length),
        };
        let x = x.min(self.width - length + before).max(before);
        let (x, y) = (Px(x), Px(y + 4.0));
        let text = crate::sheet::number::raise_powers(
            &escape(text),
            "<tspan baseline-shift=\"super\" font-size=\"75%\">",
            "</tspan>",
        );
        self.raw(format_args!("<text class=\"{class}\" x=\"{x}\" y=\"{y}\" text-anchor=\"{name}\">{text}</text>"));
    }

    /// Text that reads upwards, centred on the point.
    pub fn upright_text(&mut self, class: &str, (x, y): Point, text: &str) {
        let (x, y, text) = (Px(x + 4.0), Px(y), escape(text));
        self.raw(format_args!(
            "<text class=\"{class}\" transform=\"translate({x} {y}) rotate(-90)\" text-anchor=\"middle\">{text}</text>"
        ));
    }

    pub fn arrows(&mut self, class: &str, arrows: impl IntoIterator<Item = [Point; 2]>) {
        let with_head = |[tail, tip]: [Point; 2]| {
            let angle = (tail.1 - tip.1).atan2(tail.0 - tip.0);
            let barb = |turn: f64| [tip, (tip.0 + 6.5 * (angle + turn).cos(), tip.1 + 6.5 * (angle + turn).sin())];
            [[tail, tip], barb(0.42), barb(-0.42)]
        };
        self.strokes(class, arrows.into_iter().flat_map(with_head));
    }

    /// A horizontal or vertical dimension line, with its label above it or to its left.
    pub fn dimension(&mut self, from: Point, to: Point, label: &str) {
        let tick = |(x, y): Point| [(x - 3.0, y + 3.0), (x + 3.0, y - 3.0)];
        self.strokes("thin", [[from, to], tick(from), tick(to)]);
        let (x, y) = (f64::midpoint(from.0, to.0), f64::midpoint(from.1, to.1));
        if from.0 == to.0 {
            self.upright_text("", (x - 9.0, y), label);
        } else {
            self.text("", (x, y - 9.0), Anchor::Middle, label);
        }
    }

    /// A dimension that shows an input, given by its key and row. It has a margin that takes taps.
    pub fn input_dimension(&mut self, (key, row): (&str, usize), from: Point, to: Point, label: &str) {
        self.raw(format_args!("<g data-input=\"{key}:{row}\">"));
        let (left, up) = if from.0 == to.0 { (6.0, 0.0) } else { (0.0, 6.0) };
        self.line("reach", &[from, to].map(|(x, y)| (x - left, y - up)));
        self.dimension(from, to, label);
        self.body.push_str("</g>");
    }

    /// Stretcher bond within a rectangle, from the bottom up. Nothing is drawn if the units would be a blur.
    pub fn bond(&mut self, (left, top): Point, (right, bottom): Point, (length, height): Point) {
        if height < 3.5 {
            return;
        }
        let courses = ((bottom - top) / height).ceil() as usize;
        let level = |course: usize| (bottom - course as f64 * height).max(top);
        self.strokes("joint", (1..courses).map(|course| [(left, level(course)), (right, level(course))]));
        // A course's perpends are the dashes of one line as thick as the course, which keeps the markup small.
        for course in 0..courses {
            let (low, high) = (level(course), level(course + 1));
            let start = (left + length * if course % 2 == 0 { 1.0 } else { 0.5 }).min(right);
            self.raw(format_args!(
                "<path class=\"perpends\" d=\"M{} {}H{}\" stroke-width=\"{}\" stroke-dasharray=\"0.8 {}\"/>",
                Px(start),
                Px(f64::midpoint(low, high)),
                Px(right),
                Px(low - high),
                Px(length - 0.8)
            ));
        }
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_stays_text() {
        let mut canvas = Canvas::new(300.0);
        canvas.text("", (10.0, 10.0), Anchor::Start, "<script>&");
        let svg = canvas.finish(20.0);
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert_eq!(document.root_element().first_child().unwrap().text(), Some("<script>&"));
    }
}
