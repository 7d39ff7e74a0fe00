//! The inputs that belong to a beam rather than to its section.

use crate::calculators::common::bars::{AREAS, LayerFields, MAIN, MOST_BARS, SIZES, SteelGiven};
use crate::calculators::common::cross_section::DEPTHS;
use crate::calculators::common::materials::{BARS_IN, PLACE};
use crate::codes::masonry::{FK_GIVEN, Infill, StrengthGiven};
use crate::codes::reinforced::anchorage::BarEnd;
use crate::codes::reinforced::detailing::Place;
use crate::codes::reinforced::{Support, anchorage, bending, links, stiffness};
use crate::codes::{CODE, Code, bs5628, concentrated, ec6, factors, plain, under_bs5628, under_ec6};
use crate::input::{Choice, Field, Form, Group, Menu, Table, YesNo, options};
use crate::sheet::{Meaning, Unit};

const MOST_SPANS: usize = 10;
const MOST_POINT_LOADS: usize = 10;

pub fn is_continuous(form: &Form) -> bool {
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

pub const CLEAR_SPAN: Field =
    Field::number("span", "l_c", "Clear span", Unit::M, (0.2, 30.0)).meaning(Meaning::AlongSpan);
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

pub const POSITION: Field = Field::number("x", "x_P", "Distance", Unit::M, (0.0, 30.0)).meaning(Meaning::AlongSpan);
pub const DEAD: Field = Field::number("dead", "G_k", "Dead", Unit::Kn, (0.0, 2000.0));
pub const IMPOSED: Field = Field::number("imposed", "Q_k", "Imposed", Unit::Kn, (0.0, 2000.0)).or("0");
pub const ON_SPAN: Field =
    Field::count("on", "i", "Span", MOST_SPANS as f64).or("1").numbering_rows_of(&SPANS).when(is_continuous);
pub static POINTS: Field = Field::table(
    "point",
    "Point loads",
    &Table::new("Load", &[POSITION, DEAD, IMPOSED, ON_SPAN], |_| (0, MOST_POINT_LOADS)),
)
.help("Distances are from the face of the span's left support.");

pub const FROM: Field = Field::number("from", "x_1", "From", Unit::M, (0.0, 30.0));
pub const TO: Field = Field::number("to", "x_2", "To", Unit::M, (0.0, 30.0));
pub const PART_DEAD: Field = Field::number("dead", "g_k", "Dead", Unit::KnPerM, (0.0, 1000.0));
pub const PART_IMPOSED: Field = Field::number("imposed", "q_k", "Imposed", Unit::KnPerM, (0.0, 1000.0)).or("0");
pub static PATCHES: Field = Field::table(
    "patch",
    "Part-length loads",
    &Table::new("Part load", &[FROM, TO, PART_DEAD, PART_IMPOSED, ON_SPAN], |_| (0, MOST_POINT_LOADS)),
);

options! {
    pub enum Above {
        Nothing => Choice::new("none", "None"),
        Wall => Choice::new("wall", "A wall"),
    }
}

static ABOVE: Menu<Above> = Menu::switch(
    "above_given",
    "Masonry above",
    Above::Nothing.key(),
    &[Above::Nothing.choice(), Above::Wall.choice().implied_by(&["wall_height", "wall_weight"])],
);

fn has_wall(form: &Form) -> bool {
    form.is(&ABOVE, Above::Wall)
}

fn is_simple(form: &Form) -> bool {
    form.is(&SUPPORT, Support::Simple)
}

fn may_arch(form: &Form) -> bool {
    has_wall(form) && is_simple(form)
}

fn is_entered(form: &Form, field: &Field) -> bool {
    (field.applies)(form) && !form.text(field.key).trim().is_empty()
}

pub static WALL_HEIGHT: Field = Field::number("wall_height", "h_w", "Height of the wall", Unit::M, (0.05, 30.0))
    .help("From the top of the beam.")
    .when(has_wall);
pub static WALL_WEIGHT: Field = Field::number("wall_weight", "g_w", "Weight of the wall", Unit::KnPerM2, (0.1, 50.0))
    .help("For a square metre of its face, with its finishes.")
    .when(has_wall);
pub static SIDE: Field = Field::number("side", "l_a", "Masonry beside the opening", Unit::M, (0.1, 100.0))
    .help("On the narrower side, as far as the next opening, movement joint or end.")
    .when(|form| may_arch(form) || is_entered(form, &JAMB_FK));
pub static OPENING_ABOVE: Menu<YesNo> = Menu::new("opening_above", "An opening or a joint is above it")
    .or(YesNo::No.key())
    .help("Anywhere in a 60° triangle on the lintel.")
    .when(may_arch);
pub static SINGLE_STOREY: Menu<YesNo> =
    Menu::new("single_storey", "The building has one storey").or(YesNo::No.key()).when(may_arch);
pub static FLOOR_LEVEL: Field = Field::number("floor_level", "y_f", "Level of a floor or roof", Unit::M, (0.0, 30.0))
    .optional("none")
    .help("Above the top of the beam. If several bear on the wall, add them up at the lowest.")
    .when(has_wall);
pub static FLOOR_GK: Field = Field::number("floor_gk", "g_f", "Its dead load", Unit::KnPerM, (0.0, 1000.0))
    .when(|form| is_entered(form, &FLOOR_LEVEL));
pub static FLOOR_QK: Field = Field::number("floor_qk", "q_f", "Its imposed load", Unit::KnPerM, (0.0, 1000.0))
    .when(|form| is_entered(form, &FLOOR_LEVEL));

pub static JOINTS: Field = Field::count("joints", "n_j", "Joints with this steel", 6.0)
    .optional("one")
    .help("The steel entered is that in each. The effective depth is to the outermost.")
    .when(|form| !is_continuous(form) && is_in_joints(form));
pub static JOINT_PITCH: Field = Field::number("joint_pitch", "s_j", "Distance between them", Unit::Mm, (50.0, 700.0))
    .or("75")
    .when(|form| is_entered(form, &JOINTS));

fn is_in_joints(form: &Form) -> bool {
    form.choice(&PLACE.field).map_or(form.is(&BARS_IN, Infill::Mortar), |place: Place| place == Place::Joint)
}

pub static BAR_END: Menu<BarEnd> = Menu::new("bar_end", "The bars end").optional("Not checked");
pub static EMBEDMENT: Field =
    Field::number("embedment", "l_e", "They pass the support's face by", Unit::Mm, (10.0, 30_000.0))
        .optional("support less 25")
        .help("To the outside of any hook or bend. Bars in a bed joint may run on into the wall.")
        .when(|form| is_entered(form, &BAR_END.field));
pub static JAMB_FK: Field =
    Field::number("jamb_fk", "f_k,w", "Strength of the wall under a lintel", Unit::NPerMm2, (0.5, 50.0))
        .optional("not checked")
        .help("Characteristic, across its bed joints.")
        .when(is_simple);
pub static JAMB_GROUP1: Menu<YesNo> = Menu::new("jamb_group1", "Its units are in group 1")
    .or(YesNo::No.key())
    .when(|form| is_entered(form, &JAMB_FK) && under_ec6(form));
pub static JAMB_HEIGHT: Field =
    Field::number("jamb_height", "h_c", "Its height, up to the lintel", Unit::M, (0.2, 15.0))
        .when(|form| form.is(&JAMB_GROUP1, YesNo::Yes));
static BEARING_TYPE: Field =
    Field { applies: |form| is_entered(form, &JAMB_FK) && under_bs5628(form), ..concentrated::BEARING_TYPE.field };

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
        .meaning(Meaning::SteelArea)
        .when(|form| form.is(&TOP.given, SteelGiven::Area)),
    count: Field::count("bars_top", "n_top", "Number of top bars", MOST_BARS)
        .meaning(Meaning::BarCount)
        .when(|form| form.is(&TOP.given, SteelGiven::Bars)),
    size: Field::listed("bar_size_top", "Top bar size", SIZES)
        .meaning(Meaning::BarSize)
        .measuring("ϕ_top", Unit::Mm)
        .when(|form| form.is(&TOP.given, SteelGiven::Bars)),
};
pub static D_TOP: Field = Field::number("d_top", "d_top", "Effective depth of top steel", Unit::Mm, DEPTHS)
    .meaning(Meaning::TopSteelDepth)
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
    .meaning(Meaning::BetweenRestraints)
    .optional("clear span")
    .when(|form| !form.is(&SUPPORT, Support::Cantilever));

pub static MEMBER: Group = Group {
    title: "Code and spans",
    folded: false,
    fields: &[&CODE.field, &SUPPORT.field, &SPANS, &BEARING, &HELD_DOWN.field],
};
pub static LOADS: Group = Group {
    title: "Characteristic loads",
    folded: false,
    fields: &[
        &GK,
        &QK,
        &DENSITY,
        &POINTS,
        &PATCHES,
        &ABOVE.field,
        &WALL_HEIGHT,
        &WALL_WEIGHT,
        &SIDE,
        &OPENING_ABOVE.field,
        &SINGLE_STOREY.field,
        &FLOOR_LEVEL,
        &FLOOR_GK,
        &FLOOR_QK,
    ],
};
pub static BED_JOINTS: Group = Group { title: "Bed joints", folded: false, fields: &[&JOINTS, &JOINT_PITCH] };
pub static SUPPORTS: Group = Group {
    title: "At the supports",
    folded: true,
    fields: &[&BAR_END.field, &EMBEDMENT, &JAMB_FK, &JAMB_GROUP1.field, &JAMB_HEIGHT, &BEARING_TYPE],
};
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
        &plain::GAMMA_PLAIN,
        &concentrated::GAIN,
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

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&CODE, Code::Ec6);
    form.choose(&SUPPORT, Support::Simple);
    form.choose(&MAIN.given, SteelGiven::Bars);
    form.choose(&BARS_IN, Infill::Concrete);
    form.choose(&FK_GIVEN, StrengthGiven::FromUnits);
}
