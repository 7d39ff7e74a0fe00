//! The groups of axles that cross the bridge, one at a time.

use super::fields::{AXLES, CONTACT, LOAD, OFFSET, VEHICLE, Vehicle};
use crate::calculators::arch::model::metric;
use crate::codes::assessment::{self, AXLE_SPACING, KN_PER_TONNE, LEGAL_AXLES};
use crate::input::Inputs;
use crate::mechanics::bridge::Axle;

pub struct AxleGroup {
    /// The choice of vehicle that gives this group alone.
    pub vehicle: Vehicle,
    /// In order of offset, with their loads as entered.
    pub axles: Vec<Axle>,
    /// The first of the axles that have the greatest load.
    pub heaviest: Axle,
}

impl AxleGroup {
    /// There is at least one.
    pub fn read_all(inputs: &Inputs) -> Vec<Self> {
        match inputs.choice(&VEHICLE).unwrap_or(Vehicle::Typed) {
            Vehicle::Legal => {
                vec![Self::legal(Vehicle::Single, 1), Self::legal(Vehicle::Pair, 2), Self::legal(Vehicle::Triple, 3)]
            }
            Vehicle::Single => vec![Self::legal(Vehicle::Single, 1)],
            Vehicle::Pair => vec![Self::legal(Vehicle::Pair, 2)],
            Vehicle::Triple => vec![Self::legal(Vehicle::Triple, 3)],
            Vehicle::Typed => vec![Self::typed(inputs)],
        }
    }

    fn legal(vehicle: Vehicle, count: usize) -> Self {
        let load = KN_PER_TONNE * LEGAL_AXLES[count - 1];
        let axle = |index: usize| Axle { offset: AXLE_SPACING * index as f64, load, contact: assessment::CONTACT };
        Self::new(vehicle, (0..count).map(axle).collect())
    }

    fn typed(inputs: &Inputs) -> Self {
        let axle = |row: &Inputs| Axle {
            offset: metric(row, &OFFSET),
            load: metric(row, &LOAD),
            contact: metric(row, &CONTACT),
        };
        Self::new(Vehicle::Typed, inputs.rows(&AXLES).iter().map(axle).collect())
    }

    fn new(vehicle: Vehicle, mut axles: Vec<Axle>) -> Self {
        axles.sort_by(|a, b| a.offset.total_cmp(&b.offset));
        let heaviest = axles.iter().fold(axles[0], |most, axle| if axle.load > most.load { *axle } else { most });
        Self { vehicle, axles, heaviest }
    }

    pub fn heaviest_alone(&self) -> Self {
        Self::new(self.vehicle, vec![Axle { offset: 0.0, ..self.heaviest }])
    }
}
