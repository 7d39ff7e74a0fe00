//! What one calculator carries into another is its own, and is all that is there.

use super::opened;
use crate::calculators::{OfferLink, Opened, job};
use crate::sheet::Verdict;

const BEAM: &str = "#/v1/beam?code=ec6&support=simple&span=3&bearing=215&gk=10&qk=6&b=215&d=400&as=400&fy=500\
                    &bars_in=concrete&fk=10&project=Mill+Lane&by=AB";

fn offers(source: &Opened) -> Vec<OfferLink> {
    let sheet = source.evaluate();
    sheet.offers.iter().map(|offer| source.calculator.offer_link(&source.form, offer).expect(offer.label)).collect()
}

#[test]
fn a_beam_s_header_and_load_factors_go_with_its_reaction() {
    let beam = opened(&format!("{BEAM}&gamma_g=1.6&gamma_q=2&gamma_m=2&gamma_s=1&gamma_m_plain=2.5"));
    let offer = offers(&beam).remove(0);
    assert_eq!(offer.left_behind, ["Partial factor, masonry", "Partial factor, steel"]);
    let bearing = opened(&offer.link);
    assert!(bearing.judge().is_incomplete());
    assert!(job::JOB.fields.iter().all(|field| bearing.form.text(field.key) == beam.form.text(field.key)));
    assert_eq!(["gamma_g", "gamma_q", "gamma_m"].map(|key| bearing.form.text(key)), ["1.6", "2", "2.5"]);

    // Half of the 3.215 m between the bearings' centres, and the outer half of one bearing.
    let length = 3.215 / 2.0 + 0.215 / 2.0;
    let carried = ["gk", "qk"].map(|key| bearing.form.text(key).parse::<f64>().unwrap());
    assert!((carried[0] - 10.0 * length).abs() < 0.011 && (carried[1] - 6.0 * length).abs() < 0.011);
    // The wall is only taken to be as thick as the support is wide.
    assert!(offer.link.contains("&example=t&"));
}

#[test]
fn a_tested_strength_arrives_on_a_blank_form() {
    for (slug, key) in [("prism", "fk"), ("triplet", "fvk0")] {
        let mut test = opened(&format!("#/v1/{slug}"));
        for is_accepted in [false, true] {
            for offer in offers(&test) {
                let design = opened(&offer.link);
                let mut fields = design.calculator.fields();
                fields.retain(|field| field.choices().is_empty() && !design.form.is_blank(field.key, 0));
                assert_eq!(fields.iter().map(|field| field.key).collect::<Vec<_>>(), [key]);
                // A strength from invented specimens is no more the user's own than they are.
                assert_eq!(design.form.has_example_value(fields[0]), !is_accepted);
                assert_eq!(design.judge().verdict(), Verdict::Invalid);
            }
            test.form.accept_example_values(&test.calculator.fields());
        }
    }
}

#[test]
fn a_verdict_on_trial_bars_says_so() {
    let wall =
        opened("#/v1/loadbearing?code=ec6&gk=10&wk=1.2&t=215&length=3&height=3.5&density=19&restraint=simple&fk=9");
    let column = opened(&offers(&wall)[0].link).evaluate();
    assert_eq!(column.example_values, ["d1", "bars2", "bar_size2", "d2", "fy"]);
}
