//! What the fill does: it weighs on the ring, spreads the axles, and resists the ring's sway.

use super::{Axle, Bridge, Placing};
use crate::mechanics::arch::{Loads, Point};
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct Fill {
    /// The road's level over the left springing, and its rise for each metre to the right.
    pub road: (f64, f64),
    pub density: f64,
    /// How far a load spreads to each side for each metre down.
    pub spread: f64,
    /// The top of the fill.
    pub surfacing: f64,
    pub surfacing_density: f64,
    pub surfacing_spread: f64,
    /// The greatest level pressure, over the upright one.
    pub passive: f64,
    /// The same for the least that soil can give. It is only tried on the unloaded bridge.
    pub active: f64,
    /// The level up to which solid masonry backs the ring.
    pub backing: Option<f64>,
}

impl Fill {
    pub fn road_at(&self, x: f64) -> f64 {
        self.road.0 + self.road.1 * x
    }
}

impl Bridge {
    /// The plan limits of the extrados.
    pub fn ends(&self) -> (f64, f64) {
        (self.ring.joints[0].outer.0, self.ring.joints[self.ring.blocks.len()].outer.0)
    }

    pub fn dead_loads(&self) -> Loads {
        let (ring, fill, mut loads) = (&self.ring, &self.fill, Loads::none(&self.ring));
        loads.add_ring(ring, self.width * self.density);
        loads.add_fill(ring, &|x| fill.road_at(x), self.width * fill.density);
        loads.add_patch(ring, self.ends(), self.width * fill.surfacing * (fill.surfacing_density - fill.density));
        loads
    }

    fn extrados(&self, block: usize) -> [Point; 2] {
        [block, block + 1].map(|joint| self.ring.joints[joint].outer)
    }

    /// The ring has a joint at the top of its backing, so a block is either backed or not.
    pub fn is_backed(&self, block: usize) -> bool {
        let [from, to] = self.extrados(block);
        self.fill.backing.is_some_and(|level| f64::midpoint(from.1, to.1) < level)
    }

    /// The greatest level pressure on a block's extrados.
    pub fn greatest_pressure(&self, block: usize) -> f64 {
        let (fill, [from, to]) = (&self.fill, self.extrados(block));
        let depth = fill.road_at(f64::midpoint(from.0, to.0)) - f64::midpoint(from.1, to.1);
        let above = fill.density * (depth - fill.surfacing) + fill.surfacing_density * fill.surfacing;
        (fill.passive * above).max(if self.is_backed(block) { self.strength } else { 0.0 })
    }

    /// The active pressure on a block, as a share of the greatest. Backing stands by itself.
    pub fn active_share(&self, block: usize) -> f64 {
        if self.is_backed(block) { 0.0 } else { (self.fill.active / self.fill.passive).min(1.0) }
    }

    /// Where the spread from each edge of an axle's contact meets the extrados, which runs on level past its ends.
    pub fn reach(&self, axle: &Axle, placing: Placing) -> [Point; 2] {
        [-1.0, 1.0].map(|way| {
            let x = axle.place(placing) + way * (axle.contact / 2.0 + self.fill.surfacing * self.fill.surfacing_spread);
            self.meet_extrados((x, self.fill.road_at(x) - self.fill.surfacing), way)
        })
    }

    /// A ray that clears a steep haunch stops where it comes nearest, so that no load is lost over the side.
    fn meet_extrados(&self, (x, y): Point, way: f64) -> Point {
        let spread = self.fill.spread;
        let past_ray = |point: Point| way * (point.0 - x) - spread * (y - point.1).max(0.0);
        let mut ahead: Vec<Point> =
            self.ring.joints.iter().map(|joint| joint.outer).filter(|point| way * (point.0 - x) > 0.0).collect();
        if way < 0.0 {
            ahead.reverse();
        }
        let mut last = self.ring.under(x).1;
        let mut nearest = last;
        for next in ahead {
            let (before, after) = (past_ray(last), past_ray(next));
            if after >= 0.0 {
                let share = before / (before - after);
                return (last.0 + share * (next.0 - last.0), last.1 + share * (next.1 - last.1));
            }
            (last, nearest) = (next, if after > past_ray(nearest) { next } else { nearest });
        }
        if nearest == last { (x + way * spread * (y - last.1).max(0.0), last.1) } else { nearest }
    }

    /// The part of an axle's load that reaches the ring. The rest goes straight to an abutment.
    pub fn axle_loads(&self, axle: &Axle, placing: Placing) -> Loads {
        let ([(from, _), (to, _)], (left, right)) = (self.reach(axle, placing), self.ends());
        let mut loads = Loads::none(&self.ring);
        if to - from > 1e-9 {
            loads.add_patch(&self.ring, (from.max(left), to.min(right)), axle.load / (to - from));
        } else if (left..=right).contains(&from) {
            loads.add_point(&self.ring, from, axle.load);
        }
        loads
    }
}
