//! Carries a wall that fails into `column`, with trial bars down its middle.

use super::fields::*;
use super::loads::Applied;
use crate::calculators::column::COLUMN;
use crate::calculators::common::job;
use crate::codes::masonry::{Mortar, UnitGroup};
use crate::codes::plain::Unreinforced;
use crate::codes::reinforced::stiffness::SHORT_TERM;
use crate::codes::restraint::SLENDERNESS_LIMIT;
use crate::codes::strip::Strip;
use crate::codes::{Design, plain};
use crate::input::YesNo;
use crate::mechanics::hull;
use crate::sheet::Offer;
use crate::sheet::number::to_decimals;

/// `cases` are the forces of every case. Those that bound the rest are carried, with the wind both ways, for up to a metre.
pub fn offer(design: &Design, strip: &Strip, materials: &Unreinforced, cases: &[Applied]) -> Offer {
    let (inputs, masonry) = (design.inputs, &materials.masonry);
    let length = inputs.number(&LENGTH).value().min(1.0);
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

    // Nothing of the column's example may stay.
    let mut values: Vec<(&str, String)> = COLUMN.fields().iter().map(|field| (field.key, String::new())).collect();
    let mut set = |key: &'static str, value: &dyn ToString| values.push((key, value.to_string()));
    for field in job::JOB.fields {
        set(field.key, &inputs.text(field));
    }
    set("code", &design.code.key());
    for (index, (load, moment)) in points.iter().enumerate() {
        if index == 0 {
            set("n_ed", load);
            set("m_ed", moment);
        } else {
            set("case", &format!("{load},{moment}"));
        }
    }
    set("moment_at", &"bow");
    set("member", &if inputs.value(&OTHER_LEAF).is_some() { "cavity" } else { "wall" });
    set("b", &to_decimals(1000.0 * length, 1));
    // The column knows nothing of piers or cross walls, and is the safer without them.
    match (inputs.value(&H_EFF), inputs.value(&HEIGHT)) {
        (Some(h_eff), _) if !strip.main.restraint.sways() => set("h_eff", &h_eff),
        (h_eff, height) => {
            set("height_given", &"clear");
            set("height", &height.unwrap_or_default().max(h_eff.unwrap_or_default() / 2.0));
            set("restraint", &strip.main.restraint.top.key());
        }
    }
    let middle = strip.main.t.value() / 2.0;
    let trial_steel: [(&str, &dyn ToString); 7] = [
        ("as1", &0),
        ("d1", &middle),
        ("steel_given2", &"bars"),
        ("bars2", &(3.0 * length).ceil()),
        ("bar_size2", &10),
        ("d2", &middle),
        ("fy", &500),
    ];
    trial_steel.into_iter().for_each(|(key, value)| set(key, value));
    set("fk", &((1000.0 * materials.fk.value() + 1e-6).floor() / 1000.0));
    set("units", &if masonry.is_group1 { UnitGroup::One } else { UnitGroup::Other }.key());
    set("material", &masonry.material.map_or("", |material| material.key()));
    let is_too_weak = masonry.mortar == Some(Mortar::M2);
    set("mortar", &if is_too_weak { Mortar::M6.key() } else { masonry.mortar.map_or("", |mortar| mortar.key()) });
    set("narrow_brick", &inputs.choice(&plain::NARROW_BRICK).unwrap_or(YesNo::No).key());
    for (key, field) in [
        ("t", &T),
        ("other_leaf", &OTHER_LEAF),
        (plain::GAMMA_PLAIN.key, &plain::GAMMA_ALONE),
        (SHORT_TERM.field.key, &SHORT_TERM.field),
        (SLENDERNESS_LIMIT.key, &SLENDERNESS_LIMIT),
    ] {
        inputs.value(field).iter().for_each(|value| set(key, value));
    }
    let label = if is_too_weak { "Reinforce this wall, in M6 mortar" } else { "Reinforce this wall" };
    Offer { label, calculator: COLUMN.slug, values }
}
