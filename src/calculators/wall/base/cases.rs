//! Every way in which the forces on a base can act together.

use super::forces::{Direction, Force, Forces, Source};
use crate::codes::earth::FactorSet;
use crate::sheet::number::brief;
use crate::sheet::{Expr, sum};

/// Each source that is there, with its factor and whether it is turned round.
#[derive(Clone)]
pub struct Case<'a> {
    pub set: &'a FactorSet,
    forces: &'a [Force],
    states: Vec<(Source, &'a Expr, bool)>,
}

/// Towards the toe, downwards, and the moment about the toe that holds the wall up.
#[derive(Clone, Copy, Default)]
pub struct Resultant {
    pub level: f64,
    pub down: f64,
    pub moment: f64,
}

/// The edge about which a wall would tip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    Toe,
    Heel,
}

const SOURCES: [(Source, &str); 11] = [
    (Source::Weight, "weight"),
    (Source::Earth, "earth"),
    (Source::Water, "water"),
    (Source::Surcharge, "surcharge"),
    (Source::OnHeel, "surcharge on the heel"),
    (Source::LineLoad, "line load"),
    (Source::LineOnHeel, "its weight"),
    (Source::OnToe, "soil on the toe"),
    (Source::Wind, "wind"),
    (Source::Barrier, "barrier"),
    (Source::Accident, "accidental"),
];

/// The first of a set's cases has every load at its greatest, and nothing that could be missing to help.
pub fn all<'a>(forces: &'a Forces, sets: &'a [FactorSet]) -> Vec<Case<'a>> {
    let mut all = Vec::new();
    for set in sets {
        let forces = if set.friction.is_some() { forces.weakened.as_ref() } else { Some(&forces.characteristic) };
        let Some(forces) = forces else { continue };
        let mut cases = vec![Case { set, forces, states: Vec::new() }];
        for (source, _) in SOURCES.into_iter().filter(|(source, _)| forces.iter().any(|force| force.source == *source))
        {
            cases = cases.iter().flat_map(|case| case.with_each_state_of(source)).collect();
        }
        all.extend(cases);
    }
    all
}

/// The first of the cases in which `measure` is greatest.
pub fn worst<'c, 'a>(cases: &'c [Case<'a>], measure: &dyn Fn(&Case) -> f64) -> &'c Case<'a> {
    let measured = cases.iter().map(|case| (measure(case), case));
    measured.reduce(|most, next| if next.0 > most.0 + 1e-9 { next } else { most }).expect("a base has weight").1
}

impl Resultant {
    /// Its distance from the toe.
    pub fn place(self) -> f64 {
        self.moment / self.down
    }
}

impl<'a> Case<'a> {
    fn with_each_state_of(&self, source: Source) -> Vec<Self> {
        let FactorSet { permanent: [most, least], variable, .. } = self.set;
        let (on, back) = (Some((variable, false)), Some((variable, true)));
        let states = match source {
            Source::Weight | Source::Earth if most.value() == least.value() => vec![Some((most, false))],
            Source::Weight | Source::Earth => vec![Some((most, false)), Some((least, false))],
            Source::Water | Source::Accident => vec![Some((most, false)), None],
            Source::Surcharge | Source::LineLoad => vec![on, None],
            Source::OnHeel => vec![None, on],
            Source::LineOnHeel if self.has(Source::LineLoad) => vec![None, on],
            Source::LineOnHeel => vec![None],
            Source::OnToe => vec![None, Some((most, false))],
            Source::Wind | Source::Barrier => vec![on, back, None],
        };
        let with = |state: Option<(&'a Expr, bool)>| {
            let mut case = self.clone();
            case.states.extend(state.map(|(factor, is_reversed)| (source, factor, is_reversed)));
            case
        };
        states.into_iter().map(with).collect()
    }

    pub fn has(&self, source: Source) -> bool {
        self.states.iter().any(|state| state.0 == source)
    }

    /// Such as "(combination 2) weight + earth + 1.3 surcharge".
    pub fn name(&self) -> String {
        let words = |&(source, factor, is_reversed): &(Source, &Expr, bool)| {
            let name = SOURCES.iter().find(|(listed, _)| *listed == source).map_or("", |(_, name)| name);
            let factor = if factor.value() == 1.0 { String::new() } else { format!("{} ", brief(factor.value())) };
            format!("{factor}{name}{}", if is_reversed { " from behind" } else { "" })
        };
        format!("({}) {}", self.set.name, self.states.iter().map(words).collect::<Vec<_>>().join(" + "))
    }

    /// Each force that acts, with its factor, and whether it acts against the toe's direction or upwards.
    pub fn acting(&self) -> impl Iterator<Item = (&'a Force, &'a Expr, bool)> {
        self.forces.iter().filter_map(|force| {
            let &(_, factor, is_reversed) = self.states.iter().find(|state| state.0 == force.source)?;
            Some((force, factor, is_reversed || matches!(force.direction, Direction::Back | Direction::Up(_))))
        })
    }

    pub fn resultant(&self) -> Resultant {
        let mut total = Resultant::default();
        for (force, factor, is_negative) in self.acting() {
            let factor = if is_negative { -factor.value() } else { factor.value() };
            if force.is_level() {
                total.level += factor * force.size.value();
                total.moment -= factor * force.moment.value();
            } else {
                total.down += factor * force.size.value();
                total.moment += factor * force.moment.value();
            }
        }
        total
    }

    /// The moments about an edge that tip the wall, and those that hold it.
    pub fn moments(&self, edge: Edge, width: f64) -> [f64; 2] {
        let mut moments = [0.0; 2];
        for (force, factor, is_negative) in self.acting() {
            let about_heel = edge == Edge::Heel && !force.is_level();
            let moment =
                if about_heel { force.size.value() * width - force.moment.value() } else { force.moment.value() };
            moments[usize::from(force.holds(edge, is_negative))] += factor.value() * moment;
        }
        moments
    }

    /// The formulae for those two moments.
    pub fn moment_formulae(&self, edge: Edge, width: &Expr) -> [Expr; 2] {
        [false, true].map(|holds| {
            let terms = self.acting().filter(|(force, _, is_negative)| force.holds(edge, *is_negative) == holds);
            factored_sum(terms.map(|(force, factor, _)| {
                let about_heel = edge == Edge::Heel && !force.is_level();
                (factor, if about_heel { &force.size * width - &force.moment } else { force.moment.clone() })
            }))
        })
    }

    /// The formula for the sum of the level forces, or of the upright ones.
    pub fn force_formula(&self, is_level: bool) -> Expr {
        let side = |wanted: bool| {
            let terms =
                self.acting().filter(|(force, _, is_negative)| force.is_level() == is_level && *is_negative == wanted);
            factored_sum(terms.map(|(force, factor, _)| (factor, force.size.clone())))
        };
        let taken = side(true);
        if taken.value() == 0.0 { side(false) } else { side(false) - taken }
    }
}

impl Force {
    fn is_level(&self) -> bool {
        matches!(self.direction, Direction::Level | Direction::Back)
    }

    fn holds(&self, edge: Edge, is_negative: bool) -> bool {
        if self.is_level() && edge == Edge::Toe { is_negative } else { !is_negative }
    }
}

/// Terms that share a factor are bracketed together.
fn factored_sum<'a>(terms: impl Iterator<Item = (&'a Expr, Expr)>) -> Expr {
    let mut groups: Vec<(&Expr, Expr)> = Vec::new();
    for (factor, term) in terms {
        match groups
            .iter_mut()
            .find(|(known, _)| std::ptr::eq(*known, factor) || known.value() == 1.0 && factor.value() == 1.0)
        {
            Some((_, total)) => *total = &*total + term,
            None => groups.push((factor, term)),
        }
    }
    sum(groups.into_iter().map(|(factor, total)| if factor.value() == 1.0 { total } else { factor * total }))
}
