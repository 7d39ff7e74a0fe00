//! The wall in section, and its pressure, moment and shear up the height.

use super::geometry::Wall;
use super::loads::Loading;
use super::stem::Capacity;
use crate::codes::combinations::{Action, Case};
use crate::mechanics::interpolate::evenly;
use crate::mechanics::order::ascending;
use crate::mechanics::stem::{Ends, Stem};
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Point, Role, Series};
use crate::sheet::number::brief;

/// `capacities` gives each lift's, bent the usual way and the other way.
pub fn up_the_height(wall: &Wall, loading: &Loading, capacities: &[[Option<Capacity>; 2]]) -> Vec<Figure> {
    let breaks = loading
        .loads
        .iter()
        .flat_map(|load| [load.height.value(), (load.height.value() + 1e-6).min(wall.height.value())]);
    let mut levels: Vec<f64> = evenly(0.0, wall.height.value(), 32).chain(breaks).collect();
    levels = ascending(&levels);
    let envelope = |name: &'static str, effect: &dyn Fn(&Stem, f64) -> f64| {
        let stems = || loading.combinations.iter().filter(|own| own.case != Case::D).map(|own| &own.stem);
        let greatest = |y: f64| {
            stems()
                .map(|stem| effect(stem, y))
                .fold(0.0, |most: f64, own| if own.abs() > most.abs() { own } else { most })
        };
        Series { name: name.into(), role: Role::Effect, points: levels.iter().map(|&y| (y, greatest(y))).collect() }
    };
    let resistance = |way: usize, sign: f64, pick: fn(Capacity) -> f64| {
        let lifts = wall.lifts.iter().zip(capacities).filter_map(|(lift, both)| Some((lift, sign * pick(both[way]?))));
        let points: Vec<Point> = lifts.flat_map(|(lift, value)| [(lift.bottom(), value), (lift.top, value)]).collect();
        (!points.is_empty()).then_some(Series { name: "Resistance".into(), role: Role::Limit, points })
    };
    let chart = |title: &str, caption: &str, y: Axis, series: &[Option<Series>]| {
        let chart = Chart::new(Axis::new("Height", Unit::M), y, series.iter().flatten().cloned().collect());
        Figure::new(title, caption, Content::Chart(Chart { upright: true, ..chart }))
    };
    let sign = if loading.ends == Ends::Simple { -1.0 } else { 1.0 };
    let moments = [
        Some(envelope("Design moment", &|stem, y| sign * stem.moment(y))),
        resistance(0, 1.0, |own| own.moment),
        resistance(1, -1.0, |own| own.moment),
    ];
    let at_top = resistance(usize::from(loading.ends == Ends::Propped), -1.0, |own| own.shear)
        .filter(|_| loading.ends != Ends::Cantilever);
    let shears = [Some(envelope("Design shear", &Stem::shear)), resistance(0, 1.0, |own| own.shear), at_top];
    const CASES: &str = "The greatest of cases (a) to (c).";
    vec![
        section(wall, loading),
        chart(
            "Pressure",
            CASES,
            Axis::new("Pressure", Unit::KnPerM2),
            &[Some(envelope("Design pressure", &Stem::pressure))],
        ),
        chart("Moment", CASES, Axis::new("Moment", Unit::KnMPerM), &moments),
        chart("Shear", "Each lift's resistance is that at its foot.", Axis::new("Shear", Unit::KnPerM), &shears),
    ]
}

/// In metres, with the loads on the right.
fn section(wall: &Wall, loading: &Loading) -> Figure {
    let (height, base) = (wall.height.value(), wall.lifts[0].overall_depth() / 1000.0);
    let back = base + 0.35 * height;
    let mut drawing = Drawing::new(270.0, (60.0, 36.0));
    let mut earth = loading.loads.iter().filter(|load| load.action == Action::Earth);
    if let Some(load) = earth.next() {
        drawing.rectangle(Ink::Ground, (0.0, 0.0), (back, load.height.value()));
    }
    if let Some(water) = earth.next() {
        drawing.line(Ink::Dashed, &[(0.0, water.height.value()), (back, water.height.value())]);
        drawing.label((back, water.height.value()), Side::Right, "Water");
    }
    for load in &loading.loads {
        match load.action {
            Action::Imposed => {
                drawing.force((f64::midpoint(base, back), load.height.value()), Side::Above, "Surcharge")
            }
            Action::Wind => drawing.force(
                (wall.lifts[wall.lifts.len() - 1].overall_depth() / 1000.0, 0.9 * height),
                Side::Right,
                "Wind",
            ),
            _ => {}
        }
    }
    drawing.rectangle(Ink::Infill, (-0.12 * height, -0.07 * height), (back, 0.0));
    for lift in &wall.lifts {
        let (t, d, middle) = (lift.t.value() / 1000.0, lift.d.value() / 1000.0, f64::midpoint(lift.bottom(), lift.top));
        drawing.rectangle(Ink::Infill, (0.0, lift.bottom()), (lift.overall_depth() / 1000.0, lift.top));
        drawing.rectangle(Ink::Masonry, (0.0, lift.bottom()), (t, lift.top));
        drawing.add(Shape::Bond((0.0, lift.bottom()), (t, lift.top), (10.0, 0.075)));
        // In a simple span the far face is the one in tension.
        let bars = if loading.ends == Ends::Simple { t - d } else { d };
        drawing.line(Ink::Steel, &[(bars, lift.bottom() - 0.05 * height), (bars, lift.top - 0.01 * height)]);
        drawing.label((lift.overall_depth() / 1000.0, middle), Side::Right, &format!("t = {}", lift.t.value()));
    }
    if loading.ends != Ends::Cantilever {
        drawing.force((0.0, height), Side::Left, "");
    }
    drawing.dimension((0.0, 0.0), (0.0, height), Side::Left, 1, &Unit::M.after(brief(height)));
    Figure::new("Section", "The stem is to scale. The base is not designed here.", Content::Drawing(drawing))
}
