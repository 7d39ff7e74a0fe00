//! The command line.

use quetta::Verdict;
use std::io::{Read, Write};
use std::process::ExitCode;

const USAGE: &str = "\
Usage: quetta run [--json] LINK_OR_FILE

Evaluates a Quetta link: a whole address, a fragment such as '#/v1/beam?...', or a file that holds one.
Exits 0 for pass or info, 1 for fail, and 2 for invalid input.";

const INVALID: u8 = 2;
/// More than the longest link, so that the library refuses an overlong one by name.
const MOST_BYTES_READ: u64 = 128_000;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match words[..] {
        ["--help" | "-h" | "help"] | ["run", "--help" | "-h"] => Ok((USAGE.to_owned(), 0)),
        ["--version" | "-V"] => Ok((format!("quetta {}", env!("CARGO_PKG_VERSION")), 0)),
        ["run", "--json", target] | ["run", target, "--json"] => run(target, true),
        ["run", target] if !target.starts_with("--") => run(target, false),
        _ => Err(USAGE.to_owned()),
    };
    match outcome {
        Ok((output, status)) => {
            // A closed pipe, as with `| head`, does not change the verdict.
            let _ = writeln!(std::io::stdout(), "{}", output.trim_end());
            ExitCode::from(status)
        }
        Err(message) => {
            eprintln!("{message}");
            ExitCode::from(INVALID)
        }
    }
}

fn run(target: &str, as_json: bool) -> Result<(String, u8), String> {
    let is_link = (target.contains('#') || target.contains('?')) && !std::path::Path::new(target).is_file();
    let report = quetta::run(&if is_link { target.to_owned() } else { read(target)? });
    let status = match report.verdict() {
        Verdict::Pass | Verdict::Info => 0,
        Verdict::Fail => 1,
        _ => INVALID,
    };
    Ok((if as_json { report.to_json() } else { report.to_string() }, status))
}

fn read(path: &str) -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES_READ).read_to_end(&mut bytes));
    read.map_err(|error| format!("Cannot read {path}: {error}"))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
