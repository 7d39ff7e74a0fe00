//! Statics and numerical methods that belong to no code of practice.

pub mod beam;
pub mod interaction;
pub mod interpolate;
pub mod statistics;
pub mod stem;
