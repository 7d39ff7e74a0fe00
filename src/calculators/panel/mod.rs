//! A wall panel under wind, plain or with bed-joint reinforcement.

mod capacity;
mod edges;
mod fields;
mod figures;
mod steel;
mod vertical;

use super::{Calculator, Example, job};
use crate::codes::bs5628::annex_a::Outcome;
use crate::codes::combinations::{Action, Actions};
use crate::codes::factors::GAMMA_FLEXURE;
use crate::codes::panel::PanelUnit;
use crate::codes::reinforced::column;
use crate::codes::{Code, Design, panel};
use crate::input::{Field, Inputs, Menu, YesNo};
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::Status::Published;
use crate::sheet::number::fixed;
use crate::sheet::{Expr, Mend, Problem, ResultTable, Scope, Sheet, Tone, Unit};
use capacity::{Capacity, Leaf, Panel, SECOND_LEAF};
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

const SIMPLER: Scope = Scope::new("s", "as a simpler panel");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    design.sheet.per_metre = true;
    let [left, right, bottom, top] =
        [&LEFT, &RIGHT, &BOTTOM, &TOP].map(|menu| inputs.choice(menu).unwrap_or(Edge::Free));
    let edges = Edges { left, right, bottom, top };
    if yield_line::solve(1.0, 1.0, 1.0, edges).is_none() {
        return Err(BOTTOM
            .field
            .problem("These edges cannot hold the panel up. It needs two supported edges, or one that is fixed."));
    }
    let [length, height, t, wind] = [&LENGTH, &HEIGHT, &T, &WIND].map(|field| inputs.number(field));
    let has_dead_load = inputs.value(&VERTICAL).is_some_and(|load| load > 0.0);
    let present = [Action::Dead].into_iter().filter(|_| has_dead_load).chain([Action::Wind]).collect();
    let cases = Actions { is_inessential: inputs.is(&ROLE, YesNo::No), ..Actions::new(present) }.ultimate_cases(design);
    // The panel is alike on both faces, so the wind's direction is no matter. Its least dead load helps least.
    let in_wind =
        cases.iter().rfind(|case| case.term(Action::Wind).is_some_and(|term| !term.is_reversed)).unwrap_or(&cases[0]);
    let (gamma_m, gamma_w) = (design.factor(&GAMMA_FLEXURE), in_wind.factor(Action::Wind));
    let precompression = has_dead_load.then(|| vertical::check(design, edges, &cases[0], in_wind, &gamma_m));

    design.sheet.part("Flexural resistance");
    let first = leaf(design, &t, [&PARALLEL, &PERPENDICULAR], &UNIT, &gamma_m, precompression);
    let other = inputs.optional(&T2);
    let second = other.as_ref().map(|t| {
        design.scoped(SECOND_LEAF, |design| leaf(design, t, [&PARALLEL_2, &PERPENDICULAR_2], &UNIT_2, &gamma_m, None))
    });
    let t_eff = other.as_ref().map_or_else(|| t.clone(), |other| cavity_thickness(design, &t, other));
    let mark = design.mark();
    let reinforced = inputs.optional(&STEEL).map(|area| steel::resistance(design, &t, &area)).transpose()?;
    let steel_counts = !design.has_failed_since(mark);
    let panel = Panel { length, height, edges, first, second, reinforced, gamma_w, gamma_m };
    let check = |design: &mut Design, panel: &Panel| {
        design.under(&in_wind.name(), |design| check_in_wind(design, panel, &t_eff))
    };
    let mark_with_steel = design.mark();
    let capacity = check(design, &panel);
    list_methods(design, &capacity.methods);
    // Doing without a support or the steel never adds to the strength in bending.
    if design.has_failed_since(mark) && wind.value() <= capacity.design.value() {
        simpler_panels(&panel, steel_counts).into_iter().find_map(|simpler| {
            let mark = if simpler.reinforced.is_some() { mark_with_steel } else { mark };
            design.fall_back(mark, SIMPLER, |design| check(design, &simpler))?;
            design.sheet.summary =
                format!("As entered it misses a limit, but it passes {}.", differences(&panel, &simpler));
            Some(())
        });
    }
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

/// BS 5628's limits on size serve under both codes, and so does the thickness that they were drawn up for.
fn cavity_thickness(design: &mut Design, t: &Expr, other: &Expr) -> Expr {
    design.sheet.assume("The ties make both leaves deflect together, so their capacities add.");
    let step = design.sheet.step("t_eff", "t_ef", Unit::Mm, "Effective thickness");
    step.by(Code::Bs5628.source("effective thickness", Published)).equals(column::cavity_wall_thickness(
        Code::Bs5628,
        t,
        other,
    ))
}

fn check_in_wind(design: &mut Design, panel: &Panel, t_eff: &Expr) -> Capacity {
    let capacity = panel.capacity(design);
    let steel = match panel.reinforced {
        Some(_) => Mend::more("add bed-joint steel", &["as"]),
        None => Mend::default(),
    };
    let mend = Mend::more("thicken the panel", &["t", "t2", "d"])
        .or(Mend::less("bring its supports closer", &["length", "height"]));
    design.sheet.check("bending", "Bending", &design.inputs.number(&WIND), &capacity.design, mend.or(steel));
    design.sheet.part("Edges and size");
    edges::check_shear(design, panel, &capacity);
    panel::check_size(design, [&panel.length, &panel.height], t_eff, panel.edges, panel.reinforced.is_some());
    capacity
}

/// The panel with supports, fixity or its steel left out.
fn simpler_panels(panel: &Panel, steel_counts: bool) -> Vec<Panel> {
    let mut all_edges: Vec<Edges> =
        panel.edges.with_fewer_supports().into_iter().flat_map(|edges| [edges, edges.pinned()]).collect();
    all_edges.dedup();
    all_edges.retain(|edges| yield_line::solve(1.0, 1.0, 1.0, *edges).is_some());
    let steels = panel.reinforced.iter().filter(|_| steel_counts).map(Some).chain([None]);
    let with =
        |steel: Option<&Expr>, edges: &Edges| Panel { edges: *edges, reinforced: steel.cloned(), ..panel.clone() };
    steels.flat_map(|steel| all_edges.iter().map(move |edges| with(steel, edges))).collect()
}

fn differences(panel: &Panel, simpler: &Panel) -> String {
    let named =
        |edges: Edges| [("left", edges.left), ("right", edges.right), ("bottom", edges.bottom), ("top", edges.top)];
    let changed = named(panel.edges).into_iter().zip(named(simpler.edges)).filter(|(before, after)| before != after);
    let mut words: Vec<String> = changed
        .map(|(_, (name, edge))| {
            format!("its {name} edge taken as {}", if edge == Edge::Free { "free" } else { "simple" })
        })
        .collect();
    words.extend((panel.reinforced.is_some() && simpler.reinforced.is_none()).then(|| "its steel ignored".to_owned()));
    format!("with {}", words.join(" and "))
}

fn leaf(
    design: &mut Design,
    t: &Expr,
    [parallel, perpendicular]: [&Field; 2],
    unit: &Menu<PanelUnit>,
    gamma: &Expr,
    precompression: Option<Expr>,
) -> Leaf {
    let inputs = design.inputs;
    let tabulated = inputs.choice(unit).zip(inputs.choice(&MORTAR));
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
    if let Some(stress) = precompression {
        (cracking, along) = (cracking + &stress, along + stress);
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

fn list_methods(design: &mut Design, methods: &[Outcome]) {
    let mut table =
        ResultTable::new("Annex A's methods side by side", &["Method", "Strength (kN/m²)", "After its cap (kN/m²)"]);
    for Outcome { method, strength, capped } in methods {
        let tone = if design.inputs.is(&METHOD, *method) { Tone::Strong } else { Tone::Plain };
        table.push(tone, &[method.label(), &fixed(*strength, 3), &fixed(capped.value(), 3)]);
    }
    table.note = "Characteristic wind on the reinforced leaf. The verdict rests on the method in bold.".to_owned();
    design.sheet.tables.extend((!methods.is_empty()).then_some(table));
}
