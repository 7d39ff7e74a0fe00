//! The storey in section, its head with each load in its place, and any piers in plan.

use super::fields::*;
use super::loads::{Applied, Loading};
use crate::calculators::common::materials::coursing;
use crate::codes::Design;
use crate::codes::masonry::Masonry;
use crate::codes::strip::{Checked, Strip};
use crate::input::Inputs;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Unit};

/// Sizes that play no part in the calculation, in mm.
const FLOOR_DEPTH: f64 = 150.0;
const CAVITY: f64 = 100.0;

/// The load case that is drawn.
pub struct Worst<'a> {
    pub applied: &'a Applied,
    pub checked: &'a Checked,
}

pub fn draw(design: &Design, strip: &Strip, masonry: &Masonry, loading: &Loading, worst: &Worst) -> Vec<Figure> {
    let course = coursing(design, masonry).height;
    let t = strip.main.t.value();
    let bearings: Vec<f64> = loading.bearings.iter().map(Expr::value).collect();
    let mut figures = vec![storey(design.inputs, strip, &bearings, worst, course), head(t, &bearings, worst)];
    figures.extend(plan(design.inputs, t));
    figures
}

/// Where the load lies at a level, in mm from the first floor's face. One far outside the wall is drawn nearer.
fn line_of_load(worst: &Worst, level: usize, t: f64) -> f64 {
    t / 2.0 - worst.applied.sides[level] * worst.checked.levels[level].eccentricity.value().min(t)
}

fn per_metre(load: f64) -> String {
    Unit::KnPerM.after(brief(load))
}

/// The first floor comes from the left and the second from the right, each reaching this far from the wall.
fn floors(drawing: &mut Drawing, bearings: &[f64], t: f64, (level, depth): (f64, f64), reach: f64) {
    for (bearing, (face, inward)) in bearings.iter().zip([(0.0, 1.0), (t, -1.0)]) {
        drawing.rectangle(Ink::Ground, (face - inward * reach, level), (face + inward * bearing, level + depth));
    }
}

/// In mm, up from the foot.
fn storey(inputs: &Inputs, strip: &Strip, bearings: &[f64], worst: &Worst, course: f64) -> Figure {
    let t = strip.main.t.value();
    let clear = inputs.value(&HEIGHT);
    let h_eff = strip.main.slenderness.h_eff.value();
    let height = 1000.0 * clear.unwrap_or(h_eff);
    let (reach, has_floors) = (0.22 * height, !inputs.rows(&FLOORS).is_empty());
    let top = height + if has_floors { FLOOR_DEPTH } else { 0.0 };
    let mut drawing = Drawing::new(280.0, (60.0, 48.0));
    let mut leaf = |from: f64, to: f64| {
        drawing.rectangle(Ink::Masonry, (from, 0.0), (to, top));
        drawing.add(Shape::Bond((from, 0.0), (to, height), (1e5, course)));
        to
    };
    leaf(0.0, t);
    let beside = inputs.value(&OTHER_LEAF).map(|other| leaf(t + CAVITY, t + CAVITY + other));
    let back = beside.or(inputs.value(&PIER_T)).unwrap_or(t);
    if inputs.value(&PIER_T).is_some() {
        drawing.line(Ink::Thin, &[(t, height), (back, height), (back, 0.0)]);
    }
    drawing.rectangle(Ink::Infill, (-reach, -0.04 * height), (back + reach, 0.0));
    floors(&mut drawing, bearings, t, (height, FLOOR_DEPTH), reach);
    if !has_floors && !strip.main.restraint.sways() {
        drawing.line(Ink::Outline, &[(-reach, height), (0.0, height)]);
        drawing.add(Shape::Dot(Ink::Ring, (-reach, height), 3.0));
    }
    drawing.force((t / 2.0, top), Side::Above, &per_metre(worst.checked.levels[0].load.value()));
    if let Some(pressure) = worst.applied.forces.wind.as_ref().map(|wind| wind.load.value()) {
        drawing.force((back, 0.72 * height), Side::Right, &format!("±{}", Unit::KnPerM2.after(brief(pressure))));
        drawing.force((back, 0.28 * height), Side::Right, "");
    }
    for (level, share) in [0.95, 0.5, 0.05].into_iter().enumerate() {
        drawing.add(Shape::Dot(Ink::Accent, (line_of_load(worst, level, t), share * height), 1.5));
        let words = format!("e = {}", brief(worst.checked.levels[level].eccentricity.value()));
        drawing.label((back + 0.02 * height, share * height), Side::Right, &words);
    }
    let effective = format!("effective {}", Unit::M.after(brief(h_eff)));
    let words = clear.map_or_else(|| effective.clone(), |clear| format!("{clear} m, {effective}"));
    drawing.dimension((-0.5 * reach, 0.0), (-0.5 * reach, height), Side::Left, 0, &words);
    drawing.shows_input(if clear.is_some() { HEIGHT.key } else { H_EFF.key });
    let eccentricity = if worst.checked.is_wind_apart { "eccentricity before the wind" } else { "eccentricity" };
    let caption = format!(
        "The worst case's design loads, and their {eccentricity} in mm. To scale, but for floors and any cavity."
    );
    Figure::new("Section", &caption, Content::Drawing(drawing))
}

/// In mm, up from the bed joint under the floors.
fn head(t: f64, bearings: &[f64], worst: &Worst) -> Figure {
    let (foot, depth, reach) = (-0.9 * t, 0.7 * t, 0.75 * t);
    let has_wall_above = worst.applied.loads.first().is_some_and(|load| *load > 0.0);
    let top = if has_wall_above { 1.1 * t } else { 0.0 };
    let mut drawing = Drawing::new(270.0, (30.0, 53.0));
    drawing.rectangle(Ink::Masonry, (0.0, foot), (t, top));
    floors(&mut drawing, bearings, t, (0.0, depth), reach);
    drawing.line(Ink::Dashed, &[(t / 2.0, foot), (t / 2.0, top.max(depth))]);
    if has_wall_above {
        drawing.force((t / 2.0, top), Side::Above, &per_metre(worst.applied.loads[0]));
    }
    for ((bearing, load), (face, inward, side)) in
        bearings.iter().zip(worst.applied.loads.iter().skip(1)).zip([(0.0, 1.0, Side::Left), (t, -1.0, Side::Right)])
    {
        drawing.force((face + inward * bearing / 3.0, 0.0), Side::Above, "");
        drawing.label((face, depth / 2.0), side, &per_metre(*load));
    }
    let line = line_of_load(worst, 0, t);
    let e = worst.checked.levels[0].eccentricity.value();
    let half = (t / 2.0 - e).max(0.0);
    drawing.rectangle(Ink::Shade, (line - half, -0.18 * t), (line + half, 0.0));
    drawing.force((line, -0.18 * t), Side::Below, &format!("e = {}", brief(e)));
    drawing.dimension((0.0, foot), (t, foot), Side::Below, 0, &format!("t = {t}"));
    drawing.shows_input(T.key);
    let caption = "In mm. The shaded block is centred on the resultant. The depth of a floor is nominal.";
    Figure::new("Head of the wall", caption, Content::Drawing(drawing))
}

fn plan(inputs: &Inputs, t: f64) -> Option<Figure> {
    let (spacing, width, depth) = (inputs.value(&PIER_SPACING)?, inputs.value(&PIER_WIDTH)?, inputs.value(&PIER_T)?);
    let mut drawing = Drawing::new(160.0, (50.0, 40.0));
    let (half, end) = (width / 2.0, width / 2.0 + 0.1 * spacing);
    let pier = |x: f64| [(x - half, t), (x - half, depth), (x + half, depth), (x + half, t)];
    let ends = [(spacing + end, t), (spacing + end, 0.0), (-end, 0.0), (-end, t)];
    drawing.add(Shape::Area(Ink::Masonry, [pier(0.0), pier(spacing), ends].concat()));
    for (from, to, side, field, size) in [
        ((0.0, 0.0), (spacing, 0.0), Side::Below, &PIER_SPACING, spacing),
        ((-half, depth), (half, depth), Side::Above, &PIER_WIDTH, width),
        ((-end, 0.0), (-end, depth), Side::Left, &PIER_T, depth),
    ] {
        drawing.dimension(from, to, side, 0, &size.to_string());
        drawing.shows_input(field.key);
    }
    Some(Figure::new("Plan", "One bay, to scale, in mm.", Content::Drawing(drawing)))
}
