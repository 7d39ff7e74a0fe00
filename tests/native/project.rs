//! Project files, and the result that a shared link records.

use crate::support::{Link, Outcome};
use quetta::{Verdict, run_saved};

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
