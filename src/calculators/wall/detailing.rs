//! Whether the wall's steel can be built as it is entered.

use super::fields::{CAVITY, Construction, SECONDARY};
use super::geometry::{Lift, Wall};
use crate::calculators::common::bars;
use crate::calculators::common::detailing::{self, Bars, CORE};
use crate::codes::Design;
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::detailing::{Place, check_bar_spacing, check_cavity, check_secondary_steel};
use crate::sheet::Unit;
use crate::sheet::number::brief;

pub fn check(design: &mut Design, wall: &Wall, materials: &Materials) {
    design.sheet.part("Detailing");
    let (inputs, base) = (design.inputs, &wall.lifts[0]);
    let (front, back) = (brief(base.infill.0), brief(base.t.value() - base.infill.1));
    match wall.form {
        Construction::GroutedCavity | Construction::Quetta => {
            inputs.optional(&CAVITY).iter().for_each(|cavity| check_cavity(design, cavity));
            design.sheet.assume(format!("The infill lies between leaves {front} and {back} mm thick, as drawn."));
            check_bar_spacing(design, &wall.spacing);
        }
        // Cores and pockets may be further apart, since the masonry between them is then checked.
        Construction::HollowBlock => design.sheet.assume(format!("The blocks' shells are {front} mm thick, as drawn.")),
        Construction::Pocket => {
            for lift in wall.lifts.iter().filter(|lift| lift.overall_depth() > lift.t.value()) {
                let (proud, t) =
                    (Unit::Mm.show((lift.overall_depth() - lift.t.value()).ceil()), Unit::Mm.show(lift.t.value()));
                design
                    .sheet
                    .advise(format!("To cover its bars, the pocket stands out at least {proud} behind the {t} wall."));
            }
        }
    }
    advise_on_pitch(design, wall);
    if wall.form != Construction::Pocket {
        check_secondary_steel(design, &base.d, inputs.optional(&SECONDARY));
    }
    let width = match (inputs.optional(&CORE), wall.form) {
        (None, _) => wall.infill_width(),
        (Some(core), Construction::Pocket | Construction::GroutedCavity) => core.at_most(wall.infill_width()),
        (Some(core), Construction::Quetta | Construction::HollowBlock) => core.at_most(&wall.spacing),
    };
    let in_lift = |lift: &Lift| Bars {
        // A cavity is open along the wall, so it is never a small core.
        depth: Some(if wall.form == Construction::GroutedCavity { f64::MAX } else { lift.infill.1 - lift.infill.0 }),
        to_edge: Some((&lift.d - lift.infill.0).at_most(lift.infill.1 - &lift.d)),
        ..Bars::across(&wall.bars, width.clone())
    };
    let place = if wall.form == Construction::Pocket { Place::Pocket } else { Place::Core };
    detailing::check(design, place, &wall.lifts.iter().map(in_lift).collect::<Vec<_>>(), materials);
    bars::check_anchorage(design, &[&wall.bars], materials);
}

/// Units come in other lengths, so a spacing that misses the usual cores is a doubt and not a failure.
fn advise_on_pitch(design: &mut Design, wall: &Wall) {
    let (pitches, words): (&[f64], &str) = match wall.form {
        Construction::HollowBlock => (&[225.0, 200.0], "The cores of the usual blocks are 225 or 200 mm apart"),
        Construction::Quetta => (&[168.75], "The pockets of Quetta bond in standard bricks are 169 mm apart"),
        Construction::GroutedCavity | Construction::Pocket => return,
    };
    let misses =
        |pitch: &f64| (wall.spacing.value() / pitch - (wall.spacing.value() / pitch).round().max(1.0)).abs() > 0.03;
    if pitches.iter().all(misses) {
        design
            .sheet
            .leave_unchecked(format!("That there is infill at this spacing. {words}, and it is no multiple of that."));
    }
}
