//! Files are read in a worker, which is loaded on demand, cannot block typing, and frees its memory when it ends.

use crate::input::import::{self, Import, Obstacle};
use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};

pub type Reading = Result<Import, Obstacle>;

/// Messages are rows of text.
fn pack(rows: Vec<Vec<String>>) -> Array {
    rows.iter().map(|row| row.iter().map(JsValue::from).collect::<Array>()).collect()
}

fn unpack(message: &Array) -> Vec<Vec<String>> {
    message
        .iter()
        .map(|row| row.unchecked_into::<Array>().iter().filter_map(|cell| cell.as_string()).collect())
        .collect()
}

fn flat(pairs: &[(String, String)]) -> Vec<String> {
    pairs.iter().flat_map(|(one, other)| [one.clone(), other.clone()]).collect()
}

fn paired(row: &[String]) -> Vec<(String, String)> {
    row.as_chunks().0.iter().map(|[one, other]| (one.clone(), other.clone())).collect()
}

fn to_rows(reading: Reading) -> Vec<Vec<String>> {
    match reading {
        Ok(Import { columns, rows, is_record, notes }) => {
            let kind = vec![if is_record { "record" } else { "table" }.to_owned()];
            [kind, columns, notes].into_iter().chain(rows).collect()
        }
        Err(Obstacle { message, key, options }) => vec![vec![message, key], flat(&options)],
    }
}

fn from_rows(rows: &[Vec<String>]) -> Reading {
    match rows {
        [kind, columns, notes, rows @ ..] => Ok(Import {
            is_record: kind[0] == "record",
            columns: columns.clone(),
            notes: notes.clone(),
            rows: rows.to_vec(),
        }),
        [head, options] => Err(Obstacle { message: head[0].clone(), key: head[1].clone(), options: paired(options) }),
        _ => failure(),
    }
}

/// The worker's side. It announces itself, then answers one request: the file's bytes, and the answers so far.
pub fn serve_reader() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replier = scope.clone();
    let on_request = EventListener::new(&scope, "message", move |event| {
        let request: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
        let answers = paired(&unpack(request.get(1).unchecked_ref()).concat());
        let reading = import::read(&Uint8Array::new(&request.get(0)).to_vec(), &answers);
        let _ = replier.post_message(&pack(to_rows(reading)));
    });
    on_request.forget();
    let _ = scope.post_message(&JsValue::NULL);
}

/// A read in progress. Dropping it ends the worker.
pub struct Reader {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn failure() -> Reading {
    Err(Obstacle::refusal("The file could not be read. Save it again as CSV, or reload the page and try once more."))
}

impl Reader {
    pub fn start(
        bytes: &Uint8Array,
        answers: &[(String, String)],
        done: impl Fn(Reading) + Copy + 'static,
    ) -> Option<Self> {
        let worker = Worker::new("reader-loader.js").inspect_err(|_| done(failure())).ok()?;
        let request = Array::of2(bytes, &pack(vec![flat(answers)]));
        let own = worker.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            match event.unchecked_ref::<MessageEvent>().data().dyn_ref::<Array>() {
                None => drop(own.post_message(&request)),
                Some(reply) => {
                    own.terminate();
                    done(from_rows(&unpack(reply)));
                }
            }
        });
        let on_error = EventListener::new(&worker, "error", move |_| done(failure()));
        Some(Self { worker, _listeners: [on_message, on_error] })
    }
}
