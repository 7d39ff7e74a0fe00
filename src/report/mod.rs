//! A sheet as the command line gives it: JSON for programs, and text for people.

mod import;
mod json;
mod stream;
mod text;

pub use import::import;
pub use stream::write_file;

use crate::calculators::{self, Calculator, Opened, SavedFile, project};
use crate::sheet::{Problem, Sheet, Verdict};
use std::io::Write;

/// The outcome of one calculation. It displays as a plain-text sheet.
pub struct Report {
    calculator: Option<&'static Calculator>,
    /// The name of the example that was run because the link had no inputs.
    example: Option<&'static str>,
    sheet: Sheet,
    /// A project's calculations, by name. It has no sheet of its own.
    parts: Vec<(String, Report)>,
}

/// Evaluates a whole address or a bare fragment. A link that cannot be used gives [`Verdict::Invalid`].
pub fn run(link: &str) -> Report {
    let no_calculator = || Problem::new("link", "This link names no calculator.");
    Report::of(calculators::open(link).and_then(|opened| opened.ok_or_else(no_calculator)))
}

/// Evaluates the text of a saved file: one link, or a project, whose verdict is the worst of its calculations'.
pub fn run_saved(text: &str) -> Report {
    if !project::is_project(text) {
        return Report::of(calculators::open_saved(text));
    }
    match read_project(text) {
        Ok(all) => {
            let parts =
                all.iter().map(|calculation| (calculation.name.clone(), Report::of(calculation.open()))).collect();
            Report { calculator: None, example: None, sheet: Sheet::default(), parts }
        }
        Err(problem) => Report::of(Err(problem)),
    }
}

fn read_project(text: &str) -> Result<Vec<project::Calculation>, Problem> {
    let calculations = project::read(text)?;
    if calculations.is_empty() {
        Err(Problem::new("file", "This project holds no calculations."))
    } else {
        Ok(calculations)
    }
}

/// A project's verdict, from those of its calculations.
fn worst(verdicts: &[Verdict]) -> Verdict {
    let in_order = [Verdict::Invalid, Verdict::Fail, Verdict::Pass];
    in_order.into_iter().find(|verdict| verdicts.contains(verdict)).unwrap_or(Verdict::Info)
}

/// As [`run_saved`], from the file's bytes, which may be UTF-8, UTF-16 or a Windows code page.
pub fn run_file(bytes: &[u8]) -> Report {
    match SavedFile::decode(bytes) {
        Ok(SavedFile { text, caution }) => {
            let mut report = run_saved(&text);
            report.sheet.advice.extend(caution);
            report
        }
        Err(problem) => Report::of(Err(problem)),
    }
}

impl Report {
    pub fn verdict(&self) -> Verdict {
        if self.parts.is_empty() {
            return self.sheet.verdict();
        }
        worst(&self.parts.iter().map(|(_, part)| part.verdict()).collect::<Vec<_>>())
    }

    /// The JSON that `quetta run --json` prints.
    pub fn to_json(&self) -> String {
        format!("{:#}", json::document(self))
    }

    /// A failure to write, as to a closed pipe, is ignored.
    #[doc(hidden)]
    pub fn write(&self, as_json: bool, out: &mut impl Write) {
        let text = if as_json { self.to_json() } else { self.to_string() };
        let _ = writeln!(out, "{}", text.trim_end());
    }

    fn of(opened: Result<Opened, Problem>) -> Self {
        match opened {
            Ok(opened) => Self {
                calculator: Some(opened.calculator),
                example: opened.example.map(|example| example.name),
                sheet: opened.evaluate(),
                parts: Vec::new(),
            },
            Err(problem) => {
                Self { calculator: None, example: None, sheet: Sheet::invalid(vec![problem]), parts: Vec::new() }
            }
        }
    }
}
