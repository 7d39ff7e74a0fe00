//! The stem of a retaining or wind-loaded wall, reinforced vertically.

mod between;
pub mod fields;
mod figures;
mod geometry;
pub mod loads;
mod plan;
mod stem;

pub use geometry::Construction;

use super::common::detailing::{self, Bars};
use super::common::{bars, job, materials};
use super::{Calculator, Example};
use crate::codes::Design;
use crate::codes::combinations::{Action, Case};
use crate::codes::reinforced::detailing::{Place, check_bar_spacing, check_cavity, check_secondary_steel};
use crate::codes::reinforced::shear::{self, Enhancement, Web, Zone};
use crate::codes::reinforced::{Materials, anchorage, bending, stiffness};
use crate::input::Inputs;
use crate::mechanics::search::bisect;
use crate::mechanics::stem::Ends;
use crate::sheet::number::{brief, to_decimals};
use crate::sheet::{Expr, Problem, ResultTable, Scope, Sheet, Tone, Unit, least};
use geometry::{Lift, Wall};
use loads::{Combination, Loading};
use stem::{Capacity, Demand, Sense};

pub static WALL: Calculator = Calculator {
    slug: "wall",
    title: "Retaining or wind-loaded wall",
    summary: "Grouted cavity, pocket, Quetta bond and hollow block stems under soil, water and wind.",
    sketch: include_str!("../sketches/wall.svg"),
    groups: &[
        &job::JOB,
        &fields::WALL,
        &fields::LOADS,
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
        "as_req",
        "fv",
        "v_rd",
        "arch_thrust",
        "stop_height",
        "l_anchorage",
        "l_lap",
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
    ],
    calculate,
};

const fn scope(tag: &'static str, words: &'static str) -> Scope {
    Scope { tag, words }
}

/// For each lift: under the usual cases, bent the other way, and in an accident.
const SCOPES: [[Scope; 3]; 4] = [
    [scope("", ""), scope("rev", "reversed"), scope("acc", "accidental")],
    [scope("1", "step 1"), scope("1,rev", "step 1 reversed"), scope("1,acc", "step 1 accidental")],
    [scope("2", "step 2"), scope("2,rev", "step 2 reversed"), scope("2,acc", "step 2 accidental")],
    [scope("3", "step 3"), scope("3,rev", "step 3 reversed"), scope("3,acc", "step 3 accidental")],
];

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read(design)?;
    let wall = Wall::read(design)?;
    let loading = Loading::read(design)?;
    design.sheet.per_metre = true;
    stiffness::refuse_deep_member(design, &wall.height, &wall.lifts[0].d);
    let capacities: Vec<_> = wall
        .lifts
        .iter()
        .zip(SCOPES)
        .map(|(lift, scopes)| check_lift(design, &wall, lift, &loading, &materials, scopes))
        .collect();
    list_cases(design, &main_demand(&loading, &wall.lifts[0]));
    check_detailing(design, &wall, &materials);
    if loading.ends == Ends::Cantilever {
        find_where_bars_stop(design, &wall, &loading, &materials);
    }
    design.sheet.leave_unchecked(
        "The base: overturning, sliding, bearing, its own strength and the starter bars. Only the stem is designed.",
    );
    design.sheet.assume("The wall carries no vertical load, and its own weight is ignored.");
    if design.sheet.is_for_checks {
        return Ok(());
    }
    design.sheet.figures =
        [vec![plan::plan(design, &wall, &materials)], figures::up_the_height(&wall, &loading, &capacities)].concat();
    Ok(())
}

fn main_demand<'a>(loading: &'a Loading, lift: &'a Lift) -> Demand<'a> {
    let sense = if loading.ends == Ends::Simple { Sense::InSpan } else { Sense::AtFoot };
    Demand {
        loading,
        lift,
        sense,
        combinations: loading.combinations.iter().filter(|own| own.case != Case::D).collect(),
    }
}

/// Returns the lift's capacity bent the usual way, and bent the other way if that was checked.
fn check_lift(
    design: &mut Design,
    wall: &Wall,
    lift: &Lift,
    loading: &Loading,
    materials: &Materials,
    [usual, reversed, accidental]: [Scope; 3],
) -> [Option<Capacity>; 2] {
    let main = main_demand(loading, lift);
    let capacity = design.scoped(usual, |design| {
        let capacity = main.check(design, wall, &lift.d, materials);
        let pressure = loading.combinations.iter().map(|own| own.stem.pressure(lift.bottom())).fold(0.0, f64::max);
        between::check(design, wall, lift, materials, pressure);
        check_span_depth(design, wall, lift, loading);
        capacity
    });
    let in_accident: Vec<&Combination> = loading.combinations.iter().filter(|own| own.case == Case::D).collect();
    if !in_accident.is_empty() {
        design.scoped(accidental, |design| {
            Demand { combinations: in_accident, ..main }.check(design, wall, &lift.d, materials)
        });
        design.sheet.assume("The accidental pressure acts the same way as the other loads.");
    }
    [capacity, design.scoped(reversed, |design| check_reversed(design, wall, lift, loading, materials))]
}

/// The same bars must serve for a propped wall's span, and for wind from behind, at what depth is left to them.
fn check_reversed(
    design: &mut Design,
    wall: &Wall,
    lift: &Lift,
    loading: &Loading,
    materials: &Materials,
) -> Option<Capacity> {
    let is_propped = loading.ends == Ends::Propped;
    let is_weaker_behind = loading.is_exposed() && lift.d.value() > lift.t.value() / 2.0;
    if !is_propped && !is_weaker_behind {
        return None;
    }
    let what = if is_propped { "The span of a propped wall bends" } else { "Wind from behind bends the wall" };
    if lift.d.value() + 10.0 > lift.t.value() {
        design.sheet.fail(
            "bending",
            "Bending",
            format!("{what} the other way, and the bars then have no depth."),
            "Put the bars nearer the middle.",
        );
        return None;
    }
    design.sheet.part("Depth");
    let d = design.sheet.step("d", "d", Unit::Mm, "Effective depth from the other face").equals(&lift.t - &lift.d);
    let wind = loading.is_exposed().then(|| loading.combine(design, Case::B, &|action| action == Action::Wind));
    let from_behind = wind.as_ref().map(|wind| Demand { combinations: vec![wind], ..main_demand(loading, lift) });
    let in_span = is_propped.then(|| Demand { sense: Sense::InSpan, ..main_demand(loading, lift) });
    if is_propped && loading.has(Action::Accidental) {
        design.sheet.fail(
            "accidental",
            "Accidental load",
            "The span of a propped wall is not designed for case (d).",
            "Design it as simply supported.",
        );
    }
    match (in_span, from_behind) {
        (Some(span), Some(behind)) if is_weaker_behind => {
            design.scoped(scope("wind", "wind from behind"), |design| behind.check(design, wall, &d, materials));
            span.check(design, wall, &d, materials)
        }
        (span, behind) => span.or(behind)?.check(design, wall, &d, materials),
    }
}

fn check_span_depth(design: &mut Design, wall: &Wall, lift: &Lift, loading: &Loading) {
    design.sheet.part("Limiting dimensions");
    let span = lift.level.as_ref().map_or_else(|| wall.height.clone(), |level| &wall.height - level);
    let is_reversed =
        (loading.is_exposed() || loading.ends == Ends::Propped) && lift.d.value() + 10.0 <= lift.t.value();
    let d = if is_reversed { lift.d.at_most(&lift.t - &lift.d) } else { lift.d.clone() };
    let ratio = stiffness::span_depth_ratio(design, &span, &d);
    let limit = stiffness::wall_span_depth_limit(design, loading.ends == Ends::Cantilever, loading.is_free_standing);
    stiffness::check_span_depth(design, &ratio, &limit, &d, "");
    if loading.ends == Ends::Cantilever && lift.steel.value() > 0.005 * wall.spacing.value() * lift.d.value() {
        design.sheet.advise("The span/depth limit for a cantilever is tabulated for up to 0.5% of steel. With more, consider its deflection.");
    }
}

fn list_cases(design: &mut Design, demand: &Demand) {
    let mut table = ResultTable::new("Load cases", &["Case", "Moment (kNm/m)", "Shear (kN/m)", "Note"]);
    for own in &demand.loading.combinations {
        let (tone, note) = match own.case {
            Case::D => (Tone::Plain, "checked with its own factors"),
            case if case == demand.governing() => (Tone::Strong, "governs"),
            _ => (Tone::Plain, ""),
        };
        table.push(
            tone,
            &[own.case.name(), &brief(demand.moment(own)).to_string(), &brief(demand.shear(own)).to_string(), note],
        );
    }
    table.note =
        "Each case includes any earth and water. Cases that cannot govern with these loads are left out.".to_owned();
    design.sheet.summary = format!("The governing load case is {}.", demand.governing().name());
    design.sheet.tables.push(table);
}

fn check_detailing(design: &mut Design, wall: &Wall, materials: &Materials) {
    design.sheet.part("Detailing");
    let (inputs, base) = (design.inputs, &wall.lifts[0]);
    let cavity = inputs.optional(&fields::CAVITY);
    match (&cavity, wall.form) {
        (Some(cavity), _) => check_cavity(design, cavity),
        (None, Construction::GroutedCavity) => {
            design.sheet.leave_unchecked("Cavity width: none is given. It must be at least 50 mm.")
        }
        _ => {}
    }
    // Pockets and cores may be further apart, since the masonry between them is then checked.
    if matches!(wall.form, Construction::GroutedCavity | Construction::Quetta) {
        check_bar_spacing(design, &wall.spacing);
    }
    if wall.form != Construction::Pocket {
        check_secondary_steel(design, &base.d, inputs.optional(&fields::SECONDARY));
    }
    // A pocket that stands out behind the wall is as deep as it needs to be.
    let is_enclosed = |lift: &&Lift| wall.form != Construction::Pocket || lift.overall_depth() == lift.t.value();
    let to_faces = wall.lifts.iter().filter(is_enclosed).map(|lift| (&lift.t - &lift.d).at_most(&lift.d));
    let room: Vec<Expr> =
        to_faces.chain(cavity.iter().flat_map(|cavity| detailing::room_in_cavity(cavity, &base.t, &base.d))).collect();
    let to_face = (!room.is_empty()).then(|| least(room));
    let place = if wall.form == Construction::Pocket { Place::Pocket } else { Place::Core };
    detailing::check(design, place, &[Bars { layer: &wall.bars, width: wall.pocket.clone(), to_face }]);
    bars::check_anchorage(design, &[&wall.bars], materials);
}

/// The height above which half of the lowest lift's steel will do.
fn find_where_bars_stop(design: &mut Design, wall: &Wall, loading: &Loading, materials: &Materials) {
    let base = &wall.lifts[0];
    let depths = [base.d.clone(), &base.t - &base.d];
    let d = &depths[usize::from(loading.is_exposed() && (10.0..base.d.value()).contains(&depths[1].value()))];
    let (moment, shear, is_enough) = design.trial(|trial| {
        let section = wall.section(trial, &base.t, d, &(&base.steel / 2.0));
        let zone = Zone { scope: Scope::default(), v_ed: None, enhancement: Enhancement::None };
        let shear = shear::check(trial, &Web::of(trial.code, &section), materials, None, &[zone])[0].total;
        bending::check_least_steel(trial, &section, materials);
        (
            bending::resistance(trial, &section, materials).m_rd.value(),
            shear,
            trial.sheet.checks.iter().all(|check| check.passes()),
        )
    });
    let spare = |y: f64| {
        loading
            .combinations
            .iter()
            .map(|own| (moment - own.stem.moment(y)).min(shear - own.stem.shear(y)))
            .fold(f64::MAX, f64::min)
    };
    let theoretical = bisect(0.0, wall.height.value(), &spare);
    let Some(size) = wall.bars.size().filter(|_| is_enough && theoretical < base.top) else { return };
    design.sheet.part("Where bars may stop");
    let step = design.sheet.step("y_half", "y_half", Unit::M, "Height above which half the steel is enough");
    let y = step
        .stated(to_decimals(theoretical, 9), "Where both moment and shear fall to its resistance, with no enhancement");
    let anchorage = design.trial(|trial| anchorage::lengths(trial, size, materials).anchorage);
    let stop = anchorage::stopping_point(design, &y, &base.d, size, &anchorage).value();
    if stop < base.top && (wall.lifts.len() == 1 || base.steel.value() / 2.0 >= wall.lifts[1].steel.value()) {
        design.sheet.advise(format!(
            "Half of the steel at the base may stop {} up.",
            Unit::M.show((stop * 100.0).ceil() / 100.0)
        ));
    }
}
