//! Version 1 project files: named calculations, each held as its link. The format is specified in docs/keeping.md.

use super::{Opened, open_saved};
use crate::input::link::LARGEST_FILE;
use crate::sheet::Problem;
use hifijson::token::Lex;
use hifijson::value::{Value, parse_bounded};
use hifijson::{SliceLexer, str::Display as Quoted};
use std::borrow::Cow;

/// Read with hifijson, since serde_json would add 20 kB to the page's download.
type Json<'a> = Value<&'a str, Cow<'a, str>>;

const FORMAT: &str = "quetta-project";
const DEEPEST_NESTING: usize = 32;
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
    let entry = |own: &Calculation| {
        format!(
            "\n    {{ \"name\": {}, \"link\": {} }}",
            Quoted::new(own.name.as_str()),
            Quoted::new(own.link.as_str())
        )
    };
    let entries = calculations.iter().map(entry).collect::<Vec<_>>().join(",");
    format!("{{\n  \"format\": \"{FORMAT}\",\n  \"version\": 1,\n  \"calculations\": [{entries}\n  ]\n}}\n")
}

fn member<'j, 'a>(object: &'j Json<'a>, key: &str) -> Option<&'j Json<'a>> {
    let Value::Object(members) = object else { return None };
    members.iter().find(|(own, _)| own == key).map(|(_, value)| value)
}

fn text_member<'j>(object: &'j Json, key: &str) -> Option<&'j str> {
    if let Value::String(text) = member(object, key)? { Some(text) } else { None }
}

pub fn read(text: &str) -> Result<Vec<Calculation>, Problem> {
    let refuse = |message: &str| Problem::new("file", message);
    if text.len() > LARGEST_FILE {
        return Err(refuse("This file is larger than the limit of 2 MB."));
    }
    let mut lexer = SliceLexer::new(body(text).as_bytes());
    let file =
        lexer.exactly_one(Lex::ws_peek, |next, lexer| parse_bounded(DEEPEST_NESTING, next, lexer)).map_err(|_| {
            let line = 1 + text.bytes().take(text.len() - lexer.as_slice().len()).filter(|byte| *byte == b'\n').count();
            refuse(&format!("This file is damaged or cut short, at line {line}."))
        })?;
    let version = match member(&file, "version") {
        Some(Value::Number((figures, _))) => figures.parse::<u64>().ok(),
        _ => None,
    };
    match (text_member(&file, "format"), version, member(&file, "calculations")) {
        (Some(FORMAT), Some(2..), _) => Err(refuse("This project was saved by a newer Quetta than this one.")),
        (Some(FORMAT), Some(1), Some(Value::Array(entries))) if entries.len() > MOST_CALCULATIONS => {
            Err(refuse("This project has more than the limit of 200 calculations."))
        }
        (Some(FORMAT), Some(1), Some(Value::Array(entries))) => (1..)
            .zip(entries)
            .map(|(number, entry): (usize, &Json)| match (text_member(entry, "name"), text_member(entry, "link")) {
                (Some(name), Some(link)) => Ok(Calculation { name: name.to_owned(), link: link.to_owned() }),
                _ => Err(refuse(&format!("This file is damaged: calculation {number} lacks its name or its link."))),
            })
            .collect(),
        _ => Err(refuse("This is not a Quetta project file.")),
    }
}
