//! A second opinion on whether a plain ring snaps through: rigid blocks on joints that squash but take no tension,
//! moved to where their energy is least. In kN and metres.

use super::frame::{Loads, Ring};

type Point = (f64, f64);
/// How far a block's centre has moved along and up, and how far it has turned.
type Move = [f64; 3];

const BAND: usize = 6;

pub struct Blocks<'a> {
    ring: &'a Ring,
    count: usize,
    modulus: f64,
    moves: Vec<f64>,
}

impl<'a> Blocks<'a> {
    pub fn new(ring: &'a Ring, count: usize, modulus: f64) -> Self {
        Self { ring, count, modulus, moves: vec![0.0; 3 * count] }
    }

    /// Where a point of a block has moved to.
    fn carried(&self, block: f64, [along, up, turn]: Move, (x, y): Point) -> Point {
        let (centre, (sin, cos)) = (self.ring.point((block + 0.5) / self.count as f64, 0.0), turn.sin_cos());
        let (dx, dy) = (x - centre.0, y - centre.1);
        (along + dx * (cos - 1.0) - dy * sin, up + dx * sin + dy * (cos - 1.0))
    }

    fn joint_energy(&self, joint: usize, moves: [f64; 6]) -> f64 {
        let (place, t) = (joint as f64, self.ring.t);
        let share = place / self.count as f64;
        let (sin, cos) = (f64::midpoint(moves[2], moves[5]) - self.ring.half_angle * (2.0 * share - 1.0)).sin_cos();
        let [(inner, slip), (outer, other_slip)] = [-0.5, 0.5].map(|side| {
            let at = self.ring.point(share, side * t);
            let left = self.carried(place - 1.0, [moves[0], moves[1], moves[2]], at);
            let right = self.carried(place, [moves[3], moves[4], moves[5]], at);
            let (dx, dy) = (left.0 - right.0, left.1 - right.1);
            (dx * cos + dy * sin, dy * cos - dx * sin)
        });
        let (most, least) = (inner.max(outer), inner.min(outer));
        let squash = match (most > 0.0, least >= 0.0) {
            (_, true) => most * most + most * least + least * least,
            (true, false) => most.powi(3) / (most - least),
            (false, false) => 0.0,
        };
        let length = self.ring.half_angle * self.ring.radius / self.count as f64
            * if joint.is_multiple_of(self.count) { 1.0 } else { 2.0 };
        self.modulus * t / length * (squash / 6.0 + 5.0 * (slip + other_slip).powi(2))
    }

    /// The moves of the blocks either side of a joint. An abutment has none.
    fn beside(moves: &[f64], joint: usize) -> [f64; 6] {
        std::array::from_fn(|freedom| {
            (3 * joint + freedom).checked_sub(3).and_then(|at| moves.get(at)).copied().unwrap_or(0.0)
        })
    }

    fn energy(&self, moves: &[f64], loads: &[[f64; 3]]) -> f64 {
        let stored: f64 = (0..=self.count).map(|joint| self.joint_energy(joint, Self::beside(moves, joint))).sum();
        let of_block = |(block, [force, dx, dy]): (&[f64], &[f64; 3])| {
            force * block[1] + dx * block[2].sin() + dy * (block[2].cos() - 1.0)
        };
        stored + moves.chunks(3).zip(loads).map(of_block).sum::<f64>()
    }

    /// The energy's slope and curvature, by differences.
    fn derivatives(&self, loads: &[[f64; 3]]) -> (Vec<f64>, Vec<Vec<f64>>) {
        const STEP: f64 = 1e-8;
        let size = self.moves.len();
        let (mut slope, mut curvature) = (vec![0.0; size], vec![vec![0.0; size]; size]);
        for joint in 0..=self.count {
            let nudged = |nudges: &[(usize, f64)]| {
                let mut moves = Self::beside(&self.moves, joint);
                nudges.iter().for_each(|(freedom, way)| moves[*freedom] += way * STEP);
                self.joint_energy(joint, moves)
            };
            let free = || (0..6).filter(|freedom| (3..size + 3).contains(&(3 * joint + freedom)));
            let (here, ahead): (_, [f64; 6]) = (nudged(&[]), std::array::from_fn(|freedom| nudged(&[(freedom, 1.0)])));
            for a in free() {
                slope[3 * joint + a - 3] += (ahead[a] - nudged(&[(a, -1.0)])) / (2.0 * STEP);
                for b in free().filter(|b| *b >= a) {
                    curvature[3 * joint + a - 3][3 * joint + b - 3] +=
                        (nudged(&[(a, 1.0), (b, 1.0)]) - ahead[a] - ahead[b] + here) / (STEP * STEP);
                }
            }
        }
        for (block, [force, dx, dy]) in loads.iter().enumerate() {
            let (turn, (sin, cos)) = (3 * block + 2, self.moves[3 * block + 2].sin_cos());
            slope[turn - 1] += force;
            slope[turn] += dx * cos - dy * sin;
            curvature[turn][turn] -= dx * sin + dy * cos;
        }
        (slope, curvature)
    }

    /// Each block's load, and that load's first moments about its centre.
    fn loads(&self, live: &Loads, times: f64) -> Vec<[f64; 3]> {
        let mut loads = vec![[self.ring.weight() / self.count as f64, 0.0, 0.0]; self.count];
        for (x, force) in live {
            let share = self.ring.under(*x);
            let block = ((share * self.count as f64) as usize).min(self.count - 1);
            let (at, centre) =
                (self.ring.point(share, 0.0), self.ring.point((block as f64 + 0.5) / self.count as f64, 0.0));
            for (sum, arm) in loads[block].iter_mut().zip([1.0, x - centre.0, at.1 - centre.1]) {
                *sum += times * force * arm;
            }
        }
        loads
    }

    /// Goes downhill from where the blocks are, under `times` the live load. They fall if they move a whole thickness.
    pub fn settle(&mut self, live: &Loads, times: f64) -> bool {
        let (loads, mut damping) = (self.loads(live, times), 1.0);
        for _ in 0..2000 {
            let ((slope, curvature), energy) = (self.derivatives(&loads), self.energy(&self.moves, &loads));
            if slope.iter().all(|force| force.abs() < 1e-3) {
                return true;
            }
            damping /= 10.0;
            self.moves = loop {
                let step = solve(curvature.clone(), slope.clone(), damping);
                let tried = step.map(|step| {
                    self.moves.iter().zip(step).map(|(movement, step)| movement - step).collect::<Vec<_>>()
                });
                match tried.filter(|tried| self.energy(tried, &loads) <= energy + 1e-12) {
                    Some(lower) => break lower,
                    None => damping = 4.0 * damping.max(0.01),
                }
            };
            if self.moves.iter().any(|movement| movement.abs() > self.ring.t) {
                return false;
            }
        }
        panic!("the blocks neither settle nor fall");
    }
}

/// From the upper band of a symmetric matrix. `None` unless it is positive definite once damped.
fn solve(mut matrix: Vec<Vec<f64>>, mut side: Vec<f64>, damping: f64) -> Option<Vec<f64>> {
    let size = side.len();
    let after = |row: usize| row + 1..(row + BAND).min(size);
    for pivot in 0..size {
        matrix[pivot][pivot] += damping;
        if matrix[pivot][pivot] <= 0.0 {
            return None;
        }
        for row in after(pivot) {
            let share = matrix[pivot][row] / matrix[pivot][pivot];
            (row..after(pivot).end).for_each(|column| matrix[row][column] -= share * matrix[pivot][column]);
            side[row] -= share * side[pivot];
        }
    }
    for row in (0..size).rev() {
        side[row] =
            (side[row] - after(row).map(|column| matrix[row][column] * side[column]).sum::<f64>()) / matrix[row][row];
    }
    Some(side)
}
