//! Finds the joint that the wind uses most in one part of the ring, and writes its working and its checks.

use super::moments::{Moments, Place};
use super::stresses;
use crate::calculators::arch::fields::{Joints, TENSION, WIDTH, WIND_MOMENT};
use crate::calculators::arch::iron::Iron;
use crate::calculators::arch::joints::{Strength, is_within_joint};
use crate::calculators::arch::model::Arch;
use crate::calculators::arch::remedies::{more_iron, thicker, wider};
use crate::calculators::arch::sections::Sections;
use crate::input::Inputs;
use crate::mechanics::arch::JointForce;
use crate::sheet::{Expr, Sheet, Unit};

pub struct Wind<'a> {
    pub inputs: &'a Inputs,
    pub arch: &'a Arch,
    pub sections: &'a Sections,
    pub strength: &'a Strength,
    pub moments: Moments,
}

impl Wind<'_> {
    fn worst_section(&self, place: Place) -> usize {
        let tension_allowed = self.inputs.metric(&TENSION);
        let rank = |joint: &JointForce| match &self.strength.iron {
            _ if self.moments.place_of(joint) != place => f64::MIN,
            Some(iron) => iron.rough_use(joint, self.moments.on(joint)),
            None => {
                stresses::utilisation(self.arch, joint, self.moments.on(joint), self.strength.greatest, tension_allowed)
            }
        };
        match &self.strength.iron {
            Some(iron) => self.sections.worst_by(&rank, &|joint| iron.used(joint, self.moments.on(joint))),
            None => self.sections.worst(&rank),
        }
    }

    /// Returns the wind's stress at the worst section there.
    pub fn check_at(&self, sheet: &mut Sheet, place: Place) -> f64 {
        let index = self.worst_section(place);
        let (joint, word) = (&self.sections.forces[index], place.word());
        let moment = self.inputs.optional(&WIND_MOMENT).filter(|_| place == Place::Crown).unwrap_or_else(|| {
            let step =
                sheet.step(&format!("wind_moment_{word}"), &format!("M_w,{word}"), Unit::KnM, "Moment from the wind");
            step.stated(
                self.moments.on(joint),
                "From spanning across and from overturning, each as far as it bends this joint",
            )
        });
        let t = self.stated(sheet, index, ("t_w", "Thickness", Unit::Mm), place, 1000.0 * joint.thickness);
        let bending = stresses::from_wind(&moment, t, self.inputs.number(&WIDTH), |moment| sheet.in_metric(moment, 6));
        let step =
            sheet.step(&format!("wind_stress_{word}"), &format!("σ_w,{word}"), Unit::NPerMm2, place.stress_name());
        let wind = step
            .why("The ring's width is the girder's depth. It adds at one edge what it takes from the other.")
            .equals(bending);
        sheet.under(&format!("{} + wind", self.sections.case(sheet, index)), |sheet| match &self.strength.iron {
            Some(iron) => self.check_iron(sheet, iron, index, place, &moment),
            None => {
                // Where the line has left a plain ring, the ring has already failed and has no stress to add to.
                if self.arch.joints != Joints::Plain || is_within_joint(joint) {
                    self.check_crushing(sheet, index, place, &wind);
                }
                self.check_opening(sheet, index, place, &wind);
            }
        });
        wind.value() / sheet.convert(Unit::NPerMm2, 1.0)
    }

    fn stated(
        &self,
        sheet: &mut Sheet,
        index: usize,
        (symbol, name, unit): (&str, &'static str, Unit),
        place: Place,
        value: f64,
    ) -> Expr {
        let origin = format!("{}, without wind", self.sections.place(sheet, index));
        sheet
            .step(&format!("{symbol}_{}", place.word()), &format!("{symbol},{}", place.word()), unit, name)
            .stated(value, origin)
    }

    fn check_iron(&self, sheet: &mut Sheet, iron: &Iron, index: usize, place: Place, from_wind: &Expr) {
        let (joint, word) = (&self.sections.forces[index], place.word());
        sheet.assume("The iron is spread evenly over the ring's width.");
        let in_plane =
            self.stated(sheet, index, ("M_r", "Moment in the ring's plane", Unit::KnM), place, joint.moment.abs());
        let step = sheet.step(&format!("m_both_{word}"), &format!("M_{word}"), Unit::KnM, "The two moments together");
        let both = step.equals((in_plane.squared() + from_wind.squared()).sqrt());
        let (resistance, residual) = iron.resistance(joint, self.moments.on(joint));
        let step =
            sheet.step(&format!("m_rd_{word}"), &format!("M_R,{word}"), Unit::KnM, "Resistance in that direction");
        let resistance = step.solved(resistance, "Equilibrium, with an inclined neutral axis", residual);
        let title = format!("Reinforced joints in wind, {word}");
        sheet.check(&format!("wind_bending_{word}"), &title, &both, &resistance, wider().or(more_iron()));
    }

    fn check_crushing(&self, sheet: &mut Sheet, index: usize, place: Place, wind: &Expr) {
        let (joint, word) = (&self.sections.forces[index], place.word());
        let from_thrust = self.stated(
            sheet,
            index,
            ("σ_1", "Greater edge stress", Unit::NPerMm2),
            place,
            stresses::from_thrust(self.arch, joint),
        );
        let step = sheet.step(
            &format!("total_{word}"),
            &format!("σ_max,{word}"),
            Unit::NPerMm2,
            "Greatest stress with the wind",
        );
        let total = step.equals(stresses::compression(from_thrust, wind));
        self.strength.check(
            sheet,
            &format!("wind_crushing_{word}"),
            &format!("Crushing in wind, {word}"),
            &total,
            wider().or(thicker()),
        );
    }

    fn check_opening(&self, sheet: &mut Sheet, index: usize, place: Place, wind: &Expr) {
        let joint = &self.sections.forces[index];
        let word = place.word();
        let key = format!("wind_opening_{word}");
        let title = format!("Opening in wind, {word}");
        let relief = stresses::relief(self.arch, joint);
        match self.inputs.optional(&TENSION) {
            Some(allowed) => {
                let relief = self.stated(sheet, index, ("σ_2", "Lesser edge stress", Unit::NPerMm2), place, relief);
                let step = sheet.step(
                    &format!("pull_{word}"),
                    &format!("σ_t,{word}"),
                    Unit::NPerMm2,
                    "Greatest tension with the wind",
                );
                let tension = step.equals(stresses::tension(relief, wind));
                sheet.check(&key, &title, &tension, &allowed, wider().or(thicker()));
            }
            None => {
                let mean = self.stated(sheet, index, ("σ_m", "Mean stress", Unit::NPerMm2), place, relief);
                sheet.check(&key, &title, wind, &mean, wider());
            }
        }
    }
}
