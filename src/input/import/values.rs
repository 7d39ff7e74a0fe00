//! Reads one cell: a number in the file's own style, or a failure mode.

use super::headings::{FileUnit, parse_unit};
use super::{Answers, Cell, Obstacle};
use crate::input::number;
use crate::sheet::number::Rounded;

/// Twelve figures hide the binary noise of a change of unit.
pub fn plain(value: f64) -> String {
    Rounded::new(value, 12).plain()
}

/// Separates a number from any unit typed after it, and from a spreadsheet's leading apostrophe.
fn split(text: &str) -> (&str, Option<&'static FileUnit>) {
    let text = text.trim_start_matches('\'');
    let unit_at = |(at, c): (usize, char)| {
        Some((text[..at].trim(), Some(parse_unit(&text[at..]).filter(|_| !c.is_ascii_digit())?)))
    };
    text.char_indices()
        .skip(1)
        .filter(|(_, c)| c.is_alphabetic() || *c == '%')
        .find_map(unit_at)
        .unwrap_or((text, None))
}

/// Whether a number's one mark could divide thousands, as in 17,400 or 17.400.
fn is_two_faced(text: &str) -> bool {
    let Some((whole, rest)) = text.trim_start_matches(['-', '+', '−']).split_once(['.', ',']) else { return false };
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3 && is_digits(whole) && is_digits(rest)
}

pub fn looks_numeric(cell: &Cell) -> bool {
    match cell {
        Cell::Number(_) => true,
        Cell::Text(text) => is_two_faced(split(text).0) || number::parse(split(text).0).is_ok(),
    }
}

pub fn has_own_unit(cell: &Cell) -> bool {
    matches!(cell, Cell::Text(text) if split(text).1.is_some())
}

/// Which mark a file uses for decimals.
#[derive(Clone, Copy, PartialEq)]
pub struct DecimalMark(char);

impl DecimalMark {
    /// Goes by the numbers that can be read only one way, and asks if they do not settle it.
    pub fn find<'a>(
        cells: impl Iterator<Item = &'a Cell>,
        is_comma_separated: bool,
        answers: Answers,
    ) -> Result<Self, Obstacle> {
        let (mut points, mut commas, mut doubtful) = (false, false, None);
        for cell in cells {
            let Cell::Text(text) = cell else { continue };
            let text = split(text).0;
            match text.rfind(['.', ',']).map(|at| char::from(text.as_bytes()[at])) {
                Some(_) if is_two_faced(text) => doubtful = doubtful.or(Some(text)),
                Some(mark) if text.matches(mark).count() == 1 && number::parse(text).is_ok() => {
                    (points, commas) = (points || mark == '.', commas || mark == ',');
                }
                _ => {}
            }
        }
        let Some(text) = doubtful.filter(|_| points == commas && (points || !is_comma_separated)) else {
            return Ok(Self(if commas { ',' } else { '.' }));
        };
        let marks = [("point", Self('.')), ("comma", Self(','))];
        let option =
            |(name, mark): &(&str, Self)| ((*name).to_owned(), format!("{} (a decimal {name})", mark.settle(text)));
        Ok(marks[answers.choose(
            "decimal",
            format!("“{text}” can be read two ways. Which is meant?"),
            marks.iter().map(option).collect(),
        )?]
        .1)
    }

    fn settle(self, text: &str) -> String {
        if is_two_faced(text) {
            text.replace(if self.0 == '.' { ',' } else { '.' }, "").replace(',', ".")
        } else {
            text.to_owned()
        }
    }

    /// The number, and its own unit if it has one.
    pub fn read(self, cell: &Cell) -> Option<(f64, Option<&'static FileUnit>)> {
        match cell {
            Cell::Number(value) => Some((*value, None)),
            Cell::Text(text) => Some((number::parse(&self.settle(split(text).0)).ok()?, split(text).1)),
        }
    }
}

/// A failure mode as A1 to A4, from spellings such as "a.1", "A 1 bond" and "1".
pub fn mode(text: &str) -> Option<String> {
    let digits: Vec<char> = text.chars().filter(char::is_ascii_digit).collect();
    let lead: String = text.chars().take_while(|c| !c.is_ascii_digit()).filter(|c| c.is_alphabetic()).collect();
    let is_named = ["", "a", "figa", "figurea", "typea", "modea"].contains(&lead.to_ascii_lowercase().as_str());
    // Words such as "rejected" must not be dropped.
    const DESCRIPTIONS: &str =
        "bond mortar unit sheared crushed shear failure in the of joint split splitting crushing";
    let after = text.rsplit(|c: char| c.is_ascii_digit()).next().unwrap_or_default().to_ascii_lowercase();
    let is_plain = after
        .split(|c: char| !c.is_alphabetic())
        .all(|word| word.is_empty() || (!lead.is_empty() && DESCRIPTIONS.split(' ').any(|own| own == word)));
    match digits[..] {
        [digit @ '1'..='4'] if is_named && is_plain => Some(format!("A{digit}")),
        _ => None,
    }
}
