//! Which column holds the load.

use super::{Casting, Proposal, prefer};
use crate::input::import::Role;
use crate::input::import::survey::Column;
use crate::input::import::units::Measure;
use crate::input::import::vocabulary::Meaning;

/// Two specimens may fail at the same load by chance, but hardly this many.
const FEWEST_ALIKE: usize = 3;

/// Whether one channel only repeats the other, perhaps with another sign or unit.
fn is_copy(one: &Column, other: &Column) -> bool {
    let Some((unit, other_unit)) = one.unit().zip(other.unit()) else { return false };
    let rounding = 1e-4 * one.peak() * unit.factor;
    one.values.iter().zip(&other.values).all(|pair| match pair {
        (Some(ours), Some(theirs)) => (ours.abs() * unit.factor - theirs.abs() * other_unit.factor).abs() <= rounding,
        (ours, theirs) => ours == theirs,
    })
}

impl<'a> Casting<'a> {
    /// For when nothing suggests a load.
    fn any_load(&self) -> Proposal<'a> {
        let mut numeric = self.free(|column| column.is_numeric());
        numeric.sort_by_key(|column| (!column.suits(Role::Load), column.is_counter() || column.is_progressing()));
        self.unnamed(Role::Load, numeric)
    }

    pub(super) fn force(&self) -> Proposal<'a> {
        let mut forces = self.free(|column| {
            column.has_numbers() && (column.heading.may_be_force() || column.measure() == Some(Measure::Force))
        });
        prefer(&mut forces, |column| !column.is_counter() || column.unit().is_some());
        forces.sort_by_key(|column| !column.heading.is(Role::Load));
        forces.dedup_by(|later, earlier| is_copy(earlier, later));
        let message = "Which column is the measured force? A setpoint runs on after the specimen has failed.";
        match forces[..] {
            [] => self.any_load(),
            [only] if !only.varies() && !only.heading.is(Role::Load) => self.any_load(),
            [only] if only.heading.meaning != Some(Meaning::Unwanted) => Proposal::Found(only),
            _ => Proposal::Doubt(forces, message.to_owned()),
        }
    }

    pub(super) fn load(&self) -> Proposal<'a> {
        let is_pressing = |column: &Column| column.heading.meaning == Some(Meaning::Pressing);
        let mut loads = self.free(|column| {
            let is_force = column.measure() == Some(Measure::Force);
            let is_named = column.heading.is(Role::Load) || (is_pressing(column) && column.unit().is_none());
            column.has_numbers() && (is_named || (is_force && column.heading.meaning != Some(Meaning::Unwanted)))
        });
        prefer(&mut loads, |column| column.unit().is_some() || column.heading.is_peak);
        loads.sort_by_key(|column| (!column.heading.is_peak, !column.heading.is(Role::Load), column.is_in_levels()));
        let Some((&first, rivals)) = loads.split_first() else { return self.any_load() };
        let is_outdone = |rival: &&Column| {
            let size =
                |column: &Column| column.typical().unwrap_or(0.0) * column.unit().map_or(1.0, |unit| unit.factor);
            if rival.heading.is(Role::Load) {
                first.heading.is_peak && !rival.heading.is_peak && size(rival) < size(first)
            } else if is_pressing(rival) {
                first.heading.is(Role::Load) && !rival.heading.is_peak
            } else {
                first.heading.is(Role::Load) && first.heading.is_peak
            }
        };
        let forces = self.free(|column| column.measure() == Some(Measure::Force));
        if !rivals.iter().all(is_outdone) {
            return self.one_of(Role::Load, loads);
        }
        if first.heading.meaning.is_none() && forces.len() > 1 {
            return self.unnamed(Role::Load, forces);
        }
        self.confirmed(first)
    }

    /// Takes the likeliest column, unless it may describe the machine or another could as well be the load.
    fn confirmed(&self, likeliest: &'a Column<'a>) -> Proposal<'a> {
        let is_named = likeliest.heading.is(Role::Load);
        let may_be_machine = likeliest.is_setting() || likeliest.heading.words.names_machine();
        let mut rivals = self.free(|column| {
            let is_open = matches!(column.heading.meaning, None | Some(Meaning::Is(Role::Load) | Meaning::Pressing));
            let is_measured = column.is_numeric() && !column.is_setting() && !column.is_counter() && !column.is_zero;
            column.index != likeliest.index && is_open && is_measured && column.suits(Role::Load)
        });
        rivals.retain(|rival| !rival.is_proportional_to(likeliest));
        let is_constant = !likeliest.varies() && likeliest.numbers().count() >= FEWEST_ALIKE;
        let is_surely_setting =
            is_constant || (likeliest.is_setting() && (!is_named || likeliest.heading.words.names_machine()));
        if is_surely_setting || (may_be_machine && !rivals.is_empty()) {
            let message = format!("{} may describe the machine. Which column is the maximum load?", likeliest.title());
            rivals.push(likeliest);
            return Proposal::Doubt(rivals, message);
        }
        // With no name, only its unit speaks for it, and a column with no unit could be a force too.
        rivals.retain(|rival| rival.unit().is_none());
        if is_named || rivals.is_empty() {
            return Proposal::Found(likeliest);
        }
        rivals.insert(0, likeliest);
        self.unnamed(Role::Load, rivals)
    }
}
