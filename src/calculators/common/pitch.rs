//! The spacings that a wall's cores or pockets allow its bars.

use crate::codes::Design;
use crate::sheet::{Expr, Meaning, Mend, Unit};

/// A spacing may miss a multiple of the pitch by this share of the pitch, since it is typed in whole millimetres.
const TOLERANCE: f64 = 0.03;

/// Places for bars that the units or the bond fix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pitch {
    BlockCores,
    QuettaPockets,
}

impl Pitch {
    /// Centre to centre in mm, the usual one first.
    fn sizes(self) -> &'static [f64] {
        match self {
            Self::BlockCores => &[225.0, 200.0],
            Self::QuettaPockets => &[168.75],
        }
    }

    pub fn places(self) -> &'static str {
        match self {
            Self::BlockCores => "cores",
            Self::QuettaPockets => "pockets",
        }
    }

    /// The pitch that this spacing is a multiple of.
    fn matching(self, spacing: f64) -> Option<f64> {
        let fits = |pitch: &f64| (spacing / pitch - (spacing / pitch).round().max(1.0)).abs() <= TOLERANCE;
        self.sizes().iter().copied().find(fits)
    }

    pub fn allows(self, spacing: f64) -> bool {
        self.matching(spacing).is_some()
    }

    /// The widest spacing up to `wanted` that can be built, or else the closest of all. It keeps to the size of unit
    /// that the spacing `entered` shows.
    pub fn at_most(self, wanted: f64, entered: f64) -> f64 {
        let pitch = self.matching(entered).unwrap_or(self.sizes()[0]);
        (pitch * (wanted / pitch + 0.005).floor().max(1.0)).round()
    }

    /// Units come in other lengths, so a spacing that misses the usual pitch is a doubt, unless no block could have it.
    pub fn check(self, design: &mut Design, spacing: &Expr) {
        if self.allows(spacing.value()) {
            return;
        }
        let usual = match self {
            Self::BlockCores => "The cores of the usual blocks are 225 or 200 mm apart",
            Self::QuettaPockets => "The pockets of Quetta bond in standard bricks are 169 mm apart",
        };
        if self == Self::BlockCores && self.sizes().iter().all(|pitch| spacing.value() < *pitch) {
            let reason = format!("{usual}, so bars cannot be {} apart.", Unit::Mm.show(spacing.value()));
            let pitch = self.sizes()[0];
            let mend = Mend::set(format!("put the bars in every core, {pitch} mm apart"), Meaning::SteelSpacing, pitch);
            return design.sheet.fail("pitch", "Spacing of the cores", reason, mend);
        }
        design
            .sheet
            .leave_unchecked(format!("That there is infill at this spacing. {usual}, and it is no multiple of that."));
    }
}
