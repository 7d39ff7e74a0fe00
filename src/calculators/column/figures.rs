//! The interaction diagrams, and the section with its strains.

use super::fields::{M_ED, N_ED};
use super::geometry::Column;
use super::plain::{self, Plain};
use super::reinforced::Reinforced;
use crate::calculators::common::strain_profile;
use crate::codes::Design;
use crate::codes::reinforced::Materials;
use crate::codes::strip::Forces;
use crate::mechanics::interaction::Interaction;
use crate::mechanics::interpolate::evenly;
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Handle, Point, Role, Series, Slide};

/// `cases` are the load and the moment of every case.
pub fn of_reinforced(
    design: &Design,
    member: &Column,
    materials: &Materials,
    found: &Reinforced,
    cases: &[Point],
) -> Vec<Figure> {
    let (solver, moments) = (member.solver(design.code, materials, false), &found.moments);
    let sign = if moments.is_reversed { -1.0 } else { 1.0 };
    // A pier carries little but its own weight, and its cases would be lost at the foot of the whole curve.
    let top = 2500.0 * cases.iter().map(|(load, _)| *load).fold(0.0, f64::max);
    let is_cut = design.inputs.value(&N_ED).is_none() && top < 0.25 * solver.squash_load();
    let branch = |solver: &Interaction, sign: f64| {
        let at = |force: f64| Some((force, solver.solve(force)?.0.moment));
        let curve = if is_cut { evenly(0.0, top, 8).filter_map(at).collect() } else { solver.curve(36) };
        curve.into_iter().map(|(force, moment)| (force / 1e3, sign * moment / 1e6)).collect()
    };
    let mut checked =
        [moments.main.design.value(), moments.main.lowest()].map(|it| (moments.n_ed.value(), sign * it)).to_vec();
    checked.dedup();
    let caption = format!(
        "The moments checked include the least eccentricity and slenderness, either way.{}{}",
        if cases.len() > 1 { " They are ringed for the worst case." } else { "" },
        if is_cut { " Only the foot of the curve is shown." } else { "" },
    );
    let branches = [branch(&solver, 1.0), branch(&solver.mirrored(), -1.0)];
    let mut figures = vec![diagram(design, branches, cases, checked, &caption)];

    let mut drawing = section(member, Some((materials, &solver)));
    let (as_bent, state) = (member.solver(design.code, materials, moments.is_reversed), found.resistance.as_ref());
    let size = 0.32 * solver.depth.max(shown_width(member));
    strain_profile::draw(&mut drawing, &as_bent, state.map(|(_, state)| state), moments.is_reversed, size);
    let caption =
        format!("In mm, with the strains at the moment of resistance for this axial load.{}", core_note(member));
    figures.push(Figure::new("Section, strain and stress", &caption, Content::Drawing(drawing)));

    let force = 1000.0 * moments.n_ed.value();
    if member.is_column && (0.0..solver.squash_load()).contains(&force) {
        let pairs = moments.pairs().iter().map(|pair| (sign * pair.main, pair.other)).collect();
        figures.push(contour(&solver, force, pairs));
    }
    figures
}

pub fn of_plain(design: &Design, member: &Column, steel: Option<&Materials>, found: &Plain) -> Vec<Figure> {
    let Plain { strip, checked, points } = found;
    let across = checked.as_ref().map_or(0.0, |checked| checked.governing.level.other_eccentricity.value());
    let cracked = |e: f64| {
        let load = design.trial(|trial| {
            let [moments, other_moments] = [e, across].map(|e| plain::typed_moments(trial, member, e.into()));
            // Under 1,000 kN, a moment in kNm is the eccentricity in mm.
            let forces = Forces { other_moments, ..Forces::typed(&1000.0.into(), moments) };
            let levels = strip.levels(trial, &forces, false);
            strip.least_resistance(trial, &levels)
        });
        (load, load * e / 1000.0)
    };
    let mut curve: Vec<Point> = evenly(member.t.value() / 2.0, 0.0, 20).map(cracked).collect();
    let mut caption = "Unreinforced and with no tension, allowing for its slenderness.";
    if let Some(fxd) = checked.as_ref().and_then(|checked| checked.fxd.as_ref()) {
        let whole = Series { name: "".into(), role: Role::Curve, points: curve };
        let highest = (2.5 * points.iter().map(|(load, _)| *load).fold(0.0, f64::max)).min(cracked(0.0).0);
        let either_way = |load: f64| {
            let uncracked = design.trial(|trial| strip.uncracked_resistance(trial, &strip.main, &load.into(), fxd));
            (load, uncracked.value().max(whole.at(load).unwrap_or(0.0)))
        };
        curve = evenly(0.0, highest, 16).map(either_way).collect();
        caption = "Unreinforced, and the better of cracked and uncracked, on this leaf alone. Only the foot of the curve is shown.";
    }
    let mirrored = curve.iter().map(|&(load, moment)| (load, -moment)).collect();
    let solver = steel.map(|materials| member.solver(design.code, materials, false));
    vec![
        diagram(design, [curve, mirrored], points, Vec::new(), caption),
        Figure::new("Section", "To scale, in mm.", Content::Drawing(section(member, steel.zip(solver.as_ref())))),
    ]
}

/// `branches` are the resistances with face 1 and face 2 compressed.
fn diagram(design: &Design, branches: [Vec<Point>; 2], cases: &[Point], checked: Vec<Point>, caption: &str) -> Figure {
    let series = branches.map(|points| Series { name: "Resistance".into(), role: Role::Curve, points });
    let mut chart = Chart::new(Axis::new("Axial load", Unit::Kn), Axis::new("Moment", Unit::KnM), series.to_vec());
    let widest = 1.3 * chart.points().map(|(_, moment)| moment.abs()).fold(0.1, f64::max);
    let highest = 1.15 * chart.points().map(|(force, _)| force).fold(1.0, f64::max);
    (chart.upright, chart.reach) = (true, vec![(0.0, -widest), (highest, widest)]);
    if !checked.is_empty() {
        chart.series.push(Series { name: "Checked".into(), role: Role::Rings, points: checked });
    }
    let name = if cases.len() > 1 { "Load cases" } else { "Entered" };
    chart.series.push(Series { name: name.into(), role: Role::Dots, points: cases.to_vec() });
    let slide = |key: &'static str, range: (f64, f64)| Some(Slide::new(key, range));
    let handle = design.inputs.value(&N_ED).zip(design.inputs.value(&M_ED)).map(|load| Handle {
        at: chart.turned(load),
        across: slide(M_ED.key, (-widest, widest)),
        up: slide(N_ED.key, (0.0, highest)),
    });
    Figure { handle, ..Figure::new("Interaction diagram", caption, Content::Chart(chart)) }
}

fn contour(solver: &Interaction, force: f64, checked: Vec<Point>) -> Figure {
    let half = solver.contour(force, 36);
    let side = |sign: f64| Series {
        name: "Resistance".into(),
        role: Role::Curve,
        points: half.iter().rev().map(|(main, other)| (main / 1e6, sign * other / 1e6)).collect(),
    };
    let series = vec![side(1.0), side(-1.0), Series { name: "Checked".into(), role: Role::Rings, points: checked }];
    let mut chart = Chart::new(Axis::new("Mx, about the main axis", Unit::KnM), Axis::new("My", Unit::KnM), series);
    let widest = 1.15 * chart.points().map(|(moment, _)| moment.abs()).fold(0.0, f64::max);
    chart.reach = vec![(-widest, 0.0), (widest, 0.0)];
    let caption = format!("The pairs of moments that the section resists at {}.", Unit::Kn.show(force / 1e3));
    Figure::new("Bending about both axes", &caption, Content::Chart(chart))
}

/// Only a short length of a wall is drawn.
fn shown_width(member: &Column) -> f64 {
    member.b.value().min(if member.is_column { f64::MAX } else { 1.2 * member.t.value() })
}

fn core_note(member: &Column) -> &'static str {
    if member.core.is_known { "" } else { " The core is the least that would hold the bars." }
}

/// The solver of any `steel` has face 1 compressed, and gives the bars' places.
fn section(member: &Column, steel: Option<(&Materials, &Interaction)>) -> Drawing {
    const ROUND_BARS: f64 = 32.0;
    let (t, b, core) = (member.t.value(), shown_width(member), &member.core);
    let mut drawing = Drawing::new(290.0, (66.0, 36.0));
    drawing.rectangle(Ink::Masonry, (0.0, 0.0), (t, b));
    let bars: Vec<(f64, f64, f64)> = (steel.iter().flat_map(|(_, solver)| &solver.bars).filter(|bar| bar.area > 0.0))
        .map(|bar| (bar.depth, b / 2.0 + bar.across * b / member.b.value(), (bar.area / std::f64::consts::PI).sqrt()))
        .collect();
    if !bars.is_empty() {
        let least = |of: fn(&(f64, f64, f64)) -> f64| bars.iter().map(of).fold(f64::MAX, f64::min) - ROUND_BARS;
        let round_bars = (least(|bar| bar.0).max(0.0), (-least(|bar| -bar.0)).min(t));
        let (front, back) = if core.is_known { (core.front, core.back) } else { round_bars };
        let edge = match core.width < member.b.value() {
            _ if !member.is_column => 0.0,
            true => (b - core.width) / 2.0,
            false => least(|bar| bar.1).max(0.0),
        };
        drawing.rectangle(Ink::Infill, (front, edge), (back, b - edge));
    }
    bars.iter().for_each(|&(x, y, radius)| drawing.add(Shape::Disc(Ink::Solid, (x, y), radius)));
    for (face, x, side, name) in
        [(&member.faces[0], 0.0, Side::Left, "Face 1"), (&member.faces[1], t, Side::Right, "Face 2")]
    {
        drawing.label((x, 0.75 * b), side, name);
        if let Some((materials, _)) = steel.filter(|_| face.layer.area.value() > 0.0) {
            drawing.label((x, 0.35 * b), side, &face.layer.view(materials).label);
        }
    }
    drawing.dimension((0.0, b), (t, b), Side::Above, 0, &format!("t = {t}, b = {}", member.b.value()));
    drawing.shows_input("t");
    drawing
}
