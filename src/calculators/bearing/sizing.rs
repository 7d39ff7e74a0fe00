//! Size it: the shortest padstone.

use super::fields::{BEARING_LENGTH, PAD_GIVEN, PAD_HEIGHT, PAD_LENGTH, PadGiven};
use crate::calculators::sizing::{Ladder, Proposal, Sizing, multiples};
use crate::input::Form;

/// In mm.
const STEP: f64 = 10.0;
const LONGEST: f64 = 1500.0;

pub static SIZING: Sizing = Sizing { ladders: &[&PADSTONE], ..Sizing::NONE };

static PADSTONE: Ladder = Ladder {
    title: "Shortest padstone",
    note: "No padstone, then lengths in steps of 10 mm up to 1500, as far as there is room. Its height and modulus stay as entered.",
    most_offered: 1,
    applies: |_| true,
    rungs,
};

fn rungs(form: &Form) -> Vec<Proposal> {
    let shortest = form.number(&BEARING_LENGTH).unwrap_or(LONGEST).clamp(STEP, LONGEST);
    let height = PAD_HEIGHT.effective(form.text(PAD_HEIGHT.key));
    let padstone = |length: f64| {
        let words = format!("{length} mm long and {height} high");
        Proposal::new(words).choice(&PAD_GIVEN, PadGiven::Padstone).number(&PAD_LENGTH, length)
    };
    let none = Proposal::new("No padstone").choice(&PAD_GIVEN, PadGiven::None);
    [none].into_iter().chain(multiples(STEP, shortest, LONGEST).map(padstone)).collect()
}
