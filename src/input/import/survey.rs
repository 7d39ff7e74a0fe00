//! What each column of a table holds, judged from its cells.

use super::grid::{Cell, Content, Grid, Row};
use super::heading::Heading;
use super::shape::Table;
use super::units::{FileUnit, Measure};
use super::values::{self, DecimalMark, MarkEvidence};
use super::{Role, clock::Clock, modes, statements};
use std::collections::BTreeSet;

/// A longer table is judged from this many rows, evenly spaced.
const SAMPLE: usize = 3000;
/// No specimen is smaller than this, in mm.
const LEAST_SIZE: f64 = 30.0;

pub struct Column<'a> {
    pub index: usize,
    pub heading: Heading,
    /// One for each row of the sample.
    pub cells: Vec<Cell<'a>>,
    /// Taking any mark in doubt as a decimal one.
    pub values: Vec<Option<f64>>,
    /// The mark by which `values` were read.
    pub mark: DecimalMark,
    /// The first that is typed in a cell.
    pub own_unit: Option<FileUnit>,
    /// Whether any number but zero has no unit of its own.
    pub has_bare_numbers: bool,
    /// Whether it has nothing but zeros.
    pub is_zero: bool,
    /// Whether none of its numbers is positive, as when compression counts as negative.
    pub is_negated: bool,
    /// From every row.
    pub marks: MarkEvidence<'a>,
}

pub fn columns<'a>(grid: &'a Grid, table: &Table) -> Vec<Column<'a>> {
    let rows = table.rows(grid).filter(|row| row.data() != 0);
    let sample: Vec<Row> = rows.step_by(table.row_count().div_ceil(SAMPLE).max(1)).collect();
    let width = sample.iter().map(|row| row.width).chain([table.headings.len()]).max().unwrap_or(0);
    let mut marks = vec![MarkEvidence::default(); width];
    for row in table.rows(grid) {
        let numbers = marks.iter_mut().zip(row.cells()).filter(|(_, cell)| cell.content == Content::Figures);
        numbers.for_each(|(marks, cell)| marks.add(cell.text));
    }
    let column = |(index, marks): (usize, MarkEvidence<'a>)| {
        let cells: Vec<Cell> = sample.iter().map(|row| row.cell(index)).collect();
        let is_comma = marks.two_faced.is_some_and(|text| text.contains(','));
        let mark = marks.mark().unwrap_or(if is_comma { DecimalMark::Comma } else { DecimalMark::Point });
        let quantities: Vec<_> = cells.iter().map(|cell| cell.quantity(mark)).collect();
        Column {
            index,
            heading: table.headings.get(index).cloned().unwrap_or_default(),
            values: quantities.iter().map(|quantity| Some(quantity.as_ref()?.value)).collect(),
            own_unit: quantities.iter().flatten().find_map(|quantity| quantity.unit.clone()),
            has_bare_numbers: quantities
                .iter()
                .flatten()
                .any(|quantity| quantity.unit.is_none() && quantity.value != 0.0),
            is_zero: cells.iter().zip(&quantities).all(|(cell, quantity)| {
                quantity.as_ref().map_or(values::is_placeholder(cell.text), |quantity| quantity.value == 0.0)
            }),
            is_negated: quantities.iter().flatten().all(|quantity| quantity.value <= 0.0),
            cells,
            mark,
            marks,
        }
    };
    marks.into_iter().enumerate().map(column).collect()
}

impl Column<'_> {
    /// For a sentence.
    pub fn title(&self) -> String {
        match self.heading.text.as_str() {
            "" => format!("Column {}", self.index + 1),
            text => format!("Column {} “{text}”", self.index + 1),
        }
    }

    pub fn unit(&self) -> Option<&FileUnit> {
        self.heading.unit.as_ref().or(self.own_unit.as_ref())
    }

    pub fn measure(&self) -> Option<Measure> {
        self.unit().map(|unit| unit.measure)
    }

    /// Whether its unit, if it has one, suits the role.
    pub fn suits(&self, role: Role) -> bool {
        self.measure().is_none_or(|measure| role.measures().contains(&measure))
    }

    fn filled(&self) -> impl Iterator<Item = Cell<'_>> + Clone {
        self.cells.iter().copied().filter(|cell| !values::is_placeholder(cell.text))
    }

    fn is_mostly(&self, passes: impl Fn(&Cell) -> bool) -> bool {
        2 * self.filled().filter(passes).count() > self.filled().count()
    }

    pub fn is_blank(&self) -> bool {
        self.filled().next().is_none()
    }

    pub fn has_numbers(&self) -> bool {
        self.cells.iter().any(|cell| cell.is_number())
    }

    pub fn is_numeric(&self) -> bool {
        self.is_mostly(|cell| cell.is_number())
    }

    pub fn is_words(&self) -> bool {
        self.is_mostly(|cell| cell.is_words())
    }

    pub fn is_clock(&self) -> bool {
        self.is_mostly(|cell| Clock::parse(cell.text).is_some())
    }

    pub fn is_modes(&self) -> bool {
        self.is_mostly(|cell| modes::mode(cell.text).is_some())
    }

    pub fn is_all_different(&self) -> bool {
        self.filled().map(|cell| cell.text).collect::<BTreeSet<_>>().len() == self.filled().count()
    }

    /// As in a column of series with names such as “0.2 MPa, dry”.
    pub fn states_precompression(&self) -> bool {
        self.is_words() && self.is_mostly(|cell| statements::precompression(cell.text, None).is_some())
    }

    pub fn numbers(&self) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().flatten().copied()
    }

    fn steps(&self) -> impl Iterator<Item = f64> + Clone {
        self.numbers().zip(self.numbers().skip(1)).map(|(before, after)| after - before)
    }

    pub fn varies(&self) -> bool {
        self.steps().any(|step| step != 0.0)
    }

    /// Whether its few values recur exactly, as a machine's setting does and a measured strength does not.
    pub fn is_setting(&self) -> bool {
        let different: BTreeSet<u64> = self.numbers().map(f64::to_bits).collect();
        2 * different.len() <= self.numbers().count()
    }

    /// Whether all its numbers are of much the same size.
    pub fn is_one_level(&self) -> bool {
        self.numbers().all(|number| 1.5 * number.abs() > self.peak())
    }

    /// Whether it only numbers the rows.
    pub fn is_counter(&self) -> bool {
        self.steps().count() >= 2
            && self.steps().all(|step| step == 1.0)
            && self.numbers().all(|number| number.fract() == 0.0)
    }

    /// Whether it goes one way nearly throughout, as time and travel do.
    pub fn is_progressing(&self) -> bool {
        let count = |sign: f64| self.steps().filter(|step| sign * step > 0.0).count();
        let (fewer, more) = (count(1.0).min(count(-1.0)), count(1.0).max(count(-1.0)));
        more >= 3 && 5 * fewer < more
    }

    /// Whether nearly every step is much the same, as between a logger's times.
    pub fn is_evenly_spaced(&self) -> bool {
        let Some(usual) = median(self.steps().collect()).filter(|step| *step > 0.0) else { return false };
        let even = self.steps().filter(|step| (step / usual - 1.0).abs() < 0.1).count();
        5 * even >= 4 * self.steps().count()
    }

    /// Whether it climbs through its range in small steps, and seldom turns back.
    pub fn is_gradual(&self) -> bool {
        let least = self.numbers().map(f64::abs).fold(f64::INFINITY, f64::min);
        let range = self.peak() - least;
        let travel: f64 = self.steps().map(f64::abs).sum();
        let moves = self.steps().map(f64::abs).filter(|step| *step > 0.0);
        let Some(usual_step) = median(moves.collect()) else { return false };
        // Once up and once down is twice the range. In a long record the noise adds to that.
        (travel <= 2.0 * range && usual_step < range / 5.0) || usual_step < range / 50.0
    }

    /// The median magnitude, among those that are not zero.
    pub fn typical(&self) -> Option<f64> {
        median(self.numbers().map(f64::abs).filter(|value| *value > 0.0).collect())
    }

    pub fn peak(&self) -> f64 {
        self.numbers().map(f64::abs).fold(0.0, f64::max)
    }

    /// Whether its numbers could be a specimen's length or width.
    pub fn is_sized(&self) -> bool {
        let Some(typical) = self.typical().filter(|_| self.is_numeric() && self.suits(Role::Length)) else {
            return false;
        };
        let alike = self.numbers().filter(|value| (0.4..=2.5).contains(&(value / typical))).count();
        4 * alike > 3 * self.numbers().count() && self.unit().is_none_or(|unit| typical * unit.factor >= LEAST_SIZE)
    }

    /// Whether it holds a few values, each of them repeated, as a precompression does.
    pub fn is_in_levels(&self) -> bool {
        let mut sorted: Vec<f64> = self.numbers().map(f64::abs).collect();
        sorted.sort_by(f64::total_cmp);
        let levels: Vec<&[f64]> = sorted.chunk_by(|low, high| *high <= 1.05 * low).collect();
        levels.len() >= 2 && levels.iter().all(|level| level.len() >= 2 && level[level.len() - 1] <= 1.06 * level[0])
    }

    /// Whether it is just `other` over some area, as a strength is. That cannot be told unless `other` varies.
    pub fn is_proportional_to(&self, other: &Self) -> bool {
        let pairs = || self.values.iter().zip(&other.values).filter_map(|(value, other)| value.zip(*other));
        let share_near_median = |values: Vec<f64>| {
            let middle = median(values.clone()).unwrap_or(f64::NAN);
            values.iter().filter(|value| (*value / middle - 1.0).abs() < 0.04).count() as f64 / values.len() as f64
        };
        pairs().count() >= 3
            && share_near_median(pairs().map(|(value, other)| value / other).collect()) > 0.8
            && share_near_median(pairs().map(|(_, other)| other).collect()) <= 0.8
    }
}

pub fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}
