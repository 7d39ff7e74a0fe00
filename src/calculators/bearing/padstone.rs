//! A padstone, as a beam on the springs of the wall beneath it.

use super::Loads;
use super::fields::{PAD_HEIGHT, PAD_LENGTH, PAD_MODULUS};
use super::placing::Placing;
use crate::calculators::common::materials::PlainMaterials;
use crate::codes::concentrated::{self, Pad, Seat};
use crate::codes::reinforced::stiffness::SHORT_TERM;
use crate::codes::{Design, remedies};
use crate::mechanics::bedded_beam::{LONGEST_CONTACT, moment_coefficient, peak_over_mean};
use crate::sheet::{Expr, Mend, Scope, Unit};

const UNDER_PAD: Scope = Scope::new("pad", "");
const ON_SPRINGS: &str = "A beam on springs, with a point load at its middle";

/// Checks the masonry under the padstone. Returns the length that bears on the wall, in mm.
pub fn check(design: &mut Design, placing: &Placing, materials: &PlainMaterials, loads: &Loads) -> Expr {
    design.sheet.part("Under the padstone");
    let ([length, height, modulus], beam) =
        ([&PAD_LENGTH, &PAD_HEIGHT, &PAD_MODULUS].map(|field| design.inputs.number(field)), &placing.seat);
    let wall_modulus = design.factor(&SHORT_TERM) * &materials.fk;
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
        .why("As for a beam on an elastic solid. Close under a load a wall is stiffer than its springs, however tall it is.")
        .equals(2.6 * &height * (&modulus / (6.0 * &wall_modulus)).cube_root());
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
    let pad = Pad::of(contact.value(), height.value(), beam.length.value());
    let seat = Seat { width, pad, ..placing.lengthened(&reached) };
    let beta = design.scoped(UNDER_PAD, |design| concentrated::enhancement(design, &seat));
    let step = design.sheet.step("pad_stress_max", "σ_Rd", Unit::NPerMm2, "Stress that the masonry can bear");
    let limit = step.equals(beta * &materials.fd);
    let mend = Mend::more("lengthen the padstone", &["pad_length"])
        .or(Mend::more("deepen it", &["pad_height"]))
        .or(remedies::stronger_masonry());
    design.sheet.check("bearing", "Masonry under the padstone", &stress, &limit, mend);

    note_own_strength(design, beam, &loads.beam, &contact, relative);
    contact
}

/// Nothing says what the padstone is made of, so its stresses are given for the user to judge.
fn note_own_strength(design: &mut Design, beam: &Seat, load: &Expr, contact: &Expr, relative: f64) {
    let height = design.inputs.number(&PAD_HEIGHT);
    let crushing = Unit::NPerMm2.show((load.e(3) / (&beam.length * &beam.width)).value());
    if (contact.value() - beam.length.value()).max(beam.t.value() - beam.width.value()) <= 2.0 * height.value() {
        return design.sheet.leave_unchecked(format!(
            "The padstone itself, which bears {crushing} under the beam. The load spreads through it within 45°."
        ));
    }
    let step = design.sheet.step("pad_moment", "M_p", Unit::KnM, "Moment in the padstone");
    let moment = step.stated(moment_coefficient(relative) * load.value() * contact.value() / 1000.0, ON_SPRINGS);
    let step = design.sheet.step("pad_bending", "σ_m", Unit::NPerMm2, "Bending stress in the padstone");
    let bending = step.equals(6.0 * moment.e(6) / (&beam.t * height.squared()));
    design.sheet.leave_unchecked(format!(
        "The padstone itself, which works as a beam: {} of bending ({}), {} of shear, and {crushing} under the load. \
         Unreinforced concrete may crack.",
        Unit::KnM.show(moment.value()),
        Unit::NPerMm2.show(bending.value()),
        Unit::Kn.show(load.value() / 2.0),
    ));
}
