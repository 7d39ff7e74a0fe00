//! The inputs of a panel.

use crate::codes::bs5628::annex_a::Method;
use crate::codes::masonry::StrengthGiven;
use crate::codes::panel::{self, PanelMortar, PanelUnit};
use crate::codes::reinforced::{bending, column, racking, stiffness};
use crate::codes::{CODE, combinations, factors, plain, under_bs5628};
use crate::input::{Choice, Field, Form, Group, Menu, YesNo, options};
use crate::mechanics::yield_line::Edge;
use crate::sheet::Unit;

const SIDES: (f64, f64) = (0.3, 30.0);
const THICKNESSES: (f64, f64) = (70.0, 1000.0);
const STRENGTHS: (f64, f64) = (0.02, 4.0);

pub static LENGTH: Field = Field::number("length", "L", "Length", Unit::M, SIDES);
pub static HEIGHT: Field = Field::number("height", "h", "Height", Unit::M, SIDES);
pub static T: Field = Field::number("t", "t", "Thickness of the leaf", Unit::Mm, THICKNESSES);
pub static WIND: Field = Field::number("wk", "w_k", "Wind pressure", Unit::KnPerM2, (0.01, 20.0));
pub static ROLE: Menu<YesNo> = Menu::among("essential", "The structure needs it to stand", YesNo::YES_FIRST)
    .or(YesNo::Yes.key())
    .when(under_bs5628);
pub static VERTICAL: Field = Field::number("gk", "g_k", "Vertical dead load", Unit::KnPerM, (0.0, 1000.0))
    .optional("none")
    .help("The least that is sure to be on this leaf at mid-height.");

options! {
    impl Edge {
        Free => Choice::new("free", "Free"),
        Simple => Choice::new("simple", "Simple"),
        Fixed => Choice::new("fixed", "Fixed"),
    }
}

pub static LEFT: Menu<Edge> = Menu::new("left", "Left edge");
pub static RIGHT: Menu<Edge> = Menu::new("right", "Right edge");
pub static BOTTOM: Menu<Edge> = Menu::new("bottom", "Bottom edge");
pub static TOP: Menu<Edge> = Menu::new("top", "Top edge");

static FKX_GIVEN: Menu<StrengthGiven> = Menu::switch(
    "fkx_given",
    "Flexural strength",
    StrengthGiven::Typed.key(),
    &[
        StrengthGiven::Typed.choice().implied_by(&["fkx_parallel", "fkx_perpendicular"]),
        StrengthGiven::FromUnits.choice().implied_by(&["unit"]),
    ],
);

fn is_typed(form: &Form) -> bool {
    form.is(&FKX_GIVEN, StrengthGiven::Typed)
}

pub static PARALLEL: Field =
    Field::number("fkx_parallel", "f_kx1", "Failing along a bed joint", Unit::NPerMm2, STRENGTHS).when(is_typed);
pub static PERPENDICULAR: Field =
    Field::number("fkx_perpendicular", "f_kx2", "Failing across them", Unit::NPerMm2, STRENGTHS).when(is_typed);
pub static UNIT: Menu<PanelUnit> = Menu::new("unit", "Unit").when(|form| !is_typed(form));
pub static MORTAR: Menu<PanelMortar> = Menu::new("mortar", "Mortar").when(|form| !is_typed(form));
pub static FK: Field = Field::number("fk", "f_k", "Compressive strength", Unit::NPerMm2, (0.5, 50.0))
    .help("Along the courses, if the panel is reinforced.")
    .when(|form| is_reinforced(form) || !form.text(VERTICAL.key).trim().is_empty());

options! {
    enum Leaves {
        One => Choice::new("one", "Single leaf"),
        Two => Choice::new("two", "Cavity wall"),
    }
}

static LEAVES: Menu<Leaves> = Menu::switch(
    "leaves_given",
    "Leaves",
    Leaves::One.key(),
    &[Leaves::One.choice(), Leaves::Two.choice().implied_by(&["t2"])],
);

fn is_cavity(form: &Form) -> bool {
    form.is(&LEAVES, Leaves::Two)
}

pub static T2: Field = Field::number("t2", "t_2", "Second leaf", Unit::Mm, THICKNESSES).when(is_cavity);
pub static PARALLEL_2: Field =
    Field::number("fkx_parallel2", "f_kx1,2", "Second leaf, along a joint", Unit::NPerMm2, STRENGTHS)
        .when(|form| is_cavity(form) && is_typed(form));
pub static PERPENDICULAR_2: Field =
    Field::number("fkx_perpendicular2", "f_kx2,2", "Second leaf, across them", Unit::NPerMm2, STRENGTHS)
        .when(|form| is_cavity(form) && is_typed(form));
pub static UNIT_2: Menu<PanelUnit> =
    Menu::new("unit2", "Unit of the second leaf").when(|form| is_cavity(form) && !is_typed(form));

options! {
    enum JointSteel {
        None => Choice::new("none", "None"),
        Reinforced => Choice::new("steel", "Reinforced"),
    }
}

static STEEL_GIVEN: Menu<JointSteel> = Menu::switch(
    "steel_given",
    "In the first leaf",
    JointSteel::None.key(),
    &[JointSteel::None.choice(), JointSteel::Reinforced.choice().implied_by(&["as", "spacing"])],
);

fn is_reinforced(form: &Form) -> bool {
    form.is(&STEEL_GIVEN, JointSteel::Reinforced)
}

pub static STEEL: Field = Field::number("as", "A_s", "Steel at each face", Unit::Mm2, (2.0, 120.0))
    .help("In one bed joint.")
    .when(is_reinforced);
pub static SPACING: Field =
    Field::number("spacing", "s", "Vertical spacing", Unit::Mm, (60.0, 1500.0)).when(is_reinforced);
pub static D: Field = Field::number("d", "d", "Effective depth", Unit::Mm, (20.0, 1000.0)).when(is_reinforced);
pub static FY: Field = Field::number("fy", "f_y", "Yield strength", Unit::NPerMm2, (200.0, 700.0)).when(is_reinforced);
pub static METHOD: Menu<Method> = Menu::new("method", "Annex A method")
    .or(Method::BothWays.key())
    .when(|form| is_reinforced(form) && under_bs5628(form));

pub static EDGE_STRENGTH: Field =
    Field::number("fv_edge", "f_v", "Shear strength at an edge", Unit::NPerMm2, (0.02, 1.0)).overriding();

pub static GROUPS: [Group; 5] = [
    Group {
        title: "Code, panel and loads",
        folded: false,
        fields: &[&CODE.field, &LENGTH, &HEIGHT, &T, &LEAVES.field, &T2, &WIND, &ROLE.field, &VERTICAL],
    },
    Group { title: "Edges", folded: false, fields: &[&TOP.field, &BOTTOM.field, &LEFT.field, &RIGHT.field] },
    Group {
        title: "Masonry",
        folded: false,
        fields: &[
            &FKX_GIVEN.field,
            &PARALLEL,
            &PERPENDICULAR,
            &PARALLEL_2,
            &PERPENDICULAR_2,
            &UNIT.field,
            &UNIT_2.field,
            &MORTAR.field,
            &FK,
        ],
    },
    Group {
        title: "Bed-joint steel",
        folded: false,
        fields: &[&STEEL_GIVEN.field, &STEEL, &SPACING, &D, &FY, &METHOD.field],
    },
    Group {
        title: "Code values",
        folded: true,
        fields: &[
            &combinations::GAMMA_W,
            &factors::GAMMA_G.field,
            &factors::GAMMA_G_MIN.field,
            &factors::GAMMA_FLEXURE.field,
            &factors::GAMMA_M.field,
            &plain::GAMMA_PLAIN,
            &factors::GAMMA_S.field,
            &racking::GAMMA_V_PLAIN,
            &EDGE_STRENGTH,
            &bending::MOMENT_CAP,
            &panel::AREA_LIMIT,
            &panel::SIDE_LIMIT,
            &column::SLENDERNESS_LIMIT,
            &stiffness::SHORT_TERM.field,
        ],
    },
];
