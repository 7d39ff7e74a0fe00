//! Yield lines in a rectangular panel under uniform pressure.
//!
//! A panel weaker one way behaves as an even one stretched that way, and a fixed edge as a simple one moved inwards.

type Point = (f64, f64);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    Free,
    Simple,
    Fixed,
}

#[derive(Clone, Copy)]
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

    /// Held on two edges only, which meet.
    pub fn is_corner(self) -> bool {
        self.count(Edge::Free) == 2 && (self.left == Edge::Free) != (self.right == Edge::Free)
    }
}

impl Pattern {
    fn moved(self, to: impl Fn(Point) -> Point) -> Self {
        Self { lines: self.lines.into_iter().map(|line| line.map(&to)).collect(), ..self }
    }

    fn or_worse(self, other: Self) -> Self {
        if other.moment > self.moment { other } else { self }
    }
}

/// `ratio` is the strength about level yield lines over that about upright ones. `None` if the edges cannot hold the panel.
pub fn solve(length: f64, height: f64, ratio: f64, edges: Edges) -> Option<Pattern> {
    even(1.0, height / length / ratio.sqrt(), edges)
}

/// The governing pattern of a panel equally strong both ways, after turning it into one of five standard positions.
fn even(l: f64, h: f64, edges: Edges) -> Option<Pattern> {
    use Edge::{Fixed, Free};
    let Edges { left, right, bottom, top } = edges;
    let transposed = || {
        even(h, l, Edges { left: bottom, right: top, bottom: left, top: right }).map(|own| own.moved(|(x, y)| (y, x)))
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
        (false, true, false, true) => {
            Some(corner(l, h, left, bottom).or_worse(corner(h, l, bottom, left).moved(|(x, y)| (y, x))))
        }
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

/// One line from the held corner to the top edge. A tenth is added for the fans that a single line misses.
fn corner(l: f64, h: f64, left: Edge, bottom: Edge) -> Pattern {
    let (x, moment) =
        peak(l, &|x| h * (l / 2.0 - x / 6.0) / ((1.0 + left.fixity()) * h / x + (x + bottom.fixity() * l) / h));
    Pattern { moment: 1.1 * moment, lines: vec![[(0.0, 0.0), (x / l, 1.0)]] }
}
