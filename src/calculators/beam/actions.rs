//! Design loads, and the greatest moments and shear over all load patterns.

use super::fields::HELD_DOWN;
use super::member::{Intensity, Member, Pattern};
use crate::codes::combinations::{self, Action, LoadCase};
use crate::codes::reinforced::Support;
use crate::codes::{Design, Rule};
use crate::input::YesNo;
use crate::mechanics::beam::{Analysis, SolvedSpan};
use crate::sheet::Status::{Published, Unverified};
use crate::sheet::{Expr, Mend, Unit, sum};

const COMBINATION: Rule =
    Rule { bs5628: ("dead and imposed load", Published), ec6: ("dead and imposed load, after EN 1990", Unverified) };
const PATTERNS: Rule = Rule { bs5628: ("continuous members", Published), ec6: ("continuous members", Unverified) };
const M_SAG: &str = "Greatest sagging moment";
const M_HOG: &str = "Greatest hogging moment";
const V_ED: &str = "Greatest shear";

pub struct Case {
    pub pattern: Pattern,
    pub analysis: Analysis,
}

/// A design moment or shear, with the name of the load case that gives it.
pub struct Effect {
    pub size: Expr,
    pub case: String,
}

pub struct Actions {
    pub cases: Vec<Case>,
    pub m_sag: Option<Effect>,
    pub m_hog: Option<Effect>,
    pub v_ed: Effect,
    /// The beam with every load at its least.
    pub lightest: Analysis,
    pub heaviest_case: String,
    /// Its factors.
    pub factors: Intensity,
    /// The support that takes most, from zero, and its design reaction.
    pub greatest_reaction: (usize, f64),
}

/// The uniform load, each point load and the whole of each part-length load, at one intensity.
#[derive(Clone)]
struct Loads {
    uniform: Expr,
    points: Vec<Expr>,
    spreads: Vec<Expr>,
}

/// One span in one case, with its loads as named quantities.
struct Place<'a> {
    case: &'a Case,
    index: usize,
    solved: &'a SolvedSpan,
    length: &'a Expr,
    uniform: &'a Expr,
    /// Force and position.
    points: Vec<(&'a Expr, &'a Expr)>,
    /// The same, for each part-length load as a whole.
    spreads: Vec<(&'a Expr, &'a Expr)>,
}

pub fn find(design: &mut Design, member: &Member) -> Actions {
    let load_cases = combinations::Actions::new(vec![Action::Dead, Action::Imposed]).ultimate_cases(design);
    let (heaviest, lightest) = (&load_cases[0], &load_cases[load_cases.len() - 1]);
    let why = "The factors allow for loads being heavier than expected, and imposed load is the less certain.";
    let full = design_loads(design, member, COMBINATION, "max", why, |dead, imposed| combined(heaviest, dead, imposed));
    let least = if member.support == Support::Continuous {
        design.sheet.assume("The stiffness is uniform, supports are knife edges, and no moment is redistributed.");
        design.sheet.assume("Each span carries either its greatest load or its least, whichever is worse.");
        let why = "A lightly loaded span gives its neighbours less restraint, so they sag more.";
        design_loads(design, member, PATTERNS, "min", why, |dead, imposed| combined(lightest, dead, imposed))
    } else {
        full.clone()
    };
    let [most, fewest] = [heaviest, lightest].map(|case| Intensity {
        dead: case.factor(Action::Dead).value(),
        imposed: case.factor(Action::Imposed).value(),
    });
    let analyse = |pattern: Pattern| Case { pattern, analysis: member.analyse(pattern, most, fewest) };
    let cases: Vec<Case> = member.patterns().into_iter().map(analyse).collect();
    let name = |pattern: Pattern| match member.support {
        Support::Continuous => format!("{}, {}", heaviest.name(), pattern.words()),
        Support::Simple | Support::Cantilever => heaviest.name(),
    };

    design.sheet.part("Moments and shear");
    let (listed, others): (Vec<Place>, Vec<Place>) =
        places(member, &cases, &full, &least).into_iter().partition(|place| place.case.pattern.is_listed());
    let (m_sag, m_hog, v_ed) = match member.support {
        Support::Cantilever => {
            let (m_hog, v_ed) = at_root(design, &listed[0]);
            (None, Some(m_hog), v_ed)
        }
        Support::Simple if member.has_only_uniform_load() => {
            let (m_sag, v_ed) = under_uniform_load(design, &listed[0]);
            (Some(m_sag), None, v_ed)
        }
        Support::Simple => (Some(sagging(design, &listed)), None, shear(design, &listed)),
        Support::Continuous => (Some(sagging(design, &listed)), Some(hogging(design, &listed)), shear(design, &listed)),
    };
    let mut governing = |size: Expr, effect: fn(&SolvedSpan) -> f64| {
        let (size, place) =
            worse_than_listed(design, size, &others, effect).unwrap_or_else(|size| (size, worst(&listed, effect)));
        Effect { size, case: name(place.case.pattern) }
    };
    let m_sag = m_sag.map(|size| governing(size, sag_of));
    let m_hog = m_hog.map(|size| governing(size, hog_of));
    let v_ed = governing(v_ed, shear_of);
    let greatest_reaction = check_reactions(design, &cases, &name);
    let lightest = member.analyse(Pattern::All, fewest, fewest);
    Actions { cases, m_sag, m_hog, v_ed, lightest, heaviest_case: heaviest.name(), factors: most, greatest_reaction }
}

fn combined(case: &LoadCase, dead: &Expr, imposed: &Expr) -> Expr {
    sum(case.terms.iter().map(|term| &term.factor * if term.action == Action::Dead { dead } else { imposed }))
}

fn sag_of(solved: &SolvedSpan) -> f64 {
    solved.moment(solved.peak())
}

fn hog_of(solved: &SolvedSpan) -> f64 {
    solved.hog_right
}

fn shear_of(solved: &SolvedSpan) -> f64 {
    solved.shear_left.max(solved.shear_right())
}

/// The effect of a pattern that the codes do not list, if that is greater. Otherwise `listed` is handed back.
fn worse_than_listed<'p, 'a>(
    design: &mut Design,
    listed: Expr,
    others: &'p [Place<'a>],
    effect: fn(&SolvedSpan) -> f64,
) -> Result<(Expr, &'p Place<'a>), Expr> {
    let place = (!others.is_empty()).then(|| worst(others, effect));
    let (Some(place), Some(quantity)) =
        (place.filter(|place| effect(place.solved) > listed.value() * (1.0 + 1e-9)), listed.quantity())
    else {
        return Err(listed);
    };
    let (key, symbol) = (format!("{}_any", quantity.key), format!("{},any", quantity.symbol));
    let step = design.sheet.step(&key, &symbol, quantity.unit, "The same, under any pattern of load");
    let size = step
        .why("The codes' patterns leave out two adjacent spans loaded together, but the beam may meet that.")
        .solved(
            effect(place.solved),
            format!("Three-moment equations: {}", place.words()),
            place.case.analysis.residual,
        );
    Ok((size, place))
}

fn design_loads(
    design: &mut Design,
    member: &Member,
    rule: Rule,
    tag: &str,
    why: &'static str,
    combine: impl Fn(&Expr, &Expr) -> Expr,
) -> Loads {
    let (w, p) = if tag == "min" { ("w_min", "P_min,") } else { ("w", "P_") };
    let step = design.step(rule, &format!("w_{tag}"), w, Unit::KnPerM, "Design uniform load");
    let uniform = step.why(why).equals(combine(&member.dead, &member.imposed));
    let points = (1..).zip(&member.points).map(|(number, load)| {
        let step =
            design.step(rule, &format!("p_{tag}_{number}"), &format!("{p}{number}"), Unit::Kn, "Design point load");
        step.equals(combine(&load.dead, &load.imposed))
    });
    let points = points.collect();
    let spreads = (1..).zip(&member.spreads).map(|(number, load)| {
        let (key, symbol) = (format!("spread_{tag}_{number}"), format!("{}{number}", p.replace('P', "W")));
        let name = if load.is_triangle { "Design weight of the triangle" } else { "Design part-length load, in all" };
        design.step(rule, &key, &symbol, Unit::Kn, name).equals(combine(&load.dead, &load.imposed))
    });
    Loads { uniform, points, spreads: spreads.collect() }
}

fn places<'a>(member: &'a Member, cases: &'a [Case], full: &'a Loads, least: &'a Loads) -> Vec<Place<'a>> {
    let of_case = |case: &'a Case| {
        case.analysis.spans.iter().enumerate().map(move |(index, solved)| {
            let loads = if case.pattern.loads(index) { full } else { least };
            let here = loads.points.iter().zip(&member.points).filter(|(_, load)| load.span == index);
            let points = here.map(|(force, load)| (force, &load.at)).collect();
            let here = loads.spreads.iter().zip(&member.spreads).filter(|(_, load)| load.span == index);
            let spreads = here.map(|(force, load)| (force, &load.centre)).collect();
            Place {
                case,
                index,
                solved,
                length: &member.spans[index].effective,
                uniform: &loads.uniform,
                points,
                spreads,
            }
        })
    };
    cases.iter().flat_map(of_case).collect()
}

/// The first of the places where `effect` is greatest.
fn worst<'p, 'a>(places: &'p [Place<'a>], effect: impl Fn(&SolvedSpan) -> f64) -> &'p Place<'a> {
    places
        .iter()
        .fold(&places[0], |worst, place| if effect(place.solved) > effect(worst.solved) { place } else { worst })
}

fn at_root(design: &mut Design, place: &Place) -> (Expr, Expr) {
    let (Place { length, uniform, .. }, points) = (place, place.resultants());
    let moments = [*uniform * length.squared() / 2.0].into_iter().chain(points.iter().map(|(force, at)| *force * *at));
    let step = design.sheet.step("m_hog", "M_hog", Unit::KnM, M_HOG);
    let m_hog = step.why("Every load times its distance from the support.").equals(sum(moments));
    let forces = [*uniform * *length].into_iter().chain(points.iter().map(|(force, _)| (*force).clone()));
    (
        m_hog,
        design.sheet.step("v_ed", "V_Ed", Unit::Kn, V_ED).why("The one support takes every load.").equals(sum(forces)),
    )
}

fn under_uniform_load(design: &mut Design, place: &Place) -> (Expr, Expr) {
    let (w, l) = (place.uniform, place.length);
    let m_sag = design.sheet.step("m_sag", "M_sag", Unit::KnM, M_SAG).why("At midspan.").equals(w * l.squared() / 8.0);
    (
        m_sag,
        design.sheet.step("v_ed", "V_Ed", Unit::Kn, V_ED).why("Each support takes half the load.").equals(w * l / 2.0),
    )
}

fn sagging(design: &mut Design, places: &[Place]) -> Expr {
    let place = worst(places, sag_of);
    let ends = place.end_moments(design, "m");
    let v_left = design
        .sheet
        .step("v_left", "V_L", Unit::Kn, "Shear at the span's left end")
        .why("From moments about the other end.")
        .equals(place.end_shear(true, &ends));
    let x = design
        .sheet
        .step("x_peak", "x_0", Unit::M, "Where sagging is greatest")
        .why("The moment peaks where the shear changes sign.")
        .stated(place.solved.peak(), format!("From the shear diagram: {}", place.words()));
    let mut moment = v_left * &x - place.uniform * x.squared() / 2.0;
    if let Some(hog) = &ends[0] {
        moment = moment - hog;
    }
    for (force, at) in place.points.iter().filter(|(_, at)| at.value() < x.value()) {
        moment = moment - *force * (&x - *at);
    }
    let spread = place.solved.span.past_patches(x.value(), 2);
    if spread > 0.0 {
        let step = design.sheet.step("m_spread", "M_W", Unit::KnM, "Moment of the part-length loads to its left");
        moment = moment - step.stated(spread, "Integrated along them");
    }
    design
        .sheet
        .step("m_sag", "M_sag", Unit::KnM, M_SAG)
        .why("Moments of everything to the left of that point.")
        .equals(moment)
}

fn hogging(design: &mut Design, places: &[Place]) -> Expr {
    let place = worst(places, hog_of);
    let step = design
        .sheet
        .step("m_hog", "M_hog", Unit::KnM, M_HOG)
        .why("The beam's slope is the same on both sides of each support.");
    step.solved(place.solved.hog_right, place.method(place.index + 2), place.case.analysis.residual)
}

fn shear(design: &mut Design, places: &[Place]) -> Expr {
    let place = worst(places, shear_of);
    let ends = place.end_moments(design, "v");
    let at_left = place.solved.shear_left >= place.solved.shear_right();
    let why = if at_left {
        "At the left end of the span, by moments about its right end."
    } else {
        "At the right end of the span, by moments about its left end."
    };
    design.sheet.step("v_ed", "V_Ed", Unit::Kn, V_ED).why(why).equals(place.end_shear(at_left, &ends))
}

impl Place<'_> {
    /// Every load but the uniform one, as a force and its position.
    fn resultants(&self) -> Vec<(&Expr, &Expr)> {
        [&self.points[..], &self.spreads].concat()
    }

    fn words(&self) -> String {
        match self.case.analysis.spans.len() {
            1 => "from the left end".to_owned(),
            _ => format!("span {}, {}", self.index + 1, self.case.pattern.words()),
        }
    }

    fn method(&self, support: usize) -> String {
        format!("Three-moment equations: support {support}, {}", self.case.pattern.words())
    }

    /// The hogging moments at the left and the right end, where the beam continues.
    fn end_moments(&self, design: &mut Design, purpose: &str) -> [Option<Expr>; 2] {
        let analysis = &self.case.analysis;
        let ends = [("L", self.index, self.solved.hog_left), ("R", self.index + 1, self.solved.hog_right)];
        ends.map(|(side, support, moment)| {
            let name = if purpose == "m" {
                "End moment of the span that sags most"
            } else {
                "End moment of the span with most shear"
            };
            (1..analysis.spans.len()).contains(&support).then(|| {
                let step = design.sheet.step(
                    &format!("m_end_{side}_{purpose}"),
                    &format!("M_{side},{purpose}"),
                    Unit::KnM,
                    name,
                );
                step.solved(moment, self.method(support + 1), analysis.residual)
            })
        })
    }

    fn end_shear(&self, at_left: bool, [left, right]: &[Option<Expr>; 2]) -> Expr {
        let l = self.length;
        let share = |(force, at): &(&Expr, &Expr)| if at_left { *force * (l - *at) / l } else { *force * *at / l };
        let free = sum([self.uniform * l / 2.0].into_iter().chain(self.resultants().iter().map(share)));
        match if at_left { (left, right) } else { (right, left) } {
            (Some(near), Some(far)) => free + (near - far) / l,
            (Some(near), None) => free + near / l,
            (None, Some(far)) => free - far / l,
            (None, None) => free,
        }
    }
}

/// Returns the support that takes most, and its reaction.
fn check_reactions(design: &mut Design, cases: &[Case], name: &dyn Fn(Pattern) -> String) -> (usize, f64) {
    let of_case = |case: &Case| {
        (0..).zip(case.analysis.reactions()).map(|(support, force)| (case.pattern, support, force)).collect::<Vec<_>>()
    };
    let mut reactions: Vec<(Pattern, usize, f64)> = cases.iter().flat_map(of_case).collect();
    reactions.sort_by(|a, b| a.2.total_cmp(&b.2));
    let ((pattern, lightest, least), (_, heaviest, greatest)) = (reactions[0], reactions[reactions.len() - 1]);
    if least < -1e-9 * greatest {
        report_uplift(design, &name(pattern), lightest + 1, least);
    }
    (heaviest, greatest)
}

fn report_uplift(design: &mut Design, case: &str, support: usize, force: f64) {
    let uplift = Unit::Kn.show(-force);
    if design.inputs.is(&HELD_DOWN, YesNo::Yes) {
        return design.sheet.leave_unchecked(format!("The holding down of support {support}, against {uplift}."));
    }
    let reason = format!("The beam lifts off support {support}, so the analysis does not hold.");
    let mend = Mend::from("even out the spans").or(Mend::set(
        format!("hold it down against {uplift} and say so"),
        &HELD_DOWN.field,
        YesNo::Yes.key(),
    ));
    design.sheet.under(case, |sheet| sheet.fail("uplift", "Uplift", reason, mend));
}
