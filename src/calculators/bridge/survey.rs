//! Warnings for a survey whose points leave the ring's shape in doubt.

use super::geometry::survey_points;
use crate::input::Inputs;
use crate::mechanics::arch::Point;
use crate::sheet::Sheet;

const FEWEST_SURE_POINTS: usize = 5;
/// In degrees, between the two chords that are nearest to a springing.
const SHARP_TURN: f64 = 15.0;
/// A curve that tightens by this much from one point to the next is likely to go on tightening.
const TIGHTENING: f64 = 1.3;

pub fn warn(inputs: &Inputs, sheet: &mut Sheet) {
    let points = survey_points(inputs);
    let count = points.len();
    let from_the_right: Vec<Point> = points.iter().rev().copied().collect();
    if (1..FEWEST_SURE_POINTS).contains(&count) {
        sheet.advise(format!(
            "The survey has only {count} points, too few to fix the ring's shape. The curve drawn through them can be \
             over half as strong again as the real ring. Survey at least five points, with the quarter points among them."
        ));
    } else if starts_in_doubt(&points) || starts_in_doubt(&from_the_right) {
        sheet.advise(
            "The ring's curve tightens towards a springing, where the survey has too few points to fix it. The curve \
             drawn through them can be twice as strong as the real ring. Survey more points close to each springing.",
        );
    }
}

fn starts_in_doubt(points: &[Point]) -> bool {
    let [first, second, third, fourth, ..] = *points else { return false };
    let nearest = [first, second, third];
    turn(nearest).to_degrees() > SHARP_TURN && curvature(nearest) > TIGHTENING * curvature([second, third, fourth])
}

/// The angle between the chords either side of the middle point.
fn turn([before, at, after]: [Point; 3]) -> f64 {
    let slope = |from: Point, to: Point| ((to.1 - from.1) / (to.0 - from.0)).atan();
    (slope(before, at) - slope(at, after)).abs()
}

/// Of the circle through three points.
fn curvature(points: [Point; 3]) -> f64 {
    let [before, _, after] = points;
    2.0 * turn(points).sin() / (after.0 - before.0).hypot(after.1 - before.1)
}
