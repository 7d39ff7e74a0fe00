use std::process::Command;

const LINK: &str = "#/v1/section?code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60";

/// The exit status, and everything printed.
pub fn quetta(arguments: &[&str]) -> (i32, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_quetta")).args(arguments).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_exit_status_follows_the_verdict() {
    let (status, text) = quetta(&["run", LINK]);
    assert_eq!(status, 0);
    assert!(text.contains("Verdict: pass") && text.contains("= 83.08 kNm") && text.contains("withdrawn in 2010"));
    assert_eq!(quetta(&["run", &format!("{LINK}0")]).0, 1);
    assert_eq!(quetta(&["run", &format!("{LINK}x")]).0, 2);
}

#[test]
fn reads_a_link_from_a_file() {
    let path = format!("{}/saved#1.quetta.txt", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, format!("\u{feff}https://example.org/{LINK}\r\n")).unwrap();
    assert_eq!(quetta(&["run", "--json", &path]), quetta(&["run", LINK, "--json"]));
}

#[test]
fn misuse_is_explained() {
    assert!(matches!(quetta(&["run", "missing.txt"]), (2, text) if text.contains("Cannot read missing.txt")));
    assert!(matches!(quetta(&["walk"]), (2, text) if text.contains("Usage")));
    assert!(matches!(quetta(&["--help"]), (0, text) if text.contains("Usage")));
}
