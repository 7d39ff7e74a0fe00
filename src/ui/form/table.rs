//! A short list or table of inputs, whose rows can be added and removed.

use super::FieldLine;
use super::control::{Control, Message, Slot};
use crate::input::{Field, Row, Table};
use crate::ui::guide::Guide;
use crate::ui::pad::Pad;
use leptos::prelude::*;

/// More would cut off their numbers on a tablet, so any further columns go on lines of their own.
const MOST_ABREAST: usize = 4;

#[component]
pub fn InputTable(field: &'static Field, table: &'static Table) -> impl IntoView {
    let (pad, guide) = (Pad::here(), Guide::here());
    let count = Memo::new(move |_| pad.form.read().row_count(field.key, table));
    let bounds = Memo::new(move |_| (table.rows)(&pad.form.read()));
    let can_remove = Memo::new(move |_| count.get() > bounds.get().0);
    let add = move |_| {
        let row = count.get_untracked();
        pad.edit(None, |form| form.rows_mut(field.key).resize(row + 1, Row::new()));
        guide.show_input(field.key, Some((row, 0)));
    };
    let line = move |row: usize| {
        let [only] = table.columns else { return view! { <Cells field table row can_remove /> }.into_any() };
        let label = Signal::derive(move || match bounds.get().1 {
            1 => field.label.to_owned(),
            _ => format!("{} {}", field.label, row + 1),
        });
        view! {
            <div class="list-row">
                <FieldLine place=Slot::new(only, field.key, Some((row, 0))) label />
                <RemoveRow field table row can_remove />
            </div>
        }
        .into_any()
    };
    view! {
        <div class="table">
            <Show when=move || { table.columns.len() > 1 && count.get() > 0 }>
                <Headings field table />
            </Show>
            <For each=move || 0..count.get() key=|row| *row children=line />
            <Message place=Slot::plain(field) />
            <Show when=move || count.get() < bounds.get().1>
                <button type="button" class="add" on:click=add>
                    {add_words(field)}
                </button>
            </Show>
        </div>
    }
}

#[component]
fn RemoveRow(field: &'static Field, table: &'static Table, row: usize, can_remove: Memo<bool>) -> impl IntoView {
    let pad = Pad::here();
    let remove = move |_| pad.remove_row(field, row);
    let spoken = move || format!("Remove {} {}", table.row_name.to_lowercase(), row + 1);
    view! {
        <Show when=move || can_remove.get()>
            <button type="button" class="remove" aria-label=spoken() on:click=remove>"×"</button>
        </Show>
    }
}

#[component]
fn Headings(field: &'static Field, table: &'static Table) -> impl IntoView {
    let form = Pad::here().form;
    let columns = move || {
        let form = form.read();
        let heading =
            |column: &Field| view! { <span>{column.label}<small>{form.unit_of(column).label()}</small></span> };
        table.columns.iter().take(MOST_ABREAST).filter(|column| (column.applies)(&form)).map(heading).collect_view()
    };
    view! {
        <p class="table-title">{field.label}</p>
        {(!field.help.is_empty()).then(|| view! { <p class="help">{field.help}</p> })}
        <div class="cells headings" aria-hidden="true">{columns}</div>
    }
}

#[component]
fn Cells(field: &'static Field, table: &'static Table, row: usize, can_remove: Memo<bool>) -> impl IntoView {
    let form = Pad::here().form;
    let slot = |(index, column): (usize, &'static Field)| Slot::new(column, field.key, Some((row, index)));
    let slots: Vec<Slot> = table.columns.iter().enumerate().map(slot).collect();
    let (abreast, below) = slots.split_at(slots.len().min(MOST_ABREAST));
    let control = move |place: Slot| {
        let spoken = format!("{} {}, {}", table.row_name, row + 1, place.field.label.to_lowercase());
        view! { <Control place spoken=Some(spoken) /> }
    };
    let cell = |&place: &Slot| view! { <Show when=move || (place.field.applies)(&form.read())>{control(place)}</Show> };
    let line = |&place: &Slot| {
        view! {
            <Show when=move || (place.field.applies)(&form.read())>
                <div class="cells further"><span aria-hidden="true">{place.field.label}</span>{control(place)}</div>
            </Show>
        }
    };
    view! {
        <div class="cells">{abreast.iter().map(cell).collect_view()} <RemoveRow field table row can_remove /></div>
        {below.iter().map(line).collect_view()}
        {slots.iter().map(|&place| view! { <Message place /> }).collect_view()}
    }
}

fn add_words(field: &Field) -> String {
    let name = field.label.to_lowercase();
    let article = if name.starts_with(['a', 'e', 'i', 'o', 'u']) { "an" } else { "a" };
    format!("+ Add {article} {}", name.trim_end_matches('s'))
}
