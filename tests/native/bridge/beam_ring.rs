//! A second model of an arch bridge, which shares no code and no method with the product.
//!
//! The ring is corotational beam elements along its centre line, each of layers that take no tension and yield in
//! compression. The point under the axle is pushed down step by step, and the greatest load that it needs is the peak.
//! Lengths are in metres and forces in kN, for a metre of width, with x from the crown.

const ELEMENTS: usize = 80;
/// With fewer, the elastic part of a hinge can fall between two layers, and the steps stop short of the peak.
const LAYERS: usize = 200;
const UNKNOWNS: usize = 3 * (ELEMENTS + 1);
/// How far from the diagonal the stiffness matrix reaches.
const BAND: usize = 5;
/// The fill's greatest pressure needs this movement. Backing is a metre of the ring's masonry.
const FILL_MOVEMENT: f64 = 0.0005;
const RING_WEIGHT: f64 = 21.0;
const FILL_WEIGHT: f64 = 19.0;
const CONTACT: f64 = 0.3;
const SPREAD: f64 = 0.5;

#[derive(Clone, Copy, Debug)]
pub struct Bridge {
    pub is_parabolic: bool,
    pub span: f64,
    pub rise: f64,
    pub thickness: f64,
    pub fill: f64,
    /// In kN/m².
    pub strength: f64,
    pub passive: f64,
    pub backing: f64,
}

/// A downward force that hangs on a node by a stiff arm.
struct Weight {
    node: usize,
    force: f64,
    arm: [f64; 2],
}

/// A level spring on the extrados, which only pushes.
struct Spring {
    node: usize,
    height: f64,
    /// 1 where the soil is to the right of the ring, and -1 where it is to the left.
    side: f64,
    stiffness: f64,
    greatest: f64,
}

struct Frame {
    bridge: Bridge,
    nodes: Vec<[f64; 2]>,
    dead: Vec<Weight>,
    live: Vec<Weight>,
    springs: Vec<Spring>,
}

/// Each row of the matrix runs from `BAND` before its diagonal to `BAND` after it.
struct Equations {
    matrix: Vec<[f64; 2 * BAND + 1]>,
    unbalanced: Vec<f64>,
    unit_load: Vec<f64>,
}

impl Bridge {
    /// The point at a depth into the ring. `along` runs from -1 at the left springing to 1 at the right.
    fn point(&self, along: f64, depth: f64) -> [f64; 2] {
        let half = self.span / 2.0;
        if self.is_parabolic {
            let slope = (2.0 * self.rise * along / half).atan();
            [half * along + depth * slope.sin(), self.rise * (1.0 - along * along) + depth * slope.cos()]
        } else {
            let radius = (half * half + self.rise * self.rise) / (2.0 * self.rise);
            let angle = along * half.atan2(radius - self.rise);
            [(radius + depth) * angle.sin(), self.rise - radius + (radius + depth) * angle.cos()]
        }
    }

    fn road(&self) -> f64 {
        self.rise + self.thickness + self.fill
    }

    /// Where a ray from the road at `x`, leaning one way, first meets the extrados or the level of its ends.
    fn end_of_spread(&self, x: f64, way: f64) -> f64 {
        let extrados = (0..=4000).map(|step| self.point(way * (f64::from(step) / 2000.0 - 1.0), self.thickness));
        let ray_at = |level: f64| x + way * SPREAD * (self.road() - level);
        let mut met = extrados.filter(|point| way * (point[0] - ray_at(point[1])) >= 0.0);
        met.next().map_or(ray_at(self.point(1.0, self.thickness)[1]), |point| point[0])
    }

    /// The greatest axle load for each metre of width, at `x`, with the dead load times `dead_factor`.
    pub fn peak(&self, x: f64, dead_factor: f64) -> f64 {
        let frame = Frame::new(*self, x, dead_factor);
        let nearest = |a: &usize, b: &usize| (frame.nodes[*a][0] - x).abs().total_cmp(&(frame.nodes[*b][0] - x).abs());
        let pushed = 3 * (0..=ELEMENTS).min_by(nearest).unwrap() + 1;
        let Some((mut shape, _)) = frame.balance(vec![0.0; UNKNOWNS], 0.0, None) else { return 0.0 };
        let mut peak: f64 = 0.0;
        let mut step = self.span / 20_000.0;
        while step > self.span * 1e-6 {
            match frame.balance(shape.clone(), peak, Some((pushed, shape[pushed] - step))) {
                Some((moved, load)) if load > peak => {
                    shape = moved;
                    peak = load;
                    step *= 1.15;
                }
                _ => step /= 3.0,
            }
        }
        peak
    }
}

impl Frame {
    fn new(bridge: Bridge, x: f64, dead_factor: f64) -> Self {
        // An element cannot hinge at its very end, so those near the springings are short.
        let along = |node: f64| {
            let even = 2.0 * node / ELEMENTS as f64 - 1.0;
            even * (1.45 - 0.45 * even * even)
        };
        let nodes = (0..=ELEMENTS).map(|node| bridge.point(along(node as f64), bridge.thickness / 2.0)).collect();
        let mut frame = Self { bridge, nodes, dead: Vec::new(), live: Vec::new(), springs: Vec::new() };
        let loaded_from = bridge.end_of_spread(x - CONTACT / 2.0, -1.0);
        let loaded_to = bridge.end_of_spread(x + CONTACT / 2.0, 1.0);
        for node in 1..ELEMENTS {
            let centre = frame.nodes[node];
            let ends = |depth: f64| [-0.5, 0.5].map(|half| bridge.point(along(node as f64 + half), depth));
            let [from, to] = ends(bridge.thickness / 2.0);
            let ring = RING_WEIGHT * bridge.thickness * (to[0] - from[0]).hypot(to[1] - from[1]);
            frame.dead.push(Weight { node, force: dead_factor * ring, arm: [0.0, 0.0] });

            let [from, to] = ends(bridge.thickness);
            let back = bridge.point(along(node as f64), bridge.thickness);
            let arm = [back[0] - centre[0], back[1] - centre[1]];
            let overburden = FILL_WEIGHT * (bridge.road() - back[1]);
            frame.dead.push(Weight { node, force: dead_factor * overburden * (to[0] - from[0]), arm });
            let loaded = (to[0].min(loaded_to) - from[0].max(loaded_from)).max(0.0);
            frame.live.push(Weight { node, force: loaded / (loaded_to - loaded_from), arm });

            let face = (to[1] - from[1]).abs();
            let backed = (bridge.backing - from[1].min(to[1])).clamp(0.0, face);
            let spring = |greatest: f64, movement: f64| Spring {
                node,
                height: arm[1],
                side: centre[0].signum(),
                stiffness: greatest / movement,
                greatest,
            };
            frame.springs.push(spring(bridge.passive * overburden * (face - backed), FILL_MOVEMENT));
            frame.springs.push(spring(bridge.strength * backed, 0.001));
        }
        frame
    }

    /// The shape and the load in equilibrium. If `held` fixes one movement, the load is whatever that needs.
    fn balance(&self, mut shape: Vec<f64>, mut load: f64, held: Option<(usize, f64)>) -> Option<(Vec<f64>, f64)> {
        for round in 0..100 {
            let [correction, under_load] = self.equations(&shape, load).solve();
            let more = held.map_or(0.0, |(index, at)| (at - shape[index] - correction[index]) / under_load[index]);
            // Short steps stop a spring or a layer from opening and closing for ever.
            let share = if round < 10 { 1.0 } else { 0.4 };
            let mut moved = 0.0;
            for index in 0..UNKNOWNS {
                let change = correction[index] + more * under_load[index];
                shape[index] += share * change;
                moved += change.abs();
            }
            load += share * more;
            if moved < 1e-7 {
                return Some((shape, load));
            } else if moved.is_nan() || moved > self.bridge.span {
                return None;
            }
        }
        None
    }

    fn equations(&self, shape: &[f64], load: f64) -> Equations {
        let mut equations = Equations {
            matrix: vec![[0.0; 2 * BAND + 1]; UNKNOWNS],
            unbalanced: vec![0.0; UNKNOWNS],
            unit_load: vec![0.0; UNKNOWNS],
        };
        (0..ELEMENTS).for_each(|element| self.add_element(&mut equations, element, shape));
        for (weights, vector) in [(&self.dead, &mut equations.unbalanced), (&self.live, &mut equations.unit_load)] {
            for Weight { node, force, arm } in weights {
                vector[3 * node + 1] -= force;
                vector[3 * node + 2] -= force * (arm[0] - arm[1] * shape[3 * node + 2]);
            }
        }
        (0..UNKNOWNS).for_each(|index| equations.unbalanced[index] += load * equations.unit_load[index]);
        for spring in &self.springs {
            let first = 3 * spring.node;
            let rates = [spring.side, 0.0, -spring.side * spring.height];
            let force = spring.stiffness * (rates[0] * shape[first] + rates[2] * shape[first + 2]);
            equations.resist(first, &rates, force.clamp(0.0, spring.greatest));
            if (0.0..spring.greatest).contains(&force) {
                equations.stiffen(first, &rates, &rates, spring.stiffness);
            }
        }
        for fixed in (0..3).chain(UNKNOWNS - 3..UNKNOWNS) {
            equations.matrix[fixed][BAND] += 1e20;
        }
        equations
    }

    fn add_element(&self, equations: &mut Equations, element: usize, shape: &[f64]) {
        let first = 3 * element;
        let moves = &shape[first..first + 6];
        let was = [0, 1].map(|axis| self.nodes[element + 1][axis] - self.nodes[element][axis]);
        let now = [0, 1].map(|axis| was[axis] + moves[3 + axis] - moves[axis]);
        let length = was[0].hypot(was[1]);
        let chord = now[0].hypot(now[1]);
        let turn = (was[0] * now[1] - was[1] * now[0]).atan2(was[0] * now[0] + was[1] * now[1]);
        let [cos, sin] = now.map(|part| part / chord);
        let stretches = [-cos, -sin, 0.0, cos, sin, 0.0];
        let turns = [sin, -cos, 0.0, -sin, cos, 0.0].map(|rate| rate / chord);

        for place in [0.5 - 0.5 / 3f64.sqrt(), 0.5 + 0.5 / 3f64.sqrt()] {
            let near = 6.0 * place - 4.0;
            let far = 6.0 * place - 2.0;
            let curvature = (near * (moves[2] - turn) + far * (moves[5] - turn)) / length;
            let mut bends = turns.map(|rate| -(near + far) * rate);
            bends[2] += near;
            bends[5] += far;
            let [tension, moment, axial, mixed, flexural] = self.section(chord / length - 1.0, curvature);
            equations.resist(first, &stretches, tension / 2.0);
            equations.resist(first, &bends, moment / 2.0);
            equations.stiffen(first, &stretches, &stretches, axial / (2.0 * length));
            equations.stiffen(first, &stretches, &bends, mixed / (2.0 * length));
            equations.stiffen(first, &bends, &stretches, mixed / (2.0 * length));
            equations.stiffen(first, &bends, &bends, flexural / (2.0 * length));
            equations.stiffen(first, &turns, &turns, tension * chord / 2.0);
        }
    }

    /// The tension and the sagging moment, and then the three stiffnesses.
    fn section(&self, stretch: f64, curvature: f64) -> [f64; 5] {
        let Bridge { thickness, strength, .. } = self.bridge;
        let modulus = 1000.0 * strength;
        let depth = thickness / LAYERS as f64;
        let mut sums = [0.0; 5];
        for layer in 0..LAYERS {
            let below = (layer as f64 + 0.5) * depth - thickness / 2.0;
            let elastic = modulus * (stretch + below * curvature);
            let force = elastic.clamp(-strength, 0.0) * depth;
            let stiffness = depth * modulus * if (-strength..=0.0).contains(&elastic) { 1.0 } else { 1e-6 };
            sums[0] += force;
            sums[1] += force * below;
            sums[2] += stiffness;
            sums[3] += stiffness * below;
            sums[4] += stiffness * below * below;
        }
        sums
    }
}

impl Equations {
    fn resist(&mut self, first: usize, rates: &[f64], force: f64) {
        for (row, rate) in rates.iter().enumerate() {
            self.unbalanced[first + row] -= force * rate;
        }
    }

    fn stiffen(&mut self, first: usize, rows: &[f64], columns: &[f64], stiffness: f64) {
        for (row, row_rate) in rows.iter().enumerate() {
            for (column, column_rate) in columns.iter().enumerate() {
                self.matrix[first + row][BAND + column - row] += stiffness * row_rate * column_rate;
            }
        }
    }

    /// The movements under the unbalanced forces and under a unit of live load, by Gaussian elimination.
    fn solve(self) -> [Vec<f64>; 2] {
        let mut matrix = self.matrix;
        let mut sides = [self.unbalanced, self.unit_load];
        for pivot in 0..UNKNOWNS {
            let pivot_row = matrix[pivot];
            for down in 1..=BAND.min(UNKNOWNS - 1 - pivot) {
                let share = matrix[pivot + down][BAND - down] / pivot_row[BAND];
                (0..=BAND)
                    .for_each(|right| matrix[pivot + down][BAND - down + right] -= share * pivot_row[BAND + right]);
                sides.iter_mut().for_each(|side| side[pivot + down] -= share * side[pivot]);
            }
        }
        for side in &mut sides {
            for row in (0..UNKNOWNS).rev() {
                let later = 1..=BAND.min(UNKNOWNS - 1 - row);
                let known: f64 = later.map(|right| matrix[row][BAND + right] * side[row + right]).sum();
                side[row] = (side[row] - known) / matrix[row][BAND];
            }
        }
        sides
    }
}
