//! The characteristic compressive strength of masonry, from tests on prisms.

use super::specimens::{AREA, LENGTH, NAME, Size, WIDTH, as_recorded};
use crate::calculators::common::materials::{FK, FK_SOURCE};
use crate::calculators::sizing::Sizing;
use crate::calculators::{Calculator, Example, Handover, beam, column, job, section, shear_wall, wall};
use crate::codes::masonry::{FK_GIVEN, StrengthGiven, StrengthSource};
use crate::codes::{Code, shear_test};
use crate::input::import::MOST_SPECIMENS;
use crate::input::{Field, Group, Inputs, Table};
use crate::mechanics::statistics::mean;
use crate::sheet::figure::{Axis, Chart, Content, Figure, Hotspot, Role, Series};
use crate::sheet::number::fixed;
use crate::sheet::{Expr, Problem, ResultTable, Sheet, Status, Tone, Unit};

const FEWEST: usize = 5;
static DESIGNS: [(&Calculator, &str); 5] = [
    (&beam::BEAM, "Use fk in a beam"),
    (&section::SECTION, "In a section"),
    (&wall::WALL, "In a wall"),
    (&column::COLUMN, "In a column"),
    (&shear_wall::SHEAR_WALL, "In a shear wall"),
];

pub static PRISM: Calculator = Calculator {
    slug: "prism",
    title: "Compression test on prisms",
    summary: "The characteristic compressive strength from tests on the masonry itself, ready to carry into a design.",
    sketch: include_str!("../sketches/prism.svg"),
    groups: &[&job::JOB, &Group { title: "Evaluation", folded: false, fields: &[&HEIGHT_FACTOR, &PRISMS] }],
    results: &["n_valid", "f_mean", "fk"],
    examples: &[Example {
        name: "Invented data, six prisms",
        inputs: "height_factor=1&specimen=440,102.5,612&specimen=440,102,571&specimen=441,102.5,655&specimen=439,102.5,598\
                 &specimen=440,103,540&specimen=440,102,633",
    }],
    usual: |_| {},
    sizing: &Sizing::NONE,
    calculate,
};

static HEIGHT_FACTOR: Field = Field::number("height_factor", "k_h", "Height factor", Unit::None, (0.3, 1.0))
    .help("The reduction for the prisms' ratio of height to thickness, from the standard you are testing to. A squat prism tests too strong.");
const LOAD: Field = Field::number("load", "F_max", "Max load", Unit::Kn, (1.0, 20_000.0));
static PRISMS: Field = Field::table(
    "specimen",
    "Specimens",
    &Table::new("Row", &[LENGTH, WIDTH, LOAD, NAME, AREA], |_| (0, MOST_SPECIMENS)).in_grid(&[3, 0, 1, 2, 4]),
)
.help("Area may stand in for length and width.");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    sheet.basis = "By log-normal statistics, as in Annex D of BS 5628-2, which was withdrawn in 2010.";
    let headings = ["Specimen", "Length (mm)", "Width (mm)", "Area (mm²)", "Max load (kN)", "Strength (N/mm²)"];
    let mut table = ResultTable { offers_csv: true, ..ResultTable::new("Specimens", &headings) };
    let (mut strengths, mut hotspots) = (Vec::new(), Vec::new());
    for row in inputs.rows(&PRISMS) {
        let size = Size::read(&PRISMS, row)?;
        let formula = (row.number(&LOAD).e(3) / &size.area).rounded(2);
        let strength = formula.value();
        if !(0.1..=150.0).contains(&strength) {
            return Err(PRISMS.cell_problem(
                size.row,
                2,
                &format!("This gives {}. Check the unit.", Unit::NPerMm2.show(strength)),
            ));
        }
        if strengths.is_empty() {
            sheet.part("The first specimen, as a pattern for the rest");
            sheet.step("f_first", "f", Unit::NPerMm2, "Compressive strength").why("On the gross area.").equals(formula);
        }
        let [length, width, area] = size.texts();
        table.push(
            Tone::Plain,
            &[&size.name, &length, &width, &area, &as_recorded(row.value(&LOAD)), &fixed(strength, 2)],
        );
        hotspots.push(Hotspot::for_row((size.row as f64 + 1.0, strength), size.row));
        strengths.push(strength);
    }
    let end = hotspots.last().ok_or_else(|| PRISMS.needed("Enter or import the specimens."))?.at.0 + 1.0;
    let fk = evaluate(sheet, &strengths, &inputs.number(&HEIGHT_FACTOR));

    let mut series = vec![
        Series { name: "Results".into(), role: Role::Dots, points: hotspots.iter().map(|spot| spot.at).collect() },
        Series::level("Mean", Role::Curve, end, mean(&strengths)),
    ];
    series.extend(fk.map(|fk| Series::level("Characteristic", Role::Limit, end, fk)));
    let chart = Chart::new(Axis::new("Row", Unit::None), Axis::new("Strength", Unit::NPerMm2), series);
    let figure = Figure::new(
        "Strength of each prism",
        "The characteristic value includes the height factor.",
        Content::Chart(chart),
    );
    sheet.figures.push(Figure { hotspots, ..figure.wide() });
    sheet.tables.push(table);
    sheet.leave_unchecked("How the prisms were built, cured and loaded, and the height factor entered.");
    Ok(())
}

fn evaluate(sheet: &mut Sheet, strengths: &[f64], height_factor: &Expr) -> Option<f64> {
    sheet.part("Evaluation");
    let count = sheet.step("n_valid", "n", Unit::None, "Results").stated(strengths.len() as f64, "From the table");
    sheet.step("f_mean", "f_m", Unit::NPerMm2, "Mean strength").stated(mean(strengths), "From the table");
    if strengths.len() < FEWEST {
        sheet.headline = Some("No characteristic strength".to_owned());
        let needed = format!("Five are needed. Still to test: {} more.", FEWEST - strengths.len());
        sheet.fail("count", "Number of results", "There are too few results.", needed);
        return None;
    }
    let k = shear_test::prediction_factor(sheet, &count, 3);
    let fractile = shear_test::log_normal_fractile(sheet, strengths, &k);
    let fk = sheet
        .step("fk", "f_k", Unit::NPerMm2, "Characteristic compressive strength")
        .by(Code::Bs5628.source("Annex D", Status::Unverified))
        .why("Back from the logarithm to a strength, reduced for the prisms' shape.")
        .equals((height_factor * fractile).rounded(2))
        .value();
    sheet.headline = Some(format!("fk = {} N/mm²", fixed(fk, 2)));
    sheet.summary = format!("That is the characteristic compressive strength, from {} prisms.", strengths.len());
    for (calculator, label) in DESIGNS {
        let mut design = Handover::to(calculator);
        design.choice(&FK_GIVEN, StrengthGiven::Typed);
        design.number(&FK, fk);
        design.choice(&FK_SOURCE, StrengthSource::Tests);
        sheet.offers.push(design.offer(label));
    }
    Some(fk)
}
