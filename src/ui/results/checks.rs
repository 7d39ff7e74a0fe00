//! A utilisation bar for each check.

use super::rows::Rows;
use crate::html::{checks, number};
use crate::sheet::number::to_decimals;
use crate::sheet::{Check, Finding, Origin, Sheet};
use crate::ui::guide::Guide;
use crate::ui::pad::Shared;
use leptos::either::Either;
use leptos::prelude::*;

/// The utilisation at which a bar is full. The limit is marked short of that.
const FULL_BAR: f64 = 1.25;

/// A check as it is shown. `finding` and `case` are markup.
#[derive(Clone, PartialEq)]
struct Line {
    key: String,
    title: String,
    /// The step that it opens: that of its limit, or failing that its demand.
    step: Option<String>,
    finding: String,
    filled: f64,
    used: Option<String>,
    case: Option<String>,
    /// Only if it fails.
    mend: Option<String>,
}

impl From<&Check> for Line {
    fn from(check: &Check) -> Self {
        let worked_out = match &check.finding {
            Finding::Compared { demand, limit } => [limit, demand].into_iter().find(|side| side.origin == Origin::Step),
            Finding::Unmet { .. } => None,
        };
        Self {
            key: check.key.clone(),
            title: check.title.clone(),
            step: worked_out.map(|side| side.key.clone()),
            finding: checks::finding(check).0,
            filled: to_decimals(check.utilisation().map_or(FULL_BAR, |used| used.min(FULL_BAR)), 2),
            used: check.utilisation_text(),
            case: (!check.case.is_empty()).then(|| number(&format!("Case: {}", check.case)).0),
            mend: (!check.passes()).then(|| check.mend.sentence()),
        }
    }
}

/// Details that pass go last, since they never govern.
fn worst_first(sheet: &Sheet) -> Vec<Line> {
    let mut checks: Vec<&Check> = sheet.checks.iter().collect();
    let used = |check: &Check| check.utilisation().unwrap_or(f64::INFINITY);
    checks.sort_by(|a, b| (a.passes(), a.is_detail).cmp(&(b.passes(), b.is_detail)).then(used(b).total_cmp(&used(a))));
    checks.into_iter().map(Line::from).collect()
}

#[component]
pub fn Checks(#[prop(into)] sheet: Signal<Shared>) -> impl IntoView {
    let show = |line: Line| view! { <CheckLine line /> };
    view! { <div class="checks"><Rows rows=move || worst_first(&sheet.read()) show /></div> }
}

#[component]
fn CheckLine(line: Line) -> impl IntoView {
    let Line { key, title, step, finding, filled, used, case, mend } = line;
    let (guide, passes) = (Guide::if_on_screen(), mend.is_none());
    let name = match guide.zip(step) {
        Some((guide, step)) => Either::Left(view! {
            <button type="button" class="name" title="Show its working" on:click=move |_| guide.show_step(&step)>
                {title}
            </button>
        }),
        None => Either::Right(view! { <span class="name">{title}</span> }),
    };
    view! {
        <div class=if passes { "check pass" } else { "check fail" } data-check=guide.map(|_| key)>
            {name}
            <span class="finding" inner_html=finding></span>
            <span class="gauge" aria-hidden="true"><progress max=FULL_BAR value=filled></progress></span>
            <span class="used">{used}</span>
            <span class="outcome">{if passes { "✓ pass" } else { "✕ fail" }}</span>
            {case.map(|case| view! { <span class="case" inner_html=case></span> })}
            {mend.map(|mend| view! { <span class="mend">{mend}</span> })}
        </div>
    }
}
