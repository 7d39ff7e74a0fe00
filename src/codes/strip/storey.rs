//! A strip under all its load cases. Flexural strength is called on only if the cracked strip fails.

use super::cracked::Governing;
use super::forces::{Forces, Level, Wind};
use super::lateral::{Flexure, Surroundings, WindResistance};
use super::shear::{Joint, check_on_membrane, check_shear};
use super::{Naming, Strip};
use crate::codes::Design;
use crate::codes::envelope::{Envelope, Trial};
use crate::codes::plain::Unreinforced;
use crate::codes::restraint::{TopRestraint, opens_top_joint};
use crate::sheet::{Expr, Unit};

pub struct Storey<'a> {
    pub strip: &'a Strip,
    pub material: &'a Unreinforced,
    pub surroundings: Surroundings,
    pub naming: Naming,
}

pub struct Cases<'a> {
    pub names: Vec<String>,
    /// Writes the working for the forces of one case.
    pub forces: &'a dyn Fn(&mut Design, usize) -> Forces,
}

/// What was found, with the figures of the worst case.
pub struct Checked {
    pub envelope: Envelope,
    pub levels: [Level; 3],
    pub governing: Governing,
    /// Whether the wind was checked on its own, and so is not in the levels' eccentricities.
    pub is_wind_apart: bool,
    /// The design flexural strength, if it was called on.
    pub fxd: Option<Expr>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    /// Cracked, with the whole wind in the eccentricity.
    Pinned,
    /// The same, with concrete floors taking moment at the ends.
    Clamped,
    /// The vertical load on its own, and then the wind on the strength that is left.
    WindApart,
}

impl Storey<'_> {
    pub fn check(&self, design: &mut Design, cases: &Cases) -> Checked {
        let all: Vec<Forces> =
            (0..cases.names.len()).map(|case| design.trial(|trial| (cases.forces)(trial, case))).collect();
        let mut judged: Vec<(Method, Trial)> = all.iter().map(|forces| self.judge_cracked(design, forces)).collect();
        let has_failed = judged.iter().any(|(_, trial)| trial.fails);
        let flexure = if has_failed { self.read_flexure(design, &all) } else { None };
        if let Some(flexure) = &flexure {
            for (forces, judged) in all.iter().zip(&mut judged) {
                let apart =
                    Trial::of(design, |trial| drop(self.check_case(trial, forces, Method::WindApart, Some(flexure))));
                if !apart.fails || judged.1.fails {
                    *judged = (Method::WindApart, apart);
                }
            }
        }
        let (methods, trials): (Vec<Method>, Vec<Trial>) = judged.into_iter().unzip();
        let envelope = Envelope::of(trials);
        let (levels, governing) = envelope.write(design, &cases.names, &|design, case| {
            let forces = (cases.forces)(design, case);
            self.check_case(design, &forces, methods[case], flexure.as_ref())
        });
        let is_wind_apart = methods[envelope.worst] == Method::WindApart;
        Checked { envelope, levels, governing, is_wind_apart, fxd: flexure.and_then(|flexure| flexure.fxd) }
    }

    /// `None` if nothing more than the cracked strip can be called on. Only wind may be resisted in flexure.
    fn read_flexure(&self, design: &mut Design, all: &[Forces]) -> Option<Flexure> {
        let strip = self.strip;
        let has_wind = all.iter().any(|forces| forces.wind.is_some());
        if !has_wind && strip.carries_load {
            return None;
        }
        let loads = all.iter().map(|forces| forces.loads[strip.main.critical_level()].value());
        let greatest = loads.fold(0.0, f64::max);
        let read = |design: &mut Design| {
            let step = design.sheet.step("n_greatest", "N_max", Unit::Kn, "Greatest load where the wind bends it most");
            let greatest = step.stated(greatest, "Of all the load cases");
            Flexure::read(design, strip, &self.material.masonry, &self.surroundings, &greatest)
        };
        if design.trial(read).fxd.is_none() {
            if has_wind && !strip.is_unbonded(design) {
                design
                    .sheet
                    .advise("Flexural strength would help against the wind. Give the unit and mortar, or type it.");
            }
            if strip.carries_load || !strip.sways() {
                return None;
            }
        }
        let flexure = read(design);
        if has_wind {
            design.sheet.add_to_summary(flexure.describe());
        }
        if flexure.fxd.is_some() {
            design.sheet.assume(if strip.sways() {
                "Its bed joints are bonded down to the foundation, with no damp-proof membrane in them."
            } else {
                "Its bed joints are bonded between its supports, with no damp-proof membrane or cavity tray in them."
            });
        }
        Some(flexure)
    }

    /// The better of pinned ends and, where floors can hold them, clamped ones.
    fn judge_cracked(&self, design: &Design, forces: &Forces) -> (Method, Trial) {
        let judge = |method: Method| Trial::of(design, |trial| drop(self.check_case(trial, forces, method, None)));
        let pinned = judge(Method::Pinned);
        let clamped = self.can_clamp(design, forces).then(|| judge(Method::Clamped));
        match clamped {
            Some(clamped) if pinned.is_worse_than(&clamped) => (Method::Clamped, clamped),
            _ => (Method::Pinned, pinned),
        }
    }

    /// Only a joint that is loaded, and stays closed enough, can hold a moment.
    fn can_clamp(&self, design: &Design, forces: &Forces) -> bool {
        let axis = &self.strip.main;
        if axis.restraint.top != TopRestraint::BuiltIn || forces.wind.is_none() || forces.loads[0].value() <= 0.0 {
            return false;
        }
        let [top, ..] = design.trial(|trial| self.strip.levels(trial, forces, true));
        !opens_top_joint(design.code, top.eccentricity.value(), axis.t.value())
    }

    fn check_case(
        &self,
        design: &mut Design,
        forces: &Forces,
        method: Method,
        flexure: Option<&Flexure>,
    ) -> ([Level; 3], Governing) {
        let flexure = flexure.filter(|_| method == Method::WindApart);
        design.sheet.part("Resistance to vertical load");
        let levels = match flexure {
            Some(_) => forces.levels(design, None),
            None => self.strip.levels(design, forces, method == Method::Clamped),
        };
        let fxd = flexure.and_then(|flexure| flexure.fxd.as_ref());
        let governing = self.strip.check_vertical_load(design, &levels, fxd, &self.naming);
        let in_wind = flexure.zip(forces.wind.as_ref());
        let resistance = in_wind.map(|(flexure, wind)| flexure.check(design, self.strip, forces, wind));
        if governing.resistance.value() > 1e-9 || resistance.is_some() {
            self.check_sliding(design, forces, &levels, resistance.as_ref());
        }
        (levels, governing)
    }

    /// `apart` is the resistance to a wind that is not in the levels' eccentricities.
    fn check_sliding(&self, design: &mut Design, forces: &Forces, levels: &[Level; 3], apart: Option<&WindResistance>) {
        let strip = self.strip;
        let is_sideways = forces.wind.as_ref().is_some_and(|wind| wind.is_sideways);
        let restraint = &strip.axis(is_sideways).restraint;
        let eccentricity =
            |level: &Level| if is_sideways { &level.other_eccentricity } else { &level.eccentricity }.clone();
        let (force, level) = match (&forces.shear, &forces.wind) {
            (Some(typed), _) => {
                design.sheet.part("Shear on a bed joint");
                let widest = levels.iter().max_by(|a, b| a.eccentricity.value().total_cmp(&b.eccentricity.value()));
                (typed.clone(), widest.unwrap_or(&levels[0]))
            }
            // A held wall is weakest at its top, where there is least load.
            (None, Some(wind)) => (self.shear(design, forces, wind), &levels[if restraint.sways() { 2 } else { 0 }]),
            (None, None) => return,
        };
        if strip.is_unbonded(design) && restraint.sways() {
            return check_on_membrane(design, &force, &level.load);
        }
        let eccentricity = match apart.zip(forces.wind.as_ref()) {
            Some((resistance, wind)) if restraint.sways() && !resistance.is_best_uncracked() => {
                eccentricity(level) + restraint.wind_moment(&wind.load).at_most(&resistance.cracked).e(3) / &level.load
            }
            Some(_) if restraint.sways() => 0.0.into(),
            _ => eccentricity(level),
        };
        let along = strip.width.clone().unwrap_or_else(|| 1000.0.into());
        let (width, depth) = if is_sideways { (strip.main.t.clone(), along) } else { (along, strip.main.t.clone()) };
        check_shear(design, self.material, &force, &Joint { width, depth, load: level.load.clone(), eccentricity });
    }

    fn shear(&self, design: &mut Design, forces: &Forces, wind: &Wind) -> Expr {
        design.sheet.part("Shear on a bed joint");
        let restraint = &self.strip.axis(wind.is_sideways).restraint;
        let mut shear = restraint.wind_shear(&wind.load);
        if !restraint.sways() && !wind.is_sideways && forces.moments[0].value() > 0.0 {
            shear = shear + &forces.moments[0] / &restraint.height;
        }
        let step = design.sheet.step("v_ed", "V_Ed", Unit::Kn, "Design shear");
        step.why("From the whole wind. A held member's ends also resist the moment at its top, as a couple.")
            .equals(shear)
    }
}
