//! A testing machine's record of one specimen: its peak load and, if it has times, its loading rate.

use super::delimited::Separator;
use super::dialogue::{Dialogue, Topic, options, row_list};
use super::grid::Row;
use super::plan::Plan;
use super::timer::Timer;
use super::values::plain;
use super::{Import, Obstacle, Role, Trace};
use crate::input::link::excerpt;
use crate::mechanics::statistics::co_moment;
use crate::sheet::number::{Rounded, brief, fixed};

/// The rate is fitted between these shares of the peak, clear of bedding in and of yielding.
const STEADY: (f64, f64) = (0.2, 0.8);
/// The share of the variance that the straight line must explain.
const LEAST_FIT: f64 = 0.97;
/// The plot keeps the least and the greatest force from each of this many stretches.
const STRETCHES_PLOTTED: usize = 300;
const MOST_PARTS_OFFERED: usize = 30;

#[derive(Clone, Copy)]
struct Reading {
    /// Its place in the grid.
    index: usize,
    /// In minutes.
    time: Option<f64>,
    /// In kN, whichever sign the machine gives it.
    force: f64,
}

pub fn read(plan: &Plan, dialogue: &mut Dialogue) -> Result<Import, Obstacle> {
    let grid = &plan.source.grid;
    let readings = readings(plan, dialogue)?;
    let readings = one_test(plan, &readings, dialogue);
    let peak_at = (0..readings.len()).rev().max_by(|a, b| readings[*a].force.total_cmp(&readings[*b].force));
    let peak_at = peak_at
        .filter(|at| readings[*at].force > 0.0)
        .ok_or_else(|| Obstacle::refusal("The record has no force but zero."))?;
    let (peak, row) = (readings[peak_at].force, grid.row(readings[peak_at].index));
    plan.require_values(row)?;
    plan.doubt_size(Role::Load, peak, dialogue);

    let rate = rate(&readings[..peak_at], peak);
    let pace = match rate {
        _ if !plan.has(Role::Time) => ". No column holds the time, so there is no rate".to_owned(),
        Ok(rate) => format!(", reached at {} kN/min", brief(rate)),
        Err(reason) => format!(". There is no rate, since {reason}"),
    };
    let (count, rounded) = (readings.len(), Rounded::new(peak, 5));
    dialogue.note(format!("The peak of {count} readings is {rounded} kN, in row {}{pace}.", row.number));
    if readings.last().is_some_and(|last| last.force >= peak) {
        dialogue.note("The force never falls, so this may be a setpoint, or the record may stop before failure.");
    }
    if let Some((rate, area)) = rate.ok().zip(plan.area(&|_| row)) {
        let stress = fixed(1e3 * rate / (plan.subject.planes() * area), 2);
        dialogue.note(format!("On {} mm² that is {stress} N/mm² a minute.", plain(area)));
    }
    let mut specimen = plan.specimen(&|_| row, None);
    specimen.extend(rate.map(|rate| (Role::Rate, plain(Rounded::new(rate, 4).value()))));
    let trace = Some(trace(readings, peak_at));
    Ok(Import { specimens: vec![specimen], file_rows: vec![row.number], lacking: Vec::new(), trace })
}

/// A record's rows, by what they turn out to be.
#[derive(Default)]
struct Sorted<'a> {
    readings: Vec<Reading>,
    /// With a force, but unlike a reading, as a total is.
    strays: Vec<Reading>,
    /// With a time, but no force.
    gaps: Vec<Row<'a>>,
    skipped: Vec<usize>,
}

fn sort_rows<'a>(plan: &'a Plan, dialogue: &mut Dialogue) -> Result<Sorted<'a>, Obstacle> {
    let (grid, mut timer, mut sorted) = (&plan.source.grid, Timer::new(plan, dialogue), Sorted::default());
    let force_column = plan.scales[&Role::Load].column;
    let first_column = plan.columns.iter().find(|column| !column.is_blank());
    let label_column = first_column.filter(|column| !column.is_words() && column.index != force_column);
    let area = plan.table.rows(grid).find(|row| row.data() != 0).and_then(|first| plan.area(&|_| first));
    for row in plan.table.rows(grid) {
        let (is_kept, time) = (dialogue.keeps_row(row.number), timer.read(row));
        let is_labelled = label_column.is_some_and(|column| row.cell(column.index).is_words());
        let force = plan.measured(Role::Load, row, area);
        match (is_kept, force.map(|force| Reading { index: row.index, time, force: force.abs() })) {
            (Some(false), _) => sorted.skipped.push(row.number),
            (None, _) if is_split(plan, row) => doubt(row, "there are more cells than headings", dialogue),
            (None, Some(stray)) if is_labelled || timer.is_unreadable(row, time) => sorted.strays.push(stray),
            (_, Some(reading)) => sorted.readings.push(reading),
            (None, None) if (is_labelled && time.is_none()) || (row.data() == 0 && plan.columns.len() > 1) => {}
            (_, None) if row.cell(force_column).is_empty() => sorted.gaps.extend(time.map(|_| row)),
            (_, None) => {
                plan.require_values(row)?;
                doubt(row, "the force cannot be read", dialogue);
            }
        }
    }
    // After the last time, a force with none is more likely a total than a reading.
    if let Some(last) = sorted.readings.iter().rposition(|reading| reading.time.is_some()) {
        let is_kept = |reading: &Reading| dialogue.keeps_row(grid.row(reading.index).number).is_some();
        let (kept, strays): (Vec<Reading>, Vec<Reading>) = sorted.readings.drain(last + 1..).partition(is_kept);
        sorted.readings.extend(kept);
        sorted.strays.extend(strays);
        sorted.strays.sort_by_key(|stray| stray.index);
    }
    Ok(sorted)
}

/// Every row with a force is a reading, or is named in a note or a question.
fn readings(plan: &Plan, dialogue: &mut Dialogue) -> Result<Vec<Reading>, Obstacle> {
    let Sorted { readings, strays, gaps, skipped } = sort_rows(plan, dialogue)?;
    let row_of = |reading: &Reading| plan.source.grid.row(reading.index);
    let peak = readings.iter().max_by(|a, b| a.force.total_cmp(&b.force));
    if let Some(row) = strays.iter().find(|stray| peak.is_none_or(|peak| stray.force > 1.001 * peak.force)).map(row_of)
    {
        let (number, text) = (row.number, excerpt(&row.sentence()));
        let message = format!("Row {number}, “{text}”, is unlike the readings, but would be the peak. Is it one?");
        dialogue.raise(&format!("row_{number}"), &message, options(&[("skip", "Leave it out"), ("keep", "Keep it")]));
    }
    // Where gaps are the rule, the force is only sampled less often than the time.
    let peak = peak.filter(|_| gaps.len() < readings.len() / 2);
    if let Some(gap) = gaps.iter().find(|gap| peak.is_some_and(|peak| gap.index.abs_diff(peak.index) == 1)) {
        doubt(*gap, "the force is missing", dialogue);
    }
    let is_timed = readings.iter().any(|reading| reading.time.is_some());
    let untimed = readings.iter().filter(|reading| is_timed && reading.time.is_none());
    for (rows, start) in [
        (skipped, "Left out as you chose"),
        (strays.iter().map(|stray| row_of(stray).number).collect(), "Left out as not being readings"),
        (
            untimed.map(|reading| row_of(reading).number).collect(),
            "Counted for the peak, but with no time for the rate",
        ),
    ] {
        dialogue.notes.extend((!rows.is_empty()).then(|| format!("{start}: {}.", row_list(&rows))));
    }
    Ok(readings)
}

/// As by a decimal comma, where commas also divide the cells.
fn is_split(plan: &Plan, row: Row) -> bool {
    let headings = plan.table.headings.len();
    plan.source.separator == Some(Separator::Mark(b','))
        && headings > 0
        && row.cells().skip(headings).any(|cell| cell.is_number())
}

fn doubt(row: Row, fault: &str, dialogue: &mut Dialogue) {
    let message = format!("Row {}: {fault}, so the peak cannot be trusted.", row.number);
    dialogue.raise(&format!("row_{}", row.number), &message, options(&[("skip", "Leave the row out")]));
}

/// Where the time runs backwards, or the headings recur with no time to go by, another specimen may begin.
fn one_test<'r>(plan: &Plan, readings: &'r [Reading], dialogue: &mut Dialogue) -> &'r [Reading] {
    let part_of = |reading: &Reading| plan.table.parts.partition_point(|part| part.body.start <= reading.index);
    let runs_on = |before: &Reading, after: &Reading| match (before.time, after.time) {
        (Some(before), Some(after)) => after >= before,
        _ => part_of(before) == part_of(after),
    };
    let parts: Vec<&[Reading]> = readings.chunk_by(runs_on).take(MOST_PARTS_OFFERED).collect();
    let [_, second, ..] = parts[..] else { return readings };
    let number = |reading: &Reading| plan.source.grid.row(reading.index).number;
    let span = |part: &[Reading]| format!("rows {} to {}", number(&part[0]), number(&part[part.len() - 1]));
    let each = (1..).zip(&parts).map(|(place, part): (usize, _)| (place.to_string(), format!("Only {}", span(part))));
    let topic = Topic::setting("part", "Readings", each.chain(options(&[("all", "All are one specimen's")])).collect());
    let sign = if second[0].time.is_some() { "the time runs backwards" } else { "the readings start again" };
    let message =
        format!("Row {}: {sign}, as if a second specimen began. Which readings are wanted?", number(&second[0]));
    let Some(part) = parts.get(dialogue.ask(topic, &message)) else { return readings };
    dialogue.note(format!("Only {} are read.", span(part)));
    part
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
