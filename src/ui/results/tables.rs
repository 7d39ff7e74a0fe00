//! Tables of results.

use super::rows::Rows;
use crate::html;
use crate::ui::files;
use crate::ui::guide::Guide;
use crate::ui::pad::{Pad, Shared};
use leptos::prelude::*;

/// The tables that belong in the overview, or the rest.
#[component]
pub fn Tables(#[prop(into)] sheet: Signal<Shared>, leading: bool) -> impl IntoView {
    let is_on_screen = Guide::if_on_screen().is_some();
    let rows = move || {
        let sheet = sheet.read();
        let wanted = sheet.tables.iter().enumerate().filter(|(_, table)| table.leads == leading);
        wanted.map(|(index, table)| (html::table::table(table).0, table.offers_csv.then_some(index))).collect()
    };
    let show = move |(markup, exported): (String, Option<usize>)| {
        view! {
            <div class="region" inner_html=markup></div>
            {exported.filter(|_| is_on_screen).map(|index| view! { <ExportButton index /> })}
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
