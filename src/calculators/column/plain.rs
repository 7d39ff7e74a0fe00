//! A column or wall with no steel, or with its steel ignored, as an unreinforced strip.

use super::fields::*;
use super::geometry::Column;
use super::loads::{self, Loading};
use crate::codes::arrangements::Arrangement;
use crate::codes::envelope::Envelope;
use crate::codes::plain::{self, Unreinforced};
use crate::codes::strip::{Cases, Checked, Forces, Naming, Storey, Strip, Surroundings, Wind, falling_to_foot};
use crate::codes::{Code, Design, remedies};
use crate::sheet::figure::Point;
use crate::sheet::number::brief;
use crate::sheet::{Expr, Mend, ResultTable, Unit};

const KEY: &str = "axial";
const TITLE: &str = "Vertical load";

/// What the figures need.
pub struct Plain {
    pub strip: Strip,
    /// Absent if a case has no compression to hold it together.
    pub checked: Option<Checked>,
    /// The load and the moment about the main axis, where each case bends the member most.
    pub points: Vec<Point>,
}

enum Case<'a> {
    Typed(&'a loads::Case),
    Combined { loads: &'a Arrangement, is_sideways: bool },
}

/// `eccentricity` is the greatest at the top, in mm.
pub fn strip(design: &mut Design, member: &Column, material: &Unreinforced, eccentricity: f64) -> Strip {
    design.sheet.part("Strength and slenderness");
    let fd = plain::design_strength(design, &material.fk, Some(&member.b * &member.t));
    let (main, other) = member.axes(design, eccentricity);
    Strip { main, other, width: Some(member.b.clone()), fk: material.fk.clone(), fd, carries_load: member.carries_load }
}

pub fn check(design: &mut Design, member: &Column, material: &Unreinforced, loading: &Loading) -> Plain {
    let arrangements = loading.arrangements(design);
    let mut names = Vec::new();
    let mut cases = Vec::new();
    for loads in &arrangements {
        names.push(loads.name.clone());
        cases.push(Case::Combined { loads, is_sideways: false });
        if loads.wind_factor().is_some() && member.stands_alone {
            names.push(format!("{}, with the wind on the side", loads.name));
            cases.push(Case::Combined { loads, is_sideways: true });
        }
    }
    if arrangements.is_empty() {
        names.extend(loading.cases.iter().map(|case| case.name.clone()));
        cases.extend(loading.cases.iter().map(Case::Typed));
    }
    let forces = |design: &mut Design, case: usize| cases[case].forces(design, member, loading);
    let all: Vec<Forces> = (0..cases.len()).map(|case| design.trial(|trial| forces(trial, case))).collect();
    let strip = strip(design, member, material, all.iter().map(Forces::top_eccentricity).fold(0.0, f64::max));
    let other_leaf = design.inputs.optional(&OTHER_LEAF);
    strip.check_limits(design, &(&member.b * &member.t), other_leaf.as_ref());
    let points = points(design, &strip, loading, &all);
    if let Some(case) = all.iter().position(has_no_compression) {
        let reason = "Unreinforced masonry resists neither tension, nor a moment with no load to hold it together.";
        design.sheet.under(&names[case], |sheet| sheet.fail(KEY, TITLE, reason, "Reinforce it."));
        return Plain { strip, checked: None, points };
    }

    let mend = Mend::from("reinforce it").or(remedies::enlarge()).or(remedies::stronger_masonry());
    let naming = Naming { key: KEY, title: TITLE, shows_each_level: false, mend };
    let surroundings = Surroundings { other_leaf, is_already_shared: false };
    let cases = Cases { names, forces: &forces };
    let checked = Storey { strip: &strip, material, surroundings, naming }.check(design, &cases);
    state_results(design, &strip, &checked, (!arrangements.is_empty()).then(|| &all[checked.envelope.worst]));
    if !design.sheet.is_for_checks && all.len() > 1 {
        design.sheet.tables.push(table(&cases.names, &all, &checked.envelope));
    }
    Plain { strip, checked: Some(checked), points }
}

fn has_no_compression(forces: &Forces) -> bool {
    let load = forces.loads[2].value();
    let is_bent = forces.moments.iter().chain(&forces.other_moments).any(|moment| moment.value() != 0.0);
    load < 0.0 || (is_bent && load < 1e-6)
}

/// How a typed moment runs down the member. Eurocode 6 takes it at every level.
pub fn typed_moments(design: &mut Design, member: &Column, moment: Expr) -> [Expr; 3] {
    let falls = match design.code {
        Code::Bs5628 => design.inputs.is(&MOMENT_AT, MomentAt::Top) && !member.main.sways() && moment.value() > 0.0,
        Code::Ec6 => false,
    };
    if falls {
        design.sheet.assume("As BS 5628-1 has it, the moment acts at the top and falls to nothing at the foot.");
        falling_to_foot(moment)
    } else {
        [(); 3].map(|()| moment.clone())
    }
}

impl Case<'_> {
    fn forces(&self, design: &mut Design, member: &Column, loading: &Loading) -> Forces {
        match self {
            Self::Combined { loads, is_sideways } => combine(design, member, loading, loads, *is_sideways),
            Self::Typed(case) => {
                let typed = case.forces(design, member, loading);
                let moments = typed_moments(design, member, typed.m_ed.magnitude());
                Forces {
                    other_moments: typed_moments(design, member, typed.m_ed_y.unwrap_or_else(|| 0.0.into())),
                    shear: typed.shear.map(|shear| shear.force),
                    ..Forces::typed(&typed.n_ed, moments)
                }
            }
        }
    }
}

fn combine(design: &mut Design, member: &Column, loading: &Loading, loads: &Arrangement, is_sideways: bool) -> Forces {
    design.sheet.part("Design forces");
    let inputs = design.inputs;
    let on_top = loads.on_top(inputs.number(&GK), inputs.number(&QK));
    let moment = (&on_top * inputs.number(&ECCENTRICITY).magnitude()).e(-3);
    let moment = design.sheet.step("m_top", "M_top", Unit::KnM, "Moment at the top").equals(moment);
    let weight = loads.weight_factor() * loads::own_weight(design, member);
    let mut forces = Forces::in_storey(design, &member.main, on_top, moment, &weight);
    forces.wind = loads.wind_factor().map(|factor| {
        let load = loading.wind_load(design, member, factor, is_sideways);
        Wind { load, is_sideways }
    });
    forces
}

/// `combined` are the worst case's forces, unless they were typed.
fn state_results(design: &mut Design, strip: &Strip, checked: &Checked, combined: Option<&Forces>) {
    design.sheet.part("At the section that governs the worst case");
    if let Some(forces) = combined {
        let in_wind = || design.trial(|trial| strip.most_bent(trial, forces));
        let level = if checked.is_wind_apart { in_wind() } else { checked.governing.level.clone() };
        let step = design.sheet.step("n_ed", "N_Ed", Unit::Kn, "Design axial load");
        step.stated(level.load.value(), "From the forces above");
        let step = design.sheet.step("m_ed", "M_Ed", Unit::KnM, "Applied moment about the main axis");
        step.stated(level.moment().value(), "From the load's eccentricity and the wind");
    }
    let step = design.sheet.step("n_plain", "N_Rd,pl", Unit::Kn, "Resistance to vertical load, unreinforced");
    step.equals(&checked.governing.resistance);
}

/// Typed moments keep their signs. Wind acts either way, and is drawn the way that adds.
fn points(design: &Design, strip: &Strip, loading: &Loading, all: &[Forces]) -> Vec<Point> {
    let Some(e) = design.inputs.value(&ECCENTRICITY) else { return loading.points() };
    let point = |forces: &Forces| {
        let level = design.trial(|trial| strip.most_bent(trial, forces));
        (level.load.value(), level.moment().value().copysign(e))
    };
    all.iter().map(point).collect()
}

fn table(names: &[String], all: &[Forces], envelope: &Envelope) -> ResultTable {
    let headings = ["Case", "Load at the foot, kN", "Governed by", "Utilisation"];
    let mut table = ResultTable::new("Load cases", &headings);
    for (case, trial) in envelope.trials.iter().enumerate() {
        let load = brief(all[case].loads[2].value()).to_string();
        table.push(envelope.tone(case), &[&names[case], &load, &trial.governed_by, &trial.utilisation]);
    }
    table.note = "Each check is shown in the case that is worst for it.".to_owned();
    table
}
