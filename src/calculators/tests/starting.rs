//! A blank start gives no verdict on a number that nobody entered, and an example's values stay marked.

use super::{forms, opened};
use crate::calculators::{ALL, Calculator, by_slug, load_import, paste_specimens};
use crate::input::import::{self, Answers};
use crate::input::{Form, Kind};
use crate::sheet::Verdict;

fn marked(calculator: &Calculator, form: &Form) -> Vec<&'static str> {
    calculator.example_values(form).into_iter().map(|field| field.key).collect()
}

fn needed(calculator: &Calculator, form: &Form) -> Vec<String> {
    let sheet = calculator.judge(form);
    assert!(sheet.is_incomplete(), "{:?}", sheet.problems);
    sheet.problems.into_iter().map(|problem| problem.key).collect()
}

#[test]
fn a_blank_start_has_no_number_and_no_error_and_neither_has_its_link() {
    for calculator in ALL {
        let blank = calculator.blank_form();
        for field in calculator.fields() {
            let is_menu = matches!(field.kind, Kind::Choice(_) | Kind::Switch(_)) && field.symbol.is_empty();
            assert!(is_menu || blank.is_blank(field.key, 0), "{} {}", calculator.slug, field.key);
        }
        let reopened = opened(&calculator.blank_link());
        assert!(reopened.example.is_none() && reopened.problems.is_empty() && reopened.unused.is_none());
        assert_eq!(needed(calculator, &reopened.form), needed(calculator, &blank));
        assert_eq!(marked(calculator, &blank), [""; 0]);
    }
}

#[test]
fn a_blank_start_asks_for_loads_that_a_link_may_leave_out() {
    let by_hand = "#/v1/loadbearing?code=ec6&gk=20&t=140&length=3&height=2.5&density=19&restraint=simple&fk=5";
    let given = opened(by_hand);
    assert_eq!(given.judge().verdict(), Verdict::Pass);
    assert_eq!(opened(&format!("{by_hand}&wk=&qk=")).judge().verdict(), Verdict::Pass);

    let wall = given.calculator;
    let mut form = opened(&wall.blank_link()).form;
    for key in ["gk", "t", "length", "height", "density", "fk", "fk_given"] {
        form.set_cell(key, 0, 0, given.form.text(key).to_owned());
    }
    assert_eq!(needed(wall, &form), ["qk", "wk"]);
    assert_eq!(needed(wall, &opened(&wall.link(&form)).form), ["qk", "wk"]);
    ["qk", "wk"].into_iter().for_each(|key| form.set_cell(key, 0, 0, "0".to_owned()));
    assert_eq!(wall.judge(&form).verdict(), Verdict::Pass);
    assert!(!wall.link(&form).contains("needed"));
}

#[test]
fn a_blank_menu_names_its_options_in_words() {
    let problems = opened("#/v1/wall?code=ec6").judge().problems;
    assert_eq!(problems[0].message, "Choose one of: Grouted cavity; Pocket; Quetta bond; Hollow blockwork.");
}

#[test]
fn every_mark_survives_a_link() {
    for calculator in ALL {
        for form in forms(calculator, 100) {
            let reopened = opened(&calculator.link(&form)).form;
            let filled = calculator.fields().into_iter().flat_map(|field| form.cells_in_use(field));
            for at in filled.filter(|at| !form.text_at(*at).is_empty()) {
                assert_eq!(reopened.provenance_at(at), form.provenance_at(at), "{}", calculator.link(&form));
            }
        }
    }
}

#[test]
fn a_value_stays_marked_until_it_is_changed_or_accepted() {
    let beam = by_slug("beam").unwrap();
    let mut form = beam.example_form(&beam.examples[1]);
    assert!(beam.link(&form).contains("&example=all&"));
    form.set_cell("gk", 0, 0, "15".to_owned());
    form.set_cell("span", 1, 0, "4".to_owned());
    form.set_cell("point", 0, 1, "11".to_owned());
    let link = beam.link(&form);
    assert!(link.contains("&example=all,-span.2,-gk,-point.1.2&"), "{link}");
    let keys = opened(&link).evaluate().example_values;
    assert!(keys.contains(&"span") && keys.contains(&"sustained") && !keys.contains(&"gk"));
    assert!(crate::run(&link).to_string().contains("Still example values: Design code; Supports; Clear span;"));

    form.accept_example_values(&beam.fields());
    assert!(beam.evaluate(&form).example_values.is_empty() && !beam.link(&form).contains("example"));
}

#[test]
fn a_link_that_marks_what_it_does_not_have_is_refused() {
    let inputs = by_slug("beam").unwrap().examples[0].inputs;
    for marks in ["example=colour", "example=span.2", "example=gk.1.2", "needed=point.1.4", "example=", "needed=span.0"]
    {
        let problems = opened(&format!("#/v1/beam?{marks}&{inputs}")).problems;
        assert!(marks.starts_with(&problems[0].key), "{marks}");
    }
}

#[test]
fn nine_pasted_triplets_leave_no_tenth_and_none_of_the_example_s_records() {
    let mut example = opened("#/v1/triplet");
    let triplet = example.calculator;
    example.form.set_cell("joint", 0, 0, "12".to_owned());
    let row = |index: u32| {
        let level = f64::from(index / 3);
        let numbers = [200.0, 100.0, 16.0 + 8.0 * level, 4.0 + 8.0 * level].map(|number| number.to_string());
        [&numbers[..], &["Bond".to_owned()]].concat()
    };
    let block: Vec<Vec<String>> = (0..9).map(row).collect();
    for first_row in [0, 10] {
        let mut form = example.form.clone();
        assert_eq!(paste_specimens(triplet, &mut form, first_row, &[0, 1, 2, 3, 4], &block), 0);
        assert_eq!(triplet.evaluate(&form).quantity("n_valid").unwrap().value, 9.0);
        assert_eq!(form.rows("specimen").len(), 9);
        let link = triplet.link(&form);
        assert!(["example", "built", "unit_result", "P1"].iter().all(|left| !link.contains(left)), "{link}");
        assert_eq!(form.text("joint"), "12");
    }
}

fn record(specimen: &str) -> import::Import {
    let forces = [0, 4, 8, 12, 16, 20, 21, 9, 3, 1].iter().enumerate();
    let readings: String = forces.map(|(time, force)| format!("{time}\t{force}\n")).collect();
    let file = format!("Specimen:\t{specimen}\n\nTime (s)\tForce (kN)\n{readings}");
    import::read(file.as_bytes(), &Answers::default()).outcome.unwrap()
}

#[test]
fn a_record_goes_to_the_specimen_that_it_names() {
    let own = opened("#/v1/triplet?procedure=B&specimen=215,102,12,0,A1,T4&specimen=215,102,,0,A1,t5");
    let mut form = own.form;
    assert_eq!(load_import(own.calculator, &mut form, &record("T5"), 0), 1);
    assert_eq!(load_import(own.calculator, &mut form, &record("T6"), 0), 2);
    assert_eq!([0, 1, 2].map(|row| form.cell("specimen", row, 2)), ["12", "21", "21"]);

    let mut form = opened("#/v1/triplet").form;
    assert_eq!(load_import(own.calculator, &mut form, &record("P5"), 7), 0);
    assert_eq!(form.rows("specimen").len(), 1);
    assert_eq!(marked(own.calculator, &form), [""; 0]);
}

#[test]
fn a_mode_may_be_typed_as_its_name() {
    let sheet = opened(
        "#/v1/triplet?procedure=B&specimen=215,102,12,0,Bond&specimen=215,102,13,0,mortar\
                        &specimen=215,102,9,0,Unit+crushed",
    )
    .evaluate();
    assert_eq!(sheet.quantity("n_valid").unwrap().value, 2.0);
}
