//! Why a sheet has no verdict.

use serde::Serialize;

/// Why there is no verdict, and which input is to blame.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Problem {
    pub key: String,
    /// Row and column, from zero, when the input is a table.
    #[serde(skip)]
    pub cell: Option<(usize, usize)>,
    #[serde(skip)]
    pub kind: ProblemKind,
    pub message: String,
}

/// An input that has yet to be entered is no mistake, and the page lists it calmly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ProblemKind {
    Error,
    /// Not yet entered. The message says no more than that.
    Blank,
    /// Not yet entered, and needed for the reason that the message gives.
    Needed,
}

impl Problem {
    pub fn new(key: &str, message: impl Into<String>) -> Self {
        Self { key: key.to_owned(), cell: None, kind: ProblemKind::Error, message: message.into() }
    }

    pub fn of_kind(self, kind: ProblemKind) -> Self {
        Self { kind, ..self }
    }

    pub fn is_error(&self) -> bool {
        self.kind == ProblemKind::Error
    }
}
