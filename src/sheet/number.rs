//! The one place where numbers are rounded for print.

use std::fmt;

/// Significant figures of a printed result.
pub const DIGITS: i32 = 4;
/// As many figures as a float holds without showing binary noise.
pub const ALL_DIGITS: i32 = 14;

/// A number cut to significant figures. Very large and very small ones get a power of ten.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounded {
    pub mantissa: f64,
    pub exponent: i32,
    decimals: i32,
}

impl Rounded {
    pub fn new(value: f64, digits: i32) -> Self {
        if !value.is_finite() {
            return Self { mantissa: value, exponent: 0, decimals: 0 };
        }
        if value.abs() < 1e-290 {
            return Self { mantissa: 0.0, exponent: 0, decimals: ALL_DIGITS };
        }
        let magnitude = value.abs().log10().floor() as i32;
        let exponent = if (-4..6).contains(&magnitude) { 0 } else { magnitude.div_euclid(3) * 3 };
        // Whole numbers keep every figure before the point.
        let decimals = (digits - 1 - (magnitude - exponent)).max(0);
        Self { mantissa: to_decimals(value / 10f64.powi(exponent), decimals), exponent, decimals }
    }

    pub fn value(self) -> f64 {
        self.mantissa * 10f64.powi(self.exponent)
    }

    /// As it would be typed.
    pub fn plain(self) -> String {
        if self.exponent == 0 { self.mantissa.to_string() } else { format!("{}e{}", self.mantissa, self.exponent) }
    }

    /// Whether `other` would print as this number.
    pub fn matches(self, other: f64) -> bool {
        (other - self.value()).abs() <= 0.500_000_1 * 10f64.powi(self.exponent - self.decimals)
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.mantissa < 0.0 { "−" } else { "" }, self.mantissa.abs())?;
        if self.exponent == 0 { Ok(()) } else { write!(f, " × 10^{}", self.exponent) }
    }
}

pub fn to_decimals(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (value * scale).round() / scale
}

/// Rounds as on paper: a decimal half goes up, though its float may lie a hair below.
pub fn half_up(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (value * scale + 0.5 + 1e-9).floor() / scale
}

/// With exactly this many decimals.
pub fn fixed(value: f64, decimals: usize) -> String {
    format!("{:.decimals$}", half_up(value, decimals as i32) + 0.0).replace('-', "−")
}

/// Wraps each power of ten that `Rounded` printed in `open` and `close`.
pub fn raise_powers(text: &str, open: &str, close: &str) -> String {
    let mut parts = text.split("× 10^");
    let mut raised = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (power, after) = part.split_at(part.find(|c: char| !c.is_ascii_digit() && c != '-').unwrap_or(part.len()));
        raised.extend(["× 10", open, &power.replace('-', "−"), close, after]);
    }
    raised
}

/// Three significant figures, for labels and sentences.
pub fn brief(value: f64) -> Rounded {
    Rounded::new(value, 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_to_significant_figures() {
        let printed = [83.07847, 0.4337652, 380.0, 123456.7, -0.05, 1.23456e9, 2.5e-7, -0.0, 0.1 + 0.2]
            .map(|value| Rounded::new(value, DIGITS).to_string());
        assert_eq!(printed, ["83.08", "0.4338", "380", "123457", "−0.05", "1.235 × 10^9", "250 × 10^-9", "0", "0.3"]);
    }
}
