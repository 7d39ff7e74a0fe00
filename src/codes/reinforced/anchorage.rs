//! Anchorage and lap lengths of straight bars in tension.

use super::Materials;
use crate::codes::factors::GAMMA_B;
use crate::codes::{Code, Design, Rule, bs5628, ec6};
use crate::input::Field;
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Unit, greatest};

const ANCHORAGE: Rule = Rule { bs5628: ("anchorage", Unverified), ec6: ("8.2.5 (anchorage)", SecondHand) };
const CURTAILMENT: Rule = Rule { bs5628: ("curtailment", Unverified), ec6: ("8.2.5 (curtailment)", Unverified) };
const LAPS: Rule = Rule { bs5628: ("laps", Unverified), ec6: ("8.2.5 (laps)", Unverified) };

pub static BOND_STRENGTH: Field =
    Field::number("bond_strength", "f_bo", "Anchorage bond strength", Unit::NPerMm2, (0.2, 5.0)).overriding();

pub struct Lengths {
    pub anchorage: Expr,
    pub lap: Expr,
}

pub fn lengths(design: &mut Design, size: &Expr, materials: &Materials) -> Lengths {
    let Materials { bars_in_concrete, deformed_bars, .. } = *materials;
    let (bond, status) = match design.code {
        Code::Bs5628 => (bs5628::bond::strength(bars_in_concrete, deformed_bars), Published),
        Code::Ec6 => {
            ec6::bond::advise_on_hooks(design, size, deformed_bars);
            ec6::bond::strength(design, bars_in_concrete, materials.masonry.mortar, deformed_bars)
        }
    };
    let bond = design.code_value(&BOND_STRENGTH, bond, status);
    let by_bond = size * &materials.fyd * design.factor(&GAMMA_B) / (4.0 * bond);
    let anchorage = match design.code {
        Code::Bs5628 => by_bond,
        Code::Ec6 => ec6::bond::anchorage(by_bond, size),
    };
    let anchorage = design
        .step(ANCHORAGE, "l_anchorage", "l_b", Unit::Mm, "Anchorage length")
        .why("The length over which bond on the bar's surface adds up to its yield force.")
        .equals(anchorage);
    let lap = match design.code {
        Code::Bs5628 => bs5628::bond::tension_lap(&anchorage, size),
        Code::Ec6 => ec6::bond::tension_lap(design, &anchorage),
    };
    let lap = design
        .step(LAPS, "l_lap", "l_0", Unit::Mm, "Lap length in tension")
        .why("One bar hands its force to the next through the material between them.")
        .equals(lap);
    Lengths { anchorage, lap }
}

/// BS 5628-2's run-on at a simple support that is `bearing` wide.
pub fn at_simple_support(design: &mut Design, size: &Expr, bearing: f64) {
    match design.code {
        Code::Bs5628 => state_end_anchorage(design, size, bearing),
        Code::Ec6 => design.sheet.leave_unchecked("Anchorage of the bars at the end supports."),
    }
}

fn state_end_anchorage(design: &mut Design, size: &Expr, bearing: f64) {
    let length = design
        .step(ANCHORAGE, "l_end", "l_end", Unit::Mm, "Anchorage past the centre of a simple support")
        .why("The bars still tie the foot of the last diagonal strut, though the moment there is nil.")
        .equals(bs5628::bond::end_anchorage(size))
        .value();
    let how = if length > bearing / 2.0 { ", which takes a bend, a hook or masonry beyond the support" } else { "" };
    design.sheet.leave_unchecked(format!(
        "End anchorage: the bars must run {length} mm past the centre of each end support{how}."
    ));
}

/// How far bars go on past the place where they are no longer needed, if they end in a tension zone.
pub fn run_on(design: &mut Design, d: &Expr, size: &Expr, anchorage: &Expr) -> Expr {
    design
        .step(CURTAILMENT, "run_on", "l_on", Unit::Mm, "Length by which bars run on")
        .why("Diagonal cracks carry tension beyond where the moment needs it.")
        .equals(greatest([d.clone(), 12.0 * size, anchorage.clone()]))
}
