//! The one way from a calculator to the cone solver. Answers are remembered, since searches ask for the same ones.

use super::plate::{self, Collapse, Problem};
use std::cell::RefCell;
use std::sync::Arc;

const REMEMBERED: usize = 64;

#[derive(Clone, PartialEq)]
pub enum Unsolved {
    /// The answer is being worked out elsewhere, and the sheet will be written again when it comes.
    #[allow(dead_code)]
    Waiting,
    /// Why there is no answer, as a clause.
    Failed(String),
}

type Answer = Result<Arc<Collapse>, Unsolved>;

thread_local! {
    /// The latest last.
    static ANSWERS: RefCell<Vec<(Problem, Answer)>> = const { RefCell::new(Vec::new()) };
}

pub fn plate(problem: &Problem) -> Result<Arc<Collapse>, Unsolved> {
    ANSWERS.with_borrow_mut(|answers| {
        let answer = match answers.iter().position(|(known, _)| known == problem) {
            Some(place) => answers.remove(place).1,
            None => plate::solve(problem).map(Arc::new).map_err(Unsolved::Failed),
        };
        answers.drain(..answers.len().saturating_sub(REMEMBERED - 1));
        answers.push((problem.clone(), answer.clone()));
        answer
    })
}
