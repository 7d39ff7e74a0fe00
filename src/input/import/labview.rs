//! LabVIEW measurement files, whose units and sampling interval are in a header of their own.

use super::Source;
use super::grid::{Cell, Content, Grid, Row};
use super::values::{DecimalMark, plain};

/// The separator, if the text is such a file.
pub fn separator(text: &str) -> Option<u8> {
    let header = text.trim_start().strip_prefix("LabVIEW Measurement")?;
    Some(if header.lines().take(10).any(|line| line.starts_with("Separator,")) { b',' } else { b'\t' })
}

#[derive(Default)]
struct Header<'a> {
    units: Option<Row<'a>>,
    is_against_time: bool,
    /// In seconds.
    interval: Option<f64>,
}

/// Rewrites the file as one plain table, with units in its headings and a time on every row.
pub fn source(file: &Grid) -> Source {
    let mut source = Source { description: "a LabVIEW measurement file".to_owned(), ..Source::default() };
    let mut header = Header { is_against_time: true, ..Header::default() };
    let (mut is_in_header, mut has_times, mut headings, mut elapsed) = (true, true, Vec::new(), 0.0);
    for row in file.rows() {
        let value = row.cell(1);
        match row.cell(0).text {
            "Channels" | "***Start_Special***" => is_in_header = true,
            "***End_Special***" => is_in_header = headings.is_empty(),
            "Decimal_Separator" => {
                source.decimal = Some(if value.text == "," { DecimalMark::Comma } else { DecimalMark::Point });
            }
            "X_Columns" => has_times = value.text != "No",
            "X_Dimension" => header.is_against_time = value.text == "Time",
            "Y_Unit_Label" => header.units = Some(row),
            "Delta_X" => header.interval = value.text.replace(',', ".").parse().ok(),
            "Notes" | "Description" if headings.is_empty() => source.grid.push(row.number, row.filled().skip(1)),
            "X_Value" => {
                let in_this_row = header.headings(row);
                if in_this_row != headings {
                    source.grid.push(row.number, in_this_row.iter().map(|text| Cell::from_text(text)));
                }
                (headings, is_in_header) = (in_this_row, false);
            }
            _ if is_in_header => {}
            _ => match header.interval.filter(|_| !has_times) {
                Some(interval) => {
                    let time = Cell { text: &plain(elapsed), content: Content::Stored, is_merged: false };
                    source.grid.push(row.number, [time].into_iter().chain(row.cells().skip(1)));
                    elapsed += interval;
                }
                None => source.grid.push(row.number, row.cells()),
            },
        }
    }
    source
}

impl Header<'_> {
    fn headings(&self, names: Row) -> Vec<String> {
        let heading = |(column, name): (usize, Cell)| match self.units.map_or("", |row| row.cell(column).text) {
            _ if name.text == "X_Value" => name.text.to_owned() + if self.is_against_time { " (s)" } else { "" },
            "" => name.text.to_owned(),
            unit => format!("{} ({unit})", name.text),
        };
        names.cells().enumerate().map(heading).collect()
    }
}
