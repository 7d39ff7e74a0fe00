//! The first five rules of a pass, each over every design calculator.

use super::members::{CALCULATORS, at_their_limit};
use crate::support::{Link, Outcome, assert_close};
use std::f64::consts::PI;
use std::sync::LazyLock;

static MEMBERS: LazyLock<Vec<(&str, Link)>> = LazyLock::new(|| {
    let of = |calculator: &'static str| {
        at_their_limit(calculator, 1, if calculator == "arch" { 16 } else { 40 })
            .into_iter()
            .map(move |link| (calculator, link))
    };
    CALCULATORS.into_iter().flat_map(of).collect()
});

/// Runs `test` on every member. It returns how many comparisons it made, and each calculator needs some.
fn for_each_member(least: usize, test: impl Fn(&str, &Link) -> usize) {
    for calculator in CALCULATORS {
        let made: usize =
            MEMBERS.iter().filter(|(name, _)| *name == calculator).map(|(_, link)| test(calculator, link)).sum();
        assert!(made >= least, "only {made} comparisons for {calculator}");
    }
}

pub fn swapped(link: &Link, pairs: &[(&str, &str)]) -> Link {
    let set = |to: &str, from: &str| link.text(from).map_or_else(|| to.to_owned(), |text| format!("{to}={text}"));
    pairs.iter().fold(link.clone(), |changed, (a, b)| changed.with(&set(a, b)).with(&set(b, a)))
}

pub fn with_rows(link: &Link, key: &str, rows: impl IntoIterator<Item = Vec<f64>>) -> Link {
    let row = |cells: Vec<f64>| {
        format!("{key}={}", cells.iter().map(|cell| format!("{cell:.6}")).collect::<Vec<_>>().join(","))
    };
    let rows: Vec<String> = rows.into_iter().map(row).collect();
    if rows.is_empty() { link.clone() } else { link.with(&rows.join("&")) }
}

fn steel_area(link: &Link) -> f64 {
    link.number("as") + link.number("bars") * PI * link.number("bar_size").powi(2) / 4.0
}

#[test]
fn rule_1_a_pass_holds_about_every_axis_and_in_every_direction() {
    for_each_member(8, |calculator, link| {
        let turned = match calculator {
            // Upside down, a rectangle is the root of a cantilever.
            "section" if link.text("tf").is_none() => {
                let moment = link.number("m_ed");
                let cantilever = format!(
                    "support=cantilever&span=1.9&bearing=200&gk=0&qk=0&gamma_g=1&m_ed&v_ed&point=1.9,{}",
                    moment / 2.0
                );
                let hogging = Outcome::of(&link.with(&cantilever).0.replace("section", "beam"));
                assert_close(hogging.utilisation("bending"), link.run().utilisation("bending"));
                return 1;
            }
            "beam" if link.text("support") != Some("cantilever") => {
                let spans: Vec<f64> = link.rows("span").concat();
                let points = link
                    .rows("point")
                    .into_iter()
                    .map(|row| vec![spans[0] - row[0], row[1], row[2], spans.len() as f64]);
                let points = points.map(|row| row[..if spans.len() > 1 { 4 } else { 3 }].to_vec());
                vec![with_rows(&with_rows(link, "span", spans.iter().rev().map(|span| vec![*span])), "point", points)]
            }
            // With the tank empty and the wind from behind, the wall is its own mirror image.
            "wall" if link.text("ka").is_none() && link.text("form") != Some("pocket") => {
                vec![link.with(&format!("water&d={}", link.number("t") - link.number("d")))]
            }
            "post-tensioned" if link.text("ka").is_none() => vec![link.with("water").times(&["e"], -1.0)],
            "column" => {
                let faces = swapped(link, &[("bars1", "bars2"), ("bar_size1", "bar_size2"), ("as1", "as2")])
                    .times(&["m_ed"], -1.0);
                let has_four_corners = ["bars1", "bars2"].map(|key| link.number(key)) == [2.0; 2]
                    && link.text("bar_size1") == link.text("bar_size2");
                let upright = link.with(&format!("m_ed={}", link.number("m_ed").abs()));
                [faces]
                    .into_iter()
                    .chain(has_four_corners.then(|| swapped(&upright, &[("b", "t"), ("m_ed", "m_ed_y")])))
                    .collect()
            }
            // The moment that the force causes at the base, entered as its own.
            "shear-wall" => {
                vec![link.with(&format!("m_ed={}", 0.999_999 * link.number("v_ed") * link.number("height")))]
            }
            "panel" if link.text("gk").is_none() => {
                vec![swapped(link, &[("left", "right")]), swapped(link, &[("top", "bottom")])]
            }
            "arch" => vec![with_rows(
                link,
                "point",
                link.rows("point").into_iter().map(|row| vec![link.number("span") - row[0], 0.995 * row[1]]),
            )],
            _ => Vec::new(),
        };
        turned.iter().for_each(|turned| assert!(turned.passes(), "{} passes, but not {}", link.0, turned.0));
        turned.len()
    });
}

#[test]
fn rule_2_a_pass_holds_with_any_variable_load_absent_or_partly_there() {
    for_each_member(30, |calculator, link| {
        let keys: &[&str] = match calculator {
            "section" => &["m_ed", "v_ed"],
            "beam" => &["qk"],
            "wall" | "post-tensioned" => &["wk", "water", "surcharge"],
            "column" => &["m_ed_y"],
            "shear-wall" => &["v_ed"],
            "panel" => &["wk"],
            _ => &[],
        };
        let mut lighter = Vec::new();
        for share in [0.0, 0.15, 0.35, 0.6, 0.85] {
            lighter.extend(keys.iter().filter(|key| link.number(key) > 0.0).map(|key| link.times(&[key], share)));
            for (table, column) in [("point", if calculator == "beam" { 2 } else { 1 }), ("patch", 2)] {
                lighter.extend((0..link.rows(table).len()).map(|row| {
                    let mut rows = link.rows(table);
                    rows[row][column] *= share;
                    with_rows(link, table, rows)
                }));
            }
        }
        // With its only load taken away, a member has no verdict.
        lighter.iter().for_each(|lighter| {
            assert_ne!(lighter.run().verdict(), "fail", "{} passes, but not {}", link.0, lighter.0)
        });
        lighter.len()
    });
}

/// A `section` of this member's materials.
fn section_like(link: &Link, shape: &str) -> Outcome {
    let kept = ["code", "units", "fk", "fy"].into_iter().filter_map(|key| Some(format!("&{key}={}", link.text(key)?)));
    Link::new("section", &format!("bars_in=concrete{}", kept.collect::<String>())).with(shape).run()
}

#[test]
fn rule_3_one_member_has_one_answer() {
    for_each_member(8, |calculator, link| {
        let (found, area, value) = (link.run(), steel_area(link), |key: &str| link.number(key));
        match calculator {
            "section" => {
                let by_area = link.with(&format!("bars&bar_size&as={area}")).run();
                ["bending", "shear"]
                    .iter()
                    .for_each(|key| assert_close(by_area.utilisation(key), found.utilisation(key)));
            }
            "beam" if link.text("tf").is_none() && link.text("support") == Some("simple") => {
                let section = section_like(
                    link,
                    &format!("b={}&d={}&as={area}&m_ed={}", value("b"), value("d"), found.value("m_sag")),
                );
                assert_close(section.utilisation("bending"), found.utilisation("bending"));
            }
            "wall" if link.text("form") != Some("pocket") => {
                let hollow = if link.text("form") == Some("hollow-block") && link.text("code") == Some("ec6") {
                    "&units=other"
                } else {
                    ""
                };
                let moment = found.value("m_ed") * value("spacing") / 1000.0;
                let section = section_like(
                    link,
                    &format!("b={}&d={}&as={area}&m_ed={moment}{hollow}", value("spacing"), value("d")),
                );
                assert_close(section.utilisation("bending"), found.utilisation("bending"));
            }
            // With no load and tension steel alone, a wall is a section.
            "column" => {
                let (area, d) = (value("bars1") * PI * value("bar_size1").powi(2) / 4.0, value("t") - value("d1"));
                let section = section_like(link, &format!("b={}&d={d}&as={area}&m_ed=10", value("b")));
                let unloaded = link.with("bars2&bar_size2&as2=0&n_ed=0&m_ed=-10&m_ed_y=0").run();
                if section.failures().contains(&"least_steel") {
                    assert_eq!(unloaded.verdict(), "fail");
                    return 1;
                }
                let worst = unloaded.utilisation("bending").max(unloaded.utilisation("bending_cap"));
                assert!((worst / section.utilisation("bending") - 1.0).abs() < 1e-6, "{}", link.0);
            }
            // With a bar at each end only, it is a deep column.
            "shear-wall" if area > 0.0 && value("length") <= 5.0 => {
                // The force is too great for the masonry alone, which would otherwise stand in and give the results.
                let ends = link.with(&format!("v_ed=20000&as=800&spacing={}", 1000.0 * value("length") - 220.0)).run();
                let inputs = format!(
                    "length&height&v_ed&as&spacing&asv&bars_in&b=215&t={}&as1=800&as2=800&d1=110&d2=110&h_eff=2&m_ed=1",
                    1000.0 * value("length")
                );
                Outcome::of(&link.with(&inputs).0.replace("shear-wall", "column")).assert("m_rd", ends.value("m_rd"));
            }
            "panel" if area == 0.0 && link.text("gk").is_none() => {
                let sides =
                    [("left", "bottom"), ("right", "top"), ("length", "height"), ("fkx_parallel", "fkx_perpendicular")];
                let on_its_side = swapped(link, &sides).run();
                assert!((on_its_side.value("w_plain") / found.value("w_plain") - 1.0).abs() < 1e-5, "{}", link.0);
                assert!((on_its_side.value("v_edge") / found.value("v_edge") - 1.0).abs() < 1e-3, "{}", link.0);
            }
            "post-tensioned" => {
                let loads = ["support", "height", "wk", "soil_weight", "ka", "surcharge", "retained", "water"];
                let loads: String =
                    loads.into_iter().filter_map(|key| Some(format!("&{key}={}", link.text(key)?))).collect();
                let wall = Link::new(
                    "wall",
                    &format!(
                        "code=bs5628&fk=10&fy=500&form=quetta&bars_in=concrete&t=328&d=164&spacing=169&as=113{loads}"
                    ),
                )
                .run();
                ["m_ed", "v_ed"].iter().for_each(|key| wall.assert(key, found.value(key)));
            }
            // Twice the width under twice the load.
            "arch" => {
                let doubled = |link: &Link, table: &str, column: usize| {
                    with_rows(
                        link,
                        table,
                        link.rows(table).into_iter().map(|mut row| {
                            row[column] *= 2.0;
                            row
                        }),
                    )
                };
                let wide = doubled(&doubled(&link.times(&["width", "as"], 2.0), "point", 1), "patch", 2).run();
                assert!((wide.value("stress_max") / found.value("stress_max") - 1.0).abs() < 1e-3, "{}", link.0);
            }
            _ => return 0,
        }
        1
    });
}

/// Whether a row of bars, with 20 mm of cover and gaps that concrete can pass, fits in a width.
fn fit(count: f64, size: f64, width: f64) -> bool {
    count * size + (count - 1.0) * size.max(15.0) + 40.0 <= width + 1e-9
}

#[test]
fn rule_4_what_passes_can_be_built() {
    for_each_member(8, |calculator, link| {
        let (value, size) = (|key: &str| link.number(key), link.number("bar_size"));
        let (can_be_built, cannot) = match calculator {
            "section" | "beam" if link.text("bars_in") == Some("concrete") => {
                let core = match (link.text("tf"), value("b") as u32) {
                    (Some(_), _) => value("b_web"),
                    (None, 215) => 215.0 - 70.0,
                    (None, _) => value("b") - 205.0,
                };
                (
                    fit(value("bars"), size, core - 2.0 * value("link_size")),
                    "bars=8&bar_size=25&b_web&tf&b=328".to_owned(),
                )
            }
            "wall" if link.text("form") != Some("pocket") => {
                let outside = if link.text("form") == Some("hollow-block") { 30.0 } else { 102.5 };
                let clear = value("d").min(value("t") - value("d")) - outside - size / 2.0;
                (clear >= 20.0, format!("d={}", value("t") - outside))
            }
            "column" => {
                let spread = value("b") - 2.0 * value("d_side") + value("bar_size1") + 40.0;
                (
                    fit(value("bars1"), value("bar_size1"), spread),
                    "unit_type=brick&unit_strength=100&material=clay&mortar=M12&fk&d1=60".to_owned(),
                )
            }
            "shear-wall" if link.text("as").is_some() => (true, "as&bars=5&bar_size=25".to_owned()),
            "panel" if link.text("as").is_some() => (value("d") <= value("t") - 15.0, "d=130".to_owned()),
            "post-tensioned" => {
                (value("e").abs() + size / 2.0 <= value("t") / 2.0 - value("leaf"), format!("e={}", value("t") / 2.0))
            }
            "arch" => (
                value("inset") < value("t") / 2.0,
                format!("ring=reinforced&tension&as=600&fyd=300&inset={}", 0.6 * value("t")),
            ),
            _ => return 0,
        };
        assert!(can_be_built && !link.with(&cannot).passes(), "{}", link.0);
        1
    });
}

#[test]
fn rule_5_more_strength_steel_section_or_support_never_harms() {
    const NAMED_RULES: [&str; 9] =
        ["least_steel", "nominal_links", "link_spacing", "gap", "core", "cover", "bar_spacing", "deep_beam", "spacing"];
    for_each_member(40, |calculator, link| {
        let more = |keys: &[&str]| [1.04, 1.3].map(|factor| link.times(keys, factor)).to_vec();
        let another = |key: &str| {
            link.text(key).map(|_| link.with(&format!("{key}={}", link.number(key) + 1.0))).into_iter().collect()
        };
        let better: Vec<Vec<Link>> = match calculator {
            "section" => {
                vec![more(&["fk"]), more(&["fy"]), more(&["b"]), more(&["d", "h"]), more(&["tf"]), another("bars")]
            }
            "beam" => vec![
                more(&["fk"]),
                more(&["b"]),
                more(&["d", "h"]),
                more(&["as_top"]),
                another("bars"),
                vec![link.with("link_size=8&link_spacing=150")],
            ],
            "wall" => {
                vec![more(&["fk"]), more(&["fy"]), more(&["t"]), more(&["t", "d"]), vec![link.with("bar_size=20")]]
            }
            "column" => vec![
                more(&["fk"]),
                more(&["b"]),
                more(&["t"]),
                vec![link.times(&["h_eff"], 0.8)],
                vec![link.with("bar_size1=25&bar_size2=25&as2&bars2=3&bars1=3")],
            ],
            "shear-wall" => vec![
                more(&["fk"]),
                more(&["t"]),
                more(&["length"]),
                more(&["as"]),
                more(&["asv"]),
                vec![link.with("mortar=M12")],
                vec![link.with(&format!(
                    "as={}&spacing={}",
                    link.number("as").max(200.0),
                    link.text("spacing").unwrap_or("2000")
                ))],
            ],
            "panel" => {
                let held = ["top", "bottom", "left", "right"].map(|edge| {
                    link.with(&format!("{edge}={}", if link.text(edge) == Some("free") { "simple" } else { "fixed" }))
                });
                vec![
                    more(&["fkx_parallel"]),
                    more(&["fkx_perpendicular"]),
                    more(&["fk"]),
                    more(&["as"]),
                    more(&["t", "d"]),
                    held.to_vec(),
                ]
            }
            "post-tensioned" => vec![more(&["fk"]), more(&["fpu"]), more(&["t"])],
            _ => vec![
                more(&["strength"]),
                more(&["tension"]),
                more(&["as"]),
                more(&["modulus"]),
                more(&["width"]),
                vec![link.with("friction=0.9")],
            ],
        };
        let better: Vec<Link> = better.into_iter().flatten().filter(|better| better.0 != link.0).collect();
        for better in &better {
            let outcome = better.run();
            let is_named = |key: &&str| NAMED_RULES.iter().any(|rule| key.starts_with(rule));
            assert!(
                outcome.failures().iter().all(is_named),
                "{} passes, but {} fails {:?}",
                link.0,
                better.0,
                outcome.failures()
            );
        }
        better.len()
    });
}
