//! The stresses in a joint without iron, under wind and thrust. The search and the working use the same formulae.

use crate::calculators::arch::fields::Joints;
use crate::calculators::arch::joints::edge_stresses;
use crate::calculators::arch::model::Arch;
use crate::mechanics::arch::JointForce;
use crate::sheet::Expr;

/// The ring's width is the girder's depth. `in_base_units` converts a moment to the units of the sizes and the stress.
pub fn from_wind(moment: &Expr, t: Expr, width: Expr, in_base_units: impl Fn(Expr) -> Expr) -> Expr {
    in_base_units(6.0 * moment) / (t * width.squared())
}

pub fn compression(from_thrust: Expr, wind: &Expr) -> Expr {
    from_thrust + wind
}

pub fn tension(relief: Expr, wind: &Expr) -> Expr {
    (wind - relief).at_least(0.0)
}

/// At the more compressed edge, without wind.
pub fn from_thrust(arch: &Arch, joint: &JointForce) -> f64 {
    edge_stresses(joint, arch.width, arch.joints == Joints::Plain).0
}

/// The stress that the wind must overcome before the joint is stretched. A plain one has only its mean.
pub fn relief(arch: &Arch, joint: &JointForce) -> f64 {
    match arch.joints {
        Joints::Plain => joint.normal.max(0.0) / (1000.0 * arch.width * joint.thickness),
        Joints::Bonded | Joints::Reinforced => edge_stresses(joint, arch.width, false).1,
    }
}

/// The greater of a joint's utilisations in opening and in crushing. The moment is in kNm, and the limits in N/mm².
pub fn utilisation(arch: &Arch, joint: &JointForce, moment: f64, strength: f64, tension_allowed: Option<f64>) -> f64 {
    // With one side in mm and the other in metres, kNm gives N/mm² as it is.
    let wind = from_wind(&moment.into(), (1000.0 * joint.thickness).into(), arch.width.into(), |moment| moment);
    let opening = match tension_allowed {
        Some(allowed) => tension(relief(arch, joint).into(), &wind).value() / allowed,
        None => wind.value() / relief(arch, joint),
    };
    opening.max(compression(from_thrust(arch, joint).into(), &wind).value() / strength)
}
