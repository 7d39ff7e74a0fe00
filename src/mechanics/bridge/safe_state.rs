//! A load that rigid blocks surely carry, found far sooner than the greatest.
//!
//! With the fill's pressures borrowed from a like case, the only unknowns are one abutment's reaction and the load.
//! Chords inside the curve of crushing then make it a linear programme in four unknowns.

use super::Reactions;
use super::limit::Standing;
use crate::mechanics::arch::{JointForce, Line, Loads};
use crate::mechanics::linear::{Constraint, Vector, optimise};

/// They lose under a hundredth of a joint's moment.
const CHORDS: u32 = 12;
/// The place of the live load among the unknowns.
const LOAD: usize = 3;

pub struct SafeState {
    /// The multiple of the live load.
    pub factor: f64,
    pub reactions: Reactions,
}

/// `level_forces` are those of the fill on each block, in any solved state of this bridge. `None` if no line fits them.
pub fn find(standing: &Standing, live: &Loads, level_forces: &[f64]) -> Option<SafeState> {
    let ring = &standing.ring;
    let mut fixed = standing.dead.clone();
    for (block, (force, (_, level))) in level_forces.iter().zip(&standing.pushes).enumerate() {
        fixed.add_level(block, *force, *level);
    }

    // Each unknown is measured in dead loads.
    let whole = standing.dead.total();
    let live_scale = whole / live.total();
    let none = Loads::none(ring);
    let no_reaction = Line { horizontal: 0.0, vertical: 0.0, moment: 0.0 };
    let under_unknowns = [
        Line { horizontal: whole, ..no_reaction }.forces(ring, &none),
        Line { vertical: whole, ..no_reaction }.forces(ring, &none),
        Line { moment: whole * ring.span, ..no_reaction }.forces(ring, &none),
        no_reaction.forces(ring, &none.plus(live, live_scale)),
    ];

    let mut constraints = Vec::new();
    for (joint, under_fixed) in no_reaction.forces(ring, &fixed).iter().enumerate() {
        for rule in rules(standing, under_fixed.thickness) {
            let normal: Vector = under_unknowns.each_ref().map(|forces| rule.demand(&forces[joint]) / whole);
            constraints.push(Constraint { normal, bound: (rule.limit - rule.demand(under_fixed)) / whole });
        }
    }
    let found = optimise(&constraints, LOAD, 1.0).filter(|found| !found.is_unbounded && found.x[LOAD] > 0.0)?;

    let [horizontal, vertical, _, load] = found.x.map(|share| share * whole);
    let from_fill: f64 = level_forces[..standing.bridge.ring.crown()].iter().sum();
    let reactions = Reactions { thrust: horizontal + from_fill, left: vertical, right: whole + load - vertical };
    Some(SafeState { factor: load / live.total(), reactions })
}

/// Multiples of a joint's forces, whose sum must be within a limit.
struct Rule {
    normal: f64,
    shear: f64,
    moment: f64,
    limit: f64,
}

impl Rule {
    fn demand(&self, force: &JointForce) -> f64 {
        self.normal * force.normal + self.shear * force.shear + self.moment * force.moment
    }
}

/// Against sliding and against crushing, each way.
fn rules(standing: &Standing, thickness: f64) -> impl Iterator<Item = Rule> {
    let squash = standing.crushing_per_metre() * thickness;
    let friction = standing.bridge.friction;
    // A chord's ends are shares of the squash load. Squares put more of them at the low thrusts that are usual.
    let end = |index: u32| (f64::from(index) / f64::from(CHORDS)).powi(2);
    [1.0, -1.0].into_iter().flat_map(move |way| {
        let chords = (0..CHORDS).map(move |chord| Rule {
            normal: end(chord) + end(chord + 1) - 1.0,
            shear: 0.0,
            moment: 2.0 * way / thickness,
            limit: end(chord) * end(chord + 1) * squash,
        });
        chords.chain([Rule { normal: -friction, shear: way, moment: 0.0, limit: 0.0 }])
    })
}
