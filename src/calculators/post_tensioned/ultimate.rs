//! The wall at failure: bending with no gain in tendon stress, shear, and bearing under the anchors.

use super::fields::{FK, FKT, JACK, PLATE};
use super::member::Member;
use crate::codes::bs5628::prestress::{BEARING, clause};
use crate::codes::factors::{GAMMA_G_MIN, GAMMA_M, GAMMA_S, GAMMA_V};
use crate::codes::{Design, bs5628};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Unit};

pub struct Actions {
    pub moment: Expr,
    pub reversed: Option<Expr>,
    pub shear: Expr,
    pub at_base: bool,
}

pub fn check(design: &mut Design, member: &Member, actions: &Actions, effective: &Expr, e: &Expr) {
    let Member { t, weight, .. } = member;
    let [gamma_m, gamma_s, gamma_v] = [&GAMMA_M, &GAMMA_S, &GAMMA_V].map(|factor| design.factor(factor));
    let fd = design
        .sheet
        .step("fd", "f_d", Unit::NPerMm2, "Design strength of the masonry")
        .equals(design.inputs.number(&FK) / &gamma_m);
    check_bearing(design, &design.inputs.optional(&FKT).map_or_else(|| fd.clone(), |fkt| fkt / &gamma_m));
    let step = design.sheet.step("p_design", "P_d", Unit::Kn, "Design force in the tendons");
    let tendon = step
        .why("An unbonded bar gains little stress as the wall cracks, so none is counted.")
        .equals(effective / gamma_s);
    let force = if actions.at_base { &tendon + design.factor(&GAMMA_G_MIN) * weight } else { tendon.clone() };
    let force = design.sheet.step("n_design", "N_d", Unit::Kn, "Compression in the masonry").equals(force);
    let x = design.sheet.step("x", "x", Unit::Mm, "Depth of the stress block").equals(&force / &fd);
    let deepest = member.diaphragm.as_ref().map_or_else(|| t / 2.0, |[leaf, ..]| leaf.clone());
    if x.value() > deepest.value() {
        let reason = "The stress block is deeper than a leaf, or half a solid wall, which is outside this method.";
        return design.sheet.fail("bending", "Bending", reason, "Jack less, or use stronger masonry.");
    }
    let (source, central) = (clause(design, "prestressed sections in bending"), &force * (t - &x) / 2.0);
    let ways = [
        ("m_rd", "M_Rd", "bending", "Bending", Some(&actions.moment), &central + &tendon * e),
        ("m_rd_rev", "M_Rd,rev", "bending_rev", "Bending, reversed", actions.reversed.as_ref(), &central - &tendon * e),
    ];
    for (key, symbol, check, title, moment, resistance) in ways {
        let Some(moment) = moment else { continue };
        let step = design.sheet.step(key, symbol, Unit::KnM, "Moment of resistance").by(source);
        let m_rd = step
            .why("The tendon and the wall's weight, each times its distance from the block.")
            .equals(resistance.e(-3).at_least(0.0));
        design.sheet.check(check, title, moment, &m_rd, "Add prestress, or deepen the wall.");
    }
    design
        .sheet
        .assume("The tendons are held in position up the wall, so that they keep their eccentricity as it deflects.");

    design.sheet.part("Shear");
    let source = clause(design, "shear in prestressed sections");
    let step = design.sheet.step("v_rd", "V_Rd", Unit::Kn, "Shear resistance").by(source);
    let v_rd = step
        .why("On the depth in compression, with the friction that its stress gives.")
        .equals(bs5628::shear::strength_under(fd) * x / &gamma_v);
    design.sheet.check("shear", "Shear", &actions.shear, &v_rd, "Add prestress.");
    if let Some([leaf, rib, spacing]) = &member.diaphragm {
        let void = t - 2.0 * leaf;
        let step = design.sheet.step("first_moment", "Q", Unit::Mm3, "First moment of half of one rib and its leaf");
        let first_moment = step.equals(spacing * leaf * (t - leaf) / 2.0 + rib * void.squared() / 8.0);
        let step = design.sheet.step("rib_stress", "τ", Unit::NPerMm2, "Shear stress in a rib");
        let stress = step
            .why("The ribs alone make the two leaves act as one.")
            .equals(actions.shear.e(3) * first_moment / (&member.inertia * rib));
        let step =
            design.sheet.step("rib_strength", "τ_Rd", Unit::NPerMm2, "Design shear strength of a rib").by(source);
        let strength = step.equals(bs5628::shear::strength_under(tendon.e(3) / &member.area) / gamma_v);
        design.sheet.check("rib_shear", "Shear in the ribs", &stress, &strength, "Use thicker or closer ribs.");
        let widest = design
            .sheet
            .step("rib_spacing_max", "s_r,max", Unit::Mm, "Widest effective flange")
            .equals((rib + 12.0 * leaf).at_most(member.height.e(3) / 3.0));
        design.sheet.check_detail(
            "rib_spacing",
            "Rib spacing",
            spacing,
            &widest,
            "Bring the ribs closer, so that the whole leaf acts as their flange.",
        );
        design
            .sheet
            .leave_unchecked("The leaves spanning between the ribs, and the bond or ties that join the ribs to them.");
    }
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
        format!("Spread each anchor over {needed} mm² of masonry."),
    );
}
