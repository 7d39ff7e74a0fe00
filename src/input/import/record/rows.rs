//! Which of a record's rows are readings.

use super::misfits::{self, Fit};
use super::{FURTHEST_PEAK, Reading};
use crate::input::import::delimited::Separator;
use crate::input::import::dialogue::{Dialogue, options, row_list};
use crate::input::import::grid::{Grid, Row};
use crate::input::import::plan::Plan;
use crate::input::import::timer::Timer;
use crate::input::import::{Obstacle, Role};
use crate::input::link::excerpt;

/// A record's rows, by what they turn out to be.
#[derive(Default)]
struct Sorted<'a> {
    readings: Vec<Reading>,
    /// With a force, but unlike a reading, as a total is.
    strays: Vec<Reading>,
    /// So unlike the readings around them that there is nothing to ask.
    misfits: Vec<Reading>,
    /// With a time, but no force.
    gaps: Vec<Row<'a>>,
    skipped: Vec<usize>,
}

fn sort_rows<'a>(plan: &'a Plan, dialogue: &mut Dialogue) -> Result<Sorted<'a>, Obstacle> {
    let grid = &plan.source.grid;
    let mut timer = Timer::new(plan, dialogue);
    let mut sorted = Sorted::default();
    let force_column = plan.scales[&Role::Load].column;
    let first_column = plan.columns.iter().find(|column| !column.is_blank());
    let label_column = first_column.filter(|column| !column.is_words() && column.index != force_column);
    let area = plan.table.rows(grid).find(|row| row.data() != 0).and_then(|first| plan.area(&|_| first));
    for row in plan.table.rows(grid) {
        let is_kept = dialogue.keeps_row(row.number);
        let time = timer.read(row);
        let is_labelled = label_column.is_some_and(|column| row.cell(column.index).is_words());
        let force = plan.measured(Role::Load, row, area);
        let reading =
            force.map(|force| Reading { index: row.index, time, force: force.abs(), is_negative: force < 0.0 });
        match (is_kept, reading) {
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
    }
    let fits = misfits::judge(plan, &sorted.readings);
    for (reading, fit) in std::mem::take(&mut sorted.readings).into_iter().zip(fits) {
        match fit {
            Fit::Fits => sorted.readings.push(reading),
            _ if dialogue.keeps_row(grid.row(reading.index).number).is_some() => sorted.readings.push(reading),
            Fit::Doubtful => sorted.strays.push(reading),
            Fit::Misfit => sorted.misfits.push(reading),
        }
    }
    sorted.strays.sort_by_key(|stray| stray.index);
    Ok(sorted)
}

/// Every row with a force is a reading, or is named in a note or a question.
pub fn readings(plan: &Plan, dialogue: &mut Dialogue) -> Result<Vec<Reading>, Obstacle> {
    let Sorted { readings, strays, misfits, gaps, skipped } = sort_rows(plan, dialogue)?;
    let row_of = |reading: &Reading| plan.source.grid.row(reading.index);
    let peak = readings.iter().max_by(|a, b| a.force.total_cmp(&b.force));
    let could_be_peak = |stray: &&Reading| match peak {
        None => true,
        // The peak may fall between two readings and be listed after them, but it cannot be far above them.
        Some(peak) if is_separate_entry(&plan.source.grid, stray) => {
            (1.001..FURTHEST_PEAK).contains(&(stray.force / peak.force))
        }
        Some(peak) => stray.force > 1.001 * peak.force,
    };
    if let Some(stray) = strays.iter().find(could_be_peak) {
        doubt_stray(row_of(stray), dialogue);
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
        (misfits.iter().map(|misfit| row_of(misfit).number).collect(), "Left out as not fitting the run of readings"),
        (
            untimed.map(|reading| row_of(reading).number).collect(),
            "Counted for the peak, but with no time for the rate",
        ),
    ] {
        dialogue.notes.extend((!rows.is_empty()).then(|| format!("{start}: {}.", row_list(&rows))));
    }
    Ok(readings)
}

/// Whether it has words in it, and stands below a blank line or in a block of results.
fn is_separate_entry(grid: &Grid, stray: &Reading) -> bool {
    let has_words = |row: Row| row.filled().any(|cell| cell.is_words() && cell.text.contains(char::is_alphabetic));
    let row = grid.row(stray.index);
    let Some(above) = stray.index.checked_sub(1).map(|index| grid.row(index)) else { return false };
    let is_in_block = stray.time.is_none() && has_words(above) && above.cell(0).text != row.cell(0).text;
    has_words(row) && (above.number + 1 < row.number || is_in_block)
}

pub fn doubt_stray(row: Row, dialogue: &mut Dialogue) {
    let number = row.number;
    let text = excerpt(&row.sentence());
    let message = format!("Row {number}, “{text}”, is unlike the readings, but would be the peak. Is it one?");
    dialogue.raise(&format!("row_{number}"), &message, options(&[("skip", "Leave it out"), ("keep", "Keep it")]));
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
