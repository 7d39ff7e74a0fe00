//! Questions about a calculation that take many runs of it. They know a calculator only by its fields and its sheet.

pub mod climb;
pub mod compare;
pub mod sizing;
pub mod steel;
pub mod sweep;

#[cfg(test)]
mod tests;

/// Work done one evaluation or so at a time, so that the page can take keystrokes in between.
pub trait Search {
    /// Returns false once there is nothing left to do.
    fn advance(&mut self) -> bool;
}
