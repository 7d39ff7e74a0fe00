//! The load that a ring carries as it deflects, with joints that open and crush. Rigid blocks overrate it.
//!
//! A stable shape is one whose potential energy is less than that of any shape near it. The live load is raised in
//! steps, and a step that finds no stable shape is halved. So the search can err only on the low side.

mod chain;
mod material;

use super::limit::Standing;
use crate::mechanics::arch::Loads;
use chain::{Chain, Energy};

/// The greatest load is found to this share of itself.
const PRECISION: f64 = 2e-4;
/// A ring that does not carry this share of the load sought is taken to carry none.
const NEGLIGIBLE: f64 = 1e-6;
/// A shape is in balance once a correction would release less than this share of its strain energy.
const SETTLED: f64 = 1e-8;
const MOST_HALVINGS: i32 = 30;

/// How long to look for a stable shape.
struct Patience {
    corrections: usize,
    /// How many unstable shapes may be passed through on the way.
    unstable: usize,
}

/// There is no lesser load to fall back on, so the search is thorough.
const UNDER_DEAD_LOAD: Patience = Patience { corrections: 400, unstable: 200 };
const FOR_A_STEP: Patience = Patience { corrections: 40, unstable: 2 };

/// A ring that stands under its dead load, in the shape that this gives it.
pub struct DeflectedRing<'a> {
    chain: Chain,
    dead: &'a Loads,
    at_rest: Vec<f64>,
}

impl<'a> DeflectedRing<'a> {
    /// `None` if the dead load alone brings it down.
    pub fn new(standing: &'a Standing) -> Option<Self> {
        let chain = Chain::new(standing);
        let at_rest = settle(&chain, &standing.dead, chain.unmoved(), &UNDER_DEAD_LOAD)?;
        Some(Self { chain, dead: &standing.dead, at_rest })
    }

    /// The greatest multiple of `live` that the ring carries, or `ceiling` if it carries that.
    pub fn greatest_factor(&self, live: &Loads, ceiling: f64) -> f64 {
        let mut shape = self.at_rest.clone();
        let mut carried = 0.0;
        let mut step = ceiling;
        while carried < ceiling && step > (PRECISION * carried).max(NEGLIGIBLE * ceiling) {
            let trial = (carried + step).min(ceiling);
            if let Some(found) = settle(&self.chain, &self.dead.plus(live, trial), shape.clone(), &FOR_A_STEP) {
                shape = found;
                carried = trial;
            } else {
                step /= 2.0;
            }
        }
        carried
    }
}

/// The stable shape that the ring moves to from `shape`, by Newton's method.
fn settle(chain: &Chain, loads: &Loads, mut shape: Vec<f64>, patience: &Patience) -> Option<Vec<f64>> {
    let mut energy = chain.energy(&shape, loads);
    let mut unstable = 0;
    for _ in 0..patience.corrections {
        let stable_correction = newton_correction(&energy);
        let is_stable = stable_correction.is_some();
        unstable += usize::from(!is_stable);
        if unstable > patience.unstable {
            return None;
        }
        // The materials' stiffness alone still points downhill.
        let correction = stable_correction.or_else(|| energy.stiffness.clone().solve(&energy.unbalanced))?;
        let released: f64 = correction.iter().zip(&energy.unbalanced).map(|(movement, force)| movement * force).sum();
        if released < SETTLED * energy.stored {
            return is_stable.then_some(shape);
        }
        // Where joints open or close on the way, a whole correction overshoots.
        (shape, energy) = (0..MOST_HALVINGS).find_map(|halvings| {
            let share = 0.5_f64.powi(halvings);
            let moved: Vec<f64> = shape.iter().zip(&correction).map(|(was, change)| was + share * change).collect();
            let after = chain.energy(&moved, loads);
            (after.total < energy.total).then_some((moved, after))
        })?;
    }
    None
}

/// `None` if the shape is unstable.
fn newton_correction(energy: &Energy) -> Option<Vec<f64>> {
    let mut stiffness = energy.stiffness.clone();
    for (block, added) in energy.geometric.iter().enumerate() {
        stiffness.add(3 * block + 2, 3 * block + 2, *added);
    }
    stiffness.solve(&energy.unbalanced)
}
