//! A sheet as the command line gives it: JSON for programs, and text for people.

mod import;
mod json;
mod text;

pub use import::import;

use crate::calculators::{self, Calculator, Opened, SavedFile, project};
use crate::sheet::{Problem, Sheet, Verdict};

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
    match project::read(text) {
        Ok(all) if all.is_empty() => Report::of(Err(Problem::new("file", "This project holds no calculations."))),
        Ok(all) => {
            let parts =
                all.iter().map(|calculation| (calculation.name.clone(), Report::of(calculation.open()))).collect();
            Report { calculator: None, example: None, sheet: Sheet::default(), parts }
        }
        Err(problem) => Report::of(Err(problem)),
    }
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
        let is_found = |verdict: &Verdict| self.parts.iter().any(|(_, part)| part.verdict() == *verdict);
        [Verdict::Invalid, Verdict::Fail, Verdict::Pass].into_iter().find(is_found).unwrap_or(self.sheet.verdict())
    }

    /// The JSON that `quetta run --json` prints.
    pub fn to_json(&self) -> String {
        format!("{:#}", json::document(self))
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
