//! A ring on any intrados, from points along it.

use super::Point;
use super::ring::{Joint, slice_count};
use crate::mechanics::interpolate::{evenly, interval, linear};

/// Each piece of the curve is measured in this many straight lines.
const CHORDS: usize = 24;

/// A smooth curve through points. At each it has the direction of the parabola through that point and its neighbours.
struct Curve {
    points: Vec<Point>,
    /// The distance to each point, by straight lines.
    knots: Vec<f64>,
    slopes: Vec<Point>,
}

fn running_length(points: &[Point]) -> Vec<f64> {
    let lengths = points.windows(2).scan(0.0, |sum, pair| {
        *sum += (pair[1].0 - pair[0].0).hypot(pair[1].1 - pair[0].1);
        Some(*sum)
    });
    [0.0].into_iter().chain(lengths).collect()
}

fn weighted(points: &[Point], weights: &[f64]) -> Point {
    points.iter().zip(weights).fold((0.0, 0.0), |(x, y), (point, weight)| (x + weight * point.0, y + weight * point.1))
}

impl Curve {
    fn through(points: &[Point]) -> Self {
        let knots = running_length(points);
        let slope = |index: usize| {
            let first = index.clamp(1, points.len() - 2) - 1;
            let (at, [a, b, c]) = (knots[index], [0, 1, 2].map(|step| knots[first + step]));
            let weights = [(a, b, c), (b, c, a), (c, a, b)].map(|(i, j, k)| (2.0 * at - j - k) / ((i - j) * (i - k)));
            weighted(&points[first..first + 3], &weights)
        };
        Self { slopes: (0..points.len()).map(slope).collect(), points: points.to_vec(), knots }
    }

    /// The point and the direction there.
    fn at(&self, along: f64) -> (Point, Point) {
        let piece = interval(&self.knots, along);
        let length = self.knots[piece + 1] - self.knots[piece];
        let (s, r) = ((along - self.knots[piece]) / length, (self.knots[piece + 1] - along) / length);
        let ends = [self.points[piece], self.points[piece + 1], self.slopes[piece], self.slopes[piece + 1]];
        (
            weighted(
                &ends,
                &[r * r * (1.0 + 2.0 * s), s * s * (1.0 + 2.0 * r), length * s * r * r, -length * s * s * r],
            ),
            weighted(&ends, &[-6.0 * s * r / length, 6.0 * s * r / length, r * (r - 2.0 * s), s * (s - 2.0 * r)]),
        )
    }
}

/// Fine cuts for a ring of `blocks`, square to an intrados of three points or more.
/// The thickness changes evenly from the middle of the ring to its ends.
pub fn slices_along(intrados: &[Point], (crown, springing): (f64, f64), blocks: usize) -> Vec<Joint> {
    let curve = Curve::through(intrados);
    let stations: Vec<f64> = evenly(0.0, curve.knots[intrados.len() - 1], CHORDS * intrados.len()).collect();
    let arcs = running_length(&stations.iter().map(|along| curve.at(*along).0).collect::<Vec<_>>());
    let cut = |share: f64| {
        let (inner, (dx, dy)) = curve.at(linear(&arcs, &stations, share * arcs[arcs.len() - 1]));
        let thickness = crown + (2.0 * share - 1.0).abs() * (springing - crown);
        Joint::across(inner, (-dy, dx), thickness)
    };
    evenly(0.0, 1.0, slice_count(blocks)).map(cut).collect()
}

/// Points on half an ellipse that stands on the span.
pub fn half_ellipse(span: f64, rise: f64) -> Vec<Point> {
    evenly(0.0, std::f64::consts::PI, 96).map(|angle| (span * (1.0 - angle.cos()) / 2.0, rise * angle.sin())).collect()
}
