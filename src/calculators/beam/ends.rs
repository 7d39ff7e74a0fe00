//! The anchorage of the main bars at the supports, for the stress that they really have.

use super::actions::Actions;
use super::fields::{BAR_END, BEARING, EMBEDMENT, SIDE};
use super::joints::Joints;
use super::member::Member;
use crate::calculators::common::bent_section::BentSection;
use crate::codes::reinforced::anchorage::{Anchor, BarEnd};
use crate::codes::reinforced::{Materials, Support};
use crate::codes::{Design, remedies};
use crate::mechanics::interpolate::evenly;
use crate::sheet::{Expr, Mend, Problem, Scope, Unit};

/// Between the end of a bar and the end of the beam, in mm.
const END_COVER: f64 = 25.0;
const STATIONS: usize = 24;

/// A place along the bars, in mm from the face of a support, and the moment in kNm that sets their stress there.
#[derive(Clone, Copy)]
struct Station {
    from_face: f64,
    moment: f64,
}

/// How far the bars run past the face of a support, in mm.
pub fn embedment(design: &Design) -> Expr {
    design.inputs.optional(&EMBEDMENT).unwrap_or_else(|| design.inputs.number(&BEARING) - END_COVER)
}

/// Returns whether the ends were checked.
pub fn check(
    design: &mut Design,
    member: &Member,
    actions: &Actions,
    face: &BentSection,
    joints: Joints,
    materials: &Materials,
) -> Result<bool, Problem> {
    let Some(end) = design.inputs.choice(&BAR_END) else { return Ok(false) };
    let size =
        face.layer.size().ok_or_else(|| BAR_END.field.problem("Give the steel as bars, to check their ends."))?;
    if design.inputs.value(&SIDE).is_some_and(|side| embedment(design).value() > 1000.0 * side - END_COVER + 1e-6) {
        return Err(EMBEDMENT.problem("The bars would run out of the masonry beside the opening."));
    }
    design.sheet.part("Anchorage at the supports");
    let anchor = Anchor::in_masonry(design, size, end, materials);
    let (past_face, fyd) = (embedment(design), &materials.fyd);
    let to_reaction = (member.support != Support::Cantilever).then(|| member.allowance.e(3) / 2.0);
    let d = face.section.d.value();
    let outermost = joints.outermost_share(face);
    let stress = |station: Station| (outermost * face.bending.bar_stress(station.moment)).min(fyd.value());
    let used = |station: Station| {
        anchor.length(&stress(station).into(), to_reaction.as_ref()).value() / (past_face.value() + station.from_face)
    };
    let all = stations(member, actions, (d + joints.pitch * (joints.count - 1) as f64 / 2.0) / 1000.0);
    let worst = all.into_iter().reduce(|most, next| if used(next) > used(most) * (1.0 + 1e-9) { next } else { most });
    let Some(worst) = worst else { return Ok(false) };
    let (needed, given) = design.scoped(Scope::new("end", ""), |design| {
        let step = design.sheet.step("m_bar", "M", Unit::KnM, "Moment that sets the bars' stress");
        let origin = match member.support {
            Support::Cantilever => "At the root",
            Support::Simple | Support::Continuous => "From the diagram, an effective depth further into the span",
        };
        step.why("A diagonal crack makes the bars pull as hard as they do further along.").stated(worst.moment, origin);
        let step = design.sheet.step("bar_stress", "σ_s", Unit::NPerMm2, "Stress in the bars");
        let origin =
            "That moment over the steel area and the lever arm, for the outermost bars, up to the design strength";
        let stress = step.stated(stress(worst), origin);
        let needed = anchor.needs(design, &stress, to_reaction.as_ref());
        let mut given = past_face.clone();
        if worst.from_face > 0.0 {
            let step = design.sheet.step("x_bar", "x", Unit::Mm, "From the support's face to the worst place");
            given = given + step.stated(worst.from_face, "Of places along the span");
        }
        (needed, design.sheet.step("l_given", "l_b,prov", Unit::Mm, "Length of bar beyond that place").equals(given))
    });
    let length = (past_face.value() * needed.value() / given.value()).max(needed.value() - worst.from_face).ceil();
    let mut mend = Mend::set(format!("run the bars {length} mm past the support's face"), &EMBEDMENT, length);
    if end != BarEnd::Hook {
        mend = mend.or(Mend::set("hook them", &BAR_END.field, BarEnd::Hook.key()));
    }
    design.sheet.check_detail(
        "end_anchorage",
        "Anchorage at the supports",
        &needed,
        &given,
        mend.or(remedies::smaller_bars()),
    );
    if past_face.value() > design.inputs.number(&BEARING).value() - END_COVER {
        design.sheet.assume("The bars, and what surrounds them, go on into the wall beyond the support.");
    }
    if member.support == Support::Cantilever {
        design.sheet.leave_unchecked("Anchorage at the free end, under any load near it.");
    }
    Ok(true)
}

/// From each end support to the middle of its span. `shift` is the effective depth, in metres.
fn stations(member: &Member, actions: &Actions, shift: f64) -> Vec<Station> {
    if member.support == Support::Cantilever {
        return actions.m_hog.iter().map(|root| Station { from_face: 0.0, moment: root.size.value() }).collect();
    }
    let (face, mut stations) = (member.allowance.value() / 2.0, Vec::new());
    for (index, is_left) in [(0, true), (member.spans.len() - 1, false)] {
        let length = member.spans[index].effective.value();
        for solved in actions.cases.iter().map(|case| &case.analysis.spans[index]) {
            let from_end = |x: f64| if is_left { x } else { length - x };
            let peak = from_end(solved.peak());
            // The stress stops growing where the shifted moment reaches its peak, or a point load.
            let loads =
                solved.span.points.iter().map(|load| from_end(load.at) - shift).filter(|x| face < *x && *x < peak);
            stations.extend(evenly(face, (peak - shift).max(face), STATIONS).chain(loads).map(|x| Station {
                from_face: 1000.0 * (x - face),
                moment: solved.moment(from_end((x + shift).min(peak))).max(0.0),
            }));
        }
    }
    stations
}
