//! Sliding, crushing and tension at the joints.

use super::fields::{FRICTION, Joints, STRENGTH, TEMPERATURE, TENSION, WIDTH};
use super::iron::Iron;
use super::model::Arch;
use super::remedies::{lighter, thicker, wider};
use super::sections::Sections;
use crate::input::Inputs;
use crate::mechanics::arch::JointForce;
use crate::sheet::{Expr, Mend, Problem, Sheet, Unit};

/// In N/mm². With no strength given, the ring is no stronger than the best brickwork in the codes' tables.
const STRONGEST_UNSTATED: f64 = 25.0;
/// No masonry bears more, whatever is entered.
const STRONGEST: f64 = 50.0;

/// The greatest compression and the greatest tension, in N/mm².
#[derive(Clone, Copy)]
pub struct Stresses {
    pub compression: f64,
    pub tension: f64,
}

/// Whether the line crosses a joint clear of its faces, as it must if the joint takes no tension.
pub fn is_within_joint(force: &JointForce) -> bool {
    force.eccentricity().abs() < 0.499 * force.thickness
}

/// The stresses at the more and the less compressed edge. A joint that opens has a triangle of stress on what is left.
pub fn edge_stresses(force: &JointForce, width: f64, opens: bool) -> (f64, f64) {
    let (t, e) = (force.thickness, force.eccentricity().abs());
    let (mean, bending) = (force.normal / (1000.0 * width * t), 6.0 * force.moment.abs() / (1000.0 * width * t * t));
    if opens && force.normal > 0.0 && e > t / 6.0 && is_within_joint(force) {
        (2.0 * mean * t / (3.0 * (t / 2.0 - e)), 0.0)
    } else {
        (mean + bending, mean - bending)
    }
}

/// A joint's thrust, eccentricity and thickness, as steps.
fn state(sheet: &mut Sheet, sections: &Sections, joint: usize, tag: &str) -> [Expr; 3] {
    let (force, place) = (&sections.forces[joint], sections.place(sheet, joint));
    let parts = [
        ("N", Unit::Kn, "Thrust", force.normal),
        ("e", Unit::Mm, "Eccentricity", 1000.0 * force.eccentricity().abs()),
        ("t", Unit::Mm, "Thickness", 1000.0 * force.thickness),
    ];
    parts.map(|(symbol, unit, name, value)| {
        let symbol = format!("{symbol}_{tag}");
        sheet.step(&symbol, &symbol, unit, name).stated(value, place.clone())
    })
}

/// What the ring's material can take in compression.
pub struct Strength {
    /// In N/mm².
    pub greatest: f64,
    limit: Expr,
    is_given: bool,
    pub iron: Option<Iron>,
}

impl Strength {
    pub fn read(inputs: &Inputs, sheet: &mut Sheet, arch: &Arch) -> Result<Self, Problem> {
        let given = inputs.metric(&STRENGTH);
        let greatest = given.map_or(STRONGEST_UNSTATED, |given| given.min(STRONGEST));
        let limit = inputs.optional(&STRENGTH).filter(|_| given == Some(greatest)).unwrap_or_else(|| {
            let origin = if given.is_some() {
                "No masonry bears more"
            } else {
                "That of the best brickwork, since none is given"
            };
            sheet
                .step("strength_most", "f_c,max", Unit::NPerMm2, "Most compression that could be allowed")
                .stated(greatest, origin)
        });
        let iron = (arch.joints == Joints::Reinforced)
            .then(|| Iron::read(inputs, arch, given.and(Some(greatest))))
            .transpose()?;
        Ok(Self { greatest, limit, is_given: given.is_some(), iron })
    }

    /// With no strength given, a stress can fail but never pass.
    pub fn check(&self, sheet: &mut Sheet, key: &str, title: &str, stress: &Expr, mend: Mend) {
        if self.is_given || stress.value() > self.limit.value() {
            sheet.check(key, title, stress, &self.limit, mend);
        }
    }
}

/// Returns false if a joint is pulled apart, and nothing more can be checked.
pub fn check_sliding(inputs: &Inputs, sheet: &mut Sheet, sections: &Sections) -> bool {
    if let Some(index) = sections.forces.iter().position(|joint| joint.normal <= 0.0) {
        let reason = "A joint is pulled apart, which is outside this method.";
        let mend = Mend::scale("reduce the change in temperature", &[&TEMPERATURE], 0.6).or(lighter());
        sheet.under(&sections.case(sheet, index), |sheet| {
            sheet.fail("net_tension", "Joints in compression", reason, mend)
        });
        return false;
    }
    let slip = |joint: &JointForce| joint.shear.abs() / joint.normal;
    let index = sections.worst(&slip);
    let place = sections.place(sheet, index);
    let step = sheet
        .step("sliding", "μ_req", Unit::None, "Friction needed")
        .why("The force along a joint over the force across it.");
    let needed = step.stated(slip(&sections.forces[index]), place);
    let mend = Mend::more("key the joints for more friction", &[&FRICTION]).or(lighter());
    sheet.under(&sections.case(sheet, index), |sheet| {
        sheet.check("sliding", "Sliding", &needed, &inputs.number(&FRICTION), mend)
    });
    true
}

/// `None` if no line fits in a plain ring. It has then collapsed, and has no stresses.
pub fn check_stresses(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    sections: &Sections,
    strength: &Strength,
) -> Option<Stresses> {
    let forces = &sections.forces;
    let nearest_face = sections.worst(&|joint| joint.eccentricity().abs() / joint.thickness);
    let fits = is_within_joint(&forces[nearest_face]);
    let opens = arch.joints == Joints::Plain && fits;
    let squeezed = sections.worst(&|joint| edge_stresses(joint, arch.width, opens).0);
    let stretched = sections.worst(&|joint| -edge_stresses(joint, arch.width, opens).1);
    let tension = (-edge_stresses(&forces[stretched], arch.width, opens).1).max(0.0);
    let mend = thicker().or(wider()).or(lighter());
    if arch.joints == Joints::Plain && !fits {
        check_tension(inputs, sheet, arch, sections, stretched);
        if strength.is_given || sheet.failures().next().is_none() {
            let reason = "The line reaches a face of the ring, where the stress has no bound.";
            let case = sections.case(sheet, nearest_face);
            sheet.under(&case, |sheet| sheet.fail("crushing", "Crushing", reason, mend));
        }
        return None;
    }

    let greatest = greatest_edge_stress(inputs, sheet, sections, squeezed, opens);
    if !opens {
        check_tension(inputs, sheet, arch, sections, stretched);
    }
    if let Some(iron) = &strength.iron {
        iron.check(sheet, sections);
    } else {
        sheet.under(&sections.case(sheet, squeezed), |sheet| {
            strength.check(sheet, "crushing", "Crushing", &greatest, mend)
        });
    }
    Some(Stresses { compression: edge_stresses(&forces[squeezed], arch.width, opens).0, tension })
}

fn greatest_edge_stress(inputs: &Inputs, sheet: &mut Sheet, sections: &Sections, index: usize, opens: bool) -> Expr {
    let width = inputs.number(&WIDTH);
    let [n, e, t] = state(sheet, sections, index, "c");
    let n = sheet.in_metric(n, 3);
    let step = sheet.step("stress_max", "σ_c", Unit::NPerMm2, "Greatest edge stress");
    if opens && e.value() > t.value() / 6.0 {
        step.why("Outside the middle third the joint opens, and a triangle of stress carries the thrust.")
            .equals(2.0 * n / (3.0 * width * (t / 2.0 - e)))
    } else {
        step.why("The whole joint is taken to act, so the stress varies in a straight line.")
            .equals(n / (width * &t) * (1.0 + 6.0 * e / t))
    }
}

fn check_tension(inputs: &Inputs, sheet: &mut Sheet, arch: &Arch, sections: &Sections, index: usize) {
    let [n, e, t] = state(sheet, sections, index, "t");
    let stress = (sheet.in_metric(n, 3) / (inputs.number(&WIDTH) * &t) * (6.0 * e / t - 1.0)).at_least(0.0);
    let step = sheet.step("tension_max", "σ_t", Unit::NPerMm2, "Greatest tension");
    let tension = step.why("What an uncracked joint must take.").equals(stress);
    if let Some(allowed) = inputs.optional(&TENSION) {
        let mend = thicker().or(lighter()).or("reinforce it");
        sheet.under(&sections.case(sheet, index), |sheet| sheet.check("tension", "Tension", &tension, &allowed, mend));
    } else if arch.joints == Joints::Plain {
        let needed = sheet.unit(Unit::NPerMm2).show(tension.value());
        sheet.advise(format!(
            "The nearest line leaves the ring. To follow it, a joint would need {needed} of tension, which mortar cannot be trusted for."
        ));
    }
}
