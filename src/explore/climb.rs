//! Size it, for anything but bars: the first rungs of a calculator's ladder that pass every check.

use super::Search;
use crate::calculators::Calculator;
use crate::calculators::sizing::{Ladder, Proposal};
use crate::input::Form;
use crate::sheet::{Check, Sheet, Verdict};

#[derive(Clone)]
pub struct Tried {
    pub rung: Proposal,
    pub governing: Check,
}

#[derive(Clone)]
pub struct Climb {
    calculator: &'static Calculator,
    form: Form,
    /// What else is changed, with every rung. It is in `form` already.
    pub together_with: Proposal,
    pub ladder: &'static Ladder,
    rungs: std::vec::IntoIter<Proposal>,
    pub offers: Vec<Tried>,
    /// The lowest of the rungs that came nearest to passing, after how many checks it failed.
    pub nearest: Option<(usize, Tried)>,
    /// The problems of the first rung that had no verdict.
    pub obstacles: Vec<String>,
}

impl Climb {
    pub fn new(calculator: &'static Calculator, ladder: &'static Ladder, form: &Form, together_with: Proposal) -> Self {
        let form = together_with.applied_to(form);
        let rungs = (ladder.rungs)(&form).into_iter();
        Self {
            calculator,
            form,
            together_with,
            ladder,
            rungs,
            offers: Vec::new(),
            nearest: None,
            obstacles: Vec::new(),
        }
    }

    /// The lowest rung that passes, or else the one that came nearest.
    pub fn best(&self) -> Option<&Proposal> {
        self.offers.first().or(self.nearest.as_ref().map(|(_, nearest)| nearest)).map(|tried| &tried.rung)
    }

    fn record(&mut self, rung: Proposal, sheet: &Sheet) {
        if self.obstacles.is_empty() {
            self.obstacles = self.calculator.obstacles(sheet);
        }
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
            let sheet = self.calculator.judge(&rung.applied_to(&self.form));
            self.record(rung, &sheet);
            return true;
        }
        // The nearest failure is shown with its mends, so they must be tried on it.
        if let Some((_, Tried { rung, .. })) = self.nearest.take().filter(|_| self.offers.is_empty()) {
            let sheet = self.calculator.evaluate(&rung.applied_to(&self.form));
            self.record(rung, &sheet);
        }
        false
    }
}
