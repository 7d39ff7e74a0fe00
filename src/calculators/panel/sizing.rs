//! Size it: the least steel in the bed joints.

use super::fields::{JointSteel, SPACING, STEEL, STEEL_GIVEN, is_reinforced};
use crate::calculators::ladders::{Ladder, Rung};
use crate::input::Form;
use crate::sheet::number::to_decimals;
use std::f64::consts::PI;

/// In mm.
const WIRES: [f64; 6] = [3.0, 3.5, 4.0, 4.5, 5.0, 6.0];
/// In mm. Both suit courses of bricks and of blocks.
const SPACINGS: [f64; 2] = [450.0, 225.0];

pub static LEAST_STEEL: Ladder = Ladder {
    calculator: "panel",
    title: "Least bed-joint steel",
    note: "None, then one wire of 3 to 6 mm at each face, every 450 or 225 mm. Its depth and strength stay as entered.",
    most_offered: 2,
    applies: is_reinforced,
    rungs,
};

fn rungs(_: &Form) -> Vec<Rung> {
    let mut choices: Vec<(f64, f64)> = WIRES.iter().flat_map(|wire| SPACINGS.map(|spacing| (*wire, spacing))).collect();
    choices.sort_by(|a, b| (a.0 * a.0 / a.1).total_cmp(&(b.0 * b.0 / b.1)));
    let with_steel = |(wire, spacing): (f64, f64)| {
        let area = to_decimals(PI * wire * wire / 4.0, 1);
        Rung {
            words: format!("{wire}\u{a0}mm wires ({area}\u{a0}mm²) every {spacing}\u{a0}mm"),
            values: vec![(STEEL.key, area.to_string()), (SPACING.key, spacing.to_string())],
        }
    };
    let none =
        Rung { words: "No steel".to_owned(), values: vec![(STEEL_GIVEN.field.key, JointSteel::None.key().to_owned())] };
    [none].into_iter().chain(choices.into_iter().map(with_steel)).collect()
}
