//! What masonry is made of, in the terms that both codes' tables use.

use super::{Design, under_ec6};
use crate::input::{Choice, Field, Form, Inputs};
use crate::sheet::{Expr, Problem, Unit};

pub static FK_GIVEN: Field = Field::switch(
    "fk_given",
    "Masonry strength",
    &[
        Choice::new("typed", "Known").implied_by(&["fk"]),
        Choice::new("units", "From unit and mortar").implied_by(&["unit_strength", "unit_type"]),
    ],
);

pub fn from_units(form: &Form) -> bool {
    form.is(&FK_GIVEN, "units")
}

fn is_hollow(form: &Form) -> bool {
    form.is(&UNIT_TYPE, "hollow-block")
}

fn size_matters(form: &Form) -> bool {
    from_units(form) && (under_ec6(form) || is_hollow(form) || form.is(&UNIT_TYPE, "solid-block"))
}

pub static UNIT_TYPE: Field = Field::choice(
    "unit_type",
    "Unit",
    &[
        Choice::new("brick", "Solid brick"),
        Choice::new("perforated-brick", "Perforated brick"),
        Choice::new("solid-block", "Solid block"),
        Choice::new("hollow-block", "Hollow block, filled"),
    ],
)
.when(from_units);

pub static MATERIAL: Field = Field::choice(
    "material",
    "Made of",
    &[
        Choice::new("clay", "Clay"),
        Choice::new("calcium-silicate", "Calcium silicate"),
        Choice::new("concrete", "Dense concrete"),
        Choice::new("lightweight", "Lightweight concrete"),
        Choice::new("aerated", "Aerated concrete"),
        Choice::new("stone", "Dressed stone"),
    ],
)
.optional("Not stated");

pub static UNIT_STRENGTH: Field = Field::number("unit_strength", "f_u", "Unit strength", Unit::NPerMm2, (2.0, 250.0))
    .help("The declared compressive strength, on the gross area.")
    .when(from_units);

pub static UNIT_HEIGHT: Field =
    Field::number("unit_height", "h_u", "Unit height", Unit::Mm, (65.0, 650.0)).optional("brick").when(size_matters);

pub static UNIT_WIDTH: Field =
    Field::number("unit_width", "t_u", "Unit thickness", Unit::Mm, (50.0, 500.0)).optional("brick").when(size_matters);

pub static VOIDS: Field =
    Field::number("voids", "v_u", "Voids in the block", Unit::Percent, (1.0, 70.0)).when(is_hollow);

pub static MORTAR: Field = Field::choice(
    "mortar",
    "Mortar",
    &[Choice::new("M12", "M12 (i)"), Choice::new("M6", "M6 (ii)"), Choice::new("M4", "M4 (iii)")],
)
.optional("Not stated");

pub static INFILL: Field = Field::choice(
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

pub static COMPRESSION: Field = Field::choice(
    "compression",
    "Compression acts",
    &[Choice::new("along", "Along the courses"), Choice::new("across", "Across the bed joints")],
)
.optional("By member")
.help("By member: along the courses in a beam or a section, and across the bed joints in a wall or a column.")
.when(from_units);

pub static THICKNESS: Field = Field::choice(
    "bond_thickness",
    "Through the thickness",
    &[Choice::new("jointed", "Several units"), Choice::new("single", "One unit")],
)
.optional("By size")
.help("A mortar joint inside the thickness lowers the strength. By size: there is one unless a unit is as thick as the member.")
.when(|form| from_units(form) && under_ec6(form));

pub static GROUP: Field =
    Field::choice("units", "Unit group", &[Choice::new("group1", "Group 1"), Choice::new("other", "Other")])
        .optional("By unit")
        .help("Group 1 has up to 25% voids. Other: groups 2 to 4, and lightweight aggregate. By unit: group 1 unless perforated or hollow.")
        .when(under_ec6);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnitType {
    Brick,
    PerforatedBrick,
    SolidBlock,
    HollowBlock,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Material {
    Clay,
    CalciumSilicate,
    DenseConcrete,
    Lightweight,
    Aerated,
    Stone,
}

/// In the order of the rows of the strength tables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mortar {
    M12,
    M6,
    M4,
}

impl Mortar {
    pub fn strength(self) -> f64 {
        [12.0, 6.0, 4.0][self as usize]
    }
}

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
    /// In mm, if it is entered or the units are bricks.
    pub unit_thickness: Option<f64>,
}

pub const BRICK_THICKNESS: f64 = 102.5;

impl Masonry {
    pub fn read(inputs: &Inputs, implied: Implied) -> Self {
        use {Material::*, Mortar::*, UnitType::*};
        let unit = inputs.pick(&UNIT_TYPE, &[Brick, PerforatedBrick, SolidBlock, HollowBlock]);
        let material = inputs.pick(&MATERIAL, &[Clay, CalciumSilicate, DenseConcrete, Lightweight, Aerated, Stone]);
        let is_hollow = unit == Some(HollowBlock) || implied.is_hollow_blockwork;
        let is_brick = matches!(unit, Some(Brick | PerforatedBrick));
        let unit_thickness = inputs.value(&UNIT_WIDTH).or(is_brick.then_some(BRICK_THICKNESS));
        // Less than a joint's width cannot hold one.
        let fills_thickness = unit_thickness.is_some_and(|unit| unit + 10.0 > implied.thickness);
        Self {
            unit,
            is_hollow,
            unit_thickness,
            is_one_unit_thick: inputs.pick(&THICKNESS, &[false, true]).unwrap_or(fills_thickness),
            material,
            mortar: inputs.pick(&MORTAR, &[M12, M6, M4]),
            is_group1: inputs.pick(&GROUP, &[true, false]).unwrap_or(unit != Some(PerforatedBrick) && !is_hollow)
                && unit != Some(HollowBlock),
            compressed_along_courses: inputs
                .pick(&COMPRESSION, &[true, false])
                .unwrap_or(implied.compressed_along_courses),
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
        self.mortar.ok_or_else(|| MORTAR.problem("Choose the mortar, which the strength depends on."))
    }

    /// Height and thickness. Only a brick's may be left out.
    pub fn unit_size(&self, design: &mut Design) -> Result<(Expr, Expr), Problem> {
        let mut dimension = |field: &Field, of_a_brick: f64| match design.inputs.optional(field) {
            Some(typed) => Ok(typed),
            None if self.is_blockwork() => Err(field.problem("Enter this for a block.")),
            None => {
                design.sheet.assume("Bricks are 65 mm high and 102.5 mm thick, unless entered.");
                Ok(field.quantity(of_a_brick).into())
            }
        };
        Ok((dimension(&UNIT_HEIGHT, 65.0)?, dimension(&UNIT_WIDTH, BRICK_THICKNESS)?))
    }
}

/// The unit's strength on its solid material, with advice if that is low for reinforced work.
pub fn net_unit_strength(design: &mut Design) -> Expr {
    const LEAST_ADVISED: f64 = 7.0;
    let gross = design.inputs.number(&UNIT_STRENGTH);
    let net = match design.inputs.optional(&VOIDS) {
        None => gross,
        Some(voids) => design
            .sheet
            .step("unit_net", "f_u,net", Unit::NPerMm2, "Net strength of the block")
            .why("Block strengths are declared on the whole area, voids included. The concrete itself is stronger.")
            .equals(gross / (1.0 - voids / 100.0)),
    };
    if net.value() < LEAST_ADVISED {
        design.sheet.advise(
            "The units are weaker than the 7 N/mm² that BS 5628-2 expects in reinforced masonry. \
             They may suit local or lightly loaded work; consider this with care.",
        );
    }
    net
}
