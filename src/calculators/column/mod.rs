//! A column, a pier or a reinforced loadbearing wall, under axial load and bending.

mod compare;
mod detailing;
pub(super) mod fields;
mod figures;
mod geometry;
mod judging;
mod light_load;
mod limits;
mod loads;
mod moments;
mod pier;
mod plain;
mod reinforced;
mod shear;
mod sizing;

use super::common::{self, bars, job, materials};
use super::{Calculator, Example};
use crate::codes::{self, Design};
use crate::input::Inputs;
use crate::sheet::{Problem, Sheet};
use geometry::Column;
use judging::Judged;
use loads::Loading;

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
        &fields::FLEXURE,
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
        "w_ed",
        "w_rd",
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
                     &unit_strength=30&mortar=M6&infill=35&cover=55",
        },
    ],
    usual: fields::choose_the_usual,
    sizing: &sizing::SIZING,
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let implied = geometry::implied(inputs);
    let steel = inputs.value(&fields::FY).map(|_| materials::read(design, implied)).transpose()?;
    let material = match &steel {
        Some(materials) => materials.without_steel(),
        None => materials::read_without_steel(design, implied)?,
    };
    let member = Column::read(design, &material.masonry)?;
    codes::plain::confirm_narrow_brick(design, &material.masonry, &member.t)?;
    let loading = Loading::read(design, &member, steel.as_ref())?;
    let judged = judging::check(design, &member, (&material, steel.as_ref()), &loading);
    pier::check_wall(design, &member, &loading);

    match &steel {
        Some(materials) => detailing::check_fit(design, &member, materials),
        None if material.masonry.is_hollow => codes::strength::check_infill_grade(design),
        None => {}
    }
    if !member.is_column {
        design
            .sheet
            .assume("The wall is held in its own plane. A pier up to four times as long as it is thick is a column.");
    }
    loading.note_limits(design, &member);
    if !design.sheet.is_for_checks {
        design.sheet.figures = match (&judged, &steel) {
            (Judged::Reinforced(found), Some(materials)) => {
                figures::of_reinforced(design, &member, materials, found, &loading.points())
            }
            (Judged::Unreinforced(found), _) => figures::of_plain(design, &member, steel.as_ref(), found),
            (Judged::Reinforced(_), None) => unreachable!("a member is judged as reinforced only if it has steel"),
        };
        if inputs.is(&fields::LOADS_GIVEN, fields::LoadsGiven::Characteristic) {
            let drawing = pier::draw(design, &member, &loading, materials::coursing(design, &material.masonry));
            design.sheet.figures.insert(1, drawing);
        }
    }
    Ok(())
}
