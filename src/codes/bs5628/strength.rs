//! Characteristic compressive strength from the BS 5628 tables.

use crate::codes::masonry::{
    self, INFILL, MATERIAL, MORTAR, Masonry, Material, Mortar, UNIT_HEIGHT, UNIT_STRENGTH, UnitType,
};
use crate::codes::{Design, under_bs5628};
use crate::input::{Choice, Menu, options};
use crate::mechanics::interpolate::interval;
use crate::sheet::{Expr, Problem, Source, Status, Unit};

options! {
    pub enum TableYear {
        Of2005 => Choice::new("2005", "BS 5628-1:2005"),
        Of2000 => Choice::new("2000", "BS 5628-2:2000"),
    }
}

pub static EDITION: Menu<TableYear> = Menu::new("fk_tables", "Strength tables")
    .or(TableYear::Of2005.key())
    .help("The editions declare unit strength differently. Use the one that matches the unit's data sheet.")
    .when(|form| masonry::from_units(form) && under_bs5628(form));

/// fk by mortar and unit strength.
struct Table {
    strengths: &'static [f64],
    /// Rows for designations (i), (ii) and, where it is covered, (iii).
    by_mortar: &'static [&'static [f64]],
}

struct Edition {
    source: Source,
    bricks: Table,
    /// Tables for blocks at the height-to-thickness ratios in `ratios`.
    blocks: &'static [Table],
    ratios: &'static [f64],
    greatest_ratio: f64,
}

const BRICKS_2000: Table = Table {
    strengths: &[7.0, 10.0, 15.0, 20.0, 27.5, 35.0, 50.0, 70.0, 100.0],
    by_mortar: &[&[3.4, 4.4, 6.0, 7.4, 9.2, 11.4, 15.0, 19.2, 24.0], &[3.2, 4.2, 5.3, 6.4, 7.9, 9.4, 12.2, 15.1, 18.2]],
};
const BLOCK_STRENGTHS_2000: &[f64] = &[7.0, 10.0, 15.0, 20.0, 35.0, 50.0, 70.0];
const BLOCK_STRENGTHS_2005: &[f64] = &[2.9, 3.6, 5.2, 7.3, 10.4, 17.5, 22.5, 30.0, 40.0];

static EDITION_2000: Edition = Edition {
    source: Source { edition: "BS 5628-2:2000", clause: "Table 3", status: Status::Unverified },
    bricks: BRICKS_2000,
    blocks: &[
        BRICKS_2000,
        Table {
            strengths: BLOCK_STRENGTHS_2000,
            by_mortar: &[&[4.4, 5.7, 7.7, 9.5, 14.7, 19.3, 24.7], &[4.1, 5.4, 6.8, 8.2, 12.1, 15.7, 19.4]],
        },
        Table {
            strengths: BLOCK_STRENGTHS_2000,
            by_mortar: &[&[6.8, 8.8, 12.0, 14.8, 22.8, 30.0, 38.4], &[6.4, 8.4, 10.6, 12.8, 18.8, 24.4, 30.2]],
        },
    ],
    ratios: &[0.6, 1.0, 2.0],
    greatest_ratio: 4.0,
};

static EDITION_2005: Edition = Edition {
    source: Source { edition: "BS 5628-1:2005", clause: "compressive strength tables", status: Status::SecondHand },
    bricks: Table {
        strengths: &[5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 75.0, 100.0, 125.0, 150.0],
        by_mortar: &[
            &[2.5, 4.0, 5.3, 6.4, 8.3, 10.0, 11.6, 15.2, 18.3, 21.2, 23.9],
            &[2.5, 3.8, 4.8, 5.6, 7.1, 8.4, 9.5, 12.0, 14.2, 16.1, 17.9],
            &[2.5, 3.4, 4.3, 5.0, 6.3, 7.4, 8.4, 10.5, 12.3, 14.0, 15.4],
        ],
    },
    blocks: &[
        Table {
            strengths: BLOCK_STRENGTHS_2005,
            by_mortar: &[
                &[1.4, 1.7, 2.5, 3.4, 4.4, 6.3, 7.5, 9.5, 11.2],
                &[1.4, 1.7, 2.5, 3.2, 4.2, 5.5, 6.5, 7.9, 9.3],
                &[1.4, 1.7, 2.5, 3.2, 4.1, 5.1, 6.0, 7.2, 8.2],
            ],
        },
        Table {
            strengths: BLOCK_STRENGTHS_2005,
            by_mortar: &[
                &[2.8, 3.5, 5.0, 6.8, 8.8, 12.5, 15.0, 18.7, 22.1],
                &[2.8, 3.5, 5.0, 6.4, 8.4, 11.1, 13.0, 15.9, 18.7],
                &[2.8, 3.5, 5.0, 6.4, 8.2, 10.1, 12.0, 14.5, 16.8],
            ],
        },
    ],
    ratios: &[0.6, 2.0],
    greatest_ratio: 4.5,
};

const FK: &str = "Characteristic compressive strength";
const INTERPOLATED: &str = "Read from the table for this unit and mortar, on a straight line between its entries.";

pub fn characteristic_strength(design: &mut Design, masonry: &Masonry) -> Result<Expr, Problem> {
    let edition = match design.inputs.choice(&EDITION) {
        Some(TableYear::Of2000) => &EDITION_2000,
        Some(TableYear::Of2005) | None => &EDITION_2005,
    };
    let mortar = masonry.stated_mortar()?;
    let strength = strength_for_table(design, masonry)?;
    let tabulated = if masonry.is_blockwork() {
        of_blockwork(design, edition, masonry, mortar, &strength)?
    } else if matches!(masonry.material, Some(Material::Aerated | Material::Stone)) {
        return Err(MATERIAL.field.problem("The brick tables do not cover this material. Enter a known fk."));
    } else {
        edition.bricks.read(mortar, &strength)?
    };
    if masonry.unit != Some(UnitType::PerforatedBrick) || !masonry.compressed_along_courses {
        return Ok(design
            .sheet
            .step("fk", "f_k", Unit::NPerMm2, FK)
            .by(edition.source)
            .why(INTERPOLATED)
            .equals(tabulated));
    }
    let step = design.sheet.step("fk_across", "f_k,⊥", Unit::NPerMm2, "Strength across the bed joints");
    let across = step.by(edition.source).why(INTERPOLATED).equals(tabulated);
    let source = design.code.source("compression parallel to the bed face", Status::Unverified);
    let why = "A perforated brick is much weaker when squeezed from its ends. Without tests, a third is taken.";
    Ok(design.sheet.step("fk", "f_k", Unit::NPerMm2, FK).by(source).why(why).equals(across / 3.0))
}

fn strength_for_table(design: &mut Design, masonry: &Masonry) -> Result<Expr, Problem> {
    let net = masonry::net_unit_strength(design);
    if masonry.unit != Some(UnitType::HollowBlock) {
        return Ok(net);
    }
    let infill =
        design.inputs.optional(&INFILL).ok_or_else(|| INFILL.needed("Choose the concrete that fills the blocks."))?;
    design.sheet.assume("Every core in the compression zone is filled with concrete.");
    let source = design.code.source("filled hollow blocks", Status::Unverified);
    Ok(design
        .sheet
        .step("unit_filled", "f_u,fill", Unit::NPerMm2, "Strength of the filled block")
        .by(source)
        .why("A filled block counts as solid, at the strength of the weaker of the block and its infill.")
        .equals(net.at_most(infill)))
}

fn of_blockwork(
    design: &mut Design,
    edition: &Edition,
    masonry: &Masonry,
    mortar: Mortar,
    strength: &Expr,
) -> Result<Expr, Problem> {
    if matches!(
        masonry.material,
        Some(Material::Clay | Material::CalciumSilicate | Material::Aerated | Material::Stone)
    ) {
        return Err(MATERIAL
            .field
            .problem("The block tables are for aggregate concrete. For other blocks, enter a known fk."));
    }
    let (height, thickness) = masonry.unit_size(design)?;
    let step = design.sheet.step("unit_ratio", "r_u", Unit::None, "Height to thickness of the block");
    let ratio = step
        .why("A squat unit tests stronger than it acts in a wall, so its shape matters.")
        .equals(height / thickness);
    if !(edition.ratios[0]..=edition.greatest_ratio).contains(&ratio.value()) {
        let most = edition.greatest_ratio;
        return Err(UNIT_HEIGHT.problem(format!("The tables cover heights of 0.6 to {most} times the thickness.")));
    }
    let i = interval(edition.ratios, ratio.value());
    if ratio.value() >= edition.ratios[i + 1] {
        return edition.blocks[i + 1].read(mortar, strength);
    }
    let mut at_ratio = |index: usize| -> Result<Expr, Problem> {
        let ratio = edition.ratios[index];
        let (key, symbol) = (format!("fk_ratio_{index}"), format!("f_k,{ratio}"));
        let step = design.sheet.step(&key, &symbol, Unit::NPerMm2, "Strength at a tabulated ratio");
        Ok(step.by(edition.source).equals(edition.blocks[index].read(mortar, strength)?))
    };
    Ok(between((edition.ratios[i], at_ratio(i)?), (edition.ratios[i + 1], at_ratio(i + 1)?), &ratio))
}

impl Table {
    fn read(&self, mortar: Mortar, strength: &Expr) -> Result<Expr, Problem> {
        let row = self.by_mortar.get(match mortar {
            Mortar::M12 => 0,
            Mortar::M6 => 1,
            Mortar::M4 => 2,
            Mortar::M2 => {
                return Err(MORTAR.field.problem("BS 5628's strengths in M2 were not available. Enter a known fk."));
            }
        });
        let row = row.ok_or_else(|| MORTAR.field.problem("The 2000 tables cover designations (i) and (ii) only."))?;
        let (first, i) = (self.strengths[0], interval(self.strengths, strength.value()));
        match strength.value() {
            value if value < first => Err(UNIT_STRENGTH
                .problem(format!("This table starts at {first} N/mm². For weaker units, enter a known fk."))),
            value if value >= self.strengths[i + 1] => Ok(row[i + 1].into()),
            value if value == self.strengths[i] => Ok(row[i].into()),
            _ => Ok(between((self.strengths[i], row[i].into()), (self.strengths[i + 1], row[i + 1].into()), strength)),
        }
    }
}

fn between((x0, y0): (f64, Expr), (x1, y1): (f64, Expr), x: &Expr) -> Expr {
    &y0 + (y1 - &y0) * ((x - x0) / (Expr::from(x1) - x0))
}
