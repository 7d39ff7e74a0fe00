//! Wind and a barrier's line load, and the cases in which they act together.

use super::fields::{BARRIER, BARRIER_HEIGHT, ROLE, WIND};
use crate::codes::Design;
use crate::codes::combinations::{Action, Actions, LoadCase};
use crate::input::YesNo;
use crate::mechanics::plate::{Layout, Load};
use crate::mechanics::yield_line::Edge;
use crate::sheet::{Expr, Problem, Unit, sum};

/// What a load of one causes: the wind's, and then the barrier's.
pub type UnitEffects = [f64; 2];

/// A load at right angles to the wall.
#[derive(Clone)]
pub struct Lateral {
    pub shape: Load,
    action: Action,
    pub characteristic: Expr,
    /// Its factor when it acts alone.
    pub gamma: Expr,
}

pub struct Loads {
    pub wind: Lateral,
    pub barrier: Option<Lateral>,
    /// The panel is alike on both faces, so the worst is always with both loads acting one way.
    cases: Vec<LoadCase>,
}

impl Lateral {
    pub fn unit(&self) -> Unit {
        self.pick(Unit::KnPerM2, Unit::KnPerM)
    }

    pub fn pick<T>(&self, for_wind: T, for_barrier: T) -> T {
        match self.shape {
            Load::Pressure => for_wind,
            Load::Line(_) => for_barrier,
        }
    }
}

impl Loads {
    pub fn read(design: &mut Design, layout: &Layout, has_dead_load: bool) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let barrier = inputs.optional(&BARRIER).filter(|load| load.value() > 0.0);
        let height = inputs.number(&BARRIER_HEIGHT).value();
        let is_on_support = layout.edges.top != Edge::Free && height > layout.eaves() - 0.05;
        if barrier.is_some() && (height > layout.eaves() || is_on_support) {
            return Err(
                BARRIER_HEIGHT.problem("It must be no higher than the sides, and below a top edge that is held.")
            );
        }
        let present = [(Action::Dead, has_dead_load), (Action::Imposed, barrier.is_some()), (Action::Wind, true)];
        let present = present.into_iter().filter(|(_, acts)| *acts).map(|(action, _)| action).collect();
        let actions = Actions { present, wind_reverses: false, is_inessential: inputs.is(&ROLE, YesNo::No) };
        let cases = actions.ultimate_cases(design);
        let lateral = |shape: Load, action: Action, characteristic: Expr| {
            let gamma = greatest_by(&cases, &|case| case.factor(action).value()).factor(action);
            Lateral { shape, action, characteristic, gamma }
        };
        Ok(Self {
            wind: lateral(Load::Pressure, Action::Wind, inputs.number(&WIND)),
            barrier: barrier.map(|load| lateral(Load::Line(height), Action::Imposed, load)),
            cases,
        })
    }

    pub fn each(&self) -> impl Iterator<Item = &Lateral> {
        [&self.wind].into_iter().chain(&self.barrier)
    }

    /// The case with the most dead load.
    pub fn heaviest(&self) -> &LoadCase {
        &self.cases[0]
    }

    /// The case with the most wind, and the least dead load to help.
    pub fn in_wind(&self) -> &LoadCase {
        self.worst([1.0, 0.0])
    }

    pub fn worst(&self, effects: UnitEffects) -> &LoadCase {
        greatest_by(&self.cases, &|case| self.effect_in(case, effects))
    }

    /// In the worst case.
    pub fn design_effect(&self, effects: UnitEffects) -> f64 {
        self.effect_in(self.worst(effects), effects)
    }

    /// The sum over the loads that act in a case. `effect` is given each one's place in `UnitEffects` and its design value.
    pub fn combined(&self, case: &LoadCase, effect: &mut dyn FnMut(usize, &Lateral, Expr) -> Expr) -> Expr {
        let acting = self.each().enumerate().filter(|(_, load)| case.term(load.action).is_some());
        sum(acting.map(|(index, load)| effect(index, load, case.factor(load.action) * &load.characteristic)))
    }

    fn effect_in(&self, case: &LoadCase, effects: UnitEffects) -> f64 {
        let design = |load: &Lateral| case.factor(load.action).value() * load.characteristic.value();
        self.each().zip(effects).map(|(load, effect)| design(load) * effect).sum()
    }
}

/// Of equals the last, which has the least dead load and the fewest others.
fn greatest_by<'a>(cases: &'a [LoadCase], measure: &dyn Fn(&LoadCase) -> f64) -> &'a LoadCase {
    cases.iter().max_by(|a, b| measure(a).total_cmp(&measure(b))).unwrap_or(&cases[0])
}
