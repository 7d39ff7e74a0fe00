//! Finds the weakest load case at each place, with rigid blocks, from as few cone programmes as it can.
//!
//! Every collapse that is solved is kept. Its mechanism shows which case is likely to be weakest at other places, and
//! that one is solved. Its fill pressures give the other cases a safe state, and those that are safe enough are not.

use super::cases::{Candidate, Mechanism, Placed};
use super::limit::Standing;
use super::safe_state::{self, SafeState};
use super::{Axle, Limit, LoadCase, Placing, Problem, Reactions, Tried};
use crate::mechanics::arch::Loads;
use crate::mechanics::cone::Failure;

/// A lone axle is solved at the ends of this many parts of the span, to learn the ring's mechanisms.
const PARTS_OF_SPAN: u32 = 8;
/// The fill's pressures are borrowed from no more than this many collapses.
const MOST_BORROWED: usize = 4;
/// A case is solved if a mechanism shows it to be under this share of the weakest so far at its place.
const CLEARLY_WEAKER: f64 = 0.98;

pub struct Search<'a> {
    problem: &'a Problem,
    /// Under the lighter and the heavier dead load.
    pub standings: [Standing<'a>; 2],
    known: Vec<Mechanism>,
}

/// What is known of the vehicle at one place.
pub struct Stop<'a> {
    placed: Placed<'a>,
    /// The cases that are solved, or have a safe state.
    settled: Vec<LoadCase>,
    pub weakest: Limit,
}

impl<'a> Search<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let standings = [1.0, problem.bridge.heavy_factor].map(|factor| Standing::new(&problem.bridge, factor));
        Self { problem, standings, known: Vec::new() }
    }

    /// With the least thrust, under each dead load. `None` if the bridge falls.
    pub fn unloaded(&self) -> Result<Option<[Reactions; 2]>, Failure> {
        match self.standings.each_ref().map(Standing::at_rest) {
            [Ok(light), Ok(heavy)] => Ok(Some([light.reactions, heavy.reactions])),
            [Err(Failure::Infeasible), _] | [_, Err(Failure::Infeasible)] => Ok(None),
            [Err(failure), _] | [_, Err(failure)] => Err(failure),
        }
    }

    /// Several axles can balance each other, and so hide a mechanism that some of them would drive on their own.
    pub fn learn_mechanisms(&mut self) -> Result<(), Failure> {
        let Problem { bridge, axles, .. } = self.problem;
        if axles.len() == 1 {
            return Ok(());
        }
        for part in 1..PARTS_OF_SPAN {
            let position = bridge.ring.span * f64::from(part) / f64::from(PARTS_OF_SPAN);
            let placing = Placing { position, is_reversed: false };
            let live = bridge.axle_loads(&Axle { offset: 0.0, ..axles[0] }, placing);
            self.solve(placing, &live, LoadCase { shares: Vec::new(), is_heavy: false })?;
        }
        Ok(())
    }

    pub fn candidates(&self, placed: &Placed) -> Vec<Candidate> {
        placed.candidates(&self.known)
    }

    /// Solves the case that is likely to be weakest. `None` if no load reaches the ring.
    pub fn stop_at(&mut self, placing: Placing) -> Result<Option<Stop<'a>>, Failure> {
        let Some(placed) = Placed::new(self.problem, placing) else { return Ok(None) };
        let case = self.candidates(&placed).swap_remove(0).case;
        let weakest = self.solve(placing, &placed.live(&case), case.clone())?;
        Ok(Some(Stop { placed, settled: vec![case], weakest }))
    }

    /// Solves each other case, unless it is shown to carry `enough` or as much as the weakest here.
    pub fn complete(&mut self, stop: &mut Stop, enough: f64) -> Result<(), Failure> {
        // Each solve adds a mechanism, which may suggest another case.
        while let Some(case) = self.first_in_doubt(stop, enough) {
            let mut limit = self.solve(stop.placed.placing, &stop.placed.live(&case), case.clone())?;
            if limit.factor < stop.weakest.factor {
                std::mem::swap(&mut limit, &mut stop.weakest);
            }
            stop.weakest.tried.append(&mut limit.tried);
            stop.settled.push(case);
        }
        Ok(())
    }

    /// Settles cases by safe states, until it meets one that must be solved.
    fn first_in_doubt(&self, stop: &mut Stop, enough: f64) -> Option<LoadCase> {
        for candidate in self.candidates(&stop.placed) {
            if stop.settled.contains(&candidate.case) {
                continue;
            }
            // A lone axle has only two cases, and solving both gives the abutments' forces most closely.
            if self.problem.axles.len() == 1 || candidate.upper_bound < CLEARLY_WEAKER * stop.weakest.factor {
                return Some(candidate.case);
            }
            let Some(SafeState { factor, reactions }) = self.safe_state(stop, &candidate, enough) else {
                return Some(candidate.case);
            };
            stop.weakest.tried.push(Tried { factor, is_heavy: candidate.case.is_heavy, reactions });
            stop.settled.push(candidate.case);
        }
        None
    }

    fn safe_state(&self, stop: &Stop, candidate: &Candidate, enough: f64) -> Option<SafeState> {
        let standing = &self.standings[usize::from(candidate.case.is_heavy)];
        let live = stop.placed.live(&candidate.case);
        let alike = candidate.mechanisms.iter().map(|index| &self.known[*index].state.level_forces);
        [&stop.weakest.level_forces]
            .into_iter()
            .chain(alike.take(MOST_BORROWED))
            .filter_map(|level_forces| safe_state::find(standing, &live, level_forces))
            .find(|state| state.factor >= enough.min(stop.weakest.factor))
    }

    fn solve(&mut self, placing: Placing, live: &Loads, case: LoadCase) -> Result<Limit, Failure> {
        let standing = &self.standings[usize::from(case.is_heavy)];
        let state = standing.collapse(live)?;
        let [hinges, slides] = standing.hinges_and_slides(&state.motions);
        let limit = Limit {
            placing,
            factor: state.factor,
            is_capped: state.is_capped,
            residual: state.residual,
            line: state.line.clone(),
            level_forces: state.level_forces.clone(),
            hinges,
            slides,
            tried: vec![Tried { factor: state.factor, is_heavy: case.is_heavy, reactions: state.reactions }],
            case,
        };
        if !state.is_capped {
            self.known.push(Mechanism::new(state, live, standing, &self.standings));
        }
        Ok(limit)
    }
}
