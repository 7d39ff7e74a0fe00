//! An arch bridge under fill and traffic: how many times over it carries a vehicle, wherever that stands.

mod adequacy;
mod fields;
mod figures;
mod geometry;
mod model;
mod solves;
mod tested;

use super::{Calculator, Example, job};
use crate::codes::assessment;
use crate::input::Inputs;
use crate::sheet::{Problem, Sheet};
use model::Model;
use solves::Solves;

pub static BRIDGE: Calculator = Calculator {
    slug: "bridge",
    title: "Arch bridge",
    summary: "Assess a single span under moving axles, with the fill's help, crushing and sliding.",
    sketch: include_str!("../sketches/bridge.svg"),
    groups: &[
        &job::JOB,
        &fields::RING,
        &fields::ROAD,
        &fields::TRAFFIC,
        &fields::RING_IN_DETAIL,
        &fields::FILL_IN_DETAIL,
        &fields::VALUES,
        &fields::TEST,
    ],
    results: &[
        "weight",
        "adequacy",
        "adequacy_least",
        "adequacy_deflected",
        "adequacy_separated",
        "worst_position",
        "collapse_load",
        "axle_most",
        "h",
        "v_left",
        "v_right",
    ],
    examples: &[
        Example {
            name: "Stone road bridge",
            inputs: "shape=circular&span=7&rise=1.75&t=450&density=22&strength=7&courses=1&fill=0.5&fill_density=19\
                     &bridge_width=5&vehicle=single",
        },
        Example {
            name: "Surveyed brick bridge, on invented points",
            inputs: "shape=surveyed&intrados=0,0&intrados=0.75,0.74&intrados=1.5,1.16&intrados=2.5,1.38&intrados=3.5,1.24\
                     &intrados=4.25,0.88&intrados=5,0.2&t=440&density=20&strength=5&courses=4&bond=bonded&fill=0.45\
                     &fill_density=19&bridge_width=4.5&vehicle=pair&mortar_loss=15&backing=0.7&gradient=3&surfacing=100",
        },
        tested::BOLTON,
        tested::PRESTWOOD,
    ],
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    sheet.basis = assessment::BASIS;
    let model = Model::read(inputs, sheet)?;
    let solves = Solves::ask(inputs, &model)?;
    let Some(found) = solves.all() else {
        sheet.is_waiting = true;
        sheet.figures.push(figures::elevation(inputs, sheet, &model, solves.nearest(inputs)));
        return Ok(());
    };
    adequacy::assess(inputs, sheet, &model, &found)?;
    state_limits(sheet, &model);
    tested::compare(inputs, sheet, &model, &found);
    if !sheet.is_for_checks {
        sheet.figures.push(figures::elevation(inputs, sheet, &model, found.shown()));
        sheet.figures.extend(figures::adequacy_chart(&model, &found));
    }
    Ok(())
}

fn state_limits(sheet: &mut Sheet, model: &Model) {
    sheet.leave_unchecked("The abutments and any piers, which are taken not to move, and their foundations.");
    sheet.leave_unchecked("The spandrel walls and parapets, any skew, and cracks along the span.");
    sheet.leave_unchecked("Fatigue under repeated axles.");
    sheet.assume(
        "The ring is rigid blocks that hinge, crush and slide. A sliding joint also opens, which can overrate it.",
    );
    sheet.assume("An axle's load is even over the length of extrados that its spread reaches.");
    if model.bridge.fill.backing.is_some() {
        sheet.assume("The backing weighs as fill, and resists the ring's sway up to the masonry's strength.");
    }
}
