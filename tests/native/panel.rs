mod closed_forms;
mod details;
mod layouts;
mod mechanisms;
mod properties;

use crate::support::{Link, assert_close, between};

fn panel() -> Link {
    Link::new("panel", "code=bs5628&t=215&length=3&height=3&fkx_parallel=1&fkx_perpendicular=1&wk=0.5")
}

/// Top, bottom, left and right, each as - for free, s for simple or F for fixed.
fn edges(code: &str) -> String {
    let name = |letter: char| ["free", "simple", "fixed"]["-sF".find(letter).unwrap()];
    ["top", "bottom", "left", "right"]
        .iter()
        .zip(code.chars())
        .map(|(edge, letter)| format!("{edge}={}", name(letter)))
        .collect::<Vec<_>>()
        .join("&")
}

fn reinforced() -> Link {
    panel()
        .with(&edges("ssss"))
        .with("t=100&length=4&fkx_parallel=0.4&fkx_perpendicular=1.1&fk=6&as=15&spacing=225&d=75&fy=460")
}

#[test]
fn the_nine_published_coefficients_are_reproduced() {
    let cases = [
        ("-sss", 71),
        ("-sFs", 53),
        ("-sFF", 42),
        ("-FFF", 35),
        ("ssss", 42),
        ("ssFs", 34),
        ("ssFF", 28),
        ("sFFF", 24),
        ("FFFF", 21),
    ];
    for (code, thousandths) in cases {
        assert_eq!(
            (1000.0 * panel().with(&edges(code)).run().value("alpha_plain")).round() as i32,
            thousandths,
            "{code}"
        );
    }
}

#[test]
fn a_long_panel_tends_to_the_one_way_strip() {
    let capacity = |code: &str, length: u8| {
        panel().with(&edges(code)).with(&format!("length={length}&height=0.3&fkx_parallel=0.4")).run().wind_as_entered()
    };
    let moment = 0.4 / 3.0 * 215.0 * 215.0 / 6000.0;
    for (strip, whole, divisor) in [("ss--", "ssss", 8.0), ("FF--", "FFss", 16.0), ("-F--", "-Fss", 2.0)] {
        assert_close(capacity(strip, 30), divisor * moment / (1.4 * 0.09));
        // What the sides add falls in proportion to the length.
        let [short, long] = [3, 30].map(|length| capacity(whole, length) / capacity(strip, length) - 1.0);
        assert!(long > 0.0 && long < short / 10.0, "{whole}");
    }
}

#[test]
fn mirrored_and_turned_edges_agree_and_more_support_never_hurts() {
    let alpha = |code: [usize; 4], shape: &str| {
        let outcome = panel().with(&edges(&code.map(|kind| ["-", "s", "F"][kind]).concat())).with(shape).run();
        if outcome.has("w_plain") { outcome.value("w_plain") } else { 0.0 }
    };
    for number in 0..81 {
        let [top, bottom, left, right] = [1, 3, 9, 27].map(|place| number / place % 3);
        let upright = alpha([top, bottom, left, right], "length=5&fkx_parallel=0.4");
        assert_close(alpha([bottom, top, right, left], "length=5&fkx_parallel=0.4"), upright);
        assert_close(alpha([left, right, top, bottom], "height=5&fkx_perpendicular=0.4"), upright);
        assert!(
            alpha([(top + 1).min(2), bottom, left, right], "length=5&fkx_parallel=0.4") >= upright * (1.0 - 1e-9),
            "{number}"
        );
    }
}

#[test]
fn edges_that_cannot_hold_the_panel_are_named() {
    ["----", "-s--", "--s-"].iter().for_each(|code| panel().with(&edges(code)).run().assert_names("bottom"));
}

#[test]
fn strengths_come_from_the_table_and_gain_from_vertical_load() {
    let strip = panel().with(&edges("ss--"));
    let from_table = strip.with("fkx_parallel&fkx_perpendicular&unit=block-7.3&mortar=M4&t=175").run();
    from_table.assert("w_plain", strip.with("t=175&fkx_parallel=0.2").run().value("w_plain"));
    strip
        .with("fkx_parallel=0.4&gk=21.5&fk=10")
        .run()
        .assert("w_plain", strip.with("fkx_parallel=0.67").run().value("w_plain"));
    strip
        .with("t2=215&fkx_parallel2=1&fkx_perpendicular2=1")
        .run()
        .assert("w_plain", 2.0 * strip.run().value("w_plain"));
}

#[test]
fn annex_a_caps_each_method() {
    let plain = reinforced().run().value("w_plain");
    let heavy = reinforced().with("as=40&spacing=150");
    for (method, gain) in [(1, 1.5), (2, 1.3), (3, 1.5)] {
        heavy.with(&format!("method={method}")).run().assert("w_reinforced", gain * plain);
    }
    heavy.with("method=4&fk=15").run().assert("w_reinforced", plain * 3.0 * 1.4 / 1.5);
    let too_little = reinforced().with("as=13");
    assert!(too_little.with(&format!("wk={}", 1.05 * plain)).run().failures().contains(&"least_steel"));
    assert_eq!(too_little.with(&format!("wk={}", 0.95 * plain)).run().verdict(), "pass");
}

#[test]
fn the_eurocode_uses_the_apparent_flexural_strength() {
    let outcome = reinforced().with("code=ec6").run();
    let force = 15.0 / 225.0 * 400.0;
    outcome.assert("fxd_apparent", 6.0 * force * (75.0 - force / (2.0 * 6.0 / 2.3)) / 1e4);
    let as_plain = reinforced()
        .with("code=ec6&as&spacing&d&fy&fk")
        .with(&format!("fkx_perpendicular={}", 2.7 * outcome.value("fxd_apparent")));
    outcome.assert("w_reinforced", as_plain.run().value("w_plain"));
}

#[test]
fn both_sides_of_the_limits_on_size() {
    let light = panel().with(&edges("ssss")).with("t=100&wk=0.05&length=4.5&height=4.5");
    assert!(light.run().failures().is_empty());
    assert_eq!(light.with("height=4.51").run().failures(), ["area"]);
    assert_eq!(light.with("length=5.01&height=4.01").run().failures(), ["side"]);
    // This one spans from top to bottom, so its sides need not count.
    assert!(light.with("length=5.01&height=4").run().failures().is_empty());
}

#[test]
fn precompression_is_not_scaled_up_in_the_cracking_load() {
    let stocky = reinforced().with("t=215&d=190&as=60&spacing=150&fk=15&gk=43&method=4");
    // Unfactored, the strength along a bed joint is 0.4 + 0.9 × 0.2, and not 0.4 + 3 × 0.9 × 0.2.
    let unfactored = stocky.with("as&spacing&d&fy&method&gk&fk&fkx_parallel=0.58&gamma_mt=1&gamma_w=1.5");
    stocky.run().assert("w_reinforced", unfactored.run().value("w_plain"));
}

#[test]
fn the_results_are_those_of_the_panel_that_the_verdict_rests_on() {
    let long = panel().with(&edges("ssss")).with("t=100&wk=0.05&length=6&height=3");
    let strip = long.with(&edges("ss--")).run();
    let outcome = long.run();
    assert_eq!(outcome.verdict(), "pass");
    outcome.assert("w_plain", strip.value("w_plain"));
    outcome.assert("v_edge", strip.value("v_edge"));
    assert!(outcome.value("w_as_entered") > 1.2 * strip.value("w_plain") && !strip.has("w_as_entered"));
}

#[test]
fn a_reinforced_leaf_adds_to_an_unreinforced_one_only_if_they_span_both_ways() {
    let single = reinforced().with("code=ec6");
    let cavity = single.with("t2=100&fkx_parallel2=0.4&fkx_perpendicular2=1.1");
    cavity.run().assert("w_reinforced", single.run().value("w_reinforced") + single.run().value("w_plain"));
    let sideways = |panel: &Link, steel: &str| panel.with(&edges("--ss")).with(steel).run();
    sideways(&cavity, "as=30").assert("w_reinforced", sideways(&single, "as=30").value("w_reinforced"));
    let light = sideways(&cavity, "as=15&spacing=450");
    light.assert("w_reinforced", light.value("w_plain"));
}

#[test]
fn the_sides_of_a_low_panel_with_a_free_top_hold_it_upright() {
    let panel = Link::new(
        "panel",
        "code=bs5628&length=7&height=1.2&t=215&wk=1&top=free&bottom=simple&left=simple&right=simple",
    );
    panel.with("unit=clay-7&mortar=M12").run().assert("v_edge", 1.4 * 7.0 / 2.0);
}

#[test]
fn the_edges_take_the_whole_load_and_at_least_what_the_other_span_leaves() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let [length, height, along] =
            [(1.5, 8.0), (1.5, 5.0), (0.1, 0.9)].map(|(low, high)| between(&mut random, low, high));
        let sides = ["ss", "sF", "FF"][random.usize(..3)];
        let link = panel()
            .with(&edges(&format!("ss{sides}")))
            .with(&format!("length={length}&height={height}&fkx_parallel={along}"));
        let wind = between(&mut random, 0.3, 1.3) * link.run().value("w_plain");
        let (pressure, reaction) =
            (1.4 * wind.min(20.0), link.with(&format!("wk={}", wind.min(20.0))).run().value("v_edge"));
        let upright_strip = 8.0 * along / 3.0 * 215.0 * 215.0 / 6000.0 / (height * height);
        assert!(reaction >= length / 2.0 * (pressure - upright_strip) - 1e-9, "{}", link.0);
        assert!(reaction * 2.0 * (length + height) >= pressure * length * height, "{}", link.0);
        assert!(reaction <= 0.625 * pressure * length.max(height) + 1e-9, "{}", link.0);
    }
}
