//! Limits on the size, spacing and cover of bars.

use crate::codes::{Code, Design, Rule};
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Meaning, Mend, Unit, greatest};

const SIZE: Rule =
    Rule { bs5628: ("maximum size of reinforcement", Published), ec6: ("8.2.4 (size of bars)", Unverified) };
const SPACING: Rule =
    Rule { bs5628: ("spacing of reinforcement", Published), ec6: ("8.2.7 (spacing of bars)", SecondHand) };
const GAP: Rule =
    Rule { bs5628: ("clear gap between bars", Unverified), ec6: ("8.2.7 (clear gap between bars)", Unverified) };
const COVER: Rule = Rule { bs5628: ("cover", Published), ec6: ("8.2.2 (cover)", SecondHand) };
const SECONDARY: Rule =
    Rule { bs5628: ("secondary reinforcement", Published), ec6: ("8.2.3 (secondary steel)", Unverified) };
pub const LEAST_COVER: f64 = 20.0;
pub const LEAST_JOINT_COVER: f64 = 15.0;
pub const NARROWEST_CAVITY: f64 = 50.0;
/// A core smaller than this each way takes one bar.
pub const SMALL_CORE: f64 = 125.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Joint,
    /// A core or a cavity.
    Core,
    Pocket,
}

impl Place {
    pub fn largest_bar(self) -> f64 {
        match self {
            Self::Joint => 6.0,
            Self::Core => 25.0,
            Self::Pocket => 32.0,
        }
    }
}

pub fn check_bar_size(design: &mut Design, size: &Expr, place: Place) {
    let name = match place {
        Place::Joint => "Largest bar in a bed joint",
        Place::Core => "Largest bar in a core or cavity",
        Place::Pocket => "Largest bar in a pocket",
    };
    let step = design.step(SIZE, "bar_size_max", "ϕ_max", Unit::Mm, name);
    let largest = step.why("There must be room to lap the bars and to surround them.").equals(place.largest_bar());
    let words = format!("use bars of no more than {} mm", place.largest_bar());
    let mend = Mend::scale(words, &[Meaning::BarSize], place.largest_bar() / size.value() + 1e-9);
    design.sheet.check_detail("bar_size", "Bar size", size, &largest, mend);
}

pub fn least_cover(design: &mut Design, size: Option<&Expr>, place: Place) -> Expr {
    let least = match (place, size) {
        (Place::Joint, _) => LEAST_JOINT_COVER.into(),
        (_, Some(size)) => match design.code {
            Code::Bs5628 => LEAST_COVER.into(),
            Code::Ec6 => size.at_least(LEAST_COVER),
        },
        (_, None) => LEAST_COVER.into(),
    };
    let rule = if place == Place::Joint { Rule { bs5628: ("cover", Unverified), ..COVER } } else { COVER };
    design
        .step(rule, "cover_min", "c_min", Unit::Mm, "Least cover")
        .why("For bond. Exposure may call for more.")
        .equals(least)
}

pub fn least_gap(design: &mut Design, size: &Expr, aggregate: &Expr) -> Expr {
    let step = design.step(GAP, "gap_min", "s_min", Unit::Mm, "Least clear gap between bars");
    step.why("The infill must flow between them.").equals(greatest([aggregate + 5.0, size.clone(), 10.0.into()]))
}

/// `cores` pairs each area of steel with the sides of its core.
pub fn advise_on_crowding(design: &mut Design, mut cores: impl Iterator<Item = (f64, [f64; 2])>) {
    match design.code {
Code::Ec6 if cores.any(|(steel, [width, depth])| steel > 0.04 * width * depth) => design.sheet.advise(
"The steel is over 4% of its core, which is the most that a national code following Eurocode 6 allows (8% at laps).",
),
Code::Bs5628 | Code::Ec6 => {}
}
}

pub fn widest_bar_spacing(code: Code) -> f64 {
    match code {
        Code::Bs5628 => 500.0,
        Code::Ec6 => 600.0,
    }
}

pub fn check_bar_spacing(design: &mut Design, spacing: &Expr) {
    let limit = widest_bar_spacing(design.code);
    let (words, ratio) = (format!("space the bars no more than {limit} mm apart"), limit / spacing.value());
    let step = design.step(SPACING, "spacing_max", "s_max", Unit::Mm, "Widest bar spacing");
    let widest = step.why("Closer bars keep cracks fine, and make the wall act as one.").equals(limit);
    design.sheet.check_detail(
        "bar_spacing",
        "Bar spacing",
        spacing,
        &widest,
        Mend::scale(&words, &[Meaning::SteelSpacing], ratio).or(Mend::scale(&words, &[Meaning::BarCount], 1.0 / ratio)),
    );
}

pub fn check_cavity(design: &mut Design, cavity: &Expr) {
    let step = design.step(SPACING, "cavity_min", "c_w,min", Unit::Mm, "Narrowest cavity");
    let narrowest = step.why("A narrower one cannot be filled reliably.").equals(NARROWEST_CAVITY);
    design.sheet.check_detail(
        "cavity",
        "Cavity width",
        &narrowest,
        cavity,
        Mend::set("widen the cavity to at least 50 mm", Meaning::CavityWidth, NARROWEST_CAVITY),
    );
}

pub fn check_secondary_steel(design: &mut Design, d: &Expr, given: Option<Expr>) {
    let step = design.step(SECONDARY, "secondary_min", "A_sec,min", Unit::Mm2PerM, "Least secondary steel");
    let least =
        step.why("Horizontal steel ties the wall together, and spreads local loads.").equals(0.0005 * (1000.0 * d));
    let needed = Unit::Mm2PerM.show(least.value().ceil());
    match given {
        Some(given) => design.sheet.check_detail(
            "secondary",
            "Secondary steel",
            &least,
            &given,
            Mend::set(format!("provide at least {needed}"), Meaning::SecondarySteel, least.value().ceil()),
        ),
        None => design
            .sheet
            .leave_unchecked(format!("Secondary steel: none is given. The wall needs {needed} horizontally.")),
    }
}
