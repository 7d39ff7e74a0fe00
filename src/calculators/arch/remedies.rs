//! The changes that an arch's checks suggest.

use super::fields::{FORCE, INTENSITY, STEEL, T, T_SPRINGING, WIDTH};
use crate::sheet::Mend;

pub fn thicker() -> Mend {
    Mend::more("thicken the ring", &[&T, &T_SPRINGING])
}

pub fn wider() -> Mend {
    Mend::more("widen the ring", &[&WIDTH])
}

pub fn lighter() -> Mend {
    Mend::less("lighten the loads", &[&FORCE, &INTENSITY])
}

pub fn more_iron() -> Mend {
    Mend::more("add iron", &[&STEEL]).or(thicker())
}
