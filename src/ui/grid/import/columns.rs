//! The file's own rows, with a role and a unit over each column.

use super::Importer;
use super::panel::SettingSelect;
use crate::input::import::{Preview, PreviewColumn, PreviewRow, Role};
use leptos::prelude::*;

#[component]
pub fn FileRows(importer: Importer) -> impl IntoView {
    let preview = importer.part(|reading| reading.preview.clone().unwrap_or_default());
    let columns = move || 0..preview.read().columns.len();
    let rows = move || 0..preview.read().rows.len();
    let more = move || match preview.read().rows_not_shown {
        0 => None,
        count => Some(view! { <p class="hint">{format!("Rows not shown: {count}.")}</p> }),
    };
    view! {
        <div class="scrolls file-rows" tabindex="0" role="group" aria-label="The file's rows">
            <table>
                <thead>
                    <tr>
                        <th scope="col">"Row"</th>
                        <For each=columns key=|place| *place let:place>
                            <ColumnHead importer preview place />
                        </For>
                    </tr>
                </thead>
                <tbody>
                    <For each=rows key=|place| *place let:place>
                        <FileRow importer preview place />
                    </For>
                </tbody>
            </table>
        </div>
        {more}
    }
}

#[component]
fn ColumnHead(importer: Importer, preview: Memo<Preview>, place: usize) -> impl IntoView {
    let column = Memo::new(move |_| preview.read().columns.get(place).cloned().unwrap_or_default());
    let number = Memo::new(move |_| column.read().number);
    let setting = Memo::new(move |_| column.read().unit.clone().unwrap_or_default());
    let has_unit = Memo::new(move |_| column.read().unit.is_some());
    let unit = move || {
        let label = format!("Unit of column {}", number.get());
        has_unit.get().then(|| view! { <SettingSelect importer setting label /> })
    };
    view! {
        <th scope="col">
            <div class="choices"><RoleSelect importer preview column />{unit}</div>
            <span class="file-heading"><small>{number}</small>" "{move || column.read().heading.clone()}</span>
        </th>
    }
}

#[component]
fn RoleSelect(importer: Importer, preview: Memo<Preview>, column: Memo<PreviewColumn>) -> impl IntoView {
    // Follows the whole reading, so that a choice that was refused is put back.
    let options = move || {
        importer.reading.track();
        let chosen = column.read().role;
        let roles = preview.read().roles.clone().into_iter().map(|(role, name)| (Some(role), name));
        let option = |(role, name): (Option<Role>, String)| {
            view! { <option value=role.map_or("", Role::key) prop:selected={role == chosen}>{name}</option> }
        };
        [(None, "Not used".to_owned())].into_iter().chain(roles).map(option).collect_view()
    };
    let change = move |event| {
        let (key, PreviewColumn { number, role: old, .. }) = (event_target_value(&event), column.get_untracked());
        importer.revise(|answers| answers.assign(number, old, Role::ALL.into_iter().find(|role| role.key() == key)));
    };
    view! {
        <select
            aria-label=move || format!("Column {} holds", column.read().number)
            class:doubtful=move || column.read().is_doubtful
            class:unused=move || column.read().role.is_none()
            on:change=change
        >
            {options}
        </select>
    }
}

#[component]
fn FileRow(importer: Importer, preview: Memo<Preview>, place: usize) -> impl IntoView {
    let row: Memo<PreviewRow> = Memo::new(move |_| preview.read().rows.get(place).cloned().unwrap_or_default());
    let is_record = Memo::new(move |_| preview.read().is_record);
    let (number, is_used) = (move || row.read().number, move || row.read().is_used);
    let cells = move || {
        let roles: Vec<Option<Role>> = preview.read().columns.iter().map(|column| column.role).collect();
        let cell = |(text, role): (String, Option<Role>)| view! { <td class:unused=role.is_none()>{text}</td> };
        row.get().cells.into_iter().zip(roles).map(cell).collect_view()
    };
    let toggle = move |event| {
        let key = format!("row_{}", row.read_untracked().number);
        importer.answer(&key, if event_target_checked(&event) { "keep" } else { "skip" });
    };
    view! {
        <tr class:left-out=move || !is_record.get() && !is_used() class:strong=move || is_record.get() && is_used()>
            <th scope="row">
                <Show when=move || !is_record.get() fallback=number>
                    <label>
                        <input
                            type="checkbox"
                            aria-label=move || format!("Use row {}", number())
                            prop:checked=is_used
                            on:change=toggle
                        />
                        {number}
                    </label>
                </Show>
            </th>
            {cells}
        </tr>
    }
}
