//! The one way from a calculator to the cone solver. Answers are remembered, since searches ask for the same ones.
//!
//! In the page nothing is solved here. A question with no answer is noted, and the page takes it to a worker.

use super::cone::Failure;
use super::{bridge, plate};
use serde::{Deserialize, Serialize};
use std::cell::{Cell, RefCell};
use std::sync::Arc;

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

thread_local! {
    /// The latest last.
    static ANSWERS: RefCell<Vec<(Question, Answer)>> = const { RefCell::new(Vec::new()) };
    static FIRST_UNANSWERED: RefCell<Option<Question>> = const { RefCell::new(None) };
    static IS_SUSPENDED: Cell<bool> = const { Cell::new(false) };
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
        ANSWERS.with_borrow_mut(|answers| {
            answers.drain(..answers.len().saturating_sub(REMEMBERED - 1));
            answers.push((self, answer));
        });
    }

    fn take_answer(&self) -> Option<Answer> {
        ANSWERS.with_borrow_mut(|answers| Some(answers.remove(answers.iter().rposition(|(known, _)| known == self)?).1))
    }
}

/// Does the work, and gives the first question in it that had no answer.
pub fn noting_question<T>(work: impl FnOnce() -> T) -> (T, Option<Question>) {
    let outer = FIRST_UNANSWERED.take();
    (work(), FIRST_UNANSWERED.replace(outer))
}

/// Does the work with every question left waiting, and none noted.
pub fn without_solving<T>(work: impl FnOnce() -> T) -> T {
    let was_suspended = IS_SUSPENDED.replace(true);
    let result = work();
    IS_SUSPENDED.set(was_suspended);
    result
}

#[cfg(test)]
pub fn answers_remembered() -> usize {
    ANSWERS.with_borrow(Vec::len)
}

fn ask(problem: &Problem) -> Option<Answer> {
    if IS_SUSPENDED.get() {
        return None;
    }
    let question = Question(serde_json::to_string(problem).unwrap_or_default());
    let answer = question.take_answer().or_else(|| if IS_IN_PAGE { None } else { Some(question.work_out()) });
    match &answer {
        Some(answer) => question.remember(answer.clone()),
        None => FIRST_UNANSWERED.set(FIRST_UNANSWERED.take().or(Some(question))),
    }
    answer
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
