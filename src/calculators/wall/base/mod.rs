//! A cantilever wall's concrete base: its stability, the forces in it, and the starter bars.

mod cases;
pub mod fields;
mod forces;
pub mod sizes;
mod slab;
mod stability;
mod thrusts;

use super::fields::WATER;
use super::geometry::Wall;
use super::loads::Loading;
use super::pressures::given;
use super::stem::Capacity;
use crate::codes::Design;
use crate::codes::reinforced::Materials;
use crate::mechanics::patch::Patch;
use crate::sheet::{Expr, Problem, Unit};
use fields::*;
use forces::Forces;

/// In metres.
pub struct Base {
    pub width: Expr,
    pub toe: Expr,
    pub heel: Expr,
    pub depth: Expr,
    /// Of the underside, below the ground in front.
    pub founded: Expr,
    ground_weight: Option<Expr>,
    /// Set if the wall holds back neither soil nor water, so that the ground lies at one level on both sides of it.
    pub is_buried: bool,
}

/// What the drawing shows of a base.
pub struct Footing<'a> {
    pub base: &'a Base,
    /// Under the characteristic loads, with the resultant's distance from the toe.
    pub pressure: Option<(Patch, f64)>,
    /// How far the starter bars go down, and then along, in metres.
    pub starter: (f64, f64),
}

impl Base {
    pub fn read(design: &mut Design, wall: &Wall, loading: &Loading) -> Result<Option<Self>, Problem> {
        let (inputs, foot) = (design.inputs, &wall.lifts[0]);
        let Some(width) = inputs.optional(&WIDTH) else { return Ok(None) };
        let (toe, depth) = (inputs.number(&TOE), inputs.number(&DEPTH).e(-3));
        let least = toe.value() + foot.overall_depth() / 1000.0;
        if width.value() < least - 1e-9 {
            return Err(WIDTH.problem(format!("The toe and the wall alone need {}.", Unit::M.show(least))));
        }
        if inputs.number(&COVER).value() >= 1000.0 * depth.value() {
            return Err(COVER.problem("The cover must be less than the base's thickness."));
        }
        let founded = inputs.optional(&FOUNDED);
        let highest = depth.value() + loading.soil.as_ref().map_or(&wall.height, |soil| &soil.height).value();
        if founded.as_ref().is_some_and(|founded| founded.value() > highest) {
            return Err(FOUNDED.problem("The ground in front would be above the wall, or the soil that it retains."));
        }
        let retained_weight = loading.soil.as_ref().map(|soil| soil.weight.clone());
        let ground_weight = inputs.optional(&GROUND_WEIGHT).or(retained_weight);
        if ground_weight.is_none() && (founded.is_some() || inputs.value(&GROUND_PHI).is_some()) {
            return Err(GROUND_WEIGHT.needed("Enter this, since there is no retained soil to take it from."));
        }
        if inputs.value(&GROUND_PHI).is_some_and(|phi| inputs.number(&FRICTION).value() > phi) {
            return Err(FRICTION.problem("Friction under the base cannot be more than the ground's own."));
        }
        design.sheet.part("The base");
        let heel = &width - &toe - foot.t.e(-3);
        let heel = design.sheet.step("heel", "b_h", Unit::M, "Heel").equals(if heel.value() < 1e-9 {
            0.0.into()
        } else {
            heel
        });
        let founded = founded.unwrap_or_else(|| depth.clone());
        let is_buried = loading.soil.is_none() && given(design, &WATER).is_none();
        Ok(Some(Self { width, toe, heel, depth, founded, ground_weight, is_buried }))
    }

    /// `stem` is the lowest lift's capacity, each way that it bends.
    pub fn check(
        &self,
        design: &mut Design,
        wall: &Wall,
        loading: &Loading,
        stem: [Option<Capacity>; 2],
        materials: &Materials,
    ) -> Footing<'_> {
        let forces = Forces::find(design, self, wall, loading);
        let pressure = stability::check(design, self, &forces);
        if !design.sheet.is_for_checks {
            slab::state_forces(design, self, &forces);
        }
        let starter = slab::check_starter_bars(design, self, wall, stem, materials);
        design.sheet.leave_unchecked("The base's own concrete design, for the moments and shears in its toe and heel.");
        design.sheet.leave_unchecked("Slope stability: a slip that passes beneath the whole wall. Also settlement.");
        design.sheet.assume("On the base, every variable load may act in full with the others, or be absent.");
        design.sheet.assume("The ground in front is level, and the ground beneath is drained and has no cohesion.");
        Footing { base: self, pressure, starter }
    }
}
