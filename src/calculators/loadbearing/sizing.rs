//! Size it: the weakest unit and mortar, or the least fk.

use crate::calculators::common::materials::FK;
use crate::calculators::ladders::{Ladder, Rung, multiples};
use crate::codes::masonry::{self, MATERIAL, MORTAR, Material, Mortar, UNIT_STRENGTH, UNIT_TYPE, UnitType};
use crate::input::{Form, Options};

/// Strengths that are commonly sold, in N/mm².
const BRICKS: &[f64] = &[5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 75.0, 100.0];
const BLOCKS: &[f64] = &[2.9, 3.6, 7.3, 10.4, 17.5, 22.5, 30.0, 40.0];
const AERATED_BLOCKS: &[f64] = &[2.9, 3.6, 7.3, 8.7];

pub static UNIT_AND_MORTAR: Ladder = Ladder {
    calculator: "loadbearing",
    title: "Weakest unit and mortar",
    note: "Common strengths of this kind of unit, each with the weakest mortar first. Exposure may call for stronger.",
    most_offered: 4,
    applies: masonry::from_units,
    rungs: units_and_mortars,
};

pub static LEAST_FK: Ladder = Ladder {
    calculator: "loadbearing",
    title: "Least strength",
    note: "In steps of 0.1 N/mm², up to 25. Give the unit and mortar to have those chosen instead.",
    most_offered: 1,
    applies: |form| !masonry::from_units(form),
    rungs: |_| {
        let rung = |fk: f64| Rung { words: format!("fk = {fk} N/mm²"), values: vec![(FK.key, fk.to_string())] };
        multiples(0.1, 0.5, 25.0).map(rung).collect()
    },
};

fn units_and_mortars(form: &Form) -> Vec<Rung> {
    let (strengths, unit) = match (form.is(&UNIT_TYPE, UnitType::SolidBlock), form.is(&MATERIAL, Material::Aerated)) {
        (true, true) => (AERATED_BLOCKS, "blocks"),
        (true, false) => (BLOCKS, "blocks"),
        (false, _) => (BRICKS, "bricks"),
    };
    let rung = |strength: f64, mortar: Mortar| Rung {
        words: format!("{strength} N/mm² {unit} in {}", mortar.label()),
        values: vec![(UNIT_STRENGTH.key, strength.to_string()), (MORTAR.field.key, mortar.key().to_owned())],
    };
    strengths.iter().flat_map(|strength| Mortar::ALL.iter().rev().map(|mortar| rung(*strength, *mortar))).collect()
}
