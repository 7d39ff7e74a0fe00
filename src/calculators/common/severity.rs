//! How near a load case comes to failing a member, for choosing the one whose working is shown.

use crate::sheet::{Check, Sheet, Tone};

#[derive(Clone)]
pub struct Severity {
    pub fails: bool,
    /// Each check's utilisation, the highest first, so that a tie goes to the case that is worse in its other checks.
    used: Vec<f64>,
    /// The utilisation as it is printed, and the title of the check that governs.
    pub text: String,
    pub check: String,
}

impl Severity {
    /// A sheet that could not be worked is the worst of all, so that its problem comes to light.
    pub fn of(sheet: &Sheet) -> Self {
        let Some(governing) = sheet.governing().filter(|_| sheet.problems.is_empty()) else {
            return Self { fails: true, used: vec![f64::INFINITY], text: String::new(), check: String::new() };
        };
        let counts = |check: &&Check| !check.is_detail || !check.passes();
        let mut used: Vec<f64> =
            sheet.checks.iter().filter(counts).map(|it| it.utilisation().unwrap_or(f64::INFINITY)).collect();
        used.sort_by(|a, b| b.total_cmp(a));
        let text = governing.utilisation_text().unwrap_or_else(|| "fails".to_owned());
        Self { fails: !governing.passes(), used, text, check: governing.title.clone() }
    }

    pub fn exceeds(&self, other: &Self) -> bool {
        (self.fails, &self.used) > (other.fails, &other.used)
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
