//! A short list or table of inputs, whose rows can be added and removed.

use super::control::Slot;
use crate::input::{Field, Row, Table};
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::prelude::*;

pub fn table(pad: Pad, field: &'static Field, table: &'static Table) -> AnyView {
    let count = pad.watch(|form| form.row_count(field.key, table));
    let limits = pad.watch(table.rows);
    let add = move |_| {
        let row = count.get_untracked();
        pad.form.update(|form| form.rows_mut(field.key).resize(row + 1, Row::new()));
        request_animation_frame(move || dom::reveal(&dom::input_id(&table.columns[0].cell_key(field.key, row))));
    };
    let remove = move |row: usize| {
        let label = format!("Remove {} {}", table.row_name.to_lowercase(), row + 1);
        let click = move |_| pad.form.update(|form| drop(form.rows_mut(field.key).remove(row)));
        view! { <button type="button" class="remove" aria-label=label hidden=move || count.get() <= limits.get().0 on:click=click>"×"</button> }
    };
    let row = move |row: usize| match table.columns {
        [only] => {
            let label = move || {
                if limits.get().1 == 1 { field.label.to_owned() } else { format!("{} {}", field.label, row + 1) }
            };
            view! { <div class="list-row">{super::line(Slot::new(pad, only, field.key, Some((row, 0))), label.into_any())}{remove(row)}</div> }.into_any()
        }
        _ => cells(pad, field, table, row, remove(row).into_any()),
    };
    let has_headings = move || table.columns.len() > 1 && count.get() > 0;
    view! {
        <div class="table" role="group" aria-label=field.label id=dom::input_id(field.key) tabindex="-1">
            {move || has_headings().then(|| headings(pad, field, table))}
            <For each=move || 0..count.get() key=|row| *row children=row />
            {move || (has_headings() && !field.help.is_empty()).then(|| view! { <p class="help">{field.help}</p> })}
            {Slot::plain(pad, field).message()}
            <button type="button" class="add" hidden=move || { count.get() >= limits.get().1 } on:click=add>
                "+ Add a " {field.label.to_lowercase().trim_end_matches('s').to_owned()}
            </button>
        </div>
    }
    .into_any()
}

fn is_hidden(pad: Pad, column: &'static Field) -> Memo<bool> {
    pad.watch(|form| !(column.applies)(form))
}

fn headings(pad: Pad, field: &'static Field, table: &'static Table) -> impl IntoView {
    let heading = |column: &'static Field| view! { <span hidden=is_hidden(pad, column)>{column.label} <small>{column.unit.label()}</small></span> };
    view! {
        <p class="table-title">{field.label}</p>
        <div class="cells headings" aria-hidden="true">{table.columns.iter().map(heading).collect_view()}</div>
    }
}

fn cells(pad: Pad, field: &'static Field, table: &'static Table, row: usize, remove: AnyView) -> AnyView {
    let slots: Vec<Slot> = (table.columns.iter().enumerate())
        .map(|(index, column)| Slot::new(pad, column, field.key, Some((row, index))))
        .collect();
    let cell = |slot: &Slot| {
        let name =
            slot.field.unit.after(format!("{} {}, {}", table.row_name, row + 1, slot.field.label.to_lowercase()));
        view! { <span hidden=is_hidden(pad, slot.field)>{slot.control(Some(name))}</span> }
    };
    view! {
        <div class="cells">{slots.iter().map(cell).collect_view()}{remove}</div>
        {slots.iter().map(|slot| slot.message()).collect_view()}
    }
    .into_any()
}
