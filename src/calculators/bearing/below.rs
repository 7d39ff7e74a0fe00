//! The wall below the bearing, as a loadbearing wall under the load once it has spread.

use super::Loads;
use super::fields::*;
use super::placing::Placing;
use crate::codes::arrangements::{self, Arrangement};
use crate::codes::combinations::Actions;
use crate::codes::concentrated::{self, Seat};
use crate::codes::factors::GAMMA_G_MIN;
use crate::codes::plain::Unreinforced;
use crate::codes::restraint::{FREE_TOP_RATIO, Restraint, TopRestraint};
use crate::codes::strip::{Axis, Cases, Forces, Naming, Storey, Strip, Surroundings};
use crate::codes::{Design, remedies, thickness};
use crate::sheet::{Expr, Mend, Scope, Unit};

const WALL: Scope = Scope::new("w", "").standing_in();
const MIDDLE: Scope = Scope::new("mid", "");
const FOOT: Scope = Scope::new("foot", "");

/// How the load fans out, in mm.
pub struct Spread {
    /// The length that it starts from, and how far that is below the load.
    pub start: Expr,
    pub depth: Option<Expr>,
    /// The length that carries it where the wall is checked.
    pub carried_on: Expr,
}

/// `contact` is the length of padstone that bears on the wall, in mm.
pub fn check(
    design: &mut Design,
    placing: &Placing,
    contact: Option<Expr>,
    (material, fd): (&Unreinforced, &Expr),
    loads: &Loads,
) -> Spread {
    design.sheet.part("The wall below");
    let inputs = design.inputs;
    let t = &placing.seat.t;
    let other_leaf = inputs.optional(&OTHER_LEAF);
    let t_eff = thickness::with_other_leaf(design, t, other_leaf.as_ref());
    let restraint = restraint(design, &placing.seat.height);
    let main = Axis::new(design, t, &t_eff, restraint);
    let strip = Strip { main, other: None, width: None, fk: material.fk.clone(), fd: fd.clone(), carries_load: true };
    strip.check_limits(design, &(t * inputs.number(&LENGTH).e(3)), other_leaf.as_ref());
    let spread = design.scoped(MIDDLE, |design| wider_spread(design, placing, contact, &loads.beam));
    let at_foot = design.scoped(FOOT, |design| spread_at_foot(design, placing, &spread, &loads.beam));
    let lengths = [&spread.carried_on, &at_foot];
    if loads.wall.is_some() && inputs.value(&E_WALL).is_none() {
        design
            .sheet
            .leave_unchecked("Any eccentricity of the other load, which is taken as central. A floor's is not.");
    }

    // Central load steadies a wall whose other load is far off centre, so each is tried at its least as well.
    let arrangements =
        arrangements::all(design, &Actions::on_wall(true, false, false), &["on the wall", "on the beam"]);
    let cases = Cases {
        names: arrangements::names(&arrangements),
        forces: &|design, case| forces(design, placing, &strip, lengths, &arrangements[case]),
    };
    let mend = Mend::more("thicken the wall", &[&T, &BEARING_WIDTH])
        .or(remedies::stronger_masonry())
        .or(Mend::more("lengthen the padstone", &[&PAD_LENGTH]))
        .or(Mend::more("run the beam further onto the wall", &[&BEARING_WIDTH]));
    let naming = Naming { key: "wall", title: "Wall below", shows_each_level: false, mend };
    let storey = Storey { strip: &strip, material, surroundings: Surroundings::default(), naming };
    design.sheet.per_metre = true;
    design.scoped(WALL, |design| storey.check(design, &cases));
    design.sheet.per_metre = false;
    spread
}

/// `height` is only up to the load, so an effective height a little over it does not mean that the top sways.
fn restraint(design: &mut Design, height: &Expr) -> Restraint {
    let chosen = design.inputs.choice(&TOP);
    let Some(h_eff) = design.inputs.optional(&H_EFF) else {
        let top = chosen.unwrap_or(TopRestraint::Held);
        design.sheet.assume(if top == TopRestraint::Free {
            "The wall ends at the bearing, and nothing holds it there."
        } else {
            "The wall is held sideways at the level of the bearing."
        });
        return Restraint::new(top, height.clone());
    };
    if chosen == Some(TopRestraint::Free) && h_eff.value() < 2.0 * height.value() {
        design.sheet.advise("The top is free, so twice the height is used in place of the effective height entered.");
        return Restraint::new(TopRestraint::Free, height.clone());
    }
    let implied =
        if h_eff.value() >= FREE_TOP_RATIO * height.value() { TopRestraint::Free } else { TopRestraint::Held };
    let restraint = Restraint::new(chosen.unwrap_or(implied), height.clone()).with_effective_height(h_eff);
    if chosen.is_none() {
        restraint.state_assumption(design, "the wall");
    }
    restraint
}

/// For a metre of the `lengths` that the load has spread over, where the wall deflects most and at its foot.
fn forces(design: &mut Design, placing: &Placing, strip: &Strip, lengths: [&Expr; 2], loads: &Arrangement) -> Forces {
    let [at_middle, at_foot] = lengths;
    design.sheet.part("Loads on the wall below");
    let inputs = design.inputs;
    let reaction = loads.factored(1, inputs.number(&GK), inputs.number(&QK));
    let step = design.sheet.step("n_spread", "n_b", Unit::KnPerM, "The beam's load, once spread");
    let mut top = step.equals(reaction.e(3) / at_middle);
    let mut turning = &top * &placing.eccentricity;
    let other = loads.factored(0, inputs.number(&GK_WALL), inputs.number(&QK_WALL));
    if other.value() > 0.0 {
        let other = design.sheet.step("n_other", "n_w", Unit::KnPerM, "Other design load on the wall").equals(other);
        turning = inputs.optional(&E_WALL).iter().fold(turning, |turning, e| turning + &other * e);
        top = top + other;
    }
    let moment = design.sheet.step("m_top", "M_top", Unit::KnM, "Moment at the top").equals(turning.e(-3));
    let weight = (loads.weight_factor() * inputs.number(&DENSITY) * &placing.seat.t).e(-3) * &placing.seat.height;
    let weight = design.sheet.step("own_weight", "W", Unit::KnPerM, "Design weight of the wall").equals(weight);
    let mut forces = Forces::in_storey(design, &strip.main.restraint, top, moment, &weight);
    if at_foot.value() > at_middle.value() {
        let relief = reaction.e(3) / at_middle - reaction.e(3) / at_foot;
        let step = design.sheet.step("n_foot_spread", "N_foot,s", Unit::Kn, "Load at the foot, with further spread");
        forces.loads[2] = step
            .why("The beam's load has spread further there. No less than the load at mid-height is taken.")
            .equals((&forces.loads[2] - relief).at_least(&forces.loads[1]));
    }
    forces
}

/// A short, deep padstone spreads the load at least as well as the masonry that it replaces.
fn wider_spread(design: &mut Design, placing: &Placing, contact: Option<Expr>, load: &Expr) -> Spread {
    let from = |design: &mut Design, (start, depth): (Expr, Option<Expr>)| Spread {
        carried_on: carrying_length(design, &placing.lengthened(&start), depth.clone(), load),
        start,
        depth,
    };
    let beam = (placing.seat.length.clone(), None);
    let reached = |origin: &(Expr, Option<Expr>)| design.trial(|trial| from(trial, origin.clone()).carried_on.value());
    let pad = contact.map(|length| (length, design.inputs.optional(&PAD_HEIGHT)));
    let origin = pad.filter(|pad| reached(pad) > reached(&beam)).unwrap_or(beam);
    from(design, origin)
}

/// The foot is at least twice as far down as the level that the codes check.
fn spread_at_foot(design: &mut Design, placing: &Placing, spread: &Spread, load: &Expr) -> Expr {
    let seat = Seat { height: 2.0 * &placing.seat.height, ..placing.lengthened(&spread.start) };
    let length = design.trial(|trial| carrying_length(trial, &seat, spread.depth.clone(), load).value());
    let step = design.sheet.step("l_spread", "l_efm", Unit::Mm, "Length that the load spreads over at the foot");
    step.stated(length, "In the same way, to twice the depth")
}

/// Near an end, only the wall's weight can balance a spread that is to one side of the load.
fn carrying_length(design: &mut Design, seat: &Seat, depth: Option<Expr>, load: &Expr) -> Expr {
    let spread = concentrated::spread_length(design, seat, depth);
    let inputs = design.inputs;
    let own_weight = (inputs.number(&DENSITY) * &seat.t).e(-3) * &seat.height / 2.0;
    let steadying = (design.factor(&GAMMA_G_MIN) * (inputs.number(&GK_WALL) + own_weight)).value() / 1000.0;
    let (force, wall) = (load.value(), 1000.0 * inputs.number(&LENGTH).value());
    let from_end = seat.to_ends[0].value().min(seat.to_ends[1].value()) + seat.length.value() / 2.0;
    let compressed = (2.0 * force * from_end + steadying * wall * wall) / (force + steadying * wall);
    let balanced = compressed * force / (force + steadying * (wall - compressed));
    if force <= 0.0 || balanced >= spread.value() - 1e-6 {
        return spread;
    }
    let step = design.sheet.step("l_centred", "l_n", Unit::Mm, "Effective bearing length");
    step.why("Nothing is taken to hold the wall in its own plane, so the stress must be centred under all its load.")
        .stated(balanced, "From the resultant of the beam's load and the wall's least dead load")
}
