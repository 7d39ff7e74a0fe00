//! The choice between metric and imperial units, for the calculators that offer it.

use super::{Choice, Field, Form, Kind, Menu, number, options};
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

    /// Converts every number into the system now chosen, from the other. Text that is not a number is left alone.
    pub fn convert(&mut self, fields: &[&'static Field]) {
        let power = if self.is_imperial() { -1 } else { 1 };
        for field in fields {
            let columns =
                if let Kind::Table(table) = field.kind { table.columns } else { std::slice::from_ref(*field) };
            for (column, text) in self.rows_mut(field.key).iter_mut().flat_map(|cells| columns.iter().zip(cells)) {
                let size = column.unit.imperial().1;
                if let Some(value) = number::parse(text).ok().filter(|_| size != 1.0) {
                    // Seven figures are kept, and rounding to five first undoes the noise of an earlier conversion.
                    let [short, long] = [5, 7].map(|digits| Rounded::new(value * size.powi(power), digits));
                    let is_noise = (short.value() - long.value()).abs() <= 6e-7 * long.value().abs();
                    *text = if is_noise { short } else { long }.plain();
                }
            }
        }
    }
}
