//! The wall in section, and its pressure, moment and shear up the height.

use super::curtailment::Lap;
use super::geometry::Wall;
use super::loads::Loading;
use super::stem::Capacity;
use crate::codes::combinations::Action;
use crate::mechanics::interpolate::evenly;
use crate::mechanics::stem::{Ends, Stem};
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Point, Role, Series};
use crate::sheet::number::brief;

/// `capacities` gives each lift's, bent the usual way and the other way.
pub fn up_the_height(
    wall: &Wall,
    loading: &Loading,
    capacities: &[[Option<Capacity>; 2]],
    laps: &[Lap],
) -> Vec<Figure> {
    let breaks = loading
        .loads
        .iter()
        .flat_map(|load| [load.height.value(), (load.height.value() + 1e-6).min(wall.height.value())]);
    let mut levels: Vec<f64> = evenly(0.0, wall.height.value(), 32).chain(breaks).collect();
    levels.sort_by(f64::total_cmp);
    let cases = loading.cases(false);
    // The greatest and the least, leaving out a side that is nil throughout.
    let envelope = |name: &'static str, effect: &dyn Fn(&Stem, f64) -> f64| {
        [f64::max, f64::min].map(|extreme| {
            let at = |&y: &f64| (y, cases.iter().map(|loads| effect(&loads.stem, y)).fold(0.0, extreme));
            let points: Vec<Point> = levels.iter().map(at).collect();
            points.iter().any(|(_, size)| size.abs() > 1e-9).then(|| Series {
                name: name.into(),
                role: Role::Effect,
                points,
            })
        })
    };
    let resistance = |way: usize, sign: f64, pick: fn(Capacity) -> f64| {
        let lifts = wall.lifts.iter().zip(capacities).filter_map(|(lift, both)| Some((lift, sign * pick(both[way]?))));
        let points: Vec<Point> = lifts.flat_map(|(lift, value)| [(lift.bottom(), value), (lift.top, value)]).collect();
        (!points.is_empty()).then_some(Series { name: "Resistance".into(), role: Role::Limit, points })
    };
    let chart = |title: &str, caption: &str, y: Axis, series: &[[Option<Series>; 2]]| {
        let chart = Chart::new(Axis::new("Height", Unit::M), y, series.iter().flatten().flatten().cloned().collect());
        Figure::new(title, caption, Content::Chart(Chart { upright: true, ..chart }))
    };
    let sign = loading.ends.usual_way().sign();
    let moments = [
        envelope("Design moment", &|stem, y| sign * stem.moment(y)),
        [resistance(0, 1.0, |capacity| capacity.moment), resistance(1, -1.0, |capacity| capacity.moment)],
    ];
    let backward = match loading.ends {
        Ends::Simple => resistance(0, -1.0, |capacity| capacity.shear),
        Ends::Cantilever | Ends::Propped => resistance(1, -1.0, |capacity| capacity.shear),
    };
    let shears = [envelope("Design shear", &Stem::shear), [resistance(0, 1.0, |capacity| capacity.shear), backward]];
    const CASES: &str = "The envelope of cases (a) to (c).";
    vec![
        section(wall, loading, laps),
        chart("Pressure", CASES, Axis::new("Pressure", Unit::KnPerM2), &[envelope("Design pressure", &Stem::pressure)]),
        chart("Moment", CASES, Axis::new("Moment", Unit::KnMPerM), &moments),
        chart("Shear", "Each lift's resistance is that at its foot.", Axis::new("Shear", Unit::KnPerM), &shears),
    ]
}

/// In metres, with the loads on the right.
fn section(wall: &Wall, loading: &Loading, laps: &[Lap]) -> Figure {
    let (height, base) = (wall.height.value(), wall.lifts[0].overall_depth() / 1000.0);
    let back = base + 0.35 * height;
    let mut drawing = Drawing::new(270.0, (60.0, 36.0));
    let first = |action: Action| loading.loads.iter().find(|load| load.action == action);
    if let Some(load) = first(Action::Earth) {
        drawing.rectangle(Ink::Ground, (0.0, 0.0), (back, load.height.value()));
    }
    if let Some(water) = first(Action::Water) {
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
        let (t, middle) = (lift.t.value() / 1000.0, f64::midpoint(lift.bottom(), lift.top));
        drawing.rectangle(Ink::Infill, (0.0, lift.bottom()), (lift.overall_depth() / 1000.0, lift.top));
        drawing.rectangle(Ink::Masonry, (0.0, lift.bottom()), (t, lift.top));
        drawing.add(Shape::Bond((0.0, lift.bottom()), (t, lift.top), (10.0, 0.075)));
        drawing.label((lift.overall_depth() / 1000.0, middle), Side::Right, &format!("t = {}", lift.t.value()));
    }
    for lift in &wall.lifts {
        let (t, d) = (lift.t.value() / 1000.0, lift.d.value() / 1000.0);
        // In a simple span the far face is the one in tension.
        let bars = if loading.ends == Ends::Simple { t - d } else { d };
        let foot = if lift.level.is_some() { lift.bottom() } else { -0.05 * height };
        drawing.line(Ink::Steel, &[(bars, foot), (bars, lift.top.min(0.99 * height))]);
    }
    for lap in laps {
        let (x, [from, to]) = (lap.depth / 1000.0, [lap.from, lap.to].map(|level| level.max(-0.06 * height)));
        drawing.line(Ink::Accent, &[(x, from), (x, to)]);
        drawing.dimension((0.0, from), (0.0, to), Side::Left, 0, &lap.label);
    }
    if loading.ends != Ends::Cantilever {
        drawing.force((0.0, height), Side::Left, "");
    }
    drawing.dimension((0.0, 0.0), (0.0, height), Side::Left, 1, &Unit::M.after(brief(height)));
    drawing.shows_input("height");
    let lapped = if laps.is_empty() { "" } else { " Coloured lengths of bar run on past a step." };
    let caption = &format!("The stem is to scale. The base is not designed here.{lapped}");
    Figure::new("Section", caption, Content::Drawing(drawing))
}
