//! The load cases that an arch is tried under, and the forces on its sections in each.

use super::fields::{FACTOR_NEEDED, FRICTION, LIVE, Placing};
use super::live::{Arrangement, Search};
use super::model::{Arch, dead_points, metric};
use crate::input::Inputs;
use crate::mechanics::arch::{Bounded, JointForce, Line};
use crate::sheet::number::to_decimals;
use crate::sheet::{Problem, Sheet, Unit};

/// A ring that takes tension can break anywhere, so it is cut at least this finely, however few its blocks.
const FEWEST_SLICES: usize = 80;
const MOST_SLICES: usize = 200;
/// With more blocks than this, a moving load does as much harm over a joint as it could between two.
const FEW_BLOCKS: usize = 30;

#[derive(Clone)]
pub struct Case {
    pub live: Arrangement,
    /// What else sets it apart, after a comma.
    note: &'static str,
    pub line: Line,
    /// For a plain ring, one over the geometric factor. Otherwise the greatest bending stress, to some scale.
    pub severity: f64,
    /// Where its sections start in the list of them all.
    start: usize,
}

#[derive(Clone, Default)]
pub struct Sections {
    pub forces: Vec<JointForce>,
    pub cases: Vec<Case>,
}

impl Case {
    pub fn new(live: Arrangement, line: Line) -> Self {
        Self { live, note: "", line, severity: 0.0, start: 0 }
    }
}

pub fn can_move(inputs: &Inputs) -> bool {
    inputs.is(&LIVE, Placing::Anywhere)
}

/// Gives `try_out` every arrangement of the live load that the inputs allow, starting with the one entered.
fn each_arrangement(inputs: &Inputs, arch: &Arch, try_out: &mut dyn FnMut(&Arrangement) -> f64) {
    arch.arrangement.selections().iter().for_each(|selection| _ = try_out(selection));
    if can_move(inputs) {
        Search { ring: &arch.ring, severity: try_out }.run(&arch.arrangement);
    }
}

impl Sections {
    /// Any line that fits proves a plain ring safe, so each case takes its best.
    pub fn of_plain(inputs: &Inputs, sheet: &mut Sheet, arch: &Arch) -> Result<Self, Problem> {
        let mut sections = Self::default();
        each_arrangement(inputs, arch, &mut |live| sections.add_plain(inputs, arch, live, ""));
        if sections.cases[0].severity > 1.0 {
            return Ok(sections);
        }
        // The line peaks under a point load, and must not escape the checks by doing so in the middle of a block.
        let unsplit = sections.cases.len();
        let tried: Vec<Arrangement> = sections.cases.iter().map(|case| case.live.clone()).collect();
        if let Some(split) = arch.with_joints_under_loads(inputs, &arch.arrangement)? {
            arch.arrangement.selections().iter().for_each(|live| sections.add_split(inputs, sheet, &split, live));
        }
        if can_move(inputs) && arch.ring.blocks.len() < FEW_BLOCKS {
            for live in tried.iter().filter(|live| live.points().next().is_some()) {
                if let Some(split) = arch.with_joints_under_loads(inputs, live)? {
                    sections.add_split(inputs, sheet, &split, live);
                }
            }
        }
        if sections.cases.len() > unsplit {
            sheet.assume(
                "Stresses are also checked with an extra joint under each point load, so the greatest can exceed those \
                 charted and tabulated for the blocks as entered.",
            );
        }
        Ok(sections)
    }

    fn add_split(&mut self, inputs: &Inputs, sheet: &mut Sheet, split: &Arch, live: &Arrangement) {
        let (_, factor) = split.ring.best_line(&split.dead.plus(&live.loads(&split.ring), 1.0));
        if factor.found().is_some_and(|factor| *factor < 1.0) {
            sheet.advise(
                "The ring stands only if the block under a point load is one unbroken stone. With a joint there, no \
                 line fits. For brickwork or rubble, enter more blocks.",
            );
        }
        self.add_plain(inputs, split, live, ", with a joint under each point load");
    }

    fn add_plain(&mut self, inputs: &Inputs, arch: &Arch, live: &Arrangement, note: &'static str) -> f64 {
        let (loads, friction) = (arch.dead.plus(&live.loads(&arch.ring), 1.0), metric(inputs, &FRICTION));
        let share = |factor: &Bounded<f64>| match factor {
            Bounded::Found(factor, _) => 1.0 / factor,
            Bounded::Unbounded => 0.0,
            Bounded::Impossible => f64::INFINITY,
        };
        let (mut line, factor) = arch.ring.best_line(&loads);
        let mut forces = line.forces(&arch.ring, &loads);
        // The best fit may slide where another line that fits would not.
        if share(&factor) <= 1.0 && forces.iter().any(|joint| joint.shear.abs() > friction * joint.normal) {
            let (gripping, factor) = arch.ring.best_line_within(&loads, Some(friction * (1.0 - 1e-6)));
            if share(&factor) * metric(inputs, &FACTOR_NEEDED) <= 1.0 {
                (line, forces) = (gripping, gripping.forces(&arch.ring, &loads));
            }
        }
        let forces = if line.horizontal.is_finite() { forces } else { Vec::new() };
        self.add(Case { note, severity: share(&factor), ..Case::new(live.clone(), line) }, forces)
    }

    pub fn finely_cut(inputs: &Inputs, blocks: usize) -> Result<Arch, Problem> {
        Arch::cut_into(inputs, (2 * blocks * FEWEST_SLICES.div_ceil(2 * blocks)).min(MOST_SLICES), &[])
    }

    /// Tension is brittle, so a ring that relies on it takes the elastic line. A change in temperature may pass.
    pub fn of_continuous(inputs: &Inputs, blocks: usize) -> Result<Self, Problem> {
        let fine = Self::finely_cut(inputs, blocks)?;
        let dead_points = dead_points(inputs);
        let mut sections = Self::default();
        let mut add = |live: &Arrangement, thermal: f64, note: &'static str| {
            let loads = fine.dead.plus(&live.loads(&fine.ring), 1.0);
            let line = Line::elastic(&fine.ring, &loads, thermal);
            let mut forces = line.forces(&fine.ring, &loads);
            for x in live.points().chain(dead_points.iter().copied()) {
                forces.extend(line.either_side(&fine.ring, &forces, x));
            }
            let severity = forces.iter().map(|joint| joint.moment.abs() / joint.thickness.powi(2)).fold(0.0, f64::max);
            sections.add(Case { note, severity, ..Case::new(live.clone(), line) }, forces)
        };
        each_arrangement(inputs, &fine, &mut |live| {
            let as_entered = add(live, fine.thermal, "");
            if fine.thermal == 0.0 {
                as_entered
            } else {
                as_entered.max(add(live, 0.0, ", with no change in temperature"))
            }
        });
        Ok(sections)
    }

    pub fn add(&mut self, case: Case, forces: Vec<JointForce>) -> f64 {
        let severity = case.severity;
        self.cases.push(Case { start: self.forces.len(), ..case });
        self.forces.extend(forces);
        severity
    }

    /// Of the ring and the temperature as entered, the case that is most severe.
    pub fn worst_case(&self) -> &Case {
        let as_entered = self.cases.iter().filter(|case| case.note.is_empty() && case.severity.is_finite());
        as_entered.fold(
            &self.cases[0],
            |worst, next| if next.severity > worst.severity * (1.0 + 1e-9) { next } else { worst },
        )
    }

    pub fn case_of_greatest_thrust(&self) -> Option<&Case> {
        let with_line = self.cases.iter().filter(|case| case.line.horizontal.is_finite());
        with_line.max_by(|a, b| a.line.horizontal.total_cmp(&b.line.horizontal))
    }

    /// The few cases that deflection is likeliest to bring down: for their bending, their thrust, or both together.
    pub fn most_telling(&self) -> Vec<&Case> {
        let both = |case: &&Case| case.severity * case.line.horizontal;
        let mixed = self.cases.iter().filter(|case| both(case).is_finite()).max_by(|a, b| both(a).total_cmp(&both(b)));
        let mut telling: Vec<&Case> = Vec::new();
        for case in [self.worst_case()]
            .into_iter()
            .chain(self.case_of_greatest_thrust())
            .chain(mixed)
            .chain(self.cases.iter().take(2))
        {
            if telling.iter().all(|known| known.live != case.live) {
                telling.push(case);
            }
        }
        telling
    }

    /// The same sections, with every moment this many times greater.
    pub fn amplified(&self, factor: f64) -> Self {
        let forces = self.forces.iter().map(|joint| JointForce { moment: factor * joint.moment, ..*joint }).collect();
        Self { forces, cases: self.cases.clone() }
    }

    /// The index of the section where `effect` is greatest.
    pub fn worst(&self, effect: &dyn Fn(&JointForce) -> f64) -> usize {
        let effects = self.forces.iter().map(effect).enumerate();
        effects.fold((0, f64::MIN), |worst, next| if next.1 > worst.1 { next } else { worst }).0
    }

    /// The same for an effect that is costly to find. Only the sections that a `rough` measure ranks highest are tried.
    pub fn worst_by(&self, rough: &dyn Fn(&JointForce) -> f64, exact: &dyn Fn(&JointForce) -> f64) -> usize {
        const TRIED: usize = 10;
        let mut ranked: Vec<(usize, f64)> = self.forces.iter().map(rough).enumerate().collect();
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        let tried = ranked
            .iter()
            .take(TRIED)
            .filter(|(_, rough)| *rough > f64::MIN)
            .map(|(index, _)| (*index, exact(&self.forces[*index])));
        tried.fold((0, f64::MIN), |worst, next| if next.1 > worst.1 { next } else { worst }).0
    }

    pub fn place(&self, sheet: &Sheet, index: usize) -> String {
        // The middle of the first joint may lie outside the span.
        match to_decimals(self.forces[index].centre.0, 2) {
            ..=0.0 => "At the left springing".to_owned(),
            along => format!("At {} from the left", sheet.show(Unit::M, along)),
        }
    }

    pub fn case(&self, sheet: &Sheet, index: usize) -> String {
        let case = &self.cases[self.cases.partition_point(|case| case.start <= index) - 1];
        format!("{}{}", case.live.words(sheet), case.note)
    }
}
