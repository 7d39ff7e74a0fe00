//! An arch and its loads, in metres and kN whatever units were typed.

use super::fields::*;
use super::live::{Arrangement, LiveLoad};
use crate::input::{Field, Inputs};
use crate::mechanics::arch::{Line, Loads, Profile, Ring, Shape};
use crate::sheet::Problem;

pub struct Arch {
    pub joints: Joints,
    pub ring: Ring,
    pub width: f64,
    pub own_weight: f64,
    pub fill_level: Option<f64>,
    pub dead: Loads,
    pub arrangement: Arrangement,
    pub live: Loads,
    pub all: Loads,
    pub elastic: Line,
    /// As `Line::elastic` takes it.
    pub thermal: f64,
}

/// A required field's value.
pub fn metric(inputs: &Inputs, field: &Field) -> f64 {
    inputs.metric(field).unwrap_or(f64::NAN)
}

impl Arch {
    pub fn read(inputs: &Inputs) -> Result<Self, Problem> {
        Self::cut_into(inputs, metric(inputs, &BLOCKS) as usize, &[])
    }

    /// With a joint under each dead point load and each in `live`. `None` if they all have one already.
    pub fn with_joints_under_loads(&self, inputs: &Inputs, live: &Arrangement) -> Result<Option<Self>, Problem> {
        let places: Vec<f64> = dead_points(inputs).into_iter().chain(live.points()).collect();
        let blocks = self.ring.blocks.len();
        let split = (!places.is_empty()).then(|| Self::cut_into(inputs, blocks, &places)).transpose()?;
        Ok(split.filter(|split| split.ring.blocks.len() > blocks))
    }

    pub fn cut_into(inputs: &Inputs, blocks: usize, splits: &[f64]) -> Result<Self, Problem> {
        let shape = inputs.choice(&SHAPE).unwrap_or(Shape::Circular);
        let ring = refuse_folds(Ring::new(&profile(inputs, shape)?, blocks, splits))?;
        let width = metric(inputs, &WIDTH) / 1000.0;
        let (mut dead, mut arrangement) = (Loads::none(&ring), Arrangement::default());
        dead.add_ring(&ring, width * metric(inputs, &DENSITY));
        let (own_weight, fill_level) = (dead.total(), inputs.metric(&FILL).map(|depth| ring.top() + depth));
        fill_level
            .into_iter()
            .for_each(|level| dead.add_fill(&ring, &|_| level, width * metric(inputs, &FILL_DENSITY)));
        let mut add = |row: &Inputs, load: LiveLoad| match row.choice(&KIND) {
            Some(LoadKind::Dead) => load.add_to(&mut dead, &ring),
            Some(LoadKind::Live) | None => arrangement.0.push(load),
        };
        for row in inputs.rows(&POINTS) {
            add(row, LiveLoad::Point { x: on_span(&POINTS, row, (&AT, 0), ring.span)?, force: metric(row, &FORCE) });
        }
        for row in inputs.rows(&PATCHES) {
            let (from, to) = stretch(&PATCHES, row, ring.span)?;
            add(row, LiveLoad::Patch { from, to, intensity: metric(row, &INTENSITY) });
        }
        arrangement.0.sort_by(|a, b| a.place().total_cmp(&b.place()));
        let thermal = match inputs.metric(&TEMPERATURE) {
            None => 0.0,
            Some(rise) => {
                let modulus =
                    inputs.metric(&MODULUS).ok_or_else(|| MODULUS.needed("Enter this for a change in temperature."))?;
                1e-6 * rise * metric(inputs, &EXPANSION) * 1000.0 * modulus * width
            }
        };
        let joints = inputs.choice(&RING).unwrap_or(Joints::Plain);
        let live = arrangement.loads(&ring);
        let all = dead.plus(&live, 1.0);
        let elastic = Line::elastic(&ring, &all, thermal);
        Ok(Self { joints, ring, width, own_weight, fill_level, dead, arrangement, live, all, elastic, thermal })
    }

    /// Stands the live loads elsewhere.
    pub fn rearrange(&mut self, arrangement: Arrangement) {
        self.live = arrangement.loads(&self.ring);
        self.all = self.dead.plus(&self.live, 1.0);
        (self.elastic, self.arrangement) = (Line::elastic(&self.ring, &self.all, self.thermal), arrangement);
    }

    pub fn has_live_load(&self) -> bool {
        self.live.total() > 1e-9 * self.own_weight
    }
}

fn on_span(table: &Field, row: &Inputs, (field, column): (&Field, usize), span: f64) -> Result<f64, Problem> {
    Some(metric(row, field))
        .filter(|x| *x <= span * (1.0 + 1e-9))
        .ok_or_else(|| table.cell_problem(row.row_index(), column, "This is off the span."))
}

/// The two ends of a row that starts with `FROM` and `TO`.
pub fn stretch(table: &Field, row: &Inputs, span: f64) -> Result<(f64, f64), Problem> {
    let (from, to) = (on_span(table, row, (&FROM, 0), span)?, on_span(table, row, (&TO, 1), span)?);
    if to > from {
        Ok((from, to))
    } else {
        Err(table.cell_problem(row.row_index(), 1, "This must be to the right of where it starts."))
    }
}

pub fn refuse_folds(ring: Ring) -> Result<Ring, Problem> {
    let is_folded = ring.joints.windows(2).any(|pair| pair[1].outer.0 <= pair[0].outer.0)
        || ring.blocks.iter().any(|(area, _)| area.is_nan() || *area <= 0.0);
    if is_folded { Err(T.problem("With these thicknesses the ring's faces would fold over.")) } else { Ok(ring) }
}

pub fn profile(inputs: &Inputs, shape: Shape) -> Result<Profile, Problem> {
    let (span, rise, crown) = (metric(inputs, &SPAN), metric(inputs, &RISE), metric(inputs, &T) / 1000.0);
    let springing = inputs.metric(&T_SPRINGING).map_or(crown, |thickness| thickness / 1000.0);
    let profile =
        Profile { shape, span, rise, on_centreline: inputs.is(&MEASURED, Measured::Centreline), crown, springing };
    // A little slack lets a semicircle survive a change of units.
    match shape {
        Shape::Circular if rise > span / 2.0 * (1.0 + 1e-5) => {
            Err(RISE.problem("A circular arch can rise no more than half its span."))
        }
        Shape::Pointed if rise < span / 2.0 * (1.0 - 1e-5) => {
            Err(RISE.problem("A pointed arch must rise at least half its span."))
        }
        _ if !(0.01..=3.0).contains(&(rise / span)) => {
            Err(RISE.problem("The rise must be from a hundredth of the span to three times it."))
        }
        _ if crown.max(springing) > span / 2.0
            || (profile.on_centreline && crown.max(springing) >= 2.0 * profile.least_radius()) =>
        {
            Err(T.problem("The ring is too thick for its span and curvature."))
        }
        _ if crown.min(springing) < 5e-4 * span => {
            Err(T.problem("The ring must be at least a two-thousandth of its span thick."))
        }
        _ => Ok(profile),
    }
}

/// Where the permanent point loads are.
pub fn dead_points(inputs: &Inputs) -> Vec<f64> {
    let rows = inputs.rows(&POINTS);
    rows.iter().filter(|row| row.is(&KIND, LoadKind::Dead)).map(|row| metric(row, &AT)).collect()
}
