//! The inputs of a panel.

use crate::codes::panel::{self, MORTARS, UNITS};
use crate::codes::reinforced::{bending, column, racking, stiffness};
use crate::codes::{CODE, combinations, factors, plain, under_bs5628};
use crate::input::{Choice, Field, Form, Group};
use crate::sheet::Unit;

const SIDES: (f64, f64) = (0.3, 30.0);
const THICKNESSES: (f64, f64) = (70.0, 1000.0);
const STRENGTHS: (f64, f64) = (0.02, 4.0);
const EDGE: &[Choice] = &[Choice::new("free", "Free"), Choice::new("simple", "Simple"), Choice::new("fixed", "Fixed")];

pub static LENGTH: Field = Field::number("length", "L", "Length", Unit::M, SIDES);
pub static HEIGHT: Field = Field::number("height", "h", "Height", Unit::M, SIDES);
pub static T: Field = Field::number("t", "t", "Thickness of the leaf", Unit::Mm, THICKNESSES);
pub static WIND: Field = Field::number("wk", "w_k", "Wind pressure", Unit::KnPerM2, (0.01, 20.0));
pub static ROLE: Field = Field::choice(
    "essential",
    "The structure needs it to stand",
    &[Choice::new("yes", "Yes"), Choice::new("no", "No")],
)
.or("yes")
.when(under_bs5628);
pub static VERTICAL: Field = Field::number("gk", "g_k", "Vertical dead load", Unit::KnPerM, (0.0, 1000.0))
    .optional("none")
    .help("The least that is sure to be on this leaf at mid-height.");
pub static LEFT: Field = Field::choice("left", "Left edge", EDGE);
pub static RIGHT: Field = Field::choice("right", "Right edge", EDGE);
pub static BOTTOM: Field = Field::choice("bottom", "Bottom edge", EDGE);
pub static TOP: Field = Field::choice("top", "Top edge", EDGE);

static FKX_GIVEN: Field = Field::switch(
    "fkx_given",
    "Flexural strength",
    &[
        Choice::new("typed", "Known").implied_by(&["fkx_parallel", "fkx_perpendicular"]),
        Choice::new("units", "From unit and mortar").implied_by(&["unit"]),
    ],
);

fn is_typed(form: &Form) -> bool {
    form.is(&FKX_GIVEN, "typed")
}

pub static PARALLEL: Field =
    Field::number("fkx_parallel", "f_kx1", "Failing along a bed joint", Unit::NPerMm2, STRENGTHS).when(is_typed);
pub static PERPENDICULAR: Field =
    Field::number("fkx_perpendicular", "f_kx2", "Failing across them", Unit::NPerMm2, STRENGTHS).when(is_typed);
pub static UNIT: Field = Field::choice("unit", "Unit", UNITS).when(|form| !is_typed(form));
pub static MORTAR: Field = Field::choice("mortar", "Mortar", MORTARS).when(|form| !is_typed(form));
pub static FK: Field = Field::number("fk", "f_k", "Compressive strength", Unit::NPerMm2, (0.5, 50.0))
    .help("Along the courses, if the panel is reinforced.")
    .when(|form| is_reinforced(form) || !form.text(VERTICAL.key).trim().is_empty());

static LEAVES: Field = Field::switch(
    "leaves_given",
    "Leaves",
    &[Choice::new("one", "Single leaf"), Choice::new("two", "Cavity wall").implied_by(&["t2"])],
);

fn is_cavity(form: &Form) -> bool {
    form.is(&LEAVES, "two")
}

pub static T2: Field = Field::number("t2", "t_2", "Second leaf", Unit::Mm, THICKNESSES).when(is_cavity);
pub static PARALLEL_2: Field =
    Field::number("fkx_parallel2", "f_kx1,2", "Second leaf, along a joint", Unit::NPerMm2, STRENGTHS)
        .when(|form| is_cavity(form) && is_typed(form));
pub static PERPENDICULAR_2: Field =
    Field::number("fkx_perpendicular2", "f_kx2,2", "Second leaf, across them", Unit::NPerMm2, STRENGTHS)
        .when(|form| is_cavity(form) && is_typed(form));
pub static UNIT_2: Field =
    Field::choice("unit2", "Unit of the second leaf", UNITS).when(|form| is_cavity(form) && !is_typed(form));

static STEEL_GIVEN: Field = Field::switch(
    "steel_given",
    "In the first leaf",
    &[Choice::new("none", "None"), Choice::new("steel", "Reinforced").implied_by(&["as", "spacing"])],
);

fn is_reinforced(form: &Form) -> bool {
    form.is(&STEEL_GIVEN, "steel")
}

pub static STEEL: Field = Field::number("as", "A_s", "Steel at each face", Unit::Mm2, (2.0, 120.0))
    .help("In one bed joint.")
    .when(is_reinforced);
pub static SPACING: Field =
    Field::number("spacing", "s", "Vertical spacing", Unit::Mm, (60.0, 1500.0)).when(is_reinforced);
pub static D: Field = Field::number("d", "d", "Effective depth", Unit::Mm, (20.0, 1000.0)).when(is_reinforced);
pub static FY: Field = Field::number("fy", "f_y", "Yield strength", Unit::NPerMm2, (200.0, 700.0)).when(is_reinforced);
pub static METHOD: Field = Field::choice(
    "method",
    "Annex A method",
    &[
        Choice::new("1", "1: spanning sideways"),
        Choice::new("2", "2: steel takes the excess"),
        Choice::new("3", "3: spanning both ways"),
        Choice::new("4", "4: cracking load"),
    ],
)
.or("3")
.when(|form| is_reinforced(form) && under_bs5628(form));

pub static EDGE_STRENGTH: Field =
    Field::number("fv_edge", "f_v", "Shear strength at an edge", Unit::NPerMm2, (0.02, 1.0)).overriding();

pub static GROUPS: [Group; 5] = [
    Group {
        title: "Code, panel and loads",
        folded: false,
        fields: &[&CODE, &LENGTH, &HEIGHT, &T, &LEAVES, &T2, &WIND, &ROLE, &VERTICAL],
    },
    Group { title: "Edges", folded: false, fields: &[&TOP, &BOTTOM, &LEFT, &RIGHT] },
    Group {
        title: "Masonry",
        folded: false,
        fields: &[&FKX_GIVEN, &PARALLEL, &PERPENDICULAR, &PARALLEL_2, &PERPENDICULAR_2, &UNIT, &UNIT_2, &MORTAR, &FK],
    },
    Group { title: "Bed-joint steel", folded: false, fields: &[&STEEL_GIVEN, &STEEL, &SPACING, &D, &FY, &METHOD] },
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
