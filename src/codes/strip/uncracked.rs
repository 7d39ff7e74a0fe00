//! The strip as an elastic strut, within its flexural strength in tension and its design strength in compression.

use super::cracked::OUT_OF_PLUMB;
use super::forces::Forces;
use super::{Axis, Naming, OTHER_AXIS, Strip};
use crate::codes::{Design, flexure, plain};
use crate::sheet::{Expr, Unit};

/// Under a moment that is the same all the way up, a strut deflects by this much more than in a sine curve.
const EVEN_MOMENT_EXCESS: f64 = 0.25;

impl Axis {
    /// The place among the levels at which the wind's moment is greatest.
    pub(super) fn critical_level(&self) -> usize {
        if self.restraint.sways() { 2 } else { 1 }
    }
}

impl Strip {
    /// The load over the elastic buckling load, at the design stiffness.
    pub fn share_of_buckling(&self, design: &mut Design, axis: &Axis, load: &Expr) -> Expr {
        let modulus = plain::modulus_ratio(design) * &self.fd;
        let stress = Expr::pi().squared() * modulus / (12.0 * axis.slenderness.ratio.squared());
        let step = design.sheet.step("n_cr", "N_cr", Unit::Kn, "Elastic buckling load");
        let critical = step.why("Euler's, with the modulus reduced as the strength is.").equals(self.force_at(stress));
        let step = design.sheet.step("n_over_cr", "n", Unit::None, "Share of the buckling load");
        step.why("Deflection magnifies every moment by 1/(1 − n).").equals((load / critical).at_most(1.0))
    }

    /// The first-order moment that the section takes with this load. `fxd` is the design flexural strength.
    pub fn uncracked_resistance(&self, design: &mut Design, axis: &Axis, load: &Expr, fxd: &Expr) -> Expr {
        let buckling = self.share_of_buckling(design, axis, load);
        self.resistance_near_buckling(design, axis, load, fxd, &buckling)
    }

    fn resistance_near_buckling(&self, design: &mut Design, axis: &Axis, load: &Expr, fxd: &Expr, n: &Expr) -> Expr {
        let step = design.sheet.step("sigma_d", "σ_d", Unit::NPerMm2, "Mean vertical stress");
        let stress = step.equals(self.stress_under(load));
        let step = design.sheet.step("sigma_b", "σ_b", Unit::NPerMm2, "Bending stress that it can take");
        let bending = step
            .why("One face stays within the flexural strength, and the other within the compressive strength.")
            .equals((fxd + &stress).at_most(&self.fd - &stress).at_least(0.0));
        let moment = match &self.width {
            None => flexure::moment_at_stress(bending, &axis.t),
            Some(width) => {
                let breadth = if axis.t.value() == self.main.t.value() { width } else { &self.main.t };
                (bending * breadth * axis.t.squared() / 6.0).e(-6)
            }
        };
        let step = design.sheet.step("m_rd_elastic", "M_Rd,el", Unit::KnM, "Moment of resistance, uncracked");
        step.why("Less what the deflection due to slenderness uses.").equals(moment * (1.0 - n))
    }

    fn moment_out_of_plumb(design: &mut Design, axis: &Axis, load: &Expr) -> Expr {
        let step = design.sheet.step("m_init", "M_0", Unit::KnM, "Moment from being out of plumb");
        step.equals(load * &axis.slenderness.h_eff / OUT_OF_PLUMB)
    }

    /// The greatest moment that wind can add before the strip cracks or crushes.
    pub(super) fn uncracked_wind_resistance(
        &self,
        design: &mut Design,
        forces: &Forces,
        is_sideways: bool,
        fxd: &Expr,
    ) -> Expr {
        let axis = self.axis(is_sideways);
        let level = axis.critical_level();
        let load = &forces.loads[level];
        let buckling = self.share_of_buckling(design, axis, load);
        let mut left = self.resistance_near_buckling(design, axis, load, fxd, &buckling);
        let eccentric = &forces.moments[level];
        if eccentric.value() > 0.0 && is_sideways {
            left = left * self.share_left_by_main_axis(design, load, eccentric, fxd);
        } else if eccentric.value() > 0.0 && axis.restraint.sways() {
            left = left - eccentric * (1.0 + EVEN_MOMENT_EXCESS * buckling);
        } else if eccentric.value() > 0.0 {
            left = left - eccentric;
        }
        if self.carries_load {
            left = left - Self::moment_out_of_plumb(design, axis, load);
        }
        let step = design.sheet.step("m_rd_uncracked", "M_Rd,un", Unit::KnM, "Wind moment that it takes, uncracked");
        step.why("What the vertical load's own moments leave.").equals(left.at_least(0.0))
    }

    /// The stresses from moments about both axes add at a corner.
    fn share_left_by_main_axis(&self, design: &mut Design, load: &Expr, moment: &Expr, fxd: &Expr) -> Expr {
        let resistance = design.trial(|trial| self.uncracked_resistance(trial, &self.main, load, fxd)).value();
        let used = if resistance > 0.0 { (moment.value() / resistance).min(1.0) } else { 1.0 };
        let step = design.sheet.step("used_main", "u_x", Unit::None, "Share used about the main axis");
        1.0 - step.stated(used, "The load's moment over the uncracked resistance about that axis")
    }

    /// A wall that carries only its own weight may be more slender than the reduction factors allow for.
    pub(super) fn check_standing_uncracked(&self, design: &mut Design, load: &Expr, fxd: &Expr, naming: &Naming) {
        let check = |design: &mut Design, axis: &Axis| {
            let resistance = self.uncracked_resistance(design, axis, load, fxd);
            let moment = Self::moment_out_of_plumb(design, axis, load);
            design.sheet.check(naming.key, naming.title, &moment, &resistance, naming.mend.clone());
        };
        check(design, &self.main);
        self.other.iter().for_each(|other| design.scoped(OTHER_AXIS, |design| check(design, other)));
    }
}
