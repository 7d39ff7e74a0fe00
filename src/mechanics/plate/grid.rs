//! Cuts a panel into rectangular cells, with lines along every opening, post and change of strength.
//!
//! A sloping top runs through the nodes and halves the cells that it crosses. Steps in its place would clamp the edge.

use super::{Layout, Load, Point, Support};
use crate::mechanics::yield_line::Edge;

/// Along each side of a square panel.
const CELLS_EACH_WAY: f64 = 16.0;
/// The fewest across a span, which keeps the peak of its moment from falling far between two lines.
const CELLS_IN_A_SPAN: f64 = 10.0;
/// The fewest along an opening's side, and across the masonry beside it.
const CELLS_IN_A_PIER: f64 = 4.0;
/// How far cells shrink towards the ends of a stretch, where moments change fastest. Zero would be even.
const GRADING: f64 = 0.8;
/// Lines closer than this, in metres, are one.
const SAME_LINE: f64 = 0.002;

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Whole,
    /// The half under a diagonal that rises to the right.
    Rising,
    Falling,
}

#[derive(Clone, Copy)]
pub struct Cell {
    pub column: usize,
    pub row: usize,
    pub shape: Shape,
    pub width: f64,
    pub height: f64,
    /// Bottom left, bottom right, top left, top right.
    pub nodes: [usize; 4],
}

pub struct Grid<'a> {
    pub layout: &'a Layout,
    pub xs: Vec<f64>,
    pub ys: Vec<f64>,
    /// For each upright line, the level line on which it meets the top edge.
    pub tops: Vec<usize>,
}

/// A stretch of one axis, and the fewest cells that it needs.
struct Need(f64, f64, f64);

impl<'a> Grid<'a> {
    pub fn new(layout: &'a Layout, load: Load, refinement: usize) -> Self {
        let [across, up] = needs(layout);
        let mut x_marks: Vec<f64> = layout.posts.iter().map(|post| post.x).collect();
        let mut y_marks: Vec<f64> = layout.unbonded_course.into_iter().collect();
        for opening in &layout.openings {
            x_marks.extend([opening.left, opening.right]);
            y_marks.extend([opening.sill, opening.head]);
        }
        if let Load::Line(height) = load {
            y_marks.push(height);
        }
        let (eaves, tallest) = (layout.eaves(), layout.tallest());
        let mut ys = divide((0.0, eaves), &y_marks, SAME_LINE, refinement, &|from, to| wanted(&up, from, to));
        let xs = if layout.is_level() {
            divide((0.0, layout.length()), &x_marks, SAME_LINE, refinement, &|from, to| wanted(&across, from, to))
        } else {
            y_marks.extend(x_marks.iter().map(|x| layout.height_at(*x)));
            let same_line = SAME_LINE * ((tallest - eaves) / layout.length()).min(1.0);
            let levels = divide((eaves, tallest), &y_marks, same_line, refinement, &|from, to| {
                let under_slopes = layout.crossings(from).zip(layout.crossings(to));
                under_slopes.map(|(a, b)| wanted(&across, a.min(b), a.max(b))).fold(wanted(&up, from, to), f64::max)
            });
            let mut xs: Vec<f64> = levels.iter().flat_map(|y| layout.crossings(*y)).collect();
            xs.sort_by(f64::total_cmp);
            xs.dedup_by(|a, b| *a - *b < 1e-9);
            ys.extend(&levels[1..]);
            xs
        };
        let tops = xs.iter().map(|x| nearest(&ys, layout.height_at(*x))).collect();
        Self { layout, xs, ys, tops }
    }

    pub fn node(&self, column: usize, row: usize) -> usize {
        row * self.xs.len() + column
    }

    pub fn node_count(&self) -> usize {
        self.xs.len() * self.ys.len()
    }

    pub fn point(&self, node: usize) -> Point {
        (self.xs[node % self.xs.len()], self.ys[node / self.xs.len()])
    }

    pub fn column_at(&self, x: f64) -> usize {
        nearest(&self.xs, x)
    }

    pub fn row_at(&self, y: f64) -> usize {
        nearest(&self.ys, y)
    }

    /// `None` in an opening or outside the panel.
    pub fn cell(&self, column: usize, row: usize) -> Option<Cell> {
        let (left, right) = (*self.tops.get(column)?, *self.tops.get(column + 1)?);
        let shape = match row {
            _ if row < left.min(right) => Shape::Whole,
            _ if row < right => Shape::Rising,
            _ if row < left => Shape::Falling,
            _ => return None,
        };
        let (width, height) = (self.xs[column + 1] - self.xs[column], self.ys[row + 1] - self.ys[row]);
        let centre = (self.xs[column] + width / 2.0, self.ys[row] + height / 2.0);
        let nodes = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(right, up)| self.node(column + right, row + up));
        let is_open = self.layout.openings.iter().any(|opening| opening.contains(centre));
        (!is_open).then_some(Cell { column, row, shape, width, height, nodes })
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        (0..self.node_count()).filter_map(|node| self.cell(node % self.xs.len(), node / self.xs.len()))
    }

    /// The cells to the left and the right of an upright line, in one row.
    pub fn beside(&self, column: usize, row: usize) -> [Option<Cell>; 2] {
        [self.cell(column.wrapping_sub(1), row), self.cell(column, row)]
    }

    /// The cells below and above a level line, in one column.
    pub fn astride(&self, column: usize, row: usize) -> [Option<Cell>; 2] {
        [self.cell(column, row.wrapping_sub(1)), self.cell(column, row)]
    }

    /// To the left and the right of a cell, and then below and above it.
    pub fn neighbours(&self, &Cell { column, row, .. }: &Cell) -> [[Option<Cell>; 2]; 2] {
        [
            [self.beside(column, row)[0], self.cell(column + 1, row)],
            [self.astride(column, row)[0], self.cell(column, row + 1)],
        ]
    }

    /// Whether any masonry meets at a node.
    pub fn is_built(&self, node: usize) -> bool {
        let (column, row) = (node % self.xs.len(), node / self.xs.len());
        let around = [self.beside(column, row), self.beside(column, row.wrapping_sub(1))];
        row <= self.tops[column] && around.iter().flatten().any(Option::is_some)
    }

    /// A post's ends are left to the edges that they meet.
    pub fn supports_at(&self, node: usize) -> Vec<Support> {
        let (column, row, edges) = (node % self.xs.len(), node / self.xs.len(), self.layout.edges);
        if row > self.tops[column] {
            return Vec::new();
        }
        let on_edges = [
            (Support::Left, edges.left, column == 0),
            (Support::Right, edges.right, column + 1 == self.xs.len()),
            (Support::Bottom, edges.bottom, row == 0),
            (Support::Top, edges.top, row == self.tops[column]),
        ];
        let mut supports: Vec<Support> =
            on_edges.iter().filter(|(_, edge, is_on)| *is_on && *edge != Edge::Free).map(|on| on.0).collect();
        if supports.is_empty() {
            let post = self.layout.posts.iter().position(|post| self.column_at(post.x) == column);
            supports.extend(post.map(Support::Post));
        }
        supports
    }
}

impl Cell {
    /// What each node adds to the cell's mean slope to the right, and upwards.
    pub fn slopes(&self) -> [[f64; 4]; 2] {
        let (across, up) = match self.shape {
            Shape::Whole => ([-0.5, 0.5, -0.5, 0.5], [-0.5, -0.5, 0.5, 0.5]),
            Shape::Rising => ([-1.0, 1.0, 0.0, 0.0], [0.0, -1.0, 0.0, 1.0]),
            Shape::Falling => ([-1.0, 1.0, 0.0, 0.0], [-1.0, 0.0, 1.0, 0.0]),
        };
        [across.map(|share| share / self.width), up.map(|share| share / self.height)]
    }

    /// Each node's share of the whole rectangle's area.
    pub fn shares(&self) -> [f64; 4] {
        const SIXTH: f64 = 1.0 / 6.0;
        match self.shape {
            Shape::Whole => [0.25; 4],
            Shape::Rising => [SIXTH, SIXTH, 0.0, SIXTH],
            Shape::Falling => [SIXTH, SIXTH, SIXTH, 0.0],
        }
    }

    /// Whether it has a left, a right, a bottom and a top side.
    pub fn sides(&self) -> [bool; 4] {
        [self.shape != Shape::Rising, self.shape != Shape::Falling, true, self.shape == Shape::Whole]
    }
}

fn nearest(lines: &[f64], to: f64) -> usize {
    let after = lines.partition_point(|line| *line < to).clamp(1, lines.len() - 1);
    after - usize::from(to - lines[after - 1] < lines[after] - to)
}

/// Across and up. They depend on neither the strengths nor the edges, so that more of either never shows as less.
fn needs(layout: &Layout) -> [Vec<Need>; 2] {
    let (length, height) = (layout.length(), layout.tallest());
    let stretch = (length / height).sqrt().sqrt().clamp(0.7, 1.0 / 0.7);
    let mut across = vec![Need(0.0, length, CELLS_EACH_WAY * stretch)];
    let mut up = vec![Need(0.0, height, CELLS_EACH_WAY / stretch)];
    across.extend(layout.bays().into_iter().map(|(from, to)| Need(from, to, CELLS_IN_A_SPAN)));
    for opening in &layout.openings {
        let (mut left, mut right, mut below, mut above) = (0.0, length, 0.0, height);
        for other in &layout.openings {
            let (gap_across, gap_up) = opening.gaps_to(other);
            if gap_up < 0.0 && gap_across >= 0.0 {
                if other.left < opening.left { left = other.right.max(left) } else { right = other.left.min(right) }
            } else if gap_across < 0.0 && gap_up >= 0.0 {
                if other.sill < opening.sill { below = other.head.max(below) } else { above = other.sill.min(above) }
            }
        }
        let between = |ends: [f64; 4]| [0, 1, 2].map(|index| Need(ends[index], ends[index + 1], CELLS_IN_A_PIER));
        across.extend(between([left, opening.left, opening.right, right]));
        up.extend(between([below, opening.sill, opening.head, above]));
    }
    [across, up]
}

/// The cells that a stretch should have, by the most exacting need that covers it.
fn wanted(needs: &[Need], from: f64, to: f64) -> f64 {
    let middle = (from + to) / 2.0;
    let covering = needs.iter().filter(|Need(start, end, _)| *start < middle && middle < *end);
    covering.map(|Need(start, end, cells)| cells * (to - from) / (end - start)).fold(0.0, f64::max)
}

/// Lines from one end to the other, through each mark that lies between.
fn divide(
    (start, end): (f64, f64),
    marks: &[f64],
    same_line: f64,
    refinement: usize,
    wanted: &dyn Fn(f64, f64) -> f64,
) -> Vec<f64> {
    let mut stops: Vec<f64> =
        marks.iter().copied().filter(|mark| start + same_line < *mark && *mark < end - same_line).collect();
    stops.sort_by(f64::total_cmp);
    stops.dedup_by(|a, b| *a - *b < same_line);
    let mut lines = vec![start];
    for to in stops.into_iter().chain([end]) {
        let from = lines[lines.len() - 1];
        // The allowance keeps rounding from giving a panel and its mirror image different meshes.
        let count = refinement * (wanted(from, to) - 1e-6).ceil().max(1.0) as usize;
        lines.extend((1..count).map(|index| {
            let even = index as f64 / count as f64;
            from + (to - from) * (even + GRADING * (even * even * (3.0 - 2.0 * even) - even))
        }));
        lines.push(to);
    }
    lines
}
