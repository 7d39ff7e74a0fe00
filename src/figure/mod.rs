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

impl Drawn {
    /// With the dimensions of one input picked out, given its key and row.
    pub fn svg_lighting(&self, input: Option<(&str, usize)>) -> String {
        let Some((key, row)) = input else { return self.svg.clone() };
        let mark = format!("data-input=\"{key}:{row}\"");
        self.svg.replace(&mark, &format!("class=\"lit\" {mark}"))
    }
}

/// The key and row in a dimension's `data-input`.
pub fn input_place(mark: &str) -> Option<(&str, usize)> {
    let (key, row) = mark.split_once(':')?;
    Some((key, row.parse().ok()?))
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
