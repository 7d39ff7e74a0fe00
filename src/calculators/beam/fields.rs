//! The inputs that belong to a beam rather than to its section.

use crate::calculators::common::bars::{AREAS, LayerFields, MOST_BARS, SIZES, SteelGiven};
use crate::calculators::common::cross_section::DEPTHS;
use crate::codes::reinforced::{Support, anchorage, bending, links, stiffness};
use crate::codes::{CODE, bs5628, ec6, factors};
use crate::input::{Choice, Field, Form, Group, Menu, Table, YesNo, options};
use crate::sheet::Unit;

const MOST_SPANS: usize = 10;
const MOST_POINT_LOADS: usize = 10;

fn is_continuous(form: &Form) -> bool {
    form.is(&SUPPORT, Support::Continuous)
}

options! {
    impl Support {
        Simple => Choice::new("simple", "Simple"),
        Cantilever => Choice::new("cantilever", "Cantilever"),
        Continuous => Choice::new("continuous", "Continuous"),
    }
}

pub static SUPPORT: Menu<Support> = Menu::new("support", "Supports");

pub const CLEAR_SPAN: Field = Field::number("span", "l_c", "Clear span", Unit::M, (0.2, 30.0));
pub static SPANS: Field = Field::table(
    "span",
    "Clear span",
    &Table::new("Span", &[CLEAR_SPAN], |form| if is_continuous(form) { (2, MOST_SPANS) } else { (1, 1) }),
);
pub static BEARING: Field = Field::number("bearing", "t_s", "Support width", Unit::Mm, (40.0, 5000.0));

pub static HELD_DOWN: Menu<YesNo> =
    Menu::new("held_down", "Supports are held down").or(YesNo::No.key()).when(is_continuous);

pub static GK: Field = Field::number("gk", "g_k", "Dead load", Unit::KnPerM, (0.0, 1000.0));
pub static QK: Field = Field::number("qk", "q_k", "Imposed load", Unit::KnPerM, (0.0, 1000.0));
pub static DENSITY: Field = Field::number("density", "γ_w", "Unit weight", Unit::KnPerM3, (3.0, 35.0))
    .optional("in dead load")
    .help("Adds the beam's own weight. If blank, include that in the dead load.");

pub const POSITION: Field = Field::number("x", "x_P", "Distance", Unit::M, (0.0, 30.0));
pub const DEAD: Field = Field::number("dead", "G_k", "Dead", Unit::Kn, (0.0, 2000.0));
pub const IMPOSED: Field = Field::number("imposed", "Q_k", "Imposed", Unit::Kn, (0.0, 2000.0)).or("0");
pub const ON_SPAN: Field = Field::count("on", "i", "Span", MOST_SPANS as f64).or("1").when(is_continuous);
pub static POINTS: Field = Field::table(
    "point",
    "Point loads",
    &Table::new("Load", &[POSITION, DEAD, IMPOSED, ON_SPAN], |_| (0, MOST_POINT_LOADS)),
)
.help("Distances are from the face of the span's left support.");

pub static TOP: LayerFields = LayerFields {
    given: Menu::switch(
        "top_given",
        "Over the supports",
        SteelGiven::None.key(),
        &[
            SteelGiven::None.choice(),
            SteelGiven::Area.choice().implied_by(&["as_top"]),
            SteelGiven::Bars.choice().implied_by(&["bars_top", "bar_size_top"]),
        ],
    )
    .when(is_continuous),
    area: Field::number("as_top", "A_s,top", "Top steel area", Unit::Mm2, AREAS)
        .when(|form| form.is(&TOP.given, SteelGiven::Area)),
    count: Field::count("bars_top", "n_top", "Number of top bars", MOST_BARS)
        .when(|form| form.is(&TOP.given, SteelGiven::Bars)),
    size: Field::listed("bar_size_top", "Top bar size", SIZES)
        .measuring("ϕ_top", Unit::Mm)
        .when(|form| form.is(&TOP.given, SteelGiven::Bars)),
};
pub static D_TOP: Field = Field::number("d_top", "d_top", "Effective depth of top steel", Unit::Mm, DEPTHS)
    .optional("same as d")
    .help("From the soffit.")
    .when(|form| is_continuous(form) && !form.is(&TOP.given, SteelGiven::None));

options! {
    pub enum StiffnessBy {
        SpanOverDepth => Choice::new("ratio", "Span/depth"),
        Deflection => Choice::new("deflection", "Deflection"),
    }
}

pub static STIFFNESS: Menu<StiffnessBy> =
    Menu::new("stiffness", "Stiffness is judged by").or(StiffnessBy::SpanOverDepth.key());
pub static SUSTAINED: Field =
    Field::number("sustained", "ψ", "Imposed load that stays on", Unit::Percent, (0.0, 100.0))
        .or("100")
        .help("Only this share, with the dead load, causes creep.");
pub static RESTRAINT: Field = Field::number("restraint", "l_r", "Between lateral restraints", Unit::M, (0.1, 30.0))
    .optional("clear span")
    .when(|form| !form.is(&SUPPORT, Support::Cantilever));

pub static MEMBER: Group = Group {
    title: "Code and spans",
    folded: false,
    fields: &[&CODE.field, &SUPPORT.field, &SPANS, &BEARING, &HELD_DOWN.field],
};
pub static LOADS: Group =
    Group { title: "Characteristic loads", folded: false, fields: &[&GK, &QK, &DENSITY, &POINTS] };
pub static TOP_STEEL: Group =
    Group { title: "Top steel", folded: false, fields: &[&TOP.given.field, &TOP.area, &TOP.count, &TOP.size, &D_TOP] };
pub static SERVICE: Group =
    Group { title: "Deflection and restraint", folded: true, fields: &[&STIFFNESS.field, &SUSTAINED, &RESTRAINT] };
pub static CODE_VALUES: Group = Group {
    title: "Code values",
    folded: true,
    fields: &[
        &factors::GAMMA_G.field,
        &factors::GAMMA_Q.field,
        &factors::GAMMA_G_MIN.field,
        &factors::GAMMA_S.field,
        &factors::GAMMA_V.field,
        &factors::GAMMA_B.field,
        &ec6::strength::K,
        &ec6::strength::SHAPE_FACTOR,
        &bending::MOMENT_CAP,
        &bending::LEAST_STEEL_RATIO,
        &bs5628::shear::FV_MORTAR,
        &ec6::shear::FVK0,
        &ec6::shear::FVD_ENHANCED,
        &ec6::shear::STRUT_RATIO,
        &links::NOMINAL_RATIO,
        &stiffness::SPAN_DEPTH_LIMIT,
        &stiffness::SHORT_TERM.field,
        &stiffness::LONG_TERM,
        &stiffness::STEEL_MODULUS.field,
        &anchorage::BOND_STRENGTH,
        &ec6::bond::LAP_FACTOR,
    ],
};
