//! The end of a beam on an unreinforced wall, with or without a padstone.

mod below;
pub(super) mod fields;
mod figures;
mod padstone;
mod placing;
mod sizing;
mod strength;

use super::common::job;
use super::common::materials::{self, PLAIN_MASONRY};
use super::{Calculator, Example};
use crate::codes::combinations::{Action, Actions};
use crate::codes::concentrated::{self, BEARING_TYPE, BearingType};
use crate::codes::{Design, plain, remedies};
use crate::input::Inputs;
use crate::sheet::{Expr, Mend, Problem, Sheet, Unit};
use fields::*;
use placing::Placing;

pub static BEARING: Calculator = Calculator {
    slug: "bearing",
    title: "Bearing and padstone",
    summary: "The end of a beam on an unreinforced wall: the stress under it, the shortest padstone, and the wall below.",
    sketch: include_str!("../sketches/bearing.svg"),
    groups: &[&job::JOB, &LOADS, &SEAT, &WALL, &PLAIN_MASONRY, &MORE, &CODE_VALUES],
    results: &["fk", "n_ed", "beta", "n_rd", "pad_stress", "n_rd_pad"],
    examples: &[
        Example {
            name: "Steel beam on a padstone",
            inputs: "code=ec6&gk=32&qk=24&bearing_length=150&bearing_width=140&from_end=900&pad_length=440&pad_height=215\
                     &t=140&length=4&height=2.5&unit_type=solid-block&material=concrete&unit_strength=7.3&unit_height=215\
                     &unit_width=140&mortar=M4",
        },
        Example {
            name: "Lintel at a jamb",
            inputs: "code=bs5628&gk=12&qk=5&beam_runs=along&bearing_length=215&bearing_width=102.5&from_end=0&bearing_type=1\
                     &t=102.5&length=1.8&height=2.1&h_eff=2.4&unit_type=brick&unit_strength=20&mortar=M4&gk_wall=6",
        },
    ],
    usual: fields::choose_the_usual,
    sizing: &sizing::SIZING,
    calculate,
};

/// The greatest design loads: the beam's in kN, and the wall's own at that level in kN/m.
struct Loads {
    beam: Expr,
    wall: Option<Expr>,
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let t = inputs.number(&T);
    let materials = materials::read_plain(design, &t)?;
    let fd = plain::strength_alone(design, &materials.fk, t * inputs.number(&LENGTH).e(3));
    let placing = Placing::read(design, &materials.masonry)?;
    let has_padstone = inputs.is(&PAD_GIVEN, PadGiven::Padstone);
    if inputs.is(&BEARING_TYPE, BearingType::Spreader) && !has_padstone {
        return Err(BEARING_TYPE.field.problem("Type 3 needs a padstone to act as the spreader."));
    }
    let (loads, case) = design_loads(design);

    design.sheet.part(if has_padstone { "Without the padstone" } else { "Under the bearing" });
    let n_rd = concentrated::resistance(design, &placing.seat, &fd);
    let contact = design.under(&case, |design| {
        if !has_padstone {
            check_direct(design, &placing, &loads, &n_rd);
        }
        has_padstone.then(|| padstone::check(design, &placing, [&materials.fk, &fd], &loads))
    });
    let spread = below::check(design, &placing, contact, (&materials, &fd), &loads);
    placing.check_details(design);

    if inputs.choice(&BEARING_TYPE).is_some() {
        design.sheet.leave_unchecked("That the bearing has the size and position that BS 5628-1 sets for its type.");
    }
    design.sheet.leave_unchecked("The beam, wind on the wall, and any other bearing whose spread overlaps this one.");
    if !design.sheet.is_for_checks {
        design.sheet.figures = figures::draw(design, &placing, &materials.masonry, &loads.beam, &spread);
    }
    Ok(())
}

/// With the name of their case.
fn design_loads(design: &mut Design) -> (Loads, String) {
    design.sheet.part("Design loads");
    let case = Actions::new(vec![Action::Dead, Action::Imposed]).ultimate_cases(design).remove(0);
    let inputs = design.inputs;
    let dead_factor = case.factor(Action::Dead);
    let factored =
        |dead, imposed| &dead_factor * inputs.number(dead) + case.factor(Action::Imposed) * inputs.number(imposed);
    let beam = design.sheet.step("n_ed", "N_Ed", Unit::Kn, "Design reaction").equals(factored(&GK, &QK));
    let wall = Some(factored(&GK_WALL, &QK_WALL))
        .filter(|load| load.value() > 0.0)
        .map(|load| design.sheet.step("w_ed", "w_Ed", Unit::KnPerM, "Other design load on the wall").equals(load));
    (Loads { beam, wall }, case.name())
}

fn check_direct(design: &mut Design, placing: &Placing, loads: &Loads, n_rd: &Expr) {
    let seat = &placing.seat;
    let load = loads.wall.as_ref().map_or_else(
        || loads.beam.clone(),
        |wall| {
            let step = design.sheet.step("n_local", "N_Edc", Unit::Kn, "Design load on the bearing");
            step.why("The wall's own load presses on the same masonry.")
                .equals(&loads.beam + (wall * &seat.length * &seat.width / &seat.t).e(-3))
        },
    );
    let mend = Mend::from("add a padstone")
        .or(Mend::more("lengthen the bearing", &[&BEARING_LENGTH]))
        .or(Mend::set(
            "claim a type of bearing if it meets BS 5628-1's limits",
            &BEARING_TYPE.field,
            BearingType::One.key(),
        ))
        .or(remedies::stronger_masonry());
    design.sheet.check("bearing", "Bearing", &load, n_rd, mend);
}
