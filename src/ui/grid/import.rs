//! Importing into the grid: the file, any questions about it, and a preview before anything is replaced.

use super::Grid;
use super::reader::{Reader, Reading};
use crate::calculators::load_import;
use crate::input::Form;
use crate::input::import::{Import, LARGEST_IMPORT, Obstacle, TOO_LARGE};
use crate::ui::dom;
use crate::ui::view::{file_picker, live};
use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use maud::{Markup, html};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DragEvent, File};

const ROWS_PREVIEWED: usize = 10;
const MOST_PROBLEMS: usize = 5;

#[derive(Default)]
struct Job {
    bytes: Uint8Array,
    answers: Vec<(String, String)>,
    reader: Option<Reader>,
}

#[derive(Clone)]
enum Stage {
    Idle,
    Reading,
    Read(Reading),
}

#[derive(Clone, Copy)]
pub struct Importer {
    grid: Grid,
    job: StoredValue<Job, LocalStorage>,
    stage: RwSignal<Stage>,
}

impl Importer {
    pub fn new(grid: Grid) -> Self {
        let importer = Self { grid, job: StoredValue::new_local(Job::default()), stage: RwSignal::new(Stage::Idle) };
        dom::on_window("dragover", |event| event.prevent_default());
        dom::on_window("drop", move |event| {
            if let Some(file) = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files()?.get(0))
            {
                event.prevent_default();
                importer.open(file);
            }
        });
        dom::on_window("click", move |event| {
            if let Some(answer) = dom::closest_attribute(event, "data-answer") {
                importer.answer(answer);
            } else if let Some(action) = dom::closest_attribute(event, "data-import") {
                importer.finish(action == "accept");
            }
        });
        importer
    }

    pub fn picker(self) -> AnyView {
        file_picker("Import a file", ".csv,.tsv,.txt,.dat,.xlsx,.xlsm", Box::new(move |file| self.open(file)))
    }

    pub fn report(self, refusal: Option<&str>) {
        self.stage.try_set(refusal.map_or(Stage::Idle, |message| Stage::Read(Err(Obstacle::refusal(message)))));
    }

    fn open(self, file: File) {
        if file.size() > LARGEST_IMPORT as f64 {
            return self.report(Some(TOO_LARGE));
        }
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => self.begin(Uint8Array::new(&buffer)),
                Err(_) => self.report(Some("The file could not be opened.")),
            }
        });
    }

    pub fn start(self, bytes: Vec<u8>) {
        self.begin(bytes.as_slice().into());
    }

    fn begin(self, bytes: Uint8Array) {
        let answers = vec![("table".to_owned(), self.grid.pad.calculator.slug.to_owned())];
        if self.job.try_set_value(Job { bytes, answers, reader: None }).is_none() {
            self.read();
        }
    }

    fn answer(self, answer: String) {
        if let Stage::Read(Err(question)) = self.stage.get_untracked() {
            self.job.update_value(|job| job.answers.push((question.key, answer)));
            self.read();
        }
    }

    fn read(self) {
        let stage = self.stage;
        stage.set(Stage::Reading);
        self.job.update_value(|job| {
            job.reader = Reader::start(&job.bytes, &job.answers, move |reading| stage.set(Stage::Read(reading)))
        });
    }

    fn load(self, form: &mut Form, import: &Import) {
        load_import(self.grid.pad.calculator, form, import, self.grid.selected());
    }

    fn finish(self, is_accepted: bool) {
        if let (true, Stage::Read(Ok(import))) = (is_accepted, self.stage.get_untracked()) {
            self.grid.pad.edit(None, &|form| untrack(|| self.load(form, &import)));
        }
        self.job.set_value(Job::default());
        self.stage.set(Stage::Idle);
    }

    pub fn preview(self) -> AnyView {
        live("", move || {
            let content = match &*self.stage.read() {
                Stage::Idle => return html! { div role="status" {} },
                Stage::Reading => html! { p { "Reading…" } },
                Stage::Read(Ok(import)) => self.understood(import),
                Stage::Read(Err(Obstacle { message, options, .. })) => html! {
                    p { strong { (message) } }
                    @for (value, label) in options { button type="button" data-answer=(value) { (label) } " " }
                },
            };
            html! { .preview role="status" { (content) " " button type="button" data-import="cancel" { "Cancel" } } }
        })
    }

    fn understood(self, import: &Import) -> Markup {
        let Grid { pad, field, table, .. } = self.grid;
        let mut form = pad.form.get();
        self.load(&mut form, import);
        let rows = if import.is_record { self.grid.selected()..self.grid.selected() + 1 } else { 0..import.rows.len() };
        let mut problems = pad.calculator.evaluate(&form).problems;
        problems.retain(|problem| problem.key == field.key && problem.cell.is_some_and(|(row, _)| rows.contains(&row)));
        let is_filled = |column: &&usize| rows.clone().any(|row| !form.cell(field.key, row, **column).is_empty());
        let columns: Vec<usize> = table.grid.iter().filter(is_filled).copied().collect();
        html! {
            p { strong { "This is what was understood. Nothing has been replaced yet." } }
            p.hint { (import.notes.join(" ")) }
            .scrolls tabindex="0" role="group" aria-label="Preview" {
                table {
                    thead { tr { @for column in &columns { th { (table.columns[*column].label) " " (table.columns[*column].unit.label()) } } } }
                    tbody { @for row in rows.clone().take(ROWS_PREVIEWED) { tr { @for column in &columns { td { (form.cell(field.key, row, *column)) } } } } }
                }
            }
            @if rows.len() > ROWS_PREVIEWED { p.hint { "And " (rows.len() - ROWS_PREVIEWED) " more." } }
            @for problem in problems.iter().take(MOST_PROBLEMS) { p.error { (problem.message) } }
            button.primary type="button" data-import="accept" {
                @if import.is_record { "Put these in row " (rows.start + 1) } @else { "Replace the specimens with these " (rows.len()) }
            }
        }
    }
}
