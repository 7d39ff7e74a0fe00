//! Remedies that many checks share, with the inputs that each changes in whichever calculator has them.

use crate::sheet::Meaning::{self, *};
use crate::sheet::Mend;

pub const DEPTHS: &[Meaning] = &[EffectiveDepth, TopSteelDepth, OverallDepth, Thickness];
pub const STEEL: &[Meaning] = &[SteelArea, BarCount];

pub fn deepen() -> Mend {
    Mend::more("deepen the section", DEPTHS)
}

pub fn widen() -> Mend {
    Mend::more("widen the section", &[Width, RibWidth, PocketWidth])
}

pub fn thicken() -> Mend {
    Mend::more("thicken the wall", &[Thickness, EffectiveDepth])
}

pub fn enlarge() -> Mend {
    Mend::more("enlarge the section", &[Width, Thickness])
}

pub fn add_steel() -> Mend {
    Mend::more("add steel", STEEL)
}

pub fn closer_steel() -> Mend {
    Mend::less("bring the steel closer together", &[SteelSpacing])
}

pub fn smaller_bars() -> Mend {
    Mend::less("use smaller bars", &[BarSize])
}

pub fn stronger_masonry() -> Mend {
    Mend::more("use stronger masonry", &[MasonryStrength])
}
