use crate::support::{Link, Outcome};

const BY_HAND: &str = "code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60";

fn written_by_the_app() -> Vec<String> {
    let cases = include_str!("../fixtures/links-v1.jsonl").lines();
    cases
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()["link"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn a_link_cut_anywhere_is_refused_or_is_a_labelled_example() {
    for link in written_by_the_app() {
        for length in 0..link.len() {
            let outcome = Outcome::of(&link[..length]);
            assert!(
                outcome.verdict() == "invalid"
                    || outcome.0["example"].is_string() && length <= link.find('?').unwrap() + 1
            );
        }
    }
}

#[test]
fn an_edited_link_is_refused_but_a_re_encoded_one_is_not() {
    let links = written_by_the_app();
    Outcome::of(&links[0].replace("fy=500", "fy=600")).assert_names("sum");
    for link in links {
        let moved = format!("https://example.org/tools/?utm=1{}\r\n", link.replace(',', "%2c").replace('+', "%20"));
        assert_eq!(Outcome::of(&moved).0, Outcome::of(&link).0);
    }
}

#[test]
fn faults_of_the_link_are_named() {
    let link = Link::new("section", BY_HAND);
    assert_eq!(link.run().verdict(), "pass");
    Outcome::of(&link.0.replace("v1", "v2")).assert_names("version");
    Outcome::of(&link.0.replace("section", "sektion")).assert_names("calculator");
    link.with("d=400&d=500").run().assert_names("d");
    link.with("bars=2&bar_size=16").run().assert_names("bars");
    link.with("code=aci").run().assert_names("code");
    link.with("steel_given=bars").run().assert_names("steel_given");
    assert!(link.with("av=300").run().says("advice", "not used: av"));
}

#[test]
fn an_overlong_link_is_refused() {
    let outcome = Link::new("section", BY_HAND).with(&format!("title={}", "x".repeat(64_000))).run();
    outcome.assert_names("link");
    assert!(outcome.says("errors", "64 kB"));
}

#[test]
fn arbitrary_text_never_panics() {
    let mut random = fastrand::Rng::with_seed(5);
    let (links, pieces) =
        (written_by_the_app(), ["&", "=", "%", "%FF", ",", "\"", "#", "?", "/", "é", "-", "e9", ".", "0", "\0"]);
    for _ in 0..3000 {
        let link = &links[random.usize(..links.len())];
        let (path, query) = link.split_once("sum=").unwrap();
        let mut characters: Vec<String> = format!("{path}{}", &query[7..]).chars().map(String::from).collect();
        for _ in 0..random.usize(1..4) {
            let place = random.usize(..characters.len());
            characters[place] = pieces[random.usize(..pieces.len())].to_owned();
        }
        let report = quetta::run(&characters.concat());
        assert!(report.to_string().contains("Verdict: "));
    }
}
