//! Tries every load case with the steel, and without it if need be.

use super::geometry::Column;
use super::loads::{Forces, Loading};
use super::plain::{self, Plain};
use super::reinforced::{self, Reinforced};
use super::{compare, detailing, limits};
use crate::codes::Design;
use crate::codes::envelope::{Envelope, Trial};
use crate::codes::plain::Unreinforced;
use crate::codes::reinforced::{Materials, STEEL_IGNORED};
use crate::sheet::ResultTable;
use crate::sheet::number::brief;

/// How the member was judged.
pub enum Judged {
    Reinforced(Reinforced),
    Unreinforced(Box<Plain>),
}

/// `steel` is absent for a member with none. It counts in every case or in no case, since otherwise a load between two
/// cases could fail both ways.
pub fn check(
    design: &mut Design,
    member: &Column,
    (material, steel): (&Unreinforced, Option<&Materials>),
    loading: &Loading,
) -> Judged {
    let as_unreinforced = |design: &mut Design, why: &str| {
        design.sheet.add_to_summary(why);
        Judged::Unreinforced(Box::new(plain::check(design, member, material, loading)))
    };
    let Some(materials) = steel else { return as_unreinforced(design, "With no steel, it is unreinforced masonry.") };
    let loads = || loading.forces.iter().map(|forces| forces.n_ed.value());
    let load_range = [loads().fold(f64::MAX, f64::min), loads().fold(f64::MIN, f64::max)];
    if !member.has_working_steel(design, materials, load_range[1]) {
        return as_unreinforced(design, "With under 0.05% of b d of steel, it is unreinforced masonry.");
    }

    let check_limits = |design: &mut Design| limits::check(design, member);
    let limits = design.trial(check_limits);
    let check_case = |design: &mut Design, forces: &Forces| {
        let found = reinforced::check(design, member, &limits, materials, forces);
        detailing::check_working_steel(design, member, materials, &found.n_max, load_range);
        found
    };
    let trials = loading.forces.iter().map(|forces| Trial::of(design, |trial| drop(check_case(trial, forces))));
    let envelope = Envelope::of(trials.collect());
    let is_within_limits = design.trial(|trial| {
        check_limits(trial);
        trial.sheet.failures().next().is_none()
    });
    let passes_without = || design.would_pass(|trial| drop(plain::check(trial, member, material, loading)));
    if !(envelope.passes() && is_within_limits) && passes_without() {
        return as_unreinforced(design, STEEL_IGNORED);
    }

    check_limits(design);
    let names: Vec<String> = loading.cases.iter().map(|case| case.name.clone()).collect();
    if !design.sheet.is_for_checks && names.len() > 1 {
        design.sheet.tables.push(table(&names, &loading.forces, &envelope));
    }
    Judged::Reinforced(envelope.write(design, &names, &|design, case| {
        let forces = loading.cases[case].forces(design, member, loading);
        let found = check_case(design, &forces);
        if !design.sheet.is_for_checks {
            compare::simpler_methods(design, member, materials, &found);
        }
        found
    }))
}

fn table(names: &[String], all: &[Forces], envelope: &Envelope) -> ResultTable {
    let headings = ["Case", "N, kN", "M, kNm", "V, kN", "Governed by", "Utilisation"];
    let mut table = ResultTable::new("Load cases", &headings);
    for (case, (forces, trial)) in all.iter().zip(&envelope.trials).enumerate() {
        let sideways = forces.m_ed_y.as_ref().filter(|moment| moment.value() > 0.0);
        let moment = brief(forces.m_ed.value()).to_string()
            + &sideways.map_or_else(String::new, |moment| format!(" and {}", brief(moment.value())));
        let shear =
            forces.shear.as_ref().map_or_else(|| "—".to_owned(), |shear| brief(shear.force.value()).to_string());
        let load = brief(forces.n_ed.value()).to_string();
        table
            .push(envelope.tone(case), &[&names[case], &load, &moment, &shear, &trial.governed_by, &trial.utilisation]);
    }
    table.note =
        "Each check is shown in the case that is worst for it. A second moment is about the other axis.".to_owned();
    table
}
