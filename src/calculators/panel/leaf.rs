//! A leaf's resistance to bending each way, as plain masonry.

use super::fields::MORTAR;
use super::vertical::Compression;
use crate::codes::Design;
use crate::codes::panel::{self, PanelUnit};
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
    pub fn new(
        design: &mut Design,
        t: &Expr,
        (typed, unit): ([&Field; 2], &Menu<PanelUnit>),
        gamma: &Expr,
        compression: Option<&Compression>,
    ) -> Self {
        let [along, across] = flexural_strengths(design, t, typed, unit);
        let (mut cracking, mut along) = (along.clone(), along / gamma);
        let moment = |stress: f64| stress * t.value() * t.value() / 6000.0;
        let (bond, mut precompression) = (moment(along.value()), Precompression::default());
        if let Some(Compression { even, in_detail, .. }) = compression {
            (cracking, along) = (cracking + even, along + even);
            precompression = in_detail.scaled(&moment);
        }
        let mut resistance = |symbol: &str, name: &'static str, strength: Expr| {
            design.sheet.step(symbol, symbol, Unit::KnM, name).equals((strength * t.squared() / 6.0).e(-3))
        };
        Self {
            level: resistance("M_Rd1", "Resistance spanning up the panel", along),
            upright: resistance("M_Rd2", "Resistance spanning along it", across / gamma),
            level_cracking: (cracking * t.squared() / 6.0).e(-3),
            bond,
            precompression,
            has_own_weight: compression.is_some_and(|compression| compression.has_own_weight),
            without_steel: None,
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
        let Precompression { at_top, per_metre_down, most } = self.precompression;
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

fn flexural_strengths(design: &mut Design, t: &Expr, typed: [&Field; 2], unit: &Menu<PanelUnit>) -> [Expr; 2] {
    let inputs = design.inputs;
    let Some((unit, mortar)) = inputs.choice(unit).zip(inputs.choice(&MORTAR)) else {
        return typed.map(|field| inputs.number(field));
    };
    let [along, across] = panel::flexural_strengths(unit, mortar, t.value());
    [
        ("f_kx1", "Flexural strength along a bed joint", along),
        ("f_kx2", "Flexural strength across the bed joints", across),
    ]
    .map(|(symbol, name, value)| {
        design.sheet.step(symbol, symbol, Unit::NPerMm2, name).by(panel::STRENGTHS).stated(value, "From the table")
    })
}
