//! The crossings that a sheet needs from the solver.

use super::fields::{BLOCKS, BOND, Bond, COURSES, POSITION};
use super::model::Model;
use crate::input::Inputs;
use crate::mechanics::bridge::{self, Assessment, Limit};
use crate::mechanics::solver::{self, Unsolved};
use crate::sheet::Problem;
use std::sync::Arc;

/// `None` while it is being solved.
type Awaited = Option<Arc<Assessment>>;

pub struct Solves {
    crossing: Awaited,
    at_position: Option<Awaited>,
    separated: Option<Awaited>,
    single_axle: Awaited,
}

pub struct Found<'a> {
    pub crossing: &'a Assessment,
    pub at_position: Option<&'a Assessment>,
    /// With the courses parted, if there are several.
    pub separated: Option<&'a Assessment>,
    /// With the courses parted, if they may be.
    pub single_axle: &'a Assessment,
}

fn solve(problem: bridge::Problem) -> Result<Awaited, Problem> {
    match solver::bridge(problem) {
        Ok(assessment) => Ok(Some(assessment)),
        Err(Unsolved::Waiting) => Ok(None),
        Err(Unsolved::Failed(cause)) => Err(BLOCKS.problem(format!("The analysis has no answer, because {cause}."))),
    }
}

impl Solves {
    pub fn ask(inputs: &Inputs, model: &Model) -> Result<Self, Problem> {
        let courses = inputs.value(&COURSES).filter(|courses| *courses > 1.0);
        let in_rings = |mut problem: bridge::Problem, rings: Option<f64>| {
            problem.bridge.rings = rings.unwrap_or(1.0);
            solve(problem)
        };
        let crossing = solve(model.vehicle(None))?;
        let stands = crossing.as_ref().is_some_and(|crossing| crossing.unloaded.is_some());
        let position = inputs.value(&POSITION).filter(|_| stands);
        Ok(Self {
            crossing,
            at_position: position.map(|position| solve(model.vehicle(Some(position)))).transpose()?,
            separated: courses.map(|_| in_rings(model.vehicle(None), courses)).transpose()?,
            single_axle: in_rings(model.single_axle(), courses.filter(|_| inputs.is(&BOND, Bond::MayPart)))?,
        })
    }

    pub fn all(&self) -> Option<Found<'_>> {
        fn if_wanted(solve: &Option<Awaited>) -> Option<Option<&Assessment>> {
            solve.as_ref().map_or(Some(None), |answer| answer.as_deref().map(Some))
        }
        Some(Found {
            crossing: self.crossing.as_deref()?,
            at_position: if_wanted(&self.at_position)?,
            separated: if_wanted(&self.separated)?,
            single_axle: self.single_axle.as_deref()?,
        })
    }

    /// Something to draw during a drag, until the position itself is solved.
    pub fn nearest(&self, inputs: &Inputs) -> Option<&Limit> {
        let (crossing, position) = (self.crossing.as_deref()?, inputs.value(&POSITION)?);
        let gap = |limit: &&Limit| (limit.placing.position - position).abs();
        crossing.limits.iter().filter(|limit| !limit.placing.is_reversed).min_by(|a, b| gap(a).total_cmp(&gap(b)))
    }
}

impl Found<'_> {
    pub fn shown(&self) -> Option<&Limit> {
        self.at_position.unwrap_or(self.crossing).worst()
    }
}
