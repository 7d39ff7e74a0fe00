//! Remedies that many checks share, with the inputs that each changes in whichever calculator has them.

use crate::sheet::Mend;

pub const DEPTHS: &[&str] = &["d", "d_top", "h", "t"];
pub const STEEL: &[&str] = &["as", "bars", "as_top", "bars_top", "as1", "bars1", "as2", "bars2"];
pub const BAR_COUNTS: &[&str] = &["bars", "bars_top", "bars1", "bars2"];
pub const BAR_SIZES: &[&str] = &["bar_size", "bar_size_top", "bar_size1", "bar_size2"];

pub fn deepen() -> Mend {
    Mend::more("deepen the section", DEPTHS)
}

pub fn widen() -> Mend {
    Mend::more("widen the section", &["b", "b_web", "pocket_width"])
}

pub fn thicken() -> Mend {
    Mend::more("thicken the wall", &["t", "d"])
}

pub fn enlarge() -> Mend {
    Mend::more("enlarge the section", &["b", "t"])
}

pub fn add_steel() -> Mend {
    Mend::more("add steel", STEEL)
}

pub fn closer_steel() -> Mend {
    Mend::less("bring the steel closer together", &["spacing"])
}

pub fn smaller_bars() -> Mend {
    Mend::less("use smaller bars", BAR_SIZES)
}

pub fn stronger_masonry() -> Mend {
    Mend::more("use stronger masonry", &["fk", "fkt", "unit_strength"])
}
