//! What users type, and the links that hold it.

mod field;
mod form;
mod inputs;
pub mod link;
mod number;

pub use field::{Choice, Field, Group, Kind, Need, Table};
pub use form::{Form, Row};
pub use inputs::Inputs;
