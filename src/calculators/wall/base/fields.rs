//! The inputs of a wall's base, and of the ground that it stands on.

use crate::calculators::wall::fields::is_cantilever;
use crate::input::{Choice, Field, Form, Group, Menu, YesNo, options};
use crate::sheet::Unit;

pub const WIDEST: f64 = 20.0;

options! {
    pub enum BaseGiven {
        None => Choice::new("none", "Not checked"),
        Concrete => Choice::new("concrete", "Concrete strip"),
    }
}

static GIVEN: Menu<BaseGiven> = Menu::switch(
    "base_given",
    "Base",
    BaseGiven::None.key(),
    &[BaseGiven::None.choice(), BaseGiven::Concrete.choice().implied_by(&["base_width", "toe", "base_depth"])],
)
.when(is_cantilever);

pub fn has_base(form: &Form) -> bool {
    form.is(&GIVEN, BaseGiven::Concrete)
}

pub static WIDTH: Field = Field::number("base_width", "B", "Base width", Unit::M, (0.2, WIDEST)).when(has_base);
pub static TOE: Field = Field::number("toe", "b_t", "Toe", Unit::M, (0.0, 10.0))
    .help("How far the base stands out in front of the wall.")
    .when(has_base);
pub static DEPTH: Field =
    Field::number("base_depth", "t_b", "Base thickness", Unit::Mm, (100.0, 3000.0)).when(has_base);
pub static FRICTION: Field =
    Field::number("base_friction", "δ", "Friction angle under the base", Unit::Degrees, (5.0, 45.0)).when(has_base);

options! {
    pub enum GroundGiven {
        ByFriction => Choice::new("phi", "By friction"),
        Allowable => Choice::new("allowable", "Allowable pressure"),
    }
}

static GROUND: Menu<GroundGiven> = Menu::switch(
    "ground_given",
    "Bearing",
    GroundGiven::ByFriction.key(),
    &[
        GroundGiven::ByFriction.choice().implied_by(&["ground_phi"]),
        GroundGiven::Allowable.choice().implied_by(&["allowable"]),
    ],
)
.when(has_base);

fn is_by_friction(form: &Form) -> bool {
    form.is(&GROUND, GroundGiven::ByFriction)
}

pub static GROUND_PHI: Field =
    Field::number("ground_phi", "φ_g", "Friction angle of the ground", Unit::Degrees, (5.0, 50.0)).when(is_by_friction);
pub static ALLOWABLE: Field =
    Field::number("allowable", "q_a", "Allowable bearing pressure", Unit::KnPerM2, (10.0, 5000.0))
        .help("Gross, and for unfactored loads.")
        .when(|form| form.is(&GROUND, GroundGiven::Allowable));

pub static FOUNDED: Field = Field::number("founded", "D", "Founding depth", Unit::M, (0.0, 10.0))
    .optional("base thickness")
    .help(
        "From the lowest that the ground in front will ever be, to the underside of the base. If the wall retains \
         nothing, the ground behind is as high.",
    )
    .when(has_base);
pub static GROUND_WEIGHT: Field =
    Field::number("ground_weight", "γ_g", "Unit weight of the ground", Unit::KnPerM3, (10.0, 30.0))
        .optional("as retained soil")
        .when(has_base);
pub static PASSIVE: Menu<YesNo> = Menu::new("passive", "Passive resistance counts")
    .or(YesNo::No.key())
    .help("Against sliding only, and only if nobody will dig in front of the wall.")
    .when(is_by_friction);
pub static COVER: Field =
    Field::number("base_cover", "c_b", "Cover to the starter bars", Unit::Mm, (20.0, 200.0)).or("50").when(has_base);

pub static BASE: Group = Group {
    title: "Base and ground",
    folded: false,
    fields: &[&GIVEN.field, &WIDTH, &TOE, &DEPTH, &FRICTION, &GROUND.field, &GROUND_PHI, &ALLOWABLE],
};
pub static GROUND_IN_FRONT: Group =
    Group { title: "More about the base", folded: true, fields: &[&FOUNDED, &GROUND_WEIGHT, &PASSIVE.field, &COVER] };
