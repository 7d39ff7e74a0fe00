//! Before a shear test: the specimen to build, and the forces to set.

use super::specimens::{PROCEDURE, Procedure};
use crate::calculators::sizing::Sizing;
use crate::calculators::{Calculator, Example, job};
use crate::codes::shear_test::{
    self, CURING_STRESS, LOADING_RATE, LONGEST_CUT, LONGEST_WHOLE, TALLEST_FOR_TYPE_I, clause,
};
use crate::input::{Field, Group, Inputs};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};
use crate::sheet::number::{brief, fixed};
use crate::sheet::{Expr, Problem, ResultTable, Sheet, Tone, Unit};

pub static PLAN: Calculator = Calculator {
    slug: "triplet-plan",
    title: "Plan a shear test",
    summary: "The specimen, curing mass, precompression forces and loading rate for your units, with the rig.",
    sketch: include_str!("../sketches/plan.svg"),
    groups: &[
        &job::JOB,
        &Group {
            title: "Units",
            folded: false,
            fields: &[&PROCEDURE.field, &LENGTH, &WIDTH, &HEIGHT, &STRENGTH, &CUT],
        },
    ],
    results: &["length", "area", "mass_min", "mass_max", "force_1", "force_2", "force_3", "rate_min", "rate_max"],
    examples: &[
        Example {
            name: "Clay bricks",
            inputs: "procedure=A&unit_length=215&unit_width=102.5&unit_height=65&unit_strength=30",
        },
        Example {
            name: "Concrete blocks",
            inputs: "procedure=A&unit_length=440&unit_width=100&unit_height=215&unit_strength=7.3",
        },
    ],
    usual: |form| form.choose(&PROCEDURE, Procedure::A),
    sizing: &Sizing::NONE,
    calculate,
};

static LENGTH: Field = Field::number("unit_length", "l_u", "Unit length", Unit::Mm, (50.0, 2000.0));
static WIDTH: Field = Field::number("unit_width", "w", "Unit width", Unit::Mm, (30.0, 1000.0));
static HEIGHT: Field = Field::number("unit_height", "h_u", "Unit height", Unit::Mm, (20.0, 1000.0));
static STRENGTH: Field = Field::number("unit_strength", "f_u", "Unit strength", Unit::NPerMm2, (0.5, 300.0))
    .when(|form| !form.is(&PROCEDURE, Procedure::B));
static CUT: Field =
    Field::number("cut_length", "l_cut", "Length if cut", Unit::Mm, (LONGEST_WHOLE + 1.0, LONGEST_CUT - 1.0))
        .or("325")
        .help("Units over 300 mm long are cut to between 300 and 350 mm.");

const BUILDING: &str = "Within 30 minutes of conditioning the units. The mortar must be no more than one hour old, \
                        unless it is made to stay workable for longer.";
const CURING: &str = "Cover closely, and test at 28 ± 1 days. Only a lime-based mortar may be left uncovered, or have \
                      another age specified.";
const UNIT_TESTS: &str = "Compressive strength (DKS 2802-1). Concrete units that are not autoclaved are crushed when \
                          the specimens are tested, and their age is noted. Calcium silicate and aerated units also \
                          need their moisture content (EN 772-10).";
const MORTAR_TESTS: &str = "Sample it fresh from the mason's board, for flow (EN 1015-3), air content (EN 1015-7) and \
                            prisms. Crush the prisms at the specimens' age (EN 1015-11).";

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    sheet.basis = shear_test::BASIS;
    let (unit, height) = (inputs.number(&LENGTH), inputs.number(&HEIGHT).value());
    let tested = if unit.value() > LONGEST_WHOLE { unit.at_most(inputs.number(&CUT)) } else { unit.clone() };
    let step = sheet.step("length", "l_s", Unit::Mm, "Specimen length").by(clause("Table 2"));
    let length = step.why("Long units are cut, so that the stress along the joint stays nearly even.").equals(tested);
    let area = sheet.step("area", "A", Unit::Mm2, "Area of one joint").equals(&length * inputs.number(&WIDTH));

    let mut plan = ResultTable { leads: true, ..ResultTable::new("The plan", &[]) };
    let cut = if length.value() < unit.value() { "cut to" } else { "whole, at" };
    let option =
        if height > TALLEST_FOR_TYPE_I { " Or type II: two units, one of them cut to 200 mm high." } else { "" };
    plan.push(Tone::Plain, &["Specimen", &format!("Type I: three units, {cut} {} mm long.{option}", length.value())]);
    plan.push(Tone::Plain, &["Joints", "8 to 15 mm, or 1 to 3 mm in thin layer mortar."]);
    plan.push(Tone::Plain, &["Building", BUILDING]);
    let mass = |sheet: &mut Sheet, end: &str, name: &'static str, stress: f64| {
        let step = sheet.step(&format!("mass_{end}"), &format!("m_{end}"), Unit::Kg, name).by(clause("7.2"));
        step.why("A light, even pressure keeps the fresh joints closed.").equals(stress * &area / 9.81).value()
    };
    let masses = [
        mass(sheet, "min", "Least curing mass", CURING_STRESS.0),
        mass(sheet, "max", "Greatest curing mass", CURING_STRESS.1),
    ];
    plan.push(Tone::Strong, &["Curing mass", &format!("{} kg on each, at once.", inside(masses))]);
    plan.push(Tone::Plain, &["Curing", CURING]);
    let forces = precompression_forces(sheet, inputs, &area);
    let specimens = if forces.is_empty() {
        "None. Test at least 6 specimens.".to_owned()
    } else {
        format!("{} kN, held within ±2%. Test at least 3 at each.", forces.join(", "))
    };
    plan.push(Tone::Strong, &["Precompression", &specimens]);
    if !forces.is_empty() {
        plan.push(Tone::Plain, &["Loading beams", &loading_beams(length.value())]);
    }
    let rate = |sheet: &mut Sheet, end: &str, name: &'static str, stress: f64| {
        let step = sheet.step(&format!("rate_{end}"), &format!("r_{end}"), Unit::KnPerMinute, name).by(clause("8.2.3"));
        step.why("The rate of shear stress, on two joints.").equals((stress * (2.0 * &area)).e(-3)).value()
    };
    let rates =
        [rate(sheet, "min", "Slowest loading", LOADING_RATE.0), rate(sheet, "max", "Fastest loading", LOADING_RATE.1)];
    plan.push(Tone::Strong, &["Loading rate", &format!("{} kN/min.", inside(rates))]);
    plan.push(
        Tone::Plain,
        &["Rig", "Plates at least 12 mm thick, 12 mm rollers as long as the unit is wide, and a central ball hinge."],
    );
    plan.push(Tone::Plain, &["Machine", "A range on which failure comes above a fifth of full scale."]);
    plan.push(Tone::Plain, &["Tests on the units", UNIT_TESTS]);
    plan.push(Tone::Plain, &["Tests on the mortar", MORTAR_TESTS]);
    sheet.tables.push(plan);
    sheet.headline = Some(format!("Type I specimens, {} mm long", length.value()));
    sheet.summary = format!(
        "Build spares: a failure in a unit does not count. Load at about {} kN/min.",
        brief(f64::midpoint(rates[0], rates[1]))
    );
    sheet.figures.push(rig(length.value(), height, !forces.is_empty()));
    Ok(())
}

fn loading_beams(length: f64) -> String {
    format!(
        "If the platens are shorter than the specimen, spread the precompression with beams {length} mm long, at least \
         as deep as they overhang the platen."
    )
}

/// A range to one decimal, rounded inwards so that both ends conform.
fn inside([least, most]: [f64; 2]) -> String {
    format!("{} to {}", fixed((least * 10.0).ceil() / 10.0, 1), fixed((most * 10.0).floor() / 10.0, 1))
}

fn precompression_forces(sheet: &mut Sheet, inputs: &Inputs, area: &Expr) -> Vec<String> {
    let sets = inputs.value(&STRENGTH).map(shear_test::precompressions).unwrap_or_default();
    if sets.len() > 1 {
        sheet.advise("Units of exactly 10 N/mm² may instead be tested at half these precompressions.");
    }
    let force = |(number, stress): (usize, &f64)| {
        let step = sheet
            .step(&format!("force_{number}"), &format!("F_p,{number}"), Unit::Kn, "Precompression force")
            .by(clause("8.2.1"));
        fixed(
            step.why("Weak units take lower stresses, so that they do not crush.")
                .equals((*stress * area).e(-3))
                .value(),
            2,
        )
    };
    (1..).zip(sets.iter().take(1).flatten()).map(force).collect()
}

/// The specimen stands on end, with its joints vertical.
fn rig(length: f64, unit: f64, is_precompressed: bool) -> Figure {
    const JOINT: f64 = 10.0;
    const STEEL: f64 = 12.0;
    let mut drawing = Drawing::new(300.0, (84.0, 52.0));
    let (inner, outer) = (unit / 2.0, 1.5 * unit + JOINT);
    let offset = (length / 15.0).min(0.4 * unit);
    drawing.rectangle(Ink::Infill, (-outer, 0.0), (outer, length));
    drawing.rectangle(Ink::Masonry, (-inner, 0.0), (inner, length));
    drawing.rectangle(Ink::Solid, (-inner, length), (inner, length + STEEL));
    drawing.rectangle(Ink::Solid, (-inner, length + 2.0 * STEEL), (inner, length + 3.0 * STEEL));
    drawing.rectangle(Ink::Ground, (-outer, -3.0 * STEEL), (outer, -2.0 * STEEL));
    for (sign, side) in [(-1.0, Side::Left), (1.0, Side::Right)] {
        let joint = inner + JOINT / 2.0;
        drawing.rectangle(Ink::Masonry, (sign * (inner + JOINT), 0.0), (sign * outer, length));
        drawing.rectangle(Ink::Solid, (sign * (inner + JOINT), -STEEL), (sign * outer, 0.0));
        drawing.add(Shape::Disc(Ink::Ring, (sign * (joint + offset), -1.5 * STEEL), STEEL / 2.0));
        drawing.add(Shape::Disc(Ink::Ring, (sign * (joint - offset), length + 1.5 * STEEL), STEEL / 2.0));
        if is_precompressed {
            drawing.rectangle(Ink::Ground, (sign * outer, 0.0), (sign * (outer + STEEL), length));
            drawing.force((sign * (outer + STEEL), 0.75 * length), side, "Fp");
        }
    }
    drawing.add(Shape::Disc(Ink::Ring, (0.0, length + 3.5 * STEEL), STEEL / 2.0));
    drawing.line(Ink::Thin, &[(0.0, length + 4.0 * STEEL)]);
    drawing.force((0.0, length + 4.0 * STEEL), Side::Above, "F, through a ball hinge");
    drawing.label((inner, length + 1.5 * STEEL), Side::Right, "12 mm rollers");
    drawing.dimension((-outer - STEEL, 0.0), (-outer - STEEL, length), Side::Left, 0, &brief(length).to_string());
    drawing.shows_input("unit_length");
    drawing.dimension((-inner, -3.0 * STEEL), (inner, -3.0 * STEEL), Side::Below, 0, &brief(unit).to_string());
    drawing.shows_input("unit_height");
    let caption =
        "A type I specimen, to scale in mm. The rollers stand close to the joints; their offset is indicative.";
    Figure::new("The rig", caption, Content::Drawing(drawing)).wide()
}
