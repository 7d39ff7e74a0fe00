//! The initial shear strength of masonry, from tests on triplets.

use super::evaluation::{self, Evaluation, Method};
use super::specimens::{PROCEDURE, Procedure, TRIPLETS, Triplet};
use super::{conformity, records, report};
use crate::calculators::shear_wall::SHEAR_WALL;
use crate::calculators::sizing::Sizing;
use crate::calculators::{Calculator, Example, Handover, job};
use crate::codes::ec6::shear::{FVK0, FVK0_SOURCE};
use crate::codes::masonry::StrengthSource;
use crate::codes::shear_test::{self, clause};
use crate::codes::{CODE, Code};
use crate::input::{Group, Inputs, Menu};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Hotspot, Point, Role, Series};
use crate::sheet::number::fixed;
use crate::sheet::{Problem, Sheet, Unit};

pub static TRIPLET: Calculator = Calculator {
    slug: "triplet",
    title: "Shear test on triplets",
    summary: "From a spreadsheet of results to the initial shear strength, and a report ready to sign.",
    sketch: include_str!("../sketches/triplet.svg"),
    groups: &[
        &job::JOB,
        &Group { title: "Evaluation", folded: false, fields: &[&PROCEDURE.field, &METHOD.field, &TRIPLETS] },
        &records::REPORT,
        &records::UNIT_RECORDS,
        &records::MORTAR_RECORDS,
        &records::BUILDING,
        &records::APPARATUS,
    ],
    results: &["n_valid", "fv0", "fvk0", "alpha", "alpha_k", "fvk0_simple", "fvk0_statistical"],
    examples: &[
        Example {
            name: "Invented data, Procedure A",
            inputs: "procedure=A&specimen=215,102,15.9,4.39,A1,P1&specimen=214,102.5,18.3,4.39,A1,P2\
                     &specimen=216,102,16.8,4.41,A2,P3&specimen=215,102.5,29.1,13.22,A1,P4&specimen=214,102,27.2,13.1,A2,P5\
                     &specimen=215,101.5,30.6,13.09,A1,P6&specimen=216,102.5,41.9,22.14,A1,P7&specimen=215,102,38.7,21.93,A2,P8\
                     &specimen=214,102,34.2,21.83,A4,P9&specimen=215,102.5,42.4,22.04,A1,P10\
                     &built=2026-03-02&tested=2026-03-30&unit_kind=clay&unit_length=215&unit_result=31.2&unit_result=28.7\
                     &unit_result=33.5&type=I&joint=10&curing_mass=7.5",
        },
        Example {
            name: "Invented data, Procedure B",
            inputs: "procedure=B&method=statistical&specimen=215,102,12.6,0,A1&specimen=214,102,10.9,0,A1\
                     &specimen=215,102.5,14.1,0,A2&specimen=216,102,11.8,0,A1&specimen=215,102,9.7,0,A3\
                     &specimen=214,101.5,13.2,0,A1&specimen=215,102.5,12.1,0,A2",
        },
    ],
    usual: |form| form.choose(&PROCEDURE, Procedure::A),
    sizing: &Sizing::NONE,
    calculate,
};

static METHOD: Menu<Method> =
    Menu::new("method", "Method reported").or(Method::Simple.key()).when(|form| form.is(&PROCEDURE, Procedure::B));

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    sheet.basis = shear_test::BASIS;
    let method = inputs.choice(&METHOD);
    let is_precompressed = method.is_none();
    let specimens: Vec<Triplet> =
        inputs.rows(&TRIPLETS).iter().map(|row| Triplet::read(row, is_precompressed)).collect::<Result<_, _>>()?;
    let first = specimens.first().ok_or_else(|| TRIPLETS.needed("Enter or import the specimens."))?;
    if conformity::age(inputs).is_some_and(|days| days < 0) {
        return Err(records::TESTED.problem("This is before the specimens were built."));
    }

    sheet.part("The first specimen, as a pattern for the rest");
    let step = sheet.step("fv_first", "f_v", Unit::NPerMm2, "Shear strength").by(clause("9"));
    step.why("The load is shared by two joints. Rounded values are carried on, so that a reader can redo the report.")
        .equals(&first.strength);
    if is_precompressed {
        sheet.step("fp_first", "f_p", Unit::NPerMm2, "Precompression").by(clause("9")).equals(&first.precompression);
    }
    sheet.part("Evaluation");
    let found = match method {
        None => evaluation::procedure_a(sheet, &specimens),
        Some(method) => evaluation::procedure_b(sheet, &specimens, method == Method::Statistical),
    };
    let conformity = conformity::assess(inputs, &specimens, is_precompressed, found.shortfall.is_none());
    summarise(sheet, &found, conformity.departures.len(), conformity.unrecorded);
    sheet.figures.push(graph(&specimens, &found, is_precompressed));
    let items = report::items(inputs, &specimens, &found, method, &conformity.departures);
    sheet.tables.extend([items, report::specimens(&specimens), conformity.table]);
    Ok(())
}

fn summarise(sheet: &mut Sheet, found: &Evaluation, departures: usize, unrecorded: usize) {
    let (Some(fv0), Some(fvk0)) = (found.fv0, found.fvk0) else {
        sheet.headline = Some("No characteristic strength".to_owned());
        return;
    };
    sheet.headline = Some(format!("fvk0 = {} N/mm²", fixed(fvk0, 2)));
    let mut wall = Handover::to(&SHEAR_WALL);
    wall.choice(&CODE, Code::Ec6);
    wall.number(&FVK0, fvk0);
    wall.choice(&FVK0_SOURCE, StrengthSource::Tests);
    sheet.offers.push(wall.offer("Use fvk0 in a Eurocode 6 shear wall"));
    let friction = found
        .alpha
        .zip(found.alpha_k)
        .map(|(mean, low)| format!(" The friction angle is {mean}°, or {low}° characteristic."));
    sheet.summary = format!(
        "That is the characteristic initial shear strength. The mean is {} N/mm².{} Requirements of the standard not met: \
         {departures}. Not recorded: {unrecorded}.",
        fixed(fv0, 2),
        friction.unwrap_or_default()
    );
}

fn graph(specimens: &[Triplet], found: &Evaluation, is_precompressed: bool) -> Figure {
    let place = |specimen: &Triplet| -> Point {
        (
            if is_precompressed { specimen.precompression.value() } else { specimen.size.row as f64 + 1.0 },
            specimen.strength.value(),
        )
    };
    let end = specimens.iter().map(|specimen| place(specimen).0).fold(0.0, f64::max);
    let end = if is_precompressed { 1.1 * end } else { end + 1.0 };
    let (intercept, slope) = found.line.or(found.fv0.map(|mean| (mean, 0.0))).unzip();
    let line = |name: &'static str, role: Role, start: Option<f64>, share: f64| {
        Some(Series { name: name.into(), role, points: vec![(0.0, start?), (end, start? + share * slope? * end)] })
    };
    let scatter = |name: &'static str, role: Role| {
        let points: Vec<Point> =
            specimens.iter().filter(|specimen| specimen.is_valid() == (role == Role::Dots)).map(place).collect();
        (!points.is_empty()).then_some(Series { name: name.into(), role, points })
    };
    let series = [
        scatter("Valid", Role::Dots),
        scatter("Lower bound", Role::Rings),
        line("Mean", Role::Curve, intercept, 1.0),
        line("Characteristic", Role::Limit, found.fvk0, 0.8),
    ];
    let x = if is_precompressed { Axis::new("Precompression", Unit::NPerMm2) } else { Axis::new("Row", Unit::None) };
    let chart = Chart::new(x, Axis::new("Shear strength", Unit::NPerMm2), series.into_iter().flatten().collect());
    let title =
        if is_precompressed { "Shear strength against precompression" } else { "Shear strength of each specimen" };
    let hotspots = specimens.iter().map(|specimen| Hotspot::for_row(place(specimen), specimen.size.row)).collect();
    Figure {
        hotspots,
        ..Figure::new(title, "Lower bounds are shown, but left out of the evaluation.", Content::Chart(chart)).wide()
    }
}
