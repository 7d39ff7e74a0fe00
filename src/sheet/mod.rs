//! The calculation sheet: steps, checks, notes and figure descriptions, and the verdict they lead to.

mod check;
pub mod drawing;
mod expr;
pub mod figure;
mod mend;
pub mod notation;
pub mod number;
mod offer;
mod problem;
mod quantity;
mod source;
mod step;
mod table;
mod target;
mod unit;

pub use check::{Check, Finding};
pub use expr::{Expr, greatest, least, sum};
pub use mend::{Change, Mend};
pub use offer::Offer;
pub use problem::{Problem, ProblemKind};
pub use quantity::{Origin, Quantity};
pub use source::{Source, Status};
pub use step::{Step, StepBuilder};
pub use target::{FieldId, Meaning, Target};
pub use unit::Unit;

pub use table::{ResultTable, Tone};

use figure::{Chart, Figure};
use serde::Serialize;

/// What a calculation comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Every check that was made is satisfied.
    Pass,
    /// A check is not satisfied, or the case is outside the method's scope.
    Fail,
    /// There are results, but nothing to pass or fail.
    Info,
    /// The inputs cannot be used, so there are no results.
    Invalid,
}

impl Verdict {
    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Info => "info",
            Self::Invalid => "invalid",
        }
    }
}

/// A headed run of steps.
#[derive(Clone)]
pub struct Part {
    pub title: String,
    pub steps: Vec<Step>,
}

/// A factor, limit or table entry that the calculation relied on.
#[derive(Clone)]
pub struct CodeValue {
    /// Holds the user's value when they overrode the code's.
    pub used: Quantity,
    pub in_code: f64,
    pub source: Source,
}

impl CodeValue {
    pub fn is_overridden(&self) -> bool {
        self.used.value != self.in_code
    }

    /// Who stands behind the value.
    pub fn standing(&self) -> String {
        if self.is_overridden() {
            format!("entered in place of {}", self.used.unit.show(self.in_code))
        } else {
            self.source.status.label().to_owned()
        }
    }
}

/// Tells apart two runs of the same steps, such as the sagging and the hogging section.
#[derive(Clone, Copy, Default)]
pub struct Scope {
    /// Added to keys and subscripts.
    pub tag: &'static str,
    /// Added to the titles of checks.
    pub words: &'static str,
    /// Set for another way of making the same checks, which keep their keys.
    pub stands_in: bool,
}

impl Scope {
    pub const fn new(tag: &'static str, words: &'static str) -> Self {
        Self { tag, words, stands_in: false }
    }

    pub const fn standing_in(self) -> Self {
        Self { stands_in: true, ..self }
    }
}

#[derive(Clone, Default)]
pub struct Sheet {
    /// The standard worked to, in one line.
    pub basis: &'static str,
    /// Said in place of the verdict's own word, where "passes" or "fails" would mislead.
    pub headline: Option<String>,
    /// The outcome in a sentence or two.
    pub summary: String,
    pub parts: Vec<Part>,
    pub checks: Vec<Check>,
    pub not_checked: Vec<String>,
    pub advice: Vec<String>,
    pub assumptions: Vec<String>,
    pub code_values: Vec<CodeValue>,
    pub figures: Vec<Figure>,
    pub tables: Vec<ResultTable>,
    pub offers: Vec<Offer>,
    pub problems: Vec<Problem>,
    /// The keys of the inputs that still hold an example's values.
    pub example_values: Vec<&'static str>,
    /// The outermost first.
    pub scopes: Vec<Scope>,
    /// While set, forces, moments and steel areas are for a metre of wall.
    pub per_metre: bool,
    /// While set, steps are in imperial units. A value that is stated or solved is given in metric, and converted.
    pub is_imperial: bool,
    /// Set for a search, which reads only the checks. What does not bear on them may be left out.
    pub is_for_checks: bool,
    /// Set while a solve that the sheet needs is under way. It then has no results, and must show no verdict.
    pub is_waiting: bool,
    draft: Option<step::Draft>,
}

impl Sheet {
    pub fn invalid(problems: Vec<Problem>) -> Self {
        Self { problems, ..Self::default() }
    }

    pub fn for_checks() -> Self {
        Self { is_for_checks: true, ..Self::default() }
    }

    pub fn verdict(&self) -> Verdict {
        if !self.problems.is_empty() || self.is_waiting {
            Verdict::Invalid
        } else if self.checks.is_empty() {
            Verdict::Info
        } else if self.checks.iter().all(Check::passes) {
            Verdict::Pass
        } else {
            Verdict::Fail
        }
    }

    /// Whether nothing is wrong but that some inputs have yet to be entered.
    pub fn is_incomplete(&self) -> bool {
        !self.problems.is_empty() && !self.problems.iter().any(Problem::is_error)
    }

    /// Where to look for the reasons behind a check: the step for its limit or its demand, else an input that it
    /// compares, else the working that led up to it.
    pub fn working_of<'a>(&'a self, check: &'a Check) -> Option<&'a Quantity> {
        let step = |key: &str| self.steps().map(|step| &step.result).find(|result| result.key == key);
        let sides = match &check.finding {
            Finding::Compared { demand, limit } => vec![limit, demand],
            Finding::Unmet { .. } => Vec::new(),
        };
        let worked_out = sides.iter().filter(|side| side.origin == Origin::Step).find_map(|side| step(&side.key));
        worked_out
            .or_else(|| sides.iter().copied().find(|side| side.origin == Origin::Input))
            .or_else(|| step(&check.follows_step))
            .or_else(|| self.steps().next().map(|first| &first.result))
    }

    /// The worst failure, or else the most used of the checks that measure strength or stiffness.
    pub fn governing(&self) -> Option<&Check> {
        let rank = |check: &Check| (!check.passes(), !check.is_detail, check.utilisation().unwrap_or(f64::INFINITY));
        self.checks.iter().reduce(|worst, check| if rank(check) > rank(worst) { check } else { worst })
    }

    pub fn failures(&self) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(|check| !check.passes())
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.parts.iter().flat_map(|part| &part.steps)
    }

    /// The input, code value or step with this key, if the sheet prints it.
    pub fn quantity(&self, key: &str) -> Option<&Quantity> {
        let compared = self.checks.iter().flat_map(|check| match &check.finding {
            Finding::Compared { demand, limit } => vec![demand, limit],
            Finding::Unmet { .. } => Vec::new(),
        });
        let in_formulae = self.steps().filter_map(|step| step.formula()?.find(&|quantity| quantity.key == key));
        self.steps().map(|step| &step.result).chain(compared).chain(in_formulae).find(|quantity| quantity.key == key)
    }

    /// The values that a checker should confirm: those overridden, and those not taken from a published text.
    pub fn values_to_confirm(&self) -> impl Iterator<Item = &CodeValue> {
        self.code_values.iter().filter(|value| value.is_overridden() || value.source.status != Status::Published)
    }

    /// The rules and tables used that have this status. One whose source names no clause takes the name of its step.
    pub fn rules_with(&self, status: Status) -> Vec<String> {
        let mut rules = Vec::new();
        for step in self.steps() {
            let Some(source) = step.source.filter(|source| source.status == status) else { continue };
            let source = source.or_about(step.result.name);
            let is_basis = self.basis.contains(source.standard());
            push_once(&mut rules, if is_basis { source.clause.to_owned() } else { source.citation() });
        }
        rules
    }

    pub fn unit(&self, unit: Unit) -> Unit {
        match unit {
            Unit::Kn if self.per_metre => Unit::KnPerM,
            Unit::KnM if self.per_metre => Unit::KnMPerM,
            Unit::Mm2 if self.per_metre => Unit::Mm2PerM,
            _ => unit.in_system(self.is_imperial).0,
        }
    }

    /// From a metric unit to the sheet's own.
    pub fn convert(&self, unit: Unit, value: f64) -> f64 {
        value / unit.in_system(self.is_imperial).1
    }

    pub fn show(&self, unit: Unit, value: f64) -> String {
        self.unit(unit).show(self.convert(unit, value))
    }

    /// Applies a power of ten that only metric units need.
    pub fn in_metric(&self, expr: Expr, power: i32) -> Expr {
        if self.is_imperial { expr } else { expr.e(power) }
    }

    pub fn converted(&self, mut chart: Chart) -> Chart {
        let (x, y) = (chart.x.unit, chart.y.unit);
        let marked = chart.markers.iter_mut().map(|marker| &mut marker.at);
        for point in chart.series.iter_mut().flat_map(|series| &mut series.points).chain(marked).chain(&mut chart.reach)
        {
            *point = (self.convert(x, point.0), self.convert(y, point.1));
        }
        (chart.x.unit, chart.y.unit) = (self.unit(x), self.unit(y));
        chart
    }

    pub fn part(&mut self, title: &str) {
        self.parts.push(Part { title: self.scoped_title(title), steps: Vec::new() });
    }

    /// Starts a step, which joins the sheet when it is given its value.
    pub fn step(&mut self, key: &str, symbol: &str, unit: Unit, name: &'static str) -> StepBuilder<'_> {
        let quantity = Quantity::new(key, symbol, self.unit(unit), name, Origin::Step).tagged(&self.tag(|_| true));
        let size = unit.in_system(self.is_imperial).1;
        StepBuilder::new(self, quantity, size)
    }

    /// Checks that `demand` does not exceed `limit`. `mend` says what to change if it does.
    pub fn check(&mut self, key: &str, title: &str, demand: &Expr, limit: &Expr, mend: impl Into<Mend>) {
        if limit.value() == 0.0 && demand.value() > 0.0 && demand.value().is_finite() {
            return self.fail(key, title, format!("{title}: there is no resistance at all."), mend);
        }
        let usable = demand.value() >= 0.0 && limit.value() > 0.0 && limit.value().is_finite();
        if usable && (demand.value() / limit.value()).is_finite() {
            let finding = Finding::Compared { demand: demand.as_quantity(), limit: limit.as_quantity() };
            self.push_check(key, title, finding, mend.into());
        } else {
            self.problems.push(Problem::new(key, format!("{title} cannot be checked with these inputs.")));
        }
    }

    /// A check on a dimension or a detail. It can fail a design, but never governs one that passes.
    pub fn check_detail(&mut self, key: &str, title: &str, demand: &Expr, limit: &Expr, mend: impl Into<Mend>) {
        let before = self.checks.len();
        self.check(key, title, demand, limit, mend);
        self.checks[before..].iter_mut().for_each(|check| check.is_detail = true);
    }

    /// A failure that has no utilisation: something needed is missing, or the method does not apply.
    pub fn fail(&mut self, key: &str, title: &str, reason: impl Into<String>, mend: impl Into<Mend>) {
        self.push_check(key, title, Finding::Unmet { reason: reason.into() }, mend.into());
    }

    /// Names the load case of the checks made since there were `from` of them. Details have none.
    pub fn name_case(&mut self, from: usize, case: &str) {
        for check in self.checks[from..].iter_mut().filter(|check| !check.is_detail && check.case.is_empty()) {
            case.clone_into(&mut check.case);
        }
    }

    /// Makes checks that one load case governs.
    pub fn under<T>(&mut self, case: &str, work: impl FnOnce(&mut Self) -> T) -> T {
        let from = self.checks.len();
        let result = work(self);
        self.name_case(from, case);
        result
    }

    pub fn scoped<T>(&mut self, scope: Scope, work: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.push(scope);
        let result = work(self);
        self.scopes.pop();
        result
    }

    /// Adds a sentence to what is said beside the verdict.
    pub fn add_to_summary(&mut self, sentence: &str) {
        if !self.summary.is_empty() {
            self.summary.push(' ');
        }
        self.summary.push_str(sentence);
    }

    pub fn leave_unchecked(&mut self, what: impl Into<String>) {
        push_once(&mut self.not_checked, what.into());
    }

    pub fn advise(&mut self, advice: impl Into<String>) {
        push_once(&mut self.advice, advice.into());
    }

    pub fn assume(&mut self, assumption: impl Into<String>) {
        push_once(&mut self.assumptions, assumption.into());
    }

    pub fn rely_on(&mut self, value: CodeValue) {
        if self.code_values.iter().all(|known| known.used.key != value.used.key) {
            self.code_values.push(value);
        }
    }

    fn push_check(&mut self, key: &str, title: &str, finding: Finding, mend: Mend) {
        let (key, title) = (quantity::tagged_key(key, &self.tag(|scope| !scope.stands_in)), self.scoped_title(title));
        let last_step = self.parts.iter().rev().find_map(|part| part.steps.last());
        let follows_step = last_step.map(|step| step.result.key.clone()).unwrap_or_default();
        self.checks.push(Check { key, title, finding, mend, case: String::new(), is_detail: false, follows_step });
    }

    fn tag(&self, counts: impl Fn(&Scope) -> bool) -> String {
        let tags = self.scopes.iter().filter(|scope| counts(scope) && !scope.tag.is_empty()).map(|scope| scope.tag);
        tags.collect::<Vec<_>>().join(",")
    }

    fn scoped_title(&self, title: &str) -> String {
        let words = self.scopes.iter().map(|scope| scope.words).filter(|words| !words.is_empty());
        [title].into_iter().chain(words).collect::<Vec<_>>().join(", ")
    }
}

fn push_once(notes: &mut Vec<String>, note: String) {
    if !notes.contains(&note) {
        notes.push(note);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn checked(demand: f64, limit: f64) -> Sheet {
        let mut sheet = Sheet::default();
        sheet.check("bending", "Bending", &demand.into(), &limit.into(), "");
        sheet
    }

    #[test]
    fn an_unusable_number_is_an_error_and_never_a_utilisation() {
        let (nan, inf) = (f64::NAN, f64::INFINITY);
        for (demand, limit) in [(nan, 1.0), (1.0, nan), (1.0, inf), (inf, 1.0), (1.0, -2.0), (0.0, 0.0), (-1.0, 2.0)] {
            assert_eq!(checked(demand, limit).verdict(), Verdict::Invalid, "{demand} against {limit}");
        }
    }

    #[test]
    fn a_narrow_failure_does_not_print_as_a_pass() {
        let sheet = checked(100.004, 100.0);
        assert_eq!(sheet.verdict(), Verdict::Fail);
        assert_eq!(sheet.checks[0].utilisation_text().unwrap(), "1.00004");
        assert_eq!(sheet.checks[0].compared_texts().unwrap(), ("100.004".into(), "100".into()));
    }

    #[test]
    fn a_limit_reached_exactly_passes() {
        assert_eq!(checked(0.1 + 0.2, 0.3).verdict(), Verdict::Pass);
    }

    #[test]
    fn a_step_that_is_not_a_number_invalidates_the_sheet() {
        let mut sheet = checked(1.0, 2.0);
        sheet.step("x", "x", Unit::None, "Root").equals(least([Expr::from(-1.0).sqrt(), 5.0.into()]));
        assert_eq!(sheet.verdict(), Verdict::Invalid);
    }

    #[test]
    fn an_unconverged_solve_invalidates_the_sheet() {
        let mut sheet = Sheet::default();
        sheet.step("x", "x", Unit::None, "Root").solved(1.0, "By iteration", 0.01);
        assert_eq!(sheet.verdict(), Verdict::Invalid);
    }
}
