//! Draws a sheet's figures as SVG. Colours come from the style sheet, through class names.

mod canvas;
mod chart;
mod drawing;
mod elevation;
mod frame;
mod section;

pub use frame::Frame;

use crate::sheet::figure::Content;

#[derive(Clone, PartialEq)]
pub struct Drawn {
    pub svg: String,
    /// Where the figure's own units lie within its picture.
    pub frame: Option<Frame>,
}

/// Lays a figure out for `width` pixels, so that its text keeps one size on every screen.
pub fn draw(content: &Content, width: f64) -> Drawn {
    let width = width.clamp(260.0, 1200.0);
    match content {
        Content::Chart(chart) => chart::draw(chart, width),
        Content::Drawing(drawing) => drawing::draw(drawing, width),
        Content::Section(view) => Drawn { svg: section::draw(view, width), frame: None },
        Content::Elevation(view) => Drawn { svg: elevation::draw(view, width), frame: None },
    }
}
