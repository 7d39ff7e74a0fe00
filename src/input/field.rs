//! An input, declared once. Its form control, link key, limits and symbol all follow from here.

use super::Form;
use crate::sheet::{FieldId, Meaning, Origin, Problem, ProblemKind, Quantity, Target, Unit};

pub struct Field {
    pub key: &'static str,
    pub label: &'static str,
    pub symbol: &'static str,
    pub unit: Unit,
    pub help: &'static str,
    pub kind: Kind,
    pub need: Need,
    /// What a new calculation starts with, where that is not what a blank in a link stands for.
    pub initial: &'static str,
    /// A field that does not apply keeps its text, but is hidden, unread and left out of links.
    pub applies: fn(&Form) -> bool,
    /// Set if it is asked for on a blank start, and whenever an edit leaves it blank, though a link may leave it out.
    pub asked_when: Option<fn(&Form) -> bool>,
    pub meaning: Option<Meaning>,
    /// The key of the value that this says something about. It is cleared when that is replaced.
    pub describes: Option<&'static str>,
    /// For a column, the key of the table whose rows it refers to by number.
    pub numbers_rows_of: Option<&'static str>,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Number {
        least: f64,
        most: f64,
        whole: bool,
    },
    Choice(&'static [Choice]),
    /// Chooses between sets of fields. It is not written to links: the keys that are present imply it.
    Switch(&'static [Choice]),
    Text,
    /// Year, month and day, as in ISO 8601.
    Date,
    Table(&'static Table),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    Required,
    /// May be blank. The text says what that means.
    Optional(&'static str),
    /// Blank stands for this value, which is frozen for the link version.
    Default(&'static str),
    /// Blank stands for the value in the code of practice.
    Override,
}

#[derive(Clone, Copy)]
pub struct Choice {
    pub value: &'static str,
    pub label: &'static str,
    /// For a switch, the keys whose presence in a link selects this choice.
    pub implied_by: &'static [&'static str],
    /// SVG content on a 60 by 60 canvas, for a choice that is made by its picture.
    pub sketch: &'static str,
    /// Whether its label may be typed in place of its value.
    pub is_read_by_label: bool,
}

impl Choice {
    pub const fn new(value: &'static str, label: &'static str) -> Self {
        Self { value, label, implied_by: &[], sketch: "", is_read_by_label: false }
    }

    pub const fn read_by_label(self) -> Self {
        Self { is_read_by_label: true, ..self }
    }

    pub fn is_named(&self, text: &str) -> bool {
        self.value.eq_ignore_ascii_case(text) || (self.is_read_by_label && self.label.eq_ignore_ascii_case(text))
    }

    pub const fn sketched(self, sketch: &'static str) -> Self {
        Self { sketch, ..self }
    }

    pub const fn implied_by(self, keys: &'static [&'static str]) -> Self {
        Self { implied_by: keys, ..self }
    }
}

pub struct Table {
    pub columns: &'static [Field],
    /// What one row is called.
    pub row_name: &'static str,
    /// The fewest and the most rows.
    pub rows: fn(&Form) -> (usize, usize),
    /// For a table that is edited as a spreadsheet, the order in which its columns are shown. Its blank rows are ignored.
    pub grid: &'static [usize],
}

impl Table {
    pub const fn new(row_name: &'static str, columns: &'static [Field], rows: fn(&Form) -> (usize, usize)) -> Self {
        Self { columns, row_name, rows, grid: &[] }
    }

    pub const fn in_grid(self, grid: &'static [usize]) -> Self {
        Self { grid, ..self }
    }

    pub fn is_grid(&self) -> bool {
        !self.grid.is_empty()
    }

    pub fn column(&self, key: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.key == key)
    }
}

/// Fields shown together under one heading.
pub struct Group {
    pub title: &'static str,
    /// Starts closed, because it is seldom needed.
    pub folded: bool,
    pub fields: &'static [&'static Field],
}

impl Field {
    pub(super) const fn new(key: &'static str, label: &'static str, kind: Kind) -> Self {
        Self {
            key,
            label,
            symbol: "",
            unit: Unit::None,
            help: "",
            initial: "",
            kind,
            need: Need::Required,
            applies: |_| true,
            asked_when: None,
            meaning: None,
            describes: None,
            numbers_rows_of: None,
        }
    }

    pub const fn number(
        key: &'static str,
        symbol: &'static str,
        label: &'static str,
        unit: Unit,
        (least, most): (f64, f64),
    ) -> Self {
        Self::new(key, label, Kind::Number { least, most, whole: false }).measuring(symbol, unit)
    }

    pub const fn count(key: &'static str, symbol: &'static str, label: &'static str, most: f64) -> Self {
        Self::whole(key, symbol, label, (1.0, most))
    }

    pub const fn whole(
        key: &'static str,
        symbol: &'static str,
        label: &'static str,
        (least, most): (f64, f64),
    ) -> Self {
        Self::new(key, label, Kind::Number { least, most, whole: true }).measuring(symbol, Unit::None)
    }

    /// A number that is chosen from a list. Any other choice is a `Menu`.
    pub const fn listed(key: &'static str, label: &'static str, numbers: &'static [Choice]) -> Self {
        Self::new(key, label, Kind::Choice(numbers))
    }

    pub const fn text(key: &'static str, label: &'static str) -> Self {
        Self::new(key, label, Kind::Text).optional("")
    }

    pub const fn date(key: &'static str, label: &'static str) -> Self {
        Self::new(key, label, Kind::Date).optional("")
    }

    pub const fn table(key: &'static str, label: &'static str, table: &'static Table) -> Self {
        Self::new(key, label, Kind::Table(table))
    }

    pub const fn measuring(self, symbol: &'static str, unit: Unit) -> Self {
        Self { symbol, unit, ..self }
    }

    pub const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub const fn optional(self, blank_means: &'static str) -> Self {
        Self { need: Need::Optional(blank_means), ..self }
    }

    pub const fn or(self, default: &'static str) -> Self {
        Self { need: Need::Default(default), ..self }
    }

    pub const fn initially(self, initial: &'static str) -> Self {
        Self { initial, ..self }
    }

    pub const fn overriding(self) -> Self {
        Self { need: Need::Override, ..self }
    }

    pub const fn when(self, applies: fn(&Form) -> bool) -> Self {
        Self { applies, ..self }
    }

    pub const fn asked(self) -> Self {
        self.asked_when(|_| true)
    }

    pub const fn asked_when(self, when: fn(&Form) -> bool) -> Self {
        Self { asked_when: Some(when), ..self }
    }

    pub const fn meaning(self, meaning: Meaning) -> Self {
        Self { meaning: Some(meaning), ..self }
    }

    pub const fn describing(self, value: &Self) -> Self {
        Self { describes: Some(value.key), ..self }
    }

    pub const fn numbering_rows_of(self, table: &Self) -> Self {
        Self { numbers_rows_of: Some(table.key), ..self }
    }

    pub fn id(&self) -> FieldId {
        FieldId { key: self.key, symbol: self.symbol }
    }

    pub fn is_targeted_by(&self, target: Target) -> bool {
        match target {
            Target::Field(id) => self.id() == id,
            Target::Meaning(meaning) => self.meaning == Some(meaning),
        }
    }

    /// A table's columns. Any other field is its own one column.
    pub fn columns(&self) -> &[Self] {
        if let Kind::Table(table) = self.kind { table.columns } else { std::slice::from_ref(self) }
    }

    pub fn choices(&self) -> &'static [Choice] {
        match self.kind {
            Kind::Choice(choices) | Kind::Switch(choices) => choices,
            _ => &[],
        }
    }

    /// The typed text, trimmed, or the default if it is blank.
    pub fn effective<'a>(&self, typed: &'a str) -> &'a str {
        match (typed.trim(), self.need) {
            ("", Need::Default(default)) => default,
            (typed, _) => typed,
        }
    }

    pub fn quantity(&self, value: f64) -> Quantity {
        Quantity::new(self.key, self.symbol, self.unit, self.label, Origin::Input).with_value(value)
    }

    /// Identifies this column's cell in a row of `table`.
    pub fn cell_key(&self, table: &str, row: usize) -> String {
        format!("{table}:{row}:{}", self.key)
    }

    /// Identifies this field, or one of its cells.
    pub fn key_at(&self, cell: Option<(usize, usize)>) -> String {
        match (self.kind, cell) {
            (Kind::Table(table), Some((row, column))) => table.columns[column].cell_key(self.key, row),
            _ => self.key.to_owned(),
        }
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        Problem::new(self.key, message)
    }

    /// For an input that may be blank, but not with the other inputs as they are.
    pub fn needed(&self, message: impl Into<String>) -> Problem {
        self.problem(message).of_kind(ProblemKind::Needed)
    }

    /// A problem in one cell of this table, named by row and column.
    pub fn cell_problem(&self, row: usize, column: usize, message: &str) -> Problem {
        let place = match self.kind {
            Kind::Table(Table { columns: [_], row_name, .. }) if row > 0 => format!("{row_name} {}: ", row + 1),
            Kind::Table(Table { columns: columns @ [_, _, ..], row_name, .. }) => {
                format!("{row_name} {}, {}: ", row + 1, columns[column].label.to_ascii_lowercase())
            }
            _ => String::new(),
        };
        Problem { cell: Some((row, column)), ..self.problem(place + message) }
    }
}

impl From<&Field> for Target {
    fn from(field: &Field) -> Self {
        Self::Field(field.id())
    }
}
