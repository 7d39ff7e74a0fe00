//! A wall panel under wind, plain or with bed-joint reinforcement.

mod capacity;
mod fields;
mod figures;

use super::{Calculator, Example, job};
use crate::codes::combinations::wind_factor;
use crate::codes::factors::{GAMMA_FLEXURE, GAMMA_G_MIN, GAMMA_M, GAMMA_S};
use crate::codes::masonry::Masonry;
use crate::codes::reinforced::detailing::LEAST_JOINT_COVER;
use crate::codes::reinforced::{Materials, Section, bending, column, racking};
use crate::codes::{Code, Design, panel};
use crate::input::{Field, Inputs};
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::number::fixed;
use crate::sheet::{Expr, Problem, ResultTable, Sheet, Tone, Unit, least};
use capacity::{Leaf, Panel, SECOND_LEAF};
use fields::*;

pub static PANEL: Calculator = Calculator {
    slug: "panel",
    title: "Wall panel in wind",
    summary: "Plain or bed-joint reinforced, single leaf or cavity. Tap its edges, and see the yield lines move.",
    sketch: include_str!("../sketches/panel.svg"),
    groups: &[&job::JOB, &GROUPS[0], &GROUPS[1], &GROUPS[2], &GROUPS[3], &GROUPS[4]],
    results: &["alpha_plain", "w_plain", "m_rd", "fxd_apparent", "alpha_reinforced", "w_reinforced", "v_edge"],
    examples: &[
        Example {
            name: "Reinforced cladding panel",
            inputs: "code=bs5628&length=4.8&height=3&t=102.5&wk=0.6&essential=no&top=simple&bottom=simple&left=fixed&right=simple\
                     &unit=clay-12&mortar=M6&fk=5&as=15&spacing=225&d=78&fy=500",
        },
        Example {
            name: "Plain cavity wall, free at the top",
            inputs: "code=ec6&length=4&height=2.7&t=102.5&t2=140&wk=0.6&top=free&bottom=simple&left=fixed&right=fixed&unit=clay\
                     &unit2=block-7.3&mortar=M4",
        },
    ],
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    design.sheet.per_metre = true;
    let [left, right, bottom, top] = [&LEFT, &RIGHT, &BOTTOM, &TOP]
        .map(|field| inputs.pick(field, &[Edge::Free, Edge::Simple, Edge::Fixed]).unwrap_or(Edge::Free));
    let edges = Edges { left, right, bottom, top };
    if yield_line::solve(1.0, 1.0, 1.0, edges).is_none() {
        return Err(
            BOTTOM.problem("These edges cannot hold the panel up. It needs two supported edges, or one that is fixed.")
        );
    }
    let [length, height, t, wind] = [&LENGTH, &HEIGHT, &T, &WIND].map(|field| inputs.number(field));
    let (gamma_m, gamma_w) = (design.factor(&GAMMA_FLEXURE), wind_factor(design, inputs.choice(&ROLE) == "no"));
    design.sheet.part("Flexural resistance");
    let first = leaf(design, &t, [&PARALLEL, &PERPENDICULAR, &UNIT], &gamma_m, inputs.optional(&VERTICAL));
    let other = inputs.optional(&T2);
    let second = other.as_ref().map(|t| {
        design.scoped(SECOND_LEAF, |design| leaf(design, t, [&PARALLEL_2, &PERPENDICULAR_2, &UNIT_2], &gamma_m, None))
    });
    let reinforced = inputs.optional(&STEEL).map(|steel| with_steel(design, &t, &steel)).transpose()?;
    let panel = Panel { length, height, edges, first, second, reinforced, gamma_w, gamma_m };
    let capacity = panel.capacity(design);
    design.sheet.check(
        "bending",
        "Bending",
        &wind,
        &capacity.design,
        "Thicken the panel, support more of its edges, or add bed-joint steel.",
    );
    list_methods(design, &capacity.methods);

    design.sheet.part("Edges and size");
    check_edge_shear(design, &panel, &wind, &t);
    let t_eff = other.as_ref().map_or_else(
        || t.clone(),
        |other| {
            design.sheet.assume("The ties make both leaves deflect together, so their capacities add.");
            design
                .step(column::EFFECTIVE_THICKNESS, "t_eff", "t_ef", Unit::Mm, "Effective thickness")
                .equals(column::cavity_wall_thickness(&t, other))
        },
    );
    panel::check_size(design, [&panel.length, &panel.height], &t_eff, edges, panel.reinforced.is_some());
    design.sheet.assume(
        "The panel has no openings, and a fixed edge is as strong as the panel: a damp-proof course seldom is.",
    );
    if edges.is_corner() {
        design.sheet.advise(
            "No published coefficient covers two adjacent edges. This one is from one yield line, plus a tenth.",
        );
    }
    if design.sheet.is_for_checks {
        return Ok(());
    }
    design.sheet.figures =
        vec![figures::elevation(&panel, capacity.ratio), figures::against_length(design, &panel, wind.value())];
    Ok(())
}

fn leaf(
    design: &mut Design,
    t: &Expr,
    [parallel, perpendicular, unit]: [&Field; 3],
    gamma: &Expr,
    vertical: Option<Expr>,
) -> Leaf {
    let inputs = design.inputs;
    let tabulated = inputs.pick(unit, &[0, 1, 2, 3, 4, 5, 6, 7, 8]).zip(inputs.pick(&MORTAR, &[0, 1, 2, 3]));
    let [along, across] = match tabulated.map(|(unit, mortar)| panel::flexural_strengths(unit, mortar, t.value())) {
        None => [parallel, perpendicular].map(|field| inputs.number(field)),
        Some([along, across]) => [
            ("f_kx1", "Flexural strength along a bed joint", along),
            ("f_kx2", "Flexural strength across the bed joints", across),
        ]
        .map(|(symbol, name, value)| {
            design.sheet.step(symbol, symbol, Unit::NPerMm2, name).by(panel::STRENGTHS).stated(value, "From the table")
        }),
    };
    let (mut cracking, mut along) = (along.clone(), along / gamma);
    if let Some(load) = vertical {
        let stress = (design.factor(&GAMMA_G_MIN) * load / t).at_most(0.2 * inputs.number(&FK) / gamma);
        let step = design
            .sheet
            .step("gd", "g_d", Unit::NPerMm2, "Precompression that counts")
            .by(Code::Ec6.source("vertical load on panels", Unverified));
        let stress = step.why("It must be overcome before a bed joint feels any tension.").equals(stress);
        (cracking, along) = (cracking + &stress, along + stress);
        design.sheet.leave_unchecked("The leaf under its vertical load, and any eccentricity of that load.");
    }
    let mut resistance = |symbol: &str, name: &'static str, strength: Expr| {
        design.sheet.step(symbol, symbol, Unit::KnM, name).equals((strength * t.squared() / 6.0).e(-3))
    };
    Leaf {
        level: resistance("M_Rd1", "Resistance spanning up the panel", along),
        upright: resistance("M_Rd2", "Resistance spanning along it", across / gamma),
        level_cracking: (cracking * t.squared() / 6.0).e(-3),
    }
}

/// The first leaf's resistance spanning along the panel, with its steel.
fn with_steel(design: &mut Design, t: &Expr, each: &Expr) -> Result<Expr, Problem> {
    let [spacing, d, fy, fk] = [&SPACING, &D, &FY, &FK].map(|field| design.inputs.number(field));
    if d.value() > t.value() - LEAST_JOINT_COVER {
        return Err(D.problem("The steel must be at least 15 mm inside the face."));
    }
    design.sheet.part("The leaf with its steel");
    let (gamma_m, gamma_s) = (design.factor(&GAMMA_M), design.factor(&GAMMA_S));
    let fd = design.sheet.step("fd", "f_d", Unit::NPerMm2, "Design strength of the masonry").equals(&fk / gamma_m);
    let fyd = design.sheet.step("fyd", "f_yd", Unit::NPerMm2, "Design strength of the steel").equals(&fy / gamma_s);
    let steel =
        design.sheet.step("as_run", "A_s,m", Unit::Mm2, "Steel in a metre of height").equals(1000.0 * each / &spacing);
    // The units' group is not asked for, so Eurocode 6's lower cap applies.
    let masonry =
        Masonry { unit: None, material: None, mortar: None, is_group1: false, compressed_along_courses: true };
    let materials =
        Materials { masonry, fk, fd, fb: None, fy, fyd, gamma_v: None, bars_in_concrete: false, deformed_bars: false };
    let m_rd =
        bending::resistance(design, &Section { b: 1000.0.into(), d, steel: steel.clone(), flange: None }, &materials)
            .m_rd;
    if design.code == Code::Ec6 {
        let step = design
            .sheet
            .step("fxd_apparent", "f_xd2,app", Unit::NPerMm2, "Apparent flexural strength")
            .by(design.code.source("bed-joint steel", Unverified));
        step.why("The strength at which plain masonry would resist the same moment.")
            .equals(6.0 * m_rd.e(3) / t.squared());
        let step = design
            .sheet
            .step("as_min", "A_s,min", Unit::Mm2, "Least steel at each face")
            .by(design.code.source("least bed-joint steel", SecondHand));
        let least = step.equals(0.00015 * (1000.0 * t));
        design.sheet.check_detail(
            "least_steel",
            "Least steel",
            &least,
            &steel,
            "Use more steel, or reinforce more joints.",
        );
        design.sheet.leave_unchecked("Cracking in service, beyond the limits on the panel's size.");
    } else {
        design.sheet.per_metre = false;
        let least = design
            .sheet
            .step("as_min", "A_s,min", Unit::Mm2, "Least steel in a joint")
            .by(design.code.source("Annex A", Unverified))
            .equals(14.0);
        design.sheet.per_metre = true;
        design.sheet.check_detail("least_steel", "Least steel", &least, each, "Use at least 14 mm² at each face.");
    }
    let widest = design.code.pick(450.0, 600.0);
    let widest = design
        .sheet
        .step("spacing_max", "s_max", Unit::Mm, "Widest spacing")
        .by(design.code.source("bed-joint steel", Unverified))
        .equals(widest);
    design.sheet.check_detail("spacing", "Spacing of the steel", &spacing, &widest, "Reinforce more of the joints.");
    design.sheet.leave_unchecked("Laps and anchorage of the bed-joint steel, and its durability.");
    Ok(m_rd)
}

fn list_methods(design: &mut Design, methods: &[(f64, f64)]) {
    let mut table =
        ResultTable::new("Annex A's methods side by side", &["Method", "Strength (kN/m²)", "After its cap (kN/m²)"]);
    for (choice, (strength, capped)) in METHOD.choices().iter().zip(methods) {
        let tone = if choice.value == design.inputs.choice(&METHOD) { Tone::Strong } else { Tone::Plain };
        table.push(tone, &[choice.label, &fixed(*strength, 3), &fixed(*capped, 3)]);
    }
    table.note = "Characteristic wind on the reinforced leaf. The verdict rests on the method in bold.".to_owned();
    design.sheet.tables.extend((!methods.is_empty()).then_some(table));
}

/// The first leaf alone is taken to bring the whole load to the supports.
fn check_edge_shear(design: &mut Design, panel: &Panel, wind: &Expr, t: &Expr) {
    let Edges { left, right, bottom, top } = panel.edges;
    let reach = |span: &Expr, ends: [Edge; 2]| match ends {
        // A strip between a free edge and a pinned one cannot stand, so it brings nothing to either.
        [Edge::Free, Edge::Free | Edge::Simple] | [Edge::Simple, Edge::Free] => None,
        [Edge::Free, _] | [_, Edge::Free] => Some(span.clone()),
        [one, other] => Some(if one == other { 0.5 } else { 0.625 } * span),
    };
    let reach = match [reach(&panel.length, [left, right]), reach(&panel.height, [bottom, top])] {
        [None, None] => panel.length.at_least(&panel.height),
        reaches => least(reaches.into_iter().flatten()),
    };
    let step = design.sheet.step("v_edge", "V_Ed", Unit::Kn, "Greatest reaction along an edge");
    let reaction =
        step.why("The wind on the furthest strip that any edge carries.").equals(&panel.gamma_w * wind * reach);
    let (strength, gamma) = (
        design.code_value(&EDGE_STRENGTH, design.code.pick(0.15, 0.1), Unverified),
        design.code_value(&racking::GAMMA_V_PLAIN, 2.5, Unverified),
    );
    let step = design.sheet.step("v_rd", "V_Rd", Unit::Kn, "Shear resistance at an edge");
    let resistance =
        step.why("On the first leaf alone, at the strength of the weakest mortar.").equals(strength * t / gamma);
    design.sheet.check(
        "shear",
        "Edge shear",
        &reaction,
        &resistance,
        "Thicken the panel, or enter the shear strength of your mortar.",
    );
    design.sheet.leave_unchecked(format!(
        "The supports and their ties, which must take {}, and more at the corners.",
        Unit::KnPerM.show(reaction.value())
    ));
}
