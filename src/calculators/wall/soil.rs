//! The soil that a wall retains, and its pressure coefficient at its characteristic and its design strength.

use super::fields::{EARTH, EarthState, KA, PHI, RETAINED, SLOPE, SOIL_WEIGHT, SUPPORT};
use super::pressures::{WATER_WEIGHT, given, within_wall};
use crate::codes::{Design, earth};
use crate::mechanics::stem::Ends;
use crate::sheet::{Expr, Mend, Problem, Scope, Unit};

pub const WEAKENED: Scope = Scope::new("d", "at the soil's design strength");

pub struct Soil {
    pub weight: Expr,
    /// Above the foot of the stem, where the soil meets it.
    pub height: Expr,
    /// Absent for level ground.
    pub slope: Option<Expr>,
    pub characteristic: Strength,
    /// With tan φ divided by its partial factor. Absent if the code has none, or the slope could not then stand.
    pub weakened: Option<Strength>,
}

pub struct Strength {
    /// For a thrust parallel to the ground.
    pub coefficient: Expr,
    /// The angle of friction in degrees, as entered or as the coefficient implies.
    pub friction: f64,
}

impl Soil {
    pub fn read(design: &mut Design, wall: &Expr) -> Result<Option<Self>, Problem> {
        let inputs = design.inputs;
        let Some(weight) = inputs.optional(&SOIL_WEIGHT) else { return Ok(None) };
        let height = within_wall(design, &RETAINED, wall)?.unwrap_or_else(|| wall.clone());
        let slope = given(design, &SLOPE);
        let characteristic = match (inputs.optional(&KA), &slope) {
            (Some(typed), None) => Strength::of_coefficient(typed),
            (Some(_), Some(_)) => return Err(SLOPE.problem("For sloping ground, give the soil by its friction angle.")),
            (None, Some(slope)) if slope.value() > inputs.number(&PHI).value() => {
                return Err(SLOPE.problem("Ground cannot stand at a slope steeper than its friction angle."));
            }
            (None, _) => Strength::of_angle(design, &inputs.number(&PHI), slope.as_ref()),
        };
        if inputs.is(&EARTH, EarthState::Active) && !inputs.is(&SUPPORT, Ends::Cantilever) {
            design.sheet.leave_unchecked(
                "Pressure at rest. A wall held at its top may not move enough for it to fall to active.",
            );
        }
        let weakened = Strength::weakened(design, slope.as_ref());
        Ok(Some(Self { weight, height, slope, characteristic, weakened }))
    }

    /// In degrees.
    pub fn slope_angle(&self) -> f64 {
        self.slope.as_ref().map_or(0.0, Expr::value)
    }

    /// The level part of something that acts parallel to the ground.
    pub fn level_part(&self, slanting: &Expr) -> Expr {
        self.slope.as_ref().map_or_else(|| slanting.clone(), |slope| slanting * slope.cos())
    }

    /// What its unit weight loses under water, which cannot be more than all of it.
    pub fn buoyancy(&self) -> Expr {
        if self.weight.value() < WATER_WEIGHT { self.weight.clone() } else { WATER_WEIGHT.into() }
    }
}

impl Strength {
    fn of_coefficient(coefficient: Expr) -> Self {
        Self { friction: earth::implied_angle(coefficient.value()), coefficient }
    }

    fn of_angle(design: &mut Design, phi: &Expr, slope: Option<&Expr>) -> Self {
        Self { coefficient: coefficient(design, phi, slope), friction: phi.value() }
    }

    fn weakened(design: &mut Design, slope: Option<&Expr>) -> Option<Self> {
        let factor = earth::friction_factor(design)?;
        if let Some(typed) = design.inputs.optional(&KA) {
            return Some(design.scoped(WEAKENED, |design| {
                let step = design.sheet.step("ka", "K_a", Unit::None, "Pressure coefficient at the design strength");
                let why = "From the friction angle that the coefficient entered implies.";
                Self::of_coefficient(step.why(why).equals(earth::design_coefficient(&typed, &factor)))
            }));
        }
        let phi = earth::design_angle(&design.inputs.number(&PHI), &factor);
        if slope.is_some_and(|slope| slope.value() > phi.value()) {
            fail_steep_slope(design, phi.value());
            return None;
        }
        Some(design.scoped(WEAKENED, |design| {
            let step = design.sheet.step("phi", "φ", Unit::Degrees, "Design friction angle");
            let phi = step.why("Combination 2 weakens the soil, and factors its weight less.").equals(phi);
            Self::of_angle(design, &phi, slope)
        }))
    }
}

fn fail_steep_slope(design: &mut Design, design_angle: f64) {
    let angle = Unit::Degrees.show(design_angle);
    let flatter = design_angle.floor();
    let reason = format!("The ground is steeper than the soil's design friction angle of {angle}.");
    let mend = Mend::set(format!("flatten it to {flatter}°"), &SLOPE, flatter);
    design.sheet.fail("slope", "Slope behind the wall", reason, mend);
}

/// The step that gives the pressure coefficient for a friction angle.
fn coefficient(design: &mut Design, phi: &Expr, slope: Option<&Expr>) -> Expr {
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
