//! Yield lines in a rectangular panel under uniform pressure.
//!
//! A panel weaker one way behaves as an even one stretched that way, and a fixed edge as a simple one moved inwards.

use serde::{Deserialize, Serialize};

type Point = (f64, f64);

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Edge {
    Free,
    Simple,
    Fixed,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edges {
    pub left: Edge,
    pub right: Edge,
    pub bottom: Edge,
    pub top: Edge,
}

pub struct Pattern {
    /// For `solve`, the moment about upright yield lines over the pressure times the length squared.
    pub moment: f64,
    /// In shares of the length and the height, from the bottom left.
    pub lines: Vec<[Point; 2]>,
}

impl Edge {
    fn fixity(self) -> f64 {
        f64::from(self == Self::Fixed)
    }

    /// How many times further a yield line stands from this edge than from a simple one.
    fn reach(self) -> f64 {
        (1.0 + self.fixity()).sqrt()
    }
}

impl Edges {
    pub fn count(self, kind: Edge) -> usize {
        [self.left, self.right, self.bottom, self.top].iter().filter(|edge| **edge == kind).count()
    }

    /// How many of the two upright edges are supported.
    pub fn sides_held(self) -> usize {
        [self.left, self.right].iter().filter(|edge| **edge != Edge::Free).count()
    }

    /// Every way of holding the panel with some of its supports left out, the best held first.
    pub fn with_fewer_supports(self) -> Vec<Self> {
        let without = |freed: u8| {
            let [left, right, bottom, top] = [(1, self.left), (2, self.right), (4, self.bottom), (8, self.top)]
                .map(|(bit, edge)| if freed & bit == 0 { edge } else { Edge::Free });
            Self { left, right, bottom, top }
        };
        let mut all: Vec<Self> = Vec::new();
        for edges in (0..16).map(without).filter(|edges| can_hold(*edges)) {
            if !all.contains(&edges) {
                all.push(edges);
            }
        }
        all.sort_by_key(|edges| edges.count(Edge::Free));
        all
    }

    /// The same supports, with none taken as fixed.
    pub fn pinned(self) -> Self {
        let [left, right, bottom, top] = [self.left, self.right, self.bottom, self.top]
            .map(|edge| if edge == Edge::Fixed { Edge::Simple } else { edge });
        Self { left, right, bottom, top }
    }

    /// Held on two edges only, which meet.
    pub fn is_corner(self) -> bool {
        self.count(Edge::Free) == 2 && (self.left == Edge::Free) != (self.right == Edge::Free)
    }
}

impl Pattern {
    /// The longest way that load travels to an edge through these corners, as a share of the panel's size that way.
    fn reach(&self, corners: [Point; 2], distance: fn(Point) -> f64) -> f64 {
        let is_corner = |(x, y): Point| corners.iter().any(|corner| (corner.0 - x).abs() + (corner.1 - y).abs() < 1e-9);
        let bounding = self.lines.iter().filter(|line| line.iter().any(|end| is_corner(*end)));
        bounding.flatten().map(|end| distance(*end)).fold(0.0, f64::max)
    }

    fn moved(self, to: impl Fn(Point) -> Point) -> Self {
        Self { lines: self.lines.into_iter().map(|line| line.map(&to)).collect(), ..self }
    }

    fn or_worse(self, other: Self) -> Self {
        if other.moment > self.moment { other } else { self }
    }
}

pub fn can_hold(edges: Edges) -> bool {
    edges.count(Edge::Free) < 3 || edges.count(Edge::Fixed) > 0
}

/// `ratio` is the strength about level yield lines over that about upright ones.
///
/// `None` if the edges cannot hold the panel, or are two that meet, for which no simple pattern is near enough.
pub fn solve(length: f64, height: f64, ratio: f64, edges: Edges) -> Option<Pattern> {
    even(1.0, height / length / ratio.sqrt(), edges)
}

/// The greatest reactions along the upright edges and along the level ones, over the pressure, in the units of the sides.
///
/// Each edge takes the load on its side of the yield lines. Those leave out the forces at corners and free edges, so it
/// also takes at least what strips spanning the other way cannot. `overload` is the pressure over the capacity, from 1 up.
pub fn reactions(length: f64, height: f64, ratio: f64, edges: Edges, overload: f64) -> Option<[f64; 2]> {
    let (pattern, Edges { left, right, bottom, top }) = (solve(length, height, ratio, edges)?, edges);
    let carried = |strip: Edges| {
        solve(length, height, ratio, strip).map_or(0.0, |alone| pattern.moment / alone.moment / overload)
    };
    let by_level_strips = carried(Edges { bottom: Edge::Free, top: Edge::Free, ..edges });
    let by_upright_strips = carried(Edges { left: Edge::Free, right: Edge::Free, ..edges });
    let [sideways, upwards] = [[left, right], [bottom, top]].map(strip_reaction);
    let to = |edge: Edge, corners: [Point; 2], distance: fn(Point) -> f64| {
        if edge == Edge::Free { 0.0 } else { pattern.reach(corners, distance) }
    };
    let to_sides =
        to(left, [(0.0, 0.0), (0.0, 1.0)], |(x, _)| x).max(to(right, [(1.0, 0.0), (1.0, 1.0)], |(x, _)| 1.0 - x));
    let to_ends =
        to(bottom, [(0.0, 0.0), (1.0, 0.0)], |(_, y)| y).max(to(top, [(0.0, 1.0), (1.0, 1.0)], |(_, y)| 1.0 - y));
    Some([
        length * to_sides.max(sideways.unwrap_or(0.0) * (1.0 - by_upright_strips)),
        height * to_ends.max(upwards.unwrap_or(0.0) * (1.0 - by_level_strips)),
    ])
}

/// The greater end reaction of a strip, over its whole load. `None` if these ends cannot hold a strip up.
pub fn strip_reaction(ends: [Edge; 2]) -> Option<f64> {
    match ends {
        [Edge::Free, Edge::Free | Edge::Simple] | [Edge::Simple, Edge::Free] => None,
        [Edge::Free, _] | [_, Edge::Free] => Some(1.0),
        [one, other] => Some(if one == other { 0.5 } else { 0.625 }),
    }
}

/// The governing pattern of a panel equally strong both ways, after turning it into one of four standard positions.
fn even(l: f64, h: f64, edges: Edges) -> Option<Pattern> {
    use Edge::{Fixed, Free};
    let Edges { left, right, bottom, top } = edges;
    let transposed = || {
        even(h, l, Edges { left: bottom, right: top, bottom: left, top: right })
            .map(|pattern| pattern.moved(|(x, y)| (y, x)))
    };
    let across = 2.0 * l / (left.reach() + right.reach());
    match (left == Free, right == Free, bottom == Free, top == Free) {
        (true, true, true, true) => None,
        (_, _, true, false) => {
            Some(even(l, h, Edges { bottom: top, top: bottom, ..edges })?.moved(|(x, y)| (x, 1.0 - y)))
        }
        (true, false, ..) => {
            Some(even(l, h, Edges { left: right, right: left, ..edges })?.moved(|(x, y)| (1.0 - x, y)))
        }
        (true, true, ..) | (false, true, false, false) => transposed(),
        (false, true, true, true) => (left == Fixed).then(|| Pattern { moment: l * l / 2.0, lines: Vec::new() }),
        (false, false, true, true) => {
            let x = across * left.reach() / (2.0 * l);
            Some(Pattern { moment: across * across / 8.0, lines: vec![[(x, 0.0), (x, 1.0)]] })
        }
        (false, true, false, true) => None,
        (false, false, false, true) => Some(top_free(l, h, across, edges)),
        (false, false, false, false) if across < 2.0 * h / (bottom.reach() + top.reach()) * (1.0 - 1e-12) => {
            transposed()
        }
        (false, false, false, false) => Some(envelope(l, h, across, edges)),
    }
}

/// The greatest of a function with one peak in (0, `most`], and where it is.
fn peak(most: f64, function: &dyn Fn(f64) -> f64) -> (f64, f64) {
    let at = super::search::bisect(0.0, most, &|x| function(x) - function(x * (1.0 + 1e-7)));
    (at, function(at))
}

/// Four edges, with the ridge along the length.
fn envelope(l: f64, h: f64, across: f64, Edges { left, right, bottom, top }: Edges) -> Pattern {
    let up = 2.0 * h / (bottom.reach() + top.reach());
    let hip = up / 2.0 * ((3.0 + (up / across).powi(2)).sqrt() - up / across);
    let y = up * bottom.reach() / (2.0 * h);
    let (from, to) = ((hip * left.reach() / l, y), (1.0 - hip * right.reach() / l, y));
    Pattern {
        moment: hip * hip / 6.0,
        lines: vec![[(0.0, 0.0), from], [(0.0, 1.0), from], [from, to], [to, (1.0, 0.0)], [to, (1.0, 1.0)]],
    }
}

fn top_free(l: f64, h: f64, a: f64, Edges { left, right, bottom, .. }: Edges) -> Pattern {
    let (y, moment) = peak(h, &|y| a * (h / 2.0 - y / 6.0) / (4.0 * h / a + (1.0 + bottom.fixity()) * a / y));
    let fork = (a * left.reach() / (2.0 * l), y / h);
    let forked = Pattern { moment, lines: vec![[(0.0, 0.0), fork], [(1.0, 0.0), fork], [fork, (fork.0, 1.0)]] };
    let (x, moment) = peak(a / 2.0, &|x| h * (a / 2.0 - x / 3.0) / (2.0 * h / x + (2.0 * x + bottom.fixity() * a) / h));
    forked.or_worse(Pattern {
        moment,
        lines: vec![[(0.0, 0.0), (x * left.reach() / l, 1.0)], [(1.0, 0.0), (1.0 - x * right.reach() / l, 1.0)]],
    })
}
