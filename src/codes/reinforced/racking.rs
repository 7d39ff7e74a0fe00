//! Shear in the plane of a wall.

use super::Materials;
use crate::codes::factors::{GAMMA_V, partial};
use crate::codes::{Code, Design, Rule, bs5628, ec6, masonry, under_ec6};
use crate::input::Field;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Unit};

const STRENGTH: Rule = Rule { clause: "racking shear strength", bs5628: Unverified, ec6: SecondHand };
const RACKING: Rule = Rule { clause: "shear walls", bs5628: Unverified, ec6: Unverified };

pub static GAMMA_V_PLAIN: Field = partial("gamma_v_plain", "γ_v,pl", "Partial factor, shear, plain masonry");

pub static FB: Field = Field::number("fb", "f_b", "Normalised unit strength", Unit::NPerMm2, (1.0, 150.0))
    .optional("taken as fk")
    .when(|form| under_ec6(form) && !masonry::from_units(form));

/// Lengths and heights are in metres, and the thickness in mm.
#[derive(Clone)]
pub struct Racking {
    pub t: Expr,
    pub length: Expr,
    pub height: Expr,
    pub n_ed: Expr,
    pub m_ed: Expr,
    pub v_ed: Expr,
    /// The length in mm that vertical steel keeps in compression, if there is any.
    pub held_by_steel: Option<f64>,
    /// In mm² for each metre of length.
    pub vertical_steel: f64,
    /// Horizontal steel, in mm² for each metre of height.
    pub shear_steel: Option<Expr>,
}

impl Racking {
    /// Returns the whole resistance in kN.
    pub fn check(&self, design: &mut Design, materials: &Materials) -> f64 {
        let (Self { t, v_ed, .. }, gamma_v) = (self, design.factor(&GAMMA_V));
        let length = if design.code == Code::Ec6 { self.compressed_length(design) } else { self.length.clone() };
        if length.value() <= 0.0 {
            design.sheet.fail(
                "shear",
                "Racking shear",
                "No part of the base is in compression, so it resists no shear.",
                "Add vertical steel.",
            );
            return 0.0;
        }
        let step = design.sheet.step("sigma", "σ_d", Unit::NPerMm2, "Precompression");
        let stress = step.equals(&self.n_ed / (t * &length));
        let strength = self.strength(design, materials, stress);
        let step = design.step(STRENGTH, "fv", "f_v", Unit::NPerMm2, "Characteristic shear strength");
        let fv = step.why("The bond of the bed joints, and friction from the load on them.").equals(strength);
        let v_rd = design
            .step(RACKING, "v_rd", "V_Rd", Unit::Kn, "Shear resistance of the masonry")
            .equals(fv * t * &length / &gamma_v);

        let per_area = design.code.pick(self.length.clone(), 0.9 * self.length.at_most(&self.height)) * &materials.fyd;
        let needed = design
            .step(RACKING, "asv_req", "a_sv,req", Unit::Mm2PerMm, "Horizontal steel needed, per mm of height")
            .why("The bars that a diagonal crack crosses carry what the masonry cannot.")
            .equals(((v_ed - &v_rd) / &per_area).at_least(0.0));
        let mend = format!(
            "Provide at least {} mm² of horizontal steel a metre, and as much vertically, or thicken the wall.",
            (1000.0 * needed.value()).ceil()
        );
        if self.vertical_steel == 0.0 {
            let gamma = design.code_value(&GAMMA_V_PLAIN, 2.5, Unverified);
            let step = design.step(RACKING, "v_rd_plain", "V_Rd,pl", Unit::Kn, "Shear resistance as plain masonry");
            let plain = step.why("With no vertical steel the wall is plain masonry: its factor is higher, and horizontal steel does not count.").equals((&v_rd * gamma_v / gamma).at_most(&v_rd));
            design.sheet.check("shear", "Racking shear", v_ed, &plain, mend);
            design.sheet.advise("With no vertical steel this is plain masonry. Enter the higher partial factor that it takes in compression.");
            return plain.value();
        }
        let Some(steel) = &self.shear_steel else {
            design.sheet.check("shear", "Racking shear", v_ed, &v_rd, mend);
            return v_rd.value();
        };
        // A crack cannot cross more horizontal bars than the height holds, unless as much vertical steel helps.
        let is_short = design.code == Code::Bs5628 && self.vertical_steel < steel.value();
        let per_area = if is_short { self.length.at_most(&self.height) * &materials.fyd } else { per_area };
        let step = design.step(RACKING, "v_rd_total", "V_Rd,tot", Unit::Kn, "Shear resistance with the steel");
        let total = step.equals(v_rd + steel.e(-3) * per_area);
        design.sheet.check("shear", "Racking shear", v_ed, &total, mend);
        let limit = design.code.pick(bs5628::shear::greatest_stress(&gamma_v), 2.0.into()) * t * &self.length;
        let step = design.step(RACKING, "v_max", "V_max", Unit::Kn, "Upper limit on shear");
        let limit = step.why("However much steel there is, the masonry between must not crush.").equals(limit);
        design.sheet.check("shear_limit", "Shear, upper limit", v_ed, &limit, "Thicken or lengthen the wall.");
        total.value().min(limit.value())
    }

    fn strength(&self, design: &mut Design, materials: &Materials, stress: Expr) -> Expr {
        if design.code == Code::Bs5628 {
            let by_friction = bs5628::shear::strength_under(stress);
            let is_squat = materials.bars_in_concrete && self.height.value() <= 1.5 * self.length.value();
            return if is_squat { by_friction.at_least(0.7) } else { by_friction };
        }
        let fb = materials.fb.clone().or_else(|| design.inputs.optional(&FB)).unwrap_or_else(|| {
            design.sheet.assume("The units' normalised strength is not given, so fk stands in for it, which is safe.");
            materials.fk.clone()
        });
        design.sheet.assume("The perpend joints are filled.");
        ec6::shear::limited_by_units(ec6::shear::initial_strength(design, &materials.masonry) + 0.4 * stress, Some(&fb))
    }

    fn compressed_length(&self, design: &mut Design) -> Expr {
        let by_load = match self.n_ed.value() > 0.0 {
            true => (3.0 * (&self.length / 2.0 - &self.m_ed / &self.n_ed)).at_most(&self.length),
            false => 0.0.into(),
        };
        let by_steel = self.held_by_steel.map_or_else(
            || 0.0.into(),
            |block| {
                design
                    .sheet
                    .step("block_length", "l_b", Unit::M, "Length of the stress block")
                    .stated(block / 1000.0, "From the bending above")
            },
        );
        design
            .step(RACKING, "compressed_length", "l_c", Unit::M, "Compressed length")
            .why("A cracked joint has no bond. The stress is taken as triangular, unless steel holds more of the wall down.")
            .equals(by_load.at_least(by_steel))
    }
}
