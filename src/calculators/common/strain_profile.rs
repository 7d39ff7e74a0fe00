//! The strains and the stress block of a section under axial load, drawn below the section itself.

use crate::mechanics::interaction::{Interaction, State};
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::number::brief;

/// The section's depth runs from x = 0, and the diagrams hang below y = 0, each about `size` high.
/// `from_right` puts the compressed face at the right.
pub fn draw(drawing: &mut Drawing, solver: &Interaction, state: Option<&State>, from_right: bool, size: f64) {
    let across = |depth: f64| if from_right { solver.depth - depth } else { depth };
    let (strain_axis, stress_axis, end) = (-size, -2.9 * size, solver.depth);
    drawing.add(Shape::Lines(Ink::Thin, [strain_axis, stress_axis].map(|y| vec![(0.0, y), (end, y)]).to_vec()));
    let Some(state) = state else {
        return drawing.label((end / 2.0, strain_axis), Side::Above, "No state of equilibrium");
    };
    let (outer, inner) = if from_right { (Side::Right, Side::Left) } else { (Side::Left, Side::Right) };
    let (near, far) = (state.strain(0.0), state.strain(end));
    let level = |strain: f64| strain_axis + size * strain / (near.max(0.0035) / 0.6).max(-far);
    let neutral = state.neutral_axis.min(end);
    let compressed = [(0.0, 0.0), (0.0, near), (neutral, far.max(0.0)), (neutral, 0.0)];
    let stretched = [(neutral, 0.0), (end, far.min(0.0)), (end, 0.0)];
    for (ink, corners) in [(Ink::Shade, &compressed[..]), (Ink::Outline, &stretched[..])] {
        drawing.add(Shape::Area(ink, corners.iter().map(|&(depth, strain)| (across(depth), level(strain))).collect()));
    }
    drawing.label((across(0.0), level(near)), outer, &brief(near).to_string());
    drawing.label((across(end), level(far)), inner, &brief(far).to_string());
    drawing.label((across(0.0), strain_axis - 0.12 * size), outer, "Strain");
    let block = solver.block(state.neutral_axis);
    drawing.rectangle(Ink::Shade, (across(0.0), stress_axis), (across(block), stress_axis + 0.5 * size));
    drawing.label((across(0.0), stress_axis + 0.25 * size), outer, "Stress");
    drawing.label(
        (across(block / 2.0), stress_axis + 0.5 * size),
        Side::Above,
        &Unit::NPerMm2.after(brief(solver.block_stress)),
    );
    drawing.dimension(
        (across(0.0), stress_axis),
        (across(block), stress_axis),
        Side::Below,
        0,
        &brief(block).to_string(),
    );
}
