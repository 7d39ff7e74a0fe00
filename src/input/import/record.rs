//! A testing machine's record of force against time, for one specimen.

use super::headings::{Measure, Role};
use super::layout::{Layout, cells};
use super::values::{DecimalMark, plain};
use super::{Answers, Import, Line, Obstacle, Source};
use crate::input::number;
use crate::mechanics::statistics::co_moment;
use crate::sheet::number::{Rounded, brief, fixed};

/// The decimal mark is judged from this many rows.
const SAMPLE: usize = 2000;
/// The rate is fitted between these shares of the peak, clear of bedding in and of yielding.
const STEADY: (f64, f64) = (0.2, 0.8);
/// The share of the variance that the straight line must explain.
const LEAST_FIT: f64 = 0.97;

pub fn read(source: &Source, layout: &Layout, answers: Answers) -> Result<Import, Obstacle> {
    let forces = layout.columns(|heading| {
        heading.unit.map_or(matches!(heading.role, Some(Role::Load) | None), |unit| unit.measure == Measure::Force)
    });
    let message = "This is a record against time. Which column is the measured force? A setpoint runs on after the specimen has failed.";
    let no_force = || Obstacle::refusal("This is a record against time, but no column holds a force.");
    let force =
        if forces.is_empty() { None } else { layout.ask(answers, "force", message.to_owned(), &forces, None)? }
            .ok_or_else(no_force)?;
    let time = match layout.columns(|heading| heading.role == Some(Role::Time))[..] {
        [only] => Some(only),
        ref several => layout.ask(answers, "time", "Which column is the time elapsed?".to_owned(), several, None)?,
    };
    let time = time.ok_or_else(no_force)?;
    let to_kn = layout.unit(answers, "force", force, &[Measure::Force])?.factor;
    let sample: Vec<Line> = layout.body(source).take(SAMPLE).collect();
    let is_clock = cells(&sample, &[time]).any(|cell| clock_minutes(&cell.text()).is_some());
    let to_minutes = if is_clock { f64::NAN } else { layout.unit(answers, "time", time, &[Measure::Time])?.factor };
    let mark = DecimalMark::find(cells(&sample, &[time, force]), source.is_comma_separated, answers)?;

    let mut readings: Vec<(f64, f64)> = Vec::new();
    for line in layout.body(source) {
        let number = |column: usize| Some(mark.read(line.cell(column)?)?.0);
        let Some(time) =
            line.cell(time).and_then(|cell| clock_minutes(&cell.text())).or(number(time).map(|time| time * to_minutes))
        else {
            continue;
        };
        let refuse =
            |fault: &str| Obstacle::refusal(format!("Row {}: {fault}, so the peak cannot be trusted.", line.number));
        let force = number(force)
            .filter(|_| line.cell(layout.headings.len()).is_none())
            .ok_or_else(|| refuse("the force cannot be read"))?;
        if readings.last().is_some_and(|(last, _)| time < *last) {
            return Err(refuse("the time runs backwards, as if a second specimen began"));
        }
        // Machines differ on the sign of compression.
        readings.push((time, force.abs() * to_kn));
    }
    let mut import = summarise(&readings, answers)?;
    import
        .notes
        .insert(0, format!("“{}” is the force, with {} readings.", layout.headings[force].text, readings.len()));
    Ok(import)
}

/// Reads hours, minutes and seconds.
fn clock_minutes(text: &str) -> Option<f64> {
    let parts: Vec<f64> = text.split(':').map(|part| part.replace(',', ".").parse().ok()).collect::<Option<_>>()?;
    let [hours, minutes, seconds] = parts[..] else { return None };
    Some(60.0 * hours + minutes + seconds / 60.0)
}

/// `readings` are minutes and kN.
fn summarise(readings: &[(f64, f64)], answers: Answers) -> Result<Import, Obstacle> {
    let peak = readings.iter().map(|(_, force)| *force).fold(0.0, f64::max);
    let rising = readings.iter().take_while(|(_, force)| *force < peak);
    let (times, forces): (Vec<f64>, Vec<f64>) =
        rising.filter(|(_, force)| (STEADY.0..=STEADY.1).contains(&(force / peak))).copied().unzip();
    let rate = co_moment(&times, &forces) / co_moment(&times, &times);
    if !(rate.is_finite() && rate > 0.0) {
        return Err(Obstacle::refusal("The record has too few readings of a rising force to give a peak and a rate."));
    }
    let is_steady = rate * co_moment(&times, &forces) >= LEAST_FIT * co_moment(&forces, &forces);
    let pace = if is_steady {
        format!("reached at {} kN/min", brief(rate))
    } else {
        "but the load did not rise steadily, so no rate is given".to_owned()
    };
    let mut notes = vec![format!("The peak load is {} kN, {pace}.", Rounded::new(peak, 5))];
    if readings.last().is_some_and(|(_, force)| *force >= peak) {
        notes.push(
            "The force never falls, so this may be a setpoint, or the record may stop before failure.".to_owned(),
        );
    }
    let size = ["length", "width"]
        .map(|key| answers.get(key).and_then(|text| number::parse(text).ok()).filter(|size| *size > 0.0));
    if let ([Some(length), Some(width)], true) = (size, is_steady) {
        notes.push(format!(
            "On {length} × {width} mm that is {} N/mm² a minute.",
            fixed(1000.0 * rate / (2.0 * length * width), 2)
        ));
    }
    let row = [size[0], size[1], Some(peak), is_steady.then(|| Rounded::new(rate, 4).value())]
        .map(|value| value.map(plain).unwrap_or_default());
    Ok(Import {
        columns: ["length", "width", "load", "rate"].map(String::from).to_vec(),
        rows: vec![row.to_vec()],
        is_record: true,
        notes,
    })
}
