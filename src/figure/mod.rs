//! Draws a sheet's figures as SVG. Colours come from the style sheet, through class names.

mod canvas;
mod chart;
mod elevation;
mod section;

pub use chart::Frame;

use crate::sheet::figure::Content;

#[derive(Clone, PartialEq)]
pub struct Drawn {
    pub svg: String,
    /// Where a chart's data lies within its picture.
    pub frame: Option<Frame>,
}

/// Lays a figure out for `width` pixels, so that its text keeps one size on every screen.
pub fn draw(content: &Content, width: f64) -> Drawn {
    let width = width.clamp(260.0, 1200.0);
    match content {
        Content::Chart(chart) => chart::draw(chart, width),
        Content::Section(view) => Drawn { svg: section::draw(view, width), frame: None },
        Content::Elevation(view) => Drawn { svg: elevation::draw(view, width), frame: None },
    }
}
