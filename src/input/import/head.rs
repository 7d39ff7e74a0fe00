//! Which of the rows above some numbers are their headings, and which are only titles or notes.

use super::grid::{Cell, Content, Grid, Row};
use super::heading::{Heading, Label};
use super::units::FileUnit;
use super::vocabulary::{Meaning, Words};
use super::{Role, statements};
use std::collections::BTreeSet;
use std::ops::Range;

const MOST_HEADING_ROWS: usize = 4;
/// How many rows of notes may lie between the headings and the numbers.
const MOST_ROWS_BETWEEN: usize = 6;
/// A logger may write this many rows about its channels, under their units.
pub const MOST_CHANNEL_NOTES: usize = 60;

/// The rows among `above` that head the numbers in `first`.
pub fn head(grid: &Grid, above: Range<usize>, first: Row) -> Option<Range<usize>> {
    let lowest = above.clone().rev().take(MOST_ROWS_BETWEEN).find(|index| covers(grid.row(*index), first))?;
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
        return upper.words() & lower.words() != 0 && (named(upper) >> leftmost > 1 || lower.filled().count() == 1);
    }
    let is_incomplete = (first.words() | first.data()) & !lower.words() != 0 || has_repeats(lower);
    let reach = upper.words() >> leftmost;
    let is_note = is_over_a_group(upper) || upper.filled().any(|cell| cell.text.ends_with(':'));
    upper.number + 1 == lower.number && !is_note && (reach > 0b11 || (is_incomplete && reach > 0b1))
}

/// The rows among `above` in which a logger describes each channel, between the units and the numbers in `first`.
pub fn channel_notes(grid: &Grid, above: Range<usize>, first: Row) -> Option<Range<usize>> {
    let gives_units = |row: &Row| {
        let has_units = if is_units(*row) { row.index > above.start } else { count_units(*row) >= 2 };
        has_units && covers(*row, first) && !is_channel_note(*row)
    };
    let units = above.clone().rev().take(MOST_CHANNEL_NOTES).map(|index| grid.row(index)).find(gives_units)?;
    let below = (units.index + 1..above.end).map(|index| grid.row(index));
    let is_attached = |row: &Row| row.number - units.number == row.index - units.index;
    let has_names = || names_record(units) || (units.index > above.start && names_record(grid.row(units.index - 1)));
    let is_other_head = |row: Row| {
        covers(row, first) && !is_channel_note(row) && (!is_attached(&row) || (names_record(row) && !has_names()))
    };
    if below.clone().any(is_other_head) {
        return None;
    }
    // One or two rows of plain words may be more of the headings, unless a note comes before them.
    let first_note = below.clone().find(|row| is_channel_note(*row)).map_or(usize::MAX, |row| row.index);
    let headings_end = first_note.min(units.index + 2);
    let is_note = |row: &Row| {
        is_channel_note(*row) || (row.index > headings_end && covers(*row, first) && !is_over_a_group(*row))
    };
    let last = below.rev().find(is_note)?;
    Some(units.index + 1..last.index + 1)
}

/// As in a row of dates, or of cells such as “Sensor: load cell”.
pub fn is_channel_note(row: Row) -> bool {
    let is_pair = |cell: &Cell| cell.text.trim_matches([':', '=']).contains([':', '=']);
    let pairs = row.filled().filter(is_pair).count();
    let has_pairs = pairs >= 2 && 2 * pairs > row.filled().count();
    is_channel_data(row) || (has_pairs && !Words::new(&row.sentence()).mentions_precompression())
}

/// Whether the row's figures only describe the channels: when each began, or the “50 Hz” that they share.
pub fn is_channel_data(row: Row) -> bool {
    let moments = row.filled().filter(|cell| cell.content == Content::Moment).count();
    let is_shared = row.filled().next().is_some_and(|first| {
        let has_unit = first.is_number() && first.text.ends_with(char::is_alphabetic);
        has_unit && row.filled().count() >= 2 && row.filled().all(|cell| cell.text == first.text)
    });
    is_shared || (moments >= 2 && !row.filled().any(Cell::is_number))
}

/// Whether the row is one of headings, although some of its channels are known only by their numbers.
pub fn has_numbered_headings(row: Row, next: Row) -> bool {
    let is_whole = |cell: Cell| cell.is_words() || cell.text.bytes().all(|byte| byte.is_ascii_digit());
    let is_over_words = next.data() == 0 && row.words() & next.words() != 0 && next.words() & !named(row) == 0;
    let is_over_numbers = (row.words() & next.data()).count_ones() >= 2;
    if !(is_over_words || is_over_numbers) || !row.filled().all(is_whole) {
        return false;
    }
    if is_over_numbers {
        return count_units(row) >= 2 || names_record(row);
    }
    let has_own_unit = row.filled().any(|cell| cell.text.len() > 1 && FileUnit::parse(cell.text).is_some());
    next.number == row.number + 1 && next.filled().count() >= 2 && is_units(next) && !has_own_unit
}

/// Whether the row names both a time and a force.
fn names_record(row: Row) -> bool {
    let names = |role: Role| row.filled().any(|cell| Label::new(cell.text, false).meaning() == Some(Meaning::Is(role)));
    names(Role::Time) && names(Role::Load)
}

/// The columns to which a row of headings gives a name or a number.
fn named(row: Row) -> u128 {
    row.words() | row.data()
}

/// Whether `row` has words enough to stand over the numbers in `first`.
fn covers(row: Row, first: Row) -> bool {
    let is_wide_enough = row.words().count_ones() >= 2 || first.filled().count() == 1;
    is_wide_enough && 2 * (named(row) & first.data()).count_ones() >= first.data().count_ones()
}

fn is_over_a_group(row: Row) -> bool {
    row.filled().any(|cell| statements::precompression(cell.text, None).is_some())
}

pub fn has_repeats(row: Row) -> bool {
    row.filled().map(|cell| cell.text).collect::<BTreeSet<_>>().len() < row.filled().count()
}

fn is_units(row: Row) -> bool {
    let named = row.filled().filter(|cell| cell.text.contains(|c: char| c.is_alphabetic() || c == '%'));
    let units = named.clone().filter(|cell| FileUnit::parse(cell.text).is_some()).count();
    units > 0 && 2 * units >= named.count()
}

pub fn count_units(row: Row) -> usize {
    row.filled().filter(|cell| cell.is_words() && !Label::new(cell.text, false).units.is_empty()).count()
}

pub fn headings(grid: &Grid, head: Range<usize>) -> Vec<Heading> {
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
