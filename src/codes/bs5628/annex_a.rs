//! BS 5628-2's four methods for a panel with steel in its bed joints.

use crate::codes::Code;
use crate::input::{Choice, options};
use crate::sheet::{Expr, Sheet, Source, Status, Unit};

options! {
    pub enum Method {
        Sideways => Choice::new("1", "1: spanning sideways"),
        SteelTakesExcess => Choice::new("2", "2: steel takes the excess"),
        BothWays => Choice::new("3", "3: spanning both ways"),
        CrackingLoad => Choice::new("4", "4: cracking load"),
    }
}

pub fn source() -> Source {
    Code::Bs5628.source("Annex A", Status::Unverified)
}

/// The characteristic load that a leaf takes, in each way that the methods draw on. One that is absent counts as nil.
pub struct Pressures {
    pub plain: Expr,
    pub sideways: Option<Expr>,
    pub both_ways: Expr,
    /// What the plain leaf takes with no factor on the masonry or on the load.
    pub cracking: Option<Expr>,
    pub symbol: &'static str,
    pub unit: Unit,
}

/// A method's strength before its cap, and after.
pub struct Outcome {
    pub method: Method,
    pub strength: f64,
    pub capped: Expr,
}

impl Method {
    /// Method 4 may rest on method 1 too, but a panel never takes more with fewer of its edges held.
    pub fn needs_sideways(self) -> bool {
        match self {
            Self::Sideways | Self::SteelTakesExcess => true,
            Self::BothWays | Self::CrackingLoad => false,
        }
    }

    pub fn apply(self, sheet: &mut Sheet, pressures: &Pressures) -> Outcome {
        const CAPPED: &str = "The gain is capped, since cracking is not checked.";
        let Pressures { plain, both_ways, symbol, unit, .. } = pressures;
        let [sideways, cracking] =
            &[&pressures.sideways, &pressures.cracking].map(|load| load.clone().unwrap_or_else(|| 0.0.into()));
        // A section is cracked or it is not, so the plain masonry and the steel cannot both resist at the same place.
        let by_statics = pressures.sideways.as_ref().map_or_else(|| both_ways.clone(), |load| load.at_least(both_ways));
        let (strength, cap, name, why) = match self {
            Self::Sideways => (sideways.clone(), 1.5 * plain, "Method 1: spanning sideways", CAPPED),
            Self::SteelTakesExcess => (
                (plain + sideways).at_most(by_statics.at_least(plain)),
                1.3 * plain,
                "Method 2: the steel takes the excess",
                CAPPED,
            ),
            Self::BothWays => (both_ways.clone(), 1.5 * plain, "Method 3: spanning both ways", CAPPED),
            Self::CrackingLoad => (
                by_statics,
                cracking / 1.5,
                "Method 4: the cracking load",
                "Strength by method 1 or 3, up to the plain leaf's cracking load over 1.5.",
            ),
        };
        let number = self.key();
        let step = sheet.step(&format!("w_method_{number}"), &format!("{symbol}_{number}"), *unit, name);
        Outcome {
            method: self,
            strength: strength.value(),
            capped: step.by(source()).why(why).equals(strength.at_most(cap)),
        }
    }
}
