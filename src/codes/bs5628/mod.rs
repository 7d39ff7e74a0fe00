//! Clauses of BS 5628-2 that differ from Eurocode 6. Those that the codes share are in `reinforced`.

pub mod annex_a;
pub mod bond;
pub mod column;
pub mod prestress;
pub mod shear;
pub mod site;
pub mod strength;
