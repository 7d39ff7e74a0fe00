//! Questions about a calculation that take many runs of it. They know a calculator only by its fields and its sheet.

pub mod climb;
pub mod compare;
pub mod size_search;
pub mod steel;
pub mod steel_search;
pub mod sweep;
pub mod variable;

#[cfg(test)]
mod tests;

use crate::calculators::Calculator;
use crate::input::Form;

/// Work done one evaluation or so at a time, so that the page can take keystrokes in between.
pub trait Search {
    /// Returns false once there is nothing left to do.
    fn advance(&mut self) -> bool;

    /// Called once it is known that steps need the cone solver, and so are slow.
    fn economise(&mut self) {}

    /// The share that is done, if that can be told.
    fn progress(&self) -> Option<f64> {
        None
    }
}

/// Whether Size it has anything to try.
pub fn can_size(calculator: &Calculator, form: &Form) -> bool {
    calculator.sizing.has_bars(form) || !calculator.sizing.ladders_for(form).is_empty()
}
