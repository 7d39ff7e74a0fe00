//! A second opinion that shares nothing with the product: rigid plates that turn about the supports, as in a hand
//! calculation by yield lines. Any such mechanism gives a load that the true one cannot exceed.

use super::layouts::{Wall, walls};

/// In metres. The openings' edges fall between the strips.
const STRIP: f64 = 0.05;

/// Its deflection at the origin, and its slopes along and up.
type Plane = [f64; 3];

struct Roof<'a> {
    wall: &'a Wall,
    planes: Vec<Plane>,
}

impl Wall {
    fn top(&self, x: f64) -> f64 {
        let along = x / self.length;
        self.heights[0] + (self.heights[1] - self.heights[0]) * along + self.rise * (1.0 - (2.0 * along - 1.0).abs())
    }

    fn opening_at(&self, x: f64, y: f64) -> Option<&([f64; 4], &'static str)> {
        self.openings
            .iter()
            .find(|([left, sill, b, h], _)| (*left..left + b).contains(&x) && (*sill..sill + h).contains(&y))
    }

    /// Each is nil along one support.
    fn hinged_planes(&self) -> Vec<Plane> {
        let half = self.length / 2.0;
        let under = |from: f64| {
            let slope = (self.top(from + half) - self.top(from)) / half;
            [self.top(from) - slope * from, slope, -1.0]
        };
        let mut all = vec![(0, under(0.0)), (1, [0.0, 0.0, 1.0]), (2, [0.0, 1.0, 0.0]), (3, [self.length, -1.0, 0.0])];
        all.extend((self.rise > 0.0).then(|| (0, under(half))));
        all.into_iter().filter(|(edge, _)| self.edges[*edge] != '-').map(|(_, plane)| plane).collect()
    }
}

impl Roof<'_> {
    /// The deflection and its two slopes.
    fn at(&self, x: f64, y: f64) -> [f64; 3] {
        let each = self.planes.iter().map(|[origin, along, up]| [origin + along * x + up * y, *along, *up]);
        each.min_by(|a, b| a[0].total_cmp(&b[0])).unwrap()
    }

    /// A place's share of the fold between it and the next one along or up: at a yield line, or at a fixed edge.
    fn fold(&self, (x, y): (f64, f64), way: usize, step: f64) -> f64 {
        let wall = self.wall;
        let (next_x, next_y) = if way == 1 { (x + step, y) } else { (x, y + step) };
        let outside = [next_y > wall.top(next_x), next_y < 0.0, next_x < 0.0, next_x > wall.length];
        let (here, edge) = (self.at(x, y)[way], [3, 2, 1, 0].into_iter().find(|edge| outside[*edge]));
        if edge.is_none() && wall.opening_at(next_x, next_y).is_none() {
            return (here - self.at(next_x, next_y)[way]).abs() / 2.0;
        }
        let at_end = self.at((x + next_x) / 2.0, (y + next_y) / 2.0)[way];
        (here - at_end).abs() + if edge.is_some_and(|edge| wall.edges[edge] == 'F') { at_end.abs() } else { 0.0 }
    }

    fn collapse_pressure(&self) -> f64 {
        let (wall, mut internal, mut external) = (self.wall, 0.0, 0.0);
        let centres = |most: f64| (0..).map(|index| (f64::from(index) + 0.5) * STRIP).take_while(move |at| *at < most);
        for (x, y) in centres(wall.length).flat_map(|x| centres(wall.top(x)).map(move |y| (x, y))) {
            let between = |a: [f64; 3], b: [f64; 3]| (a[0] + b[0]) / 2.0;
            external += match wall.opening_at(x, y) {
                None => self.at(x, y)[0],
                Some(([left, _, width, _], "sides")) => between(self.at(*left, y), self.at(left + width, y)),
                Some(([_, sill, _, height], "head-sill")) => between(self.at(x, *sill), self.at(x, sill + height)),
                Some(_) => 0.0,
            };
            if wall.opening_at(x, y).is_none() {
                for step in [-STRIP, STRIP] {
                    internal += self.fold((x, y), 1, step) + wall.ratio * self.fold((x, y), 2, step);
                }
            }
        }
        internal / (external * STRIP)
    }
}

/// The least found by turning each plate further or less in turn.
fn upper_bound(wall: &Wall) -> f64 {
    // Each starts at its own angle. Equal ones would put yield lines exactly on the places sampled, to be missed by rounding.
    let turned = (0..).zip(wall.hinged_planes()).map(|(index, plane)| plane.map(|term| term * 1.0173_f64.powi(index)));
    let mut roof = Roof { wall, planes: turned.collect() };
    let mut least = roof.collapse_pressure();
    for factor in [2.0, 1.5, 1.25, 1.1] {
        for (plane, factor) in (0..roof.planes.len()).flat_map(|plane| [(plane, factor), (plane, 1.0 / factor)]) {
            let before = roof.planes[plane];
            roof.planes[plane] = before.map(|term| term * factor);
            match roof.collapse_pressure() {
                found if found < least => least = found,
                _ => roof.planes[plane] = before,
            }
        }
    }
    least
}

#[test]
fn no_capacity_is_over_that_of_a_mechanism_and_most_are_near_one() {
    let mut shares = Vec::new();
    for wall in walls(6, 24) {
        shares.push(wall.capacity() / upper_bound(&wall));
        assert!(shares[shares.len() - 1] <= 1.02, "{shares:?}: {}", wall.link().0);
    }
    shares.sort_by(f64::total_cmp);
    assert!(shares[shares.len() / 2] > 0.8, "{shares:?}");
}
