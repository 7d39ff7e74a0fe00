//! A chart's legend.

use crate::sheet::figure::{Content, Figure, Role};
use crate::sheet::number::brief;
use maud::{Markup, html};

/// Gives each series' value at `x`, while the chart is being read. `extra` goes last.
pub fn legend(figure: &Figure, x: Option<f64>, extra: Markup) -> Markup {
    let Content::Chart(chart) = &figure.content else { return Markup::default() };
    let class = |role: Role| match role {
        Role::Limit => "key limit".to_owned(),
        Role::Dots => "key dots".to_owned(),
        Role::Rings => "key dots rings".to_owned(),
        Role::Nth(number) => format!("key nth nth-{number}"),
        Role::Effect | Role::Curve => "key".to_owned(),
    };
    html! {
        p.legend {
            @for series in chart.legend() {
                span class=(class(series.role)) {
                    (series.name)
                    @if let Some(x) = x.filter(|_| !series.role.is_scatter()) { " " strong { (super::number(&chart.reading(&series.name, x))) } }
                }
            }
            @if let Some(x) = x { span { "at " (chart.x.unit.after(brief(x))) } }
            (extra)
        }
    }
}
