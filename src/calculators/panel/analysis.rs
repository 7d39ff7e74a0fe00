//! Asks for the limit analyses of one sheet, and keeps note of any that has no answer.

use super::fields::{MESH, Mesh};
use super::leaf::Leaf;
use crate::input::Inputs;
use crate::mechanics::plate::{self, Collapse, Layout, Load};
use crate::mechanics::solver::{self, Unsolved};
use std::cell::RefCell;
use std::sync::Arc;

pub struct Analyst {
    refinement: usize,
    unsolved: RefCell<Option<Unsolved>>,
}

impl Analyst {
    pub fn new(inputs: &Inputs) -> Self {
        Self { refinement: if inputs.is(&MESH, Mesh::Fine) { 2 } else { 1 }, unsolved: RefCell::new(None) }
    }

    /// With no answer the factor is not a number. The work goes on, so that every problem is asked for at once.
    pub fn collapse(&self, layout: &Layout, leaf: &Leaf, load: Load) -> Arc<Collapse> {
        let problem =
            plate::Problem { layout: layout.clone(), strength: leaf.strength(), load, refinement: self.refinement };
        solver::plate(&problem).unwrap_or_else(|unsolved| {
            self.note(unsolved);
            Arc::new(Collapse { factor: f64::NAN, ..Collapse::default() })
        })
    }

    /// A failure, or else a wait.
    pub fn unsolved(&self) -> Option<Unsolved> {
        self.unsolved.borrow().clone()
    }

    fn note(&self, unsolved: Unsolved) {
        if !matches!(self.unsolved(), Some(Unsolved::Failed(_))) {
            self.unsolved.replace(Some(unsolved));
        }
    }
}
