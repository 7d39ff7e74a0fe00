//! What the cells above a column say: a name, and perhaps a unit.

use super::Role;
use super::units::{FileUnit, Measure};
use super::vocabulary::{Meaning, Words};

/// One cell of a heading.
#[derive(Clone, Default)]
pub struct Label {
    pub name: String,
    pub units: Vec<FileUnit>,
    /// Whether something that is not a known unit stands where one would.
    has_other_brackets: bool,
}

impl Label {
    /// Alone, N may be a number and H a height. In a row of units they are units.
    pub fn new(text: &str, is_among_units: bool) -> Self {
        if let Some(unit) = FileUnit::parse(text).filter(|_| is_among_units || text.trim_end_matches('.').len() > 1) {
            return Self { units: vec![unit], ..Self::default() };
        }
        let (mut label, mut rest) = (Self::default(), text);
        while let Some((before, inside, after)) = brackets(rest) {
            let ending = || trailing_unit(inside).filter(|(name, _)| !name.contains(char::is_numeric));
            let (words, unit) = FileUnit::parse(inside).map(|unit| ("", unit)).or_else(ending).unzip();
            label.name.extend([before, " ", words.unwrap_or(inside), " "]);
            label.has_other_brackets |= unit.is_none();
            label.units.extend(unit);
            rest = after;
        }
        match trailing_unit(text).filter(|_| label.units.is_empty() || text.contains("/(")) {
            Some((name, unit)) => Self { name: name.to_owned(), units: vec![unit], has_other_brackets: false },
            None => {
                label.has_other_brackets |= is_among_units && rest.contains(char::is_alphabetic);
                Self { name: label.name + rest, ..label }
            }
        }
    }

    pub fn meaning(&self) -> Option<Meaning> {
        Words::new(&self.name).meaning(self.units.first().map(|unit| unit.measure))
    }
}

/// The text before, within and after the first outermost brackets.
fn brackets(text: &str) -> Option<(&str, &str, &str)> {
    let open = text.find(['(', '[', '{'])?;
    let mut depth = 0;
    let close = text[open..].find(|c: char| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0
    })?;
    Some((&text[..open], &text[open + 1..open + close], &text[open + close + 1..]))
}

/// Splits “Load kN”, “Fmax/kN” and “Length in mm”.
fn trailing_unit(text: &str) -> Option<(&str, FileUnit)> {
    let outside = text.find(['(', '[', '{']).filter(|_| text.ends_with([')', ']', '}'])).unwrap_or(text.len());
    text[..outside].char_indices().filter(|(_, c)| c.is_whitespace() || ",/_:".contains(*c)).find_map(|(at, mark)| {
        let (name, ending) = (&text[..at], text[at + mark.len_utf8()..].trim());
        // In “Height h” and “l_s” the letter is a symbol.
        let is_symbol = ending.len() == 1 && mark != '/' && (!"Nsm%".contains(ending) || name.len() < 2);
        let unit = FileUnit::parse(ending).filter(|_| !is_symbol && !ending.starts_with(['(', '[', '{']))?;
        Some((name.trim_end().trim_end_matches(" in").trim_end_matches(" en"), unit))
    })
}

#[derive(Clone, Default)]
pub struct Heading {
    pub text: String,
    /// Its name, less the unit.
    pub words: Words,
    pub meaning: Option<Meaning>,
    pub is_peak: bool,
    pub unit: Option<FileUnit>,
    /// Whether it gives two units that disagree, or something that may be an unknown one.
    pub is_unit_unclear: bool,
}

impl Heading {
    /// `above` are the cells above the column, from the top. `shared` stands further left, and may span this column too.
    pub fn new(above: &[(&str, Label)], shared: Option<&(&str, Label)>) -> Self {
        let alone = Self::joined(above.iter());
        let Some(shared) = shared else { return alone };
        let mut together = Self::joined([shared].into_iter().chain(above));
        let is_vague = alone.meaning.is_none() || (alone.is(Role::Load) && !alone.is_peak);
        if alone.unit.is_some() {
            (together.unit, together.is_unit_unclear) = (alone.unit.clone(), alone.is_unit_unclear);
        }
        // Under “Load (kN)”, a column headed “Stress (MPa)” or “Age” is not a load.
        let is_at_odds = shared.1.units.first().zip(alone.unit.as_ref()).is_some_and(|(a, b)| a.measure != b.measure);
        if together.meaning == alone.meaning || (is_vague && !is_at_odds) { together } else { alone }
    }

    fn joined<'a>(parts: impl Iterator<Item = &'a (&'a str, Label)> + Clone) -> Self {
        let bracketed = |(text, label): &(&str, Label)| {
            let is_bare_unit = label.name.is_empty() && !text.starts_with(['(', '[']);
            if is_bare_unit { format!("({text})") } else { (*text).to_owned() }
        };
        let text = parts.clone().map(bracketed).collect::<Vec<_>>().join(" ");
        let words = Words::new(&parts.clone().map(|(_, label)| label.name.as_str()).collect::<Vec<_>>().join(" "));
        let units: Vec<&FileUnit> = parts.clone().flat_map(|(_, label)| &label.units).collect();
        let unit = units.first().filter(|first| units.iter().all(|other| other.is_same(first)));
        let has_other_brackets = parts.clone().any(|(_, label)| label.has_other_brackets);
        Self {
            meaning: if text == "#" {
                Some(Meaning::Is(Role::Name))
            } else {
                words.meaning(unit.map(|unit| unit.measure))
            },
            is_peak: words.is_peak(),
            is_unit_unclear: unit.is_none() && (has_other_brackets || !units.is_empty()),
            unit: unit.copied().cloned(),
            text,
            words,
        }
    }

    pub fn is(&self, role: Role) -> bool {
        self.meaning == Some(Meaning::Is(role))
    }

    pub fn may_be_force(&self) -> bool {
        self.is(Role::Load) || self.unit.as_ref().is_some_and(|unit| unit.measure == Measure::Force)
    }
}
