//! Files are read in a worker, which is loaded on demand, cannot block typing, and frees its memory when it ends.

use crate::input::import::{self, Import, Obstacle};
use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};

pub type Reading = Result<Import, Obstacle>;

/// The worker's side. It announces itself, then answers one request: the file's bytes, and the answers as JSON.
pub fn serve_reader() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replier = scope.clone();
    let on_request = EventListener::new(&scope, "message", move |event| {
        let request: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
        let answers: Vec<(String, String)> =
            request.get(1).as_string().and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default();
        let reading = import::read(&Uint8Array::new(&request.get(0)).to_vec(), &answers);
        let _ = replier.post_message(&serde_json::to_string(&reading).unwrap_or_default().into());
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
        let request = Array::of2(bytes, &serde_json::to_string(answers).unwrap_or_default().into());
        let own = worker.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            match event.unchecked_ref::<MessageEvent>().data().as_string() {
                None => drop(own.post_message(&request)),
                Some(json) => {
                    own.terminate();
                    done(serde_json::from_str(&json).unwrap_or_else(|_| failure()));
                }
            }
        });
        let on_error = EventListener::new(&worker, "error", move |_| done(failure()));
        Some(Self { worker, _listeners: [on_message, on_error] })
    }
}
