//! Both sides of a web worker that answers requests.
//! gloo's workers are not used, since they cannot be stopped in the middle of a request, nor report a failure to load.

use gloo::events::EventListener;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};

/// A worker's files have the same names in every release, so it says which build it is.
const BUILD: &str = env!("QUETTA_BUILD");

pub fn pack(message: &impl Serialize) -> JsValue {
    serde_json::to_string(message).unwrap_or_default().into()
}

pub fn unpack<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    serde_json::from_str(&message.as_string()?).ok()
}

/// The worker's side. It announces itself, since requests sent while its Wasm loads would be lost.
pub fn serve(answer: fn(JsValue) -> JsValue) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replier = scope.clone();
    let on_request = EventListener::new(&scope, "message", move |event| {
        let _ = replier.post_message(&answer(event.unchecked_ref::<MessageEvent>().data()));
    });
    on_request.forget();
    let _ = scope.post_message(&BUILD.into());
}

pub enum WorkerEvent {
    /// Requests may be sent from now on.
    Ready,
    Reply(JsValue),
    NotLoaded,
    OtherRelease,
    Crashed,
}

/// The page's side. Dropping it ends the worker.
pub struct Client {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Client {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Client {
    pub fn start(script: &str, on_event: impl Fn(WorkerEvent) + Copy + 'static) -> Option<Self> {
        let worker = Worker::new(script).ok()?;
        let is_ready = Rc::new(Cell::new(false));
        let has_announced = is_ready.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            let message = event.unchecked_ref::<MessageEvent>().data();
            if has_announced.get() {
                on_event(WorkerEvent::Reply(message));
            } else if message == BUILD {
                has_announced.set(true);
                on_event(WorkerEvent::Ready);
            } else {
                on_event(WorkerEvent::OtherRelease);
            }
        });
        let on_error = EventListener::new(&worker, "error", move |_| {
            on_event(if is_ready.get() { WorkerEvent::Crashed } else { WorkerEvent::NotLoaded });
        });
        Some(Self { worker, _listeners: [on_message, on_error] })
    }

    pub fn send(&self, request: &JsValue) {
        let _ = self.worker.post_message(request);
    }
}
