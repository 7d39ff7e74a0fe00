//! A plain beam whose material is stronger one way than the other.

use super::{B, COMPARISON, STRESSES};
use crate::calculators::sizing::Sizing;
use crate::calculators::{Calculator, Example, job};
use crate::codes::monier::{self, PAPER};
use crate::input::{Choice, Field, Group, Inputs, Menu, UNIT_SYSTEM, options};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Problem, Sheet, Unit};

macro_rules! from_the_paper {
    ($name:literal, $inputs:literal) => {
        Example { name: $name, inputs: concat!("unit_system=imperial&b=6&h=20&", $inputs) }
    };
}

pub static BEAM: Calculator = Calculator {
    slug: "monier-beam",
    title: "Monier's beam formula",
    summary: "An 1890s theory of rupture for concrete, cast iron and timber, beside what we would say today.",
    sketch: include_str!("../sketches/monier-beam.svg"),
    groups: &[
        &job::JOB,
        &Group {
            title: "Beam",
            folded: false,
            fields: &[&UNIT_SYSTEM.field, &MATERIAL.field, &B, &H, &FT, &FC, &RUPTURE],
        },
        &COMPARISON,
    ],
    results: &["x", "m_rupture", "m_ordinary", "m_modern", "m_test"],
    examples: &[
        from_the_paper!("Concrete, 1 to 5", "ft=400&fc=2000&paper_moment=305336"),
        from_the_paper!("Concrete, 1 to 10", "ft=200&fc=2000&paper_moment=184626"),
        from_the_paper!("Cast iron", "material=iron&ft=16000&fc=96000&rupture=40000&paper_moment=12917760"),
        from_the_paper!("Grey ironbark", "material=timber&ft=25080&fc=10165&rupture=17866&paper_moment=6056820"),
        from_the_paper!("Tallow-wood", "material=timber&ft=16165&fc=6753&rupture=15257&paper_moment=3984673"),
        from_the_paper!("Blackbutt", "material=timber&ft=21708&fc=7522&rupture=13728&paper_moment=4780102"),
    ],
    usual: |_| {},
    sizing: &Sizing::NONE,
    calculate,
};

options! {
    enum Material {
        Concrete => Choice::new("concrete", "Concrete"),
        Iron => Choice::new("iron", "Cast iron"),
        Timber => Choice::new("timber", "Timber"),
    }
}

static MATERIAL: Menu<Material> = Menu::new("material", "Material").or(Material::Concrete.key());
static H: Field = Field::number("h", "h", "Depth", Unit::Mm, (5.0, 5000.0));
static FT: Field = Field::number("ft", "f_t", "Tensile strength", Unit::NPerMm2, STRESSES);
static FC: Field = Field::number("fc", "f_c", "Compressive strength", Unit::NPerMm2, STRESSES);
static RUPTURE: Field =
    Field::number("rupture", "f_r", "Modulus of rupture", Unit::NPerMm2, STRESSES).optional("not measured");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    super::begin(inputs, sheet);
    let [b, h, ft, fc] = [&B, &H, &FT, &FC].map(|field| inputs.number(field));
    let (stronger, weaker) = if fc.value() >= ft.value() { (&fc, &ft) } else { (&ft, &fc) };
    let c = sheet.step("c", "c", Unit::None, "Ratio of the strengths").equals(stronger / weaker);
    let x = sheet
        .step("x", "x", Unit::Mm, "Neutral axis, from the stronger side")
        .by(PAPER)
        .why("The paper supposes that the axis shifts until both faces fail together.")
        .equals(monier::beam_neutral_axis(&h, &c));
    let moment =
        |sheet: &mut Sheet, (key, symbol): (&str, &str), name: &'static str, why: &'static str, formula: Expr| {
            let formula = sheet.in_metric(formula, -6);
            sheet.step(key, symbol, Unit::KnM, name).why(why).equals(formula)
        };
    let m_rupture = moment(
        sheet,
        ("m_rupture", "M_r"),
        "Moment of rupture",
        "Each triangle of stress gives half.",
        monier::rupture_moment(&b, &x, stronger),
    );

    sheet.part("Other analyses");
    let excess = sheet
        .step("imbalance", "k", Unit::None, "Force on the stronger side over that on the weaker")
        .why("Equilibrium needs this to be 1.")
        .equals(stronger * &x / (weaker * (&h - &x)));
    sheet.advise(format!(
        "In the paper's stress diagram one force is {} times the other, so it is not in equilibrium.",
        brief(excess.value())
    ));
    let modulus = &b * h.squared() / 6.0;
    let by_test = inputs.optional(&RUPTURE).unwrap_or_else(|| ft.clone());
    let m_ordinary = moment(
        sheet,
        ("m_ordinary", "M_o"),
        "By the ordinary formula",
        "With the modulus of rupture, if it was measured.",
        by_test * &modulus,
    );
    let (why, modern) = match inputs.is(&MATERIAL, Material::Timber) && ft.value() > fc.value() {
        true => (
            "Timber yields in compression while its tension stays elastic. The forces balance.",
            &fc * modulus * (3.0 * &c - 1.0) / (&c + 1.0),
        ),
        false => (
            "Elastic until the weaker face fails. Small beams of concrete or cast iron test somewhat stronger.",
            weaker * modulus,
        ),
    };
    let m_modern = moment(sheet, ("m_modern", "M_m"), "By a modern analysis", why, modern);
    sheet.figures.push(stresses(
        [b.value(), h.value(), x.value()],
        [ft.value(), fc.value()],
        sheet.unit(Unit::NPerMm2),
    ));
    super::compare(
        &BEAM,
        inputs,
        sheet,
        vec![("The paper's formula", m_rupture), ("The ordinary formula", m_ordinary), ("A modern analysis", m_modern)],
    )?;
    if inputs.is(&MATERIAL, Material::Concrete) {
        sheet.tables.push(super::beam_tests::table(sheet));
    }
    Ok(())
}

fn stresses([b, h, x]: [f64; 3], [ft, fc]: [f64; 2], unit: Unit) -> Figure {
    let level = if fc >= ft { h - x } else { x };
    let scale = 0.45 * h.max(b) / ft.max(fc);
    let axis = b + 0.2 * h.max(b) + scale * ft;
    let mut drawing = Drawing::new(200.0, (44.0, 40.0));
    drawing.rectangle(Ink::Infill, (0.0, 0.0), (b, h));
    drawing.add(Shape::Area(Ink::Shade, vec![(axis, level), (axis, h), (axis + scale * fc, h)]));
    drawing.add(Shape::Area(Ink::Outline, vec![(axis, level), (axis, 0.0), (axis - scale * ft, 0.0)]));
    drawing.line(Ink::Dashed, &[(0.0, level), (axis + scale * fc, level)]);
    drawing.label((axis + scale * fc / 2.0, h), Side::Above, &unit.show(fc));
    drawing.label((axis - scale * ft / 2.0, 0.0), Side::Below, &unit.show(ft));
    drawing.dimension((0.0, 0.0), (0.0, h), Side::Left, 0, &brief(h).to_string());
    drawing.shows_input("h");
    drawing.dimension((0.0, h), (b, h), Side::Above, 0, &brief(b).to_string());
    drawing.shows_input("b");
    let end = axis + scale * fc;
    drawing.dimension(
        (end, level),
        (end, if fc >= ft { h } else { 0.0 }),
        Side::Right,
        0,
        &format!("x = {}", brief(x)),
    );
    Figure::new(
        "The paper's stresses at rupture",
        "Compression is shaded. The two areas should be equal, and are not.",
        Content::Drawing(drawing),
    )
}
