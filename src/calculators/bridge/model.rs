//! The bridge and its traffic as problems for the solver.

use super::fields::*;
use super::geometry;
use super::traffic::AxleGroup;
use crate::calculators::arch::fields::{DENSITY, FRICTION};
use crate::calculators::arch::model::metric;
use crate::codes::assessment::{self, Factors, MODULUS, PASSIVE, PRACTICE, WIDTH};
use crate::codes::code_value;
use crate::input::{Field, Inputs};
use crate::mechanics::bridge::{self, Axle, Bridge};
use crate::sheet::{Expr, Problem, Sheet, Unit};

pub struct Model {
    pub bridge: Bridge,
    /// There is at least one, and the first has the heaviest axle.
    pub groups: Vec<AxleGroup>,
    pub factors: Factors,
}

impl Model {
    pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Self, Problem> {
        let ring = geometry::ring(inputs)?;
        sheet.part("The bridge");
        let factors =
            if inputs.is(&FACTORING, Factoring::Off) { Factors::none() } else { Factors::read(inputs, sheet) };
        let width = carrying_width(inputs, sheet);
        let why = "A third of Rankine's passive pressure: the ring fails before the fill gives it all.";
        let friction_angle = inputs.optional(&FILL_PHI).unwrap_or_else(usual_fill_phi);
        let passive = entered_or(inputs, sheet, &PASSIVE, why, assessment::passive_coefficient(&friction_angle));
        let active = assessment::active_coefficient(&friction_angle).value();
        let strength = sheet
            .step("fd", "f_d", Unit::NPerMm2, "Design strength")
            .equals(inputs.number(&STRENGTH) / &factors.masonry);
        let why = "For the ring's deflection. Enter a lower one for soft mortar, or for creep.";
        let modulus = entered_or(inputs, sheet, &MODULUS, why, assessment::modulus(&inputs.number(&STRENGTH)));
        let bridge = Bridge {
            fill: geometry::fill(inputs, &ring, active, passive)?,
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
        Ok(Self { bridge, groups: AxleGroup::read_all(inputs), factors })
    }

    /// A whole crossing of a ring that acts as so many separate rings.
    ///
    /// Loads are shares of the heaviest, so that scaling them all needs no new solve.
    pub fn problem(&self, group: &AxleGroup, rings: f64) -> bridge::Problem {
        bridge::Problem {
            bridge: Bridge { rings, ..self.bridge.clone() },
            axles: group.axles.iter().map(|axle| Axle { load: axle.load / group.heaviest.load, ..*axle }).collect(),
            critical_ratio: self.critical_ratio(),
            position: None,
        }
    }

    pub fn critical_ratio(&self) -> f64 {
        self.factors.critical_axle.value() / self.factors.other_axles.value()
    }

    /// The multiple of a problem's axles that is the design load.
    pub fn design_multiple(&self, group: &AxleGroup) -> f64 {
        group.heaviest.load * self.factors.other_axles.value()
    }
}

/// In millimetres.
fn carrying_width(inputs: &Inputs, sheet: &mut Sheet) -> f64 {
    let fill = inputs.number(&FILL);
    let usual = match inputs.optional(&BRIDGE_WIDTH) {
        Some(bridge_width) => {
            let carriageway = inputs.value(&CARRIAGEWAY).unwrap_or(bridge_width.value());
            let lanes = code_value(inputs, sheet, &LANES, assessment::lanes(carriageway), PRACTICE);
            assessment::carrying_width(&fill, &bridge_width, &lanes)
        }
        // The ring's width is not asked for once this one is entered.
        None => assessment::width_under_one_lorry(&fill).e(3),
    };
    if inputs.value(&WIDTH).is_none() {
        sheet.assume(
            "The wheels keep far enough from the ring's edges to spread both ways. If not, enter a lesser width.",
        );
    }
    let why = "One lorry loads its track, 1.5 m more, and the depth at the crown. Lorries side by side are 2.5 m apart, \
               and share what they load between them, within the ring's width.";
    entered_or(inputs, sheet, &WIDTH, why, usual)
}

/// A value that follows from others unless it is entered. Either way it is listed, with the usual value.
fn entered_or(inputs: &Inputs, sheet: &mut Sheet, field: &Field, why: &'static str, usual: Expr) -> f64 {
    let usual_value = usual.value();
    if inputs.value(field).is_none() {
        let step = sheet.step(&format!("{}_usual", field.key), field.symbol, field.unit, field.label);
        step.by(PRACTICE).why(why).equals(usual);
    }
    code_value(inputs, sheet, field, usual_value, PRACTICE).value()
}
