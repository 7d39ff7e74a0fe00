//! Shear in a post-tensioned wall: on the part of each bed joint that is in compression, and in a diaphragm's ribs.

use super::fields::{RIB, RIB_SPACING};
use super::member::Member;
use super::service::jack_more;
use crate::calculators::wall::loads::{self, Loading, Peak};
use crate::codes::bs5628::prestress::clause;
use crate::codes::factors::{GAMMA_G_MIN, GAMMA_V};
use crate::codes::{Design, bs5628, remedies};
use crate::mechanics::stem::{Ends, Stem};
use crate::sheet::{Expr, Mend, Unit};

/// What holds the joints shut at failure.
pub struct Compression {
    pub tendon: Expr,
    pub e: Expr,
    /// The depth of the stress block in bending, which is the least that is ever compressed.
    pub block: Expr,
}

/// The force on a bed joint in kN, and the depth in mm of masonry as long as the wall that it compresses.
struct Joint {
    force: f64,
    depth: f64,
}

fn resistance(force: &Expr, depth: &Expr, gamma_v: &Expr) -> Expr {
    bs5628::shear::strength_under(force / depth) * depth / gamma_v
}

pub fn check(design: &mut Design, member: &Member, loading: &Loading, compression: &Compression) {
    design.sheet.part("Shear");
    let (gamma_v, source) = (design.factor(&GAMMA_V), clause(design, "shear in prestressed sections"));
    let (t, range, least_weight) =
        (member.t.value(), loading.whole_height(), design.factor(&GAMMA_G_MIN).value() * member.weight.value());
    let joint = |stem: &Stem, y: f64| {
        let above = if loading.ends == Ends::Cantilever { least_weight * (1.0 - y / range.1) } else { 0.0 };
        let (tendon, moment) = (compression.tendon.value(), loading.ends.usual_way().sign() * stem.moment(y));
        let force = tendon + above;
        let off_centre = (1000.0 * moment - tendon * compression.e.value()).abs() / force;
        let in_triangle = 3.0 * (t / 2.0 - off_centre);
        let depth = match &member.diaphragm {
            _ if off_centre <= member.modulus.value() / member.area.value() => member.area.value() / 1000.0,
            Some([leaf, ..]) => in_triangle.min(leaf.value()),
            None => in_triangle,
        };
        Joint { force, depth: depth.max(compression.block.value()) }
    };
    let used = |stem: &Stem, y: f64| {
        let Joint { force, depth } = joint(stem, y);
        (y, stem.shear(y).abs() / resistance(&force.into(), &depth.into(), &gamma_v).value())
    };
    let greatest = |effect: &dyn Fn(&Stem, f64) -> (f64, f64)| {
        let in_case = |stem: &Stem| {
            stem.stations(range)
                .map(|y| effect(stem, y))
                .reduce(|most, next| if next.1 > most.1 * (1.0 + 1e-9) { next } else { most })
        };
        loads::peak(&loading.combinations, in_case)
    };
    let (Some(most), Some(worst)) = (greatest(&|stem, y| (y, stem.shear(y).abs())), greatest(&used)) else { return };
    let mut shear_at = |peak: Peak, key: &str, symbol: &str, name: &'static str| {
        let formula = loading.shear(design, peak, None, key);
        design.sheet.step(key, symbol, Unit::Kn, name).equals(formula)
    };
    let v_ed = shear_at(most, "v_ed", "V_Ed", "Design shear");
    let is_same = worst.level == most.level && std::ptr::eq(worst.combination, most.combination);
    let on_joint =
        if is_same { v_ed.clone() } else { shear_at(worst, "v_joint", "V_j", "Shear on the most used joint") };

    let Joint { force, depth } = joint(&worst.combination.stem, worst.level);
    let place = format!("{} up", Unit::M.show(worst.level));
    let force = design.sheet.step("n_joint", "N_j", Unit::Kn, "Compression on that joint").stated(force, place.clone());
    let step = design.sheet.step("d_compressed", "d_c", Unit::Mm, "Depth of masonry in compression");
    let depth = step
        .why("All of it while the thrust is within the kern. Beyond that, a triangle of stress.")
        .stated(depth, place);
    let step = design.sheet.step("v_rd", "V_Rd", Unit::Kn, "Shear resistance").by(source);
    let v_rd = step
        .why("On the depth in compression, with the friction that its stress gives.")
        .equals(resistance(&force, &depth, &gamma_v));
    let mend = jack_more().or(remedies::thicken());
    design.sheet.under(&worst.combination.case.name(), |sheet| sheet.check("shear", "Shear", &on_joint, &v_rd, mend));
    design.under(&most.combination.case.name(), |design| check_ribs(design, member, &v_ed, &compression.tendon));
}

fn check_ribs(design: &mut Design, member: &Member, v_ed: &Expr, tendon: &Expr) {
    let (Some([leaf, rib, spacing]), t) = (&member.diaphragm, &member.t) else { return };
    let (void, gamma_v) = (t - 2.0 * leaf, design.factor(&GAMMA_V));
    let step = design.sheet.step("first_moment", "Q", Unit::Mm3, "First moment of half of one rib and its leaf");
    let first_moment = step.equals(spacing * leaf * (t - leaf) / 2.0 + rib * void.squared() / 8.0);
    let step = design.sheet.step("rib_stress", "τ", Unit::NPerMm2, "Shear stress in a rib");
    let stress = step
        .why("The ribs alone make the two leaves act as one.")
        .equals(v_ed.e(3) * first_moment / (&member.inertia * rib));
    let source = clause(design, "shear in prestressed sections");
    let step = design.sheet.step("rib_strength", "τ_Rd", Unit::NPerMm2, "Design shear strength of a rib").by(source);
    let strength = step.equals(bs5628::shear::strength_under(tendon.e(3) / &member.area) / gamma_v);
    let mend = Mend::more("use thicker ribs", &[&RIB]).or(Mend::less("bring them closer", &[&RIB_SPACING]));
    design.sheet.check("rib_shear", "Shear in the ribs", &stress, &strength, mend);
    let widest = design
        .sheet
        .step("rib_spacing_max", "s_r,max", Unit::Mm, "Widest effective flange")
        .equals((rib + 12.0 * leaf).at_most(member.height.e(3) / 3.0));
    let most = widest.value().floor();
    let mend = Mend::set(format!("space the ribs no more than {most} mm apart"), &RIB_SPACING, most);
    design.sheet.check_detail("rib_spacing", "Rib spacing", spacing, &widest, mend);
    design
        .sheet
        .leave_unchecked("The leaves spanning between the ribs, and the bond or ties that join the ribs to them.");
}
