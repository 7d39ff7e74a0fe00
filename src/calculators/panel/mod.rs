//! A wall panel under wind: plain or with bed-joint reinforcement, solid or with openings, a gable and posts.

mod analysis;
mod capacity;
mod coefficient;
mod edges;
mod elevation;
mod fields;
mod figures;
mod grips;
mod layout;
mod leaf;
mod loads;
mod piers;
mod posts;
mod remedies;
mod simpler;
mod size;
mod sizing;
mod steel;
mod ties;
mod vertical;

use super::{Calculator, Example, job};
use crate::codes::bs5628::annex_a::Outcome;
use crate::codes::factors::GAMMA_FLEXURE;
use crate::codes::{self, Code, Design};
use crate::input::Inputs;
use crate::mechanics::plate::Layout;
use crate::mechanics::solver::Unsolved;
use crate::sheet::Status::Published;
use crate::sheet::number::fixed;
use crate::sheet::{Expr, Problem, ResultTable, Scope, Sheet, Tone, Unit};
use analysis::Analyst;
use capacity::{Capacity, Panel, SECOND_LEAF};
use elevation::Solved;
use fields::*;
use leaf::Leaf;
use loads::Loads;
use std::rc::Rc;
use vertical::Slender;

pub static PANEL: Calculator = Calculator {
    slug: "panel",
    title: "Wall panel in wind",
    summary: "With windows, doors, a gable or wind posts. Unreinforced or bed-joint reinforced, single leaf or cavity.",
    sketch: include_str!("../sketches/panel.svg"),
    groups: &[
        &job::JOB,
        &GROUPS[0],
        &GROUPS[1],
        &GROUPS[2],
        &GROUPS[3],
        &GROUPS[4],
        &GROUPS[5],
        &GROUPS[6],
        &GROUPS[7],
    ],
    results: &[
        "alpha_plain",
        "w_plain",
        "m_rd",
        "fxd_apparent",
        "alpha_reinforced",
        "w_reinforced",
        "v_edge",
        "post_load",
        "w_as_entered",
    ],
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
        Example {
            name: "Panel with a window",
            inputs: "code=ec6&length=4.8&height=2.7&t=140&wk=0.45&top=free&bottom=simple&left=fixed&right=simple\
                     &opening=0.4,0.9,1.2,1.2,sides&fkx_parallel=0.3&fkx_perpendicular=0.9",
        },
        Example {
            name: "Cavity gable with a door and a wind post",
            inputs: "code=ec6&length=8&height=2.7&t=102.5&t2=100&wk=0.55&top=simple&bottom=simple&left=simple&right=simple\
                     &rise=1.8&opening=1.2,0.9,1.5,1.2,sides&opening=4.8,0,1,2.1,sides&post=4,continuous\
                     &post_z=60&post_fy=275&post_i=450&unit=clay-12&unit2=block-7.3&mortar=M4&tie=1.5&cavity_tie=0.6",
        },
    ],
    usual: fields::choose_the_usual,
    sizing: &sizing::SIZING,
    calculate,
};

const BARRIER_ALONE: Scope = Scope::new("q", "under the barrier");

/// What the checks of one panel found.
struct Findings {
    /// For the wind, and then for any barrier.
    capacities: Vec<Capacity>,
    reaches: Vec<edges::Reach>,
    posts: Vec<posts::PostLoad>,
    ties: Vec<ties::Row>,
    resists_bending: bool,
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    design.sheet.per_metre = true;
    let layout = layout::read(inputs)?;
    let loads = Loads::read(design, &layout, vertical::has_dead_load(inputs))?;
    let (mut panel, slender) = unreinforced_panel(design, layout, &loads);
    let t = inputs.number(&T);
    let t_eff = inputs.optional(&T2).map_or_else(|| t.clone(), |other| cavity_thickness(design, &t, &other));
    let before_steel = design.sheet.clone();
    let mark = design.mark();
    panel.reinforced = inputs.optional(&STEEL).map(|area| steel::resistance(design, &t, &area)).transpose()?;
    let steel_counts = !design.has_failed_since(mark);
    let after_steel = design.sheet.clone();

    let check = |design: &mut Design, tried: &Panel| check(design, &panel, tried, &loads, &t_eff);
    let found = check(design, &panel);
    if let Some(place) = found.capacities.iter().find_map(|capacity| capacity.unheld) {
        return Err(layout::unheld(&panel.layout, place));
    }
    let standing_in = design.has_failed_since(mark).then(|| {
        let passes = |simpler: &Panel| design.would_pass(|trial| drop(check(trial, simpler)));
        // Doing without a support or the steel never adds to the strength in bending.
        let with_less = found.resists_bending.then(|| simpler::panels(design, &panel, &loads, &t_eff, steel_counts));
        if let Some(simpler) = with_less.into_iter().flatten().find(passes) {
            let differences = simpler::differences(&panel, &simpler);
            return Some((simpler, differences));
        }
        let slender = slender.as_ref()?;
        if let Some(alone) = simpler::first_leaf_alone(&panel, slender, steel_counts).filter(passes) {
            return Some((alone, "with its loaded leaf cracked, and taking all the wind".to_owned()));
        }
        let strip = simpler::as_strip(design, &panel, &loads, slender)?;
        let is_stronger = strip.wind_capacity(design, &loads) > 1.001 * found.capacities[0].design.value();
        let is_nearer = is_stronger && !found.resists_bending;
        (is_nearer || passes(&strip)).then(|| (strip, "as a loadbearing wall that spans upwards".to_owned()))
    });
    // The sheet and its results are those of the panel that the verdict rests on.
    let relied_on = standing_in.flatten().map(|(simpler, differences)| {
        let missed = design.sheet.failures().last().map(|check| check.title.to_lowercase()).unwrap_or_default();
        *design.sheet = if simpler.reinforced.is_some() { after_steel } else { before_steel };
        let relied_on = check(design, &simpler);
        let step = design.sheet.step("w_as_entered", "w_Rk,0", Unit::KnPerM2, "Wind capacity in bending, as entered");
        step.stated(found.capacities[0].design.value(), "The verdict does not rest on this");
        design.sheet.add_to_summary(&format!(
            "As entered it fails a check ({missed}), so it is checked {differences}. The results are for that."
        ));
        relied_on
    });
    if !design.sheet.is_for_checks {
        report(design, &panel, &loads, &found, relied_on.as_ref().unwrap_or(&found));
    }
    match panel.analyst.unsolved() {
        None => {}
        Some(Unsolved::Failed(reason)) => {
            return Err(MESH.field.problem(format!("The limit analysis has no answer, since {reason}.")));
        }
        Some(Unsolved::Waiting) => {
            let (basis, is_for_checks) = (design.sheet.basis, design.sheet.is_for_checks);
            *design.sheet = Sheet::default();
            (design.sheet.basis, design.sheet.is_for_checks, design.sheet.is_waiting) = (basis, is_for_checks, true);
            design.sheet.figures.push(elevation::figure(&panel, &loads, None));
        }
    }
    Ok(())
}

/// Checks any vertical load, and also gives what that leaves for the wind.
fn unreinforced_panel(design: &mut Design, layout: Layout, loads: &Loads) -> (Panel, Option<Slender>) {
    let inputs = design.inputs;
    let t = inputs.number(&T);
    let gamma_m = design.factor(&GAMMA_FLEXURE);
    design.sheet.part("Flexural strength");
    let strengths = leaf::flexural_strengths(design, &t, [&PARALLEL, &PERPENDICULAR], &UNIT);
    let fxd = &strengths[0] / &gamma_m;
    let compression = vertical::has_dead_load(inputs).then(|| vertical::check(design, &layout, loads, &fxd, &gamma_m));
    let slender = compression.as_ref().and_then(|compression| compression.slender.as_ref());

    design.sheet.part("Flexural resistance");
    let first = Leaf::new(design, &t, (&strengths, &gamma_m), compression.as_ref(), slender.map(|left| &left.share));
    let second = inputs.optional(&T2).map(|t| {
        design.scoped(SECOND_LEAF, |design| {
            let strengths = leaf::flexural_strengths(design, &t, [&PARALLEL_2, &PERPENDICULAR_2], &UNIT_2);
            Leaf::new(design, &t, (&strengths, &gamma_m), None, slender.and_then(|left| left.second_leaf.as_ref()))
        })
    });
    let panel = Panel {
        length: inputs.number(&LENGTH),
        height: inputs.number(&HEIGHT),
        layout,
        first,
        second,
        reinforced: None,
        first_acts_alone: false,
        gamma_m,
        analyst: Rc::new(Analyst::new(inputs)),
    };
    (panel, compression.and_then(|compression| compression.slender))
}

fn cavity_thickness(design: &mut Design, t: &Expr, other: &Expr) -> Expr {
    design.sheet.assume("The ties make both leaves deflect together, so they share the wind by their strengths.");
    let step = design.sheet.step("t_eff", "t_ef", Unit::Mm, "Effective thickness");
    step.by(Code::Bs5628.source("effective thickness", Published)).equals(codes::panel::cavity_thickness(t, other))
}

/// Checks the panel that was `entered`, or a simpler one in its place.
fn check(design: &mut Design, entered: &Panel, panel: &Panel, loads: &Loads, t_eff: &Expr) -> Findings {
    let mark = design.mark();
    let capacities = check_bending(design, panel, loads);
    let resists_bending = !design.has_failed_since(mark) && capacities.iter().all(|found| found.design.value() > 0.0);
    design.sheet.part("Edges and size");
    let reaches = edges::check_shear(design, panel, loads, &capacities);
    size::check(design, panel, t_eff);
    let posts = posts::check(design, entered, panel, loads, &capacities);
    let ties = ties::check(design, panel, loads, &capacities, &reaches);
    Findings { capacities, reaches, posts, ties, resists_bending }
}

fn check_bending(design: &mut Design, panel: &Panel, loads: &Loads) -> Vec<Capacity> {
    let mut capacities = vec![panel.capacity(design, &loads.wind)];
    design.sheet.under(&loads.in_wind().name(), |sheet| {
        sheet.check(
            "bending",
            "Bending",
            &loads.wind.characteristic,
            &capacities[0].design,
            remedies::in_bending(panel),
        );
    });
    let Some(barrier) = &loads.barrier else { return capacities };
    capacities.push(design.scoped(BARRIER_ALONE, |design| panel.capacity(design, barrier)));
    let resistances: Vec<Expr> =
        loads.each().zip(&capacities).map(|(load, found)| &load.gamma * &found.design).collect();
    let case = loads.worst([0, 1].map(|load| 1.0 / resistances[load].value()));
    let step = design.sheet.step("used_together", "u", Unit::None, "Share of the strength used, with the barrier");
    let used = step
        .why("Two fields of moments that are each safe are safe together, in shares that add to one.")
        .equals(loads.combined(case, &mut |index, _, load| load / &resistances[index]));
    let whole = design.sheet.step("used_limit", "u_max", Unit::None, "The whole strength").equals(1.0);
    design.sheet.under(&case.name(), |sheet| {
        sheet.check("barrier", "Bending, with the barrier", &used, &whole, remedies::in_bending(panel));
    });
    capacities
}

/// The notes, tables and figures. The verdict rests on what was `relied_on`, which may be a simpler panel's findings.
fn report(design: &mut Design, panel: &Panel, loads: &Loads, as_entered: &Findings, relied_on: &Findings) {
    list_methods(design, &relied_on.capacities[0].methods);
    posts::report(design, panel, loads, &relied_on.posts);
    ties::report(design, panel, loads, &relied_on.ties);
    state_assumptions(design, panel, loads);
    let solved = Solved { capacity: &as_entered.capacities[0], reaches: &relied_on.reaches };
    design.sheet.figures.push(elevation::figure(panel, loads, Some(solved)));
    if panel.is_tabulated() {
        let chart = figures::against_length(design, panel, &loads.wind);
        design.sheet.figures.push(chart);
    }
}

fn state_assumptions(design: &mut Design, panel: &Panel, loads: &Loads) {
    let (sheet, layout) = (&mut *design.sheet, &panel.layout);
    sheet.assume(
        "Masonry is brittle, yet it is analysed as if it were plastic. That is the codes' own assumption, on which their \
         coefficients rest.",
    );
    match design.inputs.value(&DPC) {
        None => sheet.assume("A fixed edge is as strong as the panel: a damp-proof course seldom is."),
        Some(_) => sheet.leave_unchecked("Sliding on the damp-proof course. Its maker gives the shear strength."),
    }
    if panel.first.has_own_weight && layout.edges.sides_held() > 0 {
        sheet.assume(
            "The leaf's weight counts at each level, so the results may differ from those of a loadbearing wall, which \
             takes it at mid-height.",
        );
    }
    if !layout.openings.is_empty() {
        sheet.assume("Each opening has a lintel, and its frame adds no strength to the wall.");
        sheet.leave_unchecked("Lintels and their bearings, and shear in the masonry round the openings.");
    }
    if !layout.openings.is_empty() && panel.reinforced.is_some() {
        sheet.assume("A strip of wall that is shallower than the spacing of the steel has none in it.");
    }
    if !panel.is_tabulated() && panel.first.has_load_on_top() {
        sheet.assume("The vertical dead load is all on the top edge, so it helps over the whole height.");
    }
    if loads.barrier.is_some() {
        sheet.leave_unchecked("The barrier's own fixings, and any point load or pressure that it must also take.");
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
    design.sheet.tables.extend((methods.len() > 1).then_some(table));
}
