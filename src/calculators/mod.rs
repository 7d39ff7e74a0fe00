//! The calculators. Each is its fields, its examples, and a function from inputs to a sheet.

mod arch;
mod beam;
mod bearing;
mod bridge;
mod column;
pub mod common;
pub mod jobs;
pub mod ladders;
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
mod specification;
mod testing;
mod wall;

pub use common::job;
pub use open::{Opened, open, open_saved};
pub use saved_file::SavedFile;
pub use testing::{PRISM, TRIPLET, import_faults, load_import};

use crate::input::{Field, Form, Group, Inputs, Kind, Table, link};
use crate::mechanics::solver;
use crate::sheet::{Offer, Problem, Sheet, Step};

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

/// The link to the example that an offer's values go into. A table's value adds a row, or empties it if blank.
pub fn offer_link(offer: &Offer) -> Option<String> {
    let target = by_slug(offer.calculator)?;
    let mut form = target.example_form(target.examples.first()?);
    let fields = target.fields();
    for (key, value) in &offer.values {
        match fields.iter().find(|field| field.key == *key).map(|field| field.kind) {
            Some(Kind::Table(_)) if value.is_empty() => form.rows_mut(key).clear(),
            Some(Kind::Table(_)) => form.rows_mut(key).push(value.split(',').map(str::to_owned).collect()),
            _ => form.set_cell(key, 0, 0, value.clone()),
        }
    }
    Some(target.link(&form))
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
        match (self.calculate)(&inputs, &mut sheet) {
            Err(problem) => Sheet::invalid(vec![problem]),
            Ok(()) if sheet.problems.is_empty() => sheet,
            Ok(()) => Sheet::invalid(sheet.problems),
        }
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
            Some(field) => format!("{}. {}", field.label, problem.message),
            None => problem.message.clone(),
        }
    }

    pub fn link(&self, form: &Form) -> String {
        link::write(self.slug, &self.fields(), form)
    }

    pub fn example_form(&self, example: &Example) -> Form {
        let fields = self.fields();
        let mut form = link::Link::from_query(self.slug, example.inputs).read(&fields).form;
        for field in fields {
            if !field.initial.is_empty() && form.is_blank(field.key, 0) {
                form.set_cell(field.key, 0, 0, field.initial.to_owned());
            }
        }
        form
    }

    pub fn example_link(&self, example: &Example) -> String {
        self.link(&self.example_form(example))
    }

    pub fn is_result(&self, step: &Step) -> bool {
        self.results.contains(&step.result.key.as_str())
    }
}

#[cfg(test)]
mod tests;
