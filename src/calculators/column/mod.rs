//! A column or a loadbearing wall, under axial load and bending.

mod compare;
mod detailing;
mod fields;
mod figures;
mod geometry;
mod light_load;
mod moments;
mod plain;
mod reinforced;

use super::common::{self, bars, job, materials};
use super::{Calculator, Example};
use crate::codes::Design;
use crate::codes::reinforced::AS_PLAIN;
use crate::input::Inputs;
use crate::sheet::{Problem, Sheet};
use geometry::Column;

pub static COLUMN: Calculator = Calculator {
    slug: "column",
    title: "Column or loadbearing wall",
    summary: "Axial load with bending, slenderness and biaxial moments, on an interaction diagram that you can drag.",
    sketch: include_str!("../sketches/column.svg"),
    groups: &[
        &job::JOB,
        &fields::FORCES,
        &fields::SHAPE,
        &fields::STEEL,
        &materials::MASONRY,
        &fields::OTHER_AXIS,
        &common::detailing::DETAILING,
        &bars::ANCHORAGE,
        &fields::CODE_VALUES,
    ],
    results: &[
        "fk",
        "slenderness",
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
    ],
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read(design, geometry::implied(inputs))?;
    let member = Column::read(design, &materials.masonry)?;
    let has_steel = member.reinforced_faces().next().is_some();

    let mark = design.mark();
    let mut found =
        member.has_working_steel(design, &materials).then(|| reinforced::check(design, &member, &materials));
    if let Some(reinforced) = &found {
        detailing::check_working_steel(design, &member, &materials, &reinforced.n_max);
        if !design.sheet.is_for_checks {
            compare::simpler_methods(design, &member, &materials, reinforced);
        }
        if design.fall_back(mark, AS_PLAIN, |design| plain::check(design, &member, &materials)).is_some() {
            design.sheet.summary =
                "It fails the rules for reinforced members, but passes with its steel ignored.".to_owned();
            found = None;
        }
    } else {
        let why = if has_steel { "With under 0.05% of b d of steel" } else { "With no steel" };
        design.sheet.summary = format!("{why}, it is plain masonry.");
        plain::check(design, &member, &materials);
    }
    if has_steel {
        detailing::check_fit(design, &member, &materials);
    } else if materials.masonry.is_hollow {
        materials::check_infill(design, &materials);
    }
    if !member.is_column {
        design
            .sheet
            .assume("The wall is held in its own plane. A pier up to four times as long as it is thick is a column.");
    }
    design.sheet.leave_unchecked(
        "Shear, concentrated loads, and other load cases. Less axial load can mean less moment resistance.",
    );
    if !design.sheet.is_for_checks {
        design.sheet.figures = match &found {
            Some(found) => figures::of_reinforced(design, &member, &materials, found),
            None => figures::of_plain(design, &member, &materials),
        };
    }
    Ok(())
}
