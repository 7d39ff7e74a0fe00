//! The inputs of a laterally loaded wall.

use super::base::fields::has_base;
use crate::calculators::common::bars::{AREAS, LayerFields, MAIN, MOST_BARS, SIZES, SteelGiven};
use crate::calculators::common::cross_section::DEPTHS;
use crate::calculators::common::detailing::{AGGREGATE, CORE, COVER};
use crate::calculators::common::materials::{BARS_IN, FY};
use crate::calculators::common::pitch::Pitch;
use crate::codes::factors::partial;
use crate::codes::masonry::{FK_GIVEN, Infill, StrengthGiven};
use crate::codes::reinforced::{anchorage, bending, racking, stiffness};
use crate::codes::{CODE, Code, bs5628, combinations, earth, ec6, factors, flexure, panel, plain, restraint};
use crate::input::{Choice, Field, Form, Group, Menu, Table, YesNo, options};
use crate::mechanics::stem::Ends;
use crate::sheet::{Meaning, Unit};

const HEIGHTS: (f64, f64) = (0.2, 15.0);
const THICKNESSES: (f64, f64) = (75.0, 2000.0);

options! {
    pub enum Construction {
        GroutedCavity => Choice::new("grouted-cavity", "Grouted cavity"),
        Pocket => Choice::new("pocket", "Pocket"),
        Quetta => Choice::new("quetta", "Quetta bond"),
        HollowBlock => Choice::new("hollow-block", "Hollow blockwork"),
    }
}

pub static FORM: Menu<Construction> = Menu::new("form", "Construction");

impl Construction {
    /// A cavity or a pocket may take bars at any spacing.
    pub fn pitch(self) -> Option<Pitch> {
        match self {
            Self::HollowBlock => Some(Pitch::BlockCores),
            Self::Quetta => Some(Pitch::QuettaPockets),
            Self::GroutedCavity | Self::Pocket => None,
        }
    }
}

options! {
    impl Ends {
        Cantilever => Choice::new("cantilever", "Cantilever"),
        Simple => Choice::new("simple", "Simple"),
        Propped => Choice::new("propped", "Propped"),
    }
}

pub static SUPPORT: Menu<Ends> = Menu::new("support", "Supports").or(Ends::Cantilever.key());
pub static HEIGHT: Field = Field::number("height", "H", "Height", Unit::M, HEIGHTS)
    .meaning(Meaning::Height)
    .help("The effective span: from the base to the top or its prop.");
pub static T: Field = Field::number("t", "t", "Thickness", Unit::Mm, THICKNESSES).meaning(Meaning::Thickness);
pub static D: Field = Field::number("d", "d", "Effective depth", Unit::Mm, DEPTHS)
    .meaning(Meaning::EffectiveDepth)
    .help("At the base, or in the span if simply supported.");
pub static SPACING: Field =
    Field::number("spacing", "s", "Spacing of the steel", Unit::Mm, (50.0, 5000.0)).meaning(Meaning::SteelSpacing);
pub static POCKET: Field = Field::number("pocket_width", "b_p", "Pocket width", Unit::Mm, (50.0, 1500.0))
    .meaning(Meaning::PocketWidth)
    .when(|form| form.is(&FORM, Construction::Pocket));
pub static CAVITY: Field = Field::number("cavity", "c_w", "Cavity width", Unit::Mm, (10.0, 1000.0))
    .meaning(Meaning::CavityWidth)
    .optional("not checked")
    .when(|form| form.is(&FORM, Construction::GroutedCavity));
pub static SECONDARY: Field = Field::number("secondary", "A_sec", "Secondary steel", Unit::Mm2PerM, (1.0, 10_000.0))
    .meaning(Meaning::SecondarySteel)
    .optional("not checked")
    .when(|form| !form.is(&FORM, Construction::Pocket));

pub fn is_cantilever(form: &Form) -> bool {
    form.is(&SUPPORT, Ends::Cantilever)
}

pub const STEP_LEVEL: Field = Field::number("level", "y", "Above", Unit::M, (0.1, 15.0));
pub const STEP_T: Field = Field::number("t", "t", "Thickness", Unit::Mm, THICKNESSES).meaning(Meaning::Thickness);
pub const STEP_D: Field = Field::number("d", "d", "Depth", Unit::Mm, DEPTHS).meaning(Meaning::EffectiveDepth);
pub const STEP_STEEL: Field =
    Field::number("as", "A_s", "Steel", Unit::Mm2, AREAS).meaning(Meaning::SteelArea).optional("same");
pub static STEPS: Field =
    Field::table("step", "Steps", &Table::new("Step", &[STEP_LEVEL, STEP_T, STEP_D, STEP_STEEL], |_| (0, 3)))
        .help("The thinner stem above each level, lowest first.")
        .when(is_cantilever);

options! {
    pub enum SoilGiven {
        None => Choice::new("none", "None"),
        ByCoefficient => Choice::new("ka", "By Ka"),
        ByFriction => Choice::new("phi", "By friction"),
    }
}

pub static RETAINS: Menu<SoilGiven> = Menu::switch(
    "soil_given",
    "Retained soil",
    SoilGiven::None.key(),
    &[
        SoilGiven::None.choice(),
        SoilGiven::ByCoefficient.choice().implied_by(&["ka"]),
        SoilGiven::ByFriction.choice().implied_by(&["phi"]),
    ],
);

/// A link that gives the soil's weight and nothing else is asked for the coefficient, and never loses its soil.
pub fn has_soil(form: &Form) -> bool {
    !form.is(&RETAINS, SoilGiven::None)
        || (form.text(RETAINS.field.key).is_empty() && !form.rows("soil_weight").is_empty())
}

pub static SOIL_WEIGHT: Field =
    Field::number("soil_weight", "γ", "Unit weight", Unit::KnPerM3, (3.0, 30.0)).when(has_soil);
pub static KA: Field = Field::number("ka", "K_a", "Pressure coefficient", Unit::None, (0.1, 3.0))
    .when(|form| has_soil(form) && !form.is(&RETAINS, SoilGiven::ByFriction));
pub static PHI: Field = Field::number("phi", "φ", "Friction angle", Unit::Degrees, (5.0, 50.0))
    .when(|form| form.is(&RETAINS, SoilGiven::ByFriction));

options! {
    pub enum EarthState {
        Active => Choice::new("active", "Active"),
        AtRest => Choice::new("at-rest", "At rest"),
    }
}

pub static EARTH: Menu<EarthState> = Menu::new("earth", "Earth pressure")
    .optional("By the supports")
    .help("Active needs a wall that can lean a little. One that is held feels the pressure at rest.")
    .when(|form| form.is(&RETAINS, SoilGiven::ByFriction));
pub static SLOPE: Field = Field::number("slope", "β", "Slope of the ground", Unit::Degrees, (0.0, 45.0))
    .optional("level")
    .help("Rising away from the wall.")
    .when(has_soil);
pub static LINE_LOAD: Field = Field::number("line_load", "Q_L", "Line load on the ground", Unit::KnPerM, (0.0, 500.0))
    .optional("none")
    .help("Parallel to the wall. It is taken as imposed.")
    .when(has_soil);
pub static LINE_DISTANCE: Field =
    Field::number("line_distance", "a_L", "Its distance behind the wall", Unit::M, (0.0, 30.0))
        .when(|form| has_soil(form) && is_entered(form, &LINE_LOAD));
pub static ABOVE_PROP: Field = Field::number("above_prop", "h_a", "Soil above the prop", Unit::M, (0.0, 7.5))
    .optional("none")
    .when(|form| has_soil(form) && !is_cantilever(form));
pub static FENCE: Field = Field::number("fence", "h_f", "Height of a fence on top", Unit::M, (0.0, 5.0))
    .optional("none")
    .help("It is taken as solid, and catches the wind pressure.")
    .when(is_cantilever);
pub static BARRIER: Field = Field::number("barrier", "Q_b", "Load on a barrier on top", Unit::KnPerM, (0.0, 50.0))
    .optional("none")
    .help("Horizontal and imposed. It may push either way.")
    .when(is_cantilever);
pub static BARRIER_HEIGHT: Field =
    Field::number("barrier_height", "h_b", "Its height above the wall", Unit::M, (0.0, 3.0))
        .or("1.1")
        .when(|form| is_cantilever(form) && is_entered(form, &BARRIER));

fn is_entered(form: &Form, field: &Field) -> bool {
    !form.text(field.key).trim().is_empty()
}

pub static SURCHARGE: Field =
    Field::number("surcharge", "q", "Surcharge", Unit::KnPerM2, (0.0, 200.0)).or("0").asked().when(has_soil);
pub static RETAINED: Field =
    Field::number("retained", "h_e", "Height of soil", Unit::M, (0.05, 15.0)).optional("full height").when(has_soil);
pub static WATER: Field = Field::number("water", "h_w", "Height of water", Unit::M, (0.0, 15.0)).optional("drained");
pub static WIND: Field = Field::number("wk", "w_k", "Wind pressure", Unit::KnPerM2, (0.0, 20.0))
    .optional("0.6 in the open")
    .asked()
    .help("Enter 0 for a wall under cover. In a link without it, it is 0.6 where over 0.5 m stands above the soil.");
pub static FREE_STANDING: Menu<YesNo> = Menu::new("free_standing", "Free-standing, with no brittle finishes")
    .or(YesNo::No.key())
    .help("It counts while wind causes most of the moment.")
    .when(is_cantilever);
static DPC_AT_FOOT: Menu<YesNo> = flexure::DPC_AT_FOOT
    .help("It matters only to a wall in wind that fails with its bars, and might pass without them.")
    .when(|form| is_cantilever(form) && !has_soil(form));
pub static ACCIDENTAL: Field =
    Field::number("accidental", "A_k", "Accidental pressure", Unit::KnPerM2, (0.0, 200.0)).optional("none");

pub static GK: Field = Field::number("gk", "g_k", "Dead load on top", Unit::KnPerM, (0.0, 3000.0))
    .optional("none")
    .help("It helps, so enter only what is sure to be there. Count the rest as imposed.")
    .when(|form| !is_cantilever(form));
pub static QK: Field = Field::number("qk", "q_k", "Imposed load on top", Unit::KnPerM, (0.0, 3000.0))
    .optional("none")
    .when(|form| !is_cantilever(form));
pub static ECCENTRICITY: Field = Field::number("e", "e", "Eccentricity of the load on top", Unit::Mm, (0.0, 1000.0))
    .or("0")
    .help("From the middle of the wall. It is tried on both sides.")
    .when(has_load_on_top);
pub static DENSITY: Field = Field::number("density", "γ_w", "Unit weight of the wall", Unit::KnPerM3, (3.0, 35.0))
    .optional("not counted")
    .asked_when(|form| has_base(form) || has_load_on_top(form))
    .help("A base needs it, and so does a load on top.")
    .when(|form| has_base(form) || has_load_on_top(form) || !has_soil(form));

fn has_load_on_top(form: &Form) -> bool {
    !is_cantilever(form) && (is_entered(form, &GK) || is_entered(form, &QK))
}

pub static SECOND: LayerFields = LayerFields {
    given: Menu::switch(
        "second_given",
        "At the other face",
        SteelGiven::None.key(),
        &[
            SteelGiven::None.choice(),
            SteelGiven::Area.choice().implied_by(&["as2"]),
            SteelGiven::Bars.choice().implied_by(&["bars2", "bar_size2"]),
        ],
    ),
    area: Field::number("as2", "A_s2", "Steel area at the other face", Unit::Mm2, AREAS)
        .meaning(Meaning::SteelArea)
        .when(|form| form.is(&SECOND.given, SteelGiven::Area)),
    count: Field::count("bars2", "n_2", "Bars at the other face", MOST_BARS)
        .meaning(Meaning::BarCount)
        .when(|form| form.is(&SECOND.given, SteelGiven::Bars)),
    size: Field::listed("bar_size2", "Their size", SIZES)
        .meaning(Meaning::BarSize)
        .measuring("ϕ_2", Unit::Mm)
        .when(|form| form.is(&SECOND.given, SteelGiven::Bars)),
};
pub static D2: Field = Field::number("d2", "d_2", "Their distance from that face", Unit::Mm, DEPTHS)
    .meaning(Meaning::BarInset)
    .help("To their centres.")
    .when(|form| !form.is(&SECOND.given, SteelGiven::None));

options! {
    pub enum Spanning {
        Arching => Choice::new("arching", "Arching"),
        Flexure => Choice::new("flexure", "Flexure"),
    }
}

pub static BETWEEN_METHOD: Menu<Spanning> = Menu::new("between", "The masonry spans by").or(Spanning::Arching.key());
pub static FK_ALONG: Field =
    Field::number("fk_along", "f_k,h", "Strength along the courses", Unit::NPerMm2, (0.2, 50.0))
        .optional("a third of fk")
        .when(|form| form.is(&BETWEEN_METHOD, Spanning::Arching));
pub static FKX: Field = Field::number("fkx", "f_kx", "Flexural strength", Unit::NPerMm2, (0.05, 4.0))
    .help("For a failure plane perpendicular to the bed joints.")
    .when(|form| form.is(&BETWEEN_METHOD, Spanning::Flexure));

pub static GAMMA_M_ACCIDENTAL: Field = partial("gamma_m_acc", "γ_m,acc", "Partial factor, masonry, accidental");
pub static GAMMA_V_ACCIDENTAL: Field = partial("gamma_v_acc", "γ_v,acc", "Partial factor, shear, accidental");
pub static FKX_UPSTAND: Field =
    Field::number("fkx_upstand", "f_kx1", "Flexural strength of an upstand", Unit::NPerMm2, (0.01, 1.0)).overriding();

pub static WALL: Group = Group {
    title: "Code and wall",
    folded: false,
    fields: &[&CODE.field, &FORM.field, &SUPPORT.field, &HEIGHT, &T, &D, &POCKET, &CAVITY, &DENSITY, &STEPS],
};
pub static LOADS: Group = Group {
    title: "Characteristic loads",
    folded: false,
    fields: &[
        &RETAINS.field,
        &SOIL_WEIGHT,
        &KA,
        &PHI,
        &EARTH.field,
        &SLOPE,
        &SURCHARGE,
        &RETAINED,
        &ABOVE_PROP,
        &WATER,
        &WIND,
        &FREE_STANDING.field,
        &GK,
        &QK,
        &ECCENTRICITY,
    ],
};
pub static OTHER_LOADS: Group = Group {
    title: "Other loads",
    folded: true,
    fields: &[&LINE_LOAD, &LINE_DISTANCE, &FENCE, &BARRIER, &BARRIER_HEIGHT, &ACCIDENTAL, &DPC_AT_FOOT.field],
};
pub static STEEL: Group = Group {
    title: "Steel in each position",
    folded: false,
    fields: &[
        &MAIN.given.field,
        &MAIN.area,
        &MAIN.count,
        &MAIN.size,
        &SPACING,
        &SECOND.given.field,
        &SECOND.area,
        &SECOND.count,
        &SECOND.size,
        &D2,
        &FY,
        &BARS_IN.field,
    ],
};
pub static BETWEEN: Group =
    Group { title: "Between pockets or cores", folded: true, fields: &[&BETWEEN_METHOD.field, &FK_ALONG, &FKX] };
pub static DETAILING: Group =
    Group { title: "Detailing", folded: true, fields: &[&SECONDARY, &CORE, &COVER, &AGGREGATE] };
pub static CODE_VALUES: Group = Group {
    title: "Code values",
    folded: true,
    fields: &[
        &combinations::GAMMA_E.field,
        &factors::GAMMA_G.field,
        &factors::GAMMA_G_MIN.field,
        &factors::GAMMA_Q.field,
        &combinations::GAMMA_W,
        &combinations::GAMMA_ALL,
        &combinations::PSI_Q,
        &combinations::PSI_W,
        &combinations::ACCIDENTAL_EARTH.field,
        &combinations::ACCIDENTAL_IMPOSED.field,
        &combinations::ACCIDENTAL_WIND.field,
        &factors::GAMMA_S.field,
        &factors::GAMMA_V.field,
        &factors::GAMMA_B.field,
        &factors::GAMMA_FLEXURE.field,
        &FKX_UPSTAND,
        &flexure::PARALLEL.overriding(),
        &plain::GAMMA_PLAIN,
        &racking::GAMMA_V_PLAIN,
        &stiffness::SHORT_TERM.field,
        &panel::SIDE_LIMIT,
        &GAMMA_M_ACCIDENTAL,
        &GAMMA_V_ACCIDENTAL,
        &ec6::strength::K,
        &ec6::strength::SHAPE_FACTOR,
        &bending::MOMENT_CAP,
        &bending::LEAST_STEEL_RATIO,
        &bs5628::shear::FV_MORTAR,
        &ec6::shear::FVK0,
        &ec6::shear::STRUT_RATIO,
        &stiffness::SPAN_DEPTH_LIMIT,
        &anchorage::BOND_STRENGTH,
        &ec6::bond::LAP_FACTOR,
        &restraint::SLENDERNESS_LIMIT,
        &anchorage::BASE_BOND_STRENGTH,
        &earth::GAMMA_PHI,
        &earth::GAMMA_Q_GROUND,
        &earth::GAMMA_TOPPLING,
        &earth::SAFETY_OVERTURNING,
        &earth::SAFETY_SLIDING,
        &earth::SAFETY_BEARING,
        &earth::KERN,
    ],
};

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&CODE, Code::Ec6);
    form.choose(&FORM, Construction::GroutedCavity);
    form.choose(&RETAINS, SoilGiven::ByFriction);
    form.choose(&MAIN.given, SteelGiven::Bars);
    form.choose(&BARS_IN, Infill::Concrete);
    form.choose(&FK_GIVEN, StrengthGiven::FromUnits);
}
