//! How much of its strength a slender or flat ring loses by changing shape, which rigid blocks do not show.

use super::limit::Standing;
use super::{Bridge, Fill};
use crate::mechanics::arch::{Elasticity, Loads, Ring};
use crate::mechanics::search::bisect_within;

const HALVINGS: usize = 6;

/// The load at which an elastic ring with open joints snaps through, over the load that rigid blocks carry, up to one.
///
/// Both are for the ring with no side support. `None` if it does not stand without it.
pub fn share_kept(bridge: &Bridge, dead_factor: f64, live: &Loads) -> Option<f64> {
    let bare = Bridge { fill: Fill { passive: 0.0, backing: None, ..bridge.fill.clone() }, ..bridge.clone() };
    let standing = Standing::new(&bare, dead_factor);
    let rigid = standing.at_rest().and_then(|_| standing.collapse(live)).ok()?.factor;
    let ring = Ring { joints: standing.joints.clone(), ..bare.ring.clone() };
    let stiffness = bridge.modulus * bridge.width * bridge.rings;
    let is_stable = |share: f64| {
        let loads = standing.dead.plus(live, share * rigid);
        ring.deflected(&loads, Elasticity { stiffness, bonded: None, thermal_strain: 0.0 }).is_some()
    };
    Some(if is_stable(1.0) { 1.0 } else { bisect_within(0.0, 1.0, HALVINGS, &is_stable) })
}
