//! Beams and plates by the Monier paper's formulae, each beside a modern analysis.

mod beam;
mod beam_tests;
mod plate;

pub use beam::BEAM;
pub use plate::PLATE;

use super::{Calculator, Example};
use crate::codes::monier;
use crate::input::{Field, Group, Inputs, Need};
use crate::sheet::drawing::bar_chart;
use crate::sheet::figure::{Content, Figure};
use crate::sheet::number::fixed;
use crate::sheet::{Expr, Problem, ResultTable, Sheet, Tone, Unit};

const STRESSES: (f64, f64) = (0.05, 2000.0);

const AS_PRINTED: &str = "As printed in the paper";

static B: Field = Field::number("b", "b", "Breadth", Unit::Mm, (5.0, 5000.0));
static TEST_LOAD: Field =
    Field::number("test_load", "W", "Breaking load at midspan", Unit::Kn, (0.01, 20_000.0)).optional("no test");
static TEST_SPAN: Field =
    Field::number("test_span", "L", "Span of the test", Unit::Mm, (50.0, 30_000.0)).optional("no test");
static PAPER_MOMENT: Field =
    Field::number("paper_moment", "M_paper", "The paper's own figure", Unit::KnM, (0.001, 100_000.0)).optional("none");
static COMPARISON: Group =
    Group { title: "For comparison", folded: false, fields: &[&TEST_LOAD, &TEST_SPAN, &PAPER_MOMENT] };

fn begin(inputs: &Inputs, sheet: &mut Sheet) {
    (sheet.basis, sheet.is_imperial) = (monier::BASIS, inputs.is_imperial);
    sheet.part("The paper's formula");
}

/// Sets the paper's moment, which comes first, beside the other `moments` and any test.
fn compare(
    calculator: &Calculator,
    inputs: &Inputs,
    sheet: &mut Sheet,
    mut moments: Vec<(&'static str, Expr)>,
) -> Result<(), Problem> {
    let ours = moments[0].1.value();
    match (inputs.optional(&TEST_LOAD), inputs.optional(&TEST_SPAN)) {
        (Some(load), Some(span)) => {
            let moment = sheet.in_metric(load * span / 4.0, -3);
            moments.push((
                "The test",
                sheet
                    .step("m_test", "M_test", Unit::KnM, "Moment in the test")
                    .why("Its own weight is left out.")
                    .equals(moment),
            ));
        }
        (None, None) => {}
        (load, _) => {
            return Err(
                if load.is_some() { &TEST_SPAN } else { &TEST_LOAD }.needed("A test needs both its load and its span.")
            );
        }
    }
    let unit = sheet.unit(Unit::KnM);
    let mut table = ResultTable {
        leads: true,
        ..ResultTable::new("Moments side by side", &["By", "Moment", "Over the formula's"])
    };
    let printed = paper_s_figure(calculator, inputs, sheet);
    for (index, (name, moment)) in moments.iter().chain(&printed).enumerate() {
        table.push(
            if index == 0 { Tone::Strong } else { Tone::Plain },
            &[name, &unit.show(moment.value()), &fixed(moment.value() / ours, 3)],
        );
    }
    if printed.is_some_and(|(name, _)| name == AS_PRINTED) {
        table.note =
            "On the paper's own inputs the two differ only because it rounds the depth of the neutral axis.".to_owned();
    }
    let bars: Vec<_> = moments
        .iter()
        .map(|(name, moment)| (format!("{name}: {}", unit.show(moment.value())), 0.0, moment.value()))
        .collect();
    sheet.figures.push(Figure::new("Moments at rupture", "", Content::Drawing(bar_chart(&bars, &|index| index == 0))));
    sheet.tables.push(table);
    sheet.headline = Some(unit.show(ours));
    sheet.summary = "That is the moment of rupture by the paper's formula, which balances moments about the neutral axis but not forces.".to_owned();
    Ok(())
}

/// The figure that is entered, with its name. One of the paper's is shown only beside the inputs that it is for.
fn paper_s_figure(calculator: &Calculator, inputs: &Inputs, sheet: &mut Sheet) -> Option<(&'static str, Expr)> {
    let moment = inputs.optional(&PAPER_MOMENT)?;
    let is_its_source = |example: &&Example| calculator.is_as_in(example, inputs, &[&PAPER_MOMENT]);
    let Some(example) = calculator.examples.iter().find(is_its_source) else {
        return Some(("The figure entered", moment));
    };
    let mut member = calculator.fields();
    member.retain(|field| field.need == Need::Required);
    if calculator.is_as_in(example, inputs, &member) {
        return Some((AS_PRINTED, moment));
    }
    sheet.advise("The paper's own figure is for other inputs than these, so it is left out.");
    None
}
