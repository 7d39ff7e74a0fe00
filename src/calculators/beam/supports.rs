//! What the beam puts on its supports: the stress under a lintel's ends, and the greatest reaction.

use super::actions::Actions;
use super::fields::{BEARING, JAMB_FK, JAMB_GROUP1, JAMB_HEIGHT, SIDE};
use super::handover;
use super::member::{DEAD_ALONE, Member, Pattern};
use crate::calculators::common::cross_section::CrossSection;
use crate::codes::concentrated::{self, BEARING_TYPE, BearingType, Pad, Seat};
use crate::codes::reinforced::Support;
use crate::codes::{Design, plain};
use crate::input::YesNo;
use crate::sheet::{Expr, Mend, Problem, Unit};

/// The characteristic loads on the support that takes most, in kN.
pub struct Reaction {
    pub dead: f64,
    pub imposed: f64,
}

pub fn check(design: &mut Design, member: &Member, actions: &Actions, shape: &CrossSection) -> Result<(), Problem> {
    let reaction = greatest_reaction(member, actions);
    match design.inputs.optional(&JAMB_FK) {
        Some(fk) => {
            check_jamb(design, member, actions, shape, &reaction, &fk)?;
            design.sheet.leave_unchecked("The wall beside the opening, lower down.");
        }
        None => design.sheet.leave_unchecked(format!(
            "The supports and their bearing stress. The greatest reaction is {}.",
            Unit::Kn.show(actions.greatest_reaction.1)
        )),
    }
    design.sheet.part("Length of bearing");
    let longer = Mend::more("lengthen the bearing", &[&BEARING]);
    concentrated::check_seating(design, &design.inputs.number(&BEARING), longer);
    if member.support != Support::Cantilever {
        let offer = handover::to_bearing(design, member, shape, &reaction);
        design.sheet.offers.push(offer);
    }
    Ok(())
}

/// The imposed part is whatever makes up the design reaction, so that it covers the patterns of dead load too.
fn greatest_reaction(member: &Member, actions: &Actions) -> Reaction {
    let ((support, design_force), factors) = (actions.greatest_reaction, actions.factors);
    let dead = member.analyse(Pattern::All, DEAD_ALONE, DEAD_ALONE).reactions()[support].max(0.0);
    let imposed = ((design_force - factors.dead * dead) / factors.imposed).max(0.0);
    let [over_dead, over_imposed] = over_bearing(member, support);
    Reaction { dead: dead + over_dead, imposed: imposed + over_imposed }
}

/// The loads that stand on an end bearing without passing through the span.
fn over_bearing(member: &Member, support: usize) -> [f64; 2] {
    let length = if support == 0 || support == member.spans.len() { member.allowance.value() } else { 0.0 };
    let arching = member.above.as_ref().filter(|wall| wall.triangle.is_some());
    let [dead, imposed] = arching.map_or([0.0; 2], |wall| wall.whole().map(|load| load.value()));
    [(member.dead.value() / 2.0 + dead) * length, (member.imposed.value() / 2.0 + imposed) * length]
}

fn check_jamb(
    design: &mut Design,
    member: &Member,
    actions: &Actions,
    shape: &CrossSection,
    reaction: &Reaction,
    fk: &Expr,
) -> Result<(), Problem> {
    let (inputs, width) = (design.inputs, shape.rib());
    let (bearing, side) = (inputs.number(&BEARING), inputs.number(&SIDE));
    if bearing.value() > 1000.0 * side.value() + 1e-6 {
        return Err(SIDE.problem("This is less than the support width."));
    }
    if inputs.is(&BEARING_TYPE, BearingType::Spreader) {
        return Err(BEARING_TYPE.field.problem("Type 3 needs a padstone, which the bearing calculator takes."));
    }
    design.sheet.part("Bearing on the wall");
    design.sheet.assume("The lintel lies in the plane of a wall as thick as itself, and bears across all of it.");
    let step = design.sheet.step("seat_length", "l_s", Unit::Mm, "Length of bearing that counts");
    let why = "The effective span puts the reaction at the middle of this length.";
    let length = step.why(why).equals(member.allowance.e(3));
    let origin = "The reaction, and what stands directly over the bearing";
    let dead = design.sheet.step("r_dead", "R_G", Unit::Kn, "Dead load on the bearing").stated(reaction.dead, origin);
    let step = design.sheet.step("r_imposed", "R_Q", Unit::Kn, "Imposed load on the bearing");
    let load = actions.factors.dead * dead + actions.factors.imposed * step.stated(reaction.imposed, origin);
    let step = design.sheet.step("bearing_stress", "σ_b", Unit::NPerMm2, "Design bearing stress");
    let stress = step.equals(load.e(3) / (&length * width));
    let fd = plain::design_strength(design, fk, Some(width * side.e(3)));
    let seat = Seat {
        to_ends: [0.0.into(), side.e(3) - &length],
        length,
        width: width.clone(),
        t: width.clone(),
        height: inputs.number(&JAMB_HEIGHT),
        is_group1: inputs.is(&JAMB_GROUP1, YesNo::Yes),
        pad: Pad::None,
    };
    let strength = concentrated::enhancement(design, &seat) * &fd;
    let strength =
        design.sheet.step("bearing_strength", "f_b,d", Unit::NPerMm2, "Design bearing strength").equals(strength);
    let mend = Mend::more("lengthen the bearing", &[&BEARING])
        .or(Mend::more("use stronger masonry under it", &[&JAMB_FK]))
        .or("add a padstone");
    design
        .sheet
        .under(&actions.heaviest_case, |sheet| sheet.check("bearing", "Bearing stress", &stress, &strength, mend));
    check_pier(design, member, actions, width, &fd);
    if inputs.choice(&BEARING_TYPE).is_some() {
        design.sheet.leave_unchecked("That the bearing has the size and position that BS 5628-1 sets for its type.");
    }
    Ok(())
}

/// The dead and the imposed load of the wall above on each metre of a jamb, with what arches over half the opening.
pub fn on_jamb(member: &Member, side: &Expr) -> Option<[Expr; 2]> {
    let wall = member.above.as_ref()?;
    let gathered = |load: Expr| load * (1.0 + &member.spans[0].clear / (2.0 * side));
    Some(wall.whole().map(|load| if wall.triangle.is_some() { gathered(load) } else { load }))
}

fn check_pier(design: &mut Design, member: &Member, actions: &Actions, width: &Expr, fd: &Expr) {
    let side = design.inputs.number(&SIDE);
    let Some([dead, imposed]) = on_jamb(member, &side) else { return };
    let step = design.sheet.step("n_jamb", "n_j", Unit::KnPerM, "Design load of the wall above on the jamb");
    let load = step
        .why("What arches over the opening lands here. The triangle is counted again in the reaction, which is safe.")
        .equals(actions.factors.dead * dead + actions.factors.imposed * imposed);
    let reaction = design
        .sheet
        .step("r_design", "R_Ed", Unit::Kn, "Design reaction")
        .stated(actions.greatest_reaction.1, "From the analysis");
    let step = design.sheet.step("jamb_stress", "σ_j", Unit::NPerMm2, "Mean stress in the jamb, at the lintel");
    let stress = step.equals((load + reaction / side) / width);
    let mend = Mend::more("leave more masonry beside the opening", &[&SIDE])
        .or(Mend::more("use stronger masonry there", &[&JAMB_FK]));
    design
        .sheet
        .under(&actions.heaviest_case, |sheet| sheet.check("jamb", "Masonry beside the opening", &stress, fd, mend));
}
