//! The shape of a panel, and what holds it.

use super::Point;
use crate::mechanics::yield_line::Edges;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    /// The top edge from left to right: its two ends, and between them the apex of a gable whose eaves are level.
    pub top: Vec<Point>,
    pub edges: Edges,
    pub openings: Vec<Opening>,
    pub posts: Vec<Post>,
    /// The height of a bed joint that takes no tension.
    pub unbonded_course: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Opening {
    pub left: f64,
    pub right: f64,
    pub sill: f64,
    pub head: f64,
    pub wind: WindPath,
}

/// Where the pressure on an opening goes, as a one-way span.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum WindPath {
    Sides,
    HeadAndSill,
    Nowhere,
}

/// An upright support of the panel's whole height.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Post {
    pub x: f64,
    /// Whether the masonry runs past it, and so takes a moment there.
    pub is_continuous: bool,
}

impl Opening {
    pub fn contains(&self, (x, y): Point) -> bool {
        self.left < x && x < self.right && self.sill < y && y < self.head
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.head - self.sill
    }

    /// The clear distances to another, across and up. Each is negative where the two overlap that way.
    pub fn gaps_to(&self, other: &Self) -> Point {
        (self.left.max(other.left) - self.right.min(other.right), self.sill.max(other.sill) - self.head.min(other.head))
    }
}

impl Layout {
    pub fn length(&self) -> f64 {
        self.top[self.top.len() - 1].0
    }

    /// The height at the lower end.
    pub fn eaves(&self) -> f64 {
        self.top[0].1.min(self.top[self.top.len() - 1].1)
    }

    pub fn tallest(&self) -> f64 {
        self.top.iter().map(|point| point.1).fold(0.0, f64::max)
    }

    /// Whether no opening, and no joint at a post, interrupts the masonry.
    pub fn is_unbroken(&self) -> bool {
        self.openings.is_empty() && self.posts.iter().all(|post| post.is_continuous)
    }

    pub fn is_level(&self) -> bool {
        self.eaves() == self.tallest()
    }

    pub fn height_at(&self, x: f64) -> f64 {
        let slope = if x <= self.top[1].0 { &self.top[..2] } else { &self.top[self.top.len() - 2..] };
        let ((x0, y0), (x1, y1)) = (slope[0], slope[1]);
        y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    }

    /// Where a top that is not level passes through a height.
    pub fn crossings(&self, y: f64) -> impl Iterator<Item = f64> {
        self.top.windows(2).map(move |slope| {
            let ((x0, y0), (x1, y1)) = (slope[0], slope[1]);
            x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        })
    }

    /// The stretches between the ends and the posts, from left to right.
    pub fn bays(&self) -> Vec<(f64, f64)> {
        let mut ends: Vec<f64> = self.posts.iter().map(|post| post.x).chain([0.0, self.length()]).collect();
        ends.sort_by(f64::total_cmp);
        ends.dedup();
        ends.windows(2).map(|pair| (pair[0], pair[1])).collect()
    }
}
