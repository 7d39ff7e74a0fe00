//! Load cases (a) to (d) for earth, imposed, wind and accidental pressure.

use super::factors::{GAMMA_G, GAMMA_Q, partial};
use super::{Code, Design, Factor};
use crate::input::Field;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Unit};

/// Earth and water count as dead load.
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
    Earth,
    Imposed,
    Wind,
    Accidental,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    A,
    B,
    C,
    D,
}

impl Case {
    pub fn name(self) -> &'static str {
        ["(a) imposed", "(b) wind", "(c) imposed and wind", "(d) accidental"][self as usize]
    }

    /// The cases that could govern, given which actions there are. Eurocode 6 folds (c) into (a) and (b).
    pub fn relevant(code: Code, has: &dyn Fn(Action) -> bool) -> Vec<Self> {
        let (imposed, wind) = (has(Action::Imposed), has(Action::Wind));
        let cases = [
            (Self::A, imposed || !wind),
            (Self::B, wind),
            (Self::C, wind && imposed && code == Code::Bs5628),
            (Self::D, has(Action::Accidental)),
        ];
        cases.into_iter().filter(|(_, is_relevant)| *is_relevant).map(|(case, _)| case).collect()
    }

    /// `None` if the action has no part in this case.
    pub fn factor(self, design: &mut Design, action: Action, is_free_standing: bool) -> Option<Expr> {
        let is_ec6 = design.code == Code::Ec6;
        Some(match (self, action) {
            (Self::D, Action::Earth) => design.factor(&ACCIDENTAL_EARTH),
            (Self::D, Action::Imposed) => design.factor(&ACCIDENTAL_IMPOSED),
            (Self::D, Action::Wind) => design.factor(&ACCIDENTAL_WIND),
            (Self::D, Action::Accidental) => 1.0.into(),
            (_, Action::Accidental) => return None,
            (Self::C, _) => design.code_value(&GAMMA_ALL, 1.2, Unverified),
            (_, Action::Earth) => design.factor(&GAMMA_E),
            (Self::A, Action::Imposed) => design.factor(&GAMMA_Q),
            (Self::B, Action::Wind) => wind_factor(design, is_free_standing),
            (Self::A, Action::Wind) if is_ec6 => {
                design.code_value(&PSI_W, 0.5, Unverified) * wind_factor(design, false)
            }
            (Self::B, Action::Imposed) if is_ec6 => {
                design.code_value(&PSI_Q, 0.7, Unverified) * design.factor(&GAMMA_Q)
            }
            _ => return None,
        })
    }
}

/// BS 5628 eases the factor for a wall whose loss would not endanger the rest of the structure.
pub fn wind_factor(design: &mut Design, is_inessential: bool) -> Expr {
    let factor = design.code.pick(if is_inessential { 1.2 } else { 1.4 }, 1.5);
    design.code_value(&GAMMA_W, factor, Unverified)
}
