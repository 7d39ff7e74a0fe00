//! The ring with its line of thrust, the force polygon, and the collapse mechanism.

use super::fields::{AT, FORCE, FROM, INTENSITY, KIND, LoadKind, PATCHES, POINTS, TO};
use super::live::LiveLoad;
use super::model::{Arch, metric};
use super::sections::can_move;
use crate::input::Inputs;
use crate::mechanics::arch::{Collapse, JointForce, Line};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure, Handle, Point, Slide};
use crate::sheet::{Sheet, Unit};

/// More joints than this would be a blur, so some are left out.
const MOST_JOINTS_DRAWN: usize = 60;

/// The blocks between two joints, with each point passed through `place`.
fn blocks(drawing: &mut Drawing, arch: &Arch, (first, last): (usize, usize), place: &dyn Fn(Point) -> Point) {
    let joints = &arch.ring.joints[first..=last];
    let outline = joints.iter().map(|joint| joint.inner).chain(joints.iter().rev().map(|joint| joint.outer));
    drawing.add(Shape::Area(Ink::Masonry, outline.map(place).collect()));
    let drawn = joints.iter().step_by(arch.ring.blocks.len().div_ceil(MOST_JOINTS_DRAWN));
    drawing.add(Shape::Lines(Ink::Joint, drawn.map(|joint| vec![place(joint.inner), place(joint.outer)]).collect()));
}

/// The line, kept near the ring so that a wild one cannot shrink the drawing.
fn path(arch: &Arch, forces: &[JointForce], place: &dyn Fn(Point) -> Point) -> Vec<Point> {
    let reach =
        |joint: &&JointForce| joint.normal > 0.0 && joint.eccentricity().abs() < joint.thickness + 0.1 * arch.ring.span;
    forces.iter().filter(reach).map(|joint| place(joint.crossing)).collect()
}

/// Drawn in the unit that positions are typed in, so that dragging sets one directly.
pub fn thrust_line(inputs: &Inputs, sheet: &Sheet, arch: &Arch, forces: &[JointForce], name: &str) -> Figure {
    let (ring, scale) = (&arch.ring, sheet.convert(Unit::M, 1.0));
    let place = |(x, y): Point| (scale * x, scale * y);
    let (left, right, last) = (ring.joints[0], ring.joints[ring.blocks.len()], ring.blocks.len());
    let (top, pad) = (arch.fill_level.unwrap_or(ring.top()), 0.06 * ring.span);
    let mut drawing = Drawing::new(300.0, (8.0, 54.0));
    if arch.fill_level.is_some() {
        let outline = ring.joints.iter().map(|joint| joint.outer).chain([(right.outer.0, top), (left.outer.0, top)]);
        drawing.add(Shape::Area(Ink::Fill, outline.map(place).collect()));
    }
    for (joint, way) in [(left, -1.0), (right, 1.0)] {
        let (back, foot) = (joint.outer.0 + way * pad, joint.inner.1 - 0.6 * pad);
        drawing.add(Shape::Area(
            Ink::Ground,
            [joint.inner, joint.outer, (back, joint.outer.1), (back, foot), (joint.inner.0, foot)].map(place).to_vec(),
        ));
    }
    blocks(&mut drawing, arch, (0, last), &place);
    drawing.add(Shape::Lines(
        Ink::Dashed,
        [1.0, 2.0].map(|third| ring.joints.iter().map(|joint| place(joint.at(third / 3.0))).collect()).to_vec(),
    ));
    drawing.freeze();
    drawing.line(Ink::Accent, &path(arch, forces, &place));
    let is_dead = |row: &&Inputs| row.is(&KIND, LoadKind::Dead);
    let patches = inputs.rows(&PATCHES).iter().filter(is_dead);
    let patches = patches.map(|row| LiveLoad::Patch {
        from: metric(row, &FROM),
        to: metric(row, &TO),
        intensity: metric(row, &INTENSITY),
    });
    let points = inputs
        .rows(&POINTS)
        .iter()
        .filter(is_dead)
        .map(|row| LiveLoad::Point { x: metric(row, &AT), force: metric(row, &FORCE) });
    let tip = |x: f64| place((x, arch.fill_level.unwrap_or(ring.under(x).1.1)));
    for load in patches.chain(points).chain(arch.arrangement.0.iter().copied()) {
        match load {
            LiveLoad::Point { x, force } => drawing.force(tip(x), Side::Above, &sheet.show(Unit::Kn, force)),
            LiveLoad::Patch { from, to, intensity } => {
                drawing.rectangle(Ink::Shade, place((from, top)), place((to, top + 0.25 * pad)));
                drawing.label(
                    place((load.place(), top + 0.25 * pad)),
                    Side::Above,
                    &sheet.show(Unit::KnPerM, intensity),
                );
            }
        }
    }
    let foot = left.inner.1 - 0.6 * pad;
    drawing.dimension(place((0.0, foot)), place((ring.span, foot)), Side::Below, 0, &sheet.show(Unit::M, ring.span));
    drawing.shows_input("span");
    let slide = Slide::new(POINTS.key, (0.0, scale * ring.span));
    let handle = inputs.rows(&POINTS).first().filter(|row| is_dead(row) || !can_move(inputs)).map(|row| Handle {
        at: tip(metric(row, &AT)),
        across: Some(slide),
        up: None,
    });
    let moved = if can_move(inputs) && arch.has_live_load() { " The live loads are drawn at their worst." } else { "" };
    let caption = format!("The {name}, with the middle third dashed.{moved}");
    Figure { handle, ..Figure::new("Line of thrust", &caption, Content::Drawing(drawing)).wide() }
}

/// The loads end to end, and a ray to the pole for the force at each joint.
pub fn force_polygon(sheet: &Sheet, line: &Line, forces: &[JointForce]) -> Figure {
    let (pole, top, bottom) = ((-line.horizontal, 0.0), forces[0].vertical, forces[forces.len() - 1].vertical);
    let mut drawing = Drawing::new(200.0, (90.0, 24.0));
    let rays = forces
        .iter()
        .step_by(forces.len().div_ceil(MOST_JOINTS_DRAWN / 2))
        .map(|joint| vec![pole, (0.0, joint.vertical)]);
    drawing.add(Shape::Lines(Ink::Joint, rays.collect()));
    drawing.line(Ink::Accent, &[(0.0, top), pole, (0.0, bottom)]);
    drawing.line(Ink::Steel, &[(0.0, top), (0.0, bottom)]);
    drawing.label(pole, Side::Left, &format!("H = {}", sheet.show(Unit::Kn, line.horizontal)));
    drawing.label((0.0, top / 2.0), Side::Right, &format!("left {}", sheet.show(Unit::Kn, top)));
    drawing.label((0.0, bottom / 2.0), Side::Right, &format!("right {}", sheet.show(Unit::Kn, -bottom)));
    Figure::new(
        "Force polygon",
        "Each ray is the force at a joint. The line of thrust runs parallel to it.",
        Content::Drawing(drawing),
    )
}

pub fn mechanism(arch: &Arch, collapse: &Collapse) -> Figure {
    let (ring, hinges) = (&arch.ring, &collapse.hinges);
    // The movement of a point that lies beyond the first `count` hinges.
    let movement = |count: usize, (x, y): Point| {
        hinges[..count].iter().fold((0.0, 0.0), |(dx, dy), hinge| {
            (dx - hinge.turn * (y - hinge.at.1), dy + hinge.turn * (x - hinge.at.0))
        })
    };
    let greatest = hinges
        .iter()
        .enumerate()
        .map(|(count, hinge)| movement(count, hinge.at))
        .map(|(dx, dy)| dx.hypot(dy))
        .fold(1e-9, f64::max);
    let sharpest = hinges.iter().map(|hinge| hinge.turn.abs()).fold(1e-9, f64::max);
    let scale = (0.035 * ring.span / greatest).min(0.35 / sharpest);
    let moved = |count: usize, at: Point| (at.0 + scale * movement(count, at).0, at.1 + scale * movement(count, at).1);
    let mut drawing = Drawing::new(200.0, (10.0, 24.0));
    drawing.line(Ink::Dashed, &ring.joints.iter().map(|joint| joint.inner).collect::<Vec<_>>());
    let ends: Vec<usize> =
        [0].into_iter().chain(hinges.iter().map(|hinge| hinge.joint)).chain([ring.blocks.len()]).collect();
    for (count, pair) in ends.windows(2).enumerate().filter(|(_, pair)| pair[0] < pair[1]) {
        blocks(&mut drawing, arch, (pair[0], pair[1]), &|at| moved(count, at));
    }
    hinges
        .iter()
        .enumerate()
        .for_each(|(count, hinge)| drawing.add(Shape::Dot(Ink::Ring, moved(count, hinge.at), 4.0)));
    let caption = format!("At {} times the live load. The movement is exaggerated.", Unit::None.show(collapse.factor));
    Figure::new("Collapse mechanism", &caption, Content::Drawing(drawing))
}

/// `lines` are those of least thrust and greatest, and the elastic one.
pub fn all_lines(arch: &Arch, lines: &[Option<Line>]) -> Figure {
    let mut drawing = Drawing::new(200.0, (10.0, 24.0));
    blocks(&mut drawing, arch, (0, arch.ring.blocks.len()), &|at| at);
    for (line, ink) in lines.iter().zip([Ink::Accent, Ink::Outline, Ink::Dashed]) {
        line.iter().for_each(|line| drawing.line(ink, &path(arch, &line.forces(&arch.ring, &arch.all), &|at| at)));
    }
    let caption = "Least thrust is coloured, greatest is plain, and the elastic line is dashed. One that does not exist is left out.";
    Figure::new("Other lines of thrust", caption, Content::Drawing(drawing))
}
