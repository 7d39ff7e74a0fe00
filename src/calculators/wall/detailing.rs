//! Whether the wall's steel can be built as it is entered.

use super::fields::{CAVITY, Construction, D2, SECONDARY, SUPPORT};
use super::geometry::{Lift, SecondLayer, Wall};
use crate::calculators::common::bars::Layer;
use crate::calculators::common::detailing::{self, AGGREGATE, Bars, CORE};
use crate::calculators::common::lengths::{self, Room};
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::detailing::{
    Place, SMALL_CORE, check_bar_spacing, check_cavity, check_secondary_steel, least_gap,
};
use crate::codes::{Design, remedies};
use crate::mechanics::stem::Ends;
use crate::sheet::number::brief;
use crate::sheet::{Expr, Mend, Scope, Unit};

/// `is_anchored` is set if the starter bars are checked in a base.
pub fn check(design: &mut Design, wall: &Wall, materials: &Materials, is_anchored: bool) {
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
    if let Some(pitch) = wall.form.pitch() {
        pitch.check(design, &wall.spacing);
    }
    if wall.form != Construction::Pocket {
        check_secondary_steel(design, &base.d, inputs.optional(&SECONDARY));
    }
    let width = match (inputs.optional(&CORE), wall.form) {
        (None, _) => wall.infill_width(),
        (Some(core), Construction::Pocket | Construction::GroutedCavity) => core.at_most(wall.infill_width()),
        (Some(core), Construction::Quetta | Construction::HollowBlock) => core.at_most(&wall.spacing),
    };
    let in_lift = |lift: &Lift, layer, d: &Expr| Bars {
        // A cavity is open along the wall, so it is never a small core.
        depth: Some(if wall.form == Construction::GroutedCavity { f64::MAX } else { lift.infill.1 - lift.infill.0 }),
        to_edge: Some((d - lift.infill.0).at_most(lift.infill.1 - d)),
        ..Bars::across(layer, width.clone())
    };
    let mut placed: Vec<Bars> = wall.lifts.iter().map(|lift| in_lift(lift, &wall.bars, &lift.d)).collect();
    placed.extend(wall.second.iter().map(|second| in_lift(base, &second.bars, &second.inset)));
    let place = if wall.form == Construction::Pocket { Place::Pocket } else { Place::Core };
    detailing::check(design, place, &placed, materials);
    if let Some(second) = &wall.second {
        check_two_layers(design, wall, second, &placed[0]);
    }
    let layers: Vec<&Layer> = [&wall.bars].into_iter().chain(wall.second.iter().map(|second| &second.bars)).collect();
    let height = 1000.0 * wall.height.value();
    let past_peak = if inputs.is(&SUPPORT, Ends::Simple) { height / 2.0 } else { height };
    lengths::check(design, &layers, materials, Room { overall: height, past_peak, is_anchored });
}

fn check_two_layers(design: &mut Design, wall: &Wall, second: &SecondLayer, core: &Bars) {
    const TITLE: &str = "Gap between the layers";
    if core.width.value() < SMALL_CORE && core.depth.is_some_and(|depth| depth < SMALL_CORE) {
        let reason = "A core or pocket under 125 × 125 mm takes only one bar.";
        design.sheet.fail("core_layers", "Two layers in a small core", reason, "Use one layer of bars.");
    }
    let (Some(main), Some(other)) = (wall.bars.size(), second.bars.size()) else { return };
    let mend = Mend::less("move the layers apart", &[&D2]).or(remedies::smaller_bars()).or(remedies::thicken());
    let gap = &wall.lifts[0].d - &second.inset - (main + other) / 2.0;
    if gap.value() <= 0.0 {
        return design.sheet.fail("gap_layers", TITLE, "The two layers of bars would touch.", mend);
    }
    let (size, aggregate) = (main.at_least(other), design.inputs.number(&AGGREGATE));
    let needed = design.scoped(Scope::new("2", ""), |design| least_gap(design, &size, &aggregate));
    let gap = design.sheet.step("gap_layers", "s_2", Unit::Mm, "Clear gap between the layers").equals(gap);
    design.sheet.check_detail("gap_layers", TITLE, &needed, &gap, mend);
}
