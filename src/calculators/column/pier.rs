//! The wall that a pier stiffens, and a drawing of the two.

use super::fields::{FLEXURAL_STRENGTH, HEIGHT, SPACING, WALL_T};
use super::geometry::Column;
use super::loads::Loading;
use crate::codes::factors::GAMMA_FLEXURE;
use crate::codes::{Code, Design, flexure, plain};
use crate::sheet::Status::SecondHand;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Coursing, Figure};
use crate::sheet::{Expr, Mend, Unit};

/// As a simple span from pier to pier, with no help from its foot.
pub fn check_wall(design: &mut Design, member: &Column, loading: &Loading) {
    let Some(spacing) = design.inputs.optional(&SPACING) else { return };
    design.sheet.part("The wall between the piers");
    let t = design.inputs.number(&WALL_T);
    let span = design
        .sheet
        .step("wall_span", "l_w", Unit::Mm, "Span of the wall")
        .why("The clear span, and a little way into each pier.")
        .equals(spacing - &member.b + t.at_most(&member.b));
    let step = design.sheet.step("m_wall", "M_Ed,w", Unit::KnMPerM, "Moment in the wall");
    let moment = step.equals((loading.greatest_pressure() * span.squared() / 8.0).e(-6));
    let gamma = design.factor(&GAMMA_FLEXURE);
    let step = design.sheet.step("m_rd_wall", "M_Rd,w", Unit::KnMPerM, "Flexural resistance of the wall");
    let resistance = step.equals(flexure::moment_at_stress(design.inputs.number(&FLEXURAL_STRENGTH) / gamma, &t));
    let mend =
        Mend::less("bring the piers closer together", &[&SPACING]).or(Mend::more("thicken the wall", &[&WALL_T]));
    design.sheet.check("wall_bending", "Wall between the piers", &moment, &resistance, mend.clone());

    let source = plain::cite(Code::Bs5628, "limiting size of a panel", "", SecondHand);
    let step = design.sheet.step("wall_span_max", "l_w,max", Unit::Mm, "Longest span").by(source);
    let longest = step.equals(40.0 * t);
    design.sheet.check_detail("wall_span", "Span of the wall", &span, &longest, mend);
    design.sheet.assume(
        "The wall is as high as the piers, and bonded to them. It spans between them with no help from its foot.",
    );
    design.sheet.leave_unchecked("The wall's ends and movement joints, each of which needs a pier beside it.");
}

/// In mm, with the elevation above the plan.
pub fn draw(design: &Design, member: &Column, loading: &Loading, units: Coursing) -> Figure {
    let inputs = design.inputs;
    let (b, t, height) = (member.b.value(), member.t.value(), 1000.0 * inputs.number(&HEIGHT).value());
    let spacing = inputs.value(&SPACING);
    let (last, overhang) = (spacing.unwrap_or(0.0), b / 2.0 + 0.12 * spacing.unwrap_or(height));
    let plan = -0.25 * height.max(last) - t / 2.0;
    let mut drawing = Drawing::new(300.0, (44.0, 46.0));
    let masonry = |drawing: &mut Drawing, (from, to): (f64, f64), thickness: f64| {
        drawing.rectangle(Ink::Masonry, (from, 0.0), (to, height));
        drawing.add(Shape::Bond((from, 0.0), (to, height), (units.length, units.height)));
        drawing.rectangle(Ink::Masonry, (from, plan - thickness / 2.0), (to, plan + thickness / 2.0));
    };
    drawing.rectangle(Ink::Ground, (-overhang, -0.05 * height), (last + overhang, 0.0));
    inputs.value(&WALL_T).iter().for_each(|wall| masonry(&mut drawing, (-overhang, last + overhang), *wall));
    for middle in [0.0].into_iter().chain(spacing) {
        masonry(&mut drawing, (middle - b / 2.0, middle + b / 2.0), t);
        for (face, depth) in member.faces.iter().zip([1.0, -1.0]).filter(|(face, _)| face.layer.area.value() > 0.0) {
            let half = member.side_inset(face).map_or(0.0, |inset| b / 2.0 - inset.value());
            for bar in 0..face.count() {
                let x = middle - half + 2.0 * half * bar as f64 / (face.count() - 1).max(1) as f64;
                drawing.line(Ink::Steel, &[(x, -0.04 * height), (x, 0.98 * height)]);
                drawing.add(Shape::Disc(Ink::Solid, (x, plan + depth * (t / 2.0 - face.inset.value())), 0.0));
            }
        }
    }
    if let Some(pressure) = loading.wind.as_ref().map(Expr::value) {
        let face = inputs.value(&WALL_T).unwrap_or(t);
        drawing.force((last / 2.0, plan - face / 2.0), Side::Below, &format!("{pressure} kN/m², either way"));
    }
    drawing.dimension((-overhang, 0.0), (-overhang, height), Side::Left, 0, &height.round().to_string());
    drawing.shows_input(HEIGHT.key);
    if let Some(spacing) = spacing {
        drawing.dimension((0.0, height), (spacing, height), Side::Above, 0, &spacing.to_string());
        drawing.shows_input(SPACING.key);
    }
    Figure::new(
        "Elevation and plan",
        "To scale, in mm. The foundation is not designed here.",
        Content::Drawing(drawing),
    )
}
