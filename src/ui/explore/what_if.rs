//! Pick an input, see every check across its range, and drag to adopt a value.

use super::search;
use crate::explore::sweep::{self, HIGHEST_SHOWN, Sweep, Variable};
use crate::html::explore;
use crate::sheet::Check;
use crate::sheet::figure::{Content, Figure, Handle, Marker, MarkerKind, Slide};
use crate::ui::dom;
use crate::ui::pad::Pad;
use crate::ui::results::figures::lone_figure;
use crate::ui::view::{element, live, memo};
use leptos::prelude::*;
use maud::html;

fn id(variable: &Variable) -> String {
    format!("{}:{}:{}", variable.key, variable.row, variable.column)
}

pub fn what_if(pad: Pad) -> AnyView {
    let (calculator, picked) = (pad.calculator, RwSignal::new(String::new()));
    dom::on_window("change", move |event| {
        if dom::closest(event, "#vary").is_some() {
            picked.set(event_target_value(event));
        }
    });
    // The input being varied stays chosen while it is blank or half typed.
    let variables = Memo::new(move |last: Option<&Vec<Variable>>| {
        let form = pad.form.read();
        let is_kept = |own: &&Variable| id(own) == *picked.read() && own.row < form.rows(own.key).len();
        let filled = last.and_then(|all| all.iter().find(is_kept)).map(|own| own.with(&form, "1".to_owned()));
        sweep::variables(calculator, filled.as_ref().unwrap_or(&form))
    });
    picked.set(variables.read_untracked().first().map(id).unwrap_or_default());
    let variable = memo(move || {
        let all = variables.read();
        all.iter().find(|own| id(own) == *picked.read()).or(all.first()).cloned()
    });
    let value = memo(move || variable.read().as_ref()?.value(calculator, &pad.form.read()));
    // The varied cell is blanked and the range holds still, so that dragging starts no new sweep.
    let others = memo(move || Some(variable.read().as_ref()?.with(&pad.form.read(), String::new())));
    let ranged = Memo::new(move |last: Option<&Option<(Variable, (f64, f64))>>| {
        let (variable, value) = (variable.get()?, value.get());
        let holds = |(own, (low, high)): &(Variable, (f64, f64))| {
            *own == variable && value.is_none_or(|x| pad.was_dragged() && *low <= x && x <= *high)
        };
        last.cloned().flatten().filter(holds).or_else(|| Some((variable.clone(), variable.range_about(value?))))
    });
    let found = search::follow(move || {
        let (form, ranged) = (others.get(), ranged.get());
        Box::new(move || {
            ranged.zip(form).map(|((variable, range), form)| Sweep::new(calculator, form, variable, range))
        })
    });
    let chart =
        memo(move || found.latest.read().as_ref().map(|sweep| (sweep.chart(), sweep.variable.clone(), sweep.range)));
    let figure = memo(move || {
        let (mut chart, variable, range) = chart.get()?;
        let slide =
            Slide { key: variable.key, row: variable.row, column: variable.column, range, is_whole: variable.is_whole };
        let sheet = pad.sheet.read();
        let used = sheet.governing().and_then(Check::utilisation).map_or(HIGHEST_SHOWN, |used| used.min(HIGHEST_SHOWN));
        let at = value.get().filter(|_| found.is_current.get()).map(|x| (x.max(range.0).min(range.1), used));
        chart.markers.extend(at.map(|at| Marker { at, label: String::new(), kind: MarkerKind::ThisDesign }));
        let caption = "The checks that this input affects most. The ring is this design, at its governing check: \
                       drag it, or use the arrow keys, to adopt a value.";
        let handle = at.map(|at| Handle { at, across: Some(slide), up: None });
        Some(Figure { handle, ..Figure::new("Utilisation across the range", caption, Content::Chart(chart)) })
    });
    let picker = move || {
        let chosen = variable.read().as_ref().map(id);
        html! {
            label.vary { "Vary" select #vary {
                @for own in variables.get() { option value=(id(&own)) selected[chosen == Some(id(&own))] { (own.label) } }
            } }
        }
    };
    let now = move || html! { @if let Some((variable, x)) = variable.get().zip(value.get()) { "Now " strong { (variable.show(x)) } } };
    element(
        "div",
        "what-if",
        vec![
            element("div", "tools", vec![live("", picker), live("", now)]),
            lone_figure(pad, figure),
            found.show(explore::stretches),
        ],
    )
}
