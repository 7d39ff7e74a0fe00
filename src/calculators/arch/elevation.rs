//! A ring in elevation, for arches and bridges alike. Each point is passed through `place`.

use crate::mechanics::arch::{Point, Ring};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::{Sheet, Unit};

/// More joints than this would be a blur, so some are left out.
pub const MOST_JOINTS_DRAWN: usize = 60;
/// How much of an abutment is drawn, as a share of the span.
pub const ABUTMENT: f64 = 0.06;

/// The blocks between two joints.
pub fn blocks(drawing: &mut Drawing, ring: &Ring, (first, last): (usize, usize), place: &dyn Fn(Point) -> Point) {
    let joints = &ring.joints[first..=last];
    let outline = joints.iter().map(|joint| joint.inner).chain(joints.iter().rev().map(|joint| joint.outer));
    drawing.add(Shape::Area(Ink::Masonry, outline.map(place).collect()));
    let drawn = joints.iter().step_by(ring.blocks.len().div_ceil(MOST_JOINTS_DRAWN));
    drawing.add(Shape::Lines(Ink::Joint, drawn.map(|joint| vec![place(joint.inner), place(joint.outer)]).collect()));
}

/// Ends with the span's dimension.
pub fn ring_on_abutments(drawing: &mut Drawing, sheet: &Sheet, ring: &Ring, place: &dyn Fn(Point) -> Point) {
    let (left, right, pad) = (ring.joints[0], ring.joints[ring.blocks.len()], ABUTMENT * ring.span);
    let foot = left.inner.1.min(right.inner.1) - 0.6 * pad;
    for (joint, way) in [(left, -1.0), (right, 1.0)] {
        let back = joint.outer.0 + way * pad;
        let outline = [joint.inner, joint.outer, (back, joint.outer.1), (back, foot), (joint.inner.0, foot)];
        drawing.add(Shape::Area(Ink::Ground, outline.map(place).to_vec()));
    }
    blocks(drawing, ring, (0, ring.blocks.len()), place);
    drawing.dimension(place((0.0, foot)), place((ring.span, foot)), Side::Below, 0, &sheet.show(Unit::M, ring.span));
}
