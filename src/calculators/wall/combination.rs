//! The factored loads of one case on the stem, and the formulae for their moment and shear.

use super::pressures::{Load, Origin};
use crate::codes::Design;
use crate::codes::combinations::{Action, LoadCase};
use crate::mechanics::interpolate::evenly;
use crate::mechanics::stem::{Ends, Pressure, Shape, Stem};
use crate::sheet::{Expr, Unit, sum};

const BY_WEDGES: &str = "Factored. From the worst of Coulomb's wedges at each depth, less the thrust without the load";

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
    /// Whether the soil is at its design strength, as in Eurocode 7's combination 2.
    pub is_weakened: bool,
    factored: Vec<(Expr, Load)>,
    /// The line load's factored pressures, where trial wedges take the place of the usual rule.
    wedges: Vec<Pressure>,
    height: Expr,
    ends: Ends,
    pub stem: Stem,
}

/// What every combination of a wall's loads shares.
pub struct Setting<'a> {
    pub height: &'a Expr,
    pub ends: Ends,
    pub loads: &'a [Load],
    pub is_weakened: bool,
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
            | (Self::EndsAtProp, Origin::Upstand | Origin::LineOnUpstand) => None,
            (layout, origin) => Some(layout == Self::BarrierBack && origin == Origin::Barrier),
        }
    }
}

impl Setting<'_> {
    /// One case, in each way that its loads may be laid out.
    pub fn in_every_layout(&self, case: &LoadCase) -> Vec<Combination> {
        Layout::all(case, self.loads).into_iter().map(|layout| self.combine(case, layout)).collect()
    }

    fn combine(&self, case: &LoadCase, layout: Layout) -> Combination {
        let factor = |load: &Load| {
            let term = case.term(load.action)?;
            let is_negative = load.is_negative ^ term.is_reversed ^ layout.reverses(load)?;
            Some((term.factor.clone(), Load { is_negative, ..load.clone() }))
        };
        let factored: Vec<(Expr, Load)> = self.loads.iter().filter_map(factor).collect();
        Combination {
            stem: Stem::new(self.height.value(), self.ends, pressures_of(&factored)),
            case: case.clone(),
            layout,
            is_weakened: self.is_weakened,
            factored,
            wedges: Vec::new(),
            height: self.height.clone(),
            ends: self.ends,
        }
    }
}

fn pressures_of(factored: &[(Expr, Load)]) -> Vec<Pressure> {
    factored.iter().map(|(factor, load)| load.pressure(factor.value())).collect()
}

/// Each term is marked if it is to be taken away. `is_flipped` changes the sign of the whole.
fn signed_sum(terms: impl IntoIterator<Item = (bool, Expr)>, is_flipped: bool) -> Expr {
    let (taken, added): (Vec<_>, Vec<_>) = terms.into_iter().partition(|(is_negative, _)| *is_negative != is_flipped);
    taken.into_iter().fold(sum(added.into_iter().map(|(_, term)| term)), |total, (_, term)| total - term)
}

impl Combination {
    pub fn name(&self) -> String {
        let layout = match self.layout {
            Layout::AsEntered => "",
            Layout::BarrierAlone => ", on the barrier alone",
            Layout::BarrierBack => ", pushing the barrier back",
            Layout::EndsAtProp => ", with the wall ending at the prop",
        };
        let strength = if self.is_weakened { ", in combination 2" } else { "" };
        let method = if self.is_by_wedges() { ", by trial wedges" } else { "" };
        self.case.name() + layout + strength + method
    }

    pub fn retains(&self) -> bool {
        [Action::Earth, Action::Water].iter().any(|action| self.case.term(*action).is_some())
    }

    pub fn has_line_load(&self) -> bool {
        self.factored.iter().any(|(_, load)| load.origin == Origin::LineLoad)
    }

    pub fn is_by_wedges(&self) -> bool {
        !self.wedges.is_empty()
    }

    /// The same loads, with these pressures in place of the usual rule for the line load.
    pub fn with_wedges(&self, mut wedges: Vec<Pressure>) -> Self {
        if self.layout == Layout::EndsAtProp {
            wedges.iter_mut().for_each(|pressure| pressure.height = pressure.height.min(self.height.value()));
        }
        let mut factored = self.factored.clone();
        factored.retain(|(_, load)| !matches!(load.origin, Origin::LineLoad | Origin::LineOnUpstand));
        let stem = Stem::new(self.height.value(), self.ends, [pressures_of(&factored), wedges.clone()].concat());
        Self { stem, factored, wedges, case: self.case.clone(), height: self.height.clone(), ..*self }
    }

    /// The greatest pressure between two levels. A wedge's is sharply peaked, so it is averaged over a height of `band`.
    pub fn greatest_pressure(&self, (foot, top): (f64, f64), band: f64) -> f64 {
        if !self.is_by_wedges() {
            return self.stem.pressure(foot).abs();
        }
        let band = band.min(top - foot);
        let mean = |level: f64| (self.stem.shear(level) - self.stem.shear(level + band)).abs() / band;
        evenly(foot, top - band, 32).map(mean).fold(0.0, f64::max)
    }

    /// The formula for the moment at `level`, which is `None` at the base. `tag` keeps its steps apart.
    pub fn moment(&self, design: &mut Design, level: Option<&Expr>, is_flipped: bool, tag: &str) -> Expr {
        let lever = level.map_or_else(|| self.height.clone(), |level| &self.height - level);
        let reaction = self.reaction_step(design, tag).map(|reaction| (true, reaction * lever));
        let wedges = self.of_wedges(Ends::Cantilever).map(|free| {
            let moment = free.moment(level.map_or(0.0, Expr::value));
            wedge_term(design, &format!("M_L,{tag}"), Unit::KnM, "Moment from the line load", moment)
        });
        signed_sum(self.free(level, true).into_iter().chain(wedges).chain(reaction), is_flipped)
    }

    /// The same, for the shear.
    pub fn shear(&self, design: &mut Design, level: Option<&Expr>, is_flipped: bool, tag: &str) -> Expr {
        let reaction = self.reaction_step(design, tag).map(|reaction| (true, reaction));
        let wedges = self.of_wedges(Ends::Cantilever).map(|free| {
            let thrust = free.shear(level.map_or(0.0, Expr::value));
            wedge_term(design, &format!("V_L,{tag}"), Unit::Kn, "Thrust from the line load", thrust)
        });
        signed_sum(self.free(level, false).into_iter().chain(wedges).chain(reaction), is_flipped)
    }

    /// The reason and the formula for the reaction at the top, if the wall is held there.
    pub fn reaction(&self, design: &mut Design, tag: &str) -> Option<(&'static str, Expr)> {
        let (why, others) = match self.ends {
            Ends::Cantilever => return None,
            Ends::Simple => ("From moments about the base.", signed_sum(self.free(None, true), false) / &self.height),
            Ends::Propped => ("The force that undoes a free cantilever's deflection.", self.prop(&self.height)),
        };
        let Some(held) = self.of_wedges(self.ends) else { return Some((why, others)) };
        let wedges = wedge_term(design, &format!("R_L,{tag}"), Unit::Kn, "Reaction to the line load", held.prop);
        Some((why, signed_sum([(false, others), wedges], false)))
    }

    fn reaction_step(&self, design: &mut Design, tag: &str) -> Option<Expr> {
        let (why, reaction) = self.reaction(design, tag)?;
        let key = format!("R_{tag}");
        Some(design.sheet.step(&key, &key, Unit::Kn, "Reaction at the top").why(why).equals(reaction))
    }

    /// The stem under the wedges' pressures alone.
    fn of_wedges(&self, ends: Ends) -> Option<Stem> {
        self.is_by_wedges().then(|| Stem::new(self.height.value(), ends, self.wedges.clone()))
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

/// A step for the size of something that the wedges cause, and whether that is negative.
fn wedge_term(design: &mut Design, key: &str, unit: Unit, name: &'static str, effect: f64) -> (bool, Expr) {
    (effect < 0.0, design.sheet.step(key, key, unit, name).stated(effect.abs(), BY_WEDGES))
}
