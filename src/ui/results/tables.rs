//! Tables of results.

use super::rows::{Rows, piece};
use crate::html;
use crate::sheet::ResultTable;
use crate::ui::files;
use crate::ui::guide::Guide;
use crate::ui::pad::{Pad, Shared};
use leptos::prelude::*;

#[component]
pub fn Tables(sheet: Memo<Shared>, wanted: fn(&ResultTable) -> bool) -> impl IntoView {
    let is_on_screen = Guide::if_on_screen().is_some();
    let rows = move || {
        let sheet = sheet.read();
        let listed = sheet.tables.iter().enumerate().filter(|(_, table)| wanted(table));
        listed.map(|(index, table)| (html::table::table(table).0, table.offers_csv.then_some(index))).collect()
    };
    let show = move |row: Memo<(String, Option<usize>)>| {
        let exported = Memo::new(move |_| row.read().1.filter(|_| is_on_screen));
        view! {
            <div class="region" inner_html=piece(row, |(markup, _)| markup.clone())></div>
            {move || exported.get().map(|index| view! { <ExportButton index /> })}
        }
    };
    view! { <Rows rows show /> }
}

#[component]
fn ExportButton(index: usize) -> impl IntoView {
    let pad = Pad::here();
    let export = move |_| {
        if let Some(table) = pad.sheet.read().tables.get(index) {
            files::start_saving(format!("{}.csv", pad.calculator.slug), table.to_csv());
        }
    };
    view! { <p class="offers"><button type="button" on:click=export>"Export as CSV"</button></p> }
}
