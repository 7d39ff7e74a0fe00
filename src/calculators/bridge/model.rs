//! The bridge and its vehicle as problems for the solver.

use super::fields::*;
use super::geometry;
use crate::calculators::arch::fields::{DENSITY, FRICTION};
use crate::calculators::arch::model::metric;
use crate::codes::assessment::{
    self, AXLE_SPACING, Factors, KN_PER_TONNE, LEGAL_AXLES, MODULUS, PASSIVE, PRACTICE, WIDTH,
};
use crate::codes::code_value;
use crate::input::{Field, Inputs};
use crate::mechanics::bridge::{self, Axle, Bridge};
use crate::sheet::{Expr, Problem, Sheet, Unit};

pub struct Model {
    pub bridge: Bridge,
    /// In order of offset, with their loads as entered.
    pub axles: Vec<Axle>,
    pub factors: Factors,
    /// The first of the axles that have the greatest load.
    pub heaviest: Axle,
}

impl Model {
    pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Self, Problem> {
        let ring = geometry::ring(inputs)?;
        sheet.part("The bridge");
        let factors =
            if inputs.is(&FACTORING, Factoring::Off) { Factors::none() } else { Factors::read(inputs, sheet) };
        let lanes = inputs
            .value(&BRIDGE_WIDTH)
            .map(|width| code_value(inputs, sheet, &LANES, assessment::lanes(width), PRACTICE));
        let usual_width = || {
            assessment::carrying_width(
                &inputs.number(&FILL),
                &inputs.number(&BRIDGE_WIDTH),
                &lanes.clone().unwrap_or(1.0.into()),
            )
        };
        let why = "The axle's track, 1.5 m more, and the depth at the crown, within one lane's share of the ring.";
        let width = entered_or(inputs, sheet, &WIDTH, why, &usual_width);
        let why = "A third of Rankine's passive pressure: the ring fails before the fill gives it all.";
        let passive =
            entered_or(inputs, sheet, &PASSIVE, why, &|| assessment::passive_coefficient(&inputs.number(&FILL_PHI)));
        let strength = sheet
            .step("fd", "f_d", Unit::NPerMm2, "Design strength")
            .equals(inputs.number(&STRENGTH) / &factors.masonry);
        let why = "For the ring's deflection. Enter a lower one for soft mortar, or for creep.";
        let modulus = entered_or(inputs, sheet, &MODULUS, why, &|| assessment::modulus(&inputs.number(&STRENGTH)));
        let bridge = Bridge {
            fill: geometry::fill(inputs, &ring, passive)?,
            ring,
            width: width / 1000.0,
            density: metric(inputs, &DENSITY),
            strength: 1000.0 * strength.value(),
            modulus: 1000.0 * modulus,
            friction: metric(inputs, &FRICTION),
            mortar_loss: metric(inputs, &MORTAR_LOSS) / 1000.0,
            rings: 1.0,
            heavy_factor: factors.dead.value(),
        };
        let step = sheet.step("weight", "W", Unit::Kn, "Weight of the ring and the fill over it");
        step.stated(bridge.dead_loads().total(), "Summed over the blocks, for the width that carries an axle");
        let axles = axles(inputs);
        let heaviest = axles.iter().fold(axles[0], |most, axle| if axle.load > most.load { *axle } else { most });
        Ok(Self { bridge, axles, factors, heaviest })
    }

    /// Loads are shares of the heaviest, so that scaling them all needs no new solve.
    pub fn vehicle(&self, position: Option<f64>) -> bridge::Problem {
        let axles = self.axles.iter().map(|axle| Axle { load: axle.load / self.heaviest.load, ..*axle }).collect();
        bridge::Problem { bridge: self.bridge.clone(), axles, critical_ratio: self.critical_ratio(), position }
    }

    pub fn single_axle(&self) -> bridge::Problem {
        let axles = vec![Axle { offset: 0.0, load: 1.0, ..self.heaviest }];
        bridge::Problem { bridge: self.bridge.clone(), axles, critical_ratio: self.critical_ratio(), position: None }
    }

    pub fn critical_ratio(&self) -> f64 {
        self.factors.critical_axle.value() / self.factors.other_axles.value()
    }

    /// The multiple of a problem's axles that is the design load.
    pub fn design_multiple(&self) -> f64 {
        self.heaviest.load * self.factors.other_axles.value()
    }
}

/// A value that follows from others unless it is entered.
fn entered_or(inputs: &Inputs, sheet: &mut Sheet, field: &Field, why: &'static str, usual: &dyn Fn() -> Expr) -> f64 {
    inputs.value(field).unwrap_or_else(|| {
        let step = sheet.step(&format!("{}_usual", field.key), field.symbol, field.unit, field.label);
        let value = step.by(PRACTICE).why(why).equals(usual()).value();
        code_value(inputs, sheet, field, value, PRACTICE).value()
    })
}

fn axles(inputs: &Inputs) -> Vec<Axle> {
    let legal = |count: usize| {
        let load = KN_PER_TONNE * LEGAL_AXLES[count - 1];
        (0..count).map(|axle| Axle { offset: AXLE_SPACING * axle as f64, load, contact: assessment::CONTACT }).collect()
    };
    let typed =
        |row: &Inputs| Axle { offset: metric(row, &OFFSET), load: metric(row, &LOAD), contact: metric(row, &CONTACT) };
    let mut axles: Vec<Axle> = match inputs.choice(&VEHICLE).unwrap_or(Vehicle::Typed) {
        Vehicle::Single => legal(1),
        Vehicle::Pair => legal(2),
        Vehicle::Triple => legal(3),
        Vehicle::Typed => inputs.rows(&AXLES).iter().map(typed).collect(),
    };
    axles.sort_by(|a, b| a.offset.total_cmp(&b.offset));
    axles
}
