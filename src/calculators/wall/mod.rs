//! A retaining, basement or wind-loaded wall, reinforced vertically, and the base of one that is a cantilever.

pub mod base;
mod between;
mod combination;
mod curtailment;
mod detailing;
pub mod fields;
mod figures;
mod geometry;
mod line_load;
pub mod loads;
mod plan;
mod pressures;
mod section;
mod sizing;
mod soil;
mod stem;
mod unreinforced;
mod vertical;

use super::common::{bars, job, materials};
use super::{Calculator, Example};
use crate::codes::Design;
use crate::codes::combinations::Situation;
use crate::codes::reinforced::{STEEL_IGNORED, stiffness};
use crate::input::Inputs;
use crate::mechanics::stem::Ends;
use crate::sheet::number::brief;
use crate::sheet::{Expr, Problem, ResultTable, Scope, Sheet, Tone, Unit};
use base::Base;
use geometry::Wall;
use loads::{Combination, Loading};
use pressures::Origin;
use stem::Stem;
use vertical::Vertical;

pub static WALL: Calculator = Calculator {
    slug: "wall",
    title: "Retaining or wind-loaded wall",
    summary: "Garden, basement and free-standing walls under soil, water and wind, with a cantilever's base.",
    sketch: include_str!("../sketches/wall.svg"),
    groups: &[
        &job::JOB,
        &fields::WALL,
        &fields::LOADS,
        &fields::OTHER_LOADS,
        &base::fields::BASE,
        &base::fields::GROUND_IN_FRONT,
        &fields::STEEL,
        &materials::MASONRY,
        &fields::BETWEEN,
        &fields::DETAILING,
        &bars::ANCHORAGE,
        &fields::CODE_VALUES,
    ],
    results: &[
        "fk",
        "m_ed",
        "v_ed",
        "b_eff",
        "m_rd",
        "m_rd_strain",
        "m_rd_helped",
        "as_req",
        "fv",
        "v_rd",
        "arch_thrust",
        "stop_height",
        "l_anchorage",
        "l_lap",
        "prop_force",
        "base_h",
        "base_n",
        "base_e",
        "base_pressure",
        "m_toe",
        "v_toe",
        "m_heel",
        "v_heel",
    ],
    examples: &[
        Example {
            name: "Stepped pocket retaining wall",
            inputs: "code=bs5628&form=pocket&height=3.2&t=328&d=270&pocket_width=235&step=1.2,215,160&soil_weight=19&phi=32\
                     &surcharge=5&bars=2&bar_size=20&spacing=1013&fy=500&bars_in=concrete&fk=11.6&material=clay&cover=40",
        },
        Example {
            name: "Quetta bond garden wall",
            inputs: "code=bs5628&form=quetta&height=1.8&t=328&d=164&soil_weight=18&ka=0.33&surcharge=2.5&bars=1&bar_size=10\
                     &spacing=169&fy=500&bars_in=concrete&fk=8.3&material=clay",
        },
        Example {
            name: "Propped grouted cavity basement",
            inputs: "code=ec6&form=grouted-cavity&support=propped&height=2.7&t=305&d=152&cavity=100&soil_weight=19&ka=0.45\
                     &surcharge=2.5&bars=1&bar_size=16&spacing=150&fy=500&bars_in=concrete&fk=9&secondary=126",
        },
        Example {
            name: "Free-standing blockwork in wind",
            inputs: "code=bs5628&form=hollow-block&height=2.4&t=215&d=107&wk=1.1&free_standing=yes&bars=1&bar_size=12\
                     &spacing=675&fy=500&bars_in=concrete&fk=6.8&material=concrete",
        },
        Example {
            name: "Garden wall with its base and a fence",
            inputs: "code=ec6&form=quetta&height=1.5&t=328&d=164&density=21&soil_weight=18&phi=32&slope=10&surcharge=2.5\
                     &wk=0.6&fence=1.2&base_width=1.7&toe=0.4&base_depth=300&base_friction=30&ground_phi=32&founded=0.6\
                     &bars=1&bar_size=10&spacing=169&fy=500&bars_in=concrete&fk=7&material=clay&infill=35&secondary=100\
                     &cover=25&lap=1350",
        },
        Example {
            name: "Basement wall under a house",
            inputs: "code=ec6&form=grouted-cavity&support=propped&height=2.6&t=365&d=225&cavity=160&density=21\
                     &soil_weight=19&phi=32&earth=at-rest&surcharge=5&above_prop=0.3&gk=40&qk=15&e=30&bars=1&bar_size=12\
                     &spacing=150&bars2=1&bar_size2=10&d2=140&fy=500&bars_in=concrete&fk=9&material=clay&infill=35\
                     &confined=yes&secondary=126&cover=30&anchorage=500&lap=1000",
        },
    ],
    usual: fields::choose_the_usual,
    sizing: &sizing::SIZING,
    calculate,
};

const LIFTS: [Scope; 4] =
    [Scope::new("", ""), Scope::new("1", "step 1"), Scope::new("2", "step 2"), Scope::new("3", "step 3")];

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read(design, geometry::implied(inputs))?;
    let wall = Wall::read(design, &materials.masonry)?;
    let loading = Loading::read(design)?;
    design.sheet.per_metre = true;
    let needs_weight = inputs.value(&base::fields::WIDTH).or(inputs.value(&fields::ECCENTRICITY)).is_some();
    if needs_weight && inputs.value(&fields::DENSITY).is_none() {
        return Err(fields::DENSITY.needed("Enter a value."));
    }
    let base = Base::read(design, &wall, &loading)?;
    let before_stem = design.sheet.clone();
    let mark = design.mark();
    stiffness::refuse_deep_member(design, &wall.height, &wall.lifts[0].d);
    let vertical = Vertical::read(design, &wall)?;
    let check_lift = |(lift, scope)| {
        let stem = Stem { wall: &wall, lift, loading: &loading, vertical: vertical.as_ref() };
        design.scoped(scope, |design| stem.check(design, &materials))
    };
    let capacities: Vec<_> = wall.lifts.iter().zip(LIFTS).map(check_lift).collect();
    match &vertical {
        Some(vertical) => vertical.check(design, &wall, &loading, &materials),
        None => {
            design.sheet.assume("The stem carries no vertical load, and its own weight adds nothing to its strength.")
        }
    }
    let without_bars =
        |design: &mut Design, wind: &Expr| unreinforced::check(design, &wall, &loading, &materials, wind);
    let saved_by_masonry = unreinforced::wind_alone(&wall, &loading)
        .filter(|wind| design.has_failed_since(mark) && design.would_pass(|trial| without_bars(trial, wind)));
    if let Some(wind) = saved_by_masonry {
        *design.sheet = before_stem;
        design.sheet.add_to_summary(STEEL_IGNORED);
        without_bars(design, wind);
    }
    state_prop_force(design, &loading, vertical.as_ref());
    detailing::check(design, &wall, &materials, base.is_some());
    let footing = base.as_ref().map(|base| base.check(design, &wall, &loading, capacities[0], &materials));
    if base.is_none() {
        design.sheet.leave_unchecked(
            "The base: overturning, sliding, bearing, its own strength and the starter bars. Only the stem is designed.",
        );
    }
    if loading.has(Origin::Fence) || loading.has(Origin::Barrier) {
        design.sheet.leave_unchecked("The fence or barrier itself, and its fixings, which must reach the bars.");
    }
    if design.sheet.is_for_checks {
        return Ok(());
    }
    if saved_by_masonry.is_none() {
        list_cases(design, &loading);
    }
    let laps = curtailment::at_steps(design, &wall, &materials, &LIFTS[1..]);
    // A line load's pressure is not known at each level, so no bars are stopped under one.
    if loading.ends == Ends::Cantilever && !loading.has(Origin::LineLoad) && saved_by_masonry.is_none() {
        curtailment::in_lowest_lift(design, &wall, &loading, &materials);
    }
    let section = section::draw(design.inputs, &wall, &loading, &laps, footing.as_ref(), &materials);
    design.sheet.figures = vec![section, plan::plan(&wall, loading.ends, &materials)];
    if saved_by_masonry.is_none() {
        design.sheet.figures.extend(figures::up_the_height(&wall, &loading, &capacities));
    }
    Ok(())
}

fn state_prop_force(design: &mut Design, loading: &Loading, vertical: Option<&Vertical>) {
    let greatest = |sign: f64| loads::peak(&loading.combinations, |stem| Some((0.0, sign * stem.prop)));
    let Some(push) = greatest(1.0).filter(|_| loading.ends != Ends::Cantilever) else { return };
    design.sheet.part("The prop");
    let Some((why, formula)) = push.combination.reaction(design, "prop") else { return };
    let couple = vertical.and_then(|vertical| vertical.couple.as_ref());
    let formula = couple.iter().fold(formula, |force, couple| force + *couple);
    let force = design.sheet.step("prop_force", "R_Ed", Unit::Kn, "Design force on the prop").why(why).equals(formula);
    let pull =
        greatest(-1.0).map(|peak| peak.size + couple.map_or(0.0, |couple| couple.value())).filter(|pull| *pull > 0.0);
    design.sheet.leave_unchecked(format!(
        "The prop, which must take a design push of {}{}, and be in place before the wall is loaded.",
        Unit::KnPerM.show(force.value()),
        pull.map(|pull| format!(" and a pull of {}", Unit::KnPerM.show(pull))).unwrap_or_default()
    ));
}

/// The heaviest case of each kind, and any other that governs a check.
fn list_cases(design: &mut Design, loading: &Loading) {
    let (way, range) = (loading.ends.usual_way(), loading.whole_height());
    let governing =
        loads::peak(loading.cases(false), |stem| stem.greatest_moment(way, range)).map(|peak| peak.combination.name());
    let headings = ["Case", "Moment (kNm/m)", "Reversed (kNm/m)", "Shear (kN/m)", "Note"];
    let mut table = ResultTable::new("Load cases", &headings);
    let kind = |loads: &Combination| (loads.case.situation, loads.is_weakened);
    for situation in loading.combinations.chunk_by(|a, b| kind(a) == kind(b)) {
        for (index, loads) in situation.iter().enumerate() {
            let (case, stem, name) = (&loads.case, &loads.stem, loads.name());
            let (tone, note) = match () {
                () if case.situation == Situation::Accident && index == 0 => {
                    (Tone::Plain, "checked with its own factors")
                }
                () if governing.as_ref() == Some(&name) => (Tone::Strong, "governs"),
                () if index == 0 || design.sheet.checks.iter().any(|check| check.case == name) => (Tone::Plain, ""),
                () => continue,
            };
            let moments = [way, way.other()].map(|way| stem.greatest_moment(way, range).map_or(0.0, |(_, size)| size));
            let shear = stem.stations(range).map(|y| stem.shear(y).abs()).fold(0.0, f64::max);
            let [moment, reversed, shear] = [moments[0], moments[1], shear].map(|size| brief(size).to_string());
            table.push(tone, &[&name, &moment, &reversed, &shear, note]);
        }
    }
    table.note = "Soil is taken at both its factors, water and surcharge present and absent, and wind either way. \
                  Cases that govern nothing are left out."
        .to_owned();
    if let Some(name) = governing {
        design.sheet.add_to_summary(&format!("The stem's governing load case is {name}."));
    }
    design.sheet.tables.push(table);
}
