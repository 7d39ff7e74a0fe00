//! A simpler member that stands in for a whole one, where the sheet's public results must follow it.

use crate::codes::Design;
use crate::sheet::{Scope, Verdict};

const SET_ASIDE: Scope = Scope::new("all", "set aside");

/// Checks the whole member, unless that fails and a simpler one inside it passes.
///
/// Unlike `Design::fall_back`, the steps of the member that is checked keep their usual keys, and so are the public
/// results. The working of the whole member stays on the sheet under other keys. `scope` names the simpler one.
pub fn whole_or_simpler<T>(
    design: &mut Design,
    scope: Scope,
    whole: impl Fn(&mut Design) -> T,
    simpler: impl Fn(&mut Design) -> T,
) -> T {
    let whole_fails = design.trial(|trial| {
        whole(trial);
        trial.sheet.verdict() == Verdict::Fail
    });
    if !whole_fails || !design.would_pass(|trial| drop(simpler(trial))) {
        return whole(design);
    }
    let earlier_checks = design.sheet.checks.len();
    design.scoped(SET_ASIDE, |design| whole(design));
    design.sheet.checks.truncate(earlier_checks);
    design.scoped(Scope::new("", scope.words), |design| simpler(design))
}
