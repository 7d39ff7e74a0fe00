use super::Search;
use super::climb::Climb;
use super::compare::Comparison;
use super::sizing::Sizing;
use super::steel::{self, Steel};
use super::sweep::{self, Sweep};
use crate::calculators::{ALL, Calculator, ladders, open};
use crate::input::Form;
use crate::sheet::Verdict;

const SECTION: &str = "#/v1/section?code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60";

fn finished<S: Search>(mut search: S) -> S {
    while search.advance() {}
    search
}

fn opened(link: &str) -> (&'static Calculator, Form) {
    open(link).unwrap().map(|opened| (opened.calculator, opened.form)).unwrap()
}

fn passes(calculator: &Calculator, form: &Form, steel: &Steel) -> bool {
    let mut form = form.clone();
    steel.put_in(&mut form);
    calculator.judge(&form).verdict() == Verdict::Pass
}

#[test]
fn a_sweep_of_the_moment_turns_at_the_resistance() {
    let (calculator, form) = opened(SECTION);
    let resistance = calculator.evaluate(&form).quantity("m_rd").unwrap().value;
    let moment = sweep::variables(calculator, &form).into_iter().find(|variable| variable.key == "m_ed").unwrap();
    let stretches = finished(Sweep::new(calculator, form, moment.clone(), moment.range_about(60.0))).stretches();
    let [.., passing, failing] = &stretches[..] else { panic!("the verdict never turns") };
    assert_eq!((passing.verdict, failing.verdict), (Verdict::Pass, Verdict::Fail));
    assert!(passing.to <= resistance && resistance < failing.from && failing.from - passing.to < 0.11);
}

#[test]
fn every_number_of_every_first_example_has_a_range_that_holds_it() {
    for calculator in ALL {
        let form = calculator.example_form(&calculator.examples[0]);
        for variable in sweep::variables(calculator, &form) {
            let value = variable.value(calculator, &form).unwrap();
            let (low, high) = variable.range_about(value);
            assert!(low <= value && value <= high && low < high, "{} {}", calculator.slug, variable.key);
        }
    }
}

#[test]
fn every_arrangement_offered_passes() {
    for calculator in ALL {
        for example in calculator.examples {
            let form = calculator.example_form(example);
            if steel::has_bars(calculator, &form) {
                let offers = finished(Sizing::new(calculator, form.clone())).offers;
                assert!(!offers.is_empty(), "{}", example.name);
                assert!(offers.iter().all(|offer| passes(calculator, &form, &offer.steel)), "{}", example.name);
                assert!(offers.is_sorted_by_key(|offer| offer.steel.weight));
            }
        }
    }
}

#[test]
fn every_ladder_of_every_example_offers_its_lowest_rungs_that_pass() {
    for calculator in ALL {
        for example in calculator.examples {
            let form = calculator.example_form(example);
            for ladder in ladders::of(calculator, &form) {
                let passing = (ladder.rungs)(&form).into_iter().filter(|rung| {
                    let mut form = form.clone();
                    rung.put_in(&mut form);
                    calculator.evaluate(&form).verdict() == Verdict::Pass
                });
                let lowest: Vec<String> = passing.take(ladder.most_offered).map(|rung| rung.words).collect();
                let climb = finished(Climb::new(calculator, ladder, form.clone()));
                let offered: Vec<String> = climb.offers.into_iter().map(|offer| offer.rung.words).collect();
                assert_eq!(offered, lowest, "{}", example.name);
                assert!(!offered.is_empty() || climb.nearest.is_some(), "{}", example.name);
            }
        }
    }
}

#[test]
fn nothing_lighter_than_the_first_offer_passes() {
    let mut random = fastrand::Rng::with_seed(3);
    for round in 0..16 {
        let (slug, load) = [("section", "v_ed"), ("column", "n_ed"), ("beam", "gk"), ("wall", "surcharge")][round % 4];
        let (calculator, mut form) = opened(&format!("#/v1/{slug}"));
        let varied = form.text(load).parse::<f64>().unwrap() * (0.2 + 1.5 * random.f64());
        form.set_cell(load, 0, 0, format!("{varied:.1}"));
        form.set_cell("code", 0, 0, ["bs5628", "ec6"][round / 12].to_owned());
        let lightest =
            finished(Sizing::new(calculator, form.clone())).offers.first().map_or(f64::MAX, |offer| offer.steel.weight);
        for bars in steel::bar_options(calculator, &form) {
            for links in steel::link_options(calculator, &form).iter().filter(|links| bars.suits(links)) {
                let steel = bars.plus(links);
                assert!(steel.weight >= lightest || !passes(calculator, &form, &steel), "{slug} {:?}", steel.words);
            }
        }
    }
}

#[test]
fn ruling_out_bars_layer_by_layer_misses_nothing() {
    for (key, text) in [("gk", "6"), ("gk", "19"), ("code", "bs5628"), ("anchorage", "900")] {
        let (calculator, _) = opened("#/v1/beam");
        let mut form = calculator.example_form(&calculator.examples[1]);
        form.set_cell(key, 0, 0, text.to_owned());
        let offers = finished(Sizing::new(calculator, form.clone())).offers;
        let links = steel::link_options(calculator, &form);
        let heaviest_offered = offers.last().map(|offer| offer.steel.weight).expect(key);
        for bars in steel::bar_options(calculator, &form) {
            let is_offered = offers.iter().any(|offer| offer.steel.layers == bars.layers);
            for steel in links.iter().filter(|links| bars.suits(links) && !is_offered).map(|links| bars.plus(links)) {
                assert!(
                    steel.weight >= heaviest_offered || !passes(calculator, &form, &steel),
                    "{key} {:?}",
                    steel.words
                );
            }
        }
    }
}

#[test]
fn a_fault_that_no_steel_mends_is_the_one_reported() {
    let (calculator, _) = opened("#/v1/beam");
    let mut form = calculator.example_form(&calculator.examples[1]);
    form.set_cell("span", 0, 0, "2".to_owned());
    let (failures, nearest) = finished(Sizing::new(calculator, form)).nearest.unwrap();
    assert_eq!((failures, nearest.governing.key.as_str()), (1, "uplift"));
}

#[test]
fn when_no_steel_will_do_the_nearest_failure_is_kept() {
    let (calculator, form) = opened(&SECTION.replace("m_ed=60", "m_ed=600"));
    let sizing = finished(Sizing::new(calculator, form));
    assert!(sizing.offers.is_empty());
    assert_eq!(sizing.nearest.unwrap().1.governing.key, "bending");
}

#[test]
fn a_difference_in_bending_is_traced_to_the_load_factors_and_not_to_what_is_shared() {
    let (calculator, form) = opened("#/v1/beam");
    let comparison = Comparison::new(calculator, &form);
    let behind = comparison.behind(comparison.checks()[0]);
    let dead = behind.iter().find(|difference| difference.name == "Load factor, dead").unwrap();
    assert_eq!(dead.values, [Some("1.4".to_owned()), Some("1.35".to_owned())]);
    assert!(behind.iter().all(|difference| difference.values[0] != difference.values[1]));
}

#[test]
fn sizing_offers_only_bars_that_fit_the_core_that_is_drawn() {
    use crate::sheet::figure::Content;
    let (calculator, form) = opened("#/v1/beam");
    for offer in finished(Sizing::new(calculator, form.clone())).offers {
        let mut form = form.clone();
        offer.steel.put_in(&mut form);
        let figures = calculator.evaluate(&form).figures;
        let view = figures
            .iter()
            .find_map(|figure| if let Content::Section(view) = &figure.content { Some(view) } else { None });
        let (view, (count, size)) = view.and_then(|view| Some((view, view.steel.bars?))).unwrap();
        let needed =
            count as f64 * size + (count - 1) as f64 * size.max(15.0) + 2.0 * (20.0 + view.link_size.unwrap_or(0.0));
        assert!(view.core_width == 123.0 && needed <= 123.0, "{:?}", offer.steel.words);
    }
}

#[test]
fn sizing_moves_bars_that_miss_the_cores_into_them() {
    let wall = "#/v1/wall?code=bs5628&form=hollow-block&height=1.2&t=215&d=107&wk=1&as=50&fy=500&bars_in=concrete&fk=6";
    for (entered, offered) in [("169", "225"), ("500", "450"), ("400", "400")] {
        let (calculator, form) = opened(&format!("{wall}&spacing={entered}"));
        let offers = finished(Sizing::new(calculator, form.clone())).offers;
        assert!(!offers.is_empty());
        for offer in offers {
            let mut form = form.clone();
            offer.steel.put_in(&mut form);
            assert_eq!(form.text("spacing"), offered);
        }
    }
}
