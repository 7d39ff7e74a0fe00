//! The load cases, and the forces that each puts on the wall.

use super::fields::*;
use crate::codes::arrangements::{self, Arrangement};
use crate::codes::combinations::Actions;
use crate::codes::restraint::{Restraint, TopRestraint};
use crate::codes::strip::{self, Forces, LEFT_AT_MID_HEIGHT, Wind};
use crate::codes::{Design, exposure};
use crate::input::{Inputs, YesNo};
use crate::sheet::{Expr, Problem, Scope, Unit, sum};

/// The wall's own weight goes with the first.
const SOURCES: [&str; 3] = ["from above", "on floor 1", "on floor 2"];
const FLOOR_SCOPES: [Scope; 2] = [Scope::new("1", ""), Scope::new("2", "")];

pub struct Loading {
    /// Empty where the design forces were typed.
    arrangements: Vec<Arrangement>,
    /// The characteristic pressure, if there is any.
    wind: Option<Expr>,
    /// Of each floor, in mm, as far as there is room for it.
    pub bearings: Vec<Expr>,
}

/// One case's forces, with what the drawings need besides.
pub struct Applied {
    pub forces: Forces,
    /// For each level, 1 where the load lies towards the first floor's side, and -1 where it lies away.
    pub sides: [f64; 3],
    /// The design loads from above and from each floor, in kN/m. Empty where the forces were typed.
    pub loads: Vec<f64>,
}

pub fn carries_load(inputs: &Inputs) -> bool {
    let Some(density) = inputs.value(&DENSITY) else { return true };
    let on_floor = |floor: &Inputs| floor.number(&FLOOR_GK).value() + floor.number(&FLOOR_QK).value();
    let on_floors: f64 = inputs.rows(&FLOORS).iter().map(on_floor).sum();
    let from_above = inputs.number(&GK).value() + inputs.number(&QK).value();
    let weight = density * inputs.number(&T).value() / 1000.0;
    strip::carries_load(from_above + on_floors, on_floors > 0.0, weight, inputs.number(&HEIGHT).value())
}

impl Loading {
    pub fn read(design: &mut Design, restraint: &Restraint) -> Result<Self, Problem> {
        let inputs = design.inputs;
        if inputs.is(&LOADS_GIVEN, LoadsGiven::Design) {
            return Ok(Self { arrangements: Vec::new(), wind: None, bearings: Vec::new() });
        }
        let floors = inputs.rows(&FLOORS);
        if let Some(row) = floors.iter().position(|floor| floor.value(&FLOOR_BEARING) > inputs.value(&T)) {
            return Err(FLOORS.cell_problem(row, 2, "This is wider than the wall."));
        }
        let in_the_open = if restraint.sways() { restraint.height.value() } else { 0.0 };
        let wind = exposure::wind_pressure(design, &WIND, in_the_open).filter(|pressure| pressure.value() > 0.0);
        let has_imposed =
            inputs.value(&QK) > Some(0.0) || floors.iter().any(|floor| floor.value(&FLOOR_QK) > Some(0.0));
        let actions = Actions::on_wall(has_imposed, wind.is_some(), inputs.is(&FREE_STANDING, YesNo::Yes));
        let arrangements = arrangements::all(design, &actions, &SOURCES[..=floors.len()]);
        Ok(Self { arrangements, wind, bearings: bearings(design, restraint) })
    }

    pub fn names(&self) -> Vec<String> {
        if self.arrangements.is_empty() { vec![String::new()] } else { arrangements::names(&self.arrangements) }
    }

    pub fn apply(&self, design: &mut Design, restraint: &Restraint, case: usize) -> Applied {
        design.sheet.part("Loads");
        match self.arrangements.get(case) {
            Some(arrangement) => self.combine(design, restraint, arrangement),
            None => typed(design),
        }
    }

    fn combine(&self, design: &mut Design, restraint: &Restraint, arrangement: &Arrangement) -> Applied {
        let inputs = design.inputs;
        let t = inputs.number(&T);
        let step = design.sheet.step("n_above", "N_a", Unit::KnPerM, "Design load from above");
        let mut loads = vec![step.equals(arrangement.factored(0, inputs.number(&GK), inputs.number(&QK)))];
        let mut turning = Vec::new();
        for (index, floor) in inputs.rows(&FLOORS).iter().enumerate() {
            design.sheet.scoped(FLOOR_SCOPES[index], |sheet| {
                let load = arrangement.factored(index + 1, floor.number(&FLOOR_GK), floor.number(&FLOOR_QK));
                let load = sheet.step("n_floor", "N_f", Unit::KnPerM, "Design load from a floor").equals(load);
                let arm = sheet
                    .step("e_floor", "e_f", Unit::Mm, "Eccentricity of that floor")
                    .why("A floor that sags presses on the front of its bearing, so it acts a third of the way in.")
                    .equals(&t / 2.0 - &self.bearings[index] / 3.0);
                turning.push(&load * arm);
                loads.push(load);
            });
        }
        let is_second_heavier = turning.len() == 2 && turning[1].value() > turning[0].value();
        turning.rotate_left(usize::from(is_second_heavier));
        let moment = match turning.into_iter().reduce(|heavier, lighter| heavier - lighter) {
            Some(net) => design.sheet.step("m_floors", "M_f", Unit::KnM, "Moment from the floors").equals(net.e(-3)),
            None => 0.0.into(),
        };
        let step = design.sheet.step("own_weight", "W", Unit::KnPerM, "Design weight of this storey");
        let weight =
            step.equals((arrangement.weight_factor() * inputs.number(&DENSITY) * &t).e(-3) * &restraint.height);
        let mut forces = Forces::in_storey(design, restraint, sum(loads.iter().cloned()), moment, &weight);
        forces.wind = arrangement.wind_factor().zip(self.wind.as_ref()).map(|(factor, pressure)| {
            let whole = factor * pressure;
            let shared = inputs.optional(&WIND_SHARE).map_or_else(|| whole.clone(), |share| &whole * share / 100.0);
            let load = design.sheet.step("w_ed", "w_Ed", Unit::KnPerM2, "Design wind").equals(shared);
            Wind { load, is_sideways: false }
        });
        let sides = [if is_second_heavier { -1.0 } else { 1.0 }; 3];
        Applied { forces, sides, loads: loads.iter().map(Expr::value).collect() }
    }

    /// What the loads leave out.
    pub fn note_limits(&self, design: &mut Design) {
        let sheet = &mut *design.sheet;
        if self.arrangements.is_empty() {
            sheet.leave_unchecked("Other load cases. Less vertical load can mean a greater eccentricity.");
            sheet.assume("The cause of the moments is not known, so no flexural strength is counted against them.");
        } else if self.wind.is_none() {
            sheet.leave_unchecked("Wind: none is entered.");
        } else {
            sheet.leave_unchecked("Ties at the wall's supports, uplift on a roof, and wind before the floors are on.");
            if design.inputs.value(&WIND_SHARE).is_some_and(|share| share < 100.0) {
                sheet.leave_unchecked("Whatever carries the rest of the wind.");
            }
        }
        sheet.leave_unchecked("Concentrated loads, chases, accidental damage, and the foundation.");
    }
}

/// Joists can lie side by side, but two slabs cannot overlap.
fn bearings(design: &mut Design, restraint: &Restraint) -> Vec<Expr> {
    let inputs = design.inputs;
    let entered: Vec<Expr> = inputs.rows(&FLOORS).iter().map(|floor| floor.number(&FLOOR_BEARING)).collect();
    let is_shortened = inputs.value(&H_EFF).is_some_and(|h_eff| h_eff < restraint.height.value());
    let is_concrete = restraint.top == TopRestraint::BuiltIn || is_shortened;
    let t = inputs.number(&T);
    let together = sum(entered.iter().cloned());
    if together.value() <= t.value() + 1e-9 {
        return entered;
    }
    if !is_concrete {
        design.sheet.assume("The bearings overlap, so the floors are joists that lie side by side, and not slabs.");
        return entered;
    }
    design.sheet.advise("Two concrete floors cannot overlap, so their bearings are scaled down to fit on the wall.");
    design.sheet.part("Bearings");
    let fitted = entered.iter().zip(FLOOR_SCOPES).map(|(bearing, scope)| {
        design.sheet.scoped(scope, |sheet| {
            sheet
                .step("bearing_fitted", "l_f", Unit::Mm, "Bearing that there is room for")
                .equals(bearing * &t / &together)
        })
    });
    fitted.collect()
}

fn typed(design: &mut Design) -> Applied {
    let top = design.inputs.number(&M_TOP);
    let foot = design.inputs.number(&M_FOOT);
    let middle = design.inputs.optional(&M_MID).unwrap_or_else(|| {
        let (greater, lesser) = if foot.value().abs() > top.value().abs() { (&foot, &top) } else { (&top, &foot) };
        let step = design.sheet.step("m_between", "M_mid", Unit::KnMPerM, "Moment at mid-height");
        step.why("With no load on its face, the wall's moment runs straight from end to end.")
            .equals(LEFT_AT_MID_HEIGHT * greater + (1.0 - LEFT_AT_MID_HEIGHT) * lesser)
    });
    let moments = [top, middle, foot];
    Applied {
        forces: Forces::typed(&design.inputs.number(&N_ED), moments.each_ref().map(Expr::magnitude)),
        sides: moments.each_ref().map(|moment| moment.value().signum()),
        loads: Vec::new(),
    }
}
