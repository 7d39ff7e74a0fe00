//! Several load cases on one sheet, with each check shown in the case that is worst for it.

use super::Design;
use crate::sheet::{Check, Scope, Tone};

/// They tell apart the working of each further case that governs a check.
const TAGS: [&str; 15] =
    ["ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii"];

/// The checks of one load case, made on a sheet that was then thrown away.
pub struct Trial {
    pub fails: bool,
    /// The utilisation as it is printed, and the title of the check that governs.
    pub utilisation: String,
    pub governed_by: String,
    checks: Vec<Check>,
    /// Each check's utilisation, the highest first, so that a tie goes to the case that is worse in its other checks.
    ranking: Vec<f64>,
}

pub struct Envelope {
    pub trials: Vec<Trial>,
    /// The place of the first of the worst.
    pub worst: usize,
}

fn used(check: &Check) -> f64 {
    check.utilisation().unwrap_or(f64::INFINITY)
}

impl Trial {
    /// A case that cannot be worked is the worst of all, so that its problem comes to light.
    pub fn of(design: &Design, work: impl FnOnce(&mut Design)) -> Self {
        design.trial(|trial| {
            work(trial);
            let sheet = &mut *trial.sheet;
            let governing = sheet.governing().filter(|_| sheet.problems.is_empty()).cloned();
            let counted = sheet.checks.iter().filter(|check| !check.is_detail || !check.passes());
            let mut ranking: Vec<f64> = counted.map(used).chain(governing.is_none().then_some(f64::INFINITY)).collect();
            ranking.sort_by(|a, b| b.total_cmp(a));
            Self {
                fails: !governing.as_ref().is_some_and(Check::passes),
                utilisation: governing.as_ref().and_then(Check::utilisation_text).unwrap_or_else(|| "fails".to_owned()),
                governed_by: governing.map(|check| check.title).unwrap_or_default(),
                checks: std::mem::take(&mut sheet.checks),
                ranking,
            }
        })
    }

    pub fn is_worse_than(&self, other: &Self) -> bool {
        (self.fails, &self.ranking) > (other.fails, &other.ranking)
    }
}

impl Envelope {
    pub fn of(trials: Vec<Trial>) -> Self {
        let worse = |worst: usize, next: usize| if trials[next].is_worse_than(&trials[worst]) { next } else { worst };
        Self { worst: (0..trials.len()).fold(0, worse), trials }
    }

    pub fn passes(&self) -> bool {
        self.trials.iter().all(|trial| !trial.fails)
    }

    /// For a case's row in a table.
    pub fn tone(&self, case: usize) -> Tone {
        if self.trials[case].fails {
            Tone::Bad
        } else if case == self.worst {
            Tone::Strong
        } else {
            Tone::Plain
        }
    }

    /// Does the `work` of the worst case, whose results it returns, and then of any other that governs a check.
    pub fn write<T>(&self, design: &mut Design, names: &[String], work: &dyn Fn(&mut Design, usize) -> T) -> T {
        let first_check = design.sheet.checks.len();
        let found = work(design, self.worst);
        name_case(&mut design.sheet.checks[first_check..], &names[self.worst]);

        let governing = self.governing_cases();
        let mut others: Vec<usize> = governing.iter().map(|(_, case)| *case).collect();
        others.retain(|case| *case != self.worst);
        others.sort_unstable();
        others.dedup();
        for (case, tag) in others.into_iter().zip(TAGS.into_iter().cycle()) {
            let mut checks = write_further_case(design, tag, &names[case], &|design| drop(work(design, case)));
            checks.retain(|check| governing.contains(&(&check.key, case)));
            for check in checks {
                match design.sheet.checks[first_check..].iter_mut().find(|shown| shown.key == check.key) {
                    Some(shown) => *shown = check,
                    None => design.sheet.checks.push(check),
                }
            }
        }
        found
    }

    /// Each check's key, with the case that governs it. A tie goes to the worst case.
    fn governing_cases(&self) -> Vec<(&String, usize)> {
        let mut found: Vec<(&Check, usize)> = Vec::new();
        for case in [self.worst].into_iter().chain(0..self.trials.len()) {
            for check in &self.trials[case].checks {
                match found.iter_mut().find(|(known, _)| known.key == check.key) {
                    Some(known) if used(check) > used(known.0) * (1.0 + 1e-9) => *known = (check, case),
                    Some(_) => {}
                    None => found.push((check, case)),
                }
            }
        }
        found.into_iter().map(|(check, case)| (&check.key, case)).collect()
    }
}

/// Leaves the working on the sheet under the case's name, and returns the checks.
fn write_further_case(design: &mut Design, tag: &'static str, name: &str, work: &dyn Fn(&mut Design)) -> Vec<Check> {
    let first_part = design.sheet.parts.len();
    let first_check = design.sheet.checks.len();
    // Tables and comparisons are for the worst case alone.
    let was_for_checks = std::mem::replace(&mut design.sheet.is_for_checks, true);
    design.scoped(Scope::new(tag, "").standing_in(), work);
    design.sheet.is_for_checks = was_for_checks;
    for part in &mut design.sheet.parts[first_part..] {
        part.title = format!("{}, under {name}", part.title);
    }
    let mut checks = design.sheet.checks.split_off(first_check);
    name_case(&mut checks, name);
    checks
}

/// A check about both axes already names its pair of moments, which follows the load case.
fn name_case(checks: &mut [Check], name: &str) {
    for check in checks.iter_mut().filter(|check| !check.is_detail && !name.is_empty()) {
        check.case = if check.case.is_empty() { name.to_owned() } else { format!("{name}, with {}", check.case) };
    }
}
