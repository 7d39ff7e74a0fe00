//! The buttons that choose a pane.

use crate::explore::{can_size, compare, variable};
use crate::ui::guide::{Guide, Pane};
use crate::ui::pad::Pad;
use leptos::prelude::*;

const READINGS: &[Pane] = &[Pane::Overview, Pane::Figures, Pane::Tables, Pane::Working, Pane::Basis];
const TOOLS: &[Pane] = &[Pane::WhatIf, Pane::SizeIt, Pane::CompareCodes, Pane::QrCode];

fn label(pane: Pane) -> &'static str {
    match pane {
        Pane::Overview => "Overview",
        Pane::Figures => "Figures",
        Pane::Tables => "Tables",
        Pane::Working => "Working",
        Pane::Basis => "Basis",
        Pane::WhatIf => "What if",
        Pane::SizeIt => "Size it",
        Pane::CompareCodes => "Compare codes",
        Pane::QrCode => "QR code",
    }
}

fn is_offered(pane: Pane, pad: Pad) -> bool {
    let (calculator, sheet) = (pad.calculator, pad.last_valid.read());
    match pane {
        Pane::Overview => true,
        // With a faulty link there is no verdict, from the tools either.
        _ if pad.is_held() => false,
        Pane::Figures => sheet.figures.len() > super::leading_figures(&sheet.figures),
        Pane::Tables => sheet.tables.iter().any(|table| !table.leads),
        Pane::Working => sheet.steps().next().is_some(),
        Pane::Basis => !sheet.assumptions.is_empty() || !sheet.code_values.is_empty(),
        Pane::WhatIf => !sheet.checks.is_empty() && !variable::variables(calculator, &pad.form.read()).is_empty(),
        Pane::SizeIt => can_size(calculator, &pad.form.read()),
        Pane::CompareCodes => !sheet.checks.is_empty() && compare::applies(calculator),
        Pane::QrCode => true,
    }
}

#[component]
pub fn PaneButtons() -> impl IntoView {
    view! {
        <div class="panes">
            <PaneGroup class="readings" label="Parts of the sheet" panes=READINGS />
            <PaneGroup class="explore" label="Tools" panes=TOOLS />
        </div>
    }
}

#[component]
fn PaneGroup(class: &'static str, label: &'static str, panes: &'static [Pane]) -> impl IntoView {
    let (pad, open) = (Pad::here(), Guide::here().pane);
    // The open pane keeps its button, though an edit may have emptied it.
    let offered = Memo::new(move |_| {
        panes.iter().copied().filter(|pane| *pane == open.get() || is_offered(*pane, pad)).collect::<Vec<_>>()
    });
    let button = move |pane: Pane| {
        let choose = move |_| {
            open.update(|open| *open = if *open == pane && TOOLS.contains(&pane) { Pane::Overview } else { pane })
        };
        view! {
            <button type="button" aria-pressed=move || (open.get() == pane).to_string() on:click=choose>
                {self::label(pane)}
            </button>
        }
    };
    view! {
        <div class=class role="group" aria-label=label>
            <For each=move || offered.get() key=|pane| *pane children=button />
        </div>
    }
}
