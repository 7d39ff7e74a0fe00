//! A rectangular section under axial force and bending, by strain compatibility. In N and mm; compression is positive.

use super::interpolate::evenly;
use super::search::bisect;

pub const STEEL_MODULUS: f64 = 200_000.0;

#[derive(Clone, Copy)]
pub struct Bar {
    /// From the compressed face.
    pub depth: f64,
    pub area: f64,
}

#[derive(Clone)]
pub struct Interaction {
    pub width: f64,
    pub depth: f64,
    pub bars: Vec<Bar>,
    pub block_stress: f64,
    /// The block's depth over the neutral axis's.
    pub block_ratio: f64,
    pub face_strain: f64,
    /// Infinite if the steel may stretch without limit.
    pub steel_strain_limit: f64,
    pub tension_yield: f64,
    pub compression_yield: f64,
}

/// The section on the point of failure.
#[derive(Clone, Copy)]
pub struct State {
    pub neutral_axis: f64,
    pub face_strain: f64,
    pub force: f64,
    /// About mid-depth.
    pub moment: f64,
}

impl State {
    pub fn strain(&self, depth: f64) -> f64 {
        self.face_strain * (1.0 - depth / self.neutral_axis)
    }
}

impl Interaction {
    pub fn mirrored(&self) -> Self {
        Self {
            bars: self.bars.iter().map(|bar| Bar { depth: self.depth - bar.depth, ..*bar }).collect(),
            ..self.clone()
        }
    }

    pub fn stress(&self, strain: f64) -> f64 {
        (STEEL_MODULUS * strain).clamp(-self.tension_yield, self.compression_yield)
    }

    pub fn block(&self, neutral_axis: f64) -> f64 {
        (self.block_ratio * neutral_axis).min(self.depth)
    }

    pub fn deepest_bar(&self) -> f64 {
        self.bars.iter().filter(|bar| bar.area > 0.0).map(|bar| bar.depth).fold(0.0, f64::max)
    }

    /// `share` runs from 0 to 1 as the neutral axis runs from the face to infinity.
    fn state(&self, share: f64) -> State {
        let share = share.clamp(1e-12, 1.0 - 1e-12);
        let neutral_axis = self.depth * share / (1.0 - share);
        let stretch = self.deepest_bar() / neutral_axis - 1.0;
        let face_strain =
            if stretch > 0.0 { self.face_strain.min(self.steel_strain_limit / stretch) } else { self.face_strain };
        let block = self.block(neutral_axis);
        let force = self.block_stress * self.width * block;
        let mut state = State { neutral_axis, face_strain, force, moment: force * (self.depth - block) / 2.0 };
        for bar in &self.bars {
            let force = bar.area * self.stress(state.strain(bar.depth));
            state.force += force;
            state.moment += force * (self.depth / 2.0 - bar.depth);
        }
        state
    }

    /// The force as the neutral axis goes to infinity.
    pub fn squash_load(&self) -> f64 {
        self.state(1.0).force
    }

    fn share_at(&self, force: f64) -> f64 {
        bisect(0.0, 1.0, &|share| self.state(share).force - force)
    }

    /// The failure state under this force, with the solve's residual. `None` at or above the squash load.
    pub fn solve(&self, force: f64) -> Option<(State, f64)> {
        let squash = self.squash_load();
        (force < squash).then(|| self.state(self.share_at(force))).map(|state| (state, (state.force - force) / squash))
    }

    /// Force and moment from no force to the squash load.
    pub fn curve(&self, steps: usize) -> Vec<(f64, f64)> {
        // The curve has a corner where the block fills the section.
        let (first, full) = (self.share_at(0.0), 1.0 / (1.0 + self.block_ratio));
        let shares = evenly(first, full.max(first), steps).chain(evenly(full.max(first), 1.0, steps / 3).skip(1));
        shares.map(|share| self.state(share)).map(|state| (state.force.max(0.0), state.moment)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sections() -> impl Iterator<Item = Interaction> {
        let mut random = fastrand::Rng::with_seed(1);
        (0..200).map(move |_| {
            let (depth, is_eurocode) = (200.0 + 500.0 * random.f64(), random.bool());
            Interaction {
                width: 200.0 + 500.0 * random.f64(),
                depth,
                bars: (0..random.usize(..4))
                    .map(|_| Bar { depth: depth * (0.1 + 0.8 * random.f64()), area: 1500.0 * random.f64() })
                    .collect(),
                block_stress: 2.0 + 8.0 * random.f64(),
                block_ratio: if is_eurocode { 0.8 } else { 1.0 },
                face_strain: if random.bool() { 0.0035 } else { 0.002 },
                steel_strain_limit: if is_eurocode { 0.01 } else { f64::INFINITY },
                tension_yield: 435.0,
                compression_yield: if is_eurocode { 435.0 } else { 361.0 },
            }
        })
    }

    #[test]
    fn every_solve_balances_its_force_right_up_to_the_squash_load() {
        for section in sections() {
            for share in [0.0, 0.1, 0.5, 0.9, 0.999, 0.999_999] {
                assert!(section.solve(share * section.squash_load()).unwrap().1.abs() < 1e-9);
            }
            assert!(section.solve(1.000_001 * section.squash_load()).is_none());
        }
    }

    #[test]
    fn the_two_branches_meet_at_the_squash_load_and_lie_on_the_solved_curve() {
        for section in sections() {
            let scale = section.squash_load() * section.depth;
            let (curve, other) = (section.curve(36), section.mirrored().curve(36));
            let ((force, moment), (other_force, other_moment)) = (curve[curve.len() - 1], other[other.len() - 1]);
            assert!((force - other_force).abs() < 1e-3 && (moment + other_moment).abs() < 1e-9 * scale);
            for pair in curve.windows(2).filter(|pair| pair[1].0 > pair[0].0 + 1.0) {
                let (state, _) = section.solve(f64::midpoint(pair[0].0, pair[1].0)).unwrap();
                assert!((state.moment - f64::midpoint(pair[0].1, pair[1].1)).abs() < 2e-3 * scale);
            }
        }
    }
}
