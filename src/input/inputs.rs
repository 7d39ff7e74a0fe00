//! A form's values, once every field has been read and found within its limits.

use super::date::day_number;
use super::{CellAt, Field, Form, Kind, Menu, Need, Options, Provenance, Table, number};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Problem, ProblemKind};
use std::collections::BTreeMap;

const LONGEST_TEXT: usize = 500;

enum Value {
    Number(f64),
    Choice(&'static str),
    Text(String),
}

/// Holds only the fields that apply and have a value.
#[derive(Default)]
pub struct Inputs {
    values: BTreeMap<&'static str, Value>,
    tables: BTreeMap<&'static str, Vec<Inputs>>,
    /// For a table's row: the table's key and the row's index.
    row_of: Option<(&'static str, usize)>,
    is_only_row: bool,
    pub is_imperial: bool,
}

impl Inputs {
    pub fn read(fields: &[&'static Field], form: &Form) -> Result<Self, Vec<Problem>> {
        let (mut inputs, mut problems) = (Self { is_imperial: form.is_imperial(), ..Self::default() }, Vec::new());
        for field in fields.iter().filter(|field| (field.applies)(form)) {
            if let Kind::Table(table) = field.kind {
                let rows = (0..form.row_count(field.key, table))
                    .filter(|&row| !(table.is_grid() && form.is_blank(field.key, row)))
                    .map(|row| Self::read_row(field, table, row, form, &mut problems))
                    .collect();
                inputs.tables.insert(field.key, rows);
            } else if let Err((kind, message)) = inputs.take(CellAt::plain(field), form) {
                problems.push(field.problem(message).of_kind(kind));
            }
        }
        if problems.is_empty() { Ok(inputs) } else { Err(problems) }
    }

    fn read_row(field: &'static Field, table: &Table, row: usize, form: &Form, problems: &mut Vec<Problem>) -> Self {
        let is_only_row = (table.rows)(form) == (1, 1);
        let mut cells =
            Self { row_of: Some((field.key, row)), is_only_row, is_imperial: form.is_imperial(), ..Self::default() };
        for (column, _) in table.columns.iter().enumerate().filter(|(_, column)| (column.applies)(form)) {
            if let Err((kind, message)) = cells.take(CellAt { field, row, column }, form) {
                problems.push(field.cell_problem(row, column, &message).of_kind(kind));
            }
        }
        cells
    }

    fn take(&mut self, at: CellAt, form: &Form) -> Result<(), (ProblemKind, String)> {
        let field = at.description();
        if form.is_asked(at) {
            return Err((ProblemKind::Blank, ask_for(field)));
        }
        let text = field.effective(form.text_at(at));
        if text.is_empty() && field.need == Need::Required {
            let was_emptied = form.provenance_at(at) == Provenance::User;
            return Err((if was_emptied { ProblemKind::Error } else { ProblemKind::Blank }, ask_for(field)));
        }
        let value = read_value(field, text, self.is_imperial).map_err(|message| (ProblemKind::Error, message))?;
        self.values.extend(value.map(|value| (field.key, value)));
        Ok(())
    }

    pub fn optional(&self, field: &Field) -> Option<Expr> {
        let mut quantity = field.quantity(self.value(field)?);
        quantity.unit = field.unit.in_system(self.is_imperial).0;
        if let Some((table, row)) = self.row_of {
            if !self.is_only_row {
                quantity = quantity.subscripted(&(row + 1).to_string());
            }
            quantity.key = field.cell_key(table, row);
        }
        Some(quantity.into())
    }

    /// A field that is required or has a default. If it does not apply, the NaN returned invalidates the sheet.
    pub fn number(&self, field: &Field) -> Expr {
        self.optional(field).unwrap_or_else(|| field.quantity(f64::NAN).into())
    }

    /// `None` when the menu is blank or does not apply.
    pub fn choice<T: Options>(&self, menu: &Menu<T>) -> Option<T> {
        match self.values.get(menu.field.key)? {
            Value::Choice(key) => T::from_key(key),
            Value::Number(_) | Value::Text(_) => None,
        }
    }

    pub fn is<T: Options + PartialEq>(&self, menu: &Menu<T>, option: T) -> bool {
        self.choice(menu) == Some(option)
    }

    pub fn value(&self, field: &Field) -> Option<f64> {
        match self.values.get(field.key)? {
            Value::Number(value) => Some(*value),
            Value::Choice(value) => value.parse().ok(),
            Value::Text(_) => None,
        }
    }

    /// The value in the field's metric unit, whichever it was typed in.
    pub fn metric(&self, field: &Field) -> Option<f64> {
        Some(self.value(field)? * field.unit.in_system(self.is_imperial).1)
    }

    pub fn text(&self, field: &Field) -> &str {
        match self.values.get(field.key) {
            Some(Value::Text(text)) => text,
            _ => "",
        }
    }

    /// Whether these fields have the same values in both, to four figures and whatever units they were typed in.
    pub fn agrees_with(&self, other: &Self, fields: &[&Field]) -> bool {
        fields.iter().all(|field| match (self.values.get(field.key), other.values.get(field.key)) {
            (Some(Value::Number(_)), Some(Value::Number(_))) => {
                let values = self.metric(field).zip(other.metric(field));
                values.is_some_and(|(ours, theirs)| (ours - theirs).abs() <= 1e-4 * theirs.abs())
            }
            (Some(Value::Choice(ours)), Some(Value::Choice(theirs))) => ours == theirs,
            (None, None) => {
                let columns: Vec<&Field> = field.columns().iter().collect();
                let mut rows = self.rows(field).iter().zip(other.rows(field));
                self.rows(field).len() == other.rows(field).len()
                    && rows.all(|(ours, theirs)| ours.agrees_with(theirs, &columns))
            }
            _ => false,
        })
    }

    /// For a table's row, its place in the form.
    pub fn row_index(&self) -> usize {
        self.row_of.map_or(0, |(_, row)| row)
    }

    pub fn rows(&self, field: &Field) -> &[Self] {
        self.tables.get(field.key).map_or(&[], Vec::as_slice)
    }
}

fn ask_for(field: &Field) -> String {
    let labels: Vec<&str> = field.choices().iter().map(|choice| choice.label).collect();
    if labels.is_empty() { "Enter a value.".to_owned() } else { format!("Choose one of: {}.", labels.join("; ")) }
}

fn read_value(field: &Field, text: &str, is_imperial: bool) -> Result<Option<Value>, String> {
    match field.kind {
        _ if text.is_empty() => Ok(None),
        Kind::Number { least, most, whole } => {
            let (unit, size) = field.unit.in_system(is_imperial);
            let [least, most] =
                [least, most].map(|limit| if size == 1.0 { limit } else { brief(limit / size).value() });
            let value = number::within(number::parse(text)?, least, most, unit)?;
            if whole && value.fract() != 0.0 {
                return Err("Enter a whole number.".to_owned());
            }
            Ok(Some(Value::Number(value)))
        }
        Kind::Choice(choices) | Kind::Switch(choices) => match choices.iter().find(|choice| choice.is_named(text)) {
            Some(choice) => Ok(Some(Value::Choice(choice.value))),
            None => {
                let values: Vec<&str> = choices.iter().map(|choice| choice.value).collect();
                Err(format!("Choose one of: {}.", values.join(", ")))
            }
        },
        Kind::Text if text.chars().count() > LONGEST_TEXT => Err(format!("Keep this to {LONGEST_TEXT} characters.")),
        Kind::Date if day_number(text).is_none() => Err("Enter a date as year, month and day: 2026-03-31.".to_owned()),
        Kind::Text | Kind::Date => Ok(Some(Value::Text(text.to_owned()))),
        Kind::Table(_) => Ok(None),
    }
}
