//! Reads numbers as people type them.

use crate::sheet::Unit;
use crate::sheet::number::{ALL_DIGITS, Rounded};

/// Rewrites a typed number with a decimal point and no grouping, keeping its figures as typed.
pub fn normalise(typed: &str) -> Result<String, String> {
    let typed = typed.trim().replace(['−', '–'], "-").replace(['\u{a0}', '\u{202f}', '\u{2009}'], " ");
    let not_a_number = || "Enter a number, such as 7.5.".to_owned();
    let (body, exponent) = typed.split_at(typed.find(['e', 'E']).unwrap_or(typed.len()));
    let digits = body.strip_prefix(['-', '+']).unwrap_or(body);
    let sign = if body.starts_with('-') { "-" } else { "" };

    let is_only = |mark: char| digits.matches(mark).count() == 1;
    let (whole, fraction) = match digits.rfind(['.', ',']) {
        Some(at) if is_only(char::from(digits.as_bytes()[at])) => (&digits[..at], &digits[at + 1..]),
        _ => (digits, ""),
    };
    let could_be_thousands = (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3;
    let whole = ungroup(whole).ok_or_else(not_a_number)?;
    if !is_digits(fraction) || whole.len() + fraction.len() == 0 {
        return Err(not_a_number());
    }
    if could_be_thousands && is_only(',') {
        return Err(format!("The comma is ambiguous. Type {sign}{whole}{fraction} or {sign}{whole}.{fraction}."));
    }
    let whole = if whole.is_empty() { "0" } else { &whole };
    let point = if fraction.is_empty() { "" } else { "." };
    let normal = format!("{sign}{whole}{point}{fraction}{exponent}");
    match normal.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(normal),
        Ok(_) => Err("This number is too large.".to_owned()),
        Err(_) => Err(not_a_number()),
    }
}

pub fn parse(typed: &str) -> Result<f64, String> {
    let value = match typed.parse::<f64>() {
        Ok(value) if value.is_finite() => value,
        // `normalise` has the words for every refusal, those of NaN and infinity among them.
        _ => normalise(typed)?.parse().unwrap_or(f64::NAN),
    };
    // Adding zero turns -0 into 0.
    Ok(value + 0.0)
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Removes thousands separators, which must be all alike and in their proper places.
fn ungroup(whole: &str) -> Option<String> {
    let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else { return Some(whole.to_owned()) };
    let mut groups = whole.split(separator);
    let leads = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    let is_grouped = ",. '".contains(separator) && leads && groups.all(|group| group.len() == 3 && is_digits(group));
    is_grouped.then(|| whole.replace(separator, ""))
}

/// Refuses a value outside its range, and says so when it would fit in another unit.
pub fn within(value: f64, least: f64, most: f64, unit: Unit) -> Result<f64, String> {
    let fits = |value: f64| (least..=most).contains(&value);
    if fits(value) {
        return Ok(value);
    }
    let show = |value: f64| Rounded::new(value, ALL_DIGITS);
    let slip = likely_slips(unit).iter().find(|(_, factor)| value > 0.0 && fits(value * factor));
    // A value just past a limit is more likely meant than mistaken.
    let is_far_out = value > 5.0 * most || value < least / 5.0;
    let range = format!("Enter a value from {} to {}.", show(least), unit.after(show(most)));
    Err(match slip {
        Some((other, factor)) if is_far_out => {
            let (typed, meant) = (unit.after(show(value)), unit.show(value * factor));
            format!("{typed} looks like the wrong unit. If you meant {other}, that is {meant}. {range}")
        }
        _ => range,
    })
}

/// Units typed by mistake for this one, each with the factor that converts from it.
fn likely_slips(unit: Unit) -> &'static [(&'static str, f64)] {
    match unit {
        Unit::M => &[("millimetres", 1e-3)],
        Unit::Mm => &[("metres", 1e3)],
        Unit::Mm2 => &[("square metres", 1e6)],
        Unit::NPerMm2 => &[("kN/m²", 1e-3), ("N/m²", 1e-6), ("kN/mm²", 1e3)],
        Unit::Kn => &[("newtons", 1e-3)],
        Unit::KnM => &[("Nm", 1e-3), ("Nmm", 1e-6)],
        Unit::KnPerM => &[("N/m", 1e-3)],
        Unit::KnPerM2 => &[("N/m²", 1e-3)],
        Unit::KnPerM3 => &[("kg/m³", 0.00981)],
        _ => &[],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extreme_exponents_and_long_figures_are_read() {
        assert_eq!(["0e999", "1e-999", "2.50000000000000000000000000"].map(parse), [Ok(0.0), Ok(0.0), Ok(2.5)]);
    }

    #[test]
    fn reads_the_spellings_people_use() {
        let spellings = [
            ("7,5", 7.5),
            (" 7.5 ", 7.5),
            ("7,", 7.0),
            (".5", 0.5),
            ("−0.05", -0.05),
            ("+3", 3.0),
            ("0,125", 0.125),
            ("1.250", 1.25),
            ("1250,500", 1250.5),
            ("1 250", 1250.0),
            ("1,250.5", 1250.5),
            ("1.250,5", 1250.5),
            ("1,250,000", 1_250_000.0),
            ("2e3", 2000.0),
            ("1,5E-2", 0.015),
        ];
        for (typed, value) in spellings {
            assert_eq!(parse(typed), Ok(value), "{typed}");
        }
    }

    #[test]
    fn refuses_what_is_not_one_finite_number() {
        for typed in ["", "-", ".", "NaN", "inf", "1e999", "1e", "4 m", "1.2.3", "1,2,3", "12 5", "--1", "٣", "1,25.5"]
        {
            assert!(parse(typed).is_err(), "{typed}");
        }
    }

    #[test]
    fn a_comma_before_three_figures_is_ambiguous() {
        assert_eq!(parse("1,250").unwrap_err(), "The comma is ambiguous. Type 1250 or 1.250.");
    }

    #[test]
    fn names_the_likely_unit() {
        assert!(within(4000.0, 0.2, 30.0, Unit::M).unwrap_err().contains("millimetres, that is 4 m"));
        assert!(within(0.4, 20.0, 5000.0, Unit::Mm).unwrap_err().contains("metres, that is 400 mm"));
        assert_eq!(within(-4.0, 0.2, 30.0, Unit::M).unwrap_err(), "Enter a value from 0.2 to 30 m.");
    }
}
