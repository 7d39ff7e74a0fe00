//! A utilisation bar for each check.

use super::rows::{Rows, piece};
use crate::html::{checks, number};
use crate::sheet::number::to_decimals;
use crate::sheet::{Check, Origin, Sheet};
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
    /// The step or the input that it opens, by its key.
    leads_to: Option<(Origin, String)>,
    finding: String,
    filled: f64,
    used: String,
    passes: bool,
    case: String,
    mend: String,
}

impl Line {
    fn new(sheet: &Sheet, check: &Check) -> Self {
        Self {
            key: check.key.clone(),
            title: check.title.clone(),
            leads_to: sheet.working_of(check).map(|quantity| (quantity.origin, quantity.key.clone())),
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
    checks.into_iter().map(|check| Line::new(sheet, check)).collect()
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
        if let Some((guide, (origin, key))) = guide.zip(line.get().leads_to) {
            guide.show_origin(origin, &key);
        }
    };
    view! {
        <div class=move || if line.read().passes { "check pass" } else { "check fail" } data-check=move || guide.map(|_| key.get())>
            <Show when=move || guide.is_some() && line.read().leads_to.is_some() fallback=move || view! { <span class="name">{title}</span> }>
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
