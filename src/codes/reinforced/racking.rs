//! Shear in the plane of a wall.

use super::Materials;
use super::shear::strut_stress;
use crate::codes::factors::{GAMMA_V, partial};
use crate::codes::masonry::Mortar;
use crate::codes::{Code, Design, Rule, bs5628, ec6, masonry, remedies, under_ec6};
use crate::input::Field;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Mend, Unit};

const STRENGTH: Rule =
    Rule { bs5628: ("racking shear strength", Unverified), ec6: ("3.6.2 (shear strength)", SecondHand) };
const RACKING: Rule = Rule { bs5628: ("shear walls", Unverified), ec6: ("6.7.2 (shear walls)", Unverified) };

const PLAIN: Rule = Rule { bs5628: ("plain shear walls", Unverified), ec6: ("6.2 (plain walls in shear)", SecondHand) };

pub const PLAIN_FACTOR: f64 = 2.5;

pub static GAMMA_V_PLAIN: Field = partial("gamma_v_plain", "γ_v,pl", "Partial factor, shear, plain masonry");

pub static FB: Field = Field::number("fb", "f_b", "Normalised unit strength", Unit::NPerMm2, (1.0, 150.0))
    .optional("taken as fk")
    .when(|form| under_ec6(form) && !masonry::from_units(form));

fn longer() -> Mend {
    Mend::more("lengthen the wall", &["length"])
}

/// Lengths and heights are in metres, and the thickness in mm.
#[derive(Clone)]
pub struct Racking {
    pub t: Expr,
    pub length: Expr,
    pub height: Expr,
    pub n_ed: Expr,
    pub m_ed: Expr,
    pub v_ed: Expr,
    /// In mm² for each metre of length. Absent in plain masonry.
    pub vertical_steel: Option<Expr>,
    /// Horizontal steel, in mm² for each metre of height.
    pub shear_steel: Option<Expr>,
}

impl Racking {
    /// Returns the whole resistance in kN.
    pub fn check(&self, design: &mut Design, materials: &Materials) -> f64 {
        let (Self { t, v_ed, .. }, gamma_v) = (self, design.factor(&GAMMA_V));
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
        let stress = step.equals(&self.n_ed / (t * &length));
        let strength = self.strength(design, materials, stress);
        let step = design.step(STRENGTH, "fv", "f_v", Unit::NPerMm2, "Characteristic shear strength");
        let fv = step.why("The bond of the bed joints, and friction from the load on them.").equals(strength);
        let v_rd = design
            .step(RACKING, "v_rd", "V_Rd", Unit::Kn, "Shear resistance of the masonry")
            .equals(fv * t * &length / &gamma_v);

        let per_area = match design.code {
            Code::Bs5628 => self.length.clone(),
            Code::Ec6 => 0.9 * self.length.at_most(&self.height),
        } * &materials.fyd;
        let needed = design
            .step(RACKING, "asv_req", "a_sv,req", Unit::Mm2PerMm, "Horizontal steel needed, per mm of height")
            .why("The bars that a diagonal crack crosses carry what the masonry cannot.")
            .equals(((v_ed - &v_rd) / &per_area).at_least(0.0));
        let area = (1000.0 * needed.value()).ceil();
        let larger = remedies::thicken().or(longer());
        let Some(vertical) = &self.vertical_steel else {
            let gamma = design.code_value(&GAMMA_V_PLAIN, PLAIN_FACTOR, Unverified);
            let plain = design
                .step(PLAIN, "v_rd_plain", "V_Rd,pl", Unit::Kn, "Shear resistance as plain masonry")
                .why("With no vertical steel the factor is higher, and horizontal steel does not count.")
                .equals((&v_rd * gamma_v / gamma).at_most(&v_rd));
            design.sheet.check(
                "shear",
                "Racking shear",
                v_ed,
                &plain,
                Mend::from("reinforce the wall both ways").or(larger),
            );
            return plain.value().min(self.check_open_joint(design, materials));
        };
        let words = format!("provide at least {area} mm² of horizontal steel a metre, with as much vertically");
        let mend =
            Mend::set(words, "asv", area).or(Mend::more("add vertical steel", remedies::STEEL)).or(larger.clone());
        let total = match &self.shear_steel {
            None => v_rd,
            Some(steel) => {
                let by_vertical = vertical.e(-3) * &self.length * &materials.fyd;
                design
                    .step(RACKING, "v_rd_total", "V_Rd,tot", Unit::Kn, "Shear resistance with the steel")
                    .why("Horizontal bars cross no bed joint, so they add no more than the vertical ones can hold together.")
                    .equals(v_rd + (steel.e(-3) * per_area).at_most(by_vertical))
            }
        };
        design.sheet.check("shear", "Racking shear", v_ed, &total, mend);
        let limit = match design.code {
            Code::Bs5628 => bs5628::shear::greatest_stress(&gamma_v),
            Code::Ec6 => 2.0.into(),
        }
        .at_most(strut_stress(&materials.fd))
            * t
            * &self.length;
        let step = design.step(RACKING, "v_max", "V_max", Unit::Kn, "Upper limit on shear");
        let limit = step.why("However much steel there is, the masonry between must not crush.").equals(limit);
        design.sheet.check("shear_limit", "Shear, upper limit", v_ed, &limit, larger);
        total.value().min(limit.value())
    }

    /// BS 5628 averages the shear over the whole length, though an open joint has no bond. What is left of the joint must
    /// at least resist with no margin. Returns that resistance in kN.
    fn check_open_joint(&self, design: &mut Design, materials: &Materials) -> f64 {
        let is_open = 6.0 * self.m_ed.value() > self.n_ed.value() * self.length.value();
        let is_overturned = 2.0 * self.m_ed.value() >= self.n_ed.value() * self.length.value();
        let counts_whole_length = match design.code {
            Code::Bs5628 => true,
            Code::Ec6 => false,
        };
        if !counts_whole_length || !is_open || is_overturned {
            return f64::MAX;
        }
        let length = self.compressed_length(design);
        let strength = self.strength(design, materials, &self.n_ed / (&self.t * &length));
        let step =
            design.sheet.step("v_rk_open", "V_Rk,c", Unit::Kn, "Resistance of that length, with no partial factor");
        let resistance = step.equals(strength * &self.t * &length);
        design.sheet.check(
            "shear_open",
            "Sliding on the open joint",
            &self.v_ed,
            &resistance,
            Mend::from("add vertical steel").or(longer()),
        );
        let factored = resistance.value() / design.code_value(&GAMMA_V_PLAIN, PLAIN_FACTOR, Unverified).value();
        if factored < self.v_ed.value() {
            design.sheet.advise(format!(
                "The base joint opens. BS 5628 takes shear on the whole length, but on the {} left in compression, as Eurocode 6 \
                 takes it, the design resistance would be only {}. Consider vertical steel.",
                Unit::M.show(length.value()),
                Unit::Kn.show(factored)
            ));
        }
        resistance.value()
    }

    fn strength(&self, design: &mut Design, materials: &Materials, stress: Expr) -> Expr {
        match design.code {
            Code::Bs5628 => self.bs5628_strength(design, materials, stress),
            Code::Ec6 => Self::ec6_strength(design, materials, stress),
        }
    }

    fn bs5628_strength(&self, design: &mut Design, materials: &Materials, stress: Expr) -> Expr {
        if self.vertical_steel.is_some() {
            let by_friction = bs5628::shear::strength_under(stress);
            let is_squat = materials.bars_in_concrete && self.height.value() <= 1.5 * self.length.value();
            return if is_squat { by_friction.at_least(0.7) } else { by_friction };
        }
        match materials.masonry.mortar {
            Some(Mortar::M4) => return bs5628::shear::strength_in_weak_mortar(stress),
            Some(Mortar::M6 | Mortar::M12) => {}
            None => design
                .sheet
                .assume("The mortar is not stated, and is taken as M6 or stronger. M4 resists much less shear."),
        }
        bs5628::shear::strength_under(stress)
    }

    fn ec6_strength(design: &mut Design, materials: &Materials, stress: Expr) -> Expr {
        let fb = materials.fb.clone().or_else(|| design.inputs.optional(&FB)).unwrap_or_else(|| {
            design.sheet.assume("The units' normalised strength is not given, so fk stands in for it, which is safe.");
            materials.fk.clone()
        });
        design.sheet.assume("The perpend joints are filled.");
        ec6::shear::limited_by_units(ec6::shear::initial_strength(design, &materials.masonry) + 0.4 * stress, Some(&fb))
    }

    fn compressed_length(&self, design: &mut Design) -> Expr {
        let (rule, why, length) = match &self.vertical_steel {
            Some(_) => {
                (RACKING, "Vertical steel holds the joints shut, so the whole length counts.", self.length.clone())
            }
            None if self.n_ed.value() <= 0.0 => (PLAIN, "Nothing holds the joints shut.", 0.0.into()),
            None => (
                PLAIN,
                "A cracked joint has no bond. The stress is taken as triangular.",
                (3.0 * (&self.length / 2.0 - &self.m_ed / &self.n_ed)).at_most(&self.length).at_least(0.0),
            ),
        };
        design.step(rule, "compressed_length", "l_c", Unit::M, "Length that resists shear").why(why).equals(length)
    }
}
