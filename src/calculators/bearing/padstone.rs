//! A padstone, as a beam on the springs of the wall beneath it.

use super::fields::{PAD_HEIGHT, PAD_LENGTH, PAD_MODULUS};
use super::placing::Placing;
use super::{Loads, strength};
use crate::codes::concentrated::{self, Pad, Seat};
use crate::codes::reinforced::stiffness::SHORT_TERM;
use crate::codes::{Design, remedies};
use crate::mechanics::bedded_beam::{LONGEST_CONTACT, peak_over_mean};
use crate::sheet::{Expr, Mend, Scope, Unit};

const UNDER_PAD: Scope = Scope::new("pad", "");
const ON_SPRINGS: &str = "A beam on springs, with a point load at its middle";

/// Checks the masonry under the padstone. Returns the length that bears on the wall, in mm.
pub fn check(design: &mut Design, placing: &Placing, [fk, fd]: [&Expr; 2], loads: &Loads) -> Expr {
    let beam = &placing.seat;
    let by_strength = strength::check(design, beam, &loads.beam);
    design.sheet.part("Under the padstone");
    let length = placing.centred_pad.as_ref().unwrap_or(&beam.length);
    let height = design.inputs.number(&PAD_HEIGHT);
    let modulus = design.inputs.number(&PAD_MODULUS);
    let wall_modulus = design.factor(&SHORT_TERM) * fk;
    let elastic = design
        .sheet
        .step("l_elastic", "l_e", Unit::Mm, "Elastic length of the padstone")
        .why("The wall is a bed of springs, each its modulus over its height. A stiffer padstone reaches further along it.")
        .equals((&modulus * height.pow(3.0) * beam.height.e(3) / (3.0 * &wall_modulus)).pow(0.25));
    let contact = design
        .sheet
        .step("l_contact", "l_c", Unit::Mm, "Length that bears")
        .why("Beyond this the ends would lift, since the joint cannot pull.")
        .equals(length.at_most(Expr::pi() * &elastic).at_least(&beam.length));
    let relative = (contact.value() / elastic.value()).min(LONGEST_CONTACT);
    let step = design.sheet.step("peak_ratio", "k_p", Unit::None, "Peak stress over the mean");
    let peak = step.stated(peak_over_mean(relative), ON_SPRINGS);
    let even = design
        .sheet
        .step("l_even", "l_u", Unit::Mm, "Length that would carry it all at the peak stress")
        .why("No padstone does worse than the beam's own bearing.")
        .equals((&contact / peak).at_least(&beam.length));
    let step = design.sheet.step("pad_stress", "σ_p", Unit::NPerMm2, "Peak stress under the padstone");
    let mut stress = step.equals(loads.beam.e(3) / (&even * &beam.t));

    let reach = design
        .sheet
        .step("pad_reach", "l_r", Unit::Mm, "Most that the padstone adds to the bearing")
        .why("As for a beam on an elastic solid, since close under a load a wall is stiffer than its springs. It must be strong enough too.")
        .equals((2.6 * &height * (&modulus / (6.0 * &wall_modulus)).cube_root()).at_most(&by_strength));
    let centred = if placing.offset.value() > 0.0 { &beam.t - 2.0 * &placing.offset } else { beam.t.clone() };
    let within_reach = |length: Expr, loaded: &Expr| {
        if length.value() > loaded.value() + reach.value() { loaded + &reach } else { length }
    };
    let (width, reached) = (within_reach(centred, &beam.width), within_reach(even.clone(), &beam.length));
    let is_cut = width.value() < beam.t.value() || reached.value() < even.value();
    if is_cut || loads.wall.is_some() {
        let on_width = if is_cut { loads.beam.e(3) / (&reached * &width) } else { stress };
        stress = design
            .sheet
            .step("pad_stress_total", "σ_Ed", Unit::NPerMm2, "Design stress under the padstone")
            .why("Centred under the bearing, within the padstone's reach, and with any other load on the wall.")
            .equals(loads.wall.iter().fold(on_width, |stress, wall| stress + wall / &beam.t));
    }
    let contact = if contact.value() > beam.length.value() + by_strength.value() {
        design
            .sheet
            .advise("The padstone is not strong enough to use its whole length. A deeper one would spread more.");
        &beam.length + by_strength
    } else {
        contact
    };
    let pad = Pad::of(contact.value(), height.value(), beam.length.value());
    let seat = Seat { width, pad, ..placing.lengthened(&reached) };
    let beta = design.scoped(UNDER_PAD, |design| concentrated::enhancement(design, &seat));
    let step = design.sheet.step("pad_stress_max", "σ_Rd", Unit::NPerMm2, "Stress that the masonry can bear");
    let limit = step.equals(beta * fd);
    let spare = loads.wall.iter().fold(limit.clone(), |limit, wall| (limit - wall / &beam.t).at_least(0.0));
    let step = design.sheet.step("n_rd_pad", "N_Rd,p", Unit::Kn, "Resistance of the bearing, with its padstone");
    step.why("That stress, less any from other load, on the area that the padstone spreads the reaction over.")
        .equals((spare * &reached * &seat.width).e(-3));
    let mend = Mend::more("lengthen the padstone", &[&PAD_LENGTH])
        .or(Mend::more("deepen it", &[&PAD_HEIGHT]))
        .or(remedies::stronger_masonry());
    design.sheet.check("bearing", "Masonry under the padstone", &stress, &limit, mend);
    contact
}
