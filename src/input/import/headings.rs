//! What a column's heading says that it holds, and in what unit.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Name,
    Length,
    Width,
    Area,
    Load,
    Precompression,
    Mode,
    Rate,
    Drift,
    Time,
    /// Recognised, and of no use here.
    Other,
}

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
}

#[derive(Debug, PartialEq)]
pub struct FileUnit {
    pub name: &'static str,
    pub measure: Measure,
    /// Converts to mm, mm², kN, N/mm², minutes or per cent.
    pub factor: f64,
}

const fn unit(name: &'static str, measure: Measure, factor: f64) -> FileUnit {
    FileUnit { name, measure, factor }
}

pub static UNITS: &[FileUnit] = &[
    unit("mm", Measure::Length, 1.0),
    unit("cm", Measure::Length, 10.0),
    unit("m", Measure::Length, 1e3),
    unit("mm2", Measure::Area, 1.0),
    unit("cm2", Measure::Area, 100.0),
    unit("m2", Measure::Area, 1e6),
    unit("kN", Measure::Force, 1.0),
    unit("N", Measure::Force, 1e-3),
    unit("MN", Measure::Force, 1e3),
    unit("daN", Measure::Force, 1e-2),
    unit("kgf", Measure::Force, 9.806_65e-3),
    unit("lbf", Measure::Force, 4.448_222e-3),
    unit("N/mm2", Measure::Stress, 1.0),
    unit("MPa", Measure::Stress, 1.0),
    unit("kPa", Measure::Stress, 1e-3),
    unit("kN/m2", Measure::Stress, 1e-3),
    unit("N/min", Measure::ForceRate, 1e-3),
    unit("kN/min", Measure::ForceRate, 1.0),
    unit("kN/s", Measure::ForceRate, 60.0),
    unit("N/s", Measure::ForceRate, 0.06),
    unit("N/mm2/min", Measure::StressRate, 1.0),
    unit("MPa/min", Measure::StressRate, 1.0),
    unit("MPa/s", Measure::StressRate, 60.0),
    unit("s", Measure::Time, 1.0 / 60.0),
    unit("sec", Measure::Time, 1.0 / 60.0),
    unit("ms", Measure::Time, 1.0 / 60_000.0),
    unit("min", Measure::Time, 1.0),
    unit("%", Measure::Share, 1.0),
];

pub fn parse_unit(text: &str) -> Option<&'static FileUnit> {
    // Â is what is left of ² when UTF-8 has been read as a Windows code page.
    let name: String =
        text.replace('²', "2").chars().filter(|c| !c.is_whitespace() && !"()[]^Â".contains(*c)).collect();
    UNITS.iter().find(|unit| unit.name.eq_ignore_ascii_case(&name))
}

#[derive(Clone, Debug)]
pub struct Heading {
    pub text: String,
    pub role: Option<Role>,
    pub unit: Option<&'static FileUnit>,
    /// Whether something stands where a unit would, known or not.
    pub names_a_unit: bool,
}

impl Heading {
    pub fn mentions(&self, words: &str) -> bool {
        let text = self.text.to_ascii_lowercase();
        words.split(' ').any(|word| text.contains(word))
    }

    pub fn is_in(&self, measure: Measure) -> bool {
        self.unit.is_some_and(|unit| unit.measure == measure)
    }

    pub fn new(text: &str) -> Self {
        let starts = text.char_indices().filter(|(_, c)| c.is_whitespace() || "([,/_".contains(*c));
        let found = starts.filter_map(|(at, mark)| Some((at, parse_unit(&text[at + mark.len_utf8()..])?))).next();
        // In "l_s" and "t_s" the s is a subscript.
        let found = found.filter(|(at, unit)| *at > 1 || unit.name.len() > 1 || !text[*at..].starts_with('_'));
        let name = &text[..found.map(|(at, _)| at).or(text.find(['(', '['])).unwrap_or(text.len())];
        let words: String =
            name.trim_end().trim_end_matches(" in").chars().filter(char::is_ascii_alphanumeric).collect();
        let role = if text.trim() == "#" { Some(Role::Name) } else { role(&words.to_ascii_lowercase()) };
        Self { text: text.to_owned(), role, unit: found.map(|(_, unit)| unit), names_a_unit: name.len() < text.len() }
    }
}

fn role(name: &str) -> Option<Role> {
    let is = |names: &str| names.split(' ').any(|own| own == name);
    let has = |parts: &str| parts.split(' ').any(|part| name.contains(part));
    Some(match () {
        () if name.len() > 40 => return None,
        () if has("drift") => Role::Drift,
        () if name.starts_with("rate") || has("loadrate loadingrate stressrate") => Role::Rate,
        () if has("precomp preload prestress confin normal lateral horizontal compressivestress") || is("fp fpi") => {
            Role::Precompression
        }
        () if has("area") || is("a ai") => Role::Area,
        () if has("jointlength") => Role::Length,
        () if has(
            "crackwidth controlmode strength stress height joint date stroke displacement remark comment note",
        ) || is("fv fvi fvo fvoi fv0 use") =>
        {
            Role::Other
        }
        () if has("mode failuretype typeoffailure mechanism") || is("failure") => Role::Mode,
        () if has("time elapsed") || is("t") => Role::Time,
        () if has("load force ultimate") || is("f fmax fimax fvmax fu pmax peak") => Role::Load,
        () if has("length") || is("l ls len") => Role::Length,
        () if has("width breadth") || is("w b") => Role::Width,
        () if has("specimen sample") || is("id no nr number ref reference name label mark test testno") => Role::Name,
        () => return None,
    })
}
