//! Load cases, for every calculator that takes characteristic loads.
//!
//! Each of the code's combinations is taken with every permanent action at both of its factors, every variable action
//! present and absent, and the wind either way.

use super::factors::{GAMMA_G, GAMMA_G_MIN, GAMMA_Q, partial};
use super::{Code, Design, Factor};
use crate::input::Field;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Unit};

/// Earth and water take the dead load's factor.
pub static GAMMA_E: Factor = Factor {
    field: partial("gamma_e", "γ_E", "Load factor, earth and water"),
    bs5628: (GAMMA_G.bs5628.0, Unverified),
    ec6: GAMMA_G.ec6,
};
pub static GAMMA_W: Field = partial("gamma_w", "γ_W", "Load factor, wind");
pub static GAMMA_ALL: Field = partial("gamma_all", "γ_c", "Load factor, all together").when(super::under_bs5628);
pub static PSI_Q: Field = share("psi_q", "ψ_Q", "Imposed load with wind").when(super::under_ec6);
pub static PSI_W: Field = share("psi_w", "ψ_W", "Wind with imposed load").when(super::under_ec6);
pub static ACCIDENTAL_EARTH: Factor = Factor {
    field: partial("gamma_e_acc", "γ_E,acc", "Accidental case, earth and water"),
    bs5628: (1.05, Unverified),
    ec6: (1.0, Unverified),
};
pub static ACCIDENTAL_IMPOSED: Factor = Factor {
    field: Field::number("psi_q_acc", "ψ_Q,acc", "Accidental case, imposed", Unit::None, (0.0, 1.5)).overriding(),
    bs5628: (0.35, SecondHand),
    ec6: (0.5, Unverified),
};
pub static ACCIDENTAL_WIND: Factor = Factor {
    field: share("psi_w_acc", "ψ_W,acc", "Accidental case, wind"),
    bs5628: (0.35, SecondHand),
    ec6: (0.2, Unverified),
};

const fn share(key: &'static str, symbol: &'static str, label: &'static str) -> Field {
    Field::number(key, symbol, label, Unit::None, (0.0, 1.0)).overriding()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Dead,
    Earth,
    Water,
    Imposed,
    Wind,
    Accidental,
}

/// The code's combinations. Eurocode 6 folds (c) into (a) and (b).
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Situation {
    Imposed,
    Wind,
    ImposedAndWind,
    Accident,
    Service,
}

#[derive(Clone)]
pub struct Term {
    pub action: Action,
    pub factor: Expr,
    pub is_reversed: bool,
}

/// An action that is absent has no term.
#[derive(Clone)]
pub struct LoadCase {
    pub situation: Situation,
    pub terms: Vec<Term>,
}

impl Term {
    pub fn signed_factor(&self) -> f64 {
        if self.is_reversed { -self.factor.value() } else { self.factor.value() }
    }

    fn words(&self) -> String {
        let action = match self.action {
            Action::Dead => "dead",
            Action::Earth => "earth",
            Action::Water => "water",
            Action::Imposed => "imposed",
            Action::Wind if self.is_reversed => "wind from behind",
            Action::Wind => "wind",
            Action::Accidental => "accidental",
        };
        match self.factor.value() {
            1.0 => action.to_owned(),
            factor => format!("{} {action}", brief(factor)),
        }
    }
}

impl LoadCase {
    pub fn term(&self, action: Action) -> Option<&Term> {
        self.terms.iter().find(|term| term.action == action)
    }

    /// Nil for an action that is absent.
    pub fn factor(&self, action: Action) -> Expr {
        self.term(action).map_or_else(|| 0.0.into(), |term| term.factor.clone())
    }

    /// Such as "(b) 0.9 earth + 1.4 wind from behind".
    pub fn name(&self) -> String {
        let letter = match self.situation {
            Situation::Imposed => "(a)",
            Situation::Wind => "(b)",
            Situation::ImposedAndWind => "(c)",
            Situation::Accident => "(d)",
            Situation::Service => "unfactored",
        };
        format!("{letter} {}", self.terms.iter().map(Term::words).collect::<Vec<_>>().join(" + "))
    }

    fn has_same_loads(&self, other: &Self) -> bool {
        let loads = |case: &Self| -> Vec<(Action, f64)> {
            case.terms.iter().map(|term| (term.action, term.signed_factor())).collect()
        };
        (self.situation == Situation::Accident) == (other.situation == Situation::Accident)
            && loads(self) == loads(other)
    }
}

/// What acts on a member.
pub struct Actions {
    pub present: Vec<Action>,
    /// False where soil to the top keeps the wind off one face.
    pub wind_reverses: bool,
    /// BS 5628 eases the wind's factor for a wall whose loss would not endanger the rest of the structure.
    pub is_inessential: bool,
}

impl Actions {
    pub fn new(present: Vec<Action>) -> Self {
        Self { present, wind_reverses: true, is_inessential: false }
    }

    /// On a wall or a pier, which always has its own weight.
    pub fn on_wall(has_imposed: bool, has_wind: bool, is_inessential: bool) -> Self {
        let actions = [(Action::Dead, true), (Action::Imposed, has_imposed), (Action::Wind, has_wind)];
        let present = actions.into_iter().filter_map(|(action, is_present)| is_present.then_some(action)).collect();
        Self { is_inessential, ..Self::new(present) }
    }

    /// Each situation's first case has everything at its greatest.
    pub fn ultimate_cases(&self, design: &mut Design) -> Vec<LoadCase> {
        let [imposed, wind, accident] =
            [Action::Imposed, Action::Wind, Action::Accidental].map(|action| self.present.contains(&action));
        let has_joint_case = match design.code {
            Code::Bs5628 => wind && imposed,
            Code::Ec6 => false,
        };
        let situations = [
            (Situation::Imposed, imposed || !wind),
            (Situation::Wind, wind),
            (Situation::ImposedAndWind, has_joint_case),
            (Situation::Accident, accident),
        ];
        let mut cases: Vec<LoadCase> = Vec::new();
        for (situation, _) in situations.into_iter().filter(|(_, arises)| *arises) {
            for case in self.cases_in(design, situation) {
                if !cases.iter().any(|known| known.has_same_loads(&case)) {
                    cases.push(case);
                }
            }
        }
        cases
    }

    pub fn service_cases(&self, design: &mut Design) -> Vec<LoadCase> {
        self.cases_in(design, Situation::Service)
    }

    fn cases_in(&self, design: &mut Design, situation: Situation) -> Vec<LoadCase> {
        let mut cases = vec![LoadCase { situation, terms: Vec::new() }];
        for &action in &self.present {
            let states = self.states(design, situation, action);
            let with = |case: &LoadCase, state: &Option<Term>| LoadCase {
                situation,
                terms: case.terms.iter().chain(state).cloned().collect(),
            };
            cases = cases.iter().flat_map(|case| states.iter().map(move |state| with(case, state))).collect();
        }
        cases.retain(|case| !case.terms.is_empty());
        cases
    }

    /// Every way in which an action can take part, the greatest first.
    fn states(&self, design: &mut Design, situation: Situation, action: Action) -> Vec<Option<Term>> {
        let Some(factor) = self.greatest_factor(design, situation, action) else { return vec![None] };
        let term = |factor: &Expr, is_reversed: bool| Some(Term { action, factor: factor.clone(), is_reversed });
        let mut states = vec![term(&factor, false)];
        match action {
            Action::Dead | Action::Earth if situation == Situation::Service => {}
            Action::Dead | Action::Earth => states.push(term(&design.factor(&GAMMA_G_MIN), false)),
            Action::Wind if self.wind_reverses => states.extend([term(&factor, true), None]),
            Action::Water | Action::Imposed | Action::Wind => states.push(None),
            Action::Accidental => {}
        }
        states
    }

    /// `None` if the action has no part in the situation.
    fn greatest_factor(&self, design: &mut Design, situation: Situation, action: Action) -> Option<Expr> {
        Some(match (situation, action) {
            (Situation::Accident, Action::Accidental) => 1.0.into(),
            (_, Action::Accidental) => return None,
            (Situation::Service, _) => 1.0.into(),
            (Situation::Accident, Action::Dead | Action::Earth | Action::Water) => design.factor(&ACCIDENTAL_EARTH),
            (Situation::Accident, Action::Imposed) => design.factor(&ACCIDENTAL_IMPOSED),
            (Situation::Accident, Action::Wind) => design.factor(&ACCIDENTAL_WIND),
            (Situation::ImposedAndWind, _) => design.code_value(&GAMMA_ALL, 1.2, Unverified),
            (_, Action::Dead) => design.factor(&GAMMA_G),
            (_, Action::Earth | Action::Water) => design.factor(&GAMMA_E),
            (Situation::Imposed, Action::Imposed) => design.factor(&GAMMA_Q),
            (Situation::Wind, Action::Wind) => self.wind_factor(design),
            (Situation::Imposed, Action::Wind) => match design.code {
                Code::Bs5628 => return None,
                Code::Ec6 => design.code_value(&PSI_W, 0.5, Unverified) * self.wind_factor(design),
            },
            (Situation::Wind, Action::Imposed) => match design.code {
                Code::Bs5628 => return None,
                Code::Ec6 => design.code_value(&PSI_Q, 0.7, Unverified) * design.factor(&GAMMA_Q),
            },
        })
    }

    fn wind_factor(&self, design: &mut Design) -> Expr {
        let factor = match design.code {
            Code::Bs5628 => {
                if self.is_inessential {
                    1.2
                } else {
                    1.4
                }
            }
            Code::Ec6 => 1.5,
        };
        design.code_value(&GAMMA_W, factor, Unverified)
    }
}
