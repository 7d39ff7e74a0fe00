//! The plain masonry that spans sideways between pockets or reinforced cores.

use super::fields::{FK_ALONG, FKX};
use super::geometry::{Lift, Wall};
use crate::codes::factors::{GAMMA_FLEXURE, GAMMA_M};
use crate::codes::reinforced::Materials;
use crate::codes::{Design, remedies};
use crate::sheet::Unit;

/// Steel further apart than this, in mm, always needs the check.
const WIDEST_UNCHECKED: f64 = 1000.0;
/// A flatter arch would deflect enough to lose much of its rise.
const MOST_SLENDER_ARCH: f64 = 25.0;

/// `pressure` is the greatest design pressure on the lift.
pub fn check(design: &mut Design, wall: &Wall, lift: &Lift, materials: &Materials, pressure: f64) {
    let (t, spacing) = (&lift.t, wall.spacing.value());
    if spacing <= WIDEST_UNCHECKED && spacing <= wall.effective_width(t, &lift.d).value() {
        return;
    }
    design.sheet.part("The masonry between the steel");
    let origin = "At the foot, or higher up if a near line load presses harder there";
    let p = design.sheet.step("p_ed", "p_Ed", Unit::KnPerM2, "Greatest design pressure").stated(pressure, origin);
    let clear = wall.pocket.as_ref().map_or_else(|| wall.spacing.clone(), |pocket| &wall.spacing - pocket);
    let span = design.sheet.step("span_between", "L", Unit::Mm, "Span between the steel").equals(clear);
    let step = design.sheet.step("m_between", "M_h", Unit::KnM, "Moment in that span");
    let moment = step.why("Taken as simply supported, which is safe.").equals(p * span.e(-3).squared() / 8.0);
    let mend = remedies::closer_steel().or(remedies::thicken());
    if let Some(fkx) = design.inputs.optional(&FKX) {
        let gamma = design.factor(&GAMMA_FLEXURE);
        design.sheet.assume("The masonry between the steel is solid through its thickness.");
        let step = design.sheet.step("m_rd_between", "M_Rd,h", Unit::KnM, "Flexural resistance of the plain masonry");
        let resistance = step.equals((fkx / gamma * t.squared() / 6.0).e(-3));
        return design.sheet.check("between", "Spanning between the steel", &moment, &resistance, mend);
    }
    if span.value() > MOST_SLENDER_ARCH * t.value() {
        return design.sheet.fail(
            "between",
            "Arching between the steel",
            "The span is over 25 times the thickness, too flat to arch.",
            mend,
        );
    }
    let thrust = design
        .sheet
        .step("arch_thrust", "N_h", Unit::Kn, "Arch thrust")
        .why("A three-pinned arch within the thickness, bearing on a tenth of it at the crown and the springings.")
        .equals(moment.e(3) / (0.9 * t));
    let strength = design.inputs.optional(&FK_ALONG).unwrap_or_else(|| &materials.fk / 3.0) / design.factor(&GAMMA_M);
    let step = design.sheet.step("arch_thrust_max", "N_Rd,h", Unit::Kn, "Thrust that crushes the bearing");
    let resistance = step
        .why("Unless entered, the strength along the courses is that of perforated bricks.")
        .equals(0.1 * t * strength);
    design.sheet.check("between", "Arching between the steel", &thrust, &resistance, mend);
    let thrust = Unit::KnPerM.show(thrust.value());
    design.sheet.leave_unchecked(format!(
        "The wall's ends and movement joints, which must resist an arch thrust of {thrust} in its plane, {} up.",
        Unit::M.show(lift.bottom())
    ));
}
