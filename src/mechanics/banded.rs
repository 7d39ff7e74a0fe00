//! A symmetric matrix whose entries lie near its diagonal, such as the stiffness of a chain of blocks.

/// Each row keeps its diagonal entry and the `WIDTH - 1` entries to the left of it, nearest first.
#[derive(Clone)]
pub struct Banded<const WIDTH: usize>(Vec<[f64; WIDTH]>);

impl<const WIDTH: usize> Banded<WIDTH> {
    pub fn zeros(size: usize) -> Self {
        Self(vec![[0.0; WIDTH]; size])
    }

    /// Adds to an entry on or below the diagonal, and so to its mirror image.
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        self.0[row][row - column] += value;
    }

    /// The vector that the matrix turns into `target`. `None` unless the matrix is positive definite.
    pub fn solve(self, target: &[f64]) -> Option<Vec<f64>> {
        let factors = self.factorised()?;
        let mut values = target.to_vec();
        for row in 0..values.len() {
            for back in 1..WIDTH.min(row + 1) {
                values[row] -= factors[row][back] * values[row - back];
            }
        }
        for (value, row) in values.iter_mut().zip(&factors) {
            *value /= row[0];
        }
        for row in (0..values.len()).rev() {
            for back in 1..WIDTH.min(row + 1) {
                values[row - back] -= factors[row][back] * values[row];
            }
        }
        Some(values)
    }

    /// The factors L D Lᵀ, with D on the diagonal and L beside it.
    fn factorised(self) -> Option<Vec<[f64; WIDTH]>> {
        let mut rows = self.0;
        for index in 0..rows.len() {
            let mut row = rows[index];
            for back in (1..WIDTH.min(index + 1)).rev() {
                let multiplier = row[back] / rows[index - back][0];
                for nearer in 1..back {
                    row[nearer] -= row[back] * rows[index - nearer][back - nearer];
                }
                row[0] -= row[back] * multiplier;
                row[back] = multiplier;
            }
            if row[0].is_nan() || row[0] <= 0.0 {
                return None;
            }
            rows[index] = row;
        }
        Some(rows)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matrix(diagonal: f64) -> Banded<3> {
        let mut matrix = Banded::zeros(4);
        (0..4).for_each(|row| matrix.add(row, row, diagonal));
        (1..4).for_each(|row| matrix.add(row, row - 1, -2.0));
        (2..4).for_each(|row| matrix.add(row, row - 2, 1.0));
        matrix
    }

    #[test]
    fn it_solves_a_positive_definite_matrix_and_no_other() {
        let found = matrix(5.0).solve(&[4.0, 6.0, 4.0, 16.0]).unwrap();
        assert!(found.iter().zip([1.0, 2.0, 3.0, 4.0]).all(|(found, exact)| (found - exact).abs() < 1e-12));
        assert!(matrix(1.0).solve(&[1.0; 4]).is_none());
    }
}
