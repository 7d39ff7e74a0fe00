//! A utilisation bar for each check.

use super::rows::{Rows, piece};
use crate::html::{checks, number};
use crate::sheet::number::to_decimals;
use crate::sheet::{Check, Finding, Origin, Sheet};
use crate::ui::guide::Guide;
use crate::ui::pad::Shared;
use leptos::prelude::*;

/// The utilisation at which a bar is full. The limit is marked short of that.
const FULL_BAR: f64 = 1.25;

/// A check as it is shown. `finding` is markup.
#[derive(Clone, Default, PartialEq)]
struct Line {
    key: String,
    title: String,
    /// The step that it opens: that of its limit, or failing that its demand.
    step: Option<String>,
    finding: String,
    filled: f64,
    used: String,
    passes: bool,
    case: String,
    mend: String,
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
            used: check.utilisation_text().unwrap_or_default(),
            passes: check.passes(),
            case: if check.case.is_empty() { String::new() } else { format!("Case: {}", check.case) },
            mend: if check.passes() { String::new() } else { check.mend.sentence() },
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
pub fn Checks(sheet: Memo<Shared>) -> impl IntoView {
    let show = |line: Memo<Line>| view! { <CheckLine line /> };
    view! { <div class="checks"><Rows rows=move || worst_first(&sheet.read()) show /></div> }
}

#[component]
fn CheckLine(line: Memo<Line>) -> impl IntoView {
    let guide = Guide::if_on_screen();
    let (key, title) = (piece(line, |line| line.key.clone()), piece(line, |line| line.title.clone()));
    let open = move |_| {
        if let (Some(guide), Some(step)) = (guide, line.get().step) {
            guide.show_step(&step);
        }
    };
    view! {
        <div class=move || if line.read().passes { "check pass" } else { "check fail" } data-check=move || guide.map(|_| key.get())>
            <Show when=move || guide.is_some() && line.read().step.is_some() fallback=move || view! { <span class="name">{title}</span> }>
                <button type="button" class="name" title="Show its working" on:click=open>{title}</button>
            </Show>
            <span class="finding" inner_html=piece(line, |line| line.finding.clone())></span>
            <span class="gauge" aria-hidden="true"><progress max=FULL_BAR value=move || line.read().filled></progress></span>
            <span class="used">{piece(line, |line| line.used.clone())}</span>
            <span class="outcome">{move || if line.read().passes { "✓ pass" } else { "✕ fail" }}</span>
            <span class="case" inner_html=piece(line, |line| number(&line.case).0)></span>
            <span class="mend" inner_html=piece(line, |line| number(&line.mend).0)></span>
        </div>
    }
}
