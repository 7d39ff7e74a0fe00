//! The spread of the load in elevation, and the bearing in section.

use super::below::Spread;
use super::fields::*;
use super::placing::Placing;
use crate::calculators::common::materials::coursing;
use crate::codes::masonry::Masonry;
use crate::codes::{Design, concentrated};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Unit};

pub fn draw(design: &Design, placing: &Placing, masonry: &Masonry, load: &Expr, spread: &Spread) -> Vec<Figure> {
    let load = Unit::Kn.after(brief(load.value()));
    vec![elevation(design, masonry, &load, spread), section(design, placing, &load)]
}

/// In mm from the wall's end, and down from its top.
fn elevation(design: &Design, masonry: &Masonry, load: &str, spread: &Spread) -> Figure {
    let value = |field| design.inputs.value(field).unwrap_or_default();
    let (height, wall, start) = (1000.0 * value(&HEIGHT), 1000.0 * value(&LENGTH), value(&FROM_END));
    let (bearing, pad, pad_height) = (value(&BEARING_LENGTH), value(&PAD_LENGTH), value(&PAD_HEIGHT));
    let (middle, (share, slope)) = (start + bearing / 2.0, concentrated::spread(design.code));
    let (top, below, depth) = (spread.start.value(), spread.carried_on.value(), share * height);
    let origin = spread.depth.as_ref().map_or(0.0, Expr::value).min(depth);
    let reach = slope * (depth - origin);
    // A padstone that cannot be centred is flush with the wall's end.
    let pad_start = (middle - pad / 2.0).min(wall - pad).max(0.0);
    let shown = (top / 2.0).max(middle - pad_start).max(pad_start + pad - middle) + 1.25 * slope * depth;
    let (left, right) = ((middle - shown).max(0.0), (middle + shown).min(wall));

    let mut drawing = Drawing::new(280.0, (40.0, 50.0));
    let units = coursing(design, masonry);
    drawing.rectangle(Ink::Masonry, (left, -height), (right, 0.0));
    drawing.add(Shape::Bond((left, -height), (right, 0.0), (units.length, units.height)));
    // The spread, cut off by the wall's ends, or shortened to the length that the wall can balance.
    let (first, last) = ((middle - top / 2.0 - reach).max(0.0), (middle + top / 2.0 + reach).min(wall));
    let from = (middle - below / 2.0).min(last - below).max(first);
    let side =
        |edge: f64, limit: f64| [(edge, -origin), (limit, -origin - (limit - edge).abs() / slope), (limit, -depth)];
    let mut outline = side(middle - top / 2.0, from).to_vec();
    outline.extend(side(middle + top / 2.0, from + below).into_iter().rev());
    drawing.add(Shape::Area(Ink::Shade, outline));
    drawing.dimension((from, -depth), (from + below, -depth), Side::Below, 0, &brief(below).to_string());

    if pad > 0.0 {
        drawing.rectangle(Ink::Infill, (pad_start, -pad_height), (pad_start + pad, 0.0));
        drawing.label((pad_start + pad, 0.035 * height), Side::Right, &format!("{pad} × {pad_height}"));
    }
    let beam_top = 0.08 * height;
    drawing.rectangle(Ink::Solid, (start, 0.0), (start + bearing, beam_top));
    drawing.force((middle, beam_top), Side::Above, load);
    drawing.dimension((left, -height), (left, 0.0), Side::Left, 0, &height.round().to_string());
    drawing.shows_input(HEIGHT.key);
    if left == 0.0 && start > 0.0 {
        drawing.dimension((0.0, beam_top), (start, beam_top), Side::Above, 0, &start.to_string());
        drawing.shows_input(FROM_END.key);
    }
    for cut in [left, right].into_iter().filter(|x| 0.0 < *x && *x < wall) {
        let jog = 0.025 * height;
        let zigzag = [(0.0, -1.04), (0.0, -0.8), (-jog, -0.785), (jog, -0.755), (0.0, -0.74), (0.0, 0.04)];
        drawing.line(Ink::Thin, &zigzag.map(|(aside, up)| (cut + aside, up * height)));
    }
    let caption = "To scale, in mm. The shading is the spread of the design load.";
    Figure::new("Elevation", caption, Content::Drawing(drawing))
}

/// In mm from the loaded face, and down from the wall's top.
fn section(design: &Design, placing: &Placing, load: &str) -> Figure {
    let value = |field| design.inputs.value(field).unwrap_or_default();
    let (t, front, width, pad) = (value(&T), value(&SET_BACK), value(&BEARING_WIDTH), value(&PAD_HEIGHT));
    let (foot, top, e) = (-1.2 * t, pad + 0.7 * t, placing.eccentricity.value());
    let mut drawing = Drawing::new(250.0, (40.0, 65.0));
    drawing.rectangle(Ink::Masonry, (0.0, foot), (t, 0.0));
    if pad > 0.0 {
        drawing.rectangle(Ink::Infill, (0.0, 0.0), (t, pad));
        drawing.dimension((t, 0.0), (t, pad), Side::Right, 0, &pad.to_string());
        drawing.shows_input(PAD_HEIGHT.key);
    }
    // A bearing that is set back has a packer under it, and the beam clears the wall's edge.
    let soffit = pad + if front > 0.0 { 0.06 * t } else { 0.0 };
    drawing.rectangle(Ink::Solid, (front, pad), (front + width, soffit));
    drawing.rectangle(Ink::Ground, (if placing.runs_across { -0.9 * t } else { front }, soffit), (front + width, top));
    drawing.line(Ink::Dashed, &[(t / 2.0, foot), (t / 2.0, pad)]);
    let is_behind_middle = (front + width / 2.0 - t / 2.0 - e).abs() < 1e-6;
    let line = t / 2.0 + if is_behind_middle { e } else { -e };
    drawing.force((line, top), Side::Above, &format!("{load}, e = {}", brief(e)));
    drawing.dimension((front, pad), (front + width, pad), Side::Above, 0, &width.to_string());
    drawing.shows_input(BEARING_WIDTH.key);
    drawing.dimension((0.0, foot), (t, foot), Side::Below, 0, &format!("t = {t}"));
    drawing.shows_input(T.key);
    Figure::new(
        "Section",
        "The top of the wall, to scale, in mm. The beam's depth is nominal.",
        Content::Drawing(drawing),
    )
}
