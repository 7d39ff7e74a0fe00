use super::Search;
use super::climb::Climb;
use super::compare::Comparison;
use super::size_search::SizeSearch;
use super::steel::{self, Held, Steel};
use super::steel_search::SteelSearch;
use super::sweep::Sweep;
use super::variable::{Extent, Variable, variables};
use crate::calculators::sizing::Proposal;
use crate::calculators::{ALL, Calculator, open};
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
    calculator.judge(&steel.proposal.applied_to(form)).verdict() == Verdict::Pass
}

/// From a value of 1.2.
fn typed(variable: &Variable, from: &str, to: &str) -> Extent {
    variable.extent(variable.range_about(1.2), from, to).unwrap()
}

fn sized(calculator: &'static Calculator, form: &Form) -> SteelSearch {
    finished(SteelSearch::new(calculator, form, Held::default(), Proposal::default()))
}

/// In every layout that is always tried.
fn bar_options(calculator: &Calculator, form: &Form) -> Vec<Steel> {
    let layouts = (calculator.sizing.layouts)(form).into_iter().filter(|layout| !layout.is_last_resort);
    layouts.flat_map(|layout| steel::bar_options(calculator, form, &layout, Held::default())).collect()
}

#[test]
fn a_sweep_of_the_moment_turns_at_the_resistance() {
    let (calculator, form) = opened(SECTION);
    let resistance = calculator.evaluate(&form).quantity("m_rd").unwrap().value;
    let moment = variables(calculator, &form).into_iter().find(|variable| variable.key == "m_ed").unwrap();
    let stretches = finished(Sweep::new(calculator, form, moment.clone(), typed(&moment, "0", "150"))).stretches();
    let [.., passing, failing] = &stretches[..] else { panic!("the verdict never turns") };
    assert_eq!((passing.verdict, failing.verdict), (Verdict::Pass, Verdict::Fail));
    assert!(passing.to <= resistance && resistance < failing.from && failing.from - passing.to < 0.11);
}

#[test]
fn every_number_of_every_first_example_has_a_range_that_holds_it() {
    for calculator in ALL {
        let form = calculator.example_form(&calculator.examples[0]);
        for variable in variables(calculator, &form) {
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
            if calculator.sizing.has_bars(&form) {
                let offers = sized(calculator, &form).offers;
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
            for ladder in calculator.sizing.ladders_for(&form) {
                let passing = (ladder.rungs)(&form).into_iter().filter(|rung| {
                    let mut form = form.clone();
                    rung.put_in(&mut form);
                    calculator.evaluate(&form).verdict() == Verdict::Pass
                });
                let lowest: Vec<_> = passing.take(ladder.most_offered).map(|rung| rung.words).collect();
                let climb = finished(Climb::new(calculator, ladder, &form, Proposal::default()));
                let offered: Vec<_> = climb.offers.into_iter().map(|offer| offer.rung.words).collect();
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
        let lightest = sized(calculator, &form).offers.first().map_or(f64::MAX, |offer| offer.steel.weight);
        for bars in bar_options(calculator, &form) {
            for links in
                steel::link_options(calculator, &form, Held::default()).iter().filter(|links| bars.suits(links))
            {
                let steel = bars.plus(links);
                assert!(
                    steel.weight >= lightest || !passes(calculator, &form, &steel),
                    "{slug} {:?}",
                    steel.proposal.words
                );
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
        let offers = sized(calculator, &form).offers;
        let links = steel::link_options(calculator, &form, Held::default());
        let heaviest_offered = offers.last().map(|offer| offer.steel.weight).expect(key);
        for bars in bar_options(calculator, &form) {
            let is_offered = offers.iter().any(|offer| offer.steel.layers == bars.layers);
            for steel in links.iter().filter(|links| bars.suits(links) && !is_offered).map(|links| bars.plus(links)) {
                assert!(
                    steel.weight >= heaviest_offered || !passes(calculator, &form, &steel),
                    "{key} {:?}",
                    steel.proposal.words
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
    let (failures, nearest) = sized(calculator, &form).nearest.unwrap();
    assert_eq!((failures, nearest.governing.key.as_str()), (1, "uplift"));
}

#[test]
fn when_no_steel_will_do_the_nearest_failure_is_kept() {
    let (calculator, form) = opened(&SECTION.replace("m_ed=60", "m_ed=600"));
    let sizing = sized(calculator, &form);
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
    for offer in sized(calculator, &form).offers {
        let mut form = form.clone();
        offer.steel.proposal.put_in(&mut form);
        let figures = calculator.evaluate(&form).figures;
        let view = figures
            .iter()
            .find_map(|figure| if let Content::Section(view) = &figure.content { Some(view) } else { None });
        let (view, (count, size)) = view.and_then(|view| Some((view, view.steel.bars?))).unwrap();
        let needed =
            count as f64 * size + (count - 1) as f64 * size.max(15.0) + 2.0 * (20.0 + view.link_size.unwrap_or(0.0));
        assert!(view.core_width == 123.0 && needed <= 123.0, "{:?}", offer.steel.proposal.words);
    }
}

#[test]
fn sizing_moves_bars_that_miss_the_cores_into_them() {
    let wall = "#/v1/wall?code=bs5628&form=hollow-block&height=1.2&t=215&d=107&wk=1&as=50&fy=500&bars_in=concrete&fk=6";
    for (entered, offered) in [("169", "225"), ("500", "450"), ("400", "400")] {
        let (calculator, form) = opened(&format!("{wall}&spacing={entered}"));
        let offers = sized(calculator, &form).offers;
        assert!(!offers.is_empty());
        for offer in offers {
            let mut form = form.clone();
            offer.steel.proposal.put_in(&mut form);
            assert_eq!(form.text("spacing"), offered);
        }
    }
}

#[test]
fn what_if_goes_past_its_own_range_to_where_the_verdict_turns() {
    let (calculator, mut form) = opened("#/v1/beam");
    form.set_cell("span", 0, 0, "1.2".to_owned());
    let span = variables(calculator, &form).into_iter().find(|variable| variable.key == "span").unwrap();
    let sweep = finished(Sweep::new(calculator, form.clone(), span.clone(), typed(&span, "", "")));
    let longest = sweep.stretches().into_iter().rfind(|stretch| stretch.verdict == Verdict::Pass).unwrap().to;
    assert!((longest - 4.21).abs() < 0.01 && sweep.range.1 > longest, "{longest}");
    let verdict_at = |length: f64| calculator.judge(&span.with(&form, length.to_string())).verdict();
    assert_eq!([longest, longest + 0.002].map(verdict_at), [Verdict::Pass, Verdict::Fail]);
    assert_eq!(sweep.tried(), Some(span.limits));

    let own = finished(Sweep::new(calculator, form, span.clone(), typed(&span, "2", "3,5")));
    assert_eq!(own.tried(), Some((2.0, 3.5)));
    assert_eq!(typed(&span, "3.5", "").tried, (3.5, 30.0));
    assert!([("3", "2"), ("1", "99"), ("30", "")].iter().all(|(from, to)| span.extent((0.2, 3.0), from, to).is_err()));
}

#[test]
fn what_if_reaches_the_limits_of_every_number() {
    for slug in ["section", "bearing", "shear-wall", "post-tensioned"] {
        let (calculator, form) = opened(&format!("#/v1/{slug}"));
        for variable in variables(calculator, &form) {
            let range = variable.range_about(variable.value(calculator, &form).unwrap());
            let sweep = finished(Sweep::new(
                calculator,
                form.clone(),
                variable.clone(),
                variable.extent(range, "", "").unwrap(),
            ));
            assert_eq!(sweep.tried(), Some(variable.limits), "{slug} {}", variable.key);
        }
    }
}

#[test]
fn bars_and_a_base_that_are_both_wrong_are_sized_together() {
    let (calculator, _) = opened("#/v1/wall");
    let mut form = calculator.example_form(&calculator.examples[4]);
    for (key, text) in [("spacing", "338"), ("bar_size", "6"), ("base_width", "1.1")] {
        form.set_cell(key, 0, 0, text.to_owned());
    }
    assert!(sized(calculator, &form).offers.is_empty());
    for ladder in calculator.sizing.ladders {
        assert!(finished(Climb::new(calculator, ladder, &form, Proposal::default())).offers.is_empty());
    }
    let search = finished(SizeSearch::new(calculator, form.clone(), Held::default()));
    let steel = search.steel.unwrap();
    let mut offered: Vec<Proposal> =
        steel.offers.iter().map(|it| it.steel.proposal.and(&steel.together_with)).collect();
    assert!(!offered.is_empty());
    for climb in search.climbs {
        offered.push(climb.offers[0].rung.and(&climb.together_with));
    }
    for proposal in offered {
        assert_eq!(calculator.judge(&proposal.applied_to(&form)).verdict(), Verdict::Pass, "{:?}", proposal.words);
    }
}

#[test]
fn a_wall_with_bars_down_its_middle_is_tried_with_bars_at_both_faces() {
    let (wall, form) =
        opened("#/v1/loadbearing?code=ec6&gk=10&wk=4&t=215&length=6&height=4&density=20&restraint=simple&fk=6");
    let (column, form) = opened(&wall.offer_link(&form, &wall.evaluate(&form).offers[0]).unwrap().link);
    let offers = sized(column, &form).offers;
    assert!(offers.iter().any(|offer| offer.steel.layers.len() == 2));
    assert!(offers.iter().all(|offer| passes(column, &form, &offer.steel)));
}

#[test]
fn a_continuous_beam_with_no_top_steel_is_given_some() {
    let (calculator, _) = opened("#/v1/beam");
    let mut form = calculator.example_form(&calculator.examples[1]);
    form.set_cell("top_given", 0, 0, "none".to_owned());
    assert_eq!(sized(calculator, &form).offers[0].steel.layers.len(), 2);
}

#[test]
fn a_bar_size_and_the_links_can_be_held() {
    let (calculator, form) = opened("#/v1/section");
    let held = Held { bar_size: Some(20), links: true };
    let offers = finished(SteelSearch::new(calculator, &form, held, Proposal::default())).offers;
    assert!(!offers.is_empty());
    for offer in offers {
        let sized = offer.steel.proposal.applied_to(&form);
        assert_eq!(["bar_size", "link_size", "link_spacing"].map(|key| sized.text(key)), ["20", "8", "225"]);
    }
}
