//! A utilisation bar for each check.

use crate::sheet::{Check, Finding, Quantity};
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::prelude::*;

/// The utilisation at which a bar is full. The limit is marked short of that.
const FULL_BAR: f64 = 1.25;

pub fn checks(pad: Pad) -> impl IntoView {
    view! { <ul class="checks" aria-label="Checks">{move || pad.last_valid.read().checks.iter().map(row).collect_view()}</ul> }
}

fn row(check: &Check) -> impl IntoView + use<> {
    let passes = check.passes();
    let filled = check.utilisation().map_or(1.0, |used| (used / FULL_BAR).min(1.0));
    let term = |quantity: &Quantity, value: &str| view! { <span data-ref=quantity.key.clone()>{dom::symbol(&quantity.symbol)}</span> " = " {dom::number(value)} };
    let finding = match (&check.finding, check.compared_texts()) {
        (Finding::Compared { demand, limit }, Some((used, allowed))) => {
            view! { {term(demand, &used)} " " {check.relation()} " " {term(limit, &allowed)} }.into_any()
        }
        _ => check.statement().into_any(),
    };
    view! {
        <li class=if passes { "pass" } else { "fail" } data-check=check.key.clone()>
            <span class="name">{check.title.clone()}</span>
            <span class="finding">{finding}</span>
            <span class="gauge" aria-hidden="true"><span style:transform=format!("scaleX({filled:.3})")></span></span>
            <span class="used">{check.utilisation_text()}</span>
            <span class="outcome">{if passes { "✓ pass" } else { "✕ fail" }}</span>
            <span class="mend">{(!passes).then(|| check.mend.clone())}</span>
        </li>
    }
}
