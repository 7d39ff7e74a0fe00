//! A sheet as the command line gives it: JSON for programs, and text for people.

mod import;
mod json;
mod text;

pub use import::import;

use crate::calculators::{self, Calculator, Opened};
use crate::sheet::{Problem, Sheet, Verdict};

/// The outcome of one calculation. It displays as a plain-text sheet.
pub struct Report {
    calculator: Option<&'static Calculator>,
    /// The name of the example that was run because the link had no inputs.
    example: Option<&'static str>,
    sheet: Sheet,
}

/// Evaluates a whole address or a bare fragment. A link that cannot be used gives [`Verdict::Invalid`].
pub fn run(link: &str) -> Report {
    let no_calculator = || Problem::new("link", "This link names no calculator.");
    Report::of(calculators::open(link).and_then(|opened| opened.ok_or_else(no_calculator)))
}

/// Evaluates the text of a saved file.
pub fn run_saved(text: &str) -> Report {
    Report::of(calculators::open_saved(text))
}

impl Report {
    pub fn verdict(&self) -> Verdict {
        self.sheet.verdict()
    }

    /// The JSON that `quetta run --json` prints.
    pub fn to_json(&self) -> String {
        json::write(self)
    }

    fn of(opened: Result<Opened, Problem>) -> Self {
        match opened {
            Ok(opened) => Self {
                calculator: Some(opened.calculator),
                example: opened.example.map(|example| example.name),
                sheet: opened.evaluate(),
            },
            Err(problem) => Self { calculator: None, example: None, sheet: Sheet::invalid(vec![problem]) },
        }
    }
}
