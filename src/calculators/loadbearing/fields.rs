//! The inputs of an unreinforced loadbearing wall.

use crate::codes::flexure::{self, FlexuralUnit};
use crate::codes::masonry::{FK_GIVEN, StrengthGiven};
use crate::codes::reinforced::{racking, stiffness};
use crate::codes::restraint::{self, TopRestraint};
use crate::codes::{Code, bs5628, combinations, ec6, factors, masonry, panel, plain, thickness, under_bs5628};
use crate::input::{Choice, Field, Form, Group, Menu, Table, YesNo, options};
use crate::sheet::{Meaning, Unit};

const THICKNESSES: (f64, f64) = (75.0, 1000.0);
const LINE_LOADS: (f64, f64) = (0.0, 2000.0);

options! {
    pub enum LoadsGiven {
        Characteristic => Choice::new("characteristic", "Characteristic"),
        Design => Choice::new("design", "Design forces"),
    }
}

pub static LOADS_GIVEN: Menu<LoadsGiven> = Menu::switch(
    "loads_given",
    "Loads",
    LoadsGiven::Characteristic.key(),
    &[
        LoadsGiven::Characteristic.choice().implied_by(&["gk", "qk", "floor", "wk"]),
        LoadsGiven::Design.choice().implied_by(&["n_ed", "m_top", "m_mid", "m_foot"]),
    ],
);

fn is_characteristic(form: &Form) -> bool {
    form.is(&LOADS_GIVEN, LoadsGiven::Characteristic)
}

pub static GK: Field = Field::number("gk", "g_k", "Dead, from above", Unit::KnPerM, LINE_LOADS)
    .help("From the storeys above. It acts at the middle of the leaf.")
    .when(is_characteristic);
pub static QK: Field =
    Field::number("qk", "q_k", "Imposed, from above", Unit::KnPerM, LINE_LOADS).or("0").asked().when(is_characteristic);
pub const FLOOR_GK: Field = Field::number("gk", "g_f", "Dead", Unit::KnPerM, LINE_LOADS);
pub const FLOOR_QK: Field = Field::number("qk", "q_f", "Imposed", Unit::KnPerM, LINE_LOADS);
pub const FLOOR_BEARING: Field =
    Field::number("bearing", "l_b", "Bearing", Unit::Mm, (25.0, 1000.0)).meaning(Meaning::FloorBearing);
pub static FLOORS: Field = Field::table(
    "floor",
    "Floor or roof loads",
    &Table::new("Floor", &[FLOOR_GK, FLOOR_QK, FLOOR_BEARING], |_| (0, 2)),
)
.help("Those that bear on this storey's top: one from each side.")
.when(is_characteristic);
pub static WIND: Field = Field::number("wk", "w_k", "Wind pressure", Unit::KnPerM2, (0.0, 20.0))
    .optional("none")
    .asked()
    .help("Enter 0 for a wall under cover. In a link without it, it is 0.6 on one that is free at its top.")
    .when(is_characteristic);
pub static WIND_SHARE: Field = Field::number("wind_share", "r_w", "Share of the wind", Unit::Percent, (1.0, 100.0))
    .optional("worked out")
    .help("What this leaf carries from floor to floor. Left blank, the other leaf and held edges help if they must.")
    .when(is_characteristic);
pub static DENSITY: Field = Field::number("density", "γ_w", "Unit weight", Unit::KnPerM3, (3.0, 30.0))
    .help("About 20 for brick or dense block, and 7 for aerated block.")
    .when(is_characteristic);

const fn moment(key: &'static str, symbol: &'static str, label: &'static str) -> Field {
    Field::number(key, symbol, label, Unit::KnMPerM, (-1000.0, 1000.0)).or("0").when(|form| !is_characteristic(form))
}

pub static N_ED: Field =
    Field::number("n_ed", "N_Ed", "Vertical load", Unit::KnPerM, (0.1, 10_000.0)).when(|form| !is_characteristic(form));
pub static M_TOP: Field = moment("m_top", "M_top", "Moment at the top");
pub static M_MID: Field = moment("m_mid", "M_mid", "Moment at mid-height").optional("from the ends");
pub static M_FOOT: Field = moment("m_foot", "M_foot", "Moment at the foot");

options! {
    pub enum Construction {
        Single => Choice::new("single", "One leaf"),
        Cavity => Choice::new("cavity", "Cavity"),
        Piered => Choice::new("piered", "With piers"),
    }
}

pub static CONSTRUCTION: Menu<Construction> = Menu::switch(
    "construction",
    "Construction",
    Construction::Single.key(),
    &[
        Construction::Single.choice(),
        Construction::Cavity.choice().implied_by(&["other_leaf"]),
        Construction::Piered.choice().implied_by(&["pier_spacing", "pier_width", "pier_t"]),
    ],
);

fn has_piers(form: &Form) -> bool {
    form.is(&CONSTRUCTION, Construction::Piered)
}

pub static T: Field = Field::number("t", "t", "Leaf thickness", Unit::Mm, THICKNESSES).meaning(Meaning::Thickness);
pub static OTHER_LEAF: Field = Field::number("other_leaf", "t_2", "The other leaf", Unit::Mm, THICKNESSES)
    .when(|form| form.is(&CONSTRUCTION, Construction::Cavity));
pub static PIER_SPACING: Field =
    Field::number("pier_spacing", "s_p", "Pier spacing", Unit::Mm, (200.0, 20_000.0)).when(has_piers);
pub static PIER_WIDTH: Field =
    Field::number("pier_width", "b_p", "Pier width", Unit::Mm, (100.0, 3000.0)).when(has_piers);
pub static PIER_T: Field = Field::number("pier_t", "t_p", "Pier, with the wall", Unit::Mm, (75.0, 3000.0))
    .meaning(Meaning::PierThickness)
    .when(has_piers);
pub static LENGTH: Field = Field::number("length", "L", "Length", Unit::M, (0.1, 100.0))
    .meaning(Meaning::Length)
    .help("Between openings, ends or cross walls.");

options! {
    pub enum HeightGiven {
        Clear => Choice::new("clear", "From restraints"),
        Effective => Choice::new("effective", "Known"),
    }
}

static HEIGHT_GIVEN: Menu<HeightGiven> = Menu::switch(
    "height_given",
    "Effective height",
    HeightGiven::Clear.key(),
    &[HeightGiven::Clear.choice().implied_by(&["restraint"]), HeightGiven::Effective.choice().implied_by(&["h_eff"])],
);

fn from_restraints(form: &Form) -> bool {
    form.is(&HEIGHT_GIVEN, HeightGiven::Clear)
}

pub static HEIGHT: Field = Field::number("height", "h", "Clear height", Unit::M, (0.2, 20.0))
    .meaning(Meaning::Height)
    .optional("")
    .asked_when(|form| is_characteristic(form) || from_restraints(form))
    .help("With design forces and a known effective height it may be blank, and the top is then taken as held.");
pub static H_EFF: Field = Field::number("h_eff", "h_ef", "Effective height", Unit::M, (0.2, 40.0))
    .meaning(Meaning::EffectiveHeight)
    .when(|form| !from_restraints(form));
pub static RESTRAINT: Menu<TopRestraint> = Menu::among(
    "restraint",
    "Held at the top by",
    &[
        Choice { label: "Concrete", ..TopRestraint::BuiltIn.choice() },
        Choice { label: "Timber", ..TopRestraint::Held.choice() },
        Choice { label: "Nothing", ..TopRestraint::Free.choice() },
    ],
)
.help("Concrete: a floor or roof that bears on the wall, with another or a foundation below. Timber: anything else that is tied to it.")
.when(from_restraints);

options! {
    pub enum Sides {
        None => Choice::new("0", "None"),
        One => Choice::new("1", "One"),
        Both => Choice::new("2", "Both"),
    }
}

pub static SIDES: Menu<Sides> = Menu::new("sides_held", "Edges held by cross walls")
    .meaning(Meaning::SidesHeld)
    .or(Sides::None.key())
    .when(|form| from_restraints(form) && !form.is(&RESTRAINT, TopRestraint::Free));

pub static FREE_STANDING: Menu<YesNo> = restraint::FREE_STANDING
    .when(|form| is_characteristic(form) && under_bs5628(form) && form.is(&RESTRAINT, TopRestraint::Free));

/// An effective height that is entered can mean a free top too.
fn may_sway(form: &Form) -> bool {
    !from_restraints(form) || form.is(&RESTRAINT, TopRestraint::Free)
}

fn has_other_leaf_in_wind(form: &Form) -> bool {
    is_characteristic(form) && form.is(&CONSTRUCTION, Construction::Cavity)
}

static UNIT: Menu<FlexuralUnit> = flexure::UNIT.optional("From the masonry").when(is_characteristic);
static OTHER_UNIT: Menu<FlexuralUnit> = flexure::OTHER_UNIT.optional("The weakest").when(has_other_leaf_in_wind);
static DPC_AT_FOOT: Menu<YesNo> = flexure::DPC_AT_FOOT.when(|form| is_characteristic(form) && may_sway(form));

pub static FLEXURE: Group = Group {
    title: "Flexural strength",
    folded: true,
    fields: &[
        &UNIT.field,
        &flexure::PARALLEL.overriding().when(is_characteristic),
        &flexure::PERPENDICULAR.overriding().when(is_characteristic),
        &OTHER_UNIT.field,
        &flexure::OTHER_PARALLEL.overriding().when(has_other_leaf_in_wind),
        &flexure::OTHER_PERPENDICULAR.overriding().when(has_other_leaf_in_wind),
    ],
};
pub static LOADS: Group = Group {
    title: "Code and loads",
    folded: false,
    fields: &[&plain::CODE.field, &LOADS_GIVEN.field, &GK, &QK, &FLOORS, &WIND, &N_ED, &M_TOP, &M_MID, &M_FOOT],
};
pub static WALL: Group = Group {
    title: "Wall",
    folded: false,
    fields: &[
        &CONSTRUCTION.field,
        &T,
        &OTHER_LEAF,
        &PIER_SPACING,
        &PIER_WIDTH,
        &PIER_T,
        &LENGTH,
        &HEIGHT,
        &DENSITY,
        &HEIGHT_GIVEN.field,
        &H_EFF,
        &RESTRAINT.field,
        &SIDES.field,
        &FREE_STANDING.field,
        &DPC_AT_FOOT.field,
    ],
};
pub static MORE: Group = Group {
    title: "More on the wall",
    folded: true,
    fields: &[&WIND_SHARE, &plain::NARROW_BRICK.field, &masonry::THICKNESS.field],
};
pub static CODE_VALUES: Group = Group {
    title: "Code values",
    folded: true,
    fields: &[
        &factors::GAMMA_G.field,
        &factors::GAMMA_G_MIN.field,
        &factors::GAMMA_Q.field,
        &combinations::GAMMA_W,
        &combinations::GAMMA_ALL,
        &combinations::PSI_Q,
        &combinations::PSI_W,
        &stiffness::SHORT_TERM.field,
        &factors::GAMMA_FLEXURE.field,
        &racking::GAMMA_V_PLAIN,
        &ec6::shear::FVK0,
        &restraint::SLENDERNESS_LIMIT,
        &panel::SIDE_LIMIT,
        &panel::AREA_LIMIT,
        &thickness::PIER_FACTOR,
        &bs5628::strength::EDITION.field,
        &ec6::strength::K,
        &ec6::strength::SHAPE_FACTOR,
    ],
};

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&plain::CODE, Code::Ec6);
    form.choose(&RESTRAINT, TopRestraint::Held);
    form.choose(&FK_GIVEN, StrengthGiven::FromUnits);
}
