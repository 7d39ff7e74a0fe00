//! What a figure shows, in engineering units. How it is drawn is decided elsewhere.

use super::Unit;
use super::drawing::Drawing;
use super::number::{brief, to_decimals};
use std::borrow::Cow;

pub use super::drawing::Point;

/// How far past the bars a member is drawn, in mm, when its overall depth is not given.
pub const ASSUMED_COVER: f64 = 60.0;

#[derive(Clone, PartialEq)]
pub struct Figure {
    pub title: String,
    pub caption: String,
    /// Whether it needs the page's full width.
    pub wide: bool,
    pub content: Content,
    pub hotspots: Vec<Hotspot>,
    pub handle: Option<Handle>,
    /// Whether a button runs the handle across its range.
    pub is_driven: bool,
    /// For a drawing with several things to move.
    pub grips: Vec<Grip>,
}

impl Figure {
    pub fn new(title: &str, caption: &str, content: Content) -> Self {
        Self {
            title: title.to_owned(),
            caption: caption.to_owned(),
            wide: false,
            content,
            hotspots: Vec::new(),
            handle: None,
            is_driven: false,
            grips: Vec::new(),
        }
    }

    pub fn wide(self) -> Self {
        Self { wide: true, ..self }
    }
}

/// A point that can be dragged. Its coordinates, across and up the figure, are the values of inputs.
#[derive(Clone, PartialEq)]
pub struct Handle {
    pub at: Point,
    pub across: Option<Slide>,
    pub up: Option<Slide>,
}

/// A handle that is drawn away from its values, as the corner of an opening is from its width and height.
#[derive(Clone, PartialEq)]
pub struct Grip {
    /// What it does, such as "resizes opening 2".
    pub name: String,
    pub handle: Handle,
    /// From the handle's values to where it is drawn.
    pub offset: Point,
    /// Opposite corners of the thing that it moves, anywhere on which a drag may begin. A line has no width.
    pub body: Option<(Point, Point)>,
    /// It moves in whole steps of this size, and only where the inputs stay valid. With none, its slides snap it.
    pub pitch: Option<f64>,
}

impl Grip {
    pub fn of(handle: Handle) -> Self {
        Self { name: String::new(), handle, offset: (0.0, 0.0), body: None, pitch: None }
    }

    pub fn place(&self) -> Point {
        (self.handle.at.0 + self.offset.0, self.handle.at.1 + self.offset.1)
    }

    /// The value that one of its slides takes, on the way from one to another.
    pub fn snapped(&self, slide: Slide, from: f64, to: f64) -> f64 {
        let Some(pitch) = self.pitch else { return slide.snapped(to) };
        to_decimals((from + pitch * ((to - from) / pitch).round()).min(slide.range.1).max(slide.range.0), 6) + 0.0
    }
}

/// The input that one direction of dragging sets.
#[derive(Clone, Copy, PartialEq)]
pub struct Slide {
    pub key: &'static str,
    pub row: usize,
    pub column: usize,
    pub range: (f64, f64),
    pub is_whole: bool,
}

impl Slide {
    pub fn new(key: &'static str, range: (f64, f64)) -> Self {
        Self { key, row: 0, column: 0, range, is_whole: false }
    }

    /// Within range, and with no more figures than a finger can mean.
    pub fn snapped(self, value: f64) -> f64 {
        let scale =
            if self.is_whole { 1.0 } else { 10f64.powi(2 - (self.range.1 - self.range.0).log10().round() as i32) };
        (value * scale).round().max((self.range.0 * scale).ceil()).min((self.range.1 * scale).floor()) / scale + 0.0
    }
}

/// A point, or a level or upright line between two, that can be tapped.
#[derive(Clone, PartialEq)]
pub struct Hotspot {
    pub at: Point,
    pub to: Point,
    pub tap: Tap,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tap {
    /// Selects this row of the input grid.
    Select(usize),
    /// Gives an input a value.
    Set(&'static str, &'static str),
}

impl Hotspot {
    pub fn for_row(at: Point, row: usize) -> Self {
        Self { at, to: at, tap: Tap::Select(row) }
    }
}

#[derive(Clone, PartialEq)]
pub enum Content {
    Chart(Chart),
    Section(SectionView),
    Elevation(Elevation),
    Drawing(Drawing),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Axis {
    pub label: &'static str,
    pub unit: Unit,
}

#[derive(Clone, PartialEq)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    /// Plots positive values below the axis, as for sagging moments.
    pub downward: bool,
    /// Runs x up the page, as for the height of a wall.
    pub upright: bool,
    /// Points that the axes must reach, so that they hold still during a drag.
    pub reach: Vec<Point>,
    pub series: Vec<Series>,
    pub markers: Vec<Marker>,
}

impl Axis {
    pub const fn new(label: &'static str, unit: Unit) -> Self {
        Self { label, unit }
    }
}

impl Chart {
    pub fn new(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        Self { x, y, downward: false, upright: false, reach: Vec::new(), series, markers: Vec::new() }
    }

    /// Swaps between the chart's x and y and the page's across and up.
    pub fn turned(&self, (x, y): Point) -> Point {
        if self.upright { (y, x) } else { (x, y) }
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        let marked = self.markers.iter().map(|marker| marker.at);
        self.series
            .iter()
            .flat_map(|series| series.points.iter().copied())
            .chain(marked)
            .chain(self.reach.iter().copied())
    }

    /// The first series of each name.
    pub fn legend(&self) -> Vec<&Series> {
        let mut legend: Vec<&Series> = self.series.iter().collect();
        legend.dedup_by(|a, b| a.name == b.name);
        legend
    }

    /// The values at `x` of the series called `name`, with the unit. A side of an envelope that is zero is left out.
    pub fn reading(&self, name: &str, x: f64) -> String {
        let values = self.series.iter().filter(|series| series.name == name).filter_map(|series| series.at(x));
        if values.clone().next().is_none() {
            return "—".to_owned();
        }
        let printed: Vec<String> = values.filter(|y| y.abs() > 1e-9).map(|y| brief(y).to_string()).collect();
        self.y.unit.after(if printed.is_empty() { "0".to_owned() } else { printed.join(" and ") })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// What the loads cause, shaded down to the axis.
    Effect,
    /// What is being plotted, as a plain line.
    Curve,
    /// One of up to six lines that must be told apart.
    Nth(usize),
    /// What must not be crossed.
    Limit,
    /// Separate results, as filled or as open points.
    Dots,
    Rings,
}

impl Role {
    pub fn is_scatter(self) -> bool {
        matches!(self, Self::Dots | Self::Rings)
    }
}

/// Points in order of x. Neighbouring series that share a name share an entry in the legend and the readout.
#[derive(Clone, PartialEq)]
pub struct Series {
    pub name: Cow<'static, str>,
    pub role: Role,
    pub points: Vec<Point>,
}

impl Series {
    pub fn level(name: &'static str, role: Role, length: f64, y: f64) -> Self {
        Self { name: name.into(), role, points: vec![(0.0, y), (length, y)] }
    }

    /// The value at `x`. Where the series jumps, the side of greater magnitude.
    pub fn at(&self, x: f64) -> Option<f64> {
        let on_segment = |pair: &[Point]| {
            let ((x0, y0), (x1, y1)) = (pair[0], pair[1]);
            (x0 <= x && x <= x1 && x0 < x1).then(|| y0 + (y1 - y0) * (x - x0) / (x1 - x0))
        };
        self.points.windows(2).filter_map(on_segment).max_by(|a, b| a.abs().total_cmp(&b.abs()))
    }
}

#[derive(Clone, PartialEq)]
pub struct Marker {
    pub at: Point,
    pub label: String,
    pub kind: MarkerKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MarkerKind {
    Peak,
    Reference,
    ThisDesign,
}

/// The size of a masonry unit with its joint, in mm.
#[derive(Clone, Copy, PartialEq)]
pub struct Coursing {
    pub length: f64,
    pub height: f64,
}

#[derive(Clone, PartialEq)]
pub struct BarLayer {
    /// Number and diameter. Absent when only the area is known.
    pub bars: Option<(usize, f64)>,
    pub area: f64,
    pub label: String,
}

/// A cross-section at its moment of resistance, in mm. Depths are from the compression face.
#[derive(Clone, PartialEq)]
pub struct SectionView {
    pub width: f64,
    /// Flange thickness and rib width. The flange is always drawn on top.
    pub flange: Option<(f64, f64)>,
    pub overall_depth: Option<f64>,
    pub effective_depth: f64,
    /// Whether the compression face is the bottom one.
    pub hogging: bool,
    pub steel: BarLayer,
    pub link_size: Option<f64>,
    pub in_concrete: bool,
    /// The width that the bars are spread over.
    pub core_width: f64,
    /// A strip of wall or slab, whose infill is a layer rather than a core.
    pub is_strip: bool,
    pub coursing: Coursing,
    pub block_depth: f64,
    pub block_width: f64,
    pub neutral_axis: f64,
    pub face_strain: f64,
    pub steel_strain: f64,
    /// In N/mm².
    pub block_stress: f64,
    /// The compression, which equals the tension, in kN.
    pub force: f64,
    pub lever_arm: f64,
}

/// A beam from the side, in metres. Depths are from the top.
#[derive(Clone, PartialEq)]
pub struct Elevation {
    pub clear_spans: Vec<f64>,
    pub bearing: f64,
    pub depth: f64,
    pub cantilever: bool,
    pub coursing: Coursing,
    /// Each layer's depth and label. One with no label belongs with the layer before.
    pub steel: Vec<(f64, String)>,
    /// Spacing and label.
    pub links: Option<(f64, String)>,
    pub uniform_load: Option<String>,
    /// Each load's distance from the face of the first support, and its label.
    pub point_loads: Vec<(f64, String)>,
    /// The same, for the two ends of each load on part of a span.
    pub part_loads: Vec<(f64, f64, String)>,
}
