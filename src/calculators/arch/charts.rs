//! Charts and a table of the forces and stresses at every joint.

use super::joints::{edge_stresses, is_within_joint};
use super::model::Arch;
use crate::mechanics::arch::JointForce;
use crate::sheet::figure::{Axis, Chart, Content, Figure, Role, Series};
use crate::sheet::number::{brief, fixed};
use crate::sheet::{ResultTable, Sheet, Tone, Unit};

/// A long ring's table shows no more joints than about this.
const MOST_SHOWN: usize = 50;

/// For the line that is shown.
pub fn describe(sheet: &mut Sheet, arch: &Arch, forces: &[JointForce], is_plain: bool, line: &str) {
    let sound = || forces.iter().filter(|force| force.normal > 1e-6 * arch.own_weight);
    let series = |name: &'static str, role: Role, value: &dyn Fn(&JointForce) -> f64| Series {
        name: name.into(),
        role,
        points: sound().map(|force| (force.centre.0, value(force))).collect(),
    };
    let edges = |force: &JointForce| edge_stresses(force, arch.width, is_plain);
    let has_stress = |force: &JointForce| !is_plain || is_within_joint(force);
    let stress_series = |name: &'static str, role: Role, value: &dyn Fn(&JointForce) -> f64| Series {
        name: name.into(),
        role,
        points: sound().filter(|force| has_stress(force)).map(|force| (force.centre.0, value(force))).collect(),
    };
    let caption = format!("On the {line}.");
    let charts = [
        (
            "Eccentricity",
            Axis::new("Towards the extrados", Unit::Mm),
            vec![
                series("Line", Role::Effect, &|force| 1000.0 * force.eccentricity()),
                series("Middle third", Role::Limit, &|force| 1000.0 * force.thickness / 6.0),
                series("Middle third", Role::Limit, &|force| -1000.0 * force.thickness / 6.0),
            ],
        ),
        (
            "Edge stresses",
            Axis::new("Compression", Unit::NPerMm2),
            vec![
                stress_series("Greater", Role::Effect, &|force| edges(force).0),
                stress_series("Lesser", Role::Limit, &|force| edges(force).1),
            ],
        ),
        (
            "Thrust",
            Axis::new("Force", Unit::Kn),
            vec![
                series("Across the joint", Role::Effect, &|force| force.normal),
                series("Along it", Role::Limit, &|force| force.shear.abs()),
            ],
        ),
        (
            "Sliding",
            Axis::new("Friction needed", Unit::None),
            vec![series("Friction needed", Role::Effect, &|force| force.shear.abs() / force.normal)],
        ),
    ];
    for (title, y, series) in charts {
        if series.iter().all(|series| series.points.is_empty()) {
            continue;
        }
        let chart = sheet.converted(Chart::new(Axis::new("Along the span", Unit::M), y, series));
        sheet.figures.push(Figure::new(title, &caption, Content::Chart(chart)));
    }
    let heading = |name: &str, unit: Unit| format!("{name} ({})", sheet.unit(unit).label());
    let headings = [
        heading("x", Unit::M),
        heading("Thrust", Unit::Kn),
        heading("e", Unit::Mm),
        heading("Greater", Unit::NPerMm2),
        heading("Lesser", Unit::NPerMm2),
    ];
    let mut table = ResultTable::new(
        "Joints",
        &["Joint", &headings[0], &headings[1], &headings[2], &headings[3], &headings[4], "Line"],
    );
    let stride = forces.len().div_ceil(MOST_SHOWN);
    for (joint, force) in
        forces.iter().enumerate().step_by(stride).filter(|(_, force)| force.normal > 1e-6 * arch.own_weight)
    {
        let (tone, place) = match force.eccentricity().abs() / force.thickness {
            share if share <= 1.0 / 6.0 => (Tone::Plain, "middle third"),
            share if share <= 0.5 + 1e-6 => (Tone::Plain, "in the ring"),
            _ => (if is_plain { Tone::Bad } else { Tone::Strong }, "outside"),
        };
        let figure = |unit: Unit, value: f64| brief(sheet.convert(unit, value)).to_string();
        let stress = |value: f64| if has_stress(force) { figure(Unit::NPerMm2, value) } else { "none".to_owned() };
        let thrust = figure(Unit::Kn, force.normal);
        let greater = stress(edges(force).0);
        let lesser = stress(edges(force).1);
        let (x, e) = (
            fixed(sheet.convert(Unit::M, force.centre.0), 2),
            fixed(sheet.convert(Unit::Mm, 1000.0 * force.eccentricity()), 1),
        );
        table.push(tone, &[&joint.to_string(), &x, &thrust, &e, &greater, &lesser, place]);
    }
    table.note = if is_plain {
        format!("{caption} A joint that takes no tension has no edge stress where the line is at or beyond a face.")
    } else {
        format!("{caption} The stresses are those of an uncracked joint.")
    };
    sheet.tables.push(table);
}
