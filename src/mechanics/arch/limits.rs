//! Limit analysis. That a line stays inside a joint is linear in the reaction, so each question is a linear programme.

use super::loads::Weight;
use super::{Line, Loads, Point, Ring};
use crate::mechanics::linear::{Constraint, Optimum, optimise};

/// A ring this many times thicker than it needs to be has a line that follows its centre.
const PERFECT_FIT: f64 = 1e4;

#[derive(Clone)]
pub enum Bounded<T> {
    /// No line fits in the ring.
    Impossible,
    Unbounded,
    /// With the solve's residual.
    Found(T, f64),
}

impl<T> Bounded<T> {
    pub fn found(&self) -> Option<&T> {
        if let Self::Found(value, _) = self { Some(value) } else { None }
    }
}

#[derive(Clone)]
pub struct Hinge {
    pub joint: usize,
    pub at: Point,
    /// How far the part to its right turns anticlockwise against the part to its left, to an arbitrary scale.
    pub turn: f64,
}

#[derive(Clone)]
pub struct Collapse {
    pub factor: f64,
    /// From left to right.
    pub hinges: Vec<Hinge>,
}

/// A ring under fixed loads. The unknowns are the reaction's three parts and one more, all scaled to about 1.
struct Problem<'a> {
    ring: &'a Ring,
    running: Vec<Weight>,
    force: f64,
}

impl<'a> Problem<'a> {
    fn new(ring: &'a Ring, loads: &Loads) -> Self {
        Self { ring, running: loads.running(), force: loads.total() }
    }

    /// Two for each joint, shortened to `share` of itself: the line is outside its inner end, and inside its outer one.
    /// `extra` gives the fourth unknown's part in the moment about a point, for a joint and a side.
    fn constraints(&self, share: f64, extra: &dyn Fn(usize, Point, f64) -> f64) -> Vec<Constraint> {
        let (span, mut constraints) = (self.ring.span, Vec::with_capacity(2 * self.running.len()));
        for (index, (joint, left)) in self.ring.joints.iter().zip(&self.running).enumerate() {
            for side in [1.0, -1.0] {
                let (x, y) = joint.at(0.5 - side * share / 2.0);
                let normal =
                    [side * y / span, -side * x / span, side, side * extra(index, (x, y), side) / (span * self.force)];
                let from_loads = left.times_x - x * left.force + left.level_times_y - y * left.level;
                constraints.push(Constraint { normal, bound: side * from_loads / (span * self.force) });
            }
        }
        constraints
    }

    /// Two for each joint: the force along it is within `friction` times the force across it, either way.
    fn gripping(&self, friction: f64) -> Vec<Constraint> {
        let mut constraints = Vec::new();
        for (joint, left) in self.ring.joints.iter().zip(&self.running) {
            let (x, y) = joint.outward();
            for side in [1.0, -1.0] {
                let (of_horizontal, of_vertical) = (side * x - friction * y, side * y + friction * x);
                constraints.push(Constraint {
                    normal: [of_horizontal, of_vertical, 0.0, 0.0],
                    bound: (of_vertical * left.force - of_horizontal * left.level) / self.force,
                });
            }
        }
        constraints
    }

    fn line(&self, optimum: &Optimum) -> Line {
        let [horizontal, vertical, moment, _] = optimum.x.map(|part| part * self.force);
        Line { horizontal, vertical, moment: moment * self.ring.span }
    }

    fn bounded<T>(optimum: Option<Optimum>, read: impl FnOnce(&Optimum) -> T) -> Bounded<T> {
        match optimum {
            None => Bounded::Impossible,
            Some(optimum) if optimum.is_unbounded => Bounded::Unbounded,
            Some(optimum) => Bounded::Found(read(&optimum), optimum.residual),
        }
    }

    /// The greatest multiple of a further load, whose moment about a point is given for each joint.
    fn collapse(&self, scale: f64, moment: &dyn Fn(usize, Point) -> f64) -> Bounded<Collapse> {
        let optimum = optimise(&self.constraints(1.0, &|joint, at, _| scale * moment(joint, at)), 3, 1.0);
        Self::bounded(optimum.filter(|optimum| optimum.x[3] >= 0.0 || optimum.x[3].is_nan()), |optimum| {
            let hinge = |&(index, multiplier): &(usize, f64)| {
                let (joint, is_inner) = (&self.ring.joints[index / 2], index % 2 == 0);
                Hinge {
                    joint: index / 2,
                    at: if is_inner { joint.inner } else { joint.outer },
                    turn: if is_inner { -multiplier } else { multiplier },
                }
            };
            let mut hinges: Vec<Hinge> = optimum.active.iter().map(hinge).collect();
            hinges.sort_by_key(|hinge| hinge.joint);
            Collapse { factor: scale * optimum.x[3], hinges }
        })
    }
}

impl Ring {
    /// The line of greatest horizontal thrust, or of least.
    pub fn extreme_line(&self, loads: &Loads, is_greatest: bool) -> Bounded<Line> {
        let problem = Problem::new(self, loads);
        let optimum = optimise(&problem.constraints(1.0, &|_, _, _| 0.0), 0, if is_greatest { 1.0 } else { -1.0 });
        Problem::bounded(optimum, |optimum| problem.line(optimum))
    }

    /// The line that needs the least share of every joint, and the geometric factor: one over that share.
    ///
    /// The share is a ratio of linear terms, so Dinkelbach's iteration finds it in a few programmes.
    pub fn best_line(&self, loads: &Loads) -> (Line, Bounded<f64>) {
        self.best_line_within(loads, None)
    }

    /// The same, among the lines that need no more than this friction.
    pub fn best_line_within(&self, loads: &Loads, friction: Option<f64>) -> (Line, Bounded<f64>) {
        let problem = Problem::new(self, loads);
        let gripping = friction.map(|friction| problem.gripping(friction)).unwrap_or_default();
        let half = |joint: usize| self.joints[joint].thickness() / 2.0;
        let (mut normals, mut share) = (vec![problem.force; self.joints.len()], 1.0);
        let mut best = Line { horizontal: f64::NAN, vertical: f64::NAN, moment: f64::NAN };
        for round in 0..40 {
            let slack = |joint: usize, _: Point, side: f64| side * normals[joint] * half(joint);
            let mut constraints = problem.constraints(share, &slack);
            constraints.extend(&gripping);
            let Some(optimum) = optimise(&constraints, 3, 1.0) else { break };
            let line = problem.line(&optimum);
            let forces = line.forces(self, loads);
            if forces.iter().any(|joint| joint.normal <= 0.0 || joint.normal.is_nan()) {
                // Far from any fit, the first guess can put a joint in tension. Wider joints bring it back.
                share *= 4.0;
                continue;
            }
            let needed =
                forces.iter().map(|joint| 2.0 * joint.eccentricity().abs() / joint.thickness).fold(0.0, f64::max);
            let change = (share - needed) / share;
            (best, share, normals) = (line, needed, forces.iter().map(|joint| joint.normal).collect());
            if needed < 1.0 / PERFECT_FIT {
                return (best, Bounded::Unbounded);
            } else if round > 0 && change.abs() < 1e-7 {
                return (best, Bounded::Found(1.0 / needed, change.abs()));
            }
        }
        (best, Bounded::Impossible)
    }

    /// The multiple of `live` that brings the ring down.
    pub fn collapse(&self, dead: &Loads, live: &Loads) -> Bounded<Collapse> {
        let (problem, running) = (Problem::new(self, dead), live.running());
        problem
            .collapse(problem.force / live.total(), &|joint, (x, _)| x * running[joint].force - running[joint].times_x)
    }

    /// For each position, the single load there that brings the ring down. Infinite where none does.
    pub fn collapse_loads(&self, dead: &Loads, positions: impl Iterator<Item = f64>) -> Vec<Point> {
        let problem = Problem::new(self, dead);
        let at = |position: f64| {
            let (block, _) = self.under(position);
            match problem.collapse(problem.force, &|joint, (x, _)| if joint > block { x - position } else { 0.0 }) {
                Bounded::Found(collapse, _) => (position, collapse.factor),
                Bounded::Unbounded => (position, f64::INFINITY),
                Bounded::Impossible => (position, 0.0),
            }
        };
        positions.map(at).collect()
    }

    /// The sideways acceleration, over g, that brings the ring down, in whichever direction takes less.
    pub fn tilt(&self, dead: &Loads) -> Bounded<f64> {
        let problem = Problem::new(self, dead);
        let towards = |way: f64| {
            problem.collapse(1.0, &|joint, (_, y)| {
                way * (y * problem.running[joint].force - problem.running[joint].times_y)
            })
        };
        match [towards(1.0), towards(-1.0)] {
            [Bounded::Impossible, _] | [_, Bounded::Impossible] => Bounded::Impossible,
            [Bounded::Found(a, residual), Bounded::Found(b, _)] => Bounded::Found(a.factor.min(b.factor), residual),
            [Bounded::Found(only, residual), _] | [_, Bounded::Found(only, residual)] => {
                Bounded::Found(only.factor, residual)
            }
            _ => Bounded::Unbounded,
        }
    }
}
