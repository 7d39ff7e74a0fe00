//! Rows of bare numbers that are not readings, such as the summary of the next specimen.
//!
//! The rows are divided into runs, in which each follows on from the last. A row that is in no run is compared with the
//! readings on either side of it.

use super::{FURTHEST_PEAK, LEAP, Reading, peak};
use crate::input::import::Role;
use crate::input::import::grid::Grid;
use crate::input::import::plan::Plan;
use crate::input::import::survey::{Column, median};

/// This many rows make a run, even with no times to show that they are readings.
const SHORTEST_RUN: usize = 5;
const SHORTEST_TIMED_RUN: usize = 3;
/// A step of more than this many times the usual one breaks a run.
const LONGEST_STEP: f64 = 5.0;
/// One sign may be only a pause or a slip, so a misfit shows at least this many.
const FEWEST_SIGNS: usize = 2;

#[derive(Clone, Copy)]
pub enum Fit {
    Fits,
    /// Its force could be a reading's, and a high one, but the rest of its row could not.
    Doubtful,
    Misfit,
}

/// How the record usually goes from one reading to the next.
struct Habit<'a> {
    grid: &'a Grid,
    row_step: f64,
    time_step: f64,
    force_step: f64,
    /// Each other column of numbers, with the range of most of its values.
    channels: Vec<(&'a Column<'a>, f64)>,
}

/// The run before a row that is in none.
#[derive(Clone, Copy)]
struct Past<'a> {
    /// The last reading that fits, whether in the run or after it.
    last: &'a Reading,
    peak: f64,
    has_fallen: bool,
}

impl<'a> Past<'a> {
    fn of(run: &'a [Reading]) -> Option<Self> {
        let peak_at = peak::place(run)?;
        Some(Self { last: run.last()?, peak: run[peak_at].force, has_fallen: peak::falls(run, peak_at) })
    }

    /// Whether the specimen still stood, so that `reading` could be the load that broke it.
    fn could_lead_to(&self, reading: &Reading) -> bool {
        let is_earlier = reading.time.zip(self.last.time).is_some_and(|(time, last)| time < last);
        let is_loaded = self.last.force > (1.0 - LEAP) * self.peak;
        !is_earlier && (!self.has_fallen || (is_loaded && reading.force < FURTHEST_PEAK * self.peak))
    }
}

/// One verdict for each reading.
pub fn judge(plan: &Plan, readings: &[Reading]) -> Vec<Fit> {
    let habit = Habit::new(plan, readings);
    let mut fits = Vec::with_capacity(readings.len());
    let mut past = None;
    for run in readings.chunk_by(|before, after| habit.follows_on(before, after)).filter(|stretch| is_run(stretch)) {
        let start = readings.partition_point(|reading| reading.index < run[0].index);
        fits.extend(habit.fits(&readings[fits.len()..start], past, run.first()));
        fits.extend(run.iter().map(|_| Fit::Fits));
        past = Past::of(run);
    }
    fits.extend(habit.fits(&readings[fits.len()..], past, None));
    fits
}

fn is_later(before: &Reading, after: &Reading) -> bool {
    before.time.zip(after.time).is_some_and(|(before, after)| after > before)
}

fn is_run(stretch: &[Reading]) -> bool {
    stretch.len() >= SHORTEST_RUN || (stretch.len() >= SHORTEST_TIMED_RUN && stretch.is_sorted_by(is_later))
}

/// From the first tenth of the values to the last, so that the misfits themselves do not count.
fn spread(column: &Column) -> f64 {
    let mut values: Vec<f64> = column.numbers().collect();
    values.sort_by(f64::total_cmp);
    let tenth = values.len().div_ceil(10);
    let kept = values.get(tenth..values.len() - tenth).unwrap_or_default();
    kept.last().zip(kept.first()).map_or(f64::INFINITY, |(greatest, least)| greatest - least)
}

impl<'a> Habit<'a> {
    fn new(plan: &Plan<'a>, readings: &[Reading]) -> Self {
        let grid = &plan.source.grid;
        let usual = |value: &dyn Fn(&Reading) -> Option<f64>| {
            let steps = readings.windows(2).filter_map(|pair| Some((value(&pair[1])? - value(&pair[0])?).abs()));
            median(steps.filter(|step| *step > 0.0).collect()).unwrap_or(0.0)
        };
        let has_role = |column: &Column, role: Role| plan.column(role).is_some_and(|taken| taken.index == column.index);
        let is_channel =
            |column: &&Column| column.is_numeric() && !has_role(column, Role::Load) && !has_role(column, Role::Time);
        Self {
            grid,
            row_step: usual(&|reading| Some(grid.row(reading.index).number as f64)),
            time_step: usual(&|reading| reading.time),
            force_step: usual(&|reading| Some(reading.force)),
            channels: plan.columns.iter().filter(is_channel).map(|column| (column, spread(column))).collect(),
        }
    }

    fn follows_on(&self, before: &Reading, after: &Reading) -> bool {
        // A force may fall as far as it likes, since that is how a specimen fails.
        let shoots_up = after.leaps_from(before) && after.force - before.force > LONGEST_STEP * self.force_step;
        !shoots_up && !self.is_apart(before, after) && !self.is_out_of_time(before, after)
    }

    /// Whether more rows come between the two than between most readings.
    fn is_apart(&self, before: &Reading, after: &Reading) -> bool {
        let span = self.grid.row(after.index).number - self.grid.row(before.index).number;
        span as f64 > self.row_step
    }

    fn is_out_of_time(&self, before: &Reading, after: &Reading) -> bool {
        let longest = LONGEST_STEP * self.time_step * (after.index - before.index) as f64;
        before.time.zip(after.time).is_some_and(|(before, after)| !(0.0..=longest).contains(&(after - before)))
    }

    /// In how many ways, besides its force, `after` fails to follow from `before`.
    fn signs(&self, before: &Reading, after: &Reading) -> usize {
        let upper = self.grid.row(before.index);
        let lower = self.grid.row(after.index);
        let leaps = |(column, spread): &&(&Column, f64)| {
            let above = upper.cell(column.index).quantity(column.mark);
            let below = lower.cell(column.index).quantity(column.mark);
            above.zip(below).is_some_and(|(above, below)| (below.value - above.value).abs() > 2.0 * spread)
        };
        let layout = [self.is_apart(before, after), self.is_out_of_time(before, after), upper.data() != lower.data()];
        layout.into_iter().filter(|is_shown| *is_shown).count() + self.channels.iter().filter(leaps).count()
    }

    /// Of the rows between two runs. `after` starts the second.
    fn fits<'r>(&self, between: &'r [Reading], mut past: Option<Past<'r>>, after: Option<&Reading>) -> Vec<Fit> {
        let mut fits = Vec::new();
        for stretch in between.chunk_by(|upper, lower| is_later(upper, lower) && !self.is_apart(upper, lower)) {
            // A logger may change its pace, and then every step is a long one.
            let is_slower_run = is_run(stretch) && past.is_none_or(|past| is_later(past.last, &stretch[0]));
            for reading in stretch {
                let fit = if is_slower_run { Fit::Fits } else { self.fit(reading, past, after) };
                if let (Fit::Fits, Some(past)) = (fit, &mut past) {
                    past.last = reading;
                }
                fits.push(fit);
            }
        }
        fits
    }

    /// Whether the record goes on as if nothing had come between the two.
    fn resumes(&self, before: &Reading, after: &Reading) -> bool {
        !self.is_out_of_time(before, after) && after.force >= (1.0 - LEAP) * before.force
    }

    fn fit(&self, reading: &Reading, past: Option<Past>, after: Option<&Reading>) -> Fit {
        let before = past.map(|past| past.last);
        let mut neighbours = before.into_iter().chain(after).peekable();
        // At failure every channel may leap at once.
        let is_failure = before.is_some_and(|before| {
            let is_in_time = if reading.time.is_some() {
                !self.is_out_of_time(before, reading)
            } else {
                !self.is_apart(before, reading)
            };
            is_in_time && reading.force < before.force
        });
        let fits_either = || {
            before.is_some_and(|before| self.signs(before, reading) < FEWEST_SIGNS)
                || after.is_some_and(|after| self.signs(reading, after) < FEWEST_SIGNS)
        };
        if neighbours.peek().is_none() || is_failure || fits_either() {
            return Fit::Fits;
        }
        let leaps = neighbours.all(|neighbour| reading.leaps_from(neighbour));
        let could_be_peak = past.is_some_and(|past| {
            let is_passed_over = after.is_some_and(|after| self.resumes(past.last, after));
            reading.force > past.peak && (!leaps || (past.could_lead_to(reading) && !is_passed_over))
        });
        if could_be_peak {
            Fit::Doubtful
        } else if leaps {
            Fit::Misfit
        } else {
            Fit::Fits
        }
    }
}
