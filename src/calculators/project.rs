//! Version 1 project files: named calculations, each held as its link. The format is specified in docs/keeping.md.

use super::{Opened, open_saved};
use crate::input::link::LARGEST_FILE;
use crate::sheet::Problem;
use serde_json::{Value, json};

const FORMAT: &str = "quetta-project";
pub const MOST_CALCULATIONS: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Calculation {
    pub name: String,
    pub link: String,
}

impl Calculation {
    pub fn open(&self) -> Result<Opened, Problem> {
        open_saved(&self.link)
    }
}

fn body(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim_start()
}

/// Tells a project from a file that holds one link.
pub fn is_project(text: &str) -> bool {
    body(text).starts_with(['{', '['])
}

pub fn write(calculations: &[Calculation]) -> String {
    let calculations: Value = calculations.iter().map(|own| json!({ "name": own.name, "link": own.link })).collect();
    format!("{:#}\n", json!({ "format": FORMAT, "version": 1, "calculations": calculations }))
}

pub fn read(text: &str) -> Result<Vec<Calculation>, Problem> {
    let refuse = |message: &str| Problem::new("file", message);
    if text.len() > LARGEST_FILE {
        return Err(refuse("This file is larger than the limit of 2 MB."));
    }
    let file: Value = serde_json::from_str(body(text))
        .map_err(|error| refuse(&format!("This file is damaged or cut short, at line {}.", error.line())))?;
    match (file["format"].as_str(), file["version"].as_u64(), file["calculations"].as_array()) {
        (Some(FORMAT), Some(2..), _) => Err(refuse("This project was saved by a newer Quetta than this one.")),
        (Some(FORMAT), Some(1), Some(entries)) if entries.len() > MOST_CALCULATIONS => {
            Err(refuse("This project has more than the limit of 200 calculations."))
        }
        (Some(FORMAT), Some(1), Some(entries)) => (1..)
            .zip(entries)
            .map(|(number, entry): (usize, &Value)| match (entry["name"].as_str(), entry["link"].as_str()) {
                (Some(name), Some(link)) => Ok(Calculation { name: name.to_owned(), link: link.to_owned() }),
                _ => Err(refuse(&format!("This file is damaged: calculation {number} lacks its name or its link."))),
            })
            .collect(),
        _ => Err(refuse("This is not a Quetta project file.")),
    }
}
