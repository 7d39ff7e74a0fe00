//! The panel from the front: its supports, openings and posts, the way it collapses, and its reactions.

use super::capacity::{Capacity, Panel};
use super::edges::{Reach, SPREAD};
use super::fields::{BOTTOM, LEFT, RIGHT, TOP};
use super::grips;
use super::loads::{Lateral, Loads};
use crate::mechanics::plate::{Layout, Load, Opening, Point, Reactions, Support, WindPath};
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure, Hotspot, Tap};
use crate::sheet::number::{Rounded, brief};

/// The length and the height of a unit as drawn, in metres.
const UNIT: Point = (0.45, 0.225);

/// What is known once the panel is solved.
pub struct Solved<'a> {
    pub capacity: &'a Capacity,
    pub reaches: &'a [Reach],
}

struct Elevation<'a> {
    drawing: Drawing,
    layout: &'a Layout,
    /// The width that a support is drawn.
    band: f64,
    /// The room outside that for its reactions.
    room: f64,
}

pub fn figure(panel: &Panel, loads: &Loads, solved: Option<Solved>) -> Figure {
    let layout = &panel.layout;
    let band = 0.03 * layout.length().max(layout.tallest());
    let room = if panel.is_tabulated() { 0.0 } else { 2.2 * band };
    let height = if panel.is_tabulated() { 280.0 } else { 320.0 };
    let mut view = Elevation { drawing: Drawing::new(height, (62.0, 52.0)), layout, band, room };
    view.masonry();
    let pressure = loads.design_effect([1.0, 0.0]);
    if let Some(Solved { capacity, .. }) = &solved {
        view.reactions(&capacity.reactions());
    }
    let reaches = solved.as_ref().map_or(&[][..], |solved| solved.reaches);
    let greatest = |support: Support| {
        let reach = reaches.iter().find(|reach| reach.support == support)?;
        Some(Unit::KnPerM.after(Rounded::new(pressure * reach.effects[0], 2)))
    };
    let hotspots = view.supports(&greatest);
    if let Some(Solved { capacity, .. }) = &solved {
        view.mechanism(capacity);
    }
    (1..).zip(&layout.openings).for_each(|(number, opening)| view.opening(number, opening));
    view.posts(&greatest);
    view.lines_across(loads);
    view.dimensions();
    let lines = match panel.is_tabulated() {
        true => "A fixed edge is a yield line too.",
        false => "Heavy strokes are yield lines, and thin curves are contours of the collapse.",
    };
    let spans = if layout.openings.is_empty() { "" } else { " The wind on an opening spans along its dashed line." };
    let caption = format!("{lines} Each support shows its greatest reaction to the design wind.{spans}");
    let figure = Figure::new("Yield lines and reactions", &caption, Content::Drawing(view.drawing));
    Figure { hotspots, grips: grips::of(layout), ..figure }.wide()
}

impl Elevation<'_> {
    fn masonry(&mut self) {
        let (layout, outside) = (self.layout, self.band + self.room);
        let corners = [(-outside, -outside), (layout.length() + outside, layout.tallest() + outside)];
        self.drawing.add(Shape::Lines(Ink::Thin, corners.map(|corner| vec![corner]).to_vec()));
        self.drawing.freeze();
        let outline = layout.top.iter().copied().chain([(layout.length(), 0.0), (0.0, 0.0)]);
        self.drawing.add(Shape::Area(Ink::Masonry, outline.collect()));
        if layout.is_level() {
            return self.drawing.add(Shape::Bond((0.0, 0.0), (layout.length(), layout.eaves()), UNIT));
        }
        // A larger wall's courses would run together.
        if layout.length().max(layout.tallest()) <= 15.0 {
            self.drawing.add(Shape::Lines(Ink::Joint, joints_under_slope(layout)));
        }
    }

    /// `greatest` words the reaction on a support.
    fn supports(&mut self, greatest: &dyn Fn(Support) -> Option<String>) -> Vec<Hotspot> {
        let (layout, band) = (self.layout, self.band);
        let (length, edges) = (layout.length(), layout.edges);
        let upright = |x: f64| vec![(x, 0.0), (x, layout.height_at(x))];
        let sides = [
            (&LEFT, Support::Left, edges.left, upright(0.0), Edges { left: Edge::Free, ..edges }),
            (&RIGHT, Support::Right, edges.right, upright(length), Edges { right: Edge::Free, ..edges }),
            (
                &BOTTOM,
                Support::Bottom,
                edges.bottom,
                vec![(0.0, 0.0), (length, 0.0)],
                Edges { bottom: Edge::Free, ..edges },
            ),
            (&TOP, Support::Top, edges.top, layout.top.clone(), Edges { top: Edge::Free, ..edges }),
        ];
        let mut hotspots = Vec::new();
        for (menu, support, edge, line, if_freed) in sides {
            let side = side_of(support);
            let outer = line.iter().rev().map(|point| outwards(*point, side, band));
            let strip: Vec<Point> = line.iter().copied().chain(outer).collect();
            match edge {
                Edge::Free => {}
                Edge::Simple => self.drawing.add(Shape::Area(Ink::Ground, strip)),
                Edge::Fixed => self.drawing.add(Shape::Area(Ink::Solid, strip)),
            }
            self.label_edge(&line, side, edge, greatest(support));
            // A tap never leaves the panel unsupported, or the drawing would go and with it the way back.
            let next = match edge {
                Edge::Free => Edge::Simple,
                Edge::Simple => Edge::Fixed,
                Edge::Fixed if yield_line::can_hold(if_freed) => Edge::Free,
                Edge::Fixed if edges.count(Edge::Free) == 3 => Edge::Fixed,
                Edge::Fixed => Edge::Simple,
            };
            let tap = Tap::Set(menu.field.key, next.key());
            // A hotspot is level or upright, so a slope is covered in steps.
            let steps = if side == Side::Above && !layout.is_level() { 12 } else { 1 };
            hotspots.extend((0..steps).map(|step| {
                let [at, to] = [step, step + 1].map(|end| self.along(&line, side, f64::from(end) / f64::from(steps)));
                Hotspot { at, to: outwards(to, side, band), tap }
            }));
        }
        hotspots
    }

    /// The point that is a share of the way along an edge.
    fn along(&self, line: &[Point], side: Side, share: f64) -> Point {
        let x = share * self.layout.length();
        match side {
            Side::Left | Side::Right => (line[0].0, share * line[1].1),
            Side::Below => (x, 0.0),
            Side::Above => (x, self.layout.height_at(x)),
        }
    }

    fn label_edge(&mut self, line: &[Point], side: Side, edge: Edge, reaction: Option<String>) {
        let clear = if edge == Edge::Free { 0.0 } else { self.band + self.room };
        let labels = match (side, reaction) {
            (_, None) => vec![(0.5, edge.label().to_owned())],
            (Side::Left | Side::Right, Some(reaction)) => vec![(0.62, edge.label().to_owned()), (0.38, reaction)],
            (Side::Above | Side::Below, Some(reaction)) => vec![(0.5, format!("{}, {reaction}", edge.label()))],
        };
        for (share, text) in labels {
            let (x, y) = self.along(line, side, share);
            let y = if side == Side::Above { self.layout.tallest() } else { y };
            self.drawing.label(outwards((x, y), side, clear), side, &text);
        }
    }

    fn reactions(&mut self, all: &[Reactions]) {
        let at_edges = all.iter().filter(|along| !matches!(along.support, Support::Post(_) | Support::BesidePost(..)));
        let diagrams: Vec<(&Reactions, Vec<f64>)> = at_edges.map(|along| (along, along.intensities(SPREAD))).collect();
        let most = diagrams.iter().flat_map(|(_, values)| values).fold(1e-9, |most, value| value.abs().max(most));
        for (along, values) in diagrams {
            let out = |point: &Point, value: f64| {
                outwards(*point, side_of(along.support), self.band + self.room * value.abs() / most)
            };
            let ordinates: Vec<Vec<Point>> = along
                .points
                .iter()
                .zip(values)
                .map(|(point, value)| vec![out(point, 0.0), out(point, value)])
                .collect();
            let curve = ordinates.iter().map(|ordinate| ordinate[1]).collect();
            self.drawing.add(Shape::Lines(Ink::Thin, [ordinates, vec![curve]].concat()));
        }
    }

    fn mechanism(&mut self, capacity: &Capacity) {
        let runs = |lines: &[[Point; 2]]| lines.iter().map(|line| line.to_vec()).collect();
        if let Some(collapse) = capacity.collapse() {
            self.drawing.add(Shape::Lines(Ink::Thin, runs(&collapse.mechanism.contours)));
            return self.drawing.add(Shape::Lines(Ink::Accent, runs(&collapse.mechanism.hinges)));
        }
        let (length, height) = (self.layout.length(), self.layout.eaves());
        let pattern = yield_line::solve(length, height, capacity.leaves[0].ratio, self.layout.edges);
        let lines = pattern.iter().flat_map(|pattern| &pattern.lines);
        let to_scale: Vec<[Point; 2]> = lines.map(|line| line.map(|(x, y)| (length * x, height * y))).collect();
        self.drawing.add(Shape::Lines(Ink::Accent, runs(&to_scale)));
    }

    fn opening(&mut self, number: usize, opening: &Opening) {
        let Opening { left, right, sill, head, wind } = *opening;
        let (x, y) = ((left + right) / 2.0, (sill + head) / 2.0);
        self.drawing.rectangle(Ink::Ring, (left, sill), (right, head));
        match wind {
            WindPath::Sides => self.drawing.line(Ink::Dashed, &[(left, y), (right, y)]),
            WindPath::HeadAndSill => self.drawing.line(Ink::Dashed, &[(x, sill), (x, head)]),
            WindPath::Nowhere => {}
        }
        self.drawing.label((left + 0.2 * opening.width(), head), Side::Below, &number.to_string());
    }

    fn posts(&mut self, greatest: &dyn Fn(Support) -> Option<String>) {
        let (layout, half_width) = (self.layout, self.band / 3.0);
        for (index, post) in layout.posts.iter().enumerate() {
            let top = layout.height_at(post.x);
            self.drawing.rectangle(Ink::Ground, (post.x - half_width, 0.0), (post.x + half_width, top));
            // Neighbours are labelled at different heights, so that they do not collide.
            let at = (post.x, top * if index % 2 == 0 { 0.88 } else { 0.7 });
            self.drawing.label(at, Side::Below, &greatest(Support::Post(index)).unwrap_or_default());
        }
    }

    /// The damp-proof course and the barrier.
    fn lines_across(&mut self, loads: &Loads) {
        let layout = self.layout;
        let mut level = |height: f64, ink: Ink, words: &str| {
            self.drawing.line(ink, &[(0.0, height), (layout.length(), height)]);
            self.drawing.label((layout.length() / 2.0, height), Side::Above, words);
        };
        if let Some(height) = layout.unbonded_course {
            level(height, Ink::Steel, "Damp-proof course");
        }
        if let Some(Lateral { shape: Load::Line(height), characteristic, .. }) = &loads.barrier {
            level(*height, Ink::Outline, &format!("Barrier, {}", Unit::KnPerM.show(characteristic.value())));
        }
    }

    fn dimensions(&mut self) {
        let (layout, below) = (self.layout, -self.band - self.room);
        let heights = match layout.is_level() {
            true => brief(layout.eaves()).to_string(),
            false => format!("{} to {}", brief(layout.eaves()), brief(layout.tallest())),
        };
        let words = format!("{} m by {heights} m high", layout.length());
        self.drawing.dimension((0.0, below), (layout.length(), below), Side::Below, 1, &words);
        self.drawing.shows_input("length");
    }
}

fn side_of(support: Support) -> Side {
    match support {
        Support::Left => Side::Left,
        Support::Right | Support::Post(_) | Support::BesidePost(..) => Side::Right,
        Support::Bottom => Side::Below,
        Support::Top => Side::Above,
    }
}

fn outwards((x, y): Point, side: Side, distance: f64) -> Point {
    match side {
        Side::Left => (x - distance, y),
        Side::Right => (x + distance, y),
        Side::Below => (x, y - distance),
        Side::Above => (x, y + distance),
    }
}

/// Stretcher bond, cut off along the top edge.
fn joints_under_slope(layout: &Layout) -> Vec<Vec<Point>> {
    let mut joints = Vec::new();
    for course in 0..(layout.tallest() / UNIT.1).ceil() as usize {
        let bed = course as f64 * UNIT.1;
        let ends = [0.0, layout.length()].into_iter().filter(|x| layout.height_at(*x) >= bed);
        let within = layout.crossings(bed).filter(|_| bed > layout.eaves());
        joints.push(ends.chain(within).map(|x| (x, bed)).collect());
        let first = if course % 2 == 0 { UNIT.0 } else { UNIT.0 / 2.0 };
        let perpends = (0..).map(|unit| first + f64::from(unit) * UNIT.0).take_while(|x| *x < layout.length());
        let standing = perpends.filter(|x| layout.height_at(*x) > bed);
        joints.extend(standing.map(|x| vec![(x, bed), (x, layout.height_at(x).min(bed + UNIT.1))]));
    }
    joints
}
