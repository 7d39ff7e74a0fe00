//! The geometry of a ring and its blocks.

use super::Point;
use crate::mechanics::interpolate::{evenly, linear};
use serde::{Deserialize, Serialize};

/// Blocks are weighed in slices, about this many to the ring.
const SLICES: usize = 240;
/// A joint is not added where it would cut off less than this share of a block.
const THINNEST_BLOCK: f64 = 0.01;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Circular,
    Parabolic,
    /// Two arcs, each centred on the springing line.
    Pointed,
}

#[derive(Clone, Copy)]
pub struct Profile {
    pub shape: Shape,
    pub span: f64,
    pub rise: f64,
    /// Whether the span and rise are those of the centre line, rather than of the intrados.
    pub on_centreline: bool,
    pub crown: f64,
    /// The thickness changes evenly along the ring, from the crown's to this.
    pub springing: f64,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Joint {
    pub inner: Point,
    pub outer: Point,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Ring {
    pub span: f64,
    pub joints: Vec<Joint>,
    /// Each block's area in elevation, and its centroid.
    pub blocks: Vec<(f64, Point)>,
}

/// An even number for each block.
pub fn slice_count(blocks: usize) -> usize {
    2 * blocks * SLICES.div_ceil(2 * blocks)
}

impl Joint {
    pub fn across(inner: Point, (dx, dy): Point, thickness: f64) -> Self {
        let scale = thickness / dx.hypot(dy);
        Self { inner, outer: (inner.0 + scale * dx, inner.1 + scale * dy) }
    }

    /// The unit vector from the intrados to the extrados.
    pub fn outward(&self) -> Point {
        ((self.outer.0 - self.inner.0) / self.thickness(), (self.outer.1 - self.inner.1) / self.thickness())
    }

    /// With the intrados raised by `slope` for each metre to the right, and the joint square to it again.
    pub fn sheared(&self, slope: f64) -> Self {
        let ((x, y), (dx, dy)) = (self.inner, self.outward());
        Self::across((x, y + slope * x), (dx - slope * dy, dy), self.thickness())
    }

    /// The cut that lies a share of the way to another.
    fn towards(&self, other: &Self, share: f64) -> Self {
        let between = |from: Point, to: Point| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
        Self { inner: between(self.inner, other.inner), outer: between(self.outer, other.outer) }
    }

    /// From 0 at the intrados to 1 at the extrados.
    pub fn at(&self, share: f64) -> Point {
        (self.inner.0 + share * (self.outer.0 - self.inner.0), self.inner.1 + share * (self.outer.1 - self.inner.1))
    }

    pub fn thickness(&self) -> f64 {
        ((self.outer.0 - self.inner.0).powi(2) + (self.outer.1 - self.inner.1).powi(2)).sqrt()
    }
}

impl Profile {
    /// The least radius of the curve that the span and rise describe.
    pub fn least_radius(&self) -> f64 {
        let (half, rise) = (self.span / 2.0, self.rise);
        match self.shape {
            Shape::Circular => (half * half + rise * rise) / (2.0 * rise),
            Shape::Parabolic => half * half / (2.0 * rise),
            Shape::Pointed => (half * half + rise * rise) / self.span,
        }
    }

    /// The joint at a share of the way from the crown to the right springing, with x from the crown.
    fn half(&self) -> Box<dyn Fn(f64) -> Joint + '_> {
        let (half, radius, inward) = (self.span / 2.0, self.least_radius(), if self.on_centreline { 0.5 } else { 0.0 });
        let thickness = |share: f64| self.crown + share * (self.springing - self.crown);
        let across = move |share: f64, at: Point, (sin, cos): Point| {
            let [inner, outer] = [-inward, 1.0 - inward]
                .map(|offset| (at.0 + offset * thickness(share) * sin, at.1 + offset * thickness(share) * cos));
            Joint { inner, outer }
        };
        match self.shape {
            Shape::Circular => {
                let angle = 2.0 * (self.rise / half).atan();
                Box::new(move |share| {
                    let (sin, cos) = (share * angle).sin_cos();
                    across(share, (radius * sin, self.rise - radius * (1.0 - cos)), (sin, cos))
                })
            }
            Shape::Parabolic => {
                let xs: Vec<f64> = evenly(0.0, half, 100).collect();
                let stretch = |x: f64| (1.0 + (x / radius).powi(2)).sqrt();
                let arcs: Vec<f64> = xs
                    .iter()
                    .scan(0.0, |arc, x| Some(std::mem::replace(arc, *arc + stretch(x + half / 200.0))))
                    .collect();
                Box::new(move |share| {
                    let x = linear(&arcs, &xs, share * arcs[100]);
                    let cos = 1.0 / (1.0 + (x / radius).powi(2)).sqrt();
                    across(share, (x, self.rise - x * x / (2.0 * radius)), (cos * x / radius, cos))
                })
            }
            // Each face runs to its own apex, so the joints fan from radial at the springing to vertical at the crown.
            Shape::Pointed => Box::new(move |share| {
                let [inner, outer] = [-inward, 1.0 - inward].map(|offset| {
                    let (apex, centre) = (radius + offset * self.crown, radius - half);
                    let (sin, cos) = ((1.0 - share) * (apex * apex - centre * centre).sqrt().atan2(centre)).sin_cos();
                    let face_radius = radius + offset * thickness(share);
                    (face_radius * cos - centre, face_radius * sin)
                });
                Joint { inner, outer }
            }),
        }
    }

    /// Fine cuts for a ring of `blocks`, from the left.
    pub fn slices(&self, blocks: usize) -> Vec<Joint> {
        let middle = slice_count(blocks) / 2;
        let right: Vec<Joint> = evenly(0.0, 1.0, middle).map(self.half()).collect();
        let cut = |index: usize| {
            let (joint, side) = (right[index.abs_diff(middle)], if index < middle { -1.0 } else { 1.0 });
            let [inner, outer] = [joint.inner, joint.outer].map(|(x, y)| (self.span / 2.0 + side * x, y));
            Joint { inner, outer }
        };
        (0..=2 * middle).map(cut).collect()
    }
}

impl Ring {
    pub fn new(profile: &Profile, count: usize, places: &[f64]) -> Self {
        Self::of_slices(profile.span, &profile.slices(count), count, places)
    }

    /// With one more joint where the extrados is nearest to each of `places`, unless there is one already.
    pub fn of_slices(span: f64, slices: &[Joint], count: usize, places: &[f64]) -> Self {
        let each = slice_count(count) / count;
        let nearest = |&x: &f64| {
            let gap = |index: &usize| (slices[*index].outer.0 - x).abs();
            (0..slices.len()).min_by(|a, b| gap(a).total_cmp(&gap(b)))
        };
        let splits: Vec<usize> = places.iter().filter_map(nearest).collect();
        let cuts: Vec<usize> = (0..slices.len()).filter(|index| index % each == 0 || splits.contains(index)).collect();
        Self::of_cuts(span, slices, &cuts)
    }

    /// With one more joint wherever the extrados passes through `level`, unless there is one very near.
    pub fn jointed_at_level(span: f64, slices: &[Joint], count: usize, level: f64) -> Self {
        let each = slice_count(count) / count;
        let mut finer = vec![slices[0]];
        let mut cuts = vec![0];
        for (index, pair) in slices.windows(2).enumerate() {
            let share = (level - pair[0].outer.1) / (pair[1].outer.1 - pair[0].outer.1);
            let share_of_block = ((index % each) as f64 + share) / each as f64;
            if (0.0..1.0).contains(&share) && (THINNEST_BLOCK..1.0 - THINNEST_BLOCK).contains(&share_of_block) {
                cuts.push(finer.len());
                finer.push(pair[0].towards(&pair[1], share));
            }
            if (index + 1) % each == 0 {
                cuts.push(finer.len());
            }
            finer.push(pair[1]);
        }
        Self::of_cuts(span, &finer, &cuts)
    }

    /// `cuts` are the slices that are joints.
    fn of_cuts(span: f64, slices: &[Joint], cuts: &[usize]) -> Self {
        let cut = |index: usize| slices[index];
        let weigh = |ends: &[usize]| {
            let (mut area, mut x, mut y) = (0.0, 0.0, 0.0);
            for (from, to) in (ends[0]..ends[1]).map(|slice| (cut(slice), cut(slice + 1))) {
                for [a, b, c] in [[from.inner, to.inner, to.outer], [from.inner, to.outer, from.outer]] {
                    let part = ((b.0 - a.0) * (c.1 - a.1) - (c.0 - a.0) * (b.1 - a.1)) / 2.0;
                    (area, x, y) =
                        (area + part, x + part * (a.0 + b.0 + c.0) / 3.0, y + part * (a.1 + b.1 + c.1) / 3.0);
                }
            }
            (area, (x / area, y / area))
        };
        Self {
            span,
            joints: cuts.iter().map(|&index| cut(index)).collect(),
            blocks: cuts.windows(2).map(weigh).collect(),
        }
    }

    /// The block whose extrados lies under `x`, and the point on it.
    pub fn under(&self, x: f64) -> (usize, Point) {
        let block = self.joints.partition_point(|joint| joint.outer.0 <= x).clamp(1, self.blocks.len()) - 1;
        let (from, to) = (self.joints[block].outer, self.joints[block + 1].outer);
        (block, (x, from.1 + (to.1 - from.1) * ((x - from.0) / (to.0 - from.0)).clamp(0.0, 1.0)))
    }

    /// The joint whose extrados is highest.
    pub fn crown(&self) -> usize {
        let level = |index: &usize| self.joints[*index].outer.1;
        (0..self.joints.len()).max_by(|a, b| level(a).total_cmp(&level(b))).unwrap_or(0)
    }

    pub fn top(&self) -> f64 {
        self.joints[self.crown()].outer.1
    }
}
