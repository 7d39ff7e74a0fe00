//! Shear in the plane of a wall.

mod plain;
mod steel;
mod strength;
mod wall;

pub use plain::{GAMMA_V_PLAIN, plain_factor};
pub use strength::FB;
pub use wall::{Racking, VerticalSteel};

use super::Materials;
use crate::codes::factors::GAMMA_V;
use crate::codes::{Code, Design, Rule};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Mend, Unit};
use wall::{RACKING, longer};

const STRENGTH: Rule =
    Rule { bs5628: ("racking shear strength", Unverified), ec6: ("3.6.2 (shear strength)", SecondHand) };

impl Racking {
    /// Returns the whole resistance in kN.
    pub fn check(&self, design: &mut Design, materials: &Materials) -> f64 {
        let gamma_v = design.factor(&GAMMA_V);
        let length = match design.code {
            Code::Bs5628 => self.length.clone(),
            Code::Ec6 => self.compressed_length(design),
        };
        if length.value() <= 0.0 {
            design.sheet.fail(
                "shear",
                "Racking shear",
                "No part of the base is in compression, so it resists no shear.",
                Mend::from("add vertical steel").or(longer()),
            );
            return 0.0;
        }
        let step = design.sheet.step("sigma", "σ_d", Unit::NPerMm2, "Precompression");
        let stress = step.equals(self.precompression(&length));
        let strength = strength::characteristic(self, design, materials, stress);
        let step = design.step(STRENGTH, "fv", "f_v", Unit::NPerMm2, "Characteristic shear strength");
        let fv = step.why("The bond of the bed joints, and friction from the load on them.").equals(strength);
        let v_rd = design
            .step(RACKING, "v_rd", "V_Rd", Unit::Kn, "Shear resistance of the masonry")
            .equals(self.force(fv, &length) / &gamma_v);
        let needed = steel::needed(self, design, materials, &v_rd);
        match &self.vertical_steel {
            None => plain::check(self, design, materials, &v_rd, &gamma_v),
            Some(vertical) => {
                let total = steel::check(self, design, materials, &vertical.area, v_rd, &needed);
                total.min(steel::check_crushing(self, design, materials, &gamma_v))
            }
        }
    }
}
