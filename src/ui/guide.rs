//! Finding the way round a calculator's page: which pane is open, and what leads where.

use super::dom;
use super::pad::Pad;
use crate::html::{input_id, step_id};
use crate::input::Kind;
use crate::sheet::Origin;
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Pane {
    Overview,
    Figures,
    Tables,
    Working,
    Basis,
    WhatIf,
    SizeIt,
    CompareCodes,
    QrCode,
}

/// An input's key, and its row if it is in a list or a table.
pub type InputPlace = (&'static str, usize);

#[derive(Clone, Copy)]
pub struct Guide {
    pad: Pad,
    pub pane: RwSignal<Pane>,
    /// The key of the symbol that is being explained.
    pub symbol: RwSignal<Option<String>>,
    /// The input whose dimension is lit.
    pub focused: RwSignal<Option<InputPlace>>,
    /// The id of the input to go back to from the results.
    pub last_input: StoredValue<Option<String>>,
}

/// What a sheet's components are drawn on. Paper has nothing to tap, and none of the ids and keys that programs read.
#[derive(Clone, Copy)]
pub enum Medium {
    Screen(Guide),
    Paper,
}

impl Guide {
    pub fn provide(pad: Pad) -> Self {
        let guide = Self {
            pad,
            pane: RwSignal::new(Pane::Overview),
            symbol: RwSignal::new(None),
            focused: RwSignal::new(None),
            last_input: StoredValue::new(None),
        };
        provide_context(Medium::Screen(guide));
        guide
    }

    pub fn here() -> Self {
        Self::if_on_screen().expect("only a screen has controls")
    }

    pub fn if_on_screen() -> Option<Self> {
        match expect_context() {
            Medium::Screen(guide) => Some(guide),
            Medium::Paper => None,
        }
    }

    /// A list or a table is entered at its first cell, unless `cell` names another.
    pub fn show_input(self, key: &str, cell: Option<(usize, usize)>) {
        self.symbol.set(None);
        let Some(field) = self.pad.calculator.fields().into_iter().find(|field| field.key == key) else {
            // A quantity that is a cell of a table has that cell's key.
            if let Some(row) = key.split(':').nth(1).and_then(|row| row.parse().ok()) {
                self.show_grid_row(row);
            }
            return dom::reveal(input_id(key));
        };
        let cell = match field.kind {
            Kind::Table(table) if table.is_grid() => cell.inspect(|(row, _)| self.show_grid_row(*row)),
            Kind::Table(_) => cell.or(Some((0, 0))),
            _ => None,
        };
        dom::reveal(input_id(&field.key_at(cell)));
    }

    fn show_grid_row(self, row: usize) {
        if self.pad.calculator.grid().is_some() {
            self.pane.set(Pane::Overview);
            self.pad.selected_row.set(row);
        }
    }

    pub fn show_step(self, key: &str) {
        self.symbol.set(None);
        self.pane.set(Pane::Working);
        dom::reveal(step_id(key));
    }

    pub fn show_origin(self, origin: Origin, key: &str) {
        match origin {
            Origin::Input | Origin::CodeValue => self.show_input(key, None),
            Origin::Step => self.show_step(key),
        }
    }

    pub fn show_inputs(self) {
        let last = self.last_input.get_value().filter(|id| dom::by_id(id).is_some());
        dom::reveal(last.unwrap_or_else(|| "inputs".to_owned()));
    }

    pub fn show_results(self) {
        dom::reveal("results".to_owned());
    }
}
