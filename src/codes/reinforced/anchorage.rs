//! Anchorage and lap lengths of bars in tension.

use super::Materials;
use crate::codes::factors::GAMMA_B;
use crate::codes::{Code, Design, Rule, bs5628, ec6};
use crate::input::{Choice, Field, options};
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Unit, greatest};

const ANCHORAGE: Rule = Rule { bs5628: ("anchorage", Unverified), ec6: ("8.2.5 (anchorage)", SecondHand) };
const ENDS: Rule = Rule { bs5628: ("hooks and bends", Unverified), ec6: ("8.2.5 (hooks and bends)", Unverified) };
const CURTAILMENT: Rule = Rule { bs5628: ("curtailment", Unverified), ec6: ("8.2.5 (curtailment)", Unverified) };
const LAPS: Rule = Rule { bs5628: ("laps", Unverified), ec6: ("8.2.5 (laps)", Unverified) };

pub static BOND_STRENGTH: Field =
    Field::number("bond_strength", "f_bo", "Anchorage bond strength", Unit::NPerMm2, (0.2, 5.0)).overriding();

pub static BASE_BOND_STRENGTH: Field =
    Field::number("base_bond", "f_bo,c", "Bond strength in the base", Unit::NPerMm2, (0.2, 5.0)).overriding();

options! {
    pub enum BarEnd {
        Straight => Choice::new("straight", "Straight"),
        Bend => Choice::new("bend", "Right-angle bend"),
        Hook => Choice::new("hook", "Hook"),
    }
}

pub struct Lengths {
    pub anchorage: Expr,
    pub lap: Expr,
}

/// The length of straight bar over which `bond` adds up to `stress`.
fn developing(design: &mut Design, size: &Expr, stress: &Expr, bond: &Expr) -> Expr {
    size * stress * design.factor(&GAMMA_B) / (4.0 * bond)
}

fn bond_strength(design: &mut Design, size: &Expr, materials: &Materials) -> Expr {
    let Materials { bars_in_concrete, deformed_bars, .. } = *materials;
    let (bond, status) = match design.code {
        Code::Bs5628 => (bs5628::bond::strength(bars_in_concrete, deformed_bars), Published),
        Code::Ec6 => {
            ec6::bond::advise_on_hooks(design, size, deformed_bars);
            ec6::bond::strength(design, bars_in_concrete, materials.masonry.mortar, deformed_bars)
        }
    };
    design.code_value(&BOND_STRENGTH, bond, status)
}

pub fn lengths(design: &mut Design, size: &Expr, materials: &Materials) -> Lengths {
    let bond = bond_strength(design, size, materials);
    let by_bond = developing(design, size, &materials.fyd, &bond);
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

/// The least inside radius of a bend, in bar sizes.
pub fn bend_radius(materials: &Materials) -> f64 {
    if materials.deformed_bars { 3.0 } else { 2.0 }
}

/// A bar's end, and the bond along it.
pub struct Anchor {
    code: Code,
    size: Expr,
    end: BarEnd,
    radius: f64,
    fyd: Expr,
    /// Straight and fully stressed.
    full: Expr,
}

impl Anchor {
    pub fn in_masonry(design: &mut Design, size: &Expr, end: BarEnd, materials: &Materials) -> Self {
        let bond = bond_strength(design, size, materials);
        Self::with_bond(design, size, end, materials, &bond)
    }

    /// In concrete of at least C25/30. The bar's bend and its foot count only for their own length.
    pub fn in_base(design: &mut Design, size: &Expr, materials: &Materials) -> Self {
        let (bond, status) = match design.code {
            Code::Bs5628 => (bs5628::bond::strength(true, materials.deformed_bars), Published),
            Code::Ec6 => ec6::bond::strength_in_base(materials.deformed_bars),
        };
        let bond = design.code_value(&BASE_BOND_STRENGTH, bond, status);
        Self::with_bond(design, size, BarEnd::Straight, materials, &bond)
    }

    fn with_bond(design: &mut Design, size: &Expr, end: BarEnd, materials: &Materials, bond: &Expr) -> Self {
        let full = developing(design, size, &materials.fyd, bond);
        let step =
            design.step(ANCHORAGE, "l_full", "l_b,y", Unit::Mm, "Straight length that develops the design strength");
        let (size, fyd) = (size.clone(), materials.fyd.clone());
        Self { full: step.equals(full), code: design.code, size, end, radius: bend_radius(materials), fyd }
    }

    /// The length to the outside of the bar's end that holds `stress`. `to_reaction` is given at a simple support, as
    /// the distance of its reaction from the place where the length starts.
    pub fn length(&self, stress: &Expr, to_reaction: Option<&Expr>) -> Expr {
        let by_bond = &self.full * stress / &self.fyd;
        match self.code {
            Code::Bs5628 => bs5628::bond::with_end(by_bond, &self.size, (self.end, self.radius), to_reaction),
            Code::Ec6 => ec6::bond::with_end(by_bond, &self.full, &self.size, self.end),
        }
    }

    /// The same, as a step.
    pub fn needs(&self, design: &mut Design, stress: &Expr, to_reaction: Option<&Expr>) -> Expr {
        let rule = if self.end == BarEnd::Straight { ANCHORAGE } else { ENDS };
        design
            .step(rule, "l_needed", "l_b,req", Unit::Mm, "Anchorage needed")
            .why("In proportion to the stress, less what a hook or bend is worth, but never under the code's least.")
            .equals(self.length(stress, to_reaction))
    }
}
