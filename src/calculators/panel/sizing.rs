//! Size it: the least steel in the bed joints.

use super::fields::{JointSteel, SPACING, STEEL, STEEL_GIVEN, is_reinforced};
use crate::calculators::sizing::{Ladder, Proposal, Sizing};
use crate::input::Form;
use crate::sheet::number::to_decimals;
use std::f64::consts::PI;

/// In mm.
const WIRES: [f64; 6] = [3.0, 3.5, 4.0, 4.5, 5.0, 6.0];
/// In mm. Both suit courses of bricks and of blocks.
const SPACINGS: [f64; 2] = [450.0, 225.0];

pub static SIZING: Sizing = Sizing { ladders: &[&LEAST_STEEL], ..Sizing::NONE };

static LEAST_STEEL: Ladder = Ladder {
    title: "Least bed-joint steel",
    note: "None, then one wire of 3 to 6 mm at each face, every 450 or 225 mm. Its depth and strength stay as entered.",
    most_offered: 2,
    applies: is_reinforced,
    rungs,
};

fn rungs(_: &Form) -> Vec<Proposal> {
    let mut choices: Vec<(f64, f64)> = WIRES.iter().flat_map(|wire| SPACINGS.map(|spacing| (*wire, spacing))).collect();
    choices.sort_by(|a, b| (a.0 * a.0 / a.1).total_cmp(&(b.0 * b.0 / b.1)));
    let with_steel = |(wire, spacing): (f64, f64)| {
        let area = to_decimals(PI * wire * wire / 4.0, 1);
        let words = format!("{wire}\u{a0}mm wires ({area}\u{a0}mm²) every {spacing}\u{a0}mm");
        Proposal::new(words).number(&STEEL, area).number(&SPACING, spacing)
    };
    let none = Proposal::new("No steel").choice(&STEEL_GIVEN, JointSteel::None);
    [none].into_iter().chain(choices.into_iter().map(with_steel)).collect()
}
