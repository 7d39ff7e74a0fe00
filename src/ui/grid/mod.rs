//! A table of inputs that behaves like a spreadsheet. It shows one page of rows at a time.

mod import;
mod keys;
mod pictures;

pub use import::serve_reader;

use super::dom;
use super::files::FilePicker;
use super::form::{Slot, TextBox};
use super::guide::{Guide, Pane};
use super::pad::Pad;
use crate::html::input_id;
use crate::input::{Field, Row, Table};
use import::{ImportPanel, Importer};
use leptos::ev;
use leptos::prelude::*;
use pictures::PictureChoices;

const ENDINGS: &str = ".csv,.tsv,.txt,.dat,.asc,.tra,.lvm,.xlsx,.xlsm";
const PAGE: usize = 20;
const MOST_MESSAGES: usize = 5;

#[derive(Clone, Copy)]
struct Grid {
    pad: Pad,
    field: &'static Field,
    table: &'static Table,
    /// The rows shown. There is always one to type in.
    count: Memo<usize>,
}

impl Grid {
    fn selected(self) -> usize {
        self.pad.selected_row.get().min(self.count.get() - 1)
    }

    fn first_shown(self) -> usize {
        self.selected() / PAGE * PAGE
    }

    fn most_rows(self) -> usize {
        (self.table.rows)(&self.pad.form.read_untracked()).1
    }

    /// Moves to a cell, given its place among the columns as shown. One row past the end is added.
    fn go(self, row: usize, place: usize) {
        if row >= self.most_rows() {
            return;
        }
        if row >= self.count.get_untracked() {
            self.pad.edit(None, |form| form.rows_mut(self.field.key).resize(row + 1, Row::new()));
        }
        self.pad.selected_row.set(row);
        dom::select_when_shown(input_id(&self.field.key_at(Some((row, self.table.grid[place])))));
    }

    fn insert_row(self) {
        let below = untrack(|| self.selected()) + 1;
        if self.count.get_untracked() < self.most_rows() {
            self.pad.edit(None, |form| {
                let rows = form.rows_mut(self.field.key);
                rows.resize(rows.len().max(below), Row::new());
                rows.insert(below, Row::new());
            });
            self.pad.selected_row.set(below);
            dom::select_when_shown(input_id(&self.field.key_at(Some((below, self.table.grid[0])))));
        }
    }

    fn remove_row(self) {
        self.pad.remove_row(self.field, untrack(|| self.selected()));
    }
}

#[component]
pub fn SpecimenGrid(field: &'static Field, table: &'static Table) -> impl IntoView {
    let (pad, pane) = (Pad::here(), Guide::here().pane);
    let grid =
        Grid { pad, field, table, count: Memo::new(move |_| pad.form.read().row_count(field.key, table).max(1)) };
    let importer = Importer::new(grid);
    // A table may be pasted or dropped anywhere on the page.
    dom::on_window(ev::paste, move |event| keys::take_paste(grid, importer, &event));
    dom::on_window(ev::dragover, |event| event.prevent_default());
    dom::on_window(ev::drop, move |event| importer.take_drop(&event));
    // Leaves the selection where a removed row was.
    Effect::new(move || {
        if pad.selected_row.get_untracked() >= grid.count.get() {
            pad.selected_row.set(grid.count.get_untracked() - 1);
        }
    });
    let shown = move || grid.first_shown()..grid.count.get().min(grid.first_shown() + PAGE);
    view! {
        <section class="grid" hidden=move || pane.get() != Pane::Overview>
            <h2 id=input_id(field.key) tabindex="-1">{field.label}</h2>
            <div class="tools">
                <FilePicker label="Import a file" accept=ENDINGS on_choose=move |file| importer.open(file) />
                <button type="button" on:click=move |_| grid.insert_row()>"Add row"</button>
                <button type="button" on:click=move |_| grid.remove_row()>"Remove row"</button>
                <button type="button" disabled=move || !pad.can_undo() on:click=move |_| pad.undo()>"Undo"</button>
                <Show when=move || { grid.count.get() > PAGE }><Pager grid /></Show>
            </div>
            <ImportPanel importer />
            <div
                class="scrolls"
                on:focusin=move |event| keys::select_row(grid, &event)
                on:keydown=move |event| keys::step(grid, &event)
            >
                <Headings table />
                <For each=shown key=|row| *row let:row><GridRow grid row /></For>
            </div>
            <Messages grid />
            <PictureChoices grid />
            <p class="hint">"Paste a block or a whole table, or drop a file here. " {field.help}</p>
        </section>
    }
}

#[component]
fn Headings(table: &'static Table) -> impl IntoView {
    let heading = |index: &usize| {
        let column = &table.columns[*index];
        let short = column.label.replace("Precompression", "Precomp.");
        view! { <span title=column.label>{short}<small>{column.unit.label()}</small></span> }
    };
    view! {
        <div class="grid-row headings" aria-hidden="true">
            <span class="row-number"></span>
            {table.grid.iter().map(heading).collect_view()}
        </div>
    }
}

#[component]
fn GridRow(grid: Grid, row: usize) -> impl IntoView {
    let cell = |&index: &usize| {
        let column = &grid.table.columns[index];
        let spoken = Some(column.unit.after(format!("Row {}, {}", row + 1, column.label.to_lowercase())));
        view! { <TextBox place=Slot::new(column, grid.field.key, Some((row, index))) spoken /> }
    };
    view! {
        <div class="grid-row" class:selected=move || grid.selected() == row>
            <span class="row-number">{row + 1}</span>
            {grid.table.grid.iter().map(cell).collect_view()}
        </div>
    }
}

#[component]
fn Pager(grid: Grid) -> impl IntoView {
    let turn = move |row: usize| grid.pad.selected_row.set(row.min(grid.count.get() - 1));
    let place = move || {
        let (first, count) = (grid.first_shown(), grid.count.get());
        format!("{}–{} of {count}", first + 1, count.min(first + PAGE))
    };
    view! {
        <div class="pager">
            <button type="button" aria-label="Earlier rows" on:click=move |_| turn(grid.first_shown().saturating_sub(PAGE))>
                "‹"
            </button>
            <span>{place}</span>
            <button type="button" aria-label="Later rows" on:click=move |_| turn(grid.first_shown() + PAGE)>"›"</button>
        </div>
    }
}

#[component]
fn Messages(grid: Grid) -> impl IntoView {
    move || {
        let problems =
            grid.pad.problems.get().into_iter().filter(|problem| problem.key == grid.field.key && problem.is_error());
        let messages = first_few(problems.map(|problem| problem.message).collect());
        messages.into_iter().map(|message| view! { <p class="error">{message}</p> }).collect_view()
    }
}

fn first_few(mut messages: Vec<String>) -> Vec<String> {
    if messages.len() > MOST_MESSAGES {
        let more = messages.split_off(MOST_MESSAGES).len();
        messages.push(format!("And {more} more."));
    }
    messages
}
