//! What a line load adds to the thrust of soil on an upright wall, by Coulomb's trial wedges.
//!
//! The thrust is parallel to the ground, as Rankine's is, so the wedges give his pressure when there is no line load.

use super::interpolate::evenly;
use super::stem::{Pressure, Shape};
use std::f64::consts::FRAC_PI_2;

/// The slip planes tried at each depth.
const PLANES: usize = 48;
/// The slices of the wall's height, each of which takes an even pressure.
const SLICES: usize = 32;
/// The thrust jumps below a ledge. It does so over this share of the soil's height.
const JUMP: f64 = 0.005;

/// The ground behind a wall, with any factors already applied. Levels are in metres above the wall's foot.
#[derive(Clone, Copy, Default)]
pub struct Backfill {
    /// The angle of friction, in degrees.
    pub friction: f64,
    /// In degrees, and no steeper than the angle of friction.
    pub slope: f64,
    /// The level at which the ground meets the wall.
    pub surface: f64,
    pub unit_weight: f64,
    pub surcharge: f64,
    pub water_level: f64,
    /// What the soil's unit weight loses under water.
    pub buoyancy: f64,
}

#[derive(Clone, Copy)]
pub struct LineLoad {
    pub force: f64,
    /// From the back of the wall, where the ground meets it.
    pub distance: f64,
}

/// Below `level`, the back of the wall is nearer to the load by `width`.
#[derive(Clone, Copy)]
pub struct Ledge {
    pub level: f64,
    pub width: f64,
}

impl Backfill {
    /// Pressures whose sum above each level is the thrust that the load adds above it. Empty if it adds none.
    pub fn added_pressures(&self, load: LineLoad, ledges: &[Ledge]) -> Vec<Pressure> {
        let mut pressures = Vec::new();
        let mut thrust_above = 0.0;
        let mut pressure_above = 0.0;
        for slice in self.levels(ledges).windows(2) {
            let top = slice[0];
            let foot = slice[1];
            let nearer: f64 = ledges.iter().filter(|ledge| foot < ledge.level).map(|ledge| ledge.width).sum();
            let distance = (load.distance - nearer).max(0.0);
            let thrust = self.added_thrust(foot, LineLoad { distance, ..load });
            let pressure = (thrust - thrust_above) / (top - foot);
            if pressure != pressure_above {
                pressures.push(Pressure { size: pressure - pressure_above, height: top, shape: Shape::Uniform });
            }
            thrust_above = thrust;
            pressure_above = pressure;
        }
        pressures
    }

    /// The edges of the slices, from the top down. They are closest at the top, where a near load's thrust grows fastest.
    fn levels(&self, ledges: &[Ledge]) -> Vec<f64> {
        let graded = evenly(0.0, 1.0, SLICES).map(|share| self.surface * (1.0 - share * share));
        let at_ledges = ledges.iter().flat_map(|ledge| [ledge.level, ledge.level - JUMP * self.surface]);
        let mut levels: Vec<f64> = graded.chain(at_ledges).filter(|y| (0.0..=self.surface).contains(y)).collect();
        levels.sort_by(|a, b| b.total_cmp(a));
        levels.dedup_by(|a, b| (*a - *b).abs() < 1e-9);
        levels
    }

    /// The worst wedge that carries the load, less the worst wedge of the soil alone.
    fn added_thrust(&self, level: f64, load: LineLoad) -> f64 {
        let rise_to_load = self.surface - level + load.distance * self.slope.to_radians().tan();
        let through_load = rise_to_load.atan2(load.distance);
        let loaded = self.greatest_thrust(level, through_load, load.force);
        (loaded - self.greatest_thrust(level, FRAC_PI_2, 0.0)).max(0.0)
    }

    /// The level thrust of the worst wedge whose plane rises from `level` at no more than `steepest` radians.
    fn greatest_thrust(&self, level: f64, steepest: f64, line_load: f64) -> f64 {
        let friction = self.friction.to_radians();
        if steepest <= friction + 1e-9 {
            return 0.0;
        }
        let gradient = self.slope.to_radians().tan();
        let overburden = self.overburden(level);
        let thrust = |plane: f64| {
            let weight = overburden / (plane.tan() - gradient) + line_load;
            let on_smooth_wall = (plane - friction).tan();
            weight * on_smooth_wall / (1.0 + on_smooth_wall * gradient)
        };
        evenly(friction, steepest, PLANES).skip(1).map(thrust).fold(0.0, f64::max)
    }

    /// The vertical stress, summed from the surface down to `level`. It is the weight of a wedge as long as it is deep.
    fn overburden(&self, level: f64) -> f64 {
        let depth = self.surface - level;
        let under_water = (self.water_level - level).clamp(0.0, depth);
        let soil = (self.unit_weight * depth.powi(2) - self.buoyancy * under_water.powi(2)) / 2.0;
        soil.max(0.0) + self.surcharge * depth
    }
}
