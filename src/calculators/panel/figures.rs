//! The capacity of a tabulated panel against its length.

use super::capacity::Panel;
use super::loads::Lateral;
use crate::codes::Design;
use crate::mechanics::interpolate::evenly;
use crate::sheet::Unit;
use crate::sheet::figure::{Axis, Chart, Content, Figure, Marker, MarkerKind, Role, Series};

pub fn against_length(design: &Design, panel: &Panel, wind: &Lateral) -> Figure {
    let entered_length = panel.length.value();
    let at = |length: f64| {
        (length, design.trial(|trial| Panel { length: length.into(), ..panel.clone() }.capacity(trial, wind)))
    };
    let found: Vec<_> = evenly(0.6 * entered_length, 1.8 * entered_length, 12).map(at).collect();
    let series = |name: &'static str, role: Role, is_plain: bool| {
        let points = found
            .iter()
            .map(|(length, capacity)| (*length, if is_plain { &capacity.plain } else { &capacity.design }.value()))
            .collect();
        Series { name: name.into(), role, points }
    };
    let mut all = vec![series(if panel.reinforced.is_some() { "Plain (shaded)" } else { "Plain" }, Role::Effect, true)];
    all.extend(panel.reinforced.is_some().then(|| series("Reinforced", Role::Curve, false)));
    all.push(Series::level("Wind", Role::Limit, 1.8 * entered_length, wind.characteristic.value()));
    let markers = vec![Marker {
        at: (entered_length, found[4].1.design.value()),
        label: "This design".to_owned(),
        kind: MarkerKind::Reference,
    }];
    let chart = Chart {
        markers,
        ..Chart::new(Axis::new("Length", Unit::M), Axis::new("Characteristic wind", Unit::KnPerM2), all)
    };
    Figure::new("Wind capacity against length", "In bending only. The plain panel's is shaded.", Content::Chart(chart))
}
