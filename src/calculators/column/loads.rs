//! The load cases of a column: design forces as typed, or combinations of characteristic loads and wind.

use super::fields::*;
use super::geometry::Column;
use crate::codes::Design;
use crate::codes::combinations::{Action, Actions, LoadCase};
use crate::codes::reinforced::{Materials, bending};
use crate::input::YesNo;
use crate::sheet::{Expr, Problem, Unit, sum};

/// The design forces on one section, in kN and kNm.
pub struct Forces {
    pub n_ed: Expr,
    /// Positive compresses face 1.
    pub m_ed: Expr,
    pub m_ed_y: Option<Expr>,
    pub shear: Option<Shear>,
    /// Whether the moment acts where the member bows most, and not only at its top.
    pub is_at_bow: bool,
}

pub struct Shear {
    pub force: Expr,
    /// The axial load on the joint that it acts across.
    pub load: Expr,
    /// Whether it acts along the width.
    pub is_sideways: bool,
}

pub struct Case {
    /// Empty for the only case.
    pub name: String,
    origin: Origin,
}

enum Origin {
    /// The load and the moment.
    Typed(Expr, Expr),
    Combined(LoadCase, Place),
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// Where the wind's moment is greatest.
    Worst,
    /// The same, with the wind on a side face.
    Sideways,
    /// Where an eccentric load has none of the member's weight to steady it.
    Top,
}

pub fn cases(design: &mut Design, member: &Column, materials: &Materials) -> Result<Vec<Case>, Problem> {
    let inputs = design.inputs;
    if inputs.is(&LOADS_GIVEN, LoadsGiven::Design) {
        let further = inputs.rows(&CASES).iter().map(|row| (row.number(&CASE_LOAD), row.number(&CASE_MOMENT)));
        let all = [(inputs.number(&N_ED), inputs.number(&M_ED))].into_iter().chain(further);
        let name =
            |number: usize| if inputs.rows(&CASES).is_empty() { String::new() } else { format!("case {number}") };
        return Ok((1..)
            .zip(all)
            .map(|(number, (n, m))| Case { name: name(number), origin: Origin::Typed(n, m) })
            .collect());
    }
    if inputs.value(&SPACING).is_some_and(|spacing| spacing < member.b.value()) {
        return Err(SPACING.problem("The piers cannot be closer together than they are wide."));
    }
    if inputs.value(&WIND).is_none() && (member.is_cantilever || inputs.value(&SPACING).is_some()) {
        return Err(WIND
            .problem("Enter the wind on a pier that is free at its top or stiffens a wall. Under cover it may be 0."));
    }
    let acts = |field| inputs.value(field).is_some_and(|load| load != 0.0);
    let present = [(Action::Dead, true), (Action::Imposed, acts(&QK)), (Action::Wind, acts(&WIND))];
    let present = present.into_iter().filter_map(|(action, is_present)| is_present.then_some(action)).collect();
    let actions = Actions { is_inessential: inputs.is(&FREE_STANDING, YesNo::Yes), ..Actions::new(present) };
    let stands_alone = member.is_column && inputs.value(&SPACING).is_none();

    let mut cases = Vec::new();
    let whole = actions.ultimate_cases(design);
    let partial: Vec<LoadCase> =
        whole.iter().filter_map(|loads| still_a_beam(design, member, materials, loads)).collect();
    for loads in whole.into_iter().chain(partial) {
        let wind = loads.term(Action::Wind);
        let is_loaded = acts(&GK) || loads.term(Action::Imposed).is_some();
        for (place, words, arises) in [
            (Place::Worst, "", true),
            (Place::Sideways, " on the side", stands_alone && wind.is_some_and(|wind| !wind.is_reversed)),
            (Place::Top, ", at the top", wind.is_none() && is_loaded && acts(&ECCENTRICITY)),
        ] {
            cases.extend(
                arises.then(|| Case { name: loads.name() + words, origin: Origin::Combined(loads.clone(), place) }),
            );
        }
    }
    Ok(cases)
}

/// A beam's rules hold only under a light axial load, so part of the imposed load can be worse than all of it. This is the
/// case with the most that leaves them in force, if that is neither all nor none.
fn still_a_beam(design: &Design, member: &Column, materials: &Materials, loads: &LoadCase) -> Option<LoadCase> {
    let place = loads.terms.iter().position(|term| term.action == Action::Imposed)?;
    let most =
        bending::negligible_axial_stress(design.code, materials).value() * member.b.value() * member.t.value() / 1000.0;
    let excess = design.trial(|trial| combine(trial, member, loads, Place::Worst).n_ed.value()) - most;
    let factor = loads.terms[place].factor.value() - excess / design.inputs.number(&QK).value();
    let mut partial = loads.clone();
    partial.terms[place].factor = ((1000.0 * factor - 1e-6).floor() / 1000.0).into();
    (excess > 0.0 && factor > 0.002).then_some(partial)
}

/// The greatest factor on the wind, if there is any.
pub fn wind_factor(cases: &[Case]) -> Option<Expr> {
    let factors = cases.iter().filter_map(|case| match &case.origin {
        Origin::Combined(loads, _) => Some(loads.term(Action::Wind)?.factor.clone()),
        Origin::Typed(..) => None,
    });
    factors.max_by(|a, b| a.value().total_cmp(&b.value()))
}

impl Case {
    pub fn forces(&self, design: &mut Design, member: &Column) -> Forces {
        let inputs = design.inputs;
        match &self.origin {
            Origin::Combined(loads, place) => combine(design, member, loads, *place),
            Origin::Typed(n_ed, m_ed) => Forces {
                n_ed: n_ed.clone(),
                m_ed: m_ed.clone(),
                m_ed_y: inputs.optional(&M_ED_Y),
                shear: inputs.optional(&V_ED).map(|force| Shear { force, load: n_ed.clone(), is_sideways: false }),
                is_at_bow: inputs.is(&MOMENT_AT, MomentAt::Bow),
            },
        }
    }
}

fn combine(design: &mut Design, member: &Column, loads: &LoadCase, place: Place) -> Forces {
    design.sheet.part("Design forces");
    let (inputs, dead) = (design.inputs, loads.factor(Action::Dead));
    let [height, gk, qk, e, density] = [&HEIGHT, &GK, &QK, &ECCENTRICITY, &DENSITY].map(|field| inputs.number(field));
    let on_top = sum([&dead * gk].into_iter().chain(loads.term(Action::Imposed).map(|term| &term.factor * qk)));
    let on_top = design.sheet.step("n_top", "N_top", Unit::Kn, "Design load on the top").equals(on_top);
    let step = design.sheet.step("own_weight", "W_k", Unit::Kn, "Own weight");
    let weight = step.equals((density * &member.b * &member.t).e(-6) * &height);
    let n_ed = match place {
        Place::Top => on_top.clone(),
        // Where weight helps a member that is held at its top, only that above mid-height can.
        _ if !member.is_cantilever && dead.value() <= 1.0 => &on_top + dead * weight / 2.0,
        _ => &on_top + dead * weight,
    };
    let n_ed = design.sheet.step("n_ed", "N_Ed", Unit::Kn, "Design axial load").equals(n_ed);

    let is_sideways = place == Place::Sideways;
    let wind = loads.term(Action::Wind).map(|term| {
        let face = if is_sideways { member.t.clone() } else { inputs.optional(&SPACING).unwrap_or(member.b.clone()) };
        let step = design.sheet.step("w_ed", "w_Ed", Unit::KnPerM, "Design wind load up the height");
        let load = step
            .why("The pressure on the member, and on any wall that leans on it.")
            .equals((&term.factor * inputs.number(&WIND) * face).e(-3));
        let moment = &load * height.squared() / if member.is_cantilever { 2.0 } else { 8.0 };
        (load, if term.is_reversed { -1.0 * moment } else { moment })
    });
    let from_load = (e.value() != 0.0).then(|| (&on_top * e).e(-3));
    let from_wind = wind.as_ref().map(|(_, moment)| moment.clone());
    let m_ed = match (&from_load, from_wind.as_ref().filter(|_| !is_sideways)) {
        // The load's moment falls to nothing at a held member's foot, so it offsets less of the wind's than at the top.
        (Some(load), Some(wind)) if !member.is_cantilever && (-4.0..0.0).contains(&(load.value() / wind.value())) => {
            (4.0 * wind + load).squared() / (16.0 * wind)
        }
        (load, wind) => sum(load.iter().chain(wind).cloned()),
    };
    let step = design.sheet.step("m_ed", "M_Ed", Unit::KnM, "Applied moment");
    let m_ed = step
        .why("From the load's eccentricity and the wind, each at its greatest. Positive compresses face 1.")
        .equals(m_ed);
    let m_ed_y = from_wind.filter(|_| is_sideways).map(|moment| {
        design.sheet.step("m_ed_y", "M_Ed,y", Unit::KnM, "Applied moment about the other axis").equals(moment)
    });

    // A held member's ends also resist the moment at its top, as a couple.
    let couple = from_load.filter(|_| !member.is_cantilever && !is_sideways).map(|moment| moment.magnitude() / &height);
    let pushed =
        wind.as_ref().map(|(load, _)| if member.is_cantilever { load * &height } else { load * &height / 2.0 });
    let shear = pushed.into_iter().chain(couple).reduce(|wind, couple| wind + couple).map(|force| Shear {
        force: design.sheet.step("v_ed", "V_Ed", Unit::Kn, "Design shear").equals(force),
        load: if member.is_cantilever { n_ed.clone() } else { on_top },
        is_sideways,
    });
    Forces { n_ed, m_ed, m_ed_y, shear, is_at_bow: wind.is_some() }
}

/// What the loads assume, and what they leave out. `cases` are the forces of every case.
pub fn note_limits(design: &mut Design, member: &Column, cases: &[Forces]) {
    let (inputs, sheet) = (design.inputs, &mut *design.sheet);
    if inputs.is(&LOADS_GIVEN, LoadsGiven::Design) {
        let first = if inputs.value(&V_ED).is_some() { "Concentrated loads" } else { "Shear, concentrated loads," };
        return sheet.leave_unchecked(format!(
            "{first} and other load cases. Less axial load can mean less moment resistance."
        ));
    }
    if inputs.value(&WIND) > Some(0.0) {
        sheet.assume("The pressure is net, with its force coefficient. It acts square on, over the whole height.");
    } else {
        sheet.leave_unchecked("Wind: none is entered.");
    }
    let greatest = |of: fn(&Forces) -> f64| cases.iter().map(of).fold(0.0, f64::max);
    let moment = greatest(|forces| forces.m_ed.value().abs().max(forces.m_ed_y.as_ref().map_or(0.0, Expr::value)));
    let shear = Unit::Kn.show(greatest(|forces| forces.shear.as_ref().map_or(0.0, |shear| shear.force.value())));
    sheet.leave_unchecked(match member.is_cantilever {
        true => {
            format!("The foundation, which must resist design forces of up to {} and {shear}.", Unit::KnM.show(moment))
        }
        false => format!("What holds the top and the foot, against a design force of up to {shear}."),
    });
    sheet.leave_unchecked("Concentrated loads, impact, and uplift on anything that it carries.");
}
