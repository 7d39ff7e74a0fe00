//! The design forces on a strip in one load case, at its top, middle and foot.
//!
//! They are in kN and kNm, for the strip's width or for a metre. Moments are magnitudes, and wind adds to them.

use super::Strip;
use crate::codes::Design;
use crate::codes::restraint::Restraint;
use crate::sheet::{Expr, Scope, Unit, sum};

/// The share of a moment at a held wall's top that is left where it deflects most.
pub const LEFT_AT_MID_HEIGHT: f64 = 0.6;

/// From the top down.
pub(super) const LEVELS: [Scope; 3] =
    [Scope::new("top", "at the top"), Scope::new("mid", "at mid-height"), Scope::new("foot", "at the foot")];

#[derive(Clone)]
pub struct Forces {
    pub loads: [Expr; 3],
    /// About the main axis, leaving out the wind.
    pub moments: [Expr; 3],
    pub other_moments: [Expr; 3],
    pub wind: Option<Wind>,
    /// A shear that was typed with the forces.
    pub shear: Option<Expr>,
}

#[derive(Clone)]
pub struct Wind {
    /// For each metre of height.
    pub load: Expr,
    /// Whether it bends a pier about its other axis.
    pub is_sideways: bool,
}

/// The load at one level, and its eccentricities in mm.
#[derive(Clone)]
pub struct Level {
    pub load: Expr,
    pub eccentricity: Expr,
    pub other_eccentricity: Expr,
}

/// The wind's moment at each level, as a share of its greatest.
#[derive(Clone)]
pub(super) struct WindMoment {
    greatest: Expr,
    shares: [f64; 3],
    is_sideways: bool,
}

fn nil() -> [Expr; 3] {
    [0.0; 3].map(Expr::from)
}

/// The moments down a wall that is held at its top, from the one that acts there.
pub fn falling_to_foot(at_top: Expr) -> [Expr; 3] {
    [at_top.clone(), LEFT_AT_MID_HEIGHT * at_top, 0.0.into()]
}

impl Forces {
    /// With one load at every level, and no moment.
    pub fn central(load: &Expr) -> Self {
        Self::typed(load, nil())
    }

    /// With one load at every level.
    pub fn typed(load: &Expr, moments: [Expr; 3]) -> Self {
        Self { loads: [(); 3].map(|()| load.clone()), moments, other_moments: nil(), wind: None, shear: None }
    }

    /// Under a load and a moment at the top, and the storey's own weight.
    pub fn in_storey(design: &mut Design, restraint: &Restraint, top: Expr, moment: Expr, weight: &Expr) -> Self {
        let mut load = |key, symbol, name, load: Expr| design.sheet.step(key, symbol, Unit::Kn, name).equals(load);
        let top = load("n_top", "N_top", "Load at the top", top);
        let middle = load("n_mid", "N_mid", "Load at mid-height", &top + weight / 2.0);
        let foot = load("n_foot", "N_foot", "Load at the foot", &top + weight);
        let moments = if restraint.sways() || moment.value() == 0.0 {
            [(); 3].map(|()| moment.clone())
        } else {
            design.sheet.assume("The moment at the top falls to nothing at the foot, with 0.6 of it at mid-height.");
            falling_to_foot(moment)
        };
        Self { loads: [top, middle, foot], moments, other_moments: nil(), wind: None, shear: None }
    }

    /// In mm, without the wind.
    pub fn top_eccentricity(&self) -> f64 {
        eccentricity(&self.moments[0], &self.loads[0]).value()
    }

    pub(super) fn levels(&self, design: &mut Design, wind: Option<&WindMoment>) -> [Level; 3] {
        [0, 1, 2].map(|index| {
            let mut about = |own: &Expr, is_sideways: bool, symbol: &str| {
                let wind = wind.filter(|wind| wind.is_sideways == is_sideways).and_then(|wind| wind.at(index));
                let own = Some(own.clone()).filter(|own| own.value() > 0.0);
                let moment = sum(own.into_iter().chain(wind));
                if moment.value() == 0.0 {
                    return moment;
                }
                design.sheet.scoped(LEVELS[index], |sheet| {
                    let step = sheet.step(symbol, symbol, Unit::Mm, "Eccentricity of the load");
                    step.why("The moment over the load at this level.")
                        .equals(eccentricity(&moment, &self.loads[index]))
                })
            };
            Level {
                load: self.loads[index].clone(),
                eccentricity: about(&self.moments[index], false, "e"),
                other_eccentricity: about(&self.other_moments[index], true, "e_y"),
            }
        })
    }
}

/// A moment with no load is as far off centre as with the least load.
fn eccentricity(moment: &Expr, load: &Expr) -> Expr {
    const LEAST_LOAD: f64 = 1e-6;
    moment.e(3) / if load.value() < LEAST_LOAD { load.at_least(LEAST_LOAD) } else { load.clone() }
}

impl WindMoment {
    /// With the ends free to turn.
    pub(super) fn pinned(restraint: &Restraint, greatest: Expr, is_sideways: bool) -> Self {
        let shares = if restraint.sways() { [0.0, 0.25, 1.0] } else { [0.0, 1.0, 0.0] };
        Self { greatest, shares, is_sideways }
    }

    fn at(&self, level: usize) -> Option<Expr> {
        match self.shares[level] {
            0.0 => None,
            1.0 => Some(self.greatest.clone()),
            share => Some(share * &self.greatest),
        }
    }
}

impl Strip {
    /// With the whole wind in the eccentricity. Floors that `clamp` the wall share its moment with the middle.
    pub fn levels(&self, design: &mut Design, forces: &Forces, clamp: bool) -> [Level; 3] {
        let wind = forces.wind.as_ref().map(|Wind { load, is_sideways }| {
            let restraint = &self.axis(*is_sideways).restraint;
            let step = design.sheet.step("m_wind", "M_w", Unit::KnM, "Moment from the wind");
            if clamp {
                let step = step.why("The floors clamp the wall, so its ends and its middle take equal moments.");
                let greatest = step.equals(load * restraint.height.squared() / 16.0);
                return WindMoment { greatest, shares: [1.0; 3], is_sideways: *is_sideways };
            }
            let step = step.why("At the foot of a cantilever, or at the middle of a span between supports.");
            WindMoment::pinned(restraint, step.equals(restraint.wind_moment(load)), *is_sideways)
        });
        forces.levels(design, wind.as_ref())
    }

    /// The level at which the wind bends the strip most, with the ends free to turn.
    pub fn most_bent(&self, design: &mut Design, forces: &Forces) -> Level {
        let axis = self.axis(forces.wind.as_ref().is_some_and(|wind| wind.is_sideways));
        self.levels(design, forces, false)[axis.critical_level()].clone()
    }
}

impl Level {
    /// About the main axis.
    pub fn moment(&self) -> Expr {
        (&self.load * &self.eccentricity).e(-3)
    }
}
