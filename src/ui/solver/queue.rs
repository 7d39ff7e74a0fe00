//! Gives the worker every question that is wanted, in turn, and watches over it.

use crate::mechanics::cone::Failure;
use crate::mechanics::solver::{self, Answer, Question};
use crate::ui::worker::{Client, WorkerEvent, unpack};
use gloo::timers::callback::{Interval, Timeout};
use std::cell::RefCell;

/// How often a long solve is looked at. To stop a shorter one would save less time than a new worker takes to start.
const WATCH_MS: u32 = 400;
/// Three minutes. Looks are counted, and not the clock, since a device that sleeps stops the worker too.
const MOST_LOOKS: u32 = 180_000 / WATCH_MS;
/// The wait after a failure to load doubles each time, between these.
const FIRST_RETRY_MS: u32 = 500;
const LONGEST_RETRY_MS: u32 = 15_000;

#[derive(Default)]
struct State {
    worker: Option<Client>,
    in_hand: Option<Question>,
    /// Runs while the worker loads or solves.
    watch: Option<Interval>,
    looks: u32,
    /// Set while waiting to load the worker again.
    retry: Option<Timeout>,
    last_retry_ms: u32,
}

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
}

impl State {
    fn begin_watching(&mut self) {
        self.watch = Some(Interval::new(WATCH_MS, look));
        self.looks = 0;
    }

    /// Returns the question that it had in hand.
    fn stop_worker(&mut self) -> Option<Question> {
        self.worker = None;
        self.watch = None;
        self.in_hand.take()
    }
}

/// Sets the worker going, unless it is busy or there is nothing to do.
pub fn run() {
    STATE.with_borrow_mut(|state| {
        if state.watch.is_some() || state.retry.is_some() {
            return;
        }
        let Some(question) = solver::wanted().into_iter().next() else { return };
        state.begin_watching();
        match &state.worker {
            Some(worker) => {
                worker.send(&question.0.as_str().into());
                state.in_hand = Some(question);
            }
            None => state.worker = Client::start("solver-loader.js", on_event),
        }
    });
}

fn on_event(event: WorkerEvent) {
    match event {
        WorkerEvent::Ready => STATE.with_borrow_mut(|state| {
            state.watch = None;
            state.last_retry_ms = 0;
        }),
        WorkerEvent::Reply(reply) => {
            let question = STATE.with_borrow_mut(|state| {
                state.watch = None;
                state.in_hand.take()
            });
            answer(question, &unpack(&reply).unwrap_or(Answer::Failed(Failure::Crashed)));
        }
        WorkerEvent::Crashed => answer(STATE.with_borrow_mut(State::stop_worker), &Answer::Failed(Failure::Crashed)),
        WorkerEvent::OtherRelease => {
            STATE.with_borrow_mut(State::stop_worker);
            answer(solver::wanted(), &Answer::Failed(Failure::OtherRelease));
        }
        WorkerEvent::NotLoaded => {
            STATE.with_borrow_mut(retry_later);
            answer(solver::wanted(), &Answer::Failed(Failure::NotLoaded));
        }
    }
    run();
}

fn answer(questions: impl IntoIterator<Item = Question>, answer: &Answer) {
    questions.into_iter().for_each(|question| question.remember(answer.clone()));
    super::wake_the_answered();
}

fn retry_later(state: &mut State) {
    state.stop_worker();
    state.last_retry_ms = (2 * state.last_retry_ms).clamp(FIRST_RETRY_MS, LONGEST_RETRY_MS);
    state.retry = Some(Timeout::new(state.last_retry_ms, || {
        STATE.with_borrow_mut(|state| state.retry = None);
        run();
    }));
}

/// Stops a solve that nothing wants any more, or that has hung.
fn look() {
    let is_overdue = STATE.with_borrow_mut(|state| {
        state.looks += 1;
        state.looks >= MOST_LOOKS || state.worker.is_none()
    });
    match STATE.with_borrow(|state| state.in_hand.clone()) {
        None if is_overdue => return on_event(WorkerEvent::NotLoaded),
        Some(_) if is_overdue => answer(STATE.with_borrow_mut(State::stop_worker), &Answer::Failed(Failure::TimedOut)),
        Some(question) if !solver::wanted().contains(&question) => drop(STATE.with_borrow_mut(State::stop_worker)),
        _ => return,
    }
    run();
}
