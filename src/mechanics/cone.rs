//! Second-order cone programmes, stated one condition at a time and solved by `clarabel`.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};

/// How near the greatest value must be. The conditions are met far more closely, so an answer errs low.
const GAP: f64 = 1e-4;
const FEASIBILITY: f64 = 1e-8;
const MOST_ITERATIONS: u32 = 80;

pub const INFEASIBLE: &str = "its conditions cannot all be met";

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

    /// An error says why there is no greatest value, as a clause.
    pub fn maximise(&self, variable: usize) -> Result<Solution, String> {
        let conditions: Vec<&Linear> =
            self.zero.iter().chain(&self.not_negative).chain(self.cones.iter().flatten()).collect();
        let (mut rows, mut columns, mut entries) = (Vec::new(), Vec::new(), Vec::new());
        for (row, condition) in conditions.iter().enumerate() {
            for (column, multiple) in &condition.terms {
                rows.push(row);
                columns.push(*column);
                entries.push(-multiple);
            }
        }
        let constants: Vec<f64> = conditions.iter().map(|condition| condition.constant).collect();
        if !entries.iter().chain(&constants).all(|number| number.is_finite()) {
            return Err("its numbers are not finite".to_owned());
        }
        let matrix = CscMatrix::new_from_triplets(conditions.len(), self.variables, rows, columns, entries);
        let mut kinds =
            vec![SupportedConeT::ZeroConeT(self.zero.len()), SupportedConeT::NonnegativeConeT(self.not_negative.len())];
        kinds.extend(self.cones.iter().map(|_| SupportedConeT::SecondOrderConeT(3)));
        let mut costs = vec![0.0; self.variables];
        costs[variable] = -1.0;
        let no_squares = CscMatrix::zeros((self.variables, self.variables));

        let mut solver = DefaultSolver::new(&no_squares, &costs, &matrix, &constants, &kinds, settings())
            .map_err(|_| "it is badly formed".to_owned())?;
        solver.solve();
        let found = solver.solution;
        match found.status {
            SolverStatus::Solved => {}
            SolverStatus::PrimalInfeasible => return Err(INFEASIBLE.to_owned()),
            SolverStatus::DualInfeasible => return Err("nothing limits the load".to_owned()),
            _ => return Err("it did not converge".to_owned()),
        }
        let (violation, multipliers) = (self.violation(&found.x), found.z[..self.zero.len()].to_vec());
        Ok(Solution { values: found.x, multipliers, violation })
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

fn settings() -> DefaultSettings<f64> {
    DefaultSettings {
        verbose: false,
        max_iter: MOST_ITERATIONS,
        tol_gap_abs: GAP / 100.0,
        tol_gap_rel: GAP,
        tol_feas: FEASIBILITY,
        // It is slow, and every answer is checked afresh.
        iterative_refinement_enable: false,
        ..DefaultSettings::default()
    }
}
