//! The pressures on a wall, their load cases, and the working for the moment and shear at a level.

use super::fields::*;
use crate::codes::Design;
use crate::codes::combinations::{Action, Case};
use crate::input::Field;
use crate::mechanics::stem::{Ends, Pressure, Stem};
use crate::sheet::{Expr, Problem, Unit, sum};

const WATER_WEIGHT: f64 = 9.81;

/// One characteristic pressure, from the base up to `height`.
#[derive(Clone)]
pub struct Load {
    pub action: Action,
    pub at_base: Expr,
    pub height: Expr,
    is_triangular: bool,
}

/// The loads of one case, with their factors.
pub struct Combination {
    pub case: Case,
    factored: Vec<(Expr, Load)>,
    pub stem: Stem,
}

pub struct Loading {
    pub ends: Ends,
    pub height: Expr,
    pub loads: Vec<Load>,
    pub is_free_standing: bool,
    pub combinations: Vec<Combination>,
}

impl Loading {
    pub fn read(design: &mut Design) -> Result<Self, Problem> {
        design.sheet.part("Pressures");
        let inputs = design.inputs;
        let ends = inputs.pick(&SUPPORT, &[Ends::Cantilever, Ends::Simple, Ends::Propped]).unwrap_or(Ends::Cantilever);
        let height = inputs.number(&HEIGHT);
        let mut loads = earth_and_water(design, &height)?;
        for (action, field) in [(Action::Wind, &WIND), (Action::Accidental, &ACCIDENTAL)] {
            loads.extend(inputs.optional(field).map(|at_base| Load {
                action,
                at_base,
                height: height.clone(),
                is_triangular: false,
            }));
        }
        loads.retain(|load| load.at_base.value() * load.height.value() > 1e-6);
        if loads.iter().all(|load| load.action == Action::Accidental) {
            return Err(WIND.problem("The wall carries no load. Enter wind, water or retained soil."));
        }
        let is_free_standing =
            inputs.choice(&FREE_STANDING) == "yes" && loads.iter().all(|load| load.action != Action::Earth);
        let mut loading = Self { ends, height, loads, is_free_standing, combinations: Vec::new() };
        let cases = Case::relevant(design.code, &|action| loading.has(action));
        loading.combinations = cases.into_iter().map(|case| loading.combine(design, case, &|_| true)).collect();
        Ok(loading)
    }

    pub fn has(&self, action: Action) -> bool {
        self.loads.iter().any(|load| load.action == action)
    }

    /// Whether wind can reach the wall from its other side. Soil to the top shelters it.
    pub fn is_exposed(&self) -> bool {
        self.has(Action::Wind)
            && self.loads.iter().all(|load| {
                load.action != Action::Imposed && load.action != Action::Earth
                    || load.height.value() < self.height.value()
            })
    }

    pub fn combine(&self, design: &mut Design, case: Case, counts: &dyn Fn(Action) -> bool) -> Combination {
        let factor = |load: &Load| Some((case.factor(design, load.action, self.is_free_standing)?, load.clone()));
        self.assemble(case, self.loads.iter().filter(|load| counts(load.action)).filter_map(factor).collect())
    }

    /// The loads that `counts` picks out, all at their characteristic values.
    pub fn in_service(&self, counts: &dyn Fn(Action) -> bool) -> Combination {
        self.assemble(
            Case::A,
            self.loads.iter().filter(|load| counts(load.action)).map(|load| (1.0.into(), load.clone())).collect(),
        )
    }

    fn assemble(&self, case: Case, factored: Vec<(Expr, Load)>) -> Combination {
        let pressure = |(factor, load): &(Expr, Load)| Pressure {
            at_base: factor.value() * load.at_base.value(),
            height: load.height.value(),
            is_triangular: load.is_triangular,
        };
        Combination {
            case,
            stem: Stem::new(self.height.value(), self.ends, factored.iter().map(pressure).collect()),
            factored,
        }
    }
}

fn earth_and_water(design: &mut Design, wall: &Expr) -> Result<Vec<Load>, Problem> {
    let inputs = design.inputs;
    let up_to = |field: &Field| match inputs.optional(field) {
        Some(height) if height.value() > wall.value() => Err(field.problem("This is above the top of the wall.")),
        height => Ok(height),
    };
    let (retained, water) = (up_to(&RETAINED)?.unwrap_or_else(|| wall.clone()), up_to(&WATER)?);
    let (mut loads, mut carried_by_soil) = (Vec::new(), None);
    let mut add = |design: &mut Design,
                   (key, name, why): (&str, &'static str, &'static str),
                   action: Action,
                   pressure: Expr,
                   height: &Expr| {
        let at_base = design.sheet.step(key, key, Unit::KnPerM2, name).why(why).equals(pressure);
        loads.push(Load { action, at_base, height: height.clone(), is_triangular: action == Action::Earth });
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
            &ka * weight * &retained,
            &retained,
        );
        add(
            design,
            ("p_q", "Pressure from the surcharge", "It is the same at every depth."),
            Action::Imposed,
            &ka * inputs.number(&SURCHARGE),
            &retained,
        );
        if inputs.value(&PHI).is_some() && inputs.choice(&SUPPORT) != "cantilever" {
            design.sheet.advise("A wall held at its top may not move enough for active pressure. Consider entering the coefficient at rest.");
        }
        carried_by_soil = water.as_ref().filter(|water| water.value() <= retained.value()).map(|_| ka);
        if water.is_none() {
            design.sheet.assume("The soil is drained, so no water pressure builds up.");
        }
    }
    if let Some(water) = &water {
        let full = WATER_WEIGHT * water;
        let pressure = carried_by_soil.map_or(full.clone(), |ka| (1.0 - ka).at_least(0.0) * full);
        add(
            design,
            ("p_w", "Water pressure at the base", "In soil, less the earth pressure that buoyancy takes away."),
            Action::Earth,
            pressure,
            water,
        );
    }
    Ok(loads)
}

impl Combination {
    pub fn includes(&self, action: Action) -> bool {
        self.factored.iter().any(|(_, load)| load.action == action)
    }

    /// The loads above `level`, as a shear or as a moment about it. `None` is the base.
    pub fn free(&self, level: Option<&Expr>, is_moment: bool) -> Expr {
        let above =
            self.factored.iter().filter(|(_, load)| level.is_none_or(|level| level.value() < load.height.value()));
        sum(above.map(|(factor, Load { at_base, height, is_triangular, .. })| {
            let (pressure, length) = (
                if factor.value() == 1.0 { at_base.clone() } else { factor * at_base },
                level.map_or_else(|| height.clone(), |level| height - level),
            );
            match (is_triangular, is_moment, level) {
                (false, false, _) => pressure * length,
                (false, true, _) => pressure * length.squared() / 2.0,
                (true, false, None) => pressure * length / 2.0,
                (true, true, None) => pressure * length.squared() / 6.0,
                (true, false, Some(_)) => pressure * length.squared() / (2.0 * height),
                (true, true, Some(_)) => pressure * length.pow(3.0) / (6.0 * height),
            }
        }))
    }

    /// The reaction at the top of a wall that is held there.
    pub fn prop(&self, ends: Ends, wall: &Expr) -> Expr {
        if ends == Ends::Simple {
            return self.free(None, true) / wall;
        }
        sum(self.factored.iter().map(|(factor, Load { at_base, height, is_triangular, .. })| {
            let (times, over) = if *is_triangular { (5.0, 40.0) } else { (4.0, 8.0) };
            factor * at_base * height.pow(3.0) * (times * wall - height) / (over * wall.pow(3.0))
        }))
    }
}
