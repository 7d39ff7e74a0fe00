//! One line of working.

use super::notation::Show;
use super::number::{ALL_DIGITS, DIGITS, Rounded};
use super::{Expr, Problem, Quantity, Sheet, Source};

/// A solve whose relative residual is larger has not converged.
const GREATEST_RESIDUAL: f64 = 1e-6;

#[derive(Clone)]
pub enum Derivation {
    Formula(Expr),
    Solved {
        method: String,
        residual: f64,
    },
    /// Read from a table or a diagram.
    Stated(String),
}

#[derive(Clone)]
pub struct Step {
    pub result: Quantity,
    pub derivation: Derivation,
    pub why: &'static str,
    pub source: Option<Source>,
}

impl Step {
    pub fn formula(&self) -> Option<&Expr> {
        match &self.derivation {
            Derivation::Formula(formula) => Some(formula),
            _ => None,
        }
    }

    pub fn printed_result(&self) -> Rounded {
        self.result.rounded(DIGITS)
    }

    /// The fewest figures at which the printed operands give the printed result, so a checker's calculator agrees.
    pub fn substitution(&self, formula: &Expr) -> Show {
        let result = self.printed_result();
        let digits = (DIGITS..ALL_DIGITS).find(|&digits| result.matches(formula.value_as_printed(digits)));
        Show::Numbers { digits: digits.unwrap_or(ALL_DIGITS) }
    }

    /// The forms of the formula to print before the result, leaving out any that would only repeat the next.
    pub fn forms(&self) -> Vec<(&Expr, Show)> {
        let Some(formula) = self.formula() else { return Vec::new() };
        let symbols = formula.has_symbols().then_some(Show::Symbols);
        let numbers = (!formula.is_single()).then(|| self.substitution(formula));
        symbols.into_iter().chain(numbers).map(|show| (formula, show)).collect()
    }

    /// How the value was found, when no formula gives it.
    pub fn method(&self) -> Option<String> {
        match &self.derivation {
            Derivation::Formula(_) => None,
            Derivation::Stated(origin) => Some(origin.clone()),
            Derivation::Solved { method, residual } => {
                let power = residual.abs().max(1e-12).log10().ceil();
                Some(format!("{method}; relative residual within 1e{power}"))
            }
        }
    }
}

/// A step that has yet to be given its value.
#[derive(Clone)]
pub(super) struct Draft {
    result: Quantity,
    /// The size of the result's unit, in the metric one.
    unit_size: f64,
    why: &'static str,
    source: Option<Source>,
}

/// Fills in the sheet's draft. It is one pointer, so that each of its hundreds of uses compiles to little.
#[must_use]
pub struct StepBuilder<'a>(&'a mut Sheet);

impl<'a> StepBuilder<'a> {
    pub(super) fn new(sheet: &'a mut Sheet, result: Quantity, unit_size: f64) -> Self {
        sheet.draft = Some(Draft { result, unit_size, why: "", source: None });
        Self(sheet)
    }

    fn draft(&mut self) -> &mut Draft {
        self.0.draft.as_mut().expect("a builder has a draft")
    }

    #[inline(never)]
    pub fn why(mut self, why: &'static str) -> Self {
        self.draft().why = why;
        self
    }

    #[inline(never)]
    pub fn by(mut self, source: Source) -> Self {
        self.draft().source = Some(source);
        self
    }

    pub fn equals(self, formula: impl Into<Expr>) -> Expr {
        self.with_formula(formula.into())
    }

    fn with_formula(mut self, formula: Expr) -> Expr {
        self.draft().result.decimals = formula.decimals();
        self.finish(formula.value(), Derivation::Formula(formula))
    }

    /// A solver's result. `residual` is relative to the size of the terms solved for.
    pub fn solved(mut self, value: f64, method: impl Into<String>, residual: f64) -> Expr {
        let value = if residual.abs() <= GREATEST_RESIDUAL { value / self.draft().unit_size } else { f64::NAN };
        self.finish(value, Derivation::Solved { method: method.into(), residual })
    }

    pub fn stated(mut self, value: f64, origin: impl Into<String>) -> Expr {
        let value = value / self.draft().unit_size;
        self.finish(value, Derivation::Stated(origin.into()))
    }

    fn finish(self, value: f64, derivation: Derivation) -> Expr {
        let Self(sheet) = self;
        let Draft { result, why, source, .. } = sheet.draft.take().expect("a builder has a draft");
        let result = result.with_value(value);
        // Only the first is reported: the rest follow from it.
        if !value.is_finite() && sheet.problems.is_empty() {
            let message = format!("{} cannot be computed from these inputs.", result.name);
            sheet.problems.push(Problem::new(&result.key, message));
        }
        if sheet.parts.is_empty() {
            sheet.part("Working");
        }
        if let Some(part) = sheet.parts.last_mut() {
            part.steps.push(Step { result: result.clone(), derivation, why, source });
        }
        result.into()
    }
}
