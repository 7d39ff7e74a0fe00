//! Shear to Eurocode 6.

use crate::codes::masonry::{Masonry, Material, Mortar, StrengthSource};
use crate::codes::{Design, under_ec6};
use crate::input::{Field, Menu};
use crate::sheet::{Expr, Status, Unit};

pub static FVK0: Field =
    Field::number("fvk0", "f_vk0", "Initial shear strength", Unit::NPerMm2, (0.01, 1.5)).overriding().when(under_ec6);

pub static FVK0_SOURCE: Menu<StrengthSource> =
    Menu::new("fvk0_source", "fvk0 is taken from").optional("Not stated").describing(&FVK0).when(under_ec6);

pub static FVD_ENHANCED: Field =
    Field::number("fvd_enhanced", "f_vd,max", "Most shear strength near a support", Unit::NPerMm2, (0.05, 0.7))
        .overriding()
        .when(under_ec6);

pub static STRUT_RATIO: Field =
    Field::number("strut_ratio", "k_v", "Greatest shear stress over fd", Unit::None, (0.05, 0.5))
        .overriding()
        .when(under_ec6);

pub const NOMINAL_LINK_RATIO: f64 = 0.0005;

pub fn initial_strength(design: &mut Design, masonry: &Masonry) -> Expr {
    let tabulated = match (masonry.material == Some(Material::Clay), masonry.mortar) {
        (_, Some(Mortar::M2) | None) => 0.10,
        (true, Some(Mortar::M12)) => 0.30,
        (true, Some(_)) | (false, Some(Mortar::M12)) => 0.20,
        (false, Some(_)) => 0.15,
    };
    if (masonry.mortar.is_none() || masonry.material.is_none()) && design.inputs.optional(&FVK0).is_none() {
        design.sheet.assume("The unit material or the mortar is not stated, so fvk0 is the lowest that could apply.");
    }
    if design.inputs.is(&FVK0_SOURCE, StrengthSource::Tests) && design.inputs.value(&FVK0).is_some() {
        design.sheet.advise("fvk0 is from tests. It holds only for the same units and mortar.");
    }
    design.code_value(&FVK0, tabulated, Status::SecondHand)
}

/// `av` is the distance from the support to a principal load.
pub fn strength_in_mortar(design: &mut Design, basic: Expr, gamma_v: &Expr, d: &Expr, av: Option<&Expr>) -> Expr {
    let Some(av) = av else { return basic };
    let ceiling = design.code_value(&FVD_ENHANCED, 0.3, Status::Unverified);
    (&basic * (2.0 * d / av).at_most(4.0)).at_most(ceiling * gamma_v).at_least(&basic)
}

pub fn limited_by_units(strength: Expr, fb: Option<&Expr>) -> Expr {
    fb.map_or_else(|| strength.clone(), |fb| strength.at_most(0.065 * fb))
}

pub fn greatest_stress(design: &mut Design, fd: &Expr) -> Expr {
    design.code_value(&STRUT_RATIO, 0.25, Status::SecondHand) * fd
}

pub fn greatest_link_spacing(d: &Expr) -> Expr {
    (0.75 * d).at_most(300.0)
}

pub fn advise_on_light_links(design: &mut Design, area: f64, nominal: f64) {
    if (nominal..2.0 * nominal).contains(&area) {
        design.sheet.advise("The links are light. A national code that follows Eurocode 6 asks for 0.1% of the rib.");
    }
}
