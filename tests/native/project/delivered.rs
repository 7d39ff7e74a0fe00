//! Links as mail and chat programs deliver them.

use crate::command_line::quetta;
use crate::support::Outcome;
use quetta::{Verdict, run, run_file, run_saved};

fn addresses() -> Vec<String> {
    let link = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["link"].as_str().unwrap().to_owned();
    let lines = include_str!("../../fixtures/links-v1.jsonl").lines();
    lines.map(|line| format!("https://example.org/tools/{}", link(line))).collect()
}

fn scanned(address: &str) -> String {
    let inner: String = form_urlencoded::byte_serialize(address.as_bytes()).collect();
    format!("https://scanner.example/?url={inner}&data=05%7C02&sdata=Zm9v%3D&reserved=0")
}

fn wrapped(text: &str, width: usize, between: &str) -> String {
    text.as_bytes().chunks(width).map(String::from_utf8_lossy).collect::<Vec<_>>().join(between)
}

fn deliveries(address: &str) -> Vec<String> {
    let escaped = address.replace('&', "&amp;");
    vec![
        format!("{address}&fbclid=IwAR0-x_9"),
        format!("{address}?utm_source=news&utm_medium=mail"),
        format!("{address}&utm_campaign=spring&gclid=77."),
        address.replacen('&', "&mc_eid=3f&", 1),
        format!("{address}."),
        format!("(see {address}), please"),
        format!("<{address}>"),
        format!("“{address}”!"),
        format!("{address}%3E%20Thanks"),
        format!("[The lintel]({address})"),
        format!("Job #12? It is at {address}\nRegards & thanks"),
        format!("<a href=\"{escaped}\">{escaped}</a>"),
        escaped.replace('&', "&amp;"),
        address.replace('_', "\\_"),
        scanned(address),
        scanned(&scanned(&format!("{address}&utm_source=x"))),
        format!("{}… <{}>", &address[..address.find("sum=").unwrap() + 14], scanned(address)),
        wrapped(&scanned(address).replace('&', "&amp;"), 76, "\r\n"),
        wrapped(address, 37, "\r\n"),
        format!("> > {}\n> > Is that right?", wrapped(&escaped, 31, "\n> > ")),
        wrapped(address, 72, "%20"),
        wrapped(&address.replace('=', "=3D"), 75, "=\r\n"),
    ]
}

#[test]
fn a_mangled_link_gives_the_same_sheet() {
    for address in addresses() {
        let expected = run(&address).to_json();
        for text in deliveries(&address) {
            assert!(run(&text).to_json() == expected && run_saved(&text).to_json() == expected, "{text}");
        }
    }
}

#[test]
fn an_edited_or_cut_link_is_never_mended() {
    for address in addresses().iter().step_by(4) {
        let edits = ["0", ".5", ",2", "e1", "&title=Mine", "&fbclid=1&title=Mine", "&unknown=1"];
        let changed = edits.iter().map(|edit| format!("{address}{edit}"));
        for link in changed.chain([address[..address.len() - 1].to_owned()]) {
            for text in [format!("See {link}."), scanned(&link), link.replace('&', "&amp;"), link] {
                assert_eq!(run(&text).verdict(), Verdict::Invalid, "{text}");
            }
        }
    }
}

#[test]
fn a_link_with_no_checksum_is_taken_as_it_stands() {
    let by_hand = "#/v1/section?code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60";
    Outcome::of(&format!("{by_hand}&fbclid=1")).assert_names("fbclid");
    let quoting = format!("{by_hand}&title={}", scanned(&addresses()[0]).split(['=', '&']).nth(1).unwrap());
    assert_eq!(Outcome::of(&quoting).0["calculator"], "section");
}

#[test]
fn two_links_are_not_chosen_between() {
    let all = addresses();
    assert!(Outcome::of(&format!("Before: {}\nAfter: {}", all[0], all[1])).says("errors", "more than one"));
}

#[test]
fn mending_holds_on_the_command_line_and_in_any_encoding() {
    let address = &addresses()[0];
    assert_eq!(quetta(&["run", &scanned(address)]), quetta(&["run", address]));
    let mail = format!("Привет! {address}\r\n");
    let utf16: Vec<u8> = mail.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [[&[0xFF, 0xFE], &utf16[..]].concat(), encoding_rs::WINDOWS_1251.encode(&mail).0.into_owned()] {
        assert_eq!(run_file(&bytes).to_json(), run(address).to_json());
    }
}
