//! CSV and its relatives.

use super::dialogue::{Dialogue, Topic};
use super::grid::{Cell, Grid, MOST_COLUMNS, narrowed};
use super::shape::{self, Table};
use super::{Obstacle, Source, labview};
use crate::input::text;

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Mark(u8),
    /// Two spaces or more, as between columns that are lined up.
    Gaps,
    Spaces,
}

/// The likeliest first, with its answer and its name.
const SEPARATORS: [(Separator, &str, &str); 7] = [
    (Separator::Mark(b'\t'), "tab", "tabs"),
    (Separator::Mark(b';'), "semicolon", "semicolons"),
    (Separator::Mark(b'|'), "bar", "bars"),
    (Separator::Mark(b','), "comma", "commas"),
    (Separator::Gaps, "gap", "wide gaps"),
    (Separator::Spaces, "space", "spaces"),
    (Separator::Mark(b':'), "colon", "colons"),
];
/// The separator is chosen from this much of the text.
const SAMPLE: usize = 100_000;

pub fn read(bytes: &[u8], dialogue: &mut Dialogue) -> Result<Source, Obstacle> {
    let decoded = text::decode(bytes).ok_or_else(|| {
        Obstacle::refusal("This is not an .xlsx workbook, or text in UTF-8, UTF-16 or a code page. Save it as CSV.")
    })?;
    let encoding = decoded.encoding;
    let text = narrowed(&{ decoded }.text).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    if let Some(separator) = labview::separator(&text) {
        return Ok(labview::source(&split(&text, Separator::Mark(separator))?));
    }
    let options =
        SEPARATORS.map(|(_, answer, name)| (answer.to_owned(), name[..1].to_uppercase() + &name[1..])).to_vec();
    let chosen = dialogue.propose(Topic::setting("separator", "Columns divided by", options), likeliest(&text));
    let (separator, _, name) = SEPARATORS[chosen];
    Ok(Source {
        grid: split(&text, separator)?,
        description: format!("{encoding} text separated by {name}"),
        separator: Some(separator),
        ..Source::default()
    })
}

/// The first under which the text makes about as good a table as under any.
fn likeliest(text: &str) -> usize {
    let end = (0..=SAMPLE.min(text.len())).rfind(|at| text.is_char_boundary(*at)).unwrap_or(0);
    let scores = SEPARATORS.map(|(separator, ..)| {
        let grid = split_leniently(&text[..end], separator).0;
        shape::tables(&grid, Some(separator)).iter().map(|table| score(&grid, table)).max().unwrap_or_default()
    });
    let (best_rank, most) = scores.iter().copied().max().unwrap_or_default();
    scores.iter().position(|&(rank, numbers)| rank == best_rank && 3 * numbers >= 2 * most).unwrap_or(0)
}

fn score(grid: &Grid, table: &Table) -> (u8, usize) {
    let named = table.headings.iter().filter(|heading| !heading.text.is_empty());
    let rank = match (named.clone().count() > 1, table.has_force(grid)) {
        (true, true) => 3,
        (true, false) => 2,
        (false, true) => u8::from(named.clone().any(|heading| heading.unit.is_some())),
        (false, false) => 0,
    };
    (rank, table.rows(grid).map(|row| row.data().count_ones() as usize).sum())
}

fn split(text: &str, separator: Separator) -> Result<Grid, Obstacle> {
    match split_leniently(text, separator) {
        (_, Some(row)) => Err(Obstacle::refusal(format!(
            "Row {row} opens a quotation mark that it does not close, which hides the rows below it. Remove the mark."
        ))),
        (grid, None) => Ok(grid),
    }
}

/// Also gives the first row where a stray quotation mark has swallowed others.
fn split_leniently(text: &str, separator: Separator) -> (Grid, Option<usize>) {
    let (mut grid, mut runaway) = (Grid::default(), None);
    let Separator::Mark(mark) = separator else {
        for (number, line) in (1..).zip(text.lines()) {
            grid.push(number, spaced(line, separator).into_iter().map(|field| Cell::from_text(unquote(field))));
        }
        return (grid, None);
    };
    let mut reader =
        csv::ReaderBuilder::new().delimiter(mark).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let is_row = |line: &str| line.split(char::from(mark)).skip(1).any(|cell| Cell::from_text(cell).is_number());
    while let (Ok(true), Some(start)) = (reader.read_record(&mut record), record.position()) {
        // A record's position is that of any empty lines before it.
        let skipped = text.as_bytes()[start.byte() as usize..].iter().take_while(|byte| **byte == b'\n').count();
        let number = start.line() as usize + skipped;
        if record.as_slice().contains('\n') && record.iter().any(|field| field.lines().skip(1).any(is_row)) {
            runaway = runaway.or(Some(number));
        }
        grid.push(number, record.iter().map(|field| Cell::from_text(unquote(field))));
    }
    (grid, runaway)
}

fn spaced(line: &str, separator: Separator) -> Vec<&str> {
    let line = line.trim().trim_start_matches("# ");
    let (mut fields, mut start, mut is_quoted) = (Vec::new(), 0, false);
    for (at, byte) in line.bytes().enumerate() {
        is_quoted ^= byte == b'"';
        let after = &line.as_bytes()[at + 1..];
        // A unit in brackets belongs to the name before it.
        let divides = after.starts_with(b" ")
            || (separator == Separator::Spaces && !after.starts_with(b"(") && !after.starts_with(b"["))
            || line[start..].starts_with(['(', '[']);
        if byte == b' ' && !is_quoted && (divides || at == start) && fields.len() < MOST_COLUMNS {
            fields.extend(Some(&line[start..at]).filter(|field| !field.is_empty()));
            start = at + 1;
        }
    }
    fields.push(&line[start..]);
    fields
}

/// Removes quotes that follow a space, or an equals sign, and so were not taken as quotes.
fn unquote(field: &str) -> &str {
    let inner = field.trim().trim_start_matches('=').strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.unwrap_or(field)
}
