//! A leaf's resistance to bending each way, without any steel.

use super::fields::MORTAR;
use super::vertical::Compression;
use crate::codes::Design;
use crate::codes::flexure::{self, FlexuralUnit};
use crate::input::{Field, Menu};
use crate::mechanics::plate::{Precompression, Strength};
use crate::sheet::number::Rounded;
use crate::sheet::{Expr, Unit};

/// Design moments of resistance for a metre, about level and upright yield lines.
#[derive(Clone)]
pub struct Leaf {
    /// With the vertical load that is entered, as if it were the same everywhere.
    pub level: Expr,
    pub upright: Expr,
    /// `level` with no factor on the masonry. Precompression never had one, so it is not a multiple.
    level_cracking: Expr,
    /// The part of `level` that is not from precompression.
    bond: f64,
    precompression: Precompression,
    /// Whether its unit weight was entered.
    pub has_own_weight: bool,
    /// The spacing of its steel in metres, and `upright` without it.
    without_steel: Option<(f64, f64)>,
}

impl Leaf {
    /// `strengths` are characteristic, and `share` is what slenderness leaves of the resistance spanning upwards.
    pub fn new(
        design: &mut Design,
        t: &Expr,
        ([along, across], gamma): (&[Expr; 2], &Expr),
        compression: Option<&Compression>,
        share: Option<&Expr>,
    ) -> Self {
        let share = share.filter(|share| share.value() < 1.0);
        let level = |strength: Expr| {
            let stress = compression.iter().fold(strength, |strength, compression| strength + &compression.even);
            share.iter().fold(flexure::moment_at_stress(stress, t), |moment, share| *share * moment)
        };
        let kept = share.map_or(1.0, Expr::value);
        let moment = |stress: f64| kept * flexure::moment_at_stress(stress.into(), t).value();
        let in_detail = compression.map_or_else(Precompression::default, |compression| compression.in_detail);
        let mut resistance = |symbol: &str, name: &'static str, moment: Expr| {
            design.sheet.step(symbol, symbol, Unit::KnM, name).equals(moment)
        };
        Self {
            level: resistance("M_Rd1", "Resistance spanning up the panel", level(along / gamma)),
            upright: resistance("M_Rd2", "Resistance spanning along it", flexure::moment_at_stress(across / gamma, t)),
            level_cracking: level(along.clone()),
            bond: moment(along.value() / gamma.value()),
            // An open joint's resistance allows for slenderness already.
            precompression: Precompression { open_joint: in_detail.open_joint / kept, ..in_detail.scaled(&moment) },
            has_own_weight: compression.is_some_and(|compression| compression.has_own_weight),
            without_steel: None,
        }
    }

    /// As a loadbearing strip that takes this moment, at every level.
    pub fn as_strip(&self, moment: f64) -> Self {
        Self {
            level: moment.into(),
            bond: moment,
            precompression: Precompression::default(),
            has_own_weight: false,
            ..self.clone()
        }
    }

    /// With this many times the share that slenderness leaves of its resistance spanning upwards.
    pub fn with_share_times(&self, gain: f64) -> Self {
        let open_joint = self.precompression.open_joint / gain;
        Self {
            level: (gain * self.level.value()).into(),
            level_cracking: (gain * self.level_cracking.value()).into(),
            bond: gain * self.bond,
            precompression: Precompression { open_joint, ..self.precompression.scaled(&|moment| gain * moment) },
            ..self.clone()
        }
    }

    pub fn reinforced(&self, upright: &Expr, spacing: f64) -> Self {
        let without_steel = Some((spacing, self.upright.value().min(upright.value())));
        Self { upright: upright.clone(), without_steel, ..self.clone() }
    }

    pub fn unfactored(&self, gamma: &Expr) -> Self {
        let (level, upright) = (self.level_cracking.clone(), &self.upright * gamma);
        Self { level, upright, bond: self.bond * gamma.value(), ..self.clone() }
    }

    pub fn has_load_on_top(&self) -> bool {
        self.precompression.at_top > 0.0
    }

    /// `level` at the foot of a solid wall of this height.
    pub fn level_at_foot(&self, height: f64) -> f64 {
        let Precompression { at_top, per_metre_down, most, .. } = self.precompression;
        self.bond + (at_top + per_metre_down * height).min(most)
    }

    /// Rounded, so that leaves in the same proportions are one problem and are solved once.
    pub fn strength(&self) -> Strength {
        let share = |moment: f64| Rounded::new(moment / self.upright.value(), 9).value();
        Strength {
            level: share(self.bond),
            precompression: self.precompression.scaled(&share),
            shallow_strip: self.without_steel.map(|(spacing, plain)| (spacing, share(plain))),
        }
    }
}

/// Characteristic, along a bed joint and across the joints.
pub fn flexural_strengths(design: &mut Design, t: &Expr, typed: [&Field; 2], unit: &Menu<FlexuralUnit>) -> [Expr; 2] {
    let inputs = design.inputs;
    let Some((unit, mortar)) = inputs.choice(unit).zip(inputs.choice(&MORTAR)) else {
        return typed.map(|field| inputs.number(field));
    };
    let [along, across] = flexure::tabulated(unit, mortar, t.value());
    [
        ("f_kx1", "Flexural strength along a bed joint", along),
        ("f_kx2", "Flexural strength across the bed joints", across),
    ]
    .map(|(symbol, name, value)| {
        design.sheet.step(symbol, symbol, Unit::NPerMm2, name).by(flexure::TABLE).stated(value, "From the table")
    })
}
