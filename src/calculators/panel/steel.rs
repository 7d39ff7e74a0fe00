//! A leaf with steel in its bed joints.

use super::fields::{D, FK, FY, SPACING};
use crate::codes::Design;
use crate::codes::factors::{GAMMA_M, GAMMA_S};
use crate::codes::masonry::Masonry;
use crate::codes::reinforced::bed_joint::{self, JointBars};
use crate::codes::reinforced::detailing::LEAST_JOINT_COVER;
use crate::codes::reinforced::{Materials, Section, bending};
use crate::sheet::{Expr, Problem, Unit};

/// The first leaf's resistance spanning along the panel, with its steel.
pub fn resistance(design: &mut Design, t: &Expr, each: &Expr) -> Result<Expr, Problem> {
    let [spacing, d, fy, fk] = [&SPACING, &D, &FY, &FK].map(|field| design.inputs.number(field));
    if d.value() > t.value() - LEAST_JOINT_COVER {
        return Err(D.problem("The steel must be at least 15 mm inside the face."));
    }
    design.sheet.part("The leaf with its steel");
    let (gamma_m, gamma_s) = (design.factor(&GAMMA_M), design.factor(&GAMMA_S));
    let fd = design.sheet.step("fd", "f_d", Unit::NPerMm2, "Design strength of the masonry").equals(&fk / gamma_m);
    let fyd = design.sheet.step("fyd", "f_yd", Unit::NPerMm2, "Design strength of the steel").equals(&fy / gamma_s);
    let steel =
        design.sheet.step("as_run", "A_s,m", Unit::Mm2, "Steel in a metre of height").equals(1000.0 * each / &spacing);
    // The units' group is not asked for, so Eurocode 6's lower cap applies.
    let masonry = Masonry {
        unit: None,
        material: None,
        mortar: None,
        is_group1: false,
        compressed_along_courses: true,
        is_one_unit_thick: true,
        is_hollow: false,
        is_filled_with_mortar: false,
        unit_thickness: None,
    };
    let materials =
        Materials { masonry, fk, fd, fb: None, fy, fyd, gamma_v: None, bars_in_concrete: false, deformed_bars: false };
    let m_rd =
        bending::resistance(design, &Section { b: 1000.0.into(), d, steel: steel.clone(), flange: None }, &materials)
            .least_resistance()
            .clone();
    bed_joint::check(design, &JointBars { each: each.clone(), per_metre: steel, spacing }, t, &m_rd);
    design.sheet.leave_unchecked("Laps and anchorage of the bed-joint steel, and its durability.");
    Ok(m_rd)
}
