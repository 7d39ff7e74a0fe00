//! The cone programme for one set of loads. Its unknowns are the forces at each joint, and its dual is the mechanism.

use super::{Bridge, Reactions};
use crate::mechanics::arch::{Joint, Loads, Point, Ring, Weight};
use crate::mechanics::cone::{Failure, Linear, Programme, Solution};

/// No live load is sought past this many times the dead load.
const CAP: f64 = 1000.0;
/// A movement under this share of the greatest is the solver's rounding.
const STILL: f64 = 0.02;

/// A bridge under its dead load. In the programme, forces are shares of that load.
pub struct Standing<'a> {
    pub bridge: &'a Bridge,
    /// With only the part of each joint that carries thrust.
    pub ring: Ring,
    pub dead: Loads,
    /// For each block, the greatest level force from the fill, positive to the right, and its height.
    pub pushes: Vec<(f64, f64)>,
    /// Whether the fill must push with its active pressure at least. Otherwise it need not push at all.
    is_fill_active: bool,
}

/// The variables for what the left of the ring puts on the right at a joint. The moment is over the thickness.
struct Section {
    horizontal: usize,
    vertical: usize,
    moment: usize,
}

/// A block's velocity at the middle of its left joint, and its anticlockwise spin.
#[derive(Clone, Copy, Default)]
pub struct Motion {
    pub about: Point,
    pub velocity: Point,
    pub spin: f64,
}

pub struct State {
    pub factor: f64,
    pub is_capped: bool,
    pub residual: f64,
    pub line: Vec<Point>,
    /// From the fill on each block, positive to the right.
    pub level_forces: Vec<f64>,
    pub reactions: Reactions,
    /// To an arbitrary scale, with an abutment first and last.
    pub motions: Vec<Motion>,
}

impl Motion {
    pub fn at(&self, (x, y): Point) -> Point {
        (self.velocity.0 - self.spin * (y - self.about.1), self.velocity.1 + self.spin * (x - self.about.0))
    }
}

impl State {
    /// What the loads do on the mechanism. They resist it if this is negative.
    pub fn work(&self, loads: &Loads) -> f64 {
        let on_block =
            |(load, motion): (&Weight, &Motion)| -load.force * motion.at((0.0, 0.0)).1 - motion.spin * load.times_x;
        loads.0.iter().zip(&self.motions[1..]).map(on_block).sum()
    }
}

impl Section {
    fn normal(&self, joint: &Joint) -> Linear {
        let (x, y) = joint.outward();
        Linear::default().plus(self.horizontal, y).plus(self.vertical, -x)
    }
}

fn sum(parts: [(&Linear, f64); 2]) -> Linear {
    let mut sum = Linear::default();
    parts.into_iter().for_each(|(part, multiple)| sum.add_multiple(part, multiple));
    sum
}

fn residual(solution: &Solution) -> f64 {
    solution.violation / solution.values.iter().fold(1.0, |most: f64, value| most.max(value.abs()))
}

impl<'a> Standing<'a> {
    /// The fill's resistance is that of its unfactored weight.
    pub fn new(bridge: &'a Bridge, dead_factor: f64) -> Self {
        let carrying = |joint: &Joint| {
            let lost = bridge.mortar_loss / joint.thickness();
            let (middle, half) = (f64::midpoint(lost, 1.0), (1.0 - lost) / (2.0 * bridge.rings));
            Joint { inner: joint.at(middle - half), outer: joint.at(middle + half) }
        };
        let push = |(block, pair): (usize, &[Joint])| {
            let (from, to) = (pair[0].outer.1, pair[1].outer.1);
            (bridge.greatest_pressure(block) * bridge.width * (to - from), f64::midpoint(from, to))
        };
        Self {
            bridge,
            ring: Ring { joints: bridge.ring.joints.iter().map(carrying).collect(), ..bridge.ring.clone() },
            dead: Loads::none(&bridge.ring).plus(&bridge.dead_loads(), dead_factor),
            pushes: bridge.ring.joints.windows(2).enumerate().map(push).collect(),
            is_fill_active: false,
        }
    }

    /// Whether the unloaded ring stands when the fill pushes with no less than its active pressure.
    pub fn resists_active_pressure(bridge: &'a Bridge) -> bool {
        Self { is_fill_active: true, ..Self::new(bridge, 1.0) }.at_rest().is_ok()
    }

    /// The thrust that crushes a joint, over its thickness.
    pub fn crushing_per_metre(&self) -> f64 {
        self.bridge.strength * self.bridge.width * self.bridge.rings
    }

    /// The greatest multiple of `live` that the bridge carries.
    pub fn collapse(&self, live: &Loads) -> Result<State, Failure> {
        let scale = self.dead.total() / live.total();
        let mut programme = Programme::default();
        let factor = programme.variable();
        let sections = self.state_in(&mut programme, Some((factor, &Loads::none(&self.bridge.ring).plus(live, scale))));
        programme.require_not_negative(Linear::constant(1.0).plus(factor, -1.0 / CAP));
        let solution = programme.maximise(factor, residual)?;
        let found = solution.values[factor];
        Ok(State { factor: scale * found, is_capped: found > 0.99 * CAP, ..self.read(&sections, &solution) })
    }

    /// Under the dead load alone, with the least thrust.
    pub fn at_rest(&self) -> Result<State, Failure> {
        let mut programme = Programme::default();
        let sections = self.state_in(&mut programme, None);
        let pull = programme.variable();
        programme.require_not_negative(
            Linear::default().plus(pull, -1.0).plus(sections[self.bridge.ring.crown()].horizontal, -1.0),
        );
        Ok(self.read(&sections, &programme.maximise(pull, residual)?))
    }

    /// Requires every joint to hold, and every block to balance. `live` is multiplied by its variable.
    fn state_in(&self, programme: &mut Programme, live: Option<(usize, &Loads)>) -> Vec<Section> {
        let sections: Vec<Section> = self.ring.joints.iter().map(|joint| self.section(programme, joint)).collect();
        let whole = self.dead.total();
        for (block, pair) in sections.windows(2).enumerate() {
            let near = &self.ring.joints[block];
            let far = &self.ring.joints[block + 1];
            let ((x, y), (far_x, far_y), arm) = (near.at(0.5), far.at(0.5), near.thickness());
            let (dead, (most_push, push_level)) = (self.dead.0[block], self.pushes[block]);

            let mut level = Linear::of(pair[0].horizontal).plus(pair[1].horizontal, -1.0);
            let mut upright =
                Linear::constant(-dead.force / whole).plus(pair[0].vertical, 1.0).plus(pair[1].vertical, -1.0);
            let mut turning = Linear::constant((dead.force * x - dead.times_x) / (whole * arm))
                .plus(pair[0].moment, -1.0)
                .plus(pair[1].moment, far.thickness() / arm)
                .plus(pair[1].vertical, (x - far_x) / arm)
                .plus(pair[1].horizontal, (far_y - y) / arm);
            if let Some((factor, live)) = live {
                let load = live.0[block];
                upright.add(factor, -load.force / whole);
                turning.add(factor, (load.force * x - load.times_x) / (whole * arm));
            }
            if most_push != 0.0 {
                let used = programme.variable();
                let least = if self.is_fill_active { self.bridge.active_share(block) } else { 0.0 };
                programme.require_not_negative(Linear::constant(-least).plus(used, 1.0));
                programme.require_not_negative(Linear::constant(1.0).plus(used, -1.0));
                level.add(used, most_push / whole);
                turning.add(used, most_push * (y - push_level) / (whole * arm));
            }
            [level, upright, turning].into_iter().for_each(|balance| programme.require_zero(balance));
        }
        sections
    }

    /// |M| is at most N (t - N/(f b))/2, and |V| at most the friction times N.
    fn section(&self, programme: &mut Programme, joint: &Joint) -> Section {
        let [horizontal, vertical, moment, lost_to_crushing] = [(); 4].map(|()| programme.variable());
        let section = Section { horizontal, vertical, moment };
        let (normal, (x, y)) = (section.normal(joint), joint.outward());
        let shear = Linear::default().plus(horizontal, x).plus(vertical, y);
        let squash = self.crushing_per_metre() * joint.thickness() / self.dead.total();
        let mut root = Linear::default();
        root.add_multiple(&normal, (2.0 * squash).sqrt().recip());
        programme.require_product_covers_square(&Linear::of(lost_to_crushing), &Linear::constant(1.0), &root);
        for way in [1.0, -1.0] {
            programme
                .require_not_negative(sum([(&normal, 0.5), (&Linear::of(moment), way)]).plus(lost_to_crushing, -1.0));
            programme.require_not_negative(sum([(&normal, self.bridge.friction), (&shear, way)]));
        }
        section
    }

    fn read(&self, sections: &[Section], solution: &Solution) -> State {
        let (values, whole) = (&solution.values, self.dead.total());
        let crossing = |(section, joint): (&Section, &Joint)| {
            joint.at(0.5 + values[section.moment] / section.normal(joint).at(values).max(1e-9))
        };
        let level_force = |pair: &[Section]| whole * (values[pair[1].horizontal] - values[pair[0].horizontal]);
        let motion = |(duals, joint): (&[f64], &Joint)| Motion {
            about: joint.at(0.5),
            velocity: (-duals[0], -duals[1]),
            spin: -duals[2] / joint.thickness(),
        };
        let blocks = solution.multipliers.chunks(3).zip(&self.ring.joints).map(motion);
        let thrust = values[sections[self.bridge.ring.crown()].horizontal];
        State {
            factor: 0.0,
            is_capped: false,
            residual: residual(solution),
            line: sections.iter().zip(&self.ring.joints).map(crossing).collect(),
            level_forces: sections.windows(2).map(level_force).collect(),
            reactions: Reactions {
                thrust: whole * thrust,
                left: whole * values[sections[0].vertical],
                right: -whole * values[sections[sections.len() - 1].vertical],
            },
            motions: [Motion::default()].into_iter().chain(blocks).chain([Motion::default()]).collect(),
        }
    }

    /// The joints that turn, and those that slide. Of neighbours that move together, the one that moves most.
    pub fn hinges_and_slides(&self, motions: &[Motion]) -> [Vec<usize>; 2] {
        let (mut turns, mut slips) = (Vec::new(), Vec::new());
        for (joint, pair) in self.ring.joints.iter().zip(motions.windows(2)) {
            let ([left, right], (x, y)) = ([0, 1].map(|side| pair[side].at(joint.at(0.5))), joint.outward());
            turns.push((pair[1].spin - pair[0].spin).abs() * self.bridge.ring.span / 4.0);
            slips.push(((right.0 - left.0) * x + (right.1 - left.1) * y).abs());
        }
        let least = STILL * turns.iter().chain(&slips).fold(0.0, |most: f64, movement| most.max(*movement));
        [turns, slips].map(|moves| {
            let is_peak = |joint: &usize| {
                let here = moves[*joint];
                here > least
                    && (*joint == 0 || here > moves[joint - 1])
                    && moves.get(joint + 1).is_none_or(|next| here >= *next)
            };
            (0..moves.len()).filter(is_peak).collect()
        })
    }
}
