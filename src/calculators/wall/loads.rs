//! A wall's load cases, and the working for the moment and shear at a level.

use super::fields::*;
use super::pressures::{self, Load, Origin, Soil};
use crate::codes::Design;
use crate::codes::combinations::{Action, Actions, LoadCase, Situation};
use crate::input::YesNo;
use crate::mechanics::stem::{Ends, Extreme, Shape, Stem, Way};
use crate::sheet::{Expr, Problem, Unit, sum};

/// How loads that share one factor may be there, or act, apart from each other.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    AsEntered,
    BarrierAlone,
    BarrierBack,
    /// The soil above the prop lies on a roof, so its thrust does not relieve the span.
    EndsAtProp,
}

/// The loads of one case, with their factors.
pub struct Combination {
    pub case: LoadCase,
    layout: Layout,
    factored: Vec<(Expr, Load)>,
    pub stem: Stem,
}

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

impl Layout {
    /// Those that differ under this case.
    fn all(case: &LoadCase, loads: &[Load]) -> Vec<Self> {
        let acting = || loads.iter().filter(|load| case.term(load.action).is_some());
        let has = |origin: Origin| acting().any(|load| load.origin == origin);
        let has_other_imposed = has(Origin::Surcharge) || has(Origin::LineLoad);
        let layouts = [
            (Self::AsEntered, true),
            (Self::BarrierAlone, has(Origin::Barrier) && has_other_imposed),
            (Self::BarrierBack, has(Origin::Barrier)),
            (Self::EndsAtProp, has(Origin::Upstand)),
        ];
        layouts.into_iter().filter(|(_, arises)| *arises).map(|(layout, _)| layout).collect()
    }

    /// `None` if the load is absent, and otherwise whether it is turned round.
    fn reverses(self, load: &Load) -> Option<bool> {
        match (self, load.origin) {
            (Self::BarrierAlone | Self::BarrierBack, Origin::Surcharge | Origin::LineLoad)
            | (Self::EndsAtProp, Origin::Upstand) => None,
            (layout, origin) => Some(layout == Self::BarrierBack && origin == Origin::Barrier),
        }
    }
}

impl Loading {
    pub fn read(design: &mut Design) -> Result<Self, Problem> {
        design.sheet.part("Pressures");
        let inputs = design.inputs;
        let ends = inputs.choice(&SUPPORT).unwrap_or(Ends::Cantilever);
        let height = inputs.number(&HEIGHT);
        let soil = Soil::read(design, &height)?;
        let loads = pressures::all(design, soil.as_ref(), &height)?;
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
        loading.combinations = loading.in_every_layout(&loading.actions.ultimate_cases(design));
        Ok(loading)
    }

    pub fn is_free_standing(&self) -> bool {
        self.actions.is_inessential
    }

    pub fn whole_height(&self) -> (f64, f64) {
        (0.0, self.height.value())
    }

    /// The ultimate cases: those of an accident, or all the others.
    pub fn cases(&self, in_accident: bool) -> Vec<&Combination> {
        self.combinations.iter().filter(|loads| (loads.case.situation == Situation::Accident) == in_accident).collect()
    }

    pub fn in_service(&self, design: &mut Design) -> Vec<Combination> {
        self.in_every_layout(&self.actions.service_cases(design))
    }

    pub fn has(&self, origin: Origin) -> bool {
        self.loads.iter().any(|load| load.origin == origin)
    }

    fn in_every_layout(&self, cases: &[LoadCase]) -> Vec<Combination> {
        let mut combinations = Vec::new();
        for case in cases {
            let layouts = Layout::all(case, &self.loads);
            combinations.extend(layouts.into_iter().map(|layout| self.combine(case.clone(), layout)));
        }
        combinations
    }

    fn combine(&self, case: LoadCase, layout: Layout) -> Combination {
        let factor = |load: &Load| {
            let term = case.term(load.action)?;
            let is_negative = load.is_negative ^ term.is_reversed ^ layout.reverses(load)?;
            Some((term.factor.clone(), Load { is_negative, ..load.clone() }))
        };
        let factored: Vec<(Expr, Load)> = self.loads.iter().filter_map(factor).collect();
        let pressures = factored.iter().map(|(factor, load)| load.pressure(factor.value())).collect();
        Combination { stem: Stem::new(self.height.value(), self.ends, pressures), case, layout, factored }
    }

    /// The formula for a peak's moment. `foot` names the level of the lift's foot, and `tag` keeps its steps apart.
    pub fn moment(&self, design: &mut Design, peak: Peak, way: Way, foot: Option<&Expr>, tag: &str) -> Expr {
        let (level, prop) = self.place(design, peak, foot, tag);
        let lever = level.as_ref().map_or_else(|| self.height.clone(), |level| &self.height - level);
        let terms =
            peak.combination.free(level.as_ref(), true).into_iter().chain(prop.map(|prop| (true, prop * lever)));
        signed_sum(terms, way == Way::Backward)
    }

    /// The formula for the size of a peak's shear.
    pub fn shear(&self, design: &mut Design, peak: Peak, foot: Option<&Expr>, tag: &str) -> Expr {
        let (level, prop) = self.place(design, peak, foot, tag);
        let terms = peak.combination.free(level.as_ref(), false).into_iter().chain(prop.map(|prop| (true, prop)));
        signed_sum(terms, peak.combination.stem.shear(peak.level) < 0.0)
    }

    /// A peak's level, which is `None` at the base, and the reaction at the top if the wall is held there.
    fn place(&self, design: &mut Design, peak: Peak, foot: Option<&Expr>, tag: &str) -> (Option<Expr>, Option<Expr>) {
        let level = if peak.level == foot.map_or(0.0, Expr::value) {
            foot.cloned()
        } else {
            let key = format!("y_{tag}");
            Some(
                design
                    .sheet
                    .step(&key, &key, Unit::M, "Height at which it is greatest")
                    .stated(peak.level, "From the diagram"),
            )
        };
        let key = format!("R_{tag}");
        let reaction = self.reaction(peak.combination).map(|(why, reaction)| {
            design.sheet.step(&key, &key, Unit::Kn, "Reaction at the top").why(why).equals(reaction)
        });
        (level, reaction)
    }

    /// The reason and the formula for the reaction at the top, if the wall is held there.
    pub fn reaction(&self, loads: &Combination) -> Option<(&'static str, Expr)> {
        match self.ends {
            Ends::Cantilever => None,
            Ends::Simple => {
                Some(("From moments about the base.", signed_sum(loads.free(None, true), false) / &self.height))
            }
            Ends::Propped => Some(("The force that undoes a free cantilever's deflection.", loads.prop(&self.height))),
        }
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

/// Each term is marked if it is to be taken away. `is_flipped` changes the sign of the whole.
fn signed_sum(terms: impl IntoIterator<Item = (bool, Expr)>, is_flipped: bool) -> Expr {
    let (taken, added): (Vec<_>, Vec<_>) = terms.into_iter().partition(|(is_negative, _)| *is_negative != is_flipped);
    taken.into_iter().fold(sum(added.into_iter().map(|(_, term)| term)), |total, (_, term)| total - term)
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

impl Combination {
    pub fn name(&self) -> String {
        let layout = match self.layout {
            Layout::AsEntered => "",
            Layout::BarrierAlone => ", on the barrier alone",
            Layout::BarrierBack => ", pushing the barrier back",
            Layout::EndsAtProp => ", with the wall ending at the prop",
        };
        self.case.name() + layout
    }

    pub fn retains(&self) -> bool {
        [Action::Earth, Action::Water].iter().any(|action| self.case.term(*action).is_some())
    }

    /// Each load above `level`, as a shear or as a moment about it, and whether it is negative. `None` is the base.
    fn free(&self, level: Option<&Expr>, is_moment: bool) -> Vec<(bool, Expr)> {
        let above = self.factored.iter().filter(|(_, load)| {
            level.is_none_or(|level| load.shape == Shape::Force || level.value() < load.height.value())
        });
        let term = |(factor, load): &(Expr, Load)| {
            let Load { size, height, shape, .. } = load;
            let pressure = if factor.value() == 1.0 { size.clone() } else { factor * size };
            let length = level.map_or_else(|| height.clone(), |level| height - level);
            let effect = match (shape, is_moment, level) {
                (Shape::Force, false, _) => pressure,
                (Shape::Force, true, _) | (Shape::Uniform, false, _) => pressure * length,
                (Shape::Uniform, true, _) => pressure * length.squared() / 2.0,
                (Shape::Triangular, false, None) => pressure * length / 2.0,
                (Shape::Triangular, true, None) => pressure * length.squared() / 6.0,
                (Shape::Triangular, false, Some(_)) => pressure * length.squared() / (2.0 * height),
                (Shape::Triangular, true, Some(_)) => pressure * length.pow(3.0) / (6.0 * height),
            };
            (load.is_negative, effect)
        };
        above.map(term).collect()
    }

    /// The reaction at the top of a propped cantilever.
    fn prop(&self, wall: &Expr) -> Expr {
        let term = |(factor, Load { size, height, shape, is_negative, .. }): &(Expr, Load)| {
            let spread = |times: f64, over: f64| {
                factor * size * height.pow(3.0) * (times * wall - height) / (over * wall.pow(3.0))
            };
            let share = match shape {
                Shape::Uniform => spread(4.0, 8.0),
                Shape::Triangular => spread(5.0, 40.0),
                Shape::Force => factor * size * (3.0 * height - wall) / (2.0 * wall),
            };
            (*is_negative, share)
        };
        signed_sum(self.factored.iter().map(term), false)
    }
}
