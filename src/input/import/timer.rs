//! The time of each of a record's rows.

use super::Role;
use super::clock::Clock;
use super::dialogue::{Dialogue, Topic, options};
use super::grid::Row;
use super::plan::Plan;

const MINUTES_IN_A_DAY: f64 = 1440.0;

/// Reads the rows' times in order, in minutes.
pub struct Timer<'a> {
    plan: &'a Plan<'a>,
    /// The minutes in the first of a clock's two parts.
    short_unit: f64,
    last: f64,
    days: f64,
}

impl<'a> Timer<'a> {
    pub fn new(plan: &'a Plan, dialogue: &mut Dialogue) -> Self {
        let clock = plan.column(Role::Time).filter(|column| column.is_clock());
        let first =
            clock.and_then(|column| column.cells.iter().find_map(|cell| Some((cell.text, Clock::parse(cell.text)?))));
        let topic =
            Topic::new("time_unit", options(&[("mm:ss", "Minutes and seconds"), ("hh:mm", "Hours and minutes")]));
        let chosen = match first {
            Some((text, Clock::Short(start))) if start >= 1.0 && !text.contains(['.', ',']) => {
                dialogue.ask(topic, &format!("The time “{text}” can be read two ways. Which is meant?"))
            }
            Some((_, Clock::Short(_))) => dialogue.propose(topic, 0),
            _ => 0,
        };
        Self { plan, short_unit: [1.0, 60.0][chosen], last: 0.0, days: 0.0 }
    }

    pub fn read(&mut self, row: Row) -> Option<f64> {
        let cell = row.cell(self.plan.scales.get(&Role::Time)?.column);
        let time = match Clock::parse(cell.text) {
            None => self.plan.measured(Role::Time, row, None)?,
            Some(clock) => {
                let time = match clock {
                    Clock::Whole(minutes) => minutes,
                    Clock::Short(first) => first * self.short_unit,
                };
                self.days += f64::from(u8::from(time < self.last - MINUTES_IN_A_DAY / 2.0));
                self.last = time;
                time + self.days * MINUTES_IN_A_DAY
            }
        };
        Some(time)
    }

    pub fn is_unreadable(&self, row: Row, time: Option<f64>) -> bool {
        time.is_none() && self.plan.scales.get(&Role::Time).is_some_and(|scale| row.cell(scale.column).is_words())
    }
}
