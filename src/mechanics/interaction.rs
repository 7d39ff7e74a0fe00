//! A rectangular section under axial force and bending about any axis, by strain compatibility.
//!
//! In N and mm, with compression positive. Angles are those of the direction in which compression grows: 0 is towards
//! the face that depths are measured from, and a quarter turn is towards the side where `across` is positive.

use super::interpolate::evenly;
use super::root;
use std::f64::consts::PI;

pub const STEEL_MODULUS: f64 = 200_000.0;

/// Towards the compressed face and across it, from the centre of the section.
type Point = (f64, f64);

#[derive(Clone, Copy)]
pub struct Bar {
    /// From the compressed face.
    pub depth: f64,
    /// From the middle of the width. Bars lie symmetrically about it.
    pub across: f64,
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
    pub angle: f64,
    /// From the most compressed corner, square to the axis.
    pub neutral_axis: f64,
    pub face_strain: f64,
    pub force: f64,
    /// About mid-depth.
    pub moment: f64,
    /// About the middle of the width.
    pub moment_across: f64,
}

/// The resistance in the direction of a pair of moments.
pub struct Reach {
    pub state: State,
    /// The moment that both are measured from: nil, unless the section needs one to carry its load at all.
    pub centre: f64,
    pub resistance: f64,
    pub residual: f64,
}

impl State {
    pub fn strain(&self, depth: f64) -> f64 {
        self.face_strain * (1.0 - depth / self.neutral_axis)
    }
}

/// A row of bars spread evenly between two that stand `inset` from the sides. A single bar is in the middle.
pub fn row_of_bars(depth: f64, area: f64, count: usize, (width, inset): (f64, f64)) -> impl Iterator<Item = Bar> {
    let reach = if count > 1 { width / 2.0 - inset } else { 0.0 };
    evenly(-reach, reach, count - 1).map(move |across| Bar { depth, across, area: area / count as f64 })
}

/// The section as it is seen along one neutral axis.
struct Slant<'a> {
    section: &'a Interaction,
    angle: f64,
    direction: Point,
    /// From the most compressed corner to the least.
    extent: f64,
    deepest_bar: f64,
}

impl<'a> Slant<'a> {
    fn new(section: &'a Interaction, angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        let extent = cos.abs() * section.depth + sin.abs() * section.width;
        let mut slant = Self { section, angle, direction: (cos, sin), extent, deepest_bar: 0.0 };
        let depths = section.bars.iter().filter(|bar| bar.area > 0.0).map(|bar| slant.depth_of(section.place(bar)));
        slant.deepest_bar = depths.fold(0.0, f64::max);
        slant
    }

    fn depth_of(&self, (x, y): Point) -> f64 {
        self.extent / 2.0 - x * self.direction.0 - y * self.direction.1
    }

    /// The area within `depth` of the compressed corner, and its first moments about the centre.
    fn block(&self, depth: f64) -> (f64, Point) {
        let (x, y) = (self.section.depth / 2.0, self.section.width / 2.0);
        let corners = [(x, -y), (x, y), (-x, y), (-x, -y)];
        let (mut outline, mut count) = ([(0.0, 0.0); 8], 0);
        for (index, &from) in corners.iter().enumerate() {
            let to = corners[(index + 1) % 4];
            let (spare, next) = (depth - self.depth_of(from), depth - self.depth_of(to));
            let share = spare / (spare - next);
            let crossing = (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
            for (point, is_in) in [(from, spare >= 0.0), (crossing, (spare >= 0.0) != (next >= 0.0))] {
                outline[count] = point;
                count += usize::from(is_in);
            }
        }
        (0..count).fold((0.0, (0.0, 0.0)), |(area, first), index| {
            let (from, to) = (outline[index], outline[(index + 1) % count]);
            let triangle = (from.0 * to.1 - to.0 * from.1) / 2.0;
            (area + triangle, (first.0 + triangle * (from.0 + to.0) / 3.0, first.1 + triangle * (from.1 + to.1) / 3.0))
        })
    }

    /// `share` runs from 0 to 1 as the neutral axis runs from the corner to infinity.
    fn state(&self, share: f64) -> State {
        let (section, share) = (self.section, share.clamp(1e-12, 1.0 - 1e-12));
        let neutral_axis = self.extent * share / (1.0 - share);
        let stretch = (self.deepest_bar / neutral_axis - 1.0).max(0.0);
        let face_strain = section.face_strain.min(section.steel_strain_limit / stretch);
        let (area, first) = self.block(section.block_ratio * neutral_axis);
        let [force, moment, moment_across] = [area, first.0, first.1].map(|part| section.block_stress * part);
        let mut state = State { angle: self.angle, neutral_axis, face_strain, force, moment, moment_across };
        for bar in &section.bars {
            let place = section.place(bar);
            let force = bar.area * section.stress(state.strain(self.depth_of(place)));
            state.force += force;
            state.moment += force * place.0;
            state.moment_across += force * place.1;
        }
        state
    }

    fn share_at(&self, force: f64) -> f64 {
        root::find(0.0, 1.0, 1e-15, &|share| self.state(share).force - force)
    }
}

impl Interaction {
    pub fn mirrored(&self) -> Self {
        Self {
            bars: self.bars.iter().map(|bar| Bar { depth: self.depth - bar.depth, ..*bar }).collect(),
            ..self.clone()
        }
    }

    fn place(&self, bar: &Bar) -> Point {
        (self.depth / 2.0 - bar.depth, bar.across)
    }

    pub fn stress(&self, strain: f64) -> f64 {
        (STEEL_MODULUS * strain).clamp(-self.tension_yield, self.compression_yield)
    }

    /// The block's depth, when the neutral axis is parallel to the face.
    pub fn block(&self, neutral_axis: f64) -> f64 {
        (self.block_ratio * neutral_axis).min(self.depth)
    }

    pub fn deepest_bar(&self) -> f64 {
        self.bars.iter().filter(|bar| bar.area > 0.0).map(|bar| bar.depth).fold(0.0, f64::max)
    }

    /// The force as the neutral axis goes to infinity.
    pub fn squash_load(&self) -> f64 {
        Slant::new(self, 0.0).state(1.0).force
    }

    fn state_at(&self, force: f64, angle: f64) -> State {
        let slant = Slant::new(self, angle);
        slant.state(slant.share_at(force))
    }

    /// The failure state under this force with the face compressed, and the solve's residual. `None` from the squash load up.
    pub fn solve(&self, force: f64) -> Option<(State, f64)> {
        let squash = self.squash_load();
        (force < squash).then(|| self.state_at(force, 0.0)).map(|state| (state, (state.force - force) / squash))
    }

    /// Turns the neutral axis until the moments resisted lie in the direction of those given.
    pub fn reach(&self, force: f64, (moment, moment_across): Point) -> Option<Reach> {
        let (most, least) = (self.solve(force)?.0.moment, self.state_at(force, PI).moment);
        let centre = if least < 0.0 && most > 0.0 { 0.0 } else { f64::midpoint(least, most) };
        let bearing = |moment: f64, across: f64| across.abs().atan2(moment - centre);
        let wanted = bearing(moment, moment_across);
        let overshoot = |angle: f64| {
            let state = self.state_at(force, angle);
            bearing(state.moment, state.moment_across) - wanted
        };
        let state = self.state_at(force, root::find(0.0, PI, 1e-10, &overshoot));
        let resistance = (state.moment - centre).hypot(state.moment_across);
        let off_line = resistance * (bearing(state.moment, state.moment_across) - wanted) / self.depth.max(self.width);
        let residual = (state.force - force).hypot(off_line) / self.squash_load();
        Some(Reach { state, centre, resistance, residual })
    }

    /// The pairs of moments resisted at this force, for half a turn of the neutral axis. The other half is its mirror.
    pub fn contour(&self, force: f64, steps: usize) -> Vec<Point> {
        let states = evenly(0.0, PI, steps).map(|angle| self.state_at(force, angle));
        states.map(|state| (state.moment, state.moment_across.abs())).collect()
    }

    /// Force and moment from no force to the squash load.
    pub fn curve(&self, steps: usize) -> Vec<(f64, f64)> {
        let slant = Slant::new(self, 0.0);
        // The curve has a corner where the block fills the section.
        let (first, full) = (slant.share_at(0.0), 1.0 / (1.0 + self.block_ratio));
        let shares = evenly(first, full.max(first), steps).chain(evenly(full.max(first), 1.0, steps / 3).skip(1));
        shares.map(|share| slant.state(share)).map(|state| (state.force.max(0.0), state.moment)).collect()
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
                    .flat_map(|_| {
                        row_of_bars(
                            depth * (0.1 + 0.8 * random.f64()),
                            1500.0 * random.f64(),
                            random.usize(1..4),
                            (200.0, 40.0),
                        )
                    })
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
    fn a_slanted_solve_lands_on_its_direction_and_agrees_with_a_square_one() {
        for section in sections().filter(|section| !section.bars.is_empty()) {
            for share in [0.0, 0.3, 0.7, 0.98] {
                let force = share * section.squash_load();
                assert!(section.reach(force, (-1e7, 2e7)).unwrap().residual < 1e-7);
                let (square, _) = section.solve(force).unwrap();
                let reach = section.reach(force, (1e12, 0.0)).unwrap();
                assert!((reach.centre + reach.resistance - square.moment).abs() < 1.0);
            }
        }
    }

    #[test]
    fn a_plain_square_bent_across_its_diagonal_stands_on_a_triangle() {
        let square = Interaction { width: 400.0, depth: 400.0, bars: Vec::new(), ..sections().next().unwrap() };
        let force = square.block_stress * 300.0 * 300.0 / 2.0;
        let state = square.reach(force, (1.0, 1.0)).unwrap().state;
        for moment in [state.moment, state.moment_across] {
            assert!((moment / (force * 100.0) - 1.0).abs() < 1e-6);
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
