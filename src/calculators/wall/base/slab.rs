//! What the base's own design needs: the forces in its toe and heel, and the starter bars that it must hold.

use super::cases::{self, Case};
use super::fields::{self, COVER, DEPTH};
use super::forces::{Direction, Forces};
use super::{Base, stability};
use crate::calculators::wall::geometry::Wall;
use crate::calculators::wall::stem::Capacity;
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::anchorage::{self, Anchor};
use crate::codes::{Design, earth, remedies};
use crate::mechanics::patch::Patch;
use crate::sheet::{Expr, Mend, Scope, Unit};

/// A step's key, symbol and name.
type Naming = (&'static str, &'static str, &'static str);

/// A part of the base that stands out from the stem.
struct Outstand {
    name: &'static str,
    is_heel: bool,
    moment: Naming,
    shear: Naming,
}

const TOE: Outstand = Outstand {
    name: "toe",
    is_heel: false,
    moment: ("m_toe", "M_toe", "Design moment in the toe"),
    shear: ("v_toe", "V_toe", "Design shear in the toe"),
};
const HEEL: Outstand = Outstand {
    name: "heel",
    is_heel: true,
    moment: ("m_heel", "M_heel", "Design moment in the heel"),
    shear: ("v_heel", "V_heel", "Design shear in the heel"),
};

/// Everything that presses on the slab, upwards positive. `None` if the ground cannot hold it.
fn loads_on_slab(base: &Base, case: &Case) -> Option<Vec<Patch>> {
    let upright = case.acting().filter_map(|(force, factor, _)| match force.direction {
        Direction::Level | Direction::Back => None,
        Direction::Down(patch) => Some(patch.times(-factor.value())),
        Direction::Up(patch) => Some(patch.times(factor.value())),
    });
    Some(upright.chain([stability::pressure(base, case)?]).collect())
}

pub fn state_forces(design: &mut Design, base: &Base, forces: &Forces) {
    let sets = earth::structural_sets(design);
    let cases = cases::all(forces, &sets);
    let loads: Option<Vec<Vec<Patch>>> = cases.iter().map(|case| loads_on_slab(base, case)).collect();
    let Some(loads) = loads else {
        return design.sheet.leave_unchecked("The forces in the toe and heel: a factored resultant is off the base.");
    };
    design.sheet.part("Toe and heel, at the faces of the stem");
    for (outstand, length) in [(TOE, base.toe.value()), (HEEL, base.heel.value())] {
        if length == 0.0 {
            continue;
        }
        let seen = |patch: &Patch| if outstand.is_heel { patch.mirrored(base.width.value()) } else { *patch };
        let [moments, shears] = [2, 1].map(|times| {
            let effect = |patches: &Vec<Patch>| patches.iter().map(|patch| seen(patch).integrated(length, times)).sum();
            loads.iter().map(effect).collect::<Vec<f64>>()
        });
        state_greatest(design, outstand.moment, Unit::KnM, &moments, &cases);
        let shear = state_greatest(design, outstand.shear, Unit::Kn, &shears, &cases);
        advise_on_faces(design, outstand.name, &moments, shear);
    }
}

/// `sizes` has one for each case, and is positive upwards.
fn state_greatest(design: &mut Design, (key, symbol, name): Naming, unit: Unit, sizes: &[f64], cases: &[Case]) -> f64 {
    let greatest =
        (0..sizes.len()).fold(0, |most, next| if sizes[next].abs() > sizes[most].abs() { next } else { most });
    let way = if sizes[greatest] > 0.0 { "upwards" } else { "downwards" };
    let origin = format!("From the net pressure, which pushes it {way}. Case: {}", cases[greatest].name());
    design.sheet.step(key, symbol, unit, name).stated(sizes[greatest].abs(), origin).value()
}

/// `moments` are positive where they stretch the underside.
fn advise_on_faces(design: &mut Design, part: &str, moments: &[f64], shear: f64) {
    let faces = [(1.0, "bottom"), (-1.0, "top")].into_iter().filter_map(|(sign, face)| {
        let moment = moments.iter().map(|moment| sign * moment).fold(0.0, f64::max);
        (moment > 0.05).then(|| format!("{face} steel for {}", Unit::KnMPerM.show(moment)))
    });
    let (faces, shear) = (faces.collect::<Vec<_>>().join(" and "), Unit::KnPerM.show(shear));
    if !faces.is_empty() {
        design.sheet.advise(format!("The {part} needs {faces}, with a design shear of {shear}."));
    }
}

/// The bars go down to the bottom of the base, and turn under the stem. Returns the lengths of the main bars' two legs.
pub fn check_starter_bars(
    design: &mut Design,
    base: &Base,
    wall: &Wall,
    stem: [Option<Capacity>; 2],
    materials: &Materials,
) -> (f64, f64) {
    let (foot, cover) = (&wall.lifts[0], design.inputs.number(&COVER));
    let leg = design.inputs.number(&DEPTH) - &cover;
    let forward = stem[0].map(|capacity| capacity.bar_stress);
    let reversed = stem[1].map(|capacity| capacity.bar_stress);
    // The main bars may be the ones that resist a reversed moment.
    let in_main = forward.into_iter().chain(reversed).fold(0.0, f64::max);
    let starter = Starter { leg: &leg, cover: &cover, stress: in_main, materials };
    let along = wall.bars.size().map(|size| {
        let room = base.toe.e(3) + &foot.d;
        design.scoped(Scope::new("st", ""), |design| starter.check(design, size, room, "toe"))
    });
    if let Some((second, size)) = wall.second.as_ref().and_then(|second| Some((second, second.bars.size()?))) {
        let room = base.heel.e(3) + &foot.t - &second.inset;
        let starter = Starter { stress: reversed.unwrap_or(in_main), ..starter };
        design.scoped(Scope::new("st2", "other face"), |design| starter.check(design, size, room, "heel"));
    }
    (leg.value() / 1000.0, along.unwrap_or(0.0) / 1000.0)
}

struct Starter<'a> {
    /// From the top of the base, in mm.
    leg: &'a Expr,
    cover: &'a Expr,
    /// At the foot of the stem, in N/mm².
    stress: f64,
    materials: &'a Materials,
}

impl Starter<'_> {
    /// `room` is the distance to the end of the base that the foot points to. Returns the foot's length.
    fn check(&self, design: &mut Design, size: &Expr, room: Expr, towards: &str) -> f64 {
        design.sheet.part("Starter bars");
        design.sheet.assume("The base is of C25/30 concrete or better, and its starter bars match the stem's bars.");
        let step = design.sheet.step("bar_stress", "σ_s", Unit::NPerMm2, "Stress in the bars at the foot");
        let origin = "The design moment over the steel area and the lever arm, up to the design strength";
        let stress = step.stated(self.stress.min(self.materials.fyd.value()), origin);
        let needed = Anchor::in_base(design, size, self.materials).needs(design, &stress, None);
        let bend = anchorage::bend_radius(self.materials) + 1.0;
        let step = design.sheet.step("l_room", "l_b,prov", Unit::Mm, "Length of bar that the base has room for");
        let why = "Down to the bottom cover and along to the end cover, less what the bend cuts off.";
        let given = step.why(why).equals((self.leg + &room - self.cover - 3.0 * size).at_least(0.0));
        let mark = design.mark();
        let thicker = Mend::more("thicken the base", &[&DEPTH]);
        let mend = thicker.clone().or(Mend::more("lengthen the toe", &[&fields::TOE])).or(remedies::smaller_bars());
        design.sheet.check_detail(
            "anchorage",
            "Starter bars' anchorage",
            &needed,
            &given,
            mend.or(remedies::add_steel()),
        );
        // The pull must be well inside the base before the bar turns, or the bend would burst out of its top.
        let least = design.sheet.step("leg_min", "l_v,min", Unit::Mm, "Least depth of the bars in the base");
        let least = least.why("The bend, and a straight length as long again above it.").equals(2.0 * bend * size);
        let leg = design.sheet.step("leg", "l_v", Unit::Mm, "Their depth in the base").equals(self.leg);
        design.sheet.check_detail("depth", "Starter bars' depth", &least, &leg, thicker.or(remedies::smaller_bars()));
        let foot = (needed.value() - leg.value() + 3.0 * size.value()).max(2.0 * bend * size.value());
        let longest_foot = (room.value() - self.cover.value()).max(0.0).floor();
        let foot = (10.0 * (foot / 10.0).ceil()).min(longest_foot);
        if design.has_failed_since(mark) {
            return foot;
        }
        design.sheet.advise(format!(
            "Take the {} mm starter bars {} into the base, with a foot of {foot} mm towards the {towards}.",
            size.value(),
            Unit::Mm.show(leg.value())
        ));
        foot
    }
}
