//! How a row of the file becomes a row of the grid, once every column has its role and its scale.

use super::casting::Cast;
use super::dialogue::{Dialogue, Topic, options};
use super::grid::{Content, Row};
use super::role::Subject;
use super::scale::{self, Marks, Scale, unit_options};
use super::shape::Table;
use super::stated_sizes::{self, StatedSize};
use super::survey::Column;
use super::units::{FileUnit, Measure};
use super::values::{self, DecimalMark, Quantity, plain};
use super::vocabulary::Words;
use super::{Obstacle, Role, Source, modes, statements};
use crate::sheet::number::brief;
use std::collections::BTreeMap;

const SIZES: [Role; 3] = [Role::Length, Role::Width, Role::Area];

/// The grid's cells for one specimen. One that could not be read holds its original text.
pub type Specimen = BTreeMap<Role, String>;

pub struct Plan<'a> {
    pub source: &'a Source,
    pub table: &'a Table,
    pub columns: &'a [Column<'a>],
    pub subject: Subject,
    pub marks: Marks,
    pub scales: BTreeMap<Role, Scale>,
    /// What holds for every row, and has no column.
    constants: BTreeMap<Role, Quantity>,
    /// The sizes that are written above the table.
    stated_sizes: Vec<StatedSize<'a>>,
    mode: Option<String>,
    /// The share of the area given that is one joint's.
    area_share: f64,
    /// How many times the load given the whole load is.
    load_factor: f64,
}

impl<'a> Plan<'a> {
    pub fn new(
        source: &'a Source,
        table: &'a Table,
        columns: &'a [Column<'a>],
        (subject, cast): (Subject, &Cast),
        dialogue: &mut Dialogue,
    ) -> Self {
        let marks = Marks::new(source, columns, dialogue);
        let mut scales = BTreeMap::new();
        for (&role, &index) in &cast.columns {
            let scale = scale::scale(role, &columns[index], subject, &marks, dialogue);
            let unit = scale.unit.as_ref().map(|unit| format!(", in {}", unit.name)).unwrap_or_default();
            dialogue.column_notes.push(format!("{} is the {}{unit}.", columns[index].title(), subject.name(role)));
            scales.insert(role, scale);
        }
        for column in columns
            .iter()
            .filter(|column| !column.is_blank() && cast.columns.values().all(|index| *index != column.index))
        {
            dialogue.column_notes.push(format!("{} is not used.", column.title()));
        }
        let mut plan = Self {
            source,
            table,
            columns,
            subject,
            marks,
            scales,
            constants: BTreeMap::new(),
            stated_sizes: Vec::new(),
            mode: None,
            area_share: 1.0,
            load_factor: 1.0,
        };
        plan.take_constants(dialogue);
        let sizes = stated_sizes::sizes(&table.preamble(&source.grid), plan.marks.known());
        plan.take_stated_sizes(sizes, dialogue);
        plan.area_share = plan.area_share(dialogue);
        plan.load_factor = plan.load_factor(dialogue);
        plan
    }

    pub fn column(&self, role: Role) -> Option<&'a Column<'a>> {
        self.scales.get(&role).map(|scale| &self.columns[scale.column])
    }

    pub fn has(&self, role: Role) -> bool {
        self.scales.contains_key(&role)
            || self.constants.contains_key(&role)
            || (role == Role::Mode && self.mode.is_some())
    }

    fn take_constants(&mut self, dialogue: &mut Dialogue) {
        for (role, usual) in
            [(Role::Length, "mm"), (Role::Width, "mm"), (Role::Area, "mm²"), (Role::Precompression, "kN")]
        {
            let is_open = self.subject.wants(role) && !self.scales.contains_key(&role);
            let Some(answer) = is_open.then(|| dialogue.answer(role.key())).flatten() else { continue };
            if answer == "none" || (role == Role::Precompression && answer == "headings") {
                continue;
            }
            let mark = if answer.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
            let given =
                mark.read(answer).map(|quantity| (quantity.value, quantity.unit.unwrap_or(FileUnit::named(usual))));
            match given.filter(|(value, unit)| *value >= 0.0 && role.measures().contains(&unit.measure)) {
                Some((value, unit)) => drop(self.constants.insert(role, Quantity { value, unit: Some(unit) })),
                None => {
                    dialogue.reject(role.key(), &format!("give a number of {usual}, or one with its unit"), Vec::new())
                }
            }
        }
        if !self.subject.is_prism && !self.has(Role::Mode) {
            let modes = ["A1", "A2", "A3", "A4"];
            let chosen = dialogue.chosen(&Topic::new("mode", options(&modes.map(|mode| (mode, mode)))));
            self.mode = chosen.map(|index| modes[index].to_owned());
        }
    }

    /// Takes those that no column or answer gives, in place of any that were taken before.
    pub fn take_stated_sizes(&mut self, sizes: BTreeMap<Role, StatedSize<'a>>, dialogue: &Dialogue) {
        for earlier in std::mem::take(&mut self.stated_sizes) {
            self.constants.remove(&earlier.role);
        }
        for (role, size) in sizes {
            let is_sized = self.has(Role::Area) || (self.has(Role::Length) && self.has(Role::Width));
            let is_answered = dialogue.has_answer(role.key()) || dialogue.has_answer(&format!("{}_column", role.key()));
            if is_sized || is_answered || self.has(role) {
                continue;
            }
            self.stated_sizes.push(size);
            if size.is_certain || !self.subject.is_record {
                self.constants.insert(role, Quantity { value: size.value, unit: Some(size.unit()) });
            }
        }
    }

    pub fn report_stated_sizes(&self, dialogue: &mut Dialogue) {
        for size in &self.stated_sizes {
            size.report(self.subject, dialogue);
        }
    }

    fn area_share(&self, dialogue: &mut Dialogue) -> f64 {
        let Some(column) = self.column(Role::Area).filter(|_| !self.subject.is_prism) else { return 1.0 };
        let topic = Topic::new("area_covers", options(&[("one", "One joint"), ("both", "Both joints")]));
        let first = self.table.rows(&self.source.grid).take(20).find_map(|row| {
            let [length, width, area] = SIZES.map(|role| self.measured(role, row, None));
            Some(area? / (length? * width?))
        });
        let words = Words::new(&column.heading.text);
        let chosen = match first {
            Some(joints) => dialogue.propose(topic, usize::from((joints - 2.0).abs() < 0.02)),
            None if words.is_of_both_joints() => {
                dialogue.ask(topic, &format!("{} may cover both joints. Does it?", column.title()))
            }
            None => dialogue.propose(topic, 0),
        };
        if chosen == 1 {
            dialogue.note("The area is that of both joints, so it is halved.");
        }
        [1.0, 0.5][chosen]
    }

    fn load_factor(&self, dialogue: &mut Dialogue) -> f64 {
        let Some(column) = self.column(Role::Load).filter(|_| !self.subject.is_prism) else { return 1.0 };
        let topic = Topic::new("load_covers", options(&[("one", "One joint"), ("both", "Both joints")]));
        let chosen = if Words::new(&column.heading.text).is_of_one_joint() {
            dialogue.ask(topic, &format!("{} may be the load on only one joint. Is it?", column.title()))
        } else {
            dialogue.propose(topic, 1)
        };
        if chosen == 0 {
            dialogue.note("The load is that on one joint, so it is doubled.");
        }
        [2.0, 1.0][chosen]
    }

    /// In the grid's unit. A stress needs the `area`.
    fn converted(&self, role: Role, Quantity { value, unit }: Quantity, area: Option<f64>) -> Option<f64> {
        let Some(unit) = unit else { return (value == 0.0).then_some(0.0) };
        let planes = if role == Role::Precompression { 1.0 } else { self.subject.planes() };
        let size = match unit.measure {
            measure if !role.measures().contains(&measure) => return None,
            Measure::Stress | Measure::StressRate => planes * area? / 1e3,
            Measure::Area => self.area_share,
            Measure::Force if role == Role::Load => self.load_factor,
            _ => 1.0,
        };
        Some(value * unit.factor * size).filter(|value| value.is_finite())
    }

    pub fn measured(&self, role: Role, row: Row, area: Option<f64>) -> Option<f64> {
        let Some(scale) = self.scales.get(&role) else {
            return self.converted(role, self.constants.get(&role)?.clone(), area);
        };
        let cell = row.cell(scale.column);
        let in_words = || Some(scale.complete(statements::precompression(cell.text, Some(scale.mark))?.0));
        let quantity = scale.read(cell).or_else(|| (role == Role::Precompression).then(in_words).flatten())?;
        self.converted(role, quantity, area)
    }

    /// Of one joint. `row_for` gives the row that holds each size.
    pub fn area<'r>(&self, row_for: &dyn Fn(Role) -> Row<'r>) -> Option<f64> {
        let [length, width, area] = SIZES.map(|role| self.measured(role, row_for(role), None));
        area.or(length.zip(width).map(|(length, width)| length * width))
    }

    /// `row_for` gives the row that holds each value. `stated` is a precompression that holds for this one.
    pub fn specimen<'r>(&self, row_for: &dyn Fn(Role) -> Row<'r>, stated: Option<&Quantity>) -> Specimen {
        let area = self.area(row_for);
        let text = |role: Role| {
            let cell = self.scales.get(&role).map(|scale| row_for(role).cell(scale.column)).unwrap_or_default();
            let stated = stated.filter(|_| role == Role::Precompression);
            let value = match stated {
                Some(stated) => self.converted(role, stated.clone(), area),
                None => self.measured(role, row_for(role), area),
            };
            // Machines differ on the sign of compression.
            let is_negated = matches!(role, Role::Load | Role::Precompression)
                && (self.subject.is_record || self.column(role).is_none_or(|column| column.is_negated));
            // In the grid a blank precompression is zero, which a gap among other rows' values is not.
            let is_owed = role == Role::Precompression
                && (stated.is_some() || self.column(role).map_or(self.has(role), |column| !column.is_zero));
            match (role, value) {
                (Role::Name, _) => cell.text.to_owned(),
                (Role::Mode, _) => self.mode.clone().or(modes::mode(cell.text)).unwrap_or(cell.text.to_owned()),
                (_, Some(value)) => plain(if is_negated { value.abs() } else { value }),
                // Marked, so that it cannot pass for a number in the grid's own unit.
                _ if cell.is_number() || (is_owed && cell.is_empty()) => format!("{}?", cell.text),
                _ if values::is_placeholder(cell.text) && !is_owed && role != Role::Load => String::new(),
                _ => cell.text.to_owned(),
            }
        };
        let roles = Role::ALL.into_iter().filter(|role| *role != Role::Time);
        roles.map(|role| (role, text(role))).filter(|(_, text)| !text.is_empty()).collect()
    }

    pub fn require_values(&self, row: Row) -> Result<(), Obstacle> {
        match self.scales.values().find(|scale| row.cell(scale.column).content == Content::Uncalculated) {
            Some(scale) => Err(Obstacle::refusal(format!(
                "Row {}, column {} is a formula that was saved without its value. Open the workbook in a spreadsheet, \
                 recalculate it and save it again.",
                row.number,
                scale.column + 1
            ))),
            None => Ok(()),
        }
    }

    /// A force a thousand times too large or too small has the wrong unit, or the wrong decimal mark.
    pub fn doubt_size(&self, role: Role, kilonewtons: f64, dialogue: &mut Dialogue) {
        let likely = match role {
            Role::Precompression => 0.15..=500.0,
            _ if self.subject.is_prism => 1.0..=20_000.0,
            _ => 0.1..=1000.0,
        };
        let key = format!("{}_unit", self.subject.key(role));
        let Some(column) = self.column(role).filter(|_| !likely.contains(&kilonewtons) && !dialogue.has_answer(&key))
        else {
            return;
        };
        match column.marks.two_faced.filter(|_| !dialogue.has_answer("decimal") && column.marks.mark().is_none()) {
            Some(example) => drop(Marks::ask(example, dialogue)),
            None => {
                let (title, size) = (column.title(), brief(kilonewtons).value());
                let message = format!("{title} comes to {size} kN, which is unlikely. Which unit is it in?");
                dialogue.raise(&key, &message, unit_options(role));
            }
        }
    }
}
