//! The places and load cases at which stresses are checked.

use super::fields::{AT, POINTS};
use super::model::{Arch, metric};
use super::stability::Stability;
use crate::input::Inputs;
use crate::mechanics::arch::{JointForce, Line, Loads};
use crate::sheet::{Problem, Sheet, Unit};

/// A ring that takes tension can break anywhere, so it is cut at least this finely, however few its blocks.
const FEWEST_SLICES: usize = 80;

#[derive(Default)]
pub struct Sections {
    pub forces: Vec<JointForce>,
    cases: Vec<&'static str>,
}

impl Sections {
    /// Every joint, on the best line of each case.
    pub fn of_plain(arch: &Arch, found: &Stability) -> Self {
        let mut sections = Self::default();
        sections.add("", found.best.forces(&arch.ring, &arch.all));
        found.other_cases.iter().for_each(|(case, forces)| sections.add(case, forces.clone()));
        sections
    }

    /// On the elastic line, with and without the live load and the change in temperature, since either can relieve.
    /// Also gives the line with both.
    pub fn of_continuous(inputs: &Inputs, blocks: usize) -> Result<(Self, Line), Problem> {
        let fine = Arch::cut_into(inputs, 2 * blocks * FEWEST_SLICES.div_ceil(2 * blocks), &[])?;
        let (has_live, is_heated) = (fine.has_live_load(), fine.thermal != 0.0);
        let cases: [(bool, &Loads, f64, &'static str); 4] = [
            (true, &fine.all, fine.thermal, ""),
            (has_live, &fine.dead, fine.thermal, ", with no live load"),
            (is_heated, &fine.all, 0.0, ", with no change in temperature"),
            (has_live && is_heated, &fine.dead, 0.0, ", with no live load or change in temperature"),
        ];
        let mut sections = Self::default();
        for (_, loads, thermal, case) in cases.into_iter().filter(|(applies, ..)| *applies) {
            let line = Line::elastic(&fine.ring, loads, thermal);
            let mut forces = line.forces(&fine.ring, loads);
            for row in inputs.rows(&POINTS) {
                let under_load = line.either_side(&fine.ring, &forces, metric(row, &AT));
                forces.extend(under_load);
            }
            sections.add(case, forces);
        }
        Ok((sections, fine.elastic))
    }

    fn add(&mut self, case: &'static str, forces: Vec<JointForce>) {
        self.forces.extend(forces);
        self.cases.resize(self.forces.len(), case);
    }

    /// The index of the section where `effect` is greatest.
    pub fn worst(&self, effect: &dyn Fn(&JointForce) -> f64) -> usize {
        let effects = self.forces.iter().map(effect).enumerate();
        effects.fold((0, f64::MIN), |worst, own| if own.1 > worst.1 { own } else { worst }).0
    }

    pub fn place(&self, sheet: &Sheet, index: usize) -> String {
        let x = (100.0 * self.forces[index].centre.0).round() / 100.0;
        format!("At {} from the left{}", sheet.show(Unit::M, x), self.cases[index])
    }
}
