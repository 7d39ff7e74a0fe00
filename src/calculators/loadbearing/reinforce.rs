//! Carries a wall that fails into `column`, with trial bars down its middle.

use super::fields::{H_EFF, HEIGHT, LENGTH, OTHER_LEAF, T};
use super::loads::Applied;
use crate::calculators::Handover;
use crate::calculators::column::COLUMN;
use crate::calculators::column::fields::{self as there, HeightGiven, LoadsGiven, MemberKind, MomentAt};
use crate::calculators::common::bars::SteelGiven;
use crate::calculators::common::materials::FK;
use crate::codes::masonry::{FK_GIVEN, GROUP, MATERIAL, MORTAR, Mortar, StrengthGiven, UnitGroup};
use crate::codes::plain::Unreinforced;
use crate::codes::strip::Strip;
use crate::codes::{CODE, Design, plain};
use crate::mechanics::hull;
use crate::sheet::Offer;
use crate::sheet::number::to_decimals;

const TRIAL_BARS_A_METRE: f64 = 3.0;
/// In mm.
const TRIAL_BAR_SIZE: f64 = 10.0;
/// In N/mm².
const TRIAL_YIELD_STRENGTH: f64 = 500.0;

/// `cases` are the forces of every case. Up to a metre of the wall is carried.
pub fn offer(design: &Design, strip: &Strip, materials: &Unreinforced, cases: &[Applied]) -> Offer {
    let inputs = design.inputs;
    let length = inputs.number(&LENGTH).value().min(1.0);
    let mut column = Handover::to(&COLUMN);
    column.choice(&CODE, design.code);

    column.choice(&there::LOADS_GIVEN, LoadsGiven::Design);
    column.choice(&there::MOMENT_AT, MomentAt::Bow);
    for (index, (load, moment)) in bounding_forces(design, strip, cases, length).into_iter().enumerate() {
        if index == 0 {
            column.number(&there::N_ED, load);
            column.number(&there::M_ED, moment);
        } else {
            column.row(&there::CASES, &[load, moment]);
        }
    }
    carry_size(&mut column, design, strip, length);
    add_trial_bars(&mut column, strip.main.t.value(), length);

    let masonry = &materials.masonry;
    let is_too_weak = masonry.mortar == Some(Mortar::M2);
    column.choice(&FK_GIVEN, StrengthGiven::Typed);
    column.number(&FK, (1000.0 * materials.fk.value() + 1e-6).floor() / 1000.0);
    column.choice(&GROUP, if masonry.is_group1 { UnitGroup::One } else { UnitGroup::Other });
    column.choice_if_any(&MATERIAL, masonry.material);
    column.choice_if_any(&MORTAR, if is_too_weak { Some(Mortar::M6) } else { masonry.mortar });
    column.choice_if_any(&there::NARROW_BRICK, inputs.choice(&plain::NARROW_BRICK));
    column.redirect(&plain::GAMMA_ALONE, &plain::GAMMA_PLAIN);
    column.offer(if is_too_weak { "Reinforce this wall, in M6 mortar" } else { "Reinforce this wall" })
}

/// The loads and moments that bound those of every case, with the wind both ways. The greatest moment is first.
fn bounding_forces(design: &Design, strip: &Strip, cases: &[Applied], length: f64) -> Vec<(f64, f64)> {
    let points_of = |case: &Applied| {
        design.trial(|trial| strip.levels(trial, &case.forces, false)).map(|level| {
            let moment = (1000.0 * length * level.moment().value() - 1e-9).ceil().abs() / 1000.0;
            (to_decimals(length * level.load.value(), 2), moment)
        })
    };
    let mut points = hull::upper(cases.iter().flat_map(points_of).collect());
    let in_wind = cases.iter().filter(|case| case.forces.wind.is_some());
    let reversed = hull::upper(in_wind.flat_map(points_of).collect());
    points.extend(reversed.into_iter().filter(|(_, moment)| *moment > 0.0).map(|(load, moment)| (load, -moment)));
    points.sort_by(|a, b| b.1.total_cmp(&a.1).then(b.0.total_cmp(&a.0)));
    points
}

fn carry_size(column: &mut Handover, design: &Design, strip: &Strip, length: f64) {
    let inputs = design.inputs;
    let other_leaf = inputs.value(&OTHER_LEAF);
    column.choice(&there::MEMBER, if other_leaf.is_some() { MemberKind::CavityLeaf } else { MemberKind::SolidWall });
    column.number(&there::B, to_decimals(1000.0 * length, 1));
    column.number_if_any(&there::T, inputs.value(&T));
    column.number_if_any(&there::OTHER_LEAF, other_leaf);
    // The column knows nothing of piers or cross walls, and is the safer without them.
    match inputs.value(&H_EFF) {
        Some(h_eff) if !strip.main.restraint.sways() => column.number(&there::H_EFF, h_eff),
        h_eff => {
            let height = inputs.value(&HEIGHT).unwrap_or_default().max(h_eff.unwrap_or_default() / 2.0);
            column.choice(&there::HEIGHT_GIVEN, HeightGiven::Clear);
            column.number(&there::HEIGHT, height);
            column.choice(&there::RESTRAINT, strip.main.restraint.top);
        }
    }
}

fn add_trial_bars(column: &mut Handover, thickness: f64, length: f64) {
    column.choice(&there::FACE_1.given, SteelGiven::Area);
    column.number(&there::FACE_1.area, 0.0);
    column.choice(&there::FACE_2.given, SteelGiven::Bars);
    column.suggest(&there::FACE_2.count, (TRIAL_BARS_A_METRE * length).ceil());
    column.suggest(&there::FACE_2.size, TRIAL_BAR_SIZE);
    column.suggest(&there::D1, thickness / 2.0);
    column.suggest(&there::D2, thickness / 2.0);
    column.suggest(&there::FY, TRIAL_YIELD_STRENGTH);
}
