//! Both sides of a web worker that answers requests.
//! gloo's workers are not used, since they cannot be stopped in the middle of a request, nor report a failure to load.

use gloo::events::EventListener;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};

pub fn pack(message: &impl Serialize) -> JsValue {
    serde_json::to_string(message).unwrap_or_default().into()
}

pub fn unpack<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    serde_json::from_str(&message.as_string()?).ok()
}

/// The worker's side. It announces itself with a null, since requests sent while its Wasm loads would be lost.
pub fn serve(answer: fn(JsValue) -> JsValue) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replier = scope.clone();
    let on_request = EventListener::new(&scope, "message", move |event| {
        let _ = replier.post_message(&answer(event.unchecked_ref::<MessageEvent>().data()));
    });
    on_request.forget();
    let _ = scope.post_message(&JsValue::NULL);
}

/// The page's side. Dropping it ends the worker.
pub struct Client {
    worker: Worker,
    /// The requests held back. `None` once the worker has announced itself.
    early: Rc<RefCell<Option<Vec<JsValue>>>>,
    _listeners: [EventListener; 2],
}

impl Drop for Client {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Client {
    /// `on_reply` is given `None` if the worker fails.
    pub fn start(script: &str, on_reply: impl Fn(Option<JsValue>) + Copy + 'static) -> Option<Self> {
        let (worker, early) = (Worker::new(script).ok()?, Rc::new(RefCell::new(Some(Vec::new()))));
        let (started, held) = (worker.clone(), early.clone());
        let on_message = EventListener::new(&worker, "message", move |event| match held.take() {
            Some(requests) => requests.iter().for_each(|request| drop(started.post_message(request))),
            None => on_reply(Some(event.unchecked_ref::<MessageEvent>().data())),
        });
        let on_error = EventListener::new(&worker, "error", move |_| on_reply(None));
        Some(Self { worker, early, _listeners: [on_message, on_error] })
    }

    pub fn send(&self, request: JsValue) {
        match &mut *self.early.borrow_mut() {
            Some(held) => held.push(request),
            None => drop(self.worker.post_message(&request)),
        }
    }
}
