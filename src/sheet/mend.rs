//! What to change when a check fails. Each remedy is data as well as words, so that it can be tried before it is offered.

use super::Target;

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    /// Multiplies every input, and every column of a table, that is one of these.
    Scale(Vec<Target>, f64),
    Set(Target, String),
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
    pub fn scale(words: impl Into<String>, inputs: &[impl Into<Target> + Copy], factor: f64) -> Self {
        Self::by(words.into(), Change::Scale(inputs.iter().map(|&input| input.into()).collect(), factor))
    }

    pub fn set(words: impl Into<String>, input: impl Into<Target>, value: impl ToString) -> Self {
        Self::by(words.into(), Change::Set(input.into(), value.to_string()))
    }

    pub fn more(words: &str, inputs: &[impl Into<Target> + Copy]) -> Self {
        Self::scale(words, inputs, 1.15)
    }

    pub fn less(words: &str, inputs: &[impl Into<Target> + Copy]) -> Self {
        Self::scale(words, inputs, 0.87)
    }

    fn by(words: String, change: Change) -> Self {
        Self(vec![Remedy { words, change: Some(change) }])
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
