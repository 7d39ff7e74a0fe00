//! What a sweep, a sizing run and a comparison of codes found.

use super::verdict::sign_and_word;
use super::{checks, number, symbol};
use crate::calculators::sizing::Proposal;
use crate::explore::climb::{Climb, Tried};
use crate::explore::compare::{CODE_NAMES, Comparison, Difference};
use crate::explore::steel_search::{Arrangement, SteelSearch};
use crate::explore::sweep::Sweep;
use crate::sheet::{Check, Verdict};
use maud::{Markup, html};

pub fn table(name: &str, headings: &[&str], rows: Markup) -> Markup {
    html! {
        .result-table { .scrolls tabindex="0" role="group" aria-label=(name) {
            table { thead { tr { @for heading in headings { th { (heading) } } } } tbody { (rows) } }
        } }
    }
}

pub fn outcome(check: &Check) -> Markup {
    let (class, sign) = if check.passes() { ("pass", "✓") } else { ("fail", "✕") };
    html! { span.outcome.(class) { (sign) " " (check.utilisation_text().as_deref().unwrap_or("fails")) } }
}

/// The chart in words.
pub fn stretches(sweep: &Sweep) -> Markup {
    let rows = html! {
        @for stretch in sweep.stretches() {
            @let [first, last] = &stretch.causes;
            tr {
                @for end in [stretch.from, stretch.to] { td.value { (sweep.variable.show(end)) } }
                td { span.outcome.(stretch.verdict.word()) {
                    @match stretch.verdict { Verdict::Pass => "✓ Passes", Verdict::Fail => "✕ Fails", _ => "No verdict" }
                } }
                td { @match (first == last, stretch.verdict) {
                    (true, _) => (first),
                    (_, Verdict::Invalid) => { "At " (sweep.variable.show(stretch.to)) ": " (last) }
                    _ => { (first) ", then " (last) }
                } }
            }
        }
    };
    html! {
        (table("Verdict over the range", &["From", "To", "Verdict", "What governs"], rows))
        @if let Some((least, most)) = sweep.tried() {
            @let (lowest_allowed, highest_allowed) = sweep.variable.limits;
            p.hint {
                @if least > lowest_allowed { "Values below " (sweep.variable.show(least)) " were not tried. " }
                @if most < highest_allowed {
                    "Values above " (sweep.variable.show(most)) " were not tried."
                } @else {
                    "The table goes up to the greatest value that can be entered."
                }
            }
        }
    }
}

fn nearest_failure(heading: &str, nearest: &Proposal, governing: &Check) -> Markup {
    html! {
        .notice {
            strong { (heading) }
            p { "This comes nearest. " (nearest.words.join("; ")) ". " (governing.title) " still fails: " (checks::finding(governing)) }
            p { (governing.mend.sentence()) }
        }
    }
}

pub fn no_rung_passes(climb: &Climb) -> Markup {
    let title = climb.ladder.title;
    html! {
        @if let Some((_, Tried { rung, governing })) = &climb.nearest {
            (nearest_failure(&format!("{title}: none passes"), &rung.and(&climb.together_with), governing))
        } @else {
            p.notice { (title) ": none can be tried yet. " (climb.obstacles.join(" ")) }
        }
    }
}

pub fn no_steel_passes(search: &SteelSearch) -> Markup {
    html! {
        @if let Some((_, Arrangement { steel, governing })) = &search.nearest {
            (nearest_failure("No arrangement of steel passes", &steel.proposal.and(&search.together_with), governing))
        } @else if search.obstacles.is_empty() {
            p.notice { "No steel can be tried with what is held." }
        } @else {
            p.notice { "No steel can be tried yet. " (search.obstacles.join(" ")) }
        }
    }
}

pub fn comparison(comparison: &Comparison) -> Markup {
    let rows = |differences: Vec<Difference>| {
        html! {
            @for Difference { name, symbol: notation, values } in differences {
                tr { td { (name) " " (symbol(&notation)) } @for value in values { td { (number(value.as_deref().unwrap_or("not used"))) } } }
            }
        }
    };
    let fold = |title: &str, differences: Vec<Difference>| {
        let headings = ["Factor or rule", CODE_NAMES[0], CODE_NAMES[1]];
        html! { details { summary { (title) } (table(title, &headings, rows(differences))) } }
    };
    let is_whole = comparison.sheets.iter().all(|sheet| sheet.problems.is_empty());
    let checks = html! {
        tr.strong {
            td { "Verdict" }
            @for sheet in &comparison.sheets {
                td { span.outcome.(sheet.verdict().word()) { (sign_and_word(sheet).0) " " (sign_and_word(sheet).1) } }
            }
        }
        @for pair in comparison.checks().into_iter().filter(|_| is_whole) {
            tr {
                td { @if let Some(check) = pair[0].or(pair[1]) { (check.title) } }
                @for check in pair { td { @if let Some(check) = check { (outcome(check)) } @else { "not made" } } }
            }
        }
    };
    html! {
        (table("Checks under each code", &["Check", CODE_NAMES[0], CODE_NAMES[1]], checks))
        @for problem in comparison.problems() { p.notice { (problem) } }
        @if is_whole {
            @for pair in comparison.checks() {
                @if let [Some(one), Some(other)] = pair {
                    @if one.utilisation_text() != other.utilisation_text() {
                        (fold(&format!("{}: what differs", one.title), comparison.behind(pair)))
                    }
                }
            }
            (fold("Every factor that differs", comparison.factors()))
            p.hint { "Typed strengths and factors are used as they stand under both codes, though the two measure fk differently." }
        }
    }
}
