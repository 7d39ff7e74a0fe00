//! Characteristic compressive strength from the Eurocode 6 formula, for general purpose mortar.

use crate::codes::masonry::{self, GROUP, INFILL, MATERIAL, Masonry, Material, UNIT_STRENGTH, UnitType};
use crate::codes::{Design, under_ec6};
use crate::input::{Choice, Field, Form, Menu, options};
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

options! {
    pub enum Annex {
        Of2013 => Choice::new("2013", "2013"),
        Of2007 => Choice::new("2007", "2007"),
    }
}

pub static ANNEX: Menu<Annex> = Menu::new("annex", "UK National Annex of")
    .or(Annex::Of2007.key())
    .initially(Annex::Of2013.key())
    .help("The annex of 2013 gives concrete units a greater K.")
    .when(applies);

/// In N/mm², the cube strength of C12/15.
const WEAKEST_INFILL: f64 = 15.0;

/// The characteristic strength of the masonry, and the normalised strength of its units.
pub fn characteristic_strength(design: &mut Design, masonry: &Masonry) -> Result<(Expr, Expr), Problem> {
    let material =
        masonry.material.ok_or_else(|| MATERIAL.field.needed("Choose the material, which the strength depends on."))?;
    let mortar = masonry.stated_mortar()?;
    masonry::net_unit_strength(design);
    let is_filled = counts_as_filled(design, masonry);
    let is_group1 = masonry.is_group1 || is_filled;
    let source = design.code.source("3.6.1.2 (compressive strength)", Status::SecondHand);
    let fb = normalised_strength(design, masonry, is_filled)?;
    let fm = design
        .sheet
        .step("fm", "f_m", Unit::NPerMm2, "Mortar strength that counts")
        .by(source)
        .why("Mortar much stronger than the units adds nothing.")
        .equals(Expr::from(mortar.strength()).at_most(2.0 * &fb));
    let (k, status) = constant_by_annex(design, masonry, material, is_group1)?;
    let mut k = design.code_value(&K, k, status);
    let mut source = source;
    if !masonry.is_one_unit_thick {
        (k, source.status) = (0.8 * k, Status::Unverified);
    }
    if masonry.compressed_along_courses && !is_group1 {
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

/// Hollow blocks of aggregate concrete have the strength of group 1 once they are filled with concrete.
fn counts_as_filled(design: &mut Design, masonry: &Masonry) -> bool {
    if masonry.unit != Some(UnitType::HollowBlock) {
        return false;
    }
    let is_concrete = matches!(masonry.material, Some(Material::DenseConcrete | Material::Lightweight));
    let is_filled = is_concrete && !masonry.is_filled_with_mortar;
    design.sheet.assume(if is_filled {
        "Every core in the compression zone is filled with concrete, so the blocks have the strength of group 1."
    } else {
        "Hollow blocks count as group 2 at their gross strength, unless they are concrete and filled with concrete."
    });
    is_filled
}

fn normalised_strength(design: &mut Design, masonry: &Masonry, is_filled: bool) -> Result<Expr, Problem> {
    const GREATEST: f64 = 110.0;
    let (height, thickness) = masonry.unit_size(design)?;
    let table = Source { edition: "EN 772-1", clause: "shape factor", status: Status::SecondHand };
    let mut delta = design.code_value_from(&SHAPE_FACTOR, shape_factor(height.value(), thickness.value()), table);
    if masonry.compressed_along_courses {
        design.sheet.assume("The unit strength entered was measured in the direction of the compression.");
        delta = delta.at_most(1.0);
    }
    let strength = design.inputs.number(&UNIT_STRENGTH);
    let step = design.sheet.step("fb", "f_b", Unit::NPerMm2, "Normalised unit strength").by(table);
    let fb = step
        .why("The shape factor converts the declared strength to that of a 100 mm cube.")
        .equals((delta * strength).at_most(GREATEST));
    Ok(if is_filled { filled_strength(design, &fb) } else { fb })
}

fn filled_strength(design: &mut Design, fb: &Expr) -> Expr {
    let infill = design.inputs.optional(&INFILL).unwrap_or_else(|| {
        design.sheet.assume("The infill is not stated, so it is taken as C12/15.");
        WEAKEST_INFILL.into()
    });
    let source = design.code.source("filled hollow blocks", Status::Unverified);
    let step = design.sheet.step("fb_filled", "f_b,fill", Unit::NPerMm2, "Strength of the filled block").by(source);
    step.why("The lesser of the block's strength and its infill's.").equals(fb.at_most(infill))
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

fn constant_by_annex(
    design: &mut Design,
    masonry: &Masonry,
    material: Material,
    is_group1: bool,
) -> Result<(f64, Status), Problem> {
    let earlier = constant_of_2007(material, is_group1)?;
    let is_concrete = matches!(material, Material::DenseConcrete | Material::Lightweight | Material::Aerated);
    let later = if !is_concrete {
        earlier
    } else if material != Material::Aerated && is_laid_flat(design, masonry) {
        (0.50, Status::Unverified)
    } else if is_group1 {
        (0.75, Status::SecondHand)
    } else {
        (0.70, Status::SecondHand)
    };
    if design.inputs.is(&ANNEX, Annex::Of2013) {
        return Ok(later);
    }
    if later.0 != earlier.0 && design.inputs.value(&K).is_none() {
        design.sheet.advise(format!("K is from the UK annex of 2007. The later annex, of 2013, gives {}.", later.0));
    }
    Ok(earlier)
}

/// A block on its side is much lower than it is thick.
fn is_laid_flat(design: &Design, masonry: &Masonry) -> bool {
    let size = design.inputs.value(&masonry::UNIT_HEIGHT).zip(masonry.unit_thickness);
    masonry.is_blockwork() && size.is_some_and(|(height, thickness)| height <= 0.7 * thickness)
}

fn constant_of_2007(material: Material, is_group1: bool) -> Result<(f64, Status), Problem> {
    use Material::*;
    use Status::*;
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
