//! One calculation on A4, from the same components as the screen.

use super::Extent;
use crate::calculators::Calculator;
use crate::calculators::job::JOB;
use crate::html::{notes, print};
use crate::input::Form;
use crate::ui::pad::Shared;
use crate::ui::results::{Checks, Outcome, PrintedFigures, Tables, Verdict, Working, leading_figures};
use leptos::prelude::*;

/// `label` says which example or which of a project's calculations it is.
#[component]
pub fn PrintedSheet(
    calculator: &'static Calculator,
    form: Form,
    sheet: Shared,
    label: String,
    link: Option<String>,
    extent: Extent,
) -> impl IntoView {
    let findings = sheet.problems.is_empty().then(|| view! { <Findings sheet=sheet.clone() extent /> });
    // A table's head is the one thing that browsers repeat on every page.
    view! {
        <table class="printed-sheet" role="presentation">
            <thead>
                <tr><td><JobHeader form=form.clone() sheet=sheet.clone() label /></td></tr>
            </thead>
            <tbody>
                <tr>
                    <td>
                        <h1>{calculator.title} {(extent == Extent::Summary).then_some(": summary")}</h1>
                        <Verdict calculator sheet />
                        <div inner_html=print::inputs(calculator, &form).0></div>
                        {findings}
                        {link.map(|link| view! { <div inner_html=print::footer(&link).0></div> })}
                    </td>
                </tr>
            </tbody>
        </table>
    }
}

#[component]
fn JobHeader(form: Form, sheet: Shared, label: String) -> impl IntoView {
    let cell = |field: &&'static crate::input::Field| {
        view! { <div><dt>{field.label}</dt><dd>{form.text(field.key).to_owned()}</dd></div> }
    };
    view! {
        <dl class="job">
            {JOB.fields.iter().map(cell).collect_view()}
            <div><dt>"Verdict"</dt><dd><Outcome sheet /></dd></div>
        </dl>
        <p class="sheet-label">{label}</p>
    }
}

#[component]
fn Findings(sheet: Shared, extent: Extent) -> impl IntoView {
    let (leading, is_full) = (leading_figures(&sheet.figures), extent == Extent::Full);
    let rest = is_full.then(|| {
        view! {
            <PrintedFigures figures=sheet.figures[leading..].to_vec() />
            <Tables sheet=sheet.clone() leading=false />
            <Working sheet=sheet.clone() />
        }
    });
    let grounds = if is_full { notes::grounds(&sheet) } else { notes::grounds_in_brief(&sheet) };
    view! {
        <div class="findings">
            <PrintedFigures figures=sheet.figures[..leading].to_vec() />
            <Checks sheet=sheet.clone() />
            <div inner_html=notes::limits(&sheet).0></div>
            <Tables sheet=sheet.clone() leading=true />
            {rest}
            <div class="grounds" inner_html=grounds.0></div>
        </div>
    }
}
