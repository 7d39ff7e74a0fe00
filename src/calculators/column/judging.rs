//! Tries every load case, with the steel and without it, and writes the working of the worst.

use super::geometry::Column;
use super::loads::{Case, Forces};
use super::reinforced::{self, Reinforced};
use super::{compare, detailing, plain};
use crate::calculators::common::severity::{self, Severity};
use crate::codes::Design;
use crate::codes::reinforced::{AS_PLAIN, Materials};
use crate::sheet::number::brief;
use crate::sheet::{ResultTable, Sheet};

const STEEL_IGNORED: &str = "It fails the rules for reinforced members, but passes with its steel ignored.";

/// `all` are the forces of each case. Returns those of the worst, and what was found with the steel if it is relied on.
///
/// The steel counts in every case or in none. Otherwise a load between two cases could fail both ways.
pub fn check_worst(
    design: &mut Design,
    member: &Column,
    materials: &Materials,
    cases: &[Case],
    all: &[Forces],
) -> (Forces, Option<Reinforced>) {
    let loads = || all.iter().map(|forces| forces.n_ed.value());
    let load_range = [loads().fold(f64::MAX, f64::min), loads().fold(f64::MIN, f64::max)];
    let check = |design: &mut Design, forces: &Forces, uses_steel: bool| {
        if !uses_steel {
            plain::check(design, member, materials, forces);
            return None;
        }
        let found = reinforced::check(design, member, materials, forces);
        detailing::check_working_steel(design, member, materials, &found.n_max, load_range);
        if !design.sheet.is_for_checks {
            compare::simpler_methods(design, member, materials, &found);
        }
        Some(found)
    };
    let judge = |design: &Design, uses_steel: bool| -> Vec<Severity> {
        let severity = |forces| {
            design.trial(|trial| {
                check(trial, forces, uses_steel);
                Severity::of(trial.sheet)
            })
        };
        all.iter().map(severity).collect()
    };

    let mut uses_steel = member.has_working_steel(design, materials, load_range[1]);
    if !uses_steel {
        let has_steel = member.reinforced_faces().next().is_some();
        let why = if has_steel { "With under 0.05% of b d of steel" } else { "With no steel" };
        design.sheet.summary = format!("{why}, it is plain masonry.");
    }
    if let [only] = cases {
        let (forces, mark) = (only.forces(design, member), design.mark());
        let mut found = check(design, &forces, uses_steel);
        if uses_steel && design.fall_back(mark, AS_PLAIN, |design| check(design, &forces, false)).is_some() {
            (design.sheet.summary, found) = (STEEL_IGNORED.to_owned(), None);
        }
        return (forces, found);
    }

    let fails = |severities: &[Severity]| severities.iter().any(|severity| severity.fails);
    let mut severities = judge(design, uses_steel);
    if let Some(plain) = (uses_steel && fails(&severities)).then(|| judge(design, false)).filter(|plain| !fails(plain))
    {
        (design.sheet.summary, uses_steel, severities) = (STEEL_IGNORED.to_owned(), false, plain);
    }
    let worst = severity::worst(&severities);
    if !design.sheet.is_for_checks {
        design.sheet.tables.push(table(cases, all, &severities, worst));
    }
    let forces = cases[worst].forces(design, member);
    let found = check(design, &forces, uses_steel);
    name_case(design.sheet, &cases[worst].name);
    (forces, found)
}

/// A check about both axes already names its pair of moments, which follows the load case.
fn name_case(sheet: &mut Sheet, name: &str) {
    for check in sheet.checks.iter_mut().filter(|check| !check.is_detail) {
        check.case = if check.case.is_empty() { name.to_owned() } else { format!("{name}, with {}", check.case) };
    }
}

fn table(cases: &[Case], all: &[Forces], severities: &[Severity], worst: usize) -> ResultTable {
    let headings = ["Case", "N, kN", "M, kNm", "V, kN", "Governed by", "Utilisation"];
    let mut table = ResultTable::new("Load cases", &headings);
    for (index, ((case, forces), severity)) in cases.iter().zip(all).zip(severities).enumerate() {
        let sideways = forces.m_ed_y.as_ref().filter(|moment| moment.value() > 0.0);
        let moment = brief(forces.m_ed.value()).to_string()
            + &sideways.map_or_else(String::new, |moment| format!(" and {}", brief(moment.value())));
        let shear =
            forces.shear.as_ref().map_or_else(|| "—".to_owned(), |shear| brief(shear.force.value()).to_string());
        let load = brief(forces.n_ed.value()).to_string();
        table.push(
            severity.tone(index == worst),
            &[&case.name, &load, &moment, &shear, &severity.check, &severity.text],
        );
    }
    table.note =
        "The checks and the working are for the worst case. A second moment is about the other axis.".to_owned();
    table
}
