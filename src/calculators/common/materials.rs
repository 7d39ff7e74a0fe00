//! The masonry and the steel: their fields, and their design strengths.

use crate::codes::factors::{GAMMA_M, GAMMA_S};
use crate::codes::masonry::{self, Implied, Infill, Masonry, StrengthSource};
use crate::codes::plain::Unreinforced;
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::detailing::Place;
use crate::codes::{Design, bs5628, ec6, plain, strength};
use crate::input::{Choice, Field, Group, Menu, options};
use crate::sheet::figure::Coursing;
use crate::sheet::{Expr, Meaning, Problem, Unit};

pub use crate::codes::masonry::BARS_IN;

/// Mild steel is rolled plain, and high-yield steel with ribs.
const LEAST_HIGH_YIELD: f64 = 400.0;

pub static FK: Field = Field::number("fk", "f_k", "Characteristic strength", Unit::NPerMm2, (0.5, 50.0))
    .meaning(Meaning::MasonryStrength)
    .help("In the direction in which the member is compressed.")
    .when(|form| !masonry::from_units(form));

pub static FK_SOURCE: Menu<StrengthSource> =
    Menu::new("fk_source", "Taken from").optional("Not stated").describing(&FK).when(|form| !masonry::from_units(form));

pub const FY: Field = Field::number("fy", "f_y", "Yield strength", Unit::NPerMm2, (200.0, 700.0));

options! {
    impl Place {
        Joint => Choice::new("joint", "A bed joint"),
        Core => Choice::new("core", "A core or cavity"),
        Pocket => Choice::new("pocket", "A pocket"),
    }
}

pub static PLACE: Menu<Place> = Menu::new("bar_place", "Bars lie in").optional("The usual place");

options! {
    pub enum Surface {
        Deformed => Choice::new("deformed", "Deformed"),
        Plain => Choice::new("plain", "Plain"),
    }
}

pub static SURFACE: Menu<Surface> = Menu::new("surface", "Bar surface")
    .optional("By grade")
    .help("By grade: plain below 400 N/mm², and deformed from there.");

pub static MASONRY: Group = Group {
    title: "Masonry",
    folded: false,
    fields: &[
        &masonry::FK_GIVEN.field,
        &FK,
        &FK_SOURCE.field,
        &masonry::UNIT_TYPE.field,
        &masonry::MATERIAL.field,
        &masonry::UNIT_STRENGTH,
        &masonry::UNIT_HEIGHT,
        &masonry::UNIT_WIDTH,
        &masonry::VOIDS,
        &masonry::GROUP.field,
        &masonry::MORTAR.field,
        &masonry::INFILL,
        &masonry::COMPRESSION.field,
        &masonry::THICKNESS.field,
        &bs5628::strength::EDITION.field,
        &ec6::strength::ANNEX.field,
        &GAMMA_M.field,
    ],
};

pub static PLAIN_MASONRY: Group = Group {
    title: "Masonry",
    folded: false,
    fields: &[
        &masonry::FK_GIVEN.field,
        &FK,
        &masonry::PLAIN_UNIT_TYPE.field,
        &masonry::MATERIAL.field,
        &masonry::UNIT_STRENGTH,
        &masonry::UNIT_HEIGHT,
        &masonry::UNIT_WIDTH,
        &masonry::PLAIN_MORTAR.field,
        &masonry::GROUP.field,
        &ec6::strength::ANNEX.field,
        &plain::GAMMA_ALONE,
    ],
};

/// The masonry of a wall that never has steel. `t` is in mm.
pub fn read_plain(design: &mut Design, t: &Expr) -> Result<Unreinforced, Problem> {
    design.sheet.basis = plain::basis(design.code);
    let material = read_without_steel(design, Implied::by_wall(t.value()))?;
    plain::confirm_narrow_brick(design, &material.masonry, t)?;
    Ok(material)
}

/// For a member that has no steel as it is entered.
pub fn read_without_steel(design: &mut Design, implied: Implied) -> Result<Unreinforced, Problem> {
    design.sheet.part("Materials");
    let masonry = Masonry::read(design.inputs, implied);
    let (fk, fb) = typed_or_from_units(design, &masonry)?;
    Ok(Unreinforced { masonry, fk, fb })
}

pub fn read(design: &mut Design, implied: Implied) -> Result<Materials, Problem> {
    read_with_steel_of(design, implied, design.inputs.number(&FY))
}

/// `fy` is the steel's yield strength.
pub fn read_with_steel_of(design: &mut Design, implied: Implied, fy: Expr) -> Result<Materials, Problem> {
    design.sheet.part("Materials");
    let masonry = Masonry::read(design.inputs, implied);
    strength::assume_ductility(design, &masonry);
    if design.inputs.value(&FK).is_none() {
        strength::advise_on_weak_materials(design, &masonry);
    }
    let (fk, fb) = typed_or_from_units(design, &masonry)?;
    let (gamma_m, gamma_s) = (design.factor(&GAMMA_M), design.factor(&GAMMA_S));
    let fd = design
        .sheet
        .step("fd", "f_d", Unit::NPerMm2, "Design strength of the masonry")
        .why("The factor allows for masonry on site being weaker than in the laboratory.")
        .equals(&fk / gamma_m);
    let fyd = design
        .sheet
        .step("fyd", "f_yd", Unit::NPerMm2, "Design strength of the steel")
        .why("Steel varies less than masonry, so its factor is smaller.")
        .equals(&fy / gamma_s);
    let deformed_bars =
        design.inputs.choice(&SURFACE).map_or(is_high_yield(fy.value()), |said| said == Surface::Deformed);
    let bars_in_concrete = are_bars_in_concrete(design);
    Ok(Materials { masonry, fk, fd, fb, fy, fyd, gamma_v: None, bars_in_concrete, deformed_bars })
}

fn are_bars_in_concrete(design: &mut Design) -> bool {
    let (is_in_joint, said) = (design.inputs.is(&PLACE, Place::Joint), design.inputs.choice(&BARS_IN));
    if is_in_joint && said == Some(Infill::Concrete) {
        design.sheet.advise("Bars in a bed joint are in mortar, and are designed as such, though concrete is entered.");
    }
    !is_in_joint && said != Some(Infill::Mortar)
}

/// For a member whose bars are set in concrete, or whose hollow blocks are filled with it.
pub fn check_infill(design: &mut Design, materials: &Materials) {
    let is_filled = materials.bars_in_concrete || materials.masonry.unit == Some(masonry::UnitType::HollowBlock);
    if is_filled {
        strength::check_infill_grade(design);
    }
}

fn typed_or_from_units(design: &mut Design, masonry: &Masonry) -> Result<(Expr, Option<Expr>), Problem> {
    let Some(typed) = design.inputs.optional(&FK) else { return strength::from_units(design, masonry) };
    if design.inputs.is(&FK_SOURCE, StrengthSource::Tests) {
        design
            .sheet
            .advise("fk is from tests. It holds only for the same units and mortar, compressed in the same direction.");
    }
    Ok((typed, None))
}

pub fn is_high_yield(fy: f64) -> bool {
    fy >= LEAST_HIGH_YIELD
}

/// The units to draw: standard bricks unless blocks are chosen.
pub fn coursing(design: &Design, masonry: &Masonry) -> Coursing {
    const JOINT: f64 = 10.0;
    let height = design.inputs.optional(&masonry::UNIT_HEIGHT).map_or(65.0, |height| height.value());
    Coursing { length: JOINT + if masonry.is_blockwork() { 440.0 } else { 215.0 }, height: JOINT + height }
}
