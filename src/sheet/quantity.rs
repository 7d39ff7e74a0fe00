//! Named values and their units.

use super::number::{self, Rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    None,
    Percent,
    Mm,
    M,
    Mm2,
    Mm4,
    Mm2PerMm,
    NPerMm2,
    Kn,
    KnM,
    KnM3,
    KnPerM,
    KnPerM3,
    KnPerM2,
    KnMPerM,
    Mm2PerM,
    KnPerMinute,
    M3PerMinute,
    Kg,
    Degrees,
    Days,
}

impl Unit {
    pub fn label(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Percent => "%",
            Self::Mm => "mm",
            Self::M => "m",
            Self::Mm2 => "mm²",
            Self::Mm4 => "mm⁴",
            Self::Mm2PerMm => "mm²/mm",
            Self::NPerMm2 => "N/mm²",
            Self::Kn => "kN",
            Self::KnM => "kNm",
            Self::KnM3 => "kNm³",
            Self::KnPerM => "kN/m",
            Self::KnPerM3 => "kN/m³",
            Self::M3PerMinute => "m³/min",
            Self::KnPerM2 => "kN/m²",
            Self::KnMPerM => "kNm/m",
            Self::Mm2PerM => "mm²/m",
            Self::KnPerMinute => "kN/min",
            Self::Kg => "kg",
            Self::Degrees => "°",
            Self::Days => "days",
        }
    }

    /// Follows a number with this unit.
    pub fn after(self, number: impl std::fmt::Display) -> String {
        if matches!(self, Self::None | Self::Degrees) {
            format!("{number}{}", self.label())
        } else {
            format!("{number} {}", self.label())
        }
    }

    /// A value in this unit, at the sheet's usual precision.
    pub fn show(self, value: f64) -> String {
        self.after(Rounded::new(value, number::DIGITS))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Input,
    CodeValue,
    Step,
}

#[derive(Clone, Debug)]
pub struct Quantity {
    pub key: String,
    /// An underscore starts the subscript: `M_Rd`.
    pub symbol: String,
    pub name: &'static str,
    pub unit: Unit,
    pub origin: Origin,
    pub value: f64,
    /// Set when a standard fixes the decimals, so that trailing zeros are printed.
    pub decimals: Option<usize>,
}

impl Quantity {
    pub fn new(key: &str, symbol: &str, unit: Unit, name: &'static str, origin: Origin) -> Self {
        Self { key: key.to_owned(), symbol: symbol.to_owned(), name, unit, origin, value: f64::NAN, decimals: None }
    }

    pub fn with_value(self, value: f64) -> Self {
        Self { value, ..self }
    }

    /// Adds to the subscript.
    pub fn subscripted(mut self, extra: &str) -> Self {
        if !extra.is_empty() {
            self.symbol.push(if self.symbol.contains('_') { ',' } else { '_' });
            self.symbol.push_str(extra);
        }
        self
    }

    pub(super) fn tagged(self, tag: &str) -> Self {
        Self { key: tagged_key(&self.key, tag), ..self }.subscripted(tag)
    }

    /// Computed values are cut to `digits`; typed and tabulated ones print whole.
    pub fn rounded(&self, digits: i32) -> Rounded {
        Rounded::new(self.value, if self.origin == Origin::Step { digits } else { number::ALL_DIGITS })
    }

    pub fn value_text(&self) -> String {
        match self.decimals {
            Some(decimals) => self.unit.after(number::fixed(self.value, decimals)),
            None => self.unit.after(self.rounded(number::DIGITS)),
        }
    }
}

pub(super) fn tagged_key(key: &str, tag: &str) -> String {
    if tag.is_empty() { key.to_owned() } else { format!("{key}_{tag}") }
}
