//! The inputs of a post-tensioned wall. Its loads are those of any other wall.

use crate::calculators::wall::fields as wall;
use crate::codes::bs5628::prestress;
use crate::codes::bs5628::prestress::UnitMaterial;
use crate::codes::reinforced::stiffness;
use crate::codes::{combinations, factors, restraint};
use crate::input::{Choice, Field, Form, Group, Menu, options};
use crate::mechanics::stem::Ends;
use crate::sheet::{Meaning, Unit};

options! {
    enum WallKind {
        Solid => Choice::new("solid", "Solid"),
        Diaphragm => Choice::new("diaphragm", "Diaphragm"),
    }
}

static SHAPE: Menu<WallKind> = Menu::switch(
    "shape_given",
    "Wall",
    WallKind::Solid.key(),
    &[WallKind::Solid.choice(), WallKind::Diaphragm.choice().implied_by(&["leaf", "rib", "rib_spacing"])],
);

fn is_diaphragm(form: &Form) -> bool {
    form.is(&SHAPE, WallKind::Diaphragm)
}

static SUPPORT: Menu<Ends> =
    Menu::among("support", "Supports", &[Ends::Cantilever.choice(), Ends::Simple.choice()]).or(Ends::Cantilever.key());
pub static T: Field =
    Field::number("t", "t", "Overall thickness", Unit::Mm, (100.0, 4000.0)).meaning(Meaning::Thickness);
pub static LEAF: Field = Field::number("leaf", "t_f", "Each leaf", Unit::Mm, (75.0, 500.0)).when(is_diaphragm);
pub static RIB: Field = Field::number("rib", "b_r", "Rib thickness", Unit::Mm, (75.0, 1000.0)).when(is_diaphragm);
pub static RIB_SPACING: Field =
    Field::number("rib_spacing", "s_r", "Rib spacing", Unit::Mm, (200.0, 4000.0)).when(is_diaphragm);

pub static MATERIAL: Menu<UnitMaterial> = Menu::new("material", "Units of");
pub static FK: Field =
    Field::number("fk", "f_k", "Characteristic strength", Unit::NPerMm2, (1.0, 50.0)).meaning(Meaning::MasonryStrength);
pub static FKT: Field = Field::number("fkt", "f_kt", "Strength when stressed", Unit::NPerMm2, (0.5, 50.0))
    .meaning(Meaning::MasonryStrength)
    .optional("as fk");
pub static DENSITY: Field = Field::number("density", "γ_w", "Unit weight", Unit::KnPerM3, (3.0, 30.0));

pub static SIZE: Field =
    Field::number("bar_size", "ϕ", "Bar diameter", Unit::Mm, (8.0, 75.0)).meaning(Meaning::BarSize);
pub static SPACING: Field =
    Field::number("spacing", "s", "Bar spacing", Unit::Mm, (100.0, 5000.0)).meaning(Meaning::SteelSpacing);
pub static FPU: Field = Field::number("fpu", "f_pu", "Breaking strength", Unit::NPerMm2, (300.0, 2000.0));
pub static JACK: Field = Field::number("jack", "P_j", "Jacking force on each", Unit::Kn, (1.0, 5000.0));
pub static ECCENTRICITY: Field = Field::number("e", "e", "Eccentricity", Unit::Mm, (-2000.0, 2000.0))
    .or("0")
    .help("Positive towards the face that the loads put in tension.");
pub static RELAXATION: Field =
    Field::number("relaxation", "ρ_1000", "Relaxation in 1000 hours", Unit::Percent, (0.0, 15.0));
pub static SLIP: Field = Field::number("slip", "Δ", "Take-up at the anchors", Unit::Mm, (0.0, 20.0));
pub static PLATE: Field =
    Field::number("plate", "A_b", "Bearing area of each anchor", Unit::Mm2, (500.0, 5e6)).optional("not checked");

pub static GROUPS: [Group; 5] = [
    Group {
        title: "Wall",
        folded: false,
        fields: &[&SHAPE.field, &SUPPORT.field, &wall::HEIGHT, &T, &LEAF, &RIB, &RIB_SPACING],
    },
    Group {
        title: "Tendons",
        folded: false,
        fields: &[&JACK, &ECCENTRICITY, &SIZE, &SPACING, &FPU, &RELAXATION, &SLIP, &PLATE],
    },
    Group {
        title: "Characteristic loads",
        folded: false,
        fields: &[
            &wall::RETAINS.field,
            &wall::SOIL_WEIGHT,
            &wall::KA,
            &wall::PHI,
            &wall::SURCHARGE,
            &wall::RETAINED,
            &wall::WATER,
            &wall::WIND,
        ],
    },
    Group { title: "Masonry", folded: false, fields: &[&MATERIAL.field, &FK, &FKT, &DENSITY, &factors::GAMMA_M.field] },
    Group {
        title: "Code values",
        folded: true,
        fields: &[
            &combinations::GAMMA_E.field,
            &factors::GAMMA_Q.field,
            &combinations::GAMMA_W,
            &combinations::GAMMA_ALL,
            &factors::GAMMA_G_MIN.field,
            &factors::GAMMA_S.field,
            &factors::GAMMA_V.field,
            &stiffness::SHORT_TERM.field,
            &stiffness::STEEL_MODULUS.field,
            &prestress::JACKING,
            &prestress::CREEP,
            &prestress::SHRINKAGE,
            &prestress::AT_TRANSFER,
            &prestress::IN_SERVICE,
            &prestress::BEARING,
            &restraint::SLENDERNESS_LIMIT,
        ],
    },
];
