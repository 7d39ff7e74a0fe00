//! An arch bridge under fill and traffic: how many times over it carries a vehicle, wherever that stands.

mod abutments;
mod adequacy;
mod axle_limits;
mod fields;
mod figures;
mod geometry;
mod model;
mod solves;
mod survey;
mod tested;
mod traffic;

use super::{Calculator, Example, job};
use crate::calculators::sizing::Sizing;
use crate::codes::assessment;
use crate::input::Inputs;
use crate::sheet::{Problem, Sheet};
use fields::POSITION;
use model::Model;
use solves::Progress;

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
        "adequacy_checked",
        "adequacy",
        "adequacy_least",
        "adequacy_deflected",
        "adequacy_separated",
        "adequacy_separated_deflected",
        "worst_position",
        "collapse_load",
        "axle_most",
        "axle_most_pair",
        "axle_most_triple",
        "h",
        "v_left",
        "v_right",
    ],
    examples: &[
        Example {
            name: "Stone road bridge",
            inputs: "shape=circular&span=7&rise=1.75&t=450&density=22&strength=7&courses=1&fill=0.5&fill_density=19\
                     &bridge_width=5&vehicle=legal",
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
    usual: fields::choose_the_usual,
    sizing: &Sizing::NONE,
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    sheet.basis = assessment::BASIS;
    let model = Model::read(inputs, sheet)?;
    let found = match solves::ask(inputs, &model)? {
        Progress::Solved(found) => found,
        Progress::Waiting(drawn) => {
            let group = drawn.as_ref().map_or(&model.groups[0], |crossing| crossing.group);
            let limit = drawn.as_ref().and_then(|crossing| crossing.nearest(inputs.value(&POSITION)?));
            sheet.is_waiting = true;
            sheet.figures.push(figures::elevation(inputs, sheet, &model.bridge, group, limit));
            return Ok(());
        }
    };
    adequacy::assess(inputs, sheet, &model, &found)?;
    survey::warn(inputs, sheet);
    if found.checked().any(|crossing| crossing.assessment.is_pushed_in_by_fill) {
        warn_of_active_pressure(sheet);
    }
    state_limits(sheet, &model);
    tested::compare(inputs, sheet, &found);
    if !sheet.is_for_checks {
        sheet.figures.push(figures::elevation(inputs, sheet, &model.bridge, found.drawn().group, found.shown()));
        sheet.figures.extend(figures::adequacy_chart(&model, &found));
    }
    Ok(())
}

fn warn_of_active_pressure(sheet: &mut Sheet) {
    sheet.add_to_summary("The fill's own pressure may push the ring in, which is not checked.");
    sheet.leave_unchecked(
        "The fill's active pressure. With it, no line of thrust fits: the haunches move in and the crown rises, unless \
         the fill holds the crown down. The result takes the fill's least pressure as nil.",
    );
}

fn state_limits(sheet: &mut Sheet, model: &Model) {
    sheet.leave_unchecked(if model.groups.len() > 1 {
        "Groups whose axles are unequal, which can be a tenth worse, whole vehicles that put more than one group on \
         the span, and abnormal loads. Type their axles to check them."
    } else {
        "Other axle groups and other vehicles. Two or three lighter axles can be worse than one heavy axle, or the \
         reverse: choose “Every legal axle group” to try them all."
    });
    sheet.leave_unchecked("The abutments and any piers, which are taken not to move, and their foundations.");
    sheet.leave_unchecked("The spandrel walls and parapets, any skew, and cracks along the span.");
    sheet.leave_unchecked("Fatigue under repeated axles.");
    sheet.assume("Rigid blocks hinge, crush and slide. A sliding joint also opens, which can overrate the ring.");
    sheet.assume(
        "As the ring deflects, its masonry takes no tension, and is elastic and then plastic at its design strength. \
         The fill pushes only where the ring moves into it.",
    );
    sheet.assume("An axle's load is even over the length of extrados that its spread reaches.");
    if model.bridge.fill.backing.is_some() {
        sheet
            .assume("The backing weighs as fill. It pushes on the ring up to the masonry's strength, and never pulls.");
    }
}
