//! A storey of unreinforced wall under floors, roofs and wind, by the metre.

mod fields;
mod figures;
mod geometry;
mod loads;
mod reinforce;
mod sizing;

use super::common::job;
use super::common::materials::{self, PLAIN_MASONRY};
use super::{Calculator, Example};
use crate::codes::envelope::Envelope;
use crate::codes::strip::{Cases, Naming, Storey, Surroundings};
use crate::codes::{Design, remedies};
use crate::input::Inputs;
use crate::sheet::number::brief;
use crate::sheet::{Mend, Problem, ResultTable, Sheet, Verdict};
use fields::*;
use loads::{Applied, Loading};

pub static LOADBEARING: Calculator = Calculator {
    slug: "loadbearing",
    title: "Loadbearing wall",
    summary: "An unreinforced single-leaf, cavity or piered wall under floors, roofs and wind, and the weakest unit and mortar for it.",
    sketch: include_str!("../sketches/loadbearing.svg"),
    groups: &[&job::JOB, &LOADS, &WALL, &PLAIN_MASONRY, &FLEXURE, &MORE, &CODE_VALUES],
    results: &["fk", "h_eff", "slenderness", "beta", "phi_top", "phi_mid", "phi_foot", "n_rd", "w_ed", "w_rd"],
    examples: &[
        Example {
            name: "Inner leaf of a cavity wall",
            inputs: "code=ec6&gk=42&qk=10&floor=9,4,100&wk=0.5&t=100&other_leaf=102.5&length=4&height=2.5&density=19\
                     &restraint=enhanced&unit_type=solid-block&material=concrete&unit_strength=10.4&unit_height=215\
                     &unit_width=100&mortar=M4",
        },
        Example {
            name: "Aerated spine wall between two floors",
            inputs: "code=ec6&gk=14&qk=5&floor=2,4,70&floor=1.5,3,70&t=140&length=3.6&height=2.4&density=7&restraint=simple\
                     &unit_type=solid-block&material=aerated&unit_strength=3.6&unit_height=215&unit_width=140&mortar=M2",
        },
        Example {
            name: "Brick wall with piers",
            inputs: "code=bs5628&gk=45&qk=20&floor=12,10,150&t=215&pier_spacing=3600&pier_width=440&pier_t=440&length=10.8\
                     &height=4.5&density=20&restraint=simple&unit_type=brick&material=clay&unit_strength=20&mortar=M4",
        },
        Example {
            name: "Upper storey of a house, in wind",
            inputs: "code=ec6&gk=0&floor=3.5,2.5,100&wk=0.65&t=100&other_leaf=102.5&length=4&height=2.4&density=14\
                     &restraint=simple&sides_held=2&unit_type=solid-block&material=lightweight&unit_strength=3.6\
                     &unit_height=215&unit_width=100&mortar=M4&unit2=clay-12",
        },
    ],
    usual: fields::choose_the_usual,
    sizing: &sizing::SIZING,
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    design.sheet.per_metre = true;
    let material = materials::read_plain(design, &inputs.number(&T))?;
    let restraint = geometry::restraint(inputs)?;
    let loading = Loading::read(design, &restraint)?;
    let names = loading.names();
    let applied: Vec<Applied> =
        (0..names.len()).map(|case| design.trial(|trial| loading.apply(trial, &restraint, case))).collect();
    let strip = geometry::strip(design, &material, restraint.clone(), &loading, &applied)?;

    let surroundings = Surroundings {
        other_leaf: inputs.optional(&OTHER_LEAF),
        is_already_shared: inputs.value(&WIND_SHARE).is_some_and(|share| share < 100.0),
    };
    let mend = remedies::stronger_masonry()
        .or(Mend::more("thicken the wall", &[&T, &FLOOR_BEARING, &PIER_T]))
        .or(Mend::more("lengthen the floors' bearing", &[&FLOOR_BEARING]))
        .or("reinforce it");
    let naming = Naming { key: "vertical", title: "Vertical load", shows_each_level: true, mend };
    let cases = Cases { names, forces: &|design, case| loading.apply(design, &restraint, case).forces };
    let checked = Storey { strip: &strip, material: &material, surroundings, naming }.check(design, &cases);
    loading.note_limits(design);

    if !design.sheet.is_for_checks {
        design.sheet.tables.extend((applied.len() > 1).then(|| table(&cases.names, &applied, &checked.envelope)));
        let worst = figures::Worst { applied: &applied[checked.envelope.worst], checked: &checked };
        design.sheet.figures = figures::draw(design, &strip, &material.masonry, &loading, &worst);
        if design.sheet.verdict() == Verdict::Fail {
            design.sheet.offers.push(reinforce::offer(design, &strip, &material, &applied));
        }
    }
    Ok(())
}

fn table(names: &[String], cases: &[Applied], envelope: &Envelope) -> ResultTable {
    let headings = ["Case", "Load at the foot, kN/m", "Floors' moment, kNm/m", "Utilisation"];
    let mut table = ResultTable::new("Load cases", &headings);
    for (case, (Applied { forces, .. }, trial)) in cases.iter().zip(&envelope.trials).enumerate() {
        let load = brief(forces.loads[2].value()).to_string();
        let moment = brief(forces.moments[0].value()).to_string();
        table.push(envelope.tone(case), &[&names[case], &load, &moment, &trial.utilisation]);
    }
    table.note = "A minimum load is the dead load alone, at the lower factor. Each check is shown in the case that is \
                  worst for it."
        .to_owned();
    table
}
