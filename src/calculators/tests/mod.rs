//! Properties that every calculator must have, tested on its examples and on seeded variations of them.

mod arithmetic;
mod clearing;
mod editing;
mod handing_over;
mod mends;
mod random;
mod reference;
mod reinforcing;
mod solving;
mod starting;
mod verification;

use super::{ALL, Calculator, Opened, open};
use crate::input::Form;
use crate::mechanics::solver;
use crate::sheet::{Sheet, Status, Verdict};
use crate::{figure, html};
use std::collections::HashSet;

fn opened(link: &str) -> Opened {
    open(link).unwrap().unwrap()
}

/// Each bridge is a hundred cone programmes, so it gets fewer.
fn variations(calculator: &Calculator, count: usize) -> usize {
    if calculator.slug == "bridge" { count / 20 } else { count }
}

/// Of the varied panels that need a cone programme, one in this many is kept. Each takes as long as a hundred others.
const SOLVED_PANELS: usize = 7;

fn needs_solver(calculator: &Calculator, form: &Form) -> bool {
    solver::without_solving(|| calculator.judge(form)).is_waiting
}

/// The examples, and up to `count` variations that mostly stay valid.
fn forms(calculator: &'static Calculator, count: usize) -> Vec<Form> {
    let examples: Vec<Form> = calculator.examples.iter().map(|example| calculator.example_form(example)).collect();
    let mut random = fastrand::Rng::with_seed(7);
    let mut varied: Vec<Form> = (0..variations(calculator, count))
        .map(|i| random::vary(calculator, &examples[i % examples.len()], &mut random))
        .collect();
    if calculator.slug == "panel" {
        let (solved, tabulated): (Vec<Form>, Vec<Form>) =
            varied.into_iter().partition(|form| needs_solver(calculator, form));
        varied = tabulated.into_iter().chain(solved.into_iter().step_by(SOLVED_PANELS)).collect();
    }
    [examples, varied].concat()
}

fn each_valid_sheet(count: usize, mut test: impl FnMut(&'static Calculator, &str, &Sheet)) {
    for calculator in ALL {
        let mut valid = 0;
        for form in forms(calculator, count) {
            let sheet = calculator.evaluate(&form);
            if sheet.verdict() != Verdict::Invalid {
                valid += 1;
                test(calculator, &calculator.link(&form), &sheet);
            }
        }
        assert!(valid > variations(calculator, count) / 5, "{}: only {valid} variations were valid", calculator.slug);
    }
}

#[test]
fn examples_are_whole_and_fail_only_where_they_say_so() {
    for calculator in ALL {
        for example in calculator.examples {
            let opened = open(&format!("#/v1/{}?{}", calculator.slug, example.inputs)).unwrap().unwrap();
            let sheet = opened.evaluate();
            let expected: &[Verdict] =
                if example.name.ends_with("at failure") { &[Verdict::Fail] } else { &[Verdict::Pass, Verdict::Info] };
            assert!(expected.contains(&sheet.verdict()), "{}", crate::run(&calculator.example_link(example)));
            assert_eq!(opened.unused, None, "{}", example.name);
            assert!(calculator.example_link(example).ends_with(|c: char| c.is_ascii_alphanumeric()));
        }
    }
}

#[test]
fn keys_are_unique() {
    for calculator in ALL {
        let mut keys = HashSet::new();
        assert!(calculator.fields().iter().all(|field| keys.insert(field.key)), "{}", calculator.slug);
    }
    each_valid_sheet(100, |_, link, sheet| {
        let (mut steps, mut checks) = (HashSet::new(), HashSet::new());
        assert!(sheet.steps().all(|step| steps.insert(&step.result.key)), "{link}");
        assert!(sheet.checks.iter().all(|check| checks.insert(&check.key)), "{link}");
    });
}

#[test]
fn every_code_value_can_be_overridden() {
    each_valid_sheet(200, |calculator, link, sheet| {
        let form = open(link).unwrap().unwrap().form;
        for value in &sheet.code_values {
            let field = calculator.fields().into_iter().find(|field| field.key == value.used.key);
            assert!(field.is_some_and(|field| (field.applies)(&form)), "{} in {link}", value.used.key);
        }
    });
}

#[test]
fn every_rule_that_is_listed_has_a_name() {
    let mut listed = 0;
    each_valid_sheet(40, |_, link, sheet| {
        for rule in [Status::SecondHand, Status::Unverified].into_iter().flat_map(|status| sheet.rules_with(status)) {
            assert!(!rule.trim().is_empty(), "{link}");
            listed += 1;
        }
    });
    assert!(listed > 100);
}

#[test]
fn a_faulty_link_is_refused_with_nothing_solved_and_its_fields_are_still_checked() {
    let bridge = super::by_slug("bridge").unwrap();
    let faulty = format!("#/v1/bridge?{}&colour=red", bridge.examples[0].inputs);
    let problem_keys = |link: &str| -> Vec<String> {
        open(link).unwrap().unwrap().evaluate().problems.into_iter().map(|problem| problem.key).collect()
    };
    let remembered = solver::answers_remembered();
    assert_eq!(problem_keys(&faulty), ["colour"]);
    assert_eq!(problem_keys(&format!("{faulty}&blocks=3")), ["colour", "blocks"]);
    assert_eq!(problem_keys(&format!("{faulty}&backing=9")), ["colour", "backing"]);
    assert_eq!(solver::answers_remembered(), remembered);
}

#[test]
fn every_printed_substitution_gives_its_printed_result() {
    let mut checked = 0;
    each_valid_sheet(300, |_, link, _| {
        let report: serde_json::Value = serde_json::from_str(&crate::run(link).to_json()).unwrap();
        for step in report["working"].as_array().unwrap() {
            let (Some(substitution), Some(result)) = (step["substitution"].as_str(), step["result"].as_str()) else {
                continue;
            };
            let (found, printed) = (arithmetic::evaluate(substitution), arithmetic::evaluate(result));
            assert!(arithmetic::rounds_to(found, printed), "{substitution} is {found}, not {result}, in {link}");
            checked += 1;
        }
    });
    assert!(checked > 5000);
}

#[test]
fn a_search_sees_the_same_checks_as_the_sheet() {
    let checks =
        |sheet: Sheet| sheet.checks.iter().map(|check| (check.key.clone(), check.utilisation())).collect::<Vec<_>>();
    for calculator in ALL {
        for form in forms(calculator, 150) {
            assert_eq!(
                checks(calculator.judge(&form)),
                checks(calculator.evaluate(&form)),
                "{}",
                calculator.link(&form)
            );
        }
    }
}

#[test]
fn figures_and_working_are_well_formed() {
    each_valid_sheet(80, |_, link, sheet| {
        let figures =
            sheet.figures.iter().flat_map(|drawn| [330.0, 900.0].map(|width| figure::draw(&drawn.content, width).svg));
        let steps = sheet.steps().map(|step| {
            let html::working::StepMarkup { head, symbol, formula, substitution, result, method, source } = step.into();
            format!("<p>{head}{symbol}{formula}{substitution}{result}{method}{source}</p>")
        });
        for markup in figures.chain(steps) {
            assert!(roxmltree::Document::parse(&markup).is_ok(), "{markup} in {link}");
            assert!(!markup.contains("NaN") && !markup.contains("#0000") && markup.len() < 200_000, "{link}");
        }
    });
}

#[test]
fn a_link_reopens_to_the_same_link_and_sheet_whatever_was_typed() {
    let mut random = fastrand::Rng::with_seed(11);
    for calculator in ALL {
        for form in forms(calculator, 300) {
            let form = if random.bool() { random::spoil(calculator, &form, &mut random) } else { form };
            let link = calculator.link(&form);
            let reopened = open(&link).unwrap().unwrap();
            assert_eq!(reopened.problems, [], "{link}");
            assert_eq!(calculator.link(&reopened.form), link);
            let (before, after) = (calculator.evaluate(&form), reopened.evaluate());
            assert_eq!(before.verdict(), after.verdict(), "{link}");
            assert!(
                before.steps().map(|step| step.result.value).eq(after.steps().map(|step| step.result.value)),
                "{link}"
            );
        }
    }
}

#[test]
fn extreme_inputs_give_finite_results_or_name_a_field() {
    let mut random = fastrand::Rng::with_seed(13);
    for calculator in ALL {
        for form in forms(calculator, 600) {
            let form = random::push_to_limits(calculator, &form, &mut random);
            let (sheet, link) = (calculator.evaluate(&form), calculator.link(&form));
            assert!(sheet.steps().all(|step| step.result.value.is_finite()), "{link}");
            for problem in &sheet.problems {
                assert!(calculator.fields().iter().any(|field| field.key == problem.key), "{problem:?} in {link}");
            }
            for drawn in &sheet.figures {
                assert!(figure::draw(&drawn.content, 600.0).svg.len() < 400_000, "{link}");
            }
        }
    }
}

#[test]
fn a_column_s_verdict_agrees_with_its_plotted_curve() {
    use crate::sheet::figure::{Content, Role};
    let (column, mut random, mut compared) = (super::by_slug("column").unwrap(), fastrand::Rng::with_seed(17), 0);
    for mut form in forms(column, 400) {
        form.set_cell("m_ed", 0, 0, random.i32(-120..120).to_string());
        form.set_cell("n_ed", 0, 0, random.i32(1..1600).to_string());
        let sheet = column.evaluate(&form);
        let Some(Content::Chart(chart)) = sheet.figures.first().map(|figure| &figure.content) else { continue };
        // Plain masonry has no moments of its own to check.
        let Some(checked) = chart.series.iter().find(|series| series.role == Role::Rings).map(|series| &series.points)
        else {
            continue;
        };
        let spare = |&(load, moment): &(f64, f64)| {
            Some((chart.series[0].at(load)? - moment).min(moment - chart.series[1].at(load)?))
        };
        let spare = checked.iter().map(|point| spare(point).unwrap_or(f64::MIN)).fold(f64::MAX, f64::min);
        let passes = sheet
            .checks
            .iter()
            .filter(|check| ["bending", "bending_back"].contains(&check.key.as_str()))
            .all(|check| check.passes());
        // The plotted curve is a polygon, so points within a line's width of it are not compared.
        if spare.abs() > 0.01 * chart.reach[1].1 {
            assert_eq!(spare > 0.0, passes, "{}", column.link(&form));
            compared += 1;
        }
    }
    assert!(compared > 100);
}

#[test]
fn just_inside_and_outside_the_workable_region_get_the_matching_verdict() {
    use crate::sheet::figure::Content;
    let (wall, mut compared) = (super::by_slug("post-tensioned").unwrap(), 0);
    for mut form in forms(wall, 40) {
        let sheet = wall.evaluate(&form);
        let Some(Content::Chart(chart)) = sheet.figures.get(1).map(|figure| &figure.content) else { continue };
        for (&(e, most), &(_, least)) in
            chart.series[0].points.iter().zip(&chart.series[1].points).filter(|(most, least)| most.1 > 1.01 * least.1)
        {
            for (jack, is_inside) in
                [(0.999 * least, false), (1.001 * least, true), (0.999 * most, true), (1.001 * most, false)]
            {
                form.set_cell("e", 0, 0, format!("{e:.9}"));
                form.set_cell("jack", 0, 0, format!("{jack:.9}"));
                let checks = wall.evaluate(&form).checks;
                let mut stresses = checks.iter().filter(|check| {
                    ["tension", "compression", "jacking", "losses"].iter().any(|kind| check.key.starts_with(kind))
                });
                assert!(checks.is_empty() || stresses.all(|check| check.passes()) == is_inside, "{}", wall.link(&form));
                compared += usize::from(!checks.is_empty());
            }
        }
    }
    assert!(compared > 100);
}
