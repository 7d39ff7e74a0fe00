//! The characteristic loads on a wall's stem: soil, water, wind, and whatever stands on the ground or on the wall.

use super::fields::*;
use crate::codes::combinations::Action;
use crate::codes::{Design, earth};
use crate::input::Field;
use crate::mechanics::stem::{Ends, Pressure, Shape};
use crate::sheet::{Expr, Mend, Problem, Scope, Unit, sum};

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

pub struct Soil {
    pub weight: Expr,
    /// Above the foot of the stem, where the soil meets it.
    pub height: Expr,
    /// Absent for level ground.
    pub slope: Option<Expr>,
    /// For a thrust parallel to the ground.
    pub coefficient: Expr,
    /// The same, for the soil's weight and for the surcharge, as the stem takes them.
    on_stem: [Expr; 2],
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

fn within_wall(design: &Design, field: &Field, wall: &Expr) -> Result<Option<Expr>, Problem> {
    match design.inputs.optional(field) {
        Some(height) if height.value() > wall.value() => Err(field.problem("This is above the top of the wall.")),
        height => Ok(height),
    }
}

impl Soil {
    pub fn read(design: &mut Design, wall: &Expr) -> Result<Option<Self>, Problem> {
        let inputs = design.inputs;
        let Some(weight) = inputs.optional(&SOIL_WEIGHT) else { return Ok(None) };
        let height = within_wall(design, &RETAINED, wall)?.unwrap_or_else(|| wall.clone());
        let slope = given(design, &SLOPE);
        let coefficient = match (inputs.optional(&KA), &slope) {
            (Some(typed), None) => typed,
            (Some(_), Some(_)) => return Err(SLOPE.problem("For sloping ground, give the soil by its friction angle.")),
            (None, Some(slope)) if slope.value() > inputs.number(&PHI).value() => {
                return Err(SLOPE.problem("Ground cannot stand at a slope steeper than its friction angle."));
            }
            (None, _) => coefficient(design, &inputs.number(&PHI), slope.as_ref()),
        };
        if inputs.is(&EARTH, EarthState::Active) && !inputs.is(&SUPPORT, Ends::Cantilever) {
            design.sheet.leave_unchecked(
                "Pressure at rest. A wall held at its top may not move enough for it to fall to active.",
            );
        }
        let raised = slope.as_ref().and_then(|slope| raised_for_slope(design, &coefficient, slope));
        let on_stem = raised.unwrap_or_else(|| [coefficient.clone(), coefficient.clone()]);
        Ok(Some(Self { weight, height, slope, coefficient, on_stem }))
    }

    /// The level part of something that acts parallel to the ground.
    pub fn level_part(&self, slanting: &Expr) -> Expr {
        self.slope.as_ref().map_or_else(|| slanting.clone(), |slope| slanting * slope.cos())
    }

    /// What each metre of water takes off the earth pressure. Soil cannot lose more than its weight, and water must
    /// never lessen the pressure.
    fn relief(&self, coefficient: &Expr) -> Expr {
        let share = if coefficient.value() > 1.0 { coefficient.at_most(1.0) } else { coefficient.clone() };
        share * if self.weight.value() < WATER_WEIGHT { self.weight.clone() } else { WATER_WEIGHT.into() }
    }
}

/// On a steep slope, weakening the soil adds more pressure than factoring its load does. The stem must resist that too.
fn raised_for_slope(design: &mut Design, usual: &Expr, slope: &Expr) -> Option<[Expr; 2]> {
    let phi = earth::design_angle(&design.inputs.number(&PHI), &earth::friction_factor(design)?);
    if slope.value() > phi.value() {
        let (angle, flatter) = (Unit::Degrees.show(phi.value()), phi.value().floor());
        let reason = format!("The ground is steeper than the soil's design friction angle of {angle}.");
        let mend = Mend::set(format!("flatten it to {flatter}°"), SLOPE.key, flatter);
        design.sheet.fail("slope", "Slope behind the wall", reason, mend);
        return None;
    }
    let weakened = design.trial(|trial| coefficient(trial, &phi, Some(slope)));
    let as_factored = design.trial(|trial| earth::as_combination_1(trial, &weakened, usual));
    as_factored.iter().any(|raised| raised.value() > usual.value()).then(|| {
        let weakened = design.scoped(Scope::new("2", ""), |design| {
            let phi = design.sheet.step("phi", "φ", Unit::Degrees, "Design friction angle").equals(phi);
            coefficient(design, &phi, Some(slope))
        });
        earth::as_combination_1(design, &weakened, usual)
    })
}

/// The step that gives the pressure coefficient for a friction angle.
pub fn coefficient(design: &mut Design, phi: &Expr, slope: Option<&Expr>) -> Expr {
    let usual = if design.inputs.is(&SUPPORT, Ends::Cantilever) { EarthState::Active } else { EarthState::AtRest };
    if design.inputs.choice(&EARTH).unwrap_or(usual) == EarthState::AtRest {
        design.sheet.assume("The soil is not overconsolidated, and is compacted lightly enough to stay at rest.");
        let step = design.sheet.step("ka", "K_0", Unit::None, "Pressure coefficient at rest").by(earth::AT_REST);
        return step.why("For a wall that does not move away from the soil.").equals(earth::at_rest(phi, slope));
    }
    let why = match slope {
        None => "Rankine's, for level ground behind a smooth wall that can lean a little.",
        Some(_) => "Rankine's, for a wall that can lean a little. The thrust is parallel to the ground.",
    };
    design.sheet.step("ka", "K_a", Unit::None, "Active pressure coefficient").why(why).equals(earth::active(phi, slope))
}

pub fn all(design: &mut Design, soil: Option<&Soil>, wall: &Expr) -> Result<Vec<Load>, Problem> {
    let (inputs, water) = (design.inputs, within_wall(design, &WATER, wall)?);
    let mut loads = Vec::new();
    if let Some(soil) = soil {
        loads = from_ground(design, soil);
        add_soil_above_prop(design, soil, wall, &mut loads)?;
        if water.is_none() {
            design.sheet.assume("The soil is drained, so no water pressure builds up.");
        }
    }
    if let Some(water) = &water {
        loads.extend(from_water(design, soil, water));
    }
    for (action, field) in [(Action::Wind, &WIND), (Action::Accidental, &ACCIDENTAL)] {
        loads.extend(inputs.optional(field).map(|size| Load::new(action, Origin::Plain, Shape::Uniform, size, wall)));
    }
    loads.extend(on_top(design, wall)?);
    loads.retain(|load| load.size.value() * load.height.value() > 1e-6);
    Ok(loads)
}

fn pressure(design: &mut Design, key: &str, name: &'static str, why: &'static str, formula: Expr) -> Expr {
    design.sheet.step(key, key, Unit::KnPerM2, name).why(why).equals(formula)
}

/// A line load near the wall presses hardest just below the ground, so the part of the wall with least soil above it sets
/// the pressure: the top lift, or the half that leans on a prop.
fn shallowest(design: &Design, soil: &Expr) -> Expr {
    let levels = design.inputs.rows(&STEPS).iter().map(|step| step.number(&STEP_LEVEL));
    match levels.rev().find(|level| level.value() < soil.value()) {
        Some(level) => soil - level,
        None if design.inputs.is(&SUPPORT, Ends::Cantilever) => soil.clone(),
        None => soil / 2.0,
    }
}

fn from_ground(design: &mut Design, soil: &Soil) -> Vec<Load> {
    let (ka, height) = (soil.level_part(&soil.on_stem[0]), &soil.height);
    let earth = &ka * &soil.weight * height;
    let earth = pressure(design, "p_e", "Earth pressure at the base", "It grows with the depth of soil.", earth);
    let surcharge = soil.level_part(&soil.on_stem[1]) * design.inputs.number(&SURCHARGE);
    let surcharge = pressure(design, "p_q", "Pressure from the surcharge", "It is the same at every depth.", surcharge);
    let mut loads = vec![
        Load::new(Action::Earth, Origin::Plain, Shape::Triangular, earth, height),
        Load::new(Action::Imposed, Origin::Surcharge, Shape::Uniform, surcharge, height),
    ];
    if let Some(load) = given(design, &LINE_LOAD) {
        let formula =
            earth::line_load_pressure(&load, &design.inputs.number(&LINE_DISTANCE), &shallowest(design, height));
        let step = design.sheet.step("p_line", "p_L", Unit::KnPerM2, "Pressure from the line load");
        let size = step
            .by(earth::LINE_LOAD)
            .why("The peak of the elastic pressure on a rigid wall, taken at every depth, which is safe.")
            .equals(formula);
        loads.push(Load::new(Action::Imposed, Origin::LineLoad, Shape::Uniform, size, height));
    }
    loads
}

/// It presses on the soil below, and on the wall too if that is carried up to hold it.
fn add_soil_above_prop(design: &mut Design, soil: &Soil, wall: &Expr, loads: &mut Vec<Load>) -> Result<(), Problem> {
    let Some(above) = given(design, &ABOVE_PROP) else { return Ok(()) };
    if soil.height.value() < wall.value() {
        return Err(ABOVE_PROP.problem("The height of soil that is entered stops below the prop."));
    }
    // Up to this, neither the shear nor the span/depth above the prop can govern.
    if above.value() > wall.value() / 2.0 {
        return Err(ABOVE_PROP.problem("This method takes up to half the wall's height of soil above the prop."));
    }
    let imposed = loads.iter().filter(|load| load.action == Action::Imposed).map(|load| load.size.clone());
    let imposed = sum(imposed);
    let size = soil.level_part(&soil.on_stem[0]) * &soil.weight * &above;
    let size = pressure(design, "p_a", "Earth pressure at the prop", "It adds to that at every depth below.", size);
    for (action, key, name, thrust, arm) in [
        (Action::Earth, "F_a", "Thrust of the soil above the prop", &size * &above / 2.0, 3.0),
        (Action::Imposed, "F_q", "Imposed thrust above the prop", imposed * &above, 2.0),
    ] {
        let force = design.sheet.step(key, key, Unit::KnPerM, name).equals(thrust);
        loads.push(Load::new(action, Origin::Upstand, Shape::Force, force, &(wall + &above / arm)));
    }
    loads.push(Load::new(Action::Earth, Origin::Plain, Shape::Uniform, size, wall));
    design
        .sheet
        .assume("The wall may end at the prop, or go on with the same bars to hold the soil above. Both are checked.");
    Ok(())
}

fn from_water(design: &mut Design, soil: Option<&Soil>, water: &Expr) -> Vec<Load> {
    let triangle = |size: Expr, height: &Expr| Load::new(Action::Water, Origin::Plain, Shape::Triangular, size, height);
    let why = "It grows with the depth of water.";
    let mut loads =
        vec![triangle(pressure(design, "p_w", "Water pressure at the base", why, WATER_WEIGHT * water), water)];
    if let Some(soil) = soil {
        let depth = if water.value() < soil.height.value() { water } else { &soil.height };
        let relief = soil.relief(&soil.level_part(&soil.on_stem[0])) * depth;
        let name = "Earth pressure that buoyancy takes away";
        let relief = pressure(design, "p_b", name, "Soil under water weighs less.", relief);
        loads.push(Load { is_negative: true, ..triangle(relief, depth) });
    }
    loads
}

fn on_top(design: &mut Design, wall: &Expr) -> Result<Vec<Load>, Problem> {
    let mut loads = Vec::new();
    if let Some(fence) = given(design, &FENCE) {
        let wind = given(design, &WIND).ok_or_else(|| WIND.problem("Enter the wind pressure on the fence."))?;
        let force = design.sheet.step("F_w", "F_w", Unit::KnPerM, "Wind on the fence").equals(wind * &fence);
        loads.push(Load::new(Action::Wind, Origin::Fence, Shape::Force, force, &(wall + fence / 2.0)));
    }
    if let Some(force) = given(design, &BARRIER) {
        let height = wall + design.inputs.number(&BARRIER_HEIGHT);
        loads.push(Load::new(Action::Imposed, Origin::Barrier, Shape::Force, force, &height));
    }
    Ok(loads)
}
