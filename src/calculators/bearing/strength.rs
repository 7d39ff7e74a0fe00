//! The padstone's own strength: how hard the beam may press on it, and how far it can carry the load along the wall.

use super::fields::{BEARING_LENGTH, PAD_HEIGHT, PAD_M_RD, PAD_MODULUS, PAD_STRENGTH};
use crate::codes::Design;
use crate::codes::concentrated::Seat;
use crate::sheet::{Expr, Mend, Source, Status, Unit};

/// In N/mm². Anything stiffer is steel.
const STIFFEST_CONCRETE: f64 = 100_000.0;
const SOURCE: Source = Source { edition: "UK practice", clause: "strength of a padstone", status: Status::Unverified };

/// Checks the padstone under the beam. Returns the most that it can add to the bearing's length or width, in mm.
pub fn check(design: &mut Design, beam: &Seat, load: &Expr) -> Expr {
    design.sheet.part("The padstone itself");
    let is_steel = design.inputs.number(&PAD_MODULUS).value() > STIFFEST_CONCRETE;
    let strength = design.code_value_from(&PAD_STRENGTH, if is_steel { 275.0 } else { 30.0 }, SOURCE);
    let height = design.inputs.number(&PAD_HEIGHT);
    let resistance = design.inputs.optional(&PAD_M_RD).unwrap_or_else(|| {
        let (stress, why) = if is_steel {
            design.sheet.assume("From its modulus, the padstone is a steel plate.");
            (strength.clone(), "At first yield.")
        } else {
            design
                .sheet
                .assume("The padstone is of unreinforced concrete. For a reinforced one, enter its resistance.");
            (0.1 * strength.cube_root().squared(), "At the design tensile strength of unreinforced concrete.")
        };
        let step = design.sheet.step("pad_m_rd", "M_Rd,p", Unit::KnM, "Moment that the padstone resists").by(SOURCE);
        step.why(why).equals((stress * &beam.t * height.squared() / 6.0).e(-6))
    });
    if !is_steel {
        check_crushing(design, beam, load, &strength);
    }
    // With no load on it, any length will do.
    let in_bending = 8.0 * resistance.e(3) / if load.value() > 0.01 { load.clone() } else { load.at_least(0.01) };
    let step = design.sheet.step("pad_span", "l_s", Unit::Mm, "Most that its strength adds to the bearing").by(SOURCE);
    if is_steel {
        step.why("Its ends stand out from under the beam, as cantilevers.").equals(in_bending)
    } else {
        step.why("The load spreads through it at 45°, and further only as far as it can bend.")
            .equals((2.0 * height).at_least(in_bending))
    }
}

fn check_crushing(design: &mut Design, beam: &Seat, load: &Expr, cube: &Expr) {
    let step = design.sheet.step("pad_contact", "σ_c", Unit::NPerMm2, "Stress on top of the padstone");
    let stress = step.equals(load.e(3) / (&beam.length * &beam.width));
    let step = design.sheet.step("pad_contact_max", "σ_c,Rd", Unit::NPerMm2, "Bearing strength of the padstone");
    let limit = step.by(SOURCE).why("For a bearing that is bedded on concrete.").equals(0.6 * cube);
    let stronger = (stress.value() / 0.6 / 5.0).ceil() * 5.0;
    let mend = Mend::more("lengthen the bearing", &[&BEARING_LENGTH]).or(Mend::set(
        format!("use a padstone of {stronger} N/mm²"),
        &PAD_STRENGTH,
        stronger,
    ));
    design.sheet.check("padstone", "Crushing of the padstone", &stress, &limit, mend);
}
