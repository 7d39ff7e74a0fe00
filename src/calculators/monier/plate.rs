//! A thin concrete plate with iron bars.

use super::{B, COMPARISON, STRESSES};
use crate::calculators::sizing::Sizing;
use crate::calculators::{Calculator, Example, job};
use crate::codes::monier::{self, PAPER};
use crate::input::{Field, Group, Inputs, UNIT_SYSTEM};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Problem, Sheet, Unit};

pub static PLATE: Calculator = Calculator {
    slug: "monier-plate",
    title: "Monier plate",
    summary: "Early reinforced concrete: the strength of a plate and the iron that balances it, then and now.",
    sketch: include_str!("../sketches/monier-plate.svg"),
    groups: &[
        &job::JOB,
        &Group {
            title: "Plate",
            folded: false,
            fields: &[&UNIT_SYSTEM.field, &B, &D, &IRON, &BAR, &F_IRON, &F_CONCRETE, &FC, &FY],
        },
        &COMPARISON,
    ],
    results: &["x", "m_rupture", "as_balanced", "bars_balanced", "m_modern", "m_test"],
    examples: &[
        Example {
            name: "Roberts's tested plate",
            inputs: "unit_system=imperial&b=18&d=1.5625&as=0.392&bar=0.25&f_iron=11200&f_concrete=400&fc=2000&test_load=3900\
                     &test_span=30&paper_moment=24000",
        },
        Example {
            name: "Three bars a foot",
            inputs: "unit_system=imperial&b=12&d=2.5&as=0.23&bar=0.3125&f_iron=11200&f_concrete=500&fc=2000",
        },
    ],
    usual: |_| {},
    sizing: &Sizing::NONE,
    calculate,
};

/// In N/mm², for wrought iron. The paper gives no yield strength.
const ASSUMED_YIELD: f64 = 207.0;

static D: Field = Field::number("d", "d", "Top to the iron's centre", Unit::Mm, (5.0, 2000.0));
static IRON: Field = Field::number("as", "A", "Area of iron", Unit::Mm2, (1.0, 100_000.0));
static BAR: Field = Field::number("bar", "ϕ", "Bar diameter", Unit::Mm, (2.0, 60.0)).optional("not given");
static F_IRON: Field = Field::number("f_iron", "f_i", "Working stress of the iron", Unit::NPerMm2, (5.0, 700.0));
static F_CONCRETE: Field =
    Field::number("f_concrete", "f_w", "Working stress of the concrete", Unit::NPerMm2, (0.2, 100.0));
static FC: Field = Field::number("fc", "f_c", "Crushing strength", Unit::NPerMm2, STRESSES);
static FY: Field =
    Field::number("fy", "f_y", "Yield strength of the iron", Unit::NPerMm2, (50.0, 1000.0)).optional("wrought iron");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    super::begin(inputs, sheet);
    let [b, d, iron, f_iron, f_concrete, fc] =
        [&B, &D, &IRON, &F_IRON, &F_CONCRETE, &FC].map(|field| inputs.number(field));
    if iron.value() >= b.value() * d.value() / 2.0 {
        return Err(IRON.problem("This much iron would fill half the section or more."));
    }
    let step = sheet.step("k", "k", Unit::Mm, "The iron as a depth of concrete, three times over");
    let k = step
        .why("The paper weighs the iron by the ratio of the working stresses.")
        .equals(3.0 * &f_iron * &iron / (&f_concrete * &b));
    let step = sheet.step("x", "x", Unit::Mm, "Neutral axis, from the iron").by(PAPER);
    let x =
        step.why("The iron and the concrete have equal moments about it.").equals(monier::plate_neutral_axis(&d, &k));
    let moment = sheet.in_metric(monier::rupture_moment(&b, &(&d - &x), &fc), -6);
    let m_rupture = sheet
        .step("m_rupture", "M_r", Unit::KnM, "Moment of rupture")
        .by(PAPER)
        .why("Twice the concrete's share.")
        .equals(moment);
    let step = sheet.step("as_balanced", "A_bal", Unit::Mm2, "Balanced iron").by(PAPER);
    let balanced = step.why("It keeps the neutral axis at half the depth.").equals(monier::balanced_iron(
        &b,
        &d,
        &f_concrete,
        &f_iron,
    ));
    if let Some(bar) = inputs.optional(&BAR) {
        let (run, name, words) =
            if sheet.is_imperial { (12.0, "Bars a foot", "a foot") } else { (1000.0, "Bars a metre", "a metre") };
        let count = sheet
            .step("bars_balanced", "n", Unit::None, name)
            .equals(run * balanced / (&b * Expr::pi() * bar.squared() / 4.0));
        sheet.advise(format!(
            "The balanced iron is {} bars {words}, of {}.",
            count.value().ceil(),
            sheet.unit(Unit::Mm).show(bar.value())
        ));
    }

    sheet.part("A modern analysis");
    let fy = inputs.optional(&FY).unwrap_or_else(|| {
        sheet.assume("The iron yields at 207 N/mm² (30,000 psi), as wrought iron might. Drawn wire is much stronger.");
        sheet.step("fy", "f_y", Unit::NPerMm2, "Yield strength of the iron").stated(ASSUMED_YIELD, "Assumed")
    });
    let step = sheet.step("block", "a", Unit::Mm, "Depth of the stress block");
    let block = step
        .why("The forces balance, up to the depth at which the concrete crushes first.")
        .equals((&iron * fy / (0.85 * &fc * &b)).at_most(0.5 * &d));
    let moment = sheet.in_metric(0.85 * &fc * &b * &block * (&d - &block / 2.0), -6);
    let m_modern =
        sheet.step("m_modern", "M_m", Unit::KnM, "Moment at yield").why("With no partial factors.").equals(moment);
    sheet.figures.push(section([b.value(), d.value(), x.value(), iron.value()], inputs.value(&BAR)));
    super::compare(&PLATE, inputs, sheet, vec![("The paper's formula", m_rupture), ("A modern analysis", m_modern)])
}

fn section([b, d, x, iron]: [f64; 4], bar: Option<f64>) -> Figure {
    let count = bar.map_or(6.0, |bar| (4.0 * iron / (std::f64::consts::PI * bar * bar)).round().clamp(1.0, 60.0));
    let radius = (iron / count / std::f64::consts::PI).sqrt();
    let mut drawing = Drawing::new(200.0, (40.0, 44.0));
    drawing.rectangle(Ink::Infill, (0.0, -(0.28 * d).max(1.5 * radius)), (b, d));
    drawing.rectangle(Ink::Shade, (0.0, x), (b, d));
    (0..count as u8)
        .for_each(|index| drawing.add(Shape::Disc(Ink::Solid, (b * (f64::from(index) + 0.5) / count, 0.0), radius)));
    drawing.dimension((0.0, d), (b, d), Side::Above, 0, &format!("b = {}", brief(b)));
    drawing.shows_input("b");
    drawing.dimension((0.0, 0.0), (0.0, d), Side::Left, 0, &format!("d = {}", brief(d)));
    drawing.shows_input("d");
    drawing.dimension((b, 0.0), (b, x), Side::Right, 0, &format!("x = {}", brief(x)));
    Figure::new(
        "Section",
        "To scale. The concrete that the paper takes to be in compression is shaded.",
        Content::Drawing(drawing),
    )
}
