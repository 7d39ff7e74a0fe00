//! The characteristic loads on a wall's stem: soil, water, wind, and whatever stands on the ground or on the wall.

use super::fields::*;
use super::line_load;
use super::soil::{Soil, Strength, WEAKENED};
use crate::codes::combinations::Action;
use crate::codes::{Design, exposure};
use crate::input::Field;
use crate::mechanics::stem::{Pressure, Shape};
use crate::sheet::{Expr, Problem, Unit};

pub const WATER_WEIGHT: f64 = 9.81;

/// What a load comes from, where its action alone does not say.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Plain,
    Surcharge,
    LineLoad,
    Fence,
    Barrier,
    /// The thrust on a wall that goes on above its prop.
    Upstand,
    /// The line load's part of that.
    LineOnUpstand,
}

#[derive(Clone)]
pub struct Load {
    pub action: Action,
    pub origin: Origin,
    pub shape: Shape,
    /// The pressure at the base, or the force.
    pub size: Expr,
    pub height: Expr,
    /// Whether it acts against the soil, as buoyancy and wind from behind do.
    pub is_negative: bool,
}

pub struct Loads {
    pub characteristic: Vec<Load>,
    /// The same loads, with the soil at its design strength.
    pub weakened: Option<Vec<Load>>,
}

impl Load {
    fn new(action: Action, origin: Origin, shape: Shape, size: Expr, height: &Expr) -> Self {
        Self { action, origin, shape, size, height: height.clone(), is_negative: false }
    }

    pub fn pressure(&self, factor: f64) -> Pressure {
        let size = if self.is_negative { -factor } else { factor } * self.size.value();
        Pressure { size, height: self.height.value(), shape: self.shape }
    }
}

/// An input that is there and is not nil.
pub fn given(design: &Design, field: &Field) -> Option<Expr> {
    design.inputs.optional(field).filter(|size| size.value() > 1e-6)
}

pub fn within_wall(design: &Design, field: &Field, wall: &Expr) -> Result<Option<Expr>, Problem> {
    match design.inputs.optional(field) {
        Some(height) if height.value() > wall.value() => Err(field.problem("This is above the top of the wall.")),
        height => Ok(height),
    }
}

pub fn all(design: &mut Design, soil: Option<&Soil>, wall: &Expr) -> Result<Loads, Problem> {
    let water = within_wall(design, &WATER, wall)?;
    let top = wall.value() + design.inputs.value(&FENCE).unwrap_or(0.0);
    let wind = exposure::wind_pressure(design, &WIND, top - soil.map_or(0.0, |soil| soil.height.value()));
    let Some(soil) = soil else {
        let loads = apart_from_soil(design, water.as_ref(), wind, wall)?;
        return Ok(Loads { characteristic: those_that_act(loads), weakened: None });
    };
    let ground = Ground { soil, wall, above_prop: soil_above_prop(design, soil, wall)?, water: water.as_ref() };
    if water.is_none() {
        design.sheet.assume("The soil is drained, so no water pressure builds up.");
    }
    let of_soil = ground.loads(design, &soil.characteristic);
    let others = [ground.line_load(design), apart_from_soil(design, water.as_ref(), wind, wall)?].concat();
    let weakened = soil.weakened.as_ref().map(|strength| {
        design.scoped(WEAKENED, |design| {
            design.sheet.part("Pressures");
            ground.loads(design, strength)
        })
    });
    let with_others = |of_soil: Vec<Load>| those_that_act([of_soil, others.clone()].concat());
    Ok(Loads { characteristic: with_others(of_soil), weakened: weakened.map(with_others) })
}

fn those_that_act(mut loads: Vec<Load>) -> Vec<Load> {
    loads.retain(|load| load.size.value() * load.height.value() > 1e-6);
    // Buoyancy comes last, after the water that causes it.
    loads.sort_by_key(|load| load.is_negative);
    loads
}

fn pressure(design: &mut Design, key: &str, name: &'static str, why: &'static str, formula: Expr) -> Expr {
    design.sheet.step(key, key, Unit::KnPerM2, name).why(why).equals(formula)
}

fn soil_above_prop(design: &mut Design, soil: &Soil, wall: &Expr) -> Result<Option<Expr>, Problem> {
    let Some(above) = given(design, &ABOVE_PROP) else { return Ok(None) };
    if soil.height.value() < wall.value() {
        return Err(ABOVE_PROP.problem("The height of soil that is entered stops below the prop."));
    }
    // Up to this, neither the shear nor the span/depth above the prop can govern.
    if above.value() > wall.value() / 2.0 {
        return Err(ABOVE_PROP.problem("This method takes up to half the wall's height of soil above the prop."));
    }
    design
        .sheet
        .assume("The wall may end at the prop, or go on with the same bars to hold the soil above. Both are checked.");
    Ok(Some(above))
}

/// The retained soil, and the heights that its pressures depend on.
struct Ground<'a> {
    soil: &'a Soil,
    wall: &'a Expr,
    above_prop: Option<Expr>,
    water: Option<&'a Expr>,
}

impl Ground<'_> {
    /// The loads that depend on the soil's strength.
    fn loads(&self, design: &mut Design, strength: &Strength) -> Vec<Load> {
        let Soil { weight, height, .. } = self.soil;
        let coefficient = self.soil.level_part(&strength.coefficient);
        let earth = &coefficient * weight * height;
        let earth = pressure(design, "p_e", "Earth pressure at the base", "It grows with the depth of soil.", earth);
        let surcharge = &coefficient * design.inputs.number(&SURCHARGE);
        let surcharge =
            pressure(design, "p_q", "Pressure from the surcharge", "It is the same at every depth.", surcharge);
        let mut loads = vec![
            Load::new(Action::Earth, Origin::Plain, Shape::Triangular, earth, height),
            Load::new(Action::Imposed, Origin::Surcharge, Shape::Uniform, surcharge.clone(), height),
        ];
        loads.extend(self.loads_above_prop(design, &coefficient, &surcharge));
        loads.extend(self.buoyancy(design, &coefficient));
        loads
    }

    /// Soil above the prop presses on the soil below, and on the wall too if that is carried up to hold it.
    fn loads_above_prop(&self, design: &mut Design, coefficient: &Expr, surcharge: &Expr) -> Vec<Load> {
        let Some(above) = &self.above_prop else { return Vec::new() };
        let size = coefficient * &self.soil.weight * above;
        let size = pressure(design, "p_a", "Earth pressure at the prop", "It adds to that at every depth below.", size);
        let step = design.sheet.step("F_a", "F_a", Unit::KnPerM, "Thrust of the soil above the prop");
        let of_soil = step.equals(&size * above / 2.0);
        let step = design.sheet.step("F_q", "F_q", Unit::KnPerM, "Thrust from the surcharge above the prop");
        let of_surcharge = step.equals(surcharge * above);
        vec![
            Load::new(Action::Earth, Origin::Upstand, Shape::Force, of_soil, &(self.wall + above / 3.0)),
            Load::new(Action::Imposed, Origin::Upstand, Shape::Force, of_surcharge, &(self.wall + above / 2.0)),
            Load::new(Action::Earth, Origin::Plain, Shape::Uniform, size, self.wall),
        ]
    }

    fn buoyancy(&self, design: &mut Design, coefficient: &Expr) -> Option<Load> {
        let water = self.water?;
        let depth = if water.value() < self.soil.height.value() { water } else { &self.soil.height };
        // Water must never lessen the whole pressure.
        let share = if coefficient.value() > 1.0 { coefficient.at_most(1.0) } else { coefficient.clone() };
        let name = "Earth pressure that buoyancy takes away";
        let relief =
            pressure(design, "p_b", name, "Soil under water weighs less.", share * self.soil.buoyancy() * depth);
        Some(Load { is_negative: true, ..Load::new(Action::Water, Origin::Plain, Shape::Triangular, relief, depth) })
    }

    /// By the usual rule. Trial wedges depend on the load case, so each case finds its own.
    fn line_load(&self, design: &mut Design) -> Vec<Load> {
        let Some(size) = line_load::elastic_pressure(design, self.soil) else { return Vec::new() };
        let mut loads =
            vec![Load::new(Action::Imposed, Origin::LineLoad, Shape::Uniform, size.clone(), &self.soil.height)];
        if let Some(above) = &self.above_prop {
            let step = design.sheet.step("F_L", "F_L", Unit::KnPerM, "Thrust from the line load above the prop");
            let force = step.equals(size * above);
            let height = self.wall + above / 2.0;
            loads.push(Load::new(Action::Imposed, Origin::LineOnUpstand, Shape::Force, force, &height));
        }
        loads
    }
}

fn apart_from_soil(
    design: &mut Design,
    water: Option<&Expr>,
    wind: Option<Expr>,
    wall: &Expr,
) -> Result<Vec<Load>, Problem> {
    let mut loads = Vec::new();
    if let Some(water) = water {
        let why = "It grows with the depth of water.";
        let size = pressure(design, "p_w", "Water pressure at the base", why, WATER_WEIGHT * water);
        loads.push(Load::new(Action::Water, Origin::Plain, Shape::Triangular, size, water));
    }
    for (action, size) in [(Action::Wind, wind.clone()), (Action::Accidental, design.inputs.optional(&ACCIDENTAL))] {
        loads.extend(size.map(|size| Load::new(action, Origin::Plain, Shape::Uniform, size, wall)));
    }
    loads.extend(on_top(design, wind, wall)?);
    Ok(loads)
}

fn on_top(design: &mut Design, wind: Option<Expr>, wall: &Expr) -> Result<Vec<Load>, Problem> {
    let mut loads = Vec::new();
    if let Some(fence) = given(design, &FENCE) {
        let wind = wind
            .filter(|wind| wind.value() > 1e-6)
            .ok_or_else(|| WIND.needed("Enter the wind pressure on the fence."))?;
        let force = design.sheet.step("F_w", "F_w", Unit::KnPerM, "Wind on the fence").equals(wind * &fence);
        loads.push(Load::new(Action::Wind, Origin::Fence, Shape::Force, force, &(wall + fence / 2.0)));
    }
    if let Some(force) = given(design, &BARRIER) {
        let height = wall + design.inputs.number(&BARRIER_HEIGHT);
        loads.push(Load::new(Action::Imposed, Origin::Barrier, Shape::Force, force, &height));
    }
    Ok(loads)
}
