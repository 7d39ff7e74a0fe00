//! Excel workbooks.

use super::{Answers, Cell, Line, MOST_COLUMNS, Obstacle, layout};
use calamine::{DataRef, Reader, Xlsx};
use std::io::{Cursor, Read};

const MOST_UNPACKED: u64 = 50_000_000;
const MOST_CELLS: usize = 2_000_000;
const MOST_SHEETS: usize = 100;

fn damaged(error: impl std::fmt::Display) -> Obstacle {
    Obstacle::refusal(format!("This is not a readable .xlsx workbook ({error}). Save it again as .xlsx or CSV."))
}

fn too_large() -> Obstacle {
    Obstacle::refusal(
        "This workbook unpacks to more than the limit of 50 MB, 100 sheets or 2 million cells. Save just the table.",
    )
}

/// The name and the rows of the sheet that holds a table.
pub fn read(bytes: &[u8], answers: Answers) -> Result<(String, Vec<Line>), Obstacle> {
    limit_unpacking(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut tables, mut budget) = (Vec::new(), MOST_CELLS);
    if workbook.sheet_names().len() > MOST_SHEETS {
        return Err(too_large());
    }
    for name in workbook.sheet_names() {
        let lines = sheet(&mut workbook, &name, &mut budget)?;
        if layout::find(Box::new(lines.iter().cloned())).is_some() {
            tables.push((name, lines));
        }
    }
    let options = tables.iter().map(|(name, _)| (name.clone(), name.clone())).collect();
    match tables.len() {
        0 => Ok(Default::default()),
        1 => Ok(tables.remove(0)),
        _ => Ok(tables.remove(answers.choose(
            "sheet",
            "Several sheets hold a table. Which is wanted?".to_owned(),
            options,
        )?)),
    }
}

/// Unpacks into nothing, since the sizes that an archive declares may be false.
fn limit_unpacking(bytes: &[u8]) -> Result<(), Obstacle> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut allowed = MOST_UNPACKED;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = if entry.size() > allowed {
            u64::MAX
        } else {
            std::io::copy(&mut entry.take(allowed + 1), &mut std::io::sink()).map_err(damaged)?
        };
        allowed = allowed.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// Reads cell by cell, because one far-flung cell would make a whole range enormous.
fn sheet(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, budget: &mut usize) -> Result<Vec<Line>, Obstacle> {
    let mut lines: Vec<Line> = Vec::new();
    let mut reader = match workbook.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(lines),
        other => other.map_err(damaged)?,
    };
    while let Some(found) = reader.next_cell().map_err(damaged)? {
        let (number, column) = (found.get_position().0 as usize + 1, found.get_position().1 as usize);
        let cell = convert(found.get_value());
        if cell.is_empty() || column >= MOST_COLUMNS {
            continue;
        }
        if lines.last().is_none_or(|line| line.number != number) {
            lines.push(Line { number, cells: Vec::new() });
        }
        if let Some(Line { cells, .. }) = lines.last_mut() {
            *budget = budget.checked_sub((column + 1).saturating_sub(cells.len()).max(1)).ok_or_else(too_large)?;
            cells.resize(cells.len().max(column + 1), Cell::Text(String::new()));
            cells[column] = cell;
        }
    }
    Ok(lines)
}

fn convert(value: &DataRef) -> Cell {
    match value {
        DataRef::Float(number) => Cell::Number(*number),
        DataRef::Int(number) => Cell::Number(*number as f64),
        DataRef::String(text) => Cell::from_text(text),
        DataRef::SharedString(text) => Cell::from_text(text),
        DataRef::Empty => Cell::from_text(""),
        DataRef::Bool(truth) => Cell::Text(truth.to_string()),
        DataRef::Error(error) => Cell::Text(error.to_string()),
        // Spreadsheets turn numbers such as 17.4 into dates, and the number cannot be recovered.
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => Cell::from_text("a date"),
    }
}
