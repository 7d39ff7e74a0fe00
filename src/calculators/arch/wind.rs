//! Wind across the arch, which acts as a girder on its side, built in at both ends.

use super::fields::{FROM, RING, STRENGTH, TENSION, TO, WIDTH};
use super::joints::edge_stresses;
use super::model::{Arch, metric, stretch};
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

/// The moments at midspan, at the left end and at the right end.
fn girder_moments(inputs: &Inputs, span: f64) -> Result<Option<[f64; 3]>, Problem> {
    const PARTS: usize = 100;
    let pressure = match (inputs.metric(&PRESSURE), inputs.rows(&AREAS).is_empty()) {
        (None, true) => return Ok(None),
        (None, false) => return Err(PRESSURE.problem("Enter the pressure on the exposed areas.")),
        (Some(_), true) => return Err(AREAS.problem("Add the areas that the wind acts on.")),
        (Some(pressure), false) => pressure,
    };
    let mut moments = [0.0; 3];
    for row in inputs.rows(&AREAS) {
        let (from, to) = stretch(&AREAS, row, span)?;
        let force = pressure * metric(row, &AREA) / PARTS as f64;
        for a in evenly(from, to, 2 * PARTS).skip(1).step_by(2) {
            let b = span - a;
            let parts = [a.min(b).powi(2) / (2.0 * span), a * b * b / (span * span), a * a * b / (span * span)];
            moments.iter_mut().zip(parts).for_each(|(moment, part)| *moment += force * part);
        }
    }
    Ok(Some(moments))
}

pub fn check(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    forces: &[JointForce],
) -> Result<Option<WindAtCrown>, Problem> {
    let (girder, typed) = (girder_moments(inputs, arch.ring.span)?, inputs.optional(&MOMENT));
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
    let [middle, left, right] = girder.unwrap_or_default();
    let springing = &forces[if left >= right { 0 } else { forces.len() - 1 }];
    let mut at_crown = 0.0;
    for (place, force, found) in
        [("crown", &forces[forces.len() / 2], middle), ("springing", springing, left.max(right))]
    {
        let moment = match (&typed, girder) {
            (Some(typed), _) if place == "crown" => typed.clone(),
            (_, None) => {
                sheet.leave_unchecked("Wind at the springings: no exposed areas are given.");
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
                .stated(value, format!("At the {place}, without wind"))
        };
        let t = stated("Thickness", "t_w", Unit::Mm, 1000.0 * force.thickness);
        let from_thrust = stated("Greater edge stress", "σ_1", Unit::NPerMm2, greater);
        let relief = match kind {
            "plain" => stated(
                "Mean stress",
                "σ_m",
                Unit::NPerMm2,
                force.normal.max(0.0) / (1000.0 * arch.width * force.thickness),
            ),
            _ => stated("Lesser edge stress", "σ_2", Unit::NPerMm2, lesser),
        };
        let bending = sheet.in_metric(6.0 * moment, 6) / (t * inputs.number(&WIDTH).squared());
        let name = if place == "crown" { "Wind stress at the crown" } else { "Wind stress at the springing" };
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
    Ok(Some(WindAtCrown { stress: at_crown, girder_moment: middle }))
}
