//! The choice between metric and imperial units, for the calculators that offer it.

use super::{Choice, Field, Form, Menu, number, options};
use crate::sheet::Unit;
use crate::sheet::number::Rounded;

options! {
    pub enum UnitSystem {
        Metric => Choice::new("metric", "Metric"),
        Imperial => Choice::new("imperial", "Imperial"),
    }
}

pub static UNIT_SYSTEM: Menu<UnitSystem> = Menu::new("unit_system", "Units").or(UnitSystem::Metric.key());

impl Form {
    pub fn is_imperial(&self) -> bool {
        self.is(&UNIT_SYSTEM, UnitSystem::Imperial)
    }

    /// The unit that a field is typed in.
    pub fn unit_of(&self, field: &Field) -> Unit {
        field.unit.in_system(self.is_imperial()).0
    }

    /// Converts every number into the system now chosen, from the other.
    pub(super) fn convert(&mut self, fields: &[&'static Field]) {
        let is_imperial = self.is_imperial();
        for field in fields {
            let rows = self.rows_mut(field.key).iter_mut();
            for (column, cell) in rows.flat_map(|cells| field.columns().iter().zip(cells)) {
                if !cell.is_blank() && column.unit.imperial().1 != 1.0 {
                    cell.text = converted(&cell.text, column.unit, is_imperial);
                }
            }
        }
    }
}

/// Text that cannot be read takes the name of its old unit, so that it is not put right as if it were in the new one.
fn converted(text: &str, metric: Unit, to_imperial: bool) -> String {
    let (imperial, size) = metric.imperial();
    let Ok(value) = number::parse(text) else {
        let old = if to_imperial { metric } else { imperial };
        let new = if to_imperial { imperial } else { metric };
        let as_first_typed = text.strip_suffix(&format!(" {}", new.label()));
        return as_first_typed.map_or_else(|| format!("{text} {}", old.label()), str::to_owned);
    };
    let value = if to_imperial { value / size } else { value * size };
    // Seven figures are kept, and rounding to five first undoes the noise of an earlier conversion.
    let short = Rounded::new(value, 5);
    let long = Rounded::new(value, 7);
    let is_noise = (short.value() - long.value()).abs() <= 6e-7 * long.value().abs();
    if is_noise { short } else { long }.plain()
}
