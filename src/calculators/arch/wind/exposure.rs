//! The moments that wind across the arch causes: from spanning between the abutments, and from overturning.

use crate::calculators::arch::fields::{AREA, AREAS, WIND_PRESSURE};
use crate::calculators::arch::model::{Arch, metric, stretch};
use crate::input::Inputs;
use crate::mechanics::arch::Ring;
use crate::mechanics::interpolate::{evenly, linear};
use crate::sheet::Problem;

/// Even, so that one is at the crown.
const STATIONS: usize = 96;
const PARTS: usize = 100;

struct Gust {
    x: f64,
    height: f64,
    force: f64,
}

pub struct Exposure {
    span: f64,
    gusts: Vec<Gust>,
    /// The centres of joints along the ring, and the moment that bends each about its own length.
    along: (Vec<f64>, Vec<f64>),
}

impl Exposure {
    /// `None` if there is no wind.
    pub fn read(inputs: &Inputs) -> Result<Option<Self>, Problem> {
        let pressure = match (inputs.metric(&WIND_PRESSURE), inputs.rows(&AREAS).is_empty()) {
            (None, true) => return Ok(None),
            (None, false) => return Err(WIND_PRESSURE.needed("Enter the pressure on the exposed areas.")),
            (Some(_), true) => return Err(AREAS.needed("Add the areas that the wind acts on.")),
            (Some(pressure), false) => pressure,
        };
        let ring = Arch::cut_into(inputs, STATIONS, &[])?.ring;
        let mut exposure = Self { span: ring.span, gusts: Vec::new(), along: Default::default() };
        for row in inputs.rows(&AREAS) {
            exposure.gusts.extend(gusts(&ring, stretch(&AREAS, row, ring.span)?, metric(row, &AREA), pressure));
        }
        let on_joint = |index: usize| {
            let joint = ring.joints[index];
            let (x, height) = joint.at(0.5);
            let (lean, upright) = ((joint.outer.0 - joint.inner.0).abs(), (joint.outer.1 - joint.inner.1).abs());
            let end = if index == 0 {
                0.0
            } else if index == STATIONS {
                ring.span
            } else {
                x
            };
            (x, (exposure.in_plan(end) * upright + exposure.overturning(x, height) * lean) / joint.thickness())
        };
        exposure.along = (0..=STATIONS).map(on_joint).unzip();
        Ok(Some(exposure))
    }

    /// On the joint whose centre is at `x`.
    pub fn moment(&self, x: f64) -> f64 {
        linear(&self.along.0, &self.along.1, x)
    }

    /// As a straight girder on its side, built in at both ends.
    fn in_plan(&self, x: f64) -> f64 {
        let (span, x) = (self.span, x.clamp(0.0, self.span));
        let each = |gust: &Gust| {
            let (a, b) = (gust.x, span - gust.x);
            gust.force * ((x * b).min(a * (span - x)) / span - a * b * (b * (span - x) + a * x) / (span * span * span))
        };
        self.gusts.iter().map(each).sum::<f64>().abs()
    }

    /// The wind above a joint and its twin across the crown is shared between them, by how near it is to each.
    fn overturning(&self, x: f64, height: f64) -> f64 {
        let twin = self.span - x;
        let each = |gust: &Gust| {
            let share = (gust.x - twin) / (x - twin);
            if (0.0..=1.0).contains(&share) { share * gust.force * (gust.height - height) } else { 0.0 }
        };
        self.gusts.iter().map(each).sum::<f64>().max(0.0)
    }
}

/// An area is the ring's own face first. Whatever is left over is a band along the top of it.
fn gusts(ring: &Ring, (from, to): (f64, f64), area: f64, pressure: f64) -> Vec<Gust> {
    let places: Vec<f64> = evenly(from, to, 2 * PARTS).skip(1).step_by(2).collect();
    let tops: Vec<f64> = places.iter().map(|x| ring.under(*x).1.1).collect();
    let mean_top = tops.iter().sum::<f64>() / PARTS as f64;
    let blocks = ring.blocks.iter().filter(|(_, (x, _))| (from..=to).contains(&x.clamp(0.0, ring.span)));
    let (face, first_moment) =
        blocks.fold((0.0, 0.0), |(face, moment), (area, (_, y))| (face + area, moment + area * y));
    let band = (area - face).max(0.0);
    let centre_of_pressure = (first_moment + band * (mean_top + band / (to - from) / 2.0)) / (face + band);
    let gust = |(x, top): (f64, f64)| Gust {
        x,
        height: top - mean_top + centre_of_pressure,
        force: pressure * area / PARTS as f64,
    };
    places.into_iter().zip(tops).map(gust).collect()
}
