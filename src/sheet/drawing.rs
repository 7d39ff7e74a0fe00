//! A drawing to scale, as shapes in any one unit of length with y upwards. Offsets and sizes of marks are in pixels.

use super::figure::Point;

/// How a shape is drawn. Each is a class in the style sheet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    Masonry,
    Infill,
    Ground,
    /// A stress block or a pressure diagram.
    Shade,
    Outline,
    Thin,
    Dashed,
    Joint,
    Steel,
    Solid,
    Accent,
    Ring,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
    Above,
    Below,
}

#[derive(Clone, PartialEq)]
pub enum Shape {
    Area(Ink, Vec<Point>),
    /// Separate runs of line.
    Lines(Ink, Vec<Vec<Point>>),
    /// Centre and radius, but never too small to see.
    Disc(Ink, Point, f64),
    /// Centre, and radius in pixels.
    Dot(Ink, Point, f64),
    /// Stretcher bond between two corners, with the length and height of a unit.
    Bond(Point, Point, Point),
    /// Points at its tip from one side, with a label at its tail.
    Force(Point, Side, String),
    /// Between two points, set off to one side by a number of tiers.
    Dimension(Point, Point, Side, u8, String),
    Label(Point, Side, String),
}

#[derive(Clone, PartialEq, Default)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    /// The most that the shapes may take up, in pixels.
    pub height: f64,
    /// Room for labels to the left and right, and above and below, in pixels.
    pub margin: Point,
}

impl Drawing {
    pub fn new(height: f64, margin: Point) -> Self {
        Self { shapes: Vec::new(), height, margin }
    }

    pub fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    pub fn rectangle(&mut self, ink: Ink, (x0, y0): Point, (x1, y1): Point) {
        self.add(Shape::Area(ink, vec![(x0, y0), (x1, y0), (x1, y1), (x0, y1)]));
    }

    pub fn line(&mut self, ink: Ink, points: &[Point]) {
        self.add(Shape::Lines(ink, vec![points.to_vec()]));
    }

    pub fn label(&mut self, at: Point, side: Side, text: &str) {
        self.add(Shape::Label(at, side, text.to_owned()));
    }

    pub fn force(&mut self, tip: Point, from: Side, text: &str) {
        self.add(Shape::Force(tip, from, text.to_owned()));
    }

    pub fn dimension(&mut self, from: Point, to: Point, side: Side, tier: u8, text: &str) {
        self.add(Shape::Dimension(from, to, side, tier, text.to_owned()));
    }
}
