//! Finds the table under any title rows, and which column holds what.

use super::headings::{FileUnit, Heading, Measure, Role, UNITS, parse_unit};
use super::{Answers, Cell, Line, Lines, Obstacle, Source, values};

const ROWS_SEARCHED: usize = 200;

pub struct Layout {
    pub heading_row: usize,
    /// The row of units if there is one, and otherwise the headings'.
    last_head_row: usize,
    pub headings: Vec<Heading>,
}

pub fn find(lines: Lines) -> Option<Layout> {
    let head: Vec<Line> = lines.take(ROWS_SEARCHED).collect();
    let layout_at = |(index, line): (usize, &Line)| {
        let mut headings: Vec<Heading> = line.cells.iter().map(|cell| Heading::new(&cell.text())).collect();
        let units = head.get(index + 1).filter(|next| is_row_of_units(next));
        for (heading, cell) in headings
            .iter_mut()
            .zip(units.into_iter().flat_map(|line| &line.cells))
            .filter(|(_, cell)| cell.text().contains(|c: char| c.is_alphabetic() || c == '%'))
        {
            // Where the heading and the row of units disagree, the unit is asked for.
            let below = parse_unit(&cell.text());
            heading.unit = below.filter(|_| heading.unit.is_none_or(|above| Some(above) == below));
            heading.names_a_unit = true;
        }
        Layout { heading_row: line.number, last_head_row: units.unwrap_or(line).number, headings }
    };
    let is_words = |line: &Line| !line.cells.iter().any(values::looks_numeric);
    let layouts = head.iter().enumerate().filter(|(_, line)| is_words(line)).map(layout_at);
    layouts.filter(|layout| layout.recognised() >= 2).rev().max_by_key(Layout::recognised)
}

fn is_row_of_units(line: &Line) -> bool {
    line.cells.iter().any(|cell| parse_unit(&cell.text()).is_some()) && !line.cells.iter().any(values::looks_numeric)
}

impl Layout {
    /// Refuses a second table under other headings, whose rows would be lost or read in the wrong units.
    pub fn require_one_table(&self, lines: &[Line]) -> Result<(), Obstacle> {
        let own: Vec<&String> =
            self.headings.iter().map(|heading| &heading.text).filter(|text| !text.is_empty()).collect();
        let starts_another = |pair: &&[Line]| {
            let is_different = || {
                !pair[0]
                    .cells
                    .iter()
                    .filter(|cell| !cell.is_empty())
                    .map(Cell::text)
                    .eq(own.iter().map(|text| (*text).clone()))
            };
            let has_figures = pair[1].cells.iter().filter(|cell| values::looks_numeric(cell)).count() >= 2;
            has_figures
                && find(Box::new(pair[..1].iter().cloned()))
                    .is_some_and(|other| other.has(Role::Load) && other.recognised() >= 3)
                && is_different()
        };
        match lines.windows(2).find(starts_another) {
            Some(pair) => Err(Obstacle::refusal(format!(
                "Rows {} and {} head different tables. Import one at a time.",
                self.heading_row, pair[0].number
            ))),
            None => Ok(()),
        }
    }

    /// How many different useful things the headings name.
    pub fn recognised(&self) -> usize {
        use Role::*;
        [Name, Length, Width, Area, Load, Precompression, Mode, Time].iter().filter(|role| self.has(**role)).count()
    }

    pub fn has(&self, role: Role) -> bool {
        self.headings.iter().any(|heading| heading.role == Some(role))
    }

    pub fn is_record(&self) -> bool {
        self.has(Role::Time) && ![Role::Length, Role::Width, Role::Area, Role::Mode].iter().any(|role| self.has(*role))
    }

    pub fn body<'a>(&self, source: &Source<'a>) -> impl Iterator<Item = Line> + use<'a> {
        let last = self.last_head_row;
        (source.lines)().filter(move |line| line.number > last)
    }

    pub fn columns(&self, wanted: impl Fn(&Heading) -> bool) -> Vec<usize> {
        (0..self.headings.len()).filter(|&column| wanted(&self.headings[column])).collect()
    }

    /// Asks which of `columns` is meant. Answers count columns from 1. With a label for `none`, that is an answer too.
    pub fn ask(
        &self,
        answers: Answers,
        key: &str,
        message: String,
        columns: &[usize],
        none: Option<&str>,
    ) -> Result<Option<usize>, Obstacle> {
        let option = |column: &usize| {
            ((column + 1).to_string(), format!("Column {}, “{}”", column + 1, self.headings[*column].text))
        };
        let options = columns.iter().map(option).chain(none.map(|label| ("none".to_owned(), label.to_owned())));
        Ok(columns.get(answers.choose(&format!("{key}_column"), message, options.collect())?).copied())
    }

    /// A column's unit, from its heading or else from the user.
    pub fn unit(
        &self,
        answers: Answers,
        key: &str,
        column: usize,
        measures: &[Measure],
    ) -> Result<&'static FileUnit, Obstacle> {
        let heading = &self.headings[column];
        if let Some(unit) = heading.unit.filter(|unit| measures.contains(&unit.measure)) {
            return Ok(unit);
        }
        let mut units: Vec<&FileUnit> = UNITS.iter().filter(|unit| measures.contains(&unit.measure)).collect();
        units.dedup_by(|a, b| (a.measure, a.factor) == (b.measure, b.factor));
        let options = units.iter().map(|unit| (unit.name.to_owned(), unit.name.to_owned())).collect();
        let message =
            format!("Column {}, “{}”, gives no unit that is known for it. Which is it in?", column + 1, heading.text);
        Ok(units[answers.choose(&format!("{key}_unit"), message, options)?])
    }
}

/// The cells of some columns, in some lines.
pub fn cells<'a>(lines: &'a [Line], columns: &'a [usize]) -> impl Iterator<Item = &'a Cell> {
    lines.iter().flat_map(move |line| columns.iter().filter_map(|column| line.cell(*column)))
}
