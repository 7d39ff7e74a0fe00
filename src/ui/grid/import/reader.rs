//! Files are read in a worker, which is loaded on demand, cannot block typing, and frees its memory when it ends.
//! gloo's workers are not used, since they cannot be stopped in the middle of a read, nor report a failure to load.

use crate::input::import::{self, Answers, Reading};
use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};

fn pack(message: &impl Serialize) -> JsValue {
    serde_json::to_string(message).unwrap_or_default().into()
}

fn unpack<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    serde_json::from_str(&message.as_string()?).ok()
}

fn failure() -> Reading {
    Reading::refusal("The file could not be read. Save it again as CSV, or reload the page and try once more.")
}

/// The worker's side. It announces itself, then answers one request: the file's bytes, and the answers so far.
pub fn serve_reader() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replier = scope.clone();
    let on_request = EventListener::new(&scope, "message", move |event| {
        let request: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
        let read = |answers: Answers| import::read(&Uint8Array::new(&request.get(0)).to_vec(), &answers);
        let _ = replier.post_message(&pack(&unpack(&request.get(1)).map_or_else(failure, read)));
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

impl Reader {
    pub fn start(bytes: &Uint8Array, answers: &Answers, done: impl Fn(Reading) + Copy + 'static) -> Option<Self> {
        let worker = Worker::new("reader-loader.js").inspect_err(|_| done(failure())).ok()?;
        let (request, started) = (Array::of2(bytes, &pack(answers)), worker.clone());
        let on_message = EventListener::new(&worker, "message", move |event| {
            let reply = event.unchecked_ref::<MessageEvent>().data();
            if reply.is_null() {
                return drop(started.post_message(&request));
            }
            started.terminate();
            done(unpack(&reply).unwrap_or_else(failure));
        });
        let on_error = EventListener::new(&worker, "error", move |_| done(failure()));
        Some(Self { worker, _listeners: [on_message, on_error] })
    }
}
