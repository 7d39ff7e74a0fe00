//! CSV and its relatives: the encoding, and the separator.

use super::{Cell, Line, Lines, MOST_COLUMNS, Obstacle, Source, layout};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const SEPARATORS: [(u8, &str); 6] =
    [(b'\t', "tabs"), (b';', "semicolons"), (b',', "commas"), (b'|', "bars"), (b':', "colons"), (b' ', "spaces")];
/// The separator is chosen from this much of the text.
const SAMPLE: usize = 100_000;

/// The text, with every line ending in a line feed, and the name of its encoding.
pub fn decode(bytes: &[u8]) -> Result<(String, &'static str), Obstacle> {
    // UTF-16 without a mark shows as a zero in every other byte.
    let head = &bytes[..bytes.len().min(400)];
    let has_zeros_from =
        |start: usize| head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count() > head.len() / 4;
    let encoding = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if has_zeros_from(1) => UTF_16LE,
        None if has_zeros_from(0) => UTF_16BE,
        None if std::str::from_utf8(bytes).is_ok() => UTF_8,
        None => WINDOWS_1252,
    };
    let text = encoding.decode_with_bom_removal(bytes).0;
    if text.trim_end_matches('\0').contains('\0') || text.starts_with("%PDF") {
        return Err(Obstacle::refusal("This is not a text file or an .xlsx workbook. Save the table as CSV or .xlsx."));
    }
    Ok((text.replace("\r\n", "\n").replace('\r', "\n"), encoding.name()))
}

/// Takes the separator under which the most headings are recognised.
pub fn source<'a>(text: &'a str, encoding: &str) -> Source<'a> {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE)];
    let score =
        |(separator, _): &&(u8, &str)| layout::find(lines(sample, *separator)).map_or(0, |layout| layout.recognised());
    let &(separator, name) = SEPARATORS.iter().rev().max_by_key(score).unwrap_or(&SEPARATORS[0]);
    Source {
        description: format!("{encoding} text separated by {name}"),
        is_comma_separated: separator == b',',
        is_workbook: false,
        lines: Box::new(move || lines(text.as_bytes(), separator)),
    }
}

fn lines(text: &[u8], separator: u8) -> Lines<'_> {
    let reader = csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text);
    Box::new(reader.into_byte_records().map_while(Result::ok).filter_map(move |record| {
        // Columns lined up with spaces have runs of them between cells.
        let fields = record.iter().filter(|field| separator != b' ' || !field.is_empty()).take(MOST_COLUMNS);
        let cells: Vec<Cell> = fields.map(|field| Cell::from_text(unquote(&String::from_utf8_lossy(field)))).collect();
        // A record's position is that of any empty lines before it.
        let start = record.position()?;
        let skipped = text[start.byte() as usize..].iter().take_while(|byte| **byte == b'\n').count();
        (!cells.iter().all(Cell::is_empty)).then_some(Line { number: start.line() as usize + skipped, cells })
    }))
}

/// Removes quotes that follow a space, or an equals sign, and so were not taken as quotes.
fn unquote(field: &str) -> &str {
    let inner = field.trim().trim_start_matches('=').strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.unwrap_or(field)
}
