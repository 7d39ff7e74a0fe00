//! Durability and workmanship to BS 5628-2.

/// In order of severity.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exposure {
    E1,
    E2,
    E3,
    E4,
}

/// In order of protection.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Steel {
    Carbon,
    Galvanised,
    Stainless,
}

impl Steel {
    pub fn description(self) -> &'static str {
        match self {
            Self::Carbon => "Carbon steel",
            Self::Galvanised => "Carbon steel galvanised with 940 g/m² of zinc",
            Self::Stainless => "Austenitic stainless steel, solid or as a coat at least 1 mm thick",
        }
    }
}

/// What surrounds the bars.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Surround {
    BedJoint,
    /// A grouted cavity or Quetta bond, behind a leaf of masonry.
    Cavity {
        in_mortar: bool,
    },
    /// A pocket or a block's core, where the concrete cover protects the steel.
    Concrete,
}

pub fn least_steel(exposure: Exposure, surround: Surround) -> Steel {
    use {Exposure::*, Surround::*};
    match (exposure, surround) {
        (E4, _) | (E3, BedJoint) => Steel::Stainless,
        (_, BedJoint) | (E3, Cavity { .. }) | (E2, Cavity { in_mortar: true }) => Steel::Galvanised,
        _ => Steel::Carbon,
    }
}

pub const LEAST_GRADE: f64 = 30.0;
/// In mm.
pub const LOW_LIFT: f64 = 450.0;
pub const LOW_LIFT_IN_BLOCKS: f64 = 900.0;
pub const HIGH_LIFT: f64 = 1500.0;
pub const HIGHEST_POUR: f64 = 3000.0;
pub const CLEAN_OUT: (f64, f64) = (150.0, 200.0);
pub const CLEAN_OUT_SPACING: f64 = 500.0;
pub const LEAST_AGE_DAYS: f64 = 3.0;
/// In m³ a minute.
pub const FASTEST_PUMPING: f64 = 0.2;
