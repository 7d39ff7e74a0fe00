//! The test report: items a) to r) of clause 11, and the table of specimens.

use super::conformity::{self, spread};
use super::evaluation::{Evaluation, Method};
use super::records::{self, *};
use super::specimens::{Triplet, as_recorded};
use crate::codes::shear_test::{self, STANDARD};
use crate::input::{Field, Inputs};
use crate::sheet::number::fixed;
use crate::sheet::{ResultTable, Tone};

/// Stands in a sentence for a value that was not recorded.
const GAP: &str = "________";
const NOT_APPLICABLE: &str = "Not applicable";

fn or_gap(text: &str) -> &str {
    if text.is_empty() { GAP } else { text }
}

/// `method` is Procedure B's. It is `None` for Procedure A.
pub fn items(
    inputs: &Inputs,
    specimens: &[Triplet],
    found: &Evaluation,
    method: Option<Method>,
    departures: &[String],
) -> ResultTable {
    let mut table = ResultTable::new("Test report", &[]);
    let mut item =
        |name: &str, text: &str| table.push(if text.is_empty() { Tone::Blank } else { Tone::Plain }, &[name, text]);
    let text = |field: &Field| or_gap(inputs.text(field));
    let number = |field: &Field| field.unit.after(or_gap(&as_recorded(inputs.value(field))));
    let result = |value: Option<f64>, decimals: usize, unit: &str| {
        value.map_or("not determined".to_owned(), |value| fixed(value, decimals) + unit)
    };
    let across = |measure: &dyn Fn(&Triplet) -> Option<f64>, unit: &str| {
        let values: Vec<f64> = specimens.iter().filter_map(measure).collect();
        if values.is_empty() { GAP.to_owned() } else { spread(&values, unit) }
    };
    let only_for = |kind: UnitKind, field: &Field| match inputs.choice(&UNIT_KIND) {
        stated if stated.is_none_or(|stated| stated == kind) || inputs.value(field).is_some() => number(field),
        _ => NOT_APPLICABLE.to_owned(),
    };

    item("a) Standard", STANDARD);
    item("b) Laboratory", inputs.text(&LABORATORY));
    item("c) Procedure", if method.is_none() { "A" } else { "B" });
    item("d) Date of building, and number", &format!("{}; {} specimens", text(&BUILT), specimens.len()));
    item("e) Curing conditions", inputs.text(&CURING));
    let age = conformity::age(inputs).map(|days| format!(", at {days} days")).unwrap_or_default();
    item("f) Date of testing", &format!("{}{age}", inputs.text(&TESTED)));
    let (lengths, widths) =
        (across(&|specimen| specimen.size.length, "mm"), across(&|specimen| specimen.size.width, "mm"));
    let kind = inputs.choice(&SPECIMEN_TYPE).map_or(GAP, SpecimenType::key);
    item(
        "g) Specimens",
        &format!("{}. Type {kind}; length {lengths}; width {widths}; joints {}", text(&DESCRIPTION), number(&JOINT)),
    );
    item(
        "h) Units and mortar",
        &format!("Units: {}. Mortar: flow {}, air content {}", text(&UNITS), number(&FLOW), number(&AIR)),
    );
    item("i) Age of concrete units", &only_for(UnitKind::Concrete, &UNIT_AGE));
    item("j) Mortar type and mixing", &format!("{}. Mixing: {}", text(&MORTAR), text(&MIXING)));
    item(
        "k) Conditioning and moisture",
        &format!("{}. Moisture: {}", text(&CONDITIONING), only_for(UnitKind::Autoclaved, &MOISTURE)),
    );
    item(
        "l) Maximum loads",
        &format!("{}; each is in the table of specimens", across(&|specimen| Some(specimen.load), "kN")),
    );
    item("m) Strength of the units", &mean_strength(inputs, &UNIT_RESULTS));
    item("n) Strength of the mortar", &mean_strength(inputs, &MORTAR_RESULTS));
    let bounds = specimens.iter().filter(|specimen| !specimen.is_valid()).count();
    item("o) Individual results", &format!("In the table of specimens. Lower bounds recorded: {bounds}"));
    let by = method.map_or(String::new(), |method| format!(", by the {} method", method.key()));
    let [fv0, fvk0] = [found.fv0, found.fvk0].map(|strength| result(strength, 2, " N/mm²"));
    item("p) Initial shear strength", &format!("Mean {fv0}; characteristic {fvk0}{by}"));
    let [alpha, alpha_k] = [found.alpha, found.alpha_k].map(|angle| result(angle, 0, "°"));
    let friction = format!("Mean {alpha}; characteristic {alpha_k}");
    item("q) Angle of internal friction", if method.is_none() { &friction } else { NOT_APPLICABLE });
    item("r) Remarks", inputs.text(&REMARKS));
    item(
        "Departures from the standard",
        &if departures.is_empty() { "None recorded".to_owned() } else { departures.join(". ") },
    );
    item("Signed and dated", "");
    table
}

fn mean_strength(inputs: &Inputs, list: &Field) -> String {
    let results = records::strengths(inputs, list);
    let Some((mean, variation)) = shear_test::mean_and_variation(&results) else { return String::new() };
    let variation = variation.map_or(GAP.to_owned(), |variation| fixed(variation, 1));
    format!("Mean {} N/mm² of {}; coefficient of variation {variation}%", fixed(mean, 2), results.len())
}

pub fn specimens(specimens: &[Triplet]) -> ResultTable {
    let headings = [
        "Specimen",
        "Length (mm)",
        "Width (mm)",
        "Area (mm²)",
        "Max load (kN)",
        "Fp (kN)",
        "fp (N/mm²)",
        "fv (N/mm²)",
        "Mode",
        "Use",
    ];
    let mut table = ResultTable { offers_csv: true, ..ResultTable::new("Specimens", &headings) };
    for specimen in specimens {
        let [length, width, area] = specimen.size.texts();
        let [load, force] = [specimen.load, specimen.force].map(|force| as_recorded(Some(force)));
        let [fp, fv] = [&specimen.precompression, &specimen.strength].map(|stress| fixed(stress.value(), 2));
        let mode = format!("{} {}", specimen.mode.key(), specimen.mode.label().to_ascii_lowercase());
        let (tone, role) = if specimen.is_valid() { (Tone::Plain, "valid") } else { (Tone::Quiet, "lower bound") };
        table.push(tone, &[&specimen.size.name, &length, &width, &area, &load, &force, &fp, &fv, &mode, role]);
    }
    table.note = "Fp and fp are the precompression as a force and a stress, and fv is the shear strength.".to_owned();
    table
}
