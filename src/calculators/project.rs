//! Version 1 project files: named calculations, each held as its link. The format is specified in docs/keeping.md.

use super::open::limit_file;
use super::{Opened, open_saved};
use crate::sheet::Problem;
use serde_json::Value;

const FORMAT: &str = "quetta-project";
pub const MOST_CALCULATIONS: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Calculation {
    pub name: String,
    pub link: String,
}

impl Calculation {
    /// One with no title of its own is named after its calculator.
    pub fn is_titled(&self) -> bool {
        super::ALL.iter().all(|calculator| calculator.title != self.name)
    }

    /// Elsewhere a link with no inputs opens an example, whose verdict must not stand for someone's design.
    pub fn open(&self) -> Result<Opened, Problem> {
        let no_inputs = || Problem::new("link", "This calculation's link has no inputs. It may have been cut short.");
        Some(open_saved(&self.link)?).filter(|opened| opened.example.is_none()).ok_or_else(no_inputs)
    }
}

fn body(text: &str) -> &str {
    text.trim_start_matches('\u{feff}')
}

/// Tells a project, even a damaged one, from a file that holds one link, even in brackets.
pub fn is_project(text: &str) -> bool {
    let is_named = |name: &str| ['"', '”', '\''].iter().any(|quote| text.contains(&format!("{name}{quote}")));
    is_named(FORMAT)
        || is_named("\"calculations")
        || (body(text).trim_start().starts_with(['{', '[']) && !text.contains("v1"))
}

pub fn write(calculations: &[Calculation]) -> String {
    let entry = |calculation: &Calculation| {
        format!(
            "\n    {{ \"name\": {}, \"link\": {} }}",
            Value::from(calculation.name.as_str()),
            Value::from(calculation.link.as_str())
        )
    };
    let entries = calculations.iter().map(entry).collect::<Vec<_>>().join(",");
    format!("{{\n  \"format\": \"{FORMAT}\",\n  \"version\": 1,\n  \"calculations\": [{entries}\n  ]\n}}\n")
}

pub fn read(text: &str) -> Result<Vec<Calculation>, Problem> {
    let refuse = |message: &str| Problem::new("file", message);
    limit_file(text.len())?;
    let file: Value = serde_json::from_str(body(text)).map_err(|error| {
        let fault = if error.is_eof() { "damaged or cut short" } else { "damaged" };
        refuse(&format!("This file is {fault}, at line {}, column {}.", error.line(), error.column()))
    })?;
    let entry = |(number, entry): (usize, &Value)| match (entry["name"].as_str(), entry["link"].as_str()) {
        (Some(name), Some(link)) => Ok(Calculation { name: name.to_owned(), link: link.to_owned() }),
        (name, _) => {
            let lacking = if name.is_none() { "name" } else { "link" };
            Err(refuse(&format!("This file is damaged: calculation {number} lacks its {lacking}.")))
        }
    };
    match (file["format"].as_str(), file["version"].as_u64(), file["calculations"].as_array()) {
        (Some(FORMAT), Some(2..), _) => Err(refuse("This project was saved by a newer Quetta than this one.")),
        (Some(FORMAT), Some(1), Some(entries)) if entries.len() > MOST_CALCULATIONS => {
            Err(refuse("This project has more than the limit of 200 calculations."))
        }
        (Some(FORMAT), Some(1), Some(entries)) => (1..).zip(entries).map(entry).collect(),
        (Some(FORMAT), Some(1), None) => Err(refuse("This file is damaged: it lacks its list of “calculations”.")),
        (Some(FORMAT), ..) => Err(refuse("This file is damaged: its “version” is missing, or is not a whole number.")),
        _ => Err(refuse("This is not a Quetta project file: its “format” is not “quetta-project”.")),
    }
}
