//! The characteristic shear strength of the bed joints of a wall in racking.

use super::wall::Racking;
use crate::codes::masonry::Mortar;
use crate::codes::reinforced::Materials;
use crate::codes::{Code, Design, bs5628, ec6, masonry, under_ec6};
use crate::input::Field;
use crate::sheet::{Expr, Unit};

pub static FB: Field = Field::number("fb", "f_b", "Normalised unit strength", Unit::NPerMm2, (1.0, 150.0))
    .optional("taken as fk")
    .when(|form| under_ec6(form) && !masonry::from_units(form));

/// `stress` is the precompression.
pub fn characteristic(wall: &Racking, design: &mut Design, materials: &Materials, stress: Expr) -> Expr {
    match design.code {
        Code::Bs5628 => bs5628_strength(wall, design, materials, stress),
        Code::Ec6 => ec6_strength(design, materials, stress),
    }
}

fn bs5628_strength(wall: &Racking, design: &mut Design, materials: &Materials, stress: Expr) -> Expr {
    match materials.masonry.mortar {
        // Bars do not raise the bond of a weak mortar.
        Some(Mortar::M4 | Mortar::M2) => return bs5628::shear::strength_in_weak_mortar(stress),
        Some(Mortar::M6 | Mortar::M12) => {}
        None => {
            design.sheet.assume("The mortar is not stated, and is taken as M6 or stronger. M4 resists much less shear.")
        }
    }
    let by_friction = bs5628::shear::strength_under(stress);
    let is_in_concrete = wall.vertical_steel.is_some() && materials.bars_in_concrete;
    let is_squat = wall.height.value() <= 1.5 * wall.length.value();
    if is_in_concrete && is_squat { by_friction.at_least(0.7) } else { by_friction }
}

fn ec6_strength(design: &mut Design, materials: &Materials, stress: Expr) -> Expr {
    let fb = materials.fb.clone().or_else(|| design.inputs.optional(&FB)).unwrap_or_else(|| {
        design.sheet.assume("The units' normalised strength is not given, so fk stands in for it, which is safe.");
        materials.fk.clone()
    });
    design.sheet.assume("The perpend joints are filled.");
    ec6::shear::limited_by_units(ec6::shear::initial_strength(design, &materials.masonry) + 0.4 * stress, Some(&fb))
}
