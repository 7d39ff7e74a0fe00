//! The calculators. Each is its fields, its examples, and a function from inputs to a sheet.

mod arch;
mod beam;
mod bearing;
mod bridge;
mod clearing;
mod column;
pub mod common;
mod handover;
pub mod jobs;
pub mod lessons;
mod loadbearing;
mod mending;
mod monier;
mod open;
mod panel;
mod post_tensioned;
pub mod project;
mod record;
mod saved_file;
mod section;
mod shear_wall;
pub mod sizing;
mod specification;
mod start;
mod testing;
mod wall;

pub use common::job;
pub use handover::{Handover, OfferLink};
pub use open::{Opened, open, open_saved};
pub use saved_file::SavedFile;
pub use testing::{PRISM, TRIPLET, import_faults, load_import, paste_specimens};

use crate::input::{Field, Form, Group, Inputs, Kind, Table, hidden, link};
use crate::mechanics::solver;
use crate::sheet::{Problem, ProblemKind, Sheet, Step};
use sizing::Sizing;

pub static ALL: &[&Calculator] = &[
    &beam::BEAM,
    &section::SECTION,
    &wall::WALL,
    &column::COLUMN,
    &loadbearing::LOADBEARING,
    &bearing::BEARING,
    &shear_wall::SHEAR_WALL,
    &panel::PANEL,
    &post_tensioned::POST_TENSIONED,
    &specification::SPECIFICATION,
    &testing::TRIPLET,
    &testing::PLAN,
    &testing::PRISM,
    &arch::ARCH,
    &bridge::BRIDGE,
    &monier::BEAM,
    &monier::PLATE,
];

pub struct Calculator {
    /// Its name in links.
    pub slug: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// SVG content on a 160 by 90 canvas, for the home page.
    pub sketch: &'static str,
    pub groups: &'static [&'static Group],
    /// The keys of the steps that are public results. Other steps may change between releases.
    pub results: &'static [&'static str],
    /// The first is what a link with no inputs opens.
    pub examples: &'static [Example],
    /// Makes the choices that a blank start has made.
    pub usual: fn(&mut Form),
    pub sizing: &'static Sizing,
    pub calculate: fn(&Inputs, &mut Sheet) -> Result<(), Problem>,
}

#[derive(Clone, Copy)]
pub struct Example {
    pub name: &'static str,
    /// The part of a link after the question mark.
    pub inputs: &'static str,
}

pub fn by_slug(slug: &str) -> Option<&'static Calculator> {
    ALL.iter().copied().find(|calculator| calculator.slug == slug)
}

impl Calculator {
    /// The table that is edited as a spreadsheet, if there is one.
    pub fn grid(&self) -> Option<(&'static Field, &'static Table)> {
        self.fields().into_iter().find_map(|field| match field.kind {
            Kind::Table(table) if table.is_grid() => Some((field, table)),
            _ => None,
        })
    }

    pub fn fields(&self) -> Vec<&'static Field> {
        self.groups.iter().flat_map(|group| group.fields).copied().collect()
    }

    /// An invalid sheet holds its problems and nothing else.
    pub fn evaluate(&self, form: &Form) -> Sheet {
        let mut sheet = self.write_on(Sheet::default(), form);
        self.keep_true_mends(form, &mut sheet);
        sheet
    }

    /// The same checks as `evaluate`, sooner, for want of the figures and with their mends untried.
    pub fn judge(&self, form: &Form) -> Sheet {
        self.write_on(Sheet::for_checks(), form)
    }

    fn write_on(&self, mut sheet: Sheet, form: &Form) -> Sheet {
        let inputs = match Inputs::read(&self.fields(), form) {
            Ok(inputs) => inputs,
            Err(problems) => return Sheet::invalid(problems),
        };
        if let Err(problem) = (self.calculate)(&inputs, &mut sheet) {
            return Sheet::invalid(vec![problem]);
        }
        if !sheet.problems.is_empty() {
            return Sheet::invalid(sheet.problems);
        }
        sheet.example_values = self.example_values(form).into_iter().map(|field| field.key).collect();
        sheet
    }

    /// With any `faults` in the link there is no verdict and nothing is solved, but the fields' own problems are found.
    pub fn evaluate_unless(&self, faults: &[Problem], form: &Form) -> Sheet {
        if faults.is_empty() {
            return self.evaluate(form);
        }
        let unsolved = solver::without_solving(|| self.judge(form));
        Sheet::invalid([faults, &unsolved.problems].concat())
    }

    /// A problem's message after the name of its field, for where the field is not beside it.
    pub fn describe(&self, problem: &Problem) -> String {
        match self.fields().into_iter().find(|field| field.key == problem.key) {
            Some(field) if problem.kind == ProblemKind::Blank => format!("Still needed: {}.", field.label),
            Some(field) => format!("{}. {}", field.label, problem.message),
            None => problem.message.clone(),
        }
    }

    /// The first few of a sheet's problems, each described.
    pub fn obstacles(&self, sheet: &Sheet) -> Vec<String> {
        const MOST: usize = 4;
        sheet.problems.iter().take(MOST).map(|problem| self.describe(problem)).collect()
    }

    pub fn link(&self, form: &Form) -> String {
        link::write(self.slug, &self.fields(), form)
    }

    /// What the form holds that its link leaves out.
    pub fn hidden(&self, form: &Form) -> String {
        hidden::write(&self.fields(), form)
    }

    /// Says which of the inputs with these keys are still an example's. Past `most_named`, the rest are counted.
    pub fn name_example_values(&self, keys: &[&str], most_named: usize) -> Option<String> {
        let fields = self.fields().into_iter().filter(|field| keys.contains(&field.key));
        let labels: Vec<&str> = fields.map(|field| field.label).collect();
        match labels.len() {
            0 => None,
            count if count <= most_named => Some(format!("Still example values: {}.", labels.join("; "))),
            count => Some(format!("{count} inputs are still example values.")),
        }
    }

    pub fn is_result(&self, step: &Step) -> bool {
        self.results.contains(&step.result.key.as_str())
    }
}

#[cfg(test)]
mod tests;
