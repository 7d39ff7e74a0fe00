//! A chart's values as a table.

use super::{explore, number};
use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::{Chart, Point, Series};
use crate::sheet::number::brief;
use maud::{Markup, html};

const INTERVALS: usize = 12;

/// Its lines at even intervals, and then each point that is plotted or marked.
pub fn chart_table(title: &str, chart: &Chart) -> Markup {
    let (scatters, lines): (Vec<&Series>, Vec<&Series>) =
        chart.series.iter().partition(|series| series.role.is_scatter());
    let xs = || lines.iter().flat_map(|series| &series.points).map(|point| point.0);
    let (from, to) = (xs().fold(f64::MAX, f64::min), xs().fold(f64::MIN, f64::max));
    let mut headings: Vec<&str> = [chart.x.label].into_iter().chain(lines.iter().map(|series| &*series.name)).collect();
    headings.dedup();
    // Lines that should end together can differ by rounding.
    let noise = 1e-9 * (to - from);
    let along = html! {
        @for x in evenly(from, to, INTERVALS).filter(|_| from < to) {
            tr {
                td { (number(&chart.x.unit.after(brief(if x.abs() < noise { 0.0 } else { x })))) }
                @for name in &headings[1..] { td { (number(&chart.reading(name, x.clamp(from + noise, to - noise)))) } }
            }
        }
    };
    let point = |name: &str, (x, y): Point| {
        html! { tr { td { (number(name)) } td { (number(&chart.x.unit.show(x))) } td { (number(&chart.y.unit.show(y))) } } }
    };
    let points = html! {
        @for marker in &chart.markers { (point(if marker.label.is_empty() { "This design" } else { &marker.label }, marker.at)) }
        @for series in scatters { @for at in &series.points { (point(&series.name, *at)) } }
    };
    html! {
        @if from < to { (explore::table(title, &headings, along)) }
        @if !points.0.is_empty() {
            (explore::table(&format!("{title}: points"), &["Point", chart.x.label, chart.y.label], points))
        }
    }
}
