//! The inputs of a panel.

use crate::codes::bs5628::annex_a::Method;
use crate::codes::flexure::{self, FlexuralUnit};
use crate::codes::masonry::{Mortar, StrengthGiven};
use crate::codes::reinforced::{bending, racking, stiffness};
use crate::codes::{CODE, Code, combinations, factors, panel, plain, restraint, under_bs5628};
use crate::input::{Choice, Field, Form, Group, Menu, Table, YesNo, options};
use crate::mechanics::plate::WindPath;
use crate::mechanics::yield_line::Edge;
use crate::sheet::{Meaning, Unit};

const SIDES: (f64, f64) = (0.3, 30.0);
const THICKNESSES: (f64, f64) = (70.0, 1000.0);
const PLACES: (f64, f64) = (0.0, 45.0);
const TIE_FORCES: (f64, f64) = (0.05, 50.0);
const TIE_SPACINGS: (f64, f64) = (75.0, 2000.0);
pub const LEAST_RISE: f64 = 0.05;
pub const LEAST_OPENING: f64 = 0.05;

pub static LENGTH: Field = Field::number("length", "L", "Length", Unit::M, SIDES).meaning(Meaning::Length);
pub static HEIGHT: Field = Field::number("height", "h", "Height", Unit::M, SIDES).meaning(Meaning::Height);
pub static T: Field =
    Field::number("t", "t", "Thickness of the leaf", Unit::Mm, THICKNESSES).meaning(Meaning::Thickness);
pub static WIND: Field = Field::number("wk", "w_k", "Wind pressure", Unit::KnPerM2, (0.01, 20.0));
pub static ROLE: Menu<YesNo> = Menu::among("essential", "The structure needs it to stand", YesNo::YES_FIRST)
    .or(YesNo::Yes.key())
    .when(under_bs5628);
pub static VERTICAL: Field = Field::number("gk", "g_k", "Vertical dead load", Unit::KnPerM, (0.0, 1000.0))
    .optional("none")
    .help("The least that is sure to be on this leaf at mid-height, or at its top if you give a unit weight.");
pub static DENSITY: Field = Field::number("density", "γ_w", "Unit weight", Unit::KnPerM3, (3.0, 30.0))
    .optional("not counted")
    .help("Of the first leaf, whose weight then helps it more towards the foot.");
pub static DPC: Field = Field::number("dpc", "h_dpc", "Damp-proof course at", Unit::M, PLACES)
    .optional("none")
    .help("Above the bottom edge, or 0 if it is on it. It takes no tension.");
pub static BARRIER: Field = Field::number("barrier", "q_k", "Barrier load", Unit::KnPerM, (0.0, 20.0))
    .optional("none")
    .help("An imposed line load at right angles to the wall, along its whole length.");
pub static BARRIER_HEIGHT: Field = Field::number("barrier_height", "h_q", "Barrier's height", Unit::M, (0.1, 30.0))
    .or("1.1")
    .when(|form| is_given(form, &BARRIER));

fn is_given(form: &Form, field: &Field) -> bool {
    !form.text(field.key).trim().is_empty()
}

options! {
    enum TopShape {
        Level => Choice::new("level", "Level"),
        Sloping => Choice::new("sloping", "Sloping"),
        Gabled => Choice::new("gabled", "Gabled"),
    }
}

static TOP_SHAPE: Menu<TopShape> = Menu::switch(
    "top_given",
    "Shape of the top",
    TopShape::Level.key(),
    &[
        TopShape::Level.choice(),
        TopShape::Sloping.choice().implied_by(&["height_right"]),
        TopShape::Gabled.choice().implied_by(&["rise"]),
    ],
);
pub static HEIGHT_RIGHT: Field = Field::number("height_right", "h_r", "Height at the right", Unit::M, SIDES)
    .help("The height above is then that at the left.")
    .when(|form| form.is(&TOP_SHAPE, TopShape::Sloping));
pub static RISE: Field = Field::number("rise", "r", "Rise of the gable", Unit::M, (LEAST_RISE, 15.0))
    .help("From the eaves, which are at the height above, to an apex in the middle.")
    .when(|form| form.is(&TOP_SHAPE, TopShape::Gabled));

options! {
    impl WindPath {
        Sides => Choice::new("sides", "sides"),
        HeadAndSill => Choice::new("head-sill", "head, sill"),
        Nowhere => Choice::new("none", "none"),
    }
}

pub const OPENING_X: Field = Field::number("x", "x_o", "From left", Unit::M, PLACES);
pub const OPENING_Y: Field = Field::number("y", "y_o", "Sill", Unit::M, PLACES);
pub const OPENING_WIDTH: Field = Field::number("width", "b_o", "Width", Unit::M, (LEAST_OPENING, 30.0));
pub const OPENING_HEIGHT: Field = Field::number("height", "h_o", "Height", Unit::M, (LEAST_OPENING, 30.0));
pub const OPENING_WIND: Menu<WindPath> = Menu::new("to", "Wind to").or(WindPath::Sides.key());
pub static OPENINGS: Field = Field::table(
    "opening",
    "Window or door openings",
    &Table::new("Opening", &[OPENING_X, OPENING_Y, OPENING_WIDTH, OPENING_HEIGHT, OPENING_WIND.field], |_| (0, 8)),
)
.help("From the bottom left corner. The wind on each spans to its sides, or to its head and sill.");

options! {
    pub enum PostJoint {
        Stops => Choice::new("stops", "stops at it"),
        RunsPast => Choice::new("continuous", "runs past it"),
    }
}

pub const POST_X: Field = Field::number("x", "x_p", "From left", Unit::M, PLACES);
pub const POST_JOINT: Menu<PostJoint> = Menu::new("wall", "The wall").or(PostJoint::Stops.key());
pub static POSTS: Field =
    Field::table("post", "Wind posts", &Table::new("Post", &[POST_X, POST_JOINT.field], |_| (0, 4)));

fn has_posts(form: &Form) -> bool {
    !form.rows(POSTS.key).is_empty()
}

options! {
    pub enum PostEnds {
        Both => Choice::new("both", "At head and foot"),
        Foot => Choice::new("foot", "Fixed at the foot alone"),
    }
}

pub static POST_ENDS: Menu<PostEnds> =
    Menu::new("post_ends", "Posts are held").optional("As the top edge is").when(has_posts);
pub static POST_Z: Field =
    Field::number("post_z", "Z_p", "Post's modulus", Unit::Cm3, (0.5, 5000.0)).optional("not checked").when(has_posts);
pub static POST_FY: Field = Field::number("post_fy", "f_y,p", "Post's yield strength", Unit::NPerMm2, (150.0, 700.0))
    .when(|form| has_posts(form) && is_given(form, &POST_Z));
pub static POST_I: Field = Field::number("post_i", "I_p", "Post's second moment", Unit::Cm4, (1.0, 200_000.0))
    .optional("not checked")
    .when(has_posts);

pub static EDGE_TIE: Field = Field::number("tie", "F_Rd,e", "Resistance of an edge tie", Unit::Kn, TIE_FORCES)
    .optional("not checked")
    .help("The design value in shear, after its partial factor.");
pub static EDGE_TIE_SPACING: Field =
    Field::number("tie_spacing", "s_e", "Spacing of edge ties", Unit::Mm, TIE_SPACINGS)
        .optional("to be found")
        .when(|form| is_given(form, &EDGE_TIE));
pub static CAVITY_TIE: Field =
    Field::number("cavity_tie", "F_Rd,c", "Resistance of a cavity tie", Unit::Kn, TIE_FORCES)
        .optional("not checked")
        .help("The lesser design value, in tension or in compression.")
        .when(is_cavity);
pub static CAVITY_TIE_SPACING: Field =
    Field::number("cavity_tie_spacing", "s_c", "Spacing of cavity ties", Unit::Mm, TIE_SPACINGS)
        .optional("to be found")
        .help("Along rows that are 450 mm apart.")
        .when(|form| is_cavity(form) && is_given(form, &CAVITY_TIE));

options! {
    pub enum Mesh {
        Fine => Choice::new("fine", "Fine"),
    }
}

pub static MESH: Menu<Mesh> = Menu::new("mesh", "Mesh of a limit analysis")
    .optional("Usual")
    .help("A fine one halves every cell, and takes several times as long.");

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

pub static PARALLEL: Field = flexure::PARALLEL.when(is_typed);
pub static PERPENDICULAR: Field = flexure::PERPENDICULAR.when(is_typed);
pub static UNIT: Menu<FlexuralUnit> = flexure::UNIT.when(|form| !is_typed(form));
pub static MORTAR: Menu<Mortar> = Menu::new("mortar", "Mortar").when(|form| !is_typed(form));
pub static FK: Field = Field::number("fk", "f_k", "Compressive strength", Unit::NPerMm2, (0.5, 50.0))
    .meaning(Meaning::MasonryStrength)
    .help("Along the courses, if the panel is reinforced.")
    .when(|form| is_reinforced(form) || is_given(form, &VERTICAL) || is_given(form, &DENSITY));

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
pub static PARALLEL_2: Field = flexure::OTHER_PARALLEL.when(|form| is_cavity(form) && is_typed(form));
pub static PERPENDICULAR_2: Field = flexure::OTHER_PERPENDICULAR.when(|form| is_cavity(form) && is_typed(form));
pub static UNIT_2: Menu<FlexuralUnit> = flexure::OTHER_UNIT.when(|form| is_cavity(form) && !is_typed(form));

options! {
    pub enum JointSteel {
        None => Choice::new("none", "None"),
        Reinforced => Choice::new("steel", "Reinforced"),
    }
}

pub static STEEL_GIVEN: Menu<JointSteel> = Menu::switch(
    "steel_given",
    "In the first leaf",
    JointSteel::None.key(),
    &[JointSteel::None.choice(), JointSteel::Reinforced.choice().implied_by(&["as", "spacing"])],
);

pub fn is_reinforced(form: &Form) -> bool {
    form.is(&STEEL_GIVEN, JointSteel::Reinforced)
}

pub static STEEL: Field = Field::number("as", "A_s", "Steel at each face", Unit::Mm2, (2.0, 120.0))
    .meaning(Meaning::SteelArea)
    .help("In one bed joint.")
    .when(is_reinforced);
pub static SPACING: Field = Field::number("spacing", "s", "Vertical spacing", Unit::Mm, (60.0, 1500.0))
    .meaning(Meaning::SteelSpacing)
    .when(is_reinforced);
pub static D: Field = Field::number("d", "d", "Effective depth", Unit::Mm, (20.0, 1000.0))
    .meaning(Meaning::EffectiveDepth)
    .when(is_reinforced);
pub static FY: Field = Field::number("fy", "f_y", "Yield strength", Unit::NPerMm2, (200.0, 700.0)).when(is_reinforced);
pub static METHOD: Menu<Method> = Menu::new("method", "Annex A method")
    .or(Method::BothWays.key())
    .when(|form| is_reinforced(form) && under_bs5628(form));

pub static EDGE_STRENGTH: Field =
    Field::number("fv_edge", "f_v", "Shear strength at an edge", Unit::NPerMm2, (0.02, 1.0)).overriding();

pub static GROUPS: [Group; 8] = [
    Group {
        title: "Code, panel and loads",
        folded: false,
        fields: &[&CODE.field, &LENGTH, &HEIGHT, &T, &LEAVES.field, &T2, &WIND, &ROLE.field, &VERTICAL],
    },
    Group {
        title: "Edges",
        folded: false,
        fields: &[&TOP.field, &BOTTOM.field, &LEFT.field, &RIGHT.field, &TOP_SHAPE.field, &HEIGHT_RIGHT, &RISE],
    },
    Group {
        title: "Openings and posts",
        folded: false,
        fields: &[&OPENINGS, &POSTS, &POST_ENDS.field, &POST_Z, &POST_FY, &POST_I],
    },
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
        title: "Own weight, damp-proof course, barrier",
        folded: true,
        fields: &[&DENSITY, &DPC, &BARRIER, &BARRIER_HEIGHT],
    },
    Group { title: "Ties", folded: true, fields: &[&EDGE_TIE, &EDGE_TIE_SPACING, &CAVITY_TIE, &CAVITY_TIE_SPACING] },
    Group {
        title: "Code values",
        folded: true,
        fields: &[
            &combinations::GAMMA_W,
            &factors::GAMMA_Q.field,
            &combinations::GAMMA_ALL,
            &combinations::PSI_Q,
            &combinations::PSI_W,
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
            &restraint::SLENDERNESS_LIMIT,
            &stiffness::SHORT_TERM.field,
            &panel::POST_DEFLECTION_LIMIT,
            &panel::TIE_SPACING_LIMIT,
            &panel::JAMB_TIE_SPACING_LIMIT,
            &MESH.field,
        ],
    },
];

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&CODE, Code::Ec6);
    form.choose(&TOP, Edge::Simple);
    form.choose(&BOTTOM, Edge::Simple);
    form.choose(&LEFT, Edge::Simple);
    form.choose(&RIGHT, Edge::Simple);
    form.choose(&FKX_GIVEN, StrengthGiven::FromUnits);
}
