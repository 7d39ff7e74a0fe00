//! Doubts about a record's highest force: it should be reached by degrees, and be followed by a fall.

use super::rivals::Rival;
use super::rows::doubt_stray;
use super::{LEAP, Reading};
use crate::input::import::dialogue::{Dialogue, Topic, options};
use crate::input::import::grid::Row;
use crate::sheet::number::Rounded;

/// With fewer readings, every step is a large one.
const FEWEST_READINGS: usize = 5;
/// A leap is judged against this many steps before it.
const STEPS_COMPARED: usize = 10;
/// A fall is told from noise if it is deeper than the dips on the way up, kept within these shares of the peak.
const LEAST_FALL: (f64, f64) = (0.002, 0.02);

/// Where the force comes near to its peak, and stays there until it reaches it.
fn arrival(readings: &[Reading], peak_at: usize) -> usize {
    readings[..peak_at].iter().rposition(|reading| reading.leaps_from(&readings[peak_at])).map_or(0, |below| below + 1)
}

/// That of the first reading with the highest force.
pub fn place(readings: &[Reading]) -> Option<usize> {
    (0..readings.len()).rev().max_by(|a, b| readings[*a].force.total_cmp(&readings[*b].force))
}

/// Whether the force gets to the reading at `arrival` in one bound, which is more than a recovery from a dip.
fn is_bound(readings: &[Reading], arrival: usize, peak: f64) -> bool {
    let earlier = &readings[arrival.saturating_sub(STEPS_COMPARED + 1)..arrival];
    let Some(previous) = earlier.last() else {
        // With nothing before it, it is judged by how soon it is over.
        return readings.iter().take(FEWEST_READINGS).any(|reading| reading.force < peak / 2.0);
    };
    let steepest = earlier.windows(2).map(|pair| pair[1].force - pair[0].force).fold(0.0, f64::max);
    let highest = earlier.iter().map(|reading| reading.force).fold(0.0, f64::max);
    let force = readings[arrival].force;
    force - previous.force > LEAP * peak && force - highest > 3.0 * steepest
}

/// Asks about a peak that is not reached by degrees: a spike, a recoil or a row of other figures. `row` holds it.
pub fn doubt_leap(row: Row, readings: &[Reading], peak_at: usize, dialogue: &mut Dialogue) {
    let peak = &readings[peak_at];
    let last_arrival = arrival(readings, peak_at);
    // One spike must not vouch for the next.
    let first_arrival = readings.iter().position(|reading| !reading.leaps_from(peak)).unwrap_or(last_arrival);
    let is_leap = [first_arrival, last_arrival].into_iter().any(|arrival| is_bound(readings, arrival, peak.force));
    let is_recoil = readings[last_arrival..peak_at].iter().any(|reading| reading.is_negative != peak.is_negative);
    if (is_leap || is_recoil) && readings.len() >= FEWEST_READINGS && dialogue.keeps_row(row.number).is_none() {
        doubt_stray(row, dialogue);
    }
}

/// Whether the force drops from its peak by more than noise.
pub fn falls(readings: &[Reading], peak_at: usize) -> bool {
    let peak = readings[peak_at].force;
    let last_rise = readings[arrival(readings, peak_at)..=peak_at].windows(2);
    let deepest_dip = last_rise.map(|pair| pair[0].force - pair[1].force).fold(0.0, f64::max);
    let noise = (1.5 * deepest_dip).clamp(LEAST_FALL.0 * peak, LEAST_FALL.1 * peak);
    readings[peak_at..].iter().any(|reading| reading.force < peak - noise)
}

/// Asks about a record that may not hold the specimen's failure. `row` holds its highest force. Returns the rival if
/// the user takes that instead.
pub fn doubt_maximum(
    row: Row,
    readings: &[Reading],
    peak_at: usize,
    rival: Option<Rival>,
    dialogue: &mut Dialogue,
) -> Option<Rival> {
    let force = Rounded::new(readings[peak_at].force, 5);
    let place = format!("{force} kN, in row {}", row.number);
    if let Some(rival) = rival {
        let other = Rounded::new(rival.force, 5);
        let choices = options(&[("highest", &format!("{force} kN")), ("stated", &format!("{other} kN"))]);
        let message = format!(
            "The highest reading is {place}, but row {} gives {other} kN. Which is the maximum load?",
            rival.row_number
        );
        return (dialogue.ask(Topic::new("peak", choices), &message) == 1).then_some(rival);
    }
    let topic = Topic::new("peak", options(&[("highest", &format!("Yes, take {force} kN"))]));
    let doubt = if !falls(readings, peak_at) {
        format!("The force never falls from {place}, so it may be a setpoint, or the record may stop before failure.")
    } else if peak_at == 0 && dialogue.keeps_row(row.number).is_none() {
        format!("The force never rises above its first reading of {place}, so the record may start after failure.")
    } else {
        dialogue.propose(topic, 0);
        return None;
    };
    dialogue.ask(topic, &format!("{doubt} Is that the maximum load?"));
    None
}
