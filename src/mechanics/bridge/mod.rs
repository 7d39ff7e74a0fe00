//! An arch under fill and axles, with crushing, sliding and deflection. In metres and kN, from the left springing.

mod cases;
mod crossing;
mod deflection;
mod fill;
mod limit;
mod route;
mod safe_state;
mod search;
#[cfg(test)]
mod tests;

pub use fill::Fill;

use super::arch::{Point, Ring};
use super::cone::Failure;
use limit::Standing;
use route::Route;
use search::Search;
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct Bridge {
    pub ring: Ring,
    pub fill: Fill,
    /// Of the strip that carries the axles.
    pub width: f64,
    pub density: f64,
    /// In kN/m², as the modulus is.
    pub strength: f64,
    pub modulus: f64,
    pub friction: f64,
    /// How much of each joint is empty, from the intrados.
    pub mortar_loss: f64,
    /// How many rings share the thickness and the load equally, with no bond between them.
    pub rings: f64,
    /// The dead load is taken at one, and at this.
    pub heavy_factor: f64,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Axle {
    pub offset: f64,
    pub load: f64,
    pub contact: f64,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Problem {
    pub bridge: Bridge,
    pub axles: Vec<Axle>,
    /// Each axle in turn is this many times its load.
    pub critical_ratio: f64,
    /// The one place of offset 0, on a bridge that is known to stand. With none, the axles cross both ways.
    pub position: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Placing {
    pub position: f64,
    /// Whether offsets run to the left.
    pub is_reversed: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LoadCase {
    /// What each axle is multiplied by before any factor: the critical ratio, one, or nothing if it is lifted.
    pub shares: Vec<f64>,
    /// Whether the dead load is factored.
    pub is_heavy: bool,
}

/// The greatest multiple of the axles that the ring carries as it deflects. Zero if its dead load brings it down.
#[derive(Clone, Serialize, Deserialize)]
pub struct Deflected {
    pub placing: Placing,
    pub case: LoadCase,
    pub factor: f64,
}

/// A bridge of rigid blocks at the point of collapse.
#[derive(Clone, Serialize, Deserialize)]
pub struct Limit {
    pub placing: Placing,
    /// The multiple of the axles.
    pub factor: f64,
    /// Whether the search stopped short of collapse, at a load far past the bridge's own weight.
    pub is_capped: bool,
    pub residual: f64,
    pub case: LoadCase,
    /// Where the thrust crosses each joint.
    pub line: Vec<Point>,
    /// From the fill on each block, positive to the right.
    pub level_forces: Vec<f64>,
    /// Joints, by their number from the left.
    pub hinges: Vec<usize>,
    pub slides: Vec<usize>,
    /// A collapse or a safe state for every case here. The weakest need not be the one that pushes hardest on the abutments.
    pub tried: Vec<Tried>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Tried {
    pub factor: f64,
    pub is_heavy: bool,
    pub reactions: Reactions,
}

/// What the abutments supply, with the ground or backing behind them.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Reactions {
    pub thrust: f64,
    pub left: f64,
    pub right: f64,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Assessment {
    /// Of a crossing: with the least thrust, under the lighter and the heavier dead load. `None` if the bridge falls.
    pub unloaded: Option<[Reactions; 2]>,
    /// In order of position, one way and then the other. A place where no load reaches the ring is left out.
    pub limits: Vec<Limit>,
    /// Of a crossing: the weakest case as the ring deflects, if that is weaker than any with rigid blocks.
    pub deflected: Option<Deflected>,
    /// Of a crossing: whether no line of thrust fits once the fill gives its active pressure.
    pub is_pushed_in_by_fill: bool,
}

impl Axle {
    pub fn place(&self, placing: Placing) -> f64 {
        placing.position + if placing.is_reversed { -self.offset } else { self.offset }
    }
}

impl Reactions {
    pub fn greater_of_each(self, other: Self) -> Self {
        Self {
            thrust: self.thrust.max(other.thrust),
            left: self.left.max(other.left),
            right: self.right.max(other.right),
        }
    }
}

impl Assessment {
    /// Of two that are alike but for the solver's tolerance, the first.
    pub fn worst(&self) -> Option<&Limit> {
        let least = self.limits.iter().map(|limit| limit.factor).fold(f64::INFINITY, f64::min);
        self.limits.iter().find(|limit| limit.factor <= least * (1.0 + 1e-4))
    }

    /// The least multiple of the axles, whether the ring is rigid or deflects.
    pub fn least_factor(&self) -> Option<f64> {
        self.deflected.as_ref().map(|deflected| deflected.factor).or(self.worst().map(|limit| limit.factor))
    }

    /// The greatest of each that some position needs under this multiple of the axles, if every position carries it.
    ///
    /// A blend of two safe states is safe, so each position takes one between the unloaded bridge's and its limit.
    pub fn reactions_under(&self, multiple: f64) -> Option<Reactions> {
        let unloaded = self.unloaded?;
        let mut most = unloaded[1];
        for limit in self.limits.iter().flat_map(|limit| &limit.tried) {
            let share = Some(multiple / limit.factor).filter(|share| *share <= 1.0)?;
            let blend = |of: fn(&Reactions) -> f64| {
                let from = of(&unloaded[usize::from(limit.is_heavy)]);
                of(&unloaded[1]) + share * (of(&limit.reactions) - from)
            };
            let needed =
                Reactions { thrust: blend(|it| it.thrust), left: blend(|it| it.left), right: blend(|it| it.right) };
            most = most.greater_of_each(needed);
        }
        Some(most)
    }
}

pub fn solve(problem: &Problem) -> Result<Assessment, Failure> {
    let mut search = Search::new(problem);
    let mut found = Assessment { unloaded: None, limits: Vec::new(), deflected: None, is_pushed_in_by_fill: false };
    if let Some(position) = problem.position {
        search.learn_mechanisms()?;
        found.limits.extend(crossing::rigid_at(&mut search, Placing { position, is_reversed: false })?);
        return Ok(found);
    }
    found.unloaded = search.unloaded()?;
    if found.unloaded.is_some() {
        found.is_pushed_in_by_fill = !Standing::resists_active_pressure(&problem.bridge);
        search.learn_mechanisms()?;
        let routes = Route::all(problem);
        for route in &routes {
            found.limits.extend(crossing::rigid(&mut search, route)?);
        }
        found.deflected = found.worst().and_then(|rigid| crossing::deflected(problem, &search, &routes, rigid));
    }
    Ok(found)
}
