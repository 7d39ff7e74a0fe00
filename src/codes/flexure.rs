//! The flexural strength of unreinforced masonry. BS 5628-1's table serves under both codes.

use super::masonry::{Masonry, Material, Mortar, UNIT_STRENGTH, UnitType};
use super::{Code, Design};
use crate::input::{Choice, Field, Menu, YesNo, options};
use crate::mechanics::interpolate::linear;
use crate::sheet::number::to_decimals;
use crate::sheet::{Expr, Source, Status, Unit};

pub const TABLE: Source =
    Source { edition: "BS 5628-1:2005", clause: "flexural strength table", status: Status::SecondHand };

/// In N/mm², the least in the table.
pub const WEAKEST: f64 = 0.1;

options! {
    /// A row of the table.
    pub enum FlexuralUnit {
        ClayUnder7 => Choice::new("clay-7", "Clay, absorbing under 7%"),
        Clay7To12 => Choice::new("clay-12", "Clay, absorbing 7 to 12%"),
        ClayOver12 => Choice::new("clay", "Clay, absorbing over 12%"),
        Brick => Choice::new("brick", "Calcium silicate or concrete brick"),
        Block2_9 => Choice::new("block-2.9", "Concrete block, 2.9 N/mm²"),
        Block3_6 => Choice::new("block-3.6", "Concrete block, 3.6 N/mm²"),
        Block7_3 => Choice::new("block-7.3", "Concrete block, 7.3 N/mm²"),
        Block10_4 => Choice::new("block-10.4", "Concrete block, 10.4 N/mm²"),
        Block17_5 => Choice::new("block-17.5", "Concrete block, 17.5 N/mm² or more"),
    }
}

/// The rows for blocks, each with the least strength that it covers.
const BLOCKS: [(f64, FlexuralUnit); 5] = [
    (17.5, FlexuralUnit::Block17_5),
    (10.4, FlexuralUnit::Block10_4),
    (7.3, FlexuralUnit::Block7_3),
    (3.6, FlexuralUnit::Block3_6),
    (2.9, FlexuralUnit::Block2_9),
];

/// In N/mm², the strongest row that aerated blocks commonly reach.
const STRONGEST_AERATED: f64 = 7.3;

const fn strength(key: &'static str, symbol: &'static str, label: &'static str) -> Field {
    Field::number(key, symbol, label, Unit::NPerMm2, (0.02, 4.0))
}

pub const PARALLEL: Field = strength("fkx_parallel", "f_kx1", "Failing along a bed joint");
pub const PERPENDICULAR: Field = strength("fkx_perpendicular", "f_kx2", "Failing across the bed joints");
pub const OTHER_PARALLEL: Field = strength("fkx_parallel2", "f_kx1,2", "Second leaf, along a joint");
pub const OTHER_PERPENDICULAR: Field = strength("fkx_perpendicular2", "f_kx2,2", "Second leaf, across them");
pub const UNIT: Menu<FlexuralUnit> = Menu::new("unit", "Unit");
pub const OTHER_UNIT: Menu<FlexuralUnit> = Menu::new("unit2", "Unit of the second leaf");
pub const DPC_AT_FOOT: Menu<YesNo> = Menu::new("dpc_at_foot", "Damp-proof membrane at the foot")
    .or(YesNo::No.key())
    .help("It takes no tension, so a wall that is free at its top then stands by its weight alone.");

/// Characteristic strengths, for failure parallel and perpendicular to the bed joints.
#[derive(Clone)]
pub struct Strengths {
    pub parallel: Expr,
    pub perpendicular: Option<Expr>,
}

/// For failure parallel and perpendicular to the bed joints.
pub fn tabulated(unit: FlexuralUnit, mortar: Mortar, thickness: f64) -> [f64; 2] {
    use FlexuralUnit::*;
    // For designation (i), for (ii) and (iii), and for (iv).
    let thin = match unit {
        ClayUnder7 => [[0.7, 2.0], [0.5, 1.5], [0.4, 1.2]],
        Clay7To12 => [[0.5, 1.5], [0.4, 1.1], [0.35, 1.0]],
        ClayOver12 => [[0.4, 1.1], [0.3, 0.9], [0.25, 0.8]],
        Brick => [[0.3, 0.9], [0.3, 0.9], [0.2, 0.6]],
        Block2_9 => [[0.25, 0.4], [0.25, 0.4], [0.2, 0.4]],
        Block3_6 => [[0.25, 0.45], [0.25, 0.45], [0.2, 0.4]],
        Block7_3 => [[0.25, 0.6], [0.25, 0.6], [0.2, 0.5]],
        Block10_4 => [[0.25, 0.75], [0.25, 0.75], [0.2, 0.6]],
        Block17_5 => [[0.25, 0.9], [0.25, 0.9], [0.2, 0.7]],
    };
    // The three weakest blocks are weaker still at 250 mm.
    let thick = match unit {
        Block2_9 | Block3_6 => [[0.15, 0.25], [0.15, 0.25], [0.1, 0.2]],
        Block7_3 => [[0.15, 0.35], [0.15, 0.35], [0.1, 0.3]],
        ClayUnder7 | Clay7To12 | ClayOver12 | Brick | Block10_4 | Block17_5 => thin,
    };
    let column = match mortar {
        Mortar::M12 => 0,
        Mortar::M6 | Mortar::M4 => 1,
        Mortar::M2 => 2,
    };
    [0, 1].map(|way| linear(&[100.0, 250.0], &[thin[column][way], thick[column][way]], thickness))
}

/// The moment that takes a metre of wall to this stress, in kNm.
pub fn moment_at_stress(stress: Expr, t: &Expr) -> Expr {
    (stress * t.squared() / 6.0).e(-3)
}

/// The vertical stress that adds to a panel's flexural strength.
pub fn precompression(design: &mut Design, stress: Expr, most: &Expr) -> Expr {
    design
        .sheet
        .step("gd", "g_d", Unit::NPerMm2, "Precompression that counts")
        .by(Code::Ec6.source("6.3.1 (vertical load on panels)", Status::Unverified))
        .why("It must be overcome before a bed joint feels any tension. Near the wall's resistance it no longer helps.")
        .equals(stress.at_most(most))
}

/// The weakest row of the table that fits what is known. The table has no stone, and no block under 2.9 N/mm².
fn weakest_fitting(design: &Design, masonry: &Masonry) -> Option<FlexuralUnit> {
    use FlexuralUnit::*;
    let is_brick = matches!(masonry.unit, Some(UnitType::Brick | UnitType::PerforatedBrick));
    match (masonry.material, design.inputs.value(&UNIT_STRENGTH)) {
        (Some(Material::Stone), _) | (None, None) => None,
        (Some(Material::Clay), _) => Some(ClayOver12),
        (material, _) if is_brick && material != Some(Material::Aerated) => Some(Brick),
        (_, Some(strength)) => BLOCKS.into_iter().find(|(least, _)| strength >= *least).map(|(_, unit)| unit),
        (Some(_), None) => Some(Block2_9),
    }
}

/// Whether a row of the table is for another kind of unit than the masonry's, or for a stronger block.
fn contradicts(design: &Design, masonry: &Masonry, row: FlexuralUnit) -> bool {
    let is_clay = masonry.material.map(|material| material == Material::Clay);
    let is_aerated = masonry.material == Some(Material::Aerated);
    let strongest = design.inputs.value(&UNIT_STRENGTH).or(is_aerated.then_some(STRONGEST_AERATED));
    match BLOCKS.into_iter().find(|(_, block)| *block == row) {
        _ if masonry.material == Some(Material::Stone) => true,
        Some((least, _)) => strongest.is_some_and(|strength| strength < least),
        None if row == FlexuralUnit::Brick => masonry.is_blockwork() || is_aerated,
        None => !is_clay.unwrap_or(!masonry.is_blockwork()),
    }
}

/// `None` unless the unit and the mortar are known.
pub fn tabulated_for(design: &mut Design, masonry: &Masonry, t: &Expr) -> Option<[f64; 2]> {
    let weakest = weakest_fitting(design, masonry);
    let unit = match design.inputs.choice(&UNIT) {
        Some(chosen) if contradicts(design, masonry, chosen) => {
            design.sheet.advise("The unit chosen for flexural strength is not the one described, so it is not used.");
            weakest?
        }
        Some(chosen) => chosen,
        None => weakest?,
    };
    Some(tabulated(unit, masonry.mortar?, t.value()).map(|strength| to_decimals(strength, 6)))
}

impl Strengths {
    /// Of the loaded leaf. `None` unless they are typed, or its unit and mortar are known.
    pub fn of_masonry(design: &mut Design, masonry: &Masonry, t: &Expr, spans_sideways: bool) -> Option<Self> {
        let table = tabulated_for(design, masonry, t);
        Self::typed_or(design, table, [&PARALLEL, &PERPENDICULAR], spans_sideways)
    }

    /// Of the other leaf of a cavity wall, which is in the same mortar. What is not stated is taken at its weakest.
    pub fn of_other_leaf(design: &mut Design, masonry: &Masonry, t: &Expr, spans_sideways: bool) -> Option<Self> {
        let unit = design.inputs.choice(&OTHER_UNIT).unwrap_or_else(|| {
            let is_brick = (101.0..=115.0).contains(&t.value());
            if design.inputs.value(&OTHER_PARALLEL).is_none() {
                let units = if is_brick { "bricks" } else { "blocks" };
                design
                    .sheet
                    .assume(format!("The other leaf is not described, so it is of the table's weakest {units}."));
            }
            if is_brick { FlexuralUnit::Brick } else { FlexuralUnit::Block2_9 }
        });
        let table =
            tabulated(unit, masonry.mortar.unwrap_or(Mortar::M2), t.value()).map(|strength| to_decimals(strength, 6));
        Self::typed_or(design, Some(table), [&OTHER_PARALLEL, &OTHER_PERPENDICULAR], spans_sideways)
    }

    fn typed_or(design: &mut Design, table: Option<[f64; 2]>, fields: [&Field; 2], wants_both: bool) -> Option<Self> {
        let mut strength = |way: usize| match table {
            Some(table) => Some(design.code_value_from(fields[way], table[way], TABLE)),
            None => design.inputs.optional(fields[way]),
        };
        let parallel = strength(0)?;
        let perpendicular = if wants_both { strength(1) } else { None };
        Some(Self { parallel, perpendicular })
    }
}
