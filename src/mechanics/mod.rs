//! Statics and numerical methods that belong to no code of practice.

pub mod arch;
pub mod banded;
pub mod beam;
pub mod bedded_beam;
pub mod bridge;
pub mod cone;
pub mod footing;
pub mod hull;
pub mod interaction;
pub mod interpolate;
pub mod linear;
pub mod patch;
pub mod plate;
pub mod root;
pub mod search;
pub mod solver;
pub mod statistics;
pub mod stem;
pub mod wedge;
pub mod yield_line;
