//! The interaction diagram, and the section with its strains.

use super::fields::{M_ED, N_ED};
use super::geometry::Column;
use crate::calculators::common::strain_profile;
use crate::codes::reinforced::Materials;
use crate::mechanics::interaction::{Interaction, State};
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Handle, Point, Role, Series, Slide};

/// `solver` has face 1 compressed. `load` is the axial load and the moment as entered, and `moments` are those checked.
pub fn diagram(solver: &Interaction, load: Point, moments: &[f64]) -> Figure {
    let branch = |solver: &Interaction, sign: f64| Series {
        name: "Resistance".into(),
        role: Role::Curve,
        points: solver.curve(36).into_iter().map(|(force, moment)| (force / 1e3, sign * moment / 1e6)).collect(),
    };
    let mut chart = Chart::new(
        Axis::new("Axial load", Unit::Kn),
        Axis::new("Moment", Unit::KnM),
        vec![branch(solver, 1.0), branch(&solver.mirrored(), -1.0)],
    );
    let widest = 1.3 * chart.points().map(|(_, moment)| moment.abs()).fold(0.0, f64::max);
    let highest = 1.15 * solver.squash_load() / 1e3;
    (chart.upright, chart.reach) = (true, vec![(0.0, -widest), (highest, widest)]);
    chart.series.push(Series {
        name: "Checked".into(),
        role: Role::Rings,
        points: moments.iter().map(|moment| (load.0, *moment)).collect(),
    });
    chart.series.push(Series { name: "Entered".into(), role: Role::Dots, points: vec![load] });
    let slide = |key: &'static str, range: (f64, f64)| Some(Slide::new(key, range));
    let handle = Handle {
        at: chart.turned(load),
        across: slide(M_ED.key, (-widest, widest)),
        up: slide(N_ED.key, (0.0, highest)),
    };
    let caption =
        "Drag the load, or use the arrow keys. The moment checked includes the least eccentricity and slenderness.";
    Figure { handle: Some(handle), ..Figure::new("Interaction diagram", caption, Content::Chart(chart)) }
}

pub fn section(
    member: &Column,
    materials: &Materials,
    solver: &Interaction,
    state: Option<&State>,
    is_reversed: bool,
) -> Figure {
    let (t, [one, two]) = (member.t.value(), &member.faces);
    let b = member.b.value().min(if member.is_column { f64::MAX } else { 1.2 * t });
    let mut drawing = Drawing::new(290.0, (66.0, 36.0));
    drawing.rectangle(Ink::Masonry, (0.0, 0.0), (t, b));
    let side = if member.is_column { one.inset.value().max(two.inset.value()).min(b / 2.0) } else { 0.2 * b };
    let (left, right, margin) = (one.inset.value(), t - two.inset.value(), 32.0);
    let edge = if member.is_column { (side - margin).max(0.0) } else { 0.0 };
    drawing.rectangle(Ink::Infill, ((left - margin).max(0.0), edge), ((right + margin).min(t), b - edge));
    for (face, x, label_side, number) in [(one, left, Side::Left, 1), (two, right, Side::Right, 2)] {
        let view = face.layer.view(materials);
        let (count, size) = view.bars.unwrap_or((2, (2.0 * view.area / std::f64::consts::PI).sqrt()));
        for index in (0..count).filter(|_| view.area > 0.0) {
            let y = if count == 1 { b / 2.0 } else { side + (b - 2.0 * side) * index as f64 / (count - 1) as f64 };
            drawing.add(Shape::Disc(Ink::Solid, (x, y), size / 2.0));
        }
        let x = if number == 1 { 0.0 } else { t };
        drawing.label((x, 0.75 * b), label_side, &format!("Face {number}"));
        drawing.label((x, 0.35 * b), label_side, &view.label);
    }
    drawing.dimension((0.0, b), (t, b), Side::Above, 0, &format!("t = {t}, b = {}", member.b.value()));
    strain_profile::draw(&mut drawing, solver, state, is_reversed, 0.32 * t.max(b));
    let caption = "In mm, with the strains at the moment of resistance for this axial load. The core is indicative.";
    Figure::new("Section, strain and stress", caption, Content::Drawing(drawing))
}
