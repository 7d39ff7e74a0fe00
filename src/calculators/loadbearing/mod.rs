//! A storey of plain wall under floors, roofs and wind, by the metre.

mod fields;
mod figures;
mod geometry;
mod loads;
mod reinforce;
pub mod sizing;

use super::common::job;
use super::common::materials::{self, PLAIN_MASONRY};
use super::common::severity::{self, Severity};
use super::{Calculator, Example};
use crate::codes::plain::Strut;
use crate::codes::{Design, plain_wall, remedies, restraint};
use crate::input::Inputs;
use crate::sheet::number::brief;
use crate::sheet::{Expr, Mend, Problem, ResultTable, Sheet, Verdict};
use fields::*;
use geometry::Wall;
use loads::{Case, Forces};

pub static LOADBEARING: Calculator = Calculator {
    slug: "loadbearing",
    title: "Loadbearing wall",
    summary: "A plain single-leaf, cavity or piered wall under floors, roofs and wind, and the weakest unit and mortar for it.",
    sketch: include_str!("../sketches/loadbearing.svg"),
    groups: &[&job::JOB, &LOADS, &WALL, &PLAIN_MASONRY, &MORE, &CODE_VALUES],
    results: &["fk", "h_eff", "slenderness", "beta", "phi_top", "phi_mid", "phi_foot", "n_rd"],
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
    ],
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read_plain(design, &inputs.number(&T), &inputs.number(&LENGTH))?;
    let cases = loads::cases(design)?;
    let pinned: Vec<Forces> = cases.iter().map(|case| design.trial(|trial| case.forces(trial, false))).collect();
    let wall = Wall::read(design, &pinned)?;

    let (clamped, severities): (Vec<bool>, Vec<Severity>) =
        cases.iter().zip(&pinned).map(|(case, pinned)| judge(design, &wall, &materials.fd, case, pinned)).unzip();
    let worst = severity::worst(&severities);
    let forces = cases[worst].forces(design, clamped[worst]);
    design.under(&cases[worst].name, |design| check(design, &wall, &materials.fd, &forces));

    loads::note_limits(design, &wall);
    if !design.sheet.is_for_checks {
        design.sheet.tables.extend((cases.len() > 1).then(|| table(&cases, &pinned, &severities, worst)));
        design.sheet.figures = figures::draw(design, &wall, &materials.masonry, &forces);
        if design.sheet.verdict() == Verdict::Fail {
            design.sheet.offers.push(reinforce::offer(design, &wall, &materials, &pinned));
        }
    }
    Ok(())
}

/// Whether the wall does better in this case with its ends clamped against the wind, and how well it does.
fn judge(design: &Design, wall: &Wall, fd: &Expr, case: &Case, pinned: &Forces) -> (bool, Severity) {
    let severity = |forces: &Forces| {
        design.trial(|trial| {
            check(trial, wall, fd, forces);
            Severity::of(trial.sheet)
        })
    };
    let as_pinned = severity(pinned);
    // Only a loaded joint can hold a moment.
    let can_clamp = wall.is_clamped && case.has_wind() && pinned.levels[0].load.value() > 0.0;
    let clamped = can_clamp
        .then(|| design.trial(|trial| case.forces(trial, true)))
        .filter(|forces| {
            !restraint::opens_top_joint(design.code, forces.levels[0].eccentricity.value(), wall.t.value())
        })
        .map(|forces| severity(&forces))
        .filter(|as_clamped| as_pinned.exceeds(as_clamped));
    (clamped.is_some(), clamped.unwrap_or(as_pinned))
}

fn check(design: &mut Design, wall: &Wall, fd: &Expr, forces: &Forces) {
    design.sheet.part("Resistance");
    let [top, _, foot] = &forces.levels;
    let strut = Strut {
        t: wall.t.clone(),
        h_eff: wall.h_eff.clone(),
        slenderness: wall.slenderness.clone(),
        eccentricity: if foot.eccentricity.value() > top.eccentricity.value() { foot } else { top }
            .eccentricity
            .clone(),
        is_cantilever: wall.is_cantilever,
    };
    let mend = remedies::stronger_masonry()
        .or(Mend::more("thicken the wall", &["t", "bearing", "pier_t"]))
        .or(Mend::more("lengthen the floors' bearing", &["bearing"]))
        .or("reinforce it");
    plain_wall::check_levels(design, &strut, fd, &forces.levels, &mend);
}

fn table(cases: &[Case], forces: &[Forces], severities: &[Severity], worst: usize) -> ResultTable {
    let headings = ["Case", "Load at the foot, kN/m", "Floors' moment, kNm/m", "Utilisation"];
    let mut table = ResultTable::new("Load cases", &headings);
    for (index, ((case, forces), severity)) in cases.iter().zip(forces).zip(severities).enumerate() {
        let [load, moment] = [forces.levels[2].load.value(), forces.moment(0)].map(|value| brief(value).to_string());
        table.push(severity.tone(index == worst), &[&case.name, &load, &moment, &severity.text]);
    }
    table.note =
        "A light load is its dead part alone, at the lower factor. The working is for the worst case.".to_owned();
    table
}
