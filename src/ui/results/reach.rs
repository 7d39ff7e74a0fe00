//! What a press on a figure is near enough to mean.

use crate::figure::Frame;
use crate::sheet::figure::{Grip, Point};

/// How near a tap must be, in pixels.
pub const REACH: f64 = 24.0;
/// How near a press must be to a line, such as a post.
const LINE_REACH: f64 = 14.0;

/// In pixels, to the nearest point of the rectangle with these corners.
pub fn distance(frame: &Frame, (x, y): Point, from: Point, to: Point) -> f64 {
    let from = frame.pixel(from);
    let to = frame.pixel(to);
    let outside = |value: f64, a: f64, b: f64| (a.min(b) - value).max(value - a.max(b)).max(0.0);
    outside(x, from.0, to.0).hypot(outside(y, from.1, to.1))
}

/// A grip's own mark comes first, then a line that it moves, and then an area.
pub fn nearest_grip(frame: &Frame, pixel: Point, grips: &[Grip]) -> Option<usize> {
    let reach = if grips.len() == 1 { 1.5 * REACH } else { REACH };
    let rank = |grip: &Grip| {
        let to_mark = distance(frame, pixel, grip.place(), grip.place());
        if to_mark <= reach {
            return Some((0, to_mark));
        }
        let (from, to) = grip.body?;
        let to_body = distance(frame, pixel, from, to);
        let is_line = from.0 == to.0 || from.1 == to.1;
        if is_line { (to_body <= LINE_REACH).then_some((1, to_body)) } else { (to_body == 0.0).then_some((2, to_mark)) }
    };
    let reached = grips.iter().enumerate().filter_map(|(index, grip)| Some((index, rank(grip)?)));
    reached.min_by(|(_, a), (_, b)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(index, _)| index)
}
