//! Buttons that set the selected row's choice by its picture.

use super::Grid;
use crate::input::Choice;
use leptos::prelude::*;

#[component]
pub fn PictureChoices(grid: Grid) -> impl IntoView {
    let (index, column) = grid.table.columns.iter().enumerate().find(|(_, column)| !column.choices().is_empty())?;
    let (pad, key) = (grid.pad, grid.field.key);
    let chosen = Memo::new(move |_| pad.form.read().cell(key, grid.selected(), index).trim().to_owned());
    let button = move |choice: &'static Choice| {
        let choose = move |_| {
            let row = grid.selected();
            pad.edit(None, |form| form.set_cell(key, row, index, choice.value.to_owned()));
        };
        view! {
            <button type="button" aria-pressed=move || choice.is_named(&chosen.read()).to_string() on:click=choose>
                <svg viewBox="0 0 60 60" aria-hidden="true" inner_html=choice.sketch></svg>
                <span><strong>{choice.value}</strong> " " {choice.label}</span>
            </button>
        }
    };
    Some(view! {
        <div class="pictures">
            <p>{column.label} " of row " {move || grid.selected() + 1}</p>
            {column.choices().iter().map(button).collect_view()}
        </div>
    })
}
