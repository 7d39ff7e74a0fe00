//! One course of the wall in plan, as it is bonded. In mm, with the compressed face at the bottom.

use super::fields::Construction;
use super::geometry::{BLOCK_CORE, JOINT, Wall};
use crate::codes::reinforced::Materials;
use crate::mechanics::stem::Ends;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};

const STRETCHER: f64 = 215.0;
const HEADER: f64 = 102.5;
const BLOCK: f64 = 440.0;
/// A stretcher and a header, with their joints.
const FLEMISH: f64 = STRETCHER + HEADER + 2.0 * JOINT;

struct Course {
    drawing: Drawing,
    length: f64,
}

impl Course {
    /// A unit, cut off at the ends of the drawing.
    fn unit(&mut self, ink: Ink, (from, to): (f64, f64), (front, back): (f64, f64)) {
        if to.min(self.length) > from.max(0.0) && back > front {
            self.drawing.rectangle(ink, (from.max(0.0), front), (to.min(self.length), back));
        }
    }

    /// Where something starts that repeats every `pitch`.
    fn repeats(&self, offset: f64, pitch: f64) -> impl Iterator<Item = f64> + use<> {
        let length = self.length;
        (-1..).map(move |index| offset.rem_euclid(pitch) + f64::from(index) * pitch).take_while(move |x| *x < length)
    }

    fn stretchers(&mut self, offset: f64, depth: (f64, f64)) {
        for x in self.repeats(offset, STRETCHER + JOINT) {
            self.unit(Ink::Masonry, (x, x + STRETCHER), depth);
        }
    }
}

pub fn plan(wall: &Wall, ends: Ends, materials: &Materials) -> Figure {
    let (base, spacing) = (&wall.lifts[0], wall.spacing.value());
    let (t, d) = (base.t.value(), base.d.value());
    let count = (800.0 / spacing).ceil().max(2.0);
    let mut course = Course { drawing: Drawing::new(190.0, (42.0, 46.0)), length: count * spacing };
    let positions: Vec<f64> = course.repeats(spacing / 2.0, spacing).skip(1).collect();
    course.unit(Ink::Infill, (0.0, f64::MAX), (0.0, t));
    match wall.form {
        Construction::GroutedCavity => grouted_cavity(&mut course, t, base.infill),
        Construction::Quetta => quetta(&mut course, t, base.infill.0, positions[0]),
        Construction::HollowBlock => hollow_blocks(&mut course, t, base.infill.0, &positions),
        Construction::Pocket => pockets(&mut course, wall, &positions),
    }
    let mut drawing = course.drawing;
    let mut labels = Vec::new();
    for (layer, depth) in wall.layers(base) {
        let view = layer.view(materials);
        let (bars, size) = view.bars.unwrap_or((1, 2.0 * (view.area / std::f64::consts::PI).sqrt()));
        let pitch = wall.pocket.as_ref().map_or(2.0 * size, |pocket| pocket.value() / (bars as f64 + 0.4));
        for x in &positions {
            let at = |index: usize| (x + pitch * (index as f64 - (bars - 1) as f64 / 2.0), depth);
            (0..bars).for_each(|index| drawing.add(Shape::Disc(Ink::Solid, at(index), size / 2.0)));
        }
        labels.push(view.label);
    }
    let back = base.overall_depth();
    drawing.dimension((positions[0], back), (positions[1], back), Side::Above, 0, &spacing.to_string());
    drawing.shows_input("spacing");
    drawing.dimension((0.0, 0.0), (0.0, t), Side::Left, 0, &format!("t = {t}"));
    drawing.shows_input("t");
    drawing.dimension((course.length, 0.0), (course.length, d), Side::Right, 0, &format!("d = {d}"));
    drawing.shows_input("d");
    drawing.label((course.length / 2.0, 0.0), Side::Below, &format!("{} at {spacing}", labels.join(" and ")));
    let caption = format!(
        "One course to scale, in mm, with standard units. The loaded face is at the {}.{}",
        if ends == Ends::Simple { "bottom" } else { "top" },
        if labels.len() > 1 { " The upper bars are named first." } else { "" }
    );
    Figure::new("Plan at the base", &caption, Content::Drawing(drawing))
}

fn grouted_cavity(course: &mut Course, t: f64, (front, back): (f64, f64)) {
    course.stretchers(0.0, (0.0, front));
    course.stretchers(HEADER + JOINT, (back, t));
    let ties =
        course.repeats(330.0, 900.0).skip(1).map(|x| vec![(x, front / 2.0), (x, f64::midpoint(back, t))]).collect();
    course.drawing.add(Shape::Lines(Ink::Outline, ties));
}

/// Flemish bond on each face. Each header meets a stretcher of the other face, and leaves a pocket on either side.
fn quetta(course: &mut Course, t: f64, leaf: f64, first_bar: f64) {
    for (shift, face, reach) in
        [(-0.25, (0.0, leaf), (0.0, t - leaf - JOINT)), (0.25, (t - leaf, t), (leaf + JOINT, t))]
    {
        for x in course.repeats(first_bar + shift * FLEMISH - HEADER / 2.0, FLEMISH) {
            course.unit(Ink::Masonry, (x, x + HEADER), reach);
            course.unit(Ink::Masonry, (x + HEADER + JOINT, x + FLEMISH - JOINT), face);
        }
    }
}

fn hollow_blocks(course: &mut Course, t: f64, shell: f64, bars: &[f64]) {
    let pitch = (BLOCK + JOINT) / 2.0;
    for x in course.repeats(bars[0] - (pitch - JOINT) / 2.0, 2.0 * pitch) {
        course.unit(Ink::Masonry, (x, x + BLOCK), (0.0, t));
        for core in [x + 35.0, x + 240.0].map(|start| (start, start + BLOCK_CORE)) {
            let is_filled = bars.iter().any(|bar| (core.0 - 25.0..core.1 + 25.0).contains(bar));
            course.unit(if is_filled { Ink::Infill } else { Ink::Ring }, core, (shell, t - shell));
        }
    }
}

/// Leaves of stretchers, those at the back stopped against each pocket.
fn pockets(course: &mut Course, wall: &Wall, positions: &[f64]) {
    let (base, half) = (&wall.lifts[0], wall.pocket.as_ref().map_or(0.0, |pocket| pocket.value() / 2.0));
    let (leaves, pitch) = base.leaves();
    for leaf in (0..leaves as u8).map(f64::from) {
        course.stretchers(positions[0] + half + leaf * (HEADER + JOINT), (leaf * pitch, (leaf + 1.0) * pitch - JOINT));
    }
    for x in positions {
        course.unit(Ink::Infill, (x - half, x + half), base.infill);
    }
}
