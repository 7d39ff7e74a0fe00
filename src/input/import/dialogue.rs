//! The reader proposes, and the user has the last word.
//!
//! A doubt does not stop the reading. It goes on with the likeliest answer, so that there is something to preview, but
//! gives no result while a question is open.

use super::answers::{self, Answers, canonical};
use super::grid::printable;
use super::{Obstacle, Setting};
use crate::input::link::excerpt;
use std::collections::{BTreeMap, BTreeSet};

const MOST_RUNS_LISTED: usize = 100;

/// Something to be decided.
pub struct Topic {
    key: String,
    /// Present if the preview offers it as a setting.
    label: Option<String>,
    options: Vec<(String, String)>,
}

impl Topic {
    pub fn new(key: &str, options: Vec<(String, String)>) -> Self {
        Self { key: key.to_owned(), label: None, options }
    }

    pub fn setting(key: &str, label: &'static str, options: Vec<(String, String)>) -> Self {
        Self { label: Some(label.to_owned()), ..Self::new(key, options) }
    }
}

pub fn options(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs.iter().map(|(value, label)| ((*value).to_owned(), (*label).to_owned())).collect()
}

#[derive(Default)]
pub struct Dialogue<'a> {
    /// By canonical key, each as it was typed.
    answers: BTreeMap<&'a str, &'a (String, String)>,
    heard: BTreeSet<&'a str>,
    /// The first answer that cannot be used. It comes before any question.
    rejection: Option<Obstacle>,
    question: Option<Obstacle>,
    pub notes: Vec<String>,
    pub column_notes: Vec<String>,
    pub settings: Vec<Setting>,
}

fn quoted((key, value): &(String, String)) -> String {
    format!("“{}={}”", excerpt(key), excerpt(value))
}

impl<'a> Dialogue<'a> {
    pub fn new(answers: &'a Answers) -> Self {
        let rejection = answers.0.iter().find(|(key, _)| !answers::is_known(key)).map(|unknown| {
            Obstacle::refusal(format!("The answer {} is unknown: nothing is asked under that key.", quoted(unknown)))
        });
        Self {
            answers: answers.0.iter().map(|pair| (canonical(&pair.0), pair)).collect(),
            rejection,
            ..Self::default()
        }
    }

    pub fn answer(&mut self, key: &str) -> Option<&'a str> {
        let (answered_key, (_, value)) = self.answers.get_key_value(canonical(key))?;
        self.heard.insert(answered_key);
        Some(value.trim())
    }

    pub fn has_answer(&self, key: &str) -> bool {
        self.answers.contains_key(canonical(key))
    }

    pub fn reject(&mut self, key: &str, reason: &str, options: Vec<(String, String)>) {
        if let (Some(pair), None) = (self.answers.get(canonical(key)), &self.rejection) {
            let message = format!("The answer {} cannot be used: {reason}.", quoted(pair));
            self.rejection = Some(Obstacle { message, key: key.to_owned(), options });
        }
    }

    pub fn raise(&mut self, key: &str, message: &str, options: Vec<(String, String)>) {
        self.question.get_or_insert_with(|| Obstacle { message: message.to_owned(), key: key.to_owned(), options });
    }

    /// The index of the option that the user has chosen.
    pub fn chosen(&mut self, topic: &Topic) -> Option<usize> {
        let answer = printable(self.answer(&topic.key)?);
        let chosen = topic.options.iter().position(|(value, _)| value.trim().eq_ignore_ascii_case(&answer));
        if chosen.is_none() {
            self.reject(&topic.key, "it is not one of the choices", topic.options.clone());
        }
        chosen
    }

    /// Takes `proposal`, unless the user has chosen otherwise.
    pub fn propose(&mut self, topic: Topic, proposal: usize) -> usize {
        let chosen = self.chosen(&topic).unwrap_or(proposal);
        if let (Some(label), [_, _, ..]) = (topic.label, &topic.options[..]) {
            let value = topic.options[chosen].0.clone();
            self.settings.retain(|setting| setting.key != topic.key);
            self.settings.push(Setting { key: topic.key, label, options: topic.options, value });
        }
        chosen
    }

    /// Asks, unless the user has chosen. Meanwhile the first option is taken.
    pub fn ask(&mut self, topic: Topic, message: &str) -> usize {
        let all: Vec<usize> = (0..topic.options.len()).collect();
        self.ask_among(topic, &all, message)
    }

    /// As `ask`, but names only the `likely` options.
    pub fn ask_among(&mut self, mut topic: Topic, likely: &[usize], message: &str) -> usize {
        if self.has_answer(&topic.key) {
            // So that the answer can still be changed.
            topic.label.get_or_insert_with(|| message.to_owned());
        } else {
            self.raise(&topic.key, message, likely.iter().map(|index| topic.options[*index].clone()).collect());
        }
        self.propose(topic, likely[0])
    }

    /// Whether the user has said to keep a row of the file, or to leave it out.
    pub fn keeps_row(&mut self, number: usize) -> Option<bool> {
        // A record has too many rows to look each up for nothing.
        self.answers.range("row_".."row`").next()?;
        let topic = Topic::new(&format!("row_{number}"), options(&[("keep", "Keep it"), ("skip", "Leave it out")]));
        self.chosen(&topic).map(|chosen| chosen == 0)
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    pub fn obstacle(&mut self) -> Option<Obstacle> {
        self.rejection.take().or(self.question.take())
    }

    /// The answers that had no bearing on the file. To say that it lacks something is never wrong.
    pub fn unheard(&self) -> Vec<String> {
        let is_unheard = |(key, (_, value)): &(&&str, &&(String, String))| {
            !self.heard.contains(**key) && !(value == "none" && (key.ends_with("_column") || **key == "precompression"))
        };
        let complaint = |(_, pair): (_, &&(String, String))| {
            format!("The answer {} cannot be used: it applies to nothing in this file.", quoted(pair))
        };
        self.answers.iter().filter(is_unheard).map(complaint).collect()
    }
}

/// Rising numbers, with each run shortened: “rows 4, 7 to 9”.
pub fn row_list(numbers: &[usize]) -> String {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first} to {last}"),
        _ => run.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
    };
    let mut runs = numbers.chunk_by(|a, b| a + 1 == *b);
    let listed: Vec<String> = runs.by_ref().take(MOST_RUNS_LISTED).map(run).collect();
    let rest = runs.flatten().count();
    let more = numbers.last().filter(|_| rest > 0).map(|last| format!(" and {rest} more, up to row {last}"));
    format!("{} {}{}", if numbers.len() == 1 { "row" } else { "rows" }, listed.join(", "), more.unwrap_or_default())
}
