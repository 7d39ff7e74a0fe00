//! An unreinforced strip of wall, or a pier, under vertical load and bending. Every calculator checks one here.
//!
//! It stands if it passes cracked, by the code's reduction factors, or uncracked, within its flexural strength.

mod cracked;
mod forces;
mod lateral;
mod shear;
mod storey;
mod uncracked;

pub use forces::{Forces, LEFT_AT_MID_HEIGHT, Wind, falling_to_foot};
pub use lateral::{Surroundings, WindResistance};
pub use shear::{Joint, check_shear};
pub use storey::{Cases, Checked, Storey};

use super::panel::{self, Bay};
use super::restraint::{Restraint, Slenderness};
use super::{Design, plain};
use crate::mechanics::yield_line::{Edge, Edges};
use crate::sheet::{Expr, Meaning, Mend, Scope};
use cracked::Governing;
use forces::Level;

pub const OTHER_AXIS: Scope = Scope::new("y", "about the other axis");
const UNCRACKED: Scope = Scope::new("un", "uncracked");

/// Whether a member is loadbearing. A coping does not make it so. `height` is in metres.
pub fn carries_load(on_top: f64, is_eccentric: bool, weight_per_metre: f64, height: f64) -> bool {
    const TALLEST_COPING: f64 = 0.5;
    let coping = weight_per_metre * (height / 4.0).min(TALLEST_COPING);
    on_top > if is_eccentric { 0.0 } else { coping }
}

/// One direction in which a strip can bend.
#[derive(Clone)]
pub struct Axis {
    /// In mm, in the plane of bending.
    pub t: Expr,
    pub t_eff: Expr,
    pub restraint: Restraint,
    pub slenderness: Slenderness,
}

#[derive(Clone)]
pub struct Strip {
    pub main: Axis,
    /// A pier's. A wall is held in its own plane.
    pub other: Option<Axis>,
    /// In mm. Absent where the forces are for a metre.
    pub width: Option<Expr>,
    pub fk: Expr,
    pub fd: Expr,
    /// False under its own weight, or little more, where the codes' rules for laterally loaded walls apply.
    pub carries_load: bool,
}

/// How the check of vertical load appears on a sheet.
#[derive(Clone)]
pub struct Naming {
    pub key: &'static str,
    pub title: &'static str,
    /// Whether each level has a check of its own, or only the worst.
    pub shows_each_level: bool,
    pub mend: Mend,
}

impl Axis {
    /// Works out the slenderness on the sheet.
    pub fn new(design: &mut Design, t: &Expr, t_eff: &Expr, restraint: Restraint) -> Self {
        let slenderness = restraint.slenderness(design, t_eff);
        Self { t: t.clone(), t_eff: t_eff.clone(), restraint, slenderness }
    }

    /// As a panel's, with this many of its upright edges held.
    fn edges(&self, sides_held: usize) -> Edges {
        let side = |number: usize| if sides_held >= number { Edge::Simple } else { Edge::Free };
        let sways = self.restraint.sways();
        Edges {
            left: side(1),
            right: side(2),
            top: if sways { Edge::Free } else { Edge::Simple },
            bottom: if sways { Edge::Fixed } else { Edge::Simple },
        }
    }

    /// A laterally loaded panel's limits on size, with this many of its upright edges held.
    fn check_size(&self, design: &mut Design, t_eff: &Expr, sides_held: usize) {
        let height = self.restraint.height.clone();
        let length = self.restraint.sides.as_ref().map_or_else(|| height.clone(), |sides| sides.length.clone());
        let bay = Bay { area: &length * &height, length, height, edges: self.edges(sides_held) };
        let mend = Mend::more("thicken the member", &[Meaning::Thickness, Meaning::Width])
            .or(Mend::less("lower it", &[Meaning::Height, Meaning::EffectiveHeight]));
        panel::check_size(design, &bay, t_eff, false, &mend);
    }

    /// The most of the held sides with which it is within those limits.
    fn sides_that_count(&self, design: &Design, t_eff: &Expr) -> usize {
        let held = self.restraint.sides.as_ref().map_or(0, |sides| sides.count);
        (1..=held).rev().find(|count| design.would_pass(|trial| self.check_size(trial, t_eff, *count))).unwrap_or(0)
    }
}

impl Strip {
    /// The limits on slenderness and plan area. `plan_area` is in mm², and `other_leaf` in mm.
    pub fn check_limits(&self, design: &mut Design, plan_area: &Expr, other_leaf: Option<&Expr>) {
        if self.carries_load {
            plain::check_plan_area(design, plan_area);
        } else {
            design.sheet.assume("It carries little but its own weight, so the rules for laterally loaded walls apply.");
        }
        self.check_slenderness(design, &self.main, &self.thickness_as_panel(other_leaf));
        if let Some(other) = &self.other {
            design.scoped(OTHER_AXIS, |design| self.check_slenderness(design, other, &other.t_eff));
        }
    }

    /// Cracked, or else uncracked if it is not loadbearing and its design flexural strength `fxd` is known.
    pub fn check_vertical_load(
        &self,
        design: &mut Design,
        levels: &[Level; 3],
        fxd: Option<&Expr>,
        naming: &Naming,
    ) -> Governing {
        let mark = design.mark();
        let governing = self.check_cracked(design, levels, naming);
        if let Some(fxd) = fxd.filter(|_| !self.carries_load) {
            let at_foot = &levels[2].load;
            design.fall_back(mark, UNCRACKED, |design| self.check_standing_uncracked(design, at_foot, fxd, naming));
        }
        governing
    }

    /// A wall that is not loadbearing may keep to a panel's limits on size instead.
    fn check_slenderness(&self, design: &mut Design, axis: &Axis, as_panel: &Expr) {
        if self.carries_load || axis.restraint.sways() || design.would_pass(|trial| axis.slenderness.check(trial)) {
            axis.slenderness.check(design);
        } else {
            axis.check_size(design, as_panel, axis.sides_that_count(design, as_panel));
        }
    }

    fn thickness_as_panel(&self, other_leaf: Option<&Expr>) -> Expr {
        other_leaf.map_or_else(|| self.main.t_eff.clone(), |other| panel::cavity_thickness(&self.main.t, other))
    }

    /// Whether its top is free in either direction.
    fn sways(&self) -> bool {
        self.main.restraint.sways() || self.other.as_ref().is_some_and(|other| other.restraint.sways())
    }

    /// The axis that the wind bends.
    fn axis(&self, is_sideways: bool) -> &Axis {
        self.other.as_ref().filter(|_| is_sideways).unwrap_or(&self.main)
    }

    /// The force, in kN or in kN/m, of a stress on the whole section.
    fn force_at(&self, stress: Expr) -> Expr {
        let per_metre = stress * &self.main.t;
        self.width.as_ref().map_or_else(|| per_metre.clone(), |width| (&per_metre * width).e(-3))
    }

    /// The mean stress under a load.
    fn stress_under(&self, load: &Expr) -> Expr {
        self.width.as_ref().map_or_else(|| load / &self.main.t, |width| load.e(3) / (width * &self.main.t))
    }
}
