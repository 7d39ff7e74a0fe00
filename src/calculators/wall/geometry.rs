//! A wall's form and its steps, and the section that one metre of it amounts to.

use super::fields::*;
use crate::calculators::common::bars::{Layer, MAIN};
use crate::calculators::common::detailing::COVER;
use crate::calculators::common::infill;
use crate::codes::masonry::{BRICK_THICKNESS, Implied, Masonry};
use crate::codes::reinforced::detailing::LEAST_COVER;
use crate::codes::reinforced::{Flange, Section};
use crate::codes::{Design, Rule, thickness};
use crate::input::Inputs;
use crate::sheet::Status::{Published, SecondHand};
use crate::sheet::{Expr, Problem, Unit, least};

const WIDTH: Rule = Rule {
    bs5628: ("locally concentrated reinforcement", Published),
    ec6: ("6.6.3 (steel concentrated locally)", SecondHand),
};

pub const JOINT: f64 = 10.0;
/// Along the wall, between a header from each face.
const QUETTA_POCKET: f64 = 66.0;
/// Along the wall, in a block 440 mm long.
pub const BLOCK_CORE: f64 = 165.0;

/// A height of wall with one thickness.
pub struct Lift {
    /// Absent for the lowest.
    pub level: Option<Expr>,
    pub top: f64,
    pub t: Expr,
    pub d: Expr,
    /// In each position.
    pub steel: Expr,
    /// The depths of the infill's two sides, from the compressed face.
    pub infill: (f64, f64),
}

/// Bars near the face that the main steel's bending compresses.
pub struct SecondLayer {
    pub bars: Layer,
    /// From that face.
    pub inset: Expr,
}

pub struct Wall {
    pub form: Construction,
    pub height: Expr,
    pub spacing: Expr,
    pub pocket: Option<Expr>,
    pub bars: Layer,
    pub second: Option<SecondLayer>,
    pub lifts: Vec<Lift>,
}

impl Lift {
    pub fn bottom(&self) -> f64 {
        self.level.as_ref().map_or(0.0, Expr::value)
    }

    /// A pocket may stand out behind the wall.
    pub fn overall_depth(&self) -> f64 {
        self.t.value().max(self.infill.1)
    }

    pub fn range(&self) -> (f64, f64) {
        (self.bottom(), self.top)
    }

    /// The number of leaves of bricks in the thickness, and the distance from one to the next.
    pub fn leaves(&self) -> (f64, f64) {
        let count = ((self.t.value() + JOINT) / (BRICK_THICKNESS + JOINT)).round().max(1.0);
        (count, (self.t.value() + JOINT) / count)
    }
}

pub fn implied(inputs: &Inputs) -> Implied {
    let is_hollow_blockwork = inputs.is(&FORM, Construction::HollowBlock);
    Implied { is_hollow_blockwork, ..Implied::by_wall(inputs.number(&T).value()) }
}

impl SecondLayer {
    fn read(design: &mut Design, width: &Expr, t: &Expr, d: &Expr) -> Result<Option<Self>, Problem> {
        let Some(bars) = SECOND.read(design, width, d)? else { return Ok(None) };
        let inset = design.inputs.number(&D2);
        if !design.inputs.rows(&STEPS).is_empty() {
            return Err(D2.problem("A stepped wall can have only one layer of bars here."));
        }
        if inset.value() >= d.value().min(t.value() / 2.0) {
            return Err(
                D2.problem("These bars must be nearer that face than the main bars, and in its half of the wall.")
            );
        }
        Ok(Some(Self { bars, inset }))
    }
}

impl Wall {
    pub fn read(design: &mut Design, masonry: &Masonry) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let form = inputs.choice(&FORM).unwrap_or(Construction::GroutedCavity);
        let [height, spacing, t, d] = [&HEIGHT, &SPACING, &T, &D].map(|field| inputs.number(field));
        let pocket = inputs.optional(&POCKET);
        if pocket.as_ref().is_some_and(|pocket| pocket.value() >= spacing.value()) {
            return Err(POCKET.problem("The pocket must be narrower than the spacing."));
        }
        if inputs.value(&CAVITY).is_some_and(|cavity| cavity >= t.value()) {
            return Err(CAVITY.problem("The cavity must be narrower than the wall."));
        }
        let bars = MAIN
            .read(design, pocket.as_ref().unwrap_or(&spacing), &d)?
            .ok_or_else(|| MAIN.area.problem("Enter the steel."))?;
        let radius = bars.size().map_or(0.0, |size| size.value() / 2.0);
        let is_outside = |t: &Expr, d: &Expr| form != Construction::Pocket && d.value() + radius >= t.value();
        const OUTSIDE: &str = "The bars would lie outside the wall. Only a pocket may stand out behind it.";
        if is_outside(&t, &d) {
            return Err(D.problem(OUTSIDE));
        }
        let second = SecondLayer::read(design, pocket.as_ref().unwrap_or(&spacing), &t, &d)?;
        let inset = second.as_ref().map(|second| second.inset.value());
        let mut lifts =
            vec![Lift { level: None, top: height.value(), t, d, steel: bars.area.clone(), infill: (0.0, 0.0) }];
        for (index, row) in inputs.rows(&STEPS).iter().enumerate() {
            let [level, t, d] = [&STEP_LEVEL, &STEP_T, &STEP_D].map(|field| row.number(field));
            if level.value() <= lifts[index].bottom() || level.value() >= height.value() {
                return Err(STEPS.cell_problem(index, 0, "Each step must be above the last, and below the top."));
            }
            if t.value() > lifts[index].t.value() || d.value() > lifts[index].d.value() {
                return Err(STEPS.cell_problem(index, 1, "The wall cannot get thicker or deeper as it rises."));
            }
            if is_outside(&t, &d) {
                return Err(STEPS.cell_problem(index, 2, OUTSIDE));
            }
            lifts[index].top = level.value();
            let steel = row.optional(&STEP_STEEL).unwrap_or_else(|| lifts[index].steel.clone());
            lifts.push(Lift { level: Some(level), top: height.value(), t, d, steel, infill: (0.0, 0.0) });
        }
        let round_bars = radius + inputs.value(&COVER).unwrap_or(0.0).max(LEAST_COVER).max(2.0 * radius);
        // The bars of each lift reach down into the one below, so its pocket must be deep enough for them too.
        let (mut front, brick) = (f64::MAX, masonry.unit_thickness.unwrap_or(BRICK_THICKNESS));
        for (index, lift) in lifts.iter_mut().enumerate().rev() {
            let (t, d, (leaves, pitch)) = (lift.t.value(), lift.d.value(), lift.leaves());
            let nearest = inset.unwrap_or(d);
            front = front
                .min((((nearest - round_bars + JOINT) / pitch).floor().clamp(0.0, leaves) * pitch - JOINT).max(0.0));
            lift.infill = match form {
                Construction::Pocket => (front, t.max(d + round_bars)),
                Construction::HollowBlock => (infill::shell(t), t - infill::shell(t)),
                Construction::Quetta => (brick, t - brick),
                Construction::GroutedCavity => {
                    infill::cavity(masonry, t, inputs.value(&CAVITY).filter(|_| index == 0), f64::midpoint(nearest, d))
                }
            };
        }
        Ok(Self { form, height, spacing, pocket, bars, second, lifts })
    }

    /// Of the lowest lift.
    pub fn effective_thickness(&self, design: &mut Design) -> Expr {
        let Lift { t, infill: (front, back), .. } = &self.lifts[0];
        if self.form != Construction::GroutedCavity {
            return t.clone();
        }
        let cavity = design.inputs.optional(&CAVITY).unwrap_or_else(|| (back - front).max(0.0).into());
        thickness::with_grouted_cavity(design, t, &cavity)
    }

    /// How much of a lift lies below `level`.
    pub fn height_of(&self, lift: usize, level: &Expr) -> Expr {
        let step = self.lifts.get(lift + 1).and_then(|above| above.level.as_ref());
        let top = step.filter(|step| step.value() < level.value()).unwrap_or(level);
        self.lifts[lift].level.as_ref().map_or_else(|| top.clone(), |foot| top - foot)
    }

    /// A lift's layers of bars, each with its depth from the face that is usually compressed.
    pub fn layers(&self, lift: &Lift) -> Vec<(&Layer, f64)> {
        let second = self.second.iter().map(|second| (&second.bars, second.inset.value()));
        [(&self.bars, lift.d.value())].into_iter().chain(second).collect()
    }

    /// The length of infill, along the wall, that holds the bars of one position.
    pub fn infill_width(&self) -> Expr {
        match (self.form, &self.pocket) {
            (_, Some(pocket)) => pocket.clone(),
            (Construction::Quetta, _) => QUETTA_POCKET.into(),
            (Construction::HollowBlock, _) => BLOCK_CORE.into(),
            _ => self.spacing.clone(),
        }
    }

    /// The width of masonry that works with one position of steel.
    pub fn effective_width(&self, t: &Expr, d: &Expr) -> Expr {
        match (&self.pocket, self.form) {
            (Some(pocket), _) => {
                least([pocket + 12.0 * t.at_most(d / 2.0), self.spacing.clone(), self.height.e(3) / 3.0])
            }
            (_, Construction::HollowBlock) => self.spacing.at_most(3.0 * t),
            _ => self.spacing.clone(),
        }
    }

    /// Every resistance is in proportion to the width and the steel together, so both are scaled to a metre of wall.
    pub fn section(&self, design: &mut Design, t: &Expr, d: &Expr, steel: &Expr) -> Section {
        let b_eff = design
            .step(WIDTH, "b_eff", "b_ef", Unit::Mm, "Width that works with each position of steel")
            .why("Masonry too far from the steel takes no part.")
            .equals(self.effective_width(t, d));
        let mut per_metre = |key: &str, symbol: &str, unit: Unit, name: &'static str, each: &Expr| {
            design.sheet.step(key, symbol, unit, name).equals(1000.0 * each / &self.spacing)
        };
        let b = per_metre("b_run", "b", Unit::Mm, "That width, in a metre of wall", &b_eff);
        let steel = per_metre("as_run", "A_s,m", Unit::Mm2, "Steel in a metre of wall", steel);
        let rib = self.pocket.as_ref().map(|pocket| {
            per_metre("rib_run", "b_w", Unit::Mm, "Pocket width in a metre of wall", &pocket.at_most(&b_eff))
        });
        Section { b, d: d.clone(), steel, flange: rib.map(|rib| Flange { thickness: t.clone(), rib }) }
    }
}
