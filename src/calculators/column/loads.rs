//! The load cases of a column: design forces as typed, or combinations of characteristic loads and wind.

use super::fields::*;
use super::geometry::{Column, load_on_top};
use crate::codes::arrangements::{self, Arrangement};
use crate::codes::combinations::{Action, Actions, LoadCase};
use crate::codes::reinforced::{Materials, bending};
use crate::codes::{Design, exposure};
use crate::input::YesNo;
use crate::sheet::figure::Point;
use crate::sheet::{Expr, Problem, Unit, sum};

pub struct Loading {
    /// The characteristic pressure, if there is any.
    pub wind: Option<Expr>,
    /// Absent where the design forces were typed.
    actions: Option<Actions>,
    /// For a reinforced member, each with its `forces`.
    pub cases: Vec<Case>,
    pub forces: Vec<Forces>,
}

/// The design forces on one section, in kN and kNm.
pub struct Forces {
    pub n_ed: Expr,
    /// Positive compresses face 1.
    pub m_ed: Expr,
    pub m_ed_y: Option<Expr>,
    pub shear: Option<Shear>,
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

impl Loading {
    pub fn read(design: &mut Design, member: &Column, steel: Option<&Materials>) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let mut loading = Self { wind: None, actions: None, cases: Vec::new(), forces: Vec::new() };
        if inputs.is(&LOADS_GIVEN, LoadsGiven::Design) {
            loading.cases = typed_cases(design);
        } else {
            if inputs.value(&SPACING).is_some_and(|spacing| spacing < member.b.value()) {
                return Err(SPACING.problem("The piers cannot be closer together than they are wide."));
            }
            let is_exposed = member.main.sways() || member.other.sways() || inputs.value(&SPACING).is_some();
            let in_the_open = if is_exposed { member.main.height.value() } else { 0.0 };
            loading.wind = exposure::wind_pressure(design, &WIND, in_the_open).filter(|wind| wind.value() > 0.0);
            let has_imposed = inputs.value(&QK) > Some(0.0);
            let actions = Actions::on_wall(has_imposed, loading.wind.is_some(), inputs.is(&FREE_STANDING, YesNo::Yes));
            loading.cases = loading.combined_cases(design, member, steel, &actions);
            loading.actions = Some(actions);
        }
        let forces = loading.cases.iter().map(|case| design.trial(|trial| case.forces(trial, member, &loading)));
        Ok(Self { forces: forces.collect(), ..loading })
    }

    /// For an unreinforced member. There are none where the design forces were typed.
    pub fn arrangements(&self, design: &mut Design) -> Vec<Arrangement> {
        let has_load_on_top = load_on_top(design.inputs) > 0.0;
        let arrange = |actions| arrangements::weight_and_top(design, actions, has_load_on_top);
        self.actions.as_ref().map(arrange).unwrap_or_default()
    }

    /// The load and the moment of every case.
    pub fn points(&self) -> Vec<Point> {
        self.forces.iter().map(|forces| (forces.n_ed.value(), forces.m_ed.value())).collect()
    }

    /// The greatest design pressure of the wind.
    pub fn greatest_pressure(&self) -> Expr {
        let factors = self.cases.iter().filter_map(|case| match &case.origin {
            Origin::Combined(loads, _) => Some(&loads.term(Action::Wind)?.factor),
            Origin::Typed(..) => None,
        });
        let greatest = factors.max_by(|a, b| a.value().total_cmp(&b.value()));
        greatest.zip(self.wind.as_ref()).map_or_else(|| 0.0.into(), |(factor, pressure)| factor * pressure)
    }

    /// For each metre of height.
    pub fn wind_load(&self, design: &mut Design, member: &Column, factor: &Expr, is_sideways: bool) -> Expr {
        let pressure = self.wind.clone().unwrap_or_else(|| 0.0.into());
        let face =
            if is_sideways { member.t.clone() } else { design.inputs.optional(&SPACING).unwrap_or(member.b.clone()) };
        let step = design.sheet.step("w_ed", "w_Ed", Unit::KnPerM, "Design wind load up the height");
        step.why("The pressure on the member, and on any wall that leans on it.")
            .equals((factor * pressure * face).e(-3))
    }

    fn combined_cases(
        &self,
        design: &mut Design,
        member: &Column,
        steel: Option<&Materials>,
        actions: &Actions,
    ) -> Vec<Case> {
        let acts = |field| design.inputs.value(field).is_some_and(|load| load != 0.0);
        let has_dead = acts(&GK);
        let is_eccentric = acts(&ECCENTRICITY);
        let whole = actions.ultimate_cases(design);
        let partial: Vec<LoadCase> =
            whole.iter().filter_map(|loads| still_a_beam(design, member, self, steel?, loads)).collect();
        let mut cases = Vec::new();
        for loads in whole.into_iter().chain(partial) {
            let wind = loads.term(Action::Wind);
            let is_loaded = has_dead || loads.term(Action::Imposed).is_some();
            for (place, words, arises) in [
                (Place::Worst, "", true),
                (Place::Sideways, " on the side", member.stands_alone && wind.is_some_and(|wind| !wind.is_reversed)),
                (Place::Top, ", at the top", wind.is_none() && is_loaded && is_eccentric),
            ] {
                let case = || Case { name: loads.name() + words, origin: Origin::Combined(loads.clone(), place) };
                cases.extend(arises.then(case));
            }
        }
        cases
    }

    /// What the loads assume, and what they leave out.
    pub fn note_limits(&self, design: &mut Design, member: &Column) {
        let sheet = &mut *design.sheet;
        if self.actions.is_none() {
            let has_shear = design.inputs.value(&V_ED).is_some();
            let first = if has_shear { "Concentrated loads" } else { "Shear, concentrated loads," };
            let note = format!("{first} and other load cases. Less axial load can mean less moment resistance.");
            return sheet.leave_unchecked(note);
        }
        if self.wind.is_some() {
            sheet.assume("The pressure is net, with its force coefficient. It acts square on, over the whole height.");
        } else {
            sheet.leave_unchecked("Wind: none is entered.");
        }
        let greatest = |of: fn(&Forces) -> f64| self.forces.iter().map(of).fold(0.0, f64::max);
        let shear = Unit::Kn.show(greatest(|forces| forces.shear.as_ref().map_or(0.0, |shear| shear.force.value())));
        let moments = [
            (member.main.sways(), greatest(|forces| forces.m_ed.value().abs())),
            (member.other.sways(), greatest(|forces| forces.m_ed_y.as_ref().map_or(0.0, Expr::value))),
        ];
        let at_foot = moments.into_iter().filter_map(|(sways, moment)| sways.then_some(moment)).reduce(f64::max);
        if let Some(moment) = at_foot.map(|moment| Unit::KnM.show(moment)) {
            sheet.leave_unchecked(format!(
                "The foundation, which must resist design forces of up to {moment} and {shear}."
            ));
        }
        if !member.main.sways() || (member.stands_alone && !member.other.sways()) {
            sheet.leave_unchecked(format!("What holds the top and the foot, against a design force of up to {shear}."));
        }
        sheet.leave_unchecked("Concentrated loads, impact, and uplift on anything that it carries.");
    }
}

fn typed_cases(design: &Design) -> Vec<Case> {
    let inputs = design.inputs;
    let further = inputs.rows(&CASES).iter().map(|row| (row.number(&CASE_LOAD), row.number(&CASE_MOMENT)));
    let all = [(inputs.number(&N_ED), inputs.number(&M_ED))].into_iter().chain(further);
    let name = |number: usize| if inputs.rows(&CASES).is_empty() { String::new() } else { format!("case {number}") };
    (1..).zip(all).map(|(number, (n, m))| Case { name: name(number), origin: Origin::Typed(n, m) }).collect()
}

pub fn own_weight(design: &mut Design, member: &Column) -> Expr {
    let weight = (design.inputs.number(&DENSITY) * &member.b * &member.t).e(-6) * &member.main.height;
    design.sheet.step("own_weight", "W_k", Unit::Kn, "Own weight").equals(weight)
}

/// A beam's rules hold only under a light axial load, so part of the imposed load can be worse than all of it. This is the
/// case with the most that leaves them in force, if that is neither all nor none.
fn still_a_beam(
    design: &Design,
    member: &Column,
    loading: &Loading,
    materials: &Materials,
    loads: &LoadCase,
) -> Option<LoadCase> {
    let place = loads.terms.iter().position(|term| term.action == Action::Imposed)?;
    let most =
        bending::negligible_axial_stress(design.code, materials).value() * member.b.value() * member.t.value() / 1000.0;
    let excess = design.trial(|trial| combine(trial, member, loading, loads, Place::Worst).n_ed.value()) - most;
    let factor = loads.terms[place].factor.value() - excess / design.inputs.number(&QK).value();
    let mut partial = loads.clone();
    partial.terms[place].factor = ((1000.0 * factor - 1e-6).floor() / 1000.0).into();
    (excess > 0.0 && factor > 0.002).then_some(partial)
}

impl Case {
    pub fn forces(&self, design: &mut Design, member: &Column, loading: &Loading) -> Forces {
        let inputs = design.inputs;
        match &self.origin {
            Origin::Combined(loads, place) => combine(design, member, loading, loads, *place),
            Origin::Typed(n_ed, m_ed) => Forces {
                n_ed: n_ed.clone(),
                m_ed: m_ed.clone(),
                m_ed_y: inputs.optional(&M_ED_Y),
                shear: inputs.optional(&V_ED).map(|force| Shear { force, load: n_ed.clone(), is_sideways: false }),
            },
        }
    }
}

fn combine(design: &mut Design, member: &Column, loading: &Loading, loads: &LoadCase, place: Place) -> Forces {
    design.sheet.part("Design forces");
    let inputs = design.inputs;
    let dead = loads.factor(Action::Dead);
    let is_sideways = place == Place::Sideways;
    let restraint = member.restraint(is_sideways);
    let gk = inputs.number(&GK);
    let qk = inputs.number(&QK);
    let e = inputs.number(&ECCENTRICITY);
    let on_top = sum([&dead * gk].into_iter().chain(loads.term(Action::Imposed).map(|term| &term.factor * qk)));
    let on_top = design.sheet.step("n_top", "N_top", Unit::Kn, "Design load on the top").equals(on_top);
    let weight = own_weight(design, member);
    let n_ed = match place {
        Place::Top => on_top.clone(),
        // Where weight helps a member that is held at its top, only that above mid-height can.
        _ if !restraint.sways() && dead.value() <= 1.0 => &on_top + dead * weight / 2.0,
        _ => &on_top + dead * weight,
    };
    let n_ed = design.sheet.step("n_ed", "N_Ed", Unit::Kn, "Design axial load").equals(n_ed);

    let wind = loads.term(Action::Wind).map(|term| {
        let load = loading.wind_load(design, member, &term.factor, is_sideways);
        let moment = restraint.wind_moment(&load);
        (load, if term.is_reversed { -1.0 * moment } else { moment })
    });
    let from_load = (e.value() != 0.0).then(|| (&on_top * e).e(-3));
    let from_wind = wind.as_ref().map(|(_, moment)| moment.clone());
    let m_ed = match (&from_load, from_wind.as_ref().filter(|_| !is_sideways)) {
        // The load's moment falls to nothing at a held member's foot, so it offsets less of the wind's than at the top.
        (Some(load), Some(wind)) if !restraint.sways() && (-4.0..0.0).contains(&(load.value() / wind.value())) => {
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
    let couple =
        from_load.filter(|_| !restraint.sways() && !is_sideways).map(|moment| moment.magnitude() / &restraint.height);
    let pushed = wind.as_ref().map(|(load, _)| restraint.wind_shear(load));
    let shear = pushed.into_iter().chain(couple).reduce(|wind, couple| wind + couple).map(|force| Shear {
        force: design.sheet.step("v_ed", "V_Ed", Unit::Kn, "Design shear").equals(force),
        load: if restraint.sways() { n_ed.clone() } else { on_top },
        is_sideways,
    });
    Forces { n_ed, m_ed, m_ed_y, shear }
}
