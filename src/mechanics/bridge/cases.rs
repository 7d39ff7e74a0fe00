//! The ways in which a vehicle at one place can load the bridge, and which of them the known mechanisms make weakest.

use super::limit::{Standing, State};
use super::{LoadCase, Placing, Problem};
use crate::mechanics::arch::Loads;

/// An axle that takes back less than this share of the others' work is left on the road.
const SLIGHT: f64 = 1e-3;
/// A mechanism suggests axles to lift only if it is within this much of the weakest at that place.
const TELLING: f64 = 1.5;

/// The vehicle at one place.
pub struct Placed<'a> {
    problem: &'a Problem,
    pub placing: Placing,
    /// What each axle puts on the ring.
    axle_loads: Vec<Loads>,
    /// The axles that put anything on it.
    on_ring: Vec<usize>,
}

/// A collapse that has been solved. No other loads can be carried past the multiple at which they would drive it.
pub struct Mechanism {
    pub state: State,
    /// The work that a live load must do on it, under the lighter and the heavier dead load.
    resistances: [f64; 2],
}

pub struct Candidate {
    pub case: LoadCase,
    /// The least factor that any known mechanism gives it, which its true factor cannot exceed.
    pub upper_bound: f64,
    /// The known mechanisms that it would drive, weakest first.
    pub mechanisms: Vec<usize>,
}

impl Mechanism {
    /// `state` is the collapse of `solved` under `live`.
    pub fn new(state: State, live: &Loads, solved: &Standing, standings: &[Standing; 2]) -> Self {
        let absorbed = state.factor * state.work(live) + state.work(&solved.dead);
        let resistances = standings.each_ref().map(|standing| absorbed - state.work(&standing.dead));
        Self { state, resistances }
    }

    /// `works` is what each axle does on it.
    fn factor(&self, case: &LoadCase, works: &[f64]) -> f64 {
        let work: f64 = case.shares.iter().zip(works).map(|(share, work)| share * work).sum();
        if work > 0.0 { self.resistances[usize::from(case.is_heavy)] / work } else { f64::INFINITY }
    }
}

impl<'a> Placed<'a> {
    /// `None` if no load reaches the ring.
    pub fn new(problem: &'a Problem, placing: Placing) -> Option<Self> {
        let axles = &problem.axles;
        let axle_loads: Vec<Loads> = axles.iter().map(|axle| problem.bridge.axle_loads(axle, placing)).collect();
        let reaches_ring = |axle: &usize| axle_loads[*axle].total() > 1e-6 * axles[*axle].load;
        let on_ring: Vec<usize> = (0..axles.len()).filter(reaches_ring).collect();
        (!on_ring.is_empty()).then_some(Self { problem, placing, axle_loads, on_ring })
    }

    pub fn live(&self, case: &LoadCase) -> Loads {
        let none = Loads::none(&self.problem.bridge.ring);
        self.on_ring.iter().fold(none, |all, axle| all.plus(&self.axle_loads[*axle], case.shares[*axle]))
    }

    /// Each axle in turn as the critical one, and the worst that can be done to each telling mechanism. Weakest first.
    pub fn candidates(&self, known: &[Mechanism]) -> Vec<Candidate> {
        let works: Vec<Vec<f64>> = known.iter().map(|mechanism| self.works_on(mechanism)).collect();
        let mut suggested = Vec::new();
        for (mechanism, works) in known.iter().zip(&works) {
            for case in self.under_each_dead_load(self.worst_shares(works)) {
                suggested.push((mechanism.factor(&case, works), case));
            }
        }
        let weakest = suggested.iter().map(|(factor, _)| *factor).fold(f64::INFINITY, f64::min);
        suggested.retain(|(factor, _)| *factor < TELLING * weakest);

        let whole_vehicle = self.on_ring.iter().flat_map(|critical| self.under_each_dead_load(self.shares(*critical)));
        let mut candidates: Vec<Candidate> = Vec::new();
        for case in whole_vehicle.chain(suggested.into_iter().map(|(_, case)| case)) {
            if candidates.iter().all(|listed| listed.case != case) {
                candidates.push(Candidate::new(case, known, &works));
            }
        }
        candidates.sort_by(|a, b| a.upper_bound.total_cmp(&b.upper_bound));
        candidates
    }

    fn works_on(&self, mechanism: &Mechanism) -> Vec<f64> {
        let mut works = vec![0.0; self.axle_loads.len()];
        for &axle in &self.on_ring {
            works[axle] = mechanism.state.work(&self.axle_loads[axle]);
        }
        works
    }

    fn shares(&self, critical: usize) -> Vec<f64> {
        let mut shares = vec![1.0; self.axle_loads.len()];
        shares[critical] = self.problem.critical_ratio;
        shares
    }

    /// The critical axle is the one that does most harm as such. An axle that resists may be absent, so it is lifted.
    fn worst_shares(&self, works: &[f64]) -> Vec<f64> {
        let harm = |axle: usize| (self.problem.critical_ratio - 1.0) * works[axle];
        let critical = self.on_ring.iter().copied().max_by(|a, b| harm(*a).total_cmp(&harm(*b))).unwrap_or_default();
        let driving: f64 = works.iter().map(|work| work.max(0.0)).sum();
        let mut shares = self.shares(critical);
        for (share, work) in shares.iter_mut().zip(works) {
            if *work < -SLIGHT * driving {
                *share = 0.0;
            }
        }
        shares
    }

    fn under_each_dead_load(&self, shares: Vec<f64>) -> Vec<LoadCase> {
        let light = LoadCase { shares, is_heavy: false };
        if self.problem.bridge.heavy_factor == 1.0 {
            vec![light]
        } else {
            vec![light.clone(), LoadCase { is_heavy: true, ..light }]
        }
    }
}

impl Candidate {
    fn new(case: LoadCase, known: &[Mechanism], works: &[Vec<f64>]) -> Self {
        let factors: Vec<f64> = known.iter().zip(works).map(|(known, works)| known.factor(&case, works)).collect();
        let mut mechanisms: Vec<usize> = (0..known.len()).filter(|index| factors[*index].is_finite()).collect();
        mechanisms.sort_by(|a, b| factors[*a].total_cmp(&factors[*b]));
        let upper_bound = mechanisms.first().map_or(f64::INFINITY, |weakest| factors[*weakest]);
        Self { case, upper_bound, mechanisms }
    }
}
