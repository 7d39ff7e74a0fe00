//! Design loads, and the greatest moments and shear over all load patterns.

use super::fields::HELD_DOWN;
use super::member::{Intensity, Member, Pattern};
use crate::codes::factors::{GAMMA_G, GAMMA_G_MIN, GAMMA_Q};
use crate::codes::reinforced::Support;
use crate::codes::{Design, Rule};
use crate::mechanics::beam::{Analysis, SolvedSpan};
use crate::sheet::Status::{Published, Unverified};
use crate::sheet::{Expr, Unit, sum};

const COMBINATION: Rule = Rule { clause: "dead and imposed load", bs5628: Published, ec6: Unverified };
const PATTERNS: Rule = Rule { clause: "continuous members", bs5628: Published, ec6: Unverified };
const M_SAG: &str = "Greatest sagging moment";
const M_HOG: &str = "Greatest hogging moment";
const V_ED: &str = "Greatest shear";

pub struct Case {
    pub pattern: Pattern,
    pub analysis: Analysis,
}

pub struct Actions {
    pub cases: Vec<Case>,
    pub m_sag: Option<Expr>,
    pub m_hog: Option<Expr>,
    pub v_ed: Expr,
    /// Of a span that is fully loaded, and of one that is not.
    intensities: (Intensity, Intensity),
}

/// The uniform load and each point load, at one intensity.
#[derive(Clone)]
struct Loads {
    uniform: Expr,
    points: Vec<Expr>,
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
}

pub fn find(design: &mut Design, member: &Member) -> Actions {
    let (gamma_g, gamma_q) = (design.factor(&GAMMA_G), design.factor(&GAMMA_Q));
    let why = "The factors allow for loads being heavier than expected, and imposed load is the less certain.";
    let full = design_loads(design, member, COMBINATION, "max", why, |g, q| &gamma_g * g + &gamma_q * q);
    let full_intensity = Intensity { dead: gamma_g.value(), imposed: gamma_q.value() };
    let (least, least_intensity) = if member.support == Support::Continuous {
        design.sheet.assume("The stiffness is uniform, supports are knife edges, and no moment is redistributed.");
        design.sheet.assume("The load patterns are: all spans loaded, and alternate spans loaded, both ways round.");
        let gamma = design.factor(&GAMMA_G_MIN);
        let why = "A lightly loaded span gives its neighbours less restraint, so they sag more.";
        (
            design_loads(design, member, PATTERNS, "min", why, |g, _| &gamma * g),
            Intensity { dead: gamma.value(), imposed: 0.0 },
        )
    } else {
        (full.clone(), full_intensity)
    };
    let analyse =
        |&pattern: &Pattern| Case { pattern, analysis: member.analyse(pattern, full_intensity, least_intensity) };
    let cases: Vec<Case> = member.patterns().iter().map(analyse).collect();

    design.sheet.part("Moments and shear");
    let places = places(member, &cases, &full, &least);
    let (m_sag, m_hog, v_ed) = match member.support {
        Support::Cantilever => {
            let (m_hog, v_ed) = at_root(design, &places[0]);
            (None, Some(m_hog), v_ed)
        }
        Support::Simple if member.points.is_empty() => {
            let (m_sag, v_ed) = under_uniform_load(design, &places[0]);
            (Some(m_sag), None, v_ed)
        }
        Support::Simple => (Some(sagging(design, &places)), None, shear(design, &places)),
        Support::Continuous => (Some(sagging(design, &places)), Some(hogging(design, &places)), shear(design, &places)),
    };
    report_reactions(design, &cases);
    Actions { cases, m_sag, m_hog, v_ed, intensities: (full_intensity, least_intensity) }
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
    Loads { uniform, points: points.collect() }
}

fn places<'a>(member: &'a Member, cases: &'a [Case], full: &'a Loads, least: &'a Loads) -> Vec<Place<'a>> {
    let of_case = |case: &'a Case| {
        case.analysis.spans.iter().enumerate().map(move |(index, solved)| {
            let loads = if case.pattern.loads(index) { full } else { least };
            let here = loads.points.iter().zip(&member.points).filter(|(_, load)| load.span == index);
            let points = here.map(|(force, load)| (force, &load.at)).collect();
            Place { case, index, solved, length: &member.spans[index].effective, uniform: &loads.uniform, points }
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
    let Place { length, uniform, points, .. } = place;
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
    let place = worst(places, |solved| solved.moment(solved.peak()));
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
    design
        .sheet
        .step("m_sag", "M_sag", Unit::KnM, M_SAG)
        .why("Moments of everything to the left of that point.")
        .equals(moment)
}

fn hogging(design: &mut Design, places: &[Place]) -> Expr {
    let place = worst(places, |solved| solved.hog_right);
    let step = design
        .sheet
        .step("m_hog", "M_hog", Unit::KnM, M_HOG)
        .why("The beam's slope is the same on both sides of each support.");
    step.solved(place.solved.hog_right, place.method(place.index + 2), place.case.analysis.residual)
}

fn shear(design: &mut Design, places: &[Place]) -> Expr {
    let place = worst(places, |solved| solved.shear_left.max(solved.shear_right()));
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
        let free = sum([self.uniform * l / 2.0].into_iter().chain(self.points.iter().map(share)));
        match if at_left { (left, right) } else { (right, left) } {
            (Some(near), Some(far)) => free + (near - far) / l,
            (Some(near), None) => free + near / l,
            (None, Some(far)) => free - far / l,
            (None, None) => free,
        }
    }
}

fn report_reactions(design: &mut Design, cases: &[Case]) {
    let reactions: Vec<(usize, f64)> = cases.iter().flat_map(|case| (1..).zip(case.analysis.reactions())).collect();
    let greatest = reactions.iter().map(|(_, force)| *force).fold(0.0, f64::max);
    let (support, least) = reactions.into_iter().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
    design.sheet.leave_unchecked(format!(
        "The supports and their bearing stress. The greatest reaction is {}.",
        Unit::Kn.show(greatest)
    ));
    if least < -1e-9 * greatest {
        let uplift = Unit::Kn.show(-least);
        if design.inputs.choice(&HELD_DOWN) == "yes" {
            design.sheet.leave_unchecked(format!("The holding down of support {support}, against {uplift}."));
        } else {
            let reason = format!("The beam lifts off support {support}, so the analysis does not hold.");
            design.sheet.fail(
                "uplift",
                "Uplift",
                reason,
                format!("Even out the spans, or hold it down against {uplift} and say so."),
            );
        }
    }
}

/// The codes' patterns leave out the one that hogs most.
pub fn advise_on_adjacent_spans(design: &mut Design, member: &Member, actions: &Actions, m_rd: f64) {
    let (full, least) = actions.intensities;
    let hog = |support: usize| member.analyse(Pattern::Beside(support), full, least).spans[support].hog_left;
    let worst = (1..member.spans.len()).map(hog).fold(0.0, f64::max);
    if worst > m_rd && actions.m_hog.as_ref().is_some_and(|m_hog| m_hog.value() <= m_rd) {
        design.sheet.advise(format!(
            "Loading two adjacent spans, which the patterns checked do not include, would hog by {}. That is more than \
             the top steel resists.",
            Unit::KnM.show(worst)
        ));
    }
}
