//! What to change when a check fails. Each remedy is data as well as words, so that it can be tried before it is offered.

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    /// Multiplies every input, and every column of a table, that has one of these keys.
    Scale(&'static [&'static str], f64),
    Set(&'static str, String),
}

#[derive(Clone, Debug)]
pub struct Remedy {
    /// A clause that can follow "or", such as "deepen the section".
    pub words: String,
    /// Absent for advice that no input stands for.
    pub change: Option<Change>,
}

/// Remedies, any one of which would help.
#[derive(Clone, Debug, Default)]
pub struct Mend(pub Vec<Remedy>);

impl Mend {
    pub fn scale(words: impl Into<String>, keys: &'static [&'static str], factor: f64) -> Self {
        Self(vec![Remedy { words: words.into(), change: Some(Change::Scale(keys, factor)) }])
    }

    pub fn set(words: impl Into<String>, key: &'static str, value: impl ToString) -> Self {
        Self(vec![Remedy { words: words.into(), change: Some(Change::Set(key, value.to_string())) }])
    }

    pub fn more(words: &str, keys: &'static [&'static str]) -> Self {
        Self::scale(words, keys, 1.15)
    }

    pub fn less(words: &str, keys: &'static [&'static str]) -> Self {
        Self::scale(words, keys, 0.87)
    }

    pub fn or(mut self, other: impl Into<Self>) -> Self {
        self.0.extend(other.into().0);
        self
    }

    /// "Deepen the section, add steel, or use stronger masonry."
    pub fn sentence(&self) -> String {
        let mut clauses: Vec<&str> = self.0.iter().map(|remedy| remedy.words.trim_end_matches('.')).collect();
        clauses.dedup();
        let list = match clauses.split_last() {
            None => return "No one change that was tried helps. Several inputs must change together.".to_owned(),
            Some((only, [])) => (*only).to_owned(),
            Some((last, others)) => format!("{}, or {last}", others.join(", ")),
        };
        let mut letters = list.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
    }
}

impl From<String> for Mend {
    fn from(words: String) -> Self {
        Self(vec![Remedy { words, change: None }])
    }
}

impl From<&str> for Mend {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}

impl From<&String> for Mend {
    fn from(words: &String) -> Self {
        words.clone().into()
    }
}
