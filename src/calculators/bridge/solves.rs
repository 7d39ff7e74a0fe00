//! The crossings that a sheet needs from the solver.

use super::fields::{BLOCKS, BOND, Bond, COURSES, POSITION};
use super::model::Model;
use super::traffic::AxleGroup;
use crate::input::Inputs;
use crate::mechanics::bridge::{self, Assessment, Limit};
use crate::mechanics::solver::{self, Unsolved};
use crate::sheet::Problem;
use std::sync::Arc;

/// One group of axles, and what the solver found for it.
#[derive(Clone)]
pub struct Crossing<'a> {
    pub group: &'a AxleGroup,
    pub assessment: Arc<Assessment>,
    /// The solver's factor that is the design load.
    pub design_multiple: f64,
}

pub struct Found<'a> {
    /// One for each group.
    pub bonded: Vec<Crossing<'a>>,
    /// The same with the courses parted. Empty if there are not several.
    pub parted: Vec<Crossing<'a>>,
    pub may_part: bool,
    /// Of the group that is drawn.
    pub at_position: Option<Arc<Assessment>>,
    /// With the courses parted, if they may be.
    pub single_axle: Arc<Assessment>,
}

pub enum Progress<'a> {
    Solved(Found<'a>),
    /// With the crossing to draw meanwhile, if that much is known.
    Waiting(Option<Crossing<'a>>),
}

pub fn ask<'a>(inputs: &Inputs, model: &'a Model) -> Result<Progress<'a>, Problem> {
    let mut drawn = None;
    match ask_all(inputs, model, &mut drawn) {
        Ok(found) => Ok(Progress::Solved(found)),
        Err(Unsolved::Waiting) => Ok(Progress::Waiting(drawn)),
        Err(Unsolved::Failed(cause)) => Err(BLOCKS.problem(format!("The analysis has no answer, because {cause}."))),
    }
}

/// Every question is asked before any answer is looked at, but for the position shown, which needs the weakest group.
fn ask_all<'a>(inputs: &Inputs, model: &'a Model, drawn: &mut Option<Crossing<'a>>) -> Result<Found<'a>, Unsolved> {
    let cross_each = |rings: f64| -> Result<Vec<Crossing>, Unsolved> {
        let cross = |group: &'a AxleGroup| {
            let assessment = solver::bridge(model.problem(group, rings))?;
            Ok(Crossing { group, assessment, design_multiple: model.design_multiple(group) })
        };
        let asked: Vec<Result<Crossing, Unsolved>> = model.groups.iter().map(cross).collect();
        asked.into_iter().collect()
    };
    let courses = inputs.value(&COURSES).unwrap_or(1.0);
    let may_part = courses > 1.0 && inputs.is(&BOND, Bond::MayPart);
    let rings = if may_part { courses } else { 1.0 };
    let bonded = cross_each(1.0);
    let parted = if courses > 1.0 { cross_each(courses) } else { Ok(Vec::new()) };
    let single_axle = solver::bridge(model.problem(&model.groups[0].heaviest_alone(), rings));

    let bonded = bonded?;
    let weakest = drawn.insert(weakest_by(&bonded, Crossing::rigid).clone());
    let position = inputs.value(&POSITION).filter(|_| weakest.assessment.unloaded.is_some());
    let at_position = match position {
        Some(_) => Some(solver::bridge(bridge::Problem { position, ..model.problem(weakest.group, 1.0) })?),
        None => None,
    };
    Ok(Found { bonded, parted: parted?, may_part, at_position, single_axle: single_axle? })
}

/// Of one crossing or more.
pub fn weakest_by<'a, 'b>(crossings: &'b [Crossing<'a>], adequacy: fn(&Crossing<'a>) -> f64) -> &'b Crossing<'a> {
    let weaker = |one: &'b Crossing<'a>, other| if adequacy(other) < adequacy(one) { other } else { one };
    crossings.iter().fold(&crossings[0], weaker)
}

impl Crossing<'_> {
    /// The adequacy with rigid blocks. Zero if the bridge falls.
    pub fn rigid(&self) -> f64 {
        self.assessment.worst().map_or(0.0, |limit| limit.factor / self.design_multiple)
    }

    /// The adequacy that is checked, which allows for deflection.
    pub fn least(&self) -> f64 {
        self.assessment.least_factor().map_or(0.0, |factor| factor / self.design_multiple)
    }

    /// Something to draw during a drag, until the position itself is solved.
    pub fn nearest(&self, position: f64) -> Option<&Limit> {
        let gap = |limit: &&Limit| (limit.placing.position - position).abs();
        let forward = self.assessment.limits.iter().filter(|limit| !limit.placing.is_reversed);
        forward.min_by(|a, b| gap(a).total_cmp(&gap(b)))
    }
}

impl<'a> Found<'a> {
    /// The group that is weakest with rigid blocks.
    pub fn drawn(&self) -> &Crossing<'a> {
        weakest_by(&self.bonded, Crossing::rigid)
    }

    pub fn shown(&self) -> Option<&Limit> {
        self.at_position.as_ref().unwrap_or(&self.drawn().assessment).worst()
    }

    /// Every crossing that the bridge must carry.
    pub fn checked(&self) -> impl Iterator<Item = &Crossing<'a>> {
        self.bonded.iter().chain(self.parted.iter().filter(|_| self.may_part))
    }
}
