//! Moves the axles over the bridge, and finds where it is weakest.

use super::limit::Standing;
use super::{Assessment, Limit, Placing, Problem, Reactions, deflection};
use crate::mechanics::arch::Loads;
use crate::mechanics::cone::INFEASIBLE;
use crate::mechanics::interpolate::evenly;

const STEPS_IN_SPAN: f64 = 24.0;
/// A dip in the scan is searched more finely if it is within this much of the lowest.
const NEAR: f64 = 1.1;
const HALVINGS: i32 = 3;

pub struct Crossing<'a> {
    problem: &'a Problem,
    /// Under the lighter dead load, and the heavier if it differs.
    standings: Vec<Standing<'a>>,
}

impl<'a> Crossing<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let mut factors = vec![1.0, problem.bridge.heavy_factor];
        factors.dedup();
        Self { problem, standings: factors.into_iter().map(|factor| Standing::new(&problem.bridge, factor)).collect() }
    }

    pub fn unloaded(&self) -> Result<Option<[Reactions; 2]>, String> {
        match self.standings.iter().map(Standing::at_rest).collect::<Result<Vec<_>, _>>() {
            Ok(states) => Ok(Some([&states[0], &states[states.len() - 1]].map(|state| state.reactions))),
            Err(cause) if cause == INFEASIBLE => Ok(None),
            Err(cause) => Err(cause),
        }
    }

    /// The least over each dead load, and each axle on the ring taken as the critical one.
    pub fn at(&self, placing: Placing) -> Result<Option<Limit>, String> {
        let Problem { bridge, axles, critical_ratio, .. } = self.problem;
        let is_on_ring = |axle: &usize| bridge.axle_loads(&axles[*axle], placing).total() > 1e-6 * axles[*axle].load;
        let mut worst: Option<Limit> = None;
        for critical_axle in
            (0..axles.len()).filter(is_on_ring).take(if *critical_ratio == 1.0 { 1 } else { axles.len() })
        {
            let live = self.live_loads(placing, critical_axle);
            for (index, standing) in self.standings.iter().enumerate() {
                let state = standing.collapse(&live)?;
                if worst.as_ref().is_none_or(|worst| state.factor < worst.factor) {
                    let [hinges, slides] = standing.hinges_and_slides(&state.motions);
                    worst = Some(Limit {
                        placing,
                        factor: state.factor,
                        is_capped: state.is_capped,
                        residual: state.residual,
                        critical_axle,
                        is_heavy: index > 0,
                        line: state.line,
                        pressures: state.pressures,
                        hinges,
                        slides,
                        reactions: state.reactions,
                    });
                }
            }
        }
        Ok(worst)
    }

    fn live_loads(&self, placing: Placing, critical_axle: usize) -> Loads {
        let Problem { bridge, axles, critical_ratio, .. } = self.problem;
        axles.iter().enumerate().fold(Loads::none(&bridge.ring), |all, (index, axle)| {
            all.plus(&bridge.axle_loads(axle, placing), if index == critical_axle { *critical_ratio } else { 1.0 })
        })
    }

    /// Tried where the bridge is weakest, and with the vehicle at midspan, where a flat ring snaps through.
    pub fn share_kept(&self, assessment: &Assessment) -> Option<f64> {
        let (bridge, worst, (first, last)) = (&self.problem.bridge, assessment.worst()?, self.offsets());
        let off_centre = |limit: &&Limit| (limit.placing.position - (bridge.ring.span - first - last) / 2.0).abs();
        let forward = assessment.limits.iter().filter(|limit| !limit.placing.is_reversed);
        let mut least: f64 = 1.0;
        for limit in [worst, forward.min_by(|a, b| off_centre(a).total_cmp(&off_centre(b)))?] {
            let live = self.live_loads(limit.placing, limit.critical_axle);
            let dead_factor = if limit.is_heavy { bridge.heavy_factor } else { 1.0 };
            least = least.min(deflection::share_kept(bridge, dead_factor, &live)? * limit.factor / worst.factor);
        }
        Some(least)
    }

    /// The second way is left out where it would only mirror or repeat the first.
    pub fn both_ways(&self) -> Result<Vec<Limit>, String> {
        let mut limits = self.one_way(false)?;
        if !self.is_bridge_symmetric() && !self.is_vehicle_symmetric() {
            limits.extend(self.one_way(true)?);
        }
        Ok(limits)
    }

    fn offsets(&self) -> (f64, f64) {
        let offsets = self.problem.axles.iter().map(|axle| axle.offset);
        offsets.fold((f64::MAX, f64::MIN), |(first, last), offset| (first.min(offset), last.max(offset)))
    }

    fn is_vehicle_symmetric(&self) -> bool {
        let (axles, (first, last)) = (&self.problem.axles, self.offsets());
        axles.iter().zip(axles.iter().rev()).all(|(one, other)| {
            (one.offset + other.offset - first - last).abs() < 1e-9
                && (one.load, one.contact) == (other.load, other.contact)
        })
    }

    fn is_bridge_symmetric(&self) -> bool {
        let (ring, road) = (&self.problem.bridge.ring, self.problem.bridge.fill.road);
        let mirrors = |(x, y): (f64, f64), other: (f64, f64)| (x + other.0 - ring.span).hypot(y - other.1) < 1e-9;
        let mut pairs = ring.joints.iter().zip(ring.joints.iter().rev());
        road.1 == 0.0 && pairs.all(|(one, other)| mirrors(one.inner, other.inner) && mirrors(one.outer, other.outer))
    }

    fn one_way(&self, is_reversed: bool) -> Result<Vec<Limit>, String> {
        let (span, (first, last)) = (self.problem.bridge.ring.span, self.offsets());
        let (from, to) = if is_reversed { (first, span + last) } else { (-last, span - first) };
        let steps = 2 * ((to - from) / span * STEPS_IN_SPAN / 2.0).ceil() as usize;
        let is_mirrored = self.is_bridge_symmetric() && self.is_vehicle_symmetric();
        let at = |position: f64| self.at(Placing { position, is_reversed });
        let mut limits = Vec::new();
        for position in evenly(from, to, steps).take(if is_mirrored { steps / 2 + 1 } else { steps + 1 }) {
            limits.extend(at(position)?);
        }
        for mut lowest in dips(&limits) {
            for halving in 1..=HALVINGS {
                let (middle, reach) = (lowest.0, (to - from) / steps as f64 / 2f64.powi(halving));
                for position in [middle - reach, middle + reach] {
                    let Some(limit) = at(position)? else { continue };
                    lowest = if limit.factor < lowest.1 { (position, limit.factor) } else { lowest };
                    limits.push(limit);
                }
            }
        }
        if is_mirrored {
            let mirrored: Vec<Limit> = limits.iter().map(|limit| self.mirror(limit, from + to)).collect();
            limits.extend(mirrored);
        }
        limits.sort_by(|a, b| a.placing.position.total_cmp(&b.placing.position));
        limits.dedup_by(|a, b| (a.placing.position - b.placing.position).abs() < 1e-9);
        Ok(limits)
    }

    /// The same state in a symmetric bridge, under a symmetric vehicle whose two positions sum to `ends`.
    fn mirror(&self, limit: &Limit, ends: f64) -> Limit {
        let (ring, Reactions { thrust, left, right }) = (&self.problem.bridge.ring, limit.reactions);
        let opposite = |joints: &[usize]| joints.iter().rev().map(|joint| ring.blocks.len() - joint).collect();
        Limit {
            placing: Placing { position: ends - limit.placing.position, ..limit.placing },
            critical_axle: self.problem.axles.len() - 1 - limit.critical_axle,
            line: limit.line.iter().rev().map(|(x, y)| (ring.span - x, *y)).collect(),
            pressures: limit.pressures.iter().rev().copied().collect(),
            hinges: opposite(&limit.hinges),
            slides: opposite(&limit.slides),
            reactions: Reactions { thrust, left: right, right: left },
            ..*limit
        }
    }
}

/// The position and factor of each low place in a scan that might hide the lowest.
fn dips(limits: &[Limit]) -> Vec<(f64, f64)> {
    let least = limits.iter().map(|limit| limit.factor).fold(f64::INFINITY, f64::min);
    let is_dip = |(index, limit): &(usize, &Limit)| {
        let mut around = limits[index.saturating_sub(1)..].iter().take(if *index == 0 { 2 } else { 3 });
        !limit.is_capped && limit.factor <= NEAR * least && around.all(|other| other.factor >= limit.factor)
    };
    limits.iter().enumerate().filter(is_dip).map(|(_, limit)| (limit.placing.position, limit.factor)).collect()
}
