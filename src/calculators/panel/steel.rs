//! A leaf with steel in its bed joints.

use super::fields::{D, FK, FY, SPACING, STEEL};
use crate::codes::factors::{GAMMA_M, GAMMA_S};
use crate::codes::masonry::Masonry;
use crate::codes::reinforced::detailing::LEAST_JOINT_COVER;
use crate::codes::reinforced::{Materials, Section, bending};
use crate::codes::{Code, Design, Rule};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Mend, Problem, Unit};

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
        unit_thickness: None,
    };
    let materials =
        Materials { masonry, fk, fd, fb: None, fy, fyd, gamma_v: None, bars_in_concrete: false, deformed_bars: false };
    let m_rd =
        bending::resistance(design, &Section { b: 1000.0.into(), d, steel: steel.clone(), flange: None }, &materials)
            .least_resistance()
            .clone();
    if design.code == Code::Ec6 {
        let step = design
            .sheet
            .step("fxd_apparent", "f_xd2,app", Unit::NPerMm2, "Apparent flexural strength")
            .by(design.code.source("6.6.2 (bed-joint steel)", Unverified));
        step.why("The strength at which plain masonry would resist the same moment.")
            .equals(6.0 * m_rd.e(3) / t.squared());
        let step = design
            .sheet
            .step("as_min", "A_s,min", Unit::Mm2, "Least steel at each face")
            .by(design.code.source("8.2.3 (least bed-joint steel)", SecondHand));
        let least = step.equals(0.00015 * (1000.0 * t));
        design.sheet.check_detail(
            "least_steel",
            "Least steel",
            &least,
            &steel,
            Mend::scale(
                format!("provide at least {} mm² a metre", least.value().ceil()),
                &["as"],
                least.value().ceil() / steel.value(),
            ),
        );
        design.sheet.leave_unchecked("Cracking in service, beyond the limits on the panel's size.");
    } else {
        design.sheet.per_metre = false;
        let least = design
            .sheet
            .step("as_min", "A_s,min", Unit::Mm2, "Least steel in a joint")
            .by(design.code.source("Annex A", Unverified))
            .equals(14.0);
        design.sheet.per_metre = true;
        design.sheet.check_detail(
            "least_steel",
            "Least steel",
            &least,
            each,
            Mend::set("use at least 14 mm² at each face", STEEL.key, 14),
        );
    }
    let widest = design.code.pick(450.0, 600.0);
    let rule = Rule { bs5628: ("Annex A", Unverified), ec6: ("8.2.7 (spacing of bars)", SecondHand) };
    let widest = design.step(rule, "spacing_max", "s_max", Unit::Mm, "Widest spacing").equals(widest);
    let mend =
        Mend::set(format!("reinforce joints no more than {} mm apart", widest.value()), SPACING.key, widest.value());
    design.sheet.check_detail("spacing", "Spacing of the steel", &spacing, &widest, mend);
    design.sheet.leave_unchecked("Laps and anchorage of the bed-joint steel, and its durability.");
    Ok(m_rd)
}
