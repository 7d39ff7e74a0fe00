//! A lintel in its wall, with the masonry that it carries. In metres from the foot of its left end's clear span.

use super::ends;
use super::fields::{BAR_END, BEARING, SIDE};
use super::member::Member;
use crate::codes::Design;
use crate::codes::reinforced::anchorage::BarEnd;
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Elevation, Figure};
use crate::sheet::number::brief;

/// `beam` is the lintel's own elevation. `None` unless it is a simple span under a wall.
pub fn draw(design: &Design, member: &Member, beam: &Elevation) -> Option<Figure> {
    let (wall, side) = (member.above.as_ref()?, design.inputs.value(&SIDE)?);
    let (clear, depth) = (beam.clear_spans[0], beam.depth);
    let reach = ends::embedment(design).value() / 1000.0;
    let side = side.min(0.5 * clear + 0.6).max(beam.bearing).max(reach);
    let (top, foot) = (depth + wall.height.value().min(1.4 * clear), -0.22 * clear);
    let unit = (beam.coursing.length / 1000.0, beam.coursing.height / 1000.0);
    let mut drawing = Drawing::new(250.0, (44.0, 34.0));
    for (low, high) in
        [((-side, 0.0), (clear + side, top)), ((-side, foot), (0.0, 0.0)), ((clear, foot), (clear + side, 0.0))]
    {
        drawing.rectangle(Ink::Masonry, low, high);
        drawing.add(Shape::Bond(low, high, unit));
    }
    match &wall.triangle {
        Some(base) => {
            let (middle, half) = (clear / 2.0, base.value() / 2.0);
            let corners = |rise: f64| {
                let height = (rise * half).min(top - depth);
                let flat = half - height / rise;
                vec![
                    (middle - half, depth),
                    (middle - flat, depth + height),
                    (middle + flat, depth + height),
                    (middle + half, depth),
                ]
            };
            drawing.add(Shape::Area(Ink::Shade, corners(1.0)));
            drawing.line(Ink::Dashed, &corners(3f64.sqrt()));
        }
        None => drawing.rectangle(Ink::Shade, (0.0, depth), (clear, top)),
    }
    if let Some(floor) = &wall.floor {
        let level = (depth + floor.level.value()).min(top);
        drawing.line(Ink::Accent, &[(-side, level), (clear + side, level)]);
        let words = format!("{} + {}", brief(floor.dead.value()), Unit::KnPerM.show(floor.imposed.value()));
        drawing.label((clear + side / 2.0, level), Side::Above, &words);
    }
    draw_lintel(&mut drawing, design, beam, reach);
    drawing.dimension((0.0, foot), (clear, foot), Side::Below, 0, &Unit::M.show(clear));
    drawing.shows_input("span");
    let is_cut = top - depth < wall.height.value();
    let height = format!("{}{}", Unit::M.show(wall.height.value()), if is_cut { ", cut short" } else { "" });
    drawing.dimension((-side, depth), (-side, top), Side::Left, 0, &height);
    drawing.shows_input("wall_height");
    let caption = match wall.triangle {
        Some(_) => {
            "To scale. The lintel carries the shaded triangle, and of any floor (the heavy line) half of what lies out to the dashes."
        }
        None => "To scale. The wall cannot arch, so the lintel carries all that is shaded.",
    };
    Some(Figure::new("The lintel in its wall", caption, Content::Drawing(drawing)).wide())
}

fn draw_lintel(drawing: &mut Drawing, design: &Design, beam: &Elevation, reach: f64) {
    let (clear, depth, bearing) = (beam.clear_spans[0], beam.depth, design.inputs.number(&BEARING).value() / 1000.0);
    drawing.rectangle(Ink::Outline, (-bearing, 0.0), (clear + bearing, depth));
    let is_turned = design.inputs.choice(&BAR_END).is_some_and(|end| end != BarEnd::Straight);
    for (below_top, _) in &beam.steel {
        let ends = [(-reach, depth - below_top), (clear + reach, depth - below_top)];
        drawing.line(Ink::Steel, &ends);
        ends.into_iter().filter(|_| is_turned).for_each(|end| drawing.add(Shape::Dot(Ink::Solid, end, 3.0)));
    }
    drawing.label((clear / 2.0, 0.0), Side::Below, &beam.steel[0].1);
    for (at, _) in &beam.point_loads {
        drawing.force((*at, depth), Side::Above, "");
    }
    for (from, to, _) in &beam.part_loads {
        drawing.rectangle(Ink::Accent, (*from, depth), (*to, depth + 0.03 * clear));
    }
}
