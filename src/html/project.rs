//! A project's summary, and its calculations as one printed document.

use super::{checks, explore, notes, number, print, table, verdict, working};
use crate::calculators::Opened;
use crate::calculators::project::Calculation;
use crate::figure;
use crate::sheet::{Problem, Sheet};
use maud::{Markup, PreEscaped, html};

/// The verdict, with what governs it.
pub fn outcome(sheet: &Sheet) -> Markup {
    let (sign, word) = verdict::sign_and_word(sheet);
    html! {
        span.outcome.(sheet.verdict().word()) { (sign) " " (number(word)) }
        @if let Some(check) = sheet.governing() { " " (check.title) " " (check.utilisation_text().unwrap_or_default()) }
    }
}

/// `entries` are each calculation with the key that it is stored under.
pub fn summary(entries: &[(String, Calculation)]) -> Markup {
    let rows = html! {
        @for (key, calculation) in entries {
            @let opened = calculation.open();
            tr {
                td {
                    input.screen-only value=(calculation.name) data-rename=(key) aria-label="Name" maxlength="200";
                    span.print-only { (calculation.name) }
                }
                @match &opened {
                    Ok(opened) => {
                        td { (opened.calculator.title) }
                        td { (outcome(&opened.judge())) @if let Some(change) = opened.change() { p.hint { (change) } } }
                    }
                    Err(problem) => td colspan="2" { span.outcome.invalid { (problem.message) } }
                }
                td.screen-only { .offers {
                    button type="button" data-open=(key) { "Open" }
                    button type="button" data-remove=(key) { "Remove" }
                } }
            }
        }
    };
    html! {
        @if entries.is_empty() {
            p.lead { "Nothing is here yet. Open a calculation and choose “Add to project”, or open a saved project." }
        } @else {
            (explore::table("Calculations", &["Name", "Calculator", "Verdict"], rows))
        }
    }
}

/// One calculation's whole sheet. `address` is the page's own, with no fragment.
pub fn sheet(name: &str, opened: Result<Opened, Problem>, address: &str) -> Markup {
    let Ok(opened) = opened else { return Markup::default() };
    let (calculator, sheet) = (opened.calculator, opened.evaluate());
    html! {
        section.project-sheet {
            h2 { (name) }
            (print::header(calculator, &opened.form, None))
            (verdict::verdict(calculator, &sheet))
            @if sheet.problems.is_empty() {
                .findings {
                    .checks { @for check in &sheet.checks { div { (checks::check(check)) } } }
                    (notes::limits(&sheet))
                    @for table in table::tables(&sheet, true) { (table) }
                    .figures { @for own in &sheet.figures {
                        figure {
                            h3 { (own.title) }
                            (super::legend::legend(own, None, Markup::default()))
                            .picture { (PreEscaped(figure::draw(&own.content, print::TEXT_WIDTH).svg)) }
                            .caption { (own.caption) }
                        }
                    } }
                    @for table in table::tables(&sheet, false) { (table) }
                    .working { (working::heading()) @for index in 0..sheet.steps().count() { div { (working::line(&sheet, index)) } } }
                    .grounds { (notes::grounds(&sheet)) }
                }
                (print::footer(&format!("{address}{}", calculator.shared_link(&opened.form, &sheet))))
            }
        }
    }
}
