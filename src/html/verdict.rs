//! The verdict in words.

use crate::sheet::{Check, Finding, Sheet, Verdict};

/// For `data-verdict`.
pub fn state(sheet: &Sheet) -> &'static str {
    if sheet.is_waiting { "waiting" } else { sheet.verdict().word() }
}

/// For classes. Inputs that have yet to be entered are not shown as a fault.
pub fn tone(sheet: &Sheet) -> &'static str {
    if sheet.is_incomplete() { "incomplete" } else { state(sheet) }
}

pub fn sign_and_word(sheet: &Sheet) -> (&'static str, &str) {
    let (sign, word) = match sheet.verdict() {
        Verdict::Pass => ("✓", "Passes"),
        Verdict::Fail => ("✕", "Fails"),
        Verdict::Info => ("i", "Results"),
        Verdict::Invalid if sheet.is_waiting => ("…", "Solving"),
        Verdict::Invalid if sheet.is_incomplete() => ("…", "No verdict yet"),
        Verdict::Invalid => ("!", "No verdict"),
    };
    (sign, sheet.headline.as_deref().unwrap_or(word))
}

pub fn explain(sheet: &Sheet, check: &Check) -> String {
    let governs = match &check.finding {
        Finding::Unmet { reason } => reason.clone(),
        Finding::Compared { .. } => {
            let used = check.utilisation_text().unwrap_or_default();
            format!("{} governs, at {used} of its limit.", check.title)
        }
    };
    match sheet.failures().count() {
        0 => format!("Every check made is satisfied. {governs}"),
        1 => format!("{governs} {}", check.mend.sentence()),
        failures => format!("{failures} checks fail. {governs} {}", check.mend.sentence()),
    }
}
