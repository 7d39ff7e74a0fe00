//! The load cases of a wall that has several vertical loads, each of which may be at its greatest or its least.

use super::Design;
use super::combinations::{Action, Actions, LoadCase};
use super::factors::GAMMA_G_MIN;
use crate::sheet::Expr;

pub struct Arrangement {
    pub name: String,
    greatest: LoadCase,
    least_dead: Expr,
    /// For each source of load, whether it is at its least: its dead load alone, at the lower factor.
    is_least: Vec<bool>,
}

/// Each of the code's combinations at its greatest, with the sources at their least in every way.
/// `sources` follow the words "minimum load", such as "on floor 1". The wind is left to act whichever way is worse.
pub fn all(design: &mut Design, actions: &Actions, sources: &[&str]) -> Vec<Arrangement> {
    let mut combinations = actions.ultimate_cases(design);
    combinations.dedup_by_key(|case| case.situation);
    let least_dead = design.factor(&GAMMA_G_MIN);
    let mut arrangements = Vec::new();
    for greatest in combinations {
        for pattern in 0..1_usize << sources.len() {
            let is_least: Vec<bool> = (0..sources.len()).map(|source| pattern >> source & 1 == 1).collect();
            let lightened = sources.iter().zip(&is_least).filter(|(_, is_least)| **is_least);
            let words: Vec<&str> = lightened.map(|(words, _)| *words).collect();
            let mut name = greatest.name();
            if !words.is_empty() {
                name = format!("{name}, minimum load {}", words.join(" and "));
            }
            arrangements.push(Arrangement {
                name,
                greatest: greatest.clone(),
                least_dead: least_dead.clone(),
                is_least,
            });
        }
    }
    arrangements
}

/// For a member under its own weight, and perhaps one load on its top.
pub fn weight_and_top(design: &mut Design, actions: &Actions, has_load_on_top: bool) -> Vec<Arrangement> {
    all(design, actions, &["from its weight", "on top"][..=usize::from(has_load_on_top)])
}

pub fn names(arrangements: &[Arrangement]) -> Vec<String> {
    arrangements.iter().map(|arrangement| arrangement.name.clone()).collect()
}

impl Arrangement {
    fn dead_factor(&self, source: usize) -> Expr {
        if self.is_least[source] { self.least_dead.clone() } else { self.greatest.factor(Action::Dead) }
    }

    /// The design load from one source.
    pub fn factored(&self, source: usize, dead: Expr, imposed: Expr) -> Expr {
        let dead = self.dead_factor(source) * dead;
        match self.greatest.term(Action::Imposed) {
            Some(term) if !self.is_least[source] && imposed.value() > 0.0 => dead + &term.factor * imposed,
            _ => dead,
        }
    }

    /// On the member's own weight, which is or goes with the first source.
    pub fn weight_factor(&self) -> Expr {
        self.dead_factor(0)
    }

    /// The design load from the second source of `weight_and_top`, if there is one.
    pub fn on_top(&self, dead: Expr, imposed: Expr) -> Expr {
        if self.is_least.len() > 1 { self.factored(1, dead, imposed) } else { 0.0.into() }
    }

    /// Absent in a combination that has no wind.
    pub fn wind_factor(&self) -> Option<&Expr> {
        self.greatest.term(Action::Wind).map(|term| &term.factor).filter(|factor| factor.value() > 0.0)
    }
}
