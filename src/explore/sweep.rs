//! What if: every check's utilisation as one input varies, and the values at which the verdict turns.

use super::Search;
use super::variable::{Extent, Variable};
use crate::calculators::Calculator;
use crate::input::Form;
use crate::sheet::figure::{Axis, Chart, Marker, MarkerKind, Point, Role, Series};
use crate::sheet::number::to_decimals;
use crate::sheet::{Unit, Verdict};

const SAMPLES: f64 = 200.0;
/// Where each needs a solve.
const SLOW_SAMPLES: usize = 21;
/// About how many more it takes to find where the verdict turns.
const REFINEMENTS: usize = 6;
/// Beyond the chart, each value tried is this many times the last.
const GROWTH: f64 = 1.2;
const SLOW_GROWTH: f64 = 2.0;
/// A chart that is widened to show where the verdict turns goes on to this many times that value.
const PAST_THE_TURN: f64 = 1.2;
/// A curve is not drawn above this, or one wild check would flatten the rest.
pub const HIGHEST_SHOWN: f64 = 2.0;
const MOST_CURVES: usize = 6;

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
    /// What the chart shows.
    pub range: (f64, f64),
    /// What is to be tried: the user's own range, or else all that can be entered.
    bounds: (f64, f64),
    decimals: i32,
    is_slow: bool,
    may_widen: bool,
    waiting: Vec<f64>,
    samples: Vec<Sample>,
}

impl Sweep {
    pub fn new(calculator: &'static Calculator, form: Form, variable: Variable, extent: Extent) -> Self {
        let range = extent.charted;
        let width = (range.1 - range.0).max(1e-9);
        let decimals = if variable.is_whole { 0 } else { 3 - width.log10().floor() as i32 };
        let mut sweep = Self {
            calculator,
            form,
            variable,
            range,
            bounds: extent.tried,
            decimals,
            is_slow: false,
            may_widen: true,
            waiting: Vec::new(),
            samples: Vec::new(),
        };
        sweep.sample_the_range();
        sweep
    }

    fn sample_the_range(&mut self) {
        let (low, high) = self.range;
        let at = |step: u32| self.rounded(low + (high - low) * f64::from(step) / SAMPLES);
        let is_new = |x: &f64| self.samples.iter().all(|sample| sample.x != *x);
        self.waiting = (0..=SAMPLES as u32).map(at).filter(|x| (low..=high).contains(x)).filter(is_new).collect();
        self.waiting.dedup();
    }

    /// To the fourth figure of the range, or of the value itself if that is larger.
    fn rounded(&self, x: f64) -> f64 {
        let own = 3 - x.abs().max(1e-9).log10().floor() as i32;
        let is_beyond = x < self.range.0 || x > self.range.1;
        to_decimals(x, if is_beyond { self.decimals.min(own.max(0)) } else { self.decimals }) + 0.0
    }

    /// The least and the greatest value that were tried.
    pub fn tried(&self) -> Option<(f64, f64)> {
        Some((self.samples.first()?.x, self.samples.last()?.x))
    }

    /// The next value past those tried. Where each needs a solve, it stops once the verdict has turned from a pass.
    fn next_beyond(&self) -> Option<f64> {
        let growth = if self.is_slow { SLOW_GROWTH } else { GROWTH };
        let has_passed = self.samples.iter().any(|sample| sample.verdict == Verdict::Pass);
        let stride = |end: &Sample| {
            let is_enough =
                self.is_slow && end.verdict != Verdict::Pass && (has_passed || end.verdict != Verdict::Fail);
            let length = (growth - 1.0) * end.x.abs().max(self.range.1 - self.range.0);
            (!is_enough).then_some(length.max(10f64.powi(-self.decimals)))
        };
        let lowest = self.samples.first()?;
        let highest = self.samples.last()?;
        let above = stride(highest).map(|stride| self.rounded(highest.x + stride).min(self.bounds.1));
        let below = stride(lowest).map(|stride| self.rounded(lowest.x - stride).max(self.bounds.0));
        above.filter(|x| *x > highest.x).or(below.filter(|x| *x < lowest.x))
    }

    /// If nothing in the chart passes, or its top end does, it is widened to the first turn beyond.
    fn widen_to_the_turn(&mut self) -> Option<f64> {
        if !std::mem::take(&mut self.may_widen) {
            return None;
        }
        let charted = self.samples.partition_point(|sample| sample.x <= self.range.1);
        let (within, beyond) = self.samples.split_at(charted);
        let passes = |sample: &&Sample| sample.verdict == Verdict::Pass;
        let turn = if within.last().as_ref().is_some_and(passes) {
            beyond.iter().find(|sample| !passes(sample)).filter(|sample| sample.verdict == Verdict::Fail)
        } else {
            beyond.iter().find(passes).filter(|_| within.iter().find(passes).is_none())
        };
        self.range.1 = self.rounded(turn?.x + (PAST_THE_TURN - 1.0) * turn?.x.abs()).min(self.bounds.1);
        if !self.is_slow {
            self.sample_the_range();
        }
        self.waiting.pop()
    }

    fn charted(&self) -> &[Sample] {
        let from = self.samples.partition_point(|sample| sample.x < self.range.0);
        let to = self.samples.partition_point(|sample| sample.x <= self.range.1);
        &self.samples[from..to]
    }

    /// A value between two neighbours whose verdicts differ, while there is one that could be typed.
    fn next_to_refine(&self) -> Option<f64> {
        self.samples.windows(2).filter(|pair| pair[0].verdict != pair[1].verdict).find_map(|pair| {
            let middle = self.rounded(f64::midpoint(pair[0].x, pair[1].x));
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
        for (index, sample) in self.charted().iter().enumerate() {
            for (title, used) in &sample.used {
                let place = curves.iter().position(|(known, _)| known == title).unwrap_or_else(|| {
                    curves.push((title, vec![None; self.charted().len()]));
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
        let failing = self.charted().windows(2).filter_map(|pair| match (pair[0].verdict, pair[1].verdict) {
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
        let next = self.waiting.pop().or_else(|| self.next_beyond()).or_else(|| self.next_to_refine());
        let Some(x) = next.or_else(|| self.widen_to_the_turn()) else { return false };
        let sheet = self.calculator.judge(&self.variable.with(&self.form, x.to_string()));
        let problem = sheet.problems.first().map(|problem| self.calculator.describe(problem));
        let cause = problem.or_else(|| sheet.governing().map(|check| check.title.clone())).unwrap_or_default();
        let used = sheet.checks.iter().filter_map(|check| Some((check.title.clone(), check.utilisation()?))).collect();
        let place = self.samples.partition_point(|sample| sample.x < x);
        self.samples.insert(place, Sample { x, verdict: sheet.verdict(), cause, used });
        true
    }

    fn economise(&mut self) {
        self.is_slow = true;
        self.waiting =
            self.waiting.iter().copied().rev().step_by(self.waiting.len().div_ceil(SLOW_SAMPLES).max(1)).collect();
        self.waiting.reverse();
    }

    fn progress(&self) -> Option<f64> {
        Some(self.samples.len() as f64 / (self.samples.len() + self.waiting.len() + REFINEMENTS) as f64)
    }
}
