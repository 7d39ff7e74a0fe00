//! Finds tables by their shape: rows that hold numbers, under rows of words that stand over those numbers.

use super::delimited::Separator;
use super::grid::{Grid, Row};
use super::head::{self, MOST_CHANNEL_NOTES};
use super::heading::Heading;
use super::{Role, statements};
use std::ops::Range;

/// Reading words is slow. Once this many cells have been tried as headings, the last table runs to the end.
const MOST_CELLS_TRIED: usize = 20_000;
/// More rows of numbers than this under a record's headings are readings, and not serial numbers or ranges.
const MOST_NUMERIC_NOTES: usize = 3;

/// Rows of the grid under one copy of a table's headings.
#[derive(Clone)]
pub struct Part {
    pub head: Range<usize>,
    pub body: Range<usize>,
    /// Whether it was found as a table of its own, and then joined to an earlier record.
    pub is_sequel: bool,
}

#[derive(Clone)]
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

    /// The place of the part whose body holds the grid's row at `index`.
    pub fn part_holding(&self, index: usize) -> usize {
        self.parts.partition_point(|part| part.body.start <= index) - 1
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

    pub fn is_recognised(&self) -> bool {
        self.headings.iter().filter(|heading| heading.meaning.is_some() || heading.unit.is_some()).count() >= 2
    }

    pub fn has_same_headings(&self, headings: &[Heading]) -> bool {
        let texts =
            |all: &[Heading]| all.iter().map(|heading| heading.text.to_lowercase()).collect::<Vec<_>>().join("\n");
        !headings.is_empty() && texts(&self.headings).trim_end() == texts(headings).trim_end()
    }
}

pub fn tables(grid: &Grid, separator: Option<Separator>) -> Vec<Table> {
    let mut tables: Vec<Table> = Vec::new();
    let mut words_from = 0;
    let mut tried = 0;
    for row in grid.rows() {
        let data = row.data();
        let is_mostly_words = 3 * data.count_ones() <= row.words().count_ones() && tried < MOST_CELLS_TRIED;
        tried += if data != 0 && is_mostly_words { row.width } else { 0 };
        if data == 0 || (is_mostly_words && head::count_units(row) >= 2) {
            continue;
        }
        let next = (row.index + 1 < grid.len()).then(|| grid.row(row.index + 1));
        let is_numbered_head = || next.is_some_and(|next| head::has_numbered_headings(row, next));
        if tried < MOST_CELLS_TRIED && (head::is_channel_data(row) || is_numbered_head()) {
            tried += row.width;
            continue;
        }
        let above = std::mem::replace(&mut words_from, row.index + 1)..row.index;
        if tried < MOST_CELLS_TRIED {
            let part = part(grid, above, row, separator);
            tried += part.head.clone().map(|index| grid.row(index).width).sum::<usize>();
            start_table(&mut tables, grid, part, row);
        }
        if let Some(table) = tables.last_mut() {
            table.shape |= data;
        }
    }
    tables
}

/// The part that would start with the numbers in `first`, with any headings that it has among the rows `above`.
fn part(grid: &Grid, above: Range<usize>, first: Row, separator: Option<Separator>) -> Part {
    let notes = head::channel_notes(grid, above.clone(), first);
    let above_notes = above.start..notes.as_ref().map_or(above.end, |notes| notes.start);
    let Some(head) = head::head(grid, above_notes, first).filter(|head| is_lined_up(grid, head, first, separator))
    else {
        return Part { head: first.index..first.index, body: first.index..grid.len(), is_sequel: false };
    };
    let body_start = notes.map_or(head.end, |notes| notes.end);
    Part { head, body: body_start..grid.len(), is_sequel: false }
}

/// Starts a table, or another part of the last one, at `first`, unless the last one simply runs on.
fn start_table(tables: &mut Vec<Table>, grid: &Grid, part: Part, first: Row) {
    let mut new = Table { headings: head::headings(grid, part.head.clone()), parts: Vec::new(), shape: 0 };
    if let Some(last) = tables.last_mut() {
        let is_repeat = last.has_same_headings(&new.headings);
        let unlike = (last.shape ^ first.data()).count_ones();
        let is_new = if part.head.is_empty() {
            // Bare numbers, after lines such as “Job, 4471”.
            !last.is_recognised() && first.cell(0).is_number() && last.shape & 1 == 0
        } else if last.headings.is_empty() {
            true
        } else if is_still_in_notes(grid, last, &part.head, &new, first) {
            false
        } else {
            unlike > u32::from(last.is_recognised()) || is_surely_head(grid, &part.head, &new, first)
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

/// Whether `last` is a record whose readings have yet to begin, so that what seems to head a `new` table is only more of
/// the notes on its channels.
fn is_still_in_notes(grid: &Grid, last: &Table, head: &Range<usize>, new: &Table, first: Row) -> bool {
    let Some(open) = last.parts.last() else { return false };
    let so_far = open.body.start..head.start;
    let is_unbroken = grid.row(head.start).number - grid.row(open.head.start).number == head.start - open.head.start;
    let is_timed = last.headings.iter().any(|heading| heading.is(Role::Time) && !heading.is_peak);
    let has_force =
        |table: &Table| table.headings.iter().any(|heading| heading.may_be_force() && heading.unit.is_some());
    is_unbroken
        && is_timed
        && has_force(last)
        && so_far.len() < MOST_CHANNEL_NOTES
        && so_far.filter(|index| grid.row(*index).data() == first.data()).count() <= MOST_NUMERIC_NOTES
        && first.filled().count() == last.headings.iter().filter(|heading| !heading.text.is_empty()).count()
        && (!has_force(new) || head.clone().all(|index| head::is_channel_note(grid.row(index))))
}

/// As opposed to a specimen with remarks in place of its numbers.
fn is_surely_head(grid: &Grid, head: &Range<usize>, table: &Table, first: Row) -> bool {
    let named = head.clone().fold(0, |named, index| named | grid.row(index).words());
    let has_units = table.headings.iter().filter(|heading| heading.unit.is_some()).count() >= 2;
    has_units || (table.is_recognised() && first.data() & !named == 0 && !head::has_repeats(grid.row(head.start)))
}

/// Spaces also divide the words of one heading, and then the headings stand over the wrong columns.
fn is_lined_up(grid: &Grid, head: &Range<usize>, first: Row, separator: Option<Separator>) -> bool {
    !matches!(separator, Some(Separator::Spaces | Separator::Gaps))
        || head.clone().all(|index| grid.row(index).width == first.width)
}
