//! What the soil pushes on a base with, which depends on the soil's strength.

use super::fields::GROUND_PHI;
use super::forces::{Direction, List, Plane, Source};
use crate::calculators::wall::fields::{LINE_DISTANCE, LINE_LOAD, SURCHARGE};
use crate::calculators::wall::pressures::given;
use crate::calculators::wall::soil::Strength;
use crate::codes::earth;
use crate::mechanics::stem::{Ends, Stem};
use crate::mechanics::wedge::{Backfill, LineLoad};
use crate::sheet::{Expr, Unit};

impl List<'_, '_> {
    /// `balanced` is the depth of the ground that stays in front.
    pub fn add_thrusts(&mut self, plane: &Plane, strength: &Strength, balanced: Option<&Expr>) {
        let Plane { soil, height, .. } = plane;
        let coefficient = &strength.coefficient;
        let surcharge = self.design.inputs.number(&SURCHARGE);
        for (label, thrust, share) in [
            (("e", "Thrust of the soil", Source::Earth), coefficient * &soil.weight * height.squared() / 2.0, 3.0),
            (("q", "Thrust from the surcharge", Source::Surcharge), coefficient * surcharge * height, 2.0),
        ] {
            self.level(label, soil.level_part(&thrust), height / share);
            if let Some(slope) = &soil.slope {
                let tag = if label.2 == Source::Earth { "e" } else { "eq" };
                let place = (&self.base.width, &0.0.into());
                self.down((tag, "Its downward part", label.2), thrust * slope.sin(), place, false);
            }
        }
        self.add_line_load(plane, strength);
        if let Some(depth) = balanced {
            self.add_thrust_in_front(depth, strength);
        }
    }

    /// The greater thrust, and the greater moment, of the usual rule and of trial wedges.
    fn add_line_load(&mut self, plane: &Plane, strength: &Strength) {
        let Some(load) = given(self.design, &LINE_LOAD) else { return };
        let label = ("L", "Thrust from the line load", Source::LineLoad);
        let height = &plane.height;
        let beyond = self.design.inputs.number(&LINE_DISTANCE) - &plane.distance;
        let by_rule = earth::line_load_pressure(&load, &beyond, height) * height;
        // A load over the heel is part of the body, and stands on no wedge behind it.
        if beyond.value() < 0.0 {
            return self.level(label, by_rule, height / 2.0);
        }
        // Lighter soil leaves more of the thrust to the load, so this covers every set of factors.
        let backfill = Backfill {
            friction: strength.friction,
            slope: plane.soil.slope_angle(),
            surface: height.value(),
            unit_weight: earth::least_factor_ratio(self.design) * plane.soil.weight.value(),
            ..Backfill::default()
        };
        let pressures = backfill.added_pressures(LineLoad { force: load.value(), distance: beyond.value() }, &[]);
        let wedges = Stem::new(height.value(), Ends::Cantilever, pressures);
        let origin = "From the worst of Coulomb's wedges at each depth, less the thrust without the load";
        let sheet = &mut self.design.sheet;
        let by_rule = sheet.step("H_rule", "H_L,el", Unit::Kn, "Line load's thrust by the usual rule").equals(by_rule);
        let step = sheet.step("H_wedges", "H_L,w", Unit::Kn, "Line load's thrust by trial wedges");
        let thrust = step.stated(wedges.shear(0.0), origin).at_least(&by_rule);
        let step = sheet.step("M_wedges", "M_L,w", Unit::KnM, "Line load's moment by trial wedges");
        let moment = step.stated(wedges.moment(0.0), origin).at_least(by_rule * height / 2.0);
        self.add_with_moment(label, 'H', thrust, |_| moment, Direction::Level);
    }

    /// Level ground pushes at least this hard, however the wall moves.
    fn add_thrust_in_front(&mut self, depth: &Expr, strength: &Strength) {
        let Some(weight) = &self.base.ground_weight else { return };
        let friction = strength.friction.max(self.design.inputs.value(&GROUND_PHI).unwrap_or(0.0));
        let step = self.design.sheet.step("ka_front", "K_a,0", Unit::None, "Active pressure coefficient in front");
        let origin = "Rankine's for level ground, with the greater friction angle of the soil and the ground";
        let coefficient = step.stated(earth::active(&friction.into(), None).value(), origin);
        let label = ("0", "Thrust of the ground that stays in front", Source::Earth);
        self.add(label, 'H', coefficient * weight * depth.squared() / 2.0, depth / 3.0, Direction::Back);
    }
}
