//! Describes a beam's elevation and its diagrams.

use super::actions::Actions;
use super::fields::{BEARING, FROM, ON_SPAN, PART_DEAD, PART_IMPOSED, PATCHES, TO};
use super::joints::Joints;
use super::member::Member;
use super::service::Deflection;
use crate::calculators::common::bent_section::BentSection;
use crate::calculators::common::cross_section::CrossSection;
use crate::calculators::common::{bars, materials};
use crate::codes::Design;
use crate::codes::reinforced::{Materials, Support};
use crate::input::Inputs;
use crate::mechanics::beam::SolvedSpan;
use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::{
    ASSUMED_COVER, Axis, Chart, Content, Elevation, Figure, Marker, MarkerKind, Point, Role, Series,
};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Unit};

pub fn elevation(
    design: &Design,
    member: &Member,
    shape: &CrossSection,
    (faces, joints): (&[&BentSection], Joints),
    materials: &Materials,
) -> Elevation {
    let bearing = design.inputs.number(&BEARING).value() / 1000.0;
    let deepest = faces.iter().map(|face| face.section.d.value()).fold(shape.d.value(), f64::max);
    let depth = shape.h.as_ref().map_or(deepest + ASSUMED_COVER, Expr::value) / 1000.0;
    let clear_spans: Vec<f64> = member.spans.iter().map(|span| span.clear.value()).collect();
    let face_of = |span: usize| clear_spans[..span].iter().map(|clear| clear + bearing).sum::<f64>();
    let pair = |dead: &Expr, imposed: &Expr, unit: Unit| {
        format!("{} + {}", brief(dead.value()), unit.after(brief(imposed.value())))
    };
    let at_depth = |face: &BentSection, d: f64| if face.hogging { depth - d / 1000.0 } else { d / 1000.0 };
    let mut steel: Vec<(f64, String)> =
        joints.depths(shape.d.value()).map(|d| (at_depth(faces[0], d), String::new())).collect();
    steel[0].1 = shape.main.view(materials).label;
    if joints.count > 1 {
        steel[0].1.insert_str(0, &format!("{} joints of ", joints.count));
    }
    steel.extend(faces[1..].iter().map(|top| (at_depth(top, top.section.d.value()), top.layer.view(materials).label)));
    let part_load = |row: &Inputs| {
        let face = face_of(row.value(&ON_SPAN).map_or(0, |number| number as usize - 1));
        let [from, to] = [&FROM, &TO].map(|end| face + row.number(end).value());
        (from, to, pair(&row.number(&PART_DEAD), &row.number(&PART_IMPOSED), Unit::KnPerM))
    };
    Elevation {
        bearing,
        depth,
        cantilever: member.support == Support::Cantilever,
        coursing: materials::coursing(design, &materials.masonry),
        steel,
        links: shape.links.as_ref().map(|links| {
            let bar = bars::designation(links.strength.as_ref().unwrap_or(&materials.fy).value(), links.size.value());
            (links.spacing.value() / 1000.0, format!("{bar} links at {}", brief(links.spacing.value())))
        }),
        uniform_load: (member.dead.value() + member.imposed.value() > 0.0)
            .then(|| pair(&member.dead, &member.imposed, Unit::KnPerM)),
        point_loads: (member.points.iter())
            .map(|load| (face_of(load.span) + load.from_face.value(), pair(&load.dead, &load.imposed, Unit::Kn)))
            .collect(),
        part_loads: design.inputs.rows(&PATCHES).iter().map(part_load).collect(),
        clear_spans,
    }
}

pub fn of_elevation(member: &Member, view: Elevation) -> Figure {
    let wall = match member.above.as_ref().map(|wall| wall.triangle.is_some()) {
        None => "",
        Some(true) => " Those from the wall above are not shown here.",
        Some(false) => " They include the wall above.",
    };
    let caption = format!("To scale. Loads are characteristic: dead + imposed.{wall}");
    Figure::new("Elevation", &caption, Content::Elevation(view)).wide()
}

/// The greatest and the least of an effect over all load patterns. `effect` gives it just before and after a point.
fn envelope(member: &Member, actions: &Actions, effect: impl Fn(&SolvedSpan, f64) -> (f64, f64)) -> [Vec<Point>; 2] {
    let (mut upper, mut lower) = (Vec::new(), Vec::new());
    for (index, span) in member.spans.iter().enumerate() {
        let solved = || actions.cases.iter().map(|case| &case.analysis.spans[index]);
        let loads = member.points.iter().filter(|load| load.span == index).map(|load| load.at.value());
        let mut stations: Vec<f64> =
            evenly(0.0, span.effective.value(), 24).chain(loads).chain(solved().map(SolvedSpan::peak)).collect();
        stations.sort_by(f64::total_cmp);
        stations.dedup();
        for x in stations {
            let (before, after): (Vec<f64>, Vec<f64>) = solved().map(|solved| effect(solved, x)).unzip();
            for side in [before, after] {
                upper.push((member.start_of(index) + x, side.iter().copied().fold(0.0, f64::max)));
                lower.push((member.start_of(index) + x, side.iter().copied().fold(0.0, f64::min)));
            }
        }
    }
    upper.dedup();
    lower.dedup();
    [upper, lower]
}

/// Labels the point of greatest magnitude.
fn peak(points: &[Point], unit: Unit) -> Option<Marker> {
    let &at = points.iter().rev().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
    (at.1.abs() > 1e-9).then(|| Marker { at, label: unit.show(at.1.abs()), kind: MarkerKind::Peak })
}

fn diagram(title: &str, caption: &str, y: Axis, downward: bool, series: Vec<Series>) -> Figure {
    let effects = series.iter().filter(|series| series.role != Role::Limit);
    let markers = effects.filter_map(|series| peak(&series.points, y.unit)).collect();
    let chart = Chart { downward, markers, ..Chart::new(Axis::new("Along the effective span", Unit::M), y, series) };
    Figure::new(title, caption, Content::Chart(chart))
}

/// The sides of an envelope that are not zero throughout.
fn effects(name: &'static str, sides: [Vec<Point>; 2]) -> impl Iterator<Item = Series> {
    let occurs = |points: &Vec<Point>| points.iter().any(|(_, y)| y.abs() > 1e-9);
    sides.into_iter().filter(occurs).map(move |points| Series { name: name.into(), role: Role::Effect, points })
}

pub fn moments(member: &Member, actions: &Actions, faces: &[&BentSection]) -> Figure {
    let sides = envelope(member, actions, |solved, x| (solved.moment(x), solved.moment(x)));
    let resistances = faces.iter().map(|face| {
        let sign = if face.hogging { -1.0 } else { 1.0 };
        Series::level("Resistance", Role::Limit, member.length(), sign * face.bending.least_resistance().value())
    });
    let series = effects("Design moment", sides).chain(resistances).collect();
    diagram(
        "Moment envelope",
        "Drawn on the side in tension. Sagging is positive.",
        Axis { label: "Moment", unit: Unit::KnM },
        true,
        series,
    )
}

pub fn shears(member: &Member, actions: &Actions, resistance: Vec<Point>) -> Figure {
    let mut series: Vec<Series> = effects("Design shear", envelope(member, actions, SolvedSpan::shear)).collect();
    let mirrored = (series.len() > 1).then(|| resistance.iter().map(|&(x, v)| (x, -v)).collect());
    series.extend([resistance].into_iter().chain(mirrored).map(|points| Series {
        name: "Resistance".into(),
        role: Role::Limit,
        points,
    }));
    diagram(
        "Shear envelope",
        "The resistance includes any links that count.",
        Axis { label: "Shear", unit: Unit::Kn },
        false,
        series,
    )
}

pub fn deflection(deflection: Deflection) -> Figure {
    let series = vec![
        Series { name: "Final deflection".into(), role: Role::Curve, points: deflection.shape },
        Series { name: "Limit".into(), role: Role::Limit, points: deflection.limits },
    ];
    diagram(
        "Deflection",
        "Of the cracked beam, with creep.",
        Axis { label: "Deflection", unit: Unit::Mm },
        true,
        series,
    )
}
