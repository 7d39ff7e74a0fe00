//! Size it, for anything but bars: the first rungs of a calculator's ladder that pass every check.

use super::Search;
use crate::calculators::Calculator;
use crate::calculators::ladders::{Ladder, Rung};
use crate::input::Form;
use crate::sheet::{Check, Sheet, Verdict};

#[derive(Clone)]
pub struct Tried {
    pub rung: Rung,
    pub governing: Check,
}

#[derive(Clone)]
pub struct Climb {
    calculator: &'static Calculator,
    form: Form,
    pub ladder: &'static Ladder,
    rungs: std::vec::IntoIter<Rung>,
    pub offers: Vec<Tried>,
    /// The lowest of the rungs that came nearest to passing, after how many checks it failed.
    pub nearest: Option<(usize, Tried)>,
}

impl Climb {
    pub fn new(calculator: &'static Calculator, ladder: &'static Ladder, form: Form) -> Self {
        let rungs = (ladder.rungs)(&form).into_iter();
        Self { calculator, form, ladder, rungs, offers: Vec::new(), nearest: None }
    }

    fn form_with(&self, rung: &Rung) -> Form {
        let mut form = self.form.clone();
        rung.put_in(&mut form);
        form
    }

    fn record(&mut self, rung: Rung, sheet: &Sheet) {
        let Some(governing) = sheet.governing().cloned() else { return };
        let (failures, tried) = (sheet.failures().count(), Tried { rung, governing });
        let rank = |failures: usize, tried: &Tried| (failures, tried.governing.utilisation().unwrap_or(f64::MAX));
        if sheet.verdict() == Verdict::Pass {
            self.offers.push(tried);
        } else if self.nearest.as_ref().is_none_or(|(least, nearest)| rank(failures, &tried) < rank(*least, nearest)) {
            self.nearest = Some((failures, tried));
        }
    }
}

impl Search for Climb {
    fn advance(&mut self) -> bool {
        if self.offers.len() >= self.ladder.most_offered {
            return false;
        }
        if let Some(rung) = self.rungs.next() {
            let sheet = self.calculator.judge(&self.form_with(&rung));
            self.record(rung, &sheet);
            return true;
        }
        // The nearest failure is shown with its mends, so they must be tried on it.
        if let Some((_, Tried { rung, .. })) = self.nearest.take().filter(|_| self.offers.is_empty()) {
            let sheet = self.calculator.evaluate(&self.form_with(&rung));
            self.record(rung, &sheet);
        }
        false
    }
}
