//! What users type, and the links that hold it.

pub mod date;
mod editing;
mod field;
mod form;
pub mod hidden;
pub mod import;
mod inputs;
pub mod link;
pub mod marks;
mod mend;
mod menu;
pub mod number;
pub mod text;
mod units;

pub use field::{Choice, Field, Group, Kind, Need, Table};
pub use form::{Cell, CellAt, Form, Provenance, Row};
pub use inputs::Inputs;
pub(crate) use menu::options;
pub use menu::{Menu, Options, YesNo};
pub use units::UNIT_SYSTEM;
