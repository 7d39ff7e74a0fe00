//! Takes the cone solver's questions to a worker, one at a time, so that typing never waits for it.
//!
//! There is no queue. After each answer, whatever is still waiting asks again, so outdated questions are never solved.

use super::worker::{self, pack, unpack};
use crate::mechanics::cone::Failure;
use crate::mechanics::solver::{Answer, Question, noting_question};
use leptos::prelude::*;
use std::cell::RefCell;
use wasm_bindgen::JsValue;

#[derive(Default)]
struct State {
    worker: Option<worker::Client>,
    in_hand: Option<Question>,
}

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
    static ANSWERED: ArcTrigger = ArcTrigger::new();
}

/// The worker's side.
pub fn serve_solver() {
    worker::serve(|request| pack(&Question(request.as_string().unwrap_or_default()).work_out()));
}

/// Work that may need the solver. It is done again whenever an answer that it lacked may have come.
pub fn solved<T: PartialEq + Send + Sync + 'static>(work: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    Memo::new(move |_| {
        let (result, question) = noting_question(&work);
        if let Some(question) = question {
            ANSWERED.with(Track::track);
            ask(question);
        }
        result
    })
}

/// Does nothing while another question is in hand.
pub fn ask(question: Question) {
    let is_sent = STATE.with_borrow_mut(|state| {
        if state.in_hand.is_some() {
            return true;
        }
        let request = JsValue::from(&question.0);
        state.in_hand = Some(question);
        state.worker = state.worker.take().or_else(|| worker::Client::start("solver-loader.js", take_reply));
        state.worker.as_ref().map(|worker| worker.send(request)).is_some()
    });
    if !is_sent {
        leptos::task::spawn_local(async { take_reply(None) });
    }
}

pub fn is_busy() -> bool {
    STATE.with_borrow(|state| state.in_hand.is_some())
}

fn take_reply(reply: Option<JsValue>) {
    let answer = reply.as_ref().and_then(unpack::<Answer>);
    let question = STATE.with_borrow_mut(|state| {
        // One that has failed is not asked again.
        state.worker.take_if(|_| answer.is_none());
        state.in_hand.take()
    });
    if let Some(question) = question {
        question.remember(answer.unwrap_or(Answer::Failed(Failure::NotRun)));
    }
    ANSWERED.with(Notify::notify);
}
