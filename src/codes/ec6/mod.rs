//! Clauses of EN 1996-1-1 and its UK National Annex that differ from BS 5628-2.

pub mod bond;
pub mod shear;
pub mod strength;
