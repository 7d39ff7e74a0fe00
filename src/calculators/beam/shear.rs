//! Shear along a beam: where the strength is enhanced, and the check of each zone.

use super::actions::Actions;
use super::member::Member;
use crate::calculators::common::bent_section::BentSection;
use crate::calculators::common::cross_section::CrossSection;
use crate::codes::Design;
use crate::codes::reinforced::shear::{self, Enhancement, Resistance, Web, Zone};
use crate::codes::reinforced::{Materials, Section, Support, links};
use crate::sheet::figure::Point;
use crate::sheet::{Expr, Scope, Unit, greatest, least};

/// A load is principal if it causes this share of the shear at a support.
const PRINCIPAL_SHARE: f64 = 0.7;
const BEYOND_LOAD: Scope = Scope { tag: "mid", words: "beyond the principal load" };

/// For each end of a single span, the distance to a principal load that is close enough to help.
type PrincipalLoads = [Option<Expr>; 2];

/// Checks shear, and returns the resistance along the beam.
pub fn check(
    design: &mut Design,
    member: &Member,
    actions: &Actions,
    shape: &CrossSection,
    faces: &[&BentSection],
    materials: &Materials,
) -> Vec<Point> {
    design.sheet.part("Shear");
    let web = weakest_web(design, shape, faces);
    let principal = if materials.bars_in_concrete { [None, None] } else { principal_loads(member, actions, &web.d) };
    let zones = zones(design, member, actions, materials, &principal);
    let resistances = shear::check(design, &web, materials, shape.links.as_ref(), &zones);

    let shears = zones.iter().flat_map(|zone| &zone.v_ed).map(Expr::value);
    let used: Vec<(f64, Resistance)> = shears.zip(resistances.iter().copied()).collect();
    links::advise_on_omitting(design, &used, shape.h.as_ref());
    let (near, beyond, length) = (resistances[0].total, resistances[resistances.len() - 1].total, member.length());
    let [left, right] = principal.map(|distance| distance.map_or(0.0, |distance| distance.value()));
    let steps = [(0.0, left, near), (left, length - right, beyond), (length - right, length, near)];
    steps.into_iter().filter(|(from, to, _)| from < to).flat_map(|(from, to, v)| [(from, v), (to, v)]).collect()
}

/// One web for the whole beam, with the lesser depth and steel of its faces.
fn weakest_web(design: &mut Design, shape: &CrossSection, faces: &[&BentSection]) -> Web {
    let mut depths: Vec<Expr> = faces.iter().map(|face| face.section.d.clone()).collect();
    depths.dedup_by(|a, b| a.value() == b.value());
    let steel = least(faces.iter().map(|face| face.section.steel.clone()));
    if faces.len() > 1 {
        design.sheet.assume("Shear strength takes the lesser of the top and bottom steel, everywhere.");
    }
    let mut web = Web::of(design.code, &Section { d: least(depths), steel, ..shape.sagging() });
    // BS 5628-2 spreads shear over the flange of a wall. In a beam it must all pass through the rib.
    if web.area.value() > web.rib.value() * web.d.value() {
        design.sheet.assume("Only the rib resists shear.");
        web.area = &web.rib * &web.d;
    }
    web
}

fn principal_loads(member: &Member, actions: &Actions, d: &Expr) -> PrincipalLoads {
    let solved = &actions.cases[0].analysis.spans[0];
    let length = &member.spans[0].effective;
    let near = |at_left: bool| {
        let shear = if at_left { solved.shear_left } else { solved.shear_right() };
        member.points.iter().zip(&solved.span.points).find_map(|(load, factored)| {
            let distance = if at_left { load.at.clone() } else { length - &load.at };
            let share =
                if member.support == Support::Cantilever { 1.0 } else { 1.0 - distance.value() / length.value() };
            let helps = distance.value() * 1000.0 < 2.0 * d.value();
            (helps && share * factored.force >= PRINCIPAL_SHARE * shear).then_some(distance)
        })
    };
    match member.support {
        Support::Simple => [near(true), near(false)],
        Support::Cantilever => [near(true), None],
        Support::Continuous => [None, None],
    }
}

fn zones(
    design: &mut Design,
    member: &Member,
    actions: &Actions,
    materials: &Materials,
    principal: &PrincipalLoads,
) -> Vec<Zone> {
    let whole =
        |enhancement: Enhancement| Zone { scope: Scope::default(), v_ed: Some(actions.v_ed.clone()), enhancement };
    if let (true, Support::Simple, Some(m_sag)) = (materials.bars_in_concrete, member.support, &actions.m_sag) {
        let step = design.sheet.step("shear_span", "a", Unit::Mm, "Shear span");
        let a = step.why("The greatest moment over the greatest shear.").equals((m_sag / &actions.v_ed).e(3));
        return vec![whole(Enhancement::ShearSpan(a))];
    }
    if principal.iter().all(Option::is_none) {
        return vec![whole(Enhancement::None)];
    }
    let av = design
        .sheet
        .step("av", "a_v", Unit::Mm, "Support to principal load")
        .why("One load causes at least 70% of the shear at this support. It is measured from the reaction, which is safe.")
        .equals(greatest(principal.iter().flatten().cloned()).e(3));
    let v_beyond = design
        .sheet
        .step("v_ed_mid", "V_Ed,mid", Unit::Kn, "Greatest shear beyond the principal load")
        .why("The enhancement holds only between that load and its support.")
        .stated(shear_beyond(member, actions, principal), "From the shear diagram");
    vec![
        whole(Enhancement::NearSupport(av)),
        Zone { scope: BEYOND_LOAD, v_ed: Some(v_beyond), enhancement: Enhancement::None },
    ]
}

/// The shear only falls along a span, so its extremes are at the two ends of the unenhanced length.
fn shear_beyond(member: &Member, actions: &Actions, [left, right]: &PrincipalLoads) -> f64 {
    // Steps just past each load, so that rounding cannot leave it on the wrong side.
    const PAST: f64 = 1e-9;
    let solved = &actions.cases[0].analysis.spans[0];
    let from = left.as_ref().map_or(0.0, |distance| distance.value() + PAST);
    let to = member.length() - right.as_ref().map_or(0.0, |distance| distance.value() + PAST);
    if from >= to { 0.0 } else { solved.shear(from).0.abs().max(solved.shear(to).0.abs()) }
}
