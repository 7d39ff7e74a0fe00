//! The joints under wind across the arch and their thrust together.

use super::exposure::Exposure;
use super::fields::{Joints, TENSION, WIDTH, WIND_MOMENT};
use super::iron::{self, Iron};
use super::joints::{self, Strength, edge_stresses, wider};
use super::model::Arch;
use super::sections::Sections;
use crate::input::Inputs;
use crate::mechanics::arch::JointForce;
use crate::sheet::{Expr, Problem, Sheet, Unit};

/// The bending stress that the wind causes at the crown, in N/mm², and the moment there from the areas, in kNm.
#[derive(Clone, Copy)]
pub struct WindAtCrown {
    pub stress: f64,
    pub girder_moment: f64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Crown,
    Haunch,
    Springing,
}

impl Place {
    fn word(self) -> &'static str {
        match self {
            Self::Crown => "crown",
            Self::Haunch => "haunch",
            Self::Springing => "springing",
        }
    }

    fn stress_name(self) -> &'static str {
        match self {
            Self::Crown => "Wind stress at the crown",
            Self::Haunch => "Wind stress at the haunch",
            Self::Springing => "Wind stress at the springing",
        }
    }
}

struct Wind<'a> {
    inputs: &'a Inputs,
    arch: &'a Arch,
    sections: &'a Sections,
    strength: &'a Strength,
    exposure: Option<Exposure>,
    /// How far from the crown the sections nearest to it and furthest from it are.
    reach: (f64, f64),
}

pub fn check(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    sections: &Sections,
    strength: &Strength,
) -> Result<Option<WindAtCrown>, Problem> {
    let (exposure, is_typed) = (Exposure::read(inputs)?, inputs.value(&WIND_MOMENT).is_some());
    if exposure.is_none() && !is_typed {
        return Ok(None);
    }
    sheet.part("Wind across the arch");
    sheet.assume(
        "Wind bends the arch as a straight girder built in at both ends, and overturns it. An exposed area is the ring's \
         face and then a band along its top. Twisting is ignored.",
    );
    let half = arch.ring.span / 2.0;
    let nearest = sections.forces.iter().map(|joint| (joint.centre.0 - half).abs()).fold(f64::MAX, f64::min);
    let furthest = arch.ring.joints[arch.ring.blocks.len()].at(0.5).0 - half;
    let wind = Wind { inputs, arch, sections, strength, exposure, reach: (nearest, furthest) };
    let stress = wind.check_at(sheet, Place::Crown);
    for place in [Place::Haunch, Place::Springing] {
        match wind.exposure {
            Some(_) => _ = wind.check_at(sheet, place),
            None => sheet.leave_unchecked(format!("Wind at the {}: no exposed areas are given.", place.word())),
        }
    }
    Ok(Some(WindAtCrown { stress, girder_moment: wind.exposure.map_or(0.0, |exposure| exposure.moment(half)) }))
}

impl Wind<'_> {
    fn place_of(&self, joint: &JointForce) -> Place {
        let noise = 1e-9 * self.arch.ring.span;
        match (joint.centre.0 - self.arch.ring.span / 2.0).abs() {
            off if off <= self.reach.0 + noise => Place::Crown,
            off if off >= self.reach.1 - noise => Place::Springing,
            _ => Place::Haunch,
        }
    }

    fn moment_on(&self, joint: &JointForce) -> f64 {
        let from_areas = |x: f64| self.exposure.as_ref().map_or(0.0, |exposure| exposure.moment(x));
        match self.place_of(joint) {
            Place::Crown => self.inputs.metric(&WIND_MOMENT).unwrap_or_else(|| from_areas(self.arch.ring.span / 2.0)),
            Place::Haunch | Place::Springing => from_areas(joint.centre.0),
        }
    }

    /// The stress that the wind must overcome before the joint is stretched. A plain one has only its mean.
    fn relief(&self, joint: &JointForce) -> f64 {
        match self.arch.joints {
            Joints::Plain => joint.normal.max(0.0) / (1000.0 * self.arch.width * joint.thickness),
            Joints::Bonded | Joints::Reinforced => edge_stresses(joint, self.arch.width, false).1,
        }
    }

    fn greater_stress(&self, joint: &JointForce) -> f64 {
        edge_stresses(joint, self.arch.width, self.arch.joints == Joints::Plain).0
    }

    /// The greater of the two utilisations of a joint without iron.
    fn used(&self, joint: &JointForce) -> f64 {
        let wind = 6.0 * self.moment_on(joint) / (1000.0 * joint.thickness * self.arch.width.powi(2));
        let opening = self
            .inputs
            .metric(&TENSION)
            .map_or(wind / self.relief(joint), |allowed| (wind - self.relief(joint)) / allowed);
        opening.max((self.greater_stress(joint) + wind) / self.strength.greatest)
    }

    /// Returns the wind's stress at the worst section there.
    fn check_at(&self, sheet: &mut Sheet, place: Place) -> f64 {
        let here = |used: f64, joint: &JointForce| if self.place_of(joint) == place { used } else { f64::MIN };
        let index = match &self.strength.iron {
            None => self.sections.worst(&|joint| here(self.used(joint), joint)),
            Some(iron) => {
                self.sections.worst_by(&|joint| here(iron.rough_use(joint, self.moment_on(joint)), joint), &|joint| {
                    iron.used(joint, self.moment_on(joint))
                })
            }
        };
        let (joint, word) = (&self.sections.forces[index], place.word());
        let moment = self.inputs.optional(&WIND_MOMENT).filter(|_| place == Place::Crown).unwrap_or_else(|| {
            let step =
                sheet.step(&format!("wind_moment_{word}"), &format!("M_w,{word}"), Unit::KnM, "Moment from the wind");
            step.stated(
                self.moment_on(joint),
                "From spanning across and from overturning, each as far as it bends this joint",
            )
        });
        let t = self.stated(sheet, index, ("t_w", "Thickness", Unit::Mm), place, 1000.0 * joint.thickness);
        let bending = sheet.in_metric(6.0 * &moment, 6) / (t * self.inputs.number(&WIDTH).squared());
        let step =
            sheet.step(&format!("wind_stress_{word}"), &format!("σ_w,{word}"), Unit::NPerMm2, place.stress_name());
        let wind = step
            .why("The ring's width is the girder's depth. It adds at one edge what it takes from the other.")
            .equals(bending);
        sheet.under(&format!("{} + wind", self.sections.case(sheet, index)), |sheet| match &self.strength.iron {
            Some(iron) => self.check_iron(sheet, iron, index, place, &moment),
            None => self.check_stresses(sheet, index, place, &wind),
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
        let (resistance, residual) = iron.resistance(joint, self.moment_on(joint));
        let step =
            sheet.step(&format!("m_rd_{word}"), &format!("M_R,{word}"), Unit::KnM, "Resistance in that direction");
        let resistance = step.solved(resistance, "Equilibrium, with an inclined neutral axis", residual);
        let title = format!("Reinforced joints in wind, {word}");
        sheet.check(&format!("wind_bending_{word}"), &title, &both, &resistance, wider().or(iron::mend()));
    }

    fn check_stresses(&self, sheet: &mut Sheet, index: usize, place: Place, wind: &Expr) {
        let (joint, word) = (&self.sections.forces[index], place.word());
        let from_thrust =
            self.stated(sheet, index, ("σ_1", "Greater edge stress", Unit::NPerMm2), place, self.greater_stress(joint));
        let step = sheet.step(
            &format!("total_{word}"),
            &format!("σ_max,{word}"),
            Unit::NPerMm2,
            "Greatest stress with the wind",
        );
        let total = step.equals(from_thrust + wind);
        self.strength.check(
            sheet,
            &format!("wind_crushing_{word}"),
            &format!("Crushing in wind, {word}"),
            &total,
            wider().or(joints::thicker()),
        );
        let (key, title) = (format!("wind_opening_{word}"), format!("Opening in wind, {word}"));
        match self.inputs.optional(&TENSION) {
            Some(allowed) => {
                let relief =
                    self.stated(sheet, index, ("σ_2", "Lesser edge stress", Unit::NPerMm2), place, self.relief(joint));
                let step = sheet.step(
                    &format!("pull_{word}"),
                    &format!("σ_t,{word}"),
                    Unit::NPerMm2,
                    "Greatest tension with the wind",
                );
                let tension = step.equals((wind - relief).at_least(0.0));
                sheet.check(&key, &title, &tension, &allowed, wider().or(joints::thicker()));
            }
            None => {
                let mean = self.stated(sheet, index, ("σ_m", "Mean stress", Unit::NPerMm2), place, self.relief(joint));
                sheet.check(&key, &title, wind, &mean, wider());
            }
        }
    }
}
