//! Keeps the spacings that mends and Size it offer to those that a wall's cores or pockets allow.

use crate::calculators::common::pitch::{Pitch, SPACING_KEY};
use crate::calculators::{Calculator, shear_wall, wall};
use crate::input::{Form, number};
use crate::sheet::Change;

impl Calculator {
    /// The pitch that the bars must keep to, and their spacing as entered.
    fn pitch(&self, form: &Form) -> Option<(Pitch, f64)> {
        let pitch = match self.slug {
            "wall" => wall::fields::pitch(form),
            "shear-wall" => shear_wall::pitch(form),
            _ => None,
        };
        Some((pitch?, number::parse(form.text(SPACING_KEY)).ok()?))
    }

    /// The spacing to use in place of one that is entered and misses the cores or pockets.
    pub fn corrected_spacing(&self, form: &Form) -> Option<f64> {
        let (pitch, entered) = self.pitch(form)?;
        (!pitch.allows(entered)).then(|| pitch.at_most(entered, entered))
    }

    /// The words and the change that take the place of a remedy that would scale the spacing freely.
    pub(super) fn on_pitch(&self, form: &Form, change: &Change) -> Option<(String, Change)> {
        let Change::Scale([SPACING_KEY], factor) = change else { return None };
        let (pitch, entered) = self.pitch(form)?;
        let spacing = pitch.at_most(factor * entered, entered);
        let words = format!("space the bars {spacing} mm apart, to suit the {}", pitch.places());
        Some((words, Change::Set(SPACING_KEY, spacing.to_string())))
    }
}
