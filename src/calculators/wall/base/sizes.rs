//! The bases that Size it tries.

use super::fields::{TOE, WIDEST, WIDTH, has_base};
use crate::calculators::sizing::{Ladder, Proposal, multiples};
use crate::calculators::wall::fields::HEIGHT;
use crate::input::{Field, Form};

pub static NARROWEST: Ladder = Ladder {
    title: "Narrowest base",
    note: "In steps of 50 mm, with the toe and the thickness that you entered.",
    most_offered: 1,
    applies: has_base,
    rungs: |form| {
        let toe = read(form, &TOE);
        let rung = |width: f64| Proposal::new(format!("Base {width} m wide")).number(&WIDTH, width);
        multiples(0.05, toe, toe + widest(form)).map(rung).collect()
    },
};

pub static NARROWEST_WITH_ANY_TOE: Ladder = Ladder {
    title: "Narrowest base with any toe",
    note: "In steps of 100 mm, with a toe of a tenth to a half of the width.",
    most_offered: 1,
    applies: has_base,
    rungs: |form| multiples(0.1, 0.3, widest(form)).flat_map(with_each_toe).collect(),
};

fn read(form: &Form, field: &Field) -> f64 {
    form.number(field).unwrap_or(0.0).clamp(0.0, WIDEST)
}

/// Far beyond any base that would be built.
fn widest(form: &Form) -> f64 {
    (1.5 * read(form, &HEIGHT) + 2.0).min(WIDEST)
}

fn with_each_toe(width: f64) -> [Proposal; 5] {
    [1.0, 2.0, 3.0, 4.0, 5.0].map(|tenths: f64| {
        let toe = (2.0 * tenths * width).round() / 20.0;
        Proposal::new(format!("Base {width} m wide, with a toe of {toe} m")).number(&WIDTH, width).number(&TOE, toe)
    })
}
