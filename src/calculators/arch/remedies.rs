//! The changes that an arch's checks suggest.

use crate::sheet::Mend;

pub fn thicker() -> Mend {
    Mend::more("thicken the ring", &["t", "t_springing"])
}

pub fn wider() -> Mend {
    Mend::more("widen the ring", &["width"])
}

pub fn lighter() -> Mend {
    Mend::less("lighten the loads", &["load"])
}

pub fn more_iron() -> Mend {
    Mend::more("add iron", &["as"]).or(thicker())
}
