//! A drawing to scale, as shapes in any one unit of length with y upwards. Offsets and sizes of marks are in pixels.

pub type Point = (f64, f64);

/// How a shape is drawn. Each is a class in the style sheet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    Masonry,
    Infill,
    Ground,
    Fill,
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
    /// Between two points, set off to one side by a number of tiers. It may show an input, named by its key.
    Dimension(Point, Point, Side, u8, String, Option<&'static str>),
    Label(Point, Side, String),
}

#[derive(Clone, PartialEq, Default)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    /// The most that the shapes may take up, in pixels.
    pub height: f64,
    /// Room for labels to the left and right, and above and below, in pixels.
    pub margin: Point,
    /// Whether the two directions are scaled apart, to fill the space.
    pub stretches: bool,
    /// How many shapes, from the first, set the extent. `None` is all of them.
    pub frozen_at: Option<usize>,
}

/// Horizontal bars, each with its label and the values that it runs between. `is_marked` picks out some by their place.
pub fn bar_chart(bars: &[(String, f64, f64)], is_marked: &dyn Fn(usize) -> bool) -> Drawing {
    let mut drawing = Drawing { stretches: true, ..Drawing::new(42.0 * bars.len() as f64, (2.0, 8.0)) };
    drawing.line(Ink::Thin, &[(0.0, 0.0), (0.0, -(bars.len() as f64))]);
    for (index, (label, from, to)) in bars.iter().enumerate() {
        let top = -(index as f64);
        drawing.rectangle(
            if is_marked(index) { Ink::Shade } else { Ink::Ground },
            (*from, top - 0.52),
            (*to, top - 0.92),
        );
        drawing.label((0.0, top - 0.27), Side::Right, label);
    }
    drawing
}

impl Drawing {
    pub fn new(height: f64, margin: Point) -> Self {
        Self { shapes: Vec::new(), height, margin, stretches: false, frozen_at: None }
    }

    /// What is added from now on does not change the scale, so that the drawing holds still during a drag.
    pub fn freeze(&mut self) {
        self.frozen_at = Some(self.shapes.len());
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
        self.add(Shape::Dimension(from, to, side, tier, text.to_owned(), None));
    }

    /// Has the dimension just added stand for an input, so that each leads to the other.
    pub fn shows_input(&mut self, key: &'static str) {
        if let Some(Shape::Dimension(.., input)) = self.shapes.last_mut() {
            *input = Some(key);
        }
    }
}
