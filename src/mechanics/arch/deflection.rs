//! An elastic ring on immovable abutments, in equilibrium in the shape that it deflects to. Its joints may open.
//!
//! Each round finds the reaction that makes the present shape's strains fit between the abutments, and then adds those
//! strains up into a new shape. The rounds settle only if that equilibrium is stable.

use super::loads::Weight;
use super::ring::Joint;
use super::{JointForce, Line, Loads, Point, Ring};
use crate::mechanics::linear::{Vector, dot, invert};

const MOST_ROUNDS: usize = 150;
const MOST_CORRECTIONS: usize = 40;
/// Of the ring's thickness. A round that moves it less than this is the last.
const SETTLED: f64 = 1e-4;

#[derive(Clone, Copy)]
pub struct Elasticity {
    /// The modulus times the ring's width.
    pub stiffness: f64,
    /// The share of that which is left in bending, where the joints take tension. `None` if they open freely.
    pub bonded: Option<f64>,
    pub thermal_strain: f64,
}

pub struct Deflected {
    pub ring: Ring,
    pub loads: Loads,
    pub line: Line,
}

/// A section's shortening and curvature, and how they change with its thrust and its moment.
struct Strain {
    shortening: f64,
    curvature: f64,
    flexibility: [[f64; 2]; 2],
}

impl Elasticity {
    /// `None` if the joint cannot carry the force.
    fn strain(self, force: &JointForce) -> Option<Strain> {
        let JointForce { normal, moment, thickness, .. } = *force;
        if self.bonded.is_some() || 6.0 * moment.abs() <= normal * thickness {
            let axial = 1.0 / (self.stiffness * thickness);
            let bending = 12.0 * axial / (thickness * thickness * self.bonded.unwrap_or(1.0));
            return Some(Strain {
                shortening: axial * normal,
                curvature: bending * moment,
                flexibility: [[axial, 0.0], [0.0, bending]],
            });
        }
        // On a triangle of stress the energy is k N²/g, where g is the distance from the line to the face.
        let (k, half, way) = (2.0 / (9.0 * self.stiffness), thickness / 2.0, moment.signum());
        let g = half - moment.abs() / normal;
        let both = way * k * (3.0 - 2.0 * half / g) / (g * g);
        (normal > 0.0 && g > 0.0).then(|| Strain {
            shortening: k * normal * (3.0 - half / g) / g,
            curvature: way * k * normal / (g * g),
            flexibility: [
                [k * (6.0 - 6.0 * half / g + 2.0 * (half / g).powi(2)) / g, both],
                [both, 2.0 * k / g.powi(3)],
            ],
        })
    }
}

fn turned((x, y): Point, angle: f64) -> Point {
    let (sin, cos) = angle.sin_cos();
    (x * cos - y * sin, x * sin + y * cos)
}

impl Ring {
    /// `None` if the ring finds no stable shape.
    pub fn deflected(&self, loads: &Loads, elasticity: Elasticity) -> Option<Deflected> {
        let start = |ring: &Ring, loads: &Loads| match elasticity.bonded {
            Some(_) => Line::elastic(ring, loads, 0.0),
            None => ring.best_line(loads).0,
        };
        let mut state = Deflected { ring: self.clone(), loads: loads.clone(), line: start(self, loads) };
        for _ in 0..MOST_ROUNDS {
            if state.strains(state.line, elasticity).is_none() {
                state.line = start(&state.ring, &state.loads);
            }
            let joints = state.close_gap(self, elasticity)?;
            let moved = |(new, old): (&Joint, &Joint)| {
                (new.inner.0 - old.inner.0).hypot(new.inner.1 - old.inner.1) / old.thickness()
            };
            if joints.iter().zip(&state.ring.joints).all(|pair| moved(pair) < SETTLED) {
                return Some(state);
            }
            let sway = |joint: usize| joints[joint].at(0.5).0 - self.joints[joint].at(0.5).0;
            let carried = |(block, weight): (usize, &Weight)| Weight {
                times_x: weight.times_x + weight.force * f64::midpoint(sway(block), sway(block + 1)),
                ..*weight
            };
            state.loads = Loads(loads.0.iter().enumerate().map(carried).collect());
            state.ring.joints = joints;
        }
        None
    }

    /// The length of ring that each joint's strain acts over.
    pub fn lengths(&self) -> Vec<f64> {
        let link =
            |ends: &[Joint]| (ends[1].at(0.5).0 - ends[0].at(0.5).0).hypot(ends[1].at(0.5).1 - ends[0].at(0.5).1);
        let links: Vec<f64> = [0.0].into_iter().chain(self.joints.windows(2).map(link)).chain([0.0]).collect();
        links.windows(2).map(|pair| f64::midpoint(pair[0], pair[1])).collect()
    }

    /// The joints' places after these strains, from the left, and how far the last is turned anticlockwise.
    fn strained(&self, strains: &[Strain], lengths: &[f64], thermal: f64) -> (Vec<Joint>, f64) {
        let (mut centre, mut angle, mut joints) = (self.joints[0].at(0.5), 0.0, Vec::with_capacity(self.joints.len()));
        for (index, joint) in self.joints.iter().enumerate() {
            let (turn, was) = (strains[index].curvature * lengths[index], joint.at(0.5));
            let facing = if index == 0 || index == self.blocks.len() { 0.0 } else { angle + turn / 2.0 };
            let reach = turned((joint.outer.0 - was.0, joint.outer.1 - was.1), facing);
            joints.push(Joint {
                inner: (centre.0 - reach.0, centre.1 - reach.1),
                outer: (centre.0 + reach.0, centre.1 + reach.1),
            });
            angle += turn;
            if let Some(next) = self.joints.get(index + 1).map(|next| next.at(0.5)) {
                let stretch = 1.0 + thermal - f64::midpoint(strains[index].shortening, strains[index + 1].shortening);
                let link = turned((next.0 - was.0, next.1 - was.1), angle);
                centre = (centre.0 + stretch * link.0, centre.1 + stretch * link.1);
            }
        }
        (joints, angle)
    }
}

impl Deflected {
    fn strains(&self, line: Line, elasticity: Elasticity) -> Option<Vec<Strain>> {
        line.forces(&self.ring, &self.loads).iter().map(|force| elasticity.strain(force)).collect()
    }

    /// Corrects the line by Newton's method until the strained ring meets the far abutment, and returns that ring's joints.
    fn close_gap(&mut self, unloaded: &Ring, elasticity: Elasticity) -> Option<Vec<Joint>> {
        let (lengths, last, none) = (unloaded.lengths(), unloaded.blocks.len(), Loads::none(unloaded));
        let line = |[horizontal, vertical, moment]: [f64; 3]| Line { horizontal, vertical, moment };
        let units =
            [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(|unit| line(unit).forces(&self.ring, &none));
        let (abutment, mut strains) = (unloaded.joints[last].at(0.5), self.strains(self.line, elasticity)?);
        for _ in 0..MOST_CORRECTIONS {
            let (joints, angle) = unloaded.strained(&strains, &lengths, elasticity.thermal_strain);
            let (along, up) = (joints[last].at(0.5).0 - abutment.0, joints[last].at(0.5).1 - abutment.1);
            if along.hypot(up).hypot(angle * unloaded.span) < 0.01 * SETTLED * unloaded.joints[last].thickness() {
                return Some(joints);
            }
            // The far end's movement, as seen from the origin that the reaction is measured about.
            let gap: Vector = [along + angle * abutment.1, up - angle * abutment.0, angle, 0.0];
            let mut flexibility = [[0.0; 4], [0.0; 4], [0.0; 4], [0.0, 0.0, 0.0, 1.0]];
            for (index, (strain, length)) in strains.iter().zip(&lengths).enumerate() {
                let [[axial, both], [_, bending]] = strain.flexibility;
                for (row, column) in (0..9).map(|entry| (entry / 3, entry % 3)) {
                    let (a, b) = (&units[row][index], &units[column][index]);
                    flexibility[row][column] += length
                        * (a.normal * (axial * b.normal + both * b.moment)
                            + a.moment * (both * b.normal + bending * b.moment));
                }
            }
            let change = invert(flexibility).map(|row| dot(&row, &gap));
            let Line { horizontal, vertical, moment } = self.line;
            let tried = |share: f64| {
                line([horizontal + share * change[0], vertical + share * change[1], moment + share * change[2]])
            };
            // A step that ends hard against a face would take many more to come back from, so there must be room for twice it.
            let share = (0..30)
                .map(|halvings| 0.5_f64.powi(halvings))
                .find(|share| self.strains(tried(2.0 * share), elasticity).is_some())?;
            self.line = tried(share);
            strains = self.strains(self.line, elasticity)?;
        }
        None
    }
}
