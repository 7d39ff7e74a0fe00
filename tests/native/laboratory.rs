use crate::support::{Link, Outcome};

/// Specimens of 200 by 100 mm, from their precompression and strength in N/mm² and their mode.
fn triplets(procedure: &str, results: &[(f64, f64, u8)]) -> Link {
    let rows: Vec<String> =
        results.iter().map(|(fp, fv, mode)| format!("specimen=200,100,{},{},A{mode}", 40.0 * fv, 20.0 * fp)).collect();
    Link::new("triplet", &format!("procedure={procedure}&{}", rows.join("&")))
}

fn on_line(intercept: f64, slope: f64) -> Vec<(f64, f64, u8)> {
    [0.2, 0.6, 1.0].iter().flat_map(|&fp| [(fp, intercept + slope * fp, 1); 3]).collect()
}

fn row<'a>(outcome: &'a Outcome, name: &str) -> Vec<&'a str> {
    let rows = outcome.0["tables"].as_array().unwrap().iter().flat_map(|table| table["rows"].as_array().unwrap());
    let mut rows =
        rows.map(|row| row.as_array().unwrap().iter().map(|cell| cell.as_str().unwrap()).collect::<Vec<_>>());
    rows.find(|cells| cells[0].starts_with(name)).unwrap_or_else(|| panic!("no row {name}"))
}

#[test]
fn procedure_a_recovers_a_straight_line_and_ignores_lower_bounds() {
    let outcome = triplets("A", &[on_line(0.3, 1.0), vec![(1.0, 0.1, 4), (0.2, 3.0, 3)]].concat()).run();
    for (key, value) in [("n_valid", 9.0), ("fv0", 0.3), ("fvk0", 0.24), ("alpha", 45.0), ("alpha_k", 39.0)] {
        outcome.assert(key, value);
    }
    assert_eq!(row(&outcome, "10")[9], "lower bound");
}

#[test]
fn too_few_results_say_what_is_still_needed() {
    let mut results = on_line(0.3, 0.5);
    results[4].2 = 3;
    let outcome = triplets("A", &results).run();
    assert!(outcome.verdict() == "fail" && !outcome.has("fvk0") && !outcome.has("alpha_k"));
    assert!(outcome.says("checks", "1 more at 0.60 N/mm²"));
    assert!(triplets("A", &on_line(0.3, 0.5)[..6]).run().says("checks", "3 at a new precompression"));
}

#[test]
fn a_meaningless_line_or_a_zero_is_explained_and_not_reported() {
    for (link, key) in [
        (triplets("A", &on_line(-0.05, 0.5)), "line"),
        (triplets("A", &on_line(0.9, -0.5)), "line"),
        (triplets("B", &[(0.0, 0.0, 1); 6]), "zero"),
    ] {
        assert_eq!(link.run().failures(), [key]);
        assert!(!link.run().has("fvk0"));
    }
}

#[test]
fn procedure_b_gives_both_methods_and_reports_one() {
    let results = [0.4, 0.5, 0.45, 0.55, 0.6, 0.42, 0.47, 0.52, 0.44, 0.58, 0.49, 0.51].map(|fv| (0.0, fv, 1));
    let link = triplets("B", &results);
    link.run().assert("fvk0", link.run().value("fvk0_simple"));
    link.with("method=statistical").run().assert("fvk0", link.run().value("fvk0_statistical"));
    assert!(link.run().says("assumptions", "1.87"));
    triplets("B", &on_line(0.3, 0.5)).run().assert_names("specimen");
}

#[test]
fn the_order_of_specimens_does_not_matter() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..50 {
        let mut results: Vec<_> =
            on_line(0.4, 0.6).into_iter().map(|(fp, fv, mode)| (fp, fv + 0.2 * random.f64(), mode)).collect();
        let before = triplets("A", &results).run();
        random.shuffle(&mut results);
        assert_eq!(triplets("A", &results).run().0["values"], before.0["values"]);
    }
}

#[test]
fn each_requirement_is_met_not_met_or_not_recorded() {
    let link = triplets("A", &on_line(0.3, 0.5));
    let with_cells = |cells: &str| link.0.replace("A1", &format!("A1,,,{cells}"));
    let cases = [
        ("Specimen type", link.with("type=II&unit_height=215").0, link.with("type=II&unit_height=200").0),
        ("Specimen length", link.with("unit_length=200").0, link.with("unit_length=440").0),
        ("Joint thickness", link.with("joint=15").0, link.with("joint=10&joints=thin").0),
        ("Curing precompression", link.with("curing_mass=10").0, link.with("curing_mass=4").0),
        (
            "Age at test",
            link.with("built=2026-02-01&tested=2026-03-02").0,
            link.with("built=2026-02-01&tested=2026-03-03").0,
        ),
        ("Precompression levels", link.with("unit_result=10").0, link.with("unit_result=9.9").0),
        ("Precompression held", with_cells(",-2"), with_cells(",2.1")),
        ("Loading rate", with_cells("16"), with_cells("17")),
        ("Machine's mean error", link.with("mean_error=-2").0, link.with("mean_error=-2.1").0),
        ("Machine's range", link.with("full_scale=79").0, link.with("full_scale=80").0),
        ("Plates", link.with("plate=12").0, link.with("plate=10").0),
        ("Roller length", link.with("roller_length=100").0, link.with("roller_length=99").0),
    ];
    for (item, good, bad) in cases {
        assert_eq!(row(&link.run(), item)[3], "not recorded");
        assert_eq!(row(&Outcome::of(&good), item)[3], "✓ met", "{item}");
        assert!(row(&Outcome::of(&bad), "Departures")[1].contains(item), "{item}");
    }
}

#[test]
fn only_a_lime_mortar_may_be_uncovered_or_tested_at_another_age() {
    let link = triplets("A", &on_line(0.3, 0.5)).with("covered=no&age_specified=90&built=2026-01-01&tested=2026-04-01");
    for item in ["Kept from drying", "Age at test"] {
        assert_eq!(row(&link.with("lime=yes").run(), item)[3], "✓ met");
        for other in [link.run(), link.with("lime=no").run()] {
            assert_eq!(row(&other, item)[3], "✕ not met");
            assert!(row(&other, item)[1].contains("unless the mortar is lime-based"));
        }
    }
    let at_28_days = link.with("tested=2026-01-29");
    assert_eq!(row(&at_28_days.run(), "Age at test")[3], "✓ met");
    assert_eq!(row(&at_28_days.with("lime=yes").run(), "Age at test")[3], "✕ not met");
}

#[test]
fn the_text_sheet_prints_a_table_s_note() {
    assert!(quetta::run("#/v1/triplet").to_string().contains("Fp and fp are the precompression"));
}

#[test]
fn the_planner_gives_the_rules_for_mortar_companion_tests_and_loading_beams() {
    let plan = Link::new("triplet-plan", "procedure=A&unit_length=440&unit_width=100&unit_height=65&unit_strength=20");
    for (item, words) in [
        ("Building", "one hour"),
        ("Tests on the units", "Compressive strength"),
        ("Tests on the mortar", "air content"),
        ("Loading beams", "325 mm long, at least as deep"),
    ] {
        assert!(row(&plan.run(), item)[1].contains(words), "{item}");
    }
    assert!(!plan.with("procedure=B&unit_strength").run().says("tables", "Loading beams"));
}

#[test]
fn the_report_has_every_item_of_clause_11() {
    let outcome = triplets("A", &on_line(0.3, 0.5)).with("mortar_result=5&mortar_result=6&mortar_result=7").run();
    assert!(('a'..='r').all(|letter| row(&outcome, &format!("{letter})")).len() == 2));
    assert_eq!(row(&outcome, "n)")[1], "Mean 6.00 N/mm² of 3; coefficient of variation 16.7%");
    assert_eq!([row(&outcome, "b)")[1], row(&outcome, "m)")[1]], ["", ""]);
}

#[test]
fn the_planner_matches_the_standard_s_stresses() {
    let plan = Link::new("triplet-plan", "procedure=A&unit_length=200&unit_width=100&unit_height=65&unit_strength=20");
    for (key, value) in
        [("mass_min", 40.0 / 9.81), ("force_1", 4.0), ("force_3", 20.0), ("rate_min", 4.0), ("rate_max", 16.0)]
    {
        plan.run().assert(key, value);
    }
    plan.with("unit_length=440&unit_strength=7").run().assert("force_2", 0.3 * 32.5);
}

#[test]
fn prisms_give_a_log_normal_fractile() {
    let strengths = [10.0_f64, 11.0, 12.0, 13.0, 14.0];
    let rows: Vec<String> = strengths.iter().map(|strength| format!("specimen=400,100,{}", 40.0 * strength)).collect();
    let mean = strengths.iter().map(|strength| strength.ln()).sum::<f64>() / 5.0;
    let deviation = (strengths.iter().map(|strength| (strength.ln() - mean).powi(2)).sum::<f64>() / 4.0).sqrt();
    let link = Link::new("prism", "height_factor=0.9").with(&rows.join("&"));
    link.run().assert("fk", (90.0 * (mean - 2.335 * deviation).exp()).round() / 100.0);
    assert_eq!(link.with(&rows[..4].join("&")).run().failures(), ["count"]);
    link.with("height_factor").run().assert_names("height_factor");
}
