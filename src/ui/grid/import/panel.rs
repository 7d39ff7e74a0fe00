//! The frame of the preview: its question, its settings and its buttons.

use super::Importer;
use super::columns::FileRows;
use super::outcome::Outcome;
use crate::input::import::{Import, Obstacle, Role, Setting};
use crate::ui::dom;
use crate::ui::grid::Grid;
use leptos::prelude::*;

const PREVIEW_ID: &str = "import";

#[component]
pub fn ImportPanel(importer: Importer) -> impl IntoView {
    let has_preview = importer.part(|reading| reading.preview.is_some());
    let obstacle = importer.part(|reading| reading.outcome.as_ref().err().cloned());
    let notes = importer.part(|reading| reading.notes.clone());
    let is_open = Memo::new(move |_| importer.is_busy.get() || importer.reading.read().is_some());
    // A file may be dropped, or a table pasted, from anywhere on the page. Each new one first clears the reading.
    let has_reading = Memo::new(move |_| importer.reading.read().is_some());
    Effect::new(move || {
        has_reading.track();
        if is_open.get() {
            dom::reveal(PREVIEW_ID.to_owned());
        }
    });
    let status = move || match obstacle.get() {
        Some(obstacle) => view! { <Question importer obstacle /> }.into_any(),
        None if has_preview.get() => {
            view! { <p><strong>"Check what each column holds."</strong>" Nothing has been replaced yet."</p> }
                .into_any()
        }
        None => view! { <p>"Reading…"</p> }.into_any(),
    };
    view! {
        <Show when=move || is_open.get()>
            <section class="preview" id=PREVIEW_ID tabindex="-1" aria-label="Import" aria-busy=move || importer.is_busy.get().to_string()>
                <div role="status">{status}</div>
                <Show when=move || has_preview.get()>
                    <FileRows importer />
                </Show>
                <Settings importer />
                <p class="hint">{move || notes.read().join(" ")}</p>
                <Outcome importer />
                <Actions importer />
            </section>
        </Show>
    }
}

#[component]
fn Question(importer: Importer, obstacle: Obstacle) -> impl IntoView {
    let Obstacle { message, key, options } = obstacle;
    let button = |(value, label): (String, String)| {
        let key = key.clone();
        view! { <button type="button" on:click=move |_| importer.answer(&key, &value)>{label}</button> }
    };
    view! {
        <div class="question">
            <p><strong>{message}</strong></p>
            <div class="offers">{options.into_iter().map(button).collect_view()}</div>
        </div>
    }
}

#[component]
fn Settings(importer: Importer) -> impl IntoView {
    let settings = importer.part(|reading| reading.settings.clone());
    let labelled = move |(key, label): (String, String)| {
        let setting =
            Memo::new(move |_| settings.read().iter().find(|setting| setting.key == key).cloned().unwrap_or_default());
        view! { <label>{label.clone()}<SettingSelect importer setting label /></label> }
    };
    let names =
        move || settings.read().iter().map(|setting| (setting.key.clone(), setting.label.clone())).collect::<Vec<_>>();
    view! { <div class="settings"><For each=names key=Clone::clone children=labelled /></div> }
}

#[component]
pub fn SettingSelect(importer: Importer, setting: Memo<Setting>, label: String) -> impl IntoView {
    let is_unknown = move || setting.read().value.is_empty();
    let options = move || {
        let Setting { options, value: chosen, .. } = setting.get();
        let unknown = chosen.is_empty().then(|| (String::new(), "Unit?".to_owned()));
        let option = |(value, label): (String, String)| {
            let (is_chosen, is_unknown) = (value == chosen, value.is_empty());
            view! { <option value=value disabled=is_unknown prop:selected=is_chosen>{label}</option> }
        };
        unknown.into_iter().chain(options).map(option).collect_view()
    };
    let change = move |event| importer.answer(&setting.get_untracked().key, &event_target_value(&event));
    view! { <select aria-label=label class:doubtful=is_unknown on:change=change>{options}</select> }
}

#[component]
fn Actions(importer: Importer) -> impl IntoView {
    let import = importer.part(|reading| reading.outcome.as_ref().ok().cloned());
    let label = move || import.read().as_ref().map(|import| action(importer, import));
    view! {
        <div class="offers">
            <Show when=move || import.read().is_some()>
                <button type="button" class="primary" disabled=importer.is_busy on:click=move |_| importer.accept()>
                    {label}
                </button>
            </Show>
            <button type="button" on:click=move |_| importer.close(None)>"Cancel"</button>
        </div>
    }
}

/// Says where a record will go, and whether a load is there already.
fn action(importer: Importer, import: &Import) -> String {
    if import.trace.is_none() {
        return match import.specimens.len() {
            1 => "Replace the specimens with this one".to_owned(),
            count => format!("Replace the specimens with these {count}"),
        };
    }
    let Grid { pad, field, table, .. } = importer.grid;
    let mut form = pad.form.get();
    let row = importer.load(&mut form.clone(), import);
    pad.calculator.drop_example_values(&mut form);
    match table.column(Role::Load.key()).map(|column| form.cell(field.key, row, column).trim()) {
        Some("") | None => format!("Put these in row {}", row + 1),
        Some(load) => format!("Put these in row {}, in place of its {load} kN", row + 1),
    }
}
