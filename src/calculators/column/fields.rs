//! The inputs of a column or a loadbearing wall.

use crate::calculators::common::bars::{LayerFields, LinksGiven, MOST_BARS, SIZES, SteelGiven};
use crate::calculators::common::materials;
use crate::codes::flexure::{self, FlexuralUnit};
use crate::codes::masonry::{FK_GIVEN, StrengthGiven};
use crate::codes::reinforced::{anchorage, bending, links, racking, stiffness};
use crate::codes::restraint::{self, TopRestraint};
use crate::codes::{CODE, Code, bs5628, combinations, ec6, factors, panel, plain, under_bs5628};
use crate::input::{Choice, Field, Form, Group, Menu, Table, YesNo, options};
use crate::sheet::{Meaning, Unit};

const AREAS: (f64, f64) = (0.0, 100_000.0);
const HEIGHTS: (f64, f64) = (0.2, 40.0);
const COVERS: (f64, f64) = (10.0, 2500.0);

options! {
    pub enum MemberKind {
        Column => Choice::new("column", "Column"),
        SolidWall => Choice::new("wall", "Solid wall"),
        CavityLeaf => Choice::new("cavity", "Leaf of a cavity wall"),
        GroutedCavity => Choice::new("grouted", "Grouted cavity wall"),
    }
}

pub static MEMBER: Menu<MemberKind> = Menu::new("member", "Member").or(MemberKind::Column.key());

pub fn is_column(form: &Form) -> bool {
    form.is(&MEMBER, MemberKind::Column)
}

options! {
    pub enum LoadsGiven {
        Design => Choice::new("design", "Design forces"),
        Characteristic => Choice::new("characteristic", "Characteristic"),
    }
}

pub static LOADS_GIVEN: Menu<LoadsGiven> = Menu::switch(
    "loads_given",
    "Loads",
    LoadsGiven::Design.key(),
    &[
        LoadsGiven::Design.choice().implied_by(&["n_ed", "m_ed"]),
        LoadsGiven::Characteristic.choice().implied_by(&["gk", "qk", "wk", "density"]),
    ],
);

fn is_typed(form: &Form) -> bool {
    form.is(&LOADS_GIVEN, LoadsGiven::Design)
}

fn is_characteristic(form: &Form) -> bool {
    !is_typed(form)
}

pub const CASE_LOAD: Field = Field::number("n_ed", "N_Ed", "Axial compression", Unit::Kn, (-20_000.0, 50_000.0));
pub const CASE_MOMENT: Field = Field::number("m_ed", "M_Ed", "Moment", Unit::KnM, (-20_000.0, 20_000.0));
pub static N_ED: Field = CASE_LOAD.when(is_typed);
pub static M_ED: Field = CASE_MOMENT.help("Positive compresses face 1.").when(is_typed);
pub static M_ED_Y: Field = Field::number("m_ed_y", "M_Ed,y", "Moment about the other axis", Unit::KnM, (0.0, 20_000.0))
    .optional("none")
    .when(|form| is_column(form) && is_typed(form));
pub static V_ED: Field =
    Field::number("v_ed", "V_Ed", "Shear", Unit::Kn, (0.0, 10_000.0)).optional("not checked").when(is_typed);
pub static CASES: Field =
    Field::table("case", "Further load cases", &Table::new("Further case", &[CASE_LOAD, CASE_MOMENT], |_| (0, 40)))
        .help("Each acts with the same shear, and the same moment about the other axis.")
        .when(is_typed);

options! {
    pub enum MomentAt {
        Top => Choice::new("top", "The top"),
        Bow => Choice::new("bow", "Mid-height"),
    }
}

pub static MOMENT_AT: Menu<MomentAt> = Menu::new("moment_at", "The moment acts at")
    .or(MomentAt::Top.key())
    .help("It matters only to unreinforced masonry that is held at its top.")
    .when(|form| is_typed(form) && under_bs5628(form));

const LOADS: (f64, f64) = (0.0, 20_000.0);
pub static GK: Field =
    Field::number("gk", "G_k", "Dead load on top", Unit::Kn, LOADS).or("0").asked().when(is_characteristic);
pub static QK: Field =
    Field::number("qk", "Q_k", "Imposed load on top", Unit::Kn, LOADS).or("0").asked().when(is_characteristic);
pub static ECCENTRICITY: Field =
    Field::number("e", "e", "Eccentricity of the loads on top", Unit::Mm, (-2500.0, 2500.0))
        .or("0")
        .help("From the middle, towards face 1.")
        .when(is_characteristic);
pub static DENSITY: Field =
    Field::number("density", "γ_w", "Unit weight", Unit::KnPerM3, (3.0, 30.0)).when(is_characteristic);
pub static WIND: Field = Field::number("wk", "w_k", "Wind pressure", Unit::KnPerM2, (0.0, 20.0))
    .optional("none")
    .asked()
    .help("Enter 0 for a member under cover. In a link without it, it is 0.6 on one that is free at its top or stiffens a wall.")
    .when(is_characteristic);
pub static FREE_STANDING: Menu<YesNo> = restraint::FREE_STANDING
    .help("Span/depth may then be 30% more, and BS 5628 takes 1.2 times the wind, not 1.4.")
    .when(is_cantilever_in_wind);

fn is_cantilever_in_wind(form: &Form) -> bool {
    is_characteristic(form) && form.is(&RESTRAINT, TopRestraint::Free)
}

fn has_other_leaf_in_wind(form: &Form) -> bool {
    is_characteristic(form) && form.is(&MEMBER, MemberKind::CavityLeaf)
}

static UNIT: Menu<FlexuralUnit> = flexure::UNIT.optional("From the masonry").when(is_characteristic);
static OTHER_UNIT: Menu<FlexuralUnit> = flexure::OTHER_UNIT.optional("The weakest").when(has_other_leaf_in_wind);
static DPC_AT_FOOT: Menu<YesNo> = flexure::DPC_AT_FOOT.when(is_characteristic);

options! {
    enum WallGiven {
        None => Choice::new("none", "Nothing"),
        Wall => Choice::new("wall", "A wall"),
    }
}

static WALL_GIVEN: Menu<WallGiven> = Menu::switch(
    "wall_given",
    "It stiffens",
    WallGiven::None.key(),
    &[WallGiven::None.choice(), WallGiven::Wall.choice().implied_by(&["spacing", "wall_t", "fkx_perpendicular"])],
)
.when(|form| is_characteristic(form) && is_column(form));

fn has_wall(form: &Form) -> bool {
    form.is(&WALL_GIVEN, WallGiven::Wall)
}

pub static SPACING: Field = Field::number("spacing", "s", "Pier spacing", Unit::Mm, (200.0, 20_000.0)).when(has_wall);
pub static WALL_T: Field = Field::number("wall_t", "t_w", "Wall thickness", Unit::Mm, (70.0, 1000.0)).when(has_wall);
pub static FLEXURAL_STRENGTH: Field =
    Field::number("fkx_perpendicular", "f_kx2", "Wall's flexural strength", Unit::NPerMm2, (0.02, 4.0))
        .help("Spanning along the courses. In M4 or M6: 0.9 to 1.5 for clay bricks, and from 0.25 for blocks.")
        .when(has_wall);
pub static NARROW_BRICK: Menu<YesNo> = plain::narrow_brick().when(|form| under_bs5628(form) && !is_column(form));

pub static B: Field =
    Field::number("b", "b", "Width, or length of wall", Unit::Mm, (75.0, 10_000.0)).meaning(Meaning::Width);
pub static T: Field = Field::number("t", "t", "Thickness", Unit::Mm, (75.0, 5000.0))
    .meaning(Meaning::Thickness)
    .help("From face 1 to face 2.");
pub static OTHER_LEAF: Field = Field::number("other_leaf", "t_2", "The other leaf", Unit::Mm, (75.0, 1000.0))
    .when(|form| form.is(&MEMBER, MemberKind::CavityLeaf));
pub static CAVITY: Field = Field::number("cavity", "c_w", "Cavity width", Unit::Mm, (10.0, 1000.0))
    .meaning(Meaning::CavityWidth)
    .when(|form| form.is(&MEMBER, MemberKind::GroutedCavity));

options! {
    pub enum HeightGiven {
        Effective => Choice::new("effective", "Effective"),
        Clear => Choice::new("clear", "From restraints"),
    }
}

pub static HEIGHT_GIVEN: Menu<HeightGiven> = Menu::switch(
    "height_given",
    "Height",
    HeightGiven::Effective.key(),
    &[
        HeightGiven::Effective.choice().implied_by(&["h_eff"]),
        HeightGiven::Clear.choice().implied_by(&["height", "restraint"]),
    ],
)
.when(is_typed);

fn has_clear_height(form: &Form) -> bool {
    !form.is(&HEIGHT_GIVEN, HeightGiven::Effective)
}

pub static H_EFF: Field = Field::number("h_eff", "h_ef", "Effective height", Unit::M, HEIGHTS)
    .meaning(Meaning::EffectiveHeight)
    .when(|form| form.is(&HEIGHT_GIVEN, HeightGiven::Effective));
pub static HEIGHT: Field =
    Field::number("height", "h", "Clear height", Unit::M, HEIGHTS).meaning(Meaning::Height).when(has_clear_height);

pub static RESTRAINT: Menu<TopRestraint> = Menu::new("restraint", "At the top")
    .help("Being built in shortens only a wall's effective height.")
    .when(has_clear_height);
pub static H_EFF_Y: Field = Field::number("h_eff_y", "h_ef,y", "Effective height, other axis", Unit::M, HEIGHTS)
    .meaning(Meaning::EffectiveHeight)
    .optional("the same")
    .when(is_column);

macro_rules! face {
    ($name:ident, $n:literal) => {
        pub static $name: LayerFields = LayerFields {
            given: Menu::switch(
                concat!("steel_given", $n),
                concat!("Steel at face ", $n),
                SteelGiven::Area.key(),
                &[
                    SteelGiven::Area.choice().implied_by(&[concat!("as", $n)]),
                    SteelGiven::Bars.choice().implied_by(&[concat!("bars", $n), concat!("bar_size", $n)]),
                ],
            ),
            area: Field::number(concat!("as", $n), concat!("A_s", $n), "Steel area", Unit::Mm2, AREAS)
                .meaning(Meaning::SteelArea)
                .or("0")
                .help("With none at either face, the member is unreinforced.")
                .when(|form| form.is(&$name.given, SteelGiven::Area)),
            count: Field::count(concat!("bars", $n), concat!("n_", $n), concat!("Bars at face ", $n), MOST_BARS)
                .meaning(Meaning::BarCount)
                .when(|form| form.is(&$name.given, SteelGiven::Bars)),
            size: Field::listed(concat!("bar_size", $n), concat!("Bar size at face ", $n), SIZES)
                .meaning(Meaning::BarSize)
                .measuring(concat!("ϕ_", $n), Unit::Mm)
                .when(|form| form.is(&$name.given, SteelGiven::Bars)),
        };
    };
}
face!(FACE_1, "1");
face!(FACE_2, "2");

fn has_steel(form: &Form) -> bool {
    FACE_1.is_present(form) || FACE_2.is_present(form)
}

pub static D1: Field = Field::number("d1", "d_1", "Face 1 to its bars", Unit::Mm, COVERS)
    .meaning(Meaning::BarInset)
    .optional("no bars")
    .asked_when(|form| FACE_1.is_present(form))
    .when(has_steel);
pub static D2: Field = Field::number("d2", "d_2", "Face 2 to its bars", Unit::Mm, COVERS)
    .meaning(Meaning::BarInset)
    .optional("no bars")
    .asked_when(|form| FACE_2.is_present(form))
    .when(has_steel);
pub static D_SIDE: Field = Field::number("d_side", "d_y", "Side face to the corner bars", Unit::Mm, COVERS)
    .meaning(Meaning::BarInset)
    .optional("as d1, d2")
    .when(|form| is_column(form) && has_steel(form));
pub static FY: Field = materials::FY.when(has_steel);

pub static LINKS_GIVEN: Menu<LinksGiven> = Menu::switch(
    "links_given",
    "Links",
    LinksGiven::None.key(),
    &[
        Choice { label: "Not given", ..LinksGiven::None.choice() },
        LinksGiven::Links.choice().implied_by(&["link_size", "link_spacing"]),
    ],
)
.when(|form| is_column(form) && has_steel(form));
pub static LINK_SIZE: Field = Field::listed("link_size", "Link size", SIZES)
    .meaning(Meaning::LinkSize)
    .measuring("ϕ_v", Unit::Mm)
    .when(|form| form.is(&LINKS_GIVEN, LinksGiven::Links));
pub static LINK_SPACING: Field = Field::number("link_spacing", "s_v", "Link spacing", Unit::Mm, (25.0, 2000.0))
    .meaning(Meaning::LinkSpacing)
    .when(|form| form.is(&LINKS_GIVEN, LinksGiven::Links));

pub static FORCES: Group = Group {
    title: "Code and loads",
    folded: false,
    fields: &[
        &CODE.field,
        &LOADS_GIVEN.field,
        &N_ED,
        &M_ED,
        &GK,
        &QK,
        &WIND,
        &DENSITY,
        &WALL_GIVEN.field,
        &SPACING,
        &WALL_T,
        &FLEXURAL_STRENGTH,
    ],
};
pub static MORE_LOADS: Group = Group {
    title: "More on the loads",
    folded: true,
    fields: &[&V_ED, &CASES, &MOMENT_AT.field, &ECCENTRICITY, &FREE_STANDING.field],
};
pub static SHAPE: Group = Group {
    title: "Size",
    folded: false,
    fields: &[&MEMBER.field, &B, &T, &OTHER_LEAF, &CAVITY, &HEIGHT_GIVEN.field, &H_EFF, &HEIGHT, &RESTRAINT.field],
};
pub static STEEL: Group = Group {
    title: "Steel",
    folded: false,
    fields: &[
        &FACE_1.given.field,
        &FACE_1.area,
        &FACE_1.count,
        &FACE_1.size,
        &D1,
        &FACE_2.given.field,
        &FACE_2.area,
        &FACE_2.count,
        &FACE_2.size,
        &D2,
        &FY,
        &LINKS_GIVEN.field,
        &LINK_SIZE,
        &LINK_SPACING,
    ],
};
pub static FLEXURE: Group = Group {
    title: "Flexural strength, without steel",
    folded: true,
    fields: &[
        &UNIT.field,
        &flexure::PARALLEL.overriding().when(is_characteristic),
        &OTHER_UNIT.field,
        &flexure::OTHER_PARALLEL.overriding().when(has_other_leaf_in_wind),
        &DPC_AT_FOOT.field,
    ],
};
pub static OTHER_AXIS: Group = Group { title: "The other axis", folded: true, fields: &[&M_ED_Y, &H_EFF_Y, &D_SIDE] };
pub static CODE_VALUES: Group = Group {
    title: "Code values",
    folded: true,
    fields: &[
        &factors::GAMMA_S.field,
        &factors::GAMMA_B.field,
        &plain::GAMMA_PLAIN,
        &NARROW_BRICK.field,
        &factors::GAMMA_G.field,
        &factors::GAMMA_G_MIN.field,
        &factors::GAMMA_Q.field,
        &combinations::GAMMA_W,
        &combinations::GAMMA_ALL,
        &combinations::PSI_Q,
        &combinations::PSI_W,
        &factors::GAMMA_FLEXURE.field,
        &factors::GAMMA_V.field,
        &racking::GAMMA_V_PLAIN,
        &bs5628::shear::FV_MORTAR,
        &ec6::shear::FVK0,
        &ec6::shear::STRUT_RATIO,
        &links::NOMINAL_RATIO,
        &stiffness::SHORT_TERM.field,
        &stiffness::SPAN_DEPTH_LIMIT,
        &ec6::strength::K,
        &ec6::strength::SHAPE_FACTOR,
        &restraint::SLENDERNESS_LIMIT,
        &panel::SIDE_LIMIT,
        &bending::MOMENT_CAP,
        &anchorage::BOND_STRENGTH,
        &ec6::bond::LAP_FACTOR,
    ],
};

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&CODE, Code::Ec6);
    form.choose(&LOADS_GIVEN, LoadsGiven::Characteristic);
    form.choose(&RESTRAINT, TopRestraint::Held);
    form.choose(&FACE_1.given, SteelGiven::Bars);
    form.choose(&FACE_2.given, SteelGiven::Bars);
    form.choose(&FK_GIVEN, StrengthGiven::FromUnits);
}
