//! The units that files are written in. Every conversion goes through the one table here.

use super::vocabulary::fold;
use std::collections::BTreeMap;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Length,
    Area,
    Force,
    Stress,
    ForceRate,
    StressRate,
    Time,
    Share,
    /// Known to be none of the above.
    Other,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FileUnit {
    pub name: String,
    pub measure: Measure,
    /// Converts to mm, mm², kN, N/mm², minutes or per cent.
    pub factor: f64,
}

const INCH: f64 = 25.4;
const KILOGRAM_FORCE: f64 = 9.806_65e-3;
const POUND_FORCE: f64 = 4.448_221_615_260_5e-3;

/// Each unit's name and other spellings. Quotients, such as kN/cm² and MPa/s, are worked out from these.
const TABLE: &[(&str, Measure, f64)] = &[
    ("mm мм millimetre millimeter", Measure::Length, 1.0),
    ("cm см centimetre centimeter", Measure::Length, 10.0),
    ("m м metre meter", Measure::Length, 1e3),
    ("µm um μm micron", Measure::Length, 1e-3),
    ("in inch inches", Measure::Length, INCH),
    ("mm² мм2 sqmm mmq", Measure::Area, 1.0),
    ("cm² см2 sqcm cmq", Measure::Area, 100.0),
    ("m² м2 sqm", Measure::Area, 1e6),
    ("in² sqin", Measure::Area, INCH * INCH),
    ("kN кн kilonewton", Measure::Force, 1.0),
    ("N н newton", Measure::Force, 1e-3),
    ("MN meganewton", Measure::Force, 1e3),
    ("mN", Measure::Force, 1e-6),
    ("daN", Measure::Force, 1e-2),
    ("kgf kg kp кгс", Measure::Force, KILOGRAM_FORCE),
    ("tf tonne", Measure::Force, 1e3 * KILOGRAM_FORCE),
    ("lbf lb lbs pound", Measure::Force, POUND_FORCE),
    ("kip kipf", Measure::Force, 1e3 * POUND_FORCE),
    ("MPa мпа", Measure::Stress, 1.0),
    ("kPa кпа", Measure::Stress, 1e-3),
    ("Pa па", Measure::Stress, 1e-6),
    ("GPa", Measure::Stress, 1e3),
    ("bar", Measure::Stress, 0.1),
    ("psi", Measure::Stress, 1e3 * POUND_FORCE / (INCH * INCH)),
    ("ksi", Measure::Stress, 1e6 * POUND_FORCE / (INCH * INCH)),
    ("s с sec secs sek seg second seconde sekunde sekunden sekundy segundo secondi", Measure::Time, 1.0 / 60.0),
    ("ms мс msec millisecond", Measure::Time, 1.0 / 60e3),
    ("min мин mins mn minute minuten minuto minuti minuty", Measure::Time, 1.0),
    ("h hr hrs hour", Measure::Time, 60.0),
    ("days day", Measure::Time, 1440.0),
    ("% percent pct", Measure::Share, 1.0),
    ("°C degc V volt mV Hz g ° deg µε με Nm kNm J", Measure::Other, 1.0),
];

/// What the user is offered. Any other unit that can be read is also an answer.
const OFFERED: &str = "mm cm m in mm² cm² m² in² kN N MN daN kgf tf lbf kip N/mm² kPa kgf/cm² psi kN/min kN/s N/min N/s \
                       N/mm²/min N/mm²/s kPa/s s ms min h days %";

impl FileUnit {
    /// For a spelling that the program itself gives.
    pub fn named(name: &str) -> Self {
        Self::parse(name).unwrap_or(Self { name: name.to_owned(), measure: Measure::Other, factor: f64::NAN })
    }

    pub fn offered(measures: &[Measure]) -> Vec<Self> {
        OFFERED.split_whitespace().map(Self::named).filter(|unit| measures.contains(&unit.measure)).collect()
    }

    pub fn parse(text: &str) -> Option<Self> {
        const LONGEST: usize = 32;
        let spelling = Some(text).filter(|text| text.len() <= LONGEST).map(compact)?;
        let mut parts = spelling.split('/');
        let first = simple(parts.next()?)?;
        parts.try_fold(first, |above, part| Some(above.per(&simple(part)?)))
    }

    fn per(self, below: &Self) -> Self {
        let (measure, scale) = match (self.measure, below.measure) {
            (Measure::Force, Measure::Area) => (Measure::Stress, 1e3),
            (Measure::Force, Measure::Time) => (Measure::ForceRate, 1.0),
            (Measure::Stress, Measure::Time) => (Measure::StressRate, 1.0),
            _ => (Measure::Other, 1.0),
        };
        Self { name: format!("{}/{}", self.name, below.name), measure, factor: scale * self.factor / below.factor }
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.measure == other.measure && (self.factor / other.factor - 1.0).abs() < 1e-9
    }
}

/// Writes every way of dividing with a stroke, and drops what is only layout.
fn compact(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return text.to_owned();
    }
    // Â is what is left of ² when UTF-8 has been read as a Windows code page.
    let text = text.replace(" per ", "/").replace(['²', '\u{fffd}'], "2").replace('¹', "1").replace(['⁻', '−'], "-");
    let mut text: String = text.chars().filter(|c| !c.is_whitespace() && !"()[]{}^Â.·*".contains(*c)).collect();
    if text.contains(['-', '2']) {
        for (from, to) in
            [("mm-2", "/mm2"), ("min-1", "/min"), ("s-1", "/s"), ("2min", "2/min"), ("2s", "2/s"), ("//", "/")]
        {
            text = text.replace(from, to);
        }
    }
    text
}

/// Case matters only where it tells two units apart, as with MN and mN.
fn simple(spelling: &str) -> Option<FileUnit> {
    /// Each spelling as written and in lower case, with its place in the table.
    static PLACES: LazyLock<BTreeMap<String, usize>> = LazyLock::new(|| {
        let all =
            TABLE.iter().enumerate().flat_map(|(place, row)| row.0.split(' ').map(move |name| (compact(name), place)));
        all.clone().rev().map(|(name, place)| (fold(&name), place)).chain(all).collect()
    });
    let place = PLACES.get(spelling).or_else(|| {
        let folded = fold(spelling);
        PLACES.get(&folded).or_else(|| PLACES.get(folded.strip_suffix('s').filter(|singular| singular.len() > 2)?))
    })?;
    let (names, measure, factor) = TABLE[*place];
    let name = if measure == Measure::Other { spelling } else { names.split(' ').next()? };
    Some(FileUnit { name: name.to_owned(), measure, factor })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each unit in metres, newtons and seconds, from its definition.
    const IN_SI: [(&str, f64); 31] = [
        ("mm", 0.001),
        ("cm", 0.01),
        ("m", 1.0),
        ("µm", 1e-6),
        ("in", 0.0254),
        ("mm²", 1e-6),
        ("cm²", 1e-4),
        ("m²", 1.0),
        ("in²", 6.4516e-4),
        ("kN", 1e3),
        ("N", 1.0),
        ("MN", 1e6),
        ("mN", 1e-3),
        ("daN", 10.0),
        ("kgf", 9.80665),
        ("tf", 9806.65),
        ("lbf", 0.453_592_37 * 9.80665),
        ("kip", 453.592_37 * 9.80665),
        ("MPa", 1e6),
        ("kPa", 1e3),
        ("Pa", 1.0),
        ("GPa", 1e9),
        ("bar", 1e5),
        ("psi", 6_894.757_293),
        ("ksi", 6_894_757.293),
        ("s", 1.0),
        ("ms", 1e-3),
        ("min", 60.0),
        ("h", 3600.0),
        ("days", 86_400.0),
        ("%", 0.01),
    ];

    #[track_caller]
    fn assert_size(spelling: &str, expected: f64) {
        let unit = FileUnit::parse(spelling).unwrap_or_else(|| panic!("{spelling} is not read"));
        let base = match unit.measure {
            Measure::Length => 1e-3,
            Measure::Area => 1e-6,
            Measure::Force => 1e3,
            Measure::Stress => 1e6,
            Measure::ForceRate => 1e3 / 60.0,
            Measure::StressRate => 1e6 / 60.0,
            Measure::Time => 60.0,
            Measure::Share => 0.01,
            Measure::Other => f64::NAN,
        };
        assert!((unit.factor * base / expected - 1.0).abs() < 1e-9, "{spelling}");
    }

    fn sizes(measure: Measure) -> impl Iterator<Item = (&'static str, f64)> {
        IN_SI.into_iter().filter(move |(name, _)| FileUnit::named(name).measure == measure)
    }

    #[test]
    fn every_spelling_of_every_unit_has_its_defined_size() {
        for (names, ..) in TABLE.iter().filter(|(_, measure, _)| *measure != Measure::Other) {
            let (_, size) = IN_SI.iter().find(|(name, _)| names.split(' ').next() == Some(name)).unwrap();
            names.split(' ').for_each(|spelling| assert_size(spelling, *size));
        }
    }

    #[test]
    fn every_quotient_has_the_size_of_its_parts() {
        let mut loads: Vec<(String, f64)> = Vec::new();
        loads.extend(sizes(Measure::Force).chain(sizes(Measure::Stress)).map(|(name, size)| (name.to_owned(), size)));
        for (force, newtons) in sizes(Measure::Force) {
            loads.extend(sizes(Measure::Area).map(|(area, size)| (format!("{force}/{area}"), newtons / size)));
        }
        for (load, size) in loads {
            assert_size(&load, size);
            sizes(Measure::Time).for_each(|(time, seconds)| assert_size(&format!("{load}/{time}"), size / seconds));
        }
    }

    #[test]
    fn the_ways_that_people_write_a_unit_agree() {
        for spelling in ["N/(mm² min)", "N mm-2 min-1", "n/mm^2/min", "MPA per minute", "N/mmÂ²·min", "MPa·min⁻¹"]
        {
            assert_size(spelling, 1e6 / 60.0);
        }
        for (spelling, size) in [("KN", 1e3), ("Newtons", 1.0), ("Mpa", 1e6), ("кН", 1e3), ("MM2", 1e-6), ("Sec.", 1.0)]
        {
            assert_size(spelling, size);
        }
        assert!(["tons", "t", "kN/", "10³ N", ""].iter().all(|text| FileUnit::parse(text).is_none()));
        assert!(OFFERED.split_whitespace().all(|name| FileUnit::parse(name).is_some_and(|unit| unit.name == name)));
    }
}
