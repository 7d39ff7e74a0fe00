//! Whether a slender ring buckles, and how much its own deflection adds to its moments.

use super::fields::{Joints, MODULUS, STRENGTH};
use super::model::Arch;
use super::remedies::{thicker, wider};
use super::sections::Sections;
use crate::codes::assessment::{self, STIFFEST};
use crate::input::Inputs;
use crate::mechanics::arch::{Line, buckling_factor};
use crate::sheet::{Mend, Problem, Sheet, Unit};
use std::f64::consts::PI;

/// The share of its stiffness in bending that a reinforced ring is taken to keep once cracked.
pub const CRACKED: f64 = 0.5;
const LINKS: usize = 48;

pub struct Stiffness {
    /// In N/mm².
    pub modulus: f64,
    /// What the thrust multiplies an uncracked ring's moments by.
    pub growth: f64,
}

/// `None` if the ring buckles.
pub fn check(
    inputs: &Inputs,
    sheet: &mut Sheet,
    sections: &Sections,
    joints: Joints,
) -> Result<Option<Stiffness>, Problem> {
    sheet.part("Buckling");
    let (modulus, origin) = match (inputs.metric(&MODULUS), inputs.metric(&STRENGTH)) {
        (Some(entered), _) => (entered, "As entered"),
        (None, Some(strength)) => (
            assessment::modulus(&strength.into()).value(),
            "A thousand times the compression allowed, up to that of concrete",
        ),
        (None, None) => {
            sheet.leave_unchecked(
                "Buckling of the real material: with no modulus or strength given, it is taken as stiff as concrete.",
            );
            (STIFFEST, "The most that it could be")
        }
    };
    sheet.step("modulus_used", "E", Unit::NPerMm2, "Modulus of the ring").stated(modulus, origin);
    let Some(case) = sections.case_of_greatest_thrust() else { return Ok(None) };
    let chain = Arch::cut_into(inputs, LINKS, &[])?;
    let loads = chain.dead.plus(&case.live.loads(&chain.ring), 1.0);
    let forces = Line::forces(&case.line, &chain.ring, &loads);
    let Some(greatest) = forces.iter().map(|joint| joint.normal).reduce(f64::max).filter(|thrust| *thrust > 0.0) else {
        return Ok(None);
    };

    let per_thickness = 1000.0 * modulus * chain.width;
    let bending = if joints == Joints::Reinforced { CRACKED * per_thickness } else { per_thickness };
    let (factor, residual) = buckling_factor(&forces, bending, per_thickness);
    let thrust = sheet
        .step("n_greatest", "N_max", Unit::Kn, "Greatest thrust in the ring")
        .stated(greatest, "Over all the cases");
    let step = sheet.step("n_buckling", "N_cr", Unit::Kn, "Thrust there at which the ring buckles");
    let critical = step
        .why("The ring is built in at both ends. One with iron keeps half its stiffness once cracked.")
        .solved(factor * greatest, "The least eigenvalue, by inverse iteration", residual);

    let length: f64 = forces
        .windows(2)
        .map(|ends| (ends[1].centre.0 - ends[0].centre.0).hypot(ends[1].centre.1 - ends[0].centre.1))
        .sum();
    let thinnest = forces.iter().map(|joint| joint.thickness).fold(f64::MAX, f64::min);
    let step = sheet.step("n_sideways", "N_cr,s", Unit::Kn, "Thrust at which it buckles sideways");
    let sideways = step
        .why("Half that of a straight strut as long, built in at both ends, since the ring twists as well.")
        .stated(
            2.0 * PI * PI * bending * thinnest * chain.width.powi(2) / 12.0 / (length * length),
            "2π² E I over the length squared",
        );
    let stiffer = Mend::more("use a stiffer material", &[&MODULUS, &STRENGTH]);
    sheet.under(&case.live.words(sheet), |sheet| {
        sheet.check("buckling", "Buckling", &thrust, &critical, thicker().or(stiffer.clone()));
        sheet.check("buckling_sideways", "Buckling sideways", &thrust, &sideways, wider().or(stiffer));
    });
    Ok((factor > 1.0).then(|| {
        let step = sheet.step("amplification", "k_δ", Unit::None, "Growth of the moments with deflection");
        let why =
            "The thrust acts on the ring's deflection, the more so as it nears buckling. Open joints add to this.";
        Stiffness { modulus, growth: step.why(why).equals(1.0 / (1.0 - thrust / critical)).value() }
    }))
}
