//! The mapping between a figure's own units and its pixels.

use crate::sheet::figure::{Chart, Point};
use std::ops::Range;

#[derive(Clone, PartialEq)]
pub struct Frame {
    pub width: f64,
    pub height: f64,
    /// The pixels that `x` and `y` span.
    pub across: Range<f64>,
    pub down: Range<f64>,
    pub x: Range<f64>,
    /// The values at the bottom and the top, times `flip`.
    pub(super) y: Range<f64>,
    pub(super) flip: f64,
}

impl Frame {
    /// The range of a chart's own x, whichever way it runs.
    pub fn along(&self, chart: &Chart) -> Range<f64> {
        if chart.upright { self.y.clone() } else { self.x.clone() }
    }

    pub fn pixel(&self, (x, y): Point) -> Point {
        (remap(x, &self.x, &self.across), remap(self.flip * y, &self.y, &(self.down.end..self.down.start)))
    }

    /// The values under a pixel, kept within the frame.
    pub fn value(&self, (across, down): Point) -> Point {
        let y = remap(down, &(self.down.end..self.down.start), &self.y).clamp(self.y.start, self.y.end);
        (remap(across, &self.across, &self.x).clamp(self.x.start, self.x.end), self.flip * y)
    }
}

fn remap(value: f64, from: &Range<f64>, to: &Range<f64>) -> f64 {
    to.start + (value - from.start) / (from.end - from.start) * (to.end - to.start)
}
