//! Runs the reference cases, and the links frozen from each released format.

use crate::support::Outcome;
use serde_json::Value;

fn run_folder(folder: &str) {
    let mut count = 0;
    for entry in std::fs::read_dir(format!("{}/tests/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "jsonl") {
            for (index, line) in std::fs::read_to_string(&path).unwrap().lines().enumerate() {
                run_case(&serde_json::from_str(line).unwrap(), &format!("{}:{}", path.display(), index + 1));
                count += 1;
            }
        }
    }
    assert!(count > 0);
}

fn run_case(case: &Value, place: &str) {
    let outcome = Outcome::of(case["link"].as_str().unwrap());
    if let Some(verdict) = case["verdict"].as_str() {
        assert_eq!(outcome.verdict(), verdict, "{place}");
    }
    if let Some(key) = case["names"].as_str() {
        outcome.assert_names(key);
    }
    for key in case["absent"].as_array().into_iter().flatten() {
        assert!(!outcome.has(key.as_str().unwrap()), "{place}: {key} should be absent");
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
    run_folder("cases");
}

#[test]
fn frozen_links_still_open_to_the_same_results() {
    run_folder("fixtures");
}
