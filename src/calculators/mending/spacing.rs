//! Keeps the spacings that mends and Size it offer to those that a wall's cores or pockets allow.

use crate::calculators::Calculator;
use crate::calculators::sizing::Proposal;
use crate::input::Form;
use crate::sheet::Change;

impl Calculator {
    /// The spacing to use in place of one that is entered and misses the cores or pockets.
    pub fn corrected_spacing(&self, form: &Form) -> Option<Proposal> {
        let (pitch, field) = (self.sizing.pitch)(form)?;
        let entered = form.number(field).filter(|entered| !pitch.allows(*entered))?;
        let spacing = pitch.at_most(entered, entered);
        Some(Proposal::new(format!("Spacing: {spacing}\u{a0}mm")).number(field, spacing))
    }

    /// The words and the change that take the place of a remedy that would scale the spacing freely.
    pub(super) fn on_pitch(&self, form: &Form, change: &Change) -> Option<(String, Change)> {
        let Change::Scale(targets, factor) = change else { return None };
        let (pitch, field) = (self.sizing.pitch)(form)?;
        let entered = form.number(field).filter(|_| targets.iter().all(|target| field.is_targeted_by(*target)))?;
        let spacing = pitch.at_most(factor * entered, entered);
        let words = format!("space the bars {spacing} mm apart, to suit the {}", pitch.places());
        Some((words, Change::Set(field.into(), spacing.to_string())))
    }
}
