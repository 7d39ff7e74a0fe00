//! The inputs of a bridge. The ring's are those of `arch`.

use crate::calculators::arch::fields::{self as arch, DENSITY, FRICTION, T, T_SPRINGING};
use crate::codes::assessment::{self, PASSIVE, WIDTH};
use crate::input::{Choice, Field, Form, Group, Menu, Table, options};
use crate::sheet::{Expr, Unit};

options! {
    pub enum Outline {
        Circular => Choice::new("circular", "Segmental"),
        Parabolic => Choice::new("parabolic", "Parabolic"),
        Pointed => Choice::new("pointed", "Pointed"),
        Elliptical => Choice::new("elliptical", "Semi-elliptical"),
        Surveyed => Choice::new("surveyed", "Surveyed points"),
    }
}

pub static OUTLINE: Menu<Outline> = Menu::new("shape", "Shape");

fn is_surveyed(form: &Form) -> bool {
    form.is(&OUTLINE, Outline::Surveyed)
}

fn is_given(form: &Form, field: &Field) -> bool {
    !form.text(field.key).trim().is_empty()
}

pub static SPAN: Field = arch::SPAN.when(|form| !is_surveyed(form));
pub static RISE: Field = arch::RISE.when(|form| !is_surveyed(form));
static MEASURED: Field =
    arch::MEASURED.field.when(|form| !is_surveyed(form) && !form.is(&OUTLINE, Outline::Elliptical));
pub const ALONG: Field = Field::number("x", "x", "Along", Unit::M, (-200.0, 200.0));
pub const LEVEL: Field = Field::number("y", "y", "Level", Unit::M, (-1000.0, 9000.0));
pub static INTRADOS: Field =
    Field::table("intrados", "Intrados points", &Table::new("Point", &[ALONG, LEVEL], |_| (3, 40))).when(is_surveyed);
pub static STRENGTH: Field = Field::number("strength", "f_k", "Strength of the masonry", Unit::NPerMm2, (0.2, 300.0));
pub static COURSES: Field = Field::count("courses", "n_c", "Courses in the ring", 10.0)
    .optional("not known")
    .help("A brick ring is often laid as several thin ones, which can part.");

options! {
    pub enum Bond {
        MayPart => Choice::new("loose", "May have parted"),
        Bonded => Choice::new("bonded", "Are bonded"),
    }
}

pub static BOND: Menu<Bond> = Menu::new("bond", "The courses")
    .or(Bond::MayPart.key())
    .when(|form| is_given(form, &COURSES) && form.text(COURSES.key).trim() != "1");

pub static BLOCKS: Field = Field::whole("blocks", "n", "Blocks", (20.0, 200.0)).or("60");
pub static RIGHT_LEVEL: Field =
    Field::number("right_level", "Δ", "Right springing above the left", Unit::M, (-20.0, 20.0))
        .or("0")
        .help("The rise is then above the line between the springings.")
        .when(|form| !is_surveyed(form));
pub static MORTAR_LOSS: Field =
    Field::number("mortar_loss", "t_l", "Mortar lost from the joints", Unit::Mm, (0.0, 1000.0)).or("0");
pub static BACKING: Field = Field::number("backing", "h_b", "Solid backing, up to", Unit::M, (0.0, 100.0))
    .optional("none")
    .help("Above the left springing. It must bear on the abutments.");

pub static FILL: Field = Field::number("fill", "h_f", "Road above the crown", Unit::M, (-30.0, 30.0))
    .help("From the top of the ring, with any surfacing.");
pub static FILL_DENSITY: Field =
    Field::number("fill_density", "γ_f", "Unit weight of the fill", Unit::KnPerM3, (1.0, 30.0));
pub static BRIDGE_WIDTH: Field =
    Field::number("bridge_width", "B", "Width of the ring", Unit::M, (0.5, 50.0)).when(|form| !is_given(form, &WIDTH));
pub static CARRIAGEWAY: Field = Field::number("carriageway", "B_c", "Carriageway width", Unit::M, (1.0, 50.0))
    .optional("as the ring")
    .help("Between the kerbs. It sets the number of lanes.")
    .when(|form| !is_given(form, &WIDTH));
pub static LANES: Field = Field::count("lanes", "n_l", "Lanes", 20.0).overriding().when(|form| !is_given(form, &WIDTH));
pub static GRADIENT: Field =
    Field::number("gradient", "s", "Road's rise to the right", Unit::Percent, (-25.0, 25.0)).or("0");
pub static SPREAD: Field =
    Field::number("spread", "θ", "Spread, from the upright", Unit::Degrees, (0.0, 45.0)).or("26.6");
pub static FILL_PHI: Field = Field::number("fill_phi", "φ", "Friction angle of the fill", Unit::Degrees, (0.0, 55.0))
    .or("30")
    .when(|form| !is_given(form, &PASSIVE));

/// The friction angle that a blank stands for. The field is hidden once the passive coefficient is entered.
pub fn usual_fill_phi() -> Expr {
    FILL_PHI.effective("").parse().unwrap_or(f64::NAN).into()
}

pub static SURFACING: Field =
    Field::number("surfacing", "h_s", "Surfacing", Unit::Mm, (0.0, 2000.0)).optional("as the fill");
pub static SURFACING_DENSITY: Field =
    Field::number("surfacing_density", "γ_s", "Its unit weight", Unit::KnPerM3, (1.0, 30.0))
        .or("23")
        .when(|form| is_given(form, &SURFACING));
pub static SURFACING_SPREAD: Field =
    Field::number("surfacing_spread", "θ_s", "Spread through it", Unit::Degrees, (0.0, 45.0))
        .or("26.6")
        .when(|form| is_given(form, &SURFACING));

options! {
    pub enum Vehicle {
        Legal => Choice::new("legal", "Every legal axle group"),
        Single => Choice::new("single", "One axle of 11.5 t"),
        Pair => Choice::new("pair", "Two axles of 9.5 t, 1.3 m apart"),
        Triple => Choice::new("triple", "Three axles of 8 t, 1.3 m apart"),
        Typed => Choice::new("axles", "Axles as typed"),
    }
}

pub static VEHICLE: Menu<Vehicle> = Menu::new("vehicle", "Vehicle").or(Vehicle::Typed.key());
pub const OFFSET: Field = Field::number("offset", "a", "Offset", Unit::M, (0.0, 20.0));
pub const LOAD: Field = Field::number("load", "P", "Load", Unit::Kn, (1.0, 5000.0));
pub const CONTACT: Field = Field::number("contact", "c", "Contact", Unit::M, (0.0, 5.0)).or("0.3");
pub static AXLES: Field = Field::table("axle", "Axles", &Table::new("Axle", &[OFFSET, LOAD, CONTACT], |_| (1, 6)))
    .when(|form| form.is(&VEHICLE, Vehicle::Typed));
pub static POSITION: Field = Field::number("position", "x", "Show it at", Unit::M, (-25.0, 205.0))
    .optional("the worst")
    .help("The place of offset 0, from the left springing. The verdict is always for the whole crossing.");

options! {
    pub enum Factoring {
        Assessment => Choice::new("assessment", "For assessment"),
        Off => Choice::new("none", "None"),
    }
}

pub static FACTORING: Menu<Factoring> = Menu::new("factors", "Partial factors").or(Factoring::Assessment.key());

fn is_factored(form: &Form) -> bool {
    form.is(&FACTORING, Factoring::Assessment)
}

pub static TEST_LOAD: Field =
    Field::number("test_load", "P_test", "Whole load at which it fell", Unit::Kn, (1.0, 50_000.0)).optional("no test");

options! {
    pub enum Tested {
        Bolton => Choice::new("bolton", "Bolton 3-1"),
        Prestwood => Choice::new("prestwood", "Prestwood"),
    }
}

pub static TESTED: Menu<Tested> = Menu::new("tested", "Notes on the test of").optional("No known bridge");

pub static RING: Group = Group {
    title: "Ring",
    folded: false,
    fields: &[&OUTLINE.field, &SPAN, &RISE, &INTRADOS, &T, &DENSITY, &STRENGTH, &COURSES, &BOND.field],
};
pub static ROAD: Group =
    Group { title: "Road", folded: false, fields: &[&FILL, &FILL_DENSITY, &BRIDGE_WIDTH, &CARRIAGEWAY, &LANES] };
pub static TRAFFIC: Group =
    Group { title: "Traffic", folded: false, fields: &[&VEHICLE.field, &AXLES, &POSITION, &FACTORING.field] };
pub static RING_IN_DETAIL: Group = Group {
    title: "More about the ring",
    folded: true,
    fields: &[&MEASURED, &T_SPRINGING, &RIGHT_LEVEL, &MORTAR_LOSS, &BACKING, &FRICTION, &BLOCKS],
};
pub static FILL_IN_DETAIL: Group = Group {
    title: "More about the fill",
    folded: true,
    fields: &[&GRADIENT, &SPREAD, &FILL_PHI, &SURFACING, &SURFACING_DENSITY, &SURFACING_SPREAD],
};
pub static VALUES: Group = Group {
    title: "Factors and assumed values",
    folded: true,
    fields: &[
        &assessment::CRITICAL_AXLE.when(is_factored),
        &assessment::OTHER_AXLES.when(is_factored),
        &assessment::DEAD.when(is_factored),
        &assessment::MASONRY.when(is_factored),
        &WIDTH,
        &PASSIVE,
        &assessment::MODULUS,
    ],
};
pub static TEST: Group = Group { title: "A load test", folded: true, fields: &[&TEST_LOAD, &TESTED.field] };

/// The choices that a blank start has made.
pub fn choose_the_usual(form: &mut Form) {
    form.choose(&OUTLINE, Outline::Circular);
    form.choose(&VEHICLE, Vehicle::Legal);
}
