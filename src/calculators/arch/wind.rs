//! Wind across the arch, which acts as a girder on its side, built in at both ends.

use super::fields::{FROM, RING, STRENGTH, TENSION, TO, WIDTH};
use super::joints::edge_stresses;
use super::model::{Arch, metric, stretch};
use super::sections::Sections;
use crate::input::{Field, Inputs, Table};
use crate::mechanics::arch::JointForce;
use crate::mechanics::interpolate::evenly;
use crate::sheet::{Problem, Sheet, Unit};

const AREA: Field = Field::number("area", "A_w", "Area", Unit::M2, (0.01, 10_000.0));
pub static PRESSURE: Field = Field::number("wind", "p_w", "Wind pressure", Unit::KnPerM2, (0.0, 20.0)).optional("none");
pub static AREAS: Field = Field::table("exposed", "Exposed areas", &Table::new("Area", &[FROM, TO, AREA], |_| (0, 20)));
pub static MOMENT: Field = Field::number("wind_moment", "M_w", "Moment at the crown", Unit::KnM, (0.0, 1e6))
    .optional("from the areas")
    .help("Replaces the one worked out, if you have it from elsewhere.");

/// The bending stress that the wind causes at the crown, in N/mm², and the moment there by the girder's analysis, in kNm.
#[derive(Clone, Copy)]
pub struct WindAtCrown {
    pub stress: f64,
    pub girder_moment: f64,
}

/// The wind as point loads, each with its distance from the left.
fn wind_loads(inputs: &Inputs, span: f64) -> Result<Option<Vec<(f64, f64)>>, Problem> {
    const PARTS: usize = 100;
    let pressure = match (inputs.metric(&PRESSURE), inputs.rows(&AREAS).is_empty()) {
        (None, true) => return Ok(None),
        (None, false) => return Err(PRESSURE.problem("Enter the pressure on the exposed areas.")),
        (Some(_), true) => return Err(AREAS.problem("Add the areas that the wind acts on.")),
        (Some(pressure), false) => pressure,
    };
    let mut loads = Vec::new();
    for row in inputs.rows(&AREAS) {
        let (from, to) = stretch(&AREAS, row, span)?;
        let force = pressure * metric(row, &AREA) / PARTS as f64;
        loads.extend(evenly(from, to, 2 * PARTS).skip(1).step_by(2).map(|a| (a, force)));
    }
    Ok(Some(loads))
}

/// The size of the moment at `x`.
fn girder_moment(loads: &[(f64, f64)], span: f64, x: f64) -> f64 {
    let x = x.clamp(0.0, span);
    let each = |&(a, force): &(f64, f64)| {
        let b = span - a;
        force * ((x * b).min(a * (span - x)) / span - a * b * (b * (span - x) + a * x) / (span * span * span))
    };
    loads.iter().map(each).sum::<f64>().abs()
}

pub fn check(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    sections: &Sections,
) -> Result<Option<WindAtCrown>, Problem> {
    let (girder, typed) = (wind_loads(inputs, arch.ring.span)?, inputs.optional(&MOMENT));
    if girder.is_none() && typed.is_none() {
        return Ok(None);
    }
    sheet.part("Wind across the arch");
    sheet.assume("For wind the arch is a straight girder built in at both ends. Its twisting is ignored.");
    let kind = inputs.choice(&RING);
    if kind == "reinforced" {
        sheet.leave_unchecked(
            "The reinforced joints under wind and thrust together. The stresses given are for uncracked concrete.",
        );
    }
    let span = arch.ring.span;
    let (count, half) = (arch.ring.blocks.len(), span / 2.0);
    let off_crown = |own: &JointForce| (own.centre.0 - half).abs();
    let nearest = sections.forces.iter().map(off_crown).fold(f64::MAX, f64::min);
    let furthest = arch.ring.joints[count].at(0.5).0 - half;
    let place_of = |own: &JointForce| match off_crown(own) {
        off if off <= nearest + 1e-9 * span => ("crown", half),
        off if off >= furthest - 1e-9 * span => ("springing", if own.centre.0 < half { 0.0 } else { span }),
        _ => ("haunch", own.centre.0),
    };
    let from_areas = |x: f64| girder.as_deref().map_or(0.0, |loads| girder_moment(loads, span, x));
    let moment_on = |own: &JointForce| match (place_of(own), inputs.metric(&MOMENT)) {
        (("crown", _), Some(typed)) => typed,
        ((_, x), _) => from_areas(x),
    };
    let mean = |own: &JointForce| own.normal.max(0.0) / (1000.0 * arch.width * own.thickness);
    let [strength, tension] = [&STRENGTH, &TENSION].map(|field| inputs.metric(field));
    // The greater of the two utilisations that are checked below.
    let used = |own: &JointForce| {
        let wind = 6.0 * moment_on(own) / (1000.0 * own.thickness * arch.width * arch.width);
        let (greater, lesser) = edge_stresses(own, arch.width, kind == "plain");
        let opening =
            if kind == "plain" { wind / mean(own) } else { tension.map_or(0.0, |limit| (wind - lesser) / limit) };
        opening.max(strength.map_or(0.0, |limit| (greater + wind) / limit))
    };
    let mut at_crown = 0.0;
    for place in ["crown", "haunch", "springing"] {
        let index = sections.worst(&|own| if place_of(own).0 == place { used(own) } else { f64::MIN });
        let (force, position) = (&sections.forces[index], sections.place(sheet, index));
        let found = moment_on(force);
        let moment = match (&typed, &girder) {
            (Some(typed), _) if place == "crown" => typed.clone(),
            (_, None) => {
                sheet.leave_unchecked(format!("Wind at the {place}: no exposed areas are given."));
                continue;
            }
            _ => sheet
                .step(&format!("wind_moment_{place}"), &format!("M_w,{place}"), Unit::KnM, "Moment from the wind")
                .stated(found, "For a girder built in at both ends"),
        };
        let (greater, lesser) = edge_stresses(force, arch.width, kind == "plain");
        let mut stated = |name: &'static str, symbol: &str, unit: Unit, value: f64| {
            sheet
                .step(&format!("{symbol}_{place}"), &format!("{symbol},{place}"), unit, name)
                .stated(value, format!("{position}, without wind"))
        };
        let t = stated("Thickness", "t_w", Unit::Mm, 1000.0 * force.thickness);
        let from_thrust = stated("Greater edge stress", "σ_1", Unit::NPerMm2, greater);
        let relief = match kind {
            "plain" => stated("Mean stress", "σ_m", Unit::NPerMm2, mean(force)),
            _ => stated("Lesser edge stress", "σ_2", Unit::NPerMm2, lesser),
        };
        let bending = sheet.in_metric(6.0 * moment, 6) / (t * inputs.number(&WIDTH).squared());
        let name = match place {
            "crown" => "Wind stress at the crown",
            "haunch" => "Wind stress at the haunch",
            _ => "Wind stress at the springing",
        };
        let step = sheet.step(&format!("wind_stress_{place}"), &format!("σ_w,{place}"), Unit::NPerMm2, name);
        let wind = step
            .why("The ring's width is the girder's depth. It adds at one edge what it takes from the other.")
            .equals(bending);
        let total = sheet
            .step(&format!("total_{place}"), &format!("σ_max,{place}"), Unit::NPerMm2, "Greatest stress with the wind")
            .equals(from_thrust + &wind);
        if let Some(allowed) = inputs.optional(&STRENGTH) {
            sheet.check(
                &format!("wind_crushing_{place}"),
                &format!("Crushing in wind, {place}"),
                &total,
                &allowed,
                "Widen the ring.",
            );
        }
        let (key, title) = (format!("wind_opening_{place}"), format!("Opening in wind, {place}"));
        if let Some(allowed) = inputs.optional(&TENSION) {
            let step = sheet.step(
                &format!("pull_{place}"),
                &format!("σ_t,{place}"),
                Unit::NPerMm2,
                "Greatest tension with the wind",
            );
            let tension = step.equals((&wind - relief).at_least(0.0));
            sheet.check(&key, &title, &tension, &allowed, "Widen the ring.");
        } else if kind == "plain" {
            sheet.check(
                &key,
                &title,
                &wind,
                &relief,
                "Widen the ring: the joint opens on one side, which is outside this method.",
            );
        }
        if place == "crown" {
            at_crown = wind.value() / sheet.convert(Unit::NPerMm2, 1.0);
        }
    }
    Ok(Some(WindAtCrown { stress: at_crown, girder_moment: from_areas(half) }))
}
