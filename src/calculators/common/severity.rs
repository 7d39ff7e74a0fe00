//! How near a load case comes to failing a member, for choosing the one whose working is shown.

use crate::sheet::{Sheet, Tone};

#[derive(Clone)]
pub struct Severity {
    pub fails: bool,
    /// Infinite for a failure that has no utilisation.
    pub used: f64,
    /// The utilisation as it is printed, and the title of the check that governs.
    pub text: String,
    pub check: String,
}

impl Severity {
    /// A sheet that could not be worked is the worst of all, so that its problem comes to light.
    pub fn of(sheet: &Sheet) -> Self {
        match sheet.governing().filter(|_| sheet.problems.is_empty()) {
            Some(check) => Self {
                fails: !check.passes(),
                used: check.utilisation().unwrap_or(f64::INFINITY),
                text: check.utilisation_text().unwrap_or_else(|| "fails".to_owned()),
                check: check.title.clone(),
            },
            None => Self { fails: true, used: f64::INFINITY, text: String::new(), check: String::new() },
        }
    }

    pub fn exceeds(&self, other: &Self) -> bool {
        (self.fails, self.used) > (other.fails, other.used)
    }

    pub fn tone(&self, governs: bool) -> Tone {
        match (self.fails, governs) {
            (true, _) => Tone::Bad,
            (false, true) => Tone::Strong,
            (false, false) => Tone::Plain,
        }
    }
}

/// The place of the first of the worst.
pub fn worst(severities: &[Severity]) -> usize {
    (0..severities.len()).fold(0, |worst, next| if severities[next].exceeds(&severities[worst]) { next } else { worst })
}
