//! A testing machine's record of one specimen: its peak load and, if it has times, its loading rate.

mod misfits;
mod name;
mod parts;
mod peak;
mod preamble;
mod rivals;
mod rows;

use super::dialogue::Dialogue;
use super::plan::Plan;
use super::values::plain;
use super::{Import, Obstacle, Role, Trace};
use crate::mechanics::statistics::co_moment;
use crate::sheet::number::{Rounded, brief, fixed};

/// The rate is fitted between these shares of the peak, clear of bedding in and of yielding.
const STEADY: (f64, f64) = (0.2, 0.8);
/// The share of the variance that the straight line must explain.
const LEAST_FIT: f64 = 0.97;
/// The plot keeps the least and the greatest force from each of this many stretches.
const STRETCHES_PLOTTED: usize = 300;
/// From one reading to the next, a force seldom changes by more than this share of itself.
pub const LEAP: f64 = 0.25;
/// A peak that is set down apart from the readings is less than this many times the highest of them.
const FURTHEST_PEAK: f64 = 2.0;

#[derive(Clone, Copy)]
struct Reading {
    /// Its place in the grid.
    index: usize,
    /// In minutes.
    time: Option<f64>,
    /// In kN, whichever sign the machine gives it.
    force: f64,
    is_negative: bool,
}

impl Reading {
    fn leaps_from(&self, other: &Self) -> bool {
        (self.force - other.force).abs() > LEAP * self.force.max(other.force)
    }
}

pub fn read(plan: &mut Plan, dialogue: &mut Dialogue) -> Result<Import, Obstacle> {
    let grid = &plan.source.grid;
    let mut readings = rows::readings(plan, dialogue)?;
    let wanted = parts::one_test(plan, &readings, dialogue);
    // With several tests in a file, a force outside this one's readings may be another's.
    let is_only_test = wanted.len() == readings.len();
    let readings = &mut readings[wanted];
    let no_force = || Obstacle::refusal("The record has no force but zero.");
    let first = *readings.first().ok_or_else(no_force)?;
    take_own_sizes(plan, readings, dialogue);

    let peak_at = peak::place(readings).filter(|at| readings[*at].force > 0.0).ok_or_else(no_force)?;
    let peak = readings[peak_at].force;
    let row = grid.row(readings[peak_at].index);
    plan.require_values(row)?;
    peak::doubt_leap(row, readings, peak_at, dialogue);
    plan.doubt_size(Role::Load, peak, dialogue);
    let rival = is_only_test.then(|| rivals::find(plan, readings, &readings[peak_at])).flatten();
    let taken = peak::doubt_maximum(row, readings, peak_at, rival, dialogue);

    let rate = rate(&readings[..peak_at], peak);
    let pace = match rate {
        _ if !plan.has(Role::Time) => ". No column holds the time, so there is no rate".to_owned(),
        Ok(rate) => format!(", reached at {} kN/min", brief(rate)),
        Err(reason) => format!(". There is no rate, since {reason}"),
    };
    let count = readings.len();
    let rounded = Rounded::new(peak, 5);
    dialogue.note(format!("The peak of {count} readings is {rounded} kN, in row {}{pace}.", row.number));
    if let Some((rate, area)) = rate.ok().zip(plan.area(&|_| row)) {
        let stress = fixed(1e3 * rate / (plan.subject.planes() * area), 2);
        dialogue.note(format!("On {} mm² that is {stress} N/mm² a minute.", plain(area)));
    }
    let mut specimen = plan.specimen(&|_| row, None);
    if let Some(rival) = taken {
        dialogue.note(format!("The maximum load is taken from row {} instead.", rival.row_number));
        specimen.insert(Role::Load, plain(rival.force));
    }
    specimen.extend(rate.map(|rate| (Role::Rate, plain(Rounded::new(rate, 4).value()))));
    if let Some((name, number)) = preamble::name(plan, &first).filter(|_| !dialogue.has_answer("id_column")) {
        dialogue.note(format!("Row {number} names the specimen “{name}”."));
        specimen.insert(Role::Name, name);
    }
    let trace = Some(trace(readings, peak_at));
    Ok(Import { specimens: vec![specimen], file_rows: vec![row.number], lacking: Vec::new(), trace })
}

/// In a file of several specimens, each may have its own sizes above it.
fn take_own_sizes(plan: &mut Plan, readings: &mut [Reading], dialogue: &mut Dialogue) {
    let grid = &plan.source.grid;
    let first_row = grid.row(readings[0].index);
    let area_before = plan.area(&|_| first_row);
    let sizes = preamble::sizes(plan, &readings[0]);
    plan.take_stated_sizes(sizes, dialogue);
    plan.report_stated_sizes(dialogue);

    // A load that is logged as a stress depends on the area.
    let area = plan.area(&|_| first_row);
    if area != area_before {
        for reading in readings {
            reading.force = plan.measured(Role::Load, grid.row(reading.index), area).map_or(reading.force, f64::abs);
        }
    }
}

/// In kN a minute, or else why there is none.
fn rate(rising: &[Reading], peak: f64) -> Result<f64, &'static str> {
    let is_steady = |reading: &&Reading| (STEADY.0..=STEADY.1).contains(&(reading.force / peak));
    let (times, forces): (Vec<f64>, Vec<f64>) =
        rising.iter().filter(is_steady).filter_map(|reading| Some((reading.time?, reading.force))).unzip();
    let rate = co_moment(&times, &forces) / co_moment(&times, &times);
    if !rate.is_finite() {
        return Err("too few readings come before the peak");
    }
    let is_straight = rate > 0.0 && rate * co_moment(&times, &forces) >= LEAST_FIT * co_moment(&forces, &forces);
    is_straight.then_some(rate).ok_or("the load did not rise steadily")
}

fn trace(readings: &[Reading], peak_at: usize) -> Trace {
    let start = readings.iter().find_map(|reading| reading.time);
    let is_timed = start.is_some() && readings.iter().filter_map(|reading| reading.time).is_sorted();
    let mut seconds = 0.0;
    let point = |(place, reading): (usize, &Reading)| {
        seconds = reading.time.zip(start).map_or(seconds, |(time, start)| 60.0 * (time - start));
        (if is_timed { seconds } else { place as f64 + 1.0 }, reading.force)
    };
    let all: Vec<(f64, f64)> = readings.iter().enumerate().map(point).collect();
    let extremes = |stretch: &[(f64, f64)]| {
        let by_force = |a: &usize, b: &usize| stretch[*a].1.total_cmp(&stretch[*b].1);
        let mut places = [(0..stretch.len()).min_by(by_force), (0..stretch.len()).max_by(by_force)];
        places.sort();
        places.map(|place| place.map(|place| stretch[place]))
    };
    let mut points: Vec<(f64, f64)> =
        all.chunks(all.len().div_ceil(STRETCHES_PLOTTED)).flat_map(extremes).flatten().collect();
    points.dedup();
    Trace { points, peak: all[peak_at], is_timed }
}
