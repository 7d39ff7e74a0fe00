//! The characteristic forces on a wall and its base, taken as one body with the soil over the heel.

use super::Base;
use crate::calculators::wall::fields::{DENSITY, LINE_DISTANCE, LINE_LOAD, SURCHARGE, WATER};
use crate::calculators::wall::geometry::Wall;
use crate::calculators::wall::loads::Loading;
use crate::calculators::wall::pressures::{Origin, WATER_WEIGHT, given};
use crate::calculators::wall::soil::{Soil, WEAKENED};
use crate::codes::Design;
use crate::codes::combinations::Action;
use crate::mechanics::patch::Patch;
use crate::mechanics::stem::Shape;
use crate::sheet::{Expr, Unit, sum};

const CONCRETE_WEIGHT: f64 = 25.0;

/// Forces from one source are there together, and take one factor.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Weight,
    Earth,
    Water,
    Surcharge,
    /// The surcharge on the heel, which may be there with or without that behind it.
    OnHeel,
    LineLoad,
    /// The line load's weight, if it stands on the heel.
    LineOnHeel,
    /// The soil over the toe, which may be dug away.
    OnToe,
    Wind,
    Barrier,
    Accident,
}

#[derive(Clone, Copy)]
pub enum Direction {
    /// Towards the toe.
    Level,
    /// Towards the heel.
    Back,
    /// With how the force is spread across the base.
    Down(Patch),
    Up(Patch),
}

#[derive(Clone)]
pub struct Force {
    pub source: Source,
    pub direction: Direction,
    pub size: Expr,
    /// The size times its distance from the bottom of the toe.
    pub moment: Expr,
}

pub struct Forces {
    pub characteristic: Vec<Force>,
    /// With the thrusts of soil at its design strength. Absent if the code has none, or the slope could not stand.
    pub weakened: Option<Vec<Force>>,
}

/// The upright plane through the end of the heel, on which the soil pushes.
pub(super) struct Plane<'a> {
    pub soil: &'a Soil,
    pub height: Expr,
    /// From the back of the stem, where the ground meets it.
    pub distance: Expr,
}

pub(super) struct List<'a, 'b> {
    pub design: &'a mut Design<'b>,
    pub base: &'a Base,
    forces: Vec<Force>,
}

/// A force's subscript, its name, and its source.
type Label = (&'static str, &'static str, Source);

impl Forces {
    pub fn find(design: &mut Design, base: &Base, wall: &Wall, loading: &Loading) -> Self {
        design.sheet.part("Forces on the base, and their moments about the toe");
        let mut list = List { design, base, forces: Vec::new() };
        list.add_weights(wall);
        let plane = loading.soil.as_ref().map(|soil| list.add_soil(wall, soil));
        let balanced = list.balanced_depth(plane.as_ref());
        list.add_ground(balanced.as_ref());
        list.add_water(loading.soil.as_ref());
        list.add_loads_on_stem(loading);
        let shared = list.forces.clone();
        let Some(plane) = plane else { return Self { weakened: Some(shared.clone()), characteristic: shared } };
        list.add_thrusts(&plane, &plane.soil.characteristic, balanced.as_ref());
        let characteristic = list.forces;
        let weakened = plane.soil.weakened.as_ref().map(|strength| {
            design.scoped(WEAKENED, |design| {
                design.sheet.part("Thrusts");
                let mut list = List { design, base, forces: shared };
                list.add_thrusts(&plane, strength, balanced.as_ref());
                list.forces
            })
        });
        Self { characteristic, weakened }
    }
}

impl List<'_, '_> {
    pub fn add(&mut self, label: Label, letter: char, size: Expr, arm: Expr, direction: Direction) {
        self.add_with_moment(label, letter, size, |size| size * arm, direction);
    }

    /// `moment` gives the formula for the moment from the step for the size.
    pub fn add_with_moment(
        &mut self,
        (tag, name, source): Label,
        letter: char,
        size: Expr,
        moment: impl FnOnce(&Expr) -> Expr,
        direction: Direction,
    ) {
        if size.value() < 1e-9 {
            return;
        }
        let (key, moment_key) = (format!("{letter}_{tag}"), format!("M_{letter},{tag}"));
        let size = self.design.sheet.step(&key, &key, Unit::Kn, name).equals(size);
        let moment = self.design.sheet.step(&moment_key, &moment_key, Unit::KnM, "Its moment").equals(moment(&size));
        self.forces.push(Force { source, direction, size, moment });
    }

    pub fn level(&mut self, label: Label, size: Expr, height: Expr) {
        self.add(label, 'H', size, height, Direction::Level);
    }

    /// A weight that is spread over `length`, evenly or growing from nothing, as far as `end`.
    pub fn down(&mut self, label: Label, size: Expr, (end, length): (&Expr, &Expr), grows: bool) {
        let patch = Patch::with_total(size.value(), (end.value() - length.value(), end.value()), f64::from(grows));
        let arm = match length.value() {
            0.0 => end.clone(),
            whole if whole == end.value() && !grows => end / 2.0,
            _ => end - length / if grows { 3.0 } else { 2.0 },
        };
        self.add(label, 'W', size, arm, Direction::Down(patch));
    }

    fn add_weights(&mut self, wall: &Wall) {
        let Base { width, toe, depth, .. } = self.base;
        self.down(("b", "Weight of the base", Source::Weight), CONCRETE_WEIGHT * width * depth, (width, width), false);
        for (index, tag) in ["s", "s1", "s2", "s3"].into_iter().enumerate().take(wall.lifts.len()) {
            let t = wall.lifts[index].t.e(-3);
            let weight = self.design.inputs.number(&DENSITY) * &t * wall.height_of(index, &wall.height);
            self.down((tag, "Weight of the stem", Source::Weight), weight, (&(toe + &t), &t), false);
        }
    }

    /// The depth of ground in front, above the base's underside, that is sure to be there because it only balances the
    /// ground behind. The front may be dug down by as much again as the wall retains, so a wall that retains little is
    /// nearly one that retains nothing, and one that retains much is helped by none.
    fn balanced_depth(&mut self, plane: Option<&Plane>) -> Option<Expr> {
        let Base { founded, depth, is_buried, .. } = self.base;
        let Some(plane) = plane else {
            return (*is_buried && founded.value() > depth.value()).then(|| founded.clone());
        };
        let left = 2.0 * founded - &plane.height;
        (left.value() > 1e-9).then(|| {
            let step = self.design.sheet.step("h_front", "h_0", Unit::M, "Depth of ground that stays in front");
            step.why("The ground in front may be dug down by as much again as the wall retains.").equals(left)
        })
    }

    /// The ground over the base that is not retained soil.
    fn add_ground(&mut self, balanced: Option<&Expr>) {
        let Base { width, toe, heel, depth, founded, ground_weight, is_buried } = self.base;
        let Some(weight) = ground_weight else { return };
        let stays = balanced.filter(|balanced| balanced.value() > depth.value());
        let may_go = founded - stays.unwrap_or(depth);
        self.down(("t", "Soil over the toe", Source::OnToe), weight * toe * may_go, (toe, toe), false);
        if let Some(stays) = stays {
            let label = ("t0", "Soil that stays over the toe", Source::Weight);
            self.down(label, weight * toe * (stays - depth), (toe, toe), false);
        }
        if *is_buried {
            let label = ("h", "Soil over the heel", Source::Weight);
            self.down(label, weight * heel * (founded - depth), (width, heel), false);
        }
        if balanced.is_some() {
            self.design.sheet.leave_unchecked(
                "The base before it is backfilled, or with a trench beside it. The soil on both sides of it is counted.",
            );
        }
    }

    /// The front face is plumb, so the soil fills the ledge behind each step.
    fn add_soil<'s>(&mut self, wall: &Wall, soil: &'s Soil) -> Plane<'s> {
        let Base { width, toe, heel, depth, .. } = self.base;
        let mut behind = heel.clone();
        for (index, tag) in ["h", "h1", "h2", "h3"].into_iter().enumerate().take(wall.lifts.len()) {
            let lift = &wall.lifts[index];
            if lift.bottom() < soil.height.value() {
                behind = if index == 0 { behind } else { width - toe - lift.t.e(-3) };
                let weight = &soil.weight * &behind * wall.height_of(index, &soil.height);
                self.down((tag, "Soil over the heel", Source::Weight), weight, (width, &behind), false);
            }
        }
        let mut height = &soil.height + depth;
        if let Some(slope) = &soil.slope {
            let wedge = &soil.weight * behind.squared() * slope.tan() / 2.0;
            self.down(("β", "Wedge of sloping soil", Source::Weight), wedge, (width, &behind), true);
            height = height + &behind * slope.tan();
        }
        let surcharge = self.design.inputs.number(&SURCHARGE) * &behind;
        self.down(("q", "Surcharge over the heel", Source::OnHeel), surcharge, (width, &behind), false);
        let step = self.design.sheet.step("h_plane", "h", Unit::M, "Height of the plane through the heel's end");
        let height = step.why("The soil over the heel moves with the wall, so the thrust acts here.").equals(height);
        if let Some(load) = given(self.design, &LINE_LOAD) {
            let beyond = self.design.inputs.number(&LINE_DISTANCE) - &behind;
            if beyond.value() < 0.0 {
                let label = ("L", "Line load over the heel", Source::LineOnHeel);
                self.down(label, load.clone(), (&(width + &beyond), &0.0.into()), false);
            }
        }
        Plane { soil, height, distance: behind }
    }

    /// The soil is given no relief for its buoyancy, and the water seeps away under the base to nothing at the toe.
    fn add_water(&mut self, soil: Option<&Soil>) {
        let (Base { width, heel, depth, .. }, Some(water)) = (self.base, given(self.design, &WATER)) else { return };
        let head = &water + depth;
        self.level(("w", "Thrust of the water", Source::Water), WATER_WEIGHT * head.squared() / 2.0, &head / 3.0);
        let uplift = WATER_WEIGHT * head * width / 2.0;
        let patch = Patch::with_total(uplift.value(), (0.0, width.value()), 1.0);
        self.add(("w", "Uplift under the base", Source::Water), 'U', uplift, 2.0 * width / 3.0, Direction::Up(patch));
        let standing = soil.map_or_else(|| water.clone(), |soil| &water - &soil.height);
        self.down(("w", "Water over the heel", Source::Water), WATER_WEIGHT * standing * heel, (width, heel), false);
        self.design.sheet.assume("The water's pressure under the base falls evenly to nothing at the toe.");
    }

    fn add_loads_on_stem(&mut self, loading: &Loading) {
        for load in &loading.loads {
            let label = match (load.action, load.origin) {
                (_, Origin::Fence) => ("f", "Wind on the fence", Source::Wind),
                (_, Origin::Barrier) => ("b", "Load on the barrier", Source::Barrier),
                (Action::Wind, _) => ("k", "Wind on the wall", Source::Wind),
                (Action::Accidental, _) => ("A", "Accidental load", Source::Accident),
                _ => continue,
            };
            let (size, height) = match load.shape {
                Shape::Force => (load.size.clone(), load.height.clone()),
                Shape::Uniform | Shape::Triangular => (&load.size * &load.height, &load.height / 2.0),
            };
            self.level(label, size, sum([height, self.base.depth.clone()]));
        }
    }
}
