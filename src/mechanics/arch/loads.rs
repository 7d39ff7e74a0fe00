//! Loads, gathered block by block.

use super::{Point, Ring};

/// A weight, and its first moments about the two axes.
#[derive(Clone, Copy, Default)]
pub struct Weight {
    pub force: f64,
    pub times_x: f64,
    pub times_y: f64,
    /// A level force to the right that acts with it, and that force times its height.
    pub level: f64,
    pub level_times_y: f64,
}

/// One entry for each block.
#[derive(Clone)]
pub struct Loads(pub Vec<Weight>);

impl Weight {
    fn plus(self, other: Self, times: f64) -> Self {
        Self {
            force: self.force + times * other.force,
            times_x: self.times_x + times * other.times_x,
            times_y: self.times_y + times * other.times_y,
            level: self.level + times * other.level,
            level_times_y: self.level_times_y + times * other.level_times_y,
        }
    }
}

impl Loads {
    pub fn none(ring: &Ring) -> Self {
        Self(vec![Weight::default(); ring.blocks.len()])
    }

    fn put(&mut self, block: usize, force: f64, (x, y): Point) {
        self.0[block] = self.0[block].plus(Weight { force: 1.0, times_x: x, times_y: y, ..Weight::default() }, force);
    }

    pub fn add_level(&mut self, block: usize, force: f64, y: f64) {
        self.0[block] = self.0[block].plus(Weight { level: 1.0, level_times_y: y, ..Weight::default() }, force);
    }

    /// `per_area` is the ring's unit weight times its width.
    pub fn add_ring(&mut self, ring: &Ring, per_area: f64) {
        for (block, (area, centroid)) in ring.blocks.iter().enumerate() {
            self.put(block, per_area * area, *centroid);
        }
    }

    pub fn add_point(&mut self, ring: &Ring, x: f64, force: f64) {
        let (block, at) = ring.under(x);
        self.put(block, force, at);
    }

    pub fn add_patch(&mut self, ring: &Ring, (from, to): (f64, f64), per_length: f64) {
        let last = ring.blocks.len() - 1;
        for (block, pair) in ring.joints.windows(2).enumerate() {
            let start = if block == 0 { from } else { from.max(pair[0].outer.0) };
            let end = if block == last { to } else { to.min(pair[1].outer.0) };
            if end > start {
                self.put(
                    block,
                    per_length * (end - start),
                    (f64::midpoint(start, end), f64::midpoint(pair[0].outer.1, pair[1].outer.1)),
                );
            }
        }
    }

    /// The fill up to its `level` at each x, each block carrying what stands over it.
    pub fn add_fill(&mut self, ring: &Ring, level: &dyn Fn(f64) -> f64, per_area: f64) {
        for (block, pair) in ring.joints.windows(2).enumerate() {
            let (from, to) = (pair[0].outer, pair[1].outer);
            // Two triangles make up the trapezium of fill.
            for (near, far) in [(from, to), (to, from)] {
                let force = per_area * (level(near.0) - near.1) * (to.0 - from.0) / 2.0;
                self.put(block, force, ((2.0 * near.0 + far.0) / 3.0, (2.0 * near.1 + far.1) / 3.0));
            }
        }
    }

    pub fn plus(&self, other: &Self, times: f64) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(load, other)| load.plus(*other, times)).collect())
    }

    pub fn total(&self) -> f64 {
        self.0.iter().map(|weight| weight.force).sum()
    }

    /// For each joint, everything to its left.
    pub fn running(&self) -> Vec<Weight> {
        let sums = self.0.iter().scan(Weight::default(), |sum, weight| {
            *sum = sum.plus(*weight, 1.0);
            Some(*sum)
        });
        [Weight::default()].into_iter().chain(sums).collect()
    }
}
