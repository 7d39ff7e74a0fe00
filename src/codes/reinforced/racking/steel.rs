//! What steel adds to a wall in racking, up to the limit at which the masonry crushes.

use super::wall::{RACKING, Racking, longer};
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::shear::strut_stress;
use crate::codes::{Code, Design, bs5628, remedies};
use crate::sheet::{Expr, Meaning, Mend, Unit};

/// The force in kN that 1 mm²/mm of horizontal steel resists.
fn force_per_area(wall: &Racking, code: Code, materials: &Materials) -> Expr {
    let crossed = match code {
        Code::Bs5628 => wall.length.clone(),
        Code::Ec6 => 0.9 * wall.length.at_most(&wall.height),
    };
    crossed * &materials.fyd
}

/// The horizontal steel that makes up what the masonry's `v_rd` lacks.
pub fn needed(wall: &Racking, design: &mut Design, materials: &Materials, v_rd: &Expr) -> Expr {
    let per_area = force_per_area(wall, design.code, materials);
    design
        .step(RACKING, "asv_req", "a_sv,req", Unit::Mm2PerMm, "Horizontal steel needed, per mm of height")
        .why("The bars that a diagonal crack crosses carry what the masonry cannot.")
        .equals(((&wall.v_ed - v_rd) / per_area).at_least(0.0))
}

/// Returns the resistance of the masonry and the steel together, in kN. `vertical` is the area of all the vertical bars.
pub fn check(
    wall: &Racking,
    design: &mut Design,
    materials: &Materials,
    vertical: &Expr,
    v_rd: Expr,
    needed: &Expr,
) -> f64 {
    let total = match &wall.shear_steel {
        None => v_rd,
        Some(steel) => {
            let by_horizontal = steel.e(-3) * force_per_area(wall, design.code, materials);
            let by_vertical = (vertical * &materials.fyd).e(-3);
            let why =
                "Horizontal bars cross no bed joint, so they add no more than the vertical ones can hold together.";
            let step = design.step(RACKING, "v_rd_total", "V_Rd,tot", Unit::Kn, "Shear resistance with the steel");
            step.why(why).equals(v_rd + by_horizontal.at_most(by_vertical))
        }
    };
    let area = (1000.0 * needed.value()).ceil();
    let words = format!("provide at least {area} mm² of horizontal steel a metre, with as much vertically");
    let mend = Mend::set(words, Meaning::HorizontalSteel, area).or(Mend::more("add vertical steel", remedies::STEEL));
    design.sheet.check("shear", "Racking shear", &wall.v_ed, &total, mend.or(remedies::thicken().or(longer())));
    total.value()
}

/// Returns the limit in kN.
pub fn check_crushing(wall: &Racking, design: &mut Design, materials: &Materials, gamma_v: &Expr) -> f64 {
    let greatest = match design.code {
        Code::Bs5628 => bs5628::shear::greatest_stress(gamma_v),
        Code::Ec6 => 2.0.into(),
    };
    let limit = design
        .step(RACKING, "v_max", "V_max", Unit::Kn, "Upper limit on shear")
        .why("However much steel there is, the masonry between must not crush.")
        .equals(wall.force(greatest.at_most(strut_stress(&materials.fd)), &wall.length));
    design.sheet.check("shear_limit", "Shear, upper limit", &wall.v_ed, &limit, remedies::thicken().or(longer()));
    limit.value()
}
