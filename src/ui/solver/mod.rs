//! Work that may need the cone solver, which runs in a worker so that typing never waits for it.

mod queue;

use super::worker::{self, pack};
use crate::mechanics::solver::{Needs, Question, noting_needs};
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use std::cell::RefCell;
use std::sync::{Arc, Weak};

/// How often work that is waiting looks for its answers, and at whether it is still wanted.
const POLL_MS: u32 = 4;

/// What one run of a memo asked, and the way to run it again.
struct Asker {
    needs: Needs,
    answered: ArcTrigger,
}

thread_local! {
    /// Those whose answers may still come or change.
    static WAITING: RefCell<Vec<Weak<Asker>>> = const { RefCell::new(Vec::new()) };
}

/// The worker's side.
pub fn serve_solver() {
    worker::serve(|request| pack(&Question(request.as_string().unwrap_or_default()).work_out()));
}

/// The work is done again once all that it asked is answered. Its answers are kept for as long as the memo lives.
pub fn solved<T: PartialEq + Send + Sync + 'static>(work: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    let latest = StoredValue::new(None);
    Memo::new(move |_| {
        let (result, needs) = noting_needs(&work);
        let asker = Arc::new(Asker { needs, answered: ArcTrigger::new() });
        let is_waiting = !asker.needs.are_settled();
        if is_waiting {
            asker.answered.track();
            WAITING.with_borrow_mut(|waiting| waiting.push(Arc::downgrade(&asker)));
        }
        latest.try_set_value(Some(asker));
        if is_waiting {
            queue::run();
        }
        result
    })
}

fn wake_the_answered() {
    let mut answered = Vec::new();
    WAITING.with_borrow_mut(|waiting| {
        waiting.retain(|asker| asker.strong_count() > 0);
        answered.extend(waiting.iter().filter_map(Weak::upgrade).filter(|asker| asker.needs.are_met()));
    });
    answered.iter().for_each(|asker| asker.answered.notify());
}

/// Returns false, and stops waiting, once `is_wanted` says so. That is told the share that is answered.
pub async fn wait_for(needs: &Needs, is_wanted: impl Fn(f64) -> bool) -> bool {
    queue::run();
    while is_wanted(needs.progress()) {
        if needs.are_met() {
            return true;
        }
        TimeoutFuture::new(POLL_MS).await;
    }
    false
}

/// Does the work over until it lacks no answer. While what it returns is kept, so are the answers.
pub async fn solve_for(work: impl Fn(), is_wanted: impl Fn(f64) -> bool) -> Option<Needs> {
    let mut needs = noting_needs(&work).1;
    while !needs.are_met() {
        if !wait_for(&needs, &is_wanted).await {
            return None;
        }
        needs = noting_needs(&work).1;
    }
    Some(needs)
}
