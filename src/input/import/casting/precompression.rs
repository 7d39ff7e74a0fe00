//! Which column holds the precompression.

use super::{Casting, Proposal, prefer};
use crate::input::import::Role;
use crate::input::import::survey::{Column, median};
use crate::input::import::units::Measure;
use crate::input::import::vocabulary::Meaning;

/// A force and the stress worked out from it may differ by this share, through rounding and nominal sizes.
const AGREEMENT: f64 = 0.15;

fn is_seating_load(column: &Column) -> bool {
    column.heading.words.may_be_seating_load() && column.has_numbers() && column.is_one_level()
}

impl<'a> Casting<'a> {
    pub(super) fn named_precompression(&self) -> Proposal<'a> {
        let mut named = self.named(Role::Precompression);
        prefer(&mut named, |column| column.has_numbers());
        // Of a force and the stress worked out from it, the force is the measurement.
        let is_stress = |column: &Column| column.measure() == Some(Measure::Stress);
        let forces: Vec<&Column> = named.iter().copied().filter(|column| !is_stress(column)).collect();
        let is_worked_out =
            |stress: &Column| self.subject.is_record || forces.iter().any(|force| self.agree(force, stress));
        let is_confirmed = named.iter().any(|column| is_stress(column) && is_worked_out(column));
        prefer(&mut named, |column| !(is_stress(column) && is_worked_out(column)));
        named.sort_by_key(|column| column.heading.words.may_be_seating_load());
        let mut loads = self.free(|column| column.heading.is(Role::Load));
        loads.extend(self.column(Role::Load));
        match named[..] {
            [only] if self.subject.is_record && is_seating_load(only) && !only.varies() => self.doubt_level(only),
            [only] if self.subject.is_record && only.measure() == Some(Measure::Force) && !loads.is_empty() => {
                Proposal::Found(only)
            }
            _ if self.subject.is_record => Proposal::Absent,
            [only] if loads.iter().any(|load| load.heading.is_peak && only.is_proportional_to(load)) => {
                let message = format!("{} rises in step with the load. Is it the precompression?", only.title());
                Proposal::Doubt(named, message)
            }
            [only] if (is_seating_load(only) && !is_confirmed) || !self.rivals(only).is_empty() => {
                self.doubt_level(only)
            }
            _ => self.one_of(Role::Precompression, named),
        }
    }

    /// Whether `stress` is just `force` over the specimen's area.
    fn agree(&self, force: &Column, stress: &Column) -> bool {
        let pairs = force.values.iter().zip(&stress.values).filter_map(|(force, stress)| force.zip(*stress));
        let ratios: Vec<f64> =
            pairs.filter(|pair| *pair != (0.0, 0.0)).map(|(force, stress)| (force / stress).abs()).collect();
        let Some(ratio) = median(ratios.clone()) else { return true };
        let is_near = |value: f64, expected: f64| (value / expected - 1.0).abs() < AGREEMENT;
        let is_in_step = 5 * ratios.iter().filter(|each| is_near(**each, ratio)).count() >= 4 * ratios.len();
        if !is_in_step || !force.is_one_level() {
            return is_in_step;
        }
        // Any two steady columns are in step, so only the area can show that they are one quantity.
        let implied_area =
            force.unit().zip(stress.unit()).map(|(force, stress)| 1e3 * ratio * force.factor / stress.factor);
        match implied_area.zip(self.typical_area()) {
            Some((implied, area)) => is_near(implied, area),
            None => !is_seating_load(force),
        }
    }

    /// In mm², as far as the headings show it.
    fn typical_area(&self) -> Option<f64> {
        let typical = |role: Role| {
            let column = self.column(role).or(self.named(role).first().copied())?;
            Some(column.typical()? * column.unit().map_or(1.0, |unit| unit.factor))
        };
        let from_sides = typical(Role::Length).zip(typical(Role::Width)).map(|(length, width)| length * width);
        from_sides.or(typical(Role::Area))
    }

    /// The columns that step from level to level as a precompression does, if the one that is `named` so does not.
    fn rivals(&self, named: &Column) -> Vec<&'a Column<'a>> {
        let load = self.column(Role::Load).or(self.named(Role::Load).first().copied());
        self.free(|column| {
            let is_open = matches!(column.heading.meaning, None | Some(Meaning::Pressing));
            let is_pressure = column.is_numeric() && column.suits(Role::Precompression) && !column.is_counter();
            // With few specimens, no level need be repeated.
            let steps = column.is_in_levels() || (!named.varies() && column.varies() && !column.is_one_level());
            let is_result = load.is_none_or(|load| column.is_proportional_to(load));
            is_open && is_pressure && named.is_one_level() && steps && !is_result
        })
    }

    fn doubt_level(&self, named: &'a Column<'a>) -> Proposal<'a> {
        let mut candidates = self.rivals(named);
        candidates.push(named);
        let message = format!(
            "{} is much the same in every row, as a seating load is. Which column is the precompression?",
            named.title()
        );
        Proposal::Doubt(candidates, message)
    }

    /// Procedure B is not assumed while any column that is not accounted for could be the precompression.
    pub(super) fn unnamed_precompression(&self) -> Proposal<'a> {
        let load = self.column(Role::Load);
        let follows_load = |column: &Column| load.is_some_and(|load| column.is_proportional_to(load));
        let is_accounted_for = |column: &Column| {
            let is_unwanted = column.heading.meaning == Some(Meaning::Unwanted);
            let is_result = follows_load(column) || (column.heading.is(Role::Load) && column.heading.is_peak);
            match column.unit() {
                _ if column.is_zero || (is_unwanted && follows_load(column)) => true,
                None if is_unwanted || column.is_counter() => true,
                // Repeated levels are too like a precompression to pass over, whatever they are called.
                _ => (is_unwanted || is_result) && !column.is_in_levels(),
            }
        };
        let mut spare =
            self.free(|column| column.has_numbers() && column.suits(Role::Precompression) && !is_accounted_for(column));
        let is_unheeded = |column: &&Column| !self.ignored.contains(&column.index) && !column.has_numbers();
        spare.extend(self.columns.iter().filter(is_unheeded).filter(|column| column.states_precompression()));
        spare.sort_by_key(|column| (!column.is_in_levels(), column.unit().is_none()));
        let is_pressing = |column: &Column| column.heading.meaning == Some(Meaning::Pressing);
        match spare[..] {
            [only] if is_pressing(only) && only.is_in_levels() && !follows_load(only) => Proposal::Found(only),
            _ => self.unnamed(Role::Precompression, spare),
        }
    }
}
