//! The inputs of an arch.

use crate::input::{Choice, Field, Form, Group, Menu, Table, UNIT_SYSTEM, options};
use crate::mechanics::arch::Shape;
use crate::sheet::Unit;

const THICKNESSES: (f64, f64) = (5.0, 10_000.0);
pub const POSITIONS: (f64, f64) = (0.0, 200.0);
const STRESSES: (f64, f64) = (0.01, 300.0);

options! {
    impl Shape {
        Circular => Choice::new("circular", "Circular"),
        Parabolic => Choice::new("parabolic", "Parabolic"),
        Pointed => Choice::new("pointed", "Pointed"),
    }
}

pub static SHAPE: Menu<Shape> = Menu::new("shape", "Shape");

options! {
    pub enum Measured {
        Intrados => Choice::new("intrados", "Intrados"),
        Centreline => Choice::new("centreline", "Centre line"),
    }
}

pub const MEASURED: Menu<Measured> = Menu::new("measured", "Span and rise are of the").or(Measured::Intrados.key());
pub const SPAN: Field = Field::number("span", "L", "Span", Unit::M, (0.3, 200.0));
pub const RISE: Field = Field::number("rise", "f", "Rise", Unit::M, (0.02, 100.0));
pub static T: Field = Field::number("t", "t", "Thickness at the crown", Unit::Mm, THICKNESSES);
pub static T_SPRINGING: Field =
    Field::number("t_springing", "t_s", "At the springings", Unit::Mm, THICKNESSES).optional("the same");
pub static WIDTH: Field = Field::number("width", "b", "Width", Unit::Mm, (50.0, 50_000.0));
pub static DENSITY: Field = Field::number("density", "γ", "Unit weight", Unit::KnPerM3, (1.0, 80.0));
pub static BLOCKS: Field = Field::whole("blocks", "n", "Blocks", (4.0, 500.0));

pub static FILL: Field = Field::number("fill", "h_f", "Fill over the crown", Unit::M, (0.0, 30.0)).optional("no fill");
pub static FILL_DENSITY: Field =
    Field::number("fill_density", "γ_f", "Unit weight of the fill", Unit::KnPerM3, (1.0, 30.0))
        .when(|form| !form.text("fill").trim().is_empty());

options! {
    pub enum LoadKind {
        Live => Choice::new("live", "Live"),
        Dead => Choice::new("dead", "Dead"),
    }
}

pub const KIND: Menu<LoadKind> = Menu::new("kind", "Kind").or(LoadKind::Live.key());
pub const AT: Field = Field::number("x", "x", "From the left", Unit::M, POSITIONS);
pub const FORCE: Field = Field::number("load", "P", "Load", Unit::Kn, (0.0, 100_000.0));
pub static POINTS: Field =
    Field::table("point", "Point loads", &Table::new("Load", &[AT, FORCE, KIND.field], |_| (0, 20)));
pub const FROM: Field = Field::number("from", "x_a", "From", Unit::M, POSITIONS);
pub const TO: Field = Field::number("to", "x_b", "To", Unit::M, POSITIONS);
pub const INTENSITY: Field = Field::number("load", "w", "Load", Unit::KnPerM, (0.0, 10_000.0));
pub static PATCHES: Field =
    Field::table("patch", "Spread loads", &Table::new("Spread load", &[FROM, TO, INTENSITY, KIND.field], |_| (0, 10)));

options! {
    pub enum Placing {
        AsPlaced => Choice::new("placed", "As placed"),
        Anywhere => Choice::new("anywhere", "Anywhere"),
    }
}

pub static LIVE: Menu<Placing> = Menu::new("live", "Live loads stand")
    .or(Placing::AsPlaced.key())
    .help("Anywhere: point loads move together to their worst place, and spread loads may be partly there.");

options! {
    pub enum Joints {
        Plain => Choice::new("plain", "Open freely"),
        Bonded => Choice::new("bonded", "Take tension"),
        Reinforced => Choice::new("reinforced", "Have iron"),
    }
}

pub static RING: Menu<Joints> = Menu::new("ring", "The joints").or(Joints::Plain.key());

fn is_reinforced(form: &Form) -> bool {
    form.is(&RING, Joints::Reinforced)
}

pub static STRENGTH: Field =
    Field::number("strength", "f_c", "Compression allowed", Unit::NPerMm2, STRESSES).optional("not checked");
pub static TENSION: Field = Field::number("tension", "f_t", "Tension allowed", Unit::NPerMm2, STRESSES)
    .when(|form| form.is(&RING, Joints::Bonded));
pub static STEEL: Field =
    Field::number("as", "A_s", "Iron at each face", Unit::Mm2, (1.0, 500_000.0)).when(is_reinforced);
pub static INSET: Field =
    Field::number("inset", "d_1", "Face to the bars", Unit::Mm, (2.0, 1000.0)).when(is_reinforced);
pub static YIELD: Field =
    Field::number("fyd", "f_yd", "Stress allowed in the iron", Unit::NPerMm2, (20.0, 700.0)).when(is_reinforced);
pub static FRICTION: Field =
    Field::number("friction", "μ", "Friction on the joints", Unit::None, (0.05, 2.0)).or("0.6");
pub static FACTOR_NEEDED: Field =
    Field::number("factor_needed", "G_min", "Geometric factor needed", Unit::None, (1.0, 10.0))
        .or("1")
        .help("1 only just stands. 3 keeps the line in the middle third.")
        .when(|form| form.is(&RING, Joints::Plain));

options! {
    pub enum ThrustLine {
        BestFit => Choice::new("best", "Best fit"),
        Least => Choice::new("least", "Least thrust"),
        Greatest => Choice::new("greatest", "Greatest thrust"),
        Elastic => Choice::new("elastic", "Elastic"),
    }
}

pub static LINE: Menu<ThrustLine> = Menu::new("line", "Line shown").optional("The one checked");
pub static TEMPERATURE: Field =
    Field::number("temperature", "ΔT", "Rise in temperature", Unit::Celsius, (-80.0, 80.0)).optional("none");

fn is_heated(form: &Form) -> bool {
    !form.text(TEMPERATURE.key).trim().is_empty()
}

pub static MODULUS: Field = Field::number("modulus", "E", "Modulus of the ring", Unit::NPerMm2, (200.0, 100_000.0))
    .optional("by strength")
    .help("For buckling, and for a change in temperature, which needs it entered.");
pub static EXPANSION: Field =
    Field::number("expansion", "α", "Expansion", Unit::MicroPerCelsius, (1.0, 30.0)).when(is_heated);

pub const AREA: Field = Field::number("area", "A_w", "Area", Unit::M2, (0.01, 10_000.0));
pub static WIND_PRESSURE: Field =
    Field::number("wind", "p_w", "Wind pressure", Unit::KnPerM2, (0.0, 20.0)).optional("none");
pub static AREAS: Field = Field::table("exposed", "Exposed areas", &Table::new("Area", &[FROM, TO, AREA], |_| (0, 20)));
pub static WIND_MOMENT: Field = Field::number("wind_moment", "M_w", "Moment at the crown", Unit::KnM, (0.0, 1e6))
    .optional("from the areas")
    .help("Replaces the one worked out, if you have it from elsewhere.");

options! {
    pub enum Subject {
        Stone => Choice::new("stone", "Purkersdorf, stone"),
        Brick => Choice::new("brick", "Purkersdorf, brick"),
        Concrete => Choice::new("concrete", "Purkersdorf, concrete"),
        Monier => Choice::new("monier", "Purkersdorf, Monier"),
        Aqueduct => Choice::new("aqueduct", "The Sydney aqueducts"),
    }
}

pub static SUBJECT: Menu<Subject> = Menu::new("paper", "Compare with").optional("Nothing");

pub static GEOMETRY: Group = Group {
    title: "Ring",
    folded: false,
    fields: &[
        &UNIT_SYSTEM.field,
        &SHAPE.field,
        &MEASURED.field,
        &SPAN,
        &RISE,
        &T,
        &T_SPRINGING,
        &WIDTH,
        &DENSITY,
        &BLOCKS,
    ],
};
pub static LOADS: Group =
    Group { title: "Loads", folded: false, fields: &[&POINTS, &PATCHES, &LIVE.field, &FILL, &FILL_DENSITY] };
pub static JOINTS: Group = Group {
    title: "Strength",
    folded: false,
    fields: &[&RING.field, &STRENGTH, &TENSION, &STEEL, &INSET, &YIELD, &FRICTION, &FACTOR_NEEDED, &LINE.field],
};
pub static HEAT: Group =
    Group { title: "Stiffness and temperature", folded: true, fields: &[&TEMPERATURE, &MODULUS, &EXPANSION] };
pub static WIND: Group =
    Group { title: "Wind across the arch", folded: true, fields: &[&WIND_PRESSURE, &AREAS, &WIND_MOMENT] };
pub static HISTORY: Group = Group { title: "The Monier paper", folded: true, fields: &[&SUBJECT.field] };

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&SHAPE, Shape::Circular);
}
