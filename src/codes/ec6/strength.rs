//! Characteristic compressive strength from the Eurocode 6 formula, for general purpose mortar.

use crate::codes::masonry::{self, GROUP, MATERIAL, Masonry, Material, UNIT_STRENGTH, UnitType};
use crate::codes::{Design, under_ec6};
use crate::input::{Field, Form};
use crate::mechanics::interpolate::linear;
use crate::sheet::number::to_decimals;
use crate::sheet::{Expr, Problem, Source, Status, Unit};

fn applies(form: &Form) -> bool {
    masonry::from_units(form) && under_ec6(form)
}

pub static K: Field =
    Field::number("k", "K", "Constant for the unit type", Unit::None, (0.1, 1.0)).overriding().when(applies);

pub static SHAPE_FACTOR: Field =
    Field::number("shape_factor", "δ", "Shape factor", Unit::None, (0.5, 1.6)).overriding().when(applies);

/// The characteristic strength of the masonry, and the normalised strength of its units.
pub fn characteristic_strength(design: &mut Design, masonry: &Masonry) -> Result<(Expr, Expr), Problem> {
    let material = masonry
        .material
        .ok_or_else(|| MATERIAL.field.problem("Choose the material, which the strength depends on."))?;
    let mortar = masonry.stated_mortar()?;
    masonry::net_unit_strength(design);
    if masonry.unit == Some(UnitType::HollowBlock) {
        design
            .sheet
            .assume("Hollow blocks count as group 2 at their gross strength. The infill's strength is left out.");
    }
    let source = design.code.source("3.6.1.2 (compressive strength)", Status::SecondHand);
    let fb = normalised_strength(design, masonry)?;
    let fm = design
        .sheet
        .step("fm", "f_m", Unit::NPerMm2, "Mortar strength that counts")
        .by(source)
        .why("Mortar much stronger than the units adds nothing.")
        .equals(Expr::from(mortar.strength()).at_most(2.0 * &fb));
    let (k, status) = unit_constant(material, masonry.is_group1)?;
    let mut k = design.code_value(&K, k, status);
    let mut source = source;
    if !masonry.is_one_unit_thick {
        (k, source.status) = (0.8 * k, Status::Unverified);
    }
    if masonry.compressed_along_courses && !masonry.is_group1 {
        (k, source.status) = (0.5 * k, Status::Unverified);
    }
    let fk = design
        .sheet
        .step("fk", "f_k", Unit::NPerMm2, "Characteristic compressive strength")
        .by(source)
        .why(
            "A fit to wall tests. K takes 0.8 for a joint inside the thickness, and 0.5 where units \
             outside group 1 are squeezed along the courses.",
        )
        .equals(k * fb.pow(0.7) * fm.pow(0.3));
    Ok((fk, fb))
}

fn normalised_strength(design: &mut Design, masonry: &Masonry) -> Result<Expr, Problem> {
    const GREATEST: f64 = 110.0;
    let (height, thickness) = masonry.unit_size(design)?;
    let table = Source { edition: "EN 772-1", clause: "shape factor", status: Status::SecondHand };
    let mut delta = design.code_value_from(&SHAPE_FACTOR, shape_factor(height.value(), thickness.value()), table);
    if masonry.compressed_along_courses {
        design.sheet.assume("The unit strength entered was measured in the direction of the compression.");
        delta = delta.at_most(1.0);
    }
    let strength = design.inputs.number(&UNIT_STRENGTH);
    Ok(design
        .sheet
        .step("fb", "f_b", Unit::NPerMm2, "Normalised unit strength")
        .by(table)
        .why("The shape factor converts the declared strength to that of a 100 mm cube.")
        .equals((delta * strength).at_most(GREATEST)))
}

fn shape_factor(height: f64, thickness: f64) -> f64 {
    const HEIGHTS: [f64; 5] = [65.0, 100.0, 150.0, 200.0, 250.0];
    const THICKNESSES: [f64; 5] = [50.0, 100.0, 150.0, 200.0, 250.0];
    const FACTORS: [[f64; 5]; 5] = [
        [0.95, 0.85, 0.75, 0.70, 0.65],
        [1.15, 1.00, 0.90, 0.80, 0.75],
        [1.30, 1.20, 1.10, 1.00, 0.95],
        [1.45, 1.35, 1.25, 1.15, 1.10],
        [1.55, 1.45, 1.35, 1.25, 1.15],
    ];
    to_decimals(linear(&HEIGHTS, &FACTORS.map(|row| linear(&THICKNESSES, &row, thickness)), height), 3)
}

/// The 2007 National Annex. The 2013 one is reported to give more for concrete, so this is the safe choice.
fn unit_constant(material: Material, is_group1: bool) -> Result<(f64, Status), Problem> {
    use {Material::*, Status::*};
    Ok(match (material, is_group1) {
        (Clay | CalciumSilicate, true) => (0.50, SecondHand),
        (Clay, false) => (0.40, SecondHand),
        (CalciumSilicate, false) => (0.40, Unverified),
        (DenseConcrete | Lightweight | Aerated, true) => (0.55, SecondHand),
        (DenseConcrete | Lightweight, false) => (0.52, Unverified),
        (Stone, true) => (0.45, Unverified),
        (Aerated | Stone, false) => {
            return Err(GROUP.field.problem("Aerated concrete and stone are tabulated for group 1 only."));
        }
    })
}
