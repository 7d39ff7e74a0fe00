//! The positions at which a crossing vehicle is tried.

use super::{Limit, LoadCase, Placing, Problem, Reactions, Tried};
use crate::mechanics::interpolate::evenly;

const STEPS_IN_SPAN: f64 = 24.0;
/// A low place in a scan is searched to a step that is halved this many times.
const HALVINGS: i32 = 3;

/// A crossing in one direction.
pub struct Route<'a> {
    problem: &'a Problem,
    is_reversed: bool,
    from: f64,
    to: f64,
    steps: usize,
}

/// A position, and the factor there.
#[derive(Clone, Copy)]
pub struct Sample {
    pub position: f64,
    pub factor: f64,
}

impl<'a> Route<'a> {
    /// The second way is left out where it would only mirror or repeat the first.
    pub fn all(problem: &'a Problem) -> Vec<Self> {
        let mut routes = vec![Self::new(problem, false)];
        if !is_bridge_symmetric(problem) && !is_vehicle_symmetric(problem) {
            routes.push(Self::new(problem, true));
        }
        routes
    }

    fn new(problem: &'a Problem, is_reversed: bool) -> Self {
        let span = problem.bridge.ring.span;
        let (first, last) = offsets(problem);
        let from = if is_reversed { first } else { -last };
        let to = if is_reversed { span + last } else { span - first };
        let steps = 2 * ((to - from) / span * STEPS_IN_SPAN / 2.0).ceil() as usize;
        Self { problem, is_reversed, from, to, steps }
    }

    pub fn placing(&self, position: f64) -> Placing {
        Placing { position, is_reversed: self.is_reversed }
    }

    /// Whether the second half of the crossing is the mirror image of the first.
    fn is_mirrored(&self) -> bool {
        is_bridge_symmetric(self.problem) && is_vehicle_symmetric(self.problem)
    }

    fn step(&self) -> f64 {
        (self.to - self.from) / self.steps as f64
    }

    /// In order, and only as far as halfway if the rest is a mirror image.
    pub fn positions(&self) -> Vec<f64> {
        let mut positions = self.off_the_span(self.from, -1.0);
        positions.reverse();
        let on_the_span = evenly(self.from, self.to, self.steps);
        if self.is_mirrored() {
            positions.extend(on_the_span.take(self.steps / 2 + 1));
        } else {
            positions.extend(on_the_span.chain(self.off_the_span(self.to, 1.0)));
        }
        positions
    }

    /// Positions beyond one `end`, going outwards. An axle loads one haunch before it reaches the span, with little thrust.
    fn off_the_span(&self, end: f64, way: f64) -> Vec<f64> {
        let Problem { bridge, axles, .. } = self.problem;
        let (first, last) = bridge.ends();
        let share_reached = |position: f64| {
            let reaches = axles.iter().map(|axle| bridge.reach(axle, self.placing(position)));
            let lengths = reaches.map(|[left, right]| if way < 0.0 { right.0 - first } else { last - left.0 });
            lengths.fold(0.0, f64::max) / (last - first)
        };
        (1..)
            .map(|steps| end + way * f64::from(steps) * self.step())
            .take_while(|position| share_reached(*position) > 0.0)
            // While the whole span is loaded, one position is like the next.
            .filter(|position| share_reached(*position) < 1.0)
            .collect()
    }

    /// Asks for the factor ever nearer to the bottom of a dip. It is infinite where no load reaches the ring.
    pub fn close_in<E>(&self, dip: Sample, mut factor_at: impl FnMut(f64) -> Result<f64, E>) -> Result<(), E> {
        let mut lowest = dip;
        for halving in 1..=HALVINGS {
            let reach = self.step() / 2f64.powi(halving);
            for position in [lowest.position - reach, lowest.position + reach] {
                let factor = factor_at(position)?;
                if factor < lowest.factor {
                    lowest = Sample { position, factor };
                }
            }
        }
        Ok(())
    }

    /// The limits of the whole crossing in order, from those of the positions tried.
    pub fn whole(&self, mut limits: Vec<Limit>) -> Vec<Limit> {
        if self.is_mirrored() {
            let mirrored: Vec<Limit> = limits.iter().map(|limit| self.mirror(limit)).collect();
            limits.extend(mirrored);
        }
        limits.sort_by(|a, b| a.placing.position.total_cmp(&b.placing.position));
        limits.dedup_by(|a, b| (a.placing.position - b.placing.position).abs() < 1e-9);
        limits
    }

    fn mirror(&self, limit: &Limit) -> Limit {
        let ring = &self.problem.bridge.ring;
        let swapped = |tried: &Tried| {
            let Reactions { thrust, left, right } = tried.reactions;
            Tried { reactions: Reactions { thrust, left: right, right: left }, ..*tried }
        };
        let opposite = |joints: &[usize]| joints.iter().rev().map(|joint| ring.blocks.len() - joint).collect();
        Limit {
            placing: self.placing(self.from + self.to - limit.placing.position),
            case: LoadCase { shares: limit.case.shares.iter().rev().copied().collect(), ..limit.case },
            line: limit.line.iter().rev().map(|(x, y)| (ring.span - x, *y)).collect(),
            level_forces: limit.level_forces.iter().rev().map(|force| -force).collect(),
            hinges: opposite(&limit.hinges),
            slides: opposite(&limit.slides),
            tried: limit.tried.iter().map(swapped).collect(),
            ..*limit
        }
    }
}

/// The places in a scan that are under `ceiling`, and no higher than their neighbours.
pub fn dips(scan: &[Sample], ceiling: f64) -> Vec<Sample> {
    let is_dip = |index: &usize| {
        let factor = scan[*index].factor;
        let around = &scan[index.saturating_sub(1)..scan.len().min(index + 2)];
        factor < ceiling && around.iter().all(|other| other.factor >= factor)
    };
    (0..scan.len()).filter(is_dip).map(|index| scan[index]).collect()
}

/// The least and the greatest.
fn offsets(problem: &Problem) -> (f64, f64) {
    let offsets = problem.axles.iter().map(|axle| axle.offset);
    offsets.fold((f64::MAX, f64::MIN), |(first, last), offset| (first.min(offset), last.max(offset)))
}

fn is_vehicle_symmetric(problem: &Problem) -> bool {
    let (first, last) = offsets(problem);
    problem.axles.iter().zip(problem.axles.iter().rev()).all(|(one, other)| {
        (one.offset + other.offset - first - last).abs() < 1e-9
            && one.load == other.load
            && one.contact == other.contact
    })
}

fn is_bridge_symmetric(problem: &Problem) -> bool {
    let ring = &problem.bridge.ring;
    let is_level = problem.bridge.fill.road.1 == 0.0;
    let mirrors = |(x, y): (f64, f64), other: (f64, f64)| (x + other.0 - ring.span).hypot(y - other.1) < 1e-9;
    let mut pairs = ring.joints.iter().zip(ring.joints.iter().rev());
    is_level && pairs.all(|(one, other)| mirrors(one.inner, other.inner) && mirrors(one.outer, other.outer))
}
