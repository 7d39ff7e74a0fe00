//! A design in progress: the chosen code, the inputs, and the sheet being written.

use crate::input::{Choice, Field, Form, Inputs, Menu, options};
use crate::sheet::{CodeValue, Expr, Origin, Quantity, Scope, Sheet, Source, Status, StepBuilder, Unit, Verdict};

options! {
    impl Code {
        Bs5628 => Choice::new("bs5628", "BS 5628-2"),
        Ec6 => Choice::new("ec6", "Eurocode 6"),
    }
}

pub static CODE: Menu<Code> = Menu::new("code", "Design code");

pub fn under_ec6(form: &Form) -> bool {
    match Code::chosen_in(form) {
        Code::Bs5628 => false,
        Code::Ec6 => true,
    }
}

pub fn under_bs5628(form: &Form) -> bool {
    match Code::chosen_in(form) {
        Code::Bs5628 => true,
        Code::Ec6 => false,
    }
}

/// It has no `==`, so that each branch on it is a `match` which a further code must be added to.
#[derive(Clone, Copy)]
pub enum Code {
    Bs5628,
    Ec6,
}

impl Code {
    /// For a calculator that offers no choice of code.
    const DEFAULT: Self = Self::Bs5628;

    fn chosen_in(form: &Form) -> Self {
        form.choice(&CODE.field).unwrap_or(Self::DEFAULT)
    }

    pub fn basis(self) -> &'static str {
        match self {
            Self::Bs5628 => "To BS 5628-2:2005, which was withdrawn in 2010.",
            Self::Ec6 => "To Eurocode 6 (EN 1996-1-1:2005) with the UK National Annex.",
        }
    }

    pub fn source(self, clause: &'static str, status: Status) -> Source {
        let edition = match self {
            Self::Bs5628 => "BS 5628-2:2005",
            Self::Ec6 => "EN 1996-1-1:2005 with UK NA",
        };
        Source { edition, clause, status }
    }
}

/// A rule that both codes have: what each calls it, and how well that version is attested.
#[derive(Clone, Copy)]
pub struct Rule {
    pub bs5628: (&'static str, Status),
    pub ec6: (&'static str, Status),
}

/// A value that each code fixes, and the field that overrides it.
pub struct Factor {
    pub field: Field,
    pub bs5628: (f64, Status),
    pub ec6: (f64, Status),
}

/// The value `in_code`, unless the user has entered another in `field`.
pub fn code_value(inputs: &Inputs, sheet: &mut Sheet, field: &Field, in_code: f64, source: Source) -> Expr {
    let value = inputs.optional(field).map_or(in_code, |entered| entered.value());
    let used = Quantity { origin: Origin::CodeValue, ..field.quantity(value) };
    sheet.rely_on(CodeValue { used: used.clone(), in_code, source });
    used.into()
}

pub struct Design<'a> {
    pub code: Code,
    pub inputs: &'a Inputs,
    pub sheet: &'a mut Sheet,
}

impl<'a> Design<'a> {
    pub fn new(inputs: &'a Inputs, sheet: &'a mut Sheet) -> Self {
        let code = inputs.choice(&CODE).unwrap_or(Code::DEFAULT);
        sheet.basis = code.basis();
        Self { code, inputs, sheet }
    }

    pub fn source(&self, rule: Rule) -> Source {
        let (clause, status) = match self.code {
            Code::Bs5628 => rule.bs5628,
            Code::Ec6 => rule.ec6,
        };
        self.code.source(clause, status)
    }

    /// Starts a step that applies a rule of the code.
    pub fn step(&mut self, rule: Rule, key: &str, symbol: &str, unit: Unit, name: &'static str) -> StepBuilder<'_> {
        let source = self.source(rule);
        self.sheet.step(key, symbol, unit, name).by(source)
    }

    pub fn factor(&mut self, factor: &Factor) -> Expr {
        let (value, status) = match self.code {
            Code::Bs5628 => factor.bs5628,
            Code::Ec6 => factor.ec6,
        };
        self.code_value(&factor.field, value, status)
    }

    /// The code's `value`, unless the user has entered another in `field`.
    pub fn code_value(&mut self, field: &Field, value: f64, status: Status) -> Expr {
        self.code_value_from(field, value, self.code.source("", status))
    }

    pub fn code_value_from(&mut self, field: &Field, in_code: f64, source: Source) -> Expr {
        code_value(self.inputs, self.sheet, field, in_code, source)
    }

    /// Does some work on a sheet that is then thrown away.
    pub fn trial<T>(&self, work: impl FnOnce(&mut Design) -> T) -> T {
        let sheet = &mut Sheet::for_checks();
        sheet.per_metre = self.sheet.per_metre;
        work(&mut Design { code: self.code, inputs: self.inputs, sheet })
    }

    pub fn would_pass(&self, work: impl FnOnce(&mut Design)) -> bool {
        self.trial(|trial| {
            work(trial);
            trial.sheet.verdict() == Verdict::Pass
        })
    }

    pub fn scoped<T>(&mut self, scope: Scope, work: impl FnOnce(&mut Self) -> T) -> T {
        self.sheet.scopes.push(scope);
        let result = work(self);
        self.sheet.scopes.pop();
        result
    }

    /// Makes checks that one load case governs.
    pub fn under<T>(&mut self, case: &str, work: impl FnOnce(&mut Self) -> T) -> T {
        let from = self.sheet.checks.len();
        let result = work(self);
        self.sheet.name_case(from, case);
        result
    }

    /// The place from which `fall_back` would replace the checks.
    pub fn mark(&self) -> Mark {
        Mark(self.sheet.checks.len())
    }

    pub fn has_failed_since(&self, Mark(from): Mark) -> bool {
        self.sheet.checks[from..].iter().any(|check| !check.passes())
    }

    /// A member is at least as strong as any simpler one that it contains. If a check has failed since the mark and the
    /// simpler member passes, its checks take their place. The working of both stays on the sheet.
    pub fn fall_back<T>(&mut self, mark: Mark, scope: Scope, simpler: impl Fn(&mut Design) -> T) -> Option<T> {
        (self.has_failed_since(mark) && self.would_pass(|trial| drop(simpler(trial)))).then(|| {
            self.sheet.checks.truncate(mark.0);
            self.scoped(scope.standing_in(), |design| simpler(design))
        })
    }
}

#[derive(Clone, Copy)]
pub struct Mark(usize);
