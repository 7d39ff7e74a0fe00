//! Importing into the grid: the file, the user's answers about it, and what they give. Nothing is replaced until accepted.

mod columns;
mod outcome;
mod panel;
mod reader;

pub use panel::ImportPanel;
pub use reader::serve_reader;

use super::Grid;
use crate::calculators::load_import;
use crate::input::Form;
use crate::input::import::{Answers, Import, LARGEST_IMPORT, Reading, TOO_LARGE};
use crate::ui::guide::{Guide, Pane};
use crate::ui::worker::{Client, WorkerEvent};
use gloo::file::File;
use gloo::file::futures::read_as_array_buffer;
use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::DragEvent;

#[derive(Default)]
struct Job {
    bytes: Uint8Array,
    answers: Answers,
    reader: Option<Client>,
}

#[derive(Clone, Copy)]
pub struct Importer {
    grid: Grid,
    pane: RwSignal<Pane>,
    job: StoredValue<Job, LocalStorage>,
    /// It stays in view while the file is read again, so that the control in use keeps the focus.
    reading: RwSignal<Option<Reading>>,
    is_busy: RwSignal<bool>,
}

impl Importer {
    pub fn new(grid: Grid) -> Self {
        let job = StoredValue::new_local(Job::default());
        Self { grid, pane: Guide::here().pane, job, reading: RwSignal::new(None), is_busy: RwSignal::new(false) }
    }

    pub fn take_drop(self, event: &DragEvent) {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            self.open(file.into());
        }
    }

    /// Ends any import, and shows `refusal` in its place.
    pub fn close(self, refusal: Option<&str>) {
        self.job.try_set_value(Job::default());
        self.is_busy.try_set(false);
        self.reading.try_set(refusal.map(Reading::refusal));
    }

    pub fn open(self, file: File) {
        self.pane.set(Pane::Overview);
        if file.size() > LARGEST_IMPORT as u64 {
            return self.close(Some(TOO_LARGE));
        }
        spawn_local(async move {
            match read_as_array_buffer(&file).await {
                Ok(buffer) => self.begin(Uint8Array::new(&buffer)),
                Err(_) => self.close(Some("The file could not be opened.")),
            }
        });
    }

    pub fn start(self, bytes: &[u8]) {
        self.pane.set(Pane::Overview);
        self.begin(bytes.into());
    }

    fn begin(self, bytes: Uint8Array) {
        if self.job.try_set_value(Job { bytes, ..Job::default() }).is_none() {
            self.reading.set(None);
            self.answer("table", self.grid.pad.calculator.slug);
        }
    }

    fn answer(self, key: &str, value: &str) {
        self.revise(|answers| answers.set(key, value));
    }

    /// Changes the answers, and reads the file again.
    fn revise(self, change: impl FnOnce(&mut Answers)) {
        self.is_busy.set(true);
        let on_event = move |event: WorkerEvent| match reader::outcome(event) {
            Some(reading) => self.finish(reading),
            None => self
                .job
                .with_value(|job| job.reader.iter().for_each(|worker| reader::ask(worker, &job.bytes, &job.answers))),
        };
        change(&mut self.job.write_value().answers);
        match reader::start(on_event) {
            Some(worker) => self.job.write_value().reader = Some(worker),
            None => on_event(WorkerEvent::NotLoaded),
        }
    }

    fn finish(self, reading: Reading) {
        self.reading.set(Some(reading));
        self.is_busy.set(false);
        self.job.try_update_value(|job| job.reader = None);
    }

    /// One part of the reading, for a view to follow.
    fn part<T: Default + PartialEq + Send + Sync + 'static>(self, of: fn(&Reading) -> T) -> Memo<T> {
        Memo::new(move |_| self.reading.read().as_ref().map(of).unwrap_or_default())
    }

    /// Returns the first row that it fills.
    fn load(self, form: &mut Form, import: &Import) -> usize {
        load_import(self.grid.pad.calculator, form, import, self.grid.selected())
    }

    fn accept(self) {
        if let Some(Reading { outcome: Ok(import), .. }) = self.reading.get_untracked() {
            self.grid.pad.edit(None, |form| self.grid.pad.selected_row.set(self.load(form, &import)));
        }
        self.close(None);
    }
}
