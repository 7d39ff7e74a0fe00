//! Where a rule or a value comes from, and how far it can be trusted.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Published,
    SecondHand,
    Unverified,
}

impl Status {
    pub fn label(self) -> &'static str {
        match self {
            Self::Published => "from the standard or its published commentary",
            Self::SecondHand => "second-hand",
            Self::Unverified => "not verified against the printed standard",
        }
    }

    pub fn short_label(self) -> &'static str {
        match self {
            Self::Published => "published",
            Self::SecondHand => "second-hand",
            Self::Unverified => "not verified",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source {
    pub edition: &'static str,
    /// The clause's subject, or empty. Numbers appear only where they are known.
    pub clause: &'static str,
    pub status: Status,
}

impl Source {
    /// The edition without its annex.
    pub fn standard(&self) -> &'static str {
        self.edition.split(" with ").next().unwrap_or_default()
    }

    /// With `subject` in place of a clause that has no name.
    pub fn or_about(self, subject: &'static str) -> Self {
        if self.clause.is_empty() { Self { clause: subject, ..self } } else { self }
    }

    pub fn citation(&self) -> String {
        if self.clause.is_empty() {
            self.edition.to_owned()
        } else {
            let word = if self.clause.starts_with(|c: char| c.is_ascii_digit()) { "clause " } else { "" };
            format!("{}, {word}{}", self.edition, self.clause)
        }
    }
}
