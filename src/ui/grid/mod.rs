//! A table of inputs that behaves like a spreadsheet. It shows one page of rows at a time.

mod import;
mod keys;

pub use import::serve_reader;

use super::dom;
use super::form::Slot;
use super::pad::Pad;
use super::view::{button, effect, element, fixed, keyed, live, memo, when};
use crate::html::input_id;
use crate::input::{Field, Row, Table};
use import::{ImportPanel, Importer};
use leptos::prelude::*;
use maud::{Markup, PreEscaped, html};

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
            self.pad.edit(None, &|form| form.rows_mut(self.field.key).resize(row + 1, Row::new()));
        }
        self.pad.selected_row.set(row);
        dom::select_when_shown(input_id(&self.field.key_at(Some((row, self.table.grid[place])))));
    }

    fn insert_row(self) {
        let below = untrack(|| self.selected()) + 1;
        if self.count.get_untracked() < self.most_rows() {
            self.pad.edit(None, &|form| {
                let rows = form.rows_mut(self.field.key);
                rows.resize(rows.len().max(below), Row::new());
                rows.insert(below, Row::new());
            });
            self.pad.selected_row.set(below);
            dom::select_when_shown(input_id(&self.field.key_at(Some((below, self.table.grid[0])))));
        }
    }

    fn remove_row(self) {
        let row = untrack(|| self.selected());
        if row < self.pad.form.read_untracked().rows(self.field.key).len() {
            self.pad.edit(None, &|form| drop(form.rows_mut(self.field.key).remove(row)));
        }
    }
}

pub fn grid(pad: Pad, field: &'static Field, table: &'static Table) -> AnyView {
    let grid = Grid { pad, field, table, count: pad.watch(|state| state.form.row_count(field.key, table).max(1)) };
    let importer = Importer::new(grid);
    let holder = NodeRef::new();
    keys::listen(grid, holder, importer);
    let shown = memo(move || (grid.first_shown()..grid.count.get().min(grid.first_shown() + PAGE)).collect());
    let tools = vec![
        importer.picker(),
        button("", "Add row", None, move || grid.insert_row()),
        button("", "Remove row", None, move || grid.remove_row()),
        button("", "Undo", None, move || pad.step_history(true)),
        when(move || grid.count.get() > PAGE, move || pager(grid)),
    ];
    let rows = vec![fixed("", headings(table)), keyed(shown, move |index| row(grid, index))];
    let hint = html! { p.hint { "Paste a block or a whole table, or drop a file here. " (field.help) } };
    element(
        "section",
        "grid",
        vec![
            fixed("", html! { h2 id=(input_id(field.key)) tabindex="-1" { (field.label) } }),
            element("div", "tools", tools),
            view! { <ImportPanel importer /> }.into_any(),
            view! { <div class="scrolls" node_ref=holder>{rows}</div> }.into_any(),
            live("", move || messages(grid)),
            picture_choices(grid),
            fixed("", hint),
        ],
    )
}

fn headings(table: &Table) -> Markup {
    html! {
        .grid-row.headings aria-hidden="true" {
            span.row-number {}
            @for column in table.grid.iter().map(|index| &table.columns[*index]) {
                span title=(column.label) { (column.label.replace("Precompression", "Precomp.")) small { (column.unit.label()) } }
            }
        }
    }
}

fn row(grid: Grid, row: usize) -> AnyView {
    let cell = |&index: &usize| {
        let column = &grid.table.columns[index];
        let name = column.unit.after(format!("Row {}, {}", row + 1, column.label.to_ascii_lowercase()));
        Slot::new(grid.pad, column, grid.field.key, Some((row, index))).text_box(Some(name))
    };
    let number = element("span", "row-number", vec![(row + 1).to_string().into_any()]);
    let cells: Vec<AnyView> = [number].into_iter().chain(grid.table.grid.iter().map(cell)).collect();
    let class = memo(move || if grid.selected() == row { "grid-row selected" } else { "grid-row" }.to_owned());
    view! { <div class=class>{cells}</div> }.into_any()
}

fn pager(grid: Grid) -> AnyView {
    let turn = move |row: usize| grid.pad.selected_row.set(row.min(grid.count.get_untracked() - 1));
    let place = move || html! { (grid.first_shown() + 1) "–" (grid.count.get().min(grid.first_shown() + PAGE)) " of " (grid.count.get()) };
    element(
        "div",
        "pager",
        vec![
            button("", "‹", Some("Earlier rows".to_owned()), move || {
                turn(untrack(|| grid.first_shown()).saturating_sub(PAGE))
            }),
            live("", place),
            button("", "›", Some("Later rows".to_owned()), move || turn(untrack(|| grid.first_shown()) + PAGE)),
        ],
    )
}

fn messages(grid: Grid) -> Markup {
    let sheet = grid.pad.sheet.read();
    let own: Vec<_> = sheet.problems.iter().filter(|problem| problem.key == grid.field.key).collect();
    html! {
        @for problem in own.iter().take(MOST_MESSAGES) { p.error { (problem.message) } }
        @if own.len() > MOST_MESSAGES { p.error { "And " (own.len() - MOST_MESSAGES) " more." } }
    }
}

/// Buttons that set the selected row's choice by its picture.
fn picture_choices(grid: Grid) -> AnyView {
    let Some(index) = grid.table.columns.iter().position(|column| !column.choices().is_empty()) else {
        return ().into_any();
    };
    let (column, pad, key) = (&grid.table.columns[index], grid.pad, grid.field.key);
    dom::on_window("click", move |event| {
        if let Some(value) = dom::closest_attribute(event, "data-choice") {
            let row = untrack(|| grid.selected());
            pad.edit(None, &|form| form.set_cell(key, row, index, value.clone()));
        }
    });
    // Leaves the selection where a removed row was.
    effect(move || {
        if pad.selected_row.get_untracked() >= grid.count.get() {
            pad.selected_row.set(grid.count.get_untracked() - 1);
        }
    });
    live("pictures", move || {
        let chosen = pad.form.read().cell(key, grid.selected(), index).trim().to_ascii_uppercase();
        html! {
            p { (column.label) " of row " (grid.selected() + 1) }
            @for choice in column.choices() {
                button type="button" data-choice=(choice.value) aria-pressed=(choice.value == chosen) {
                    svg viewBox="0 0 60 60" aria-hidden="true" { (PreEscaped(choice.sketch)) }
                    span { strong { (choice.value) } " " (choice.label) }
                }
            }
        }
    })
}
