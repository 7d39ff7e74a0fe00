//! The wall in section, with its base and its loads. In metres from the foot of its front face, with the soil on the right.

use super::base::Footing;
use super::curtailment::Lap;
use super::fields::{ABOVE_PROP, BARRIER_HEIGHT, ECCENTRICITY, FENCE, GK, LINE_DISTANCE, QK};
use super::geometry::Wall;
use super::loads::Loading;
use super::pressures::Origin;
use crate::codes::combinations::Action;
use crate::codes::reinforced::Materials;
use crate::input::Inputs;
use crate::mechanics::patch::Patch;
use crate::mechanics::stem::Ends;
use crate::sheet::Unit;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};
use crate::sheet::number::brief;

struct Section<'a> {
    drawing: Drawing,
    inputs: &'a Inputs,
    wall: &'a Wall,
    loading: &'a Loading,
    height: f64,
    /// The thickness at the top.
    top: f64,
    /// How far the ground is drawn.
    back: f64,
}

pub fn draw(
    inputs: &Inputs,
    wall: &Wall,
    loading: &Loading,
    laps: &[Lap],
    footing: Option<&Footing>,
    materials: &Materials,
) -> Figure {
    let (height, foot) = (wall.height.value(), wall.lifts[0].overall_depth() / 1000.0);
    let heel = footing.map_or(0.0, |footing| footing.base.heel.value() + 0.1 * height);
    let line = inputs.value(&LINE_DISTANCE).unwrap_or(0.0).min(1.5 * height);
    let mut section = Section {
        drawing: Drawing::new(if footing.is_some() { 300.0 } else { 270.0 }, (60.0, 46.0)),
        top: wall.lifts[wall.lifts.len() - 1].overall_depth() / 1000.0,
        back: foot + (0.35 * height).max(heel).max(line + 0.25 * height),
        inputs,
        wall,
        loading,
        height,
    };
    section.ground(footing.map_or(0.0, |footing| footing.base.depth.value()));
    match footing {
        Some(footing) => section.base(footing),
        None => section.drawing.rectangle(Ink::Infill, (-0.12 * height, -0.07 * height), (section.back, 0.0)),
    }
    section.stem(footing, laps, materials);
    section.loads();
    let base = match footing {
        None => "The stem is to scale. The base is not designed here.",
        Some(Footing { pressure: None, .. }) => "To scale, in m. The resultant is off the base.",
        Some(_) => {
            "To scale, in m, with the characteristic pressure in kN/m², its resultant (dot) and the middle third (ticks)."
        }
    };
    let lapped = if laps.is_empty() { "" } else { " Coloured lengths of bar run on past a step." };
    Figure::new("Section", &format!("{base}{lapped}"), Content::Drawing(section.drawing))
}

impl Section<'_> {
    /// The level of the ground at `x`.
    fn surface(&self, x: f64) -> Option<f64> {
        let soil = self.loading.soil.as_ref()?;
        let rise = soil.slope.as_ref().map_or(0.0, |slope| (x - self.top).max(0.0) * slope.tan().value());
        Some(soil.height.value() + self.inputs.value(&ABOVE_PROP).unwrap_or(0.0) + rise)
    }

    fn ground(&mut self, base_depth: f64) {
        let back = self.back;
        if let (Some(near), Some(far)) = (self.surface(0.0), self.surface(back)) {
            let outline = vec![(0.0, -base_depth), (back, -base_depth), (back, far), (self.top, near), (0.0, near)];
            self.drawing.add(Shape::Area(Ink::Ground, outline));
            if near > self.height {
                self.drawing.rectangle(Ink::Fill, (0.0, self.height), (self.top, near));
            }
        }
        if let Some(water) = self.loading.loads.iter().find(|load| load.action == Action::Water) {
            self.drawing.line(Ink::Dashed, &[(0.0, water.height.value()), (back, water.height.value())]);
            self.drawing.label((back, water.height.value()), Side::Right, "Water");
        }
    }

    fn base(&mut self, Footing { base, pressure, .. }: &Footing) {
        let (toe, width, bottom) = (-base.toe.value(), base.width.value(), -base.depth.value());
        let drawing = &mut self.drawing;
        drawing.rectangle(Ink::Ground, (toe - 0.08 * self.height, bottom), (0.0, bottom + base.founded.value()));
        if base.is_buried {
            drawing.rectangle(Ink::Ground, (0.0, bottom), (self.back, bottom + base.founded.value()));
        }
        drawing.rectangle(Ink::Infill, (toe, bottom), (toe + width, 0.0));
        drawing.rectangle(Ink::Outline, (toe, bottom), (toe + width, 0.0));
        let mut lowest = bottom;
        if let Some((Patch { from, to, start, end }, resultant)) = *pressure {
            let scale = 0.2 * self.height.max(width) / start.max(end);
            let [near, far] = [(from, start), (to, end)].map(|(x, pressure)| (toe + x, bottom - scale * pressure));
            drawing.add(Shape::Area(Ink::Shade, vec![(near.0, bottom), near, far, (far.0, bottom)]));
            for (at, side, pressure) in [(near, Side::Left, start), (far, Side::Right, end)] {
                drawing.label((at.0, f64::midpoint(at.1, bottom)), side, &format!("{pressure:.0}"));
            }
            let tick = |share: f64| [-0.3, 0.3].map(|reach| (toe + share * width, bottom * (1.0 + reach))).to_vec();
            drawing.add(Shape::Lines(Ink::Outline, vec![tick(1.0 / 3.0), tick(2.0 / 3.0)]));
            drawing.add(Shape::Dot(Ink::Accent, (toe + resultant, bottom), 3.0));
            lowest = near.1.min(far.1);
        }
        drawing.dimension((toe, lowest), (toe + width, lowest), Side::Below, 0, &width.to_string());
        drawing.shows_input("base_width");
        if toe < 0.0 {
            let level = (bottom + base.founded.value()).max(0.0);
            drawing.dimension((toe, level), (0.0, level), Side::Above, 0, &(-toe).to_string());
            drawing.shows_input("toe");
        }
        drawing.dimension((self.back, bottom), (self.back, 0.0), Side::Right, 0, &brief(-bottom).to_string());
        drawing.shows_input("base_depth");
    }

    fn stem(&mut self, footing: Option<&Footing>, laps: &[Lap], materials: &Materials) {
        let (drawing, wall, height) = (&mut self.drawing, self.wall, self.height);
        let (leg, along) = footing.map_or((0.05 * height, 0.0), |footing| footing.starter);
        for lift in &wall.lifts {
            let (t, middle) = (lift.t.value() / 1000.0, f64::midpoint(lift.bottom(), lift.top));
            drawing.rectangle(Ink::Infill, (0.0, lift.bottom()), (lift.overall_depth() / 1000.0, lift.top));
            drawing.rectangle(Ink::Masonry, (0.0, lift.bottom()), (t, lift.top));
            drawing.add(Shape::Bond((0.0, lift.bottom()), (t, lift.top), (10.0, 0.075)));
            drawing.label((lift.overall_depth() / 1000.0, middle), Side::Right, &format!("t = {} mm", lift.t.value()));
        }
        for lift in &wall.lifts {
            for (index, (_, depth)) in wall.layers(lift).into_iter().enumerate() {
                // In a simple span the far face is the one in tension.
                let x = if self.loading.ends == Ends::Simple { lift.t.value() - depth } else { depth } / 1000.0;
                let foot = if lift.level.is_some() { lift.bottom() } else { -leg };
                let turn = if lift.level.is_none() && index == 0 { along } else { 0.0 };
                drawing.line(Ink::Steel, &[(x - turn, foot), (x, foot), (x, lift.top.min(0.99 * height))]);
            }
        }
        let (lowest, bars) = (&wall.lifts[0], wall.bars.view(materials).label);
        let at = (lowest.overall_depth() / 1000.0, 0.15 * lowest.top);
        if wall.second.is_none() {
            drawing.label(at, Side::Right, &format!("{bars} at {}", wall.spacing.value()));
        }
        let front = footing.map_or(0.0, |footing| -footing.base.toe.value());
        for lap in laps {
            let (x, [from, to]) = (lap.depth / 1000.0, [lap.from, lap.to].map(|level| level.max(-leg)));
            drawing.line(Ink::Accent, &[(x, from), (x, to)]);
            drawing.dimension((front, from), (front, to), Side::Left, 0, &lap.label);
        }
        drawing.dimension((front, 0.0), (front, height), Side::Left, 1, &Unit::M.after(brief(height)));
        drawing.shows_input("height");
    }

    fn loads(&mut self) {
        let (height, top, inputs) = (self.height, self.top, self.inputs);
        let fence = inputs.value(&FENCE).unwrap_or(0.0);
        let post = fence.max(inputs.value(&BARRIER_HEIGHT).unwrap_or(0.0));
        if post > 0.0 {
            self.drawing.line(Ink::Outline, &[(top / 2.0, height), (top / 2.0, height + post)]);
        }
        for load in &self.loading.loads {
            let on_ground = |x: f64| (x, self.surface(x).unwrap_or(height));
            let (tip, side, words) = match (load.origin, load.action) {
                (Origin::Surcharge, _) if self.loading.has(Origin::LineLoad) => {
                    (on_ground(self.back), Side::Above, "q".to_owned())
                }
                (Origin::Surcharge, _) => {
                    (on_ground(0.25 * top + 0.75 * self.back), Side::Above, "Surcharge".to_owned())
                }
                (Origin::LineLoad, _) => {
                    let x = (top + inputs.number(&LINE_DISTANCE).value()).min(self.back - 0.25 * height);
                    (on_ground(x), Side::Above, "Line".to_owned())
                }
                (Origin::Barrier, _) => {
                    let words = if fence > 0.0 { "Barrier, wind" } else { "Barrier" };
                    ((top / 2.0, load.height.value()), Side::Right, words.to_owned())
                }
                (Origin::Fence, _) if !self.loading.has(Origin::Barrier) => {
                    ((top / 2.0, height + 0.9 * fence), Side::Right, "Wind".to_owned())
                }
                (_, Action::Wind) if fence == 0.0 => ((top, 0.9 * height), Side::Right, "Wind".to_owned()),
                _ => continue,
            };
            self.drawing.force(tip, side, &words);
        }
        if self.loading.ends != Ends::Cantilever {
            self.drawing.force((0.0, height), Side::Left, "Prop");
        }
        if inputs.value(&ECCENTRICITY).is_some() {
            let [dead, imposed] = [&GK, &QK].map(|field| inputs.value(field).unwrap_or(0.0));
            let level = height + inputs.value(&ABOVE_PROP).unwrap_or(0.0);
            self.drawing.force((top / 2.0, level), Side::Above, "");
            let words = format!("{} + {}", brief(dead), Unit::KnPerM.show(imposed));
            self.drawing.label((0.0, level + 0.08 * height), Side::Left, &words);
        }
    }
}
