//! Whether the test was done as the standard requires. Each item is met, not met or not recorded.

use super::records::{self, *};
use super::specimens::Triplet;
use crate::codes::shear_test::{
    self, AGE_AT_TEST, CURING_STRESS, LOADING_RATE, LONGEST_CUT, LONGEST_WHOLE, TALLEST_FOR_TYPE_I,
};
use crate::input::date::day_number;
use crate::input::{Field, Inputs, Menu, YesNo};
use crate::mechanics::statistics::mean;
use crate::sheet::number::{Rounded, brief, fixed, half_up};
use crate::sheet::{ResultTable, Tone};

/// What was found, and whether it conforms. Either may be unrecorded.
#[derive(Default)]
struct Finding(String, Option<bool>);

impl From<Option<(String, bool)>> for Finding {
    fn from(found: Option<(String, bool)>) -> Self {
        found.map(|(text, is_met)| Self(text, Some(is_met))).unwrap_or_default()
    }
}

pub struct Conformity {
    pub table: ResultTable,
    pub departures: Vec<String>,
    pub unrecorded: usize,
}

impl Conformity {
    fn add(&mut self, item: &str, required: &str, finding: impl Into<Finding>) {
        let Finding(found, is_met) = finding.into();
        let (tone, outcome) = match is_met {
            Some(true) => (Tone::Good, "✓ met"),
            Some(false) => (Tone::Bad, "✕ not met"),
            None => (Tone::Quiet, "not recorded"),
        };

        self.unrecorded += usize::from(tone == Tone::Quiet);
        self.departures.extend((tone == Tone::Bad).then(|| format!("{item}: {found} (required: {required})")));
        self.table.push(tone, &[item, required, &found, outcome]);
    }
}

pub fn age(inputs: &Inputs) -> Option<i32> {
    Some(day_number(inputs.text(&TESTED))? - day_number(inputs.text(&BUILT))?)
}

fn within(value: f64, (least, most): (f64, f64)) -> bool {
    (least - 1e-9..=most + 1e-9).contains(&value)
}

pub fn spread(values: &[f64], unit: &str) -> String {
    let low = values.iter().copied().fold(f64::MAX, f64::min);
    let [low, high] = [low, values.iter().copied().fold(f64::MIN, f64::max)].map(|end| Rounded::new(end, 4));
    if low == high { format!("{low} {unit}") } else { format!("{low} to {high} {unit}") }
}

/// A measurement on every specimen. One departure fails it, but it is met only if none is missing.
fn of_each(
    specimens: &[Triplet],
    measure: &dyn Fn(&Triplet) -> Option<f64>,
    unit: &str,
    conforms: &dyn Fn(f64) -> bool,
) -> Finding {
    let values: Vec<f64> = specimens.iter().filter_map(measure).collect();
    let is_met = values.iter().all(|value| conforms(*value));
    match values.len() {
        0 => Finding::default(),
        count if count == specimens.len() => Finding(spread(&values, unit), Some(is_met)),
        count => {
            Finding(format!("{} on {count} of {}", spread(&values, unit), specimens.len()), (!is_met).then_some(false))
        }
    }
}

fn measured(inputs: &Inputs, field: &Field, range: (f64, f64)) -> Option<(String, bool)> {
    inputs.optional(field).and_then(|value| Some((value.quantity()?.value_text(), within(value.value(), range))))
}

fn answered(inputs: &Inputs, menu: &Menu<YesNo>) -> Option<(String, bool)> {
    inputs.choice(menu).map(|answer| (answer.key().to_owned(), answer == YesNo::Yes))
}

pub fn assess(inputs: &Inputs, specimens: &[Triplet], is_precompressed: bool, has_enough: bool) -> Conformity {
    let table = ResultTable::new("Conformity with the standard", &["Item", "Required", "Found", "Outcome"]);
    let mut list = Conformity { table, departures: Vec::new(), unrecorded: 0 };
    preparation(&mut list, inputs, specimens);
    let valid = specimens.iter().filter(|specimen| specimen.is_valid()).count();
    let required = if is_precompressed { "3 valid at each of 3 levels" } else { "6 valid" };
    list.add("Number of specimens", required, Some((format!("{valid} valid of {}", specimens.len()), has_enough)));
    if is_precompressed {
        precompression(&mut list, inputs, specimens);
    }
    let rates = of_each(specimens, &|specimen| specimen.rate.map(|rate| half_up(rate, 2)), "N/mm² a minute", &|rate| {
        within(rate, LOADING_RATE)
    });
    list.add("Loading rate", "0.1 to 0.4 N/mm² a minute", rates);
    apparatus(&mut list, inputs, specimens);
    list
}

fn preparation(list: &mut Conformity, inputs: &Inputs, specimens: &[Triplet]) {
    let kind = match (inputs.choice(&SPECIMEN_TYPE), inputs.value(&UNIT_HEIGHT)) {
        (Some(SpecimenType::ThreeUnits), _) => Some(("type I".to_owned(), true)),
        (Some(SpecimenType::TwoUnits), Some(height)) => {
            Some((format!("type II, units {height} mm high"), height > TALLEST_FOR_TYPE_I))
        }
        _ => None,
    };
    list.add("Specimen type", "type I, or II for units over 200 mm high", kind);
    let lengths = |conforms: &dyn Fn(f64) -> bool| of_each(specimens, &|specimen| specimen.size.length, "mm", conforms);
    match inputs.value(&UNIT_LENGTH) {
        Some(unit) if unit > LONGEST_WHOLE => {
            list.add(
                "Specimen length",
                "between 300 and 350 mm",
                lengths(&|length| length > LONGEST_WHOLE && length < LONGEST_CUT),
            );
        }
        unit => {
            let found = unit.map(|unit| lengths(&|length| within(length / unit, (0.97, 1.03)))).unwrap_or_default();
            list.add("Specimen length", "the unit's, up to 300 mm (read as within 3%)", found);
        }
    }
    let (required, range) =
        if inputs.is(&JOINT_TYPE, JointType::Thin) { ("1 to 3 mm", (1.0, 3.0)) } else { ("8 to 15 mm", (8.0, 15.0)) };
    list.add("Joint thickness", required, measured(inputs, &JOINT, range));
    list.add("Built promptly", "in 30 minutes, with fresh mortar", answered(inputs, &PROMPT));
    let stress = |specimen: &Triplet| Some(inputs.value(&CURING_MASS)? * 9.81 / specimen.size.area.value());
    list.add(
        "Curing precompression",
        "0.002 to 0.005 N/mm²",
        of_each(specimens, &stress, "N/mm²", &|stress| within(stress, CURING_STRESS)),
    );
    curing(list, inputs);
}

/// The standard relaxes both rules for lime-based mortars, and for no others.
fn curing(list: &mut Conformity, inputs: &Inputs) {
    let is_lime = inputs.is(&LIME, YesNo::Yes);
    if is_lime {
        let found = answered(inputs, &COVERED).map_or("lime-based".to_owned(), |(answer, _)| answer);
        list.add("Kept from drying", "not required of a lime-based mortar", Some((found, true)));
    } else {
        list.add("Kept from drying", "closely covered, unless the mortar is lime-based", answered(inputs, &COVERED));
    }
    let specified = inputs.number(&SPECIFIED_AGE).value();
    let (due, reason) = match (specified == AGE_AT_TEST, is_lime) {
        (true, _) => (AGE_AT_TEST, ""),
        (false, true) => (specified, ", as specified for a lime-based mortar"),
        (false, false) => (AGE_AT_TEST, ", unless the mortar is lime-based"),
    };
    let found = age(inputs).map(|days| (format!("{days} days"), (f64::from(days) - due).abs() <= 1.0));
    list.add("Age at test", &format!("{due} ± 1 days{reason}"), found);
}

fn precompression(list: &mut Conformity, inputs: &Inputs, specimens: &[Triplet]) {
    let stresses: Vec<f64> = specimens.iter().map(|specimen| specimen.precompression.value()).collect();
    let levels: Vec<f64> = shear_test::levels(&stresses).iter().map(|level| mean(level)).collect();
    let strength = shear_test::mean_and_variation(&records::strengths(inputs, &UNIT_RESULTS)).map(|(mean, _)| mean);
    let sets = strength.map(shear_test::precompressions).unwrap_or_default();
    let is_near = |stress: &f64, nominal: &f64| within(stress / nominal, (0.9, 1.1));
    let is_followed = |set: &[f64; 3]| {
        set.iter().all(|nominal| stresses.iter().any(|stress| is_near(stress, nominal)))
            && stresses.iter().all(|stress| set.iter().any(|nominal| is_near(stress, nominal)))
    };
    let listed = |values: &[f64]| values.iter().map(|value| fixed(*value, 2)).collect::<Vec<_>>().join(", ");
    let required = match strength {
        None => "set by the unit strength".to_owned(),
        Some(strength) => {
            let sets: Vec<String> = sets.iter().map(|set| listed(set)).collect();
            format!("{} for {} N/mm² units (read as within 10%)", sets.join(" or "), brief(strength))
        }
    };
    let found = strength.map(|_| (format!("{} N/mm²", listed(&levels)), sets.iter().any(is_followed)));
    list.add("Precompression levels", &required, found);
    list.add(
        "Precompression held",
        "within ±2%",
        of_each(specimens, &|specimen| specimen.drift, "%", &|drift| drift.abs() <= 2.0),
    );
    list.add("Precompression spread", "evenly, over the whole length", answered(inputs, &EVEN_PRECOMPRESSION));
}

fn apparatus(list: &mut Conformity, inputs: &Inputs, specimens: &[Triplet]) {
    list.add("Machine's repeatability", "2% or better", measured(inputs, &REPEATABILITY, (0.0, 2.0)));
    list.add("Machine's mean error", "within ±2%", measured(inputs, &MEAN_ERROR, (-2.0, 2.0)));
    list.add("Machine's error of zero", "within ±0.4% of the range", measured(inputs, &ZERO_ERROR, (-0.4, 0.4)));
    let share = |specimen: &Triplet| Some(100.0 * specimen.load / inputs.value(&FULL_SCALE)?);
    list.add(
        "Machine's range",
        "failure above 20% of full scale",
        of_each(specimens, &share, "%", &|share| share > 20.0 && share <= 100.0),
    );
    list.add("Accuracy of areas", "1% or better", measured(inputs, &AREA_ERROR, (0.0, 1.0)));
    list.add("Plates", "at least 12 mm thick", measured(inputs, &PLATE, (12.0, f64::MAX)));
    list.add("Roller diameter", "12 mm", measured(inputs, &ROLLER, (11.5, 12.5)));
    let widest = specimens.iter().filter_map(|specimen| specimen.size.width).reduce(f64::max);
    list.add(
        "Roller length",
        "at least the unit's width",
        widest.and_then(|width| measured(inputs, &ROLLER_LENGTH, (width, f64::MAX))),
    );
    list.add("Load applied", "through a central ball hinge", answered(inputs, &BALL_HINGE));
}
