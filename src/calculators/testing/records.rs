//! What the laboratory records about a set of triplets, besides their loads. All of it is optional.

use crate::input::{Choice, Field, Group, Inputs, Menu, Table, YesNo, options};
use crate::sheet::Unit;

const fn measured(key: &'static str, label: &'static str, unit: Unit, range: (f64, f64)) -> Field {
    Field::number(key, "", label, unit, range).optional("not recorded")
}

const fn yes_or_no(key: &'static str, label: &'static str) -> Menu<YesNo> {
    Menu::among(key, label, YesNo::YES_FIRST).optional("Not recorded")
}

pub static LABORATORY: Field = Field::text("laboratory", "Laboratory");
pub static BUILT: Field = Field::date("built", "Built on");
pub static TESTED: Field = Field::date("tested", "Tested on");
pub static CURING: Field = Field::text("curing", "Curing: time, temperature, humidity");
pub static DESCRIPTION: Field = Field::text("description", "Description of the specimens");
pub static REMARKS: Field = Field::text("remarks", "Remarks");
pub static REPORT: Group = Group {
    title: "Laboratory and dates",
    folded: true,
    fields: &[&LABORATORY, &BUILT, &TESTED, &CURING, &DESCRIPTION, &REMARKS],
};

const STRENGTH: Field = Field::number("strength", "", "Strength", Unit::NPerMm2, (0.1, 300.0));
const STRENGTHS: &Table = &Table::new("Result", &[STRENGTH], |_| (0, 30));

pub static UNITS: Field = Field::text("unit_description", "Description of the units");

options! {
    pub enum UnitKind {
        Clay => Choice::new("clay", "Clay or stone"),
        Concrete => Choice::new("concrete", "Concrete, not autoclaved"),
        Autoclaved => Choice::new("autoclaved", "Calcium silicate or aerated"),
    }
}

pub static UNIT_KIND: Menu<UnitKind> = Menu::new("unit_kind", "Kind of unit").optional("Not recorded");
pub static UNIT_LENGTH: Field = measured("unit_length", "Unit length", Unit::Mm, (50.0, 2000.0));
pub static UNIT_HEIGHT: Field = measured("unit_height", "Unit height", Unit::Mm, (20.0, 1000.0));
pub static CONDITIONING: Field = Field::text("conditioning", "Conditioning before laying");
pub static UNIT_AGE: Field = measured("unit_age", "Age of concrete units", Unit::Days, (1.0, 10_000.0));
pub static MOISTURE: Field = measured("moisture", "Moisture by mass", Unit::Percent, (0.0, 100.0));
pub static UNIT_RESULTS: Field = Field::table("unit_result", "Unit strength", STRENGTHS);
pub static UNIT_RECORDS: Group = Group {
    title: "Units",
    folded: true,
    fields: &[&UNITS, &UNIT_KIND.field, &UNIT_LENGTH, &UNIT_HEIGHT, &CONDITIONING, &UNIT_AGE, &MOISTURE, &UNIT_RESULTS],
};

pub static MORTAR: Field = Field::text("mortar_description", "Type of mortar");
pub static LIME: Menu<YesNo> = yes_or_no("lime", "Lime-based mortar")
    .help("Only a lime-based mortar may be cured uncovered, or tested at another age than 28 days.");
pub static MIXING: Field = Field::text("mixing", "Mixing procedure");
pub static FLOW: Field = measured("flow", "Flow value", Unit::Mm, (100.0, 300.0));
pub static AIR: Field = measured("air", "Air content", Unit::Percent, (0.0, 50.0));
pub static MORTAR_RESULTS: Field = Field::table("mortar_result", "Mortar strength", STRENGTHS);
pub static MORTAR_RECORDS: Group =
    Group { title: "Mortar", folded: true, fields: &[&MORTAR, &LIME.field, &MIXING, &FLOW, &AIR, &MORTAR_RESULTS] };

options! {
    pub enum SpecimenType {
        ThreeUnits => Choice::new("I", "I: three units"),
        TwoUnits => Choice::new("II", "II: two units"),
    }
}

pub static SPECIMEN_TYPE: Menu<SpecimenType> = Menu::new("type", "Specimen type").optional("Not recorded");

options! {
    pub enum JointType {
        Ordinary => Choice::new("ordinary", "Ordinary"),
        Thin => Choice::new("thin", "Thin layer"),
    }
}

pub static JOINT_TYPE: Menu<JointType> = Menu::new("joints", "Joints").or(JointType::Ordinary.key());
pub static JOINT: Field = measured("joint", "Joint thickness", Unit::Mm, (0.1, 50.0));
pub static PROMPT: Menu<YesNo> =
    yes_or_no("prompt", "Built promptly").help("Within 30 minutes of conditioning, with mortar under an hour old.");
pub static CURING_MASS: Field = measured("curing_mass", "Mass on each while curing", Unit::Kg, (0.0, 1000.0));
pub static COVERED: Menu<YesNo> = yes_or_no("covered", "Covered while curing");
pub static SPECIFIED_AGE: Field = Field::number("age_specified", "", "Age specified", Unit::Days, (1.0, 1000.0))
    .or("28")
    .help("Another age than 28 days counts only if the mortar is recorded as lime-based.");
pub static BUILDING: Group = Group {
    title: "Building and curing",
    folded: true,
    fields: &[
        &SPECIMEN_TYPE.field,
        &JOINT_TYPE.field,
        &JOINT,
        &PROMPT.field,
        &CURING_MASS,
        &COVERED.field,
        &SPECIFIED_AGE,
    ],
};

pub static FULL_SCALE: Field = measured("full_scale", "Full scale of the range", Unit::Kn, (1.0, 20_000.0));
pub static REPEATABILITY: Field = measured("repeatability", "Repeatability", Unit::Percent, (0.0, 50.0));
pub static MEAN_ERROR: Field = measured("mean_error", "Mean error", Unit::Percent, (-50.0, 50.0));
pub static ZERO_ERROR: Field = measured("zero_error", "Error of zero", Unit::Percent, (-50.0, 50.0));
pub static AREA_ERROR: Field = measured("area_error", "Accuracy of areas", Unit::Percent, (0.0, 50.0));
pub static PLATE: Field = measured("plate", "Plate thickness", Unit::Mm, (1.0, 200.0));
pub static ROLLER: Field = measured("roller", "Roller diameter", Unit::Mm, (1.0, 200.0));
pub static ROLLER_LENGTH: Field = measured("roller_length", "Roller length", Unit::Mm, (10.0, 2000.0));
pub static BALL_HINGE: Menu<YesNo> = yes_or_no("ball_hinge", "Loaded through a ball hinge");
pub static EVEN_PRECOMPRESSION: Menu<YesNo> = yes_or_no("platens", "Precompression spread evenly")
    .help("By full-length platens, or by full-length beams at least as deep as they overhang.");
pub static APPARATUS: Group = Group {
    title: "Machine and rig",
    folded: true,
    fields: &[
        &FULL_SCALE,
        &REPEATABILITY,
        &MEAN_ERROR,
        &ZERO_ERROR,
        &AREA_ERROR,
        &PLATE,
        &ROLLER,
        &ROLLER_LENGTH,
        &BALL_HINGE.field,
        &EVEN_PRECOMPRESSION.field,
    ],
};

pub fn strengths(inputs: &Inputs, list: &Field) -> Vec<f64> {
    inputs.rows(list).iter().filter_map(|row| row.value(&STRENGTH)).collect()
}
