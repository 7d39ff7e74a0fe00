//! Reads one cell as a number, in the file's own style.

use super::units::FileUnit;
use crate::input::number;
use crate::sheet::number::Rounded;

/// Twelve figures hide the binary noise of a change of unit.
pub fn plain(value: f64) -> String {
    Rounded::new(value, 12).plain()
}

#[derive(Clone, Debug)]
pub struct Quantity {
    pub value: f64,
    pub unit: Option<FileUnit>,
}

/// Separates figures from any letters typed after them, and from a spreadsheet's leading apostrophe.
fn split(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches('\'');
    let is_exponent = |at: usize| {
        text[at..].strip_prefix(['e', 'E']).is_some_and(|rest| rest.starts_with(|c: char| "+-0123456789".contains(c)))
    };
    let letters = text.char_indices().find(|&(at, c)| (c.is_alphabetic() || c == '%') && !is_exponent(at));
    let (figures, letters) = text.split_at(letters.map_or(text.len(), |(at, _)| at));
    (figures.trim_end(), letters)
}

/// Whether a number's one mark could divide thousands, as in 17,400 or 17.400.
fn is_two_faced(figures: &str) -> bool {
    let unsigned = figures.trim_start_matches(['-', '+', '−']);
    let Some((whole, rest)) = unsigned.split_once(['.', ',']) else { return false };
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3 && is_digits(whole) && is_digits(rest)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    /// The mark matters only to a number that can be read two ways.
    pub fn read(self, text: &str) -> Option<Quantity> {
        let (figures, letters) = split(text);
        if !figures.ends_with(|c: char| c.is_ascii_digit() || c == '.') {
            return None;
        }
        let thousands = if self == Self::Point { ',' } else { '.' };
        let value = match figures.split_once([',', '.']) {
            Some((whole, rest)) if figures.contains(thousands) && is_two_faced(figures) => {
                number::parse(&[whole, rest].concat())
            }
            Some((whole, rest)) if !rest.contains([',', '.']) => number::parse(&[whole, ".", rest].concat()),
            _ => number::parse(figures),
        };
        let value = value.ok()?;
        Some(Quantity { value, unit: if letters.is_empty() { None } else { Some(FileUnit::parse(letters)?) } })
    }
}

/// What some numbers show of the decimal mark.
#[derive(Clone, Copy, Default)]
pub struct MarkEvidence<'a> {
    points: bool,
    commas: bool,
    /// The first that can be read two ways.
    pub two_faced: Option<&'a str>,
}

impl<'a> MarkEvidence<'a> {
    pub fn add(&mut self, number: &'a str) {
        let figures = split(number).0;
        let Some(last) = figures.chars().rfind(|c| matches!(c, '.' | ',')) else { return };
        if is_two_faced(figures) {
            self.two_faced = self.two_faced.or(Some(figures));
        } else if (last == '.') == (figures.matches(last).count() == 1) {
            self.points = true;
        } else {
            self.commas = true;
        }
    }

    pub fn and(self, other: Self) -> Self {
        let two_faced = self.two_faced.or(other.two_faced);
        Self { points: self.points || other.points, commas: self.commas || other.commas, two_faced }
    }

    pub fn is_mixed(self) -> bool {
        self.points && self.commas
    }

    pub fn mark(self) -> Option<DecimalMark> {
        (self.points != self.commas).then_some(if self.points { DecimalMark::Point } else { DecimalMark::Comma })
    }
}

/// What people type in a cell to say that it is empty.
pub fn is_placeholder(text: &str) -> bool {
    ["", "-", "--", "–", "—", "/", "n/a", "na", "n.a."].iter().any(|placeholder| placeholder.eq_ignore_ascii_case(text))
}
