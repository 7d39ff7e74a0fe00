//! Earth pressure, and the ground under a base. Neither masonry code covers these.

use super::combinations::{Action, GAMMA_E, LoadCase, Situation, Term};
use super::factors::{GAMMA_G, GAMMA_G_MIN, GAMMA_Q, partial};
use super::{Code, Design, under_bs5628, under_ec6};
use crate::input::Field;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Source, Status, Unit};

const fn en1997(clause: &'static str, status: Status) -> Source {
    Source { edition: "EN 1997-1:2004", clause, status }
}

const fn practice(clause: &'static str) -> Source {
    Source { edition: "Traditional practice", clause, status: Unverified }
}

pub const AT_REST: Source = en1997("earth pressure at rest", Unverified);
pub const LINE_LOAD: Source = practice("a line load behind a wall, after Terzaghi");
const APPROACH_1: Source = en1997("design approach 1", SecondHand);
const EQUILIBRIUM: Source = en1997("loss of equilibrium", Unverified);
const BEARING: Source = en1997("Annex D (drained bearing)", SecondHand);
const SAFETY: Source = practice("factors of safety on a base");

pub static GAMMA_PHI: Field = partial("gamma_phi", "γ_φ", "Partial factor on tan φ").when(under_ec6);
pub static GAMMA_Q_GROUND: Field = partial("gamma_q_2", "γ_Q,2", "Variable load, combination 2").when(under_ec6);
pub static GAMMA_TOPPLING: Field = partial("gamma_g_dst", "γ_G,dst", "Permanent load that overturns").when(under_ec6);
pub static SAFETY_OVERTURNING: Field =
    partial("fos_overturning", "F_o", "Factor of safety, overturning").when(under_bs5628);
pub static SAFETY_SLIDING: Field = partial("fos_sliding", "F_s", "Factor of safety, sliding").when(under_bs5628);
pub static SAFETY_BEARING: Field = partial("fos_bearing", "F_b", "Factor of safety, bearing").when(under_bs5628);
pub static KERN: Field = Field::number("kern", "k_e", "Base width over greatest eccentricity", Unit::None, (3.0, 12.0))
    .help("6 keeps the resultant in the middle third, so that no edge of the base lifts.")
    .overriding();

/// Rankine's coefficient. Behind a slope, the thrust that it gives is parallel to the ground.
pub fn active(phi: &Expr, slope: Option<&Expr>) -> Expr {
    let Some(slope) = slope else { return (1.0 - phi.sin()) / (1.0 + phi.sin()) };
    let root = (slope.cos().squared() - phi.cos().squared()).sqrt();
    slope.cos() * (slope.cos() - &root) / (slope.cos() + root)
}

/// For normally consolidated soil, and also parallel to the ground.
pub fn at_rest(phi: &Expr, slope: Option<&Expr>) -> Expr {
    let level = 1.0 - phi.sin();
    slope.map_or_else(|| level.clone(), |slope| &level * (1.0 + slope.sin()) / slope.cos())
}

pub fn passive(phi: &Expr) -> Expr {
    (1.0 + phi.sin()) / (1.0 - phi.sin())
}

/// The angle at which the soil is taken once its tangent is divided by `factor`.
pub fn design_angle(angle: &Expr, factor: &Expr) -> Expr {
    (angle.tan() / factor).atan()
}

/// What a coefficient for level ground becomes when tan φ is divided by `factor`. One of 1 or more owes nothing to φ.
pub fn design_coefficient(typed: &Expr, factor: &Expr) -> Expr {
    if typed.value() >= 1.0 {
        return typed.clone();
    }
    (45.0 - ((1.0 - typed) / (2.0 * factor * typed.sqrt())).atan() / 2.0).tan().squared()
}

/// The friction angle, in degrees, for which Rankine gives this coefficient on level ground. A coefficient near 1 or above
/// it owes little to friction, and takes the least angle that can be entered.
pub fn implied_angle(coefficient: f64) -> f64 {
    const LEAST_ANGLE: f64 = 5.0;
    ((1.0 - coefficient) / (1.0 + coefficient)).asin().to_degrees().max(LEAST_ANGLE)
}

/// The peak of the elastic pressure on a rigid wall. Measurements level off for a load nearer than 0.4 of the height.
pub fn line_load_pressure(load: &Expr, distance: &Expr, height: &Expr) -> Expr {
    0.416 * load / distance.at_least(0.4 * height)
}

/// The ground under a strip footing, and the load on it.
pub struct Strip {
    pub phi: Expr,
    pub unit_weight: Expr,
    pub depth: Expr,
    /// The width about whose middle the load acts.
    pub width: Expr,
    /// The horizontal force over the vertical.
    pub inclination: Expr,
}

impl Strip {
    /// The drained resistance. `note` may put each factor on a sheet, from its key, its name and its formula.
    fn formula(&self, note: &mut dyn FnMut(&str, &'static str, Expr) -> Expr) -> Expr {
        let Self { phi, unit_weight, depth, width, inclination } = self;
        let nq = (Expr::pi() * phi.tan()).exp() * (45.0 + phi / 2.0).tan().squared();
        let nq = note("N_q", "Bearing factor for the overburden", nq);
        let ng = note("N_γ", "Bearing factor for the soil's weight", 2.0 * (&nq - 1.0) * phi.tan());
        let left = note("i", "What the load's slant leaves", (1.0 - inclination).at_least(0.0));
        unit_weight * depth * nq * left.squared() + 0.5 * unit_weight * width * ng * left.pow(3.0)
    }

    pub fn resistance(&self) -> f64 {
        self.formula(&mut |_, _, factor| factor).value()
    }
}

pub fn bearing_resistance(design: &mut Design, strip: &Strip) -> Expr {
    let formula = strip
        .formula(&mut |key, name, factor| design.sheet.step(key, key, Unit::None, name).by(BEARING).equals(factor));
    let step = design.sheet.step("q_ult", "q_ult", Unit::KnPerM2, "Bearing resistance").by(BEARING);
    step.why("Drained, with no cohesion. A slanting load pushes the soil out more easily.").equals(formula)
}

/// The factors that act together on a base.
#[derive(Clone)]
pub struct FactorSet {
    pub name: &'static str,
    /// On weights and on earth pressure, each of which is taken at either.
    pub permanent: [Expr; 2],
    pub variable: Expr,
    /// On the tangent of every angle of friction.
    pub friction: Option<Expr>,
}

/// The sets under which something is checked, and what the resistance is then divided by.
pub struct Verification {
    pub sets: Vec<FactorSet>,
    pub safety: Option<Expr>,
}

#[derive(Clone, Copy)]
pub enum Failure {
    Overturning,
    Sliding,
    Bearing,
}

impl FactorSet {
    pub fn unfactored() -> Self {
        Self { name: "unfactored", permanent: [1.0.into(), 1.0.into()], variable: 1.0.into(), friction: None }
    }
}

/// What the tangents of the soil's angles are divided by, if the code does that.
pub fn friction_factor(design: &mut Design) -> Option<Expr> {
    match design.code {
        Code::Bs5628 => None,
        Code::Ec6 => Some(design.code_value_from(&GAMMA_PHI, 1.25, APPROACH_1)),
    }
}

/// Design approach 1's second combination of each of these cases in which the soil's pressure is at its greatest.
pub fn second_combination(design: &mut Design, cases: &[LoadCase]) -> Vec<LoadCase> {
    let greatest_on_earth = design.factor(&GAMMA_E).value();
    let first_variable = design.factor(&GAMMA_Q);
    let second_variable = second_variable_factor(design);
    let refactored = |term: &Term| {
        let factor = match term.action {
            Action::Dead | Action::Earth | Action::Water | Action::Accidental => 1.0.into(),
            Action::Imposed | Action::Wind if term.factor.value() == first_variable.value() => second_variable.clone(),
            // An accompanying load keeps its combination factor.
            Action::Imposed | Action::Wind => &term.factor * &second_variable / &first_variable,
        };
        Term { factor, ..term.clone() }
    };
    cases
        .iter()
        .filter(|case| case.situation != Situation::Accident)
        .filter(|case| case.factor(Action::Earth).value() == greatest_on_earth)
        .filter(|case| case.terms.iter().all(|term| !term.is_reversed))
        .map(|case| LoadCase { situation: case.situation, terms: case.terms.iter().map(refactored).collect() })
        .collect()
}

/// The least ratio of the soil's upper factor to a variable load's, in any set that a base is checked under.
pub fn least_factor_ratio(design: &Design) -> f64 {
    let sets = design.trial(|trial| [verification(trial, Failure::Overturning).sets, structural_sets(trial)].concat());
    sets.iter().map(|set| set.permanent[0].value() / set.variable.value()).fold(1.0, f64::min)
}

fn second_variable_factor(design: &mut Design) -> Expr {
    design.code_value_from(&GAMMA_Q_GROUND, 1.3, APPROACH_1)
}

/// For the forces in the base itself.
pub fn structural_sets(design: &mut Design) -> Vec<FactorSet> {
    let (most, variable) = (design.factor(&GAMMA_G), design.factor(&GAMMA_Q));
    match design.code {
        Code::Bs5628 => {
            let permanent = [most, design.factor(&GAMMA_G_MIN)];
            vec![FactorSet { name: "factored", permanent, variable, friction: None }]
        }
        Code::Ec6 => vec![
            FactorSet { name: "combination 1", permanent: [most, 1.0.into()], variable, friction: None },
            FactorSet {
                name: "combination 2",
                variable: second_variable_factor(design),
                friction: friction_factor(design),
                ..FactorSet::unfactored()
            },
        ],
    }
}

pub fn verification(design: &mut Design, failure: Failure) -> Verification {
    match (design.code, failure) {
        (Code::Bs5628, _) => {
            let (field, usual) = match failure {
                Failure::Overturning => (&SAFETY_OVERTURNING, 2.0),
                Failure::Sliding => (&SAFETY_SLIDING, 1.5),
                Failure::Bearing => (&SAFETY_BEARING, 3.0),
            };
            let safety = Some(design.code_value_from(field, usual, SAFETY));
            Verification { sets: vec![FactorSet::unfactored()], safety }
        }
        (Code::Ec6, Failure::Overturning) => {
            let mut sets = structural_sets(design);
            sets.push(FactorSet {
                name: "equilibrium",
                permanent: [design.code_value_from(&GAMMA_TOPPLING, 1.1, EQUILIBRIUM), design.factor(&GAMMA_G_MIN)],
                variable: design.factor(&GAMMA_Q),
                friction: friction_factor(design),
            });
            Verification { sets, safety: None }
        }
        (Code::Ec6, Failure::Sliding | Failure::Bearing) => {
            Verification { sets: structural_sets(design), safety: None }
        }
    }
}

pub fn greatest_eccentricity(design: &mut Design, width: &Expr) -> Expr {
    width / design.code_value_from(&KERN, 6.0, practice("the middle third"))
}
