//! Size it: the shortest padstone.

use super::fields::{BEARING_LENGTH, PAD_GIVEN, PAD_HEIGHT, PAD_LENGTH, PadGiven};
use crate::calculators::ladders::{Ladder, Rung, multiples};
use crate::input::{Form, number};

/// In mm.
const STEP: f64 = 10.0;
const LONGEST: f64 = 1500.0;

pub static PADSTONE: Ladder = Ladder {
    calculator: "bearing",
    title: "Shortest padstone",
    note: "No padstone, then lengths in steps of 10 mm up to 1500, as far as there is room. Its height and modulus stay as entered.",
    most_offered: 1,
    applies: |_| true,
    rungs,
};

fn rungs(form: &Form) -> Vec<Rung> {
    let seated_on = |given: PadGiven| (PAD_GIVEN.field.key, given.key().to_owned());
    let shortest = number::parse(form.text(BEARING_LENGTH.key)).unwrap_or(LONGEST).clamp(STEP, LONGEST);
    let height = PAD_HEIGHT.effective(form.text(PAD_HEIGHT.key));
    let padstones = multiples(STEP, shortest, LONGEST).map(|length| Rung {
        words: format!("{length} mm long and {height} high"),
        values: vec![seated_on(PadGiven::Padstone), (PAD_LENGTH.key, length.to_string())],
    });
    [Rung { words: "No padstone".to_owned(), values: vec![seated_on(PadGiven::None)] }]
        .into_iter()
        .chain(padstones)
        .collect()
}
