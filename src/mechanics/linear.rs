//! Linear equations and linear programmes in a handful of unknowns.
//!
//! General solvers are built for many unknowns. With four, each pivot of the dual simplex method is one pass over the
//! constraints, so the cost is linear in their number.

/// Unknowns are kept within this, so problems should be scaled to about 1.
const BOX: f64 = 1e6;
const MOST_PIVOTS: usize = 300;
const TOLERANCE: f64 = 1e-11;

pub type Vector = [f64; 4];

/// `normal · x <= bound`.
#[derive(Clone, Copy)]
pub struct Constraint {
    pub normal: Vector,
    pub bound: f64,
}

#[derive(Clone, Debug)]
pub struct Optimum {
    pub x: Vector,
    /// The constraints that hold the optimum, each with its multiplier.
    pub active: Vec<(usize, f64)>,
    /// The worst violation of any constraint.
    pub residual: f64,
    /// Whether only the box stopped the objective from growing.
    pub is_unbounded: bool,
}

pub fn dot(a: &Vector, b: &Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3]
}

/// The inverse, by elimination with pivoting. A singular matrix gives values that are not finite.
pub fn invert(mut rows: [Vector; 4]) -> [Vector; 4] {
    let mut inverse: [Vector; 4] = std::array::from_fn(unit);
    for column in 0..4 {
        let pivot = (column..4)
            .fold(column, |best, row| if rows[row][column].abs() > rows[best][column].abs() { row } else { best });
        rows.swap(column, pivot);
        inverse.swap(column, pivot);
        let scale = 1.0 / rows[column][column];
        let (pivot_row, pivot_inverse) =
            (rows[column].map(|entry| entry * scale), inverse[column].map(|entry| entry * scale));
        for row in 0..4 {
            let share = rows[row][column];
            for index in 0..4 {
                rows[row][index] -= share * pivot_row[index];
                inverse[row][index] -= share * pivot_inverse[index];
            }
        }
        (rows[column], inverse[column]) = (pivot_row, pivot_inverse);
    }
    inverse
}

fn unit(axis: usize) -> Vector {
    std::array::from_fn(|index| f64::from(index == axis))
}

/// Maximises `sign` times unknown number `axis`. `None` if nothing satisfies the constraints.
pub fn optimise(constraints: &[Constraint], axis: usize, sign: f64) -> Option<Optimum> {
    // A slight tilt breaks ties, which could otherwise make the pivots cycle.
    let objective: Vector =
        std::array::from_fn(|index| if index == axis { sign } else { [-1.1e-10, 1.3e-10, 1.7e-10, 1.9e-10][index] });
    let wall = |index: usize, side: f64| Constraint { normal: unit(index).map(|entry| entry * side), bound: BOX };
    let mut basis: [(Option<usize>, Constraint); 4] =
        std::array::from_fn(|index| (None, wall(index, objective[index].signum())));
    for _ in 0..MOST_PIVOTS {
        let inverse = invert(basis.map(|(_, constraint)| constraint.normal));
        let x = inverse.map(|row| dot(&row, &basis.map(|(_, constraint)| constraint.bound)));
        let in_basis =
            |vector: &Vector| -> Vector { std::array::from_fn(|place| dot(vector, &inverse.map(|row| row[place]))) };
        let multipliers = in_basis(&objective);
        let size = x.iter().fold(1.0, |size: f64, entry| size.max(entry.abs()));
        let (mut worst, mut entering) = (0.0, None);
        for (index, constraint) in constraints.iter().enumerate() {
            let excess = dot(&constraint.normal, &x) - constraint.bound;
            if excess > worst {
                (worst, entering) = (excess, Some((Some(index), *constraint)));
            }
        }
        if let Some(index) = (0..4).find(|index| x[*index].abs() > BOX * (1.0 + 1e-9)) {
            (worst, entering) = (f64::MAX, Some((None, wall(index, x[index].signum()))));
        }
        let Some(entering) = entering.filter(|_| worst > TOLERANCE * size) else {
            let active = basis
                .iter()
                .zip(multipliers)
                .filter_map(|((index, _), multiplier)| Some(((*index)?, multiplier)))
                .collect();
            let is_unbounded =
                basis.iter().zip(multipliers).any(|((index, _), multiplier)| index.is_none() && multiplier > 1e-8);
            return Some(Optimum { x, active, residual: worst / size, is_unbounded });
        };
        let shares = in_basis(&entering.1.normal);
        let ratio = |place: &usize| multipliers[*place] / shares[*place];
        basis[(0..4).filter(|place| shares[*place] > 1e-12).min_by(|a, b| ratio(a).total_cmp(&ratio(b)))?] = entering;
    }
    Some(Optimum { x: [f64::NAN; 4], active: Vec::new(), residual: f64::NAN, is_unbounded: false })
}
