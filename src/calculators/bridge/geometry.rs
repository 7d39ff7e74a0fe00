//! The ring and the fill, from the inputs.

use super::fields::*;
use crate::calculators::arch::fields::{T, T_SPRINGING};
use crate::calculators::arch::model::{metric, profile, refuse_folds};
use crate::input::Inputs;
use crate::mechanics::arch::{Joint, Point, Ring, Shape, half_ellipse, slices_along};
use crate::mechanics::bridge::Fill;
use crate::sheet::Problem;

pub fn ring(inputs: &Inputs) -> Result<Ring, Problem> {
    let (blocks, crown) = (metric(inputs, &BLOCKS) as usize, metric(inputs, &T) / 1000.0);
    let thicknesses = (crown, inputs.metric(&T_SPRINGING).map_or(crown, |thickness| thickness / 1000.0));
    if metric(inputs, &MORTAR_LOSS) / 1000.0 > 0.8 * crown.min(thicknesses.1) {
        return Err(MORTAR_LOSS.problem("This leaves less than a fifth of the joint."));
    }
    let named = |shape: Shape| profile(inputs, shape).map(|profile| profile.slices(blocks));
    let mut slices = match inputs.choice(&OUTLINE).unwrap_or(Outline::Circular) {
        Outline::Circular => named(Shape::Circular)?,
        Outline::Parabolic => named(Shape::Parabolic)?,
        Outline::Pointed => named(Shape::Pointed)?,
        Outline::Elliptical => {
            // A parabola has no limits but those that every shape has.
            let limited = profile(inputs, Shape::Parabolic)?;
            slices_along(&half_ellipse(limited.span, limited.rise), thicknesses, blocks)
        }
        Outline::Surveyed => return surveyed(inputs, thicknesses, blocks),
    };
    let span = metric(inputs, &SPAN);
    match metric(inputs, &RIGHT_LEVEL) / span {
        0.0 => {}
        slope if slope.abs() > 0.25 => return Err(RIGHT_LEVEL.problem("This can be at most a quarter of the span.")),
        slope => slices = slices.iter().map(|joint| joint.sheared(slope)).collect(),
    }
    refuse_folds(cut_into_blocks(inputs, span, &slices, blocks))
}

/// The ring can hinge at the very top of its backing, so it has a joint there.
fn cut_into_blocks(inputs: &Inputs, span: f64, slices: &[Joint], blocks: usize) -> Ring {
    match inputs.value(&BACKING) {
        Some(level) => Ring::jointed_at_level(span, slices, blocks, level),
        None => Ring::of_slices(span, slices, blocks, &[]),
    }
}

pub fn survey_points(inputs: &Inputs) -> Vec<Point> {
    inputs.rows(&INTRADOS).iter().map(|row| (metric(row, &ALONG), metric(row, &LEVEL))).collect()
}

fn surveyed(inputs: &Inputs, thicknesses: (f64, f64), blocks: usize) -> Result<Ring, Problem> {
    let typed = survey_points(inputs);
    if let Some(row) = (1..typed.len()).find(|row| typed[*row].0 < typed[row - 1].0 + 0.001) {
        return Err(INTRADOS.cell_problem(row, 0, "It is out of order. Each must be to the right of the one before."));
    }
    let points: Vec<Point> = typed.iter().map(|(x, y)| (x - typed[0].0, y - typed[0].1)).collect();
    let (span, right_level) = points[points.len() - 1];
    let rise = |(x, y): &Point| y - right_level * x / span;
    if let Some(row) = (1..points.len() - 1).find(|row| rise(&points[*row]) <= 0.0) {
        return Err(INTRADOS.cell_problem(row, 1, "It must be above the line between the springings."));
    }
    let greatest_rise = points.iter().map(rise).fold(0.0, f64::max);
    if span < 0.3 || !(0.01..=3.0).contains(&(greatest_rise / span)) {
        let message = "The span must be 0.3 m or more, and the rise from a hundredth of it to three times it.";
        return Err(INTRADOS.cell_problem(points.len() - 1, 0, message));
    }
    if [thicknesses.0, thicknesses.1].iter().any(|thickness| !(5e-4..=0.5).contains(&(thickness / span))) {
        return Err(T.problem("The ring must be from a two-thousandth to half of its span thick."));
    }
    refuse_folds(cut_into_blocks(inputs, span, &slices_along(&points, thicknesses, blocks), blocks)).map_err(|_| {
        T.problem(
            "On these points a ring this thick would fold over. Check them, or add more where the curve is sharp.",
        )
    })
}

pub fn fill(inputs: &Inputs, ring: &Ring, active: f64, passive: f64) -> Result<Fill, Problem> {
    let (depth, slope) = (metric(inputs, &FILL), metric(inputs, &GRADIENT) / 100.0);
    if depth < 0.0 {
        return Err(FILL.problem("This puts the road below the extrados. Measure it from the top of the ring."));
    }
    let (crown, top) = ring.joints[ring.crown()].outer;
    let tangent = |degrees: Option<f64>| degrees.unwrap_or_default().to_radians().tan();
    let fill = Fill {
        road: (top + depth - slope * crown, slope),
        density: metric(inputs, &FILL_DENSITY),
        spread: tangent(inputs.value(&SPREAD)),
        surfacing: inputs.value(&SURFACING).unwrap_or_default() / 1000.0,
        surfacing_density: inputs.value(&SURFACING_DENSITY).unwrap_or_default(),
        surfacing_spread: tangent(inputs.value(&SURFACING_SPREAD)),
        passive,
        active,
        backing: inputs.value(&BACKING),
    };
    let cover = |joint: &Joint| fill.road_at(joint.outer.0) - joint.outer.1;
    let least_cover = ring.joints.iter().map(cover).fold(f64::MAX, f64::min) + 1e-9;
    if least_cover < 0.0 {
        Err(GRADIENT.problem("At this gradient the road runs below the extrados."))
    } else if fill.surfacing > least_cover {
        Err(SURFACING.problem("This is deeper than the road is above the ring."))
    } else if fill.backing.is_some_and(|level| level > top) {
        Err(BACKING.problem("This is above the top of the ring."))
    } else {
        Ok(fill)
    }
}
