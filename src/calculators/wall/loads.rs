//! A wall's load cases, and the working for the moment and shear at a level.

pub use super::combination::Combination;
use super::combination::Setting;
use super::fields::*;
use super::line_load;
use super::pressures::{self, Load, Loads, Origin};
use super::soil::Soil;
use crate::codes::combinations::{Action, Actions, LoadCase, Situation};
use crate::codes::restraint::{Restraint, TopRestraint};
use crate::codes::{Design, earth};
use crate::input::{Inputs, YesNo};
use crate::mechanics::stem::{Ends, Extreme, Stem, Way};
use crate::sheet::{Expr, Problem, Unit};

/// The greatest of a moment or a shear over several cases.
#[derive(Clone, Copy)]
pub struct Peak<'a> {
    pub combination: &'a Combination,
    pub level: f64,
    pub size: f64,
}

pub struct Loading {
    pub ends: Ends,
    pub height: Expr,
    pub soil: Option<Soil>,
    pub loads: Vec<Load>,
    actions: Actions,
    pub combinations: Vec<Combination>,
}

impl Loading {
    pub fn read(design: &mut Design) -> Result<Self, Problem> {
        design.sheet.part("Pressures");
        let inputs = design.inputs;
        let ends = inputs.choice(&SUPPORT).unwrap_or(Ends::Cantilever);
        let height = inputs.number(&HEIGHT);
        let soil = Soil::read(design, &height)?;
        let Loads { characteristic: loads, weakened } = pressures::all(design, soil.as_ref(), &height)?;
        if loads.iter().all(|load| load.action == Action::Accidental) {
            return Err(WIND.problem("The wall carries no load. Enter wind, water or retained soil."));
        }
        let order = [Action::Earth, Action::Imposed, Action::Water, Action::Wind, Action::Accidental];
        let mut actions =
            Actions::new(order.into_iter().filter(|action| loads.iter().any(|load| load.action == *action)).collect());
        actions.wind_reverses = loads.iter().any(|load| load.origin == Origin::Fence)
            || loads.iter().all(|load| load.action != Action::Earth || load.height.value() < height.value());
        actions.is_inessential = is_free_standing(design, &loads, height.value());
        if [Action::Earth, Action::Wind].iter().all(|action| actions.present.contains(action)) {
            design.sheet.leave_unchecked(
                "Wind before the wall is backfilled. Afterwards the soil helps against wind from behind.",
            );
        }
        let mut loading = Self { ends, height, soil, loads, actions, combinations: Vec::new() };
        let cases = loading.actions.ultimate_cases(design);
        let mut combinations = loading.combine(inputs, &loading.setting(), &cases);
        if let Some(loads) = &weakened {
            let setting = Setting { loads, is_weakened: true, ..loading.setting() };
            combinations.extend(loading.combine(inputs, &setting, &earth::second_combination(design, &cases)));
        }
        loading.combinations = combinations;
        Ok(loading)
    }

    pub fn is_free_standing(&self) -> bool {
        self.actions.is_inessential
    }

    /// A fixed foot does not shorten the effective height.
    pub fn restraint(&self) -> Restraint {
        let top = if self.ends == Ends::Cantilever { TopRestraint::Free } else { TopRestraint::Held };
        Restraint::new(top, self.height.clone())
    }

    pub fn whole_height(&self) -> (f64, f64) {
        (0.0, self.height.value())
    }

    /// The ultimate cases: those of an accident, or all the others.
    pub fn cases(&self, in_accident: bool) -> Vec<&Combination> {
        self.combinations.iter().filter(|loads| (loads.case.situation == Situation::Accident) == in_accident).collect()
    }

    pub fn in_service(&self, design: &mut Design) -> Vec<Combination> {
        self.combine(design.inputs, &self.setting(), &self.actions.service_cases(design))
    }

    pub fn has(&self, origin: Origin) -> bool {
        self.loads.iter().any(|load| load.origin == origin)
    }

    fn setting(&self) -> Setting<'_> {
        Setting { height: &self.height, ends: self.ends, loads: &self.loads, is_weakened: false }
    }

    /// A line load is taken by the usual rule and again by trial wedges, so that each check finds the greater.
    fn combine(&self, inputs: &Inputs, setting: &Setting, cases: &[LoadCase]) -> Vec<Combination> {
        let mut combinations = Vec::new();
        for usual in cases.iter().flat_map(|case| setting.in_every_layout(case)) {
            let by_wedges = self.by_wedges(inputs, &usual);
            combinations.push(usual);
            combinations.extend(by_wedges);
        }
        combinations
    }

    /// `None` if there is no line load, or no wedge that carries it pushes harder than the soil alone.
    fn by_wedges(&self, inputs: &Inputs, usual: &Combination) -> Option<Combination> {
        let soil = self.soil.as_ref().filter(|_| usual.has_line_load())?;
        let strength = if usual.is_weakened { soil.weakened.as_ref()? } else { &soil.characteristic };
        let wedges = line_load::wedge_pressures(inputs, soil, strength, &usual.case);
        (!wedges.is_empty()).then(|| usual.with_wedges(wedges))
    }

    /// The formula for a peak's moment. `foot` names the level of the lift's foot, and `tag` keeps its steps apart.
    pub fn moment(&self, design: &mut Design, peak: Peak, way: Way, foot: Option<&Expr>, tag: &str) -> Expr {
        let level = peak.level_step(design, foot, tag);
        peak.combination.moment(design, level.as_ref(), way == Way::Backward, tag)
    }

    /// The formula for the size of a peak's shear.
    pub fn shear(&self, design: &mut Design, peak: Peak, foot: Option<&Expr>, tag: &str) -> Expr {
        let level = peak.level_step(design, foot, tag);
        peak.combination.shear(design, level.as_ref(), peak.combination.stem.shear(peak.level) < 0.0, tag)
    }
}

impl Peak<'_> {
    /// `None` at the base.
    fn level_step(&self, design: &mut Design, foot: Option<&Expr>, tag: &str) -> Option<Expr> {
        if self.level == foot.map_or(0.0, Expr::value) {
            return foot.cloned();
        }
        let key = format!("y_{tag}");
        let step = design.sheet.step(&key, &key, Unit::M, "Height at which it is greatest");
        Some(step.stated(self.level, "From the diagram"))
    }
}

/// Where cases tie, the first.
pub fn peak<'a>(
    cases: impl IntoIterator<Item = &'a Combination>,
    greatest: impl Fn(&Stem) -> Option<Extreme>,
) -> Option<Peak<'a>> {
    let of_case = |combination: &'a Combination| {
        greatest(&combination.stem).map(|(level, size)| Peak { combination, level, size })
    };
    cases
        .into_iter()
        .filter_map(of_case)
        .reduce(|most, next| if next.size > most.size * (1.0 + 1e-9) { next } else { most })
}

/// The allowances for a free-standing wall are for one that resists wind above all.
fn is_free_standing(design: &mut Design, loads: &[Load], height: f64) -> bool {
    if !design.inputs.is(&FREE_STANDING, YesNo::Yes) {
        return false;
    }
    let moment = |counts: &dyn Fn(Action) -> bool| {
        let pressures = loads.iter().filter(|load| counts(load.action)).map(|load| load.pressure(1.0)).collect();
        Stem::new(height, Ends::Cantilever, pressures).moment(0.0)
    };
    let is_mostly_wind =
        2.0 * moment(&|action| action == Action::Wind) > moment(&|action| action != Action::Accidental);
    if !is_mostly_wind {
        design.sheet.advise(
            "Wind causes no more than half the moment, so the allowances for a free-standing wall are not taken.",
        );
    }
    is_mostly_wind
}
