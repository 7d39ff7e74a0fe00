//! Clearing an example's values never leaves a kinder member than the user meant.

use super::opened;
use crate::calculators::{ALL, Opened, by_slug, paste_specimens};
use crate::input::link::have_same_values;

fn example(slug: &str, name: &str) -> Opened {
    let calculator = by_slug(slug).unwrap();
    opened(&calculator.example_link(calculator.examples.iter().find(|example| example.name.contains(name)).unwrap()))
}

/// Gives what is then needed, through a link.
fn clear(example: &mut Opened) -> Vec<String> {
    example.calculator.drop_example_values(&mut example.form);
    let reopened = opened(&example.calculator.link(&example.form));
    assert!(reopened.problems.is_empty() && example.calculator.example_values(&reopened.form).is_empty());
    reopened.judge().problems.into_iter().map(|problem| problem.key).collect()
}

#[test]
fn an_untouched_example_clears_to_a_blank_start_but_for_the_choices_that_are_asked() {
    for calculator in ALL {
        for example in calculator.examples {
            let mut form = calculator.example_form(example);
            calculator.drop_example_values(&mut form);
            assert!(calculator.judge(&form).is_incomplete(), "{}", example.name);
            let blank = calculator.blank_form();
            for field in calculator.fields() {
                if form.provenance(field.key, 0, 0) == crate::input::Provenance::Asked {
                    *form.rows_mut(field.key) = blank.rows(field.key).to_vec();
                }
            }
            let link = calculator.link(&form);
            assert!(have_same_values(&link, &calculator.blank_link()), "{}: {link}", example.name);
        }
    }
}

#[test]
fn a_support_that_is_not_the_usual_one_is_asked_for() {
    let needed = clear(&mut example("panel", "free at the top"));
    assert!(["top", "left", "right"].iter().all(|edge| needed.contains(&edge.to_string())));
    assert!(!needed.contains(&"bottom".to_owned()));
    assert_eq!(clear(&mut example("beam", "cantilever"))[..2], ["code", "support"]);
}

#[test]
fn a_load_that_the_example_left_out_is_asked_for() {
    assert!(clear(&mut example("loadbearing", "with piers")).contains(&"wk".to_owned()));
}

#[test]
fn the_user_s_spans_and_loads_keep_their_places() {
    let mut beam = example("beam", "Three spans");
    for (key, row, column, text) in [("support", 0, 0, "continuous"), ("span", 1, 0, "5"), ("point", 0, 1, "40")] {
        beam.form.set_cell(key, row, column, text.to_owned());
    }
    clear(&mut beam);
    assert_eq!([0, 1, 2].map(|row| beam.form.cell("span", row, 0)), ["", "5", ""]);
    let problems = beam.judge().problems;
    let cells = problems.iter().filter(|problem| problem.key == "point").map(|problem| problem.cell.unwrap().1);
    assert_eq!(cells.collect::<Vec<_>>(), [0, 2, 3]);
}

#[test]
fn a_flange_stays_while_the_width_beside_it_is_the_user_s() {
    let mut rib = example("section", "Rib");
    rib.form.set_cell("b", 0, 0, "950".to_owned());
    assert!(clear(&mut rib).contains(&"b_web".to_owned()));
}

#[test]
fn triplets_can_be_pasted_in_two_blocks() {
    let mut test = opened("#/v1/triplet");
    for (columns, cells) in [(&[0, 1, 2][..], &["215", "102", "17"][..]), (&[3, 4], &["4.4", "A1"])] {
        let block = [cells.iter().map(ToString::to_string).collect()];
        paste_specimens(test.calculator, &mut test.form, 0, columns, &block);
    }
    assert_eq!(test.judge().problems, []);
}
