//! The inputs of a beam's bearing on a wall.

use crate::codes::masonry::{FK_GIVEN, StrengthGiven};
use crate::codes::reinforced::stiffness;
use crate::codes::restraint::{self, TopRestraint};
use crate::codes::{Code, bs5628, concentrated, ec6, factors, masonry, plain};
use crate::input::{Choice, Field, Form, Group, Menu, options};
use crate::sheet::{Meaning, Unit};

const LINE_LOADS: (f64, f64) = (0.0, 2000.0);
const HEIGHTS: (f64, f64) = (0.2, 15.0);

pub static GK: Field = Field::number("gk", "G_k", "Dead reaction", Unit::Kn, (0.0, 5000.0));
pub static QK: Field = Field::number("qk", "Q_k", "Imposed reaction", Unit::Kn, (0.0, 5000.0));

options! {
    pub enum Direction {
        Across => Choice::new("across", "Across the wall"),
        Along => Choice::new("along", "Along it"),
    }
}

pub static DIRECTION: Menu<Direction> = Menu::new("beam_runs", "The beam runs").or(Direction::Across.key());
pub static BEARING_LENGTH: Field =
    Field::number("bearing_length", "l_b", "Length, along the wall", Unit::Mm, (25.0, 3000.0));
pub static BEARING_WIDTH: Field =
    Field::number("bearing_width", "w_b", "Width, across the wall", Unit::Mm, (25.0, 2000.0));
pub static FROM_END: Field = Field::number("from_end", "a_1", "From the wall's end", Unit::Mm, (0.0, 50_000.0))
    .help("To the near edge of the bearing. An opening or a movement joint ends the wall.");
pub static SET_BACK: Field =
    Field::number("set_back", "a_f", "Bearing set back from the face", Unit::Mm, (0.0, 1000.0)).or("0");

options! {
    pub enum PadGiven {
        None => Choice::new("none", "The wall"),
        Padstone => Choice::new("padstone", "A padstone"),
    }
}

pub static PAD_GIVEN: Menu<PadGiven> = Menu::switch(
    "pad_given",
    "It sits on",
    PadGiven::None.key(),
    &[PadGiven::None.choice(), PadGiven::Padstone.choice().implied_by(&["pad_length", "pad_height", "pad_modulus"])],
);

fn has_padstone(form: &Form) -> bool {
    form.is(&PAD_GIVEN, PadGiven::Padstone)
}

pub static PAD_LENGTH: Field = Field::number("pad_length", "l_p", "Padstone length", Unit::Mm, (25.0, 3000.0))
    .help("It is as wide as the wall. Only the part that is centred under the bearing counts.")
    .when(has_padstone);
pub static PAD_HEIGHT: Field =
    Field::number("pad_height", "h_p", "Padstone height", Unit::Mm, (5.0, 1000.0)).or("215").when(has_padstone);
pub static PAD_MODULUS: Field =
    Field::number("pad_modulus", "E_p", "Padstone modulus", Unit::NPerMm2, (1000.0, 220_000.0))
        .or("30000")
        .help("About 30,000 for concrete, and 210,000 for a steel plate.")
        .when(has_padstone);

pub static PAD_STRENGTH: Field = Field::number("pad_strength", "f_p", "Padstone strength", Unit::NPerMm2, (5.0, 700.0))
    .overriding()
    .help("The cube strength of concrete, or the yield strength of a steel plate. Left blank, it is 30 or 275.")
    .when(has_padstone);
pub static PAD_M_RD: Field =
    Field::number("pad_m_rd", "M_Rd,p", "Padstone's moment of resistance", Unit::KnM, (0.01, 1000.0))
        .optional("unreinforced")
        .help("The design value, for a reinforced or prestressed unit or a steel section.")
        .when(has_padstone);

pub static T: Field = Field::number("t", "t", "Thickness", Unit::Mm, (75.0, 2000.0)).meaning(Meaning::Thickness);
pub static LENGTH: Field = Field::number("length", "L", "Length", Unit::M, (0.1, 100.0)).meaning(Meaning::Length);
pub static HEIGHT: Field =
    Field::number("height", "h", "Height, up to the load", Unit::M, HEIGHTS).meaning(Meaning::Height);
pub static H_EFF: Field = Field::number("h_eff", "h_ef", "Effective height", Unit::M, (0.2, 30.0))
    .meaning(Meaning::EffectiveHeight)
    .optional("the height")
    .help("Enter it unless a floor or a roof holds the wall at the level of the bearing.");
pub static TOP: Menu<TopRestraint> =
    Menu::among("restraint", "The top of the wall is", &[TopRestraint::Held.choice(), TopRestraint::Free.choice()])
        .optional("By its effective height")
        .help("By its effective height: free if that is about twice the height up to the load, or more.");
pub static OTHER_LEAF: Field =
    Field::number("other_leaf", "t_2", "The other leaf of a cavity wall", Unit::Mm, (75.0, 1000.0)).optional("none");
pub static DENSITY: Field = Field::number("density", "γ_w", "Unit weight", Unit::KnPerM3, (3.0, 30.0)).or("22");
pub static GK_WALL: Field = Field::number("gk_wall", "g_k", "Other dead load on the wall", Unit::KnPerM, LINE_LOADS)
    .or("0")
    .help("Spread along it at the level of the bearing, such as the masonry above.");
pub static QK_WALL: Field =
    Field::number("qk_wall", "q_k", "Other imposed load on the wall", Unit::KnPerM, LINE_LOADS).or("0");

pub static E_WALL: Field = Field::number("e_wall", "e_w", "Its eccentricity", Unit::Mm, (0.0, 1000.0))
    .optional("central")
    .help("Towards the beam. A floor acts a third of its bearing in from the face.");

pub static LOADS: Group =
    Group { title: "Code and characteristic loads", folded: false, fields: &[&plain::CODE.field, &GK, &QK] };
pub static SEAT: Group = Group {
    title: "Bearing",
    folded: false,
    fields: &[
        &DIRECTION.field,
        &BEARING_LENGTH,
        &BEARING_WIDTH,
        &FROM_END,
        &concentrated::BEARING_TYPE.field,
        &PAD_GIVEN.field,
        &PAD_LENGTH,
        &PAD_HEIGHT,
        &PAD_MODULUS,
    ],
};
pub static WALL: Group = Group { title: "Wall", folded: false, fields: &[&T, &LENGTH, &HEIGHT, &H_EFF, &TOP.field] };
pub static MORE: Group = Group {
    title: "Other loads, and more on the wall",
    folded: true,
    fields: &[&GK_WALL, &QK_WALL, &E_WALL, &DENSITY, &SET_BACK, &OTHER_LEAF, &PAD_STRENGTH, &PAD_M_RD],
};
pub static CODE_VALUES: Group = Group {
    title: "Code values",
    folded: true,
    fields: &[
        &factors::GAMMA_G.field,
        &factors::GAMMA_G_MIN.field,
        &factors::GAMMA_Q.field,
        &concentrated::GAIN,
        &stiffness::SHORT_TERM.field,
        &restraint::SLENDERNESS_LIMIT,
        &masonry::THICKNESS.field,
        &bs5628::strength::EDITION.field,
        &ec6::strength::K,
        &ec6::strength::SHAPE_FACTOR,
    ],
};

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&plain::CODE, Code::Ec6);
    form.choose(&FK_GIVEN, StrengthGiven::FromUnits);
}
