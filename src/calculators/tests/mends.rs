//! Following a mend improves its check, and one that names a figure cures it.

use super::{forms, random};
use crate::calculators::{ALL, Calculator};
use crate::sheet::{Change, Check, Target};

fn used(check: &Check) -> f64 {
    check.utilisation().unwrap_or(f64::MAX)
}

/// Cover is also limited by where the bars are.
fn names_its_own_input(calculator: &Calculator, check: &Check, target: Target) -> bool {
    check.key != "cover"
        && calculator.fields().iter().any(|field| field.key == check.key && field.is_targeted_by(target))
}

#[test]
fn following_a_mend_improves_its_check_and_few_failures_have_none() {
    let (mut random, mut failures, mut followed, mut without) = (fastrand::Rng::with_seed(19), 0, 0, Vec::new());
    for calculator in ALL {
        for form in forms(calculator, 120) {
            let form = random::vary(calculator, &form, &mut random);
            for check in calculator.evaluate(&form).failures() {
                let link = format!("{} in {}", check.key, calculator.link(&form));
                failures += 1;
                without.extend(check.mend.0.is_empty().then(|| link.clone()));
                for remedy in &check.mend.0 {
                    let Some(change) = &remedy.change else { continue };
                    let after = calculator.evaluate(&calculator.changed(&form, change));
                    assert!(after.problems.is_empty(), "{link}");
                    let Some(same) = after.checks.iter().find(|same| same.key == check.key) else { continue };
                    assert!(used(same) < used(check), "{}: {link}", remedy.words);
                    let promises_a_cure = remedy.words.starts_with("provide at least")
                        && check.key.starts_with("bending")
                        || matches!(change, Change::Set(target, _) if names_its_own_input(calculator, check, *target));
                    assert!(same.passes() || !promises_a_cure, "{}: {link}", remedy.words);
                    followed += 1;
                }
            }
        }
    }
    assert!(followed > 1000 && 50 * without.len() < failures, "{followed} followed, {failures} failures: {without:#?}");
}
