//! Values that a file states in words, outside its table: “Length: 215 mm”, or “Normal stress 0.2 MPa” over a group.

use super::Role;
use super::heading::Label;
use super::units::{FileUnit, Measure};
use super::values::{DecimalMark, Quantity};
use super::vocabulary::{Meaning, Words};

/// Only this many rows above a table are read for what they state.
pub const ROWS_ABOVE: usize = 200;

pub struct Statement {
    /// The words before the number, with a colon wherever they are divided.
    pub label: String,
    pub meaning: Option<Meaning>,
    pub quantity: Quantity,
}

/// Each number in `text`, with the meaning of the words before it. One that cannot be read for certain is passed over.
pub fn statements(text: &str, mark: Option<DecimalMark>) -> Vec<Statement> {
    let spaced = text.replace(['=', ':', ';'], " : ").replace(", ", " ");
    let words: Vec<&str> = spaced.split_whitespace().collect();
    let read = |word: &str, mark: DecimalMark| mark.read(word.trim_matches(['(', ')', '[', ']']));
    let is_number = |at: usize| words.get(at).is_some_and(|word| read(word, DecimalMark::Point).is_some());
    let (mut found, mut label_from) = (Vec::new(), 0);
    for at in (0..words.len()).filter(|at| is_number(*at)) {
        let label = Label::new(words[label_from.min(at)..at].join(" ").trim_end_matches([' ', ':']), false);
        let following = words.get(at + 1).and_then(|word| FileUnit::parse(word));
        label_from = at + 1 + usize::from(following.is_some());
        let [by_point, by_comma] = [DecimalMark::Point, DecimalMark::Comma].map(|mark| read(words[at], mark));
        let is_certain =
            by_point.as_ref().map(|quantity| quantity.value) == by_comma.as_ref().map(|quantity| quantity.value);
        let quantity = mark.map_or(by_point.filter(|_| is_certain), |mark| read(words[at], mark));
        // Numbers side by side may be one that a separator has split, or a list.
        let joins_last = |at: usize| at > 0 && is_number(at) && is_number(at - 1) && !words[at].starts_with(['(', '[']);
        let is_alone = !joins_last(at) && !joins_last(at + 1);
        if let Some(Quantity { value, unit }) = quantity.filter(|_| is_alone) {
            let unit = unit.or(following).or(label.units.first().cloned());
            let meaning = Words::new(&label.name).meaning(unit.as_ref().map(|unit| unit.measure));
            found.push(Statement { label: label.name, meaning, quantity: Quantity { value, unit } });
        }
    }
    found
}

/// The one force or stress in `text` that could be a precompression, and whether the words say that it is.
pub fn precompression(text: &str, mark: Option<DecimalMark>) -> Option<(Quantity, bool)> {
    let is_mentioned = Words::new(text).mentions_precompression();
    let mut all = statements(text, mark);
    let is_named = |statement: &Statement| statement.meaning == Some(Meaning::Is(Role::Precompression));
    let measure = |statement: &Statement| statement.quantity.unit.as_ref().map(|unit| unit.measure);
    all.retain(|statement| match measure(statement) {
        Some(Measure::Force | Measure::Stress) => statement.meaning != Some(Meaning::Unwanted),
        Some(_) => false,
        None => is_named(statement) || (statement.meaning.is_none() && statement.quantity.value.fract() != 0.0),
    });
    let is_preload = |statement: &Statement| Words::new(&statement.label).may_be_seating_load();
    match &all[..] {
        [only] => Some((only.quantity.clone(), is_named(only) || (is_mentioned && only.meaning.is_none()))),
        [first, second] if is_preload(first) && is_named(second) && !is_preload(second) => {
            Some((second.quantity.clone(), true))
        }
        // The same again, as a force after a stress or the other way about.
        [first, second] if measure(first).zip(measure(second)).is_some_and(|(a, b)| a != b) => {
            Some((first.quantity.clone(), is_named(first)))
        }
        _ => None,
    }
}

/// Sizes in these ranges can only be millimetres. No such thing can be said of a force.
pub fn evident_unit(role: Role, value: f64) -> Option<FileUnit> {
    match role {
        Role::Length | Role::Width if (70.0..=1000.0).contains(&value) => Some(FileUnit::named("mm")),
        Role::Area if (5000.0..=1e6).contains(&value) => Some(FileUnit::named("mm²")),
        _ => None,
    }
}
