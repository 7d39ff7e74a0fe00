//! The ring with its line of thrust, the force polygon, and the collapse mechanism.

use super::elevation::{ABUTMENT, MOST_JOINTS_DRAWN, blocks, ring_on_abutments};
use super::fields::{AT, FORCE, FROM, INTENSITY, KIND, LoadKind, PATCHES, POINTS, TO};
use super::live::LiveLoad;
use super::model::{Arch, metric};
use super::sections::can_move;
use crate::input::Inputs;
use crate::mechanics::arch::{Collapse, JointForce, Line};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure, Handle, Point, Slide};
use crate::sheet::{Sheet, Unit};

/// The line, kept near the ring so that a wild one cannot shrink the drawing.
fn path(arch: &Arch, forces: &[JointForce], place: &dyn Fn(Point) -> Point) -> Vec<Point> {
    let reach =
        |joint: &&JointForce| joint.normal > 0.0 && joint.eccentricity().abs() < joint.thickness + 0.1 * arch.ring.span;
    forces.iter().filter(reach).map(|joint| place(joint.crossing)).collect()
}

/// Drawn in the unit that positions are typed in, so that dragging sets one directly.
pub fn thrust_line(
    inputs: &Inputs,
    sheet: &Sheet,
    arch: &Arch,
    forces: &[JointForce],
    name: &str,
    collapse: Option<&Collapse>,
) -> Figure {
    let (ring, scale) = (&arch.ring, sheet.convert(Unit::M, 1.0));
    let place = |(x, y): Point| (scale * x, scale * y);
    let (top, pad) = (arch.fill_level.unwrap_or(ring.top()), ABUTMENT * ring.span);
    let mut drawing = Drawing::new(300.0, (8.0, 54.0));
    if arch.fill_level.is_some() {
        let ends = [ring.blocks.len(), 0].map(|end| (ring.joints[end].outer.0, top));
        drawing
            .add(Shape::Area(Ink::Fill, ring.joints.iter().map(|joint| joint.outer).chain(ends).map(place).collect()));
    }
    ring_on_abutments(&mut drawing, sheet, ring, &place);
    drawing.shows_input("span");
    drawing.add(Shape::Lines(
        Ink::Dashed,
        [1.0, 2.0].map(|third| ring.joints.iter().map(|joint| place(joint.at(third / 3.0))).collect()).to_vec(),
    ));
    drawing.freeze();
    drawing.line(Ink::Accent, &path(arch, forces, &place));
    for hinge in collapse.iter().flat_map(|collapse| &collapse.hinges) {
        drawing.add(Shape::Dot(Ink::Ring, place(hinge.at), 4.0));
    }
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
    let slide = Slide::new(POINTS.key, (0.0, scale * ring.span));
    let handle = inputs.rows(&POINTS).first().filter(|row| is_dead(row) || !can_move(inputs)).map(|row| Handle {
        at: tip(metric(row, &AT)),
        across: Some(slide),
        up: None,
    });
    let moved = if can_move(inputs) && arch.has_live_load() { " The live loads are drawn at their worst." } else { "" };
    let hinges = collapse.map_or_else(String::new, |collapse| {
        format!(" Circles mark the hinges that form at {} times the live load.", Unit::None.show(collapse.factor))
    });
    let caption = format!("The {name}, with the middle third dashed.{moved}{hinges}");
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
        blocks(&mut drawing, &arch.ring, (pair[0], pair[1]), &|at| moved(count, at));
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
    blocks(&mut drawing, &arch.ring, (0, arch.ring.blocks.len()), &|at| at);
    for (line, ink) in lines.iter().zip([Ink::Accent, Ink::Outline, Ink::Dashed]) {
        line.iter().for_each(|line| drawing.line(ink, &path(arch, &line.forces(&arch.ring, &arch.all), &|at| at)));
    }
    let caption = "Least thrust is coloured, greatest is plain, and the elastic line is dashed. One that does not exist is left out.";
    Figure::new("Other lines of thrust", caption, Content::Drawing(drawing))
}
