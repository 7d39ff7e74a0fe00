//! Rows of bare numbers that are not readings, such as the summary of the next specimen.
//!
//! The rows are divided into runs, in which each follows on from the last. A row that is in no run is compared with the
//! readings on either side of it.

use super::Reading;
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

/// One verdict for each reading.
pub fn judge(plan: &Plan, readings: &[Reading]) -> Vec<Fit> {
    let habit = Habit::new(plan, readings);
    let stretches: Vec<&[Reading]> = readings.chunk_by(|before, after| habit.follows_on(before, after)).collect();
    let runs: Vec<&[Reading]> = stretches.iter().copied().filter(|stretch| is_run(stretch)).collect();
    let run_peaks: Vec<f64> =
        runs.iter().map(|run| run.iter().map(|reading| reading.force).fold(0.0, f64::max)).collect();
    let mut fits = Vec::with_capacity(readings.len());
    let mut runs_passed: usize = 0;
    for stretch in stretches {
        if is_run(stretch) {
            fits.extend(stretch.iter().map(|_| Fit::Fits));
            runs_passed += 1;
            continue;
        }
        let last_run = runs_passed.checked_sub(1);
        let before = last_run.and_then(|run| runs[run].last());
        let after = runs.get(runs_passed).and_then(|run| run.first());
        let peak_before = last_run.map_or(f64::INFINITY, |run| run_peaks[run]);
        fits.extend(stretch.iter().map(|reading| habit.fit(reading, before, after, peak_before)));
    }
    fits
}

fn is_run(stretch: &[Reading]) -> bool {
    let is_later = |pair: &[Reading]| pair[0].time.zip(pair[1].time).is_some_and(|(before, after)| after > before);
    stretch.len() >= SHORTEST_RUN || (stretch.len() >= SHORTEST_TIMED_RUN && stretch.windows(2).all(is_later))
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
            let [above, below] = [upper, lower].map(|row| row.cell(column.index).quantity(column.mark));
            above.zip(below).is_some_and(|(above, below)| (below.value - above.value).abs() > 2.0 * spread)
        };
        let layout = [self.is_apart(before, after), self.is_out_of_time(before, after), upper.data() != lower.data()];
        layout.into_iter().filter(|is_shown| *is_shown).count() + self.channels.iter().filter(leaps).count()
    }

    /// `before` and `after` are the nearest readings that are in a run.
    fn fit(&self, reading: &Reading, before: Option<&Reading>, after: Option<&Reading>, peak_before: f64) -> Fit {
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
            Fit::Fits
        } else if neighbours.all(|neighbour| reading.leaps_from(neighbour)) {
            Fit::Misfit
        } else if reading.force > peak_before {
            Fit::Doubtful
        } else {
            Fit::Fits
        }
    }
}
