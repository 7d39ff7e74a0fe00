//! Tries each remedy on the user's own numbers, and keeps those that help.

mod spacing;

use super::Calculator;
use crate::input::{Field, Form, Kind, number};
use crate::sheet::number::Rounded;
use crate::sheet::{Change, Check, Sheet, Verdict};

/// A failure with no utilisation shows no gain until it is cured, so its remedies are also tried this many times over.
const BOLD_STEP: i32 = 6;

impl Calculator {
    pub fn keep_true_mends(&self, form: &Form, sheet: &mut Sheet) {
        let failures = sheet.failures().count();
        let mut tried: Vec<(Change, Sheet)> = Vec::new();
        let mut helps = |check: &Check, change: &Change| {
            let place = tried.iter().position(|(known, _)| known == change).unwrap_or_else(|| {
                tried.push((change.clone(), self.judge(&self.changed(form, change))));
                tried.len() - 1
            });
            improves(check, failures, &tried[place].1)
        };
        for check in sheet.checks.iter_mut().filter(|check| !check.passes()) {
            let mut remedies = std::mem::take(&mut check.mend.0);
            for remedy in &mut remedies {
                if let Some((words, change)) = remedy.change.as_ref().and_then(|change| self.on_pitch(form, change)) {
                    remedy.words = words;
                    remedy.change = Some(change);
                }
            }
            remedies.retain_mut(|remedy| match &mut remedy.change {
                None => true,
                Some(change) if helps(check, change) => true,
                Some(Change::Scale(targets, factor)) if check.utilisation().is_none() => {
                    *factor = factor.powi(BOLD_STEP);
                    helps(check, &Change::Scale(targets.clone(), *factor))
                }
                Some(_) => false,
            });
            check.mend.0 = remedies;
        }
    }

    pub fn changed(&self, form: &Form, change: &Change) -> Form {
        let mut changed = form.clone();
        for at in self.fields().into_iter().flat_map(|field| form.cells_in_use(field)) {
            let field = at.description();
            let text = match change {
                Change::Set(target, text) => field.is_targeted_by(*target).then(|| text.clone()),
                Change::Scale(targets, factor) if targets.iter().any(|target| field.is_targeted_by(*target)) => {
                    scaled(field, form.text_at(at), *factor)
                }
                Change::Scale(..) => None,
            };
            if let Some(text) = text {
                changed.set_cell(at.field.key, at.row, at.column, text);
            }
        }
        changed
    }
}

/// A count, or a size from a list, moves at least as far as the factor asks.
fn scaled(field: &Field, typed: &str, factor: f64) -> Option<String> {
    let wanted = factor * number::parse(field.effective(typed)).ok()?;
    let value = match field.kind {
        Kind::Number { whole: true, .. } if factor > 1.0 => wanted.ceil(),
        Kind::Number { whole: true, .. } => wanted.floor(),
        Kind::Number { .. } => wanted,
        _ => {
            let sizes = field.choices().iter().filter_map(|choice| number::parse(choice.value).ok());
            if factor > 1.0 {
                sizes.filter(|size| *size >= wanted).reduce(f64::min)?
            } else {
                sizes.filter(|size| *size <= wanted).reduce(f64::max)?
            }
        }
    };
    Some(Rounded::new(value, 9).plain())
}

/// A check that is no longer made counts as mended only if no other failure has taken its place.
fn improves(check: &Check, failures: usize, after: &Sheet) -> bool {
    // To drop it while the solver works would be to say that it had been tried.
    if after.is_waiting {
        return true;
    }
    let used = |check: &Check| check.utilisation().unwrap_or(f64::INFINITY);
    match after.checks.iter().find(|same| same.key == check.key) {
        Some(same) => same.passes() || used(same) < used(check) * (1.0 - 1e-6),
        None => after.verdict() != Verdict::Invalid && after.failures().count() < failures,
    }
}
