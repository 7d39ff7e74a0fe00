//! Limit analysis of a wall panel of any layout, as the greatest load that some field of moments can carry.
//!
//! Lengths are in metres from the bottom left corner. Moments are shares of the resistance about an upright line, so
//! panels that differ only in scale of strength or of load are one problem.

mod equilibrium;
pub mod gravity;
mod grid;
mod layout;
mod loads;
mod mechanism;
mod post;
mod reactions;
mod strength;

pub use layout::{Layout, Opening, Post, WindPath};
pub use mechanism::Mechanism;
pub use post::PostBending;
pub use reactions::{Reactions, Support};

use super::cone::{Failure, Linear, Programme, Solution};
use equilibrium::Moments;
use grid::Grid;
use serde::{Deserialize, Serialize};

pub type Point = (f64, f64);

/// A whole load under this share of the resistance is rounding: some part is held by nothing.
const NO_STRENGTH: f64 = 1e-3;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub layout: Layout,
    pub strength: Strength,
    pub load: Load,
    /// How many parts each side of a cell of the usual mesh is cut into.
    pub refinement: usize,
}

/// Moments of resistance for a metre, the same at both faces.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Strength {
    /// About a level line, from the bond alone.
    pub level: f64,
    /// What vertical load adds to that.
    pub precompression: Precompression,
    /// A depth of masonry, and the lesser resistance about an upright line of any strip that is shallower.
    pub shallow_strip: Option<(f64, f64)>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Precompression {
    pub at_top: f64,
    pub per_metre_down: f64,
    pub most: f64,
    /// A joint with no tension takes this many times the gain from the whole load, which `most` does not limit.
    pub open_joint: f64,
}

impl Precompression {
    pub fn scaled(self, scale: &dyn Fn(f64) -> f64) -> Self {
        Self { at_top: scale(self.at_top), per_metre_down: scale(self.per_metre_down), most: scale(self.most), ..self }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Load {
    Pressure,
    /// Along the whole length, at this height.
    Line(f64),
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Collapse {
    /// The pressure or line load at collapse, over the resistance. Zero if some part is held by nothing.
    pub factor: f64,
    /// The worst error in equilibrium or yield, relative to the whole load or to the resistance.
    pub residual: f64,
    pub cells: usize,
    /// The area or the length that is loaded.
    pub loaded: f64,
    /// To a load of one.
    pub reactions: Vec<Reactions>,
    pub mechanism: Mechanism,
}

pub fn solve(problem: &Problem) -> Result<Collapse, Failure> {
    let grid = Grid::new(&problem.layout, problem.load, problem.refinement);
    let loads = loads::at_nodes(&grid, problem.load);
    let loaded: f64 = loads.iter().sum();
    if loaded <= 0.0 {
        return Err(Failure::NothingLoaded);
    }

    let mut programme = Programme::default();
    let whole_load = programme.variable();
    let moments = Moments::new(&grid, problem.strength.level, &mut programme);
    let resisted = moments.nodal_forces(0..grid.xs.len());
    let is_free = |node: &usize| grid.supports_at(*node).is_empty() && (loads[*node] > 0.0 || grid.is_built(*node));
    let free: Vec<usize> = (0..loads.len()).filter(is_free).collect();
    for &node in &free {
        programme.require_zero(resisted[node].clone().plus(whole_load, -loads[node] / loaded));
    }
    moments.release_slopes(&mut programme);
    strength::limit(&moments, &problem.strength, &mut programme);
    // What is left of a share of the load at each node, once these forces have resisted it.
    let left_over = |solution: &Solution, resisted: &[Linear], share_of_load: f64| -> Vec<f64> {
        let to_unit_load = loaded / solution.values[whole_load];
        let at_nodes = loads.iter().zip(resisted);
        at_nodes.map(|(load, force)| share_of_load * load - force.at(&solution.values) * to_unit_load).collect()
    };
    let residual = |solution: &Solution| {
        if solution.values[whole_load] < NO_STRENGTH {
            return 0.0;
        }
        let unbalanced = left_over(solution, &resisted, 1.0);
        let error = free.iter().map(|&node| unbalanced[node].abs()).sum::<f64>() / loaded;
        error.max(solution.violation)
    };
    let solution = programme.maximise(whole_load, residual)?;

    let mut deflections = vec![0.0; loads.len()];
    for (&node, multiplier) in free.iter().zip(&solution.multipliers) {
        deflections[node] = *multiplier;
    }
    let mechanism = mechanism::trace(&grid, &deflections);
    let cells = grid.cells().count();
    let carried = solution.values[whole_load];
    if carried < NO_STRENGTH {
        return Ok(Collapse { cells, loaded, mechanism, ..Collapse::default() });
    }
    let mut reactions = reactions::along_supports(&grid, &left_over(&solution, &resisted, 1.0));
    reactions.extend(reactions::beside_posts(&grid, &|column, share| {
        left_over(&solution, &moments.nodal_forces(column..column + 1), share)
    }));
    Ok(Collapse {
        factor: carried * problem.strength.level.sqrt() / loaded,
        residual: residual(&solution),
        cells,
        loaded,
        reactions,
        mechanism,
    })
}
