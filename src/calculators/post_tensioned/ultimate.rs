//! The wall at failure: bending with no gain in tendon stress, and bearing under the anchors.

use super::fields::{FK, FKT, JACK, PLATE};
use super::member::Member;
use super::service::{Moments, jack_less, jack_more};
use super::shear;
use crate::calculators::wall::loads::Loading;
use crate::codes::bs5628::prestress::{BEARING, clause};
use crate::codes::factors::{GAMMA_G_MIN, GAMMA_M, GAMMA_S};
use crate::codes::{Design, remedies};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Mend, Unit};

pub fn check(design: &mut Design, member: &Member, loading: &Loading, moments: &Moments, effective: &Expr, e: &Expr) {
    let Member { t, weight, .. } = member;
    let [gamma_m, gamma_s] = [&GAMMA_M, &GAMMA_S].map(|factor| design.factor(factor));
    let fd = design
        .sheet
        .step("fd", "f_d", Unit::NPerMm2, "Design strength of the masonry")
        .equals(design.inputs.number(&FK) / &gamma_m);
    check_bearing(design, &design.inputs.optional(&FKT).map_or_else(|| fd.clone(), |fkt| fkt / &gamma_m));
    let step = design.sheet.step("p_design", "P_d", Unit::Kn, "Design force in the tendons");
    let tendon = step
        .why("An unbonded bar gains little stress as the wall cracks, so none is counted.")
        .equals(effective / gamma_s);
    let force = if moments.at_base { &tendon + design.factor(&GAMMA_G_MIN) * weight } else { tendon.clone() };
    let force = design.sheet.step("n_design", "N_d", Unit::Kn, "Compression in the masonry").equals(force);
    let x = design.sheet.step("x", "x", Unit::Mm, "Depth of the stress block").equals(&force / &fd);
    let deepest = member.diaphragm.as_ref().map_or_else(|| t / 2.0, |[leaf, ..]| leaf.clone());
    if x.value() > deepest.value() {
        let reason = "The stress block is deeper than a leaf, or half a solid wall, which is outside this method.";
        return design.sheet.fail("bending", "Bending", reason, jack_less().or(remedies::stronger_masonry()));
    }
    let source = clause(design, "prestressed sections in bending");
    let ways = [
        ("m_rd", "M_Rd", "bending", "Bending", Some(&moments.usual), &tendon * e),
        ("m_rd_rev", "M_Rd,rev", "bending_rev", "Bending, reversed", moments.reversed.as_ref(), -1.0 * &tendon * e),
    ];
    for (key, symbol, check, title, moment, by_eccentricity) in ways {
        let Some(moment) = moment else { continue };
        let central = if moment.is_at_base { &force } else { &tendon } * (t - &x) / 2.0;
        let step = design.sheet.step(key, symbol, Unit::KnM, "Moment of resistance").by(source);
        let m_rd = step
            .why("The tendon and the wall's weight, each times its distance from the block.")
            .equals((central + by_eccentricity).e(-3).at_least(0.0));
        design.sheet.under(&moment.case, |sheet| {
            sheet.check(check, title, &moment.size, &m_rd, jack_more().or(remedies::thicken()))
        });
    }
    design
        .sheet
        .assume("The tendons are held in position up the wall, so that they keep their eccentricity as it deflects.");
    shear::check(design, member, loading, &shear::Compression { tendon, e: e.clone(), block: x });
}

fn check_bearing(design: &mut Design, fd: &Expr) {
    let limit = design.code_value(&BEARING, 1.5, Unverified) * fd;
    let limit = design
        .sheet
        .step("bearing_limit", "σ_b,max", Unit::NPerMm2, "Bearing stress allowed")
        .why("Masonry round a small loaded area confines it.")
        .equals(limit);
    let jack = design.inputs.number(&JACK);
    let needed = (1000.0 * jack.value() / limit.value()).ceil();
    let Some(plate) = design.inputs.optional(&PLATE) else {
        return design.sheet.leave_unchecked(format!(
            "Bearing under the anchors: no area is given. Each needs {needed} mm² of masonry."
        ));
    };
    let stress =
        design.sheet.step("bearing", "σ_b", Unit::NPerMm2, "Bearing stress under an anchor").equals(jack.e(3) / plate);
    design.sheet.check(
        "bearing",
        "Bearing",
        &stress,
        &limit,
        Mend::set(format!("spread each anchor over {needed} mm² of masonry"), &PLATE, needed).or(jack_less()),
    );
}
