//! The solver's questions, when they wait for a worker as they do in the page.

use super::opened;
use crate::calculators::Opened;
use crate::mechanics::cone::Failure;
use crate::mechanics::solver::{self, Answer, Needs};

fn bridge(span: f64) -> Opened {
    opened(&format!(
        "#/v1/bridge?shape=circular&span={span}&rise=1.75&t=450&density=22&strength=7&fill=0.5&fill_density=19\
         &bridge_width=5&vehicle=legal"
    ))
}

fn ask(opened: &Opened) -> Needs {
    solver::deferring(|| opened.judge()).1
}

fn answer_all(failure: Failure) {
    solver::wanted().into_iter().for_each(|question| question.remember(Answer::Failed(failure)));
}

#[test]
fn every_axle_group_is_asked_for_at_once_and_none_once_nothing_needs_it() {
    let needs = ask(&bridge(7.0));
    assert!(solver::wanted().len() >= 3 && !needs.are_met());
    drop(needs);
    assert!(solver::wanted().is_empty());
}

#[test]
fn an_answer_is_kept_for_as_long_as_it_is_needed_and_no_longer() {
    let live = ask(&bridge(7.0));
    let passing = ask(&bridge(7.5));
    answer_all(Failure::NotConverged);
    drop(passing);
    for step in 0..200 {
        let _other = ask(&bridge(8.0 + f64::from(step) / 100.0));
        answer_all(Failure::NotConverged);
    }
    assert!(solver::answers_remembered() < 270);
    assert!(ask(&bridge(7.0)).are_met() && !ask(&bridge(7.5)).are_met());
    drop(live);
}

#[test]
fn a_question_stays_wanted_when_the_solver_did_not_load() {
    let needs = ask(&bridge(7.0));
    let count = solver::wanted().len();
    answer_all(Failure::NotLoaded);
    assert!(needs.are_met() && !needs.are_settled());
    assert_eq!(solver::wanted().len(), count);
}

#[test]
fn a_solve_that_crashed_is_tried_afresh_once_the_work_that_met_it_has_gone() {
    let needs = ask(&bridge(7.0));
    answer_all(Failure::Crashed);
    assert!(ask(&bridge(7.0)).are_settled());
    drop(needs);
    assert!(!ask(&bridge(7.0)).are_met());
}
