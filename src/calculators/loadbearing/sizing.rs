//! Size it: the weakest unit and mortar, or the least fk.

use crate::calculators::common::materials::FK;
use crate::calculators::sizing::{Ladder, Proposal, Sizing, multiples};
use crate::codes::masonry::{self, MATERIAL, Material, Mortar, PLAIN_MORTAR, UNIT_STRENGTH, UNIT_TYPE, UnitType};
use crate::input::{Form, Options};

/// Strengths that are commonly sold, in N/mm².
const BRICKS: &[f64] = &[5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 75.0, 100.0];
const BLOCKS: &[f64] = &[2.9, 3.6, 7.3, 10.4, 17.5, 22.5, 30.0, 40.0];
const AERATED_BLOCKS: &[f64] = &[2.9, 3.6, 7.3, 8.7];

pub static SIZING: Sizing = Sizing { ladders: &[&UNIT_AND_MORTAR, &LEAST_FK], ..Sizing::NONE };

static UNIT_AND_MORTAR: Ladder = Ladder {
    title: "Weakest unit and mortar",
    note: "Common strengths of this kind of unit, each with the weakest mortar first. Exposure may call for stronger.",
    most_offered: 4,
    applies: masonry::from_units,
    rungs: units_and_mortars,
};

static LEAST_FK: Ladder = Ladder {
    title: "Least strength",
    note: "In steps of 0.1 N/mm², up to 25. Give the unit and mortar to have those chosen instead.",
    most_offered: 1,
    applies: |form| !masonry::from_units(form),
    rungs: |_| {
        let rung = |fk: f64| Proposal::new(format!("fk = {fk} N/mm²")).number(&FK, fk);
        multiples(0.1, 0.5, 25.0).map(rung).collect()
    },
};

fn units_and_mortars(form: &Form) -> Vec<Proposal> {
    let (strengths, unit) = match (form.is(&UNIT_TYPE, UnitType::SolidBlock), form.is(&MATERIAL, Material::Aerated)) {
        (true, true) => (AERATED_BLOCKS, "blocks"),
        (true, false) => (BLOCKS, "blocks"),
        (false, _) => (BRICKS, "bricks"),
    };
    let rung = |strength: f64, mortar: Mortar| {
        let words = format!("{strength} N/mm² {unit} in {}", mortar.label());
        Proposal::new(words).number(&UNIT_STRENGTH, strength).choice(&PLAIN_MORTAR, mortar)
    };
    strengths.iter().flat_map(|strength| Mortar::ALL.iter().rev().map(|mortar| rung(*strength, *mortar))).collect()
}
