//! The grid's keyboard and clipboard.

use super::Grid;
use super::import::Importer;
use crate::calculators::paste_specimens;
use crate::html::input_id;
use crate::input::import::pasted_block;
use crate::ui::dom;
use leptos::prelude::*;
use web_sys::{ClipboardEvent, Event, HtmlInputElement, KeyboardEvent};

pub fn select_row(grid: Grid, event: &Event) {
    if let Some((row, _)) = cell_of(grid, event) {
        grid.pad.selected_row.set(row);
    }
}

pub fn step(grid: Grid, event: &KeyboardEvent) {
    if let Some((row, place)) = destination(grid, event) {
        event.prevent_default();
        grid.go(row, place);
    }
}

/// A block goes into the cells from the one in focus. Anything else that looks like a table is imported.
pub fn take_paste(grid: Grid, importer: Importer, event: &ClipboardEvent) {
    let text = event.clipboard_data().and_then(|data| data.get_data("text").ok());
    let (text, cell) = (text.unwrap_or_default(), cell_of(grid, event));
    let is_for_another_field = cell.is_none() && dom::closest(event, "input").is_some();
    if is_for_another_field || !text.trim().contains(['\t', '\n', '\r']) {
        return;
    }
    event.prevent_default();
    match (cell, pasted_block(&text)) {
        (Some(cell), Some(block)) => importer.close(paste(grid, cell, &block).err()),
        _ => importer.start(text.as_bytes()),
    }
}

/// The row, and the place among the columns as shown, of the cell that an event came from.
fn cell_of(grid: Grid, event: &Event) -> Option<(usize, usize)> {
    let id = dom::closest(event, ".grid-row input")?.id();
    let row = id.split(':').nth(1)?.parse().ok()?;
    let is_here = |column: &usize| input_id(&grid.field.key_at(Some((row, *column)))) == id;
    Some((row, grid.table.grid.iter().position(is_here)?))
}

/// Left and right leave a cell only from its ends, or when all of it is selected.
fn destination(grid: Grid, event: &KeyboardEvent) -> Option<(usize, usize)> {
    let (row, place) = cell_of(grid, event)?;
    let input = event_target::<HtmlInputElement>(event);
    let (start, end) = (input.selection_start().ok()??, input.selection_end().ok()??);
    match (event.key().as_str(), event.shift_key()) {
        ("ArrowUp", false) | ("Enter", true) => Some((row.checked_sub(1)?, place)),
        ("ArrowDown", false) if row + 1 < grid.count.get_untracked() => Some((row + 1, place)),
        ("Enter", false) => Some((row + 1, place)),
        ("ArrowLeft", false) if start == 0 => Some((row, place.checked_sub(1)?)),
        ("ArrowRight", false)
            if end as usize == input.value().encode_utf16().count() && place + 1 < grid.table.grid.len() =>
        {
            Some((row, place + 1))
        }
        _ => None,
    }
}

fn paste(grid: Grid, (row, place): (usize, usize), block: &[Vec<String>]) -> Result<(), &'static str> {
    let columns = &grid.table.grid[place..];
    if row + block.len() > grid.most_rows() {
        return Err("That would make more than the limit of 2,000 specimens, so nothing was pasted.");
    }
    if block.iter().any(|cells| cells.iter().skip(columns.len()).any(|cell| !cell.is_empty())) {
        return Err(
            "The block is wider than the columns to its right, so nothing was pasted. Paste it with its headings.",
        );
    }
    grid.pad.edit(None, |form| {
        grid.pad.selected_row.set(paste_specimens(grid.pad.calculator, form, row, columns, block));
    });
    grid.go(grid.pad.selected_row.get_untracked(), place);
    Ok(())
}
