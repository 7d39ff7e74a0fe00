//! The wall in plan, the workable region of prestress, and the losses.

use super::fields::{ECCENTRICITY, JACK, SIZE, SPACING};
use super::member::Member;
use super::service::{self, Moments, Prestress};
use crate::codes::Design;
use crate::mechanics::interpolate::evenly;
use crate::mechanics::search::bisect_within;
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side, bar_chart};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Handle, Role, Series, Slide};
use crate::sheet::number::brief;

pub fn plan(design: &Design, member: &Member) -> Figure {
    let [size, spacing, e] = [&SIZE, &SPACING, &ECCENTRICITY].map(|field| design.inputs.number(field).value());
    let (t, length) = (member.t.value(), spacing * (2000.0 / spacing).ceil().max(2.0));
    let mut drawing = Drawing::new(170.0, (50.0, 44.0));
    drawing.rectangle(Ink::Masonry, (0.0, 0.0), (length, t));
    if let Some([leaf, rib, ribs]) = member.diaphragm.as_ref().map(|parts| parts.each_ref().map(|part| part.value())) {
        for start in (0..).map(|index| f64::from(index) * ribs + rib / 2.0).take_while(|start| *start < length) {
            drawing.rectangle(Ink::Fill, (start, leaf), ((start + ribs - rib).min(length), t - leaf));
        }
    }
    drawing.line(Ink::Dashed, &[(0.0, t / 2.0), (length, t / 2.0)]);
    for x in (0..).map(|index| (f64::from(index) + 0.5) * spacing).take_while(|x| *x < length) {
        drawing.add(Shape::Disc(Ink::Solid, (x, t / 2.0 + e), size / 2.0));
    }
    drawing.dimension((spacing / 2.0, t), (1.5 * spacing, t), Side::Above, 0, &spacing.to_string());
    drawing.dimension((0.0, 0.0), (0.0, t), Side::Left, 0, &format!("t = {t}"));
    drawing.shows_input("t");
    drawing.label((length / 2.0, 0.0), Side::Below, &format!("{size} mm tendons, e = {e}"));
    Figure::new("Plan", "To scale, in mm. The loads put the upper face in tension.", Content::Drawing(drawing)).wide()
}

/// The least and the greatest jacking force at this eccentricity, from the very checks that give the verdict.
fn workable(design: &Design, member: &Member, moments: &Moments, e: f64) -> (f64, f64) {
    let [at_none, at_one] = [0.0, 1.0]
        .map(|jack: f64| design.trial(|trial| service::check(trial, member, moments, &jack.into(), &e.into()).margins));
    at_none.iter().zip(at_one).fold((0.0, f64::MAX), |(least, most), (start, next)| match next - start {
        slope if slope > 1e-12 => (least.max(-start / slope), most),
        slope if slope < -1e-12 => (least, most.min(-start / slope)),
        _ => (least, if *start < -1e-9 { 0.0 } else { most }),
    })
}

pub fn region(design: &Design, member: &Member, moments: &Moments) -> Figure {
    const STEPS: usize = 8;
    let this_design = (design.inputs.number(&ECCENTRICITY).value(), design.inputs.number(&JACK).value());
    let kern = member.modulus.value() / member.area.value() * (1.0 - 1e-9);
    let at = |e: f64| (e, workable(design, member, moments, e));
    let is_open = |(_, (least, most)): &(f64, (f64, f64))| least <= most;
    let scan: Vec<_> = evenly(-kern, kern, STEPS).map(at).collect();
    // Each end of the region is where its two bounds meet, between two scanned eccentricities.
    let mut edges = Vec::new();
    for (index, scanned) in scan.iter().enumerate() {
        if let Some(last) = scan[..index].last().filter(|last| is_open(last) != is_open(scanned)) {
            let (open, shut) = if is_open(scanned) { (scanned.0, last.0) } else { (last.0, scanned.0) };
            edges.push(at(bisect_within(open, shut, 5, &|e| is_open(&at(e)))));
        }
        edges.extend(is_open(scanned).then_some(*scanned));
    }
    let bound = |name: &'static str, role: Role, pick: fn((f64, f64)) -> f64| Series {
        name: name.into(),
        role,
        points: edges.iter().map(|(e, both)| (*e, pick(*both))).collect(),
    };
    let series = vec![
        bound("Most", Role::Limit, |both| both.1),
        bound("Least", Role::Curve, |both| both.0),
        Series { name: "This design".into(), role: Role::Dots, points: vec![this_design] },
    ];
    let highest = 1.15 * scan.iter().map(|(_, (_, most))| *most).fold(1.0, f64::max);
    let room = (1.3 * kern).min(
        member.t.value() / 2.0
            - member.diaphragm.as_ref().map_or(0.0, |[leaf, ..]| leaf.value())
            - design.inputs.number(&SIZE).value() / 2.0,
    );
    let reach = vec![(-room, 0.0), (room, highest)];
    let chart = Chart {
        reach,
        ..Chart::new(Axis::new("Eccentricity", Unit::Mm), Axis::new("Jacking force", Unit::Kn), series)
    };
    let slide = |key: &'static str, range: (f64, f64)| Some(Slide::new(key, range));
    let handle = Handle {
        at: this_design,
        across: slide(ECCENTRICITY.key, (-room.max(1.0), room.max(1.0))),
        up: slide(JACK.key, (1.0, highest.max(2.0))),
    };
    let caption = if edges.is_empty() {
        "No workable prestress was found. Deepen the wall, or add tendons."
    } else {
        "Between the lines, jacking and every stress are within limits."
    };
    Figure { handle: Some(handle), ..Figure::new("The workable region", caption, Content::Chart(chart)) }
}

pub fn waterfall(prestress: &Prestress) -> Figure {
    let mut left = prestress.stress;
    let mut bars = vec![(format!("At jacking: {}", Unit::NPerMm2.after(brief(left))), 0.0, left)];
    for (name, loss) in &prestress.losses {
        bars.push((format!("{name}: less {}", brief(*loss)), left, left - loss));
        left -= loss;
    }
    bars.push((format!("After losses: {}", Unit::NPerMm2.after(brief(left))), 0.0, left));
    let caption =
        format!("The stress in the tendon. In all, {}% is lost.", brief(100.0 * (1.0 - left / prestress.stress)));
    Figure::new("Losses", &caption, Content::Drawing(bar_chart(&bars, &|index| index > 0 && index + 1 < bars.len())))
}
