//! The wind on masonry that stands in the open, where the user has entered none.

use super::Design;
use crate::input::Field;
use crate::sheet::{Expr, Source, Status, Unit};

/// In kN/m².
const USUAL_PRESSURE: f64 = 0.6;
/// In metres. No more than this stands clear of the ground on a wall that only retains.
const SHELTERED_HEIGHT: f64 = 0.5;
const SOURCE: Source = Source { edition: "UK practice", clause: "an ordinary net wind", status: Status::Unverified };

/// The pressure entered in `field`, or else the usual one if over half a metre stands `in_the_open`.
pub fn wind_pressure(design: &mut Design, field: &Field, in_the_open: f64) -> Option<Expr> {
    let entered = design.inputs.optional(field);
    if entered.is_some() || in_the_open <= SHELTERED_HEIGHT + 1e-9 {
        return entered;
    }
    let caution = format!(
        "No wind is entered, so {} is assumed where it stands in the open. Enter the site's, or 0 if it is under cover.",
        Unit::KnPerM2.show(USUAL_PRESSURE)
    );
    design.sheet.add_to_summary(&caution);
    design.sheet.advise(caution);
    Some(design.code_value_from(field, USUAL_PRESSURE, SOURCE))
}
