//! The way a panel collapses, traced from the deflections that are dual to its moments.

use super::Point;
use super::grid::{Cell, Grid};
use serde::{Deserialize, Serialize};

const CONTOURS: usize = 6;
/// A cell that turns less than this share of the most that any does is taken as rigid.
const LEAST_TURN: f64 = 0.12;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Mechanism {
    /// Pieces of the lines of equal deflection.
    pub contours: Vec<[Point; 2]>,
    /// A stroke along the yield line, in each cell that one crosses.
    pub hinges: Vec<[Point; 2]>,
    /// The place that moves most.
    pub furthest: Point,
}

/// The bending within one cell.
#[derive(Clone, Copy)]
struct Fold {
    /// The greatest.
    curvature: f64,
    /// The change of slope that it makes across the cell.
    turn: f64,
    /// Through the cell's centre, at right angles to that curvature.
    stroke: [Point; 2],
}

pub(super) fn trace(grid: &Grid, deflections: &[f64]) -> Mechanism {
    let size = |node: &usize| deflections[*node].abs();
    let furthest = (0..deflections.len()).max_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(0);
    let levels = (0..CONTOURS).map(|index| deflections[furthest] * (index as f64 + 0.5) / CONTOURS as f64);
    let contours = levels.flat_map(|level| grid.cells().flat_map(move |cell| contour(grid, &cell, deflections, level)));
    Mechanism { contours: contours.collect(), hinges: hinges(grid, deflections), furthest: grid.point(furthest) }
}

/// The mesh smears a yield line over a few cells, so only those along its crest are kept.
fn hinges(grid: &Grid, deflections: &[f64]) -> Vec<[Point; 2]> {
    let mut folds = vec![None; grid.node_count()];
    grid.cells().for_each(|cell| folds[cell.nodes[0]] = fold(grid, &cell, deflections));
    let most = folds.iter().flatten().map(|fold| fold.turn).fold(0.0, f64::max);
    let on_crest = |cell: Cell| {
        let fold = folds[cell.nodes[0]]?;
        let [from, to] = fold.stroke;
        let is_steep = (to.1 - from.1).abs() * cell.width > (to.0 - from.0).abs() * cell.height;
        let neighbours = grid.neighbours(&cell)[usize::from(!is_steep)];
        let mut others = neighbours.into_iter().flatten().filter_map(|other| folds[other.nodes[0]]);
        (fold.turn > LEAST_TURN * most && others.all(|other| other.curvature <= fold.curvature)).then_some(fold.stroke)
    };
    grid.cells().filter_map(on_crest).collect()
}

fn contour(grid: &Grid, cell: &Cell, deflections: &[f64], level: f64) -> Vec<[Point; 2]> {
    let corners = [0, 1, 3, 2].into_iter().filter(|corner| cell.shares()[*corner] > 0.0);
    let ring: Vec<usize> = corners.map(|corner| cell.nodes[corner]).collect();
    let crossing = |(&from, &to): (&usize, &usize)| {
        let (before, after) = (deflections[from] - level, deflections[to] - level);
        let (share, from, to) = (before / (before - after), grid.point(from), grid.point(to));
        ((before < 0.0) != (after < 0.0))
            .then_some((from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)))
    };
    let crossings: Vec<Point> = ring.iter().zip(ring.iter().cycle().skip(1)).filter_map(crossing).collect();
    crossings.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect()
}

fn fold(grid: &Grid, cell: &Cell, deflections: &[f64]) -> Option<Fold> {
    let weighted = |cell: &Cell, weights: [f64; 4]| -> f64 {
        cell.nodes.iter().zip(weights).map(|(node, weight)| weight * deflections[*node]).sum()
    };
    let change = |way: usize| {
        let neighbours = grid.neighbours(cell)[way];
        let [before, after] = neighbours.map(|other| other.unwrap_or(*cell)).map(|at| weighted(&at, at.slopes()[way]));
        (after - before) / 2.0
    };
    let Cell { column, row, width, height, .. } = *cell;
    let xx = change(0) / width;
    let yy = change(1) / height;
    let xy = weighted(cell, [1.0, -1.0, -1.0, 1.0]) / (width * height);
    let radius = ((xx - yy) * (xx - yy) / 4.0 + xy * xy).sqrt();
    let greatest = (xx + yy) / 2.0 + radius.copysign(xx + yy);
    let (x, y) = if (greatest - xx).abs() > (greatest - yy).abs() { (xx - greatest, xy) } else { (xy, yy - greatest) };
    let norm = (x * x + y * y).sqrt();
    if norm == 0.0 || cell.sides().contains(&false) {
        return None;
    }
    let (x, y) = (x / norm, y / norm);
    let half = (width / x.abs()).min(height / y.abs()) / 2.0;
    let centre = (grid.xs[column] + width / 2.0, grid.ys[row] + height / 2.0);
    let stroke = [-half, half].map(|along| (centre.0 + along * x, centre.1 + along * y));
    Some(Fold { curvature: greatest.abs(), turn: greatest.abs() * width * height / (2.0 * half), stroke })
}
