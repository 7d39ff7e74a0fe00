//! The concrete beam tests that are the paper's main evidence for its formula.

use crate::codes::monier;
use crate::sheet::number::fixed;
use crate::sheet::{Expr, ResultTable, Sheet, Tone, Unit};

/// In inches.
const BREADTH: f64 = 6.0;
const DEPTH: f64 = 20.0;
/// The paper says that the compressive strength was nearly this many times the tensile.
const RATIO: f64 = 11.0;

/// In lb·in and in the paper's order: each test's moment at rupture, and the formula's where it can be read.
const TESTS: [(f64, Option<f64>); 7] = [
    (112_200.0, None),
    (110_840.0, None),
    (150_760.0, None),
    (115_440.0, None),
    (149_320.0, None),
    (183_000.0, Some(186_700.0)),
    (218_480.0, Some(202_184.0)),
];

pub fn table(sheet: &Sheet) -> ResultTable {
    let headings = ["Beam", "Test", "The paper's formula", "Test over formula", "The ordinary formula"];
    let mut table = ResultTable { leads: true, ..ResultTable::new("The paper's concrete beam tests", &headings) };
    let show = |moment: f64| sheet.show(Unit::KnM, moment * Unit::KnM.imperial().1);
    let axis = monier::beam_neutral_axis(&Expr::from(DEPTH), &Expr::from(RATIO));
    let per_tensile_strength = monier::rupture_moment(&Expr::from(BREADTH), &axis, &Expr::from(RATIO)).value();
    for (number, (test, formula)) in (1..).zip(TESTS) {
        let ordinary = |formula: f64| formula / per_tensile_strength * BREADTH * DEPTH * DEPTH / 6.0;
        let [formula, ratio, ordinary] = formula
            .map(|formula| [show(formula), fixed(test / formula, 2), show(ordinary(formula))])
            .unwrap_or_else(|| ["—"; 3].map(str::to_owned));
        table.push(Tone::Plain, &[&format!("{number}"), &show(test), &formula, &ratio, &ordinary]);
    }
    table.note = "The beams were 6 by 20 in. The scan has lost their ages and strengths, and the formula's figure for all \
                  but the two oldest, on which the paper rests its case. The ordinary formula is on the tensile strength \
                  that those two figures imply, with compression eleven times as strong."
        .to_owned();
    table
}
