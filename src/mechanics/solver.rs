//! The one way from a calculator to the cone solver. Answers are remembered, since searches ask for the same ones.
//!
//! In the page nothing is solved here. A question with no answer waits, for as long as some work needs it, and the page
//! takes it to a worker.

use super::cone::Failure;
use super::{bridge, plate};
use serde::{Deserialize, Serialize};
use std::cell::{Cell, RefCell};
use std::sync::{Arc, Mutex};

/// How many answers are kept besides those that are needed.
const REMEMBERED: usize = 256;
const IS_IN_PAGE: bool = cfg!(all(feature = "web", target_arch = "wasm32"));

#[derive(Clone, PartialEq)]
pub enum Unsolved {
    /// The answer is being worked out elsewhere, and the sheet will be written again when it comes.
    Waiting,
    Failed(Failure),
}

#[derive(Serialize, Deserialize)]
enum Problem {
    Plate(plate::Problem),
    Bridge(bridge::Problem),
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Answer {
    Plate(Arc<plate::Collapse>),
    Bridge(Arc<bridge::Assessment>),
    Failed(Failure),
}

/// A problem as JSON. Unlike its floats, the text always equals itself.
#[derive(Clone, PartialEq)]
pub struct Question(pub String);

struct Entry {
    question: Question,
    answer: Mutex<Option<Answer>>,
}

/// The questions that some work asked. While this is kept they are wanted, and their answers are not forgotten.
#[derive(Default)]
pub struct Needs(Vec<Arc<Entry>>);

/// What becomes of a question that has no answer.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Solve,
    Defer,
    Ignore,
}

thread_local! {
    /// In the order in which they were asked. An answer moves to the end each time that it is used.
    static ENTRIES: RefCell<Vec<Arc<Entry>>> = const { RefCell::new(Vec::new()) };
    static NOTED: RefCell<Option<Needs>> = const { RefCell::new(None) };
    static MODE: Cell<Mode> = const { Cell::new(if IS_IN_PAGE { Mode::Defer } else { Mode::Solve }) };
}

impl Entry {
    fn answer(&self) -> Option<Answer> {
        self.answer.lock().ok()?.clone()
    }

    fn set_answer(&self, answer: Answer) {
        if let Ok(mut kept) = self.answer.lock() {
            *kept = Some(answer);
        }
    }

    /// A solver that did not load says nothing of the question, which is asked again.
    fn is_settled(&self) -> bool {
        !matches!(self.answer(), None | Some(Answer::Failed(Failure::NotLoaded)))
    }

    /// A fault of the worker may pass, so it stands only for the work that met it.
    fn is_worth_keeping(self: &Arc<Self>) -> bool {
        let is_lasting = match self.answer() {
            Some(Answer::Failed(failure)) => !failure.is_the_worker_s(),
            other => other.is_some(),
        };
        is_lasting || self.is_needed()
    }

    fn is_needed(self: &Arc<Self>) -> bool {
        Arc::strong_count(self) > 1
    }
}

impl Needs {
    /// The share of the questions that have an answer.
    pub fn progress(&self) -> f64 {
        let answered = self.0.iter().filter(|entry| entry.answer().is_some()).count();
        answered as f64 / self.0.len().max(1) as f64
    }

    pub fn are_met(&self) -> bool {
        self.0.iter().all(|entry| entry.answer().is_some())
    }

    /// Whether no answer can still come or change.
    pub fn are_settled(&self) -> bool {
        self.0.iter().all(|entry| entry.is_settled())
    }
}

impl Question {
    pub fn work_out(&self) -> Answer {
        let answer = match serde_json::from_str(&self.0) {
            Ok(Problem::Plate(problem)) => plate::solve(&problem).map(|found| Answer::Plate(Arc::new(found))),
            Ok(Problem::Bridge(problem)) => bridge::solve(&problem).map(|found| Answer::Bridge(Arc::new(found))),
            Err(_) => Err(Failure::NotFinite),
        };
        answer.unwrap_or_else(Answer::Failed)
    }

    pub fn remember(self, answer: Answer) {
        entry_for(self).set_answer(answer);
    }
}

/// The unsettled questions that some work still needs, the oldest first.
pub fn wanted() -> Vec<Question> {
    ENTRIES.with_borrow(|entries| {
        let wanted = entries.iter().filter(|entry| entry.is_needed() && !entry.is_settled());
        wanted.map(|entry| entry.question.clone()).collect()
    })
}

fn entry_for(question: Question) -> Arc<Entry> {
    ENTRIES.with_borrow_mut(|entries| {
        entries.retain(Entry::is_worth_keeping);
        let entry = match entries.iter().rposition(|known| known.question == question) {
            Some(place) if !entries[place].is_settled() => return entries[place].clone(),
            Some(place) => entries.remove(place),
            None => {
                forget_oldest(entries);
                Arc::new(Entry { question, answer: Mutex::new(None) })
            }
        };
        entries.push(entry.clone());
        entry
    })
}

fn forget_oldest(entries: &mut Vec<Arc<Entry>>) {
    let spare = entries.iter().filter(|entry| !entry.is_needed()).count();
    let mut to_forget = spare.saturating_sub(REMEMBERED - 1);
    entries.retain(|entry| {
        let is_forgotten = to_forget > 0 && !entry.is_needed();
        to_forget -= usize::from(is_forgotten);
        !is_forgotten
    });
}

/// Does the work, and gives every question in it.
pub fn noting_needs<T>(work: impl FnOnce() -> T) -> (T, Needs) {
    let outer = NOTED.replace(Some(Needs::default()));
    let result = work();
    (result, NOTED.replace(outer).unwrap_or_default())
}

/// Does the work with every question left waiting, and none noted.
pub fn without_solving<T>(work: impl FnOnce() -> T) -> T {
    in_mode(Mode::Ignore, work)
}

/// Does the work as the page would.
#[cfg(test)]
pub fn deferring<T>(work: impl FnOnce() -> T) -> (T, Needs) {
    in_mode(Mode::Defer, || noting_needs(work))
}

fn in_mode<T>(mode: Mode, work: impl FnOnce() -> T) -> T {
    let outer = MODE.replace(mode);
    let result = work();
    MODE.set(outer);
    result
}

#[cfg(test)]
pub fn answers_remembered() -> usize {
    ENTRIES.with_borrow(Vec::len)
}

fn ask(problem: &Problem) -> Option<Answer> {
    if MODE.get() == Mode::Ignore {
        return None;
    }
    let entry = entry_for(Question(serde_json::to_string(problem).unwrap_or_default()));
    // The constant lets the linker leave the solver out of the page's own Wasm.
    if !IS_IN_PAGE && MODE.get() == Mode::Solve && entry.answer().is_none() {
        entry.set_answer(entry.question.work_out());
    }
    NOTED.with_borrow_mut(|noted| {
        if let Some(Needs(entries)) = noted
            && !entries.iter().any(|known| Arc::ptr_eq(known, &entry))
        {
            entries.push(entry.clone());
        }
    });
    entry.answer()
}

fn unsolved(answer: Option<Answer>) -> Unsolved {
    if let Some(Answer::Failed(cause)) = answer { Unsolved::Failed(cause) } else { Unsolved::Waiting }
}

pub fn plate(problem: &plate::Problem) -> Result<Arc<plate::Collapse>, Unsolved> {
    match ask(&Problem::Plate(problem.clone())) {
        Some(Answer::Plate(collapse)) => Ok(collapse),
        other => Err(unsolved(other)),
    }
}

pub fn bridge(problem: bridge::Problem) -> Result<Arc<bridge::Assessment>, Unsolved> {
    match ask(&Problem::Bridge(problem)) {
        Some(Answer::Bridge(assessment)) => Ok(assessment),
        other => Err(unsolved(other)),
    }
}
