//! The limits on a reinforced member's slenderness, and on its span over its depth.

use super::fields::{B, D1, D2, FREE_STANDING, T};
use super::geometry::{Axes, Column};
use crate::codes::reinforced::stiffness;
use crate::codes::restraint::Restraint;
use crate::codes::strip::{Axis, OTHER_AXIS};
use crate::codes::{Design, plain};
use crate::input::{Field, YesNo};
use crate::sheet::{Expr, Mend, Unit, greatest};

pub struct Limits {
    pub axes: Axes,
    /// Whether span/depth has been checked about the main axis, in place of slenderness.
    pub is_by_span_depth: bool,
}

pub fn check(design: &mut Design, member: &Column) -> Limits {
    design.sheet.part("Slenderness");
    let (main, other) = member.axes(design, 0.0);
    if member.carries_load {
        plain::check_plan_area(design, &(&member.b * &member.t));
    }
    let is_by_span_depth = check_axis(design, member, &main, (depth_either_way(member), &[&T, &D1, &D2]));
    if let Some(other) = &other {
        design.scoped(OTHER_AXIS, |design| check_axis(design, member, other, (depth_sideways(member), &[&B])));
    }
    Limits { axes: (main, other), is_by_span_depth }
}

/// A member that is not loadbearing is in bending, so span/depth may stand in for slenderness. Returns whether it does.
fn check_axis(design: &mut Design, member: &Column, axis: &Axis, (depth, sizes): (Expr, &[&Field])) -> bool {
    let as_column = |design: &mut Design| axis.restraint.check_reinforced_slenderness(design, &axis.slenderness);
    if member.carries_load || design.would_pass(as_column) {
        as_column(design);
        return false;
    }
    design.sheet.assume("It carries little but its own weight, so its limit is on span/depth, as for a wall in wind.");
    let d = design.sheet.step("d_least", "d", Unit::Mm, "Effective depth, whichever way it bends").equals(depth);
    check_span_depth(design, &axis.restraint, &d, sizes);
    true
}

/// Wind bends it both ways, so this is the lesser of the depths to the furthest bars from each face.
fn depth_either_way(member: &Column) -> Expr {
    let [from_face_1, from_face_2] = [false, true].map(|is_reversed| {
        let layers = member.section(is_reversed).layers;
        greatest(layers.into_iter().filter(|(_, area)| area.value() > 0.0).map(|(depth, _)| depth))
    });
    from_face_1.at_most(from_face_2)
}

fn depth_sideways(member: &Column) -> Expr {
    let outermost = member.reinforced_faces().map(|face| match member.side_inset(face) {
        Some(inset) => &member.b - inset,
        None => &member.b / 2.0,
    });
    greatest(outermost)
}

/// `sizes` are the inputs that grow with the effective depth `d`.
pub fn check_span_depth(design: &mut Design, restraint: &Restraint, d: &Expr, sizes: &[&Field]) {
    let ratio = stiffness::span_depth_ratio(design, &restraint.height, d);
    let is_free_standing = design.inputs.is(&FREE_STANDING, YesNo::Yes);
    let limit = restraint.span_depth_limit(design, is_free_standing);
    let needed = stiffness::depth_needed(&ratio, &limit, d);
    let words = format!("enlarge the member to give the bars an effective depth of about {needed} mm");
    stiffness::check_span_depth(design, &ratio, &limit, Mend::scale(words, sizes, needed / d.value()));
}
