//! What Size it tries besides bars: candidates in order of cost, which each calculator declares in its own folder.

use super::Calculator;
use crate::input::Form;
use crate::sheet::number::to_decimals;

/// One ladder a line, in the order in which they are shown.
static ALL: &[&Ladder] = &[
    &super::panel::LEAST_STEEL,
    &super::wall::base::sizes::NARROWEST,
    &super::wall::base::sizes::NARROWEST_WITH_ANY_TOE,
    &super::bearing::sizing::PADSTONE,
    &super::loadbearing::sizing::UNIT_AND_MORTAR,
    &super::loadbearing::sizing::LEAST_FK,
];

pub struct Ladder {
    /// The slug of the calculator that it sizes.
    pub calculator: &'static str,
    /// What is sought, such as "Narrowest base".
    pub title: &'static str,
    /// What is tried, and what is left as entered.
    pub note: &'static str,
    /// How many of the rungs that pass are offered.
    pub most_offered: usize,
    pub applies: fn(&Form) -> bool,
    /// The cheapest first. Each is tried in turn, so a higher rung need not be a stronger one.
    pub rungs: fn(&Form) -> Vec<Rung>,
}

/// One candidate, and the inputs that it sets.
#[derive(Clone)]
pub struct Rung {
    pub words: String,
    pub values: Vec<(&'static str, String)>,
}

impl Rung {
    pub fn put_in(&self, form: &mut Form) {
        self.values.iter().for_each(|(key, value)| form.set_cell(key, 0, 0, value.clone()));
    }
}

pub fn of(calculator: &Calculator, form: &Form) -> Vec<&'static Ladder> {
    ALL.iter().copied().filter(|ladder| ladder.calculator == calculator.slug && (ladder.applies)(form)).collect()
}

/// The multiples of `step` from `least` to `most`, free of binary noise, for a ladder of one number.
pub fn multiples(step: f64, least: f64, most: f64) -> impl Iterator<Item = f64> {
    let (first, last) = ((least / step - 1e-9).ceil() as i32, (most / step + 1e-9).floor() as i32);
    (first..=last).map(move |count| to_decimals(f64::from(count) * step, 6))
}
