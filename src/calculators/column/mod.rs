//! A column, a pier or a reinforced loadbearing wall, under axial load and bending.

mod compare;
mod detailing;
mod fields;
mod figures;
mod geometry;
mod light_load;
mod loads;
mod moments;
mod pier;
mod plain;
mod reinforced;
mod shear;

use super::common::severity::{self, Severity};
use super::common::{self, bars, job, materials};
use super::{Calculator, Example};
use crate::codes::reinforced::{AS_PLAIN, Materials};
use crate::codes::{self, Design};
use crate::input::Inputs;
use crate::sheet::figure::Point;
use crate::sheet::number::brief;
use crate::sheet::{Problem, ResultTable, Sheet};
use geometry::Column;
use loads::{Case, Forces};
use reinforced::Reinforced;

pub static COLUMN: Calculator = Calculator {
    slug: "column",
    title: "Column or pier",
    summary: "A column, boundary pier or reinforced wall under load and wind, with each case on an interaction diagram.",
    sketch: include_str!("../sketches/column.svg"),
    groups: &[
        &job::JOB,
        &fields::FORCES,
        &fields::SHAPE,
        &fields::STEEL,
        &materials::MASONRY,
        &fields::MORE_LOADS,
        &fields::OTHER_AXIS,
        &common::detailing::DETAILING,
        &bars::ANCHORAGE,
        &fields::CODE_VALUES,
    ],
    results: &[
        "fk",
        "slenderness",
        "n_ed",
        "m_ed",
        "v_ed",
        "n_max",
        "m_add",
        "m_design",
        "m_rd",
        "m_rd_formulae",
        "n_plain",
        "m_biaxial",
        "l_anchorage",
        "l_lap",
    ],
    examples: &[
        Example {
            name: "Brick pier",
            inputs: "code=bs5628&n_ed=500&m_ed=55&b=440&t=440&h_eff=4.2&bars1=2&bar_size1=20&d1=135&bars2=2&bar_size2=20&d2=135\
                     &fy=500&link_size=6&link_spacing=300&fk=11.6&material=clay&core=215&cover=22",
        },
        Example {
            name: "Slender column, bent both ways",
            inputs: "code=ec6&n_ed=320&m_ed=28&b=440&t=440&height=5.6&restraint=simple&bars1=2&bar_size1=20&d1=135&bars2=2\
                     &bar_size2=20&d2=135&fy=500&link_size=6&link_spacing=300&fk=12&m_ed_y=12",
        },
        Example {
            name: "A metre of grouted cavity wall",
            inputs: "code=bs5628&n_ed=420&m_ed=18&member=grouted&b=1000&t=325&cavity=120&height=4.5&restraint=simple&as1=0\
                     &d1=162&as2=565&d2=162&fy=500&fk=8.4",
        },
        Example {
            name: "Boundary wall pier",
            inputs: "code=ec6&wk=0.8&density=20&spacing=2025&wall_t=102.5&fkx_perpendicular=1.1&b=328&t=328&height=2.1\
                     &restraint=none&as1=0&d1=164&bars2=1&bar_size2=12&d2=164&fy=500&unit_type=brick&material=clay\
                     &unit_strength=30&mortar=M6&infill=35&cover=55&anchorage=800",
        },
    ],
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read(design, geometry::implied(inputs))?;
    let member = Column::read(design, &materials.masonry)?;
    codes::plain::confirm_narrow_brick(design, &materials.masonry, &member.t)?;
    let cases = loads::cases(design, &member)?;
    let all: Vec<Forces> = cases.iter().map(|case| design.trial(|trial| case.forces(trial, &member))).collect();
    let points: Vec<Point> = all.iter().map(|forces| (forces.n_ed.value(), forces.m_ed.value())).collect();
    let load_range = [f64::min, f64::max].map(|pick| points.iter().map(|point| point.0).fold(points[0].0, pick));

    let judge = |forces: &Forces| {
        design.trial(|trial| {
            check(trial, &member, &materials, forces, load_range);
            Severity::of(trial.sheet)
        })
    };
    let severities: Vec<Severity> = if all.len() > 1 { all.iter().map(judge).collect() } else { Vec::new() };
    let worst = severity::worst(&severities);
    if !severities.is_empty() && !design.sheet.is_for_checks {
        design.sheet.tables.push(table(&cases, &all, &severities, worst));
    }
    let forces = cases[worst].forces(design, &member);
    let found = check(design, &member, &materials, &forces, load_range);
    name_case(design.sheet, &cases[worst].name);
    loads::wind_factor(&cases).iter().for_each(|factor| pier::check_wall(design, &member, factor));

    if member.reinforced_faces().next().is_some() {
        detailing::check_fit(design, &member, &materials);
    } else if materials.masonry.is_hollow {
        materials::check_infill(design, &materials);
    }
    if !member.is_column {
        design
            .sheet
            .assume("The wall is held in its own plane. A pier up to four times as long as it is thick is a column.");
    }
    loads::note_limits(design, &member, &all);
    if !design.sheet.is_for_checks {
        design.sheet.figures = match &found {
            Some(found) => figures::of_reinforced(design, &member, &materials, found, &points),
            None => figures::of_plain(design, &member, &materials, &forces, &points),
        };
        if inputs.is(&fields::LOADS_GIVEN, fields::LoadsGiven::Characteristic) {
            let drawing = pier::draw(design, &member, materials::coursing(design, &materials.masonry));
            design.sheet.figures.insert(1, drawing);
        }
    }
    Ok(())
}

/// Checks one case. Returns what was found with the steel, unless the member is checked as plain masonry.
fn check(
    design: &mut Design,
    member: &Column,
    materials: &Materials,
    forces: &Forces,
    load_range: [f64; 2],
) -> Option<Reinforced> {
    if !member.has_working_steel(design, materials, &forces.n_ed) {
        let has_steel = member.reinforced_faces().next().is_some();
        let why = if has_steel { "With under 0.05% of b d of steel" } else { "With no steel" };
        design.sheet.summary = format!("{why}, it is plain masonry.");
        plain::check(design, member, materials, forces);
        return None;
    }
    let mark = design.mark();
    let found = reinforced::check(design, member, materials, forces);
    detailing::check_working_steel(design, member, materials, &found.n_max, load_range);
    if !design.sheet.is_for_checks {
        compare::simpler_methods(design, member, materials, &found);
    }
    if design.fall_back(mark, AS_PLAIN, |design| plain::check(design, member, materials, forces)).is_some() {
        design.sheet.summary =
            "It fails the rules for reinforced members, but passes with its steel ignored.".to_owned();
        return None;
    }
    Some(found)
}

/// A check about both axes already names its pair of moments, which follows the load case.
fn name_case(sheet: &mut Sheet, name: &str) {
    for check in sheet.checks.iter_mut().filter(|check| !check.is_detail && !name.is_empty()) {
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
