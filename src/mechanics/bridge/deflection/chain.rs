//! The ring as a chain of blocks, and its potential energy in any shape.
//!
//! Each joint takes the strain of the masonry from the middle of one block to the middle of the next. A shape is three
//! numbers for each block: how far it has moved right and up, and how far it has turned anticlockwise.

use super::material::Material;
use crate::mechanics::arch::{Loads, Point};
use crate::mechanics::banded::Banded;
use crate::mechanics::bridge::limit::Standing;

/// The shear modulus, over the modulus.
const SHEAR_SHARE: f64 = 0.4;
/// The fill gives its greatest pressure once the ring has moved into it by this share of the span.
/// It is small, because that pressure is already cut to what a slight movement gives.
const FILL_MOVEMENT: f64 = 1e-4;
/// Backing is as stiff as the ring's masonry, over a length of this share of the span.
const BACKING_LENGTH: f64 = 0.25;

/// A joint couples the three movements of one block to the three of the next.
pub type Stiffness = Banded<6>;

pub struct Chain {
    masonry: Material,
    /// Of all the parted courses together, if there are several.
    width: f64,
    /// The point of each block that its movement is measured at.
    centres: Vec<Point>,
    joints: Vec<Link>,
    supports: Vec<Support>,
}

struct Link {
    middle: Point,
    outward: Point,
    thickness: f64,
    length: f64,
}

/// The fill or backing behind one block. It pushes level when the block moves into it, and never pulls.
struct Support {
    block: usize,
    /// How far the block moves into it, for a unit of each of the block's movements.
    rates: [f64; 3],
    /// Of force against movement.
    spring: Material,
}

/// The potential energy of a shape, with its first and second derivatives.
pub struct Energy {
    pub total: f64,
    /// The part that is strain.
    pub stored: f64,
    /// The force or moment that is out of balance, for each movement.
    pub unbalanced: Vec<f64>,
    /// Of the materials alone.
    pub stiffness: Stiffness,
    /// What the forces on each block add to its stiffness against turning. Thrust takes it away.
    pub geometric: Vec<f64>,
}

/// How one block has moved.
#[derive(Clone, Copy, Default)]
struct Pose {
    centre: Point,
    shift: Point,
    angle: f64,
    sine: f64,
    /// One less the cosine.
    versine: f64,
}

fn dot(one: Point, other: Point) -> f64 {
    one.0 * other.0 + one.1 * other.1
}

impl Pose {
    fn new(centre: Point, movements: &[f64]) -> Self {
        let angle = movements[2];
        let (sine, cosine) = (angle / 2.0).sin_cos();
        let shift = (movements[0], movements[1]);
        Self { centre, shift, angle, sine: 2.0 * sine * cosine, versine: 2.0 * sine * sine }
    }

    /// How far the end of an arm moves as the block turns.
    fn swing(&self, (x, y): Point) -> Point {
        (-self.versine * x - self.sine * y, self.sine * x - self.versine * y)
    }

    /// How far a point of the block has moved, and its arm from the block's centre now.
    fn carry(&self, point: Point) -> (Point, Point) {
        let arm = (point.0 - self.centre.0, point.1 - self.centre.1);
        let swing = self.swing(arm);
        ((self.shift.0 + swing.0, self.shift.1 + swing.1), (arm.0 + swing.0, arm.1 + swing.1))
    }
}

impl Chain {
    pub fn new(standing: &Standing) -> Self {
        let bridge = standing.bridge;
        let ring = &standing.ring;
        let joints: Vec<Link> = (ring.joints.iter().zip(ring.lengths()))
            .map(|(joint, length)| Link {
                middle: joint.at(0.5),
                outward: joint.outward(),
                thickness: joint.thickness(),
                length,
            })
            .collect();
        let between = |ends: &[Link]| {
            (f64::midpoint(ends[0].middle.0, ends[1].middle.0), f64::midpoint(ends[0].middle.1, ends[1].middle.1))
        };
        let centres: Vec<Point> = joints.windows(2).map(between).collect();

        let masonry = Material { modulus: bridge.modulus, strength: bridge.strength };
        let mut supports = Vec::new();
        for (block, &(push, level)) in standing.pushes.iter().enumerate().filter(|(_, (push, _))| *push != 0.0) {
            let full_movement = if bridge.is_backed(block) {
                BACKING_LENGTH * ring.span * masonry.strength / masonry.modulus
            } else {
                FILL_MOVEMENT * ring.span
            };
            let way = push.signum();
            supports.push(Support {
                block,
                rates: [-way, 0.0, way * (level - centres[block].1)],
                spring: Material { modulus: push.abs() / full_movement, strength: push.abs() },
            });
        }
        Self { masonry, width: bridge.width * bridge.rings, centres, joints, supports }
    }

    pub fn unmoved(&self) -> Vec<f64> {
        vec![0.0; 3 * self.centres.len()]
    }

    pub fn energy(&self, shape: &[f64], loads: &Loads) -> Energy {
        let poses: Vec<Pose> =
            self.centres.iter().zip(shape.chunks(3)).map(|(centre, movements)| Pose::new(*centre, movements)).collect();
        let mut energy = Energy {
            total: 0.0,
            stored: 0.0,
            unbalanced: self.unmoved(),
            stiffness: Banded::zeros(shape.len()),
            geometric: vec![0.0; poses.len()],
        };
        for joint in 0..self.joints.len() {
            self.add_joint(&mut energy, joint, &poses);
        }
        for support in &self.supports {
            energy.add_support(support, shape);
        }
        energy.total = energy.stored;
        energy.add_weights(loads, &poses);
        energy
    }

    fn add_joint(&self, energy: &mut Energy, index: usize, poses: &[Pose]) {
        let Link { middle, outward, thickness, length } = self.joints[index];
        let backward = (-outward.1, outward.0);
        // Beyond either end there is no block but an abutment, which does not move.
        let blocks = [index.checked_sub(1), Some(index).filter(|block| *block < poses.len())];
        let [left, right] = blocks.map(|block| block.map_or(Pose::default(), |block| poses[block]));
        let (left_move, left_arm) = left.carry(middle);
        let (right_move, right_arm) = right.carry(middle);
        let gap = (right_move.0 - left_move.0, right_move.1 - left_move.1);

        let closing = dot(gap, backward);
        let joint = self.masonry.across(thickness, closing / length, (right.angle - left.angle) / length);
        let slip = dot(gap, outward);
        let shear_stiffness = SHEAR_SHARE * self.masonry.modulus * thickness;
        let shear = shear_stiffness * slip / length;
        energy.stored += self.width * (joint.energy * length + shear * slip / 2.0);

        // For each of the two blocks' six movements, how it closes, slips and turns the joint.
        let rates_along =
            |(x, y): Point| [-x, -y, x * left_arm.1 - y * left_arm.0, x, y, y * right_arm.0 - x * right_arm.1];
        let closes = rates_along(backward);
        let slips = rates_along(outward);
        let turns = [0.0, 0.0, -1.0, 0.0, 0.0, 1.0];
        let first = if blocks[0].is_some() { 0 } else { 3 };
        let end = if blocks[1].is_some() { 6 } else { 3 };
        let place = |movement: usize| 3 * index + movement - 3;
        for row in first..end {
            let resisted = joint.thrust * closes[row] + shear * slips[row] + joint.moment * turns[row];
            energy.unbalanced[place(row)] -= self.width * resisted;
            let thrust_rate = joint.axial_stiffness * closes[row] + joint.coupling * turns[row];
            let moment_rate = joint.coupling * closes[row] + joint.bending_stiffness * turns[row];
            let shear_rate = shear_stiffness * slips[row];
            for column in first..=row {
                let rate = thrust_rate * closes[column] + moment_rate * turns[column] + shear_rate * slips[column];
                energy.stiffness.add(place(row), place(column), self.width / length * rate);
            }
        }

        let force_along = |arm: Point| self.width * (joint.thrust * dot(arm, backward) + shear * dot(arm, outward));
        if let Some(block) = blocks[0] {
            energy.geometric[block] += force_along(left_arm);
        }
        if let Some(block) = blocks[1] {
            energy.geometric[block] -= force_along(right_arm);
        }
    }
}

impl Energy {
    fn add_support(&mut self, support: &Support, shape: &[f64]) {
        let first = 3 * support.block;
        let movement = support.rates.iter().zip(&shape[first..]).map(|(rate, movement)| rate * movement).sum();
        let spring = support.spring.at(movement);
        self.stored += spring.energy;
        for (row, rate) in support.rates.iter().enumerate() {
            self.unbalanced[first + row] -= spring.stress * rate;
            for column in 0..=row {
                self.stiffness.add(first + row, first + column, spring.stiffness * rate * support.rates[column]);
            }
        }
    }

    /// Each weight moves with its block.
    fn add_weights(&mut self, loads: &Loads, poses: &[Pose]) {
        for (block, (weight, pose)) in loads.0.iter().zip(poses).enumerate() {
            let times_arm =
                (weight.times_x - weight.force * pose.centre.0, weight.times_y - weight.force * pose.centre.1);
            let swing = pose.swing(times_arm);
            self.total += weight.force * pose.shift.1 + swing.1;
            self.unbalanced[3 * block + 1] -= weight.force;
            self.unbalanced[3 * block + 2] -= times_arm.0 + swing.0;
            self.geometric[block] -= times_arm.1 + swing.1;
        }
    }
}
