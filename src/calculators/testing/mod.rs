//! Laboratory tests: planning and evaluating triplets in shear, and evaluating prisms in compression.

mod conformity;
mod evaluation;
mod imported;
mod plan;
mod prism;
mod records;
mod report;
mod specimens;
mod triplet;

pub use imported::{import_faults, load_import, paste_specimens};
pub use plan::PLAN;
pub use prism::PRISM;
pub use triplet::TRIPLET;
