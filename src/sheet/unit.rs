//! Units, and their imperial counterparts.

use super::number::{self, Rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    None,
    Percent,
    Degrees,
    Days,
    Kg,
    Mm,
    M,
    Mm2,
    M2,
    Mm3,
    Mm4,
    Cm3,
    Cm4,
    Mm2PerMm,
    Mm2PerM,
    M3PerMinute,
    NPerMm2,
    Kn,
    KnM,
    KnM3,
    KnPerM,
    KnPerM2,
    KnPerM3,
    KnMPerM,
    KnPerMinute,
    /// A difference of temperature.
    Celsius,
    MicroPerCelsius,
    /// Known only by its label.
    Imperial(&'static &'static str),
}

impl Unit {
    pub fn label(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Percent => "%",
            Self::Degrees => "°",
            Self::Days => "days",
            Self::Kg => "kg",
            Self::Mm => "mm",
            Self::M => "m",
            Self::Mm2 => "mm²",
            Self::M2 => "m²",
            Self::Mm3 => "mm³",
            Self::Mm4 => "mm⁴",
            Self::Cm3 => "cm³",
            Self::Cm4 => "cm⁴",
            Self::Mm2PerMm => "mm²/mm",
            Self::Mm2PerM => "mm²/m",
            Self::M3PerMinute => "m³/min",
            Self::NPerMm2 => "N/mm²",
            Self::Kn => "kN",
            Self::KnM => "kNm",
            Self::KnM3 => "kNm³",
            Self::KnPerM => "kN/m",
            Self::KnPerM2 => "kN/m²",
            Self::KnPerM3 => "kN/m³",
            Self::KnMPerM => "kNm/m",
            Self::KnPerMinute => "kN/min",
            Self::Celsius => "°C",
            Self::MicroPerCelsius => "µε/°C",
            Self::Imperial(label) => label,
        }
    }

    /// The imperial counterpart, and how many of this unit make one of it.
    pub fn imperial(self) -> (Self, f64) {
        const INCH: f64 = 25.4;
        const FOOT: f64 = 0.3048;
        const POUND: f64 = 4.448_221_615_260_5e-3;
        let (label, size) = match self {
            Self::Mm => (&"in", INCH),
            Self::M => (&"ft", FOOT),
            Self::Mm2 => (&"in²", INCH * INCH),
            Self::M2 => (&"ft²", FOOT * FOOT),
            Self::NPerMm2 => (&"psi", 1e3 * POUND / (INCH * INCH)),
            Self::Kn => (&"lb", POUND),
            Self::KnM => (&"lb·in", POUND * INCH / 1e3),
            Self::KnPerM => (&"lb/ft", POUND / FOOT),
            Self::KnPerM2 => (&"lb/ft²", POUND / (FOOT * FOOT)),
            Self::KnPerM3 => (&"lb/ft³", POUND / (FOOT * FOOT * FOOT)),
            Self::Celsius => (&"°F", 1.0 / 1.8),
            Self::MicroPerCelsius => (&"µε/°F", 1.8),
            _ => return (self, 1.0),
        };
        (Self::Imperial(label), size)
    }

    /// This unit or its imperial counterpart, with its size in this unit.
    pub fn in_system(self, is_imperial: bool) -> (Self, f64) {
        if is_imperial { self.imperial() } else { (self, 1.0) }
    }

    /// Follows a number with this unit.
    pub fn after(self, number: impl std::fmt::Display) -> String {
        self.follow(&number)
    }

    fn follow(self, number: &dyn std::fmt::Display) -> String {
        format!("{number}{}{}", if matches!(self, Self::None | Self::Degrees) { "" } else { " " }, self.label())
    }

    /// A value in this unit, at the sheet's usual precision.
    pub fn show(self, value: f64) -> String {
        self.after(Rounded::new(value, number::DIGITS))
    }
}
