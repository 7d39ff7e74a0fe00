//! The numbers in a form that What if can vary.

use crate::calculators::Calculator;
use crate::input::{Field, Form, Kind, number};
use crate::sheet::figure::Axis;

/// A number in the form.
#[derive(Clone, PartialEq)]
pub struct Variable {
    pub key: &'static str,
    pub row: usize,
    pub column: usize,
    pub label: String,
    pub axis: Axis,
    pub limits: (f64, f64),
    pub is_whole: bool,
}

/// How far a number is varied.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub charted: (f64, f64),
    /// It holds what is charted, and is tried in longer steps beyond that.
    pub tried: (f64, f64),
}

/// Every number that applies and has a value. A grid of specimens is data, and is not varied.
pub fn variables(calculator: &Calculator, form: &Form) -> Vec<Variable> {
    let mut found = Vec::new();
    let mut add = |key: &'static str, (row, column): (usize, usize), field: &Field, label: String| {
        let Kind::Number { least, most, whole } = field.kind else { return };
        if (field.applies)(form) && !field.effective(form.cell(key, row, column)).is_empty() {
            let (unit, size) = field.unit.in_system(form.is_imperial());
            let axis = Axis::new(field.label, unit);
            let limits = (least / size, most / size);
            found.push(Variable { key, row, column, label, axis, limits, is_whole: whole });
        }
    };
    for field in calculator.fields().into_iter().filter(|field| (field.applies)(form)) {
        match field.kind {
            Kind::Table(table) if !table.is_grid() => {
                for row in 0..form.row_count(field.key, table) {
                    for (column, cell) in table.columns.iter().enumerate() {
                        let label = format!("{} {}: {}", table.row_name, row + 1, cell.label);
                        add(field.key, (row, column), cell, label);
                    }
                }
            }
            _ => add(field.key, (0, 0), field, field.label.to_owned()),
        }
    }
    found
}

impl Variable {
    pub fn value(&self, calculator: &Calculator, form: &Form) -> Option<f64> {
        let field = calculator.fields().into_iter().find(|field| field.key == self.key)?;
        number::parse(field.columns()[self.column].effective(form.cell(self.key, self.row, self.column))).ok()
    }

    /// Up to two and a half times `value`, within the field's limits.
    pub fn range_about(&self, value: f64) -> (f64, f64) {
        let (least, most) = self.limits;
        let reach = if value == 0.0 { most.min(20.0) } else { 2.5 * value.abs() };
        let high = reach.max(least + 1e-3 * reach).min(most);
        ((-reach).max(least), high)
    }

    /// From the ends that the user typed. A blank end is charted as `usual`, and tried as far as the limit.
    pub fn extent(&self, usual: (f64, f64), from: &str, to: &str) -> Result<Extent, String> {
        let (least, most) = self.limits;
        let read = |typed: &str, limit: f64| match typed.trim() {
            "" => Ok(limit),
            typed => number::within(number::parse(typed)?, least, most, self.axis.unit),
        };
        let tried = (read(from, least)?, read(to, most)?);
        if tried.0 >= tried.1 {
            return Err("The range must end higher than it starts.".to_owned());
        }
        let low = if from.trim().is_empty() && usual.0 < tried.1 { usual.0 } else { tried.0 };
        let high = if to.trim().is_empty() { usual.1.max(self.range_about(low).1) } else { tried.1 };
        Ok(Extent { charted: (low, high), tried })
    }

    pub fn with(&self, form: &Form, text: String) -> Form {
        let mut form = form.clone();
        form.set_cell(self.key, self.row, self.column, text);
        form
    }

    pub fn show(&self, value: f64) -> String {
        self.axis.unit.after(value.to_string().replace('-', "−"))
    }
}
