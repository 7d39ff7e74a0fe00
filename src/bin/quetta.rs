//! The command line.

use quetta::Verdict;
use std::io::{Read, Write, stdout};
use std::process::ExitCode;

const USAGE: &str = "\
Usage: quetta run [--json] LINK_OR_FILE
       quetta import FILE [--answer KEY=VALUE]...

run evaluates a Quetta link: a whole address, a fragment such as '#/v1/beam?...', a saved file or a project.
It exits 0 for pass or info, 1 for fail, and 2 for invalid input.

import prints the triplet link for a table of specimens, or a machine's record, in a text, xlsx or LabVIEW file.
If anything in the file is in doubt, it says which --answer would settle it, and exits 2.
An answer also overrides what was not asked, as in load_column=4, load_unit=N, row_12=skip or table=prism.";

const INVALID: u8 = 2;
/// More than any limit, so that the library refuses an overlarge file by name.
const MOST_BYTES_READ: u64 = 21_000_000;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match words[..] {
        ["--help" | "-h" | "help"] | ["run" | "import", "--help" | "-h"] => Ok(print(USAGE, 0)),
        ["--version" | "-V"] => Ok(print(concat!("quetta ", env!("CARGO_PKG_VERSION")), 0)),
        ["run", "--json", target] | ["run", target, "--json"] => run(target, true),
        ["run", target] if !target.starts_with("--") => run(target, false),
        ["import", ref rest @ ..] => import(rest),
        _ => Err(USAGE.to_owned()),
    };
    ExitCode::from(outcome.unwrap_or_else(|message| {
        eprintln!("{message}");
        INVALID
    }))
}

/// Returns `status`, which a closed pipe, as with `| head`, does not change.
fn print(line: &str, status: u8) -> u8 {
    let _ = writeln!(stdout(), "{line}");
    status
}

fn run(target: &str, as_json: bool) -> Result<u8, String> {
    let is_link = (target.contains(['#', '?']) || target.contains("%23")) && !std::path::Path::new(target).is_file();
    let verdict = if is_link {
        let report = quetta::run(target);
        report.write(as_json, &mut stdout());
        report.verdict()
    } else {
        quetta::write_file(&read(target)?, as_json, &mut stdout())
    };
    Ok(match verdict {
        Verdict::Pass | Verdict::Info => 0,
        Verdict::Fail => 1,
        _ => INVALID,
    })
}

fn import(mut words: &[&str]) -> Result<u8, String> {
    let (mut path, mut answers) = (None, Vec::new());
    while !words.is_empty() {
        words = match words {
            ["--answer", answer, rest @ ..] => {
                let malformed = || format!("The answer “{answer}” cannot be used: write it as KEY=VALUE.");
                let (key, value) = answer.split_once('=').ok_or_else(malformed)?;
                answers.push((key.to_owned(), value.to_owned()));
                rest
            }
            [file, rest @ ..] if !file.starts_with("--") && path.replace(*file).is_none() => rest,
            _ => return Err(USAGE.to_owned()),
        };
    }
    let imported = quetta::import(&read(path.ok_or(USAGE)?)?, &answers);
    let link = imported.link.ok_or_else(|| imported.errors.join("\n"))?;
    imported.notes.iter().chain(&imported.errors).for_each(|line| eprintln!("{line}"));
    Ok(print(&link, if imported.errors.is_empty() { 0 } else { INVALID }))
}

fn read(path: &str) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES_READ).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| format!("Cannot read {path}: {error}"))
}
