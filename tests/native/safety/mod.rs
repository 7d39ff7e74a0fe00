//! What a pass means, tested on seeded members that are loaded until they only just pass.

mod blocks;
mod fibres;
mod frame;
mod members;
mod rules;
