//! Finds tables by their shape: rows that hold numbers, under rows of words that stand over those numbers.

use super::delimited::Separator;
use super::grid::{Grid, Row};
use super::heading::{Heading, Label};
use super::statements;
use super::units::FileUnit;
use std::collections::BTreeSet;
use std::ops::Range;

const MOST_HEADING_ROWS: usize = 4;
/// How many rows of notes may lie between the headings and the numbers.
const MOST_ROWS_BETWEEN: usize = 6;
/// Reading words is slow. Once this many cells have been tried as headings, the last table runs to the end.
const MOST_CELLS_TRIED: usize = 20_000;

/// Rows of the grid under one copy of a table's headings.
pub struct Part {
    pub head: Range<usize>,
    pub body: Range<usize>,
}

pub struct Table {
    /// Empty if the numbers have none.
    pub headings: Vec<Heading>,
    /// There are several where the headings are repeated.
    pub parts: Vec<Part>,
    /// The columns that hold numbers, one bit each.
    pub shape: u128,
}

impl Table {
    /// The file's number for the row where it starts.
    pub fn first_row(&self, grid: &Grid) -> usize {
        grid.row(self.parts[0].head.start).number
    }

    pub fn rows<'a>(&self, grid: &'a Grid) -> impl Iterator<Item = Row<'a>> + Clone {
        self.parts.iter().flat_map(|part| part.body.clone()).map(|index| grid.row(index))
    }

    /// The rows above its first headings.
    pub fn preamble<'a>(&self, grid: &'a Grid) -> Vec<Row<'a>> {
        let start = self.parts[0].head.start;
        (start.saturating_sub(statements::ROWS_ABOVE)..start).map(|index| grid.row(index)).collect()
    }

    pub fn row_count(&self) -> usize {
        self.parts.iter().map(|part| part.body.len()).sum()
    }

    pub fn has_force(&self, grid: &Grid) -> bool {
        let is_force = |(column, heading): (usize, &Heading)| {
            heading.may_be_force() && self.rows(grid).take(20).any(|row| row.cell(column).is_number())
        };
        self.headings.iter().enumerate().any(is_force)
    }

    fn is_recognised(&self) -> bool {
        self.headings.iter().filter(|heading| heading.meaning.is_some() || heading.unit.is_some()).count() >= 2
    }

    fn has_same_headings(&self, headings: &[Heading]) -> bool {
        let texts =
            |all: &[Heading]| all.iter().map(|heading| heading.text.to_lowercase()).collect::<Vec<_>>().join("\n");
        !headings.is_empty() && texts(&self.headings).trim_end() == texts(headings).trim_end()
    }
}

pub fn tables(grid: &Grid, separator: Option<Separator>) -> Vec<Table> {
    let (mut tables, mut words_from, mut tried) = (Vec::<Table>::new(), 0, 0);
    for row in grid.rows() {
        let data = row.data();
        let is_mostly_words = 3 * data.count_ones() <= row.words().count_ones() && tried < MOST_CELLS_TRIED;
        tried += if data != 0 && is_mostly_words { row.width } else { 0 };
        if data == 0 || (is_mostly_words && count_units(row) >= 2) {
            continue;
        }
        let above = std::mem::replace(&mut words_from, row.index + 1)..row.index;
        if tried < MOST_CELLS_TRIED {
            let head = head(grid, above, row).filter(|head| is_lined_up(grid, head, row, separator));
            tried += head.clone().into_iter().flatten().map(|index| grid.row(index).width).sum::<usize>();
            start_table(&mut tables, grid, head, row);
        }
        if let Some(table) = tables.last_mut() {
            table.shape |= data;
        }
    }
    tables
}

/// Starts a table, or another part of the last one, at `first`, unless the last one simply runs on.
fn start_table(tables: &mut Vec<Table>, grid: &Grid, head: Option<Range<usize>>, first: Row) {
    let headings = head.clone().map(|head| headings(grid, head)).unwrap_or_default();
    let head = head.unwrap_or(first.index..first.index);
    let part = Part { body: head.end..grid.len(), head };
    let mut new = Table { headings, parts: Vec::new(), shape: 0 };
    if let Some(last) = tables.last_mut() {
        let is_repeat = last.has_same_headings(&new.headings);
        let unlike = (last.shape ^ first.data()).count_ones();
        let is_new = match part.head.is_empty() {
            // Bare numbers, after lines such as “Job, 4471”.
            true => !last.is_recognised() && first.cell(0).is_number() && last.shape & 1 == 0,
            false if last.headings.is_empty() => true,
            false => unlike > u32::from(last.is_recognised()) || is_surely_head(grid, &part.head, &new, first),
        };
        if let Some(open) = last.parts.last_mut().filter(|_| is_repeat || is_new) {
            open.body.end = part.head.start;
        }
        if !is_new || is_repeat {
            return last.parts.extend(is_repeat.then_some(part));
        }
    }
    new.parts.push(part);
    tables.push(new);
}

/// As opposed to a specimen with remarks in place of its numbers.
fn is_surely_head(grid: &Grid, head: &Range<usize>, table: &Table, first: Row) -> bool {
    let named = head.clone().fold(0, |named, index| named | grid.row(index).words());
    let has_units = table.headings.iter().filter(|heading| heading.unit.is_some()).count() >= 2;
    has_units || (table.is_recognised() && first.data() & !named == 0 && !has_repeats(grid.row(head.start)))
}

/// The rows among `above` that head the numbers in `first`.
fn head(grid: &Grid, above: Range<usize>, first: Row) -> Option<Range<usize>> {
    let covers = |row: Row| {
        let is_wide_enough = row.words().count_ones() >= 2 || first.filled().count() == 1;
        is_wide_enough && 2 * (row.words() & first.data()).count_ones() >= first.data().count_ones()
    };
    let lowest = above.clone().rev().take(MOST_ROWS_BETWEEN).find(|index| covers(grid.row(*index)))?;
    let continues = |index: &usize| {
        let row = grid.row(*index);
        is_units(row) || (row.words().count_ones() >= 2 && !is_over_a_group(row))
    };
    let end = lowest + 1 + (lowest + 1..above.end).take(2).take_while(continues).count();
    let mut start = lowest;
    while start > above.start && end - start < MOST_HEADING_ROWS && heads(grid.row(start - 1), grid.row(start), first) {
        start -= 1;
    }
    Some(start..end)
}

/// Whether `upper` is part of the headings, rather than a title or a note.
fn heads(upper: Row, lower: Row, first: Row) -> bool {
    let leftmost = (lower.words() | first.words() | first.data()).trailing_zeros();
    if is_units(lower) || is_units(upper) {
        return upper.words() & lower.words() != 0 && (upper.words() >> leftmost > 1 || lower.filled().count() == 1);
    }
    let is_incomplete = (first.words() | first.data()) & !lower.words() != 0 || has_repeats(lower);
    let reach = upper.words() >> leftmost;
    let is_note = is_over_a_group(upper) || upper.filled().any(|cell| cell.text.ends_with(':'));
    upper.number + 1 == lower.number && !is_note && (reach > 0b11 || (is_incomplete && reach > 0b1))
}

/// Spaces also divide the words of one heading, and then the headings stand over the wrong columns.
fn is_lined_up(grid: &Grid, head: &Range<usize>, first: Row, separator: Option<Separator>) -> bool {
    !matches!(separator, Some(Separator::Spaces | Separator::Gaps))
        || head.clone().all(|index| grid.row(index).width == first.width)
}

fn is_over_a_group(row: Row) -> bool {
    row.filled().any(|cell| statements::precompression(cell.text, None).is_some())
}

fn has_repeats(row: Row) -> bool {
    row.filled().map(|cell| cell.text).collect::<BTreeSet<_>>().len() < row.filled().count()
}

fn is_units(row: Row) -> bool {
    let named = row.filled().filter(|cell| cell.text.contains(|c: char| c.is_alphabetic() || c == '%'));
    let units = named.clone().filter(|cell| FileUnit::parse(cell.text).is_some()).count();
    units > 0 && 2 * units >= named.count()
}

fn count_units(row: Row) -> usize {
    row.filled().filter(|cell| cell.is_words() && !Label::new(cell.text, false).units.is_empty()).count()
}

fn headings(grid: &Grid, head: Range<usize>) -> Vec<Heading> {
    let rows: Vec<(Row, bool)> = head.map(|index| grid.row(index)).map(|row| (row, is_units(row))).collect();
    let width = rows.iter().map(|(row, _)| row.width).max().unwrap_or(0);
    let mut shared: Option<(&str, Label)> = None;
    let heading = |column: usize| {
        let cells = rows.iter().map(|&(row, is_units)| (row.cell(column), is_units));
        let above: Vec<(&str, Label)> = cells
            .filter(|(cell, _)| !cell.is_empty() && !cell.is_merged)
            .map(|(cell, is_units)| (cell.text, Label::new(cell.text, is_units)))
            .collect();
        if rows[0].0.cell(column).is_empty() && !above.is_empty() {
            return Heading::new(&above, shared.as_ref());
        }
        // A heading that spans several columns is written over the first, with that column's own below it.
        shared = above.first().filter(|_| above.len() > 1).cloned();
        Heading::new(&above, None)
    };
    (0..width).map(heading).collect()
}
