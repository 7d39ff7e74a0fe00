//! Shear along a beam: where the strength is enhanced, and the check of each zone.

use super::actions::{Actions, Effect};
use super::member::Member;
use crate::calculators::common::bent_section::BentSection;
use crate::calculators::common::cross_section::CrossSection;
use crate::codes::Design;
use crate::codes::reinforced::shear::{self, Enhancement, LONGEST_ENHANCED, Zone};
use crate::codes::reinforced::web::{Resistance, Web};
use crate::codes::reinforced::{Materials, Section, Support, links};
use crate::sheet::figure::Point;
use crate::sheet::{Expr, Scope, StepBuilder, Unit, greatest, least};

/// A load is principal if it causes this share of the shear at a support.
const PRINCIPAL_SHARE: f64 = 0.7;
const BEYOND_LOAD: Scope = Scope::new("mid", "beyond the principal load");
const LIGHTER_LOADS: Scope = Scope::new("part", "under lighter point loads");

/// A principal load that is close enough to its support to help.
struct Principal {
    distance: Expr,
    /// The greatest shear at that support while this load is too light to be principal, if it ever is.
    shear_without_it: Option<f64>,
}

/// For each end of a single span.
type PrincipalLoads = [Option<Principal>; 2];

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
    let zones = zones(design, member, actions, materials, &principal, &web.d);
    let resistances = shear::check(design, &web, materials, shape.links.as_ref(), &zones);

    let shears = zones.iter().flat_map(|zone| &zone.v_ed).map(Expr::value);
    let used: Vec<(f64, Resistance)> = shears.zip(resistances.iter().copied()).collect();
    links::advise_on_omitting(design, &used, shape.h.as_ref());
    let is_enhanced_locally = principal.iter().any(Option::is_some);
    let (near, beyond, length) =
        (resistances[0].total, resistances[usize::from(is_enhanced_locally)].total, member.length());
    let [left, right] = principal.map(|load| load.map_or(0.0, |load| load.distance.value()));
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
    // BS 5628-2 spreads shear over the flange of a wall. In a beam it must all pass through the rib.
    if shape.flange.is_some() {
        design.sheet.assume("Only the rib resists shear.");
    }
    Web::of(design.code, &Section { b: shape.rib().clone(), d: least(depths), steel, flange: None })
}

fn principal_loads(member: &Member, actions: &Actions, d: &Expr) -> PrincipalLoads {
    let solved = &actions.cases[0].analysis.spans[0];
    let length = &member.spans[0].effective;
    let near = |at_left: bool| {
        let shear = if at_left { solved.shear_left } else { solved.shear_right() };
        let at_extremes = solved.span.points.iter().zip(&actions.lightest.spans[0].span.points);
        member.points.iter().zip(at_extremes).find_map(|(load, (factored, lightest))| {
            let distance = if at_left { load.at.clone() } else { length - &load.at };
            let share =
                if member.support == Support::Cantilever { 1.0 } else { 1.0 - distance.value() / length.value() };
            let helps = distance.value() * 1000.0 < 2.0 * d.value();
            let at_threshold = (shear - share * factored.force) / (1.0 - PRINCIPAL_SHARE);
            let shear_without_it = (share * lightest.force < PRINCIPAL_SHARE * at_threshold).then_some(at_threshold);
            (helps && share * factored.force >= PRINCIPAL_SHARE * shear)
                .then_some(Principal { distance, shear_without_it })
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
    d: &Expr,
) -> Vec<Zone> {
    let Effect { size: v_ed, case } = &actions.v_ed;
    let zone = |scope: Scope, v_ed: Expr, enhancement: Enhancement| Zone {
        scope,
        v_ed: Some(v_ed),
        enhancement,
        case: case.clone(),
    };
    let whole = |enhancement: Enhancement| zone(Scope::default(), v_ed.clone(), enhancement);
    let lighter = |v_ed: Expr| Zone {
        case: format!("{}, with point loads partly there", actions.heaviest_case),
        ..zone(LIGHTER_LOADS, v_ed, Enhancement::None)
    };
    if let (true, Support::Simple, Some(m_sag)) = (materials.bars_in_concrete, member.support, &actions.m_sag) {
        let step = design.sheet.step("shear_span", "a", Unit::Mm, "Shear span");
        let a = step.why("The greatest moment over the greatest shear.").equals((&m_sag.size / v_ed).e(3));
        // A load near a support can add more to the enhancement than to the shear.
        let unenhanced = m_sag.size.e(3) / (LONGEST_ENHANCED * d);
        let enhanced = v_ed.value() / shear::short_span_factor(&a, d).value();
        let is_worse =
            !member.has_only_uniform_load() && enhanced < unenhanced.value() && unenhanced.value() < v_ed.value();
        let part = is_worse.then(|| lighter(lighter_shear(design).equals(unenhanced)));
        return [whole(Enhancement::ShearSpan(a))].into_iter().chain(part).collect();
    }
    if principal.iter().all(Option::is_none) {
        return vec![whole(Enhancement::None)];
    }
    let av = design
        .sheet
        .step("av", "a_v", Unit::Mm, "Support to principal load")
        .why("One load causes at least 70% of the shear at this support. It is measured from the reaction, which is safe.")
        .equals(greatest(principal.iter().flatten().map(|load| load.distance.clone())).e(3));
    let v_beyond = design
        .sheet
        .step("v_ed_mid", "V_Ed,mid", Unit::Kn, "Greatest shear beyond the principal load")
        .why("The enhancement holds only between that load and its support.")
        .stated(shear_beyond(member, actions, principal), "From the shear diagram");
    let without = principal.iter().flatten().filter_map(|load| load.shear_without_it).reduce(f64::max);
    let part = without.map(|shear| {
        lighter(lighter_shear(design).stated(shear, "With the principal load at just under 70% of the shear"))
    });
    [whole(Enhancement::NearSupport(av)), zone(BEYOND_LOAD, v_beyond, Enhancement::None)]
        .into_iter()
        .chain(part)
        .collect()
}

fn lighter_shear<'a>(design: &'a mut Design) -> StepBuilder<'a> {
    let step = design.sheet.step("v_ed_part", "V_Ed,part", Unit::Kn, "Greatest shear that gets no enhancement");
    step.why("A point load may be only partly there, and the enhancement then goes before the shear does.")
}

/// The shear only falls along a span, so its extremes are at the two ends of the unenhanced length.
fn shear_beyond(member: &Member, actions: &Actions, [left, right]: &PrincipalLoads) -> f64 {
    // Steps just past each load, so that rounding cannot leave it on the wrong side.
    const PAST: f64 = 1e-9;
    let solved = &actions.cases[0].analysis.spans[0];
    let from = left.as_ref().map_or(0.0, |load| load.distance.value() + PAST);
    let to = member.length() - right.as_ref().map_or(0.0, |load| load.distance.value() + PAST);
    if from >= to { 0.0 } else { solved.shear(from).0.abs().max(solved.shear(to).0.abs()) }
}
