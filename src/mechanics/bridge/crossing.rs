//! Moves the axles over the bridge, and finds where it is weakest.

use super::limit::{Standing, State};
use super::{Assessment, Limit, Placing, Problem, Reactions, Tried, deflection};
use crate::mechanics::arch::Loads;
use crate::mechanics::cone::INFEASIBLE;
use crate::mechanics::interpolate::evenly;

const STEPS_IN_SPAN: f64 = 24.0;
/// A dip in the scan is searched more finely if it is within this much of the lowest.
const NEAR: f64 = 1.1;
/// An axle that takes back less than this share of the loads' work is left on the road.
const SLIGHT: f64 = 1e-3;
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
        let Problem { axles, critical_ratio, .. } = self.problem;
        let each = self.axle_loads(placing);
        let on_ring = (0..axles.len()).filter(|axle| each[*axle].total() > 1e-6 * axles[*axle].load);
        let mut limits = Vec::new();
        for critical in on_ring.take(if *critical_ratio == 1.0 { 1 } else { axles.len() }) {
            let shares: Vec<f64> =
                (0..axles.len()).map(|axle| if axle == critical { *critical_ratio } else { 1.0 }).collect();
            for dead in 0..self.standings.len() {
                limits.push(self.with_helpers_lifted(placing, &each, shares.clone(), dead)?);
            }
        }
        let tried = limits.iter().flat_map(|limit| limit.tried.clone()).collect();
        Ok(limits.into_iter().min_by(|a, b| a.factor.total_cmp(&b.factor)).map(|weakest| Limit { tried, ..weakest }))
    }

    /// An axle that resists the mechanism may be absent, or off the road. Each one lifted can only lower the factor.
    fn with_helpers_lifted(
        &self,
        placing: Placing,
        each: &[Loads],
        mut shares: Vec<f64>,
        dead: usize,
    ) -> Result<Limit, String> {
        let (standing, is_heavy, mut tried) = (&self.standings[dead], dead > 0, Vec::new());
        loop {
            let live = self.together(each, &shares);
            let state = standing.collapse(&live)?;
            tried.push(Tried { factor: state.factor, is_heavy, reactions: state.reactions });
            let helps = |axle: &usize| shares[*axle] * state.work(&each[*axle]) < -SLIGHT * state.work(&live).abs();
            let helpers: Vec<usize> = (0..shares.len()).filter(helps).collect();
            if helpers.is_empty() || state.is_capped {
                let [hinges, slides] = standing.hinges_and_slides(&state.motions);
                let State { factor, is_capped, residual, line, level_forces, .. } = state;
                return Ok(Limit {
                    placing,
                    factor,
                    is_capped,
                    residual,
                    shares,
                    is_heavy,
                    line,
                    level_forces,
                    hinges,
                    slides,
                    tried,
                });
            }
            helpers.into_iter().for_each(|axle| shares[axle] = 0.0);
        }
    }

    fn axle_loads(&self, placing: Placing) -> Vec<Loads> {
        self.problem.axles.iter().map(|axle| self.problem.bridge.axle_loads(axle, placing)).collect()
    }

    fn together(&self, each: &[Loads], shares: &[f64]) -> Loads {
        each.iter()
            .zip(shares)
            .fold(Loads::none(&self.problem.bridge.ring), |all, (loads, share)| all.plus(loads, *share))
    }

    /// Tried where the bridge is weakest, and with the vehicle at midspan, where a flat ring snaps through.
    pub fn share_kept(&self, assessment: &Assessment) -> f64 {
        let (bridge, (first, last)) = (&self.problem.bridge, self.offsets());
        let Some(worst) = assessment.worst() else { return 1.0 };
        let off_centre = |limit: &&Limit| (limit.placing.position - (bridge.ring.span - first - last) / 2.0).abs();
        let forward = assessment.limits.iter().filter(|limit| !limit.placing.is_reversed);
        let share = |limit: &Limit| {
            let live = self.together(&self.axle_loads(limit.placing), &limit.shares);
            deflection::stable_factor(bridge, &self.standings[usize::from(limit.is_heavy)], &live) / worst.factor
        };
        [worst]
            .into_iter()
            .chain(forward.min_by(|a, b| off_centre(a).total_cmp(&off_centre(b))))
            .map(share)
            .fold(1.0, f64::min)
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
        let ring = &self.problem.bridge.ring;
        let swapped = |tried: &Tried| {
            let Reactions { thrust, left, right } = tried.reactions;
            Tried { reactions: Reactions { thrust, left: right, right: left }, ..*tried }
        };
        let opposite = |joints: &[usize]| joints.iter().rev().map(|joint| ring.blocks.len() - joint).collect();
        Limit {
            placing: Placing { position: ends - limit.placing.position, ..limit.placing },
            shares: limit.shares.iter().rev().copied().collect(),
            line: limit.line.iter().rev().map(|(x, y)| (ring.span - x, *y)).collect(),
            level_forces: limit.level_forces.iter().rev().map(|force| -force).collect(),
            hinges: opposite(&limit.hinges),
            slides: opposite(&limit.slides),
            tried: limit.tried.iter().map(swapped).collect(),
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
