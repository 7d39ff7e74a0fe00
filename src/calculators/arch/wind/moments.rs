//! Which part of the ring a joint is in, and the moment that the wind puts on it.

use super::exposure::Exposure;
use crate::calculators::arch::model::Arch;
use crate::calculators::arch::sections::Sections;
use crate::mechanics::arch::JointForce;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Crown,
    Haunch,
    Springing,
}

impl Place {
    pub fn word(self) -> &'static str {
        match self {
            Self::Crown => "crown",
            Self::Haunch => "haunch",
            Self::Springing => "springing",
        }
    }

    pub fn stress_name(self) -> &'static str {
        match self {
            Self::Crown => "Wind stress at the crown",
            Self::Haunch => "Wind stress at the haunch",
            Self::Springing => "Wind stress at the springing",
        }
    }
}

/// In metres and kNm.
pub struct Moments {
    span: f64,
    exposure: Option<Exposure>,
    /// Replaces the moment from the areas there.
    typed_at_crown: Option<f64>,
    /// How far from the crown the section nearest to it is.
    nearest: f64,
    /// How far from the crown the springings are.
    furthest: f64,
}

impl Moments {
    pub fn new(arch: &Arch, sections: &Sections, exposure: Option<Exposure>, typed_at_crown: Option<f64>) -> Self {
        let (span, half) = (arch.ring.span, arch.ring.span / 2.0);
        let nearest = sections.forces.iter().map(|joint| (joint.centre.0 - half).abs()).fold(f64::MAX, f64::min);
        let furthest = arch.ring.joints[arch.ring.blocks.len()].at(0.5).0 - half;
        Self { span, exposure, typed_at_crown, nearest, furthest }
    }

    pub fn place_of(&self, joint: &JointForce) -> Place {
        let noise = 1e-9 * self.span;
        match (joint.centre.0 - self.span / 2.0).abs() {
            off if off <= self.nearest + noise => Place::Crown,
            off if off >= self.furthest - noise => Place::Springing,
            _ => Place::Haunch,
        }
    }

    pub fn on(&self, joint: &JointForce) -> f64 {
        match self.place_of(joint) {
            Place::Crown => self.typed_at_crown.unwrap_or_else(|| self.by_areas_at_crown()),
            Place::Haunch | Place::Springing => self.by_areas(joint.centre.0),
        }
    }

    pub fn by_areas_at_crown(&self) -> f64 {
        self.by_areas(self.span / 2.0)
    }

    fn by_areas(&self, x: f64) -> f64 {
        self.exposure.as_ref().map_or(0.0, |exposure| exposure.moment(x))
    }
}
