//! One calculation on A4, from the same components as the screen.

use super::Extent;
use crate::calculators::Calculator;
use crate::calculators::job::JOB;
use crate::html::{notes, print};
use crate::input::Form;
use crate::sheet;
use crate::ui::pad::Shared;
use crate::ui::results::{Checks, Outcome, PrintedFigures, Tables, Verdict, Working, leading_figures};
use leptos::prelude::*;

const NOT_SOLVED: &str =
    "This was printed before the solver had finished. Print it with Quetta’s own button, which waits.";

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
    let sheet = Memo::new(move |_| sheet.clone());
    let findings = (sheet.read().verdict() != sheet::Verdict::Invalid).then(|| view! { <Findings sheet extent /> });
    // A test's full report already holds every input, but does not mark an example's.
    let inputs = (extent == Extent::Summary || calculator.grid().is_none() || !sheet.read().example_values.is_empty())
        .then(|| view! { <div inner_html=print::inputs(calculator, &form).0></div> });
    // A table's head is the one thing that browsers repeat on every page.
    view! {
        <table class="printed-sheet" role="presentation">
            <thead>
                <tr><td><JobHeader form=form.clone() sheet=sheet.get() label /></td></tr>
            </thead>
            <tbody>
                <tr>
                    <td>
                        <h1>{calculator.title} {(extent == Extent::Summary).then_some(": summary")}</h1>
                        <Verdict calculator sheet />
                        {sheet.read().is_waiting.then(|| view! { <p class="notice">{NOT_SOLVED}</p> })}
                        {inputs}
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
fn Findings(sheet: Memo<Shared>, extent: Extent) -> impl IntoView {
    let whole = sheet.get();
    let (leading, other_figures) = whole.figures.split_at(leading_figures(&whole.figures));
    let (rest, grounds) = match extent {
        Extent::Summary => {
            (view! { <Tables sheet wanted=|table| table.offers_csv /> }.into_any(), notes::grounds_in_brief(&whole))
        }
        Extent::Full => {
            let rest = view! {
                <PrintedFigures figures=other_figures.to_vec() />
                <Tables sheet wanted=|table| !table.leads />
                <Working sheet />
            };
            (rest.into_any(), notes::grounds(&whole))
        }
    };
    view! {
        <div class="findings">
            <PrintedFigures figures=leading.to_vec() />
            <Checks sheet />
            <div inner_html=notes::limits(&whole).0></div>
            <Tables sheet wanted=|table| table.leads />
            {rest}
            <div class="grounds" inner_html=grounds.0></div>
        </div>
    }
}
