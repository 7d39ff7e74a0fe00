//! Carries a beam's greatest reaction into `bearing`. What the beam does not know of the wall is left blank.

use super::fields::{BEARING, JAMB_FK, JAMB_GROUP1, JAMB_HEIGHT, SIDE};
use super::member::Member;
use super::supports::{Reaction, on_jamb};
use crate::calculators::Handover;
use crate::calculators::bearing::fields::{self as there, Direction};
use crate::calculators::common::cross_section::CrossSection;
use crate::calculators::common::materials::FK;
use crate::codes::concentrated::BEARING_TYPE;
use crate::codes::masonry::{FK_GIVEN, GROUP, StrengthGiven, UnitGroup};
use crate::codes::reinforced::stiffness::SHORT_TERM;
use crate::codes::{Design, ec6, factors, plain};
use crate::input::YesNo;
use crate::sheet::Offer;
use crate::sheet::number::to_decimals;

/// In mm.
const THINNEST_WALL: f64 = 75.0;

/// A lintel runs along its wall, and ends at the jamb. Any other beam is taken to cross a wall as thick as its support.
pub fn to_bearing(design: &Design, member: &Member, shape: &CrossSection, reaction: &Reaction) -> Offer {
    let inputs = design.inputs;
    let mut bearing = Handover::to(&crate::calculators::bearing::BEARING);
    bearing.choice(&plain::CODE, design.code);
    carry_loads(&mut bearing, design, member, reaction);

    let seating = to_decimals(1000.0 * member.allowance.value(), 3);
    let width = shape.rib().value();
    if let Some(side) = inputs.value(&SIDE) {
        bearing.choice(&there::DIRECTION, Direction::Along);
        bearing.number(&there::BEARING_LENGTH, seating);
        bearing.number(&there::BEARING_WIDTH, width);
        bearing.suggest(&there::T, width);
        bearing.number(&there::FROM_END, 0.0);
        bearing.number(&there::LENGTH, side);
    } else {
        bearing.number(&there::BEARING_LENGTH, width);
        bearing.number(&there::BEARING_WIDTH, seating);
        bearing.suggest(&there::T, inputs.number(&BEARING).value().max(THINNEST_WALL));
    }
    if let Some(fk) = inputs.value(&JAMB_FK) {
        bearing.choice(&FK_GIVEN, StrengthGiven::Typed);
        bearing.number(&FK, fk);
        bearing.choice(&GROUP, if inputs.is(&JAMB_GROUP1, YesNo::Yes) { UnitGroup::One } else { UnitGroup::Other });
    }
    bearing.number_if_any(&there::HEIGHT, inputs.value(&JAMB_HEIGHT));
    bearing.choice_if_any(&BEARING_TYPE, inputs.choice(&BEARING_TYPE));

    bearing.redirect(&plain::GAMMA_PLAIN, &plain::GAMMA_ALONE);
    // These are for the beam's own masonry, and not the wall's.
    for field in [&factors::GAMMA_M.field, &ec6::strength::K, &ec6::strength::SHAPE_FACTOR, &SHORT_TERM.field] {
        bearing.leave_behind(field);
    }
    bearing.offer("Carry the reaction into a bearing")
}

fn carry_loads(bearing: &mut Handover, design: &Design, member: &Member, reaction: &Reaction) {
    let rounded_up = |force: f64| to_decimals((100.0 * force.max(0.0) - 1e-6).ceil() / 100.0, 2) + 0.0;
    // The wall that stands on the bearing goes with the jamb's other load.
    let mut standing = [0.0; 2];
    let on_jamb = design.inputs.optional(&SIDE).and_then(|side| on_jamb(member, &side));
    if let Some(([dead, imposed], wall)) = on_jamb.zip(member.above.as_ref()) {
        standing = wall.whole().map(|load| (load * &member.allowance).value());
        bearing.number(&there::GK_WALL, rounded_up(dead.value()));
        bearing.number(&there::QK_WALL, rounded_up(imposed.value()));
    }
    bearing.number(&there::GK, rounded_up(reaction.dead - standing[0]));
    bearing.number(&there::QK, rounded_up(reaction.imposed - standing[1]));
}
