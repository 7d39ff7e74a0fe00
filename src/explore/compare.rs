//! The same inputs under both codes, check by check.

use crate::calculators::Calculator;
use crate::codes::{CODE, Code};
use crate::input::Form;
use crate::sheet::{Check, Finding, Quantity, Sheet, Step};
use std::cell::RefCell;

const CODES: [Code; 2] = [Code::Bs5628, Code::Ec6];
/// With no part number, since plain masonry is to BS 5628-1.
pub const CODE_NAMES: [&str; 2] = ["BS 5628", "Eurocode 6"];

pub struct Comparison {
    calculator: &'static Calculator,
    pub sheets: [Sheet; 2],
}

/// A factor or a rule, and its value under each code that uses it.
pub struct Difference {
    pub name: &'static str,
    pub symbol: String,
    pub values: [Option<String>; 2],
}

pub fn applies(calculator: &Calculator) -> bool {
    calculator.fields().iter().any(|field| field.key == CODE.field.key && field.choices().len() > 1)
}

impl Comparison {
    pub fn new(calculator: &'static Calculator, form: &Form) -> Self {
        let under = |code: Code| {
            let mut form = form.clone();
            form.set_cell(CODE.field.key, 0, 0, code.key().to_owned());
            calculator.evaluate(&form)
        };
        Self { calculator, sheets: CODES.map(under) }
    }

    /// Why there is no comparison. A code is named only where the other has no such problem.
    pub fn problems(&self) -> Vec<String> {
        let mut found = Vec::new();
        for (side, sheet) in self.sheets.iter().enumerate() {
            for problem in &sheet.problems {
                let words = self.calculator.describe(problem);
                match self.sheets[1 - side].problems.contains(problem) {
                    true => found.extend((side == 0).then_some(words)),
                    false => found.push(format!("Under {}: {words}", CODE_NAMES[side])),
                }
            }
        }
        found
    }

    /// Every check that either code makes.
    pub fn checks(&self) -> Vec<[Option<&Check>; 2]> {
        let find = |key: &str| self.sheets.each_ref().map(|sheet| sheet.checks.iter().find(|check| check.key == key));
        let only_second = self.sheets[1].checks.iter().map(|check| find(&check.key)).filter(|pair| pair[0].is_none());
        self.sheets[0].checks.iter().map(|check| find(&check.key)).chain(only_second).collect()
    }

    /// The factors and cited rules that lead to a check, where the codes differ on them.
    pub fn behind(&self, checks: [Option<&Check>; 2]) -> Vec<Difference> {
        differences([0, 1].map(|side| checks[side].map_or_else(Vec::new, |check| grounds(&self.sheets[side], check))))
    }

    /// All the factors that differ. Load factors act through an analysis, so no one check's formula names them.
    pub fn factors(&self) -> Vec<Difference> {
        differences(self.sheets.each_ref().map(|sheet| sheet.code_values.iter().map(|value| &value.used).collect()))
    }
}

/// Follows a check's formulae back to the code's values and the steps that cite it.
fn grounds<'a>(sheet: &'a Sheet, check: &Check) -> Vec<&'a Quantity> {
    let Finding::Compared { demand, limit } = &check.finding else { return Vec::new() };
    let needed = RefCell::new(vec![demand.key.clone(), limit.key.clone()]);
    let steps: Vec<&Step> = sheet.steps().collect();
    // A formula names only earlier steps, so one pass backwards finds them all.
    for step in steps.iter().rev().filter(|step| needed.borrow().contains(&step.result.key)) {
        step.formula().and_then(|formula| {
            formula.find(&|quantity| {
                needed.borrow_mut().push(quantity.key.clone());
                false
            })
        });
    }
    let cited = steps.into_iter().filter(|step| step.source.is_some()).map(|step| &step.result);
    let values = sheet.code_values.iter().map(|value| &value.used);
    values.chain(cited).filter(|quantity| needed.borrow().contains(&quantity.key)).collect()
}

fn differences(sides: [Vec<&Quantity>; 2]) -> Vec<Difference> {
    let mut found: Vec<Difference> = Vec::new();
    for quantity in sides.iter().flatten() {
        let values = sides.each_ref().map(|side| {
            side.iter().find(|candidate| candidate.key == quantity.key).map(|candidate| candidate.value_text())
        });
        if values[0] != values[1] && !found.iter().any(|known| known.name == quantity.name && known.values == values) {
            found.push(Difference { name: quantity.name, symbol: quantity.symbol.clone(), values });
        }
    }
    found
}
