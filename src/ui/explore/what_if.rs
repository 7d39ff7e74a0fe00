//! Pick an input, see every check across its range, and drag to adopt a value.

use super::choices::ToolChoices;
use super::search::{self, Awaited};
use crate::explore::sweep::{HIGHEST_SHOWN, Sweep};
use crate::explore::variable::{self, Variable};
use crate::html::explore;
use crate::sheet::Check;
use crate::sheet::figure::{Content, Figure, Handle, Marker, MarkerKind, Slide};
use crate::sheet::number::brief;
use crate::ui::dom;
use crate::ui::pad::Pad;
use crate::ui::results::LiveFigure;
use leptos::html::Div;
use leptos::prelude::*;

fn id(variable: &Variable) -> String {
    format!("{}:{}:{}", variable.key, variable.row, variable.column)
}

#[component]
pub fn WhatIf(choices: ToolChoices) -> impl IntoView {
    let pad = Pad::here();
    let picked = choices.varied;
    let calculator = pad.calculator;
    // The input being varied stays chosen while it is blank or half typed.
    let variables = Memo::new(move |last: Option<&Vec<Variable>>| {
        let form = pad.form.read();
        let is_kept =
            |candidate: &&Variable| id(candidate) == *picked.read() && candidate.row < form.rows(candidate.key).len();
        let filled =
            last.and_then(|all| all.iter().find(is_kept)).map(|candidate| candidate.with(&form, "1".to_owned()));
        variable::variables(calculator, filled.as_ref().unwrap_or(&form))
    });
    if variables.read_untracked().iter().all(|listed| id(listed) != *picked.read_untracked()) {
        choices.vary(variables.read_untracked().first().map(id).unwrap_or_default());
    }
    let variable = Memo::new(move |_| {
        let all = variables.read();
        all.iter().find(|candidate| id(candidate) == *picked.read()).or(all.first()).cloned()
    });
    let value = Memo::new(move |_| variable.read().as_ref()?.value(calculator, &pad.form.read()));
    // The varied cell is blanked and the range holds still, so that dragging starts no new sweep.
    let others = Memo::new(move |_| Some(variable.read().as_ref()?.with(&pad.form.read(), String::new())));
    let ranged = Memo::new(move |last: Option<&Option<(Variable, (f64, f64))>>| {
        let (variable, value) = (variable.get()?, value.get());
        let holds =
            |(candidate, _): &(Variable, (f64, f64))| *candidate == variable && (value.is_none() || pad.was_dragged());
        last.cloned().flatten().filter(holds).or_else(|| Some((variable.clone(), variable.range_about(value?))))
    });
    let extent = Memo::new(move |_| {
        let (variable, usual) = ranged.get()?;
        let [from, to] = choices.range.map(|end| end.get());
        Some(variable.extent(usual, &from, &to))
    });
    let found = search::follow(move || {
        let planned = ranged.get().zip(others.get());
        let typed = extent.get().and_then(Result::ok);
        Box::new(move || {
            let ((variable, usual), form) = planned?;
            let extent = typed.or_else(|| variable.extent(usual, "", "").ok())?;
            Some(Sweep::new(calculator, form, variable, extent))
        })
    });
    let chart = Memo::new(move |_| {
        found.latest.read().as_ref().map(|sweep| (sweep.chart(), sweep.variable.clone(), sweep.range))
    });
    let figure = Memo::new(move |_| {
        let (mut chart, variable, range) = chart.get()?;
        let slide =
            Slide { key: variable.key, row: variable.row, column: variable.column, range, is_whole: variable.is_whole };
        let sheet = pad.sheet.read();
        let used = sheet.governing().and_then(Check::utilisation).map_or(HIGHEST_SHOWN, |used| used.min(HIGHEST_SHOWN));
        let at = value.get().filter(|_| found.is_current.get()).map(|x| (x.max(range.0).min(range.1), used));
        chart.markers.extend(at.map(|at| Marker { at, label: String::new(), kind: MarkerKind::ThisDesign }));
        let caption = "The checks that this input affects most. The ring is this design, at its governing check. \
                       Move it to adopt a value.";
        let handle = at.map(|at| Handle { at, across: Some(slide), up: None });
        Some(Figure { handle, ..Figure::new("Utilisation across the range", caption, Content::Chart(chart)) })
    });
    let charted = Memo::new(move |_| chart.read().as_ref().map(|(_, _, range)| *range));
    let holder = NodeRef::<Div>::new();
    let now = move || {
        let (variable, value) = variable.get().zip(value.get())?;
        Some(view! { <span>"Now " <strong>{variable.show(value)}</strong></span> })
    };
    let progress = move || {
        let share = found.progress.get().filter(|_| !found.is_current.get())?;
        Some(view! { <progress class="waiting" aria-label="Solved so far" value=share></progress> })
    };
    let stretches = move || found.latest.read().as_ref().map(|sweep| explore::stretches(sweep).0).unwrap_or_default();
    view! {
        <div class="what-if">
            <div class="tools"><VariablePicker variables variable choices /><RangeEnds choices charted />{now}{progress}</div>
            <p class="error" id="range-message">{move || extent.get().and_then(Result::err)}</p>
            <div class="figures" node_ref=holder><LiveFigure figure width=dom::width_of(holder) /></div>
            <Awaited is_current=found.is_current><div inner_html=stretches></div></Awaited>
        </div>
    }
}

#[component]
fn VariablePicker(
    variables: Memo<Vec<Variable>>,
    variable: Memo<Option<Variable>>,
    choices: ToolChoices,
) -> impl IntoView {
    let option = move |listed: Variable| {
        let (value, label) = (id(&listed), listed.label.clone());
        let is_chosen = move || variable.read().as_ref().is_some_and(|chosen| id(chosen) == id(&listed));
        view! { <option value=value prop:selected=is_chosen>{label}</option> }
    };
    view! {
        <label class="vary">
            "Vary"
            <select on:change=move |event| choices.vary(event_target_value(&event))>
                <For each=move || variables.get() key=|listed| (id(listed), listed.label.clone()) children=option />
            </select>
        </label>
    }
}

#[component]
fn RangeEnds(choices: ToolChoices, charted: Memo<Option<(f64, f64)>>) -> impl IntoView {
    let [from, to] = choices.range;
    let end = move |label: &'static str, text: RwSignal<String>, of_range: fn((f64, f64)) -> f64| {
        view! {
            <label class="vary">
                {label}
                <input
                    type="text"
                    autocomplete="off"
                    aria-describedby="range-message"
                    placeholder=move || charted.get().map(|range| brief(of_range(range)).plain())
                    bind:value=text
                />
            </label>
        }
    };
    view! { <div class="range-ends">{end("From", from, |range| range.0)} {end("To", to, |range| range.1)}</div> }
}
