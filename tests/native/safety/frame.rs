//! Second opinions on circular arches, which share no code with the product: a plane frame by the stiffness method,
//! with its second-order effects, and a search of every four-hinged mechanism. In kN and metres.

use super::blocks::Blocks;
use super::fibres::{Fibres, TOLERATED, assert_safe_and_near};
use super::members::at_their_limit;
use crate::support::Link;

const ELEMENTS: usize = 64;
/// A node's three unknowns reach only those of the next node.
const BAND: usize = 6;

pub struct Ring {
    span: f64,
    pub radius: f64,
    pub half_angle: f64,
    pub t: f64,
}

/// Loads as position and force.
pub type Loads = Vec<(f64, f64)>;

impl Ring {
    fn of(link: &Link) -> Self {
        let (span, rise) = (link.number("span"), link.number("rise"));
        let radius = (span * span / 4.0 + rise * rise) / (2.0 * rise);
        Self { span, radius, half_angle: (span / 2.0 / radius).asin(), t: link.number("t") / 1e3 }
    }

    /// At a share of the way round, and `out` from the centre line.
    pub fn point(&self, share: f64, out: f64) -> (f64, f64) {
        let angle = self.half_angle * (2.0 * share - 1.0);
        (self.span / 2.0 + (self.radius + out) * angle.sin(), (self.radius + out) * angle.cos())
    }

    /// The share of the way round at which the extrados is under `x`.
    pub fn under(&self, x: f64) -> f64 {
        0.5 + ((x - self.span / 2.0) / (self.radius + self.t / 2.0)).asin() / (2.0 * self.half_angle)
    }

    pub fn weight(&self) -> f64 {
        22.0 * self.t * 2.0 * self.half_angle * self.radius
    }
}

/// Every selection of the live loads and, if they can move, every place and stretch on a grid.
fn arrangements(link: &Link) -> Vec<Loads> {
    let (span, can_move) = (link.number("span"), link.text("live") == Some("anywhere"));
    let points: Loads = link.rows("point").iter().map(|row| (row[0], row[1])).collect();
    let mut all = vec![Vec::new()];
    for train in points.iter().map(|point| vec![*point]).chain([points.clone()]) {
        for shift in (-48..=48).filter(|step| can_move || *step == 0).map(|step| span * f64::from(step) / 48.0) {
            all.push(
                train.iter().map(|(x, force)| (x + shift, *force)).filter(|(x, _)| (0.0..=span).contains(x)).collect(),
            );
        }
    }
    for row in link.rows("patch") {
        let stretches = (0..14)
            .flat_map(|from| (from + 1..=14).map(move |to| (from, to)))
            .filter(|ends| can_move || *ends == (0, 14));
        all.extend(stretches.map(|(from, to)| {
            (20 * from..20 * to).map(|part| (span * (f64::from(part) + 0.5) / 280.0, row[2] * span / 280.0)).collect()
        }));
    }
    all.dedup();
    all
}

/// An element's stiffness in its own axes, softened by a thrust.
fn local_stiffness(length: f64, axial: f64, bending: f64, thrust: f64) -> [[f64; 6]; 6] {
    let (l, mut k) = (length, [[0.0; 6]; 6]);
    let elastic = [
        [12.0, 6.0 * l, -12.0, 6.0 * l],
        [6.0 * l, 4.0 * l * l, -6.0 * l, 2.0 * l * l],
        [-12.0, -6.0 * l, 12.0, -6.0 * l],
        [6.0 * l, 2.0 * l * l, -6.0 * l, 4.0 * l * l],
    ];
    let geometric = [
        [36.0, 3.0 * l, -36.0, 3.0 * l],
        [3.0 * l, 4.0 * l * l, -3.0 * l, -l * l],
        [-36.0, -3.0 * l, 36.0, -3.0 * l],
        [3.0 * l, -l * l, -3.0 * l, 4.0 * l * l],
    ];
    for (i, row) in [1, 2, 4, 5].into_iter().enumerate() {
        for (j, column) in [1, 2, 4, 5].into_iter().enumerate() {
            k[row][column] = bending / l.powi(3) * elastic[i][j] - thrust / (30.0 * l) * geometric[i][j];
        }
    }
    (k[0][0], k[3][3], k[0][3], k[3][0]) = (axial / l, axial / l, -axial / l, -axial / l);
    k
}

/// Each element's thrust and greater end moment, given the thrusts that soften it. `None` if the frame buckles.
fn solve(ring: &Ring, modulus: f64, live: &Loads, thrusts: &[f64]) -> Option<Vec<(f64, f64)>> {
    let nodes: Vec<_> = (0..=ELEMENTS).map(|node| ring.point(node as f64 / ELEMENTS as f64, 0.0)).collect();
    let size = 3 * nodes.len();
    let (mut matrix, mut loads) = (vec![vec![0.0; size]; size], vec![0.0; size]);
    let element = |index: usize| {
        let (run, rise) = (nodes[index + 1].0 - nodes[index].0, nodes[index + 1].1 - nodes[index].1);
        let (length, mut turn) = (run.hypot(rise), [[0.0; 6]; 6]);
        for end in [0, 3] {
            (turn[end][end], turn[end][end + 1], turn[end + 2][end + 2]) = (run / length, rise / length, 1.0);
            (turn[end + 1][end], turn[end + 1][end + 1]) = (-rise / length, run / length);
        }
        let k = local_stiffness(length, modulus * ring.t, modulus * ring.t.powi(3) / 12.0, thrusts[index]);
        let to_forces: [[f64; 6]; 6] =
            std::array::from_fn(|i| std::array::from_fn(|j| (0..6).map(|m| k[i][m] * turn[m][j]).sum()));
        (turn, to_forces)
    };
    for index in 0..ELEMENTS {
        let (turn, to_forces) = element(index);
        for (i, j) in (0..36).map(|entry| (entry / 6, entry % 6)) {
            matrix[3 * index + i][3 * index + j] += (0..6).map(|m| turn[m][i] * to_forces[m][j]).sum::<f64>();
        }
        [1, 4].iter().for_each(|end| loads[3 * index + end] -= ring.weight() / ELEMENTS as f64 / 2.0);
    }
    for (x, force) in live {
        let left = nodes.iter().rposition(|node| node.0 <= *x).unwrap_or(0).min(ELEMENTS - 1);
        let share = (x - nodes[left].0) / (nodes[left + 1].0 - nodes[left].0);
        loads[3 * left + 1] -= force * (1.0 - share);
        loads[3 * left + 4] -= force * share;
    }
    let mut moves = vec![0.0; size];
    for pivot in 3..size - 3 {
        if matrix[pivot][pivot] <= 0.0 {
            return None;
        }
        let band = pivot..(pivot + BAND).min(size - 3);
        for row in band.clone().skip(1) {
            let share = matrix[row][pivot] / matrix[pivot][pivot];
            band.clone().for_each(|column| matrix[row][column] -= share * matrix[pivot][column]);
            loads[row] -= share * loads[pivot];
        }
    }
    for row in (3..size - 3).rev() {
        let known: f64 = (row + 1..(row + BAND).min(size - 3)).map(|column| matrix[row][column] * moves[column]).sum();
        moves[row] = (loads[row] - known) / matrix[row][row];
    }
    let forces = |index: usize| {
        let ends = element(index).1.map(|row| (0..6).map(|m| row[m] * moves[3 * index + m]).sum::<f64>());
        (ends[0], ends[2].abs().max(ends[5].abs()))
    };
    Some((0..ELEMENTS).map(forces).collect())
}

fn by_frame(link: &Link) -> f64 {
    let (ring, modulus) = (Ring::of(link), 1e3 * link.number("modulus"));
    let mut iron = Fibres::new(1e3 * ring.t, |_| 1e3, (100, 1));
    (iron.strength, iron.yields) = (link.number("strength"), (300.0, 300.0));
    iron.bars = [1.0, -1.0].map(|side| [side * (500.0 * ring.t - 30.0), 0.0, 600.0]).to_vec();
    let resistances: Vec<f64> = (0..400).map(|step| iron.moments(5e3 * f64::from(step), 0.0).0 / 1e6).collect();
    let used = |(thrust, moment): (f64, f64)| {
        let (mean, bending) = (thrust / ring.t / 1e3, 6.0 * moment / ring.t.powi(2) / 1e3);
        match link.text("ring") {
            Some("bonded") => {
                ((bending - mean) / link.number("tension")).max((bending + mean) / link.number("strength"))
            }
            Some("reinforced") => moment / resistances[(thrust / 5.0).round() as usize],
            _ => 0.0,
        }
    };
    let in_case = |live: &Loads| {
        let thrusts: Vec<f64> = solve(&ring, modulus, live, &[0.0; ELEMENTS])
            .unwrap()
            .iter()
            .map(|(thrust, _)| thrust / TOLERATED)
            .collect();
        solve(&ring, modulus, live, &thrusts)
            .map_or(f64::MAX, |forces| forces.into_iter().map(used).fold(0.0, f64::max))
    };
    arrangements(link).iter().map(in_case).fold(0.0, f64::max)
}

/// The work that the live load does over the work that lifting the ring takes, in the worst mechanism.
fn by_hinges(link: &Link) -> f64 {
    let (ring, blocks) = (Ring::of(link), link.number("blocks") as usize);
    let share = |joint: f64| joint / blocks as f64;
    let weights: Vec<(usize, f64, f64)> = (0..blocks)
        .map(|block| (block, ring.point(share(block as f64 + 0.5), 0.0).0, ring.weight() / blocks as f64))
        .collect();
    // For each joint, the force to its right and that force's first moment.
    let to_the_right = |loads: &[(usize, f64, f64)]| -> Vec<(f64, f64)> {
        let sums = |joint: usize| {
            loads
                .iter()
                .filter(|load| load.0 >= joint)
                .fold((0.0, 0.0), |sum, load| (sum.0 + load.2, sum.1 + load.1 * load.2))
        };
        (0..=blocks).map(sums).collect()
    };
    let on_blocks = |live: &Loads| {
        live.iter()
            .map(|&(x, force)| (((ring.under(x) * blocks as f64) as usize).min(blocks - 1), x, force))
            .collect::<Vec<_>>()
    };
    let (dead, lives): (_, Vec<_>) =
        (to_the_right(&weights), arrangements(link).iter().map(|live| to_the_right(&on_blocks(live))).collect());
    let mut worst = 0.0_f64;
    for (mask, side) in
        (0_u32..1 << (blocks + 1)).filter(|mask| mask.count_ones() == 4).flat_map(|mask| [(mask, 1.0), (mask, -1.0)])
    {
        let joints: Vec<usize> = (0..=blocks).filter(|joint| mask >> joint & 1 == 1).collect();
        let faces = [side, -side, side, -side];
        let at: Vec<_> = joints
            .iter()
            .zip(faces)
            .map(|(joint, face)| ring.point(share(*joint as f64), face * ring.t / 2.0))
            .collect();
        // The turns that close the chain are as the areas of the triangles that the other three hinges make.
        let area = |a: usize, b: usize, c: usize| {
            (at[b].0 - at[a].0) * (at[c].1 - at[a].1) - (at[c].0 - at[a].0) * (at[b].1 - at[a].1)
        };
        let turns = [area(1, 2, 3), -area(0, 2, 3), area(0, 1, 3), -area(0, 1, 2)];
        let way = side * turns[0].signum();
        if turns.iter().zip(faces).any(|(turn, face)| way * turn * face <= 0.0) {
            continue;
        }
        let lifting = |loads: &[(f64, f64)]| {
            (0..4)
                .map(|hinge| way * turns[hinge] * (loads[joints[hinge]].1 - at[hinge].0 * loads[joints[hinge]].0))
                .sum::<f64>()
        };
        assert!(lifting(&dead) > 0.0, "{} falls under its own weight", link.0);
        worst = lives.iter().map(|live| -lifting(live) / lifting(&dead)).fold(worst, f64::max);
    }
    worst
}

/// One over the last share of the live load that elastic blocks stand under, in the worst arrangement.
fn by_blocks(link: &Link) -> f64 {
    const SHARES: [f64; 6] = [0.0, 0.5, 0.9, 1.0 / TOLERATED, 1.05, 1.0 / 0.9];
    let ring = Ring::of(link);
    let in_case = |live: &Loads| {
        let mut blocks = Blocks::new(&ring, link.number("blocks") as usize, 1e3 * link.number("modulus"));
        let falls = SHARES.iter().position(|share| !blocks.settle(live, *share));
        falls.map_or(0.0, |step| 1.0 / SHARES[step.saturating_sub(1)])
    };
    arrangements(link).iter().map(in_case).fold(0.0, f64::max)
}

#[test]
fn no_arch_passes_that_a_frame_or_a_mechanism_overloads() {
    let judge = |link: Link| {
        (
            by_frame(&link).max(if link.text("ring") == Some("plain") {
                by_hinges(&link).max(by_blocks(&link))
            } else {
                0.0
            }),
            link,
        )
    };
    assert_safe_and_near(&at_their_limit("arch", 2, 40).into_iter().map(judge).collect::<Vec<_>>(), 15);
}

#[test]
fn a_slender_ring_fails_from_the_load_at_which_the_frame_buckles() {
    for rise in [2, 4, 7] {
        let link = Link::new(
            "arch",
            &format!("shape=circular&measured=centreline&span=20&rise={rise}&t=120&width=1000&density=22"),
        )
        .with("blocks=40&ring=bonded&tension=50&modulus=10000");
        let (ring, used) = (Ring::of(&link), link.run().utilisation("buckling"));
        let thrusts = solve(&ring, 1e7, &Vec::new(), &[0.0; ELEMENTS]).unwrap();
        let stands = |times: f64| {
            solve(&ring, 1e7, &Vec::new(), &thrusts.iter().map(|(thrust, _)| times * thrust / used).collect::<Vec<_>>())
                .is_some()
        };
        assert!(stands(0.99) && !stands(1.01), "{rise}");
    }
}
