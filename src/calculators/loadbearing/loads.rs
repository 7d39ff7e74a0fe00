//! The load cases, and the load and its eccentricity at the wall's top, middle and foot.

use super::fields::*;
use super::geometry::{Wall, is_cantilever};
use crate::codes::Design;
use crate::codes::combinations::{Action, Actions, LoadCase};
use crate::codes::factors::GAMMA_G_MIN;
use crate::codes::plain::LEFT_AT_BOW;
use crate::codes::plain_wall::{LEVELS, Level};
use crate::input::Field;
use crate::sheet::{Expr, Problem, Scope, Unit, sum};

/// Where load comes from. The wall's own weight goes with the first.
const SOURCES: [&str; 3] = ["from above", "on floor 1", "on floor 2"];
const FLOOR_SCOPES: [Scope; 2] = [Scope::new("1", ""), Scope::new("2", "")];

pub struct Case {
    pub name: String,
    /// Absent where the design forces were typed.
    factors: Option<Factors>,
}

struct Factors {
    greatest: LoadCase,
    least_dead: Expr,
    /// For each source, whether it is at its least: its dead load alone, at the lower factor.
    is_light: [bool; 3],
}

pub struct Forces {
    pub levels: [Level; 3],
    /// For each level, 1 where the load lies towards the first floor's side, and -1 where it lies away.
    pub sides: [f64; 3],
    /// The design loads from above and from each floor, in kN/m. Empty where the forces were typed.
    pub applied: Vec<f64>,
    /// The design pressure, in kN/m².
    pub wind: Option<f64>,
}

impl Forces {
    /// In kNm/m.
    pub fn moment(&self, level: usize) -> f64 {
        self.levels[level].load.value() * self.levels[level].eccentricity.value() / 1000.0
    }
}

/// Each combination at its greatest, with every source of load in turn at its least. Wind acts whichever way is worse.
pub fn cases(design: &mut Design) -> Result<Vec<Case>, Problem> {
    let inputs = design.inputs;
    if inputs.is(&LOADS_GIVEN, LoadsGiven::Design) {
        return Ok(vec![Case { name: String::new(), factors: None }]);
    }
    if inputs.value(&WIND).is_none() && is_cantilever(inputs) {
        return Err(WIND.problem("Enter the wind on a wall that is free at its top. Under cover it may be 0."));
    }
    let floors = inputs.rows(&FLOORS);
    if let Some(row) = floors.iter().position(|floor| floor.value(&FLOOR_BEARING) > inputs.value(&T)) {
        return Err(FLOORS.cell_problem(row, 2, "This is wider than the wall."));
    }
    let has_imposed = inputs.value(&QK) > Some(0.0) || floors.iter().any(|floor| floor.value(&FLOOR_QK) > Some(0.0));
    let present =
        [(Action::Dead, true), (Action::Imposed, has_imposed), (Action::Wind, inputs.value(&WIND) > Some(0.0))];
    let present = present.into_iter().filter_map(|(action, is_present)| is_present.then_some(action)).collect();
    let mut combinations = Actions::new(present).ultimate_cases(design);
    combinations.dedup_by_key(|case| case.situation);
    let least_dead = design.factor(&GAMMA_G_MIN);

    let mut cases = Vec::new();
    for greatest in combinations {
        for pattern in 0..2 << floors.len() {
            let is_light = [0, 1, 2].map(|source| pattern >> source & 1 == 1);
            let light: Vec<&str> = (0..3).filter(|source| is_light[*source]).map(|source| SOURCES[source]).collect();
            let name = match light.is_empty() {
                true => greatest.name(),
                false => format!("{}, light {}", greatest.name(), light.join(" and ")),
            };
            let factors = Factors { greatest: greatest.clone(), least_dead: least_dead.clone(), is_light };
            cases.push(Case { name, factors: Some(factors) });
        }
    }
    Ok(cases)
}

impl Case {
    pub fn has_wind(&self) -> bool {
        self.factors.as_ref().is_some_and(|factors| factors.greatest.term(Action::Wind).is_some())
    }

    /// `is_clamped` shares the wind's moment between the ends and the middle.
    pub fn forces(&self, design: &mut Design, is_clamped: bool) -> Forces {
        design.sheet.part("Loads and their eccentricity");
        if let Some(factors) = &self.factors {
            return factors.forces(design, is_clamped);
        }
        let [load, top, foot] = [&N_ED, &M_TOP, &M_FOOT].map(|field| design.inputs.number(field));
        let middle = design.inputs.optional(&M_MID).unwrap_or_else(|| {
            let (greater, lesser) = if foot.value().abs() > top.value().abs() { (&foot, &top) } else { (&top, &foot) };
            let step = design.sheet.step("m_between", "M_mid", Unit::KnMPerM, "Moment at mid-height");
            step.why("With no load on its face, the wall's moment runs straight from end to end.")
                .equals(LEFT_AT_BOW * greater + (1.0 - LEFT_AT_BOW) * lesser)
        });
        let moments = [top, middle, foot];
        Forces {
            levels: [0, 1, 2].map(|index| level(design, index, load.clone(), moments[index].magnitude())),
            sides: moments.each_ref().map(|moment| moment.value().signum()),
            applied: Vec::new(),
            wind: None,
        }
    }
}

impl Factors {
    fn dead(&self, source: usize) -> Expr {
        if self.is_light[source] { self.least_dead.clone() } else { self.greatest.factor(Action::Dead) }
    }

    fn factored(&self, source: usize, dead: Expr, imposed: Expr) -> Expr {
        match self.greatest.term(Action::Imposed).filter(|_| !self.is_light[source] && imposed.value() > 0.0) {
            Some(term) => self.dead(source) * dead + &term.factor * imposed,
            None => self.dead(source) * dead,
        }
    }

    fn forces(&self, design: &mut Design, is_clamped: bool) -> Forces {
        let inputs = design.inputs;
        let [t, height, density, gk, qk] = [&T, &HEIGHT, &DENSITY, &GK, &QK].map(|field: &Field| inputs.number(field));
        let step = design.sheet.step("n_above", "N_a", Unit::KnPerM, "Design load from above");
        let (mut loads, mut turning) = (vec![step.equals(self.factored(0, gk, qk))], Vec::new());
        for (index, floor) in inputs.rows(&FLOORS).iter().enumerate() {
            design.sheet.scoped(FLOOR_SCOPES[index], |sheet| {
                let load = self.factored(index + 1, floor.number(&FLOOR_GK), floor.number(&FLOOR_QK));
                let load = sheet.step("n_floor", "N_f", Unit::KnPerM, "Design load from a floor").equals(load);
                let arm = sheet
                    .step("e_floor", "e_f", Unit::Mm, "Its eccentricity")
                    .why("A floor that sags presses on the front of its bearing, so it acts a third of the way in.")
                    .equals(&t / 2.0 - floor.number(&FLOOR_BEARING) / 3.0);
                turning.push(&load * arm);
                loads.push(load);
            });
        }
        let is_second_heavier = turning.len() == 2 && turning[1].value() > turning[0].value();
        turning.rotate_left(usize::from(is_second_heavier));
        let from_floors = turning
            .into_iter()
            .reduce(|heavier, lighter| heavier - lighter)
            .map(|net| design.sheet.step("m_floors", "M_f", Unit::KnMPerM, "Moment from the floors").equals(net.e(-3)));
        let step = design.sheet.step("own_weight", "W", Unit::KnPerM, "Design weight of this storey");
        let weight = step.equals((self.dead(0) * density * &t).e(-3) * &height);
        let mut load = |key, symbol, name, load: Expr| design.sheet.step(key, symbol, Unit::KnPerM, name).equals(load);
        let top = load("n_top", "N_top", "Load at the top", sum(loads.iter().cloned()));
        let middle = load("n_mid", "N_mid", "Load at mid-height", &top + &weight / 2.0);
        let foot = load("n_foot", "N_foot", "Load at the foot", &top + weight);

        let pressure = self.greatest.term(Action::Wind).map(|term| {
            let pressure = &term.factor * inputs.number(&WIND);
            inputs.optional(&WIND_SHARE).map_or_else(|| pressure.clone(), |share| &pressure * share / 100.0)
        });
        let is_cantilever = is_cantilever(inputs);
        let from_wind = pressure.as_ref().map(|pressure| {
            let (divisor, why) = match (is_cantilever, is_clamped) {
                (true, _) => (2.0, "At the foot of a cantilever."),
                (false, true) => (16.0, "The floors clamp the wall, so its ends and its middle take equal moments."),
                (false, false) => (8.0, "At the middle of a span from floor to floor."),
            };
            let step = design.sheet.step("m_wind", "M_w", Unit::KnMPerM, "Moment from the wind");
            step.why(why).equals(pressure * height.squared() / divisor)
        });
        let scaled = |moment: &Option<Expr>, share: f64| moment.as_ref().map(|moment| share * moment);
        let at_ends = from_wind.clone().filter(|_| is_clamped);
        let moments = match is_cantilever {
            true => {
                [[from_floors.clone(), None], [from_floors.clone(), scaled(&from_wind, 0.25)], [from_floors, from_wind]]
            }
            false => [
                [from_floors.clone(), at_ends.clone()],
                [scaled(&from_floors, LEFT_AT_BOW), from_wind],
                [None, at_ends],
            ],
        };
        let (moments, levels) = (moments.map(|parts| sum(parts.into_iter().flatten())), [top, middle, foot]);
        Forces {
            levels: [0, 1, 2].map(|index| level(design, index, levels[index].clone(), moments[index].clone())),
            sides: [if is_second_heavier { -1.0 } else { 1.0 }; 3],
            applied: loads.iter().map(Expr::value).collect(),
            wind: pressure.as_ref().map(Expr::value),
        }
    }
}

fn level(design: &mut Design, index: usize, load: Expr, moment: Expr) -> Level {
    let eccentricity = if moment.value() > 0.0 { moment.e(3) / &load } else { 0.0.into() };
    let eccentricity = design.sheet.scoped(LEVELS[index], |sheet| {
        let step = sheet.step("e", "e", Unit::Mm, "Eccentricity of the load");
        step.why("The moment over the load at this level.").equals(eccentricity)
    });
    Level { load, eccentricity }
}

/// What the loads assume, and what they leave out.
pub fn note_limits(design: &mut Design, wall: &Wall) {
    let (inputs, sheet) = (design.inputs, &mut *design.sheet);
    if inputs.is(&LOADS_GIVEN, LoadsGiven::Design) {
        sheet.leave_unchecked("Other load cases. Less vertical load can mean a greater eccentricity.");
    } else if !inputs.rows(&FLOORS).is_empty() && !wall.is_cantilever {
        sheet
            .assume("The floors' moment falls to nothing at the foot, and 0.6 of it is left where the wall bows most.");
    }
    if inputs.value(&WIND) > Some(0.0) {
        sheet.assume(
            "The wall resists wind by its load alone. A lightly loaded wall may do better as a panel, in flexure.",
        );
        sheet.leave_unchecked(
            "Shear and ties at the wall's supports, uplift on a roof, and wind before the floors are on.",
        );
        if inputs.value(&WIND_SHARE).is_some_and(|share| share < 100.0) {
            sheet.leave_unchecked("Whatever carries the rest of the wind.");
        }
    } else if !inputs.is(&LOADS_GIVEN, LoadsGiven::Design) {
        sheet.leave_unchecked("Wind: none is entered.");
    }
    if wall.slenderness.value() > 27.0 {
        sheet.leave_unchecked("Creep, which counts beyond a slenderness of 27.");
    }
    sheet.leave_unchecked("Concentrated loads, chases, accidental damage, and the foundation.");
}
