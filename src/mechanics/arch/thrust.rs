//! A line of thrust, the forces that it puts on the joints, and the line that an elastic ring takes.

use super::loads::Weight;
use super::ring::Joint;
use super::{Loads, Point, Ring};
use crate::mechanics::linear::{Vector, dot, invert};

/// Fixed by the left abutment's reaction: its components, and its anticlockwise moment about the origin.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub horizontal: f64,
    pub vertical: f64,
    pub moment: f64,
}

/// What the left part of the ring puts on the right part, at one joint.
#[derive(Clone, Copy)]
pub struct JointForce {
    pub centre: Point,
    pub thickness: f64,
    pub vertical: f64,
    pub normal: f64,
    pub shear: f64,
    /// About the centre, and positive when the line lies towards the extrados.
    pub moment: f64,
    /// Where the line crosses the joint, or the joint produced.
    pub crossing: Point,
}

impl JointForce {
    pub fn eccentricity(&self) -> f64 {
        self.moment / self.normal
    }
}

impl Line {
    pub fn forces(&self, ring: &Ring, loads: &Loads) -> Vec<JointForce> {
        let at_joint = |(joint, left): (&Joint, Weight)| {
            let (centre, thickness, vertical) = (joint.at(0.5), joint.thickness(), self.vertical - left.force);
            let outward = joint.outward();
            let horizontal = self.horizontal + left.level;
            let normal = horizontal * outward.1 - vertical * outward.0;
            let moment = centre.0 * vertical - centre.1 * horizontal + left.times_x + left.level_times_y - self.moment;
            let shear = horizontal * outward.0 + vertical * outward.1;
            JointForce {
                centre,
                thickness,
                vertical,
                normal,
                shear,
                moment,
                crossing: joint.at(0.5 + moment / normal / thickness),
            }
        };
        ring.joints.iter().zip(loads.running()).map(at_joint).collect()
    }

    /// The sections just left and right of a point load at `x`, where the moment peaks between two of `joints`.
    pub fn either_side(&self, ring: &Ring, joints: &[JointForce], x: f64) -> [JointForce; 2] {
        let (block, _) = ring.under(x);
        let (from, to) = (ring.joints[block].outer.0, ring.joints[block + 1].outer.0);
        let (share, left, right) = (((x - from) / (to - from)).clamp(0.0, 1.0), joints[block], joints[block + 1]);
        let (run, rise) = (right.centre.0 - left.centre.0, right.centre.1 - left.centre.1);
        [(left, share), (right, share - 1.0)].map(|(joint, along)| JointForce {
            centre: (joint.centre.0 + along * run, joint.centre.1 + along * rise),
            moment: joint.moment + along * (run * joint.vertical - rise * self.horizontal),
            ..joint
        })
    }

    /// The line in a ring built in at both ends, which makes its complementary energy least.
    ///
    /// `thermal` is the modulus times the ring's width times its free thermal strain.
    pub fn elastic(ring: &Ring, loads: &Loads, thermal: f64) -> Self {
        let unloaded = Loads::none(ring);
        let line = |[horizontal, vertical, moment]: [f64; 3]| Self { horizontal, vertical, moment };
        let under_loads = line([0.0; 3]).forces(ring, loads);
        let unit =
            [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(|reaction| line(reaction).forces(ring, &unloaded));
        let (mut flexibility, mut gap): ([Vector; 4], Vector) = ([[0.0; 4]; 4], [0.0; 4]);
        flexibility[3][3] = 1.0;
        let last = ring.blocks.len();
        gap[0] = thermal * (under_loads[last].centre.0 - under_loads[0].centre.0);
        for (index, joint) in under_loads.iter().enumerate() {
            let to = |other: usize| {
                (under_loads[other].centre.0 - joint.centre.0).hypot(under_loads[other].centre.1 - joint.centre.1)
            };
            let length = f64::midpoint(to(index.saturating_sub(1)), to((index + 1).min(last)));
            let work = |a: &JointForce, b: &JointForce| {
                length * (12.0 * a.moment * b.moment / joint.thickness.powi(3) + a.normal * b.normal / joint.thickness)
            };
            for row in 0..3 {
                gap[row] -= work(&unit[row][index], joint);
                (0..3).for_each(|column| flexibility[row][column] += work(&unit[row][index], &unit[column][index]));
            }
        }
        let [horizontal, vertical, moment, _] = invert(flexibility).map(|row| dot(&row, &gap));
        Self { horizontal, vertical, moment }
    }
}
