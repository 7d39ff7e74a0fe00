//! Second-order cone programmes, stated one condition at a time and solved by `clarabel`.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultInfo, DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};
use serde::{Deserialize, Serialize};
use std::fmt::{self, Display, Formatter};

/// How near the greatest value must be, as a share of itself. The conditions are met far more closely, so it errs low.
const RELATIVE_GAP: f64 = 1e-4;
/// How near is enough for a greatest value of almost nothing.
const ABSOLUTE_GAP: f64 = 1e-6;
const FEASIBILITY: f64 = 1e-8;
/// An answer whose residual, worked out afresh, is larger than this is not accepted.
const GREATEST_RESIDUAL: f64 = 1e-6;

/// Why an analysis has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Failure {
    Infeasible,
    Unbounded,
    NotFinite,
    NotConverged,
    NothingLoaded,
    NotLoaded,
    OtherRelease,
    Crashed,
    TimedOut,
}

impl Failure {
    /// Whether it says something of the page's worker, and nothing of the problem.
    pub fn is_the_worker_s(self) -> bool {
        matches!(self, Self::NotLoaded | Self::OtherRelease | Self::Crashed | Self::TimedOut)
    }
}

/// As a clause, to follow "because".
impl Display for Failure {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Infeasible => "its conditions cannot all be met",
            Self::Unbounded => "nothing limits the load",
            Self::NotFinite => "its numbers are not finite",
            Self::NotConverged => "it did not converge",
            Self::NothingLoaded => "nothing is loaded",
            Self::NotLoaded => "the solver could not be run (it did not load, and is being tried again)",
            Self::OtherRelease => "the solver belongs to another release of Quetta (reload the page)",
            Self::Crashed => "the solver stopped through a fault of its own",
            Self::TimedOut => "it was stopped after three minutes",
        })
    }
}

/// One way of running the solver.
struct Attempt {
    /// Whether each linear solve is corrected for rounding, which takes about twice as long.
    refines: bool,
    /// How much of the way to the edge of the cones a step may go.
    step_share: f64,
    most_iterations: u32,
}

/// The first nearly always serves. Each of the others is slower, and takes another path to the answer.
const ATTEMPTS: [Attempt; 3] = [
    Attempt { refines: false, step_share: 0.99, most_iterations: 80 },
    Attempt { refines: true, step_share: 0.95, most_iterations: 120 },
    Attempt { refines: true, step_share: 0.7, most_iterations: 200 },
];

/// A constant, plus multiples of variables.
#[derive(Clone, Default)]
pub struct Linear {
    constant: f64,
    terms: Vec<(usize, f64)>,
}

impl Linear {
    pub fn constant(constant: f64) -> Self {
        Self { constant, terms: Vec::new() }
    }

    pub fn of(variable: usize) -> Self {
        Self::default().plus(variable, 1.0)
    }

    pub fn plus(mut self, variable: usize, multiple: f64) -> Self {
        self.add(variable, multiple);
        self
    }

    pub fn add(&mut self, variable: usize, multiple: f64) {
        match self.terms.iter_mut().find(|(known, _)| *known == variable) {
            Some((_, sum)) => *sum += multiple,
            None if multiple != 0.0 => self.terms.push((variable, multiple)),
            None => {}
        }
    }

    pub fn add_multiple(&mut self, other: &Self, multiple: f64) {
        self.constant += multiple * other.constant;
        other.terms.iter().for_each(|(variable, each)| self.add(*variable, multiple * each));
    }

    pub fn at(&self, values: &[f64]) -> f64 {
        self.constant + self.terms.iter().map(|(variable, multiple)| multiple * values[*variable]).sum::<f64>()
    }
}

/// Scale the variables and the conditions to about one.
#[derive(Default)]
pub struct Programme {
    variables: usize,
    zero: Vec<Linear>,
    not_negative: Vec<Linear>,
    /// In each, the first is at least the length of the other two.
    cones: Vec<[Linear; 3]>,
}

pub struct Solution {
    pub values: Vec<f64>,
    /// The dual of each `require_zero`, in the order that they were made.
    pub multipliers: Vec<f64>,
    /// The most by which the values miss any condition, worked out afresh.
    pub violation: f64,
}

impl Programme {
    pub fn variable(&mut self) -> usize {
        self.variables += 1;
        self.variables - 1
    }

    pub fn require_zero(&mut self, value: Linear) {
        self.zero.push(value);
    }

    pub fn require_not_negative(&mut self, value: Linear) {
        self.not_negative.push(value);
    }

    /// `one` times `other` is at least the square of `root`, and neither of the two is negative.
    pub fn require_product_covers_square(&mut self, one: &Linear, other: &Linear, root: &Linear) {
        let [mut sum, mut difference, mut twice] = [one.clone(), one.clone(), Linear::default()];
        sum.add_multiple(other, 1.0);
        difference.add_multiple(other, -1.0);
        twice.add_multiple(root, 2.0);
        self.cones.push([sum, difference, twice]);
    }

    /// The greatest value of a variable. `residual` gives a solution's relative error, in the caller's own terms.
    pub fn maximise(&self, variable: usize, residual: impl Fn(&Solution) -> f64) -> Result<Solution, Failure> {
        for attempt in &ATTEMPTS {
            match self.attempt(variable, attempt) {
                Ok(solution) if residual(&solution) <= GREATEST_RESIDUAL => return Ok(solution),
                Ok(_) | Err(Failure::NotConverged) => {}
                Err(failure) => return Err(failure),
            }
        }
        Err(Failure::NotConverged)
    }

    fn attempt(&self, variable: usize, attempt: &Attempt) -> Result<Solution, Failure> {
        let (matrix, constants) = self.matrix_and_constants()?;
        let mut kinds =
            vec![SupportedConeT::ZeroConeT(self.zero.len()), SupportedConeT::NonnegativeConeT(self.not_negative.len())];
        kinds.extend(self.cones.iter().map(|_| SupportedConeT::SecondOrderConeT(3)));
        let mut costs = vec![0.0; self.variables];
        costs[variable] = -1.0;
        let no_squares = CscMatrix::zeros((self.variables, self.variables));

        let mut solver = DefaultSolver::new(&no_squares, &costs, &matrix, &constants, &kinds, attempt.settings())
            .expect("the sizes agree, and the settings are valid");
        solver.set_termination_callback(is_within_relative_gap);
        solver.solve();
        let found = solver.solution;
        match found.status {
            SolverStatus::Solved | SolverStatus::CallbackTerminated => Ok(Solution {
                violation: self.violation(&found.x),
                multipliers: found.z[..self.zero.len()].to_vec(),
                values: found.x,
            }),
            SolverStatus::PrimalInfeasible => Err(Failure::Infeasible),
            SolverStatus::DualInfeasible => Err(Failure::Unbounded),
            _ => Err(Failure::NotConverged),
        }
    }

    /// In clarabel's form: the constants, less the matrix times the variables, lie in the cones.
    fn matrix_and_constants(&self) -> Result<(CscMatrix<f64>, Vec<f64>), Failure> {
        let conditions: Vec<&Linear> =
            self.zero.iter().chain(&self.not_negative).chain(self.cones.iter().flatten()).collect();
        let mut rows = Vec::new();
        let mut columns = Vec::new();
        let mut entries = Vec::new();
        for (row, condition) in conditions.iter().enumerate() {
            for (column, multiple) in &condition.terms {
                rows.push(row);
                columns.push(*column);
                entries.push(-multiple);
            }
        }
        let constants: Vec<f64> = conditions.iter().map(|condition| condition.constant).collect();
        if !entries.iter().chain(&constants).all(|number| number.is_finite()) {
            return Err(Failure::NotFinite);
        }
        Ok((CscMatrix::new_from_triplets(conditions.len(), self.variables, rows, columns, entries), constants))
    }

    fn violation(&self, values: &[f64]) -> f64 {
        let outside_cones = self.cones.iter().map(|cone| {
            let [bound, x, y] = [0, 1, 2].map(|index| cone[index].at(values));
            (x * x + y * y).sqrt() - bound
        });
        let off_zero = self.zero.iter().map(|value| value.at(values).abs());
        off_zero.chain(self.not_negative.iter().map(|value| -value.at(values))).chain(outside_cones).fold(0.0, f64::max)
    }
}

impl Attempt {
    /// clarabel stops when the gap is under `tol_gap_abs`, or under `tol_gap_rel` times the greater of the value and one.
    /// For a value under one both tests are therefore absolute, and the looser wins. So both are given the absolute
    /// gap, and `is_within_relative_gap` makes the relative test.
    fn settings(&self) -> DefaultSettings<f64> {
        DefaultSettings {
            verbose: false,
            max_iter: self.most_iterations,
            max_step_fraction: self.step_share,
            tol_gap_abs: ABSOLUTE_GAP,
            tol_gap_rel: ABSOLUTE_GAP,
            tol_feas: FEASIBILITY,
            iterative_refinement_enable: self.refines,
            ..DefaultSettings::default()
        }
    }
}

/// clarabel's own test of a solution, but with the gap as a share of the value however small that is.
fn is_within_relative_gap(progress: &DefaultInfo<f64>) -> bool {
    let value = progress.cost_primal.abs().min(progress.cost_dual.abs());
    let is_feasible = progress.ktratio <= 1.0 && progress.res_primal < FEASIBILITY && progress.res_dual < FEASIBILITY;
    is_feasible && progress.gap_abs < RELATIVE_GAP * value
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    /// The variable 0 is `scale` times a number whose square is at most two.
    fn root_of_two(scale: f64) -> Programme {
        let mut programme = Programme::default();
        let scaled = programme.variable();
        let root = programme.variable();
        programme.require_zero(Linear::of(scaled).plus(root, -scale));
        programme.require_product_covers_square(&Linear::constant(2.0), &Linear::constant(1.0), &Linear::of(root));
        programme
    }

    #[test]
    fn a_small_value_is_found_as_closely_as_a_large_one() {
        for scale in [0.01, 0.02, 0.05, 0.2, 1.0, 50.0] {
            let found = root_of_two(scale).maximise(0, |solution| solution.violation).unwrap().values[0];
            assert!((found / (scale * 2f64.sqrt()) - 1.0).abs() < RELATIVE_GAP, "{found} at {scale}");
        }
    }

    #[test]
    fn a_rough_answer_is_sought_again_and_never_returned() {
        let answers = Cell::new(0);
        let rough_at_first = |_: &Solution| if answers.replace(answers.get() + 1) == 0 { 1.0 } else { 0.0 };
        assert!(root_of_two(1.0).maximise(0, rough_at_first).is_ok());
        assert_eq!(answers.get(), 2);
        assert_eq!(root_of_two(1.0).maximise(0, |_| f64::NAN).err(), Some(Failure::NotConverged));
    }

    #[test]
    fn a_programme_with_no_greatest_value_says_why() {
        let mut impossible = root_of_two(1.0);
        impossible.require_not_negative(Linear::constant(-2.0).plus(0, 1.0));
        assert_eq!(impossible.maximise(0, |_| 0.0).err(), Some(Failure::Infeasible));

        let mut endless = root_of_two(1.0);
        let free = endless.variable();
        endless.require_not_negative(Linear::of(free));
        assert_eq!(endless.maximise(free, |_| 0.0).err(), Some(Failure::Unbounded));
        assert_eq!(root_of_two(f64::NAN).maximise(0, |_| 0.0).err(), Some(Failure::NotFinite));
    }
}
