//! What a pass means, tested on seeded members that are loaded until they only just pass.

mod agreement;
mod blocks;
mod fibres;
mod frame;
mod members;
mod plain_models;
mod plain_rules;
mod rules;
mod strut;
