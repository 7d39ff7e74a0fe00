//! The codes of practice, one short function a clause.

pub mod arrangements;
pub mod assessment;
pub mod bs5628;
pub mod combinations;
pub mod concentrated;
mod design;
pub mod earth;
pub mod ec6;
pub mod envelope;
pub mod exposure;
pub mod factors;
pub mod flexure;
pub mod lintel;
pub mod masonry;
pub mod monier;
pub mod panel;
pub mod plain;
pub mod reinforced;
pub mod remedies;
pub mod restraint;
pub mod shear_test;
pub mod strength;
pub mod strip;
pub mod thickness;

pub use design::{CODE, Code, Design, Factor, Rule, code_value, under_bs5628, under_ec6};
