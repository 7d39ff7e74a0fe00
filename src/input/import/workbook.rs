//! Excel workbooks.

use super::dialogue::{Dialogue, Topic};
use super::grid::{Cell, Content, Grid, LONGEST_CELL, MOST_COLUMNS, narrowed, printable};
use super::values::plain;
use super::{Obstacle, Source, shape};
use calamine::{DataRef, Dimensions, ExcelDateTime, Reader, SheetVisible, Style, Xlsx, XlsxError};
use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

const MOST_UNPACKED: u64 = 50_000_000;
const MOST_CELLS: usize = 2_000_000;
const MOST_SHEETS: usize = 100;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// A row and a column, from zero.
type Place = (u32, u32);

fn damaged(error: impl std::fmt::Display) -> Obstacle {
    // The error may quote the file.
    let cause = printable(&error.to_string()).into_owned();
    Obstacle::refusal(format!("This is not a readable .xlsx workbook ({cause}). Save it again as .xlsx or CSV."))
}

fn too_large() -> Obstacle {
    Obstacle::refusal(
        "This workbook unpacks to more than the limit of 50 MB, 100 sheets or 2 million cells. Save just the table.",
    )
}

/// The sheet that holds a table.
pub fn read(bytes: &[u8], dialogue: &mut Dialogue) -> Result<Source, Obstacle> {
    limit_unpacking(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheet_count = workbook.sheets_metadata().len();
    if sheet_count > MOST_SHEETS {
        return Err(too_large());
    }
    let stored_names = sheets_on_offer(&workbook, dialogue);
    let mut budget = MOST_CELLS;
    let mut grids: Vec<Grid> =
        stored_names.iter().map(|name| sheet(&mut workbook, name, &mut budget)).collect::<Result<_, _>>()?;
    let names: Vec<String> = stored_names.iter().map(|name| printable(name).into_owned()).collect();
    let rank = |grid: &Grid| shape::tables(grid, None).iter().map(|table| table.has_force(grid)).max();
    let ranks: Vec<Option<bool>> = grids.iter().map(rank).collect();
    if names.len() < sheet_count {
        if ranks.iter().all(Option::is_none) {
            return Err(Obstacle::refusal("No visible sheet holds a table. To read a hidden sheet, unhide it."));
        }
        dialogue.note("The workbook's hidden sheets are left out.");
    }
    let best = *ranks.iter().max().ok_or_else(|| damaged("it has no sheets"))?;
    let likely: Vec<usize> = (0..names.len()).filter(|index| ranks[*index] == best).collect();
    let topic = Topic::setting("sheet", "Sheet", names.iter().map(|name| (name.clone(), name.clone())).collect());
    let chosen = match likely[..] {
        [_, _, ..] if best.is_some() => {
            dialogue.ask_among(topic, &likely, "Several sheets hold a table. Which is wanted?")
        }
        _ => dialogue.propose(topic, likely[0]),
    };
    Ok(Source {
        grid: grids.swap_remove(chosen),
        description: format!("sheet “{}” of the workbook", names[chosen]),
        sheet: Some(names[chosen].clone()),
        ..Source::default()
    })
}

/// A hidden sheet may be an old copy or a template, so it is read only if the user names it.
fn sheets_on_offer(workbook: &Workbook, dialogue: &mut Dialogue) -> Vec<String> {
    let answer = dialogue.answer("sheet").map(printable);
    let is_named =
        |name: &str| answer.as_ref().is_some_and(|answer| printable(name).trim().eq_ignore_ascii_case(answer));
    let sheets = workbook.sheets_metadata().iter();
    let on_offer = sheets.filter(|sheet| sheet.visible == SheetVisible::Visible || is_named(&sheet.name));
    on_offer.map(|sheet| sheet.name.clone()).collect()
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

#[derive(Clone, Default)]
struct Value {
    text: String,
    content: Content,
    is_merged: bool,
}

/// Filled cell by cell, because one far-flung cell would make a whole range enormous.
struct Cells<'a> {
    rows: BTreeMap<u32, Vec<Value>>,
    budget: &'a mut usize,
}

impl Cells<'_> {
    fn put(&mut self, (row, column): Place, value: Value) -> Result<(), Obstacle> {
        let column = column as usize;
        if value.content != Content::Empty && column < MOST_COLUMNS {
            let cells = self.rows.entry(row).or_default();
            let cost = (column + 1).saturating_sub(cells.len()).max(1);
            *self.budget = self.budget.checked_sub(cost).ok_or_else(too_large)?;
            cells.resize(cells.len().max(column + 1), Value::default());
            cells[column] = value;
        }
        Ok(())
    }

    /// Gives a merged cell's value to each row that it spans. Only a number also goes to each column.
    fn spread(&mut self, Dimensions { start, end }: Dimensions) -> Result<(), Obstacle> {
        let first = self.rows.get(&start.0).and_then(|cells| cells.get(start.1 as usize));
        let Some(value) = first.filter(|value| value.content != Content::Empty && start.0 <= end.0).cloned() else {
            return Ok(());
        };
        let last_column = if value.content == Content::Stored { end.1.min(MOST_COLUMNS as u32 - 1) } else { start.1 };
        let rows: Vec<u32> = self.rows.range(start.0..=end.0).map(|(row, _)| *row).collect();
        for row in rows {
            for column in start.1..=last_column.max(start.1) {
                self.put((row, column), Value { is_merged: row > start.0, ..value.clone() })?;
            }
        }
        Ok(())
    }
}

fn sheet(workbook: &mut Workbook, name: &str, budget: &mut usize) -> Result<Grid, Obstacle> {
    let uncalculated = match uncalculated(workbook, name) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(Grid::default()),
        other => other.map_err(damaged)?,
    };
    let mut cells = Cells { rows: BTreeMap::new(), budget };
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let percentages: Vec<bool> = reader.styles().iter().map(is_percentage).collect();
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let value = match uncalculated.contains(&cell.get_position()) {
            true => Value { text: "=…".to_owned(), content: Content::Uncalculated, is_merged: false },
            false => convert(cell.get_value(), percentages.get(style) == Some(&true)),
        };
        cells.put(cell.get_position(), value)?;
    }
    drop(reader);
    for merge in workbook.merge_cells_by_sheet_name(name).map_err(damaged)? {
        cells.spread(merge)?;
    }
    let mut grid = Grid::default();
    for (row, values) in cells.rows {
        let cells =
            values.iter().map(|value| Cell { text: &value.text, content: value.content, is_merged: value.is_merged });
        grid.push(row as usize + 1, cells);
    }
    Ok(grid)
}

/// A program that writes formulas without working them out stores nothing for each, or else zero or empty text for all.
fn uncalculated(workbook: &mut Workbook, name: &str) -> Result<BTreeSet<Place>, XlsxError> {
    let (mut blanks, mut zeros, mut has_values) = (BTreeSet::new(), BTreeSet::new(), false);
    let mut reader = workbook.worksheet_cells_reader(name)?;
    while let Some(cell) = reader.next_cell_with_formula_metadata()? {
        match cell.value {
            _ if cell.formula.is_none() => {}
            DataRef::Empty => drop(blanks.insert(cell.pos)),
            DataRef::Float(0.0) | DataRef::Int(0) => drop(zeros.insert(cell.pos)),
            DataRef::String(text) if text.is_empty() => drop(zeros.insert(cell.pos)),
            _ => has_values = true,
        }
    }
    if !has_values {
        blanks.append(&mut zeros);
    }
    Ok(blanks)
}

/// Whether the format shows a hundred times the number. Not every per cent sign in it does that.
fn is_percentage(style: &Style) -> bool {
    let code = style.number_format.as_ref().map_or("", |format| &format.format_code);
    let mut characters = code.chars();
    while let Some(character) = characters.next() {
        // Passes over what is only shown, or only takes up room.
        match character {
            '%' => return true,
            '\\' | '_' | '*' => characters.next(),
            '"' => characters.find(|c| *c == '"'),
            '[' => characters.find(|c| *c == ']'),
            _ => None,
        };
    }
    false
}

fn convert(value: &DataRef, is_percentage: bool) -> Value {
    let of = |text: String, content: Content| Value { text, content, is_merged: false };
    let number =
        |number: f64| of(if is_percentage { plain(100.0 * number) + "%" } else { plain(number) }, Content::Stored);
    let typed = |text: &str| {
        // One long shared string may stand in every cell.
        let text = narrowed(text.char_indices().nth(2 * LONGEST_CELL).map_or(text, |(end, _)| &text[..end]));
        let cell = Cell::from_text(&text);
        of(cell.text.to_owned(), cell.content)
    };
    match value {
        DataRef::Float(value) => number(*value),
        DataRef::Int(value) => number(*value as f64),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => typed(text),
        DataRef::SharedString(text) => typed(text),
        DataRef::Empty => Value::default(),
        DataRef::Bool(truth) => typed(&truth.to_string()),
        DataRef::Error(error) => typed(&error.to_string()),
        DataRef::DateTime(moment) => of(moment_text(moment), Content::Moment),
    }
}

fn moment_text(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    let thousandths = (if moment.is_duration() { days } else { days.fract() } * 86_400e3).round() as u64;
    let (minutes, seconds) = (thousandths / 60_000, (thousandths % 60_000) as f64 / 1e3);
    let time = format!("{:02}:{:02}:{}{seconds}", minutes / 60, minutes % 60, if seconds < 10.0 { "0" } else { "" });
    if moment.is_duration() || !(1.0..3e6).contains(&days) {
        return time;
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02} {time}")
}
