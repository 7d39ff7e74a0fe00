//! Sliding on a bed joint that no bars cross in tension.

use crate::codes::masonry::Mortar;
use crate::codes::plain::{self, Unreinforced};
use crate::codes::reinforced::racking;
use crate::codes::{Code, Design, bs5628, ec6, remedies};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Unit};

/// A load this share of the depth off centre leaves none of a joint closed.
const OPEN_THROUGH: f64 = 0.499_999;

/// Sizes are in mm, and the load in kN.
pub struct Joint {
    /// Across the shear. A metre of wall has 1,000.
    pub width: Expr,
    pub depth: Expr,
    pub load: Expr,
    /// Nil for a joint that has not cracked.
    pub eccentricity: Expr,
}

pub fn check_shear(design: &mut Design, material: &Unreinforced, force: &Expr, joint: &Joint) {
    let Joint { width, depth, load, eccentricity } = joint;
    if eccentricity.value() >= OPEN_THROUGH * depth.value() {
        let reason = "The joint is open right through, and no bars are in tension across it.";
        return design.sheet.fail("shear", "Shear", reason, remedies::enlarge().or("add bars at the face in tension"));
    }
    let closed = design
        .sheet
        .step("t_closed", "t_c", Unit::Mm, "Depth of joint in compression")
        .why("A joint that has opened has no bond.")
        .equals(depth.at_most(3.0 * (depth / 2.0 - eccentricity)));
    let stress = load.e(3) / (width * &closed);
    let strength = match (design.code, material.masonry.mortar) {
        (Code::Bs5628, Some(Mortar::M12 | Mortar::M6)) => bs5628::shear::strength_under(stress),
        (Code::Bs5628, Some(Mortar::M4 | Mortar::M2) | None) => bs5628::shear::strength_in_weak_mortar(stress),
        (Code::Ec6, _) => ec6::shear::limited_by_units(
            ec6::shear::initial_strength(design, &material.masonry) + 0.4 * stress,
            material.fb.as_ref().or(Some(&material.fk)),
        ),
    };
    let source = plain::cite(design.code, "shear strength", "6.2 (unreinforced shear)", Unverified);
    let step = design.sheet.step("fv_plain", "f_vk", Unit::NPerMm2, "Shear strength of the joint").by(source);
    let strength = step.why("Its bond, and friction under the load.").equals(strength);
    let gamma = racking::plain_factor(design);
    let step = design.sheet.step("v_rd_plain", "V_Rd,pl", Unit::Kn, "Shear resistance, unreinforced");
    let resistance = step.equals((strength * width * closed / gamma).e(-3));
    design.sheet.check("shear", "Shear", force, &resistance, remedies::enlarge());
}

/// A membrane's grip is not known, but it is no better than the friction of a mortar joint.
pub(super) fn check_on_membrane(design: &mut Design, force: &Expr, load: &Expr) {
    const MOST_FRICTION: f64 = 0.6;
    if force.value() > MOST_FRICTION * load.value() {
        let reason = "The damp-proof membrane has no bond, and would need a coefficient of friction over 0.6.";
        design.sheet.fail("shear", "Shear", reason, remedies::enlarge());
    } else {
        let unknown = "Sliding on the damp-proof membrane, which has no bond. Its maker gives the shear strength.";
        design.sheet.leave_unchecked(unknown);
    }
}
