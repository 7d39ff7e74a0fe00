//! Files are read in a worker, which is loaded on demand, cannot block typing, and frees its memory when it ends.

use crate::input::import::{self, Answers, Reading};
use crate::ui::worker::{self, Client, pack, unpack};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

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
pub fn read(bytes: &Uint8Array, answers: &Answers, done: impl Fn(Reading) + Copy + 'static) -> Option<Client> {
    let on_reply = move |reply: Option<JsValue>| done(reply.as_ref().and_then(unpack).unwrap_or_else(failure));
    let worker = Client::start("reader-loader.js", on_reply);
    match &worker {
        Some(worker) => worker.send(Array::of2(bytes, &pack(answers)).into()),
        None => done(failure()),
    }
    worker
}
