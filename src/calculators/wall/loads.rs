//! The pressures on a wall, their load cases, and the working for the moment and shear at a level.

use super::fields::*;
use crate::codes::Design;
use crate::codes::combinations::{Action, Actions, LoadCase, Situation};
use crate::input::{Field, YesNo};
use crate::mechanics::stem::{Ends, Extreme, Pressure, Stem, Way};
use crate::sheet::{Expr, Problem, Unit, sum};

const WATER_WEIGHT: f64 = 9.81;

/// One characteristic pressure, from the base up to `height`.
#[derive(Clone)]
pub struct Load {
    pub action: Action,
    pub at_base: Expr,
    pub height: Expr,
    is_triangular: bool,
    /// Whether it acts against the soil, as buoyancy and wind from behind do.
    is_negative: bool,
}

/// The loads of one case, with their factors.
pub struct Combination {
    pub case: LoadCase,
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
    pub loads: Vec<Load>,
    actions: Actions,
    pub combinations: Vec<Combination>,
}

impl Load {
    fn pressure(&self, factor: f64) -> Pressure {
        let at_base = if self.is_negative { -factor } else { factor } * self.at_base.value();
        Pressure { at_base, height: self.height.value(), is_triangular: self.is_triangular }
    }
}

impl Loading {
    pub fn read(design: &mut Design) -> Result<Self, Problem> {
        design.sheet.part("Pressures");
        let inputs = design.inputs;
        let ends = inputs.choice(&SUPPORT).unwrap_or(Ends::Cantilever);
        let height = inputs.number(&HEIGHT);
        let mut loads = earth_and_water(design, &height)?;
        for (action, field) in [(Action::Wind, &WIND), (Action::Accidental, &ACCIDENTAL)] {
            let uniform = |at_base: Expr| Load {
                action,
                at_base,
                height: height.clone(),
                is_triangular: false,
                is_negative: false,
            };
            loads.extend(inputs.optional(field).map(uniform));
        }
        loads.retain(|load| load.at_base.value() * load.height.value() > 1e-6);
        if loads.iter().all(|load| load.action == Action::Accidental) {
            return Err(WIND.problem("The wall carries no load. Enter wind, water or retained soil."));
        }
        let mut actions = Actions::new(loads.iter().map(|load| load.action).collect());
        actions.present.dedup();
        actions.wind_reverses =
            loads.iter().all(|load| load.action != Action::Earth || load.height.value() < height.value());
        actions.is_inessential = is_free_standing(design, &loads, height.value());
        if [Action::Earth, Action::Wind].iter().all(|action| actions.present.contains(action)) {
            design.sheet.leave_unchecked(
                "Wind before the wall is backfilled. Afterwards the soil helps against wind from behind.",
            );
        }
        let mut loading = Self { ends, height, loads, actions, combinations: Vec::new() };
        loading.combinations =
            loading.actions.ultimate_cases(design).into_iter().map(|case| loading.combine(case)).collect();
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
        self.actions.service_cases(design).into_iter().map(|case| self.combine(case)).collect()
    }

    fn combine(&self, case: LoadCase) -> Combination {
        let factor = |load: &Load| {
            let term = case.term(load.action)?;
            Some((term.factor.clone(), Load { is_negative: load.is_negative != term.is_reversed, ..load.clone() }))
        };
        let factored: Vec<(Expr, Load)> = self.loads.iter().filter_map(factor).collect();
        let pressures = factored.iter().map(|(factor, load)| load.pressure(factor.value())).collect();
        Combination { stem: Stem::new(self.height.value(), self.ends, pressures), case, factored }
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
        let (why, reaction) = match self.ends {
            Ends::Cantilever => return (level, None),
            Ends::Simple => {
                ("From moments about the base.", signed_sum(peak.combination.free(None, true), false) / &self.height)
            }
            Ends::Propped => {
                ("The force that undoes a free cantilever's deflection.", peak.combination.prop(&self.height))
            }
        };
        let key = format!("R_{tag}");
        (level, Some(design.sheet.step(&key, &key, Unit::Kn, "Reaction at the top").why(why).equals(reaction)))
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

fn earth_and_water(design: &mut Design, wall: &Expr) -> Result<Vec<Load>, Problem> {
    const BUOYANCY: &str = "p_b";
    let inputs = design.inputs;
    let up_to = |field: &Field| match inputs.optional(field) {
        Some(height) if height.value() > wall.value() => Err(field.problem("This is above the top of the wall.")),
        height => Ok(height),
    };
    let (retained, water) = (up_to(&RETAINED)?.unwrap_or_else(|| wall.clone()), up_to(&WATER)?);
    let (mut loads, mut buoyed) = (Vec::new(), None);
    let mut add = |design: &mut Design,
                   (key, name, why): (&str, &'static str, &'static str),
                   action: Action,
                   pressure: Expr,
                   height: &Expr| {
        let at_base = design.sheet.step(key, key, Unit::KnPerM2, name).why(why).equals(pressure);
        let (is_triangular, is_negative) = (action != Action::Imposed, key == BUOYANCY);
        loads.push(Load { action, at_base, height: height.clone(), is_triangular, is_negative });
    };
    if let Some(weight) = inputs.optional(&SOIL_WEIGHT) {
        let ka = inputs.optional(&KA).unwrap_or_else(|| {
            let sine = inputs.number(&PHI).sin();
            let step = design.sheet.step("ka", "K_a", Unit::None, "Active pressure coefficient");
            step.why("Rankine's, for level ground behind a smooth wall that can lean a little.")
                .equals((1.0 - &sine) / (1.0 + sine))
        });
        add(
            design,
            ("p_e", "Earth pressure at the base", "It grows with the depth of soil."),
            Action::Earth,
            &ka * &weight * &retained,
            &retained,
        );
        add(
            design,
            ("p_q", "Pressure from the surcharge", "It is the same at every depth."),
            Action::Imposed,
            &ka * inputs.number(&SURCHARGE),
            &retained,
        );
        if inputs.value(&PHI).is_some() && !inputs.is(&SUPPORT, Ends::Cantilever) {
            design.sheet.advise("A wall held at its top may not move enough for active pressure. Consider entering the coefficient at rest.");
        }
        // Soil cannot lose more than its weight, and water must never lessen the pressure.
        let share = if ka.value() > 1.0 { ka.at_most(1.0) } else { ka };
        buoyed = Some(share * if weight.value() < WATER_WEIGHT { weight } else { WATER_WEIGHT.into() });
        if water.is_none() {
            design.sheet.assume("The soil is drained, so no water pressure builds up.");
        }
    }
    if let Some(water) = &water {
        let full = ("p_w", "Water pressure at the base", "It grows with the depth of water.");
        add(design, full, Action::Water, WATER_WEIGHT * water, water);
        if let Some(buoyed) = buoyed {
            let depth = if water.value() < retained.value() { water } else { &retained };
            let relief = (BUOYANCY, "Earth pressure that buoyancy takes away", "Soil under water weighs less.");
            add(design, relief, Action::Water, buoyed * depth, depth);
        }
    }
    Ok(loads)
}

impl Combination {
    pub fn retains(&self) -> bool {
        [Action::Earth, Action::Water].iter().any(|action| self.case.term(*action).is_some())
    }

    /// Each load above `level`, as a shear or as a moment about it, and whether it is negative. `None` is the base.
    fn free(&self, level: Option<&Expr>, is_moment: bool) -> Vec<(bool, Expr)> {
        let above =
            self.factored.iter().filter(|(_, load)| level.is_none_or(|level| level.value() < load.height.value()));
        let term = |(factor, load): &(Expr, Load)| {
            let Load { at_base, height, is_triangular, .. } = load;
            let pressure = if factor.value() == 1.0 { at_base.clone() } else { factor * at_base };
            let length = level.map_or_else(|| height.clone(), |level| height - level);
            let effect = match (is_triangular, is_moment, level) {
                (false, false, _) => pressure * length,
                (false, true, _) => pressure * length.squared() / 2.0,
                (true, false, None) => pressure * length / 2.0,
                (true, true, None) => pressure * length.squared() / 6.0,
                (true, false, Some(_)) => pressure * length.squared() / (2.0 * height),
                (true, true, Some(_)) => pressure * length.pow(3.0) / (6.0 * height),
            };
            (load.is_negative, effect)
        };
        above.map(term).collect()
    }

    /// The reaction at the top of a propped cantilever.
    fn prop(&self, wall: &Expr) -> Expr {
        let term = |(factor, Load { at_base, height, is_triangular, is_negative, .. }): &(Expr, Load)| {
            let (times, over) = if *is_triangular { (5.0, 40.0) } else { (4.0, 8.0) };
            (*is_negative, factor * at_base * height.pow(3.0) * (times * wall - height) / (over * wall.pow(3.0)))
        };
        signed_sum(self.factored.iter().map(term), false)
    }
}
