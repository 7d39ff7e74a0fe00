//! Doubts about a record's highest force: it should be reached by degrees, and be followed by a fall.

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

/// Asks about a peak that is reached in one bound, as a spike or a row of other figures is. `row` holds it.
pub fn doubt_leap(row: Row, readings: &[Reading], peak_at: usize, dialogue: &mut Dialogue) {
    let peak = &readings[peak_at];
    let arrival = arrival(readings, peak_at);
    let is_leap = if arrival == 0 {
        // With nothing before it, it is judged by how soon it is over.
        readings.iter().take(FEWEST_READINGS).any(|reading| reading.force < peak.force / 2.0)
    } else {
        let bound = readings[arrival].force - readings[arrival - 1].force;
        let earlier = readings[..arrival].windows(2).rev().take(STEPS_COMPARED);
        let steepest = earlier.map(|pair| pair[1].force - pair[0].force).fold(0.0, f64::max);
        bound > LEAP * peak.force && bound > 3.0 * steepest
    };
    if is_leap && readings.len() >= FEWEST_READINGS && dialogue.keeps_row(row.number).is_none() {
        doubt_stray(row, dialogue);
    }
}

/// Asks about a record that does not show the specimen failing. `row` holds its highest force.
pub fn doubt_end(row: Row, readings: &[Reading], peak_at: usize, dialogue: &mut Dialogue) {
    let peak = readings[peak_at].force;
    let last_rise = readings[arrival(readings, peak_at)..=peak_at].windows(2);
    let deepest_dip = last_rise.map(|pair| pair[0].force - pair[1].force).fold(0.0, f64::max);
    let noise = (1.5 * deepest_dip).clamp(LEAST_FALL.0 * peak, LEAST_FALL.1 * peak);
    let falls = readings[peak_at..].iter().any(|reading| reading.force < peak - noise);

    let force = Rounded::new(peak, 5);
    let topic = Topic::new("peak", options(&[("highest", &format!("Yes, take {force} kN"))]));
    if falls {
        dialogue.propose(topic, 0);
    } else {
        let message = format!(
            "The force never falls from {force} kN, in row {}, so it may be a setpoint, or the record may stop before \
             failure. Is that the maximum load?",
            row.number
        );
        dialogue.ask(topic, &message);
    }
}
