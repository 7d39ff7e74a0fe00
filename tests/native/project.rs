//! Project files, and the result that a shared link records.

mod delivered;

use crate::support::{Link, Outcome};
use quetta::{Verdict, run_file, run_saved};

const FROZEN: &str = include_str!("../fixtures/project-v1.json");

fn outcome(text: &str) -> Outcome {
    Outcome(serde_json::from_str(&run_saved(text).to_json()).unwrap())
}

#[test]
fn a_version_1_project_opens_whole_and_takes_its_worst_verdict() {
    for text in [FROZEN.to_owned(), format!("\u{feff}{}", FROZEN.replace('\n', "\r\n"))] {
        let found = outcome(&text);
        let [first, second] = [0, 1].map(|index| &found.0["calculations"][index]);
        assert_eq!(first["name"], "Lintel, “north” <b>side</b>");
        assert_eq!([&found.0["verdict"], &first["verdict"], &second["verdict"]], ["fail", "pass", "fail"]);
    }
    assert_eq!(run_saved(&FROZEN.replace("m_ed=90", "m_ed=50")).verdict(), Verdict::Pass);
    assert_eq!(run_saved(&FROZEN.replace("m_ed=90", "m_ed=x")).verdict(), Verdict::Invalid);
}

#[test]
fn a_newer_foreign_or_damaged_file_is_refused_by_name() {
    assert!(outcome(&FROZEN.replace("\"version\": 1", "\"version\": 2")).says("errors", "newer"));
    assert!(outcome("{\"a\": 1}").says("errors", "not a Quetta project"));
    assert!(outcome(&FROZEN.replace("\"name\": \"Overloaded\",", "")).says("errors", "calculation 2"));
    for (end, _) in FROZEN.trim_end().char_indices() {
        assert_eq!(run_saved(&FROZEN[..end]).verdict(), Verdict::Invalid, "cut at {end}");
    }
}

#[test]
fn a_damaged_project_says_where() {
    for (text, place) in [
        (format!("Checked on site\n{FROZEN}"), "damaged, at line 1, column 1"),
        (FROZEN.replace("\"Overloaded\",", "\"Overloaded\""), "damaged, at line 11"),
        (FROZEN.replace('"', "”"), "damaged, at line 2"),
        (FROZEN.lines().take(6).collect::<Vec<_>>().join("\n"), "cut short, at line 6"),
        (FROZEN.replace("\"version\": 1", "\"version\": \"1\""), "“version”"),
        (FROZEN.replace("calculations", "sums"), "“calculations”"),
    ] {
        assert!(outcome(&text).says("errors", place), "{place}: {}", outcome(&text).0["errors"]);
    }
}

#[test]
fn an_entry_with_no_inputs_is_invalid() {
    for link in ["#/v1/beam", "#/v1/wall?", "https://example.org/#/v1/section/"] {
        let text =
            format!(r#"{{"format":"quetta-project","version":1,"calculations":[{{"name":"B1","link":"{link}"}}]}}"#);
        assert_eq!(run_saved(&text).verdict(), Verdict::Invalid);
        assert!(run_saved(&text).to_string().contains("has no inputs"));
    }
}

#[test]
fn a_project_in_another_encoding_is_read_or_the_encoding_is_named() {
    let named = |name: &str| FROZEN.replace("Overloaded", name);
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    for bytes in
        [utf16(&format!("\u{feff}{}", named("Стена")), u16::to_be_bytes), utf16(&named("Стена"), u16::to_le_bytes)]
    {
        assert_eq!(run_file(&bytes).to_json(), run_saved(&named("Стена")).to_json());
    }
    for (encoding, name) in [(encoding_rs::WINDOWS_1252, "Fenêtre côté cour"), (encoding_rs::WINDOWS_1250, "Nadproże")]
    {
        let text = run_file(&encoding.encode(&named(name)).0).to_string();
        assert!(text.contains(name) && text.contains(encoding.name()), "{text}");
    }
    for (encoding, name) in [(encoding_rs::WINDOWS_1251, "Стена"), (encoding_rs::WINDOWS_1250, "Překlad")] {
        let report = run_file(&encoding.encode(&named(name)).0);
        assert_eq!(report.verdict(), Verdict::Invalid);
        assert!(report.to_string().contains("code page, and line 10"));
    }
}

#[test]
fn a_scrambled_file_always_gives_a_report() {
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..500 {
        let mut bytes = FROZEN.as_bytes().to_vec();
        (0..3).for_each(|_| bytes[random.usize(..FROZEN.len())] = random.u8(..));
        assert!(run_saved(&String::from_utf8_lossy(&bytes)).to_string().contains("erdict: "));
    }
}

#[test]
fn a_link_whose_recorded_result_differs_gives_both() {
    let link = Link::new("section", "code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60");
    assert!(!link.with("gave=pass,bending,0.72").run().says("advice", "has changed"));
    let changed = link.with("gave=fail,bending,1.05").run();
    assert!(changed.says("advice", "gave: fail (Bending 1.05). Today they give: pass (Bending 0.72)."));
    assert_eq!(changed.verdict(), "pass");
}
