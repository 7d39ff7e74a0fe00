//! What an edit must carry with it, and what a menu must keep.

use super::{forms, opened};
use crate::calculators::{ALL, Opened, by_slug};
use crate::input::Form;
use crate::sheet::{Origin, Verdict};

const BEAM: &str = "#/v1/beam?code=ec6&support=continuous&bearing=440&gk=14&qk=7&b=328&h=515&d=430&as=402&as_top=628\
                    &fy=500&bars_in=concrete&fk=11&link_size=8&link_spacing=225";

fn edited(opened: &Opened, key: &'static str, text: &str) -> Form {
    let mut form = opened.form.clone();
    form.set_cell(key, 0, 0, text.to_owned());
    form.follow_edit(&opened.form, &opened.calculator.fields());
    form
}

fn without_span(mut beam: Opened, row: usize) -> Opened {
    let fields = beam.calculator.fields();
    let spans = fields.iter().find(|field| field.key == "span").unwrap();
    beam.form.remove_row(spans, row, &fields);
    opened(&beam.calculator.link(&beam.form))
}

#[test]
fn loads_stay_on_their_spans_when_another_is_removed() {
    let three = opened(&format!("{BEAM}&span=3.6&span=4.2&span=3&point=2.1,40,20,2&patch=0,1,5,0,3"));
    let by_hand = opened(&format!("{BEAM}&span=4.2&span=3&point=2.1,40,20,1&patch=0,1,5,0,2"));
    let two = without_span(three, 0);
    assert_eq!(two.form, by_hand.form);
    assert_eq!(two.judge().verdict(), Verdict::Fail);
}

#[test]
fn a_load_whose_span_is_removed_waits_to_be_given_another() {
    for (on, removed) in [(",2", 1), ("", 0)] {
        let two = without_span(opened(&format!("{BEAM}&span=3.6&span=4.2&span=3&point=2.1,40,20{on}")), removed);
        let sheet = two.judge();
        assert!(sheet.is_incomplete());
        assert_eq!(sheet.problems[0].cell, Some((0, 3)));
        assert_eq!(two.form.cell("point", 0, 1), "40");
    }
}

#[test]
fn what_is_behind_a_menu_comes_back_with_its_link() {
    let mut restored_something = 0;
    for calculator in ALL {
        for form in forms(calculator, 100) {
            let reopened = opened(&calculator.link(&form));
            let restored = reopened.clone().with_hidden(&calculator.hidden(&form)).form;
            restored_something += usize::from(restored != reopened.form);
            for field in calculator.fields().into_iter().filter(|field| field.choices().is_empty()) {
                for (row, cells) in form.rows(field.key).iter().enumerate() {
                    for (column, cell) in cells.iter().enumerate() {
                        assert_eq!(restored.cell(field.key, row, column), cell.text, "{}", calculator.link(&form));
                    }
                }
            }
        }
    }
    assert!(restored_something > 200, "{restored_something}");
}

#[test]
fn hidden_values_never_change_what_a_link_says() {
    let three = opened(&format!("{BEAM}&span=3.6&span=4.2&span=3"));
    let hidden = three.calculator.hidden(&edited(&three, "support", "simple"));
    let other = opened(&format!("{BEAM}&span=5&span=5"));
    for hidden in [hidden.as_str(), "{", "[]"] {
        assert_eq!(other.clone().with_hidden(hidden).form, other.form);
    }
}

#[test]
fn a_strength_that_is_overtyped_is_no_longer_from_tests() {
    let wall = "#/v1/shear-wall?code=ec6&fk=8&fk_source=tests&fvk0=0.21&fvk0_source=tests";
    let sources = |key| {
        let form = edited(&opened(wall), key, "1");
        ["fk_source", "fvk0_source"].map(|source| form.text(source).to_owned())
    };
    assert_eq!(sources("fk"), ["", "tests"]);
    assert_eq!(sources("fvk0"), ["tests", ""]);
    assert_eq!(sources("length"), ["tests", "tests"]);
}

#[test]
fn a_number_that_cannot_be_read_keeps_its_unit_when_the_units_change() {
    let mut beam = opened("#/v1/monier-beam");
    beam.form = edited(&beam, "fc", "2,000");
    beam.form = edited(&beam, "unit_system", "metric");
    assert_eq!([beam.form.text("b"), beam.form.text("fc")], ["152.4", "2,000 psi"]);
    assert!(beam.form.has_example_value(beam.calculator.fields().into_iter().find(|it| it.key == "b").unwrap()));
    assert_eq!(edited(&beam, "unit_system", "imperial").text("fc"), "2,000");
}

#[test]
fn a_published_figure_stands_only_beside_its_own_inputs() {
    let has = |example: &Opened, key, text, words: &str| {
        let link = example.calculator.link(&edited(example, key, text));
        crate::run(&link).to_string().contains(words)
    };
    for slug in ["monier-beam", "monier-plate"] {
        let example = opened(&format!("#/v1/{slug}"));
        assert!(has(&example, "unit_system", "metric", "As printed in the paper"));
        assert!(!has(&example, "b", "7", "As printed in the paper") && has(&example, "b", "7", "is left out"));
        assert!(has(&example, "paper_moment", "99999", "The figure entered"));
    }
    let arch = by_slug("arch").unwrap();
    let aqueduct = opened(&arch.example_link(&arch.examples[7]));
    assert!(has(&aqueduct, "unit_system", "metric", "beside ours") && !has(&aqueduct, "rise", "9", "beside ours"));
    let bridge = by_slug("bridge").unwrap();
    let bolton = opened(&bridge.example_link(&bridge.examples[2]));
    assert!(has(&bolton, "t", "215", "A laboratory arch") && has(&bolton, "t", "300", "not the ring of Bolton"));
}

#[test]
fn every_check_leads_to_a_step_or_an_input() {
    super::each_valid_sheet(100, |calculator, link, sheet| {
        for check in &sheet.checks {
            let quantity = sheet.working_of(check).unwrap_or_else(|| panic!("{} in {link}", check.key));
            let key = quantity.key.split(':').next().unwrap();
            let is_there = match quantity.origin {
                Origin::Step => sheet.steps().any(|step| step.result.key == key),
                Origin::Input | Origin::CodeValue => calculator.fields().iter().any(|field| field.key == key),
            };
            assert!(is_there, "{} leads to {key} in {link}", check.key);
        }
    });
}

#[test]
fn a_load_is_asked_for_when_it_is_emptied_or_comes_into_play() {
    let needed = |opened: &Opened, key, text| -> Vec<String> {
        let link = opened.calculator.link(&edited(opened, key, text));
        super::opened(&link).judge().problems.into_iter().map(|problem| problem.key).collect()
    };
    let wall =
        opened("#/v1/loadbearing?code=ec6&gk=10&wk=1.2&t=215&length=3&height=3.5&density=19&restraint=simple&fk=9");
    assert_eq!(needed(&wall, "wk", ""), ["wk"]);
    assert_eq!(needed(&wall, "t", "220"), [""; 0]);
    let column = opened("#/v1/column?code=ec6&n_ed=100&m_ed=1&b=440&t=440&height=3&restraint=simple&fk=9");
    assert_eq!(needed(&column, "loads_given", "characteristic"), ["gk", "qk", "wk", "density"]);
}
