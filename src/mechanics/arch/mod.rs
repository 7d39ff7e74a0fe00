//! Rings of rigid blocks, and the lines of thrust that can hold them up. In metres and kN, with x from the span's left end.

mod buckling;
mod deflection;
mod limits;
mod loads;
mod ring;
mod survey;
mod thrust;

pub use buckling::buckling_factor;
pub use deflection::Elasticity;
pub use limits::{Bounded, Collapse};
pub use loads::{Loads, Weight};
pub use ring::{Joint, Profile, Ring, Shape};
pub use survey::{half_ellipse, slices_along};
pub use thrust::{JointForce, Line};

pub type Point = (f64, f64);

#[cfg(test)]
mod tests;
