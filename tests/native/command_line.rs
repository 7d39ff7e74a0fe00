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

/// Stands in for a terminal that is being watched.
#[derive(Default)]
struct Flushes {
    text: Vec<u8>,
    seen: Vec<String>,
}

impl std::io::Write for Flushes {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.text.write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        self.seen.push(String::from_utf8_lossy(&self.text).into_owned());
        Ok(())
    }
}

#[test]
fn each_of_a_project_s_results_is_written_before_the_next_is_begun() {
    let calculations = [("First", LINK.to_owned()), ("Second", format!("{LINK}0"))]
        .map(|(name, link)| serde_json::json!({ "name": name, "link": link }));
    let file =
        serde_json::json!({ "format": "quetta-project", "version": 1, "calculations": calculations }).to_string();
    let mut terminal = Flushes::default();
    assert_eq!(quetta::write_file(file.as_bytes(), false, &mut terminal), quetta::Verdict::Fail);
    assert!(terminal.seen[0].contains("Verdict: pass") && !terminal.seen[0].contains("Second"));
    assert!(String::from_utf8_lossy(&terminal.text).ends_with("  pass     First\n  fail     Second\n"));

    let mut json = Vec::new();
    quetta::write_file(file.as_bytes(), true, &mut json);
    assert_eq!(String::from_utf8(json).unwrap(), quetta::run_saved(&file).to_json() + "\n");
    // A pipe that closes early takes nothing more, and the verdict is still that of the whole project.
    assert_eq!(quetta::write_file(file.as_bytes(), false, &mut [0; 10].as_mut_slice()), quetta::Verdict::Fail);
}
