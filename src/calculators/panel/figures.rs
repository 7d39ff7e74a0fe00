//! The panel with its edges and yield lines, and its capacity against length.

use super::capacity::Panel;
use super::fields::{BOTTOM, LEFT, RIGHT, TOP};
use crate::codes::Design;
use crate::mechanics::interpolate::evenly;
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Hotspot, Marker, MarkerKind, Role, Series, Tap};

pub fn elevation(panel: &Panel, ratio: f64) -> Figure {
    let (l, h, edges) = (panel.length.value(), panel.height.value(), panel.edges);
    let band = 0.035 * l.max(h);
    let mut drawing = Drawing::new(280.0, (74.0, 52.0));
    drawing.add(Shape::Lines(Ink::Thin, vec![vec![(-band, -band)], vec![(l + band, h + band)]]));
    drawing.rectangle(Ink::Masonry, (0.0, 0.0), (l, h));
    drawing.add(Shape::Bond((0.0, 0.0), (l, h), (0.45, 0.225)));
    let sides = [
        (&LEFT, edges.left, Side::Left, (0.0, 0.0), (-band, h), Edges { left: Edge::Free, ..edges }),
        (&RIGHT, edges.right, Side::Right, (l, 0.0), (l + band, h), Edges { right: Edge::Free, ..edges }),
        (&BOTTOM, edges.bottom, Side::Below, (0.0, 0.0), (l, -band), Edges { bottom: Edge::Free, ..edges }),
        (&TOP, edges.top, Side::Above, (0.0, h), (l, h + band), Edges { top: Edge::Free, ..edges }),
    ];
    let mut hotspots = Vec::new();
    for (menu, edge, side, at, to, if_freed) in sides {
        match edge {
            Edge::Free => {}
            Edge::Simple => drawing.rectangle(Ink::Ground, at, to),
            Edge::Fixed => drawing.rectangle(Ink::Solid, at, to),
        }
        let middle = if matches!(side, Side::Left | Side::Right) { (to.0, h / 2.0) } else { (l / 2.0, to.1) };
        drawing.label(middle, side, edge.label());
        // A tap never leaves the panel unsupported, or the drawing would go and with it the way back.
        let is_only_support = yield_line::solve(l, h, ratio, if_freed).is_none();
        let next = match edge {
            Edge::Free => Edge::Simple,
            Edge::Simple => Edge::Fixed,
            Edge::Fixed if !is_only_support => Edge::Free,
            Edge::Fixed if edges.count(Edge::Free) == 3 => Edge::Fixed,
            Edge::Fixed => Edge::Simple,
        };
        hotspots.push(Hotspot { at, to, tap: Tap::Set(menu.field.key, next.key()) });
    }
    let lines = yield_line::solve(l, h, ratio, edges).map(|pattern| pattern.lines).unwrap_or_default();
    drawing
        .add(Shape::Lines(Ink::Accent, lines.iter().map(|line| line.map(|(x, y)| (l * x, h * y)).to_vec()).collect()));
    drawing.dimension((0.0, -band), (l, -band), Side::Below, 1, &format!("{l} m by {h} m high"));
    drawing.shows_input("length");
    let caption = "Tap an edge to make it free, simple or fixed. A fixed edge is a yield line too.";
    Figure { hotspots, ..Figure::new("Edges and yield lines", caption, Content::Drawing(drawing)).wide() }
}

pub fn against_length(design: &Design, panel: &Panel, wind: f64) -> Figure {
    let entered_length = panel.length.value();
    let at =
        |length: f64| (length, design.trial(|trial| Panel { length: length.into(), ..panel.clone() }.capacity(trial)));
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
    all.push(Series::level("Wind", Role::Limit, 1.8 * entered_length, wind));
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
