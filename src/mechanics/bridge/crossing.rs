//! Moves the axles over the bridge, and finds where it is weakest: with rigid blocks, and then as the ring deflects.

use super::cases::Placed;
use super::deflection::DeflectedRing;
use super::route::{Route, Sample, dips};
use super::search::{Search, Stop};
use super::{Deflected, Limit, LoadCase, Placing, Problem};
use crate::mechanics::cone::Failure;
use std::convert::Infallible;

/// With rigid blocks, a dip in the scan is searched more finely if it is within this much of the lowest.
const NEAR: f64 = 1.1;
/// The same as the ring deflects, which rounds the dips.
const NEAR_DEFLECTED: f64 = 1.04;

/// The weakest case at one place. `None` if no load reaches the ring.
pub fn rigid_at(search: &mut Search, placing: Placing) -> Result<Option<Limit>, Failure> {
    let Some(mut stop) = search.stop_at(placing)? else { return Ok(None) };
    search.complete(&mut stop, f64::INFINITY)?;
    Ok(Some(stop.weakest))
}

/// The weakest case found at each position. Any that was not solved is shown to carry the least of them all.
pub fn rigid(search: &mut Search, route: &Route) -> Result<Vec<Limit>, Failure> {
    let mut stops = Vec::new();
    for position in route.positions() {
        stops.extend(search.stop_at(route.placing(position))?);
    }
    let least_of = |stops: &[Stop]| stops.iter().map(|stop| stop.weakest.factor).fold(f64::INFINITY, f64::min);
    let enough = NEAR * least_of(&stops);
    for stop in &mut stops {
        search.complete(stop, enough)?;
    }

    let collapses = stops.iter().map(|stop| &stop.weakest).filter(|limit| !limit.is_capped);
    let scan: Vec<Sample> =
        collapses.map(|limit| Sample { position: limit.placing.position, factor: limit.factor }).collect();
    let least = least_of(&stops);
    for dip in dips(&scan, NEAR * least) {
        route.close_in(dip, |position| {
            let Some(mut stop) = search.stop_at(route.placing(position))? else { return Ok(f64::INFINITY) };
            search.complete(&mut stop, least)?;
            let factor = stop.weakest.factor;
            stops.push(stop);
            Ok(factor)
        })?;
    }
    Ok(route.whole(stops.into_iter().map(|stop| stop.weakest).collect()))
}

/// The weakest case of the deflecting ring, at any position and under either dead load, if it is under `rigid`.
pub fn deflected(problem: &Problem, search: &Search, routes: &[Route], rigid: &Limit) -> Option<Deflected> {
    let rings = match search.standings.each_ref().map(DeflectedRing::new) {
        [Some(light), Some(heavy)] => [light, heavy],
        [light, _] => {
            let case = LoadCase { is_heavy: light.is_some(), ..rigid.case.clone() };
            return Some(Deflected { placing: rigid.placing, case, factor: 0.0 });
        }
    };
    let weakest = Deflected { placing: rigid.placing, case: rigid.case.clone(), factor: rigid.factor };
    let mut scan = DeflectedScan { problem, search, rings, weakest };
    // The worst place for rigid blocks is seldom far off. With a low factor known, most cases need one trial.
    scan.factor_at(rigid.placing);
    for route in routes {
        let sample = |position: f64| Sample { position, factor: scan.factor_at(route.placing(position)) };
        let samples: Vec<Sample> = route.positions().into_iter().map(sample).collect();
        for dip in dips(&samples, scan.ceiling()) {
            let Ok(()) = route.close_in::<Infallible>(dip, |position| Ok(scan.factor_at(route.placing(position))));
        }
    }
    Some(scan.weakest).filter(|weakest| weakest.factor < rigid.factor)
}

struct DeflectedScan<'a> {
    problem: &'a Problem,
    search: &'a Search<'a>,
    /// Under the lighter and the heavier dead load.
    rings: [DeflectedRing<'a>; 2],
    weakest: Deflected,
}

impl DeflectedScan<'_> {
    /// A factor above this is of no interest.
    fn ceiling(&self) -> f64 {
        NEAR_DEFLECTED * self.weakest.factor
    }

    /// The least over the cases at one place, or infinity if none is under the ceiling.
    fn factor_at(&mut self, placing: Placing) -> f64 {
        let mut least = f64::INFINITY;
        let Some(placed) = Placed::new(self.problem, placing) else { return least };
        for candidate in self.search.candidates(&placed) {
            let case = candidate.case;
            let ceiling = self.ceiling().min(least);
            let factor = self.rings[usize::from(case.is_heavy)].greatest_factor(&placed.live(&case), ceiling);
            if factor < ceiling {
                least = factor;
            }
            if factor < self.weakest.factor {
                self.weakest = Deflected { placing, case, factor };
            }
        }
        least
    }
}
