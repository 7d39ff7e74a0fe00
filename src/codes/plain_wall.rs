//! A storey of plain wall, checked at its top, middle and foot, and a plain section in shear.

use super::masonry::Mortar;
use super::plain::{self, Strut, cite};
use super::reinforced::{Materials, racking};
use super::{Code, Design, bs5628, ec6, remedies};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Mend, Scope, Unit, least};

/// From the top down.
pub const LEVELS: [Scope; 3] =
    [Scope::new("top", "at the top"), Scope::new("mid", "at mid-height"), Scope::new("foot", "at the foot")];

/// The design load at one level in kN/m, and its eccentricity in mm.
#[derive(Clone)]
pub struct Level {
    pub load: Expr,
    pub eccentricity: Expr,
}

/// The strut's eccentricity is that at its worse end.
pub fn check_levels(design: &mut Design, strut: &Strut, fd: &Expr, levels: &[Level; 3], mend: &Mend) {
    const TITLE: &str = "Vertical load";
    const NAME: &str = "Resistance to vertical load";
    let [_, middle, foot] = levels;
    let resistance = |design: &mut Design, share: Expr| {
        let step = design.sheet.step("n_rd", "N_Rd", Unit::KnPerM, NAME);
        step.why("The design strength, on the share of the thickness that is left to carry it.")
            .equals(share * &strut.t * fd)
    };
    match design.code {
        // One factor covers the whole height, so it meets the greatest load.
        Code::Bs5628 => {
            let share = plain::reduction_with(design, strut, Some(&middle.eccentricity));
            let n_rd = resistance(design, share);
            plain::check_load(design, "vertical", TITLE, &foot.load, &n_rd, mend.clone());
        }
        Code::Ec6 => {
            let resistances = [0, 1, 2].map(|index| {
                design.scoped(LEVELS[index], |design| {
                    let Level { load, eccentricity } = &levels[index];
                    let (share, load) = match index {
                        1 => (
                            plain::reduction_with(design, strut, Some(eccentricity)),
                            if strut.is_cantilever { &foot.load } else { load },
                        ),
                        _ => (plain::reduction_at_end(design, strut, eccentricity), load),
                    };
                    let n_rd = resistance(design, share);
                    plain::check_load(design, "vertical", TITLE, load, &n_rd, mend.clone());
                    n_rd
                })
            });
            design.sheet.step("n_rd", "N_Rd", Unit::KnPerM, NAME).equals(least(resistances));
        }
    }
}

/// A load this share of the depth off centre leaves none of a joint closed.
pub const OPEN_THROUGH: f64 = 0.499_999;

/// Sliding on a bed joint that is not open through. The forces are in kN, and `size` is the width and the depth along the shear, in mm.
pub fn check_shear(design: &mut Design, materials: &Materials, force: &Expr, level: &Level, size: [&Expr; 2]) {
    let ([width, depth], source) = (size, cite(design.code, "shear strength", "6.2 (plain shear)", Unverified));
    let closed = design
        .sheet
        .step("t_closed", "t_c", Unit::Mm, "Depth of joint in compression")
        .why("A joint that has opened has no bond.")
        .equals(depth.at_most(3.0 * (depth / 2.0 - &level.eccentricity)));
    let stress = level.load.e(3) / (width * &closed);
    let strength = match (design.code, materials.masonry.mortar) {
        (Code::Bs5628, Some(Mortar::M12 | Mortar::M6)) => bs5628::shear::strength_under(stress),
        (Code::Bs5628, Some(Mortar::M4 | Mortar::M2) | None) => bs5628::shear::strength_in_weak_mortar(stress),
        (Code::Ec6, _) => ec6::shear::limited_by_units(
            ec6::shear::initial_strength(design, &materials.masonry) + 0.4 * stress,
            materials.fb.as_ref().or(Some(&materials.fk)),
        ),
    };
    let step = design.sheet.step("fv_plain", "f_vk", Unit::NPerMm2, "Shear strength of the joint").by(source);
    let strength = step.why("Its bond, and friction under the load.").equals(strength);
    let gamma = racking::plain_factor(design);
    let step = design.sheet.step("v_rd_plain", "V_Rd,pl", Unit::Kn, "Shear resistance as plain masonry");
    let resistance = step.equals((strength * width * closed / gamma).e(-3));
    design.sheet.check("shear", "Shear", force, &resistance, remedies::enlarge());
}
