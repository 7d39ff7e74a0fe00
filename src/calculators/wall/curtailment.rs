//! Where a wall's bars may stop, and how far they run on.

use super::fields::Construction;
use super::geometry::{Lift, Wall};
use super::loads::Loading;
use super::stem::LEAST_DEPTH;
use crate::codes::Design;
use crate::codes::reinforced::detailing::widest_bar_spacing;
use crate::codes::reinforced::shear::{self, Enhancement, Zone};
use crate::codes::reinforced::web::Web;
use crate::codes::reinforced::{Materials, anchorage, bending};
use crate::mechanics::interpolate::evenly;
use crate::mechanics::search::bisect_within;
use crate::sheet::number::to_decimals;
use crate::sheet::{Expr, Scope, Unit};

/// A length of bar that goes past a step. The depth is in mm, and the levels in metres.
pub struct Lap {
    pub depth: f64,
    pub from: f64,
    pub to: f64,
    pub label: String,
}

/// To the next 10 mm up.
fn rounded_up(level: f64) -> f64 {
    (100.0 * level - 1e-6).ceil() / 100.0
}

fn metres(level: f64) -> String {
    Unit::M.show(rounded_up(level))
}

/// `scopes` has one for each step.
pub fn at_steps(design: &mut Design, wall: &Wall, materials: &Materials, scopes: &[Scope]) -> Vec<Lap> {
    let mut laps = Vec::new();
    for (pair, scope) in wall.lifts.windows(2).zip(scopes) {
        let (below, above, level) = (&pair[0], &pair[1], pair[1].bottom());
        let is_in_line = below.d.value() == above.d.value();
        if is_in_line && below.steel.value() == above.steel.value() {
            continue;
        }
        let step = format!("At the step {} up", Unit::M.show(level));
        let Some(size) = wall.bars.size() else {
            design.sheet.leave_unchecked(format!(
                "{step}, the bars must run on past it by a full lap, and at least {}. Give their size for the length.",
                Unit::Mm.show(below.d.value())
            ));
            continue;
        };
        let lengths = design.trial(|trial| anchorage::lengths(trial, size, materials));
        let [anchorage, lap] = ["l_anchorage", "l_lap"].map(|key| design.sheet.quantity(key).cloned().map(Expr::from));
        design.sheet.part(&format!("Bars at {}", scope.words));
        let is_less = above.steel.value() < below.steel.value();
        let needed =
            if is_in_line && is_less { anchorage.unwrap_or(lengths.anchorage) } else { lap.unwrap_or(lengths.lap) };
        let run = design.scoped(*scope, |design| anchorage::run_on(design, &below.d, size, &needed)).value().ceil();
        let (words, lap) = if is_in_line && is_less { upwards(above, run) } else { downwards(wall, below, above, run) };
        design.sheet.advise(format!("{step}, {words}"));
        laps.push(lap);
    }
    laps
}

/// Some of the lower bars stop in the lift above. `run` is how far they must run on, in mm.
fn upwards(above: &Lift, run: f64) -> (String, Lap) {
    let depth = above.d.value();
    let from = above.bottom();
    let to = from + run / 1000.0;
    if to >= above.top {
        let words =
            format!("there is no room above for bars to stop, so all must go on to {} up.", Unit::M.show(above.top));
        return (words, Lap { depth, from, to: above.top, label: "all bars".to_owned() });
    }
    let words = format!("the bars that stop must run on {run} mm above it as a lap, to {} up.", metres(to));
    (words, Lap { depth, from, to, label: format!("lap {run}") })
}

/// The upper bars lap down into the lift below, by `run` mm.
fn downwards(wall: &Wall, below: &Lift, above: &Lift, run: f64) -> (String, Lap) {
    let depth = above.d.value();
    let to = above.bottom();
    let from = to - run / 1000.0;
    let is_straight = wall.form == Construction::Pocket || below.d.value() == depth;
    let how = if is_straight { "" } else { " Crank them to keep inside the infill." };
    if from <= 0.0 {
        let words =
            format!("there is no room for a lap below it, so the upper bars must be anchored in the base too.{how}");
        return (words, Lap { depth, from: 0.0, to, label: "into the base".to_owned() });
    }
    let end = metres(from - 0.01);
    let words =
        format!("the lower bars stop, so the upper bars must run on {run} mm below it, to {end} up, to lap them.{how}");
    (words, Lap { depth, from, to, label: format!("lap {run}") })
}

/// The share of the lowest lift's steel that carries on when whole bars stop, and which those are.
fn bars_that_can_stop(design: &Design, wall: &Wall) -> Option<(f64, String)> {
    let count = wall.bars.bars.as_ref()?.0.value();
    if count > 1.0 {
        let stopping = (count / 2.0).floor();
        return Some((1.0 - stopping / count, format!("{stopping} of the {count} bars in each position")));
    }
    let is_continuous =
        matches!(wall.form, Construction::GroutedCavity | Construction::Quetta | Construction::HollowBlock);
    let widest = widest_bar_spacing(design.code).min(if wall.form == Construction::HollowBlock {
        3.0 * wall.lifts[0].t.value()
    } else {
        f64::MAX
    });
    (is_continuous && 2.0 * wall.spacing.value() <= widest).then(|| (0.5, "Every second bar".to_owned()))
}

pub fn in_lowest_lift(design: &mut Design, wall: &Wall, loading: &Loading, materials: &Materials) {
    let (base, Some(size), Some((kept, which))) = (&wall.lifts[0], wall.bars.size(), bars_that_can_stop(design, wall))
    else {
        return;
    };
    let steel = kept * &base.steel;
    // The moment and the shear that the rest resists at this depth, if it is enough to count at all.
    let resistance = |d: &Expr| {
        design.trial(|trial| {
            let section = wall.section(trial, &base.t, d, &steel);
            let zone =
                Zone { scope: Scope::default(), v_ed: None, enhancement: Enhancement::None, case: String::new() };
            let shear = shear::check(trial, &Web::of(trial.code, &section), materials, None, &[zone])[0].total;
            bending::check_least_steel(trial, &section, materials);
            let moment = bending::resistance(trial, &section, materials).least_resistance().value();
            trial.sheet.failures().next().is_none().then_some((moment, shear))
        })
    };
    let Some(forward) = resistance(&base.d) else { return };
    let behind = &base.t - &base.d;
    let backward = (behind.value() >= LEAST_DEPTH).then(|| resistance(&behind)).flatten().unwrap_or_default();
    let is_enough = |y: f64| {
        loading.combinations.iter().all(|loads| {
            let (moment, shear) = if loads.stem.moment(y) >= 0.0 { forward } else { backward };
            loads.stem.moment(y).abs() <= moment && loads.stem.shear(y).abs() <= shear
        })
    };
    let (step, lacking) = (base.top / 64.0, evenly(base.top, 0.0, 64).find(|y| !is_enough(*y)));
    let theoretical = lacking.map_or(0.0, |y| bisect_within(y + step, y, 48, &is_enough));
    let anchorage = design.trial(|trial| anchorage::lengths(trial, size, materials).anchorage);
    let run = design.trial(|trial| anchorage::run_on(trial, &base.d, size, &anchorage));
    let is_needed_above = wall.lifts.get(1).is_some_and(|above| steel.value() < above.steel.value());
    if rounded_up(theoretical + run.value() / 1000.0) >= base.top || is_needed_above {
        return;
    }
    design.sheet.part("Where bars may stop");
    let step = design.sheet.step("y_enough", "y_e", Unit::M, "Height above which the rest of the steel is enough");
    let y = step
        .stated(to_decimals(theoretical, 9), "Where both moment and shear fall to its resistance, with no enhancement");
    let run = anchorage::run_on(design, &base.d, size, &anchorage);
    let stop =
        design.sheet.step("stop_height", "y_stop", Unit::M, "Height at which some bars may stop").equals(y + run.e(-3));
    design.sheet.advise(format!("{which} may stop {} up, which allows for running on.", metres(stop.value())));
}
