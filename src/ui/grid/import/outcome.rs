//! What the file would give as it is now read: a result, the faults in its cells, or a record's plot.

use super::Importer;
use crate::calculators::import_faults;
use crate::figure;
use crate::input::import::{Import, Role, Trace};
use crate::sheet::Unit;
use crate::sheet::figure::{self as plot, Axis, Chart, Content, Marker, MarkerKind, Series};
use crate::sheet::number::Rounded;
use crate::ui::dom;
use crate::ui::grid::first_few;
use leptos::html::Div;
use leptos::prelude::*;

#[component]
pub fn Outcome(importer: Importer) -> impl IntoView {
    let import = importer.part(|reading| reading.outcome.as_ref().ok().cloned());
    let content = move || {
        import.get().map(|import| match import.trace.clone() {
            Some(trace) => view! { <RecordResult import trace /> }.into_any(),
            None => view! { <TableResult importer import /> }.into_any(),
        })
    };
    view! { <div class="would-give" aria-live="polite">{content}</div> }
}

#[component]
fn TableResult(importer: Importer, import: Import) -> impl IntoView {
    move || {
        let (calculator, mut form) = (importer.grid.pad.calculator, importer.grid.pad.form.get());
        untrack(|| importer.load(&mut form, &import));
        let sheet = calculator.judge(&form);
        let lack = |role: &Role| format!("No column holds the {}. Choose one, or fill it in afterwards.", role.name());
        let mut faults: Vec<String> = import.lacking.iter().map(lack).collect();
        faults.extend(import_faults(calculator, &import, &sheet.problems));
        if faults.is_empty() {
            faults.extend(sheet.problems.iter().map(|problem| calculator.describe(problem)));
        }
        let faults = first_few(faults);
        let procedure = match form.text("procedure") {
            "" => String::new(),
            letter => format!(", by Procedure {letter}"),
        };
        let needs: String = sheet
            .checks
            .iter()
            .filter(|check| !check.passes())
            .map(|check| format!(" {}", check.mend.sentence()))
            .collect();
        let result = sheet
            .headline
            .map(|headline| view! { <p>"These give: "<strong>{headline}</strong>{procedure}"."{needs}</p> });
        (result, faults.into_iter().map(|fault| view! { <p class="error">{fault}</p> }).collect_view())
    }
}

#[component]
fn RecordResult(import: Import, trace: Trace) -> impl IntoView {
    let units = [
        (Role::Load, "kN"),
        (Role::Rate, "kN/min"),
        (Role::Precompression, "kN"),
        (Role::Length, "mm"),
        (Role::Width, "mm"),
        (Role::Area, "mm²"),
    ];
    let value =
        |(role, unit): (Role, &str)| Some(format!("{} {} {unit}", role.name(), import.specimens.first()?.get(&role)?));
    let values = units.into_iter().filter_map(value).collect::<Vec<_>>().join(", ");
    view! {
        <p>"This gives: "<strong>{values}</strong>"."</p>
        <RecordPlot trace />
    }
}

#[component]
fn RecordPlot(trace: Trace) -> impl IntoView {
    let label = format!("Peak {} kN", Rounded::new(trace.peak.1, 5));
    let spoken = format!("The record of force. {label}");
    let along = Axis::new(if trace.is_timed { "Time, s" } else { "Reading" }, Unit::None);
    // The peak's label needs room even when the record ends there.
    let reach = vec![(1.12 * trace.peak.0, 0.0)];
    let force = Series { name: "Force".into(), role: plot::Role::Curve, points: trace.points };
    let markers = vec![Marker { at: trace.peak, label, kind: MarkerKind::Peak }];
    let chart =
        Content::Chart(Chart { markers, reach, ..Chart::new(along, Axis::new("Force", Unit::Kn), vec![force]) });

    let holder = NodeRef::<Div>::new();
    let width = dom::width_of(holder);
    let svg = move || figure::draw(&chart, width.get()).svg;
    view! { <div class="picture" role="img" aria-label=spoken node_ref=holder inner_html=svg></div> }
}
