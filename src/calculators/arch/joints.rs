//! Sliding, crushing and tension at the joints.

use super::fields::{FRICTION, INSET, RING, STEEL, STRENGTH, TENSION, WIDTH, YIELD};
use super::model::{Arch, metric};
use super::sections::Sections;
use crate::input::Inputs;
use crate::mechanics::arch::JointForce;
use crate::mechanics::interaction::{Bar, Interaction};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Role, Series};
use crate::sheet::number::{brief, fixed};
use crate::sheet::{Expr, Problem, ResultTable, Sheet, Tone, Unit};

/// A long ring's table and charts show no more joints than about this.
const MOST_SHOWN: usize = 50;

/// The greatest compression and the greatest tension, in N/mm².
#[derive(Clone, Copy)]
pub struct Stresses {
    pub compression: f64,
    pub tension: f64,
}

/// The stresses at the more and the less compressed edge. A joint that opens has a triangle of stress on what is left.
pub fn edge_stresses(force: &JointForce, width: f64, opens: bool) -> (f64, f64) {
    let (t, e) = (force.thickness, force.eccentricity().abs());
    let (mean, bending) = (force.normal / (1000.0 * width * t), 6.0 * force.moment.abs() / (1000.0 * width * t * t));
    if opens && force.normal > 0.0 && e > t / 6.0 && e < 0.499 * t {
        (2.0 * mean * t / (3.0 * (t / 2.0 - e)), 0.0)
    } else {
        (mean + bending, mean - bending)
    }
}

/// A joint's thrust, eccentricity and thickness, as steps.
fn state(sheet: &mut Sheet, sections: &Sections, joint: usize, tag: &str) -> [Expr; 3] {
    let (own, place) = (&sections.forces[joint], sections.place(sheet, joint));
    let parts = [
        ("N", Unit::Kn, "Thrust", own.normal),
        ("e", Unit::Mm, "Eccentricity", 1000.0 * own.eccentricity().abs()),
        ("t", Unit::Mm, "Thickness", 1000.0 * own.thickness),
    ];
    parts.map(|(symbol, unit, name, value)| {
        let symbol = format!("{symbol}_{tag}");
        sheet.step(&symbol, &symbol, unit, name).stated(value, place.clone())
    })
}

pub fn check(inputs: &Inputs, sheet: &mut Sheet, arch: &Arch, sections: &Sections) -> Result<Stresses, Problem> {
    let forces = &sections.forces;
    let (kind, width) = (inputs.choice(&RING), inputs.number(&WIDTH));
    if forces.iter().any(|own| own.normal <= 0.0) {
        sheet.fail(
            "net_tension",
            "Joints in compression",
            "A joint is pulled apart, which is outside this method.",
            "Reduce the fall in temperature.",
        );
        return Ok(Stresses { compression: 0.0, tension: 0.0 });
    }
    let slip = |own: &JointForce| own.shear.abs() / own.normal;
    let joint = sections.worst(&slip);
    let place = sections.place(sheet, joint);
    let step = sheet
        .step("sliding", "μ_req", Unit::None, "Friction needed")
        .why("The force along a joint over the force across it.");
    let needed = step.stated(slip(&forces[joint]), place);
    sheet.check(
        "sliding",
        "Sliding",
        &needed,
        &inputs.number(&FRICTION),
        "Key the joints, or lighten the point loads.",
    );

    let fits = forces.iter().all(|own| own.eccentricity().abs() < 0.499 * own.thickness);
    let opens = kind == "plain" && fits;
    let joint = sections.worst(&|own| edge_stresses(own, arch.width, opens).0);
    let [n, e, t] = state(sheet, sections, joint, "c");
    let n = sheet.in_metric(n, 3);
    let (why, stress) = match opens && e.value() > t.value() / 6.0 {
        true => (
            "Outside the middle third the joint opens, and a triangle of stress carries the thrust.",
            2.0 * n / (3.0 * &width * (t / 2.0 - e)),
        ),
        false => (
            "The whole joint is taken to act, so the stress varies in a straight line.",
            n / (&width * &t) * (1.0 + 6.0 * e / t),
        ),
    };
    let greatest = sheet.step("stress_max", "σ_c", Unit::NPerMm2, "Greatest edge stress").why(why).equals(stress);
    let stretched = sections.worst(&|own| -edge_stresses(own, arch.width, opens).1);
    let stresses = Stresses {
        compression: edge_stresses(&forces[joint], arch.width, opens).0,
        tension: (-edge_stresses(&forces[stretched], arch.width, opens).1).max(0.0),
    };
    if !opens {
        let [n, e, t] = state(sheet, sections, stretched, "t");
        let stress = (sheet.in_metric(n, 3) / (&width * &t) * (6.0 * e / t - 1.0)).at_least(0.0);
        let tension = sheet
            .step("tension_max", "σ_t", Unit::NPerMm2, "Greatest tension")
            .why("What an uncracked joint must take.")
            .equals(stress);
        match inputs.optional(&TENSION) {
            Some(allowed) => {
                sheet.check("tension", "Tension", &tension, &allowed, "Thicken the ring, or reinforce it.")
            }
            None if kind == "plain" => {
                let needed = sheet.show(Unit::NPerMm2, stresses.tension);
                sheet.advise(format!("The nearest line leaves the ring. To follow it, a joint would need {needed} of tension, which mortar cannot be trusted for."));
            }
            None => {}
        }
    }
    match inputs.optional(&STRENGTH) {
        _ if kind == "reinforced" => check_reinforced(inputs, sheet, arch, sections)?,
        Some(_) if kind == "plain" && !fits => sheet.fail(
            "crushing",
            "Crushing",
            "The line reaches a face of the ring, where the stress has no bound.",
            "Thicken the ring.",
        ),
        Some(allowed) => sheet.check("crushing", "Crushing", &greatest, &allowed, "Thicken or widen the ring."),
        None => sheet.leave_unchecked(format!(
            "Crushing: no strength is given. The greatest stress is {}.",
            sheet.show(Unit::NPerMm2, stresses.compression)
        )),
    }
    Ok(stresses)
}

fn check_reinforced(inputs: &Inputs, sheet: &mut Sheet, arch: &Arch, sections: &Sections) -> Result<(), Problem> {
    let forces = &sections.forces;
    let strength = inputs.metric(&STRENGTH).ok_or_else(|| STRENGTH.problem("Enter this for a reinforced ring."))?;
    let [area, inset, allowed] = [&STEEL, &INSET, &YIELD].map(|field| metric(inputs, field));
    if forces.iter().any(|own| inset > 500.0 * own.thickness) {
        return Err(INSET.problem("The bars would be past the middle of the ring."));
    }
    let resistance = |own: &JointForce| {
        let depth = 1000.0 * own.thickness;
        let section = Interaction {
            width: 1000.0 * arch.width,
            depth,
            bars: vec![Bar { depth: inset, area }, Bar { depth: depth - inset, area }],
            block_stress: strength,
            block_ratio: 0.8,
            face_strain: 0.0035,
            steel_strain_limit: 0.01,
            tension_yield: allowed,
            compression_yield: allowed,
        };
        section
            .solve(1000.0 * own.normal)
            .map_or((0.0, 0.0), |(state, residual)| (state.moment.max(0.0) / 1e6, residual))
    };
    let resistances: Vec<(f64, f64)> = forces.iter().map(resistance).collect();
    let used = |joint: usize| (forces[joint].moment.abs() + 1e-9) / resistances[joint].0;
    let joint = (0..forces.len()).fold(0, |worst, own| if used(own) > used(worst) { own } else { worst });
    let place = sections.place(sheet, joint);
    let m_ed = sheet
        .step("m_joint", "M", Unit::KnM, "Moment at the most used joint")
        .stated(forces[joint].moment.abs() + 1e-9, place);
    let step = sheet
        .step("m_rd", "M_R", Unit::KnM, "Its resistance, at its own thrust")
        .why("By strain compatibility, as for a column.");
    let m_rd = step.solved(resistances[joint].0, "Equilibrium of forces", resistances[joint].1);
    sheet.check("bending", "Reinforced joints", &m_ed, &m_rd, "Add iron, or thicken the ring.");
    Ok(())
}

/// Charts and a table of every joint, for the line that is shown.
pub fn describe(sheet: &mut Sheet, arch: &Arch, forces: &[JointForce], is_plain: bool, line: &str) {
    let sound = || forces.iter().filter(|own| own.normal > 1e-6 * arch.own_weight);
    let series = |name: &'static str, role: Role, value: &dyn Fn(&JointForce) -> f64| Series {
        name: name.into(),
        role,
        points: sound().map(|own| (own.centre.0, value(own))).collect(),
    };
    let edges = |own: &JointForce| edge_stresses(own, arch.width, is_plain);
    let caption = format!("On the {line}.");
    let charts = [
        (
            "Eccentricity",
            Axis::new("Towards the extrados", Unit::Mm),
            vec![
                series("Line", Role::Effect, &|own| 1000.0 * own.eccentricity()),
                series("Middle third", Role::Limit, &|own| 1000.0 * own.thickness / 6.0),
                series("Middle third", Role::Limit, &|own| -1000.0 * own.thickness / 6.0),
            ],
        ),
        (
            "Edge stresses",
            Axis::new("Compression", Unit::NPerMm2),
            vec![
                series("Greater", Role::Effect, &|own| edges(own).0),
                series("Lesser", Role::Limit, &|own| edges(own).1),
            ],
        ),
        (
            "Thrust",
            Axis::new("Force", Unit::Kn),
            vec![
                series("Across the joint", Role::Effect, &|own| own.normal),
                series("Along it", Role::Limit, &|own| own.shear.abs()),
            ],
        ),
        (
            "Sliding",
            Axis::new("Friction needed", Unit::None),
            vec![series("Friction needed", Role::Effect, &|own| own.shear.abs() / own.normal)],
        ),
    ];
    for (title, y, series) in charts {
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
    for (joint, own) in forces.iter().enumerate().step_by(stride).filter(|(_, own)| own.normal > 1e-6 * arch.own_weight)
    {
        let (tone, place) = match own.eccentricity().abs() / own.thickness {
            share if share <= 1.0 / 6.0 => (Tone::Plain, "middle third"),
            share if share <= 0.5 + 1e-6 => (Tone::Plain, "in the ring"),
            _ => (if is_plain { Tone::Bad } else { Tone::Strong }, "outside"),
        };
        let [thrust, greater, lesser] =
            [(Unit::Kn, own.normal), (Unit::NPerMm2, edges(own).0), (Unit::NPerMm2, edges(own).1)]
                .map(|(unit, value)| brief(sheet.convert(unit, value)).to_string());
        let (x, e) = (
            fixed(sheet.convert(Unit::M, own.centre.0), 2),
            fixed(sheet.convert(Unit::Mm, 1000.0 * own.eccentricity()), 1),
        );
        table.push(tone, &[&joint.to_string(), &x, &thrust, &e, &greater, &lesser, place]);
    }
    table.note =
        format!("{caption} Where the line is at or beyond a face, the stresses are those of an uncracked joint.");
    sheet.tables.push(table);
}
