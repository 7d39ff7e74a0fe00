//! Whether a file's readings are of one test or of several, and which of those is wanted.

use super::{Reading, preamble};
use crate::input::import::Role;
use crate::input::import::dialogue::{Dialogue, Topic, options};
use crate::input::import::plan::Plan;
use crate::input::import::survey::Column;
use std::ops::Range;

const MOST_PARTS_OFFERED: usize = 30;
/// Below this share of a peak, a force is only a preload or what a broken specimen still bears.
const UNLOADED: f64 = 0.25;

/// A place where another specimen may begin.
struct Restart {
    /// Among the readings.
    place: usize,
    sign: &'static str,
    /// Whether the force goes on from where it was, which shows that the specimen is the same after all.
    is_resumption: bool,
    /// Whether the readings from here were found as a table of their own.
    is_sequel: bool,
}

/// The places of the readings that are wanted.
pub fn one_test(plan: &Plan, readings: &[Reading], dialogue: &mut Dialogue) -> Range<usize> {
    let mut restarts = restarts(plan, readings);
    let mut end = readings.len();
    // To choose a table is to choose its specimen, unless a later part is asked for as well.
    let is_part_named = dialogue.answer("part").is_some_and(|part| part.parse::<usize>().is_ok());
    let next_table = restarts.iter().position(|restart| restart.is_sequel && !restart.is_resumption);
    if let Some(next_table) = next_table.filter(|_| dialogue.has_answer("headings_row") && !is_part_named) {
        end = restarts[next_table].place;
        restarts.truncate(next_table);
    }
    if restarts.iter().any(|restart| !restart.is_resumption) {
        restarts.retain(|restart| !restart.is_resumption);
    }
    let wanted = if readings.is_empty() { 0..0 } else { choose(plan, &readings[..end], &restarts, dialogue) };
    if wanted.len() < readings.len() {
        dialogue.note(format!("Only {} are read.", span(plan, &readings[wanted.clone()])));
    }
    wanted
}

fn choose(plan: &Plan, readings: &[Reading], restarts: &[Restart], dialogue: &mut Dialogue) -> Range<usize> {
    let places = restarts.iter().map(|restart| restart.place);
    let edges: Vec<usize> = [0].into_iter().chain(places).chain([readings.len()]).collect();
    let parts: Vec<Range<usize>> = edges.windows(2).map(|pair| pair[0]..pair[1]).take(MOST_PARTS_OFFERED).collect();
    let offer = |(place, part): (usize, &Range<usize>)| {
        (place.to_string(), format!("Only {}", span(plan, &readings[part.clone()])))
    };
    let choices = (1..).zip(&parts).map(offer).chain(options(&[("all", "All are one specimen's")])).collect();
    let chosen = match restarts.first() {
        None => dialogue.propose(Topic::new("part", choices), 0),
        Some(restart) if restart.is_resumption => {
            dialogue.propose(Topic::setting("part", "Readings", choices), parts.len())
        }
        Some(Restart { place, sign, .. }) => {
            let number = plan.source.grid.row(readings[*place].index).number;
            let message = format!("Row {number}: {sign}, as if a second specimen began. Which readings are wanted?");
            dialogue.ask(Topic::setting("part", "Readings", choices), &message)
        }
    };
    parts.get(chosen).cloned().unwrap_or(0..readings.len())
}

fn span(plan: &Plan, readings: &[Reading]) -> String {
    let number = |place: usize| plan.source.grid.row(readings[place].index).number;
    format!("rows {} to {}", number(0), number(readings.len() - 1))
}

/// For each reading, the highest force from there on.
fn peaks_ahead(readings: &[Reading]) -> Vec<f64> {
    let mut peaks: Vec<f64> = readings.iter().map(|reading| reading.force).collect();
    for place in (1..peaks.len()).rev() {
        peaks[place - 1] = peaks[place - 1].max(peaks[place]);
    }
    peaks
}

/// Whether the file marks a break between two readings: by the name in their rows or, with no times, by a gap.
fn is_divided(plan: &Plan, before: &Reading, after: &Reading, names: Option<&Column>, usual_gap: usize) -> bool {
    let upper = plan.source.grid.row(before.index);
    let lower = plan.source.grid.row(after.index);
    let is_renamed = names.is_some_and(|names| upper.cell(names.index).text != lower.cell(names.index).text);
    is_renamed || (!plan.has(Role::Time) && lower.number - upper.number > usual_gap)
}

fn restarts(plan: &Plan, readings: &[Reading]) -> Vec<Restart> {
    let Some(mut start) = readings.first() else { return Vec::new() };
    let part_of = |reading: &Reading| plan.table.part_holding(reading.index);
    let is_clock = plan.column(Role::Time).is_some_and(|column| column.is_clock());
    let mut name = preamble::name_just_above(plan, start);
    let number = |reading: &Reading| plan.source.grid.row(reading.index).number;
    let usual_gap = readings.windows(2).map(|pair| number(&pair[1]) - number(&pair[0])).min().unwrap_or(1);
    let names = plan.columns.iter().find(|column| column.heading.is(Role::Name) && !column.is_all_different());
    let peaks_ahead = peaks_ahead(readings);
    let mut peak: f64 = 0.0;
    let mut restarts = Vec::new();
    for (place, pair) in (1..).zip(readings.windows(2)) {
        let [before, after] = pair else { continue };
        peak = peak.max(before.force);
        let has_new_headings = part_of(before) != part_of(after);
        let new_name = if has_new_headings { preamble::name_just_above(plan, after) } else { None };
        let is_renamed = name.as_ref().zip(new_name.as_ref()).is_some_and(|(old, new)| old.0 != new.0);
        name = new_name.or(name);

        let pause = after.time.zip(before.time).map(|(after, before)| after - before);
        let duration = before.time.zip(start.time).map(|(before, start)| before - start);
        // The time of day runs on from one specimen to the next, so it shows only a long pause.
        let is_long_pause = is_clock && pause > duration && after.force < peak / 2.0;
        let is_loaded_afresh = after.force < UNLOADED * peak.min(peaks_ahead[place])
            && (UNLOADED..1.0 / UNLOADED).contains(&(peaks_ahead[place] / peak));
        let sign = if pause.is_some_and(|pause| pause < 0.0) {
            "the time runs backwards"
        } else if is_renamed {
            "the name has changed"
        } else if has_new_headings && (pause.is_none() || is_long_pause) {
            "the readings start again"
        } else if is_loaded_afresh && (pause > duration || is_divided(plan, before, after, names, usual_gap)) {
            "the loading starts again"
        } else {
            continue;
        };
        let is_resumption = has_new_headings && !is_renamed && !after.leaps_from(before) && after.force > peak / 2.0;
        let is_sequel = has_new_headings && plan.table.parts[part_of(after)].is_sequel;
        restarts.push(Restart { place, sign, is_resumption, is_sequel });
        if !is_resumption {
            start = after;
            peak = 0.0;
        }
    }
    restarts
}
