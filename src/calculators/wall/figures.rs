//! A wall's pressure, moment and shear up the height.

use super::geometry::Wall;
use super::loads::{Combination, Loading};
use super::stem::Capacity;
use crate::mechanics::interpolate::evenly;
use crate::mechanics::stem::Ends;
use crate::sheet::Unit;
use crate::sheet::figure::{Axis, Chart, Content, Figure, Point, Role, Series};

/// `capacities` gives each lift's, bent the usual way and the other way.
pub fn up_the_height(wall: &Wall, loading: &Loading, capacities: &[[Option<Capacity>; 2]]) -> Vec<Figure> {
    let breaks = loading
        .loads
        .iter()
        .flat_map(|load| [0.0, 1e-6].map(|past| (load.height.value() + past).min(wall.height.value())));
    let mut levels: Vec<f64> = evenly(0.0, wall.height.value(), 32).chain(breaks).collect();
    levels.sort_by(f64::total_cmp);
    let cases = loading.cases(false);
    // The greatest and the least, leaving out a side that is nil throughout.
    let envelope = |name: &'static str, effect: &dyn Fn(&Combination, f64) -> f64| {
        [f64::max, f64::min].map(|extreme| {
            let at = |&y: &f64| (y, cases.iter().map(|loads| effect(loads, y)).fold(0.0, extreme));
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
        envelope("Design moment", &|loads, y| sign * loads.stem.moment(y)),
        [resistance(0, 1.0, |capacity| capacity.moment), resistance(1, -1.0, |capacity| capacity.moment)],
    ];
    let backward = match loading.ends {
        Ends::Simple => resistance(0, -1.0, |capacity| capacity.shear),
        Ends::Cantilever | Ends::Propped => resistance(1, -1.0, |capacity| capacity.shear),
    };
    let shears = [
        envelope("Design shear", &|loads, y| loads.stem.shear(y)),
        [resistance(0, 1.0, |capacity| capacity.shear), backward],
    ];
    const CASES: &str = "The envelope of cases (a) to (c).";
    // A near line load's wedges give what is nearly a force, which no chart of pressure could hold.
    let pressure = |loads: &Combination, y: f64| if loads.is_by_wedges() { 0.0 } else { loads.stem.pressure(y) };
    let pressure_caption = if cases.iter().any(|loads| loads.is_by_wedges()) {
        "The envelope of cases (a) to (c). Trial wedges are left out here, but count in the moment and the shear."
    } else {
        CASES
    };
    let pressures = [envelope("Design pressure", &pressure)];
    vec![
        chart("Pressure", pressure_caption, Axis::new("Pressure", Unit::KnPerM2), &pressures),
        chart("Moment", CASES, Axis::new("Moment", Unit::KnMPerM), &moments),
        chart("Shear", "Each lift's resistance is that at its foot.", Axis::new("Shear", Unit::KnPerM), &shears),
    ]
}
