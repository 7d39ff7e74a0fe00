//! Runs the reference cases, and the links frozen from each released format.

use crate::support::Outcome;
use serde_json::Value;

fn lines(path: &std::path::Path) -> Vec<Value> {
    std::fs::read_to_string(path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn folder(name: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(name)
}

fn run_case(case: &Value, place: &str) {
    let outcome = Outcome::of(case["link"].as_str().unwrap());
    match &case["verdict"] {
        Value::Array(allowed) => assert!(allowed.contains(&outcome.0["verdict"]), "{place}"),
        Value::Null => assert_ne!(outcome.verdict(), "invalid", "{place}"),
        verdict => assert_eq!(&outcome.0["verdict"], verdict, "{place}"),
    }
    if let Some(key) = case["names"].as_str() {
        outcome.assert_names(key);
    }
    if let Some(pattern) = case["says"].as_str() {
        let notes = format!("{} {}", outcome.0["advice"], outcome.0["not_checked"]);
        assert!(regex_lite::Regex::new(pattern).unwrap().is_match(&notes), "{place}: {notes}");
    }
    for key in case["absent"].as_array().into_iter().flatten() {
        assert!(!outcome.has(key.as_str().unwrap()), "{place}: {key} should be absent");
    }
    for (key, range) in case["between"].as_object().into_iter().flatten() {
        let found = outcome.value(key);
        assert!(
            (range[0].as_f64().unwrap()..=range[1].as_f64().unwrap()).contains(&found),
            "{place}: {key} is {found}"
        );
    }
    for (key, expected) in case["expect"].as_object().into_iter().flatten() {
        let (found, expected) = (outcome.value(key), expected.as_f64().unwrap());
        let allowed =
            case["absolute"].as_f64().unwrap_or_else(|| case["tolerance"].as_f64().unwrap() * expected.abs() + 1e-9);
        assert!((found - expected).abs() <= allowed, "{place}: {key} is {found}, not {expected}");
    }
}

#[test]
fn reference_cases() {
    let paths: Vec<_> = std::fs::read_dir(folder("cases")).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(paths.len() > 10);
    for path in paths {
        (1..).zip(lines(&path)).for_each(|(line, case)| run_case(&case, &format!("{}:{line}", path.display())));
    }
}

/// A frozen line is never edited. A correction names its line, gives its reason, and must differ from what was frozen.
#[test]
fn frozen_links_still_open_to_the_same_results_or_to_their_recorded_corrections() {
    let mut frozen = lines(&folder("fixtures/links-v1.jsonl"));
    for correction in lines(&folder("fixtures/links-v1-corrections.jsonl")) {
        let case = &mut frozen[correction["line"].as_u64().unwrap() as usize - 1];
        assert!(correction["note"] == case["note"] && correction["reason"].is_string());
        for (key, value) in correction["expect"].as_object().into_iter().flatten() {
            assert_ne!(std::mem::replace(&mut case["expect"][key], value.clone()), *value);
        }
        for key in correction["absent"].as_array().into_iter().flatten() {
            case["expect"].as_object_mut().unwrap().remove(key.as_str().unwrap()).unwrap();
        }
        if !correction["absent"].is_null() {
            case["absent"] = correction["absent"].clone();
        }
        if !correction["verdict"].is_null() {
            assert_ne!(std::mem::replace(&mut case["verdict"], correction["verdict"].clone()), correction["verdict"]);
        }
    }
    (1..).zip(frozen).for_each(|(line, case)| run_case(&case, &format!("links-v1.jsonl:{line}")));
}
