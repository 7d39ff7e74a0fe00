//! A short list or table of inputs, whose rows can be added and removed.

use super::control::Slot;
use crate::html::input_id;
use crate::input::{Field, Row, Table};
use crate::ui::dom;
use crate::ui::pad::Pad;
use crate::ui::view::{button, element, live, repeat, text, when};
use leptos::prelude::*;
use maud::{Markup, html};

pub fn table(pad: Pad, field: &'static Field, table: &'static Table) -> AnyView {
    let count = pad.watch(|state| state.form.row_count(field.key, table));
    let (fewest, most) = (pad.watch(|state| (table.rows)(state.form).0), pad.watch(|state| (table.rows)(state.form).1));
    let add = move || {
        let row = count.get_untracked();
        pad.edit(None, &|form| form.rows_mut(field.key).resize(row + 1, Row::new()));
        request_animation_frame(move || dom::reveal(&input_id(&field.key_at(Some((row, 0))))));
    };
    let remove = move |row: usize| {
        let name = format!("Remove {} {}", table.row_name.to_ascii_lowercase(), row + 1);
        button("remove", "×", Some(name), move || pad.edit(None, &|form| drop(form.rows_mut(field.key).remove(row))))
    };
    let row = move |row: usize| {
        let remove = when(move || count.get() > fewest.get(), move || remove(row));
        let [only] = table.columns else { return cells(pad, field, table, row, remove) };
        let label =
            text(move || if most.get() == 1 { field.label.to_owned() } else { format!("{} {}", field.label, row + 1) });
        element("div", "list-row", vec![super::line(Slot::new(pad, only, field.key, Some((row, 0))), label), remove])
    };
    let add_label = format!("+ Add a {}", field.label.to_ascii_lowercase().trim_end_matches('s'));
    element(
        "div",
        "table",
        vec![
            live(
                "",
                move || html! { @if table.columns.len() > 1 && count.get() > 0 { (headings(pad, field, table)) } },
            ),
            repeat(move || count.get(), row),
            Slot::plain(pad, field).message(),
            when(move || count.get() < most.get(), move || button("add", &add_label, None, add)),
        ],
    )
}

fn headings(pad: Pad, field: &Field, table: &Table) -> Markup {
    html! {
        p.table-title { (field.label) }
        @if !field.help.is_empty() { p.help { (field.help) } }
        .cells.headings aria-hidden="true" {
            @for column in table.columns.iter().filter(|column| (column.applies)(&pad.form.read())) {
                span { (column.label) small { (pad.form.read().unit_of(column).label()) } }
            }
        }
    }
}

fn cells(pad: Pad, field: &'static Field, table: &'static Table, row: usize, remove: AnyView) -> AnyView {
    let slot = |(index, column): (usize, &'static Field)| Slot::new(pad, column, field.key, Some((row, index)));
    let slots: Vec<Slot> = table.columns.iter().enumerate().map(slot).collect();
    let cell = |&slot: &Slot| {
        let name = format!("{} {}, {}", table.row_name, row + 1, slot.field.label.to_ascii_lowercase());
        let applies = pad.watch(move |state| (slot.field.applies)(state.form));
        when(move || applies.get(), move || slot.control(Some(name.clone())))
    };
    let line = element("div", "cells", slots.iter().map(cell).chain([remove]).collect());
    element("div", "", [line].into_iter().chain(slots.iter().map(|slot| slot.message())).collect())
}
