//! Racking of a wall with no vertical steel.

use super::strength;
use super::wall::{PLAIN, Racking, longer};
use crate::codes::factors::partial;
use crate::codes::reinforced::Materials;
use crate::codes::{Code, Design, remedies};
use crate::input::Field;
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Mend, Unit};

pub static GAMMA_V_PLAIN: Field = partial("gamma_v_plain", "γ_v,pl", "Partial factor, shear, plain masonry");

pub fn plain_factor(design: &mut Design) -> Expr {
    design.code_value(&GAMMA_V_PLAIN, 2.5, Unverified)
}

/// `v_rd` is the masonry's resistance at the factor `gamma_v`. Returns the wall's, in kN.
pub fn check(wall: &Racking, design: &mut Design, materials: &Materials, v_rd: &Expr, gamma_v: &Expr) -> f64 {
    let gamma = plain_factor(design);
    let plain = design
        .step(PLAIN, "v_rd_plain", "V_Rd,pl", Unit::Kn, "Shear resistance as plain masonry")
        .why("With no vertical steel the factor is higher, and horizontal steel does not count.")
        .equals((v_rd * gamma_v / gamma).at_most(v_rd));
    let mend = Mend::from("reinforce the wall both ways").or(remedies::thicken().or(longer()));
    design.sheet.check("shear", "Racking shear", &wall.v_ed, &plain, mend);
    match design.code {
        Code::Bs5628 if wall.is_partly_open() => plain.value().min(check_open_joint(wall, design, materials)),
        Code::Bs5628 | Code::Ec6 => plain.value(),
    }
}

/// BS 5628 averages the shear over the whole length, though an open joint has no bond. What is left of the joint must
/// at least resist with no margin. Returns that resistance in kN.
fn check_open_joint(wall: &Racking, design: &mut Design, materials: &Materials) -> f64 {
    let length = wall.compressed_length(design);
    let strength = strength::characteristic(wall, design, materials, wall.precompression(&length));
    let step = design.sheet.step("v_rk_open", "V_Rk,c", Unit::Kn, "Resistance of that length, with no partial factor");
    let resistance = step.equals(wall.force(strength, &length));
    design.sheet.check(
        "shear_open",
        "Sliding on the open joint",
        &wall.v_ed,
        &resistance,
        Mend::from("add vertical steel").or(longer()),
    );
    let factored = resistance.value() / plain_factor(design).value();
    if factored < wall.v_ed.value() {
        design.sheet.advise(format!(
            "The base joint opens. BS 5628 takes shear on the whole length, but on the {} left in compression, as Eurocode 6 \
             takes it, the design resistance would be only {}. Consider vertical steel.",
            Unit::M.show(length.value()),
            Unit::Kn.show(factored)
        ));
    }
    resistance.value()
}
