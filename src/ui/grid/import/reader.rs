//! Files are read in a worker, which is loaded on demand, cannot block typing, and frees its memory when it ends.

use crate::input::import::{self, Answers, Reading};
use crate::ui::worker::{self, Client, WorkerEvent, pack, unpack};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;

fn failure() -> Reading {
    Reading::refusal("The file could not be read. Save it again as CSV, or reload the page and try once more.")
}

/// The worker's side. A request is the file's bytes, and the answers so far.
pub fn serve_reader() {
    worker::serve(|request| {
        let request: Array = request.unchecked_into();
        let read = |answers: Answers| import::read(&Uint8Array::new(&request.get(0)).to_vec(), &answers);
        pack(&unpack(&request.get(1)).map_or_else(failure, read))
    });
}

/// Dropping what it returns ends the read.
pub fn start(on_event: impl Fn(WorkerEvent) + Copy + 'static) -> Option<Client> {
    Client::start("reader-loader.js", on_event)
}

pub fn ask(worker: &Client, bytes: &Uint8Array, answers: &Answers) {
    worker.send(&Array::of2(bytes, &pack(answers)));
}

/// `None` means that the worker is ready to be asked.
pub fn outcome(event: WorkerEvent) -> Option<Reading> {
    match event {
        WorkerEvent::Ready => None,
        WorkerEvent::Reply(reply) => Some(unpack(&reply).unwrap_or_else(failure)),
        WorkerEvent::Crashed => Some(failure()),
        WorkerEvent::NotLoaded => {
            Some(Reading::refusal("The file could not be read, since the reader did not load. Choose it again."))
        }
        WorkerEvent::OtherRelease => {
            Some(Reading::refusal("The file reader belongs to another release of Quetta. Reload the page."))
        }
    }
}
