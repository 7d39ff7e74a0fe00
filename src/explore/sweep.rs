//! What if: every check's utilisation as one input varies, and the values at which the verdict turns.

use super::Search;
use crate::calculators::Calculator;
use crate::input::{Field, Form, Kind, number};
use crate::sheet::figure::{Axis, Chart, Marker, MarkerKind, Point, Role, Series};
use crate::sheet::number::to_decimals;
use crate::sheet::{Unit, Verdict};

const SAMPLES: f64 = 200.0;
/// Where each needs a solve.
const SLOW_SAMPLES: usize = 21;
/// About how many more it takes to find where the verdict turns.
const REFINEMENTS: usize = 6;
/// A curve is not drawn above this, or one wild check would flatten the rest.
pub const HIGHEST_SHOWN: f64 = 2.0;
const MOST_CURVES: usize = 6;

/// A number in the form.
#[derive(Clone, PartialEq)]
pub struct Variable {
    pub key: &'static str,
    pub row: usize,
    pub column: usize,
    pub label: String,
    pub axis: Axis,
    limits: (f64, f64),
    pub is_whole: bool,
}

/// Every number that applies and has a value. A grid of specimens is data, and is not varied.
pub fn variables(calculator: &Calculator, form: &Form) -> Vec<Variable> {
    let mut found = Vec::new();
    let mut add = |key: &'static str, (row, column): (usize, usize), field: &Field, label: String| {
        let Kind::Number { least, most, whole } = field.kind else { return };
        if (field.applies)(form) && !field.effective(form.cell(key, row, column)).is_empty() {
            let (unit, size) = field.unit.in_system(form.is_imperial());
            let (axis, limits) = (Axis::new(field.label, unit), (least / size, most / size));
            found.push(Variable { key, row, column, label, axis, limits, is_whole: whole });
        }
    };
    for field in calculator.fields().into_iter().filter(|field| (field.applies)(form)) {
        match field.kind {
            Kind::Table(table) if !table.is_grid() => {
                for row in 0..form.row_count(field.key, table) {
                    for (column, cell) in table.columns.iter().enumerate() {
                        let label = format!("{} {}: {}", table.row_name, row + 1, cell.label);
                        add(field.key, (row, column), cell, label);
                    }
                }
            }
            _ => add(field.key, (0, 0), field, field.label.to_owned()),
        }
    }
    found
}

impl Variable {
    pub fn value(&self, calculator: &Calculator, form: &Form) -> Option<f64> {
        let field = calculator.fields().into_iter().find(|field| field.key == self.key)?;
        let field = if let Kind::Table(table) = field.kind { &table.columns[self.column] } else { field };
        number::parse(field.effective(form.cell(self.key, self.row, self.column))).ok()
    }

    /// Up to two and a half times `value`, within the field's limits.
    pub fn range_about(&self, value: f64) -> (f64, f64) {
        let (least, most) = self.limits;
        let reach = if value == 0.0 { most.min(20.0) } else { 2.5 * value.abs() };
        let high = reach.max(least + 1e-3 * reach).min(most);
        ((-reach).max(least), high)
    }

    pub fn with(&self, form: &Form, text: String) -> Form {
        let mut form = form.clone();
        form.set_cell(self.key, self.row, self.column, text);
        form
    }

    pub fn show(&self, value: f64) -> String {
        self.axis.unit.after(value.to_string().replace('-', "−"))
    }
}

#[derive(Clone, PartialEq)]
struct Sample {
    x: f64,
    verdict: Verdict,
    /// The governing check, or the first problem.
    cause: String,
    used: Vec<(String, f64)>,
}

/// A run of values with one verdict. Both ends were evaluated.
pub struct Stretch {
    pub from: f64,
    pub to: f64,
    pub verdict: Verdict,
    /// What governs at each end.
    pub causes: [String; 2],
}

#[derive(Clone)]
pub struct Sweep {
    calculator: &'static Calculator,
    form: Form,
    pub variable: Variable,
    pub range: (f64, f64),
    decimals: i32,
    waiting: Vec<f64>,
    samples: Vec<Sample>,
}

impl Sweep {
    pub fn new(calculator: &'static Calculator, form: Form, variable: Variable, range: (f64, f64)) -> Self {
        let width = (range.1 - range.0).max(1e-9);
        let decimals = if variable.is_whole { 0 } else { 3 - width.log10().floor() as i32 };
        let at = |step: u32| to_decimals(range.0 + width * f64::from(step) / SAMPLES, decimals) + 0.0;
        let mut waiting: Vec<f64> = (0..=SAMPLES as u32).map(at).filter(|x| (range.0..=range.1).contains(x)).collect();
        waiting.dedup();
        Self { calculator, form, variable, range, decimals, waiting, samples: Vec::new() }
    }

    /// A value between two neighbours whose verdicts differ, while there is one that could be typed.
    fn next_to_refine(&self) -> Option<f64> {
        self.samples.windows(2).filter(|pair| pair[0].verdict != pair[1].verdict).find_map(|pair| {
            let middle = to_decimals(f64::midpoint(pair[0].x, pair[1].x), self.decimals) + 0.0;
            (pair[0].x < middle && middle < pair[1].x).then_some(middle)
        })
    }

    pub fn stretches(&self) -> Vec<Stretch> {
        let stretch = |run: &[Sample]| {
            let (first, last) = (&run[0], &run[run.len() - 1]);
            let causes = [first.cause.clone(), last.cause.clone()];
            Stretch { from: first.x, to: last.x, verdict: first.verdict, causes }
        };
        self.samples.chunk_by(|a, b| a.verdict == b.verdict).map(stretch).collect()
    }

    /// The checks that the input affects, the most used first.
    fn curves(&self) -> Vec<(&str, Vec<Option<Point>>)> {
        let mut curves: Vec<(&str, Vec<Option<Point>>)> = Vec::new();
        for (index, sample) in self.samples.iter().enumerate() {
            for (title, used) in &sample.used {
                let place = curves.iter().position(|(known, _)| known == title).unwrap_or_else(|| {
                    curves.push((title, vec![None; self.samples.len()]));
                    curves.len() - 1
                });
                curves[place].1[index] = Some((sample.x, *used));
            }
        }
        curves.retain(|(_, points)| {
            let first = points.iter().flatten().next().map_or(0.0, |point| point.1);
            points.iter().flatten().any(|point| (point.1 - first).abs() > 1e-6)
        });
        let weight = |points: &[Option<Point>]| points.iter().flatten().map(|point| point.1.min(1.2)).sum::<f64>();
        curves.sort_by(|a, b| weight(&b.1).total_cmp(&weight(&a.1)));
        curves
    }

    /// The failing values to label, far enough apart not to overprint. Those where a curve crosses the limit come first.
    fn turns(&self) -> Vec<f64> {
        let failing = self.samples.windows(2).filter_map(|pair| match (pair[0].verdict, pair[1].verdict) {
            (Verdict::Pass, Verdict::Fail) => Some(&pair[1]),
            (Verdict::Fail, Verdict::Pass) => Some(&pair[0]),
            _ => None,
        });
        let (crossings, others): (Vec<&Sample>, Vec<&Sample>) =
            failing.partition(|sample| sample.used.iter().any(|(_, used)| *used > 1.0));
        let mut turns: Vec<f64> = Vec::new();
        for sample in [crossings, others].concat() {
            if turns.iter().all(|x| (x - sample.x).abs() > 0.35 * (self.range.1 - self.range.0)) {
                turns.push(sample.x);
            }
        }
        turns
    }

    pub fn chart(&self) -> Chart {
        let mut series = Vec::new();
        for (number, (title, points)) in self.curves().into_iter().take(MOST_CURVES).enumerate() {
            for run in points.split(|point| point.is_none_or(|(_, used)| used > HIGHEST_SHOWN)) {
                let points: Vec<Point> = run.iter().flatten().copied().collect();
                let curve = (points.len() > 1).then(|| Series {
                    name: title.to_owned().into(),
                    role: Role::Nth(number),
                    points,
                });
                series.extend(curve);
            }
        }
        series.push(Series {
            name: "Limit".into(),
            role: Role::Limit,
            points: vec![(self.range.0, 1.0), (self.range.1, 1.0)],
        });
        let mark = |x: f64| Marker {
            at: (x, 1.0),
            label: format!("fails at {}", self.variable.show(x)),
            kind: MarkerKind::Reference,
        };
        Chart {
            markers: self.turns().into_iter().map(mark).collect(),
            reach: vec![(self.range.1, HIGHEST_SHOWN)],
            ..Chart::new(self.variable.axis, Axis::new("Utilisation", Unit::None), series)
        }
    }
}

impl Search for Sweep {
    fn advance(&mut self) -> bool {
        let Some(x) = self.waiting.pop().or_else(|| self.next_to_refine()) else { return false };
        let sheet = self.calculator.judge(&self.variable.with(&self.form, x.to_string()));
        let problem = sheet.problems.first().map(|problem| self.calculator.describe(problem));
        let cause = problem.or_else(|| sheet.governing().map(|check| check.title.clone())).unwrap_or_default();
        let used = sheet.checks.iter().filter_map(|check| Some((check.title.clone(), check.utilisation()?))).collect();
        let place = self.samples.partition_point(|sample| sample.x < x);
        self.samples.insert(place, Sample { x, verdict: sheet.verdict(), cause, used });
        true
    }

    fn economise(&mut self) {
        self.waiting =
            self.waiting.iter().copied().rev().step_by(self.waiting.len().div_ceil(SLOW_SAMPLES).max(1)).collect();
        self.waiting.reverse();
    }

    fn progress(&self) -> Option<f64> {
        Some(self.samples.len() as f64 / (self.samples.len() + self.waiting.len() + REFINEMENTS) as f64)
    }
}
