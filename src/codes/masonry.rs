//! What masonry is made of, in the terms that both codes' tables use.

use super::{Design, under_ec6};
use crate::input::{Choice, Field, Form, Inputs, Menu, options};
use crate::sheet::{Expr, Meaning, Problem, Unit};

options! {
    pub enum StrengthGiven {
        Typed => Choice::new("typed", "Known"),
        FromUnits => Choice::new("units", "From unit and mortar"),
    }
}

pub static FK_GIVEN: Menu<StrengthGiven> = Menu::switch(
    "fk_given",
    "Masonry strength",
    StrengthGiven::Typed.key(),
    &[
        StrengthGiven::Typed.choice().implied_by(&["fk"]),
        StrengthGiven::FromUnits.choice().implied_by(&["unit_strength", "unit_type"]),
    ],
);

pub fn from_units(form: &Form) -> bool {
    form.is(&FK_GIVEN, StrengthGiven::FromUnits)
}

fn is_hollow(form: &Form) -> bool {
    form.is(&UNIT_TYPE, UnitType::HollowBlock)
}

fn is_block(form: &Form) -> bool {
    is_hollow(form) || form.is(&UNIT_TYPE, UnitType::SolidBlock)
}

fn size_matters(form: &Form) -> bool {
    from_units(form) && (under_ec6(form) || is_block(form))
}

options! {
    pub enum UnitType {
        Brick => Choice::new("brick", "Solid brick"),
        PerforatedBrick => Choice::new("perforated-brick", "Perforated brick"),
        SolidBlock => Choice::new("solid-block", "Solid block"),
        HollowBlock => Choice::new("hollow-block", "Hollow block, filled"),
    }
}

pub static UNIT_TYPE: Menu<UnitType> = Menu::new("unit_type", "Unit").when(from_units);

/// For plain masonry, which has no infill. It is read as `UNIT_TYPE`.
pub static PLAIN_UNIT_TYPE: Menu<UnitType> = Menu::among(
    "unit_type",
    "Unit",
    &[UnitType::Brick.choice(), UnitType::PerforatedBrick.choice(), UnitType::SolidBlock.choice()],
)
.when(from_units);

options! {
    pub enum Material {
        Clay => Choice::new("clay", "Clay"),
        CalciumSilicate => Choice::new("calcium-silicate", "Calcium silicate"),
        DenseConcrete => Choice::new("concrete", "Dense concrete"),
        Lightweight => Choice::new("lightweight", "Lightweight concrete"),
        Aerated => Choice::new("aerated", "Aerated concrete"),
        Stone => Choice::new("stone", "Dressed stone"),
    }
}

pub static MATERIAL: Menu<Material> = Menu::new("material", "Made of").optional("Not stated").asked_when(from_units);

pub static UNIT_STRENGTH: Field = Field::number("unit_strength", "f_u", "Unit strength", Unit::NPerMm2, (2.0, 250.0))
    .meaning(Meaning::MasonryStrength)
    .help("The declared compressive strength, on the gross area.")
    .when(from_units);

pub static UNIT_HEIGHT: Field = Field::number("unit_height", "h_u", "Unit height", Unit::Mm, (65.0, 650.0))
    .optional("brick")
    .asked_when(is_block)
    .when(size_matters);

pub static UNIT_WIDTH: Field = Field::number("unit_width", "t_u", "Unit thickness", Unit::Mm, (50.0, 500.0))
    .optional("brick")
    .asked_when(is_block)
    .when(size_matters);

pub static VOIDS: Field =
    Field::number("voids", "v_u", "Voids in the block", Unit::Percent, (1.0, 70.0)).when(is_hollow);

options! {
    pub enum Mortar {
        M12 => Choice::new("M12", "M12 (i)"),
        M6 => Choice::new("M6", "M6 (ii)"),
        M4 => Choice::new("M4", "M4 (iii)"),
        M2 => Choice::new("M2", "M2 (iv)"),
    }
}

/// M2 is too weak to hold steel.
pub static MORTAR: Menu<Mortar> =
    Menu::among("mortar", "Mortar", &[Mortar::M12.choice(), Mortar::M6.choice(), Mortar::M4.choice()])
        .optional("Not stated")
        .asked_when(from_units);

/// For plain masonry. It is read as `MORTAR`.
pub static PLAIN_MORTAR: Menu<Mortar> = Menu::new("mortar", "Mortar").optional("Not stated").asked_when(from_units);

pub static INFILL: Field = Field::listed(
    "infill",
    "Infill concrete",
    &[
        Choice::new("15", "C12/15"),
        Choice::new("20", "C16/20"),
        Choice::new("25", "C20/25"),
        Choice::new("30", "C25/30"),
        Choice::new("35", "C28/35"),
        Choice::new("40", "C32/40"),
        Choice::new("45", "C35/45"),
        Choice::new("50", "C40/50"),
    ],
)
.measuring("f_cu", Unit::NPerMm2)
.optional("Not stated");

options! {
    pub enum Compression {
        AlongCourses => Choice::new("along", "Along the courses"),
        AcrossJoints => Choice::new("across", "Across the bed joints"),
    }
}

pub static COMPRESSION: Menu<Compression> = Menu::new("compression", "Compression acts")
    .optional("By member")
    .help("By member: along the courses in a beam or a section, and across the bed joints in a wall or a column.")
    .when(from_units);

options! {
    pub enum Thickness {
        SeveralUnits => Choice::new("jointed", "Several units"),
        OneUnit => Choice::new("single", "One unit"),
    }
}

pub static THICKNESS: Menu<Thickness> = Menu::new("bond_thickness", "Through the thickness")
.optional("By size")
.help("A mortar joint inside the thickness lowers the strength. By size: there is one unless a unit is as thick as the member.")
.when(|form| from_units(form) && under_ec6(form));

options! {
    pub enum UnitGroup {
        One => Choice::new("group1", "Group 1"),
        Other => Choice::new("other", "Other"),
    }
}

pub static GROUP: Menu<UnitGroup> = Menu::new("units", "Unit group")
        .optional("By unit")
        .help("Group 1 has up to 25% voids. Other: groups 2 to 4, and lightweight aggregate. By unit: group 1 unless perforated or hollow.")
        .when(under_ec6);

impl Mortar {
    pub fn strength(self) -> f64 {
        match self {
            Self::M12 => 12.0,
            Self::M6 => 6.0,
            Self::M4 => 4.0,
            Self::M2 => 2.0,
        }
    }
}

options! {
    pub enum StrengthSource {
        Tests => Choice::new("tests", "Tests"),
    }
}

options! {
    /// What the bars are set in.
    pub enum Infill {
        Concrete => Choice::new("concrete", "Concrete"),
        Mortar => Choice::new("mortar", "Mortar"),
    }
}

pub static BARS_IN: Menu<Infill> = Menu::new("bars_in", "Bars are set in");

/// What the form of a member says of its masonry, where the user does not.
#[derive(Clone, Copy)]
pub struct Implied {
    pub compressed_along_courses: bool,
    /// The least width of the member in plan, in mm. A unit as thick as this leaves no joint inside it.
    pub thickness: f64,
    pub is_hollow_blockwork: bool,
}

impl Implied {
    pub fn by_beam(thickness: f64) -> Self {
        Self { compressed_along_courses: true, thickness, is_hollow_blockwork: false }
    }

    pub fn by_wall(thickness: f64) -> Self {
        Self { compressed_along_courses: false, ..Self::by_beam(thickness) }
    }
}

/// Whatever the user has said about the masonry. Where something is unstated, the rules take the safest value.
#[derive(Clone, Copy)]
pub struct Masonry {
    pub unit: Option<UnitType>,
    pub material: Option<Material>,
    pub mortar: Option<Mortar>,
    /// Eurocode 6's group, by voids.
    pub is_group1: bool,
    pub compressed_along_courses: bool,
    pub is_one_unit_thick: bool,
    pub is_hollow: bool,
    pub is_filled_with_mortar: bool,
    /// In mm, if it is entered or the units are bricks.
    pub unit_thickness: Option<f64>,
}

pub const BRICK_THICKNESS: f64 = 102.5;

impl Masonry {
    pub fn read(inputs: &Inputs, implied: Implied) -> Self {
        use UnitType::*;
        let unit = inputs.choice(&UNIT_TYPE);
        let is_hollow = unit == Some(HollowBlock) || implied.is_hollow_blockwork;
        let is_brick = matches!(unit, Some(Brick | PerforatedBrick));
        let unit_thickness = inputs.value(&UNIT_WIDTH).or(is_brick.then_some(BRICK_THICKNESS));
        // Less than a joint's width cannot hold one.
        let fills_thickness = unit_thickness.is_some_and(|unit| unit + 10.0 > implied.thickness);
        Self {
            unit,
            is_hollow,
            is_filled_with_mortar: inputs.is(&BARS_IN, Infill::Mortar),
            unit_thickness,
            is_one_unit_thick: inputs.choice(&THICKNESS).map_or(fills_thickness, |said| said == Thickness::OneUnit),
            material: inputs.choice(&MATERIAL),
            mortar: inputs.choice(&MORTAR),
            is_group1: inputs
                .choice(&GROUP)
                .map_or(unit != Some(PerforatedBrick) && !is_hollow, |said| said == UnitGroup::One)
                && unit != Some(HollowBlock),
            compressed_along_courses: inputs
                .choice(&COMPRESSION)
                .map_or(implied.compressed_along_courses, |said| said == Compression::AlongCourses),
        }
    }

    /// Whether Eurocode 6 allows the full strain and moment: group 1, and not lightweight aggregate.
    pub fn is_ductile(&self) -> bool {
        self.is_group1 && self.material != Some(Material::Lightweight)
    }

    pub fn is_blockwork(&self) -> bool {
        matches!(self.unit, Some(UnitType::SolidBlock | UnitType::HollowBlock))
    }

    pub fn stated_mortar(&self) -> Result<Mortar, Problem> {
        self.mortar.ok_or_else(|| MORTAR.field.needed("Choose the mortar, which the strength depends on."))
    }

    /// Height and thickness. Only a brick's may be left out.
    pub fn unit_size(&self, design: &mut Design) -> Result<(Expr, Expr), Problem> {
        let mut dimension = |field: &Field, of_a_brick: f64| match design.inputs.optional(field) {
            Some(typed) => Ok(typed),
            None if self.is_blockwork() => Err(field.needed("Enter this for a block.")),
            None => {
                design.sheet.assume("Bricks are 65 mm high and 102.5 mm thick, unless entered.");
                Ok(field.quantity(of_a_brick).into())
            }
        };
        Ok((dimension(&UNIT_HEIGHT, 65.0)?, dimension(&UNIT_WIDTH, BRICK_THICKNESS)?))
    }
}

/// The unit's strength on its solid material.
pub fn net_unit_strength(design: &mut Design) -> Expr {
    let gross = design.inputs.number(&UNIT_STRENGTH);
    match design.inputs.optional(&VOIDS) {
        None => gross,
        Some(voids) => design
            .sheet
            .step("unit_net", "f_u,net", Unit::NPerMm2, "Net strength of the block")
            .why("Block strengths are declared on the whole area, voids included. The concrete itself is stronger.")
            .equals(gross / (1.0 - voids / 100.0)),
    }
}
