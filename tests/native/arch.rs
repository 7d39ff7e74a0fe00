use crate::support::{Link, assert_close};

fn arch() -> Link {
    Link::new("arch", "shape=circular&measured=centreline&span=10&rise=2.5&t=500&width=1000&density=20&blocks=40")
}

fn aqueduct() -> Link {
    Link::new(
        "arch",
        "unit_system=imperial&shape=parabolic&span=75&rise=7.6&t=12&width=60&density=150&blocks=48&patch=0,75,1500,dead",
    )
}

#[test]
fn the_aqueduct_s_wind_stress_is_169_4_psi() {
    let outcome = aqueduct().with("wind_moment=1220000&paper=aqueduct").run();
    outcome.assert("wind_stress_crown", 1_220_000.0 / 7200.0);
    assert!(["169.4 psi", "150.6 psi", "489.4 psi", "660 psi"].iter().all(|figure| outcome.says("tables", figure)));
}

#[test]
fn an_even_wind_gives_a_built_in_girder_s_moments() {
    let outcome = aqueduct().with("wind=56&exposed=0,75,300").run();
    let in_plan = |divisor: f64| 16_800.0 * 900.0 / divisor / 7200.0;
    assert!((outcome.value("wind_stress_crown") / in_plan(24.0) - 1.0).abs() < 2e-4);
    // A ring with almost no rise has nothing to overturn, if its face is all that the wind meets.
    let flat = aqueduct().with("rise=0.75&t=1&measured=centreline&wind=268.8&exposed=0,75,6.25").run();
    assert!((flat.value("wind_stress_springing") / (1.2 * in_plan(12.0)) - 1.0).abs() < 2e-3);
    assert!(aqueduct().with("wind_moment=3000000").run().failures().contains(&"wind_opening_crown"));
}

#[test]
fn imperial_and_metric_agree() {
    let metric = Link::new("arch", "shape=parabolic&span=22.86&rise=2.31648&t=304.8&width=1524&density=23.5631196&blocks=48&patch=0,22.86,21.8908544,dead").run();
    assert_close(aqueduct().run().value("h_min") * 4.448_221_615e-3, metric.value("h_min"));
    let beam = Link::new("monier-beam", "b=152.4&h=508&ft=2.757902917&fc=13.78951459").run();
    let imperial = Link::new("monier-beam", "unit_system=imperial&b=6&h=20&ft=400&fc=2000").run();
    assert_close(imperial.value("m_rupture") * 0.112_984_829e-3, beam.value("m_rupture"));
}

#[test]
fn the_verdict_turns_just_short_of_the_collapse_factor() {
    let factor = arch().with("point=3,10").run().value("collapse_factor");
    let passes = |step: i32| arch().with(&format!("point=3,{}", 0.1 * f64::from(step) * factor)).passes();
    // Deflection brings it down a little before rigid blocks would fall, and no greater load stands it up again.
    assert!(passes(85) && !(90..=102).any(passes));
    // A line still fits, but so near the faces that no masonry would bear it.
    assert_eq!(arch().with(&format!("point=3,{}", 9.9 * factor)).run().failures(), ["crushing"]);
    let beyond = arch().with(&format!("point=3,{}", 10.1 * factor)).run();
    assert!(beyond.failures().contains(&"stability") && !beyond.has("h_min") && beyond.value("tension_max") > 0.0);
    assert!(arch().run().value("worst_load") <= 10.0 * factor);
}

#[test]
fn a_collapsed_ring_has_no_edge_stress() {
    let factor = arch().with("point=3,10").run().value("collapse_factor");
    assert!(arch().with(&format!("point=3,{}", 5.0 * factor)).run().has("stress_max"));
    for strength in ["strength", "strength=5"] {
        let fallen = arch().with(&format!("point=3,{}&{strength}", 20.0 * factor)).run();
        assert!(fallen.failures().contains(&"stability") && !fallen.has("stress_max"));
        assert!(!fallen.says("not_checked", "greatest stress") && !fallen.says("working", "edge stress"));
    }
}

#[test]
fn a_ring_that_stands_only_under_its_live_load_fails() {
    assert_eq!(
        arch().with("rise=5&t=480&point=0.6,4&point=9.4,4&point=1.2,9&point=8.8,9").run().failures(),
        ["stability_dead", "stability_part"]
    );
}

#[test]
fn sliding_and_crushing_are_checked_separately() {
    assert_eq!(arch().with("point=3,30&friction=0.1").run().failures(), ["sliding"]);
    assert_eq!(arch().with("strength=0.1").run().failures(), ["crushing"]);
    assert!(arch().run().says("not_checked", "Crushing"));
}

#[test]
fn iron_carries_a_line_that_leaves_the_ring() {
    let loaded = arch().with("t=250&point=3,40");
    assert!(loaded.run().value("geometric_factor") < 1.0);
    let reinforced = loaded.with("ring=reinforced&strength=10&inset=40&fyd=250");
    assert_eq!([reinforced.with("as=800").run().verdict(), reinforced.with("as=20").run().verdict()], ["pass", "fail"]);
}

#[test]
fn an_unbounded_result_is_said_in_words() {
    let flat = arch().with("rise=0.3&t=600&point=3,10").run();
    assert!(!flat.has("h_max") && !flat.has("collapse_factor"));
    assert!(flat.says("advice", "Greatest thrust has no bound") && flat.says("advice", "No multiple of the live load"));
}

#[test]
fn bad_geometry_and_loads_name_their_field() {
    for (change, key) in [
        ("rise=5.1", "rise"),
        ("shape=pointed", "rise"),
        ("point=10.1,5", "point"),
        ("patch=6,4,5", "patch"),
        ("blocks=501", "blocks"),
    ] {
        arch().with(change).run().assert_names(key);
    }
}

#[test]
fn the_plate_is_compared_with_its_test_and_needs_three_bars_a_foot() {
    let plate =
        Link::new("monier-plate", "unit_system=imperial&b=12&d=2.5&as=0.23&f_iron=11200&f_concrete=500&fc=2000");
    plate.with("test_load=3900&test_span=30").run().assert("m_test", 29_250.0);
    assert!(plate.with("bar=0.3125").run().says("advice", "3 bars a foot"));
    plate.with("fy=30000").run().assert("m_modern", 6900.0 * (2.5 - 6900.0 / 20_400.0 / 2.0));
}

fn footbridge() -> Link {
    Link::new("arch", "shape=circular&span=8&rise=2.4&t=400&width=1000&density=22&blocks=25&fill=0.2&fill_density=18")
}

#[test]
fn a_ring_that_crushes_still_does_as_it_nears_collapse() {
    for load in 150..160 {
        assert!(footbridge().with(&format!("strength=4&point=4,{load}")).run().failures().contains(&"crushing"));
    }
}

#[test]
fn mirroring_the_load_changes_nothing_in_wind() {
    let windy = footbridge().with("ring=bonded&tension=0.4&strength=4&wind=3.5&exposed=0,8,12");
    let [left, right] = ["point=2,30", "point=6,30"].map(|load| windy.with(load).run());
    for key in ["wind_opening_crown", "wind_opening_haunch", "wind_opening_springing"] {
        assert!((left.utilisation(key) - right.utilisation(key)).abs() < 1e-6, "{key}");
    }
}

#[test]
fn a_continuous_ring_is_judged_alike_however_few_its_blocks() {
    let ring =
        Link::new("arch", "shape=parabolic&span=15&rise=2&t=200&t_springing=300&width=1000&density=24&point=5.5,65")
            .with("patch=0,15,8,dead&ring=reinforced&strength=11&as=500&inset=35&fyd=200");
    let [few, many] = ["blocks=12", "blocks=400"].map(|blocks| ring.with(blocks).run().utilisation("bending"));
    assert!(few > 1.0 && (few / many - 1.0).abs() < 0.01, "{few} {many}");
}

#[test]
fn warmth_that_may_pass_never_rescues_a_ring() {
    let ring = Link::new(
        "arch",
        "shape=parabolic&span=15&rise=1&t=400&width=1000&density=24&blocks=40&ring=bonded&tension=0.2",
    );
    assert_eq!(ring.with("temperature=5&modulus=25000&expansion=10").run().failures(), ["tension"]);
}

#[test]
fn a_load_in_the_middle_of_a_block_is_checked_as_if_on_a_joint() {
    let with = |blocks: usize| footbridge().with(&format!("strength=4&point=4,90&blocks={blocks}")).run();
    let on_a_joint = with(24).value("stress_max");
    for blocks in [23, 25, 27, 51] {
        assert!(with(blocks).failures().contains(&"crushing"), "{blocks}");
        assert!((with(blocks).value("stress_max") / on_a_joint - 1.0).abs() < 0.08, "{blocks}");
    }
}

#[test]
fn a_ring_that_relies_on_one_long_stone_says_so() {
    let coarse = arch().with("t=300&blocks=7&point=5,10");
    let near_collapse = 9.5 * coarse.run().value("collapse_factor");
    assert!(!coarse.run().says("advice", "unbroken stone"));
    assert!(coarse.with(&format!("point=5,{near_collapse}")).run().says("advice", "unbroken stone"));
}

#[test]
fn wind_overturns_a_semicircle_about_its_springings() {
    let ring =
        Link::new("arch", "shape=circular&span=4&rise=2&t=440&width=327&density=19&blocks=40&wind=1&exposed=0,4,3.068");
    let height = 4.0 * (2.44_f64.powi(3) - 8.0) / (3.0 * std::f64::consts::PI * (2.44 * 2.44 - 4.0));
    let stress = 6.0 * (3.068 * height / 2.0) / (440.0 * 0.327 * 0.327);
    assert!((ring.run().value("wind_stress_springing") / stress - 1.0).abs() < 0.01);
}

#[test]
fn a_moving_load_fails_from_its_least_collapse_load_wherever_it_is_typed() {
    let least = footbridge().run().value("worst_load");
    for x in [0.5, 4.0, 7.0] {
        let stability = |share: f64| {
            footbridge().with(&format!("live=anywhere&point={x},{}", share * least)).run().utilisation("stability")
        };
        assert!(stability(0.97) < 1.0 && stability(1.01) > 1.0, "{x}");
    }
    assert!(footbridge().with("point=4,90").run().says("not_checked", "70.6 kN at 2.13 m"));
    assert!(footbridge().run().says("not_checked", "Ring separation"));
}

#[test]
fn one_of_two_balanced_live_loads_may_be_absent() {
    let outcome = footbridge().with("point=2.1,80&point=5.9,80").run();
    assert!(outcome.utilisation("stability") < 1.0 && outcome.failures().contains(&"stability_part"));
    assert!(outcome.says("checks", "dead load + 80 kN at 2.1 m"));
}

#[test]
fn a_ring_stands_if_any_line_that_fits_does_not_slide() {
    let ring = arch().with("point=3,40&friction=0.24");
    assert!(ring.with("friction=0.6").run().utilisation("sliding") * 0.6 > 0.25);
    assert_eq!(ring.run().verdict(), "pass");
    assert_eq!(ring.with("friction=0.1").run().failures(), ["sliding"]);
}

/// The collapse loads are from a separate model-written analysis, by elastic no-tension elements with large deflections.
#[test]
fn a_slender_or_flat_plain_ring_fails_from_the_load_at_which_it_snaps_through() {
    let ring = Link::new(
        "arch",
        "shape=parabolic&measured=centreline&width=3000&density=22&blocks=60&strength=50&modulus=10000",
    );
    let cases = [
        ("span=20&rise=2&t=215&point=5,", 33.0, ""),
        ("span=10&rise=0.5&t=102&point=2.5,", 15.6, ""),
        // 0.71 of the ring's weight and 30 kN/m together.
        ("span=20&rise=0.5&t=215&patch=0,20,", 17.2, ",dead"),
    ];
    for (inputs, collapse, kind) in cases {
        let at = |share: f64| ring.with(&format!("{inputs}{}{kind}", share * collapse)).run();
        assert_eq!(at(0.9).verdict(), "pass", "{inputs}");
        assert_eq!(at(1.02).failures(), ["snap_through_def"], "{inputs}");
    }
    let flat = ring.with("span=20&rise=0.5&t=215&patch=0,20,15,dead&expansion=8");
    assert_eq!(["temperature=-2", "temperature=-12"].map(|cooling| flat.with(cooling).run().failures().len()), [0, 1]);
}

#[test]
fn the_paper_s_beam_tests_and_springing_stresses_stand_beside_ours() {
    let beam = Link::new("monier-beam", "unit_system=imperial&b=6&h=20&ft=200&fc=2200").run();
    assert!(["183000 lb·in", "186700 lb·in", "0.98", "1.08"].iter().all(|figure| beam.says("tables", figure)));
    // The strengths that the paper's 186,700 implies give back about that, and an ordinary moment of under half.
    assert!((beam.value("m_rupture") / 186_700.0 - 1.0).abs() < 0.02 && beam.value("m_ordinary") < 0.45 * 186_700.0);
    let storm = aqueduct().with("t_springing=14&wind=56&exposed=0,75,300&paper=aqueduct").run();
    assert!(["304 psi", "491 psi", "263 psi", "390 psi"].iter().all(|figure| storm.says("tables", figure)));
}
