//! Writes docs/verification.md from the reference cases, so that it cannot drift from them or from our results.

use crate::calculators::{ALL, Calculator};
use serde_json::Value;
use std::fmt::Write;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
/// Where `scripts/serve` puts the app.
const SITE: &str = "http://127.0.0.1:8080/";
/// A source with any of these words was worked out for the tests, and is not a published figure.
const UNPUBLISHED: [&str; 3] = ["model-written", "script", "concreteproperties"];

const INTRODUCTION: &str = "# Verification

Each published figure that the tests hold, beside Quetta's. Most were read second-hand, as their sources say. Agreement
on a figure checks that figure alone, and not the rest of its sheet. The other reference cases were worked out for the
tests, mostly by a separate model-written script: they check arithmetic, not the reading of a standard.

A link opens its calculation while `scripts/serve` runs, and `quetta run` takes it as it is. This page is generated from
`tests/cases`: `UPDATE_DOCS=1 cargo test verification`.
";

fn cases() -> Vec<Value> {
    let mut paths: Vec<_> =
        std::fs::read_dir(format!("{ROOT}/tests/cases")).unwrap().map(|it| it.unwrap().path()).collect();
    // Its figures were worked out for the tests, though their sources only give the reason.
    paths.retain(|path| !path.ends_with("agreement.jsonl"));
    paths.sort();
    let text: String = paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// A test's result is `published` where we are not meant to match it.
fn figures(case: &Value) -> &Value {
    case.get("published").unwrap_or(&case["expect"])
}

fn published_source(case: &Value) -> Option<&str> {
    let is_published = |source: &&str| {
        source.split([' ', ',', ';']).all(|word| !UNPUBLISHED.contains(&word)) && figures(case).is_object()
    };
    case["source"].as_str().filter(is_published)
}

fn rows(case: &Value) -> String {
    let link = case["link"].as_str().unwrap();
    let report: Value = serde_json::from_str(&crate::run(link).to_json()).unwrap();
    let mut name = format!("[{}]({SITE}{link})", case["note"].as_str().unwrap_or("open"));
    let row = |(key, published): (&String, &Value)| {
        let (published, found) = (published.as_f64().unwrap(), &report["values"][key]);
        let unit =
            found["unit"].as_str().filter(|unit| !unit.is_empty()).map_or_else(String::new, |unit| format!(", {unit}"));
        let compared = found["value"].as_f64().map_or_else(
            || "no result | ".to_owned(),
            |ours| {
                let percent = (1000.0 * (ours - published) / published).round() / 10.0 + 0.0;
                let difference = if percent.is_finite() { format!("{percent:+.1}%") } else { String::new() };
                format!("{} | {difference}", crate::sheet::number::Rounded::new(ours, 4).plain())
            },
        );
        format!("| {} | `{key}`{unit} | {published} | {compared} |\n", std::mem::take(&mut name))
    };
    figures(case).as_object().unwrap().iter().map(row).collect()
}

fn section(calculator: &Calculator, cases: &[Value]) -> String {
    let start = format!("#/v1/{}?", calculator.slug);
    let own: Vec<&Value> = cases.iter().filter(|case| case["link"].as_str().unwrap().starts_with(&start)).collect();
    let mut sources: Vec<&str> = Vec::new();
    for source in own.iter().filter_map(|case| published_source(case)) {
        sources.extend((!sources.contains(&source)).then_some(source));
    }
    let others = own.iter().filter(|case| published_source(case).is_none()).count();
    let found = if sources.is_empty() { "Published figures: none found. " } else { "" };
    let mut text =
        format!("\n## {} (`{}`)\n\n{found}Other reference cases: {others}.\n", calculator.title, calculator.slug);
    for source in sources {
        write!(
            text,
            "\nSource: {source}.\n\n| Case | Result | Published | Quetta | Difference |\n|---|---|---|---|---|\n"
        )
        .unwrap();
        text.extend(own.iter().filter(|case| published_source(case) == Some(source)).map(|case| rows(case)));
    }
    text
}

#[test]
fn the_page_of_verification_matches_the_cases() {
    let (path, cases) = (format!("{ROOT}/docs/verification.md"), cases());
    let page = ALL.iter().fold(INTRODUCTION.to_owned(), |page, calculator| page + &section(calculator, &cases));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &page).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == page, "run: UPDATE_DOCS=1 cargo test verification");
}
