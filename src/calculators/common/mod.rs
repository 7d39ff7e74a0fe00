//! Fields and steps that several calculators share.

pub mod bars;
pub mod bent_section;
pub mod cross_section;
pub mod detailing;
pub mod infill;
pub mod job;
pub mod lengths;
pub mod materials;
pub mod pitch;
pub mod strain_profile;
