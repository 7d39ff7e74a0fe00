//! Whether the ring stands, and what would bring it down.

use super::fields::{FACTOR_NEEDED, Joints, T};
use super::live::Arrangement;
use super::model::Arch;
use super::remedies::{lighter, thicker};
use super::sections::{Sections, can_move};
use crate::input::Inputs;
use crate::mechanics::arch::{Bounded, Collapse, Line};
use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::{Axis, Chart, Content, Figure, Marker, MarkerKind, Point, Role, Series};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Problem, Sheet, Unit};

const METHOD: &str = "A linear programme over every joint";

/// A state of the ring in which a line must fit.
struct Case {
    step: (&'static str, &'static str, &'static str),
    check: (&'static str, &'static str),
}

const AS_ENTERED: Case =
    Case { step: ("geometric_factor", "G", "Geometric factor"), check: ("stability", "Line within the ring") };
const DEAD_ONLY: Case = Case {
    step: ("geometric_factor_dead", "G_dead", "Geometric factor without the live load"),
    check: ("stability_dead", "Line within the ring, dead load only"),
};
const SOME_ABSENT: Case = Case {
    step: ("geometric_factor_part", "G_part", "Geometric factor with some live load absent"),
    check: ("stability_part", "Line within the ring, some live load absent"),
};

pub struct Stability {
    pub best: Line,
    pub least: Option<Line>,
    pub greatest: Option<Line>,
    pub collapse: Option<Collapse>,
    pub moving_load: Option<Figure>,
}

pub fn assess(inputs: &Inputs, sheet: &mut Sheet, arch: &Arch, sections: &Sections) -> Result<Stability, Problem> {
    let is_plain = arch.joints == Joints::Plain;
    sheet.part("Lines of thrust");
    sheet.step("weight", "W", Unit::Kn, "Weight of the ring").stated(arch.own_weight, "Summed over the blocks");
    sheet.step("load", "W_tot", Unit::Kn, "Whole load").stated(arch.all.total(), "With any fill and other loads");
    let (best, factor) = geometric_factor(inputs, sheet, arch, &arch.arrangement, &AS_ENTERED)?;
    let mut without_live = None;
    if is_plain && arch.has_live_load() {
        (_, without_live) = geometric_factor(inputs, sheet, arch, &Arrangement::default(), &DEAD_ONLY)?;
        let worst = &sections.worst_case().live;
        if *worst != arch.arrangement && !worst.0.is_empty() {
            geometric_factor(inputs, sheet, arch, worst, &SOME_ABSENT)?;
        }
    }
    if let Some(case) = sections.cases.iter().find(|case| case.severity.is_infinite()) {
        let reason = "No line of thrust can be drawn anywhere near the ring.";
        sheet.under(&case.live.words(sheet), |sheet| {
            sheet.fail("no_line", "Line near the ring", reason, thicker().or(lighter()))
        });
    }
    if sheet.is_for_checks {
        return Ok(Stability { best, least: None, greatest: None, collapse: None, moving_load: None });
    }
    sheet.summary = match factor.as_ref().map(Expr::value) {
        None => "A line of thrust follows the centre of the ring, so the geometric factor has no bound.".to_owned(),
        Some(factor) if factor >= 1.0 => {
            format!("A line of thrust would still fit if the ring were {} times thinner.", brief(factor))
        }
        Some(_) if is_plain => {
            "No line of thrust fits in the ring. Unless its joints can take tension, they open and it falls.".to_owned()
        }
        Some(_) => "No line of thrust fits in the ring, so it stands only by the tension that it can take.".to_owned(),
    };
    if can_move(inputs) && arch.has_live_load() {
        sheet.summary = format!("The worst case found is {}. {}", arch.arrangement.words(sheet), sheet.summary);
    }
    let [least, greatest] = [false, true].map(|is_greatest| extreme_line(sheet, arch, is_greatest));
    let step = sheet.step("h_elastic", "H_e", Unit::Kn, "Thrust of the elastic line");
    step.why("The one line that an uncracked ring on immovable abutments would take.")
        .stated(arch.elastic.horizontal, "Least energy of bending and shortening");

    sheet.part("Collapse by hinges");
    let collapse = arch.has_live_load().then(|| collapse(sheet, arch)).flatten();
    let stands = without_live.or(factor).is_none_or(|factor| factor.value() >= 1.0);
    let moving_load = stands.then(|| moving_load(sheet, arch)).flatten();
    if !can_move(inputs) && arch.has_live_load() {
        advise_on_moving(sheet);
    }
    match arch.ring.tilt(&arch.dead) {
        Bounded::Found(tilt, residual) if stands => {
            let step = sheet.step("tilt", "a_g", Unit::None, "Sideways acceleration at collapse, over g");
            step.why("As if the ground were slowly tilted, under the dead load alone.").solved(tilt, METHOD, residual);
        }
        Bounded::Unbounded => {
            sheet.advise("No sideways acceleration forms a mechanism. The ring would slide or crush instead.")
        }
        _ => {}
    }
    sheet.assume("Hinges form with no sliding and no crushing. That can overestimate collapse: real arches have fallen well below it.");
    Ok(Stability { best, least, greatest, collapse, moving_load })
}

fn advise_on_moving(sheet: &mut Sheet) {
    let shown = |key: &str| sheet.quantity(key).map(|found| found.unit.after(brief(found.value)));
    let elsewhere = shown("worst_load")
        .zip(shown("worst_position"))
        .map(|(load, x)| format!(" A single load of {load} at {x} would make the ring a mechanism."));
    sheet.leave_unchecked(format!(
        "The live loads anywhere but where they are placed.{} If they can move, let them stand anywhere.",
        elsewhere.unwrap_or_default()
    ));
}

/// The factor is `None` when it has no bound. A plain ring depends on it, so there it is checked.
fn geometric_factor(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    live: &Arrangement,
    case: &Case,
) -> Result<(Line, Option<Expr>), Problem> {
    let (key, symbol, name) = case.step;
    match arch.ring.best_line(&arch.dead.plus(&live.loads(&arch.ring), 1.0)) {
        (_, Bounded::Impossible) => {
            Err(T.problem("The ring is so far from standing that no line of thrust can be drawn near it."))
        }
        (line, Bounded::Unbounded) => Ok((line, None)),
        (line, Bounded::Found(factor, residual)) => {
            let step = sheet
                .step(key, symbol, Unit::None, name)
                .why("How many times every joint could be shortened, and still hold a line.");
            let factor = step.solved(factor, METHOD, residual);
            if arch.joints == Joints::Plain {
                let ((key, title), mend) = (case.check, thicker().or(lighter()).or("shape it closer to the line"));
                sheet.under(&live.words(sheet), |sheet| {
                    sheet.check(key, title, &inputs.number(&FACTOR_NEEDED), &factor, mend)
                });
            }
            Ok((line, Some(factor)))
        }
    }
}

fn extreme_line(sheet: &mut Sheet, arch: &Arch, is_greatest: bool) -> Option<Line> {
    let (key, symbol, name, why) = match is_greatest {
        false => (
            "h_min",
            "H_min",
            "Least thrust",
            "The Monier paper's line. An arch takes it when its abutments give a little.",
        ),
        true => ("h_max", "H_max", "Greatest thrust", "The most that the abutments could push on the ring."),
    };
    let line = arch.ring.extreme_line(&arch.all, is_greatest);
    match &line {
        Bounded::Found(line, residual) => {
            drop(sheet.step(key, symbol, Unit::Kn, name).why(why).solved(line.horizontal, METHOD, *residual))
        }
        Bounded::Unbounded => {
            sheet.advise(format!("{name} has no bound: a straight line fits in the ring, so only crushing limits it."))
        }
        Bounded::Impossible => {}
    }
    line.found().copied()
}

fn collapse(sheet: &mut Sheet, arch: &Arch) -> Option<Collapse> {
    let found = arch.ring.collapse(&arch.dead, &arch.live);
    match &found {
        Bounded::Found(collapse, residual) => {
            let step = sheet.step("collapse_factor", "λ", Unit::None, "Collapse factor on the live load");
            step.why("At this multiple the line touches the faces at four hinges, and the ring is a mechanism.").solved(collapse.factor, METHOD, *residual);
        }
        Bounded::Unbounded => sheet.advise("No multiple of the live load forms a mechanism: it struts straight to the abutments. Only crushing limits it."),
        Bounded::Impossible => {}
    }
    found.found().cloned()
}

/// Scans the span, and then twice more finely about the weakest place.
fn moving_load(sheet: &mut Sheet, arch: &Arch) -> Option<Figure> {
    const STEPS: usize = 20;
    let span = arch.ring.span;
    let weakest = |points: &[Point]| {
        points.iter().copied().reduce(|least, point| if point.1 < least.1 * (1.0 - 1e-9) { point } else { least })
    };
    let mut points = arch.ring.collapse_loads(&arch.dead, evenly(0.0, span, STEPS));
    for reach in [span / STEPS as f64, span / STEPS as f64 / 3.0] {
        let (x, _) = weakest(&points)?;
        points.extend(arch.ring.collapse_loads(
            &arch.dead,
            [-2.0, -1.0, 1.0, 2.0].into_iter().map(|step| (x + step * reach / 3.0).clamp(0.0, span)),
        ));
    }
    let Some((x, load)) = weakest(&points).filter(|(_, load)| load.is_finite()) else {
        sheet.advise("No single load, wherever it stands, forms a mechanism.");
        return None;
    };
    sheet
        .step("worst_position", "x_w", Unit::M, "Worst position of a moving load")
        .stated(x, "From a scan of the span");
    sheet
        .step("worst_load", "P_w", Unit::Kn, "Single load there that brings the ring down")
        .stated(load, "With the dead load only");
    points.retain(|(_, collapse_load)| *collapse_load <= 6.0 * load);
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    let series = vec![Series { name: "Collapse load".into(), role: Role::Curve, points }];
    let markers = vec![Marker { at: (x, load), label: sheet.show(Unit::Kn, load), kind: MarkerKind::ThisDesign }];
    let chart = Chart {
        markers,
        reach: vec![(span, 0.0)],
        ..Chart::new(Axis::new("Position", Unit::M), Axis::new("Load", Unit::Kn), series)
    };
    Some(Figure::new(
        "A moving load",
        "The single load that forms a mechanism, at each position.",
        Content::Chart(sheet.converted(chart)),
    ))
}
