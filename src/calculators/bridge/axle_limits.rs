//! The greatest load that an axle may have, alone and in each legal group.

use super::adequacy::{DEFLECTED_METHOD, LIMIT_TRAFFIC, RIGID_METHOD};
use super::fields::Vehicle;
use super::model::Model;
use super::solves::{Crossing, Found};
use super::traffic::AxleGroup;
use crate::codes::assessment::KN_PER_TONNE;
use crate::sheet::number::fixed;
use crate::sheet::{Expr, ResultTable, Sheet, Tone, Unit};

/// In kN, as weighed. `None` if the ring falls under its own weight.
pub fn single_axle(sheet: &mut Sheet, model: &Model, found: &Found) -> Option<Expr> {
    let limit = found.single_axle.worst()?;
    let step = sheet.step("axle_collapse", "P_u", Unit::Kn, "Single axle that brings the bridge down");
    let collapse = match &found.single_axle.deflected {
        Some(deflected) => step.stated(deflected.factor * model.critical_ratio(), DEFLECTED_METHOD),
        None => step.solved(limit.factor * model.critical_ratio(), RIGID_METHOD, limit.residual),
    };
    let step = sheet.step("axle_most", "P_max", Unit::Kn, "Heaviest single axle");
    Some(step.why("As weighed, before any factor.").equals(collapse / &model.factors.critical_axle))
}

/// Other axles can help the heaviest by balancing it, so it must also be carried alone. Returns that adequacy.
pub fn check_alone(sheet: &mut Sheet, model: &Model, most: &Expr) -> Option<Expr> {
    let group = Some(&model.groups[0]).filter(|group| group.axles.len() > 1)?;
    let step = sheet.step("axle_heaviest", "P", Unit::Kn, "Heaviest axle of the vehicle");
    let heaviest = step.stated(group.heaviest.load, "As entered");
    sheet.check("single_axle", "Heaviest axle alone", &heaviest, most, LIMIT_TRAFFIC);
    Some(most / heaviest)
}

/// `alone` is the heaviest single axle.
pub fn legal_groups(sheet: &mut Sheet, model: &Model, found: &Found, alone: &Expr) {
    let headings = ["Axle group", "Adequacy factor", "Greatest load on each axle"];
    let mut table = ResultTable::new("Legal axle groups", &headings);
    for group in &model.groups {
        let most = greatest_load(sheet, found, group, alone);
        let adequacy = most / group.heaviest.load;
        let tone = if adequacy < 1.0 { Tone::Bad } else { Tone::Plain };
        table.push(tone, &[group.vehicle.label(), &fixed(rounded_down(adequacy, 2), 2), &in_words(most)]);
    }
    table.note = "Loads are as weighed, before any factor. Each group crosses on its own.".to_owned();
    if model.groups.len() > 1 {
        sheet.tables.push(table);
    }
}

/// On each axle of a legal group. Any other axle is taken on its own.
fn greatest_load(sheet: &mut Sheet, found: &Found, group: &AxleGroup, alone: &Expr) -> f64 {
    let (key, symbol, name) = match group.vehicle {
        Vehicle::Pair => ("axle_most_pair", "P_max,2", "Heaviest axle in a pair"),
        Vehicle::Triple => ("axle_most_triple", "P_max,3", "Heaviest axle in a group of three"),
        Vehicle::Legal | Vehicle::Single | Vehicle::Typed => return alone.value(),
    };
    let crossings = found.checked().filter(|crossing| crossing.group.vehicle == group.vehicle);
    let adequacy = crossings.map(Crossing::least).fold(f64::INFINITY, f64::min);
    let most = (adequacy * group.heaviest.load).min(alone.value());
    let step = sheet.step(key, symbol, Unit::Kn, name).why("As weighed, before any factor.");
    step.stated(most, "The legal load times the group's adequacy factor, and no more than for a single axle").value()
}

/// So that no figure in words promises more than was found.
pub fn rounded_down(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (value * scale).floor() / scale
}

pub fn in_words(load: f64) -> String {
    format!("{} kN ({} t)", rounded_down(load, 0), rounded_down(load / KN_PER_TONNE, 1))
}
