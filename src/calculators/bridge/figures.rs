//! The bridge at collapse under its vehicle, and adequacy against position.

use super::fields::{FILL, INTRADOS, POSITION, SPAN};
use super::model::Model;
use super::solves::Found;
use super::traffic::AxleGroup;
use crate::calculators::arch::elevation::{ABUTMENT, ring_on_abutments};
use crate::input::Inputs;
use crate::mechanics::arch::Joint;
use crate::mechanics::bridge::{Assessment, Bridge, Limit, Placing};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Handle, Marker, MarkerKind, Point, Role, Series, Slide};
use crate::sheet::number::brief;
use crate::sheet::{Sheet, Unit};

/// The chart stops at this many times its lowest point, since adequacy soars as the vehicle leaves the span.
const HIGHEST_CHARTED: f64 = 4.0;

/// With no `limit`, the bridge and its vehicle alone.
pub fn elevation(inputs: &Inputs, sheet: &Sheet, bridge: &Bridge, group: &AxleGroup, limit: Option<&Limit>) -> Figure {
    let span = bridge.ring.span;
    let mut drawing = Drawing::new(290.0, (14.0, 52.0));
    fill_and_road(&mut drawing, bridge);
    let typed = inputs.value(&POSITION).map(|position| Placing { position, is_reversed: false });
    let placing = typed.or(limit.map(|limit| limit.placing));
    limit.into_iter().for_each(|limit| pressures(&mut drawing, bridge, limit));
    ring_on_abutments(&mut drawing, sheet, &bridge.ring, &|at| at);
    drawing.shows_input(if inputs.value(&SPAN).is_some() { SPAN.key } else { INTRADOS.key });
    let (crown, top) = bridge.ring.joints[bridge.ring.crown()].outer;
    let edge = bridge.ends().0 - ABUTMENT * span;
    drawing.dimension(
        (edge, top),
        (edge, bridge.fill.road_at(crown)),
        Side::Right,
        0,
        &Unit::M.show(bridge.fill.road_at(crown) - top),
    );
    drawing.shows_input(FILL.key);
    drawing.freeze();
    placing.into_iter().for_each(|placing| vehicle(&mut drawing, bridge, group, placing, limit));
    if let Some(limit) = limit {
        drawing.line(Ink::Accent, &limit.line);
        limit.hinges.iter().for_each(|joint| drawing.add(Shape::Dot(Ink::Ring, limit.line[*joint], 4.0)));
        for joint in limit.slides.iter().map(|joint| bridge.ring.joints[*joint]) {
            drawing.line(Ink::Steel, &[joint.at(-0.3), joint.at(1.3)]);
        }
    }
    let last_offset = group.axles[group.axles.len() - 1].offset;
    let range = ((-last_offset).max(edge), span);
    let handle = placing.map(|Placing { position, .. }| Handle {
        at: (position, bridge.fill.road_at(position)),
        across: Some(Slide::new(POSITION.key, range)),
        up: None,
    });
    let caption = "At collapse, with the ring bonded: the line of thrust, its hinges, and any sliding joint in black. The \
                   axles' spread is dashed, and the level pressure of the fill is shaded.";
    Figure {
        handle,
        is_driven: true,
        ..Figure::new("The bridge under its vehicle", caption, Content::Drawing(drawing)).wide()
    }
}

fn fill_and_road(drawing: &mut Drawing, bridge: &Bridge) {
    let (ring, fill, pad) = (&bridge.ring, &bridge.fill, ABUTMENT * bridge.ring.span);
    let (left, right) = (bridge.ends().0 - pad, bridge.ends().1 + pad);
    let extrados: Vec<Point> = ring.joints.iter().map(|joint| joint.outer).collect();
    let (first, last) = ((left, extrados[0].1), (right, extrados[extrados.len() - 1].1));
    let road = |x: f64, depth: f64| (x, fill.road_at(x) - depth);
    let bed = [&[first], &extrados[..], &[last]].concat();
    drawing.add(Shape::Area(Ink::Fill, [&bed[..], &[road(right, 0.0), road(left, 0.0)]].concat()));
    if let Some(level) = fill.backing {
        let from_right: Vec<Point> = bed.iter().rev().copied().collect();
        drawing.add(backing(&bed, level));
        drawing.add(backing(&from_right, level));
    }
    if fill.surfacing > 0.0 {
        let corners = vec![road(left, 0.0), road(right, 0.0), road(right, fill.surfacing), road(left, fill.surfacing)];
        drawing.add(Shape::Area(Ink::Ground, corners));
    }
    drawing.line(Ink::Outline, &[road(left, 0.0), road(right, 0.0)]);
}

/// The backing on one side. `bed` is what it lies on, starting from that side.
fn backing(bed: &[Point], level: f64) -> Shape {
    let covered = bed.iter().take_while(|(_, y)| *y < level).count();
    let underside = bed.iter().take(covered + 1).map(|(x, y)| (*x, y.min(level)));
    Shape::Area(Ink::Infill, underside.chain([(bed[0].0, level)]).collect())
}

/// Each block's pressure as a level bar behind it. The backing's is left out, since it would dwarf the fill's.
fn pressures(drawing: &mut Drawing, bridge: &Bridge, limit: &Limit) {
    let (ring, fill) = (&bridge.ring, &bridge.fill);
    let deepest = fill.road_at(0.0).max(fill.road_at(ring.span) - ring.joints[ring.blocks.len()].inner.1);
    let scale = 0.9 * ABUTMENT * ring.span / (fill.passive * fill.density * deepest).max(1e-9);
    let pressure = |(block, pair): (usize, &[Joint])| {
        let (from, to) = (pair[0].outer, pair[1].outer);
        let height = (to.1 - from.1).abs().max(1e-6);
        (!bridge.is_backed(block)).then_some(((from, to), limit.level_forces[block].abs() / (height * bridge.width)))
    };
    let unbacked: Vec<_> = ring.joints.windows(2).enumerate().filter_map(pressure).collect();
    for side in unbacked.chunk_by(|(one, _), (other, _)| (one.0.1 < one.1.1) == (other.0.1 < other.1.1)) {
        let middles = side.iter().map(|((from, to), pressure)| {
            let middle = (f64::midpoint(from.0, to.0), f64::midpoint(from.1, to.1));
            (middle, (middle.0 - (scale * pressure).min(ABUTMENT * ring.span).copysign(to.1 - from.1), middle.1))
        });
        let outline = middles.clone().map(|(on_ring, _)| on_ring).chain(middles.rev().map(|(_, behind)| behind));
        if fill.passive > 0.0 {
            drawing.add(Shape::Area(Ink::Shade, outline.collect()));
        }
    }
}

fn vehicle(drawing: &mut Drawing, bridge: &Bridge, group: &AxleGroup, placing: Placing, limit: Option<&Limit>) {
    let pad = ABUTMENT * bridge.ring.span;
    let in_view = bridge.ends().0 - pad..=bridge.ends().1 + pad;
    for (index, axle) in group.axles.iter().enumerate().filter(|(_, axle)| in_view.contains(&axle.place(placing))) {
        let on_road = |x: f64| (x, bridge.fill.road_at(x));
        if limit.is_some_and(|limit| limit.case.shares[index] == 0.0) {
            drawing.label(on_road(axle.place(placing)), Side::Above, "lifted");
            continue;
        }
        let (x, [from, to]) = (axle.place(placing), bridge.reach(axle, placing));
        let rays = [(x - axle.contact / 2.0, from), (x + axle.contact / 2.0, to)];
        let shown = rays.into_iter().filter(|(_, end)| in_view.contains(&end.0));
        drawing.add(Shape::Lines(Ink::Dashed, shown.map(|(start, end)| vec![on_road(start), end]).collect()));
        drawing.force(on_road(x), Side::Above, &Unit::Kn.show(axle.load));
    }
}

pub fn adequacy_chart(model: &Model, found: &Found) -> Option<Figure> {
    let drawn = found.drawn();
    let parted = found.parted.iter().find(|parted| parted.group.vehicle == drawn.group.vehicle);
    let point = |limit: &Limit| (limit.placing.position, limit.factor / drawn.design_multiple);
    let worst = point(drawn.assessment.worst()?);
    let highest = (HIGHEST_CHARTED * worst.1).max(1.2);
    let curve = |assessment: &Assessment, is_reversed: bool| {
        let limits = assessment.limits.iter().filter(|limit| limit.placing.is_reversed == is_reversed);
        below(&limits.map(point).collect::<Vec<_>>(), highest)
    };
    let curves = [
        ("Adequacy", curve(&drawn.assessment, false)),
        ("Facing the other way", curve(&drawn.assessment, true)),
        ("Courses parted", parted.map(|parted| curve(&parted.assessment, false)).unwrap_or_default()),
    ];
    let mut series = Vec::new();
    for (number, (name, runs)) in curves.into_iter().enumerate() {
        series.extend(runs.into_iter().map(|points| Series { name: name.into(), role: Role::Nth(number), points }));
    }
    series.push(Series::level("Needed", Role::Limit, model.bridge.ring.span, 1.0));
    let mut markers = vec![Marker { at: worst, label: brief(worst.1).to_string(), kind: MarkerKind::ThisDesign }];
    let shown = found.at_position.as_deref().and_then(Assessment::worst).map(point).filter(|at| at.1 <= highest);
    markers.extend(shown.map(|at| Marker { at, label: "shown".to_owned(), kind: MarkerKind::Reference }));
    let chart =
        Chart { markers, ..Chart::new(Axis::new("Position", Unit::M), Axis::new("Adequacy", Unit::None), series) };
    let caption = format!(
        "{}: the multiple of the factored axles that brings down rigid blocks, before any allowance for deflection.",
        drawn.group.vehicle.label()
    );
    Some(Figure::new("Adequacy against position", &caption, Content::Chart(chart)).wide())
}

/// The runs of a curve that lie under `highest`. It is drawn through its reciprocal, which is nearly straight where it soars.
fn below(points: &[Point], highest: f64) -> Vec<Vec<Point>> {
    const PARTS: u32 = 4;
    let between = points.windows(2).flat_map(|pair| {
        let shares = (0..PARTS).map(|part| f64::from(part) / f64::from(PARTS));
        shares.map(|share| {
            (pair[0].0 + share * (pair[1].0 - pair[0].0), ((1.0 - share) / pair[0].1 + share / pair[1].1).recip())
        })
    });
    let fine: Vec<Point> = between.chain(points.last().copied()).collect();
    fine.split(|point| point.1 > highest).filter(|run| run.len() > 1).map(<[Point]>::to_vec).collect()
}
