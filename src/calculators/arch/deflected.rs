//! The joints again, in the shape that the ring deflects to.

use super::buckling::{CRACKED, Stiffness};
use super::fields::{Joints, RISE};
use super::model::Arch;
use super::remedies::{lighter, thicker};
use super::sections::{Case, Sections};
use crate::input::Inputs;
use crate::mechanics::arch::Elasticity;
use crate::sheet::{Mend, Problem, Sheet};

/// Deflection that adds less than this to an uncracked ring's moments is ignored.
const NEGLIGIBLE_GROWTH: f64 = 1.02;

/// The sections to check, unless deflection is negligible or brings the ring down.
pub fn sections(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    first_order: &Sections,
    stiffness: &Stiffness,
) -> Result<Option<Sections>, Problem> {
    let (bonded, mut sections, fine);
    let ring = match arch.joints {
        Joints::Plain => {
            (bonded, sections) = (None, Sections::default());
            arch
        }
        Joints::Bonded | Joints::Reinforced if stiffness.growth <= NEGLIGIBLE_GROWTH => return Ok(None),
        Joints::Bonded | Joints::Reinforced => {
            bonded = Some(if arch.joints == Joints::Reinforced { CRACKED } else { 1.0 });
            (sections, fine) =
                (first_order.amplified(stiffness.growth), Sections::finely_cut(inputs, arch.ring.blocks.len())?);
            &fine
        }
    };
    sheet.assume("The ring deflects elastically on abutments that do not move, with no creep beyond what its modulus allows for.");
    let per_thickness = 1000.0 * stiffness.modulus * arch.width;
    let strains = if arch.thermal == 0.0 { vec![0.0] } else { vec![arch.thermal / per_thickness, 0.0] };
    for (case, thermal_strain) in
        first_order.most_telling().into_iter().flat_map(|case| strains.iter().map(move |strain| (case, *strain)))
    {
        let loads = ring.dead.plus(&case.live.loads(&ring.ring), 1.0);
        let Some(found) = ring.ring.deflected(&loads, Elasticity { stiffness: per_thickness, bonded, thermal_strain })
        else {
            let reason = "As the ring shortens and bends it loses its shape, and snaps through.";
            let mend = thicker()
                .or(Mend::more("give it more rise", &[&RISE]))
                .or(lighter())
                .or("enter its modulus if it is stiffer");
            sheet.under(&case.live.words(sheet), |sheet| sheet.fail("snap_through", "Stability", reason, mend));
            return Ok(None);
        };
        // As before it deflected, any line that fits proves a plain ring safe.
        let line = if bonded.is_some() { found.line } else { found.ring.best_line(&found.loads).0 };
        let mut forces = line.forces(&found.ring, &found.loads);
        // Places are told by where the joints were.
        forces.iter_mut().zip(&ring.ring.joints).for_each(|(force, joint)| force.centre = joint.at(0.5));
        sections.add(Case::new(case.live.clone(), line), forces);
    }
    Ok(Some(sections))
}
