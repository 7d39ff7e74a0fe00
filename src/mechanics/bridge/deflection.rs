//! How much a slender or flat ring carries once it changes shape, which rigid blocks do not show.

use super::Bridge;
use super::limit::{Standing, State};
use crate::mechanics::arch::{Elasticity, Loads, Ring};

const HALVINGS: usize = 7;

/// The greatest multiple of `live` found under which an elastic ring with open joints does not snap through.
///
/// Each trial is the collapse of a ring with narrower joints. That gives a load, and fill pressures that suit it.
pub fn stable_factor(bridge: &Bridge, standing: &Standing, live: &Loads) -> f64 {
    let (mut stable, mut narrowest, mut widest, mut share) = (0.0, 0.0, 1.0, 1.0);
    for _ in 0..=HALVINGS {
        match standing.narrowed(share).collapse(live).ok().filter(|state| state.factor > 0.0) {
            Some(state) if !is_stable(bridge, standing, live, &state) => widest = share,
            Some(state) if share == 1.0 => return state.factor,
            Some(state) => (stable, narrowest) = (state.factor, share),
            None => narrowest = share,
        }
        share = f64::midpoint(narrowest, widest);
    }
    stable
}

/// The fill's pressures do not grow as the ring sways. Solid backing holds the ring below its top still.
fn is_stable(bridge: &Bridge, standing: &Standing, live: &Loads, state: &State) -> bool {
    let mut loads = standing.dead.plus(live, state.factor);
    for (block, (force, (_, level))) in state.level_forces.iter().zip(&standing.pushes).enumerate() {
        loads.add_level(block, *force, *level);
    }
    let blocks = bridge.ring.blocks.len();
    let first = (0..blocks).find(|block| !bridge.is_backed(*block)).unwrap_or(blocks);
    let last = (first..blocks).rfind(|block| !bridge.is_backed(*block)).unwrap_or(first);
    if last < first + 2 {
        return true;
    }
    let (joints, blocks) = (standing.joints[first..=last + 1].to_vec(), bridge.ring.blocks[first..=last].to_vec());
    let elasticity =
        Elasticity { stiffness: bridge.modulus * bridge.width * bridge.rings, bonded: None, thermal_strain: 0.0 };
    Ring { span: bridge.ring.span, joints, blocks }
        .deflected(&Loads(loads.0[first..=last].to_vec()), elasticity)
        .is_some()
}
